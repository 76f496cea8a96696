/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Toroid Core</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A ring of iron powder, such as a T200-2.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.ToroidCore#getSize <em>Size</em>}</li>
 *   <li>{@link org.tunewright.model.ToroidCore#getMix <em>Mix</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getToroidCore()
 * @model
 * @generated
 */
public interface ToroidCore extends Former {
	/**
	 * Returns the value of the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its outside diameter in hundredths of an inch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Size</em>' attribute.
	 * @see #setSize(int)
	 * @see org.tunewright.model.DesignPackage#getToroidCore_Size()
	 * @model
	 * @generated
	 */
	int getSize();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ToroidCore#getSize <em>Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Size</em>' attribute.
	 * @see #getSize()
	 * @generated
	 */
	void setSize(int value);

	/**
	 * Returns the value of the '<em><b>Mix</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of its material.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mix</em>' attribute.
	 * @see #setMix(int)
	 * @see org.tunewright.model.DesignPackage#getToroidCore_Mix()
	 * @model
	 * @generated
	 */
	int getMix();

	/**
	 * Sets the value of the '{@link org.tunewright.model.ToroidCore#getMix <em>Mix</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mix</em>' attribute.
	 * @see #getMix()
	 * @generated
	 */
	void setMix(int value);

} // ToroidCore
