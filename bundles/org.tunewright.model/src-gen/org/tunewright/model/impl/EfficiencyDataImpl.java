/**
 */
package org.tunewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.EfficiencyData;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Efficiency Data</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.EfficiencyDataImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.impl.EfficiencyDataImpl#getFrequencies <em>Frequencies</em>}</li>
 *   <li>{@link org.tunewright.model.impl.EfficiencyDataImpl#getFractions <em>Fractions</em>}</li>
 *   <li>{@link org.tunewright.model.impl.EfficiencyDataImpl#getColumn <em>Column</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EfficiencyDataImpl extends MinimalEObjectImpl.Container implements EfficiencyData {
	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFrequencies() <em>Frequencies</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencies()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> frequencies;

	/**
	 * The cached value of the '{@link #getFractions() <em>Fractions</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFractions()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> fractions;

	/**
	 * The default value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected static final int COLUMN_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected int column = COLUMN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EfficiencyDataImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.EFFICIENCY_DATA;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.EFFICIENCY_DATA__FILE, oldFile, file));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getFrequencies() {
		if (frequencies == null) {
			frequencies = new EDataTypeEList<Double>(Double.class, this, DesignPackage.EFFICIENCY_DATA__FREQUENCIES);
		}
		return frequencies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getFractions() {
		if (fractions == null) {
			fractions = new EDataTypeEList<Double>(Double.class, this, DesignPackage.EFFICIENCY_DATA__FRACTIONS);
		}
		return fractions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getColumn() {
		return column;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumn(int newColumn) {
		int oldColumn = column;
		column = newColumn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.EFFICIENCY_DATA__COLUMN, oldColumn, column));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.EFFICIENCY_DATA__FILE:
				return getFile();
			case DesignPackage.EFFICIENCY_DATA__FREQUENCIES:
				return getFrequencies();
			case DesignPackage.EFFICIENCY_DATA__FRACTIONS:
				return getFractions();
			case DesignPackage.EFFICIENCY_DATA__COLUMN:
				return getColumn();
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
			case DesignPackage.EFFICIENCY_DATA__FILE:
				setFile((String)newValue);
				return;
			case DesignPackage.EFFICIENCY_DATA__FREQUENCIES:
				getFrequencies().clear();
				getFrequencies().addAll((Collection<? extends Double>)newValue);
				return;
			case DesignPackage.EFFICIENCY_DATA__FRACTIONS:
				getFractions().clear();
				getFractions().addAll((Collection<? extends Double>)newValue);
				return;
			case DesignPackage.EFFICIENCY_DATA__COLUMN:
				setColumn((Integer)newValue);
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
			case DesignPackage.EFFICIENCY_DATA__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case DesignPackage.EFFICIENCY_DATA__FREQUENCIES:
				getFrequencies().clear();
				return;
			case DesignPackage.EFFICIENCY_DATA__FRACTIONS:
				getFractions().clear();
				return;
			case DesignPackage.EFFICIENCY_DATA__COLUMN:
				setColumn(COLUMN_EDEFAULT);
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
			case DesignPackage.EFFICIENCY_DATA__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case DesignPackage.EFFICIENCY_DATA__FREQUENCIES:
				return frequencies != null && !frequencies.isEmpty();
			case DesignPackage.EFFICIENCY_DATA__FRACTIONS:
				return fractions != null && !fractions.isEmpty();
			case DesignPackage.EFFICIENCY_DATA__COLUMN:
				return column != COLUMN_EDEFAULT;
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
		result.append(" (file: ");
		result.append(file);
		result.append(", frequencies: ");
		result.append(frequencies);
		result.append(", fractions: ");
		result.append(fractions);
		result.append(", column: ");
		result.append(column);
		result.append(')');
		return result.toString();
	}

} //EfficiencyDataImpl
