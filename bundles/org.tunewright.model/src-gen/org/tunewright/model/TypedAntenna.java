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
 * @model annotation="urn:tunewright:format since='4'"
 * @generated
 */
public interface TypedAntenna extends Antenna {
	/**
	 * Returns the value of the '<em><b>Circuit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Circuit</em>' attribute.
	 * @see #setCircuit(String)
	 * @see org.tunewright.model.DesignPackage#getTypedAntenna_Circuit()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='Such as (1.5ohm+1.2uH)||3pF, where + is in series, and || is in parallel and binds first' label='Circuit'"
	 * @generated
	 */
	String getCircuit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TypedAntenna#getCircuit <em>Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Circuit</em>' attribute.
	 * @see #getCircuit()
	 * @generated
	 */
	void setCircuit(String value);

} // TypedAntenna
