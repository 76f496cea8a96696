/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.KitChoice;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Kit Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class KitChoiceImpl extends MinimalEObjectImpl.Container implements KitChoice {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected KitChoiceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.KIT_CHOICE;
	}

} //KitChoiceImpl
