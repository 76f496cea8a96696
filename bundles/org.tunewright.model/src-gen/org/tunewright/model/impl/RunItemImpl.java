/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.RunItem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Run Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class RunItemImpl extends BoardItemImpl implements RunItem {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RunItemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.RUN_ITEM;
	}

} //RunItemImpl
