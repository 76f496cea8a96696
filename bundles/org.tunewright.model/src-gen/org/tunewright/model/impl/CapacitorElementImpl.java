/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.CapacitorElement;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Capacitor Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.CapacitorElementImpl#getCapacitance <em>Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CapacitorElementImpl#getStrayInductance <em>Stray Inductance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CapacitorElementImpl extends ReactorImpl implements CapacitorElement {
	/**
	 * The default value of the '{@link #getCapacitance() <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitance() <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double capacitance = CAPACITANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStrayInductance() <em>Stray Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrayInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double STRAY_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getStrayInductance() <em>Stray Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrayInductance()
	 * @generated
	 * @ordered
	 */
	protected double strayInductance = STRAY_INDUCTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CapacitorElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CAPACITOR_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitance() {
		return capacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitance(double newCapacitance) {
		double oldCapacitance = capacitance;
		capacitance = newCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CAPACITOR_ELEMENT__CAPACITANCE, oldCapacitance, capacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStrayInductance() {
		return strayInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrayInductance(double newStrayInductance) {
		double oldStrayInductance = strayInductance;
		strayInductance = newStrayInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CAPACITOR_ELEMENT__STRAY_INDUCTANCE, oldStrayInductance, strayInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CAPACITOR_ELEMENT__CAPACITANCE:
				return getCapacitance();
			case DesignPackage.CAPACITOR_ELEMENT__STRAY_INDUCTANCE:
				return getStrayInductance();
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
			case DesignPackage.CAPACITOR_ELEMENT__CAPACITANCE:
				setCapacitance((Double)newValue);
				return;
			case DesignPackage.CAPACITOR_ELEMENT__STRAY_INDUCTANCE:
				setStrayInductance((Double)newValue);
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
			case DesignPackage.CAPACITOR_ELEMENT__CAPACITANCE:
				setCapacitance(CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.CAPACITOR_ELEMENT__STRAY_INDUCTANCE:
				setStrayInductance(STRAY_INDUCTANCE_EDEFAULT);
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
			case DesignPackage.CAPACITOR_ELEMENT__CAPACITANCE:
				return capacitance != CAPACITANCE_EDEFAULT;
			case DesignPackage.CAPACITOR_ELEMENT__STRAY_INDUCTANCE:
				return strayInductance != STRAY_INDUCTANCE_EDEFAULT;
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
		result.append(" (capacitance: ");
		result.append(capacitance);
		result.append(", strayInductance: ");
		result.append(strayInductance);
		result.append(')');
		return result.toString();
	}

} //CapacitorElementImpl
