/**
 */
package org.tunewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.tunewright.model.CrossSection;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.StackName;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Cross Section</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getStack <em>Stack</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getEr <em>Er</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getTand <em>Tand</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getCopper <em>Copper</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getWidth <em>Width</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getGap <em>Gap</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getImpedance <em>Impedance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getEeff <em>Eeff</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getPad <em>Pad</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getVia <em>Via</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getLink <em>Link</em>}</li>
 *   <li>{@link org.tunewright.model.impl.CrossSectionImpl#getPitch <em>Pitch</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CrossSectionImpl extends MinimalEObjectImpl.Container implements CrossSection {
	/**
	 * The default value of the '{@link #getStack() <em>Stack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStack()
	 * @generated
	 * @ordered
	 */
	protected static final StackName STACK_EDEFAULT = StackName.NONE;

	/**
	 * The cached value of the '{@link #getStack() <em>Stack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStack()
	 * @generated
	 * @ordered
	 */
	protected StackName stack = STACK_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected double height = HEIGHT_EDEFAULT;

	/**
	 * This is true if the Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean heightESet;

	/**
	 * The default value of the '{@link #getEr() <em>Er</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEr()
	 * @generated
	 * @ordered
	 */
	protected static final double ER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEr() <em>Er</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEr()
	 * @generated
	 * @ordered
	 */
	protected double er = ER_EDEFAULT;

	/**
	 * This is true if the Er attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean erESet;

	/**
	 * The default value of the '{@link #getTand() <em>Tand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTand()
	 * @generated
	 * @ordered
	 */
	protected static final double TAND_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTand() <em>Tand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTand()
	 * @generated
	 * @ordered
	 */
	protected double tand = TAND_EDEFAULT;

	/**
	 * This is true if the Tand attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean tandESet;

	/**
	 * The default value of the '{@link #getCopper() <em>Copper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCopper()
	 * @generated
	 * @ordered
	 */
	protected static final double COPPER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCopper() <em>Copper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCopper()
	 * @generated
	 * @ordered
	 */
	protected double copper = COPPER_EDEFAULT;

	/**
	 * This is true if the Copper attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean copperESet;

	/**
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final double WIDTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected double width = WIDTH_EDEFAULT;

	/**
	 * This is true if the Width attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean widthESet;

	/**
	 * The default value of the '{@link #getGap() <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGap()
	 * @generated
	 * @ordered
	 */
	protected static final double GAP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGap() <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGap()
	 * @generated
	 * @ordered
	 */
	protected double gap = GAP_EDEFAULT;

	/**
	 * This is true if the Gap attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean gapESet;

	/**
	 * The default value of the '{@link #getImpedance() <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpedance()
	 * @generated
	 * @ordered
	 */
	protected static final double IMPEDANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getImpedance() <em>Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpedance()
	 * @generated
	 * @ordered
	 */
	protected double impedance = IMPEDANCE_EDEFAULT;

	/**
	 * This is true if the Impedance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean impedanceESet;

	/**
	 * The default value of the '{@link #getEeff() <em>Eeff</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEeff()
	 * @generated
	 * @ordered
	 */
	protected static final double EEFF_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEeff() <em>Eeff</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEeff()
	 * @generated
	 * @ordered
	 */
	protected double eeff = EEFF_EDEFAULT;

	/**
	 * This is true if the Eeff attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean eeffESet;

	/**
	 * The default value of the '{@link #getPad() <em>Pad</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPad()
	 * @generated
	 * @ordered
	 */
	protected static final double PAD_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPad() <em>Pad</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPad()
	 * @generated
	 * @ordered
	 */
	protected double pad = PAD_EDEFAULT;

	/**
	 * This is true if the Pad attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean padESet;

	/**
	 * The default value of the '{@link #getVia() <em>Via</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVia()
	 * @generated
	 * @ordered
	 */
	protected static final double VIA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVia() <em>Via</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVia()
	 * @generated
	 * @ordered
	 */
	protected double via = VIA_EDEFAULT;

	/**
	 * This is true if the Via attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean viaESet;

	/**
	 * The default value of the '{@link #getLink() <em>Link</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLink()
	 * @generated
	 * @ordered
	 */
	protected static final double LINK_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLink() <em>Link</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLink()
	 * @generated
	 * @ordered
	 */
	protected double link = LINK_EDEFAULT;

	/**
	 * This is true if the Link attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean linkESet;

	/**
	 * The default value of the '{@link #getPitch() <em>Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPitch()
	 * @generated
	 * @ordered
	 */
	protected static final double PITCH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPitch() <em>Pitch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPitch()
	 * @generated
	 * @ordered
	 */
	protected double pitch = PITCH_EDEFAULT;

	/**
	 * This is true if the Pitch attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean pitchESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CrossSectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CROSS_SECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StackName getStack() {
		return stack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStack(StackName newStack) {
		StackName oldStack = stack;
		stack = newStack == null ? STACK_EDEFAULT : newStack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__STACK, oldStack, stack));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(double newHeight) {
		double oldHeight = height;
		height = newHeight;
		boolean oldHeightESet = heightESet;
		heightESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__HEIGHT, oldHeight, height, !oldHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHeight() {
		double oldHeight = height;
		boolean oldHeightESet = heightESet;
		height = HEIGHT_EDEFAULT;
		heightESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__HEIGHT, oldHeight, HEIGHT_EDEFAULT, oldHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHeight() {
		return heightESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEr() {
		return er;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEr(double newEr) {
		double oldEr = er;
		er = newEr;
		boolean oldErESet = erESet;
		erESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__ER, oldEr, er, !oldErESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEr() {
		double oldEr = er;
		boolean oldErESet = erESet;
		er = ER_EDEFAULT;
		erESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__ER, oldEr, ER_EDEFAULT, oldErESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEr() {
		return erESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTand() {
		return tand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTand(double newTand) {
		double oldTand = tand;
		tand = newTand;
		boolean oldTandESet = tandESet;
		tandESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__TAND, oldTand, tand, !oldTandESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTand() {
		double oldTand = tand;
		boolean oldTandESet = tandESet;
		tand = TAND_EDEFAULT;
		tandESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__TAND, oldTand, TAND_EDEFAULT, oldTandESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTand() {
		return tandESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCopper() {
		return copper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCopper(double newCopper) {
		double oldCopper = copper;
		copper = newCopper;
		boolean oldCopperESet = copperESet;
		copperESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__COPPER, oldCopper, copper, !oldCopperESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCopper() {
		double oldCopper = copper;
		boolean oldCopperESet = copperESet;
		copper = COPPER_EDEFAULT;
		copperESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__COPPER, oldCopper, COPPER_EDEFAULT, oldCopperESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCopper() {
		return copperESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWidth() {
		return width;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidth(double newWidth) {
		double oldWidth = width;
		width = newWidth;
		boolean oldWidthESet = widthESet;
		widthESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__WIDTH, oldWidth, width, !oldWidthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetWidth() {
		double oldWidth = width;
		boolean oldWidthESet = widthESet;
		width = WIDTH_EDEFAULT;
		widthESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__WIDTH, oldWidth, WIDTH_EDEFAULT, oldWidthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetWidth() {
		return widthESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGap() {
		return gap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGap(double newGap) {
		double oldGap = gap;
		gap = newGap;
		boolean oldGapESet = gapESet;
		gapESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__GAP, oldGap, gap, !oldGapESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGap() {
		double oldGap = gap;
		boolean oldGapESet = gapESet;
		gap = GAP_EDEFAULT;
		gapESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__GAP, oldGap, GAP_EDEFAULT, oldGapESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGap() {
		return gapESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getImpedance() {
		return impedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setImpedance(double newImpedance) {
		double oldImpedance = impedance;
		impedance = newImpedance;
		boolean oldImpedanceESet = impedanceESet;
		impedanceESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__IMPEDANCE, oldImpedance, impedance, !oldImpedanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetImpedance() {
		double oldImpedance = impedance;
		boolean oldImpedanceESet = impedanceESet;
		impedance = IMPEDANCE_EDEFAULT;
		impedanceESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__IMPEDANCE, oldImpedance, IMPEDANCE_EDEFAULT, oldImpedanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetImpedance() {
		return impedanceESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEeff() {
		return eeff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEeff(double newEeff) {
		double oldEeff = eeff;
		eeff = newEeff;
		boolean oldEeffESet = eeffESet;
		eeffESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__EEFF, oldEeff, eeff, !oldEeffESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEeff() {
		double oldEeff = eeff;
		boolean oldEeffESet = eeffESet;
		eeff = EEFF_EDEFAULT;
		eeffESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__EEFF, oldEeff, EEFF_EDEFAULT, oldEeffESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEeff() {
		return eeffESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPad() {
		return pad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPad(double newPad) {
		double oldPad = pad;
		pad = newPad;
		boolean oldPadESet = padESet;
		padESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__PAD, oldPad, pad, !oldPadESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPad() {
		double oldPad = pad;
		boolean oldPadESet = padESet;
		pad = PAD_EDEFAULT;
		padESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__PAD, oldPad, PAD_EDEFAULT, oldPadESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPad() {
		return padESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVia() {
		return via;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVia(double newVia) {
		double oldVia = via;
		via = newVia;
		boolean oldViaESet = viaESet;
		viaESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__VIA, oldVia, via, !oldViaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetVia() {
		double oldVia = via;
		boolean oldViaESet = viaESet;
		via = VIA_EDEFAULT;
		viaESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__VIA, oldVia, VIA_EDEFAULT, oldViaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetVia() {
		return viaESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLink() {
		return link;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLink(double newLink) {
		double oldLink = link;
		link = newLink;
		boolean oldLinkESet = linkESet;
		linkESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__LINK, oldLink, link, !oldLinkESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLink() {
		double oldLink = link;
		boolean oldLinkESet = linkESet;
		link = LINK_EDEFAULT;
		linkESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__LINK, oldLink, LINK_EDEFAULT, oldLinkESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLink() {
		return linkESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPitch() {
		return pitch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPitch(double newPitch) {
		double oldPitch = pitch;
		pitch = newPitch;
		boolean oldPitchESet = pitchESet;
		pitchESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CROSS_SECTION__PITCH, oldPitch, pitch, !oldPitchESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPitch() {
		double oldPitch = pitch;
		boolean oldPitchESet = pitchESet;
		pitch = PITCH_EDEFAULT;
		pitchESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.CROSS_SECTION__PITCH, oldPitch, PITCH_EDEFAULT, oldPitchESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPitch() {
		return pitchESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CROSS_SECTION__STACK:
				return getStack();
			case DesignPackage.CROSS_SECTION__HEIGHT:
				return getHeight();
			case DesignPackage.CROSS_SECTION__ER:
				return getEr();
			case DesignPackage.CROSS_SECTION__TAND:
				return getTand();
			case DesignPackage.CROSS_SECTION__COPPER:
				return getCopper();
			case DesignPackage.CROSS_SECTION__WIDTH:
				return getWidth();
			case DesignPackage.CROSS_SECTION__GAP:
				return getGap();
			case DesignPackage.CROSS_SECTION__IMPEDANCE:
				return getImpedance();
			case DesignPackage.CROSS_SECTION__EEFF:
				return getEeff();
			case DesignPackage.CROSS_SECTION__PAD:
				return getPad();
			case DesignPackage.CROSS_SECTION__VIA:
				return getVia();
			case DesignPackage.CROSS_SECTION__LINK:
				return getLink();
			case DesignPackage.CROSS_SECTION__PITCH:
				return getPitch();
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
			case DesignPackage.CROSS_SECTION__STACK:
				setStack((StackName)newValue);
				return;
			case DesignPackage.CROSS_SECTION__HEIGHT:
				setHeight((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__ER:
				setEr((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__TAND:
				setTand((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__COPPER:
				setCopper((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__WIDTH:
				setWidth((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__GAP:
				setGap((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__IMPEDANCE:
				setImpedance((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__EEFF:
				setEeff((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__PAD:
				setPad((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__VIA:
				setVia((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__LINK:
				setLink((Double)newValue);
				return;
			case DesignPackage.CROSS_SECTION__PITCH:
				setPitch((Double)newValue);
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
			case DesignPackage.CROSS_SECTION__STACK:
				setStack(STACK_EDEFAULT);
				return;
			case DesignPackage.CROSS_SECTION__HEIGHT:
				unsetHeight();
				return;
			case DesignPackage.CROSS_SECTION__ER:
				unsetEr();
				return;
			case DesignPackage.CROSS_SECTION__TAND:
				unsetTand();
				return;
			case DesignPackage.CROSS_SECTION__COPPER:
				unsetCopper();
				return;
			case DesignPackage.CROSS_SECTION__WIDTH:
				unsetWidth();
				return;
			case DesignPackage.CROSS_SECTION__GAP:
				unsetGap();
				return;
			case DesignPackage.CROSS_SECTION__IMPEDANCE:
				unsetImpedance();
				return;
			case DesignPackage.CROSS_SECTION__EEFF:
				unsetEeff();
				return;
			case DesignPackage.CROSS_SECTION__PAD:
				unsetPad();
				return;
			case DesignPackage.CROSS_SECTION__VIA:
				unsetVia();
				return;
			case DesignPackage.CROSS_SECTION__LINK:
				unsetLink();
				return;
			case DesignPackage.CROSS_SECTION__PITCH:
				unsetPitch();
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
			case DesignPackage.CROSS_SECTION__STACK:
				return stack != STACK_EDEFAULT;
			case DesignPackage.CROSS_SECTION__HEIGHT:
				return isSetHeight();
			case DesignPackage.CROSS_SECTION__ER:
				return isSetEr();
			case DesignPackage.CROSS_SECTION__TAND:
				return isSetTand();
			case DesignPackage.CROSS_SECTION__COPPER:
				return isSetCopper();
			case DesignPackage.CROSS_SECTION__WIDTH:
				return isSetWidth();
			case DesignPackage.CROSS_SECTION__GAP:
				return isSetGap();
			case DesignPackage.CROSS_SECTION__IMPEDANCE:
				return isSetImpedance();
			case DesignPackage.CROSS_SECTION__EEFF:
				return isSetEeff();
			case DesignPackage.CROSS_SECTION__PAD:
				return isSetPad();
			case DesignPackage.CROSS_SECTION__VIA:
				return isSetVia();
			case DesignPackage.CROSS_SECTION__LINK:
				return isSetLink();
			case DesignPackage.CROSS_SECTION__PITCH:
				return isSetPitch();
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
		result.append(" (stack: ");
		result.append(stack);
		result.append(", height: ");
		if (heightESet) result.append(height); else result.append("<unset>");
		result.append(", er: ");
		if (erESet) result.append(er); else result.append("<unset>");
		result.append(", tand: ");
		if (tandESet) result.append(tand); else result.append("<unset>");
		result.append(", copper: ");
		if (copperESet) result.append(copper); else result.append("<unset>");
		result.append(", width: ");
		if (widthESet) result.append(width); else result.append("<unset>");
		result.append(", gap: ");
		if (gapESet) result.append(gap); else result.append("<unset>");
		result.append(", impedance: ");
		if (impedanceESet) result.append(impedance); else result.append("<unset>");
		result.append(", eeff: ");
		if (eeffESet) result.append(eeff); else result.append("<unset>");
		result.append(", pad: ");
		if (padESet) result.append(pad); else result.append("<unset>");
		result.append(", via: ");
		if (viaESet) result.append(via); else result.append("<unset>");
		result.append(", link: ");
		if (linkESet) result.append(link); else result.append("<unset>");
		result.append(", pitch: ");
		if (pitchESet) result.append(pitch); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //CrossSectionImpl
