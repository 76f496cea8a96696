/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Catalog Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The vendors' parts that a strategy may use.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getCatalogChoice()
 * @model abstract="true"
 * @generated
 */
public interface CatalogChoice extends EObject {
} // CatalogChoice
