/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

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
		result.append(')');
		return result.toString();
	}

} //LayoutFileImpl
