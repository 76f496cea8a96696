/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cable Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Lengths of one cable.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.CableKit#getCable <em>Cable</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getCableKit()
 * @model
 * @generated
 */
public interface CableKit extends KitChoice {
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
	 * @see org.tunewright.model.DesignPackage#getCableKit_Cable()
	 * @model unsettable="true"
	 * @generated
	 */
	CableKind getCable();

	/**
	 * Sets the value of the '{@link org.tunewright.model.CableKit#getCable <em>Cable</em>}' attribute.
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
	 * Unsets the value of the '{@link org.tunewright.model.CableKit#getCable <em>Cable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCable()
	 * @see #getCable()
	 * @see #setCable(CableKind)
	 * @generated
	 */
	void unsetCable();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.CableKit#getCable <em>Cable</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Cable</em>' attribute is set.
	 * @see #unsetCable()
	 * @see #getCable()
	 * @see #setCable(CableKind)
	 * @generated
	 */
	boolean isSetCable();

} // CableKit
