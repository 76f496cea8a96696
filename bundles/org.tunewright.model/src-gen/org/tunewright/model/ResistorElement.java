/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Resistor Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A resistor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ResistorElement#getResistance <em>Resistance</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getResistorElement()
 * @model
 * @generated
 */
public interface ResistorElement extends Branch {
	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(double)
	 * @see org.tunewright.model.DesignPackage#getResistorElement_Resistance()
	 * @model annotation="urn:tunewright:field label='Resistance' unit='OHM'"
	 * @generated
	 */
	double getResistance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ResistorElement#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(double value);

} // ResistorElement
