/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Footprint Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The pads for one part.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.FootprintItem#isShunt <em>Shunt</em>}</li>
 *   <li>{@link org.tunewright.model.FootprintItem#isDecided <em>Decided</em>}</li>
 *   <li>{@link org.tunewright.model.FootprintItem#getName <em>Name</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getFootprintItem()
 * @model
 * @generated
 */
public interface FootprintItem extends BoardItem {
	/**
	 * Returns the value of the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether they lead to ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shunt</em>' attribute.
	 * @see #setShunt(boolean)
	 * @see org.tunewright.model.DesignPackage#getFootprintItem_Shunt()
	 * @model
	 * @generated
	 */
	boolean isShunt();

	/**
	 * Sets the value of the '{@link org.tunewright.model.FootprintItem#isShunt <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shunt</em>' attribute.
	 * @see #isShunt()
	 * @generated
	 */
	void setShunt(boolean value);

	/**
	 * Returns the value of the '<em><b>Decided</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the locked part on them belongs to the board, so that every search keeps it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decided</em>' attribute.
	 * @see #setDecided(boolean)
	 * @see org.tunewright.model.DesignPackage#getFootprintItem_Decided()
	 * @model
	 * @generated
	 */
	boolean isDecided();

	/**
	 * Sets the value of the '{@link org.tunewright.model.FootprintItem#isDecided <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decided</em>' attribute.
	 * @see #isDecided()
	 * @generated
	 */
	void setDecided(boolean value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its reference in the layout, which names the part on it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.tunewright.model.DesignPackage#getFootprintItem_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.tunewright.model.FootprintItem#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

} // FootprintItem
