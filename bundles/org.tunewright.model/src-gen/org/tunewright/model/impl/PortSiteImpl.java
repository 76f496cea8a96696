/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.PortSite;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Port Site</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.PortSiteImpl#getPort <em>Port</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PortSiteImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PortSiteImpl#isLinked <em>Linked</em>}</li>
 *   <li>{@link org.tunewright.model.impl.PortSiteImpl#isDecided <em>Decided</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PortSiteImpl extends MinimalEObjectImpl.Container implements PortSite {
	/**
	 * The default value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected static final int PORT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected int port = PORT_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #isLinked() <em>Linked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLinked()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LINKED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLinked() <em>Linked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLinked()
	 * @generated
	 * @ordered
	 */
	protected boolean linked = LINKED_EDEFAULT;

	/**
	 * The default value of the '{@link #isDecided() <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDecided()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DECIDED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isDecided() <em>Decided</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDecided()
	 * @generated
	 * @ordered
	 */
	protected boolean decided = DECIDED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PortSiteImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.PORT_SITE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPort() {
		return port;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPort(int newPort) {
		int oldPort = port;
		port = newPort;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PORT_SITE__PORT, oldPort, port));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PORT_SITE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLinked() {
		return linked;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLinked(boolean newLinked) {
		boolean oldLinked = linked;
		linked = newLinked;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PORT_SITE__LINKED, oldLinked, linked));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDecided() {
		return decided;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecided(boolean newDecided) {
		boolean oldDecided = decided;
		decided = newDecided;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PORT_SITE__DECIDED, oldDecided, decided));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.PORT_SITE__PORT:
				return getPort();
			case DesignPackage.PORT_SITE__NAME:
				return getName();
			case DesignPackage.PORT_SITE__LINKED:
				return isLinked();
			case DesignPackage.PORT_SITE__DECIDED:
				return isDecided();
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
			case DesignPackage.PORT_SITE__PORT:
				setPort((Integer)newValue);
				return;
			case DesignPackage.PORT_SITE__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.PORT_SITE__LINKED:
				setLinked((Boolean)newValue);
				return;
			case DesignPackage.PORT_SITE__DECIDED:
				setDecided((Boolean)newValue);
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
			case DesignPackage.PORT_SITE__PORT:
				setPort(PORT_EDEFAULT);
				return;
			case DesignPackage.PORT_SITE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.PORT_SITE__LINKED:
				setLinked(LINKED_EDEFAULT);
				return;
			case DesignPackage.PORT_SITE__DECIDED:
				setDecided(DECIDED_EDEFAULT);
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
			case DesignPackage.PORT_SITE__PORT:
				return port != PORT_EDEFAULT;
			case DesignPackage.PORT_SITE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.PORT_SITE__LINKED:
				return linked != LINKED_EDEFAULT;
			case DesignPackage.PORT_SITE__DECIDED:
				return decided != DECIDED_EDEFAULT;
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
		result.append(" (port: ");
		result.append(port);
		result.append(", name: ");
		result.append(name);
		result.append(", linked: ");
		result.append(linked);
		result.append(", decided: ");
		result.append(decided);
		result.append(')');
		return result.toString();
	}

} //PortSiteImpl
