/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.CircuitAntenna;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Circuit Antenna</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.CircuitAntennaImpl#isParallel <em>Parallel</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CircuitAntennaImpl#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CircuitAntennaImpl#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CircuitAntennaImpl#getCapacitance <em>Capacitance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CircuitAntennaImpl extends ComputedAntennaImpl implements CircuitAntenna {
	/**
	 * The default value of the '{@link #isParallel() <em>Parallel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isParallel()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PARALLEL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isParallel() <em>Parallel</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isParallel()
	 * @generated
	 * @ordered
	 */
	protected boolean parallel = PARALLEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected static final double RESISTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected double resistance = RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductance() <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductance() <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductance()
	 * @generated
	 * @ordered
	 */
	protected double inductance = INDUCTANCE_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CircuitAntennaImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CIRCUIT_ANTENNA;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isParallel() {
		return parallel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParallel(boolean newParallel) {
		boolean oldParallel = parallel;
		parallel = newParallel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CIRCUIT_ANTENNA__PARALLEL, oldParallel, parallel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getResistance() {
		return resistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistance(double newResistance) {
		double oldResistance = resistance;
		resistance = newResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CIRCUIT_ANTENNA__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductance() {
		return inductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductance(double newInductance) {
		double oldInductance = inductance;
		inductance = newInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CIRCUIT_ANTENNA__INDUCTANCE, oldInductance, inductance));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CIRCUIT_ANTENNA__CAPACITANCE, oldCapacitance, capacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CIRCUIT_ANTENNA__PARALLEL:
				return isParallel();
			case DesignPackage.CIRCUIT_ANTENNA__RESISTANCE:
				return getResistance();
			case DesignPackage.CIRCUIT_ANTENNA__INDUCTANCE:
				return getInductance();
			case DesignPackage.CIRCUIT_ANTENNA__CAPACITANCE:
				return getCapacitance();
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
			case DesignPackage.CIRCUIT_ANTENNA__PARALLEL:
				setParallel((Boolean)newValue);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__RESISTANCE:
				setResistance((Double)newValue);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__INDUCTANCE:
				setInductance((Double)newValue);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__CAPACITANCE:
				setCapacitance((Double)newValue);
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
			case DesignPackage.CIRCUIT_ANTENNA__PARALLEL:
				setParallel(PARALLEL_EDEFAULT);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__INDUCTANCE:
				setInductance(INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.CIRCUIT_ANTENNA__CAPACITANCE:
				setCapacitance(CAPACITANCE_EDEFAULT);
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
			case DesignPackage.CIRCUIT_ANTENNA__PARALLEL:
				return parallel != PARALLEL_EDEFAULT;
			case DesignPackage.CIRCUIT_ANTENNA__RESISTANCE:
				return resistance != RESISTANCE_EDEFAULT;
			case DesignPackage.CIRCUIT_ANTENNA__INDUCTANCE:
				return inductance != INDUCTANCE_EDEFAULT;
			case DesignPackage.CIRCUIT_ANTENNA__CAPACITANCE:
				return capacitance != CAPACITANCE_EDEFAULT;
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
		result.append(" (parallel: ");
		result.append(parallel);
		result.append(", resistance: ");
		result.append(resistance);
		result.append(", inductance: ");
		result.append(inductance);
		result.append(", capacitance: ");
		result.append(capacitance);
		result.append(')');
		return result.toString();
	}

} //CircuitAntennaImpl
