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

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.tunewright.model.ColumnKind;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.FrequencyUnit;
import org.tunewright.model.Linked;
import org.tunewright.model.Sampled;
import org.tunewright.model.SweepAntenna;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sweep Antenna</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getPort <em>Port</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getFrequencyUnit <em>Frequency Unit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getScattering <em>Scattering</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#isRestoreSign <em>Restore Sign</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#isReferenceGiven <em>Reference Given</em>}</li>
 *   <li>{@link org.tunewright.model.impl.SweepAntennaImpl#getLoad <em>Load</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SweepAntennaImpl extends AntennaImpl implements SweepAntenna {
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
	 * The default value of the '{@link #getPort() <em>Port</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPort()
	 * @generated
	 * @ordered
	 */
	protected static final int PORT_EDEFAULT = 1;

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
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected EList<ColumnKind> columns;

	/**
	 * The default value of the '{@link #getFrequencyUnit() <em>Frequency Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyUnit()
	 * @generated
	 * @ordered
	 */
	protected static final FrequencyUnit FREQUENCY_UNIT_EDEFAULT = FrequencyUnit.AS_STATED;

	/**
	 * The cached value of the '{@link #getFrequencyUnit() <em>Frequency Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyUnit()
	 * @generated
	 * @ordered
	 */
	protected FrequencyUnit frequencyUnit = FREQUENCY_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected static final double REFERENCE_EDEFAULT = 50.0;

	/**
	 * The cached value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected double reference = REFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getScattering() <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScattering()
	 * @generated
	 * @ordered
	 */
	protected static final SampleTable SCATTERING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getScattering() <em>Scattering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScattering()
	 * @generated
	 * @ordered
	 */
	protected SampleTable scattering = SCATTERING_EDEFAULT;

	/**
	 * The default value of the '{@link #isRestoreSign() <em>Restore Sign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRestoreSign()
	 * @generated
	 * @ordered
	 */
	protected static final boolean RESTORE_SIGN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRestoreSign() <em>Restore Sign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRestoreSign()
	 * @generated
	 * @ordered
	 */
	protected boolean restoreSign = RESTORE_SIGN_EDEFAULT;

	/**
	 * The default value of the '{@link #isReferenceGiven() <em>Reference Given</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReferenceGiven()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REFERENCE_GIVEN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isReferenceGiven() <em>Reference Given</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReferenceGiven()
	 * @generated
	 * @ordered
	 */
	protected boolean referenceGiven = REFERENCE_GIVEN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLoad() <em>Load</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoad()
	 * @generated
	 * @ordered
	 */
	protected SweepAntenna load;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SweepAntennaImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.SWEEP_ANTENNA;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__FILE, oldFile, file));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__SAMPLES, oldSamples, samples));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__PORT, oldPort, port));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ColumnKind> getColumns() {
		if (columns == null) {
			columns = new EDataTypeEList<ColumnKind>(ColumnKind.class, this, DesignPackage.SWEEP_ANTENNA__COLUMNS);
		}
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FrequencyUnit getFrequencyUnit() {
		return frequencyUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrequencyUnit(FrequencyUnit newFrequencyUnit) {
		FrequencyUnit oldFrequencyUnit = frequencyUnit;
		frequencyUnit = newFrequencyUnit == null ? FREQUENCY_UNIT_EDEFAULT : newFrequencyUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__FREQUENCY_UNIT, oldFrequencyUnit, frequencyUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReference() {
		return reference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReference(double newReference) {
		double oldReference = reference;
		reference = newReference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__REFERENCE, oldReference, reference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SampleTable getScattering() {
		return scattering;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScattering(SampleTable newScattering) {
		SampleTable oldScattering = scattering;
		scattering = newScattering;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__SCATTERING, oldScattering, scattering));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRestoreSign() {
		return restoreSign;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRestoreSign(boolean newRestoreSign) {
		boolean oldRestoreSign = restoreSign;
		restoreSign = newRestoreSign;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__RESTORE_SIGN, oldRestoreSign, restoreSign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isReferenceGiven() {
		return referenceGiven;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReferenceGiven(boolean newReferenceGiven) {
		boolean oldReferenceGiven = referenceGiven;
		referenceGiven = newReferenceGiven;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__REFERENCE_GIVEN, oldReferenceGiven, referenceGiven));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SweepAntenna getLoad() {
		return load;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLoad(SweepAntenna newLoad, NotificationChain msgs) {
		SweepAntenna oldLoad = load;
		load = newLoad;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__LOAD, oldLoad, newLoad);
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
	public void setLoad(SweepAntenna newLoad) {
		if (newLoad != load) {
			NotificationChain msgs = null;
			if (load != null)
				msgs = ((InternalEObject)load).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.SWEEP_ANTENNA__LOAD, null, msgs);
			if (newLoad != null)
				msgs = ((InternalEObject)newLoad).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.SWEEP_ANTENNA__LOAD, null, msgs);
			msgs = basicSetLoad(newLoad, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SWEEP_ANTENNA__LOAD, newLoad, newLoad));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.SWEEP_ANTENNA__LOAD:
				return basicSetLoad(null, msgs);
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
			case DesignPackage.SWEEP_ANTENNA__FILE:
				return getFile();
			case DesignPackage.SWEEP_ANTENNA__SAMPLES:
				return getSamples();
			case DesignPackage.SWEEP_ANTENNA__PORT:
				return getPort();
			case DesignPackage.SWEEP_ANTENNA__COLUMNS:
				return getColumns();
			case DesignPackage.SWEEP_ANTENNA__FREQUENCY_UNIT:
				return getFrequencyUnit();
			case DesignPackage.SWEEP_ANTENNA__REFERENCE:
				return getReference();
			case DesignPackage.SWEEP_ANTENNA__SCATTERING:
				return getScattering();
			case DesignPackage.SWEEP_ANTENNA__RESTORE_SIGN:
				return isRestoreSign();
			case DesignPackage.SWEEP_ANTENNA__REFERENCE_GIVEN:
				return isReferenceGiven();
			case DesignPackage.SWEEP_ANTENNA__LOAD:
				return getLoad();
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
			case DesignPackage.SWEEP_ANTENNA__FILE:
				setFile((String)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__SAMPLES:
				setSamples((SampleTable)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__PORT:
				setPort((Integer)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__COLUMNS:
				getColumns().clear();
				getColumns().addAll((Collection<? extends ColumnKind>)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__FREQUENCY_UNIT:
				setFrequencyUnit((FrequencyUnit)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE:
				setReference((Double)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__SCATTERING:
				setScattering((SampleTable)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__RESTORE_SIGN:
				setRestoreSign((Boolean)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE_GIVEN:
				setReferenceGiven((Boolean)newValue);
				return;
			case DesignPackage.SWEEP_ANTENNA__LOAD:
				setLoad((SweepAntenna)newValue);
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
			case DesignPackage.SWEEP_ANTENNA__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__SAMPLES:
				setSamples(SAMPLES_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__PORT:
				setPort(PORT_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__COLUMNS:
				getColumns().clear();
				return;
			case DesignPackage.SWEEP_ANTENNA__FREQUENCY_UNIT:
				setFrequencyUnit(FREQUENCY_UNIT_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__SCATTERING:
				setScattering(SCATTERING_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__RESTORE_SIGN:
				setRestoreSign(RESTORE_SIGN_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE_GIVEN:
				setReferenceGiven(REFERENCE_GIVEN_EDEFAULT);
				return;
			case DesignPackage.SWEEP_ANTENNA__LOAD:
				setLoad((SweepAntenna)null);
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
			case DesignPackage.SWEEP_ANTENNA__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case DesignPackage.SWEEP_ANTENNA__SAMPLES:
				return SAMPLES_EDEFAULT == null ? samples != null : !SAMPLES_EDEFAULT.equals(samples);
			case DesignPackage.SWEEP_ANTENNA__PORT:
				return port != PORT_EDEFAULT;
			case DesignPackage.SWEEP_ANTENNA__COLUMNS:
				return columns != null && !columns.isEmpty();
			case DesignPackage.SWEEP_ANTENNA__FREQUENCY_UNIT:
				return frequencyUnit != FREQUENCY_UNIT_EDEFAULT;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE:
				return reference != REFERENCE_EDEFAULT;
			case DesignPackage.SWEEP_ANTENNA__SCATTERING:
				return SCATTERING_EDEFAULT == null ? scattering != null : !SCATTERING_EDEFAULT.equals(scattering);
			case DesignPackage.SWEEP_ANTENNA__RESTORE_SIGN:
				return restoreSign != RESTORE_SIGN_EDEFAULT;
			case DesignPackage.SWEEP_ANTENNA__REFERENCE_GIVEN:
				return referenceGiven != REFERENCE_GIVEN_EDEFAULT;
			case DesignPackage.SWEEP_ANTENNA__LOAD:
				return load != null;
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
		if (baseClass == Linked.class) {
			switch (derivedFeatureID) {
				case DesignPackage.SWEEP_ANTENNA__FILE: return DesignPackage.LINKED__FILE;
				default: return -1;
			}
		}
		if (baseClass == Sampled.class) {
			switch (derivedFeatureID) {
				case DesignPackage.SWEEP_ANTENNA__SAMPLES: return DesignPackage.SAMPLED__SAMPLES;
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
		if (baseClass == Linked.class) {
			switch (baseFeatureID) {
				case DesignPackage.LINKED__FILE: return DesignPackage.SWEEP_ANTENNA__FILE;
				default: return -1;
			}
		}
		if (baseClass == Sampled.class) {
			switch (baseFeatureID) {
				case DesignPackage.SAMPLED__SAMPLES: return DesignPackage.SWEEP_ANTENNA__SAMPLES;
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
		result.append(" (file: ");
		result.append(file);
		result.append(", samples: ");
		result.append(samples);
		result.append(", port: ");
		result.append(port);
		result.append(", columns: ");
		result.append(columns);
		result.append(", frequencyUnit: ");
		result.append(frequencyUnit);
		result.append(", reference: ");
		result.append(reference);
		result.append(", scattering: ");
		result.append(scattering);
		result.append(", restoreSign: ");
		result.append(restoreSign);
		result.append(", referenceGiven: ");
		result.append(referenceGiven);
		result.append(')');
		return result.toString();
	}

} //SweepAntennaImpl
