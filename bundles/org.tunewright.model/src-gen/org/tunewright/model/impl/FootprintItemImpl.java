/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.FootprintItem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Footprint Item</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.FootprintItemImpl#isShunt <em>Shunt</em>}</li>
 *   <li>{@link org.tunewright.model.impl.FootprintItemImpl#isDecided <em>Decided</em>}</li>
 *   <li>{@link org.tunewright.model.impl.FootprintItemImpl#getName <em>Name</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FootprintItemImpl extends BoardItemImpl implements FootprintItem {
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
	 * The default value of the '{@link #isDecided() <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDecided()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DECIDED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDecided() <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDecided()
	 * @generated
	 * @ordered
	 */
	protected boolean decided = DECIDED_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FootprintItemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.FOOTPRINT_ITEM;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FOOTPRINT_ITEM__SHUNT, oldShunt, shunt));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDecided() {
		return decided;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecided(boolean newDecided) {
		boolean oldDecided = decided;
		decided = newDecided;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FOOTPRINT_ITEM__DECIDED, oldDecided, decided));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FOOTPRINT_ITEM__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.FOOTPRINT_ITEM__SHUNT:
				return isShunt();
			case DesignPackage.FOOTPRINT_ITEM__DECIDED:
				return isDecided();
			case DesignPackage.FOOTPRINT_ITEM__NAME:
				return getName();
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
			case DesignPackage.FOOTPRINT_ITEM__SHUNT:
				setShunt((Boolean)newValue);
				return;
			case DesignPackage.FOOTPRINT_ITEM__DECIDED:
				setDecided((Boolean)newValue);
				return;
			case DesignPackage.FOOTPRINT_ITEM__NAME:
				setName((String)newValue);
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
			case DesignPackage.FOOTPRINT_ITEM__SHUNT:
				setShunt(SHUNT_EDEFAULT);
				return;
			case DesignPackage.FOOTPRINT_ITEM__DECIDED:
				setDecided(DECIDED_EDEFAULT);
				return;
			case DesignPackage.FOOTPRINT_ITEM__NAME:
				setName(NAME_EDEFAULT);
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
			case DesignPackage.FOOTPRINT_ITEM__SHUNT:
				return shunt != SHUNT_EDEFAULT;
			case DesignPackage.FOOTPRINT_ITEM__DECIDED:
				return decided != DECIDED_EDEFAULT;
			case DesignPackage.FOOTPRINT_ITEM__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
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
		result.append(" (shunt: ");
		result.append(shunt);
		result.append(", decided: ");
		result.append(decided);
		result.append(", name: ");
		result.append(name);
		result.append(')');
		return result.toString();
	}

} //FootprintItemImpl
