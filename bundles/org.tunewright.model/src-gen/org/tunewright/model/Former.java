/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Former</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What a coil is wound on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.Former#getWire <em>Wire</em>}</li>
 * </ul>
 *
 * @see org.tunewright.model.DesignPackage#getFormer()
 * @model abstract="true"
 * @generated
 */
public interface Former extends EObject {
	/**
	 * Returns the value of the '<em><b>Wire</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The diameter of the wire. On a core, 0 stands for the thickest that fits.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wire</em>' attribute.
	 * @see #setWire(double)
	 * @see org.tunewright.model.DesignPackage#getFormer_Wire()
	 * @model
	 * @generated
	 */
	double getWire();

	/**
	 * Sets the value of the '{@link org.tunewright.model.Former#getWire <em>Wire</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wire</em>' attribute.
	 * @see #getWire()
	 * @generated
	 */
	void setWire(double value);

} // Former
