/**
 */
package org.tunewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Generic Catalog</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The computed catalogue that comes with Tunewright.
 * <!-- end-model-doc -->
 *
 *
 * @see org.tunewright.model.DesignPackage#getGenericCatalog()
 * @model
 * @generated
 */
public interface GenericCatalog extends CatalogChoice {
} // GenericCatalog
