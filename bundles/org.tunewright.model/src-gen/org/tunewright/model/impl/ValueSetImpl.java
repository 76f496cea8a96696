/**
 */
package org.tunewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.PreferredSeries;
import org.tunewright.model.ValueSet;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Value Set</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.ValueSetImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ValueSetImpl#getInductances <em>Inductances</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ValueSetImpl#getCapacitances <em>Capacitances</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ValueSetImpl extends MinimalEObjectImpl.Container implements ValueSet {
	/**
	 * The default value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected static final PreferredSeries SERIES_EDEFAULT = PreferredSeries.LISTED;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected PreferredSeries series = SERIES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getInductances() <em>Inductances</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductances()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> inductances;

	/**
	 * The cached value of the '{@link #getCapacitances() <em>Capacitances</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitances()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> capacitances;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ValueSetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.VALUE_SET;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PreferredSeries getSeries() {
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeries(PreferredSeries newSeries) {
		PreferredSeries oldSeries = series;
		series = newSeries == null ? SERIES_EDEFAULT : newSeries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.VALUE_SET__SERIES, oldSeries, series));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getInductances() {
		if (inductances == null) {
			inductances = new EDataTypeUniqueEList<Double>(Double.class, this, DesignPackage.VALUE_SET__INDUCTANCES);
		}
		return inductances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getCapacitances() {
		if (capacitances == null) {
			capacitances = new EDataTypeUniqueEList<Double>(Double.class, this, DesignPackage.VALUE_SET__CAPACITANCES);
		}
		return capacitances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.VALUE_SET__SERIES:
				return getSeries();
			case DesignPackage.VALUE_SET__INDUCTANCES:
				return getInductances();
			case DesignPackage.VALUE_SET__CAPACITANCES:
				return getCapacitances();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.VALUE_SET__SERIES:
				setSeries((PreferredSeries)newValue);
				return;
			case DesignPackage.VALUE_SET__INDUCTANCES:
				getInductances().clear();
				getInductances().addAll((Collection<? extends Double>)newValue);
				return;
			case DesignPackage.VALUE_SET__CAPACITANCES:
				getCapacitances().clear();
				getCapacitances().addAll((Collection<? extends Double>)newValue);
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
			case DesignPackage.VALUE_SET__SERIES:
				setSeries(SERIES_EDEFAULT);
				return;
			case DesignPackage.VALUE_SET__INDUCTANCES:
				getInductances().clear();
				return;
			case DesignPackage.VALUE_SET__CAPACITANCES:
				getCapacitances().clear();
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
			case DesignPackage.VALUE_SET__SERIES:
				return series != SERIES_EDEFAULT;
			case DesignPackage.VALUE_SET__INDUCTANCES:
				return inductances != null && !inductances.isEmpty();
			case DesignPackage.VALUE_SET__CAPACITANCES:
				return capacitances != null && !capacitances.isEmpty();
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
		result.append(" (series: ");
		result.append(series);
		result.append(", inductances: ");
		result.append(inductances);
		result.append(", capacitances: ");
		result.append(capacitances);
		result.append(')');
		return result.toString();
	}

} //ValueSetImpl
