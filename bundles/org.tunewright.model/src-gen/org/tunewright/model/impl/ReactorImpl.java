/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.Reactor;
import org.tunewright.model.VendorData;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reactor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getQ <em>Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getLossFrequency <em>Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getEsr <em>Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getSelfResonance <em>Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getVendorPart <em>Vendor Part</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getSkinQ <em>Skin Q</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ReactorImpl extends BranchImpl implements Reactor {
	/**
	 * The default value of the '{@link #getQ() <em>Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQ()
	 * @generated
	 * @ordered
	 */
	protected static final double Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getQ() <em>Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQ()
	 * @generated
	 * @ordered
	 */
	protected double q = Q_EDEFAULT;

	/**
	 * The default value of the '{@link #getLossFrequency() <em>Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double LOSS_FREQUENCY_EDEFAULT = 0.0;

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
	 * The default value of the '{@link #getEsr() <em>Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEsr()
	 * @generated
	 * @ordered
	 */
	protected static final double ESR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEsr() <em>Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEsr()
	 * @generated
	 * @ordered
	 */
	protected double esr = ESR_EDEFAULT;

	/**
	 * The default value of the '{@link #getSelfResonance() <em>Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected static final double SELF_RESONANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSelfResonance() <em>Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected double selfResonance = SELF_RESONANCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getVendorPart() <em>Vendor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVendorPart()
	 * @generated
	 * @ordered
	 */
	protected VendorData vendorPart;

	/**
	 * The default value of the '{@link #getSkinQ() <em>Skin Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSkinQ()
	 * @generated
	 * @ordered
	 */
	protected static final double SKIN_Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSkinQ() <em>Skin Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSkinQ()
	 * @generated
	 * @ordered
	 */
	protected double skinQ = SKIN_Q_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReactorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.REACTOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getQ() {
		return q;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setQ(double newQ) {
		double oldQ = q;
		q = newQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__Q, oldQ, q));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__LOSS_FREQUENCY, oldLossFrequency, lossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEsr() {
		return esr;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEsr(double newEsr) {
		double oldEsr = esr;
		esr = newEsr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__ESR, oldEsr, esr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSelfResonance() {
		return selfResonance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSelfResonance(double newSelfResonance) {
		double oldSelfResonance = selfResonance;
		selfResonance = newSelfResonance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__SELF_RESONANCE, oldSelfResonance, selfResonance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VendorData getVendorPart() {
		return vendorPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetVendorPart(VendorData newVendorPart, NotificationChain msgs) {
		VendorData oldVendorPart = vendorPart;
		vendorPart = newVendorPart;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__VENDOR_PART, oldVendorPart, newVendorPart);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVendorPart(VendorData newVendorPart) {
		if (newVendorPart != vendorPart) {
			NotificationChain msgs = null;
			if (vendorPart != null)
				msgs = ((InternalEObject)vendorPart).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.REACTOR__VENDOR_PART, null, msgs);
			if (newVendorPart != null)
				msgs = ((InternalEObject)newVendorPart).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.REACTOR__VENDOR_PART, null, msgs);
			msgs = basicSetVendorPart(newVendorPart, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__VENDOR_PART, newVendorPart, newVendorPart));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSkinQ() {
		return skinQ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSkinQ(double newSkinQ) {
		double oldSkinQ = skinQ;
		skinQ = newSkinQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__SKIN_Q, oldSkinQ, skinQ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.REACTOR__VENDOR_PART:
				return basicSetVendorPart(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.REACTOR__Q:
				return getQ();
			case DesignPackage.REACTOR__LOSS_FREQUENCY:
				return getLossFrequency();
			case DesignPackage.REACTOR__ESR:
				return getEsr();
			case DesignPackage.REACTOR__SELF_RESONANCE:
				return getSelfResonance();
			case DesignPackage.REACTOR__VENDOR_PART:
				return getVendorPart();
			case DesignPackage.REACTOR__SKIN_Q:
				return getSkinQ();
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
			case DesignPackage.REACTOR__Q:
				setQ((Double)newValue);
				return;
			case DesignPackage.REACTOR__LOSS_FREQUENCY:
				setLossFrequency((Double)newValue);
				return;
			case DesignPackage.REACTOR__ESR:
				setEsr((Double)newValue);
				return;
			case DesignPackage.REACTOR__SELF_RESONANCE:
				setSelfResonance((Double)newValue);
				return;
			case DesignPackage.REACTOR__VENDOR_PART:
				setVendorPart((VendorData)newValue);
				return;
			case DesignPackage.REACTOR__SKIN_Q:
				setSkinQ((Double)newValue);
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
			case DesignPackage.REACTOR__Q:
				setQ(Q_EDEFAULT);
				return;
			case DesignPackage.REACTOR__LOSS_FREQUENCY:
				setLossFrequency(LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.REACTOR__ESR:
				setEsr(ESR_EDEFAULT);
				return;
			case DesignPackage.REACTOR__SELF_RESONANCE:
				setSelfResonance(SELF_RESONANCE_EDEFAULT);
				return;
			case DesignPackage.REACTOR__VENDOR_PART:
				setVendorPart((VendorData)null);
				return;
			case DesignPackage.REACTOR__SKIN_Q:
				setSkinQ(SKIN_Q_EDEFAULT);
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
			case DesignPackage.REACTOR__Q:
				return q != Q_EDEFAULT;
			case DesignPackage.REACTOR__LOSS_FREQUENCY:
				return lossFrequency != LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.REACTOR__ESR:
				return esr != ESR_EDEFAULT;
			case DesignPackage.REACTOR__SELF_RESONANCE:
				return selfResonance != SELF_RESONANCE_EDEFAULT;
			case DesignPackage.REACTOR__VENDOR_PART:
				return vendorPart != null;
			case DesignPackage.REACTOR__SKIN_Q:
				return skinQ != SKIN_Q_EDEFAULT;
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
		result.append(" (q: ");
		result.append(q);
		result.append(", lossFrequency: ");
		result.append(lossFrequency);
		result.append(", esr: ");
		result.append(esr);
		result.append(", selfResonance: ");
		result.append(selfResonance);
		result.append(", skinQ: ");
		result.append(skinQ);
		result.append(')');
		return result.toString();
	}

} //ReactorImpl
