/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.LineElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Line Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class LineElementImpl extends CableElementImpl implements LineElement {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LineElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.LINE_ELEMENT;
	}

} //LineElementImpl
