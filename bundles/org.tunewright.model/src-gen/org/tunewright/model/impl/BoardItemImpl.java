/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.BoardItem;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Board Item</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class BoardItemImpl extends MinimalEObjectImpl.Container implements BoardItem {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BoardItemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.BOARD_ITEM;
	}

} //BoardItemImpl
