/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.TrapElement;
import org.tunewright.model.VendorData;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Trap Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitance <em>Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductorQ <em>Inductor Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductorLossFrequency <em>Inductor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductorEsr <em>Inductor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitorQ <em>Capacitor Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitorEsr <em>Capacitor Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductorSelfResonance <em>Inductor Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitorSelfResonance <em>Capacitor Self Resonance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getInductorPart <em>Inductor Part</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TrapElementImpl#getCapacitorPart <em>Capacitor Part</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TrapElementImpl extends BranchImpl implements TrapElement {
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
	 * The default value of the '{@link #getInductorQ() <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorQ()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorQ() <em>Inductor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorQ()
	 * @generated
	 * @ordered
	 */
	protected double inductorQ = INDUCTOR_Q_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductorLossFrequency() <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_LOSS_FREQUENCY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorLossFrequency() <em>Inductor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected double inductorLossFrequency = INDUCTOR_LOSS_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductorEsr() <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorEsr()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_ESR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorEsr() <em>Inductor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorEsr()
	 * @generated
	 * @ordered
	 */
	protected double inductorEsr = INDUCTOR_ESR_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorQ() <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorQ()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_Q_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorQ() <em>Capacitor Q</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorQ()
	 * @generated
	 * @ordered
	 */
	protected double capacitorQ = CAPACITOR_Q_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorLossFrequency() <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_LOSS_FREQUENCY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorLossFrequency() <em>Capacitor Loss Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorLossFrequency()
	 * @generated
	 * @ordered
	 */
	protected double capacitorLossFrequency = CAPACITOR_LOSS_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorEsr() <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorEsr()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_ESR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorEsr() <em>Capacitor Esr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorEsr()
	 * @generated
	 * @ordered
	 */
	protected double capacitorEsr = CAPACITOR_ESR_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductorSelfResonance() <em>Inductor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected static final double INDUCTOR_SELF_RESONANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInductorSelfResonance() <em>Inductor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected double inductorSelfResonance = INDUCTOR_SELF_RESONANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitorSelfResonance() <em>Capacitor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITOR_SELF_RESONANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCapacitorSelfResonance() <em>Capacitor Self Resonance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorSelfResonance()
	 * @generated
	 * @ordered
	 */
	protected double capacitorSelfResonance = CAPACITOR_SELF_RESONANCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getInductorPart() <em>Inductor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductorPart()
	 * @generated
	 * @ordered
	 */
	protected VendorData inductorPart;

	/**
	 * The cached value of the '{@link #getCapacitorPart() <em>Capacitor Part</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitorPart()
	 * @generated
	 * @ordered
	 */
	protected VendorData capacitorPart;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrapElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.TRAP_ELEMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTANCE, oldInductance, inductance));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITANCE, oldCapacitance, capacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorQ() {
		return inductorQ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorQ(double newInductorQ) {
		double oldInductorQ = inductorQ;
		inductorQ = newInductorQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_Q, oldInductorQ, inductorQ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorLossFrequency() {
		return inductorLossFrequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorLossFrequency(double newInductorLossFrequency) {
		double oldInductorLossFrequency = inductorLossFrequency;
		inductorLossFrequency = newInductorLossFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY, oldInductorLossFrequency, inductorLossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorEsr() {
		return inductorEsr;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorEsr(double newInductorEsr) {
		double oldInductorEsr = inductorEsr;
		inductorEsr = newInductorEsr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_ESR, oldInductorEsr, inductorEsr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorQ() {
		return capacitorQ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorQ(double newCapacitorQ) {
		double oldCapacitorQ = capacitorQ;
		capacitorQ = newCapacitorQ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_Q, oldCapacitorQ, capacitorQ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorLossFrequency() {
		return capacitorLossFrequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorLossFrequency(double newCapacitorLossFrequency) {
		double oldCapacitorLossFrequency = capacitorLossFrequency;
		capacitorLossFrequency = newCapacitorLossFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY, oldCapacitorLossFrequency, capacitorLossFrequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorEsr() {
		return capacitorEsr;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorEsr(double newCapacitorEsr) {
		double oldCapacitorEsr = capacitorEsr;
		capacitorEsr = newCapacitorEsr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_ESR, oldCapacitorEsr, capacitorEsr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInductorSelfResonance() {
		return inductorSelfResonance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductorSelfResonance(double newInductorSelfResonance) {
		double oldInductorSelfResonance = inductorSelfResonance;
		inductorSelfResonance = newInductorSelfResonance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE, oldInductorSelfResonance, inductorSelfResonance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacitorSelfResonance() {
		return capacitorSelfResonance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitorSelfResonance(double newCapacitorSelfResonance) {
		double oldCapacitorSelfResonance = capacitorSelfResonance;
		capacitorSelfResonance = newCapacitorSelfResonance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE, oldCapacitorSelfResonance, capacitorSelfResonance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VendorData getInductorPart() {
		return inductorPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetInductorPart(VendorData newInductorPart, NotificationChain msgs) {
		VendorData oldInductorPart = inductorPart;
		inductorPart = newInductorPart;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_PART, oldInductorPart, newInductorPart);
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
	public void setInductorPart(VendorData newInductorPart) {
		if (newInductorPart != inductorPart) {
			NotificationChain msgs = null;
			if (inductorPart != null)
				msgs = ((InternalEObject)inductorPart).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.TRAP_ELEMENT__INDUCTOR_PART, null, msgs);
			if (newInductorPart != null)
				msgs = ((InternalEObject)newInductorPart).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.TRAP_ELEMENT__INDUCTOR_PART, null, msgs);
			msgs = basicSetInductorPart(newInductorPart, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__INDUCTOR_PART, newInductorPart, newInductorPart));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VendorData getCapacitorPart() {
		return capacitorPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCapacitorPart(VendorData newCapacitorPart, NotificationChain msgs) {
		VendorData oldCapacitorPart = capacitorPart;
		capacitorPart = newCapacitorPart;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_PART, oldCapacitorPart, newCapacitorPart);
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
	public void setCapacitorPart(VendorData newCapacitorPart) {
		if (newCapacitorPart != capacitorPart) {
			NotificationChain msgs = null;
			if (capacitorPart != null)
				msgs = ((InternalEObject)capacitorPart).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.TRAP_ELEMENT__CAPACITOR_PART, null, msgs);
			if (newCapacitorPart != null)
				msgs = ((InternalEObject)newCapacitorPart).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.TRAP_ELEMENT__CAPACITOR_PART, null, msgs);
			msgs = basicSetCapacitorPart(newCapacitorPart, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRAP_ELEMENT__CAPACITOR_PART, newCapacitorPart, newCapacitorPart));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_PART:
				return basicSetInductorPart(null, msgs);
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_PART:
				return basicSetCapacitorPart(null, msgs);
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
			case DesignPackage.TRAP_ELEMENT__INDUCTANCE:
				return getInductance();
			case DesignPackage.TRAP_ELEMENT__CAPACITANCE:
				return getCapacitance();
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_Q:
				return getInductorQ();
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY:
				return getInductorLossFrequency();
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_ESR:
				return getInductorEsr();
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_Q:
				return getCapacitorQ();
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY:
				return getCapacitorLossFrequency();
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_ESR:
				return getCapacitorEsr();
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE:
				return getInductorSelfResonance();
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE:
				return getCapacitorSelfResonance();
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_PART:
				return getInductorPart();
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_PART:
				return getCapacitorPart();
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
			case DesignPackage.TRAP_ELEMENT__INDUCTANCE:
				setInductance((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITANCE:
				setCapacitance((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_Q:
				setInductorQ((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY:
				setInductorLossFrequency((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_ESR:
				setInductorEsr((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_Q:
				setCapacitorQ((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY:
				setCapacitorLossFrequency((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_ESR:
				setCapacitorEsr((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE:
				setInductorSelfResonance((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE:
				setCapacitorSelfResonance((Double)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_PART:
				setInductorPart((VendorData)newValue);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_PART:
				setCapacitorPart((VendorData)newValue);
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
			case DesignPackage.TRAP_ELEMENT__INDUCTANCE:
				setInductance(INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITANCE:
				setCapacitance(CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_Q:
				setInductorQ(INDUCTOR_Q_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY:
				setInductorLossFrequency(INDUCTOR_LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_ESR:
				setInductorEsr(INDUCTOR_ESR_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_Q:
				setCapacitorQ(CAPACITOR_Q_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY:
				setCapacitorLossFrequency(CAPACITOR_LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_ESR:
				setCapacitorEsr(CAPACITOR_ESR_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE:
				setInductorSelfResonance(INDUCTOR_SELF_RESONANCE_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE:
				setCapacitorSelfResonance(CAPACITOR_SELF_RESONANCE_EDEFAULT);
				return;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_PART:
				setInductorPart((VendorData)null);
				return;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_PART:
				setCapacitorPart((VendorData)null);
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
			case DesignPackage.TRAP_ELEMENT__INDUCTANCE:
				return inductance != INDUCTANCE_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__CAPACITANCE:
				return capacitance != CAPACITANCE_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_Q:
				return inductorQ != INDUCTOR_Q_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY:
				return inductorLossFrequency != INDUCTOR_LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_ESR:
				return inductorEsr != INDUCTOR_ESR_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_Q:
				return capacitorQ != CAPACITOR_Q_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY:
				return capacitorLossFrequency != CAPACITOR_LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_ESR:
				return capacitorEsr != CAPACITOR_ESR_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE:
				return inductorSelfResonance != INDUCTOR_SELF_RESONANCE_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE:
				return capacitorSelfResonance != CAPACITOR_SELF_RESONANCE_EDEFAULT;
			case DesignPackage.TRAP_ELEMENT__INDUCTOR_PART:
				return inductorPart != null;
			case DesignPackage.TRAP_ELEMENT__CAPACITOR_PART:
				return capacitorPart != null;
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
		result.append(" (inductance: ");
		result.append(inductance);
		result.append(", capacitance: ");
		result.append(capacitance);
		result.append(", inductorQ: ");
		result.append(inductorQ);
		result.append(", inductorLossFrequency: ");
		result.append(inductorLossFrequency);
		result.append(", inductorEsr: ");
		result.append(inductorEsr);
		result.append(", capacitorQ: ");
		result.append(capacitorQ);
		result.append(", capacitorLossFrequency: ");
		result.append(capacitorLossFrequency);
		result.append(", capacitorEsr: ");
		result.append(capacitorEsr);
		result.append(", inductorSelfResonance: ");
		result.append(inductorSelfResonance);
		result.append(", capacitorSelfResonance: ");
		result.append(capacitorSelfResonance);
		result.append(')');
		return result.toString();
	}

} //TrapElementImpl
