/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.TrapElement;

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
		result.append(')');
		return result.toString();
	}

} //TrapElementImpl
