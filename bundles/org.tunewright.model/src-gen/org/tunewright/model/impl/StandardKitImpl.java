/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.KitName;
import org.tunewright.model.StandardKit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Standard Kit</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.StandardKitImpl#getKit <em>Kit</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StandardKitImpl extends KitChoiceImpl implements StandardKit {
	/**
	 * The default value of the '{@link #getKit() <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKit()
	 * @generated
	 * @ordered
	 */
	protected static final KitName KIT_EDEFAULT = KitName.MURATA_0201;

	/**
	 * The cached value of the '{@link #getKit() <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKit()
	 * @generated
	 * @ordered
	 */
	protected KitName kit = KIT_EDEFAULT;

	/**
	 * This is true if the Kit attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean kitESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StandardKitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.STANDARD_KIT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public KitName getKit() {
		return kit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKit(KitName newKit) {
		KitName oldKit = kit;
		kit = newKit == null ? KIT_EDEFAULT : newKit;
		boolean oldKitESet = kitESet;
		kitESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.STANDARD_KIT__KIT, oldKit, kit, !oldKitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetKit() {
		KitName oldKit = kit;
		boolean oldKitESet = kitESet;
		kit = KIT_EDEFAULT;
		kitESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.STANDARD_KIT__KIT, oldKit, KIT_EDEFAULT, oldKitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetKit() {
		return kitESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.STANDARD_KIT__KIT:
				return getKit();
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
			case DesignPackage.STANDARD_KIT__KIT:
				setKit((KitName)newValue);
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
			case DesignPackage.STANDARD_KIT__KIT:
				unsetKit();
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
			case DesignPackage.STANDARD_KIT__KIT:
				return isSetKit();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (kit: ");
		if (kitESet) result.append(kit); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //StandardKitImpl
