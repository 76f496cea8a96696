/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Two Port Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A two-port, with port 1 towards the source: a link to its file, and a copy of what that held.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getTwoPortItem()
 * @model
 * @generated
 */
public interface TwoPortItem extends BoardItem, Linked, Sampled {
} // TwoPortItem
