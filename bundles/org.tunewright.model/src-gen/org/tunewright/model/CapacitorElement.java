/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Capacitor Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A capacitor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.CapacitorElement#getCapacitance <em>Capacitance</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getCapacitorElement()
 * @model
 * @generated
 */
public interface CapacitorElement extends Reactor {
	/**
	 * Returns the value of the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitance</em>' attribute.
	 * @see #setCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getCapacitorElement_Capacitance()
	 * @model annotation="urn:tunewright:field label='Capacitance' unit='FARAD'"
	 * @generated
	 */
	double getCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CapacitorElement#getCapacitance <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitance</em>' attribute.
	 * @see #getCapacitance()
	 * @generated
	 */
	void setCapacitance(double value);

} // CapacitorElement
