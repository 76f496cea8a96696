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

import org.tunewright.model.Antenna;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.DesignPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Built Antenna</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.BuiltAntennaImpl#getBuilds <em>Builds</em>}</li>
 *   <li>{@link org.tunewright.model.impl.BuiltAntennaImpl#getFormer <em>Former</em>}</li>
 *   <li>{@link org.tunewright.model.impl.BuiltAntennaImpl#getPresent <em>Present</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BuiltAntennaImpl extends AntennaImpl implements BuiltAntenna {
	/**
	 * The cached value of the '{@link #getBuilds() <em>Builds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBuilds()
	 * @generated
	 * @ordered
	 */
	protected EList<Build> builds;

	/**
	 * The cached value of the '{@link #getFormer() <em>Former</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormer()
	 * @generated
	 * @ordered
	 */
	protected Antenna former;

	/**
	 * The cached value of the '{@link #getPresent() <em>Present</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPresent()
	 * @generated
	 * @ordered
	 */
	protected Build present;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BuiltAntennaImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.BUILT_ANTENNA;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Build> getBuilds() {
		if (builds == null) {
			builds = new EObjectContainmentEList<Build>(Build.class, this, DesignPackage.BUILT_ANTENNA__BUILDS);
		}
		return builds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Antenna getFormer() {
		return former;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFormer(Antenna newFormer, NotificationChain msgs) {
		Antenna oldFormer = former;
		former = newFormer;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.BUILT_ANTENNA__FORMER, oldFormer, newFormer);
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
	public void setFormer(Antenna newFormer) {
		if (newFormer != former) {
			NotificationChain msgs = null;
			if (former != null)
				msgs = ((InternalEObject)former).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.BUILT_ANTENNA__FORMER, null, msgs);
			if (newFormer != null)
				msgs = ((InternalEObject)newFormer).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.BUILT_ANTENNA__FORMER, null, msgs);
			msgs = basicSetFormer(newFormer, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.BUILT_ANTENNA__FORMER, newFormer, newFormer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Build getPresent() {
		return present;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPresent(Build newPresent, NotificationChain msgs) {
		Build oldPresent = present;
		present = newPresent;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.BUILT_ANTENNA__PRESENT, oldPresent, newPresent);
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
	public void setPresent(Build newPresent) {
		if (newPresent != present) {
			NotificationChain msgs = null;
			if (present != null)
				msgs = ((InternalEObject)present).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.BUILT_ANTENNA__PRESENT, null, msgs);
			if (newPresent != null)
				msgs = ((InternalEObject)newPresent).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.BUILT_ANTENNA__PRESENT, null, msgs);
			msgs = basicSetPresent(newPresent, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.BUILT_ANTENNA__PRESENT, newPresent, newPresent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.BUILT_ANTENNA__BUILDS:
				return ((InternalEList<?>)getBuilds()).basicRemove(otherEnd, msgs);
			case DesignPackage.BUILT_ANTENNA__FORMER:
				return basicSetFormer(null, msgs);
			case DesignPackage.BUILT_ANTENNA__PRESENT:
				return basicSetPresent(null, msgs);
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
			case DesignPackage.BUILT_ANTENNA__BUILDS:
				return getBuilds();
			case DesignPackage.BUILT_ANTENNA__FORMER:
				return getFormer();
			case DesignPackage.BUILT_ANTENNA__PRESENT:
				return getPresent();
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
			case DesignPackage.BUILT_ANTENNA__BUILDS:
				getBuilds().clear();
				getBuilds().addAll((Collection<? extends Build>)newValue);
				return;
			case DesignPackage.BUILT_ANTENNA__FORMER:
				setFormer((Antenna)newValue);
				return;
			case DesignPackage.BUILT_ANTENNA__PRESENT:
				setPresent((Build)newValue);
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
			case DesignPackage.BUILT_ANTENNA__BUILDS:
				getBuilds().clear();
				return;
			case DesignPackage.BUILT_ANTENNA__FORMER:
				setFormer((Antenna)null);
				return;
			case DesignPackage.BUILT_ANTENNA__PRESENT:
				setPresent((Build)null);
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
			case DesignPackage.BUILT_ANTENNA__BUILDS:
				return builds != null && !builds.isEmpty();
			case DesignPackage.BUILT_ANTENNA__FORMER:
				return former != null;
			case DesignPackage.BUILT_ANTENNA__PRESENT:
				return present != null;
		}
		return super.eIsSet(featureID);
	}

} //BuiltAntennaImpl
