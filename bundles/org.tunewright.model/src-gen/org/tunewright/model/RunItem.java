/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Run Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Room for any ladder, on a board whose footprints are not laid out yet.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getRunItem()
 * @model
 * @generated
 */
public interface RunItem extends BoardItem {
} // RunItem
