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
 * @model
 * @generated
 */
public interface CableItem extends LineItem {
	/**
	 * Returns the value of the '<em><b>Cable</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.CableKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cable</em>' attribute.
	 * @see org.tunewright.model.CableKind
	 * @see #isSetCable()
	 * @see #unsetCable()
	 * @see #setCable(CableKind)
	 * @see org.tunewright.model.DesignPackage#getCableItem_Cable()
	 * @model unsettable="true"
	 *        annotation="urn:tunewright:field help='Its kind, such as RG-58, LMR-400 or window-450.' label='Cable'"
	 * @generated
	 */
	CableKind getCable();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cable</em>' attribute.
	 * @see org.tunewright.model.CableKind
	 * @see #isSetCable()
	 * @see #unsetCable()
	 * @see #getCable()
	 * @generated
	 */
	void setCable(CableKind value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCable()
	 * @see #getCable()
	 * @see #setCable(CableKind)
	 * @generated
	 */
	void unsetCable();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Cable</em>' attribute is set.
	 * @see #unsetCable()
	 * @see #getCable()
	 * @see #setCable(CableKind)
	 * @generated
	 */
	boolean isSetCable();

} // CableItem
