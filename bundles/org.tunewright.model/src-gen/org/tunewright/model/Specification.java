/**
 */
package org.tunewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Specification</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What the network has to do.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Specification#getVswrLimit <em>Vswr Limit</em>}</li>
 *   <li>{@link org.tunewright.model.Specification#getCenter <em>Center</em>}</li>
 *   <li>{@link org.tunewright.model.Specification#getIsolation <em>Isolation</em>}</li>
 *   <li>{@link org.tunewright.model.Specification#getBands <em>Bands</em>}</li>
 *   <li>{@link org.tunewright.model.Specification#getStopBands <em>Stop Bands</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getSpecification()
 * @model
 * @generated
 */
public interface Specification extends EObject {
	/**
	 * Returns the value of the '<em><b>Vswr Limit</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vswr Limit</em>' attribute.
	 * @see #setVswrLimit(double)
	 * @see org.tunewright.model.DesignPackage#getSpecification_VswrLimit()
	 * @model default="2"
	 *        annotation="urn:tunewright:field help='The highest VSWR that is acceptable in the bands. 2 is a return loss of 9.5 dB.' label='VSWR limit' unit='NONE'"
	 * @generated
	 */
	double getVswrLimit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Specification#getVswrLimit <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vswr Limit</em>' attribute.
	 * @see #getVswrLimit()
	 * @generated
	 */
	void setVswrLimit(double value);

	/**
	 * Returns the value of the '<em><b>Center</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Center</em>' attribute.
	 * @see #setCenter(double)
	 * @see org.tunewright.model.DesignPackage#getSpecification_Center()
	 * @model annotation="urn:tunewright:field help='Without bands, the goal is the widest band around this frequency.' label='Centre' unit='HERTZ'"
	 * @generated
	 */
	double getCenter();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Specification#getCenter <em>Center</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Center</em>' attribute.
	 * @see #getCenter()
	 * @generated
	 */
	void setCenter(double value);

	/**
	 * Returns the value of the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Isolation</em>' attribute.
	 * @see #setIsolation(double)
	 * @see org.tunewright.model.DesignPackage#getSpecification_Isolation()
	 * @model annotation="urn:tunewright:field help='The least isolation between the feeds, in their bands; 0 for no demand.' label='Isolation' unit='DECIBEL'"
	 * @generated
	 */
	double getIsolation();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Specification#getIsolation <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Isolation</em>' attribute.
	 * @see #getIsolation()
	 * @generated
	 */
	void setIsolation(double value);

	/**
	 * Returns the value of the '<em><b>Bands</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.TargetBand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bands</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getSpecification_Bands()
	 * @model containment="true"
	 * @generated
	 */
	EList<TargetBand> getBands();

	/**
	 * Returns the value of the '<em><b>Stop Bands</b></em>' containment reference list.
	 * The list contents are of type {@link org.tunewright.model.RejectedBand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What must not be radiated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop Bands</em>' containment reference list.
	 * @see org.tunewright.model.DesignPackage#getSpecification_StopBands()
	 * @model containment="true"
	 * @generated
	 */
	EList<RejectedBand> getStopBands();

} // Specification
