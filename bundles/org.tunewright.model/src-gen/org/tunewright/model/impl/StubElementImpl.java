/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.Branch;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.StubElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Stub Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.StubElementImpl#isShunt <em>Shunt</em>}</li>
 *   <li>{@link org.tunewright.model.impl.StubElementImpl#isShorted <em>Shorted</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StubElementImpl extends CableElementImpl implements StubElement {
	/**
	 * The default value of the '{@link #isShunt() <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShunt()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHUNT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShunt() <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShunt()
	 * @generated
	 * @ordered
	 */
	protected boolean shunt = SHUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #isShorted() <em>Shorted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShorted()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHORTED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShorted() <em>Shorted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShorted()
	 * @generated
	 * @ordered
	 */
	protected boolean shorted = SHORTED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StubElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.STUB_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShunt() {
		return shunt;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShunt(boolean newShunt) {
		boolean oldShunt = shunt;
		shunt = newShunt;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.STUB_ELEMENT__SHUNT, oldShunt, shunt));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShorted() {
		return shorted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShorted(boolean newShorted) {
		boolean oldShorted = shorted;
		shorted = newShorted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.STUB_ELEMENT__SHORTED, oldShorted, shorted));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.STUB_ELEMENT__SHUNT:
				return isShunt();
			case DesignPackage.STUB_ELEMENT__SHORTED:
				return isShorted();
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
			case DesignPackage.STUB_ELEMENT__SHUNT:
				setShunt((Boolean)newValue);
				return;
			case DesignPackage.STUB_ELEMENT__SHORTED:
				setShorted((Boolean)newValue);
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
			case DesignPackage.STUB_ELEMENT__SHUNT:
				setShunt(SHUNT_EDEFAULT);
				return;
			case DesignPackage.STUB_ELEMENT__SHORTED:
				setShorted(SHORTED_EDEFAULT);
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
			case DesignPackage.STUB_ELEMENT__SHUNT:
				return shunt != SHUNT_EDEFAULT;
			case DesignPackage.STUB_ELEMENT__SHORTED:
				return shorted != SHORTED_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Branch.class) {
			switch (derivedFeatureID) {
				case DesignPackage.STUB_ELEMENT__SHUNT: return DesignPackage.BRANCH__SHUNT;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Branch.class) {
			switch (baseFeatureID) {
				case DesignPackage.BRANCH__SHUNT: return DesignPackage.STUB_ELEMENT__SHUNT;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (shunt: ");
		result.append(shunt);
		result.append(", shorted: ");
		result.append(shorted);
		result.append(')');
		return result.toString();
	}

} //StubElementImpl
