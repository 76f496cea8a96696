/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Typed Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A load that is a circuit of resistors, inductors and capacitors. It holds at every frequency.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TypedAntenna#getCircuit <em>Circuit</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTypedAntenna()
 * @model
 * @generated
 */
public interface TypedAntenna extends Antenna {
	/**
	 * Returns the value of the '<em><b>Circuit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Circuit</em>' containment reference.
	 * @see #setCircuit(CircuitNode)
	 * @see org.tunewright.model.DesignPackage#getTypedAntenna_Circuit()
	 * @model containment="true" required="true"
	 *        annotation="urn:tunewright:field help='Such as (1.5ohm+1.2uH)||3pF, where + is in series, and || is in parallel and binds first' label='Circuit'"
	 * @generated
	 */
	CircuitNode getCircuit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TypedAntenna#getCircuit <em>Circuit</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Circuit</em>' containment reference.
	 * @see #getCircuit()
	 * @generated
	 */
	void setCircuit(CircuitNode value);

} // TypedAntenna
