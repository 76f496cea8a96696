/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.CatalogChoice;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Catalog Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class CatalogChoiceImpl extends MinimalEObjectImpl.Container implements CatalogChoice {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CatalogChoiceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CATALOG_CHOICE;
	}

} //CatalogChoiceImpl
