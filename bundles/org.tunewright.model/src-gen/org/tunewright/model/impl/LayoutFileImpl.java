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

import org.tunewright.model.BoardItem;
import org.tunewright.model.CrossSection;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.DrawnBias;
import org.tunewright.model.FootprintSize;
import org.tunewright.model.LayoutFile;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Layout File</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getChipSize <em>Chip Size</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getWay <em>Way</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#isEndsAtChip <em>Ends At Chip</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#isSourceIsPin <em>Source Is Pin</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getBiases <em>Biases</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LayoutFileImpl extends LinkedImpl implements LayoutFile {
	/**
	 * The default value of the '{@link #getAntenna() <em>Antenna</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntenna()
	 * @generated
	 * @ordered
	 */
	protected static final String ANTENNA_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getAntenna() <em>Antenna</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntenna()
	 * @generated
	 * @ordered
	 */
	protected String antenna = ANTENNA_EDEFAULT;

	/**
	 * The default value of the '{@link #getRadio() <em>Radio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadio()
	 * @generated
	 * @ordered
	 */
	protected static final String RADIO_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getRadio() <em>Radio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadio()
	 * @generated
	 * @ordered
	 */
	protected String radio = RADIO_EDEFAULT;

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
	 * The default value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected static final FootprintSize CHIP_SIZE_EDEFAULT = FootprintSize.UNKNOWN;

	/**
	 * The cached value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected FootprintSize chipSize = CHIP_SIZE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWay() <em>Way</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWay()
	 * @generated
	 * @ordered
	 */
	protected EList<BoardItem> way;

	/**
	 * The default value of the '{@link #isEndsAtChip() <em>Ends At Chip</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEndsAtChip()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ENDS_AT_CHIP_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isEndsAtChip() <em>Ends At Chip</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEndsAtChip()
	 * @generated
	 * @ordered
	 */
	protected boolean endsAtChip = ENDS_AT_CHIP_EDEFAULT;

	/**
	 * The default value of the '{@link #isSourceIsPin() <em>Source Is Pin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSourceIsPin()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SOURCE_IS_PIN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSourceIsPin() <em>Source Is Pin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSourceIsPin()
	 * @generated
	 * @ordered
	 */
	protected boolean sourceIsPin = SOURCE_IS_PIN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getBiases() <em>Biases</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiases()
	 * @generated
	 * @ordered
	 */
	protected EList<DrawnBias> biases;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LayoutFileImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.LAYOUT_FILE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAntenna() {
		return antenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAntenna(String newAntenna) {
		String oldAntenna = antenna;
		antenna = newAntenna;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__ANTENNA, oldAntenna, antenna));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRadio() {
		return radio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadio(String newRadio) {
		String oldRadio = radio;
		radio = newRadio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__RADIO, oldRadio, radio));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__PCB, oldPcb, newPcb);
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
				msgs = ((InternalEObject)pcb).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.LAYOUT_FILE__PCB, null, msgs);
			if (newPcb != null)
				msgs = ((InternalEObject)newPcb).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.LAYOUT_FILE__PCB, null, msgs);
			msgs = basicSetPcb(newPcb, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__PCB, newPcb, newPcb));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FootprintSize getChipSize() {
		return chipSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChipSize(FootprintSize newChipSize) {
		FootprintSize oldChipSize = chipSize;
		chipSize = newChipSize == null ? CHIP_SIZE_EDEFAULT : newChipSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__CHIP_SIZE, oldChipSize, chipSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BoardItem> getWay() {
		if (way == null) {
			way = new EObjectContainmentEList<BoardItem>(BoardItem.class, this, DesignPackage.LAYOUT_FILE__WAY);
		}
		return way;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEndsAtChip() {
		return endsAtChip;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEndsAtChip(boolean newEndsAtChip) {
		boolean oldEndsAtChip = endsAtChip;
		endsAtChip = newEndsAtChip;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP, oldEndsAtChip, endsAtChip));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSourceIsPin() {
		return sourceIsPin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceIsPin(boolean newSourceIsPin) {
		boolean oldSourceIsPin = sourceIsPin;
		sourceIsPin = newSourceIsPin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN, oldSourceIsPin, sourceIsPin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DrawnBias> getBiases() {
		if (biases == null) {
			biases = new EObjectContainmentEList<DrawnBias>(DrawnBias.class, this, DesignPackage.LAYOUT_FILE__BIASES);
		}
		return biases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.LAYOUT_FILE__PCB:
				return basicSetPcb(null, msgs);
			case DesignPackage.LAYOUT_FILE__WAY:
				return ((InternalEList<?>)getWay()).basicRemove(otherEnd, msgs);
			case DesignPackage.LAYOUT_FILE__BIASES:
				return ((InternalEList<?>)getBiases()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				return getAntenna();
			case DesignPackage.LAYOUT_FILE__RADIO:
				return getRadio();
			case DesignPackage.LAYOUT_FILE__PCB:
				return getPcb();
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				return getChipSize();
			case DesignPackage.LAYOUT_FILE__WAY:
				return getWay();
			case DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP:
				return isEndsAtChip();
			case DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN:
				return isSourceIsPin();
			case DesignPackage.LAYOUT_FILE__BIASES:
				return getBiases();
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
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				setAntenna((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__RADIO:
				setRadio((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__PCB:
				setPcb((CrossSection)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				setChipSize((FootprintSize)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__WAY:
				getWay().clear();
				getWay().addAll((Collection<? extends BoardItem>)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP:
				setEndsAtChip((Boolean)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN:
				setSourceIsPin((Boolean)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__BIASES:
				getBiases().clear();
				getBiases().addAll((Collection<? extends DrawnBias>)newValue);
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
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				setAntenna(ANTENNA_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__RADIO:
				setRadio(RADIO_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__PCB:
				setPcb((CrossSection)null);
				return;
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				setChipSize(CHIP_SIZE_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__WAY:
				getWay().clear();
				return;
			case DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP:
				setEndsAtChip(ENDS_AT_CHIP_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN:
				setSourceIsPin(SOURCE_IS_PIN_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__BIASES:
				getBiases().clear();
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
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				return ANTENNA_EDEFAULT == null ? antenna != null : !ANTENNA_EDEFAULT.equals(antenna);
			case DesignPackage.LAYOUT_FILE__RADIO:
				return RADIO_EDEFAULT == null ? radio != null : !RADIO_EDEFAULT.equals(radio);
			case DesignPackage.LAYOUT_FILE__PCB:
				return pcb != null;
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				return chipSize != CHIP_SIZE_EDEFAULT;
			case DesignPackage.LAYOUT_FILE__WAY:
				return way != null && !way.isEmpty();
			case DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP:
				return endsAtChip != ENDS_AT_CHIP_EDEFAULT;
			case DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN:
				return sourceIsPin != SOURCE_IS_PIN_EDEFAULT;
			case DesignPackage.LAYOUT_FILE__BIASES:
				return biases != null && !biases.isEmpty();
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
		result.append(" (antenna: ");
		result.append(antenna);
		result.append(", radio: ");
		result.append(radio);
		result.append(", chipSize: ");
		result.append(chipSize);
		result.append(", endsAtChip: ");
		result.append(endsAtChip);
		result.append(", sourceIsPin: ");
		result.append(sourceIsPin);
		result.append(')');
		return result.toString();
	}

} //LayoutFileImpl
