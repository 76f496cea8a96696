/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cable Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A cable.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getCableItem()
 * @model annotation="urn:tunewright:format since='4'"
 * @generated
 */
public interface CableItem extends LineItem {
	/**
	 * Returns the value of the '<em><b>Cable</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cable</em>' attribute.
	 * @see #setCable(String)
	 * @see org.tunewright.model.DesignPackage#getCableItem_Cable()
	 * @model default=""
	 *        annotation="urn:tunewright:field help='Its kind, such as RG-58, LMR-400 or window-450.' label='Cable'"
	 * @generated
	 */
	String getCable();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cable</em>' attribute.
	 * @see #getCable()
	 * @generated
	 */
	void setCable(String value);

} // CableItem
