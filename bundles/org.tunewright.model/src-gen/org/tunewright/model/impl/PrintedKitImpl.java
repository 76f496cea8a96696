/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.PrintedKit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Printed Kit</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class PrintedKitImpl extends KitChoiceImpl implements PrintedKit {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PrintedKitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.PRINTED_KIT;
	}

} //PrintedKitImpl
