/**
 */
package org.tunewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.DeviceSetting;
import org.tunewright.model.Sampled;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Device Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.DeviceElementImpl#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DeviceElementImpl#getType <em>Type</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DeviceElementImpl#getCounts <em>Counts</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DeviceElementImpl#isTurned <em>Turned</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DeviceElementImpl#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DeviceElementImpl extends ElementImpl implements DeviceElement {
	/**
	 * The default value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected static final SampleTable SAMPLES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected SampleTable samples = SAMPLES_EDEFAULT;

	/**
	 * The default value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected static final String TYPE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected String type = TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCounts() <em>Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCounts()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNTS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getCounts() <em>Counts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCounts()
	 * @generated
	 * @ordered
	 */
	protected int counts = COUNTS_EDEFAULT;

	/**
	 * The default value of the '{@link #isTurned() <em>Turned</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTurned()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TURNED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTurned() <em>Turned</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTurned()
	 * @generated
	 * @ordered
	 */
	protected boolean turned = TURNED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected EList<DeviceSetting> values;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DeviceElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DEVICE_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SampleTable getSamples() {
		return samples;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSamples(SampleTable newSamples) {
		SampleTable oldSamples = samples;
		samples = newSamples;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DEVICE_ELEMENT__SAMPLES, oldSamples, samples));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getType() {
		return type;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setType(String newType) {
		String oldType = type;
		type = newType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DEVICE_ELEMENT__TYPE, oldType, type));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCounts() {
		return counts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCounts(int newCounts) {
		int oldCounts = counts;
		counts = newCounts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DEVICE_ELEMENT__COUNTS, oldCounts, counts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTurned() {
		return turned;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTurned(boolean newTurned) {
		boolean oldTurned = turned;
		turned = newTurned;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DEVICE_ELEMENT__TURNED, oldTurned, turned));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DeviceSetting> getValues() {
		if (values == null) {
			values = new EObjectContainmentEList<DeviceSetting>(DeviceSetting.class, this, DesignPackage.DEVICE_ELEMENT__VALUES);
		}
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.DEVICE_ELEMENT__VALUES:
				return ((InternalEList<?>)getValues()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.DEVICE_ELEMENT__SAMPLES:
				return getSamples();
			case DesignPackage.DEVICE_ELEMENT__TYPE:
				return getType();
			case DesignPackage.DEVICE_ELEMENT__COUNTS:
				return getCounts();
			case DesignPackage.DEVICE_ELEMENT__TURNED:
				return isTurned();
			case DesignPackage.DEVICE_ELEMENT__VALUES:
				return getValues();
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
			case DesignPackage.DEVICE_ELEMENT__SAMPLES:
				setSamples((SampleTable)newValue);
				return;
			case DesignPackage.DEVICE_ELEMENT__TYPE:
				setType((String)newValue);
				return;
			case DesignPackage.DEVICE_ELEMENT__COUNTS:
				setCounts((Integer)newValue);
				return;
			case DesignPackage.DEVICE_ELEMENT__TURNED:
				setTurned((Boolean)newValue);
				return;
			case DesignPackage.DEVICE_ELEMENT__VALUES:
				getValues().clear();
				getValues().addAll((Collection<? extends DeviceSetting>)newValue);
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
			case DesignPackage.DEVICE_ELEMENT__SAMPLES:
				setSamples(SAMPLES_EDEFAULT);
				return;
			case DesignPackage.DEVICE_ELEMENT__TYPE:
				setType(TYPE_EDEFAULT);
				return;
			case DesignPackage.DEVICE_ELEMENT__COUNTS:
				setCounts(COUNTS_EDEFAULT);
				return;
			case DesignPackage.DEVICE_ELEMENT__TURNED:
				setTurned(TURNED_EDEFAULT);
				return;
			case DesignPackage.DEVICE_ELEMENT__VALUES:
				getValues().clear();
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
			case DesignPackage.DEVICE_ELEMENT__SAMPLES:
				return SAMPLES_EDEFAULT == null ? samples != null : !SAMPLES_EDEFAULT.equals(samples);
			case DesignPackage.DEVICE_ELEMENT__TYPE:
				return TYPE_EDEFAULT == null ? type != null : !TYPE_EDEFAULT.equals(type);
			case DesignPackage.DEVICE_ELEMENT__COUNTS:
				return counts != COUNTS_EDEFAULT;
			case DesignPackage.DEVICE_ELEMENT__TURNED:
				return turned != TURNED_EDEFAULT;
			case DesignPackage.DEVICE_ELEMENT__VALUES:
				return values != null && !values.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Sampled.class) {
			switch (derivedFeatureID) {
				case DesignPackage.DEVICE_ELEMENT__SAMPLES: return DesignPackage.SAMPLED__SAMPLES;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Sampled.class) {
			switch (baseFeatureID) {
				case DesignPackage.SAMPLED__SAMPLES: return DesignPackage.DEVICE_ELEMENT__SAMPLES;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (samples: ");
		result.append(samples);
		result.append(", type: ");
		result.append(type);
		result.append(", counts: ");
		result.append(counts);
		result.append(", turned: ");
		result.append(turned);
		result.append(')');
		return result.toString();
	}

} //DeviceElementImpl
