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

import org.tunewright.model.BoardItem;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.LayoutFile;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Layout File</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getItems <em>Items</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getChipSize <em>Chip Size</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#getWay <em>Way</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#isEndsAtChip <em>Ends At Chip</em>}</li>
 *   <li>{@link org.tunewright.model.impl.LayoutFileImpl#isSourceIsPin <em>Source Is Pin</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LayoutFileImpl extends MinimalEObjectImpl.Container implements LayoutFile {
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
	 * The default value of the '{@link #getItems() <em>Items</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getItems()
	 * @generated
	 * @ordered
	 */
	protected static final String ITEMS_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getItems() <em>Items</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getItems()
	 * @generated
	 * @ordered
	 */
	protected String items = ITEMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPcb() <em>Pcb</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPcb()
	 * @generated
	 * @ordered
	 */
	protected static final String PCB_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPcb() <em>Pcb</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPcb()
	 * @generated
	 * @ordered
	 */
	protected String pcb = PCB_EDEFAULT;

	/**
	 * The default value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected static final String CHIP_SIZE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getChipSize() <em>Chip Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChipSize()
	 * @generated
	 * @ordered
	 */
	protected String chipSize = CHIP_SIZE_EDEFAULT;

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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__FILE, oldFile, file));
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
	public String getItems() {
		return items;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setItems(String newItems) {
		String oldItems = items;
		items = newItems;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__ITEMS, oldItems, items));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPcb() {
		return pcb;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPcb(String newPcb) {
		String oldPcb = pcb;
		pcb = newPcb;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LAYOUT_FILE__PCB, oldPcb, pcb));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getChipSize() {
		return chipSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChipSize(String newChipSize) {
		String oldChipSize = chipSize;
		chipSize = newChipSize;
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
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.LAYOUT_FILE__WAY:
				return ((InternalEList<?>)getWay()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.LAYOUT_FILE__FILE:
				return getFile();
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				return getAntenna();
			case DesignPackage.LAYOUT_FILE__RADIO:
				return getRadio();
			case DesignPackage.LAYOUT_FILE__ITEMS:
				return getItems();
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
			case DesignPackage.LAYOUT_FILE__FILE:
				setFile((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				setAntenna((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__RADIO:
				setRadio((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__ITEMS:
				setItems((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__PCB:
				setPcb((String)newValue);
				return;
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				setChipSize((String)newValue);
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
			case DesignPackage.LAYOUT_FILE__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				setAntenna(ANTENNA_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__RADIO:
				setRadio(RADIO_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__ITEMS:
				setItems(ITEMS_EDEFAULT);
				return;
			case DesignPackage.LAYOUT_FILE__PCB:
				setPcb(PCB_EDEFAULT);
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
			case DesignPackage.LAYOUT_FILE__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case DesignPackage.LAYOUT_FILE__ANTENNA:
				return ANTENNA_EDEFAULT == null ? antenna != null : !ANTENNA_EDEFAULT.equals(antenna);
			case DesignPackage.LAYOUT_FILE__RADIO:
				return RADIO_EDEFAULT == null ? radio != null : !RADIO_EDEFAULT.equals(radio);
			case DesignPackage.LAYOUT_FILE__ITEMS:
				return ITEMS_EDEFAULT == null ? items != null : !ITEMS_EDEFAULT.equals(items);
			case DesignPackage.LAYOUT_FILE__PCB:
				return PCB_EDEFAULT == null ? pcb != null : !PCB_EDEFAULT.equals(pcb);
			case DesignPackage.LAYOUT_FILE__CHIP_SIZE:
				return CHIP_SIZE_EDEFAULT == null ? chipSize != null : !CHIP_SIZE_EDEFAULT.equals(chipSize);
			case DesignPackage.LAYOUT_FILE__WAY:
				return way != null && !way.isEmpty();
			case DesignPackage.LAYOUT_FILE__ENDS_AT_CHIP:
				return endsAtChip != ENDS_AT_CHIP_EDEFAULT;
			case DesignPackage.LAYOUT_FILE__SOURCE_IS_PIN:
				return sourceIsPin != SOURCE_IS_PIN_EDEFAULT;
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
		result.append(", antenna: ");
		result.append(antenna);
		result.append(", radio: ");
		result.append(radio);
		result.append(", items: ");
		result.append(items);
		result.append(", pcb: ");
		result.append(pcb);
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
