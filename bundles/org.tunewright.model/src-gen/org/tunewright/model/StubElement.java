/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stub Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line that ends open or shorted.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.StubElement#isShorted <em>Shorted</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getStubElement()
 * @model
 * @generated
 */
public interface StubElement extends CableElement, Branch {
	/**
	 * Returns the value of the '<em><b>Shorted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shorted</em>' attribute.
	 * @see #setShorted(boolean)
	 * @see org.tunewright.model.DesignPackage#getStubElement_Shorted()
	 * @model annotation="urn:tunewright:field help='The far end is shorted. Otherwise it is open.' label='Shorted'"
	 * @generated
	 */
	boolean isShorted();

	/**
	 * Sets the value of the '{@link org.tunewright.model.StubElement#isShorted <em>Shorted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shorted</em>' attribute.
	 * @see #isShorted()
	 * @generated
	 */
	void setShorted(boolean value);

} // StubElement
