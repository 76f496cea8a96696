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
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getPartNumber <em>Part Number</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getMaker <em>Maker</em>}</li>
 *   <li>{@link org.tunewright.model.impl.ReactorImpl#getChipSize <em>Chip Size</em>}</li>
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
	 * The default value of the '{@link #getPartNumber() <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String PART_NUMBER_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPartNumber() <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartNumber()
	 * @generated
	 * @ordered
	 */
	protected String partNumber = PART_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected static final String SERIES_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected String series = SERIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaker() <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaker()
	 * @generated
	 * @ordered
	 */
	protected static final String MAKER_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMaker() <em>Maker</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaker()
	 * @generated
	 * @ordered
	 */
	protected String maker = MAKER_EDEFAULT;

	/**
	 * The default value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected static final String CHIP_SIZE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected String chipSize = CHIP_SIZE_EDEFAULT;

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
	public String getPartNumber() {
		return partNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPartNumber(String newPartNumber) {
		String oldPartNumber = partNumber;
		partNumber = newPartNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__PART_NUMBER, oldPartNumber, partNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSeries() {
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeries(String newSeries) {
		String oldSeries = series;
		series = newSeries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__SERIES, oldSeries, series));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaker() {
		return maker;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaker(String newMaker) {
		String oldMaker = maker;
		maker = newMaker;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__MAKER, oldMaker, maker));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getChipSize() {
		return chipSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChipSize(String newChipSize) {
		String oldChipSize = chipSize;
		chipSize = newChipSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.REACTOR__CHIP_SIZE, oldChipSize, chipSize));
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
			case DesignPackage.REACTOR__PART_NUMBER:
				return getPartNumber();
			case DesignPackage.REACTOR__SERIES:
				return getSeries();
			case DesignPackage.REACTOR__MAKER:
				return getMaker();
			case DesignPackage.REACTOR__CHIP_SIZE:
				return getChipSize();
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
			case DesignPackage.REACTOR__PART_NUMBER:
				setPartNumber((String)newValue);
				return;
			case DesignPackage.REACTOR__SERIES:
				setSeries((String)newValue);
				return;
			case DesignPackage.REACTOR__MAKER:
				setMaker((String)newValue);
				return;
			case DesignPackage.REACTOR__CHIP_SIZE:
				setChipSize((String)newValue);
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
			case DesignPackage.REACTOR__PART_NUMBER:
				setPartNumber(PART_NUMBER_EDEFAULT);
				return;
			case DesignPackage.REACTOR__SERIES:
				setSeries(SERIES_EDEFAULT);
				return;
			case DesignPackage.REACTOR__MAKER:
				setMaker(MAKER_EDEFAULT);
				return;
			case DesignPackage.REACTOR__CHIP_SIZE:
				setChipSize(CHIP_SIZE_EDEFAULT);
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
			case DesignPackage.REACTOR__PART_NUMBER:
				return PART_NUMBER_EDEFAULT == null ? partNumber != null : !PART_NUMBER_EDEFAULT.equals(partNumber);
			case DesignPackage.REACTOR__SERIES:
				return SERIES_EDEFAULT == null ? series != null : !SERIES_EDEFAULT.equals(series);
			case DesignPackage.REACTOR__MAKER:
				return MAKER_EDEFAULT == null ? maker != null : !MAKER_EDEFAULT.equals(maker);
			case DesignPackage.REACTOR__CHIP_SIZE:
				return CHIP_SIZE_EDEFAULT == null ? chipSize != null : !CHIP_SIZE_EDEFAULT.equals(chipSize);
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
		result.append(", partNumber: ");
		result.append(partNumber);
		result.append(", series: ");
		result.append(series);
		result.append(", maker: ");
		result.append(maker);
		result.append(", chipSize: ");
		result.append(chipSize);
		result.append(')');
		return result.toString();
	}

} //ReactorImpl
