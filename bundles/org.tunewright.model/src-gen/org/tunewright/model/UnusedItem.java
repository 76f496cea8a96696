/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unused Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A footprint that stays without a part: open in shunt, and linked in series.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.UnusedItem#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.UnusedItem#isShunt <em>Shunt</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getUnusedItem()
 * @model
 * @generated
 */
public interface UnusedItem extends BoardItem {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its reference in the layout.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getUnusedItem_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.UnusedItem#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it leads to ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shunt</em>' attribute.
	 * @see #setShunt(boolean)
	 * @see org.tunewright.model.DesignPackage#getUnusedItem_Shunt()
	 * @model
	 * @generated
	 */
	boolean isShunt();

	/**
	 * Sets the value of the '{@link org.tunewright.model.UnusedItem#isShunt <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shunt</em>' attribute.
	 * @see #isShunt()
	 * @generated
	 */
	void setShunt(boolean value);

} // UnusedItem
