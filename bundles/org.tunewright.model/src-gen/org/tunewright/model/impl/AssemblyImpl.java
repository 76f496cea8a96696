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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.tunewright.model.Assembly;
import org.tunewright.model.BoardPath;
import org.tunewright.model.CrossSection;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.PortSite;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Assembly</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getPaths <em>Paths</em>}</li>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getSites <em>Sites</em>}</li>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getLoadPort <em>Load Port</em>}</li>
 *   <li>{@link org.tunewright.model.impl.AssemblyImpl#getPortInductance <em>Port Inductance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AssemblyImpl extends MinimalEObjectImpl.Container implements Assembly {
	/**
	 * The cached value of the '{@link #getPcb() <em>Pcb</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPcb()
	 * @generated
	 * @ordered
	 */
	protected CrossSection pcb;

	/**
	 * The cached value of the '{@link #getPaths() <em>Paths</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaths()
	 * @generated
	 * @ordered
	 */
	protected EList<BoardPath> paths;

	/**
	 * The cached value of the '{@link #getLayout() <em>Layout</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayout()
	 * @generated
	 * @ordered
	 */
	protected LayoutFile layout;

	/**
	 * The cached value of the '{@link #getSites() <em>Sites</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSites()
	 * @generated
	 * @ordered
	 */
	protected EList<PortSite> sites;

	/**
	 * The default value of the '{@link #getLoadPort() <em>Load Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadPort()
	 * @generated
	 * @ordered
	 */
	protected static final int LOAD_PORT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getLoadPort() <em>Load Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadPort()
	 * @generated
	 * @ordered
	 */
	protected int loadPort = LOAD_PORT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPortInductance() <em>Port Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortInductance()
	 * @generated
	 * @ordered
	 */
	protected static final double PORT_INDUCTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPortInductance() <em>Port Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortInductance()
	 * @generated
	 * @ordered
	 */
	protected double portInductance = PORT_INDUCTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AssemblyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.ASSEMBLY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CrossSection getPcb() {
		return pcb;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPcb(CrossSection newPcb, NotificationChain msgs) {
		CrossSection oldPcb = pcb;
		pcb = newPcb;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__PCB, oldPcb, newPcb);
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
	public void setPcb(CrossSection newPcb) {
		if (newPcb != pcb) {
			NotificationChain msgs = null;
			if (pcb != null)
				msgs = ((InternalEObject)pcb).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.ASSEMBLY__PCB, null, msgs);
			if (newPcb != null)
				msgs = ((InternalEObject)newPcb).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.ASSEMBLY__PCB, null, msgs);
			msgs = basicSetPcb(newPcb, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__PCB, newPcb, newPcb));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BoardPath> getPaths() {
		if (paths == null) {
			paths = new EObjectContainmentEList<BoardPath>(BoardPath.class, this, DesignPackage.ASSEMBLY__PATHS);
		}
		return paths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LayoutFile getLayout() {
		return layout;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLayout(LayoutFile newLayout, NotificationChain msgs) {
		LayoutFile oldLayout = layout;
		layout = newLayout;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__LAYOUT, oldLayout, newLayout);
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
	public void setLayout(LayoutFile newLayout) {
		if (newLayout != layout) {
			NotificationChain msgs = null;
			if (layout != null)
				msgs = ((InternalEObject)layout).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.ASSEMBLY__LAYOUT, null, msgs);
			if (newLayout != null)
				msgs = ((InternalEObject)newLayout).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.ASSEMBLY__LAYOUT, null, msgs);
			msgs = basicSetLayout(newLayout, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__LAYOUT, newLayout, newLayout));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PortSite> getSites() {
		if (sites == null) {
			sites = new EObjectContainmentEList<PortSite>(PortSite.class, this, DesignPackage.ASSEMBLY__SITES);
		}
		return sites;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getLoadPort() {
		return loadPort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadPort(int newLoadPort) {
		int oldLoadPort = loadPort;
		loadPort = newLoadPort;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__LOAD_PORT, oldLoadPort, loadPort));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPortInductance() {
		return portInductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPortInductance(double newPortInductance) {
		double oldPortInductance = portInductance;
		portInductance = newPortInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ASSEMBLY__PORT_INDUCTANCE, oldPortInductance, portInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.ASSEMBLY__PCB:
				return basicSetPcb(null, msgs);
			case DesignPackage.ASSEMBLY__PATHS:
				return ((InternalEList<?>)getPaths()).basicRemove(otherEnd, msgs);
			case DesignPackage.ASSEMBLY__LAYOUT:
				return basicSetLayout(null, msgs);
			case DesignPackage.ASSEMBLY__SITES:
				return ((InternalEList<?>)getSites()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.ASSEMBLY__PCB:
				return getPcb();
			case DesignPackage.ASSEMBLY__PATHS:
				return getPaths();
			case DesignPackage.ASSEMBLY__LAYOUT:
				return getLayout();
			case DesignPackage.ASSEMBLY__SITES:
				return getSites();
			case DesignPackage.ASSEMBLY__LOAD_PORT:
				return getLoadPort();
			case DesignPackage.ASSEMBLY__PORT_INDUCTANCE:
				return getPortInductance();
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
			case DesignPackage.ASSEMBLY__PCB:
				setPcb((CrossSection)newValue);
				return;
			case DesignPackage.ASSEMBLY__PATHS:
				getPaths().clear();
				getPaths().addAll((Collection<? extends BoardPath>)newValue);
				return;
			case DesignPackage.ASSEMBLY__LAYOUT:
				setLayout((LayoutFile)newValue);
				return;
			case DesignPackage.ASSEMBLY__SITES:
				getSites().clear();
				getSites().addAll((Collection<? extends PortSite>)newValue);
				return;
			case DesignPackage.ASSEMBLY__LOAD_PORT:
				setLoadPort((Integer)newValue);
				return;
			case DesignPackage.ASSEMBLY__PORT_INDUCTANCE:
				setPortInductance((Double)newValue);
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
			case DesignPackage.ASSEMBLY__PCB:
				setPcb((CrossSection)null);
				return;
			case DesignPackage.ASSEMBLY__PATHS:
				getPaths().clear();
				return;
			case DesignPackage.ASSEMBLY__LAYOUT:
				setLayout((LayoutFile)null);
				return;
			case DesignPackage.ASSEMBLY__SITES:
				getSites().clear();
				return;
			case DesignPackage.ASSEMBLY__LOAD_PORT:
				setLoadPort(LOAD_PORT_EDEFAULT);
				return;
			case DesignPackage.ASSEMBLY__PORT_INDUCTANCE:
				setPortInductance(PORT_INDUCTANCE_EDEFAULT);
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
			case DesignPackage.ASSEMBLY__PCB:
				return pcb != null;
			case DesignPackage.ASSEMBLY__PATHS:
				return paths != null && !paths.isEmpty();
			case DesignPackage.ASSEMBLY__LAYOUT:
				return layout != null;
			case DesignPackage.ASSEMBLY__SITES:
				return sites != null && !sites.isEmpty();
			case DesignPackage.ASSEMBLY__LOAD_PORT:
				return loadPort != LOAD_PORT_EDEFAULT;
			case DesignPackage.ASSEMBLY__PORT_INDUCTANCE:
				return portInductance != PORT_INDUCTANCE_EDEFAULT;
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
		result.append(" (loadPort: ");
		result.append(loadPort);
		result.append(", portInductance: ");
		result.append(portInductance);
		result.append(')');
		return result.toString();
	}

} //AssemblyImpl
