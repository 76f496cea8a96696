/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Computed Antenna</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An antenna whose impedance is computed over a range.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ComputedAntenna#getLow <em>Low</em>}</li>
 *   <li>{@link org.tunewright.model.ComputedAntenna#getHigh <em>High</em>}</li>
 *   <li>{@link org.tunewright.model.ComputedAntenna#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getComputedAntenna()
 * @model abstract="true"
 * @generated
 */
public interface ComputedAntenna extends Antenna {
	/**
	 * Returns the value of the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Low</em>' attribute.
	 * @see #setLow(double)
	 * @see org.tunewright.model.DesignPackage#getComputedAntenna_Low()
	 * @model annotation="urn:tunewright:field help='The lowest frequency that is computed.' label='Sweep from' unit='HERTZ'"
	 * @generated
	 */
	double getLow();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ComputedAntenna#getLow <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Low</em>' attribute.
	 * @see #getLow()
	 * @generated
	 */
	void setLow(double value);

	/**
	 * Returns the value of the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>High</em>' attribute.
	 * @see #setHigh(double)
	 * @see org.tunewright.model.DesignPackage#getComputedAntenna_High()
	 * @model annotation="urn:tunewright:field help='The highest frequency that is computed.' label='Sweep to' unit='HERTZ'"
	 * @generated
	 */
	double getHigh();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ComputedAntenna#getHigh <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>High</em>' attribute.
	 * @see #getHigh()
	 * @generated
	 */
	void setHigh(double value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute.
	 * The default value is <code>"401"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Points</em>' attribute.
	 * @see #setPoints(int)
	 * @see org.tunewright.model.DesignPackage#getComputedAntenna_Points()
	 * @model default="401"
	 *        annotation="urn:tunewright:field help='How many frequencies are computed.' label='Points'"
	 * @generated
	 */
	int getPoints();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ComputedAntenna#getPoints <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Points</em>' attribute.
	 * @see #getPoints()
	 * @generated
	 */
	void setPoints(int value);

} // ComputedAntenna
