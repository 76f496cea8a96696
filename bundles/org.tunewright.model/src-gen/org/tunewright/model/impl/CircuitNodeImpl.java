/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.CircuitNode;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Circuit Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class CircuitNodeImpl extends MinimalEObjectImpl.Container implements CircuitNode {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CircuitNodeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CIRCUIT_NODE;
	}

} //CircuitNodeImpl
