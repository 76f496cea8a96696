/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Board Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One thing on that way.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getBoardItem()
 * @model abstract="true"
 * @generated
 */
public interface BoardItem extends EObject {
} // BoardItem
