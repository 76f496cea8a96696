/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.TargetBand;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Target Band</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.TargetBandImpl#getLow <em>Low</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TargetBandImpl#getHigh <em>High</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TargetBandImpl#getVswrLimit <em>Vswr Limit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TargetBandImpl#getPort <em>Port</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TargetBandImpl extends MinimalEObjectImpl.Container implements TargetBand {
	/**
	 * The default value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected static final double LOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected double low = LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected static final double HIGH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected double high = HIGH_EDEFAULT;

	/**
	 * The default value of the '{@link #getVswrLimit() <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVswrLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double VSWR_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVswrLimit() <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVswrLimit()
	 * @generated
	 * @ordered
	 */
	protected double vswrLimit = VSWR_LIMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected static final int PORT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected int port = PORT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TargetBandImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.TARGET_BAND;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLow() {
		return low;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLow(double newLow) {
		double oldLow = low;
		low = newLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TARGET_BAND__LOW, oldLow, low));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHigh() {
		return high;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHigh(double newHigh) {
		double oldHigh = high;
		high = newHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TARGET_BAND__HIGH, oldHigh, high));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVswrLimit() {
		return vswrLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVswrLimit(double newVswrLimit) {
		double oldVswrLimit = vswrLimit;
		vswrLimit = newVswrLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TARGET_BAND__VSWR_LIMIT, oldVswrLimit, vswrLimit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPort() {
		return port;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPort(int newPort) {
		int oldPort = port;
		port = newPort;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TARGET_BAND__PORT, oldPort, port));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.TARGET_BAND__LOW:
				return getLow();
			case DesignPackage.TARGET_BAND__HIGH:
				return getHigh();
			case DesignPackage.TARGET_BAND__VSWR_LIMIT:
				return getVswrLimit();
			case DesignPackage.TARGET_BAND__PORT:
				return getPort();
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
			case DesignPackage.TARGET_BAND__LOW:
				setLow((Double)newValue);
				return;
			case DesignPackage.TARGET_BAND__HIGH:
				setHigh((Double)newValue);
				return;
			case DesignPackage.TARGET_BAND__VSWR_LIMIT:
				setVswrLimit((Double)newValue);
				return;
			case DesignPackage.TARGET_BAND__PORT:
				setPort((Integer)newValue);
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
			case DesignPackage.TARGET_BAND__LOW:
				setLow(LOW_EDEFAULT);
				return;
			case DesignPackage.TARGET_BAND__HIGH:
				setHigh(HIGH_EDEFAULT);
				return;
			case DesignPackage.TARGET_BAND__VSWR_LIMIT:
				setVswrLimit(VSWR_LIMIT_EDEFAULT);
				return;
			case DesignPackage.TARGET_BAND__PORT:
				setPort(PORT_EDEFAULT);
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
			case DesignPackage.TARGET_BAND__LOW:
				return low != LOW_EDEFAULT;
			case DesignPackage.TARGET_BAND__HIGH:
				return high != HIGH_EDEFAULT;
			case DesignPackage.TARGET_BAND__VSWR_LIMIT:
				return vswrLimit != VSWR_LIMIT_EDEFAULT;
			case DesignPackage.TARGET_BAND__PORT:
				return port != PORT_EDEFAULT;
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
		result.append(" (low: ");
		result.append(low);
		result.append(", high: ");
		result.append(high);
		result.append(", vswrLimit: ");
		result.append(vswrLimit);
		result.append(", port: ");
		result.append(port);
		result.append(')');
		return result.toString();
	}

} //TargetBandImpl
