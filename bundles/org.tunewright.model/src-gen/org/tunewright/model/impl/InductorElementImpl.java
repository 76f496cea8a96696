/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.Former;
import org.tunewright.model.InductorElement;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Inductor Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.InductorElementImpl#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.InductorElementImpl#getStrayCapacitance <em>Stray Capacitance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.InductorElementImpl#getWinding <em>Winding</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InductorElementImpl extends ReactorImpl implements InductorElement {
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
	 * The default value of the '{@link #getStrayCapacitance() <em>Stray Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrayCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final double STRAY_CAPACITANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getStrayCapacitance() <em>Stray Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrayCapacitance()
	 * @generated
	 * @ordered
	 */
	protected double strayCapacitance = STRAY_CAPACITANCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWinding() <em>Winding</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWinding()
	 * @generated
	 * @ordered
	 */
	protected Former winding;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InductorElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.INDUCTOR_ELEMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.INDUCTOR_ELEMENT__INDUCTANCE, oldInductance, inductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStrayCapacitance() {
		return strayCapacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrayCapacitance(double newStrayCapacitance) {
		double oldStrayCapacitance = strayCapacitance;
		strayCapacitance = newStrayCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.INDUCTOR_ELEMENT__STRAY_CAPACITANCE, oldStrayCapacitance, strayCapacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Former getWinding() {
		return winding;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetWinding(Former newWinding, NotificationChain msgs) {
		Former oldWinding = winding;
		winding = newWinding;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.INDUCTOR_ELEMENT__WINDING, oldWinding, newWinding);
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
	public void setWinding(Former newWinding) {
		if (newWinding != winding) {
			NotificationChain msgs = null;
			if (winding != null)
				msgs = ((InternalEObject)winding).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.INDUCTOR_ELEMENT__WINDING, null, msgs);
			if (newWinding != null)
				msgs = ((InternalEObject)newWinding).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.INDUCTOR_ELEMENT__WINDING, null, msgs);
			msgs = basicSetWinding(newWinding, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.INDUCTOR_ELEMENT__WINDING, newWinding, newWinding));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.INDUCTOR_ELEMENT__WINDING:
				return basicSetWinding(null, msgs);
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
			case DesignPackage.INDUCTOR_ELEMENT__INDUCTANCE:
				return getInductance();
			case DesignPackage.INDUCTOR_ELEMENT__STRAY_CAPACITANCE:
				return getStrayCapacitance();
			case DesignPackage.INDUCTOR_ELEMENT__WINDING:
				return getWinding();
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
			case DesignPackage.INDUCTOR_ELEMENT__INDUCTANCE:
				setInductance((Double)newValue);
				return;
			case DesignPackage.INDUCTOR_ELEMENT__STRAY_CAPACITANCE:
				setStrayCapacitance((Double)newValue);
				return;
			case DesignPackage.INDUCTOR_ELEMENT__WINDING:
				setWinding((Former)newValue);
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
			case DesignPackage.INDUCTOR_ELEMENT__INDUCTANCE:
				setInductance(INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.INDUCTOR_ELEMENT__STRAY_CAPACITANCE:
				setStrayCapacitance(STRAY_CAPACITANCE_EDEFAULT);
				return;
			case DesignPackage.INDUCTOR_ELEMENT__WINDING:
				setWinding((Former)null);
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
			case DesignPackage.INDUCTOR_ELEMENT__INDUCTANCE:
				return inductance != INDUCTANCE_EDEFAULT;
			case DesignPackage.INDUCTOR_ELEMENT__STRAY_CAPACITANCE:
				return strayCapacitance != STRAY_CAPACITANCE_EDEFAULT;
			case DesignPackage.INDUCTOR_ELEMENT__WINDING:
				return winding != null;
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
		result.append(", strayCapacitance: ");
		result.append(strayCapacitance);
		result.append(')');
		return result.toString();
	}

} //InductorElementImpl
