/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Circuit Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A resistor, an inductor and a capacitor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.CircuitAntenna#isParallel <em>Parallel</em>}</li>
 *   <li>{@link org.tunewright.model.CircuitAntenna#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.CircuitAntenna#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.CircuitAntenna#getCapacitance <em>Capacitance</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getCircuitAntenna()
 * @model
 * @generated
 */
public interface CircuitAntenna extends ComputedAntenna {
	/**
	 * Returns the value of the '<em><b>Parallel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parallel</em>' attribute.
	 * @see #setParallel(boolean)
	 * @see org.tunewright.model.DesignPackage#getCircuitAntenna_Parallel()
	 * @model annotation="urn:tunewright:field help='A parallel resonance, as a slot or a patch has. Otherwise a series one, as a dipole has.' label='Parallel'"
	 * @generated
	 */
	boolean isParallel();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CircuitAntenna#isParallel <em>Parallel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parallel</em>' attribute.
	 * @see #isParallel()
	 * @generated
	 */
	void setParallel(boolean value);

	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(double)
	 * @see org.tunewright.model.DesignPackage#getCircuitAntenna_Resistance()
	 * @model annotation="urn:tunewright:field help='The resistance at resonance.' label='Resistance' unit='OHM'"
	 * @generated
	 */
	double getResistance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CircuitAntenna#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(double value);

	/**
	 * Returns the value of the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inductance</em>' attribute.
	 * @see #setInductance(double)
	 * @see org.tunewright.model.DesignPackage#getCircuitAntenna_Inductance()
	 * @model annotation="urn:tunewright:field help='0 for none.' label='Inductance' unit='HENRY'"
	 * @generated
	 */
	double getInductance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CircuitAntenna#getInductance <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductance</em>' attribute.
	 * @see #getInductance()
	 * @generated
	 */
	void setInductance(double value);

	/**
	 * Returns the value of the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitance</em>' attribute.
	 * @see #setCapacitance(double)
	 * @see org.tunewright.model.DesignPackage#getCircuitAntenna_Capacitance()
	 * @model annotation="urn:tunewright:field help='0 for none.' label='Capacitance' unit='FARAD'"
	 * @generated
	 */
	double getCapacitance();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CircuitAntenna#getCapacitance <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitance</em>' attribute.
	 * @see #getCapacitance()
	 * @generated
	 */
	void setCapacitance(double value);

} // CircuitAntenna
