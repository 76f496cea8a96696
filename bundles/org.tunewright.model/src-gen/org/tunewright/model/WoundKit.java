/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wound Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Coils that are wound on one former or core, and trimmed capacitors.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.WoundKit#getFormer <em>Former</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getWoundKit()
 * @model
 * @generated
 */
public interface WoundKit extends KitChoice {
	/**
	 * Returns the value of the '<em><b>Former</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Former</em>' containment reference.
	 * @see #setFormer(Former)
	 * @see org.tunewright.model.DesignPackage#getWoundKit_Former()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Former getFormer();

	/**
	 * Sets the value of the '{@link org.tunewright.model.WoundKit#getFormer <em>Former</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Former</em>' containment reference.
	 * @see #getFormer()
	 * @generated
	 */
	void setFormer(Former value);

} // WoundKit
