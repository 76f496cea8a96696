/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Kit Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What networks are built from.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getKitChoice()
 * @model abstract="true"
 * @generated
 */
public interface KitChoice extends EObject {
} // KitChoice
