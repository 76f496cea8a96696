/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.GenericCatalog;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Generic Catalog</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class GenericCatalogImpl extends CatalogChoiceImpl implements GenericCatalog {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GenericCatalogImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.GENERIC_CATALOG;
	}

} //GenericCatalogImpl
