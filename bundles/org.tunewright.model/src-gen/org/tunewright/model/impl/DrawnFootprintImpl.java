/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.tunewright.model.DesignPackage;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.Wish;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Drawn Footprint</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#isShunt <em>Shunt</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getText <em>Text</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getPartNumber <em>Part Number</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getSize <em>Size</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getVoltageRating <em>Voltage Rating</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#isBehindDevice <em>Behind Device</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DrawnFootprintImpl#getWish <em>Wish</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DrawnFootprintImpl extends BoardItemImpl implements DrawnFootprint {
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
	 * The default value of the '{@link #isShunt() <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShunt()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHUNT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShunt() <em>Shunt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShunt()
	 * @generated
	 * @ordered
	 */
	protected boolean shunt = SHUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final DrawnKind KIND_EDEFAULT = DrawnKind.NOTHING;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected DrawnKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected static final double VALUE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected double value = VALUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getText() <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getText()
	 * @generated
	 * @ordered
	 */
	protected static final String TEXT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getText() <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getText()
	 * @generated
	 * @ordered
	 */
	protected String text = TEXT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPartNumber() <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String PART_NUMBER_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPartNumber() <em>Part Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartNumber()
	 * @generated
	 * @ordered
	 */
	protected String partNumber = PART_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSize() <em>Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSize()
	 * @generated
	 * @ordered
	 */
	protected static final String SIZE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSize() <em>Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSize()
	 * @generated
	 * @ordered
	 */
	protected String size = SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVoltageRating() <em>Voltage Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltageRating()
	 * @generated
	 * @ordered
	 */
	protected static final double VOLTAGE_RATING_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVoltageRating() <em>Voltage Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltageRating()
	 * @generated
	 * @ordered
	 */
	protected double voltageRating = VOLTAGE_RATING_EDEFAULT;

	/**
	 * The default value of the '{@link #isBehindDevice() <em>Behind Device</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBehindDevice()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BEHIND_DEVICE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBehindDevice() <em>Behind Device</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBehindDevice()
	 * @generated
	 * @ordered
	 */
	protected boolean behindDevice = BEHIND_DEVICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWish() <em>Wish</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWish()
	 * @generated
	 * @ordered
	 */
	protected static final Wish WISH_EDEFAULT = Wish.AS_DRAWN;

	/**
	 * The cached value of the '{@link #getWish() <em>Wish</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWish()
	 * @generated
	 * @ordered
	 */
	protected Wish wish = WISH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DrawnFootprintImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DRAWN_FOOTPRINT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShunt() {
		return shunt;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShunt(boolean newShunt) {
		boolean oldShunt = shunt;
		shunt = newShunt;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__SHUNT, oldShunt, shunt));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DrawnKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(DrawnKind newKind) {
		DrawnKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getValue() {
		return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValue(double newValue) {
		double oldValue = value;
		value = newValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__VALUE, oldValue, value));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText() {
		return text;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setText(String newText) {
		String oldText = text;
		text = newText;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__TEXT, oldText, text));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPartNumber() {
		return partNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPartNumber(String newPartNumber) {
		String oldPartNumber = partNumber;
		partNumber = newPartNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__PART_NUMBER, oldPartNumber, partNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSize() {
		return size;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSize(String newSize) {
		String oldSize = size;
		size = newSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__SIZE, oldSize, size));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVoltageRating() {
		return voltageRating;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoltageRating(double newVoltageRating) {
		double oldVoltageRating = voltageRating;
		voltageRating = newVoltageRating;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__VOLTAGE_RATING, oldVoltageRating, voltageRating));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBehindDevice() {
		return behindDevice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBehindDevice(boolean newBehindDevice) {
		boolean oldBehindDevice = behindDevice;
		behindDevice = newBehindDevice;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__BEHIND_DEVICE, oldBehindDevice, behindDevice));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Wish getWish() {
		return wish;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWish(Wish newWish) {
		Wish oldWish = wish;
		wish = newWish == null ? WISH_EDEFAULT : newWish;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DRAWN_FOOTPRINT__WISH, oldWish, wish));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DRAWN_FOOTPRINT__NAME:
				return getName();
			case DesignPackage.DRAWN_FOOTPRINT__SHUNT:
				return isShunt();
			case DesignPackage.DRAWN_FOOTPRINT__KIND:
				return getKind();
			case DesignPackage.DRAWN_FOOTPRINT__VALUE:
				return getValue();
			case DesignPackage.DRAWN_FOOTPRINT__TEXT:
				return getText();
			case DesignPackage.DRAWN_FOOTPRINT__PART_NUMBER:
				return getPartNumber();
			case DesignPackage.DRAWN_FOOTPRINT__SIZE:
				return getSize();
			case DesignPackage.DRAWN_FOOTPRINT__VOLTAGE_RATING:
				return getVoltageRating();
			case DesignPackage.DRAWN_FOOTPRINT__BEHIND_DEVICE:
				return isBehindDevice();
			case DesignPackage.DRAWN_FOOTPRINT__WISH:
				return getWish();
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
			case DesignPackage.DRAWN_FOOTPRINT__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__SHUNT:
				setShunt((Boolean)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__KIND:
				setKind((DrawnKind)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__VALUE:
				setValue((Double)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__TEXT:
				setText((String)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__PART_NUMBER:
				setPartNumber((String)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__SIZE:
				setSize((String)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__VOLTAGE_RATING:
				setVoltageRating((Double)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__BEHIND_DEVICE:
				setBehindDevice((Boolean)newValue);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__WISH:
				setWish((Wish)newValue);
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
			case DesignPackage.DRAWN_FOOTPRINT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__SHUNT:
				setShunt(SHUNT_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__TEXT:
				setText(TEXT_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__PART_NUMBER:
				setPartNumber(PART_NUMBER_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__SIZE:
				setSize(SIZE_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__VOLTAGE_RATING:
				setVoltageRating(VOLTAGE_RATING_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__BEHIND_DEVICE:
				setBehindDevice(BEHIND_DEVICE_EDEFAULT);
				return;
			case DesignPackage.DRAWN_FOOTPRINT__WISH:
				setWish(WISH_EDEFAULT);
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
			case DesignPackage.DRAWN_FOOTPRINT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.DRAWN_FOOTPRINT__SHUNT:
				return shunt != SHUNT_EDEFAULT;
			case DesignPackage.DRAWN_FOOTPRINT__KIND:
				return kind != KIND_EDEFAULT;
			case DesignPackage.DRAWN_FOOTPRINT__VALUE:
				return value != VALUE_EDEFAULT;
			case DesignPackage.DRAWN_FOOTPRINT__TEXT:
				return TEXT_EDEFAULT == null ? text != null : !TEXT_EDEFAULT.equals(text);
			case DesignPackage.DRAWN_FOOTPRINT__PART_NUMBER:
				return PART_NUMBER_EDEFAULT == null ? partNumber != null : !PART_NUMBER_EDEFAULT.equals(partNumber);
			case DesignPackage.DRAWN_FOOTPRINT__SIZE:
				return SIZE_EDEFAULT == null ? size != null : !SIZE_EDEFAULT.equals(size);
			case DesignPackage.DRAWN_FOOTPRINT__VOLTAGE_RATING:
				return voltageRating != VOLTAGE_RATING_EDEFAULT;
			case DesignPackage.DRAWN_FOOTPRINT__BEHIND_DEVICE:
				return behindDevice != BEHIND_DEVICE_EDEFAULT;
			case DesignPackage.DRAWN_FOOTPRINT__WISH:
				return wish != WISH_EDEFAULT;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", shunt: ");
		result.append(shunt);
		result.append(", kind: ");
		result.append(kind);
		result.append(", value: ");
		result.append(value);
		result.append(", text: ");
		result.append(text);
		result.append(", partNumber: ");
		result.append(partNumber);
		result.append(", size: ");
		result.append(size);
		result.append(", voltageRating: ");
		result.append(voltageRating);
		result.append(", behindDevice: ");
		result.append(behindDevice);
		result.append(", wish: ");
		result.append(wish);
		result.append(')');
		return result.toString();
	}

} //DrawnFootprintImpl
