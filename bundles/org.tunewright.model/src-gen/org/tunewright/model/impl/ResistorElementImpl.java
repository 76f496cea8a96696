/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.ResistorElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Resistor Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.ResistorElementImpl#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ResistorElementImpl#getSeriesInductance <em>Series Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ResistorElementImpl#getParallelCapacitance <em>Parallel Capacitance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ResistorElementImpl extends BranchImpl implements ResistorElement {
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
	 * The default value of the '{@link #getSeriesInductance() <em>Series Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double SERIES_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSeriesInductance() <em>Series Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesInductance()
	 * @generated
	 * @ordered
	 */
	protected double seriesInductance = SERIES_INDUCTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getParallelCapacitance() <em>Parallel Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParallelCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double PARALLEL_CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getParallelCapacitance() <em>Parallel Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParallelCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double parallelCapacitance = PARALLEL_CAPACITANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ResistorElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.RESISTOR_ELEMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RESISTOR_ELEMENT__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSeriesInductance() {
		return seriesInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeriesInductance(double newSeriesInductance) {
		double oldSeriesInductance = seriesInductance;
		seriesInductance = newSeriesInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RESISTOR_ELEMENT__SERIES_INDUCTANCE, oldSeriesInductance, seriesInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getParallelCapacitance() {
		return parallelCapacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParallelCapacitance(double newParallelCapacitance) {
		double oldParallelCapacitance = parallelCapacitance;
		parallelCapacitance = newParallelCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RESISTOR_ELEMENT__PARALLEL_CAPACITANCE, oldParallelCapacitance, parallelCapacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.RESISTOR_ELEMENT__RESISTANCE:
				return getResistance();
			case DesignPackage.RESISTOR_ELEMENT__SERIES_INDUCTANCE:
				return getSeriesInductance();
			case DesignPackage.RESISTOR_ELEMENT__PARALLEL_CAPACITANCE:
				return getParallelCapacitance();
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
			case DesignPackage.RESISTOR_ELEMENT__RESISTANCE:
				setResistance((Double)newValue);
				return;
			case DesignPackage.RESISTOR_ELEMENT__SERIES_INDUCTANCE:
				setSeriesInductance((Double)newValue);
				return;
			case DesignPackage.RESISTOR_ELEMENT__PARALLEL_CAPACITANCE:
				setParallelCapacitance((Double)newValue);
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
			case DesignPackage.RESISTOR_ELEMENT__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.RESISTOR_ELEMENT__SERIES_INDUCTANCE:
				setSeriesInductance(SERIES_INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.RESISTOR_ELEMENT__PARALLEL_CAPACITANCE:
				setParallelCapacitance(PARALLEL_CAPACITANCE_EDEFAULT);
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
			case DesignPackage.RESISTOR_ELEMENT__RESISTANCE:
				return resistance != RESISTANCE_EDEFAULT;
			case DesignPackage.RESISTOR_ELEMENT__SERIES_INDUCTANCE:
				return seriesInductance != SERIES_INDUCTANCE_EDEFAULT;
			case DesignPackage.RESISTOR_ELEMENT__PARALLEL_CAPACITANCE:
				return parallelCapacitance != PARALLEL_CAPACITANCE_EDEFAULT;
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
		result.append(" (resistance: ");
		result.append(resistance);
		result.append(", seriesInductance: ");
		result.append(seriesInductance);
		result.append(", parallelCapacitance: ");
		result.append(parallelCapacitance);
		result.append(')');
		return result.toString();
	}

} //ResistorElementImpl
