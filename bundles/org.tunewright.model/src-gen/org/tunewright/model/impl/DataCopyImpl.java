/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.DataCopy;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Sampled;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Data Copy</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.DataCopyImpl#getOf <em>Of</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DataCopyImpl#isScattering <em>Scattering</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DataCopyImpl#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DataCopyImpl extends MinimalEObjectImpl.Container implements DataCopy {
	/**
	 * The cached value of the '{@link #getOf() <em>Of</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOf()
	 * @generated
	 * @ordered
	 */
	protected Sampled of;

	/**
	 * The default value of the '{@link #isScattering() <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isScattering()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SCATTERING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isScattering() <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isScattering()
	 * @generated
	 * @ordered
	 */
	protected boolean scattering = SCATTERING_EDEFAULT;

	/**
	 * The default value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected static final SampleTable TABLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected SampleTable table = TABLE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DataCopyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DATA_COPY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sampled getOf() {
		return of;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOf(Sampled newOf) {
		Sampled oldOf = of;
		of = newOf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DATA_COPY__OF, oldOf, of));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isScattering() {
		return scattering;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScattering(boolean newScattering) {
		boolean oldScattering = scattering;
		scattering = newScattering;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DATA_COPY__SCATTERING, oldScattering, scattering));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SampleTable getTable() {
		return table;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTable(SampleTable newTable) {
		SampleTable oldTable = table;
		table = newTable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DATA_COPY__TABLE, oldTable, table));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DATA_COPY__OF:
				return getOf();
			case DesignPackage.DATA_COPY__SCATTERING:
				return isScattering();
			case DesignPackage.DATA_COPY__TABLE:
				return getTable();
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
			case DesignPackage.DATA_COPY__OF:
				setOf((Sampled)newValue);
				return;
			case DesignPackage.DATA_COPY__SCATTERING:
				setScattering((Boolean)newValue);
				return;
			case DesignPackage.DATA_COPY__TABLE:
				setTable((SampleTable)newValue);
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
			case DesignPackage.DATA_COPY__OF:
				setOf((Sampled)null);
				return;
			case DesignPackage.DATA_COPY__SCATTERING:
				setScattering(SCATTERING_EDEFAULT);
				return;
			case DesignPackage.DATA_COPY__TABLE:
				setTable(TABLE_EDEFAULT);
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
			case DesignPackage.DATA_COPY__OF:
				return of != null;
			case DesignPackage.DATA_COPY__SCATTERING:
				return scattering != SCATTERING_EDEFAULT;
			case DesignPackage.DATA_COPY__TABLE:
				return TABLE_EDEFAULT == null ? table != null : !TABLE_EDEFAULT.equals(table);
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
		result.append(" (scattering: ");
		result.append(scattering);
		result.append(", table: ");
		result.append(table);
		result.append(')');
		return result.toString();
	}

} //DataCopyImpl
