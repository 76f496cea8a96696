/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Linked Catalog</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A folder of vendors' files.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getLinkedCatalog()
 * @model
 * @generated
 */
public interface LinkedCatalog extends CatalogChoice, Linked {
} // LinkedCatalog
