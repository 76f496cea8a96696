/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Standard Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A kit of inductors and capacitors that comes with Tunewright.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.StandardKit#getKit <em>Kit</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getStandardKit()
 * @model
 * @generated
 */
public interface StandardKit extends KitChoice {
	/**
	 * Returns the value of the '<em><b>Kit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.tunewright.model.KitName}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kit</em>' attribute.
	 * @see org.tunewright.model.KitName
	 * @see #isSetKit()
	 * @see #unsetKit()
	 * @see #setKit(KitName)
	 * @see org.tunewright.model.DesignPackage#getStandardKit_Kit()
	 * @model unsettable="true"
	 * @generated
	 */
	KitName getKit();

	/**
	 * Sets the value of the '{@link org.tunewright.model.StandardKit#getKit <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kit</em>' attribute.
	 * @see org.tunewright.model.KitName
	 * @see #isSetKit()
	 * @see #unsetKit()
	 * @see #getKit()
	 * @generated
	 */
	void setKit(KitName value);

	/**
	 * Unsets the value of the '{@link org.tunewright.model.StandardKit#getKit <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetKit()
	 * @see #getKit()
	 * @see #setKit(KitName)
	 * @generated
	 */
	void unsetKit();

	/**
	 * Returns whether the value of the '{@link org.tunewright.model.StandardKit#getKit <em>Kit</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Kit</em>' attribute is set.
	 * @see #unsetKit()
	 * @see #getKit()
	 * @see #setKit(KitName)
	 * @generated
	 */
	boolean isSetKit();

} // StandardKit
