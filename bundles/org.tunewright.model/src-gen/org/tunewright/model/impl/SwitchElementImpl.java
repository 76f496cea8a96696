/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.SwitchElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Switch Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.SwitchElementImpl#getOnResistance <em>On Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SwitchElementImpl#getOffCapacitance <em>Off Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SwitchElementImpl#getAperturePort <em>Aperture Port</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SwitchElementImpl extends BranchImpl implements SwitchElement {
	/**
	 * The default value of the '{@link #getOnResistance() <em>On Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnResistance()
	 * @generated
	 * @ordered
	 */
	protected static final double ON_RESISTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOnResistance() <em>On Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnResistance()
	 * @generated
	 * @ordered
	 */
	protected double onResistance = ON_RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffCapacitance() <em>Off Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double OFF_CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOffCapacitance() <em>Off Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double offCapacitance = OFF_CAPACITANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAperturePort() <em>Aperture Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAperturePort()
	 * @generated
	 * @ordered
	 */
	protected static final int APERTURE_PORT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getAperturePort() <em>Aperture Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAperturePort()
	 * @generated
	 * @ordered
	 */
	protected int aperturePort = APERTURE_PORT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SwitchElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.SWITCH_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOnResistance() {
		return onResistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnResistance(double newOnResistance) {
		double oldOnResistance = onResistance;
		onResistance = newOnResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWITCH_ELEMENT__ON_RESISTANCE, oldOnResistance, onResistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOffCapacitance() {
		return offCapacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffCapacitance(double newOffCapacitance) {
		double oldOffCapacitance = offCapacitance;
		offCapacitance = newOffCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWITCH_ELEMENT__OFF_CAPACITANCE, oldOffCapacitance, offCapacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getAperturePort() {
		return aperturePort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAperturePort(int newAperturePort) {
		int oldAperturePort = aperturePort;
		aperturePort = newAperturePort;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWITCH_ELEMENT__APERTURE_PORT, oldAperturePort, aperturePort));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.SWITCH_ELEMENT__ON_RESISTANCE:
				return getOnResistance();
			case DesignPackage.SWITCH_ELEMENT__OFF_CAPACITANCE:
				return getOffCapacitance();
			case DesignPackage.SWITCH_ELEMENT__APERTURE_PORT:
				return getAperturePort();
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
			case DesignPackage.SWITCH_ELEMENT__ON_RESISTANCE:
				setOnResistance((Double)newValue);
				return;
			case DesignPackage.SWITCH_ELEMENT__OFF_CAPACITANCE:
				setOffCapacitance((Double)newValue);
				return;
			case DesignPackage.SWITCH_ELEMENT__APERTURE_PORT:
				setAperturePort((Integer)newValue);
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
			case DesignPackage.SWITCH_ELEMENT__ON_RESISTANCE:
				setOnResistance(ON_RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.SWITCH_ELEMENT__OFF_CAPACITANCE:
				setOffCapacitance(OFF_CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.SWITCH_ELEMENT__APERTURE_PORT:
				setAperturePort(APERTURE_PORT_EDEFAULT);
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
			case DesignPackage.SWITCH_ELEMENT__ON_RESISTANCE:
				return onResistance != ON_RESISTANCE_EDEFAULT;
			case DesignPackage.SWITCH_ELEMENT__OFF_CAPACITANCE:
				return offCapacitance != OFF_CAPACITANCE_EDEFAULT;
			case DesignPackage.SWITCH_ELEMENT__APERTURE_PORT:
				return aperturePort != APERTURE_PORT_EDEFAULT;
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
		result.append(" (onResistance: ");
		result.append(onResistance);
		result.append(", offCapacitance: ");
		result.append(offCapacitance);
		result.append(", aperturePort: ");
		result.append(aperturePort);
		result.append(')');
		return result.toString();
	}

} //SwitchElementImpl
