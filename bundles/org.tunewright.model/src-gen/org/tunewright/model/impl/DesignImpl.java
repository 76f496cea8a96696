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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.tunewright.model.Antenna;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.PartRules;
import org.tunewright.model.PortExtension;
import org.tunewright.model.PortSite;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TargetBand;
import org.tunewright.model.ToleranceStudy;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSourceResistance <em>Source Resistance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getVswrLimit <em>Vswr Limit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getCenter <em>Center</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getTransmitPower <em>Transmit Power</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStandardValues <em>Standard Values</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getBands <em>Bands</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getElements <em>Elements</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getPortExtension <em>Port Extension</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStudy <em>Study</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getAntenna <em>Antenna</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getKit <em>Kit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getBoard <em>Board</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSourceReactance <em>Source Reactance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isWantedLoad <em>Wanted Load</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSourceData <em>Source Data</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStates <em>States</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getStopBands <em>Stop Bands</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getMarkers <em>Markers</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getPcb <em>Pcb</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getBoards <em>Boards</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSites <em>Sites</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getLoadPort <em>Load Port</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getPortInductance <em>Port Inductance</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getIsolation <em>Isolation</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getSourceCircuit <em>Source Circuit</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isBalanced <em>Balanced</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#isLot <em>Lot</em>}</li>
 *   <li>{@link org.tunewright.model.impl.DesignImpl#getAuthor <em>Author</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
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
	 * The default value of the '{@link #getSourceResistance() <em>Source Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceResistance()
	 * @generated
	 * @ordered
	 */
	protected static final double SOURCE_RESISTANCE_EDEFAULT = 50.0;

	/**
	 * The cached value of the '{@link #getSourceResistance() <em>Source Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceResistance()
	 * @generated
	 * @ordered
	 */
	protected double sourceResistance = SOURCE_RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVswrLimit() <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVswrLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double VSWR_LIMIT_EDEFAULT = 2.0;

	/**
	 * The cached value of the '{@link #getVswrLimit() <em>Vswr Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVswrLimit()
	 * @generated
	 * @ordered
	 */
	protected double vswrLimit = VSWR_LIMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCenter() <em>Center</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCenter()
	 * @generated
	 * @ordered
	 */
	protected static final double CENTER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCenter() <em>Center</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCenter()
	 * @generated
	 * @ordered
	 */
	protected double center = CENTER_EDEFAULT;

	/**
	 * The default value of the '{@link #getTransmitPower() <em>Transmit Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmitPower()
	 * @generated
	 * @ordered
	 */
	protected static final double TRANSMIT_POWER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTransmitPower() <em>Transmit Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransmitPower()
	 * @generated
	 * @ordered
	 */
	protected double transmitPower = TRANSMIT_POWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardValues() <em>Standard Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardValues()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_VALUES_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getStandardValues() <em>Standard Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardValues()
	 * @generated
	 * @ordered
	 */
	protected String standardValues = STANDARD_VALUES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getBands() <em>Bands</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBands()
	 * @generated
	 * @ordered
	 */
	protected EList<TargetBand> bands;

	/**
	 * The cached value of the '{@link #getElements() <em>Elements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElements()
	 * @generated
	 * @ordered
	 */
	protected EList<Element> elements;

	/**
	 * The cached value of the '{@link #getPortExtension() <em>Port Extension</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortExtension()
	 * @generated
	 * @ordered
	 */
	protected PortExtension portExtension;

	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected PartRules rules;

	/**
	 * The cached value of the '{@link #getStudy() <em>Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStudy()
	 * @generated
	 * @ordered
	 */
	protected ToleranceStudy study;

	/**
	 * The cached value of the '{@link #getAntenna() <em>Antenna</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntenna()
	 * @generated
	 * @ordered
	 */
	protected Antenna antenna;

	/**
	 * The default value of the '{@link #getKit() <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKit()
	 * @generated
	 * @ordered
	 */
	protected static final String KIT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getKit() <em>Kit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKit()
	 * @generated
	 * @ordered
	 */
	protected String kit = KIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoard() <em>Board</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoard()
	 * @generated
	 * @ordered
	 */
	protected static final String BOARD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getBoard() <em>Board</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoard()
	 * @generated
	 * @ordered
	 */
	protected String board = BOARD_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceReactance() <em>Source Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceReactance()
	 * @generated
	 * @ordered
	 */
	protected static final double SOURCE_REACTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSourceReactance() <em>Source Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceReactance()
	 * @generated
	 * @ordered
	 */
	protected double sourceReactance = SOURCE_REACTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #isWantedLoad() <em>Wanted Load</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWantedLoad()
	 * @generated
	 * @ordered
	 */
	protected static final boolean WANTED_LOAD_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isWantedLoad() <em>Wanted Load</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWantedLoad()
	 * @generated
	 * @ordered
	 */
	protected boolean wantedLoad = WANTED_LOAD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSourceData() <em>Source Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceData()
	 * @generated
	 * @ordered
	 */
	protected SweepAntenna sourceData;

	/**
	 * The cached value of the '{@link #getStates() <em>States</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStates()
	 * @generated
	 * @ordered
	 */
	protected EList<SweepAntenna> states;

	/**
	 * The cached value of the '{@link #getStopBands() <em>Stop Bands</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopBands()
	 * @generated
	 * @ordered
	 */
	protected EList<RejectedBand> stopBands;

	/**
	 * The cached value of the '{@link #getMarkers() <em>Markers</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMarkers()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> markers;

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
	 * The cached value of the '{@link #getBoards() <em>Boards</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoards()
	 * @generated
	 * @ordered
	 */
	protected EList<BoardPath> boards;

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
	 * The default value of the '{@link #getIsolation() <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsolation()
	 * @generated
	 * @ordered
	 */
	protected static final double ISOLATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getIsolation() <em>Isolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsolation()
	 * @generated
	 * @ordered
	 */
	protected double isolation = ISOLATION_EDEFAULT;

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
	 * The default value of the '{@link #getSourceCircuit() <em>Source Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceCircuit()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_CIRCUIT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSourceCircuit() <em>Source Circuit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceCircuit()
	 * @generated
	 * @ordered
	 */
	protected String sourceCircuit = SOURCE_CIRCUIT_EDEFAULT;

	/**
	 * The default value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BALANCED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected boolean balanced = BALANCED_EDEFAULT;

	/**
	 * The default value of the '{@link #isLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLot()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LOT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLot()
	 * @generated
	 * @ordered
	 */
	protected boolean lot = LOT_EDEFAULT;

	/**
	 * The default value of the '{@link #getAuthor() <em>Author</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthor()
	 * @generated
	 * @ordered
	 */
	protected static final String AUTHOR_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getAuthor() <em>Author</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthor()
	 * @generated
	 * @ordered
	 */
	protected String author = AUTHOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DESIGN;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSourceResistance() {
		return sourceResistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceResistance(double newSourceResistance) {
		double oldSourceResistance = sourceResistance;
		sourceResistance = newSourceResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE_RESISTANCE, oldSourceResistance, sourceResistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVswrLimit() {
		return vswrLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVswrLimit(double newVswrLimit) {
		double oldVswrLimit = vswrLimit;
		vswrLimit = newVswrLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__VSWR_LIMIT, oldVswrLimit, vswrLimit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCenter() {
		return center;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCenter(double newCenter) {
		double oldCenter = center;
		center = newCenter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__CENTER, oldCenter, center));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTransmitPower() {
		return transmitPower;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransmitPower(double newTransmitPower) {
		double oldTransmitPower = transmitPower;
		transmitPower = newTransmitPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__TRANSMIT_POWER, oldTransmitPower, transmitPower));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandardValues() {
		return standardValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandardValues(String newStandardValues) {
		String oldStandardValues = standardValues;
		standardValues = newStandardValues;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STANDARD_VALUES, oldStandardValues, standardValues));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TargetBand> getBands() {
		if (bands == null) {
			bands = new EObjectContainmentEList<TargetBand>(TargetBand.class, this, DesignPackage.DESIGN__BANDS);
		}
		return bands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Element> getElements() {
		if (elements == null) {
			elements = new EObjectContainmentEList<Element>(Element.class, this, DesignPackage.DESIGN__ELEMENTS);
		}
		return elements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PortExtension getPortExtension() {
		return portExtension;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPortExtension(PortExtension newPortExtension, NotificationChain msgs) {
		PortExtension oldPortExtension = portExtension;
		portExtension = newPortExtension;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PORT_EXTENSION, oldPortExtension, newPortExtension);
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
	public void setPortExtension(PortExtension newPortExtension) {
		if (newPortExtension != portExtension) {
			NotificationChain msgs = null;
			if (portExtension != null)
				msgs = ((InternalEObject)portExtension).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__PORT_EXTENSION, null, msgs);
			if (newPortExtension != null)
				msgs = ((InternalEObject)newPortExtension).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__PORT_EXTENSION, null, msgs);
			msgs = basicSetPortExtension(newPortExtension, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PORT_EXTENSION, newPortExtension, newPortExtension));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PartRules getRules() {
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRules(PartRules newRules, NotificationChain msgs) {
		PartRules oldRules = rules;
		rules = newRules;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RULES, oldRules, newRules);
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
	public void setRules(PartRules newRules) {
		if (newRules != rules) {
			NotificationChain msgs = null;
			if (rules != null)
				msgs = ((InternalEObject)rules).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RULES, null, msgs);
			if (newRules != null)
				msgs = ((InternalEObject)newRules).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RULES, null, msgs);
			msgs = basicSetRules(newRules, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RULES, newRules, newRules));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ToleranceStudy getStudy() {
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStudy(ToleranceStudy newStudy, NotificationChain msgs) {
		ToleranceStudy oldStudy = study;
		study = newStudy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STUDY, oldStudy, newStudy);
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
	public void setStudy(ToleranceStudy newStudy) {
		if (newStudy != study) {
			NotificationChain msgs = null;
			if (study != null)
				msgs = ((InternalEObject)study).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STUDY, null, msgs);
			if (newStudy != null)
				msgs = ((InternalEObject)newStudy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__STUDY, null, msgs);
			msgs = basicSetStudy(newStudy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__STUDY, newStudy, newStudy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Antenna getAntenna() {
		return antenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAntenna(Antenna newAntenna, NotificationChain msgs) {
		Antenna oldAntenna = antenna;
		antenna = newAntenna;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__ANTENNA, oldAntenna, newAntenna);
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
	public void setAntenna(Antenna newAntenna) {
		if (newAntenna != antenna) {
			NotificationChain msgs = null;
			if (antenna != null)
				msgs = ((InternalEObject)antenna).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__ANTENNA, null, msgs);
			if (newAntenna != null)
				msgs = ((InternalEObject)newAntenna).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__ANTENNA, null, msgs);
			msgs = basicSetAntenna(newAntenna, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__ANTENNA, newAntenna, newAntenna));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getKit() {
		return kit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKit(String newKit) {
		String oldKit = kit;
		kit = newKit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__KIT, oldKit, kit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBoard() {
		return board;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBoard(String newBoard) {
		String oldBoard = board;
		board = newBoard;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__BOARD, oldBoard, board));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSourceReactance() {
		return sourceReactance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceReactance(double newSourceReactance) {
		double oldSourceReactance = sourceReactance;
		sourceReactance = newSourceReactance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE_REACTANCE, oldSourceReactance, sourceReactance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isWantedLoad() {
		return wantedLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWantedLoad(boolean newWantedLoad) {
		boolean oldWantedLoad = wantedLoad;
		wantedLoad = newWantedLoad;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__WANTED_LOAD, oldWantedLoad, wantedLoad));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SweepAntenna getSourceData() {
		return sourceData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSourceData(SweepAntenna newSourceData, NotificationChain msgs) {
		SweepAntenna oldSourceData = sourceData;
		sourceData = newSourceData;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE_DATA, oldSourceData, newSourceData);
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
	public void setSourceData(SweepAntenna newSourceData) {
		if (newSourceData != sourceData) {
			NotificationChain msgs = null;
			if (sourceData != null)
				msgs = ((InternalEObject)sourceData).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SOURCE_DATA, null, msgs);
			if (newSourceData != null)
				msgs = ((InternalEObject)newSourceData).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SOURCE_DATA, null, msgs);
			msgs = basicSetSourceData(newSourceData, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE_DATA, newSourceData, newSourceData));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SweepAntenna> getStates() {
		if (states == null) {
			states = new EObjectContainmentEList<SweepAntenna>(SweepAntenna.class, this, DesignPackage.DESIGN__STATES);
		}
		return states;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RejectedBand> getStopBands() {
		if (stopBands == null) {
			stopBands = new EObjectContainmentEList<RejectedBand>(RejectedBand.class, this, DesignPackage.DESIGN__STOP_BANDS);
		}
		return stopBands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getMarkers() {
		if (markers == null) {
			markers = new EDataTypeEList<Double>(Double.class, this, DesignPackage.DESIGN__MARKERS);
		}
		return markers;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PCB, oldPcb, pcb));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BoardPath> getBoards() {
		if (boards == null) {
			boards = new EObjectContainmentEList<BoardPath>(BoardPath.class, this, DesignPackage.DESIGN__BOARDS);
		}
		return boards;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PortSite> getSites() {
		if (sites == null) {
			sites = new EObjectContainmentEList<PortSite>(PortSite.class, this, DesignPackage.DESIGN__SITES);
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__LOAD_PORT, oldLoadPort, loadPort));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__PORT_INDUCTANCE, oldPortInductance, portInductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getIsolation() {
		return isolation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIsolation(double newIsolation) {
		double oldIsolation = isolation;
		isolation = newIsolation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__ISOLATION, oldIsolation, isolation));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__LAYOUT, oldLayout, newLayout);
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
				msgs = ((InternalEObject)layout).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__LAYOUT, null, msgs);
			if (newLayout != null)
				msgs = ((InternalEObject)newLayout).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__LAYOUT, null, msgs);
			msgs = basicSetLayout(newLayout, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__LAYOUT, newLayout, newLayout));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSourceCircuit() {
		return sourceCircuit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceCircuit(String newSourceCircuit) {
		String oldSourceCircuit = sourceCircuit;
		sourceCircuit = newSourceCircuit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SOURCE_CIRCUIT, oldSourceCircuit, sourceCircuit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBalanced() {
		return balanced;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBalanced(boolean newBalanced) {
		boolean oldBalanced = balanced;
		balanced = newBalanced;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__BALANCED, oldBalanced, balanced));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLot() {
		return lot;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLot(boolean newLot) {
		boolean oldLot = lot;
		lot = newLot;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__LOT, oldLot, lot));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAuthor() {
		return author;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAuthor(String newAuthor) {
		String oldAuthor = author;
		author = newAuthor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__AUTHOR, oldAuthor, author));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.DESIGN__BANDS:
				return ((InternalEList<?>)getBands()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__ELEMENTS:
				return ((InternalEList<?>)getElements()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return basicSetPortExtension(null, msgs);
			case DesignPackage.DESIGN__RULES:
				return basicSetRules(null, msgs);
			case DesignPackage.DESIGN__STUDY:
				return basicSetStudy(null, msgs);
			case DesignPackage.DESIGN__ANTENNA:
				return basicSetAntenna(null, msgs);
			case DesignPackage.DESIGN__SOURCE_DATA:
				return basicSetSourceData(null, msgs);
			case DesignPackage.DESIGN__STATES:
				return ((InternalEList<?>)getStates()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__STOP_BANDS:
				return ((InternalEList<?>)getStopBands()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__BOARDS:
				return ((InternalEList<?>)getBoards()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__SITES:
				return ((InternalEList<?>)getSites()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__LAYOUT:
				return basicSetLayout(null, msgs);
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
			case DesignPackage.DESIGN__NAME:
				return getName();
			case DesignPackage.DESIGN__SOURCE_RESISTANCE:
				return getSourceResistance();
			case DesignPackage.DESIGN__VSWR_LIMIT:
				return getVswrLimit();
			case DesignPackage.DESIGN__CENTER:
				return getCenter();
			case DesignPackage.DESIGN__TRANSMIT_POWER:
				return getTransmitPower();
			case DesignPackage.DESIGN__STANDARD_VALUES:
				return getStandardValues();
			case DesignPackage.DESIGN__BANDS:
				return getBands();
			case DesignPackage.DESIGN__ELEMENTS:
				return getElements();
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return getPortExtension();
			case DesignPackage.DESIGN__RULES:
				return getRules();
			case DesignPackage.DESIGN__STUDY:
				return getStudy();
			case DesignPackage.DESIGN__ANTENNA:
				return getAntenna();
			case DesignPackage.DESIGN__KIT:
				return getKit();
			case DesignPackage.DESIGN__BOARD:
				return getBoard();
			case DesignPackage.DESIGN__SOURCE_REACTANCE:
				return getSourceReactance();
			case DesignPackage.DESIGN__WANTED_LOAD:
				return isWantedLoad();
			case DesignPackage.DESIGN__SOURCE_DATA:
				return getSourceData();
			case DesignPackage.DESIGN__STATES:
				return getStates();
			case DesignPackage.DESIGN__STOP_BANDS:
				return getStopBands();
			case DesignPackage.DESIGN__MARKERS:
				return getMarkers();
			case DesignPackage.DESIGN__PCB:
				return getPcb();
			case DesignPackage.DESIGN__BOARDS:
				return getBoards();
			case DesignPackage.DESIGN__SITES:
				return getSites();
			case DesignPackage.DESIGN__LOAD_PORT:
				return getLoadPort();
			case DesignPackage.DESIGN__PORT_INDUCTANCE:
				return getPortInductance();
			case DesignPackage.DESIGN__ISOLATION:
				return getIsolation();
			case DesignPackage.DESIGN__LAYOUT:
				return getLayout();
			case DesignPackage.DESIGN__SOURCE_CIRCUIT:
				return getSourceCircuit();
			case DesignPackage.DESIGN__BALANCED:
				return isBalanced();
			case DesignPackage.DESIGN__LOT:
				return isLot();
			case DesignPackage.DESIGN__AUTHOR:
				return getAuthor();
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
			case DesignPackage.DESIGN__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.DESIGN__SOURCE_RESISTANCE:
				setSourceResistance((Double)newValue);
				return;
			case DesignPackage.DESIGN__VSWR_LIMIT:
				setVswrLimit((Double)newValue);
				return;
			case DesignPackage.DESIGN__CENTER:
				setCenter((Double)newValue);
				return;
			case DesignPackage.DESIGN__TRANSMIT_POWER:
				setTransmitPower((Double)newValue);
				return;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				setStandardValues((String)newValue);
				return;
			case DesignPackage.DESIGN__BANDS:
				getBands().clear();
				getBands().addAll((Collection<? extends TargetBand>)newValue);
				return;
			case DesignPackage.DESIGN__ELEMENTS:
				getElements().clear();
				getElements().addAll((Collection<? extends Element>)newValue);
				return;
			case DesignPackage.DESIGN__PORT_EXTENSION:
				setPortExtension((PortExtension)newValue);
				return;
			case DesignPackage.DESIGN__RULES:
				setRules((PartRules)newValue);
				return;
			case DesignPackage.DESIGN__STUDY:
				setStudy((ToleranceStudy)newValue);
				return;
			case DesignPackage.DESIGN__ANTENNA:
				setAntenna((Antenna)newValue);
				return;
			case DesignPackage.DESIGN__KIT:
				setKit((String)newValue);
				return;
			case DesignPackage.DESIGN__BOARD:
				setBoard((String)newValue);
				return;
			case DesignPackage.DESIGN__SOURCE_REACTANCE:
				setSourceReactance((Double)newValue);
				return;
			case DesignPackage.DESIGN__WANTED_LOAD:
				setWantedLoad((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__SOURCE_DATA:
				setSourceData((SweepAntenna)newValue);
				return;
			case DesignPackage.DESIGN__STATES:
				getStates().clear();
				getStates().addAll((Collection<? extends SweepAntenna>)newValue);
				return;
			case DesignPackage.DESIGN__STOP_BANDS:
				getStopBands().clear();
				getStopBands().addAll((Collection<? extends RejectedBand>)newValue);
				return;
			case DesignPackage.DESIGN__MARKERS:
				getMarkers().clear();
				getMarkers().addAll((Collection<? extends Double>)newValue);
				return;
			case DesignPackage.DESIGN__PCB:
				setPcb((String)newValue);
				return;
			case DesignPackage.DESIGN__BOARDS:
				getBoards().clear();
				getBoards().addAll((Collection<? extends BoardPath>)newValue);
				return;
			case DesignPackage.DESIGN__SITES:
				getSites().clear();
				getSites().addAll((Collection<? extends PortSite>)newValue);
				return;
			case DesignPackage.DESIGN__LOAD_PORT:
				setLoadPort((Integer)newValue);
				return;
			case DesignPackage.DESIGN__PORT_INDUCTANCE:
				setPortInductance((Double)newValue);
				return;
			case DesignPackage.DESIGN__ISOLATION:
				setIsolation((Double)newValue);
				return;
			case DesignPackage.DESIGN__LAYOUT:
				setLayout((LayoutFile)newValue);
				return;
			case DesignPackage.DESIGN__SOURCE_CIRCUIT:
				setSourceCircuit((String)newValue);
				return;
			case DesignPackage.DESIGN__BALANCED:
				setBalanced((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__LOT:
				setLot((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__AUTHOR:
				setAuthor((String)newValue);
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
			case DesignPackage.DESIGN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.DESIGN__SOURCE_RESISTANCE:
				setSourceResistance(SOURCE_RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.DESIGN__VSWR_LIMIT:
				setVswrLimit(VSWR_LIMIT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__CENTER:
				setCenter(CENTER_EDEFAULT);
				return;
			case DesignPackage.DESIGN__TRANSMIT_POWER:
				setTransmitPower(TRANSMIT_POWER_EDEFAULT);
				return;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				setStandardValues(STANDARD_VALUES_EDEFAULT);
				return;
			case DesignPackage.DESIGN__BANDS:
				getBands().clear();
				return;
			case DesignPackage.DESIGN__ELEMENTS:
				getElements().clear();
				return;
			case DesignPackage.DESIGN__PORT_EXTENSION:
				setPortExtension((PortExtension)null);
				return;
			case DesignPackage.DESIGN__RULES:
				setRules((PartRules)null);
				return;
			case DesignPackage.DESIGN__STUDY:
				setStudy((ToleranceStudy)null);
				return;
			case DesignPackage.DESIGN__ANTENNA:
				setAntenna((Antenna)null);
				return;
			case DesignPackage.DESIGN__KIT:
				setKit(KIT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__BOARD:
				setBoard(BOARD_EDEFAULT);
				return;
			case DesignPackage.DESIGN__SOURCE_REACTANCE:
				setSourceReactance(SOURCE_REACTANCE_EDEFAULT);
				return;
			case DesignPackage.DESIGN__WANTED_LOAD:
				setWantedLoad(WANTED_LOAD_EDEFAULT);
				return;
			case DesignPackage.DESIGN__SOURCE_DATA:
				setSourceData((SweepAntenna)null);
				return;
			case DesignPackage.DESIGN__STATES:
				getStates().clear();
				return;
			case DesignPackage.DESIGN__STOP_BANDS:
				getStopBands().clear();
				return;
			case DesignPackage.DESIGN__MARKERS:
				getMarkers().clear();
				return;
			case DesignPackage.DESIGN__PCB:
				setPcb(PCB_EDEFAULT);
				return;
			case DesignPackage.DESIGN__BOARDS:
				getBoards().clear();
				return;
			case DesignPackage.DESIGN__SITES:
				getSites().clear();
				return;
			case DesignPackage.DESIGN__LOAD_PORT:
				setLoadPort(LOAD_PORT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__PORT_INDUCTANCE:
				setPortInductance(PORT_INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.DESIGN__ISOLATION:
				setIsolation(ISOLATION_EDEFAULT);
				return;
			case DesignPackage.DESIGN__LAYOUT:
				setLayout((LayoutFile)null);
				return;
			case DesignPackage.DESIGN__SOURCE_CIRCUIT:
				setSourceCircuit(SOURCE_CIRCUIT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__BALANCED:
				setBalanced(BALANCED_EDEFAULT);
				return;
			case DesignPackage.DESIGN__LOT:
				setLot(LOT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__AUTHOR:
				setAuthor(AUTHOR_EDEFAULT);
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
			case DesignPackage.DESIGN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.DESIGN__SOURCE_RESISTANCE:
				return sourceResistance != SOURCE_RESISTANCE_EDEFAULT;
			case DesignPackage.DESIGN__VSWR_LIMIT:
				return vswrLimit != VSWR_LIMIT_EDEFAULT;
			case DesignPackage.DESIGN__CENTER:
				return center != CENTER_EDEFAULT;
			case DesignPackage.DESIGN__TRANSMIT_POWER:
				return transmitPower != TRANSMIT_POWER_EDEFAULT;
			case DesignPackage.DESIGN__STANDARD_VALUES:
				return STANDARD_VALUES_EDEFAULT == null ? standardValues != null : !STANDARD_VALUES_EDEFAULT.equals(standardValues);
			case DesignPackage.DESIGN__BANDS:
				return bands != null && !bands.isEmpty();
			case DesignPackage.DESIGN__ELEMENTS:
				return elements != null && !elements.isEmpty();
			case DesignPackage.DESIGN__PORT_EXTENSION:
				return portExtension != null;
			case DesignPackage.DESIGN__RULES:
				return rules != null;
			case DesignPackage.DESIGN__STUDY:
				return study != null;
			case DesignPackage.DESIGN__ANTENNA:
				return antenna != null;
			case DesignPackage.DESIGN__KIT:
				return KIT_EDEFAULT == null ? kit != null : !KIT_EDEFAULT.equals(kit);
			case DesignPackage.DESIGN__BOARD:
				return BOARD_EDEFAULT == null ? board != null : !BOARD_EDEFAULT.equals(board);
			case DesignPackage.DESIGN__SOURCE_REACTANCE:
				return sourceReactance != SOURCE_REACTANCE_EDEFAULT;
			case DesignPackage.DESIGN__WANTED_LOAD:
				return wantedLoad != WANTED_LOAD_EDEFAULT;
			case DesignPackage.DESIGN__SOURCE_DATA:
				return sourceData != null;
			case DesignPackage.DESIGN__STATES:
				return states != null && !states.isEmpty();
			case DesignPackage.DESIGN__STOP_BANDS:
				return stopBands != null && !stopBands.isEmpty();
			case DesignPackage.DESIGN__MARKERS:
				return markers != null && !markers.isEmpty();
			case DesignPackage.DESIGN__PCB:
				return PCB_EDEFAULT == null ? pcb != null : !PCB_EDEFAULT.equals(pcb);
			case DesignPackage.DESIGN__BOARDS:
				return boards != null && !boards.isEmpty();
			case DesignPackage.DESIGN__SITES:
				return sites != null && !sites.isEmpty();
			case DesignPackage.DESIGN__LOAD_PORT:
				return loadPort != LOAD_PORT_EDEFAULT;
			case DesignPackage.DESIGN__PORT_INDUCTANCE:
				return portInductance != PORT_INDUCTANCE_EDEFAULT;
			case DesignPackage.DESIGN__ISOLATION:
				return isolation != ISOLATION_EDEFAULT;
			case DesignPackage.DESIGN__LAYOUT:
				return layout != null;
			case DesignPackage.DESIGN__SOURCE_CIRCUIT:
				return SOURCE_CIRCUIT_EDEFAULT == null ? sourceCircuit != null : !SOURCE_CIRCUIT_EDEFAULT.equals(sourceCircuit);
			case DesignPackage.DESIGN__BALANCED:
				return balanced != BALANCED_EDEFAULT;
			case DesignPackage.DESIGN__LOT:
				return lot != LOT_EDEFAULT;
			case DesignPackage.DESIGN__AUTHOR:
				return AUTHOR_EDEFAULT == null ? author != null : !AUTHOR_EDEFAULT.equals(author);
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
		result.append(", sourceResistance: ");
		result.append(sourceResistance);
		result.append(", vswrLimit: ");
		result.append(vswrLimit);
		result.append(", center: ");
		result.append(center);
		result.append(", transmitPower: ");
		result.append(transmitPower);
		result.append(", standardValues: ");
		result.append(standardValues);
		result.append(", kit: ");
		result.append(kit);
		result.append(", board: ");
		result.append(board);
		result.append(", sourceReactance: ");
		result.append(sourceReactance);
		result.append(", wantedLoad: ");
		result.append(wantedLoad);
		result.append(", markers: ");
		result.append(markers);
		result.append(", pcb: ");
		result.append(pcb);
		result.append(", loadPort: ");
		result.append(loadPort);
		result.append(", portInductance: ");
		result.append(portInductance);
		result.append(", isolation: ");
		result.append(isolation);
		result.append(", sourceCircuit: ");
		result.append(sourceCircuit);
		result.append(", balanced: ");
		result.append(balanced);
		result.append(", lot: ");
		result.append(lot);
		result.append(", author: ");
		result.append(author);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
