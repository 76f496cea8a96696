/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.Former;
import org.tunewright.model.WoundKit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Wound Kit</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.WoundKitImpl#getFormer <em>Former</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WoundKitImpl extends KitChoiceImpl implements WoundKit {
	/**
	 * The cached value of the '{@link #getFormer() <em>Former</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormer()
	 * @generated
	 * @ordered
	 */
	protected Former former;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WoundKitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.WOUND_KIT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Former getFormer() {
		return former;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFormer(Former newFormer, NotificationChain msgs) {
		Former oldFormer = former;
		former = newFormer;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.WOUND_KIT__FORMER, oldFormer, newFormer);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormer(Former newFormer) {
		if (newFormer != former) {
			NotificationChain msgs = null;
			if (former != null)
				msgs = ((InternalEObject)former).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.WOUND_KIT__FORMER, null, msgs);
			if (newFormer != null)
				msgs = ((InternalEObject)newFormer).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.WOUND_KIT__FORMER, null, msgs);
			msgs = basicSetFormer(newFormer, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.WOUND_KIT__FORMER, newFormer, newFormer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.WOUND_KIT__FORMER:
				return basicSetFormer(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.WOUND_KIT__FORMER:
				return getFormer();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.WOUND_KIT__FORMER:
				setFormer((Former)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case DesignPackage.WOUND_KIT__FORMER:
				setFormer((Former)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case DesignPackage.WOUND_KIT__FORMER:
				return former != null;
		}
		return super.eIsSet(featureID);
	}

} //WoundKitImpl
