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
 *   <li>{@link org.tunewright.model.CapacitorElement#getStrayInductance <em>Stray Inductance</em>}</li>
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
	 * @model annotation="urn:tunewright:field help='The value that it is sold as, such as 1p5.' label='Capacitance' unit='FARAD'"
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

	/**
	 * Returns the value of the '<em><b>Stray Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stray Inductance</em>' attribute.
	 * @see #setStrayInductance(double)
	 * @see org.tunewright.model.DesignPackage#getCapacitorElement_StrayInductance()
	 * @model annotation="urn:tunewright:field help='In series with the capacitor, in place of a self-resonance; 0 for none.' label='Stray inductance' unit='HENRY'"
	 * @generated
	 */
	double getStrayInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CapacitorElement#getStrayInductance <em>Stray Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stray Inductance</em>' attribute.
	 * @see #getStrayInductance()
	 * @generated
	 */
	void setStrayInductance(double value);

} // CapacitorElement
