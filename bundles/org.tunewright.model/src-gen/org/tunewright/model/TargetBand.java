/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Target Band</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A band to cover.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.TargetBand#getLow <em>Low</em>}</li>
 *   <li>{@link org.tunewright.model.TargetBand#getHigh <em>High</em>}</li>
 *   <li>{@link org.tunewright.model.TargetBand#getVswrLimit <em>Vswr Limit</em>}</li>
 *   <li>{@link org.tunewright.model.TargetBand#getPort <em>Port</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getTargetBand()
 * @model
 * @generated
 */
public interface TargetBand extends EObject {
	/**
	 * Returns the value of the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Low</em>' attribute.
	 * @see #setLow(double)
	 * @see org.tunewright.model.DesignPackage#getTargetBand_Low()
	 * @model annotation="urn:tunewright:field help='The lower edge of the band to cover.' label='From' unit='HERTZ'"
	 * @generated
	 */
	double getLow();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TargetBand#getLow <em>Low</em>}' attribute.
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
	 * @see org.tunewright.model.DesignPackage#getTargetBand_High()
	 * @model annotation="urn:tunewright:field help='The upper edge of the band to cover.' label='To' unit='HERTZ'"
	 * @generated
	 */
	double getHigh();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TargetBand#getHigh <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>High</em>' attribute.
	 * @see #getHigh()
	 * @generated
	 */
	void setHigh(double value);

	/**
	 * Returns the value of the '<em><b>Vswr Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vswr Limit</em>' attribute.
	 * @see #setVswrLimit(double)
	 * @see org.tunewright.model.DesignPackage#getTargetBand_VswrLimit()
	 * @model annotation="urn:tunewright:field help='0 for the design\'s limit.' label='Own limit' unit='NONE'"
	 * @generated
	 */
	double getVswrLimit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TargetBand#getVswrLimit <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vswr Limit</em>' attribute.
	 * @see #getVswrLimit()
	 * @generated
	 */
	void setVswrLimit(double value);

	/**
	 * Returns the value of the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port</em>' attribute.
	 * @see #setPort(int)
	 * @see org.tunewright.model.DesignPackage#getTargetBand_Port()
	 * @model annotation="urn:tunewright:field help='The antenna\'s port that is driven in this band, or 0 for its one impedance.' label='Feed port'"
	 * @generated
	 */
	int getPort();

	/**
	 * Sets the value of the '{@link org.tunewright.model.TargetBand#getPort <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port</em>' attribute.
	 * @see #getPort()
	 * @generated
	 */
	void setPort(int value);

} // TargetBand
