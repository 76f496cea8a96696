/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Linked Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A list of part numbers, or a folder of vendors' files.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getLinkedKit()
 * @model
 * @generated
 */
public interface LinkedKit extends KitChoice, Linked {
} // LinkedKit
