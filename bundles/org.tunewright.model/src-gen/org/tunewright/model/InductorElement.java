/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Inductor Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An inductor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.InductorElement#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.InductorElement#getStrayCapacitance <em>Stray Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.InductorElement#getWinding <em>Winding</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getInductorElement()
 * @model
 * @generated
 */
public interface InductorElement extends Reactor {
	/**
	 * Returns the value of the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductance</em>' attribute.
	 * @see #setInductance(double)
	 * @see org.tunewright.model.DesignPackage#getInductorElement_Inductance()
	 * @model annotation="urn:tunewright:field help='The value that it is sold as, such as 4n7.' label='Inductance' unit='HENRY'"
	 * @generated
	 */
	double getInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.InductorElement#getInductance <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductance</em>' attribute.
	 * @see #getInductance()
	 * @generated
	 */
	void setInductance(double value);

	/**
	 * Returns the value of the '<em><b>Stray Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stray Capacitance</em>' attribute.
	 * @see #setStrayCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getInductorElement_StrayCapacitance()
	 * @model annotation="urn:tunewright:field help='Across the inductor, in place of a self-resonance; 0 for none.' label='Stray capacitance' unit='FARAD'"
	 * @generated
	 */
	double getStrayCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.InductorElement#getStrayCapacitance <em>Stray Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stray Capacitance</em>' attribute.
	 * @see #getStrayCapacitance()
	 * @generated
	 */
	void setStrayCapacitance(double value);

	/**
	 * Returns the value of the '<em><b>Winding</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Winding</em>' containment reference.
	 * @see #setWinding(Former)
	 * @see org.tunewright.model.DesignPackage#getInductorElement_Winding()
	 * @model containment="true"
	 *        annotation="urn:tunewright:field help='A former and a wire, as in 50mm/2mm, or a core such as T200-2. The coil then has its own Q and self-capacitance.' label='Wound on'"
	 * @generated
	 */
	Former getWinding();

	/**
	 * Sets the value of the '{@link org.tunewright.model.InductorElement#getWinding <em>Winding</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Winding</em>' containment reference.
	 * @see #getWinding()
	 * @generated
	 */
	void setWinding(Former value);

} // InductorElement
