/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tolerance Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How the yield and the order worth building are found.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ToleranceStudy#getTrials <em>Trials</em>}</li>
 *   <li>{@link org.tunewright.model.ToleranceStudy#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.tunewright.model.ToleranceStudy#getShare <em>Share</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getToleranceStudy()
 * @model
 * @generated
 */
public interface ToleranceStudy extends EObject {
	/**
	 * Returns the value of the '<em><b>Trials</b></em>' attribute.
	 * The default value is <code>"10000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trials</em>' attribute.
	 * @see #setTrials(int)
	 * @see org.tunewright.model.DesignPackage#getToleranceStudy_Trials()
	 * @model default="10000"
	 *        annotation="urn:tunewright:field help='The number of built units.' label='Trials'"
	 * @generated
	 */
	int getTrials();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ToleranceStudy#getTrials <em>Trials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trials</em>' attribute.
	 * @see #getTrials()
	 * @generated
	 */
	void setTrials(int value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.tunewright.model.DesignPackage#getToleranceStudy_Seed()
	 * @model default="1"
	 *        annotation="urn:tunewright:field help='The same seed gives the same units.' label='Seed'"
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ToleranceStudy#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Share</b></em>' attribute.
	 * The default value is <code>"90"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Share</em>' attribute.
	 * @see #setShare(double)
	 * @see org.tunewright.model.DesignPackage#getToleranceStudy_Share()
	 * @model default="90"
	 *        annotation="urn:tunewright:field help='The share of built units that must hold the band of an order.' label='Units' unit='PERCENT'"
	 * @generated
	 */
	double getShare();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ToleranceStudy#getShare <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Share</em>' attribute.
	 * @see #getShare()
	 * @generated
	 */
	void setShare(double value);

} // ToleranceStudy
