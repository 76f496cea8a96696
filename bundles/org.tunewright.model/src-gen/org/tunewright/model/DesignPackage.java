/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.tunewright.model.DesignFactory
 * @model kind="package"
 * @generated
 */
public interface DesignPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:tunewright:design:5";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "tune";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DesignPackage eINSTANCE = org.tunewright.model.impl.DesignPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DesignImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDesign()
	 * @generated
	 */
	int DESIGN = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NAME = 0;

	/**
	 * The feature id for the '<em><b>Author</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__AUTHOR = 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NOTES = 2;

	/**
	 * The feature id for the '<em><b>Unfinished</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__UNFINISHED = 3;

	/**
	 * The feature id for the '<em><b>Balanced</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__BALANCED = 4;

	/**
	 * The feature id for the '<em><b>Lot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__LOT = 5;

	/**
	 * The feature id for the '<em><b>Markers</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MARKERS = 6;

	/**
	 * The feature id for the '<em><b>Goal</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__GOAL = 7;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SOURCE = 8;

	/**
	 * The feature id for the '<em><b>Kit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__KIT = 9;

	/**
	 * The feature id for the '<em><b>Standard Values</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__STANDARD_VALUES = 10;

	/**
	 * The feature id for the '<em><b>Rules</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__RULES = 11;

	/**
	 * The feature id for the '<em><b>Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__STUDY = 12;

	/**
	 * The feature id for the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__BOARD = 13;

	/**
	 * The feature id for the '<em><b>Elements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__ELEMENTS = 14;

	/**
	 * The feature id for the '<em><b>Port Extension</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PORT_EXTENSION = 15;

	/**
	 * The feature id for the '<em><b>Antenna</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__ANTENNA = 16;

	/**
	 * The feature id for the '<em><b>States</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__STATES = 17;

	/**
	 * The feature id for the '<em><b>Made By</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MADE_BY = 18;

	/**
	 * The feature id for the '<em><b>Pins</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PINS = 19;

	/**
	 * The feature id for the '<em><b>Copies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__COPIES = 20;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_FEATURE_COUNT = 21;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.SpecificationImpl <em>Specification</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.SpecificationImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSpecification()
	 * @generated
	 */
	int SPECIFICATION = 1;

	/**
	 * The feature id for the '<em><b>Vswr Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__VSWR_LIMIT = 0;

	/**
	 * The feature id for the '<em><b>Center</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__CENTER = 1;

	/**
	 * The feature id for the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__ISOLATION = 2;

	/**
	 * The feature id for the '<em><b>Noise Figure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__NOISE_FIGURE = 3;

	/**
	 * The feature id for the '<em><b>Bands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__BANDS = 4;

	/**
	 * The feature id for the '<em><b>Targets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__TARGETS = 5;

	/**
	 * The feature id for the '<em><b>Stop Bands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION__STOP_BANDS = 6;

	/**
	 * The number of structural features of the '<em>Specification</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIFICATION_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.EfficiencyTargetImpl <em>Efficiency Target</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.EfficiencyTargetImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getEfficiencyTarget()
	 * @generated
	 */
	int EFFICIENCY_TARGET = 2;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_TARGET__STATE = 0;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_TARGET__LOW = 1;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_TARGET__HIGH = 2;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_TARGET__EFFICIENCY = 3;

	/**
	 * The number of structural features of the '<em>Efficiency Target</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_TARGET_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.HarmonicLevelImpl <em>Harmonic Level</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.HarmonicLevelImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getHarmonicLevel()
	 * @generated
	 */
	int HARMONIC_LEVEL = 3;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HARMONIC_LEVEL__ORDER = 0;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HARMONIC_LEVEL__LEVEL = 1;

	/**
	 * The number of structural features of the '<em>Harmonic Level</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HARMONIC_LEVEL_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.SampledImpl <em>Sampled</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.SampledImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSampled()
	 * @generated
	 */
	int SAMPLED = 56;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLED__SAMPLES = 0;

	/**
	 * The number of structural features of the '<em>Sampled</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.NoiseDataImpl <em>Noise Data</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.NoiseDataImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getNoiseData()
	 * @generated
	 */
	int NOISE_DATA = 4;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NOISE_DATA__SAMPLES = SAMPLED__SAMPLES;

	/**
	 * The number of structural features of the '<em>Noise Data</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NOISE_DATA_FEATURE_COUNT = SAMPLED_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.RadioImpl <em>Radio</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.RadioImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getRadio()
	 * @generated
	 */
	int RADIO = 5;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__RESISTANCE = 0;

	/**
	 * The feature id for the '<em><b>Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__REACTANCE = 1;

	/**
	 * The feature id for the '<em><b>Wanted Load</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__WANTED_LOAD = 2;

	/**
	 * The feature id for the '<em><b>Transmit Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__TRANSMIT_POWER = 3;

	/**
	 * The feature id for the '<em><b>Harmonics</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__HARMONICS = 4;

	/**
	 * The feature id for the '<em><b>Noise</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__NOISE = 5;

	/**
	 * The feature id for the '<em><b>Circuit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__CIRCUIT = 6;

	/**
	 * The feature id for the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__DATA = 7;

	/**
	 * The number of structural features of the '<em>Radio</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.AssemblyImpl <em>Assembly</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.AssemblyImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getAssembly()
	 * @generated
	 */
	int ASSEMBLY = 6;

	/**
	 * The feature id for the '<em><b>Pcb</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__PCB = 0;

	/**
	 * The feature id for the '<em><b>Paths</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__PATHS = 1;

	/**
	 * The feature id for the '<em><b>Layout</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__LAYOUT = 2;

	/**
	 * The feature id for the '<em><b>Sites</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__SITES = 3;

	/**
	 * The feature id for the '<em><b>Load Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__LOAD_PORT = 4;

	/**
	 * The feature id for the '<em><b>Port Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__PORT_INDUCTANCE = 5;

	/**
	 * The number of structural features of the '<em>Assembly</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TargetBandImpl <em>Target Band</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TargetBandImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTargetBand()
	 * @generated
	 */
	int TARGET_BAND = 7;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_BAND__LOW = 0;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_BAND__HIGH = 1;

	/**
	 * The feature id for the '<em><b>Vswr Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_BAND__VSWR_LIMIT = 2;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_BAND__PORT = 3;

	/**
	 * The number of structural features of the '<em>Target Band</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_BAND_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PortExtensionImpl <em>Port Extension</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PortExtensionImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPortExtension()
	 * @generated
	 */
	int PORT_EXTENSION = 8;

	/**
	 * The feature id for the '<em><b>Delay</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__DELAY = 0;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__LOSS = 1;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__LOSS_FREQUENCY = 2;

	/**
	 * The feature id for the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__IMPEDANCE = 3;

	/**
	 * The feature id for the '<em><b>At Board</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__AT_BOARD = 4;

	/**
	 * The feature id for the '<em><b>Fixture</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION__FIXTURE = 5;

	/**
	 * The number of structural features of the '<em>Port Extension</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_EXTENSION_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PartRulesImpl <em>Part Rules</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PartRulesImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPartRules()
	 * @generated
	 */
	int PART_RULES = 9;

	/**
	 * The feature id for the '<em><b>Inductor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__INDUCTOR_Q = 0;

	/**
	 * The feature id for the '<em><b>Capacitor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__CAPACITOR_Q = 1;

	/**
	 * The feature id for the '<em><b>Inductor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__INDUCTOR_LOSS_FREQUENCY = 2;

	/**
	 * The feature id for the '<em><b>Capacitor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__CAPACITOR_LOSS_FREQUENCY = 3;

	/**
	 * The feature id for the '<em><b>Inductor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__INDUCTOR_ESR = 4;

	/**
	 * The feature id for the '<em><b>Capacitor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__CAPACITOR_ESR = 5;

	/**
	 * The feature id for the '<em><b>Least Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__LEAST_INDUCTANCE = 6;

	/**
	 * The feature id for the '<em><b>Least Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__LEAST_CAPACITANCE = 7;

	/**
	 * The feature id for the '<em><b>Most Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__MOST_INDUCTANCE = 8;

	/**
	 * The feature id for the '<em><b>Most Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__MOST_CAPACITANCE = 9;

	/**
	 * The feature id for the '<em><b>Catalog</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__CATALOG = 10;

	/**
	 * The feature id for the '<em><b>Transformer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__TRANSFORMER = 11;

	/**
	 * The feature id for the '<em><b>Traps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__TRAPS = 12;

	/**
	 * The feature id for the '<em><b>Lines</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__LINES = 13;

	/**
	 * The feature id for the '<em><b>Coupled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__COUPLED = 14;

	/**
	 * The feature id for the '<em><b>Most Coupling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__MOST_COUPLING = 15;

	/**
	 * The feature id for the '<em><b>Keep Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__KEEP_LOCKED = 16;

	/**
	 * The feature id for the '<em><b>Balun</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__BALUN = 17;

	/**
	 * The feature id for the '<em><b>Dc Block</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__DC_BLOCK = 18;

	/**
	 * The feature id for the '<em><b>Dc Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES__DC_GROUND = 19;

	/**
	 * The number of structural features of the '<em>Part Rules</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_RULES_FEATURE_COUNT = 20;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ToleranceStudyImpl <em>Tolerance Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ToleranceStudyImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getToleranceStudy()
	 * @generated
	 */
	int TOLERANCE_STUDY = 10;

	/**
	 * The feature id for the '<em><b>Trials</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__TRIALS = 0;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__SEED = 1;

	/**
	 * The feature id for the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__SHARE = 2;

	/**
	 * The number of structural features of the '<em>Tolerance Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.AntennaImpl <em>Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.AntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getAntenna()
	 * @generated
	 */
	int ANTENNA = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA__NAME = 0;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA__EFFICIENCY = 1;

	/**
	 * The number of structural features of the '<em>Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.SweepAntennaImpl <em>Sweep Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.SweepAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSweepAntenna()
	 * @generated
	 */
	int SWEEP_ANTENNA = 12;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__NAME = ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__EFFICIENCY = ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__FILE = ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__SAMPLES = ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__PORT = ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__COLUMNS = ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Frequency Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__FREQUENCY_UNIT = ANTENNA_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__REFERENCE = ANTENNA_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Scattering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__SCATTERING = ANTENNA_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Restore Sign</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__RESTORE_SIGN = ANTENNA_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Reference Given</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__REFERENCE_GIVEN = ANTENNA_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA__LOAD = ANTENNA_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Sweep Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_ANTENNA_FEATURE_COUNT = ANTENNA_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ComputedAntennaImpl <em>Computed Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ComputedAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getComputedAntenna()
	 * @generated
	 */
	int COMPUTED_ANTENNA = 13;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA__NAME = ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA__EFFICIENCY = ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA__LOW = ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA__HIGH = ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA__POINTS = ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Computed Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPUTED_ANTENNA_FEATURE_COUNT = ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CircuitAntennaImpl <em>Circuit Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CircuitAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitAntenna()
	 * @generated
	 */
	int CIRCUIT_ANTENNA = 14;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__NAME = COMPUTED_ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__EFFICIENCY = COMPUTED_ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__LOW = COMPUTED_ANTENNA__LOW;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__HIGH = COMPUTED_ANTENNA__HIGH;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__POINTS = COMPUTED_ANTENNA__POINTS;

	/**
	 * The feature id for the '<em><b>Parallel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__PARALLEL = COMPUTED_ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__RESISTANCE = COMPUTED_ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__INDUCTANCE = COMPUTED_ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA__CAPACITANCE = COMPUTED_ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Circuit Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_ANTENNA_FEATURE_COUNT = COMPUTED_ANTENNA_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.SolvedAntennaImpl <em>Solved Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.SolvedAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSolvedAntenna()
	 * @generated
	 */
	int SOLVED_ANTENNA = 15;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA__NAME = ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA__EFFICIENCY = ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA__SAMPLES = ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Solved For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA__SOLVED_FOR = ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dimensions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA__DIMENSIONS = ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Solved Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOLVED_ANTENNA_FEATURE_COUNT = ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ShapeAntennaImpl <em>Shape Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ShapeAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getShapeAntenna()
	 * @generated
	 */
	int SHAPE_ANTENNA = 16;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__NAME = COMPUTED_ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__EFFICIENCY = COMPUTED_ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__LOW = COMPUTED_ANTENNA__LOW;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__HIGH = COMPUTED_ANTENNA__HIGH;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__POINTS = COMPUTED_ANTENNA__POINTS;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__SAMPLES = COMPUTED_ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Solved For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__SOLVED_FOR = COMPUTED_ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dimensions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__DIMENSIONS = COMPUTED_ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA__SHAPE = COMPUTED_ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Shape Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPE_ANTENNA_FEATURE_COUNT = COMPUTED_ANTENNA_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DeckAntennaImpl <em>Deck Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DeckAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDeckAntenna()
	 * @generated
	 */
	int DECK_ANTENNA = 17;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__NAME = COMPUTED_ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__EFFICIENCY = COMPUTED_ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__LOW = COMPUTED_ANTENNA__LOW;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__HIGH = COMPUTED_ANTENNA__HIGH;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__POINTS = COMPUTED_ANTENNA__POINTS;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__SAMPLES = COMPUTED_ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Solved For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__SOLVED_FOR = COMPUTED_ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dimensions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__DIMENSIONS = COMPUTED_ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__FILE = COMPUTED_ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__PORT = COMPUTED_ANTENNA_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA__TEXT = COMPUTED_ANTENNA_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Deck Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECK_ANTENNA_FEATURE_COUNT = COMPUTED_ANTENNA_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.FamilyAntennaImpl <em>Family Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.FamilyAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilyAntenna()
	 * @generated
	 */
	int FAMILY_ANTENNA = 18;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__NAME = SOLVED_ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__EFFICIENCY = SOLVED_ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__SAMPLES = SOLVED_ANTENNA__SAMPLES;

	/**
	 * The feature id for the '<em><b>Solved For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__SOLVED_FOR = SOLVED_ANTENNA__SOLVED_FOR;

	/**
	 * The feature id for the '<em><b>Dimensions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__DIMENSIONS = SOLVED_ANTENNA__DIMENSIONS;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__SOURCES = SOLVED_ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Members</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA__MEMBERS = SOLVED_ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Family Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_ANTENNA_FEATURE_COUNT = SOLVED_ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LinkedImpl <em>Linked</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LinkedImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLinked()
	 * @generated
	 */
	int LINKED = 57;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED__FILE = 0;

	/**
	 * The number of structural features of the '<em>Linked</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.FamilySourceImpl <em>Family Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.FamilySourceImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilySource()
	 * @generated
	 */
	int FAMILY_SOURCE = 19;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__FILE = LINKED__FILE;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__PORT = LINKED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__COLUMNS = LINKED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Frequency Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__FREQUENCY_UNIT = LINKED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__REFERENCE = LINKED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Restore Sign</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE__RESTORE_SIGN = LINKED_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Family Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_SOURCE_FEATURE_COUNT = LINKED_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.FamilyMemberImpl <em>Family Member</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.FamilyMemberImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilyMember()
	 * @generated
	 */
	int FAMILY_MEMBER = 20;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_MEMBER__SAMPLES = SAMPLED__SAMPLES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_MEMBER__NAME = SAMPLED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_MEMBER__VALUES = SAMPLED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Family Member</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAMILY_MEMBER_FEATURE_COUNT = SAMPLED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.AntennaDimensionImpl <em>Antenna Dimension</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.AntennaDimensionImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getAntennaDimension()
	 * @generated
	 */
	int ANTENNA_DIMENSION = 21;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__LOCKED = 2;

	/**
	 * The feature id for the '<em><b>Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__LEAST = 3;

	/**
	 * The feature id for the '<em><b>Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__MOST = 4;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__TOLERANCE = 5;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION__UNIT = 6;

	/**
	 * The number of structural features of the '<em>Antenna Dimension</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANTENNA_DIMENSION_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ElementImpl <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getElement()
	 * @generated
	 */
	int ELEMENT = 22;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__LOCKED = 1;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__BYPASSED = 2;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__TOLERANCE = 3;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__PAD_CAPACITANCE = 4;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__VOLTAGE_RATING = 5;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__CURRENT_RATING = 6;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__POWER_RATING = 7;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__PORT = 8;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__THROW_NUMBER = 9;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__FOOTPRINT = 10;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__SITE = 11;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__NOTES = 12;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_FEATURE_COUNT = 13;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.BranchImpl <em>Branch</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.BranchImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getBranch()
	 * @generated
	 */
	int BRANCH = 23;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__NAME = ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__LOCKED = ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__BYPASSED = ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__TOLERANCE = ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__PAD_CAPACITANCE = ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__VOLTAGE_RATING = ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__CURRENT_RATING = ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__POWER_RATING = ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__PORT = ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__THROW_NUMBER = ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__FOOTPRINT = ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__SITE = ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__NOTES = ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__SHUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Branch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ReactorImpl <em>Reactor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ReactorImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getReactor()
	 * @generated
	 */
	int REACTOR = 24;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__NAME = BRANCH__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__LOCKED = BRANCH__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__BYPASSED = BRANCH__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__TOLERANCE = BRANCH__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__PAD_CAPACITANCE = BRANCH__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__VOLTAGE_RATING = BRANCH__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__CURRENT_RATING = BRANCH__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__POWER_RATING = BRANCH__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__PORT = BRANCH__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__THROW_NUMBER = BRANCH__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__FOOTPRINT = BRANCH__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__SITE = BRANCH__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__NOTES = BRANCH__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__SHUNT = BRANCH__SHUNT;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__Q = BRANCH_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__LOSS_FREQUENCY = BRANCH_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__ESR = BRANCH_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__SELF_RESONANCE = BRANCH_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Vendor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__VENDOR_PART = BRANCH_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Skin Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__SKIN_Q = BRANCH_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Part Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__PART_NUMBER = BRANCH_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__SERIES = BRANCH_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Maker</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__MAKER = BRANCH_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Chip Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR__CHIP_SIZE = BRANCH_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Reactor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACTOR_FEATURE_COUNT = BRANCH_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.InductorElementImpl <em>Inductor Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.InductorElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getInductorElement()
	 * @generated
	 */
	int INDUCTOR_ELEMENT = 25;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__NAME = REACTOR__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__LOCKED = REACTOR__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__BYPASSED = REACTOR__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__TOLERANCE = REACTOR__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__PAD_CAPACITANCE = REACTOR__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__VOLTAGE_RATING = REACTOR__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__CURRENT_RATING = REACTOR__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__POWER_RATING = REACTOR__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__PORT = REACTOR__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__THROW_NUMBER = REACTOR__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__FOOTPRINT = REACTOR__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__SITE = REACTOR__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__NOTES = REACTOR__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__SHUNT = REACTOR__SHUNT;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__Q = REACTOR__Q;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__LOSS_FREQUENCY = REACTOR__LOSS_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__ESR = REACTOR__ESR;

	/**
	 * The feature id for the '<em><b>Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__SELF_RESONANCE = REACTOR__SELF_RESONANCE;

	/**
	 * The feature id for the '<em><b>Vendor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__VENDOR_PART = REACTOR__VENDOR_PART;

	/**
	 * The feature id for the '<em><b>Skin Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__SKIN_Q = REACTOR__SKIN_Q;

	/**
	 * The feature id for the '<em><b>Part Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__PART_NUMBER = REACTOR__PART_NUMBER;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__SERIES = REACTOR__SERIES;

	/**
	 * The feature id for the '<em><b>Maker</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__MAKER = REACTOR__MAKER;

	/**
	 * The feature id for the '<em><b>Chip Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__CHIP_SIZE = REACTOR__CHIP_SIZE;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__INDUCTANCE = REACTOR_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Stray Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__STRAY_CAPACITANCE = REACTOR_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Winding</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT__WINDING = REACTOR_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Inductor Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INDUCTOR_ELEMENT_FEATURE_COUNT = REACTOR_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CapacitorElementImpl <em>Capacitor Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CapacitorElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCapacitorElement()
	 * @generated
	 */
	int CAPACITOR_ELEMENT = 26;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__NAME = REACTOR__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__LOCKED = REACTOR__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__BYPASSED = REACTOR__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__TOLERANCE = REACTOR__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__PAD_CAPACITANCE = REACTOR__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__VOLTAGE_RATING = REACTOR__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__CURRENT_RATING = REACTOR__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__POWER_RATING = REACTOR__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__PORT = REACTOR__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__THROW_NUMBER = REACTOR__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__FOOTPRINT = REACTOR__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__SITE = REACTOR__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__NOTES = REACTOR__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__SHUNT = REACTOR__SHUNT;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__Q = REACTOR__Q;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__LOSS_FREQUENCY = REACTOR__LOSS_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__ESR = REACTOR__ESR;

	/**
	 * The feature id for the '<em><b>Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__SELF_RESONANCE = REACTOR__SELF_RESONANCE;

	/**
	 * The feature id for the '<em><b>Vendor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__VENDOR_PART = REACTOR__VENDOR_PART;

	/**
	 * The feature id for the '<em><b>Skin Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__SKIN_Q = REACTOR__SKIN_Q;

	/**
	 * The feature id for the '<em><b>Part Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__PART_NUMBER = REACTOR__PART_NUMBER;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__SERIES = REACTOR__SERIES;

	/**
	 * The feature id for the '<em><b>Maker</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__MAKER = REACTOR__MAKER;

	/**
	 * The feature id for the '<em><b>Chip Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__CHIP_SIZE = REACTOR__CHIP_SIZE;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__CAPACITANCE = REACTOR_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Stray Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT__STRAY_INDUCTANCE = REACTOR_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Capacitor Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CAPACITOR_ELEMENT_FEATURE_COUNT = REACTOR_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ResistorElementImpl <em>Resistor Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ResistorElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getResistorElement()
	 * @generated
	 */
	int RESISTOR_ELEMENT = 27;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__NAME = BRANCH__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__LOCKED = BRANCH__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__BYPASSED = BRANCH__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__TOLERANCE = BRANCH__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__PAD_CAPACITANCE = BRANCH__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__VOLTAGE_RATING = BRANCH__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__CURRENT_RATING = BRANCH__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__POWER_RATING = BRANCH__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__PORT = BRANCH__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__THROW_NUMBER = BRANCH__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__FOOTPRINT = BRANCH__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__SITE = BRANCH__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__NOTES = BRANCH__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__SHUNT = BRANCH__SHUNT;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__RESISTANCE = BRANCH_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Series Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__SERIES_INDUCTANCE = BRANCH_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Parallel Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT__PARALLEL_CAPACITANCE = BRANCH_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Resistor Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESISTOR_ELEMENT_FEATURE_COUNT = BRANCH_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TrapElementImpl <em>Trap Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TrapElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTrapElement()
	 * @generated
	 */
	int TRAP_ELEMENT = 28;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__NAME = BRANCH__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__LOCKED = BRANCH__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__BYPASSED = BRANCH__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__TOLERANCE = BRANCH__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__PAD_CAPACITANCE = BRANCH__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__VOLTAGE_RATING = BRANCH__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CURRENT_RATING = BRANCH__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__POWER_RATING = BRANCH__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__PORT = BRANCH__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__THROW_NUMBER = BRANCH__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__FOOTPRINT = BRANCH__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__SITE = BRANCH__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__NOTES = BRANCH__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__SHUNT = BRANCH__SHUNT;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTANCE = BRANCH_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITANCE = BRANCH_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Inductor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTOR_Q = BRANCH_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Inductor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY = BRANCH_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Inductor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTOR_ESR = BRANCH_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Capacitor Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITOR_Q = BRANCH_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Capacitor Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY = BRANCH_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Capacitor Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITOR_ESR = BRANCH_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Inductor Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE = BRANCH_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Capacitor Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE = BRANCH_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Inductor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__INDUCTOR_PART = BRANCH_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Capacitor Part</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT__CAPACITOR_PART = BRANCH_FEATURE_COUNT + 11;

	/**
	 * The number of structural features of the '<em>Trap Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAP_ELEMENT_FEATURE_COUNT = BRANCH_FEATURE_COUNT + 12;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TransformerElementImpl <em>Transformer Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TransformerElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTransformerElement()
	 * @generated
	 */
	int TRANSFORMER_ELEMENT = 29;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__NAME = ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__LOCKED = ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__BYPASSED = ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__TOLERANCE = ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__PAD_CAPACITANCE = ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__VOLTAGE_RATING = ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__CURRENT_RATING = ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__POWER_RATING = ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__PORT = ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__THROW_NUMBER = ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__FOOTPRINT = ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__SITE = ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__NOTES = ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__RATIO = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Winding Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__WINDING_INDUCTANCE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__Q = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__LOSS_FREQUENCY = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Esr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__ESR = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Self Resonance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT__SELF_RESONANCE = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Transformer Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSFORMER_ELEMENT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DeviceElementImpl <em>Device Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DeviceElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDeviceElement()
	 * @generated
	 */
	int DEVICE_ELEMENT = 30;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__NAME = ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__LOCKED = ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__BYPASSED = ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__TOLERANCE = ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__PAD_CAPACITANCE = ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__VOLTAGE_RATING = ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__CURRENT_RATING = ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__POWER_RATING = ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__PORT = ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__THROW_NUMBER = ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__FOOTPRINT = ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__SITE = ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__NOTES = ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__SAMPLES = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__TYPE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Counts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__COUNTS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Turned</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__TURNED = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT__VALUES = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Device Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_ELEMENT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DeviceSettingImpl <em>Device Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DeviceSettingImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDeviceSetting()
	 * @generated
	 */
	int DEVICE_SETTING = 31;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_SETTING__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_SETTING__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_SETTING__PIECES = 2;

	/**
	 * The feature id for the '<em><b>Piece</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_SETTING__PIECE = 3;

	/**
	 * The number of structural features of the '<em>Device Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_SETTING_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CableElementImpl <em>Cable Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CableElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCableElement()
	 * @generated
	 */
	int CABLE_ELEMENT = 32;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__NAME = ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__LOCKED = ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__BYPASSED = ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__TOLERANCE = ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__PAD_CAPACITANCE = ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__VOLTAGE_RATING = ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__CURRENT_RATING = ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__POWER_RATING = ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__PORT = ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__THROW_NUMBER = ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__FOOTPRINT = ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__SITE = ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__NOTES = ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__LENGTH = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__IMPEDANCE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__VELOCITY_FACTOR = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__LOSS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__LOSS_FREQUENCY = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Medium</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__MEDIUM = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__WIDTH = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Extension</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT__EXTENSION = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Cable Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ELEMENT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LineElementImpl <em>Line Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LineElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLineElement()
	 * @generated
	 */
	int LINE_ELEMENT = 33;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__NAME = CABLE_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__LOCKED = CABLE_ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__BYPASSED = CABLE_ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__TOLERANCE = CABLE_ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__PAD_CAPACITANCE = CABLE_ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__VOLTAGE_RATING = CABLE_ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__CURRENT_RATING = CABLE_ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__POWER_RATING = CABLE_ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__PORT = CABLE_ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__THROW_NUMBER = CABLE_ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__FOOTPRINT = CABLE_ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__SITE = CABLE_ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__NOTES = CABLE_ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__LENGTH = CABLE_ELEMENT__LENGTH;

	/**
	 * The feature id for the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__IMPEDANCE = CABLE_ELEMENT__IMPEDANCE;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__VELOCITY_FACTOR = CABLE_ELEMENT__VELOCITY_FACTOR;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__LOSS = CABLE_ELEMENT__LOSS;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__LOSS_FREQUENCY = CABLE_ELEMENT__LOSS_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Medium</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__MEDIUM = CABLE_ELEMENT__MEDIUM;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__WIDTH = CABLE_ELEMENT__WIDTH;

	/**
	 * The feature id for the '<em><b>Extension</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT__EXTENSION = CABLE_ELEMENT__EXTENSION;

	/**
	 * The number of structural features of the '<em>Line Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ELEMENT_FEATURE_COUNT = CABLE_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.StubElementImpl <em>Stub Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.StubElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getStubElement()
	 * @generated
	 */
	int STUB_ELEMENT = 34;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__NAME = CABLE_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__LOCKED = CABLE_ELEMENT__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__BYPASSED = CABLE_ELEMENT__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__TOLERANCE = CABLE_ELEMENT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__PAD_CAPACITANCE = CABLE_ELEMENT__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__VOLTAGE_RATING = CABLE_ELEMENT__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__CURRENT_RATING = CABLE_ELEMENT__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__POWER_RATING = CABLE_ELEMENT__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__PORT = CABLE_ELEMENT__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__THROW_NUMBER = CABLE_ELEMENT__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__FOOTPRINT = CABLE_ELEMENT__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__SITE = CABLE_ELEMENT__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__NOTES = CABLE_ELEMENT__NOTES;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__LENGTH = CABLE_ELEMENT__LENGTH;

	/**
	 * The feature id for the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__IMPEDANCE = CABLE_ELEMENT__IMPEDANCE;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__VELOCITY_FACTOR = CABLE_ELEMENT__VELOCITY_FACTOR;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__LOSS = CABLE_ELEMENT__LOSS;

	/**
	 * The feature id for the '<em><b>Loss Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__LOSS_FREQUENCY = CABLE_ELEMENT__LOSS_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Medium</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__MEDIUM = CABLE_ELEMENT__MEDIUM;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__WIDTH = CABLE_ELEMENT__WIDTH;

	/**
	 * The feature id for the '<em><b>Extension</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__EXTENSION = CABLE_ELEMENT__EXTENSION;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__SHUNT = CABLE_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Shorted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT__SHORTED = CABLE_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Stub Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_ELEMENT_FEATURE_COUNT = CABLE_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.VendorDataImpl <em>Vendor Data</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.VendorDataImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getVendorData()
	 * @generated
	 */
	int VENDOR_DATA = 35;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VENDOR_DATA__SAMPLES = SAMPLED__SAMPLES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VENDOR_DATA__NAME = SAMPLED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Vendor Data</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VENDOR_DATA_FEATURE_COUNT = SAMPLED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.RejectedBandImpl <em>Rejected Band</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.RejectedBandImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getRejectedBand()
	 * @generated
	 */
	int REJECTED_BAND = 36;

	/**
	 * The feature id for the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND__LOW = 0;

	/**
	 * The feature id for the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND__HIGH = 1;

	/**
	 * The feature id for the '<em><b>Rejection</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND__REJECTION = 2;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND__LEVEL = 3;

	/**
	 * The feature id for the '<em><b>Harmonic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND__HARMONIC = 4;

	/**
	 * The number of structural features of the '<em>Rejected Band</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REJECTED_BAND_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.EfficiencyDataImpl <em>Efficiency Data</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.EfficiencyDataImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getEfficiencyData()
	 * @generated
	 */
	int EFFICIENCY_DATA = 37;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_DATA__FILE = LINKED__FILE;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_DATA__SAMPLES = LINKED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_DATA__COLUMN = LINKED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Efficiency Data</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EFFICIENCY_DATA_FEATURE_COUNT = LINKED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.SwitchElementImpl <em>Switch Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.SwitchElementImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSwitchElement()
	 * @generated
	 */
	int SWITCH_ELEMENT = 38;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__NAME = BRANCH__NAME;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__LOCKED = BRANCH__LOCKED;

	/**
	 * The feature id for the '<em><b>Bypassed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__BYPASSED = BRANCH__BYPASSED;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__TOLERANCE = BRANCH__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Pad Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__PAD_CAPACITANCE = BRANCH__PAD_CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__VOLTAGE_RATING = BRANCH__VOLTAGE_RATING;

	/**
	 * The feature id for the '<em><b>Current Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__CURRENT_RATING = BRANCH__CURRENT_RATING;

	/**
	 * The feature id for the '<em><b>Power Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__POWER_RATING = BRANCH__POWER_RATING;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__PORT = BRANCH__PORT;

	/**
	 * The feature id for the '<em><b>Throw Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__THROW_NUMBER = BRANCH__THROW_NUMBER;

	/**
	 * The feature id for the '<em><b>Footprint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__FOOTPRINT = BRANCH__FOOTPRINT;

	/**
	 * The feature id for the '<em><b>Site</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__SITE = BRANCH__SITE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__NOTES = BRANCH__NOTES;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__SHUNT = BRANCH__SHUNT;

	/**
	 * The feature id for the '<em><b>On Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__ON_RESISTANCE = BRANCH_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Off Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__OFF_CAPACITANCE = BRANCH_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Aperture Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT__APERTURE_PORT = BRANCH_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Switch Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCH_ELEMENT_FEATURE_COUNT = BRANCH_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.BoardPathImpl <em>Board Path</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.BoardPathImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getBoardPath()
	 * @generated
	 */
	int BOARD_PATH = 39;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOARD_PATH__PORT = 0;

	/**
	 * The feature id for the '<em><b>Items</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOARD_PATH__ITEMS = 1;

	/**
	 * The number of structural features of the '<em>Board Path</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOARD_PATH_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.BoardItemImpl <em>Board Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.BoardItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getBoardItem()
	 * @generated
	 */
	int BOARD_ITEM = 40;

	/**
	 * The number of structural features of the '<em>Board Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOARD_ITEM_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.FootprintItemImpl <em>Footprint Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.FootprintItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFootprintItem()
	 * @generated
	 */
	int FOOTPRINT_ITEM = 41;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FOOTPRINT_ITEM__SHUNT = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Decided</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FOOTPRINT_ITEM__DECIDED = BOARD_ITEM_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FOOTPRINT_ITEM__NAME = BOARD_ITEM_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Footprint Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FOOTPRINT_ITEM_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.RunItemImpl <em>Run Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.RunItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getRunItem()
	 * @generated
	 */
	int RUN_ITEM = 42;

	/**
	 * The number of structural features of the '<em>Run Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN_ITEM_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LineItemImpl <em>Line Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LineItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLineItem()
	 * @generated
	 */
	int LINE_ITEM = 43;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ITEM__LENGTH = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Line Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_ITEM_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TrackItemImpl <em>Track Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TrackItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTrackItem()
	 * @generated
	 */
	int TRACK_ITEM = 44;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRACK_ITEM__LENGTH = LINE_ITEM__LENGTH;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRACK_ITEM__WIDTH = LINE_ITEM_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Track Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRACK_ITEM_FEATURE_COUNT = LINE_ITEM_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CableItemImpl <em>Cable Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CableItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCableItem()
	 * @generated
	 */
	int CABLE_ITEM = 45;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ITEM__LENGTH = LINE_ITEM__LENGTH;

	/**
	 * The feature id for the '<em><b>Cable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ITEM__CABLE = LINE_ITEM_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Cable Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_ITEM_FEATURE_COUNT = LINE_ITEM_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TwoPortItemImpl <em>Two Port Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TwoPortItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTwoPortItem()
	 * @generated
	 */
	int TWO_PORT_ITEM = 46;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TWO_PORT_ITEM__FILE = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TWO_PORT_ITEM__SAMPLES = BOARD_ITEM_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Two Port Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TWO_PORT_ITEM_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.BuiltAntennaImpl <em>Built Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.BuiltAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getBuiltAntenna()
	 * @generated
	 */
	int BUILT_ANTENNA = 47;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA__NAME = ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA__EFFICIENCY = ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Builds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA__BUILDS = ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Former</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA__FORMER = ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Present</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA__PRESENT = ANTENNA_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Built Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILT_ANTENNA_FEATURE_COUNT = ANTENNA_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.BuildImpl <em>Build</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.BuildImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getBuild()
	 * @generated
	 */
	int BUILD = 48;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILD__SWEEP = 0;

	/**
	 * The feature id for the '<em><b>Elements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILD__ELEMENTS = 1;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILD__DATE = 2;

	/**
	 * The number of structural features of the '<em>Build</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUILD_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PortSiteImpl <em>Port Site</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PortSiteImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPortSite()
	 * @generated
	 */
	int PORT_SITE = 49;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_SITE__PORT = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_SITE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Linked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_SITE__LINKED = 2;

	/**
	 * The feature id for the '<em><b>Decided</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_SITE__DECIDED = 3;

	/**
	 * The number of structural features of the '<em>Port Site</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PORT_SITE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LayoutFileImpl <em>Layout File</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LayoutFileImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLayoutFile()
	 * @generated
	 */
	int LAYOUT_FILE = 50;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__FILE = LINKED__FILE;

	/**
	 * The feature id for the '<em><b>Antenna</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__ANTENNA = LINKED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Radio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__RADIO = LINKED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Pcb</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__PCB = LINKED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Chip Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__CHIP_SIZE = LINKED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Way</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__WAY = LINKED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Ends At Chip</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__ENDS_AT_CHIP = LINKED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Source Is Pin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__SOURCE_IS_PIN = LINKED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Biases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE__BIASES = LINKED_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Layout File</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FILE_FEATURE_COUNT = LINKED_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DrawnBiasImpl <em>Drawn Bias</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DrawnBiasImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnBias()
	 * @generated
	 */
	int DRAWN_BIAS = 51;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_BIAS__NAME = 0;

	/**
	 * The feature id for the '<em><b>Place</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_BIAS__PLACE = 1;

	/**
	 * The number of structural features of the '<em>Drawn Bias</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_BIAS_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DrawnFootprintImpl <em>Drawn Footprint</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DrawnFootprintImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnFootprint()
	 * @generated
	 */
	int DRAWN_FOOTPRINT = 52;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__NAME = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__SHUNT = BOARD_ITEM_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__KIND = BOARD_ITEM_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__VALUE = BOARD_ITEM_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__TEXT = BOARD_ITEM_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Part Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__PART_NUMBER = BOARD_ITEM_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__SIZE = BOARD_ITEM_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Voltage Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__VOLTAGE_RATING = BOARD_ITEM_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Behind Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__BEHIND_DEVICE = BOARD_ITEM_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Wish</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT__WISH = BOARD_ITEM_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Drawn Footprint</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRAWN_FOOTPRINT_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.UnusedItemImpl <em>Unused Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.UnusedItemImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getUnusedItem()
	 * @generated
	 */
	int UNUSED_ITEM = 53;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNUSED_ITEM__NAME = BOARD_ITEM_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Shunt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNUSED_ITEM__SHUNT = BOARD_ITEM_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Unused Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNUSED_ITEM_FEATURE_COUNT = BOARD_ITEM_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.TypedAntennaImpl <em>Typed Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.TypedAntennaImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getTypedAntenna()
	 * @generated
	 */
	int TYPED_ANTENNA = 54;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPED_ANTENNA__NAME = ANTENNA__NAME;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPED_ANTENNA__EFFICIENCY = ANTENNA__EFFICIENCY;

	/**
	 * The feature id for the '<em><b>Circuit</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPED_ANTENNA__CIRCUIT = ANTENNA_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Typed Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPED_ANTENNA_FEATURE_COUNT = ANTENNA_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.DataCopyImpl <em>Data Copy</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.DataCopyImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDataCopy()
	 * @generated
	 */
	int DATA_COPY = 55;

	/**
	 * The feature id for the '<em><b>Of</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_COPY__OF = 0;

	/**
	 * The feature id for the '<em><b>Scattering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_COPY__SCATTERING = 1;

	/**
	 * The feature id for the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_COPY__TABLE = 2;

	/**
	 * The number of structural features of the '<em>Data Copy</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATA_COPY_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CrossSectionImpl <em>Cross Section</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CrossSectionImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCrossSection()
	 * @generated
	 */
	int CROSS_SECTION = 58;

	/**
	 * The feature id for the '<em><b>Stack</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__STACK = 0;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__HEIGHT = 1;

	/**
	 * The feature id for the '<em><b>Er</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__ER = 2;

	/**
	 * The feature id for the '<em><b>Tand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__TAND = 3;

	/**
	 * The feature id for the '<em><b>Copper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__COPPER = 4;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__WIDTH = 5;

	/**
	 * The feature id for the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__GAP = 6;

	/**
	 * The feature id for the '<em><b>Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__IMPEDANCE = 7;

	/**
	 * The feature id for the '<em><b>Eeff</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__EEFF = 8;

	/**
	 * The feature id for the '<em><b>Pad</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__PAD = 9;

	/**
	 * The feature id for the '<em><b>Via</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__VIA = 10;

	/**
	 * The feature id for the '<em><b>Link</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__LINK = 11;

	/**
	 * The feature id for the '<em><b>Pitch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION__PITCH = 12;

	/**
	 * The number of structural features of the '<em>Cross Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSS_SECTION_FEATURE_COUNT = 13;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.KitChoiceImpl <em>Kit Choice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.KitChoiceImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getKitChoice()
	 * @generated
	 */
	int KIT_CHOICE = 59;

	/**
	 * The number of structural features of the '<em>Kit Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KIT_CHOICE_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.StandardKitImpl <em>Standard Kit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.StandardKitImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getStandardKit()
	 * @generated
	 */
	int STANDARD_KIT = 60;

	/**
	 * The feature id for the '<em><b>Kit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_KIT__KIT = KIT_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Standard Kit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_KIT_FEATURE_COUNT = KIT_CHOICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.WoundKitImpl <em>Wound Kit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.WoundKitImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getWoundKit()
	 * @generated
	 */
	int WOUND_KIT = 61;

	/**
	 * The feature id for the '<em><b>Former</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WOUND_KIT__FORMER = KIT_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Wound Kit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WOUND_KIT_FEATURE_COUNT = KIT_CHOICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PrintedKitImpl <em>Printed Kit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PrintedKitImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPrintedKit()
	 * @generated
	 */
	int PRINTED_KIT = 62;

	/**
	 * The number of structural features of the '<em>Printed Kit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRINTED_KIT_FEATURE_COUNT = KIT_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CableKitImpl <em>Cable Kit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CableKitImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCableKit()
	 * @generated
	 */
	int CABLE_KIT = 63;

	/**
	 * The feature id for the '<em><b>Cable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_KIT__CABLE = KIT_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Cable Kit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CABLE_KIT_FEATURE_COUNT = KIT_CHOICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LinkedKitImpl <em>Linked Kit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LinkedKitImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLinkedKit()
	 * @generated
	 */
	int LINKED_KIT = 64;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED_KIT__FILE = KIT_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Linked Kit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED_KIT_FEATURE_COUNT = KIT_CHOICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CatalogChoiceImpl <em>Catalog Choice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CatalogChoiceImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCatalogChoice()
	 * @generated
	 */
	int CATALOG_CHOICE = 65;

	/**
	 * The number of structural features of the '<em>Catalog Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CATALOG_CHOICE_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.GenericCatalogImpl <em>Generic Catalog</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.GenericCatalogImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getGenericCatalog()
	 * @generated
	 */
	int GENERIC_CATALOG = 66;

	/**
	 * The number of structural features of the '<em>Generic Catalog</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GENERIC_CATALOG_FEATURE_COUNT = CATALOG_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.LinkedCatalogImpl <em>Linked Catalog</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.LinkedCatalogImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLinkedCatalog()
	 * @generated
	 */
	int LINKED_CATALOG = 67;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED_CATALOG__FILE = CATALOG_CHOICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Linked Catalog</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINKED_CATALOG_FEATURE_COUNT = CATALOG_CHOICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ValueSetImpl <em>Value Set</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ValueSetImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getValueSet()
	 * @generated
	 */
	int VALUE_SET = 68;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_SET__SERIES = 0;

	/**
	 * The feature id for the '<em><b>Inductances</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_SET__INDUCTANCES = 1;

	/**
	 * The feature id for the '<em><b>Capacitances</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_SET__CAPACITANCES = 2;

	/**
	 * The number of structural features of the '<em>Value Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_SET_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.FormerImpl <em>Former</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.FormerImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFormer()
	 * @generated
	 */
	int FORMER = 69;

	/**
	 * The feature id for the '<em><b>Wire</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORMER__WIRE = 0;

	/**
	 * The number of structural features of the '<em>Former</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORMER_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.AirFormerImpl <em>Air Former</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.AirFormerImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getAirFormer()
	 * @generated
	 */
	int AIR_FORMER = 70;

	/**
	 * The feature id for the '<em><b>Wire</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AIR_FORMER__WIRE = FORMER__WIRE;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AIR_FORMER__DIAMETER = FORMER_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Air Former</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AIR_FORMER_FEATURE_COUNT = FORMER_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ToroidCoreImpl <em>Toroid Core</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ToroidCoreImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getToroidCore()
	 * @generated
	 */
	int TOROID_CORE = 71;

	/**
	 * The feature id for the '<em><b>Wire</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOROID_CORE__WIRE = FORMER__WIRE;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOROID_CORE__SIZE = FORMER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Mix</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOROID_CORE__MIX = FORMER_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Toroid Core</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOROID_CORE_FEATURE_COUNT = FORMER_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CircuitNodeImpl <em>Circuit Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CircuitNodeImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitNode()
	 * @generated
	 */
	int CIRCUIT_NODE = 72;

	/**
	 * The number of structural features of the '<em>Circuit Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_NODE_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.CircuitPartImpl <em>Circuit Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.CircuitPartImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitPart()
	 * @generated
	 */
	int CIRCUIT_PART = 73;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_PART__KIND = CIRCUIT_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_PART__VALUE = CIRCUIT_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Circuit Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCUIT_PART_FEATURE_COUNT = CIRCUIT_NODE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.JunctionImpl <em>Junction</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.JunctionImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getJunction()
	 * @generated
	 */
	int JUNCTION = 74;

	/**
	 * The feature id for the '<em><b>Parallel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__PARALLEL = CIRCUIT_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Branches</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__BRANCHES = CIRCUIT_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Junction</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION_FEATURE_COUNT = CIRCUIT_NODE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.ProvenanceImpl <em>Provenance</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.ProvenanceImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getProvenance()
	 * @generated
	 */
	int PROVENANCE = 75;

	/**
	 * The feature id for the '<em><b>Strategy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVENANCE__STRATEGY = 0;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVENANCE__PARAMETERS = 1;

	/**
	 * The feature id for the '<em><b>Explanation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVENANCE__EXPLANATION = 2;

	/**
	 * The feature id for the '<em><b>Explained</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVENANCE__EXPLAINED = 3;

	/**
	 * The number of structural features of the '<em>Provenance</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVENANCE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.StrategyParameterImpl <em>Strategy Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.StrategyParameterImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getStrategyParameter()
	 * @generated
	 */
	int STRATEGY_PARAMETER = 76;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRATEGY_PARAMETER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRATEGY_PARAMETER__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Strategy Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STRATEGY_PARAMETER_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PinnedNetworkImpl <em>Pinned Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PinnedNetworkImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPinnedNetwork()
	 * @generated
	 */
	int PINNED_NETWORK = 77;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_NETWORK__NAME = 0;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_NETWORK__PARTS = 1;

	/**
	 * The feature id for the '<em><b>Linked Ports</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_NETWORK__LINKED_PORTS = 2;

	/**
	 * The number of structural features of the '<em>Pinned Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_NETWORK_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.impl.PinnedPartImpl <em>Pinned Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.impl.PinnedPartImpl
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPinnedPart()
	 * @generated
	 */
	int PINNED_PART = 78;

	/**
	 * The feature id for the '<em><b>Element</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_PART__ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Footprint Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_PART__FOOTPRINT_NUMBER = 1;

	/**
	 * The feature id for the '<em><b>Site Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_PART__SITE_PORT = 2;

	/**
	 * The number of structural features of the '<em>Pinned Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PINNED_PART_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.tunewright.model.DimensionUnit <em>Dimension Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.DimensionUnit
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDimensionUnit()
	 * @generated
	 */
	int DIMENSION_UNIT = 79;

	/**
	 * The meta object id for the '{@link org.tunewright.model.DrawnKind <em>Drawn Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.DrawnKind
	 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnKind()
	 * @generated
	 */
	int DRAWN_KIND = 80;

	/**
	 * The meta object id for the '{@link org.tunewright.model.Wish <em>Wish</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.Wish
	 * @see org.tunewright.model.impl.DesignPackageImpl#getWish()
	 * @generated
	 */
	int WISH = 81;

	/**
	 * The meta object id for the '{@link org.tunewright.model.StackName <em>Stack Name</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.StackName
	 * @see org.tunewright.model.impl.DesignPackageImpl#getStackName()
	 * @generated
	 */
	int STACK_NAME = 82;

	/**
	 * The meta object id for the '{@link org.tunewright.model.KitName <em>Kit Name</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.KitName
	 * @see org.tunewright.model.impl.DesignPackageImpl#getKitName()
	 * @generated
	 */
	int KIT_NAME = 83;

	/**
	 * The meta object id for the '{@link org.tunewright.model.PreferredSeries <em>Preferred Series</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.PreferredSeries
	 * @see org.tunewright.model.impl.DesignPackageImpl#getPreferredSeries()
	 * @generated
	 */
	int PREFERRED_SERIES = 84;

	/**
	 * The meta object id for the '{@link org.tunewright.model.LumpKind <em>Lump Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.LumpKind
	 * @see org.tunewright.model.impl.DesignPackageImpl#getLumpKind()
	 * @generated
	 */
	int LUMP_KIND = 85;

	/**
	 * The meta object id for the '{@link org.tunewright.model.FootprintSize <em>Footprint Size</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.FootprintSize
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFootprintSize()
	 * @generated
	 */
	int FOOTPRINT_SIZE = 86;

	/**
	 * The meta object id for the '{@link org.tunewright.model.FrequencyUnit <em>Frequency Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.FrequencyUnit
	 * @see org.tunewright.model.impl.DesignPackageImpl#getFrequencyUnit()
	 * @generated
	 */
	int FREQUENCY_UNIT = 87;

	/**
	 * The meta object id for the '{@link org.tunewright.model.ColumnKind <em>Column Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.ColumnKind
	 * @see org.tunewright.model.impl.DesignPackageImpl#getColumnKind()
	 * @generated
	 */
	int COLUMN_KIND = 88;

	/**
	 * The meta object id for the '{@link org.tunewright.model.CableKind <em>Cable Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.CableKind
	 * @see org.tunewright.model.impl.DesignPackageImpl#getCableKind()
	 * @generated
	 */
	int CABLE_KIND = 89;

	/**
	 * The meta object id for the '<em>Sample Table</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.tunewright.model.io.SampleTable
	 * @see org.tunewright.model.impl.DesignPackageImpl#getSampleTable()
	 * @generated
	 */
	int SAMPLE_TABLE = 90;

	/**
	 * The meta object id for the '<em>Moment</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.time.LocalDateTime
	 * @see org.tunewright.model.impl.DesignPackageImpl#getMoment()
	 * @generated
	 */
	int MOMENT = 91;


	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.tunewright.model.Design
	 * @generated
	 */
	EClass getDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.Design#getName()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#getAuthor <em>Author</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Author</em>'.
	 * @see org.tunewright.model.Design#getAuthor()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Author();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.tunewright.model.Design#getNotes()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Notes();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#isUnfinished <em>Unfinished</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unfinished</em>'.
	 * @see org.tunewright.model.Design#isUnfinished()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Unfinished();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#isBalanced <em>Balanced</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Balanced</em>'.
	 * @see org.tunewright.model.Design#isBalanced()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Balanced();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Design#isLot <em>Lot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lot</em>'.
	 * @see org.tunewright.model.Design#isLot()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Lot();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.Design#getMarkers <em>Markers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Markers</em>'.
	 * @see org.tunewright.model.Design#getMarkers()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Markers();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getGoal <em>Goal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Goal</em>'.
	 * @see org.tunewright.model.Design#getGoal()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Goal();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Source</em>'.
	 * @see org.tunewright.model.Design#getSource()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Source();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getKit <em>Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Kit</em>'.
	 * @see org.tunewright.model.Design#getKit()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Kit();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getStandardValues <em>Standard Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Standard Values</em>'.
	 * @see org.tunewright.model.Design#getStandardValues()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_StandardValues();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getRules <em>Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Rules</em>'.
	 * @see org.tunewright.model.Design#getRules()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Rules();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getStudy <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Study</em>'.
	 * @see org.tunewright.model.Design#getStudy()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Study();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getBoard <em>Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Board</em>'.
	 * @see org.tunewright.model.Design#getBoard()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Board();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Design#getElements <em>Elements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Elements</em>'.
	 * @see org.tunewright.model.Design#getElements()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Elements();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getPortExtension <em>Port Extension</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Port Extension</em>'.
	 * @see org.tunewright.model.Design#getPortExtension()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_PortExtension();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getAntenna <em>Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Antenna</em>'.
	 * @see org.tunewright.model.Design#getAntenna()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Antenna();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Design#getStates <em>States</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>States</em>'.
	 * @see org.tunewright.model.Design#getStates()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_States();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Design#getMadeBy <em>Made By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Made By</em>'.
	 * @see org.tunewright.model.Design#getMadeBy()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_MadeBy();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Design#getPins <em>Pins</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pins</em>'.
	 * @see org.tunewright.model.Design#getPins()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Pins();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Design#getCopies <em>Copies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Copies</em>'.
	 * @see org.tunewright.model.Design#getCopies()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Copies();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Specification <em>Specification</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Specification</em>'.
	 * @see org.tunewright.model.Specification
	 * @generated
	 */
	EClass getSpecification();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Specification#getVswrLimit <em>Vswr Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vswr Limit</em>'.
	 * @see org.tunewright.model.Specification#getVswrLimit()
	 * @see #getSpecification()
	 * @generated
	 */
	EAttribute getSpecification_VswrLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Specification#getCenter <em>Center</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Center</em>'.
	 * @see org.tunewright.model.Specification#getCenter()
	 * @see #getSpecification()
	 * @generated
	 */
	EAttribute getSpecification_Center();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Specification#getIsolation <em>Isolation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Isolation</em>'.
	 * @see org.tunewright.model.Specification#getIsolation()
	 * @see #getSpecification()
	 * @generated
	 */
	EAttribute getSpecification_Isolation();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Specification#getNoiseFigure <em>Noise Figure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Noise Figure</em>'.
	 * @see org.tunewright.model.Specification#getNoiseFigure()
	 * @see #getSpecification()
	 * @generated
	 */
	EAttribute getSpecification_NoiseFigure();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Specification#getBands <em>Bands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bands</em>'.
	 * @see org.tunewright.model.Specification#getBands()
	 * @see #getSpecification()
	 * @generated
	 */
	EReference getSpecification_Bands();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Specification#getTargets <em>Targets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Targets</em>'.
	 * @see org.tunewright.model.Specification#getTargets()
	 * @see #getSpecification()
	 * @generated
	 */
	EReference getSpecification_Targets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Specification#getStopBands <em>Stop Bands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stop Bands</em>'.
	 * @see org.tunewright.model.Specification#getStopBands()
	 * @see #getSpecification()
	 * @generated
	 */
	EReference getSpecification_StopBands();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.EfficiencyTarget <em>Efficiency Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Efficiency Target</em>'.
	 * @see org.tunewright.model.EfficiencyTarget
	 * @generated
	 */
	EClass getEfficiencyTarget();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.EfficiencyTarget#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.tunewright.model.EfficiencyTarget#getState()
	 * @see #getEfficiencyTarget()
	 * @generated
	 */
	EAttribute getEfficiencyTarget_State();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.EfficiencyTarget#getLow <em>Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low</em>'.
	 * @see org.tunewright.model.EfficiencyTarget#getLow()
	 * @see #getEfficiencyTarget()
	 * @generated
	 */
	EAttribute getEfficiencyTarget_Low();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.EfficiencyTarget#getHigh <em>High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High</em>'.
	 * @see org.tunewright.model.EfficiencyTarget#getHigh()
	 * @see #getEfficiencyTarget()
	 * @generated
	 */
	EAttribute getEfficiencyTarget_High();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.EfficiencyTarget#getEfficiency <em>Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Efficiency</em>'.
	 * @see org.tunewright.model.EfficiencyTarget#getEfficiency()
	 * @see #getEfficiencyTarget()
	 * @generated
	 */
	EAttribute getEfficiencyTarget_Efficiency();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.HarmonicLevel <em>Harmonic Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Harmonic Level</em>'.
	 * @see org.tunewright.model.HarmonicLevel
	 * @generated
	 */
	EClass getHarmonicLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.HarmonicLevel#getOrder <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Order</em>'.
	 * @see org.tunewright.model.HarmonicLevel#getOrder()
	 * @see #getHarmonicLevel()
	 * @generated
	 */
	EAttribute getHarmonicLevel_Order();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.HarmonicLevel#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.tunewright.model.HarmonicLevel#getLevel()
	 * @see #getHarmonicLevel()
	 * @generated
	 */
	EAttribute getHarmonicLevel_Level();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.NoiseData <em>Noise Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Noise Data</em>'.
	 * @see org.tunewright.model.NoiseData
	 * @generated
	 */
	EClass getNoiseData();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Radio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Radio</em>'.
	 * @see org.tunewright.model.Radio
	 * @generated
	 */
	EClass getRadio();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Radio#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.tunewright.model.Radio#getResistance()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Resistance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Radio#getReactance <em>Reactance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reactance</em>'.
	 * @see org.tunewright.model.Radio#getReactance()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Reactance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Radio#isWantedLoad <em>Wanted Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wanted Load</em>'.
	 * @see org.tunewright.model.Radio#isWantedLoad()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_WantedLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Radio#getTransmitPower <em>Transmit Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit Power</em>'.
	 * @see org.tunewright.model.Radio#getTransmitPower()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_TransmitPower();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Radio#getHarmonics <em>Harmonics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Harmonics</em>'.
	 * @see org.tunewright.model.Radio#getHarmonics()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Harmonics();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Radio#getNoise <em>Noise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Noise</em>'.
	 * @see org.tunewright.model.Radio#getNoise()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Noise();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Radio#getCircuit <em>Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Circuit</em>'.
	 * @see org.tunewright.model.Radio#getCircuit()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Circuit();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Radio#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Data</em>'.
	 * @see org.tunewright.model.Radio#getData()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Data();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Assembly <em>Assembly</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Assembly</em>'.
	 * @see org.tunewright.model.Assembly
	 * @generated
	 */
	EClass getAssembly();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Assembly#getPcb <em>Pcb</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Pcb</em>'.
	 * @see org.tunewright.model.Assembly#getPcb()
	 * @see #getAssembly()
	 * @generated
	 */
	EReference getAssembly_Pcb();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Assembly#getPaths <em>Paths</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Paths</em>'.
	 * @see org.tunewright.model.Assembly#getPaths()
	 * @see #getAssembly()
	 * @generated
	 */
	EReference getAssembly_Paths();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Assembly#getLayout <em>Layout</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Layout</em>'.
	 * @see org.tunewright.model.Assembly#getLayout()
	 * @see #getAssembly()
	 * @generated
	 */
	EReference getAssembly_Layout();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Assembly#getSites <em>Sites</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sites</em>'.
	 * @see org.tunewright.model.Assembly#getSites()
	 * @see #getAssembly()
	 * @generated
	 */
	EReference getAssembly_Sites();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Assembly#getLoadPort <em>Load Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Load Port</em>'.
	 * @see org.tunewright.model.Assembly#getLoadPort()
	 * @see #getAssembly()
	 * @generated
	 */
	EAttribute getAssembly_LoadPort();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Assembly#getPortInductance <em>Port Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port Inductance</em>'.
	 * @see org.tunewright.model.Assembly#getPortInductance()
	 * @see #getAssembly()
	 * @generated
	 */
	EAttribute getAssembly_PortInductance();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TargetBand <em>Target Band</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Target Band</em>'.
	 * @see org.tunewright.model.TargetBand
	 * @generated
	 */
	EClass getTargetBand();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TargetBand#getLow <em>Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low</em>'.
	 * @see org.tunewright.model.TargetBand#getLow()
	 * @see #getTargetBand()
	 * @generated
	 */
	EAttribute getTargetBand_Low();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TargetBand#getHigh <em>High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High</em>'.
	 * @see org.tunewright.model.TargetBand#getHigh()
	 * @see #getTargetBand()
	 * @generated
	 */
	EAttribute getTargetBand_High();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TargetBand#getVswrLimit <em>Vswr Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vswr Limit</em>'.
	 * @see org.tunewright.model.TargetBand#getVswrLimit()
	 * @see #getTargetBand()
	 * @generated
	 */
	EAttribute getTargetBand_VswrLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TargetBand#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.TargetBand#getPort()
	 * @see #getTargetBand()
	 * @generated
	 */
	EAttribute getTargetBand_Port();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PortExtension <em>Port Extension</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Port Extension</em>'.
	 * @see org.tunewright.model.PortExtension
	 * @generated
	 */
	EClass getPortExtension();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortExtension#getDelay <em>Delay</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Delay</em>'.
	 * @see org.tunewright.model.PortExtension#getDelay()
	 * @see #getPortExtension()
	 * @generated
	 */
	EAttribute getPortExtension_Delay();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortExtension#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.tunewright.model.PortExtension#getLoss()
	 * @see #getPortExtension()
	 * @generated
	 */
	EAttribute getPortExtension_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortExtension#getLossFrequency <em>Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Frequency</em>'.
	 * @see org.tunewright.model.PortExtension#getLossFrequency()
	 * @see #getPortExtension()
	 * @generated
	 */
	EAttribute getPortExtension_LossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortExtension#getImpedance <em>Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Impedance</em>'.
	 * @see org.tunewright.model.PortExtension#getImpedance()
	 * @see #getPortExtension()
	 * @generated
	 */
	EAttribute getPortExtension_Impedance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortExtension#isAtBoard <em>At Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Board</em>'.
	 * @see org.tunewright.model.PortExtension#isAtBoard()
	 * @see #getPortExtension()
	 * @generated
	 */
	EAttribute getPortExtension_AtBoard();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.PortExtension#getFixture <em>Fixture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Fixture</em>'.
	 * @see org.tunewright.model.PortExtension#getFixture()
	 * @see #getPortExtension()
	 * @generated
	 */
	EReference getPortExtension_Fixture();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PartRules <em>Part Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Part Rules</em>'.
	 * @see org.tunewright.model.PartRules
	 * @generated
	 */
	EClass getPartRules();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getInductorQ <em>Inductor Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Q</em>'.
	 * @see org.tunewright.model.PartRules#getInductorQ()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_InductorQ();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getCapacitorQ <em>Capacitor Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Q</em>'.
	 * @see org.tunewright.model.PartRules#getCapacitorQ()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_CapacitorQ();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getInductorLossFrequency <em>Inductor Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Loss Frequency</em>'.
	 * @see org.tunewright.model.PartRules#getInductorLossFrequency()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_InductorLossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Loss Frequency</em>'.
	 * @see org.tunewright.model.PartRules#getCapacitorLossFrequency()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_CapacitorLossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getInductorEsr <em>Inductor Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Esr</em>'.
	 * @see org.tunewright.model.PartRules#getInductorEsr()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_InductorEsr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getCapacitorEsr <em>Capacitor Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Esr</em>'.
	 * @see org.tunewright.model.PartRules#getCapacitorEsr()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_CapacitorEsr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getLeastInductance <em>Least Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least Inductance</em>'.
	 * @see org.tunewright.model.PartRules#getLeastInductance()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_LeastInductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getLeastCapacitance <em>Least Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least Capacitance</em>'.
	 * @see org.tunewright.model.PartRules#getLeastCapacitance()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_LeastCapacitance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getMostInductance <em>Most Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most Inductance</em>'.
	 * @see org.tunewright.model.PartRules#getMostInductance()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_MostInductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getMostCapacitance <em>Most Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most Capacitance</em>'.
	 * @see org.tunewright.model.PartRules#getMostCapacitance()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_MostCapacitance();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.PartRules#getCatalog <em>Catalog</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Catalog</em>'.
	 * @see org.tunewright.model.PartRules#getCatalog()
	 * @see #getPartRules()
	 * @generated
	 */
	EReference getPartRules_Catalog();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isTransformer <em>Transformer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transformer</em>'.
	 * @see org.tunewright.model.PartRules#isTransformer()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_Transformer();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isTraps <em>Traps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Traps</em>'.
	 * @see org.tunewright.model.PartRules#isTraps()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_Traps();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isLines <em>Lines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lines</em>'.
	 * @see org.tunewright.model.PartRules#isLines()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_Lines();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isCoupled <em>Coupled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coupled</em>'.
	 * @see org.tunewright.model.PartRules#isCoupled()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_Coupled();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#getMostCoupling <em>Most Coupling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most Coupling</em>'.
	 * @see org.tunewright.model.PartRules#getMostCoupling()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_MostCoupling();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isKeepLocked <em>Keep Locked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Keep Locked</em>'.
	 * @see org.tunewright.model.PartRules#isKeepLocked()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_KeepLocked();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isBalun <em>Balun</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Balun</em>'.
	 * @see org.tunewright.model.PartRules#isBalun()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_Balun();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isDcBlock <em>Dc Block</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dc Block</em>'.
	 * @see org.tunewright.model.PartRules#isDcBlock()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_DcBlock();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PartRules#isDcGround <em>Dc Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dc Ground</em>'.
	 * @see org.tunewright.model.PartRules#isDcGround()
	 * @see #getPartRules()
	 * @generated
	 */
	EAttribute getPartRules_DcGround();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ToleranceStudy <em>Tolerance Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tolerance Study</em>'.
	 * @see org.tunewright.model.ToleranceStudy
	 * @generated
	 */
	EClass getToleranceStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ToleranceStudy#getTrials <em>Trials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Trials</em>'.
	 * @see org.tunewright.model.ToleranceStudy#getTrials()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Trials();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ToleranceStudy#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.tunewright.model.ToleranceStudy#getSeed()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Seed();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ToleranceStudy#getShare <em>Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Share</em>'.
	 * @see org.tunewright.model.ToleranceStudy#getShare()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Share();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Antenna <em>Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Antenna</em>'.
	 * @see org.tunewright.model.Antenna
	 * @generated
	 */
	EClass getAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Antenna#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.Antenna#getName()
	 * @see #getAntenna()
	 * @generated
	 */
	EAttribute getAntenna_Name();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Antenna#getEfficiency <em>Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Efficiency</em>'.
	 * @see org.tunewright.model.Antenna#getEfficiency()
	 * @see #getAntenna()
	 * @generated
	 */
	EReference getAntenna_Efficiency();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.SweepAntenna <em>Sweep Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep Antenna</em>'.
	 * @see org.tunewright.model.SweepAntenna
	 * @generated
	 */
	EClass getSweepAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.SweepAntenna#getPort()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_Port();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.SweepAntenna#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Columns</em>'.
	 * @see org.tunewright.model.SweepAntenna#getColumns()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#getFrequencyUnit <em>Frequency Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency Unit</em>'.
	 * @see org.tunewright.model.SweepAntenna#getFrequencyUnit()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_FrequencyUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.tunewright.model.SweepAntenna#getReference()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#getScattering <em>Scattering</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scattering</em>'.
	 * @see org.tunewright.model.SweepAntenna#getScattering()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_Scattering();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#isRestoreSign <em>Restore Sign</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Restore Sign</em>'.
	 * @see org.tunewright.model.SweepAntenna#isRestoreSign()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_RestoreSign();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SweepAntenna#isReferenceGiven <em>Reference Given</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference Given</em>'.
	 * @see org.tunewright.model.SweepAntenna#isReferenceGiven()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EAttribute getSweepAntenna_ReferenceGiven();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.SweepAntenna#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Load</em>'.
	 * @see org.tunewright.model.SweepAntenna#getLoad()
	 * @see #getSweepAntenna()
	 * @generated
	 */
	EReference getSweepAntenna_Load();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ComputedAntenna <em>Computed Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Computed Antenna</em>'.
	 * @see org.tunewright.model.ComputedAntenna
	 * @generated
	 */
	EClass getComputedAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ComputedAntenna#getLow <em>Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low</em>'.
	 * @see org.tunewright.model.ComputedAntenna#getLow()
	 * @see #getComputedAntenna()
	 * @generated
	 */
	EAttribute getComputedAntenna_Low();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ComputedAntenna#getHigh <em>High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High</em>'.
	 * @see org.tunewright.model.ComputedAntenna#getHigh()
	 * @see #getComputedAntenna()
	 * @generated
	 */
	EAttribute getComputedAntenna_High();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ComputedAntenna#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.tunewright.model.ComputedAntenna#getPoints()
	 * @see #getComputedAntenna()
	 * @generated
	 */
	EAttribute getComputedAntenna_Points();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CircuitAntenna <em>Circuit Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circuit Antenna</em>'.
	 * @see org.tunewright.model.CircuitAntenna
	 * @generated
	 */
	EClass getCircuitAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitAntenna#isParallel <em>Parallel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parallel</em>'.
	 * @see org.tunewright.model.CircuitAntenna#isParallel()
	 * @see #getCircuitAntenna()
	 * @generated
	 */
	EAttribute getCircuitAntenna_Parallel();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitAntenna#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.tunewright.model.CircuitAntenna#getResistance()
	 * @see #getCircuitAntenna()
	 * @generated
	 */
	EAttribute getCircuitAntenna_Resistance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitAntenna#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.tunewright.model.CircuitAntenna#getInductance()
	 * @see #getCircuitAntenna()
	 * @generated
	 */
	EAttribute getCircuitAntenna_Inductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitAntenna#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.tunewright.model.CircuitAntenna#getCapacitance()
	 * @see #getCircuitAntenna()
	 * @generated
	 */
	EAttribute getCircuitAntenna_Capacitance();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.SolvedAntenna <em>Solved Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Solved Antenna</em>'.
	 * @see org.tunewright.model.SolvedAntenna
	 * @generated
	 */
	EClass getSolvedAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SolvedAntenna#getSolvedFor <em>Solved For</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solved For</em>'.
	 * @see org.tunewright.model.SolvedAntenna#getSolvedFor()
	 * @see #getSolvedAntenna()
	 * @generated
	 */
	EAttribute getSolvedAntenna_SolvedFor();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.SolvedAntenna#getDimensions <em>Dimensions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Dimensions</em>'.
	 * @see org.tunewright.model.SolvedAntenna#getDimensions()
	 * @see #getSolvedAntenna()
	 * @generated
	 */
	EReference getSolvedAntenna_Dimensions();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ShapeAntenna <em>Shape Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shape Antenna</em>'.
	 * @see org.tunewright.model.ShapeAntenna
	 * @generated
	 */
	EClass getShapeAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ShapeAntenna#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shape</em>'.
	 * @see org.tunewright.model.ShapeAntenna#getShape()
	 * @see #getShapeAntenna()
	 * @generated
	 */
	EAttribute getShapeAntenna_Shape();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DeckAntenna <em>Deck Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Deck Antenna</em>'.
	 * @see org.tunewright.model.DeckAntenna
	 * @generated
	 */
	EClass getDeckAntenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeckAntenna#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.DeckAntenna#getPort()
	 * @see #getDeckAntenna()
	 * @generated
	 */
	EAttribute getDeckAntenna_Port();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeckAntenna#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.tunewright.model.DeckAntenna#getText()
	 * @see #getDeckAntenna()
	 * @generated
	 */
	EAttribute getDeckAntenna_Text();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.FamilyAntenna <em>Family Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Family Antenna</em>'.
	 * @see org.tunewright.model.FamilyAntenna
	 * @generated
	 */
	EClass getFamilyAntenna();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.FamilyAntenna#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.tunewright.model.FamilyAntenna#getSources()
	 * @see #getFamilyAntenna()
	 * @generated
	 */
	EReference getFamilyAntenna_Sources();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.FamilyAntenna#getMembers <em>Members</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Members</em>'.
	 * @see org.tunewright.model.FamilyAntenna#getMembers()
	 * @see #getFamilyAntenna()
	 * @generated
	 */
	EReference getFamilyAntenna_Members();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.FamilySource <em>Family Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Family Source</em>'.
	 * @see org.tunewright.model.FamilySource
	 * @generated
	 */
	EClass getFamilySource();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FamilySource#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.FamilySource#getPort()
	 * @see #getFamilySource()
	 * @generated
	 */
	EAttribute getFamilySource_Port();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.FamilySource#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Columns</em>'.
	 * @see org.tunewright.model.FamilySource#getColumns()
	 * @see #getFamilySource()
	 * @generated
	 */
	EAttribute getFamilySource_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FamilySource#getFrequencyUnit <em>Frequency Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency Unit</em>'.
	 * @see org.tunewright.model.FamilySource#getFrequencyUnit()
	 * @see #getFamilySource()
	 * @generated
	 */
	EAttribute getFamilySource_FrequencyUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FamilySource#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.tunewright.model.FamilySource#getReference()
	 * @see #getFamilySource()
	 * @generated
	 */
	EAttribute getFamilySource_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FamilySource#isRestoreSign <em>Restore Sign</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Restore Sign</em>'.
	 * @see org.tunewright.model.FamilySource#isRestoreSign()
	 * @see #getFamilySource()
	 * @generated
	 */
	EAttribute getFamilySource_RestoreSign();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.FamilyMember <em>Family Member</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Family Member</em>'.
	 * @see org.tunewright.model.FamilyMember
	 * @generated
	 */
	EClass getFamilyMember();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FamilyMember#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.FamilyMember#getName()
	 * @see #getFamilyMember()
	 * @generated
	 */
	EAttribute getFamilyMember_Name();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.FamilyMember#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Values</em>'.
	 * @see org.tunewright.model.FamilyMember#getValues()
	 * @see #getFamilyMember()
	 * @generated
	 */
	EAttribute getFamilyMember_Values();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.AntennaDimension <em>Antenna Dimension</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Antenna Dimension</em>'.
	 * @see org.tunewright.model.AntennaDimension
	 * @generated
	 */
	EClass getAntennaDimension();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.AntennaDimension#getName()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.tunewright.model.AntennaDimension#getValue()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#isLocked <em>Locked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked</em>'.
	 * @see org.tunewright.model.AntennaDimension#isLocked()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Locked();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getLeast <em>Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least</em>'.
	 * @see org.tunewright.model.AntennaDimension#getLeast()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Least();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getMost <em>Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most</em>'.
	 * @see org.tunewright.model.AntennaDimension#getMost()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Most();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tolerance</em>'.
	 * @see org.tunewright.model.AntennaDimension#getTolerance()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Tolerance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AntennaDimension#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.tunewright.model.AntennaDimension#getUnit()
	 * @see #getAntennaDimension()
	 * @generated
	 */
	EAttribute getAntennaDimension_Unit();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.tunewright.model.Element
	 * @generated
	 */
	EClass getElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.Element#getName()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#isLocked <em>Locked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked</em>'.
	 * @see org.tunewright.model.Element#isLocked()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Locked();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#isBypassed <em>Bypassed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bypassed</em>'.
	 * @see org.tunewright.model.Element#isBypassed()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Bypassed();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tolerance</em>'.
	 * @see org.tunewright.model.Element#getTolerance()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Tolerance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getPadCapacitance <em>Pad Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pad Capacitance</em>'.
	 * @see org.tunewright.model.Element#getPadCapacitance()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_PadCapacitance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getVoltageRating <em>Voltage Rating</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage Rating</em>'.
	 * @see org.tunewright.model.Element#getVoltageRating()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_VoltageRating();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getCurrentRating <em>Current Rating</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Current Rating</em>'.
	 * @see org.tunewright.model.Element#getCurrentRating()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_CurrentRating();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getPowerRating <em>Power Rating</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power Rating</em>'.
	 * @see org.tunewright.model.Element#getPowerRating()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_PowerRating();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.Element#getPort()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Port();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getThrowNumber <em>Throw Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Throw Number</em>'.
	 * @see org.tunewright.model.Element#getThrowNumber()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_ThrowNumber();

	/**
	 * Returns the meta object for the reference '{@link org.tunewright.model.Element#getFootprint <em>Footprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Footprint</em>'.
	 * @see org.tunewright.model.Element#getFootprint()
	 * @see #getElement()
	 * @generated
	 */
	EReference getElement_Footprint();

	/**
	 * Returns the meta object for the reference '{@link org.tunewright.model.Element#getSite <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Site</em>'.
	 * @see org.tunewright.model.Element#getSite()
	 * @see #getElement()
	 * @generated
	 */
	EReference getElement_Site();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Element#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.tunewright.model.Element#getNotes()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Notes();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Branch <em>Branch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Branch</em>'.
	 * @see org.tunewright.model.Branch
	 * @generated
	 */
	EClass getBranch();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Branch#isShunt <em>Shunt</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shunt</em>'.
	 * @see org.tunewright.model.Branch#isShunt()
	 * @see #getBranch()
	 * @generated
	 */
	EAttribute getBranch_Shunt();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Reactor <em>Reactor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reactor</em>'.
	 * @see org.tunewright.model.Reactor
	 * @generated
	 */
	EClass getReactor();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getQ <em>Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Q</em>'.
	 * @see org.tunewright.model.Reactor#getQ()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_Q();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getLossFrequency <em>Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Frequency</em>'.
	 * @see org.tunewright.model.Reactor#getLossFrequency()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_LossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getEsr <em>Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Esr</em>'.
	 * @see org.tunewright.model.Reactor#getEsr()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_Esr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getSelfResonance <em>Self Resonance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Self Resonance</em>'.
	 * @see org.tunewright.model.Reactor#getSelfResonance()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_SelfResonance();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Reactor#getVendorPart <em>Vendor Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Vendor Part</em>'.
	 * @see org.tunewright.model.Reactor#getVendorPart()
	 * @see #getReactor()
	 * @generated
	 */
	EReference getReactor_VendorPart();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getSkinQ <em>Skin Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Skin Q</em>'.
	 * @see org.tunewright.model.Reactor#getSkinQ()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_SkinQ();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getPartNumber <em>Part Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Part Number</em>'.
	 * @see org.tunewright.model.Reactor#getPartNumber()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_PartNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series</em>'.
	 * @see org.tunewright.model.Reactor#getSeries()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_Series();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getMaker <em>Maker</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maker</em>'.
	 * @see org.tunewright.model.Reactor#getMaker()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_Maker();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Reactor#getChipSize <em>Chip Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Chip Size</em>'.
	 * @see org.tunewright.model.Reactor#getChipSize()
	 * @see #getReactor()
	 * @generated
	 */
	EAttribute getReactor_ChipSize();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.InductorElement <em>Inductor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Inductor Element</em>'.
	 * @see org.tunewright.model.InductorElement
	 * @generated
	 */
	EClass getInductorElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.InductorElement#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.tunewright.model.InductorElement#getInductance()
	 * @see #getInductorElement()
	 * @generated
	 */
	EAttribute getInductorElement_Inductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.InductorElement#getStrayCapacitance <em>Stray Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stray Capacitance</em>'.
	 * @see org.tunewright.model.InductorElement#getStrayCapacitance()
	 * @see #getInductorElement()
	 * @generated
	 */
	EAttribute getInductorElement_StrayCapacitance();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.InductorElement#getWinding <em>Winding</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Winding</em>'.
	 * @see org.tunewright.model.InductorElement#getWinding()
	 * @see #getInductorElement()
	 * @generated
	 */
	EReference getInductorElement_Winding();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CapacitorElement <em>Capacitor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Capacitor Element</em>'.
	 * @see org.tunewright.model.CapacitorElement
	 * @generated
	 */
	EClass getCapacitorElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CapacitorElement#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.tunewright.model.CapacitorElement#getCapacitance()
	 * @see #getCapacitorElement()
	 * @generated
	 */
	EAttribute getCapacitorElement_Capacitance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CapacitorElement#getStrayInductance <em>Stray Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stray Inductance</em>'.
	 * @see org.tunewright.model.CapacitorElement#getStrayInductance()
	 * @see #getCapacitorElement()
	 * @generated
	 */
	EAttribute getCapacitorElement_StrayInductance();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ResistorElement <em>Resistor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Resistor Element</em>'.
	 * @see org.tunewright.model.ResistorElement
	 * @generated
	 */
	EClass getResistorElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ResistorElement#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.tunewright.model.ResistorElement#getResistance()
	 * @see #getResistorElement()
	 * @generated
	 */
	EAttribute getResistorElement_Resistance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ResistorElement#getSeriesInductance <em>Series Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series Inductance</em>'.
	 * @see org.tunewright.model.ResistorElement#getSeriesInductance()
	 * @see #getResistorElement()
	 * @generated
	 */
	EAttribute getResistorElement_SeriesInductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ResistorElement#getParallelCapacitance <em>Parallel Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parallel Capacitance</em>'.
	 * @see org.tunewright.model.ResistorElement#getParallelCapacitance()
	 * @see #getResistorElement()
	 * @generated
	 */
	EAttribute getResistorElement_ParallelCapacitance();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TrapElement <em>Trap Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Trap Element</em>'.
	 * @see org.tunewright.model.TrapElement
	 * @generated
	 */
	EClass getTrapElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.tunewright.model.TrapElement#getInductance()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_Inductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitance()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_Capacitance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getInductorQ <em>Inductor Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Q</em>'.
	 * @see org.tunewright.model.TrapElement#getInductorQ()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_InductorQ();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getInductorLossFrequency <em>Inductor Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Loss Frequency</em>'.
	 * @see org.tunewright.model.TrapElement#getInductorLossFrequency()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_InductorLossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getInductorEsr <em>Inductor Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Esr</em>'.
	 * @see org.tunewright.model.TrapElement#getInductorEsr()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_InductorEsr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getCapacitorQ <em>Capacitor Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Q</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitorQ()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_CapacitorQ();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getCapacitorLossFrequency <em>Capacitor Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Loss Frequency</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitorLossFrequency()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_CapacitorLossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getCapacitorEsr <em>Capacitor Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Esr</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitorEsr()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_CapacitorEsr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getInductorSelfResonance <em>Inductor Self Resonance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductor Self Resonance</em>'.
	 * @see org.tunewright.model.TrapElement#getInductorSelfResonance()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_InductorSelfResonance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrapElement#getCapacitorSelfResonance <em>Capacitor Self Resonance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitor Self Resonance</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitorSelfResonance()
	 * @see #getTrapElement()
	 * @generated
	 */
	EAttribute getTrapElement_CapacitorSelfResonance();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.TrapElement#getInductorPart <em>Inductor Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Inductor Part</em>'.
	 * @see org.tunewright.model.TrapElement#getInductorPart()
	 * @see #getTrapElement()
	 * @generated
	 */
	EReference getTrapElement_InductorPart();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.TrapElement#getCapacitorPart <em>Capacitor Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Capacitor Part</em>'.
	 * @see org.tunewright.model.TrapElement#getCapacitorPart()
	 * @see #getTrapElement()
	 * @generated
	 */
	EReference getTrapElement_CapacitorPart();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TransformerElement <em>Transformer Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transformer Element</em>'.
	 * @see org.tunewright.model.TransformerElement
	 * @generated
	 */
	EClass getTransformerElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getRatio <em>Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ratio</em>'.
	 * @see org.tunewright.model.TransformerElement#getRatio()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_Ratio();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getWindingInductance <em>Winding Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Winding Inductance</em>'.
	 * @see org.tunewright.model.TransformerElement#getWindingInductance()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_WindingInductance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getQ <em>Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Q</em>'.
	 * @see org.tunewright.model.TransformerElement#getQ()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_Q();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getLossFrequency <em>Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Frequency</em>'.
	 * @see org.tunewright.model.TransformerElement#getLossFrequency()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_LossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getEsr <em>Esr</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Esr</em>'.
	 * @see org.tunewright.model.TransformerElement#getEsr()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_Esr();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TransformerElement#getSelfResonance <em>Self Resonance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Self Resonance</em>'.
	 * @see org.tunewright.model.TransformerElement#getSelfResonance()
	 * @see #getTransformerElement()
	 * @generated
	 */
	EAttribute getTransformerElement_SelfResonance();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DeviceElement <em>Device Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Device Element</em>'.
	 * @see org.tunewright.model.DeviceElement
	 * @generated
	 */
	EClass getDeviceElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceElement#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.tunewright.model.DeviceElement#getType()
	 * @see #getDeviceElement()
	 * @generated
	 */
	EAttribute getDeviceElement_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceElement#getCounts <em>Counts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Counts</em>'.
	 * @see org.tunewright.model.DeviceElement#getCounts()
	 * @see #getDeviceElement()
	 * @generated
	 */
	EAttribute getDeviceElement_Counts();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceElement#isTurned <em>Turned</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Turned</em>'.
	 * @see org.tunewright.model.DeviceElement#isTurned()
	 * @see #getDeviceElement()
	 * @generated
	 */
	EAttribute getDeviceElement_Turned();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.DeviceElement#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Values</em>'.
	 * @see org.tunewright.model.DeviceElement#getValues()
	 * @see #getDeviceElement()
	 * @generated
	 */
	EReference getDeviceElement_Values();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DeviceSetting <em>Device Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Device Setting</em>'.
	 * @see org.tunewright.model.DeviceSetting
	 * @generated
	 */
	EClass getDeviceSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceSetting#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.DeviceSetting#getName()
	 * @see #getDeviceSetting()
	 * @generated
	 */
	EAttribute getDeviceSetting_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceSetting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.tunewright.model.DeviceSetting#getValue()
	 * @see #getDeviceSetting()
	 * @generated
	 */
	EAttribute getDeviceSetting_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DeviceSetting#getPieces <em>Pieces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pieces</em>'.
	 * @see org.tunewright.model.DeviceSetting#getPieces()
	 * @see #getDeviceSetting()
	 * @generated
	 */
	EAttribute getDeviceSetting_Pieces();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.DeviceSetting#getPiece <em>Piece</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Piece</em>'.
	 * @see org.tunewright.model.DeviceSetting#getPiece()
	 * @see #getDeviceSetting()
	 * @generated
	 */
	EReference getDeviceSetting_Piece();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CableElement <em>Cable Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cable Element</em>'.
	 * @see org.tunewright.model.CableElement
	 * @generated
	 */
	EClass getCableElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.tunewright.model.CableElement#getLength()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getImpedance <em>Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Impedance</em>'.
	 * @see org.tunewright.model.CableElement#getImpedance()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Impedance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getVelocityFactor <em>Velocity Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Factor</em>'.
	 * @see org.tunewright.model.CableElement#getVelocityFactor()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_VelocityFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.tunewright.model.CableElement#getLoss()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getLossFrequency <em>Loss Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Frequency</em>'.
	 * @see org.tunewright.model.CableElement#getLossFrequency()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_LossFrequency();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getMedium <em>Medium</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Medium</em>'.
	 * @see org.tunewright.model.CableElement#getMedium()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Medium();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.tunewright.model.CableElement#getWidth()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableElement#getExtension <em>Extension</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Extension</em>'.
	 * @see org.tunewright.model.CableElement#getExtension()
	 * @see #getCableElement()
	 * @generated
	 */
	EAttribute getCableElement_Extension();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.LineElement <em>Line Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Element</em>'.
	 * @see org.tunewright.model.LineElement
	 * @generated
	 */
	EClass getLineElement();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.StubElement <em>Stub Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stub Element</em>'.
	 * @see org.tunewright.model.StubElement
	 * @generated
	 */
	EClass getStubElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.StubElement#isShorted <em>Shorted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shorted</em>'.
	 * @see org.tunewright.model.StubElement#isShorted()
	 * @see #getStubElement()
	 * @generated
	 */
	EAttribute getStubElement_Shorted();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.VendorData <em>Vendor Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Vendor Data</em>'.
	 * @see org.tunewright.model.VendorData
	 * @generated
	 */
	EClass getVendorData();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.VendorData#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.VendorData#getName()
	 * @see #getVendorData()
	 * @generated
	 */
	EAttribute getVendorData_Name();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.RejectedBand <em>Rejected Band</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rejected Band</em>'.
	 * @see org.tunewright.model.RejectedBand
	 * @generated
	 */
	EClass getRejectedBand();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.RejectedBand#getLow <em>Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low</em>'.
	 * @see org.tunewright.model.RejectedBand#getLow()
	 * @see #getRejectedBand()
	 * @generated
	 */
	EAttribute getRejectedBand_Low();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.RejectedBand#getHigh <em>High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High</em>'.
	 * @see org.tunewright.model.RejectedBand#getHigh()
	 * @see #getRejectedBand()
	 * @generated
	 */
	EAttribute getRejectedBand_High();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.RejectedBand#getRejection <em>Rejection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rejection</em>'.
	 * @see org.tunewright.model.RejectedBand#getRejection()
	 * @see #getRejectedBand()
	 * @generated
	 */
	EAttribute getRejectedBand_Rejection();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.RejectedBand#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.tunewright.model.RejectedBand#getLevel()
	 * @see #getRejectedBand()
	 * @generated
	 */
	EAttribute getRejectedBand_Level();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.RejectedBand#getHarmonic <em>Harmonic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Harmonic</em>'.
	 * @see org.tunewright.model.RejectedBand#getHarmonic()
	 * @see #getRejectedBand()
	 * @generated
	 */
	EAttribute getRejectedBand_Harmonic();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.EfficiencyData <em>Efficiency Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Efficiency Data</em>'.
	 * @see org.tunewright.model.EfficiencyData
	 * @generated
	 */
	EClass getEfficiencyData();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.EfficiencyData#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.tunewright.model.EfficiencyData#getColumn()
	 * @see #getEfficiencyData()
	 * @generated
	 */
	EAttribute getEfficiencyData_Column();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.SwitchElement <em>Switch Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Switch Element</em>'.
	 * @see org.tunewright.model.SwitchElement
	 * @generated
	 */
	EClass getSwitchElement();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SwitchElement#getOnResistance <em>On Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>On Resistance</em>'.
	 * @see org.tunewright.model.SwitchElement#getOnResistance()
	 * @see #getSwitchElement()
	 * @generated
	 */
	EAttribute getSwitchElement_OnResistance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SwitchElement#getOffCapacitance <em>Off Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off Capacitance</em>'.
	 * @see org.tunewright.model.SwitchElement#getOffCapacitance()
	 * @see #getSwitchElement()
	 * @generated
	 */
	EAttribute getSwitchElement_OffCapacitance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.SwitchElement#getAperturePort <em>Aperture Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aperture Port</em>'.
	 * @see org.tunewright.model.SwitchElement#getAperturePort()
	 * @see #getSwitchElement()
	 * @generated
	 */
	EAttribute getSwitchElement_AperturePort();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.BoardPath <em>Board Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Board Path</em>'.
	 * @see org.tunewright.model.BoardPath
	 * @generated
	 */
	EClass getBoardPath();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.BoardPath#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.BoardPath#getPort()
	 * @see #getBoardPath()
	 * @generated
	 */
	EAttribute getBoardPath_Port();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.BoardPath#getItems <em>Items</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Items</em>'.
	 * @see org.tunewright.model.BoardPath#getItems()
	 * @see #getBoardPath()
	 * @generated
	 */
	EReference getBoardPath_Items();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.BoardItem <em>Board Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Board Item</em>'.
	 * @see org.tunewright.model.BoardItem
	 * @generated
	 */
	EClass getBoardItem();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.FootprintItem <em>Footprint Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Footprint Item</em>'.
	 * @see org.tunewright.model.FootprintItem
	 * @generated
	 */
	EClass getFootprintItem();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FootprintItem#isShunt <em>Shunt</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shunt</em>'.
	 * @see org.tunewright.model.FootprintItem#isShunt()
	 * @see #getFootprintItem()
	 * @generated
	 */
	EAttribute getFootprintItem_Shunt();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FootprintItem#isDecided <em>Decided</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decided</em>'.
	 * @see org.tunewright.model.FootprintItem#isDecided()
	 * @see #getFootprintItem()
	 * @generated
	 */
	EAttribute getFootprintItem_Decided();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.FootprintItem#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.FootprintItem#getName()
	 * @see #getFootprintItem()
	 * @generated
	 */
	EAttribute getFootprintItem_Name();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.RunItem <em>Run Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Run Item</em>'.
	 * @see org.tunewright.model.RunItem
	 * @generated
	 */
	EClass getRunItem();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.LineItem <em>Line Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Item</em>'.
	 * @see org.tunewright.model.LineItem
	 * @generated
	 */
	EClass getLineItem();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LineItem#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.tunewright.model.LineItem#getLength()
	 * @see #getLineItem()
	 * @generated
	 */
	EAttribute getLineItem_Length();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TrackItem <em>Track Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Track Item</em>'.
	 * @see org.tunewright.model.TrackItem
	 * @generated
	 */
	EClass getTrackItem();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.TrackItem#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.tunewright.model.TrackItem#getWidth()
	 * @see #getTrackItem()
	 * @generated
	 */
	EAttribute getTrackItem_Width();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CableItem <em>Cable Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cable Item</em>'.
	 * @see org.tunewright.model.CableItem
	 * @generated
	 */
	EClass getCableItem();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableItem#getCable <em>Cable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cable</em>'.
	 * @see org.tunewright.model.CableItem#getCable()
	 * @see #getCableItem()
	 * @generated
	 */
	EAttribute getCableItem_Cable();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TwoPortItem <em>Two Port Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Two Port Item</em>'.
	 * @see org.tunewright.model.TwoPortItem
	 * @generated
	 */
	EClass getTwoPortItem();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.BuiltAntenna <em>Built Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Built Antenna</em>'.
	 * @see org.tunewright.model.BuiltAntenna
	 * @generated
	 */
	EClass getBuiltAntenna();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.BuiltAntenna#getBuilds <em>Builds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Builds</em>'.
	 * @see org.tunewright.model.BuiltAntenna#getBuilds()
	 * @see #getBuiltAntenna()
	 * @generated
	 */
	EReference getBuiltAntenna_Builds();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.BuiltAntenna#getFormer <em>Former</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Former</em>'.
	 * @see org.tunewright.model.BuiltAntenna#getFormer()
	 * @see #getBuiltAntenna()
	 * @generated
	 */
	EReference getBuiltAntenna_Former();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.BuiltAntenna#getPresent <em>Present</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Present</em>'.
	 * @see org.tunewright.model.BuiltAntenna#getPresent()
	 * @see #getBuiltAntenna()
	 * @generated
	 */
	EReference getBuiltAntenna_Present();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Build <em>Build</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Build</em>'.
	 * @see org.tunewright.model.Build
	 * @generated
	 */
	EClass getBuild();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.Build#getSweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sweep</em>'.
	 * @see org.tunewright.model.Build#getSweep()
	 * @see #getBuild()
	 * @generated
	 */
	EReference getBuild_Sweep();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Build#getElements <em>Elements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Elements</em>'.
	 * @see org.tunewright.model.Build#getElements()
	 * @see #getBuild()
	 * @generated
	 */
	EReference getBuild_Elements();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Build#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.tunewright.model.Build#getDate()
	 * @see #getBuild()
	 * @generated
	 */
	EAttribute getBuild_Date();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PortSite <em>Port Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Port Site</em>'.
	 * @see org.tunewright.model.PortSite
	 * @generated
	 */
	EClass getPortSite();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortSite#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.tunewright.model.PortSite#getPort()
	 * @see #getPortSite()
	 * @generated
	 */
	EAttribute getPortSite_Port();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortSite#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.PortSite#getName()
	 * @see #getPortSite()
	 * @generated
	 */
	EAttribute getPortSite_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortSite#isLinked <em>Linked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Linked</em>'.
	 * @see org.tunewright.model.PortSite#isLinked()
	 * @see #getPortSite()
	 * @generated
	 */
	EAttribute getPortSite_Linked();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PortSite#isDecided <em>Decided</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decided</em>'.
	 * @see org.tunewright.model.PortSite#isDecided()
	 * @see #getPortSite()
	 * @generated
	 */
	EAttribute getPortSite_Decided();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.LayoutFile <em>Layout File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Layout File</em>'.
	 * @see org.tunewright.model.LayoutFile
	 * @generated
	 */
	EClass getLayoutFile();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LayoutFile#getAntenna <em>Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Antenna</em>'.
	 * @see org.tunewright.model.LayoutFile#getAntenna()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EAttribute getLayoutFile_Antenna();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LayoutFile#getRadio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radio</em>'.
	 * @see org.tunewright.model.LayoutFile#getRadio()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EAttribute getLayoutFile_Radio();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.LayoutFile#getPcb <em>Pcb</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Pcb</em>'.
	 * @see org.tunewright.model.LayoutFile#getPcb()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EReference getLayoutFile_Pcb();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LayoutFile#getChipSize <em>Chip Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Chip Size</em>'.
	 * @see org.tunewright.model.LayoutFile#getChipSize()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EAttribute getLayoutFile_ChipSize();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.LayoutFile#getWay <em>Way</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Way</em>'.
	 * @see org.tunewright.model.LayoutFile#getWay()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EReference getLayoutFile_Way();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LayoutFile#isEndsAtChip <em>Ends At Chip</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ends At Chip</em>'.
	 * @see org.tunewright.model.LayoutFile#isEndsAtChip()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EAttribute getLayoutFile_EndsAtChip();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.LayoutFile#isSourceIsPin <em>Source Is Pin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source Is Pin</em>'.
	 * @see org.tunewright.model.LayoutFile#isSourceIsPin()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EAttribute getLayoutFile_SourceIsPin();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.LayoutFile#getBiases <em>Biases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Biases</em>'.
	 * @see org.tunewright.model.LayoutFile#getBiases()
	 * @see #getLayoutFile()
	 * @generated
	 */
	EReference getLayoutFile_Biases();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DrawnBias <em>Drawn Bias</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Bias</em>'.
	 * @see org.tunewright.model.DrawnBias
	 * @generated
	 */
	EClass getDrawnBias();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnBias#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.DrawnBias#getName()
	 * @see #getDrawnBias()
	 * @generated
	 */
	EAttribute getDrawnBias_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnBias#getPlace <em>Place</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Place</em>'.
	 * @see org.tunewright.model.DrawnBias#getPlace()
	 * @see #getDrawnBias()
	 * @generated
	 */
	EAttribute getDrawnBias_Place();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DrawnFootprint <em>Drawn Footprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Footprint</em>'.
	 * @see org.tunewright.model.DrawnFootprint
	 * @generated
	 */
	EClass getDrawnFootprint();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getName()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#isShunt <em>Shunt</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shunt</em>'.
	 * @see org.tunewright.model.DrawnFootprint#isShunt()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Shunt();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getKind()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getValue()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getText()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Text();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getPartNumber <em>Part Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Part Number</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getPartNumber()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_PartNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getSize()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getVoltageRating <em>Voltage Rating</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage Rating</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getVoltageRating()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_VoltageRating();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#isBehindDevice <em>Behind Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Behind Device</em>'.
	 * @see org.tunewright.model.DrawnFootprint#isBehindDevice()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_BehindDevice();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DrawnFootprint#getWish <em>Wish</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wish</em>'.
	 * @see org.tunewright.model.DrawnFootprint#getWish()
	 * @see #getDrawnFootprint()
	 * @generated
	 */
	EAttribute getDrawnFootprint_Wish();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.UnusedItem <em>Unused Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Unused Item</em>'.
	 * @see org.tunewright.model.UnusedItem
	 * @generated
	 */
	EClass getUnusedItem();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.UnusedItem#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.UnusedItem#getName()
	 * @see #getUnusedItem()
	 * @generated
	 */
	EAttribute getUnusedItem_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.UnusedItem#isShunt <em>Shunt</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shunt</em>'.
	 * @see org.tunewright.model.UnusedItem#isShunt()
	 * @see #getUnusedItem()
	 * @generated
	 */
	EAttribute getUnusedItem_Shunt();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.TypedAntenna <em>Typed Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Typed Antenna</em>'.
	 * @see org.tunewright.model.TypedAntenna
	 * @generated
	 */
	EClass getTypedAntenna();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.TypedAntenna#getCircuit <em>Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Circuit</em>'.
	 * @see org.tunewright.model.TypedAntenna#getCircuit()
	 * @see #getTypedAntenna()
	 * @generated
	 */
	EReference getTypedAntenna_Circuit();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.DataCopy <em>Data Copy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Data Copy</em>'.
	 * @see org.tunewright.model.DataCopy
	 * @generated
	 */
	EClass getDataCopy();

	/**
	 * Returns the meta object for the reference '{@link org.tunewright.model.DataCopy#getOf <em>Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Of</em>'.
	 * @see org.tunewright.model.DataCopy#getOf()
	 * @see #getDataCopy()
	 * @generated
	 */
	EReference getDataCopy_Of();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DataCopy#isScattering <em>Scattering</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scattering</em>'.
	 * @see org.tunewright.model.DataCopy#isScattering()
	 * @see #getDataCopy()
	 * @generated
	 */
	EAttribute getDataCopy_Scattering();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.DataCopy#getTable <em>Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Table</em>'.
	 * @see org.tunewright.model.DataCopy#getTable()
	 * @see #getDataCopy()
	 * @generated
	 */
	EAttribute getDataCopy_Table();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Sampled <em>Sampled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sampled</em>'.
	 * @see org.tunewright.model.Sampled
	 * @generated
	 */
	EClass getSampled();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Sampled#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Samples</em>'.
	 * @see org.tunewright.model.Sampled#getSamples()
	 * @see #getSampled()
	 * @generated
	 */
	EAttribute getSampled_Samples();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Linked <em>Linked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Linked</em>'.
	 * @see org.tunewright.model.Linked
	 * @generated
	 */
	EClass getLinked();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Linked#getFile <em>File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>File</em>'.
	 * @see org.tunewright.model.Linked#getFile()
	 * @see #getLinked()
	 * @generated
	 */
	EAttribute getLinked_File();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CrossSection <em>Cross Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cross Section</em>'.
	 * @see org.tunewright.model.CrossSection
	 * @generated
	 */
	EClass getCrossSection();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getStack <em>Stack</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stack</em>'.
	 * @see org.tunewright.model.CrossSection#getStack()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Stack();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.tunewright.model.CrossSection#getHeight()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Height();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getEr <em>Er</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Er</em>'.
	 * @see org.tunewright.model.CrossSection#getEr()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Er();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getTand <em>Tand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tand</em>'.
	 * @see org.tunewright.model.CrossSection#getTand()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Tand();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getCopper <em>Copper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Copper</em>'.
	 * @see org.tunewright.model.CrossSection#getCopper()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Copper();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.tunewright.model.CrossSection#getWidth()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getGap <em>Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gap</em>'.
	 * @see org.tunewright.model.CrossSection#getGap()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Gap();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getImpedance <em>Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Impedance</em>'.
	 * @see org.tunewright.model.CrossSection#getImpedance()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Impedance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getEeff <em>Eeff</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Eeff</em>'.
	 * @see org.tunewright.model.CrossSection#getEeff()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Eeff();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getPad <em>Pad</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pad</em>'.
	 * @see org.tunewright.model.CrossSection#getPad()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Pad();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getVia <em>Via</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Via</em>'.
	 * @see org.tunewright.model.CrossSection#getVia()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Via();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getLink <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Link</em>'.
	 * @see org.tunewright.model.CrossSection#getLink()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Link();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CrossSection#getPitch <em>Pitch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pitch</em>'.
	 * @see org.tunewright.model.CrossSection#getPitch()
	 * @see #getCrossSection()
	 * @generated
	 */
	EAttribute getCrossSection_Pitch();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.KitChoice <em>Kit Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Kit Choice</em>'.
	 * @see org.tunewright.model.KitChoice
	 * @generated
	 */
	EClass getKitChoice();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.StandardKit <em>Standard Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Standard Kit</em>'.
	 * @see org.tunewright.model.StandardKit
	 * @generated
	 */
	EClass getStandardKit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.StandardKit#getKit <em>Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kit</em>'.
	 * @see org.tunewright.model.StandardKit#getKit()
	 * @see #getStandardKit()
	 * @generated
	 */
	EAttribute getStandardKit_Kit();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.WoundKit <em>Wound Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wound Kit</em>'.
	 * @see org.tunewright.model.WoundKit
	 * @generated
	 */
	EClass getWoundKit();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.WoundKit#getFormer <em>Former</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Former</em>'.
	 * @see org.tunewright.model.WoundKit#getFormer()
	 * @see #getWoundKit()
	 * @generated
	 */
	EReference getWoundKit_Former();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PrintedKit <em>Printed Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Printed Kit</em>'.
	 * @see org.tunewright.model.PrintedKit
	 * @generated
	 */
	EClass getPrintedKit();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CableKit <em>Cable Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cable Kit</em>'.
	 * @see org.tunewright.model.CableKit
	 * @generated
	 */
	EClass getCableKit();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CableKit#getCable <em>Cable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cable</em>'.
	 * @see org.tunewright.model.CableKit#getCable()
	 * @see #getCableKit()
	 * @generated
	 */
	EAttribute getCableKit_Cable();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.LinkedKit <em>Linked Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Linked Kit</em>'.
	 * @see org.tunewright.model.LinkedKit
	 * @generated
	 */
	EClass getLinkedKit();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CatalogChoice <em>Catalog Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Catalog Choice</em>'.
	 * @see org.tunewright.model.CatalogChoice
	 * @generated
	 */
	EClass getCatalogChoice();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.GenericCatalog <em>Generic Catalog</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Generic Catalog</em>'.
	 * @see org.tunewright.model.GenericCatalog
	 * @generated
	 */
	EClass getGenericCatalog();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.LinkedCatalog <em>Linked Catalog</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Linked Catalog</em>'.
	 * @see org.tunewright.model.LinkedCatalog
	 * @generated
	 */
	EClass getLinkedCatalog();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ValueSet <em>Value Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Value Set</em>'.
	 * @see org.tunewright.model.ValueSet
	 * @generated
	 */
	EClass getValueSet();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ValueSet#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series</em>'.
	 * @see org.tunewright.model.ValueSet#getSeries()
	 * @see #getValueSet()
	 * @generated
	 */
	EAttribute getValueSet_Series();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.ValueSet#getInductances <em>Inductances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Inductances</em>'.
	 * @see org.tunewright.model.ValueSet#getInductances()
	 * @see #getValueSet()
	 * @generated
	 */
	EAttribute getValueSet_Inductances();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.ValueSet#getCapacitances <em>Capacitances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Capacitances</em>'.
	 * @see org.tunewright.model.ValueSet#getCapacitances()
	 * @see #getValueSet()
	 * @generated
	 */
	EAttribute getValueSet_Capacitances();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Former <em>Former</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Former</em>'.
	 * @see org.tunewright.model.Former
	 * @generated
	 */
	EClass getFormer();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Former#getWire <em>Wire</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wire</em>'.
	 * @see org.tunewright.model.Former#getWire()
	 * @see #getFormer()
	 * @generated
	 */
	EAttribute getFormer_Wire();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.AirFormer <em>Air Former</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Air Former</em>'.
	 * @see org.tunewright.model.AirFormer
	 * @generated
	 */
	EClass getAirFormer();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.AirFormer#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.tunewright.model.AirFormer#getDiameter()
	 * @see #getAirFormer()
	 * @generated
	 */
	EAttribute getAirFormer_Diameter();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.ToroidCore <em>Toroid Core</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Toroid Core</em>'.
	 * @see org.tunewright.model.ToroidCore
	 * @generated
	 */
	EClass getToroidCore();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ToroidCore#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.tunewright.model.ToroidCore#getSize()
	 * @see #getToroidCore()
	 * @generated
	 */
	EAttribute getToroidCore_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.ToroidCore#getMix <em>Mix</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mix</em>'.
	 * @see org.tunewright.model.ToroidCore#getMix()
	 * @see #getToroidCore()
	 * @generated
	 */
	EAttribute getToroidCore_Mix();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CircuitNode <em>Circuit Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circuit Node</em>'.
	 * @see org.tunewright.model.CircuitNode
	 * @generated
	 */
	EClass getCircuitNode();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.CircuitPart <em>Circuit Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circuit Part</em>'.
	 * @see org.tunewright.model.CircuitPart
	 * @generated
	 */
	EClass getCircuitPart();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitPart#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.tunewright.model.CircuitPart#getKind()
	 * @see #getCircuitPart()
	 * @generated
	 */
	EAttribute getCircuitPart_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.CircuitPart#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.tunewright.model.CircuitPart#getValue()
	 * @see #getCircuitPart()
	 * @generated
	 */
	EAttribute getCircuitPart_Value();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Junction <em>Junction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Junction</em>'.
	 * @see org.tunewright.model.Junction
	 * @generated
	 */
	EClass getJunction();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Junction#isParallel <em>Parallel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parallel</em>'.
	 * @see org.tunewright.model.Junction#isParallel()
	 * @see #getJunction()
	 * @generated
	 */
	EAttribute getJunction_Parallel();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Junction#getBranches <em>Branches</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Branches</em>'.
	 * @see org.tunewright.model.Junction#getBranches()
	 * @see #getJunction()
	 * @generated
	 */
	EReference getJunction_Branches();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.Provenance <em>Provenance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Provenance</em>'.
	 * @see org.tunewright.model.Provenance
	 * @generated
	 */
	EClass getProvenance();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Provenance#getStrategy <em>Strategy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strategy</em>'.
	 * @see org.tunewright.model.Provenance#getStrategy()
	 * @see #getProvenance()
	 * @generated
	 */
	EAttribute getProvenance_Strategy();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.Provenance#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.tunewright.model.Provenance#getParameters()
	 * @see #getProvenance()
	 * @generated
	 */
	EReference getProvenance_Parameters();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Provenance#getExplanation <em>Explanation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Explanation</em>'.
	 * @see org.tunewright.model.Provenance#getExplanation()
	 * @see #getProvenance()
	 * @generated
	 */
	EAttribute getProvenance_Explanation();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.Provenance#getExplained <em>Explained</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Explained</em>'.
	 * @see org.tunewright.model.Provenance#getExplained()
	 * @see #getProvenance()
	 * @generated
	 */
	EAttribute getProvenance_Explained();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.StrategyParameter <em>Strategy Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Strategy Parameter</em>'.
	 * @see org.tunewright.model.StrategyParameter
	 * @generated
	 */
	EClass getStrategyParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.StrategyParameter#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.StrategyParameter#getName()
	 * @see #getStrategyParameter()
	 * @generated
	 */
	EAttribute getStrategyParameter_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.StrategyParameter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.tunewright.model.StrategyParameter#getValue()
	 * @see #getStrategyParameter()
	 * @generated
	 */
	EAttribute getStrategyParameter_Value();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PinnedNetwork <em>Pinned Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Network</em>'.
	 * @see org.tunewright.model.PinnedNetwork
	 * @generated
	 */
	EClass getPinnedNetwork();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PinnedNetwork#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.tunewright.model.PinnedNetwork#getName()
	 * @see #getPinnedNetwork()
	 * @generated
	 */
	EAttribute getPinnedNetwork_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.tunewright.model.PinnedNetwork#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.tunewright.model.PinnedNetwork#getParts()
	 * @see #getPinnedNetwork()
	 * @generated
	 */
	EReference getPinnedNetwork_Parts();

	/**
	 * Returns the meta object for the attribute list '{@link org.tunewright.model.PinnedNetwork#getLinkedPorts <em>Linked Ports</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Linked Ports</em>'.
	 * @see org.tunewright.model.PinnedNetwork#getLinkedPorts()
	 * @see #getPinnedNetwork()
	 * @generated
	 */
	EAttribute getPinnedNetwork_LinkedPorts();

	/**
	 * Returns the meta object for class '{@link org.tunewright.model.PinnedPart <em>Pinned Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pinned Part</em>'.
	 * @see org.tunewright.model.PinnedPart
	 * @generated
	 */
	EClass getPinnedPart();

	/**
	 * Returns the meta object for the containment reference '{@link org.tunewright.model.PinnedPart#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Element</em>'.
	 * @see org.tunewright.model.PinnedPart#getElement()
	 * @see #getPinnedPart()
	 * @generated
	 */
	EReference getPinnedPart_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PinnedPart#getFootprintNumber <em>Footprint Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Footprint Number</em>'.
	 * @see org.tunewright.model.PinnedPart#getFootprintNumber()
	 * @see #getPinnedPart()
	 * @generated
	 */
	EAttribute getPinnedPart_FootprintNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.tunewright.model.PinnedPart#getSitePort <em>Site Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Site Port</em>'.
	 * @see org.tunewright.model.PinnedPart#getSitePort()
	 * @see #getPinnedPart()
	 * @generated
	 */
	EAttribute getPinnedPart_SitePort();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.DimensionUnit <em>Dimension Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Dimension Unit</em>'.
	 * @see org.tunewright.model.DimensionUnit
	 * @generated
	 */
	EEnum getDimensionUnit();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.DrawnKind <em>Drawn Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Drawn Kind</em>'.
	 * @see org.tunewright.model.DrawnKind
	 * @generated
	 */
	EEnum getDrawnKind();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.Wish <em>Wish</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Wish</em>'.
	 * @see org.tunewright.model.Wish
	 * @generated
	 */
	EEnum getWish();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.StackName <em>Stack Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stack Name</em>'.
	 * @see org.tunewright.model.StackName
	 * @generated
	 */
	EEnum getStackName();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.KitName <em>Kit Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Kit Name</em>'.
	 * @see org.tunewright.model.KitName
	 * @generated
	 */
	EEnum getKitName();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.PreferredSeries <em>Preferred Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Preferred Series</em>'.
	 * @see org.tunewright.model.PreferredSeries
	 * @generated
	 */
	EEnum getPreferredSeries();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.LumpKind <em>Lump Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Lump Kind</em>'.
	 * @see org.tunewright.model.LumpKind
	 * @generated
	 */
	EEnum getLumpKind();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.FootprintSize <em>Footprint Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Footprint Size</em>'.
	 * @see org.tunewright.model.FootprintSize
	 * @generated
	 */
	EEnum getFootprintSize();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.FrequencyUnit <em>Frequency Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Frequency Unit</em>'.
	 * @see org.tunewright.model.FrequencyUnit
	 * @generated
	 */
	EEnum getFrequencyUnit();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.ColumnKind <em>Column Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Column Kind</em>'.
	 * @see org.tunewright.model.ColumnKind
	 * @generated
	 */
	EEnum getColumnKind();

	/**
	 * Returns the meta object for enum '{@link org.tunewright.model.CableKind <em>Cable Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Cable Kind</em>'.
	 * @see org.tunewright.model.CableKind
	 * @generated
	 */
	EEnum getCableKind();

	/**
	 * Returns the meta object for data type '{@link org.tunewright.model.io.SampleTable <em>Sample Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Sample Table</em>'.
	 * @see org.tunewright.model.io.SampleTable
	 * @model instanceClass="org.tunewright.model.io.SampleTable"
	 * @generated
	 */
	EDataType getSampleTable();

	/**
	 * Returns the meta object for data type '{@link java.time.LocalDateTime <em>Moment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Moment</em>'.
	 * @see java.time.LocalDateTime
	 * @model instanceClass="java.time.LocalDateTime"
	 * @generated
	 */
	EDataType getMoment();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	DesignFactory getDesignFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DesignImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDesign()
		 * @generated
		 */
		EClass DESIGN = eINSTANCE.getDesign();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__NAME = eINSTANCE.getDesign_Name();

		/**
		 * The meta object literal for the '<em><b>Author</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__AUTHOR = eINSTANCE.getDesign_Author();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__NOTES = eINSTANCE.getDesign_Notes();

		/**
		 * The meta object literal for the '<em><b>Unfinished</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__UNFINISHED = eINSTANCE.getDesign_Unfinished();

		/**
		 * The meta object literal for the '<em><b>Balanced</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__BALANCED = eINSTANCE.getDesign_Balanced();

		/**
		 * The meta object literal for the '<em><b>Lot</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__LOT = eINSTANCE.getDesign_Lot();

		/**
		 * The meta object literal for the '<em><b>Markers</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__MARKERS = eINSTANCE.getDesign_Markers();

		/**
		 * The meta object literal for the '<em><b>Goal</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__GOAL = eINSTANCE.getDesign_Goal();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__SOURCE = eINSTANCE.getDesign_Source();

		/**
		 * The meta object literal for the '<em><b>Kit</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__KIT = eINSTANCE.getDesign_Kit();

		/**
		 * The meta object literal for the '<em><b>Standard Values</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__STANDARD_VALUES = eINSTANCE.getDesign_StandardValues();

		/**
		 * The meta object literal for the '<em><b>Rules</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__RULES = eINSTANCE.getDesign_Rules();

		/**
		 * The meta object literal for the '<em><b>Study</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__STUDY = eINSTANCE.getDesign_Study();

		/**
		 * The meta object literal for the '<em><b>Board</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__BOARD = eINSTANCE.getDesign_Board();

		/**
		 * The meta object literal for the '<em><b>Elements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__ELEMENTS = eINSTANCE.getDesign_Elements();

		/**
		 * The meta object literal for the '<em><b>Port Extension</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PORT_EXTENSION = eINSTANCE.getDesign_PortExtension();

		/**
		 * The meta object literal for the '<em><b>Antenna</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__ANTENNA = eINSTANCE.getDesign_Antenna();

		/**
		 * The meta object literal for the '<em><b>States</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__STATES = eINSTANCE.getDesign_States();

		/**
		 * The meta object literal for the '<em><b>Made By</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__MADE_BY = eINSTANCE.getDesign_MadeBy();

		/**
		 * The meta object literal for the '<em><b>Pins</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PINS = eINSTANCE.getDesign_Pins();

		/**
		 * The meta object literal for the '<em><b>Copies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__COPIES = eINSTANCE.getDesign_Copies();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.SpecificationImpl <em>Specification</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.SpecificationImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSpecification()
		 * @generated
		 */
		EClass SPECIFICATION = eINSTANCE.getSpecification();

		/**
		 * The meta object literal for the '<em><b>Vswr Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIFICATION__VSWR_LIMIT = eINSTANCE.getSpecification_VswrLimit();

		/**
		 * The meta object literal for the '<em><b>Center</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIFICATION__CENTER = eINSTANCE.getSpecification_Center();

		/**
		 * The meta object literal for the '<em><b>Isolation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIFICATION__ISOLATION = eINSTANCE.getSpecification_Isolation();

		/**
		 * The meta object literal for the '<em><b>Noise Figure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIFICATION__NOISE_FIGURE = eINSTANCE.getSpecification_NoiseFigure();

		/**
		 * The meta object literal for the '<em><b>Bands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SPECIFICATION__BANDS = eINSTANCE.getSpecification_Bands();

		/**
		 * The meta object literal for the '<em><b>Targets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SPECIFICATION__TARGETS = eINSTANCE.getSpecification_Targets();

		/**
		 * The meta object literal for the '<em><b>Stop Bands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SPECIFICATION__STOP_BANDS = eINSTANCE.getSpecification_StopBands();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.EfficiencyTargetImpl <em>Efficiency Target</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.EfficiencyTargetImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getEfficiencyTarget()
		 * @generated
		 */
		EClass EFFICIENCY_TARGET = eINSTANCE.getEfficiencyTarget();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EFFICIENCY_TARGET__STATE = eINSTANCE.getEfficiencyTarget_State();

		/**
		 * The meta object literal for the '<em><b>Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EFFICIENCY_TARGET__LOW = eINSTANCE.getEfficiencyTarget_Low();

		/**
		 * The meta object literal for the '<em><b>High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EFFICIENCY_TARGET__HIGH = eINSTANCE.getEfficiencyTarget_High();

		/**
		 * The meta object literal for the '<em><b>Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EFFICIENCY_TARGET__EFFICIENCY = eINSTANCE.getEfficiencyTarget_Efficiency();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.HarmonicLevelImpl <em>Harmonic Level</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.HarmonicLevelImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getHarmonicLevel()
		 * @generated
		 */
		EClass HARMONIC_LEVEL = eINSTANCE.getHarmonicLevel();

		/**
		 * The meta object literal for the '<em><b>Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HARMONIC_LEVEL__ORDER = eINSTANCE.getHarmonicLevel_Order();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HARMONIC_LEVEL__LEVEL = eINSTANCE.getHarmonicLevel_Level();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.NoiseDataImpl <em>Noise Data</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.NoiseDataImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getNoiseData()
		 * @generated
		 */
		EClass NOISE_DATA = eINSTANCE.getNoiseData();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.RadioImpl <em>Radio</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.RadioImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getRadio()
		 * @generated
		 */
		EClass RADIO = eINSTANCE.getRadio();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__RESISTANCE = eINSTANCE.getRadio_Resistance();

		/**
		 * The meta object literal for the '<em><b>Reactance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__REACTANCE = eINSTANCE.getRadio_Reactance();

		/**
		 * The meta object literal for the '<em><b>Wanted Load</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__WANTED_LOAD = eINSTANCE.getRadio_WantedLoad();

		/**
		 * The meta object literal for the '<em><b>Transmit Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__TRANSMIT_POWER = eINSTANCE.getRadio_TransmitPower();

		/**
		 * The meta object literal for the '<em><b>Harmonics</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__HARMONICS = eINSTANCE.getRadio_Harmonics();

		/**
		 * The meta object literal for the '<em><b>Noise</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__NOISE = eINSTANCE.getRadio_Noise();

		/**
		 * The meta object literal for the '<em><b>Circuit</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__CIRCUIT = eINSTANCE.getRadio_Circuit();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__DATA = eINSTANCE.getRadio_Data();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.AssemblyImpl <em>Assembly</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.AssemblyImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getAssembly()
		 * @generated
		 */
		EClass ASSEMBLY = eINSTANCE.getAssembly();

		/**
		 * The meta object literal for the '<em><b>Pcb</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ASSEMBLY__PCB = eINSTANCE.getAssembly_Pcb();

		/**
		 * The meta object literal for the '<em><b>Paths</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ASSEMBLY__PATHS = eINSTANCE.getAssembly_Paths();

		/**
		 * The meta object literal for the '<em><b>Layout</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ASSEMBLY__LAYOUT = eINSTANCE.getAssembly_Layout();

		/**
		 * The meta object literal for the '<em><b>Sites</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ASSEMBLY__SITES = eINSTANCE.getAssembly_Sites();

		/**
		 * The meta object literal for the '<em><b>Load Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY__LOAD_PORT = eINSTANCE.getAssembly_LoadPort();

		/**
		 * The meta object literal for the '<em><b>Port Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY__PORT_INDUCTANCE = eINSTANCE.getAssembly_PortInductance();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TargetBandImpl <em>Target Band</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TargetBandImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTargetBand()
		 * @generated
		 */
		EClass TARGET_BAND = eINSTANCE.getTargetBand();

		/**
		 * The meta object literal for the '<em><b>Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_BAND__LOW = eINSTANCE.getTargetBand_Low();

		/**
		 * The meta object literal for the '<em><b>High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_BAND__HIGH = eINSTANCE.getTargetBand_High();

		/**
		 * The meta object literal for the '<em><b>Vswr Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_BAND__VSWR_LIMIT = eINSTANCE.getTargetBand_VswrLimit();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_BAND__PORT = eINSTANCE.getTargetBand_Port();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PortExtensionImpl <em>Port Extension</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PortExtensionImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPortExtension()
		 * @generated
		 */
		EClass PORT_EXTENSION = eINSTANCE.getPortExtension();

		/**
		 * The meta object literal for the '<em><b>Delay</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_EXTENSION__DELAY = eINSTANCE.getPortExtension_Delay();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_EXTENSION__LOSS = eINSTANCE.getPortExtension_Loss();

		/**
		 * The meta object literal for the '<em><b>Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_EXTENSION__LOSS_FREQUENCY = eINSTANCE.getPortExtension_LossFrequency();

		/**
		 * The meta object literal for the '<em><b>Impedance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_EXTENSION__IMPEDANCE = eINSTANCE.getPortExtension_Impedance();

		/**
		 * The meta object literal for the '<em><b>At Board</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_EXTENSION__AT_BOARD = eINSTANCE.getPortExtension_AtBoard();

		/**
		 * The meta object literal for the '<em><b>Fixture</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PORT_EXTENSION__FIXTURE = eINSTANCE.getPortExtension_Fixture();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PartRulesImpl <em>Part Rules</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PartRulesImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPartRules()
		 * @generated
		 */
		EClass PART_RULES = eINSTANCE.getPartRules();

		/**
		 * The meta object literal for the '<em><b>Inductor Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__INDUCTOR_Q = eINSTANCE.getPartRules_InductorQ();

		/**
		 * The meta object literal for the '<em><b>Capacitor Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__CAPACITOR_Q = eINSTANCE.getPartRules_CapacitorQ();

		/**
		 * The meta object literal for the '<em><b>Inductor Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__INDUCTOR_LOSS_FREQUENCY = eINSTANCE.getPartRules_InductorLossFrequency();

		/**
		 * The meta object literal for the '<em><b>Capacitor Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__CAPACITOR_LOSS_FREQUENCY = eINSTANCE.getPartRules_CapacitorLossFrequency();

		/**
		 * The meta object literal for the '<em><b>Inductor Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__INDUCTOR_ESR = eINSTANCE.getPartRules_InductorEsr();

		/**
		 * The meta object literal for the '<em><b>Capacitor Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__CAPACITOR_ESR = eINSTANCE.getPartRules_CapacitorEsr();

		/**
		 * The meta object literal for the '<em><b>Least Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__LEAST_INDUCTANCE = eINSTANCE.getPartRules_LeastInductance();

		/**
		 * The meta object literal for the '<em><b>Least Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__LEAST_CAPACITANCE = eINSTANCE.getPartRules_LeastCapacitance();

		/**
		 * The meta object literal for the '<em><b>Most Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__MOST_INDUCTANCE = eINSTANCE.getPartRules_MostInductance();

		/**
		 * The meta object literal for the '<em><b>Most Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__MOST_CAPACITANCE = eINSTANCE.getPartRules_MostCapacitance();

		/**
		 * The meta object literal for the '<em><b>Catalog</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PART_RULES__CATALOG = eINSTANCE.getPartRules_Catalog();

		/**
		 * The meta object literal for the '<em><b>Transformer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__TRANSFORMER = eINSTANCE.getPartRules_Transformer();

		/**
		 * The meta object literal for the '<em><b>Traps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__TRAPS = eINSTANCE.getPartRules_Traps();

		/**
		 * The meta object literal for the '<em><b>Lines</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__LINES = eINSTANCE.getPartRules_Lines();

		/**
		 * The meta object literal for the '<em><b>Coupled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__COUPLED = eINSTANCE.getPartRules_Coupled();

		/**
		 * The meta object literal for the '<em><b>Most Coupling</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__MOST_COUPLING = eINSTANCE.getPartRules_MostCoupling();

		/**
		 * The meta object literal for the '<em><b>Keep Locked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__KEEP_LOCKED = eINSTANCE.getPartRules_KeepLocked();

		/**
		 * The meta object literal for the '<em><b>Balun</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__BALUN = eINSTANCE.getPartRules_Balun();

		/**
		 * The meta object literal for the '<em><b>Dc Block</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__DC_BLOCK = eINSTANCE.getPartRules_DcBlock();

		/**
		 * The meta object literal for the '<em><b>Dc Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_RULES__DC_GROUND = eINSTANCE.getPartRules_DcGround();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ToleranceStudyImpl <em>Tolerance Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ToleranceStudyImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getToleranceStudy()
		 * @generated
		 */
		EClass TOLERANCE_STUDY = eINSTANCE.getToleranceStudy();

		/**
		 * The meta object literal for the '<em><b>Trials</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__TRIALS = eINSTANCE.getToleranceStudy_Trials();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__SEED = eINSTANCE.getToleranceStudy_Seed();

		/**
		 * The meta object literal for the '<em><b>Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__SHARE = eINSTANCE.getToleranceStudy_Share();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.AntennaImpl <em>Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.AntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getAntenna()
		 * @generated
		 */
		EClass ANTENNA = eINSTANCE.getAntenna();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA__NAME = eINSTANCE.getAntenna_Name();

		/**
		 * The meta object literal for the '<em><b>Efficiency</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANTENNA__EFFICIENCY = eINSTANCE.getAntenna_Efficiency();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.SweepAntennaImpl <em>Sweep Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.SweepAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSweepAntenna()
		 * @generated
		 */
		EClass SWEEP_ANTENNA = eINSTANCE.getSweepAntenna();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__PORT = eINSTANCE.getSweepAntenna_Port();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__COLUMNS = eINSTANCE.getSweepAntenna_Columns();

		/**
		 * The meta object literal for the '<em><b>Frequency Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__FREQUENCY_UNIT = eINSTANCE.getSweepAntenna_FrequencyUnit();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__REFERENCE = eINSTANCE.getSweepAntenna_Reference();

		/**
		 * The meta object literal for the '<em><b>Scattering</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__SCATTERING = eINSTANCE.getSweepAntenna_Scattering();

		/**
		 * The meta object literal for the '<em><b>Restore Sign</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__RESTORE_SIGN = eINSTANCE.getSweepAntenna_RestoreSign();

		/**
		 * The meta object literal for the '<em><b>Reference Given</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_ANTENNA__REFERENCE_GIVEN = eINSTANCE.getSweepAntenna_ReferenceGiven();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SWEEP_ANTENNA__LOAD = eINSTANCE.getSweepAntenna_Load();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ComputedAntennaImpl <em>Computed Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ComputedAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getComputedAntenna()
		 * @generated
		 */
		EClass COMPUTED_ANTENNA = eINSTANCE.getComputedAntenna();

		/**
		 * The meta object literal for the '<em><b>Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPUTED_ANTENNA__LOW = eINSTANCE.getComputedAntenna_Low();

		/**
		 * The meta object literal for the '<em><b>High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPUTED_ANTENNA__HIGH = eINSTANCE.getComputedAntenna_High();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPUTED_ANTENNA__POINTS = eINSTANCE.getComputedAntenna_Points();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CircuitAntennaImpl <em>Circuit Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CircuitAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitAntenna()
		 * @generated
		 */
		EClass CIRCUIT_ANTENNA = eINSTANCE.getCircuitAntenna();

		/**
		 * The meta object literal for the '<em><b>Parallel</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_ANTENNA__PARALLEL = eINSTANCE.getCircuitAntenna_Parallel();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_ANTENNA__RESISTANCE = eINSTANCE.getCircuitAntenna_Resistance();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_ANTENNA__INDUCTANCE = eINSTANCE.getCircuitAntenna_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_ANTENNA__CAPACITANCE = eINSTANCE.getCircuitAntenna_Capacitance();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.SolvedAntennaImpl <em>Solved Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.SolvedAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSolvedAntenna()
		 * @generated
		 */
		EClass SOLVED_ANTENNA = eINSTANCE.getSolvedAntenna();

		/**
		 * The meta object literal for the '<em><b>Solved For</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOLVED_ANTENNA__SOLVED_FOR = eINSTANCE.getSolvedAntenna_SolvedFor();

		/**
		 * The meta object literal for the '<em><b>Dimensions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SOLVED_ANTENNA__DIMENSIONS = eINSTANCE.getSolvedAntenna_Dimensions();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ShapeAntennaImpl <em>Shape Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ShapeAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getShapeAntenna()
		 * @generated
		 */
		EClass SHAPE_ANTENNA = eINSTANCE.getShapeAntenna();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHAPE_ANTENNA__SHAPE = eINSTANCE.getShapeAntenna_Shape();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DeckAntennaImpl <em>Deck Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DeckAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDeckAntenna()
		 * @generated
		 */
		EClass DECK_ANTENNA = eINSTANCE.getDeckAntenna();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECK_ANTENNA__PORT = eINSTANCE.getDeckAntenna_Port();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECK_ANTENNA__TEXT = eINSTANCE.getDeckAntenna_Text();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.FamilyAntennaImpl <em>Family Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.FamilyAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilyAntenna()
		 * @generated
		 */
		EClass FAMILY_ANTENNA = eINSTANCE.getFamilyAntenna();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FAMILY_ANTENNA__SOURCES = eINSTANCE.getFamilyAntenna_Sources();

		/**
		 * The meta object literal for the '<em><b>Members</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FAMILY_ANTENNA__MEMBERS = eINSTANCE.getFamilyAntenna_Members();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.FamilySourceImpl <em>Family Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.FamilySourceImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilySource()
		 * @generated
		 */
		EClass FAMILY_SOURCE = eINSTANCE.getFamilySource();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_SOURCE__PORT = eINSTANCE.getFamilySource_Port();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_SOURCE__COLUMNS = eINSTANCE.getFamilySource_Columns();

		/**
		 * The meta object literal for the '<em><b>Frequency Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_SOURCE__FREQUENCY_UNIT = eINSTANCE.getFamilySource_FrequencyUnit();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_SOURCE__REFERENCE = eINSTANCE.getFamilySource_Reference();

		/**
		 * The meta object literal for the '<em><b>Restore Sign</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_SOURCE__RESTORE_SIGN = eINSTANCE.getFamilySource_RestoreSign();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.FamilyMemberImpl <em>Family Member</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.FamilyMemberImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFamilyMember()
		 * @generated
		 */
		EClass FAMILY_MEMBER = eINSTANCE.getFamilyMember();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_MEMBER__NAME = eINSTANCE.getFamilyMember_Name();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAMILY_MEMBER__VALUES = eINSTANCE.getFamilyMember_Values();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.AntennaDimensionImpl <em>Antenna Dimension</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.AntennaDimensionImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getAntennaDimension()
		 * @generated
		 */
		EClass ANTENNA_DIMENSION = eINSTANCE.getAntennaDimension();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__NAME = eINSTANCE.getAntennaDimension_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__VALUE = eINSTANCE.getAntennaDimension_Value();

		/**
		 * The meta object literal for the '<em><b>Locked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__LOCKED = eINSTANCE.getAntennaDimension_Locked();

		/**
		 * The meta object literal for the '<em><b>Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__LEAST = eINSTANCE.getAntennaDimension_Least();

		/**
		 * The meta object literal for the '<em><b>Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__MOST = eINSTANCE.getAntennaDimension_Most();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__TOLERANCE = eINSTANCE.getAntennaDimension_Tolerance();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANTENNA_DIMENSION__UNIT = eINSTANCE.getAntennaDimension_Unit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ElementImpl <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getElement()
		 * @generated
		 */
		EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__NAME = eINSTANCE.getElement_Name();

		/**
		 * The meta object literal for the '<em><b>Locked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__LOCKED = eINSTANCE.getElement_Locked();

		/**
		 * The meta object literal for the '<em><b>Bypassed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__BYPASSED = eINSTANCE.getElement_Bypassed();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__TOLERANCE = eINSTANCE.getElement_Tolerance();

		/**
		 * The meta object literal for the '<em><b>Pad Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__PAD_CAPACITANCE = eINSTANCE.getElement_PadCapacitance();

		/**
		 * The meta object literal for the '<em><b>Voltage Rating</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__VOLTAGE_RATING = eINSTANCE.getElement_VoltageRating();

		/**
		 * The meta object literal for the '<em><b>Current Rating</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__CURRENT_RATING = eINSTANCE.getElement_CurrentRating();

		/**
		 * The meta object literal for the '<em><b>Power Rating</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__POWER_RATING = eINSTANCE.getElement_PowerRating();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__PORT = eINSTANCE.getElement_Port();

		/**
		 * The meta object literal for the '<em><b>Throw Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__THROW_NUMBER = eINSTANCE.getElement_ThrowNumber();

		/**
		 * The meta object literal for the '<em><b>Footprint</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ELEMENT__FOOTPRINT = eINSTANCE.getElement_Footprint();

		/**
		 * The meta object literal for the '<em><b>Site</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ELEMENT__SITE = eINSTANCE.getElement_Site();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__NOTES = eINSTANCE.getElement_Notes();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.BranchImpl <em>Branch</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.BranchImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getBranch()
		 * @generated
		 */
		EClass BRANCH = eINSTANCE.getBranch();

		/**
		 * The meta object literal for the '<em><b>Shunt</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BRANCH__SHUNT = eINSTANCE.getBranch_Shunt();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ReactorImpl <em>Reactor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ReactorImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getReactor()
		 * @generated
		 */
		EClass REACTOR = eINSTANCE.getReactor();

		/**
		 * The meta object literal for the '<em><b>Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__Q = eINSTANCE.getReactor_Q();

		/**
		 * The meta object literal for the '<em><b>Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__LOSS_FREQUENCY = eINSTANCE.getReactor_LossFrequency();

		/**
		 * The meta object literal for the '<em><b>Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__ESR = eINSTANCE.getReactor_Esr();

		/**
		 * The meta object literal for the '<em><b>Self Resonance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__SELF_RESONANCE = eINSTANCE.getReactor_SelfResonance();

		/**
		 * The meta object literal for the '<em><b>Vendor Part</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REACTOR__VENDOR_PART = eINSTANCE.getReactor_VendorPart();

		/**
		 * The meta object literal for the '<em><b>Skin Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__SKIN_Q = eINSTANCE.getReactor_SkinQ();

		/**
		 * The meta object literal for the '<em><b>Part Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__PART_NUMBER = eINSTANCE.getReactor_PartNumber();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__SERIES = eINSTANCE.getReactor_Series();

		/**
		 * The meta object literal for the '<em><b>Maker</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__MAKER = eINSTANCE.getReactor_Maker();

		/**
		 * The meta object literal for the '<em><b>Chip Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACTOR__CHIP_SIZE = eINSTANCE.getReactor_ChipSize();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.InductorElementImpl <em>Inductor Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.InductorElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getInductorElement()
		 * @generated
		 */
		EClass INDUCTOR_ELEMENT = eINSTANCE.getInductorElement();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INDUCTOR_ELEMENT__INDUCTANCE = eINSTANCE.getInductorElement_Inductance();

		/**
		 * The meta object literal for the '<em><b>Stray Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INDUCTOR_ELEMENT__STRAY_CAPACITANCE = eINSTANCE.getInductorElement_StrayCapacitance();

		/**
		 * The meta object literal for the '<em><b>Winding</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INDUCTOR_ELEMENT__WINDING = eINSTANCE.getInductorElement_Winding();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CapacitorElementImpl <em>Capacitor Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CapacitorElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCapacitorElement()
		 * @generated
		 */
		EClass CAPACITOR_ELEMENT = eINSTANCE.getCapacitorElement();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CAPACITOR_ELEMENT__CAPACITANCE = eINSTANCE.getCapacitorElement_Capacitance();

		/**
		 * The meta object literal for the '<em><b>Stray Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CAPACITOR_ELEMENT__STRAY_INDUCTANCE = eINSTANCE.getCapacitorElement_StrayInductance();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ResistorElementImpl <em>Resistor Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ResistorElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getResistorElement()
		 * @generated
		 */
		EClass RESISTOR_ELEMENT = eINSTANCE.getResistorElement();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESISTOR_ELEMENT__RESISTANCE = eINSTANCE.getResistorElement_Resistance();

		/**
		 * The meta object literal for the '<em><b>Series Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESISTOR_ELEMENT__SERIES_INDUCTANCE = eINSTANCE.getResistorElement_SeriesInductance();

		/**
		 * The meta object literal for the '<em><b>Parallel Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESISTOR_ELEMENT__PARALLEL_CAPACITANCE = eINSTANCE.getResistorElement_ParallelCapacitance();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TrapElementImpl <em>Trap Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TrapElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTrapElement()
		 * @generated
		 */
		EClass TRAP_ELEMENT = eINSTANCE.getTrapElement();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__INDUCTANCE = eINSTANCE.getTrapElement_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__CAPACITANCE = eINSTANCE.getTrapElement_Capacitance();

		/**
		 * The meta object literal for the '<em><b>Inductor Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__INDUCTOR_Q = eINSTANCE.getTrapElement_InductorQ();

		/**
		 * The meta object literal for the '<em><b>Inductor Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY = eINSTANCE.getTrapElement_InductorLossFrequency();

		/**
		 * The meta object literal for the '<em><b>Inductor Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__INDUCTOR_ESR = eINSTANCE.getTrapElement_InductorEsr();

		/**
		 * The meta object literal for the '<em><b>Capacitor Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__CAPACITOR_Q = eINSTANCE.getTrapElement_CapacitorQ();

		/**
		 * The meta object literal for the '<em><b>Capacitor Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY = eINSTANCE.getTrapElement_CapacitorLossFrequency();

		/**
		 * The meta object literal for the '<em><b>Capacitor Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__CAPACITOR_ESR = eINSTANCE.getTrapElement_CapacitorEsr();

		/**
		 * The meta object literal for the '<em><b>Inductor Self Resonance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE = eINSTANCE.getTrapElement_InductorSelfResonance();

		/**
		 * The meta object literal for the '<em><b>Capacitor Self Resonance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE = eINSTANCE.getTrapElement_CapacitorSelfResonance();

		/**
		 * The meta object literal for the '<em><b>Inductor Part</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAP_ELEMENT__INDUCTOR_PART = eINSTANCE.getTrapElement_InductorPart();

		/**
		 * The meta object literal for the '<em><b>Capacitor Part</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAP_ELEMENT__CAPACITOR_PART = eINSTANCE.getTrapElement_CapacitorPart();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TransformerElementImpl <em>Transformer Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TransformerElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTransformerElement()
		 * @generated
		 */
		EClass TRANSFORMER_ELEMENT = eINSTANCE.getTransformerElement();

		/**
		 * The meta object literal for the '<em><b>Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__RATIO = eINSTANCE.getTransformerElement_Ratio();

		/**
		 * The meta object literal for the '<em><b>Winding Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__WINDING_INDUCTANCE = eINSTANCE.getTransformerElement_WindingInductance();

		/**
		 * The meta object literal for the '<em><b>Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__Q = eINSTANCE.getTransformerElement_Q();

		/**
		 * The meta object literal for the '<em><b>Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__LOSS_FREQUENCY = eINSTANCE.getTransformerElement_LossFrequency();

		/**
		 * The meta object literal for the '<em><b>Esr</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__ESR = eINSTANCE.getTransformerElement_Esr();

		/**
		 * The meta object literal for the '<em><b>Self Resonance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSFORMER_ELEMENT__SELF_RESONANCE = eINSTANCE.getTransformerElement_SelfResonance();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DeviceElementImpl <em>Device Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DeviceElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDeviceElement()
		 * @generated
		 */
		EClass DEVICE_ELEMENT = eINSTANCE.getDeviceElement();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_ELEMENT__TYPE = eINSTANCE.getDeviceElement_Type();

		/**
		 * The meta object literal for the '<em><b>Counts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_ELEMENT__COUNTS = eINSTANCE.getDeviceElement_Counts();

		/**
		 * The meta object literal for the '<em><b>Turned</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_ELEMENT__TURNED = eINSTANCE.getDeviceElement_Turned();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEVICE_ELEMENT__VALUES = eINSTANCE.getDeviceElement_Values();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DeviceSettingImpl <em>Device Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DeviceSettingImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDeviceSetting()
		 * @generated
		 */
		EClass DEVICE_SETTING = eINSTANCE.getDeviceSetting();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_SETTING__NAME = eINSTANCE.getDeviceSetting_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_SETTING__VALUE = eINSTANCE.getDeviceSetting_Value();

		/**
		 * The meta object literal for the '<em><b>Pieces</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_SETTING__PIECES = eINSTANCE.getDeviceSetting_Pieces();

		/**
		 * The meta object literal for the '<em><b>Piece</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEVICE_SETTING__PIECE = eINSTANCE.getDeviceSetting_Piece();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CableElementImpl <em>Cable Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CableElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCableElement()
		 * @generated
		 */
		EClass CABLE_ELEMENT = eINSTANCE.getCableElement();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__LENGTH = eINSTANCE.getCableElement_Length();

		/**
		 * The meta object literal for the '<em><b>Impedance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__IMPEDANCE = eINSTANCE.getCableElement_Impedance();

		/**
		 * The meta object literal for the '<em><b>Velocity Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__VELOCITY_FACTOR = eINSTANCE.getCableElement_VelocityFactor();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__LOSS = eINSTANCE.getCableElement_Loss();

		/**
		 * The meta object literal for the '<em><b>Loss Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__LOSS_FREQUENCY = eINSTANCE.getCableElement_LossFrequency();

		/**
		 * The meta object literal for the '<em><b>Medium</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__MEDIUM = eINSTANCE.getCableElement_Medium();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__WIDTH = eINSTANCE.getCableElement_Width();

		/**
		 * The meta object literal for the '<em><b>Extension</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ELEMENT__EXTENSION = eINSTANCE.getCableElement_Extension();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LineElementImpl <em>Line Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LineElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLineElement()
		 * @generated
		 */
		EClass LINE_ELEMENT = eINSTANCE.getLineElement();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.StubElementImpl <em>Stub Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.StubElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getStubElement()
		 * @generated
		 */
		EClass STUB_ELEMENT = eINSTANCE.getStubElement();

		/**
		 * The meta object literal for the '<em><b>Shorted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_ELEMENT__SHORTED = eINSTANCE.getStubElement_Shorted();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.VendorDataImpl <em>Vendor Data</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.VendorDataImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getVendorData()
		 * @generated
		 */
		EClass VENDOR_DATA = eINSTANCE.getVendorData();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VENDOR_DATA__NAME = eINSTANCE.getVendorData_Name();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.RejectedBandImpl <em>Rejected Band</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.RejectedBandImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getRejectedBand()
		 * @generated
		 */
		EClass REJECTED_BAND = eINSTANCE.getRejectedBand();

		/**
		 * The meta object literal for the '<em><b>Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REJECTED_BAND__LOW = eINSTANCE.getRejectedBand_Low();

		/**
		 * The meta object literal for the '<em><b>High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REJECTED_BAND__HIGH = eINSTANCE.getRejectedBand_High();

		/**
		 * The meta object literal for the '<em><b>Rejection</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REJECTED_BAND__REJECTION = eINSTANCE.getRejectedBand_Rejection();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REJECTED_BAND__LEVEL = eINSTANCE.getRejectedBand_Level();

		/**
		 * The meta object literal for the '<em><b>Harmonic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REJECTED_BAND__HARMONIC = eINSTANCE.getRejectedBand_Harmonic();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.EfficiencyDataImpl <em>Efficiency Data</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.EfficiencyDataImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getEfficiencyData()
		 * @generated
		 */
		EClass EFFICIENCY_DATA = eINSTANCE.getEfficiencyData();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EFFICIENCY_DATA__COLUMN = eINSTANCE.getEfficiencyData_Column();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.SwitchElementImpl <em>Switch Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.SwitchElementImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSwitchElement()
		 * @generated
		 */
		EClass SWITCH_ELEMENT = eINSTANCE.getSwitchElement();

		/**
		 * The meta object literal for the '<em><b>On Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWITCH_ELEMENT__ON_RESISTANCE = eINSTANCE.getSwitchElement_OnResistance();

		/**
		 * The meta object literal for the '<em><b>Off Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWITCH_ELEMENT__OFF_CAPACITANCE = eINSTANCE.getSwitchElement_OffCapacitance();

		/**
		 * The meta object literal for the '<em><b>Aperture Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWITCH_ELEMENT__APERTURE_PORT = eINSTANCE.getSwitchElement_AperturePort();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.BoardPathImpl <em>Board Path</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.BoardPathImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getBoardPath()
		 * @generated
		 */
		EClass BOARD_PATH = eINSTANCE.getBoardPath();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOARD_PATH__PORT = eINSTANCE.getBoardPath_Port();

		/**
		 * The meta object literal for the '<em><b>Items</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BOARD_PATH__ITEMS = eINSTANCE.getBoardPath_Items();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.BoardItemImpl <em>Board Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.BoardItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getBoardItem()
		 * @generated
		 */
		EClass BOARD_ITEM = eINSTANCE.getBoardItem();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.FootprintItemImpl <em>Footprint Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.FootprintItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFootprintItem()
		 * @generated
		 */
		EClass FOOTPRINT_ITEM = eINSTANCE.getFootprintItem();

		/**
		 * The meta object literal for the '<em><b>Shunt</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FOOTPRINT_ITEM__SHUNT = eINSTANCE.getFootprintItem_Shunt();

		/**
		 * The meta object literal for the '<em><b>Decided</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FOOTPRINT_ITEM__DECIDED = eINSTANCE.getFootprintItem_Decided();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FOOTPRINT_ITEM__NAME = eINSTANCE.getFootprintItem_Name();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.RunItemImpl <em>Run Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.RunItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getRunItem()
		 * @generated
		 */
		EClass RUN_ITEM = eINSTANCE.getRunItem();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LineItemImpl <em>Line Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LineItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLineItem()
		 * @generated
		 */
		EClass LINE_ITEM = eINSTANCE.getLineItem();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_ITEM__LENGTH = eINSTANCE.getLineItem_Length();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TrackItemImpl <em>Track Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TrackItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTrackItem()
		 * @generated
		 */
		EClass TRACK_ITEM = eINSTANCE.getTrackItem();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRACK_ITEM__WIDTH = eINSTANCE.getTrackItem_Width();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CableItemImpl <em>Cable Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CableItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCableItem()
		 * @generated
		 */
		EClass CABLE_ITEM = eINSTANCE.getCableItem();

		/**
		 * The meta object literal for the '<em><b>Cable</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_ITEM__CABLE = eINSTANCE.getCableItem_Cable();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TwoPortItemImpl <em>Two Port Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TwoPortItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTwoPortItem()
		 * @generated
		 */
		EClass TWO_PORT_ITEM = eINSTANCE.getTwoPortItem();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.BuiltAntennaImpl <em>Built Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.BuiltAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getBuiltAntenna()
		 * @generated
		 */
		EClass BUILT_ANTENNA = eINSTANCE.getBuiltAntenna();

		/**
		 * The meta object literal for the '<em><b>Builds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUILT_ANTENNA__BUILDS = eINSTANCE.getBuiltAntenna_Builds();

		/**
		 * The meta object literal for the '<em><b>Former</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUILT_ANTENNA__FORMER = eINSTANCE.getBuiltAntenna_Former();

		/**
		 * The meta object literal for the '<em><b>Present</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUILT_ANTENNA__PRESENT = eINSTANCE.getBuiltAntenna_Present();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.BuildImpl <em>Build</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.BuildImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getBuild()
		 * @generated
		 */
		EClass BUILD = eINSTANCE.getBuild();

		/**
		 * The meta object literal for the '<em><b>Sweep</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUILD__SWEEP = eINSTANCE.getBuild_Sweep();

		/**
		 * The meta object literal for the '<em><b>Elements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUILD__ELEMENTS = eINSTANCE.getBuild_Elements();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUILD__DATE = eINSTANCE.getBuild_Date();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PortSiteImpl <em>Port Site</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PortSiteImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPortSite()
		 * @generated
		 */
		EClass PORT_SITE = eINSTANCE.getPortSite();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_SITE__PORT = eINSTANCE.getPortSite_Port();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_SITE__NAME = eINSTANCE.getPortSite_Name();

		/**
		 * The meta object literal for the '<em><b>Linked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_SITE__LINKED = eINSTANCE.getPortSite_Linked();

		/**
		 * The meta object literal for the '<em><b>Decided</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PORT_SITE__DECIDED = eINSTANCE.getPortSite_Decided();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LayoutFileImpl <em>Layout File</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LayoutFileImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLayoutFile()
		 * @generated
		 */
		EClass LAYOUT_FILE = eINSTANCE.getLayoutFile();

		/**
		 * The meta object literal for the '<em><b>Antenna</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYOUT_FILE__ANTENNA = eINSTANCE.getLayoutFile_Antenna();

		/**
		 * The meta object literal for the '<em><b>Radio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYOUT_FILE__RADIO = eINSTANCE.getLayoutFile_Radio();

		/**
		 * The meta object literal for the '<em><b>Pcb</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT_FILE__PCB = eINSTANCE.getLayoutFile_Pcb();

		/**
		 * The meta object literal for the '<em><b>Chip Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYOUT_FILE__CHIP_SIZE = eINSTANCE.getLayoutFile_ChipSize();

		/**
		 * The meta object literal for the '<em><b>Way</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT_FILE__WAY = eINSTANCE.getLayoutFile_Way();

		/**
		 * The meta object literal for the '<em><b>Ends At Chip</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYOUT_FILE__ENDS_AT_CHIP = eINSTANCE.getLayoutFile_EndsAtChip();

		/**
		 * The meta object literal for the '<em><b>Source Is Pin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYOUT_FILE__SOURCE_IS_PIN = eINSTANCE.getLayoutFile_SourceIsPin();

		/**
		 * The meta object literal for the '<em><b>Biases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT_FILE__BIASES = eINSTANCE.getLayoutFile_Biases();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DrawnBiasImpl <em>Drawn Bias</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DrawnBiasImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnBias()
		 * @generated
		 */
		EClass DRAWN_BIAS = eINSTANCE.getDrawnBias();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_BIAS__NAME = eINSTANCE.getDrawnBias_Name();

		/**
		 * The meta object literal for the '<em><b>Place</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_BIAS__PLACE = eINSTANCE.getDrawnBias_Place();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DrawnFootprintImpl <em>Drawn Footprint</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DrawnFootprintImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnFootprint()
		 * @generated
		 */
		EClass DRAWN_FOOTPRINT = eINSTANCE.getDrawnFootprint();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__NAME = eINSTANCE.getDrawnFootprint_Name();

		/**
		 * The meta object literal for the '<em><b>Shunt</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__SHUNT = eINSTANCE.getDrawnFootprint_Shunt();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__KIND = eINSTANCE.getDrawnFootprint_Kind();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__VALUE = eINSTANCE.getDrawnFootprint_Value();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__TEXT = eINSTANCE.getDrawnFootprint_Text();

		/**
		 * The meta object literal for the '<em><b>Part Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__PART_NUMBER = eINSTANCE.getDrawnFootprint_PartNumber();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__SIZE = eINSTANCE.getDrawnFootprint_Size();

		/**
		 * The meta object literal for the '<em><b>Voltage Rating</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__VOLTAGE_RATING = eINSTANCE.getDrawnFootprint_VoltageRating();

		/**
		 * The meta object literal for the '<em><b>Behind Device</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__BEHIND_DEVICE = eINSTANCE.getDrawnFootprint_BehindDevice();

		/**
		 * The meta object literal for the '<em><b>Wish</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRAWN_FOOTPRINT__WISH = eINSTANCE.getDrawnFootprint_Wish();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.UnusedItemImpl <em>Unused Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.UnusedItemImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getUnusedItem()
		 * @generated
		 */
		EClass UNUSED_ITEM = eINSTANCE.getUnusedItem();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNUSED_ITEM__NAME = eINSTANCE.getUnusedItem_Name();

		/**
		 * The meta object literal for the '<em><b>Shunt</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNUSED_ITEM__SHUNT = eINSTANCE.getUnusedItem_Shunt();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.TypedAntennaImpl <em>Typed Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.TypedAntennaImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getTypedAntenna()
		 * @generated
		 */
		EClass TYPED_ANTENNA = eINSTANCE.getTypedAntenna();

		/**
		 * The meta object literal for the '<em><b>Circuit</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TYPED_ANTENNA__CIRCUIT = eINSTANCE.getTypedAntenna_Circuit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.DataCopyImpl <em>Data Copy</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.DataCopyImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDataCopy()
		 * @generated
		 */
		EClass DATA_COPY = eINSTANCE.getDataCopy();

		/**
		 * The meta object literal for the '<em><b>Of</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DATA_COPY__OF = eINSTANCE.getDataCopy_Of();

		/**
		 * The meta object literal for the '<em><b>Scattering</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATA_COPY__SCATTERING = eINSTANCE.getDataCopy_Scattering();

		/**
		 * The meta object literal for the '<em><b>Table</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATA_COPY__TABLE = eINSTANCE.getDataCopy_Table();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.SampledImpl <em>Sampled</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.SampledImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSampled()
		 * @generated
		 */
		EClass SAMPLED = eINSTANCE.getSampled();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLED__SAMPLES = eINSTANCE.getSampled_Samples();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LinkedImpl <em>Linked</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LinkedImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLinked()
		 * @generated
		 */
		EClass LINKED = eINSTANCE.getLinked();

		/**
		 * The meta object literal for the '<em><b>File</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINKED__FILE = eINSTANCE.getLinked_File();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CrossSectionImpl <em>Cross Section</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CrossSectionImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCrossSection()
		 * @generated
		 */
		EClass CROSS_SECTION = eINSTANCE.getCrossSection();

		/**
		 * The meta object literal for the '<em><b>Stack</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__STACK = eINSTANCE.getCrossSection_Stack();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__HEIGHT = eINSTANCE.getCrossSection_Height();

		/**
		 * The meta object literal for the '<em><b>Er</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__ER = eINSTANCE.getCrossSection_Er();

		/**
		 * The meta object literal for the '<em><b>Tand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__TAND = eINSTANCE.getCrossSection_Tand();

		/**
		 * The meta object literal for the '<em><b>Copper</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__COPPER = eINSTANCE.getCrossSection_Copper();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__WIDTH = eINSTANCE.getCrossSection_Width();

		/**
		 * The meta object literal for the '<em><b>Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__GAP = eINSTANCE.getCrossSection_Gap();

		/**
		 * The meta object literal for the '<em><b>Impedance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__IMPEDANCE = eINSTANCE.getCrossSection_Impedance();

		/**
		 * The meta object literal for the '<em><b>Eeff</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__EEFF = eINSTANCE.getCrossSection_Eeff();

		/**
		 * The meta object literal for the '<em><b>Pad</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__PAD = eINSTANCE.getCrossSection_Pad();

		/**
		 * The meta object literal for the '<em><b>Via</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__VIA = eINSTANCE.getCrossSection_Via();

		/**
		 * The meta object literal for the '<em><b>Link</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__LINK = eINSTANCE.getCrossSection_Link();

		/**
		 * The meta object literal for the '<em><b>Pitch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSS_SECTION__PITCH = eINSTANCE.getCrossSection_Pitch();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.KitChoiceImpl <em>Kit Choice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.KitChoiceImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getKitChoice()
		 * @generated
		 */
		EClass KIT_CHOICE = eINSTANCE.getKitChoice();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.StandardKitImpl <em>Standard Kit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.StandardKitImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getStandardKit()
		 * @generated
		 */
		EClass STANDARD_KIT = eINSTANCE.getStandardKit();

		/**
		 * The meta object literal for the '<em><b>Kit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_KIT__KIT = eINSTANCE.getStandardKit_Kit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.WoundKitImpl <em>Wound Kit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.WoundKitImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getWoundKit()
		 * @generated
		 */
		EClass WOUND_KIT = eINSTANCE.getWoundKit();

		/**
		 * The meta object literal for the '<em><b>Former</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WOUND_KIT__FORMER = eINSTANCE.getWoundKit_Former();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PrintedKitImpl <em>Printed Kit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PrintedKitImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPrintedKit()
		 * @generated
		 */
		EClass PRINTED_KIT = eINSTANCE.getPrintedKit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CableKitImpl <em>Cable Kit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CableKitImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCableKit()
		 * @generated
		 */
		EClass CABLE_KIT = eINSTANCE.getCableKit();

		/**
		 * The meta object literal for the '<em><b>Cable</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CABLE_KIT__CABLE = eINSTANCE.getCableKit_Cable();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LinkedKitImpl <em>Linked Kit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LinkedKitImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLinkedKit()
		 * @generated
		 */
		EClass LINKED_KIT = eINSTANCE.getLinkedKit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CatalogChoiceImpl <em>Catalog Choice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CatalogChoiceImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCatalogChoice()
		 * @generated
		 */
		EClass CATALOG_CHOICE = eINSTANCE.getCatalogChoice();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.GenericCatalogImpl <em>Generic Catalog</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.GenericCatalogImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getGenericCatalog()
		 * @generated
		 */
		EClass GENERIC_CATALOG = eINSTANCE.getGenericCatalog();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.LinkedCatalogImpl <em>Linked Catalog</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.LinkedCatalogImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLinkedCatalog()
		 * @generated
		 */
		EClass LINKED_CATALOG = eINSTANCE.getLinkedCatalog();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ValueSetImpl <em>Value Set</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ValueSetImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getValueSet()
		 * @generated
		 */
		EClass VALUE_SET = eINSTANCE.getValueSet();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALUE_SET__SERIES = eINSTANCE.getValueSet_Series();

		/**
		 * The meta object literal for the '<em><b>Inductances</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALUE_SET__INDUCTANCES = eINSTANCE.getValueSet_Inductances();

		/**
		 * The meta object literal for the '<em><b>Capacitances</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALUE_SET__CAPACITANCES = eINSTANCE.getValueSet_Capacitances();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.FormerImpl <em>Former</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.FormerImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFormer()
		 * @generated
		 */
		EClass FORMER = eINSTANCE.getFormer();

		/**
		 * The meta object literal for the '<em><b>Wire</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FORMER__WIRE = eINSTANCE.getFormer_Wire();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.AirFormerImpl <em>Air Former</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.AirFormerImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getAirFormer()
		 * @generated
		 */
		EClass AIR_FORMER = eINSTANCE.getAirFormer();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AIR_FORMER__DIAMETER = eINSTANCE.getAirFormer_Diameter();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ToroidCoreImpl <em>Toroid Core</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ToroidCoreImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getToroidCore()
		 * @generated
		 */
		EClass TOROID_CORE = eINSTANCE.getToroidCore();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOROID_CORE__SIZE = eINSTANCE.getToroidCore_Size();

		/**
		 * The meta object literal for the '<em><b>Mix</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOROID_CORE__MIX = eINSTANCE.getToroidCore_Mix();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CircuitNodeImpl <em>Circuit Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CircuitNodeImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitNode()
		 * @generated
		 */
		EClass CIRCUIT_NODE = eINSTANCE.getCircuitNode();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.CircuitPartImpl <em>Circuit Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.CircuitPartImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCircuitPart()
		 * @generated
		 */
		EClass CIRCUIT_PART = eINSTANCE.getCircuitPart();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_PART__KIND = eINSTANCE.getCircuitPart_Kind();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCUIT_PART__VALUE = eINSTANCE.getCircuitPart_Value();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.JunctionImpl <em>Junction</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.JunctionImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getJunction()
		 * @generated
		 */
		EClass JUNCTION = eINSTANCE.getJunction();

		/**
		 * The meta object literal for the '<em><b>Parallel</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUNCTION__PARALLEL = eINSTANCE.getJunction_Parallel();

		/**
		 * The meta object literal for the '<em><b>Branches</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference JUNCTION__BRANCHES = eINSTANCE.getJunction_Branches();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.ProvenanceImpl <em>Provenance</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.ProvenanceImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getProvenance()
		 * @generated
		 */
		EClass PROVENANCE = eINSTANCE.getProvenance();

		/**
		 * The meta object literal for the '<em><b>Strategy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROVENANCE__STRATEGY = eINSTANCE.getProvenance_Strategy();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROVENANCE__PARAMETERS = eINSTANCE.getProvenance_Parameters();

		/**
		 * The meta object literal for the '<em><b>Explanation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROVENANCE__EXPLANATION = eINSTANCE.getProvenance_Explanation();

		/**
		 * The meta object literal for the '<em><b>Explained</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROVENANCE__EXPLAINED = eINSTANCE.getProvenance_Explained();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.StrategyParameterImpl <em>Strategy Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.StrategyParameterImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getStrategyParameter()
		 * @generated
		 */
		EClass STRATEGY_PARAMETER = eINSTANCE.getStrategyParameter();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRATEGY_PARAMETER__NAME = eINSTANCE.getStrategyParameter_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STRATEGY_PARAMETER__VALUE = eINSTANCE.getStrategyParameter_Value();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PinnedNetworkImpl <em>Pinned Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PinnedNetworkImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPinnedNetwork()
		 * @generated
		 */
		EClass PINNED_NETWORK = eINSTANCE.getPinnedNetwork();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_NETWORK__NAME = eINSTANCE.getPinnedNetwork_Name();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_NETWORK__PARTS = eINSTANCE.getPinnedNetwork_Parts();

		/**
		 * The meta object literal for the '<em><b>Linked Ports</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_NETWORK__LINKED_PORTS = eINSTANCE.getPinnedNetwork_LinkedPorts();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.impl.PinnedPartImpl <em>Pinned Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.impl.PinnedPartImpl
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPinnedPart()
		 * @generated
		 */
		EClass PINNED_PART = eINSTANCE.getPinnedPart();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PINNED_PART__ELEMENT = eINSTANCE.getPinnedPart_Element();

		/**
		 * The meta object literal for the '<em><b>Footprint Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_PART__FOOTPRINT_NUMBER = eINSTANCE.getPinnedPart_FootprintNumber();

		/**
		 * The meta object literal for the '<em><b>Site Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PINNED_PART__SITE_PORT = eINSTANCE.getPinnedPart_SitePort();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.DimensionUnit <em>Dimension Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.DimensionUnit
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDimensionUnit()
		 * @generated
		 */
		EEnum DIMENSION_UNIT = eINSTANCE.getDimensionUnit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.DrawnKind <em>Drawn Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.DrawnKind
		 * @see org.tunewright.model.impl.DesignPackageImpl#getDrawnKind()
		 * @generated
		 */
		EEnum DRAWN_KIND = eINSTANCE.getDrawnKind();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.Wish <em>Wish</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.Wish
		 * @see org.tunewright.model.impl.DesignPackageImpl#getWish()
		 * @generated
		 */
		EEnum WISH = eINSTANCE.getWish();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.StackName <em>Stack Name</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.StackName
		 * @see org.tunewright.model.impl.DesignPackageImpl#getStackName()
		 * @generated
		 */
		EEnum STACK_NAME = eINSTANCE.getStackName();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.KitName <em>Kit Name</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.KitName
		 * @see org.tunewright.model.impl.DesignPackageImpl#getKitName()
		 * @generated
		 */
		EEnum KIT_NAME = eINSTANCE.getKitName();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.PreferredSeries <em>Preferred Series</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.PreferredSeries
		 * @see org.tunewright.model.impl.DesignPackageImpl#getPreferredSeries()
		 * @generated
		 */
		EEnum PREFERRED_SERIES = eINSTANCE.getPreferredSeries();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.LumpKind <em>Lump Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.LumpKind
		 * @see org.tunewright.model.impl.DesignPackageImpl#getLumpKind()
		 * @generated
		 */
		EEnum LUMP_KIND = eINSTANCE.getLumpKind();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.FootprintSize <em>Footprint Size</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.FootprintSize
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFootprintSize()
		 * @generated
		 */
		EEnum FOOTPRINT_SIZE = eINSTANCE.getFootprintSize();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.FrequencyUnit <em>Frequency Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.FrequencyUnit
		 * @see org.tunewright.model.impl.DesignPackageImpl#getFrequencyUnit()
		 * @generated
		 */
		EEnum FREQUENCY_UNIT = eINSTANCE.getFrequencyUnit();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.ColumnKind <em>Column Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.ColumnKind
		 * @see org.tunewright.model.impl.DesignPackageImpl#getColumnKind()
		 * @generated
		 */
		EEnum COLUMN_KIND = eINSTANCE.getColumnKind();

		/**
		 * The meta object literal for the '{@link org.tunewright.model.CableKind <em>Cable Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.CableKind
		 * @see org.tunewright.model.impl.DesignPackageImpl#getCableKind()
		 * @generated
		 */
		EEnum CABLE_KIND = eINSTANCE.getCableKind();

		/**
		 * The meta object literal for the '<em>Sample Table</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.tunewright.model.io.SampleTable
		 * @see org.tunewright.model.impl.DesignPackageImpl#getSampleTable()
		 * @generated
		 */
		EDataType SAMPLE_TABLE = eINSTANCE.getSampleTable();

		/**
		 * The meta object literal for the '<em>Moment</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.time.LocalDateTime
		 * @see org.tunewright.model.impl.DesignPackageImpl#getMoment()
		 * @generated
		 */
		EDataType MOMENT = eINSTANCE.getMoment();

	}

} //DesignPackage
