/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.TransformerElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Transformer Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getRatio <em>Ratio</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getWindingInductance <em>Winding Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getQ <em>Q</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getLossFrequency <em>Loss Frequency</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getEsr <em>Esr</em>}</li>
 *   <li>{@link org.tunewright.model.impl.TransformerElementImpl#getSelfResonance <em>Self Resonance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TransformerElementImpl extends ElementImpl implements TransformerElement {
	/**
	 * The default value of the '{@link #getRatio() <em>Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRatio()
	 * @generated
	 * @ordered
	 */
	protected static final double RATIO_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getRatio() <em>Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRatio()
	 * @generated
	 * @ordered
	 */
	protected double ratio = RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getWindingInductance() <em>Winding Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWindingInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double WINDING_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWindingInductance() <em>Winding Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWindingInductance()
	 * @generated
	 * @ordered
	 */
	protected double windingInductance = WINDING_INDUCTANCE_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TransformerElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.TRANSFORMER_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRatio() {
		return ratio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRatio(double newRatio) {
		double oldRatio = ratio;
		ratio = newRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__RATIO, oldRatio, ratio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWindingInductance() {
		return windingInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWindingInductance(double newWindingInductance) {
		double oldWindingInductance = windingInductance;
		windingInductance = newWindingInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE, oldWindingInductance, windingInductance));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__Q, oldQ, q));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__LOSS_FREQUENCY, oldLossFrequency, lossFrequency));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__ESR, oldEsr, esr));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TRANSFORMER_ELEMENT__SELF_RESONANCE, oldSelfResonance, selfResonance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.TRANSFORMER_ELEMENT__RATIO:
				return getRatio();
			case DesignPackage.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE:
				return getWindingInductance();
			case DesignPackage.TRANSFORMER_ELEMENT__Q:
				return getQ();
			case DesignPackage.TRANSFORMER_ELEMENT__LOSS_FREQUENCY:
				return getLossFrequency();
			case DesignPackage.TRANSFORMER_ELEMENT__ESR:
				return getEsr();
			case DesignPackage.TRANSFORMER_ELEMENT__SELF_RESONANCE:
				return getSelfResonance();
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
			case DesignPackage.TRANSFORMER_ELEMENT__RATIO:
				setRatio((Double)newValue);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE:
				setWindingInductance((Double)newValue);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__Q:
				setQ((Double)newValue);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__LOSS_FREQUENCY:
				setLossFrequency((Double)newValue);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__ESR:
				setEsr((Double)newValue);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__SELF_RESONANCE:
				setSelfResonance((Double)newValue);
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
			case DesignPackage.TRANSFORMER_ELEMENT__RATIO:
				setRatio(RATIO_EDEFAULT);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE:
				setWindingInductance(WINDING_INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__Q:
				setQ(Q_EDEFAULT);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__LOSS_FREQUENCY:
				setLossFrequency(LOSS_FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__ESR:
				setEsr(ESR_EDEFAULT);
				return;
			case DesignPackage.TRANSFORMER_ELEMENT__SELF_RESONANCE:
				setSelfResonance(SELF_RESONANCE_EDEFAULT);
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
			case DesignPackage.TRANSFORMER_ELEMENT__RATIO:
				return ratio != RATIO_EDEFAULT;
			case DesignPackage.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE:
				return windingInductance != WINDING_INDUCTANCE_EDEFAULT;
			case DesignPackage.TRANSFORMER_ELEMENT__Q:
				return q != Q_EDEFAULT;
			case DesignPackage.TRANSFORMER_ELEMENT__LOSS_FREQUENCY:
				return lossFrequency != LOSS_FREQUENCY_EDEFAULT;
			case DesignPackage.TRANSFORMER_ELEMENT__ESR:
				return esr != ESR_EDEFAULT;
			case DesignPackage.TRANSFORMER_ELEMENT__SELF_RESONANCE:
				return selfResonance != SELF_RESONANCE_EDEFAULT;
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
		result.append(" (ratio: ");
		result.append(ratio);
		result.append(", windingInductance: ");
		result.append(windingInductance);
		result.append(", q: ");
		result.append(q);
		result.append(", lossFrequency: ");
		result.append(lossFrequency);
		result.append(", esr: ");
		result.append(esr);
		result.append(", selfResonance: ");
		result.append(selfResonance);
		result.append(')');
		return result.toString();
	}

} //TransformerElementImpl
