/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.CableElement;
import org.tunewright.model.CableKind;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Cable Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getImpedance <em>Impedance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getVelocityFactor <em>Velocity Factor</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getLossFrequency <em>Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getMedium <em>Medium</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getWidth <em>Width</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CableElementImpl#getExtension <em>Extension</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class CableElementImpl extends ElementImpl implements CableElement {
	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final double LENGTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getImpedance() <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpedance()
	 * @generated
	 * @ordered
	 */
	protected static final double IMPEDANCE_EDEFAULT = 50.0;

	/**
	 * The cached value of the '{@link #getImpedance() <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpedance()
	 * @generated
	 * @ordered
	 */
	protected double impedance = IMPEDANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocityFactor() <em>Velocity Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityFactor()
	 * @generated
	 * @ordered
	 */
	protected static final double VELOCITY_FACTOR_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getVelocityFactor() <em>Velocity Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityFactor()
	 * @generated
	 * @ordered
	 */
	protected double velocityFactor = VELOCITY_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected static final double LOSS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected double loss = LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLossFrequency() <em>Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double LOSS_FREQUENCY_EDEFAULT = 1.0E9;

	/**
	 * The cached value of the '{@link #getLossFrequency() <em>Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected double lossFrequency = LOSS_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMedium() <em>Medium</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMedium()
	 * @generated
	 * @ordered
	 */
	protected static final CableKind MEDIUM_EDEFAULT = CableKind.RG_174;

	/**
	 * The cached value of the '{@link #getMedium() <em>Medium</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMedium()
	 * @generated
	 * @ordered
	 */
	protected CableKind medium = MEDIUM_EDEFAULT;

	/**
	 * This is true if the Medium attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean mediumESet;

	/**
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final double WIDTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected double width = WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getExtension() <em>Extension</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtension()
	 * @generated
	 * @ordered
	 */
	protected static final double EXTENSION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getExtension() <em>Extension</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtension()
	 * @generated
	 * @ordered
	 */
	protected double extension = EXTENSION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CableElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CABLE_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(double newLength) {
		double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getImpedance() {
		return impedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setImpedance(double newImpedance) {
		double oldImpedance = impedance;
		impedance = newImpedance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__IMPEDANCE, oldImpedance, impedance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVelocityFactor() {
		return velocityFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityFactor(double newVelocityFactor) {
		double oldVelocityFactor = velocityFactor;
		velocityFactor = newVelocityFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__VELOCITY_FACTOR, oldVelocityFactor, velocityFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLoss() {
		return loss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoss(double newLoss) {
		double oldLoss = loss;
		loss = newLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__LOSS, oldLoss, loss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLossFrequency() {
		return lossFrequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLossFrequency(double newLossFrequency) {
		double oldLossFrequency = lossFrequency;
		lossFrequency = newLossFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__LOSS_FREQUENCY, oldLossFrequency, lossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CableKind getMedium() {
		return medium;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMedium(CableKind newMedium) {
		CableKind oldMedium = medium;
		medium = newMedium == null ? MEDIUM_EDEFAULT : newMedium;
		boolean oldMediumESet = mediumESet;
		mediumESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__MEDIUM, oldMedium, medium, !oldMediumESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMedium() {
		CableKind oldMedium = medium;
		boolean oldMediumESet = mediumESet;
		medium = MEDIUM_EDEFAULT;
		mediumESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CABLE_ELEMENT__MEDIUM, oldMedium, MEDIUM_EDEFAULT, oldMediumESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMedium() {
		return mediumESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWidth() {
		return width;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidth(double newWidth) {
		double oldWidth = width;
		width = newWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__WIDTH, oldWidth, width));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getExtension() {
		return extension;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExtension(double newExtension) {
		double oldExtension = extension;
		extension = newExtension;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CABLE_ELEMENT__EXTENSION, oldExtension, extension));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CABLE_ELEMENT__LENGTH:
				return getLength();
			case DesignPackage.CABLE_ELEMENT__IMPEDANCE:
				return getImpedance();
			case DesignPackage.CABLE_ELEMENT__VELOCITY_FACTOR:
				return getVelocityFactor();
			case DesignPackage.CABLE_ELEMENT__LOSS:
				return getLoss();
			case DesignPackage.CABLE_ELEMENT__LOSS_FREQUENCY:
				return getLossFrequency();
			case DesignPackage.CABLE_ELEMENT__MEDIUM:
				return getMedium();
			case DesignPackage.CABLE_ELEMENT__WIDTH:
				return getWidth();
			case DesignPackage.CABLE_ELEMENT__EXTENSION:
				return getExtension();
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
			case DesignPackage.CABLE_ELEMENT__LENGTH:
				setLength((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__IMPEDANCE:
				setImpedance((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__VELOCITY_FACTOR:
				setVelocityFactor((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__LOSS:
				setLoss((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__LOSS_FREQUENCY:
				setLossFrequency((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__MEDIUM:
				setMedium((CableKind)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__WIDTH:
				setWidth((Double)newValue);
				return;
			case DesignPackage.CABLE_ELEMENT__EXTENSION:
				setExtension((Double)newValue);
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
			case DesignPackage.CABLE_ELEMENT__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__IMPEDANCE:
				setImpedance(IMPEDANCE_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__VELOCITY_FACTOR:
				setVelocityFactor(VELOCITY_FACTOR_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__LOSS:
				setLoss(LOSS_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__LOSS_FREQUENCY:
				setLossFrequency(LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__MEDIUM:
				unsetMedium();
				return;
			case DesignPackage.CABLE_ELEMENT__WIDTH:
				setWidth(WIDTH_EDEFAULT);
				return;
			case DesignPackage.CABLE_ELEMENT__EXTENSION:
				setExtension(EXTENSION_EDEFAULT);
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
			case DesignPackage.CABLE_ELEMENT__LENGTH:
				return length != LENGTH_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__IMPEDANCE:
				return impedance != IMPEDANCE_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__VELOCITY_FACTOR:
				return velocityFactor != VELOCITY_FACTOR_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__LOSS:
				return loss != LOSS_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__LOSS_FREQUENCY:
				return lossFrequency != LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__MEDIUM:
				return isSetMedium();
			case DesignPackage.CABLE_ELEMENT__WIDTH:
				return width != WIDTH_EDEFAULT;
			case DesignPackage.CABLE_ELEMENT__EXTENSION:
				return extension != EXTENSION_EDEFAULT;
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
		result.append(" (length: ");
		result.append(length);
		result.append(", impedance: ");
		result.append(impedance);
		result.append(", velocityFactor: ");
		result.append(velocityFactor);
		result.append(", loss: ");
		result.append(loss);
		result.append(", lossFrequency: ");
		result.append(lossFrequency);
		result.append(", medium: ");
		if (mediumESet) result.append(medium); else result.append("<unset>");
		result.append(", width: ");
		result.append(width);
		result.append(", extension: ");
		result.append(extension);
		result.append(')');
		return result.toString();
	}

} //CableElementImpl
