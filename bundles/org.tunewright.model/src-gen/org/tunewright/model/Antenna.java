/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is matched.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Antenna#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.Antenna#getEfficiency <em>Efficiency</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getAntenna()
 * @model abstract="true"
 * @generated
 */
public interface Antenna extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getAntenna_Name()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='What the charts and the report call it.' label='Name'"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Antenna#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its radiation efficiency, if that is known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Efficiency</em>' containment reference.
	 * @see #setEfficiency(EfficiencyData)
	 * @see org.tunewright.model.DesignPackage#getAntenna_Efficiency()
	 * @model containment="true"
	 * @generated
	 */
	EfficiencyData getEfficiency();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Antenna#getEfficiency <em>Efficiency</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Efficiency</em>' containment reference.
	 * @see #getEfficiency()
	 * @generated
	 */
	void setEfficiency(EfficiencyData value);

} // Antenna
