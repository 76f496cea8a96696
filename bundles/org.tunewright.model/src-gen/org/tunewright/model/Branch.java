/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Branch</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element with two terminals, in series or to ground.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Branch#isShunt <em>Shunt</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getBranch()
 * @model abstract="true"
 * @generated
 */
public interface Branch extends Element {
	/**
	 * Returns the value of the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shunt</em>' attribute.
	 * @see #setShunt(boolean)
	 * @see org.tunewright.model.DesignPackage#getBranch_Shunt()
	 * @model annotation="urn:tunewright:field help='From the signal path to ground. Otherwise it is in series.' label='Shunt'"
	 * @generated
	 */
	boolean isShunt();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Branch#isShunt <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shunt</em>' attribute.
	 * @see #isShunt()
	 * @generated
	 */
	void setShunt(boolean value);

} // Branch
