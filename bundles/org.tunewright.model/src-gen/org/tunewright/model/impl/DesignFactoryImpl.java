/**
 */
package org.tunewright.model.impl;

import java.time.LocalDateTime;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.tunewright.model.*;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class DesignFactoryImpl extends EFactoryImpl implements DesignFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static DesignFactory init() {
		try {
			DesignFactory theDesignFactory = (DesignFactory)EPackage.Registry.INSTANCE.getEFactory(DesignPackage.eNS_URI);
			if (theDesignFactory != null) {
				return theDesignFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new DesignFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case DesignPackage.DESIGN: return createDesign();
			case DesignPackage.SPECIFICATION: return createSpecification();
			case DesignPackage.EFFICIENCY_TARGET: return createEfficiencyTarget();
			case DesignPackage.HARMONIC_LEVEL: return createHarmonicLevel();
			case DesignPackage.NOISE_DATA: return createNoiseData();
			case DesignPackage.RADIO: return createRadio();
			case DesignPackage.ASSEMBLY: return createAssembly();
			case DesignPackage.TARGET_BAND: return createTargetBand();
			case DesignPackage.PORT_EXTENSION: return createPortExtension();
			case DesignPackage.PART_RULES: return createPartRules();
			case DesignPackage.TOLERANCE_STUDY: return createToleranceStudy();
			case DesignPackage.SWEEP_ANTENNA: return createSweepAntenna();
			case DesignPackage.CIRCUIT_ANTENNA: return createCircuitAntenna();
			case DesignPackage.SHAPE_ANTENNA: return createShapeAntenna();
			case DesignPackage.DECK_ANTENNA: return createDeckAntenna();
			case DesignPackage.FAMILY_ANTENNA: return createFamilyAntenna();
			case DesignPackage.FAMILY_SOURCE: return createFamilySource();
			case DesignPackage.FAMILY_MEMBER: return createFamilyMember();
			case DesignPackage.ANTENNA_DIMENSION: return createAntennaDimension();
			case DesignPackage.INDUCTOR_ELEMENT: return createInductorElement();
			case DesignPackage.CAPACITOR_ELEMENT: return createCapacitorElement();
			case DesignPackage.RESISTOR_ELEMENT: return createResistorElement();
			case DesignPackage.TRAP_ELEMENT: return createTrapElement();
			case DesignPackage.TRANSFORMER_ELEMENT: return createTransformerElement();
			case DesignPackage.DEVICE_ELEMENT: return createDeviceElement();
			case DesignPackage.DEVICE_SETTING: return createDeviceSetting();
			case DesignPackage.LINE_ELEMENT: return createLineElement();
			case DesignPackage.STUB_ELEMENT: return createStubElement();
			case DesignPackage.VENDOR_DATA: return createVendorData();
			case DesignPackage.REJECTED_BAND: return createRejectedBand();
			case DesignPackage.EFFICIENCY_DATA: return createEfficiencyData();
			case DesignPackage.SWITCH_ELEMENT: return createSwitchElement();
			case DesignPackage.BOARD_PATH: return createBoardPath();
			case DesignPackage.FOOTPRINT_ITEM: return createFootprintItem();
			case DesignPackage.RUN_ITEM: return createRunItem();
			case DesignPackage.TRACK_ITEM: return createTrackItem();
			case DesignPackage.CABLE_ITEM: return createCableItem();
			case DesignPackage.TWO_PORT_ITEM: return createTwoPortItem();
			case DesignPackage.BUILT_ANTENNA: return createBuiltAntenna();
			case DesignPackage.BUILD: return createBuild();
			case DesignPackage.PORT_SITE: return createPortSite();
			case DesignPackage.LAYOUT_FILE: return createLayoutFile();
			case DesignPackage.DRAWN_BIAS: return createDrawnBias();
			case DesignPackage.DRAWN_FOOTPRINT: return createDrawnFootprint();
			case DesignPackage.UNUSED_ITEM: return createUnusedItem();
			case DesignPackage.TYPED_ANTENNA: return createTypedAntenna();
			case DesignPackage.DATA_COPY: return createDataCopy();
			case DesignPackage.CROSS_SECTION: return createCrossSection();
			case DesignPackage.STANDARD_KIT: return createStandardKit();
			case DesignPackage.WOUND_KIT: return createWoundKit();
			case DesignPackage.PRINTED_KIT: return createPrintedKit();
			case DesignPackage.CABLE_KIT: return createCableKit();
			case DesignPackage.LINKED_KIT: return createLinkedKit();
			case DesignPackage.GENERIC_CATALOG: return createGenericCatalog();
			case DesignPackage.LINKED_CATALOG: return createLinkedCatalog();
			case DesignPackage.VALUE_SET: return createValueSet();
			case DesignPackage.AIR_FORMER: return createAirFormer();
			case DesignPackage.TOROID_CORE: return createToroidCore();
			case DesignPackage.CIRCUIT_PART: return createCircuitPart();
			case DesignPackage.JUNCTION: return createJunction();
			case DesignPackage.PROVENANCE: return createProvenance();
			case DesignPackage.STRATEGY_PARAMETER: return createStrategyParameter();
			case DesignPackage.PINNED_NETWORK: return createPinnedNetwork();
			case DesignPackage.PINNED_PART: return createPinnedPart();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case DesignPackage.DIMENSION_UNIT:
				return createDimensionUnitFromString(eDataType, initialValue);
			case DesignPackage.DRAWN_KIND:
				return createDrawnKindFromString(eDataType, initialValue);
			case DesignPackage.WISH:
				return createWishFromString(eDataType, initialValue);
			case DesignPackage.STACK_NAME:
				return createStackNameFromString(eDataType, initialValue);
			case DesignPackage.KIT_NAME:
				return createKitNameFromString(eDataType, initialValue);
			case DesignPackage.PREFERRED_SERIES:
				return createPreferredSeriesFromString(eDataType, initialValue);
			case DesignPackage.LUMP_KIND:
				return createLumpKindFromString(eDataType, initialValue);
			case DesignPackage.FOOTPRINT_SIZE:
				return createFootprintSizeFromString(eDataType, initialValue);
			case DesignPackage.FREQUENCY_UNIT:
				return createFrequencyUnitFromString(eDataType, initialValue);
			case DesignPackage.COLUMN_KIND:
				return createColumnKindFromString(eDataType, initialValue);
			case DesignPackage.CABLE_KIND:
				return createCableKindFromString(eDataType, initialValue);
			case DesignPackage.SAMPLE_TABLE:
				return createSampleTableFromString(eDataType, initialValue);
			case DesignPackage.MOMENT:
				return createMomentFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case DesignPackage.DIMENSION_UNIT:
				return convertDimensionUnitToString(eDataType, instanceValue);
			case DesignPackage.DRAWN_KIND:
				return convertDrawnKindToString(eDataType, instanceValue);
			case DesignPackage.WISH:
				return convertWishToString(eDataType, instanceValue);
			case DesignPackage.STACK_NAME:
				return convertStackNameToString(eDataType, instanceValue);
			case DesignPackage.KIT_NAME:
				return convertKitNameToString(eDataType, instanceValue);
			case DesignPackage.PREFERRED_SERIES:
				return convertPreferredSeriesToString(eDataType, instanceValue);
			case DesignPackage.LUMP_KIND:
				return convertLumpKindToString(eDataType, instanceValue);
			case DesignPackage.FOOTPRINT_SIZE:
				return convertFootprintSizeToString(eDataType, instanceValue);
			case DesignPackage.FREQUENCY_UNIT:
				return convertFrequencyUnitToString(eDataType, instanceValue);
			case DesignPackage.COLUMN_KIND:
				return convertColumnKindToString(eDataType, instanceValue);
			case DesignPackage.CABLE_KIND:
				return convertCableKindToString(eDataType, instanceValue);
			case DesignPackage.SAMPLE_TABLE:
				return convertSampleTableToString(eDataType, instanceValue);
			case DesignPackage.MOMENT:
				return convertMomentToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design createDesign() {
		DesignImpl design = new DesignImpl();
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Specification createSpecification() {
		SpecificationImpl specification = new SpecificationImpl();
		return specification;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EfficiencyTarget createEfficiencyTarget() {
		EfficiencyTargetImpl efficiencyTarget = new EfficiencyTargetImpl();
		return efficiencyTarget;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HarmonicLevel createHarmonicLevel() {
		HarmonicLevelImpl harmonicLevel = new HarmonicLevelImpl();
		return harmonicLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NoiseData createNoiseData() {
		NoiseDataImpl noiseData = new NoiseDataImpl();
		return noiseData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radio createRadio() {
		RadioImpl radio = new RadioImpl();
		return radio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Assembly createAssembly() {
		AssemblyImpl assembly = new AssemblyImpl();
		return assembly;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TargetBand createTargetBand() {
		TargetBandImpl targetBand = new TargetBandImpl();
		return targetBand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PortExtension createPortExtension() {
		PortExtensionImpl portExtension = new PortExtensionImpl();
		return portExtension;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PartRules createPartRules() {
		PartRulesImpl partRules = new PartRulesImpl();
		return partRules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ToleranceStudy createToleranceStudy() {
		ToleranceStudyImpl toleranceStudy = new ToleranceStudyImpl();
		return toleranceStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SweepAntenna createSweepAntenna() {
		SweepAntennaImpl sweepAntenna = new SweepAntennaImpl();
		return sweepAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CircuitAntenna createCircuitAntenna() {
		CircuitAntennaImpl circuitAntenna = new CircuitAntennaImpl();
		return circuitAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShapeAntenna createShapeAntenna() {
		ShapeAntennaImpl shapeAntenna = new ShapeAntennaImpl();
		return shapeAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DeckAntenna createDeckAntenna() {
		DeckAntennaImpl deckAntenna = new DeckAntennaImpl();
		return deckAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FamilyAntenna createFamilyAntenna() {
		FamilyAntennaImpl familyAntenna = new FamilyAntennaImpl();
		return familyAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FamilySource createFamilySource() {
		FamilySourceImpl familySource = new FamilySourceImpl();
		return familySource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FamilyMember createFamilyMember() {
		FamilyMemberImpl familyMember = new FamilyMemberImpl();
		return familyMember;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AntennaDimension createAntennaDimension() {
		AntennaDimensionImpl antennaDimension = new AntennaDimensionImpl();
		return antennaDimension;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InductorElement createInductorElement() {
		InductorElementImpl inductorElement = new InductorElementImpl();
		return inductorElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CapacitorElement createCapacitorElement() {
		CapacitorElementImpl capacitorElement = new CapacitorElementImpl();
		return capacitorElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResistorElement createResistorElement() {
		ResistorElementImpl resistorElement = new ResistorElementImpl();
		return resistorElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrapElement createTrapElement() {
		TrapElementImpl trapElement = new TrapElementImpl();
		return trapElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TransformerElement createTransformerElement() {
		TransformerElementImpl transformerElement = new TransformerElementImpl();
		return transformerElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DeviceElement createDeviceElement() {
		DeviceElementImpl deviceElement = new DeviceElementImpl();
		return deviceElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DeviceSetting createDeviceSetting() {
		DeviceSettingImpl deviceSetting = new DeviceSettingImpl();
		return deviceSetting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineElement createLineElement() {
		LineElementImpl lineElement = new LineElementImpl();
		return lineElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StubElement createStubElement() {
		StubElementImpl stubElement = new StubElementImpl();
		return stubElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VendorData createVendorData() {
		VendorDataImpl vendorData = new VendorDataImpl();
		return vendorData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RejectedBand createRejectedBand() {
		RejectedBandImpl rejectedBand = new RejectedBandImpl();
		return rejectedBand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EfficiencyData createEfficiencyData() {
		EfficiencyDataImpl efficiencyData = new EfficiencyDataImpl();
		return efficiencyData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SwitchElement createSwitchElement() {
		SwitchElementImpl switchElement = new SwitchElementImpl();
		return switchElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BoardPath createBoardPath() {
		BoardPathImpl boardPath = new BoardPathImpl();
		return boardPath;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FootprintItem createFootprintItem() {
		FootprintItemImpl footprintItem = new FootprintItemImpl();
		return footprintItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RunItem createRunItem() {
		RunItemImpl runItem = new RunItemImpl();
		return runItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrackItem createTrackItem() {
		TrackItemImpl trackItem = new TrackItemImpl();
		return trackItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CableItem createCableItem() {
		CableItemImpl cableItem = new CableItemImpl();
		return cableItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TwoPortItem createTwoPortItem() {
		TwoPortItemImpl twoPortItem = new TwoPortItemImpl();
		return twoPortItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BuiltAntenna createBuiltAntenna() {
		BuiltAntennaImpl builtAntenna = new BuiltAntennaImpl();
		return builtAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Build createBuild() {
		BuildImpl build = new BuildImpl();
		return build;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PortSite createPortSite() {
		PortSiteImpl portSite = new PortSiteImpl();
		return portSite;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LayoutFile createLayoutFile() {
		LayoutFileImpl layoutFile = new LayoutFileImpl();
		return layoutFile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DrawnBias createDrawnBias() {
		DrawnBiasImpl drawnBias = new DrawnBiasImpl();
		return drawnBias;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DrawnFootprint createDrawnFootprint() {
		DrawnFootprintImpl drawnFootprint = new DrawnFootprintImpl();
		return drawnFootprint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UnusedItem createUnusedItem() {
		UnusedItemImpl unusedItem = new UnusedItemImpl();
		return unusedItem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TypedAntenna createTypedAntenna() {
		TypedAntennaImpl typedAntenna = new TypedAntennaImpl();
		return typedAntenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DataCopy createDataCopy() {
		DataCopyImpl dataCopy = new DataCopyImpl();
		return dataCopy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CrossSection createCrossSection() {
		CrossSectionImpl crossSection = new CrossSectionImpl();
		return crossSection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StandardKit createStandardKit() {
		StandardKitImpl standardKit = new StandardKitImpl();
		return standardKit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WoundKit createWoundKit() {
		WoundKitImpl woundKit = new WoundKitImpl();
		return woundKit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PrintedKit createPrintedKit() {
		PrintedKitImpl printedKit = new PrintedKitImpl();
		return printedKit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CableKit createCableKit() {
		CableKitImpl cableKit = new CableKitImpl();
		return cableKit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkedKit createLinkedKit() {
		LinkedKitImpl linkedKit = new LinkedKitImpl();
		return linkedKit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GenericCatalog createGenericCatalog() {
		GenericCatalogImpl genericCatalog = new GenericCatalogImpl();
		return genericCatalog;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkedCatalog createLinkedCatalog() {
		LinkedCatalogImpl linkedCatalog = new LinkedCatalogImpl();
		return linkedCatalog;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ValueSet createValueSet() {
		ValueSetImpl valueSet = new ValueSetImpl();
		return valueSet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AirFormer createAirFormer() {
		AirFormerImpl airFormer = new AirFormerImpl();
		return airFormer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ToroidCore createToroidCore() {
		ToroidCoreImpl toroidCore = new ToroidCoreImpl();
		return toroidCore;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CircuitPart createCircuitPart() {
		CircuitPartImpl circuitPart = new CircuitPartImpl();
		return circuitPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Junction createJunction() {
		JunctionImpl junction = new JunctionImpl();
		return junction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Provenance createProvenance() {
		ProvenanceImpl provenance = new ProvenanceImpl();
		return provenance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StrategyParameter createStrategyParameter() {
		StrategyParameterImpl strategyParameter = new StrategyParameterImpl();
		return strategyParameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedNetwork createPinnedNetwork() {
		PinnedNetworkImpl pinnedNetwork = new PinnedNetworkImpl();
		return pinnedNetwork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PinnedPart createPinnedPart() {
		PinnedPartImpl pinnedPart = new PinnedPartImpl();
		return pinnedPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DimensionUnit createDimensionUnitFromString(EDataType eDataType, String initialValue) {
		DimensionUnit result = DimensionUnit.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDimensionUnitToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnKind createDrawnKindFromString(EDataType eDataType, String initialValue) {
		DrawnKind result = DrawnKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDrawnKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Wish createWishFromString(EDataType eDataType, String initialValue) {
		Wish result = Wish.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertWishToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StackName createStackNameFromString(EDataType eDataType, String initialValue) {
		StackName result = StackName.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStackNameToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public KitName createKitNameFromString(EDataType eDataType, String initialValue) {
		KitName result = KitName.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertKitNameToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PreferredSeries createPreferredSeriesFromString(EDataType eDataType, String initialValue) {
		PreferredSeries result = PreferredSeries.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPreferredSeriesToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LumpKind createLumpKindFromString(EDataType eDataType, String initialValue) {
		LumpKind result = LumpKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLumpKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FootprintSize createFootprintSizeFromString(EDataType eDataType, String initialValue) {
		FootprintSize result = FootprintSize.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFootprintSizeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FrequencyUnit createFrequencyUnitFromString(EDataType eDataType, String initialValue) {
		FrequencyUnit result = FrequencyUnit.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFrequencyUnitToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ColumnKind createColumnKindFromString(EDataType eDataType, String initialValue) {
		ColumnKind result = ColumnKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertColumnKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CableKind createCableKindFromString(EDataType eDataType, String initialValue) {
		CableKind result = CableKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCableKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SampleTable createSampleTable(final String it) {
		return it == null ? null : SampleTable.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SampleTable createSampleTableFromString(EDataType eDataType, String initialValue) {
		return createSampleTable(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSampleTable(final SampleTable it) {
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSampleTableToString(EDataType eDataType, Object instanceValue) {
		return convertSampleTable((SampleTable)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LocalDateTime createMoment(final String it) {
		return it == null ? null : LocalDateTime.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LocalDateTime createMomentFromString(EDataType eDataType, String initialValue) {
		return createMoment(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMoment(final LocalDateTime it) {
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMomentToString(EDataType eDataType, Object instanceValue) {
		return convertMoment((LocalDateTime)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignPackage getDesignPackage() {
		return (DesignPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static DesignPackage getPackage() {
		return DesignPackage.eINSTANCE;
	}

} //DesignFactoryImpl
