/**
 */
package org.tunewright.model.impl;

import java.time.LocalDateTime;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.tunewright.model.AirFormer;
import org.tunewright.model.Antenna;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.Assembly;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Branch;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.CableElement;
import org.tunewright.model.CableItem;
import org.tunewright.model.CableKind;
import org.tunewright.model.CableKit;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.CatalogChoice;
import org.tunewright.model.CircuitAntenna;
import org.tunewright.model.CircuitNode;
import org.tunewright.model.CircuitPart;
import org.tunewright.model.ColumnKind;
import org.tunewright.model.ComputedAntenna;
import org.tunewright.model.CrossSection;
import org.tunewright.model.DataCopy;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.DeviceSetting;
import org.tunewright.model.DimensionUnit;
import org.tunewright.model.DrawnBias;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.EfficiencyData;
import org.tunewright.model.EfficiencyTarget;
import org.tunewright.model.Element;
import org.tunewright.model.FamilyAntenna;
import org.tunewright.model.FamilyMember;
import org.tunewright.model.FamilySource;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.FootprintSize;
import org.tunewright.model.Former;
import org.tunewright.model.FrequencyUnit;
import org.tunewright.model.GenericCatalog;
import org.tunewright.model.HarmonicLevel;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Junction;
import org.tunewright.model.KitChoice;
import org.tunewright.model.KitName;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.LineElement;
import org.tunewright.model.LineItem;
import org.tunewright.model.Linked;
import org.tunewright.model.LinkedCatalog;
import org.tunewright.model.LinkedKit;
import org.tunewright.model.LumpKind;
import org.tunewright.model.NoiseData;
import org.tunewright.model.PartRules;
import org.tunewright.model.PinnedNetwork;
import org.tunewright.model.PinnedPart;
import org.tunewright.model.PortExtension;
import org.tunewright.model.PortSite;
import org.tunewright.model.PreferredSeries;
import org.tunewright.model.PrintedKit;
import org.tunewright.model.Provenance;
import org.tunewright.model.Radio;
import org.tunewright.model.Reactor;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.ResistorElement;
import org.tunewright.model.RunItem;
import org.tunewright.model.Sampled;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.SolvedAntenna;
import org.tunewright.model.Specification;
import org.tunewright.model.StackName;
import org.tunewright.model.StandardKit;
import org.tunewright.model.StrategyParameter;
import org.tunewright.model.StubElement;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TargetBand;
import org.tunewright.model.ToleranceStudy;
import org.tunewright.model.ToroidCore;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TransformerElement;
import org.tunewright.model.TrapElement;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.TypedAntenna;
import org.tunewright.model.UnusedItem;
import org.tunewright.model.ValueSet;
import org.tunewright.model.VendorData;
import org.tunewright.model.Wish;
import org.tunewright.model.WoundKit;

import org.tunewright.model.io.SampleTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class DesignPackageImpl extends EPackageImpl implements DesignPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass designEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass specificationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass efficiencyTargetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass harmonicLevelEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass noiseDataEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass radioEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass assemblyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass targetBandEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portExtensionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass partRulesEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass toleranceStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass antennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass computedAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circuitAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass solvedAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shapeAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass deckAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass familyAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass familySourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass familyMemberEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass antennaDimensionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass elementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass branchEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reactorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass inductorElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass capacitorElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resistorElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass trapElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass transformerElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass deviceElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass deviceSettingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cableElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stubElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass vendorDataEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rejectedBandEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass efficiencyDataEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass switchElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boardPathEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boardItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass footprintItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass runItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass trackItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cableItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass twoPortItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass builtAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass buildEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portSiteEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass layoutFileEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnBiasEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnFootprintEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass unusedItemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass typedAntennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dataCopyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sampledEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass crossSectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass kitChoiceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass standardKitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass woundKitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass printedKitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cableKitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkedKitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass catalogChoiceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass genericCatalogEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkedCatalogEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valueSetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass formerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass airFormerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass toroidCoreEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circuitNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circuitPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass junctionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass provenanceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass strategyParameterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pinnedNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pinnedPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum dimensionUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum drawnKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum wishEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stackNameEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum kitNameEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum preferredSeriesEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum lumpKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum footprintSizeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum frequencyUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum columnKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum cableKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType sampleTableEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType momentEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.tunewright.model.DesignPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private DesignPackageImpl() {
		super(eNS_URI, DesignFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link DesignPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static DesignPackage init() {
		if (isInited) return (DesignPackage)EPackage.Registry.INSTANCE.getEPackage(DesignPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredDesignPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		DesignPackageImpl theDesignPackage = registeredDesignPackage instanceof DesignPackageImpl ? (DesignPackageImpl)registeredDesignPackage : new DesignPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theDesignPackage.createPackageContents();

		// Initialize created meta-data
		theDesignPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theDesignPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(DesignPackage.eNS_URI, theDesignPackage);
		return theDesignPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDesign() {
		return designEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Name() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Author() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Notes() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Unfinished() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Balanced() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Lot() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Markers() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Goal() {
		return (EReference)designEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Source() {
		return (EReference)designEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Kit() {
		return (EReference)designEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_StandardValues() {
		return (EReference)designEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Rules() {
		return (EReference)designEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Study() {
		return (EReference)designEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Board() {
		return (EReference)designEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Elements() {
		return (EReference)designEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_PortExtension() {
		return (EReference)designEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Antenna() {
		return (EReference)designEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_States() {
		return (EReference)designEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_MadeBy() {
		return (EReference)designEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Pins() {
		return (EReference)designEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Copies() {
		return (EReference)designEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSpecification() {
		return specificationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecification_VswrLimit() {
		return (EAttribute)specificationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecification_Center() {
		return (EAttribute)specificationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecification_Isolation() {
		return (EAttribute)specificationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecification_NoiseFigure() {
		return (EAttribute)specificationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSpecification_Bands() {
		return (EReference)specificationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSpecification_Targets() {
		return (EReference)specificationEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSpecification_StopBands() {
		return (EReference)specificationEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEfficiencyTarget() {
		return efficiencyTargetEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEfficiencyTarget_State() {
		return (EAttribute)efficiencyTargetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEfficiencyTarget_Low() {
		return (EAttribute)efficiencyTargetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEfficiencyTarget_High() {
		return (EAttribute)efficiencyTargetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEfficiencyTarget_Efficiency() {
		return (EAttribute)efficiencyTargetEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHarmonicLevel() {
		return harmonicLevelEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHarmonicLevel_Order() {
		return (EAttribute)harmonicLevelEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHarmonicLevel_Level() {
		return (EAttribute)harmonicLevelEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNoiseData() {
		return noiseDataEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRadio() {
		return radioEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadio_Resistance() {
		return (EAttribute)radioEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadio_Reactance() {
		return (EAttribute)radioEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadio_WantedLoad() {
		return (EAttribute)radioEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadio_TransmitPower() {
		return (EAttribute)radioEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRadio_Harmonics() {
		return (EReference)radioEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRadio_Noise() {
		return (EReference)radioEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRadio_Circuit() {
		return (EReference)radioEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRadio_Data() {
		return (EReference)radioEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAssembly() {
		return assemblyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAssembly_Pcb() {
		return (EReference)assemblyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAssembly_Paths() {
		return (EReference)assemblyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAssembly_Layout() {
		return (EReference)assemblyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAssembly_Sites() {
		return (EReference)assemblyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssembly_LoadPort() {
		return (EAttribute)assemblyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssembly_PortInductance() {
		return (EAttribute)assemblyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTargetBand() {
		return targetBandEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTargetBand_Low() {
		return (EAttribute)targetBandEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTargetBand_High() {
		return (EAttribute)targetBandEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTargetBand_VswrLimit() {
		return (EAttribute)targetBandEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTargetBand_Port() {
		return (EAttribute)targetBandEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPortExtension() {
		return portExtensionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortExtension_Delay() {
		return (EAttribute)portExtensionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortExtension_Loss() {
		return (EAttribute)portExtensionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortExtension_LossFrequency() {
		return (EAttribute)portExtensionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortExtension_Impedance() {
		return (EAttribute)portExtensionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortExtension_AtBoard() {
		return (EAttribute)portExtensionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPortExtension_Fixture() {
		return (EReference)portExtensionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPartRules() {
		return partRulesEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_InductorQ() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_CapacitorQ() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_InductorLossFrequency() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_CapacitorLossFrequency() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_InductorEsr() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_CapacitorEsr() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_LeastInductance() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_LeastCapacitance() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_MostInductance() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_MostCapacitance() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPartRules_Catalog() {
		return (EReference)partRulesEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_Transformer() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_Traps() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_Lines() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_Coupled() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_MostCoupling() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_KeepLocked() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_Balun() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_DcBlock() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPartRules_DcGround() {
		return (EAttribute)partRulesEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getToleranceStudy() {
		return toleranceStudyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Trials() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Seed() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Share() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAntenna() {
		return antennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntenna_Name() {
		return (EAttribute)antennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAntenna_Efficiency() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSweepAntenna() {
		return sweepAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_Port() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_Columns() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_FrequencyUnit() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_Reference() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_Scattering() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_RestoreSign() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepAntenna_ReferenceGiven() {
		return (EAttribute)sweepAntennaEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSweepAntenna_Load() {
		return (EReference)sweepAntennaEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getComputedAntenna() {
		return computedAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComputedAntenna_Low() {
		return (EAttribute)computedAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComputedAntenna_High() {
		return (EAttribute)computedAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComputedAntenna_Points() {
		return (EAttribute)computedAntennaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCircuitAntenna() {
		return circuitAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitAntenna_Parallel() {
		return (EAttribute)circuitAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitAntenna_Resistance() {
		return (EAttribute)circuitAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitAntenna_Inductance() {
		return (EAttribute)circuitAntennaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitAntenna_Capacitance() {
		return (EAttribute)circuitAntennaEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSolvedAntenna() {
		return solvedAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSolvedAntenna_SolvedFor() {
		return (EAttribute)solvedAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSolvedAntenna_Dimensions() {
		return (EReference)solvedAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getShapeAntenna() {
		return shapeAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShapeAntenna_Shape() {
		return (EAttribute)shapeAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDeckAntenna() {
		return deckAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeckAntenna_Port() {
		return (EAttribute)deckAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeckAntenna_Text() {
		return (EAttribute)deckAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFamilyAntenna() {
		return familyAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFamilyAntenna_Sources() {
		return (EReference)familyAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFamilyAntenna_Members() {
		return (EReference)familyAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFamilySource() {
		return familySourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilySource_Port() {
		return (EAttribute)familySourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilySource_Columns() {
		return (EAttribute)familySourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilySource_FrequencyUnit() {
		return (EAttribute)familySourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilySource_Reference() {
		return (EAttribute)familySourceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilySource_RestoreSign() {
		return (EAttribute)familySourceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFamilyMember() {
		return familyMemberEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilyMember_Name() {
		return (EAttribute)familyMemberEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFamilyMember_Values() {
		return (EAttribute)familyMemberEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAntennaDimension() {
		return antennaDimensionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Name() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Value() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Locked() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Least() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Most() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Tolerance() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAntennaDimension_Unit() {
		return (EAttribute)antennaDimensionEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getElement() {
		return elementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Name() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Locked() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Bypassed() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Tolerance() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_PadCapacitance() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_VoltageRating() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_CurrentRating() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_PowerRating() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Port() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_ThrowNumber() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getElement_Footprint() {
		return (EReference)elementEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getElement_Site() {
		return (EReference)elementEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Notes() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBranch() {
		return branchEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBranch_Shunt() {
		return (EAttribute)branchEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReactor() {
		return reactorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_Q() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_LossFrequency() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_Esr() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_SelfResonance() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getReactor_VendorPart() {
		return (EReference)reactorEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_SkinQ() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_PartNumber() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_Series() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_Maker() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReactor_ChipSize() {
		return (EAttribute)reactorEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInductorElement() {
		return inductorElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInductorElement_Inductance() {
		return (EAttribute)inductorElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInductorElement_StrayCapacitance() {
		return (EAttribute)inductorElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getInductorElement_Winding() {
		return (EReference)inductorElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCapacitorElement() {
		return capacitorElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCapacitorElement_Capacitance() {
		return (EAttribute)capacitorElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCapacitorElement_StrayInductance() {
		return (EAttribute)capacitorElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getResistorElement() {
		return resistorElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResistorElement_Resistance() {
		return (EAttribute)resistorElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResistorElement_SeriesInductance() {
		return (EAttribute)resistorElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResistorElement_ParallelCapacitance() {
		return (EAttribute)resistorElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTrapElement() {
		return trapElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_Inductance() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_Capacitance() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_InductorQ() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_InductorLossFrequency() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_InductorEsr() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_CapacitorQ() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_CapacitorLossFrequency() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_CapacitorEsr() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_InductorSelfResonance() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrapElement_CapacitorSelfResonance() {
		return (EAttribute)trapElementEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTrapElement_InductorPart() {
		return (EReference)trapElementEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTrapElement_CapacitorPart() {
		return (EReference)trapElementEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTransformerElement() {
		return transformerElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_Ratio() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_WindingInductance() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_Q() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_LossFrequency() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_Esr() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransformerElement_SelfResonance() {
		return (EAttribute)transformerElementEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDeviceElement() {
		return deviceElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceElement_Type() {
		return (EAttribute)deviceElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceElement_Counts() {
		return (EAttribute)deviceElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceElement_Turned() {
		return (EAttribute)deviceElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDeviceElement_Values() {
		return (EReference)deviceElementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDeviceSetting() {
		return deviceSettingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceSetting_Name() {
		return (EAttribute)deviceSettingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceSetting_Value() {
		return (EAttribute)deviceSettingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDeviceSetting_Pieces() {
		return (EAttribute)deviceSettingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDeviceSetting_Piece() {
		return (EReference)deviceSettingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCableElement() {
		return cableElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Length() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Impedance() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_VelocityFactor() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Loss() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_LossFrequency() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Medium() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Width() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableElement_Extension() {
		return (EAttribute)cableElementEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLineElement() {
		return lineElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStubElement() {
		return stubElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubElement_Shorted() {
		return (EAttribute)stubElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVendorData() {
		return vendorDataEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVendorData_Name() {
		return (EAttribute)vendorDataEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRejectedBand() {
		return rejectedBandEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRejectedBand_Low() {
		return (EAttribute)rejectedBandEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRejectedBand_High() {
		return (EAttribute)rejectedBandEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRejectedBand_Rejection() {
		return (EAttribute)rejectedBandEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRejectedBand_Level() {
		return (EAttribute)rejectedBandEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRejectedBand_Harmonic() {
		return (EAttribute)rejectedBandEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEfficiencyData() {
		return efficiencyDataEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEfficiencyData_Column() {
		return (EAttribute)efficiencyDataEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSwitchElement() {
		return switchElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSwitchElement_OnResistance() {
		return (EAttribute)switchElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSwitchElement_OffCapacitance() {
		return (EAttribute)switchElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSwitchElement_AperturePort() {
		return (EAttribute)switchElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBoardPath() {
		return boardPathEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoardPath_Port() {
		return (EAttribute)boardPathEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBoardPath_Items() {
		return (EReference)boardPathEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBoardItem() {
		return boardItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFootprintItem() {
		return footprintItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFootprintItem_Shunt() {
		return (EAttribute)footprintItemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFootprintItem_Decided() {
		return (EAttribute)footprintItemEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFootprintItem_Name() {
		return (EAttribute)footprintItemEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRunItem() {
		return runItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLineItem() {
		return lineItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineItem_Length() {
		return (EAttribute)lineItemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTrackItem() {
		return trackItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTrackItem_Width() {
		return (EAttribute)trackItemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCableItem() {
		return cableItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableItem_Cable() {
		return (EAttribute)cableItemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTwoPortItem() {
		return twoPortItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBuiltAntenna() {
		return builtAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBuiltAntenna_Builds() {
		return (EReference)builtAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBuiltAntenna_Former() {
		return (EReference)builtAntennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBuiltAntenna_Present() {
		return (EReference)builtAntennaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBuild() {
		return buildEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBuild_Sweep() {
		return (EReference)buildEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBuild_Elements() {
		return (EReference)buildEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBuild_Date() {
		return (EAttribute)buildEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPortSite() {
		return portSiteEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortSite_Port() {
		return (EAttribute)portSiteEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortSite_Name() {
		return (EAttribute)portSiteEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortSite_Linked() {
		return (EAttribute)portSiteEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPortSite_Decided() {
		return (EAttribute)portSiteEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLayoutFile() {
		return layoutFileEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayoutFile_Antenna() {
		return (EAttribute)layoutFileEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayoutFile_Radio() {
		return (EAttribute)layoutFileEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLayoutFile_Pcb() {
		return (EReference)layoutFileEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayoutFile_ChipSize() {
		return (EAttribute)layoutFileEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLayoutFile_Way() {
		return (EReference)layoutFileEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayoutFile_EndsAtChip() {
		return (EAttribute)layoutFileEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayoutFile_SourceIsPin() {
		return (EAttribute)layoutFileEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLayoutFile_Biases() {
		return (EReference)layoutFileEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDrawnBias() {
		return drawnBiasEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnBias_Name() {
		return (EAttribute)drawnBiasEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnBias_Place() {
		return (EAttribute)drawnBiasEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDrawnFootprint() {
		return drawnFootprintEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Name() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Shunt() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Kind() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Value() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Text() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_PartNumber() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Size() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_VoltageRating() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_BehindDevice() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDrawnFootprint_Wish() {
		return (EAttribute)drawnFootprintEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getUnusedItem() {
		return unusedItemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnusedItem_Name() {
		return (EAttribute)unusedItemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnusedItem_Shunt() {
		return (EAttribute)unusedItemEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTypedAntenna() {
		return typedAntennaEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTypedAntenna_Circuit() {
		return (EReference)typedAntennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDataCopy() {
		return dataCopyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDataCopy_Of() {
		return (EReference)dataCopyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataCopy_Scattering() {
		return (EAttribute)dataCopyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataCopy_Table() {
		return (EAttribute)dataCopyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSampled() {
		return sampledEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSampled_Samples() {
		return (EAttribute)sampledEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLinked() {
		return linkedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLinked_File() {
		return (EAttribute)linkedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCrossSection() {
		return crossSectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Stack() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Height() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Er() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Tand() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Copper() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Width() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Gap() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Impedance() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Eeff() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Pad() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Via() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Link() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrossSection_Pitch() {
		return (EAttribute)crossSectionEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getKitChoice() {
		return kitChoiceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStandardKit() {
		return standardKitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardKit_Kit() {
		return (EAttribute)standardKitEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWoundKit() {
		return woundKitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWoundKit_Former() {
		return (EReference)woundKitEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPrintedKit() {
		return printedKitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCableKit() {
		return cableKitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCableKit_Cable() {
		return (EAttribute)cableKitEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLinkedKit() {
		return linkedKitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCatalogChoice() {
		return catalogChoiceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getGenericCatalog() {
		return genericCatalogEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLinkedCatalog() {
		return linkedCatalogEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getValueSet() {
		return valueSetEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValueSet_Series() {
		return (EAttribute)valueSetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValueSet_Inductances() {
		return (EAttribute)valueSetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValueSet_Capacitances() {
		return (EAttribute)valueSetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFormer() {
		return formerEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFormer_Wire() {
		return (EAttribute)formerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAirFormer() {
		return airFormerEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAirFormer_Diameter() {
		return (EAttribute)airFormerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getToroidCore() {
		return toroidCoreEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToroidCore_Size() {
		return (EAttribute)toroidCoreEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToroidCore_Mix() {
		return (EAttribute)toroidCoreEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCircuitNode() {
		return circuitNodeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCircuitPart() {
		return circuitPartEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitPart_Kind() {
		return (EAttribute)circuitPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircuitPart_Value() {
		return (EAttribute)circuitPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getJunction() {
		return junctionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getJunction_Parallel() {
		return (EAttribute)junctionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getJunction_Branches() {
		return (EReference)junctionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getProvenance() {
		return provenanceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProvenance_Strategy() {
		return (EAttribute)provenanceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProvenance_Parameters() {
		return (EReference)provenanceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProvenance_Explanation() {
		return (EAttribute)provenanceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProvenance_Explained() {
		return (EAttribute)provenanceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStrategyParameter() {
		return strategyParameterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrategyParameter_Name() {
		return (EAttribute)strategyParameterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStrategyParameter_Value() {
		return (EAttribute)strategyParameterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPinnedNetwork() {
		return pinnedNetworkEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPinnedNetwork_Name() {
		return (EAttribute)pinnedNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPinnedNetwork_Parts() {
		return (EReference)pinnedNetworkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPinnedNetwork_LinkedPorts() {
		return (EAttribute)pinnedNetworkEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPinnedPart() {
		return pinnedPartEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPinnedPart_Element() {
		return (EReference)pinnedPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPinnedPart_FootprintNumber() {
		return (EAttribute)pinnedPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPinnedPart_SitePort() {
		return (EAttribute)pinnedPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDimensionUnit() {
		return dimensionUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDrawnKind() {
		return drawnKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getWish() {
		return wishEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStackName() {
		return stackNameEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getKitName() {
		return kitNameEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPreferredSeries() {
		return preferredSeriesEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLumpKind() {
		return lumpKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFootprintSize() {
		return footprintSizeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFrequencyUnit() {
		return frequencyUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getColumnKind() {
		return columnKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCableKind() {
		return cableKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getSampleTable() {
		return sampleTableEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getMoment() {
		return momentEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignFactory getDesignFactory() {
		return (DesignFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		designEClass = createEClass(DESIGN);
		createEAttribute(designEClass, DESIGN__NAME);
		createEAttribute(designEClass, DESIGN__AUTHOR);
		createEAttribute(designEClass, DESIGN__NOTES);
		createEAttribute(designEClass, DESIGN__UNFINISHED);
		createEAttribute(designEClass, DESIGN__BALANCED);
		createEAttribute(designEClass, DESIGN__LOT);
		createEAttribute(designEClass, DESIGN__MARKERS);
		createEReference(designEClass, DESIGN__GOAL);
		createEReference(designEClass, DESIGN__SOURCE);
		createEReference(designEClass, DESIGN__KIT);
		createEReference(designEClass, DESIGN__STANDARD_VALUES);
		createEReference(designEClass, DESIGN__RULES);
		createEReference(designEClass, DESIGN__STUDY);
		createEReference(designEClass, DESIGN__BOARD);
		createEReference(designEClass, DESIGN__ELEMENTS);
		createEReference(designEClass, DESIGN__PORT_EXTENSION);
		createEReference(designEClass, DESIGN__ANTENNA);
		createEReference(designEClass, DESIGN__STATES);
		createEReference(designEClass, DESIGN__MADE_BY);
		createEReference(designEClass, DESIGN__PINS);
		createEReference(designEClass, DESIGN__COPIES);

		specificationEClass = createEClass(SPECIFICATION);
		createEAttribute(specificationEClass, SPECIFICATION__VSWR_LIMIT);
		createEAttribute(specificationEClass, SPECIFICATION__CENTER);
		createEAttribute(specificationEClass, SPECIFICATION__ISOLATION);
		createEAttribute(specificationEClass, SPECIFICATION__NOISE_FIGURE);
		createEReference(specificationEClass, SPECIFICATION__BANDS);
		createEReference(specificationEClass, SPECIFICATION__TARGETS);
		createEReference(specificationEClass, SPECIFICATION__STOP_BANDS);

		efficiencyTargetEClass = createEClass(EFFICIENCY_TARGET);
		createEAttribute(efficiencyTargetEClass, EFFICIENCY_TARGET__STATE);
		createEAttribute(efficiencyTargetEClass, EFFICIENCY_TARGET__LOW);
		createEAttribute(efficiencyTargetEClass, EFFICIENCY_TARGET__HIGH);
		createEAttribute(efficiencyTargetEClass, EFFICIENCY_TARGET__EFFICIENCY);

		harmonicLevelEClass = createEClass(HARMONIC_LEVEL);
		createEAttribute(harmonicLevelEClass, HARMONIC_LEVEL__ORDER);
		createEAttribute(harmonicLevelEClass, HARMONIC_LEVEL__LEVEL);

		noiseDataEClass = createEClass(NOISE_DATA);

		radioEClass = createEClass(RADIO);
		createEAttribute(radioEClass, RADIO__RESISTANCE);
		createEAttribute(radioEClass, RADIO__REACTANCE);
		createEAttribute(radioEClass, RADIO__WANTED_LOAD);
		createEAttribute(radioEClass, RADIO__TRANSMIT_POWER);
		createEReference(radioEClass, RADIO__HARMONICS);
		createEReference(radioEClass, RADIO__NOISE);
		createEReference(radioEClass, RADIO__CIRCUIT);
		createEReference(radioEClass, RADIO__DATA);

		assemblyEClass = createEClass(ASSEMBLY);
		createEReference(assemblyEClass, ASSEMBLY__PCB);
		createEReference(assemblyEClass, ASSEMBLY__PATHS);
		createEReference(assemblyEClass, ASSEMBLY__LAYOUT);
		createEReference(assemblyEClass, ASSEMBLY__SITES);
		createEAttribute(assemblyEClass, ASSEMBLY__LOAD_PORT);
		createEAttribute(assemblyEClass, ASSEMBLY__PORT_INDUCTANCE);

		targetBandEClass = createEClass(TARGET_BAND);
		createEAttribute(targetBandEClass, TARGET_BAND__LOW);
		createEAttribute(targetBandEClass, TARGET_BAND__HIGH);
		createEAttribute(targetBandEClass, TARGET_BAND__VSWR_LIMIT);
		createEAttribute(targetBandEClass, TARGET_BAND__PORT);

		portExtensionEClass = createEClass(PORT_EXTENSION);
		createEAttribute(portExtensionEClass, PORT_EXTENSION__DELAY);
		createEAttribute(portExtensionEClass, PORT_EXTENSION__LOSS);
		createEAttribute(portExtensionEClass, PORT_EXTENSION__LOSS_FREQUENCY);
		createEAttribute(portExtensionEClass, PORT_EXTENSION__IMPEDANCE);
		createEAttribute(portExtensionEClass, PORT_EXTENSION__AT_BOARD);
		createEReference(portExtensionEClass, PORT_EXTENSION__FIXTURE);

		partRulesEClass = createEClass(PART_RULES);
		createEAttribute(partRulesEClass, PART_RULES__INDUCTOR_Q);
		createEAttribute(partRulesEClass, PART_RULES__CAPACITOR_Q);
		createEAttribute(partRulesEClass, PART_RULES__INDUCTOR_LOSS_FREQUENCY);
		createEAttribute(partRulesEClass, PART_RULES__CAPACITOR_LOSS_FREQUENCY);
		createEAttribute(partRulesEClass, PART_RULES__INDUCTOR_ESR);
		createEAttribute(partRulesEClass, PART_RULES__CAPACITOR_ESR);
		createEAttribute(partRulesEClass, PART_RULES__LEAST_INDUCTANCE);
		createEAttribute(partRulesEClass, PART_RULES__LEAST_CAPACITANCE);
		createEAttribute(partRulesEClass, PART_RULES__MOST_INDUCTANCE);
		createEAttribute(partRulesEClass, PART_RULES__MOST_CAPACITANCE);
		createEReference(partRulesEClass, PART_RULES__CATALOG);
		createEAttribute(partRulesEClass, PART_RULES__TRANSFORMER);
		createEAttribute(partRulesEClass, PART_RULES__TRAPS);
		createEAttribute(partRulesEClass, PART_RULES__LINES);
		createEAttribute(partRulesEClass, PART_RULES__COUPLED);
		createEAttribute(partRulesEClass, PART_RULES__MOST_COUPLING);
		createEAttribute(partRulesEClass, PART_RULES__KEEP_LOCKED);
		createEAttribute(partRulesEClass, PART_RULES__BALUN);
		createEAttribute(partRulesEClass, PART_RULES__DC_BLOCK);
		createEAttribute(partRulesEClass, PART_RULES__DC_GROUND);

		toleranceStudyEClass = createEClass(TOLERANCE_STUDY);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__TRIALS);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SEED);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SHARE);

		antennaEClass = createEClass(ANTENNA);
		createEAttribute(antennaEClass, ANTENNA__NAME);
		createEReference(antennaEClass, ANTENNA__EFFICIENCY);

		sweepAntennaEClass = createEClass(SWEEP_ANTENNA);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__PORT);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__COLUMNS);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__FREQUENCY_UNIT);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__REFERENCE);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__SCATTERING);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__RESTORE_SIGN);
		createEAttribute(sweepAntennaEClass, SWEEP_ANTENNA__REFERENCE_GIVEN);
		createEReference(sweepAntennaEClass, SWEEP_ANTENNA__LOAD);

		computedAntennaEClass = createEClass(COMPUTED_ANTENNA);
		createEAttribute(computedAntennaEClass, COMPUTED_ANTENNA__LOW);
		createEAttribute(computedAntennaEClass, COMPUTED_ANTENNA__HIGH);
		createEAttribute(computedAntennaEClass, COMPUTED_ANTENNA__POINTS);

		circuitAntennaEClass = createEClass(CIRCUIT_ANTENNA);
		createEAttribute(circuitAntennaEClass, CIRCUIT_ANTENNA__PARALLEL);
		createEAttribute(circuitAntennaEClass, CIRCUIT_ANTENNA__RESISTANCE);
		createEAttribute(circuitAntennaEClass, CIRCUIT_ANTENNA__INDUCTANCE);
		createEAttribute(circuitAntennaEClass, CIRCUIT_ANTENNA__CAPACITANCE);

		solvedAntennaEClass = createEClass(SOLVED_ANTENNA);
		createEAttribute(solvedAntennaEClass, SOLVED_ANTENNA__SOLVED_FOR);
		createEReference(solvedAntennaEClass, SOLVED_ANTENNA__DIMENSIONS);

		shapeAntennaEClass = createEClass(SHAPE_ANTENNA);
		createEAttribute(shapeAntennaEClass, SHAPE_ANTENNA__SHAPE);

		deckAntennaEClass = createEClass(DECK_ANTENNA);
		createEAttribute(deckAntennaEClass, DECK_ANTENNA__PORT);
		createEAttribute(deckAntennaEClass, DECK_ANTENNA__TEXT);

		familyAntennaEClass = createEClass(FAMILY_ANTENNA);
		createEReference(familyAntennaEClass, FAMILY_ANTENNA__SOURCES);
		createEReference(familyAntennaEClass, FAMILY_ANTENNA__MEMBERS);

		familySourceEClass = createEClass(FAMILY_SOURCE);
		createEAttribute(familySourceEClass, FAMILY_SOURCE__PORT);
		createEAttribute(familySourceEClass, FAMILY_SOURCE__COLUMNS);
		createEAttribute(familySourceEClass, FAMILY_SOURCE__FREQUENCY_UNIT);
		createEAttribute(familySourceEClass, FAMILY_SOURCE__REFERENCE);
		createEAttribute(familySourceEClass, FAMILY_SOURCE__RESTORE_SIGN);

		familyMemberEClass = createEClass(FAMILY_MEMBER);
		createEAttribute(familyMemberEClass, FAMILY_MEMBER__NAME);
		createEAttribute(familyMemberEClass, FAMILY_MEMBER__VALUES);

		antennaDimensionEClass = createEClass(ANTENNA_DIMENSION);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__NAME);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__VALUE);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__LOCKED);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__LEAST);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__MOST);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__TOLERANCE);
		createEAttribute(antennaDimensionEClass, ANTENNA_DIMENSION__UNIT);

		elementEClass = createEClass(ELEMENT);
		createEAttribute(elementEClass, ELEMENT__NAME);
		createEAttribute(elementEClass, ELEMENT__LOCKED);
		createEAttribute(elementEClass, ELEMENT__BYPASSED);
		createEAttribute(elementEClass, ELEMENT__TOLERANCE);
		createEAttribute(elementEClass, ELEMENT__PAD_CAPACITANCE);
		createEAttribute(elementEClass, ELEMENT__VOLTAGE_RATING);
		createEAttribute(elementEClass, ELEMENT__CURRENT_RATING);
		createEAttribute(elementEClass, ELEMENT__POWER_RATING);
		createEAttribute(elementEClass, ELEMENT__PORT);
		createEAttribute(elementEClass, ELEMENT__THROW_NUMBER);
		createEReference(elementEClass, ELEMENT__FOOTPRINT);
		createEReference(elementEClass, ELEMENT__SITE);
		createEAttribute(elementEClass, ELEMENT__NOTES);

		branchEClass = createEClass(BRANCH);
		createEAttribute(branchEClass, BRANCH__SHUNT);

		reactorEClass = createEClass(REACTOR);
		createEAttribute(reactorEClass, REACTOR__Q);
		createEAttribute(reactorEClass, REACTOR__LOSS_FREQUENCY);
		createEAttribute(reactorEClass, REACTOR__ESR);
		createEAttribute(reactorEClass, REACTOR__SELF_RESONANCE);
		createEReference(reactorEClass, REACTOR__VENDOR_PART);
		createEAttribute(reactorEClass, REACTOR__SKIN_Q);
		createEAttribute(reactorEClass, REACTOR__PART_NUMBER);
		createEAttribute(reactorEClass, REACTOR__SERIES);
		createEAttribute(reactorEClass, REACTOR__MAKER);
		createEAttribute(reactorEClass, REACTOR__CHIP_SIZE);

		inductorElementEClass = createEClass(INDUCTOR_ELEMENT);
		createEAttribute(inductorElementEClass, INDUCTOR_ELEMENT__INDUCTANCE);
		createEAttribute(inductorElementEClass, INDUCTOR_ELEMENT__STRAY_CAPACITANCE);
		createEReference(inductorElementEClass, INDUCTOR_ELEMENT__WINDING);

		capacitorElementEClass = createEClass(CAPACITOR_ELEMENT);
		createEAttribute(capacitorElementEClass, CAPACITOR_ELEMENT__CAPACITANCE);
		createEAttribute(capacitorElementEClass, CAPACITOR_ELEMENT__STRAY_INDUCTANCE);

		resistorElementEClass = createEClass(RESISTOR_ELEMENT);
		createEAttribute(resistorElementEClass, RESISTOR_ELEMENT__RESISTANCE);
		createEAttribute(resistorElementEClass, RESISTOR_ELEMENT__SERIES_INDUCTANCE);
		createEAttribute(resistorElementEClass, RESISTOR_ELEMENT__PARALLEL_CAPACITANCE);

		trapElementEClass = createEClass(TRAP_ELEMENT);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__INDUCTANCE);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__CAPACITANCE);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__INDUCTOR_Q);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__INDUCTOR_ESR);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__CAPACITOR_Q);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__CAPACITOR_ESR);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE);
		createEAttribute(trapElementEClass, TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE);
		createEReference(trapElementEClass, TRAP_ELEMENT__INDUCTOR_PART);
		createEReference(trapElementEClass, TRAP_ELEMENT__CAPACITOR_PART);

		transformerElementEClass = createEClass(TRANSFORMER_ELEMENT);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__RATIO);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__WINDING_INDUCTANCE);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__Q);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__LOSS_FREQUENCY);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__ESR);
		createEAttribute(transformerElementEClass, TRANSFORMER_ELEMENT__SELF_RESONANCE);

		deviceElementEClass = createEClass(DEVICE_ELEMENT);
		createEAttribute(deviceElementEClass, DEVICE_ELEMENT__TYPE);
		createEAttribute(deviceElementEClass, DEVICE_ELEMENT__COUNTS);
		createEAttribute(deviceElementEClass, DEVICE_ELEMENT__TURNED);
		createEReference(deviceElementEClass, DEVICE_ELEMENT__VALUES);

		deviceSettingEClass = createEClass(DEVICE_SETTING);
		createEAttribute(deviceSettingEClass, DEVICE_SETTING__NAME);
		createEAttribute(deviceSettingEClass, DEVICE_SETTING__VALUE);
		createEAttribute(deviceSettingEClass, DEVICE_SETTING__PIECES);
		createEReference(deviceSettingEClass, DEVICE_SETTING__PIECE);

		cableElementEClass = createEClass(CABLE_ELEMENT);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__LENGTH);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__IMPEDANCE);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__VELOCITY_FACTOR);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__LOSS);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__LOSS_FREQUENCY);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__MEDIUM);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__WIDTH);
		createEAttribute(cableElementEClass, CABLE_ELEMENT__EXTENSION);

		lineElementEClass = createEClass(LINE_ELEMENT);

		stubElementEClass = createEClass(STUB_ELEMENT);
		createEAttribute(stubElementEClass, STUB_ELEMENT__SHORTED);

		vendorDataEClass = createEClass(VENDOR_DATA);
		createEAttribute(vendorDataEClass, VENDOR_DATA__NAME);

		rejectedBandEClass = createEClass(REJECTED_BAND);
		createEAttribute(rejectedBandEClass, REJECTED_BAND__LOW);
		createEAttribute(rejectedBandEClass, REJECTED_BAND__HIGH);
		createEAttribute(rejectedBandEClass, REJECTED_BAND__REJECTION);
		createEAttribute(rejectedBandEClass, REJECTED_BAND__LEVEL);
		createEAttribute(rejectedBandEClass, REJECTED_BAND__HARMONIC);

		efficiencyDataEClass = createEClass(EFFICIENCY_DATA);
		createEAttribute(efficiencyDataEClass, EFFICIENCY_DATA__COLUMN);

		switchElementEClass = createEClass(SWITCH_ELEMENT);
		createEAttribute(switchElementEClass, SWITCH_ELEMENT__ON_RESISTANCE);
		createEAttribute(switchElementEClass, SWITCH_ELEMENT__OFF_CAPACITANCE);
		createEAttribute(switchElementEClass, SWITCH_ELEMENT__APERTURE_PORT);

		boardPathEClass = createEClass(BOARD_PATH);
		createEAttribute(boardPathEClass, BOARD_PATH__PORT);
		createEReference(boardPathEClass, BOARD_PATH__ITEMS);

		boardItemEClass = createEClass(BOARD_ITEM);

		footprintItemEClass = createEClass(FOOTPRINT_ITEM);
		createEAttribute(footprintItemEClass, FOOTPRINT_ITEM__SHUNT);
		createEAttribute(footprintItemEClass, FOOTPRINT_ITEM__DECIDED);
		createEAttribute(footprintItemEClass, FOOTPRINT_ITEM__NAME);

		runItemEClass = createEClass(RUN_ITEM);

		lineItemEClass = createEClass(LINE_ITEM);
		createEAttribute(lineItemEClass, LINE_ITEM__LENGTH);

		trackItemEClass = createEClass(TRACK_ITEM);
		createEAttribute(trackItemEClass, TRACK_ITEM__WIDTH);

		cableItemEClass = createEClass(CABLE_ITEM);
		createEAttribute(cableItemEClass, CABLE_ITEM__CABLE);

		twoPortItemEClass = createEClass(TWO_PORT_ITEM);

		builtAntennaEClass = createEClass(BUILT_ANTENNA);
		createEReference(builtAntennaEClass, BUILT_ANTENNA__BUILDS);
		createEReference(builtAntennaEClass, BUILT_ANTENNA__FORMER);
		createEReference(builtAntennaEClass, BUILT_ANTENNA__PRESENT);

		buildEClass = createEClass(BUILD);
		createEReference(buildEClass, BUILD__SWEEP);
		createEReference(buildEClass, BUILD__ELEMENTS);
		createEAttribute(buildEClass, BUILD__DATE);

		portSiteEClass = createEClass(PORT_SITE);
		createEAttribute(portSiteEClass, PORT_SITE__PORT);
		createEAttribute(portSiteEClass, PORT_SITE__NAME);
		createEAttribute(portSiteEClass, PORT_SITE__LINKED);
		createEAttribute(portSiteEClass, PORT_SITE__DECIDED);

		layoutFileEClass = createEClass(LAYOUT_FILE);
		createEAttribute(layoutFileEClass, LAYOUT_FILE__ANTENNA);
		createEAttribute(layoutFileEClass, LAYOUT_FILE__RADIO);
		createEReference(layoutFileEClass, LAYOUT_FILE__PCB);
		createEAttribute(layoutFileEClass, LAYOUT_FILE__CHIP_SIZE);
		createEReference(layoutFileEClass, LAYOUT_FILE__WAY);
		createEAttribute(layoutFileEClass, LAYOUT_FILE__ENDS_AT_CHIP);
		createEAttribute(layoutFileEClass, LAYOUT_FILE__SOURCE_IS_PIN);
		createEReference(layoutFileEClass, LAYOUT_FILE__BIASES);

		drawnBiasEClass = createEClass(DRAWN_BIAS);
		createEAttribute(drawnBiasEClass, DRAWN_BIAS__NAME);
		createEAttribute(drawnBiasEClass, DRAWN_BIAS__PLACE);

		drawnFootprintEClass = createEClass(DRAWN_FOOTPRINT);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__NAME);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__SHUNT);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__KIND);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__VALUE);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__TEXT);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__PART_NUMBER);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__SIZE);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__VOLTAGE_RATING);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__BEHIND_DEVICE);
		createEAttribute(drawnFootprintEClass, DRAWN_FOOTPRINT__WISH);

		unusedItemEClass = createEClass(UNUSED_ITEM);
		createEAttribute(unusedItemEClass, UNUSED_ITEM__NAME);
		createEAttribute(unusedItemEClass, UNUSED_ITEM__SHUNT);

		typedAntennaEClass = createEClass(TYPED_ANTENNA);
		createEReference(typedAntennaEClass, TYPED_ANTENNA__CIRCUIT);

		dataCopyEClass = createEClass(DATA_COPY);
		createEReference(dataCopyEClass, DATA_COPY__OF);
		createEAttribute(dataCopyEClass, DATA_COPY__SCATTERING);
		createEAttribute(dataCopyEClass, DATA_COPY__TABLE);

		sampledEClass = createEClass(SAMPLED);
		createEAttribute(sampledEClass, SAMPLED__SAMPLES);

		linkedEClass = createEClass(LINKED);
		createEAttribute(linkedEClass, LINKED__FILE);

		crossSectionEClass = createEClass(CROSS_SECTION);
		createEAttribute(crossSectionEClass, CROSS_SECTION__STACK);
		createEAttribute(crossSectionEClass, CROSS_SECTION__HEIGHT);
		createEAttribute(crossSectionEClass, CROSS_SECTION__ER);
		createEAttribute(crossSectionEClass, CROSS_SECTION__TAND);
		createEAttribute(crossSectionEClass, CROSS_SECTION__COPPER);
		createEAttribute(crossSectionEClass, CROSS_SECTION__WIDTH);
		createEAttribute(crossSectionEClass, CROSS_SECTION__GAP);
		createEAttribute(crossSectionEClass, CROSS_SECTION__IMPEDANCE);
		createEAttribute(crossSectionEClass, CROSS_SECTION__EEFF);
		createEAttribute(crossSectionEClass, CROSS_SECTION__PAD);
		createEAttribute(crossSectionEClass, CROSS_SECTION__VIA);
		createEAttribute(crossSectionEClass, CROSS_SECTION__LINK);
		createEAttribute(crossSectionEClass, CROSS_SECTION__PITCH);

		kitChoiceEClass = createEClass(KIT_CHOICE);

		standardKitEClass = createEClass(STANDARD_KIT);
		createEAttribute(standardKitEClass, STANDARD_KIT__KIT);

		woundKitEClass = createEClass(WOUND_KIT);
		createEReference(woundKitEClass, WOUND_KIT__FORMER);

		printedKitEClass = createEClass(PRINTED_KIT);

		cableKitEClass = createEClass(CABLE_KIT);
		createEAttribute(cableKitEClass, CABLE_KIT__CABLE);

		linkedKitEClass = createEClass(LINKED_KIT);

		catalogChoiceEClass = createEClass(CATALOG_CHOICE);

		genericCatalogEClass = createEClass(GENERIC_CATALOG);

		linkedCatalogEClass = createEClass(LINKED_CATALOG);

		valueSetEClass = createEClass(VALUE_SET);
		createEAttribute(valueSetEClass, VALUE_SET__SERIES);
		createEAttribute(valueSetEClass, VALUE_SET__INDUCTANCES);
		createEAttribute(valueSetEClass, VALUE_SET__CAPACITANCES);

		formerEClass = createEClass(FORMER);
		createEAttribute(formerEClass, FORMER__WIRE);

		airFormerEClass = createEClass(AIR_FORMER);
		createEAttribute(airFormerEClass, AIR_FORMER__DIAMETER);

		toroidCoreEClass = createEClass(TOROID_CORE);
		createEAttribute(toroidCoreEClass, TOROID_CORE__SIZE);
		createEAttribute(toroidCoreEClass, TOROID_CORE__MIX);

		circuitNodeEClass = createEClass(CIRCUIT_NODE);

		circuitPartEClass = createEClass(CIRCUIT_PART);
		createEAttribute(circuitPartEClass, CIRCUIT_PART__KIND);
		createEAttribute(circuitPartEClass, CIRCUIT_PART__VALUE);

		junctionEClass = createEClass(JUNCTION);
		createEAttribute(junctionEClass, JUNCTION__PARALLEL);
		createEReference(junctionEClass, JUNCTION__BRANCHES);

		provenanceEClass = createEClass(PROVENANCE);
		createEAttribute(provenanceEClass, PROVENANCE__STRATEGY);
		createEReference(provenanceEClass, PROVENANCE__PARAMETERS);
		createEAttribute(provenanceEClass, PROVENANCE__EXPLANATION);
		createEAttribute(provenanceEClass, PROVENANCE__EXPLAINED);

		strategyParameterEClass = createEClass(STRATEGY_PARAMETER);
		createEAttribute(strategyParameterEClass, STRATEGY_PARAMETER__NAME);
		createEAttribute(strategyParameterEClass, STRATEGY_PARAMETER__VALUE);

		pinnedNetworkEClass = createEClass(PINNED_NETWORK);
		createEAttribute(pinnedNetworkEClass, PINNED_NETWORK__NAME);
		createEReference(pinnedNetworkEClass, PINNED_NETWORK__PARTS);
		createEAttribute(pinnedNetworkEClass, PINNED_NETWORK__LINKED_PORTS);

		pinnedPartEClass = createEClass(PINNED_PART);
		createEReference(pinnedPartEClass, PINNED_PART__ELEMENT);
		createEAttribute(pinnedPartEClass, PINNED_PART__FOOTPRINT_NUMBER);
		createEAttribute(pinnedPartEClass, PINNED_PART__SITE_PORT);

		// Create enums
		dimensionUnitEEnum = createEEnum(DIMENSION_UNIT);
		drawnKindEEnum = createEEnum(DRAWN_KIND);
		wishEEnum = createEEnum(WISH);
		stackNameEEnum = createEEnum(STACK_NAME);
		kitNameEEnum = createEEnum(KIT_NAME);
		preferredSeriesEEnum = createEEnum(PREFERRED_SERIES);
		lumpKindEEnum = createEEnum(LUMP_KIND);
		footprintSizeEEnum = createEEnum(FOOTPRINT_SIZE);
		frequencyUnitEEnum = createEEnum(FREQUENCY_UNIT);
		columnKindEEnum = createEEnum(COLUMN_KIND);
		cableKindEEnum = createEEnum(CABLE_KIND);

		// Create data types
		sampleTableEDataType = createEDataType(SAMPLE_TABLE);
		momentEDataType = createEDataType(MOMENT);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		noiseDataEClass.getESuperTypes().add(this.getSampled());
		sweepAntennaEClass.getESuperTypes().add(this.getAntenna());
		sweepAntennaEClass.getESuperTypes().add(this.getLinked());
		sweepAntennaEClass.getESuperTypes().add(this.getSampled());
		computedAntennaEClass.getESuperTypes().add(this.getAntenna());
		circuitAntennaEClass.getESuperTypes().add(this.getComputedAntenna());
		solvedAntennaEClass.getESuperTypes().add(this.getAntenna());
		solvedAntennaEClass.getESuperTypes().add(this.getSampled());
		shapeAntennaEClass.getESuperTypes().add(this.getComputedAntenna());
		shapeAntennaEClass.getESuperTypes().add(this.getSolvedAntenna());
		deckAntennaEClass.getESuperTypes().add(this.getComputedAntenna());
		deckAntennaEClass.getESuperTypes().add(this.getSolvedAntenna());
		deckAntennaEClass.getESuperTypes().add(this.getLinked());
		familyAntennaEClass.getESuperTypes().add(this.getSolvedAntenna());
		familySourceEClass.getESuperTypes().add(this.getLinked());
		familyMemberEClass.getESuperTypes().add(this.getSampled());
		branchEClass.getESuperTypes().add(this.getElement());
		reactorEClass.getESuperTypes().add(this.getBranch());
		inductorElementEClass.getESuperTypes().add(this.getReactor());
		capacitorElementEClass.getESuperTypes().add(this.getReactor());
		resistorElementEClass.getESuperTypes().add(this.getBranch());
		trapElementEClass.getESuperTypes().add(this.getBranch());
		transformerElementEClass.getESuperTypes().add(this.getElement());
		deviceElementEClass.getESuperTypes().add(this.getElement());
		deviceElementEClass.getESuperTypes().add(this.getSampled());
		cableElementEClass.getESuperTypes().add(this.getElement());
		lineElementEClass.getESuperTypes().add(this.getCableElement());
		stubElementEClass.getESuperTypes().add(this.getCableElement());
		stubElementEClass.getESuperTypes().add(this.getBranch());
		vendorDataEClass.getESuperTypes().add(this.getSampled());
		efficiencyDataEClass.getESuperTypes().add(this.getLinked());
		efficiencyDataEClass.getESuperTypes().add(this.getSampled());
		switchElementEClass.getESuperTypes().add(this.getBranch());
		footprintItemEClass.getESuperTypes().add(this.getBoardItem());
		runItemEClass.getESuperTypes().add(this.getBoardItem());
		lineItemEClass.getESuperTypes().add(this.getBoardItem());
		trackItemEClass.getESuperTypes().add(this.getLineItem());
		cableItemEClass.getESuperTypes().add(this.getLineItem());
		twoPortItemEClass.getESuperTypes().add(this.getBoardItem());
		twoPortItemEClass.getESuperTypes().add(this.getLinked());
		twoPortItemEClass.getESuperTypes().add(this.getSampled());
		builtAntennaEClass.getESuperTypes().add(this.getAntenna());
		layoutFileEClass.getESuperTypes().add(this.getLinked());
		drawnFootprintEClass.getESuperTypes().add(this.getBoardItem());
		unusedItemEClass.getESuperTypes().add(this.getBoardItem());
		typedAntennaEClass.getESuperTypes().add(this.getAntenna());
		standardKitEClass.getESuperTypes().add(this.getKitChoice());
		woundKitEClass.getESuperTypes().add(this.getKitChoice());
		printedKitEClass.getESuperTypes().add(this.getKitChoice());
		cableKitEClass.getESuperTypes().add(this.getKitChoice());
		linkedKitEClass.getESuperTypes().add(this.getKitChoice());
		linkedKitEClass.getESuperTypes().add(this.getLinked());
		genericCatalogEClass.getESuperTypes().add(this.getCatalogChoice());
		linkedCatalogEClass.getESuperTypes().add(this.getCatalogChoice());
		linkedCatalogEClass.getESuperTypes().add(this.getLinked());
		airFormerEClass.getESuperTypes().add(this.getFormer());
		toroidCoreEClass.getESuperTypes().add(this.getFormer());
		circuitPartEClass.getESuperTypes().add(this.getCircuitNode());
		junctionEClass.getESuperTypes().add(this.getCircuitNode());

		// Initialize classes and features; add operations and parameters
		initEClass(designEClass, Design.class, "Design", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDesign_Name(), ecorePackage.getEString(), "name", "", 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Author(), ecorePackage.getEString(), "author", "", 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Notes(), ecorePackage.getEString(), "notes", "", 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Unfinished(), ecorePackage.getEBoolean(), "unfinished", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Balanced(), ecorePackage.getEBoolean(), "balanced", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Lot(), ecorePackage.getEBoolean(), "lot", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Markers(), ecorePackage.getEDouble(), "markers", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Goal(), this.getSpecification(), null, "goal", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Source(), this.getRadio(), null, "source", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Kit(), this.getKitChoice(), null, "kit", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_StandardValues(), this.getValueSet(), null, "standardValues", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Rules(), this.getPartRules(), null, "rules", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Study(), this.getToleranceStudy(), null, "study", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Board(), this.getAssembly(), null, "board", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Elements(), this.getElement(), null, "elements", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_PortExtension(), this.getPortExtension(), null, "portExtension", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Antenna(), this.getAntenna(), null, "antenna", null, 1, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_States(), this.getAntenna(), null, "states", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_MadeBy(), this.getProvenance(), null, "madeBy", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Pins(), this.getPinnedNetwork(), null, "pins", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Copies(), this.getDataCopy(), null, "copies", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(specificationEClass, Specification.class, "Specification", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSpecification_VswrLimit(), ecorePackage.getEDouble(), "vswrLimit", "2", 0, 1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSpecification_Center(), ecorePackage.getEDouble(), "center", null, 0, 1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSpecification_Isolation(), ecorePackage.getEDouble(), "isolation", null, 0, 1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSpecification_NoiseFigure(), ecorePackage.getEDouble(), "noiseFigure", null, 0, 1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSpecification_Bands(), this.getTargetBand(), null, "bands", null, 0, -1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSpecification_Targets(), this.getEfficiencyTarget(), null, "targets", null, 0, -1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSpecification_StopBands(), this.getRejectedBand(), null, "stopBands", null, 0, -1, Specification.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(efficiencyTargetEClass, EfficiencyTarget.class, "EfficiencyTarget", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEfficiencyTarget_State(), ecorePackage.getEInt(), "state", null, 0, 1, EfficiencyTarget.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEfficiencyTarget_Low(), ecorePackage.getEDouble(), "low", null, 0, 1, EfficiencyTarget.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEfficiencyTarget_High(), ecorePackage.getEDouble(), "high", null, 0, 1, EfficiencyTarget.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEfficiencyTarget_Efficiency(), ecorePackage.getEDouble(), "efficiency", null, 0, 1, EfficiencyTarget.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(harmonicLevelEClass, HarmonicLevel.class, "HarmonicLevel", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHarmonicLevel_Order(), ecorePackage.getEInt(), "order", null, 0, 1, HarmonicLevel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHarmonicLevel_Level(), ecorePackage.getEDouble(), "level", null, 0, 1, HarmonicLevel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(noiseDataEClass, NoiseData.class, "NoiseData", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(radioEClass, Radio.class, "Radio", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRadio_Resistance(), ecorePackage.getEDouble(), "resistance", "50", 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadio_Reactance(), ecorePackage.getEDouble(), "reactance", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadio_WantedLoad(), ecorePackage.getEBoolean(), "wantedLoad", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadio_TransmitPower(), ecorePackage.getEDouble(), "transmitPower", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRadio_Harmonics(), this.getHarmonicLevel(), null, "harmonics", null, 0, -1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRadio_Noise(), this.getNoiseData(), null, "noise", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRadio_Circuit(), this.getCircuitNode(), null, "circuit", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRadio_Data(), this.getSweepAntenna(), null, "data", null, 0, 1, Radio.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(assemblyEClass, Assembly.class, "Assembly", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getAssembly_Pcb(), this.getCrossSection(), null, "pcb", null, 0, 1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAssembly_Paths(), this.getBoardPath(), null, "paths", null, 0, -1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAssembly_Layout(), this.getLayoutFile(), null, "layout", null, 0, 1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAssembly_Sites(), this.getPortSite(), null, "sites", null, 0, -1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssembly_LoadPort(), ecorePackage.getEInt(), "loadPort", null, 0, 1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssembly_PortInductance(), ecorePackage.getEDouble(), "portInductance", null, 0, 1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(targetBandEClass, TargetBand.class, "TargetBand", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTargetBand_Low(), ecorePackage.getEDouble(), "low", null, 0, 1, TargetBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTargetBand_High(), ecorePackage.getEDouble(), "high", null, 0, 1, TargetBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTargetBand_VswrLimit(), ecorePackage.getEDouble(), "vswrLimit", null, 0, 1, TargetBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTargetBand_Port(), ecorePackage.getEInt(), "port", null, 0, 1, TargetBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portExtensionEClass, PortExtension.class, "PortExtension", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPortExtension_Delay(), ecorePackage.getEDouble(), "delay", null, 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortExtension_Loss(), ecorePackage.getEDouble(), "loss", null, 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortExtension_LossFrequency(), ecorePackage.getEDouble(), "lossFrequency", "1.0E9", 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortExtension_Impedance(), ecorePackage.getEDouble(), "impedance", "50", 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortExtension_AtBoard(), ecorePackage.getEBoolean(), "atBoard", null, 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPortExtension_Fixture(), this.getTwoPortItem(), null, "fixture", null, 0, 1, PortExtension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(partRulesEClass, PartRules.class, "PartRules", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPartRules_InductorQ(), ecorePackage.getEDouble(), "inductorQ", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_CapacitorQ(), ecorePackage.getEDouble(), "capacitorQ", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_InductorLossFrequency(), ecorePackage.getEDouble(), "inductorLossFrequency", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_CapacitorLossFrequency(), ecorePackage.getEDouble(), "capacitorLossFrequency", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_InductorEsr(), ecorePackage.getEDouble(), "inductorEsr", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_CapacitorEsr(), ecorePackage.getEDouble(), "capacitorEsr", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_LeastInductance(), ecorePackage.getEDouble(), "leastInductance", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_LeastCapacitance(), ecorePackage.getEDouble(), "leastCapacitance", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_MostInductance(), ecorePackage.getEDouble(), "mostInductance", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_MostCapacitance(), ecorePackage.getEDouble(), "mostCapacitance", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPartRules_Catalog(), this.getCatalogChoice(), null, "catalog", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_Transformer(), ecorePackage.getEBoolean(), "transformer", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_Traps(), ecorePackage.getEBoolean(), "traps", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_Lines(), ecorePackage.getEBoolean(), "lines", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_Coupled(), ecorePackage.getEBoolean(), "coupled", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_MostCoupling(), ecorePackage.getEDouble(), "mostCoupling", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_KeepLocked(), ecorePackage.getEBoolean(), "keepLocked", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_Balun(), ecorePackage.getEBoolean(), "balun", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_DcBlock(), ecorePackage.getEBoolean(), "dcBlock", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPartRules_DcGround(), ecorePackage.getEBoolean(), "dcGround", null, 0, 1, PartRules.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(toleranceStudyEClass, ToleranceStudy.class, "ToleranceStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getToleranceStudy_Trials(), ecorePackage.getEInt(), "trials", "10000", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Seed(), ecorePackage.getELong(), "seed", "1", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Share(), ecorePackage.getEDouble(), "share", "90", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(antennaEClass, Antenna.class, "Antenna", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAntenna_Name(), ecorePackage.getEString(), "name", "", 0, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Efficiency(), this.getEfficiencyData(), null, "efficiency", null, 0, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepAntennaEClass, SweepAntenna.class, "SweepAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweepAntenna_Port(), ecorePackage.getEInt(), "port", "1", 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_Columns(), this.getColumnKind(), "columns", null, 0, -1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_FrequencyUnit(), this.getFrequencyUnit(), "frequencyUnit", null, 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_Reference(), ecorePackage.getEDouble(), "reference", "50", 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_Scattering(), this.getSampleTable(), "scattering", null, 0, 1, SweepAntenna.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_RestoreSign(), ecorePackage.getEBoolean(), "restoreSign", null, 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepAntenna_ReferenceGiven(), ecorePackage.getEBoolean(), "referenceGiven", null, 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSweepAntenna_Load(), this.getSweepAntenna(), null, "load", null, 0, 1, SweepAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(computedAntennaEClass, ComputedAntenna.class, "ComputedAntenna", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComputedAntenna_Low(), ecorePackage.getEDouble(), "low", null, 0, 1, ComputedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComputedAntenna_High(), ecorePackage.getEDouble(), "high", null, 0, 1, ComputedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComputedAntenna_Points(), ecorePackage.getEInt(), "points", "401", 0, 1, ComputedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(circuitAntennaEClass, CircuitAntenna.class, "CircuitAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircuitAntenna_Parallel(), ecorePackage.getEBoolean(), "parallel", null, 0, 1, CircuitAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircuitAntenna_Resistance(), ecorePackage.getEDouble(), "resistance", null, 0, 1, CircuitAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircuitAntenna_Inductance(), ecorePackage.getEDouble(), "inductance", null, 0, 1, CircuitAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircuitAntenna_Capacitance(), ecorePackage.getEDouble(), "capacitance", null, 0, 1, CircuitAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(solvedAntennaEClass, SolvedAntenna.class, "SolvedAntenna", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSolvedAntenna_SolvedFor(), ecorePackage.getEString(), "solvedFor", "", 0, 1, SolvedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSolvedAntenna_Dimensions(), this.getAntennaDimension(), null, "dimensions", null, 0, -1, SolvedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shapeAntennaEClass, ShapeAntenna.class, "ShapeAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getShapeAntenna_Shape(), ecorePackage.getEString(), "shape", "", 0, 1, ShapeAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(deckAntennaEClass, DeckAntenna.class, "DeckAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDeckAntenna_Port(), ecorePackage.getEInt(), "port", null, 0, 1, DeckAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDeckAntenna_Text(), ecorePackage.getEString(), "text", "", 0, 1, DeckAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(familyAntennaEClass, FamilyAntenna.class, "FamilyAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getFamilyAntenna_Sources(), this.getFamilySource(), null, "sources", null, 0, -1, FamilyAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFamilyAntenna_Members(), this.getFamilyMember(), null, "members", null, 0, -1, FamilyAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(familySourceEClass, FamilySource.class, "FamilySource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFamilySource_Port(), ecorePackage.getEInt(), "port", "1", 0, 1, FamilySource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFamilySource_Columns(), this.getColumnKind(), "columns", null, 0, -1, FamilySource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFamilySource_FrequencyUnit(), this.getFrequencyUnit(), "frequencyUnit", null, 0, 1, FamilySource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFamilySource_Reference(), ecorePackage.getEDouble(), "reference", null, 0, 1, FamilySource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFamilySource_RestoreSign(), ecorePackage.getEBoolean(), "restoreSign", null, 0, 1, FamilySource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(familyMemberEClass, FamilyMember.class, "FamilyMember", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFamilyMember_Name(), ecorePackage.getEString(), "name", "", 0, 1, FamilyMember.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFamilyMember_Values(), ecorePackage.getEDouble(), "values", null, 0, -1, FamilyMember.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(antennaDimensionEClass, AntennaDimension.class, "AntennaDimension", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAntennaDimension_Name(), ecorePackage.getEString(), "name", "", 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Value(), ecorePackage.getEDouble(), "value", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Locked(), ecorePackage.getEBoolean(), "locked", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Least(), ecorePackage.getEDouble(), "least", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Most(), ecorePackage.getEDouble(), "most", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Tolerance(), ecorePackage.getEDouble(), "tolerance", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntennaDimension_Unit(), this.getDimensionUnit(), "unit", null, 0, 1, AntennaDimension.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(elementEClass, Element.class, "Element", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getElement_Name(), ecorePackage.getEString(), "name", "", 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_Locked(), ecorePackage.getEBoolean(), "locked", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_Bypassed(), ecorePackage.getEBoolean(), "bypassed", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_Tolerance(), ecorePackage.getEDouble(), "tolerance", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_PadCapacitance(), ecorePackage.getEDouble(), "padCapacitance", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_VoltageRating(), ecorePackage.getEDouble(), "voltageRating", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_CurrentRating(), ecorePackage.getEDouble(), "currentRating", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_PowerRating(), ecorePackage.getEDouble(), "powerRating", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_Port(), ecorePackage.getEInt(), "port", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_ThrowNumber(), ecorePackage.getEInt(), "throwNumber", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getElement_Footprint(), this.getFootprintItem(), null, "footprint", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getElement_Site(), this.getPortSite(), null, "site", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_Notes(), ecorePackage.getEString(), "notes", "", 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(branchEClass, Branch.class, "Branch", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBranch_Shunt(), ecorePackage.getEBoolean(), "shunt", null, 0, 1, Branch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reactorEClass, Reactor.class, "Reactor", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReactor_Q(), ecorePackage.getEDouble(), "q", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_LossFrequency(), ecorePackage.getEDouble(), "lossFrequency", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_Esr(), ecorePackage.getEDouble(), "esr", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_SelfResonance(), ecorePackage.getEDouble(), "selfResonance", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getReactor_VendorPart(), this.getVendorData(), null, "vendorPart", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_SkinQ(), ecorePackage.getEDouble(), "skinQ", null, 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_PartNumber(), ecorePackage.getEString(), "partNumber", "", 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_Series(), ecorePackage.getEString(), "series", "", 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_Maker(), ecorePackage.getEString(), "maker", "", 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReactor_ChipSize(), ecorePackage.getEString(), "chipSize", "", 0, 1, Reactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(inductorElementEClass, InductorElement.class, "InductorElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInductorElement_Inductance(), ecorePackage.getEDouble(), "inductance", null, 0, 1, InductorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInductorElement_StrayCapacitance(), ecorePackage.getEDouble(), "strayCapacitance", null, 0, 1, InductorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getInductorElement_Winding(), this.getFormer(), null, "winding", null, 0, 1, InductorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(capacitorElementEClass, CapacitorElement.class, "CapacitorElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCapacitorElement_Capacitance(), ecorePackage.getEDouble(), "capacitance", null, 0, 1, CapacitorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCapacitorElement_StrayInductance(), ecorePackage.getEDouble(), "strayInductance", null, 0, 1, CapacitorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resistorElementEClass, ResistorElement.class, "ResistorElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getResistorElement_Resistance(), ecorePackage.getEDouble(), "resistance", null, 0, 1, ResistorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResistorElement_SeriesInductance(), ecorePackage.getEDouble(), "seriesInductance", null, 0, 1, ResistorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResistorElement_ParallelCapacitance(), ecorePackage.getEDouble(), "parallelCapacitance", null, 0, 1, ResistorElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(trapElementEClass, TrapElement.class, "TrapElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTrapElement_Inductance(), ecorePackage.getEDouble(), "inductance", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_Capacitance(), ecorePackage.getEDouble(), "capacitance", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_InductorQ(), ecorePackage.getEDouble(), "inductorQ", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_InductorLossFrequency(), ecorePackage.getEDouble(), "inductorLossFrequency", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_InductorEsr(), ecorePackage.getEDouble(), "inductorEsr", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_CapacitorQ(), ecorePackage.getEDouble(), "capacitorQ", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_CapacitorLossFrequency(), ecorePackage.getEDouble(), "capacitorLossFrequency", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_CapacitorEsr(), ecorePackage.getEDouble(), "capacitorEsr", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_InductorSelfResonance(), ecorePackage.getEDouble(), "inductorSelfResonance", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTrapElement_CapacitorSelfResonance(), ecorePackage.getEDouble(), "capacitorSelfResonance", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTrapElement_InductorPart(), this.getVendorData(), null, "inductorPart", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTrapElement_CapacitorPart(), this.getVendorData(), null, "capacitorPart", null, 0, 1, TrapElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(transformerElementEClass, TransformerElement.class, "TransformerElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTransformerElement_Ratio(), ecorePackage.getEDouble(), "ratio", "1", 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformerElement_WindingInductance(), ecorePackage.getEDouble(), "windingInductance", null, 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformerElement_Q(), ecorePackage.getEDouble(), "q", null, 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformerElement_LossFrequency(), ecorePackage.getEDouble(), "lossFrequency", null, 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformerElement_Esr(), ecorePackage.getEDouble(), "esr", null, 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformerElement_SelfResonance(), ecorePackage.getEDouble(), "selfResonance", null, 0, 1, TransformerElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(deviceElementEClass, DeviceElement.class, "DeviceElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDeviceElement_Type(), ecorePackage.getEString(), "type", "", 0, 1, DeviceElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDeviceElement_Counts(), ecorePackage.getEInt(), "counts", "1", 0, 1, DeviceElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDeviceElement_Turned(), ecorePackage.getEBoolean(), "turned", null, 0, 1, DeviceElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDeviceElement_Values(), this.getDeviceSetting(), null, "values", null, 0, -1, DeviceElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(deviceSettingEClass, DeviceSetting.class, "DeviceSetting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDeviceSetting_Name(), ecorePackage.getEString(), "name", "", 0, 1, DeviceSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDeviceSetting_Value(), ecorePackage.getEDouble(), "value", null, 0, 1, DeviceSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDeviceSetting_Pieces(), ecorePackage.getEInt(), "pieces", "1", 0, 1, DeviceSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDeviceSetting_Piece(), this.getReactor(), null, "piece", null, 0, 1, DeviceSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cableElementEClass, CableElement.class, "CableElement", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCableElement_Length(), ecorePackage.getEDouble(), "length", null, 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_Impedance(), ecorePackage.getEDouble(), "impedance", "50", 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_VelocityFactor(), ecorePackage.getEDouble(), "velocityFactor", "1", 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_Loss(), ecorePackage.getEDouble(), "loss", null, 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_LossFrequency(), ecorePackage.getEDouble(), "lossFrequency", "1.0E9", 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_Medium(), this.getCableKind(), "medium", null, 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_Width(), ecorePackage.getEDouble(), "width", null, 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCableElement_Extension(), ecorePackage.getEDouble(), "extension", null, 0, 1, CableElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(lineElementEClass, LineElement.class, "LineElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(stubElementEClass, StubElement.class, "StubElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStubElement_Shorted(), ecorePackage.getEBoolean(), "shorted", null, 0, 1, StubElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(vendorDataEClass, VendorData.class, "VendorData", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVendorData_Name(), ecorePackage.getEString(), "name", "", 0, 1, VendorData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rejectedBandEClass, RejectedBand.class, "RejectedBand", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRejectedBand_Low(), ecorePackage.getEDouble(), "low", null, 0, 1, RejectedBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRejectedBand_High(), ecorePackage.getEDouble(), "high", null, 0, 1, RejectedBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRejectedBand_Rejection(), ecorePackage.getEDouble(), "rejection", null, 0, 1, RejectedBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRejectedBand_Level(), ecorePackage.getEDouble(), "level", null, 0, 1, RejectedBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRejectedBand_Harmonic(), ecorePackage.getEInt(), "harmonic", null, 0, 1, RejectedBand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(efficiencyDataEClass, EfficiencyData.class, "EfficiencyData", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEfficiencyData_Column(), ecorePackage.getEInt(), "column", null, 0, 1, EfficiencyData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(switchElementEClass, SwitchElement.class, "SwitchElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSwitchElement_OnResistance(), ecorePackage.getEDouble(), "onResistance", null, 0, 1, SwitchElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSwitchElement_OffCapacitance(), ecorePackage.getEDouble(), "offCapacitance", null, 0, 1, SwitchElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSwitchElement_AperturePort(), ecorePackage.getEInt(), "aperturePort", null, 0, 1, SwitchElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boardPathEClass, BoardPath.class, "BoardPath", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBoardPath_Port(), ecorePackage.getEInt(), "port", null, 0, 1, BoardPath.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBoardPath_Items(), this.getBoardItem(), null, "items", null, 0, -1, BoardPath.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boardItemEClass, BoardItem.class, "BoardItem", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(footprintItemEClass, FootprintItem.class, "FootprintItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFootprintItem_Shunt(), ecorePackage.getEBoolean(), "shunt", null, 0, 1, FootprintItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFootprintItem_Decided(), ecorePackage.getEBoolean(), "decided", null, 0, 1, FootprintItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFootprintItem_Name(), ecorePackage.getEString(), "name", "", 0, 1, FootprintItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(runItemEClass, RunItem.class, "RunItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(lineItemEClass, LineItem.class, "LineItem", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLineItem_Length(), ecorePackage.getEDouble(), "length", null, 0, 1, LineItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(trackItemEClass, TrackItem.class, "TrackItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTrackItem_Width(), ecorePackage.getEDouble(), "width", null, 0, 1, TrackItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cableItemEClass, CableItem.class, "CableItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCableItem_Cable(), this.getCableKind(), "cable", null, 0, 1, CableItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(twoPortItemEClass, TwoPortItem.class, "TwoPortItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(builtAntennaEClass, BuiltAntenna.class, "BuiltAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getBuiltAntenna_Builds(), this.getBuild(), null, "builds", null, 1, -1, BuiltAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBuiltAntenna_Former(), this.getAntenna(), null, "former", null, 0, 1, BuiltAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBuiltAntenna_Present(), this.getBuild(), null, "present", null, 0, 1, BuiltAntenna.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(buildEClass, Build.class, "Build", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getBuild_Sweep(), this.getSweepAntenna(), null, "sweep", null, 1, 1, Build.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBuild_Elements(), this.getElement(), null, "elements", null, 0, -1, Build.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBuild_Date(), this.getMoment(), "date", null, 0, 1, Build.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portSiteEClass, PortSite.class, "PortSite", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPortSite_Port(), ecorePackage.getEInt(), "port", null, 0, 1, PortSite.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortSite_Name(), ecorePackage.getEString(), "name", "", 0, 1, PortSite.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortSite_Linked(), ecorePackage.getEBoolean(), "linked", null, 0, 1, PortSite.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortSite_Decided(), ecorePackage.getEBoolean(), "decided", null, 0, 1, PortSite.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(layoutFileEClass, LayoutFile.class, "LayoutFile", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLayoutFile_Antenna(), ecorePackage.getEString(), "antenna", "", 0, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayoutFile_Radio(), ecorePackage.getEString(), "radio", "", 0, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLayoutFile_Pcb(), this.getCrossSection(), null, "pcb", null, 1, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayoutFile_ChipSize(), this.getFootprintSize(), "chipSize", null, 0, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLayoutFile_Way(), this.getBoardItem(), null, "way", null, 0, -1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayoutFile_EndsAtChip(), ecorePackage.getEBoolean(), "endsAtChip", null, 0, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayoutFile_SourceIsPin(), ecorePackage.getEBoolean(), "sourceIsPin", null, 0, 1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLayoutFile_Biases(), this.getDrawnBias(), null, "biases", null, 0, -1, LayoutFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnBiasEClass, DrawnBias.class, "DrawnBias", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnBias_Name(), ecorePackage.getEString(), "name", "", 0, 1, DrawnBias.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnBias_Place(), ecorePackage.getEInt(), "place", null, 0, 1, DrawnBias.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnFootprintEClass, DrawnFootprint.class, "DrawnFootprint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnFootprint_Name(), ecorePackage.getEString(), "name", "", 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Shunt(), ecorePackage.getEBoolean(), "shunt", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Kind(), this.getDrawnKind(), "kind", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Value(), ecorePackage.getEDouble(), "value", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Text(), ecorePackage.getEString(), "text", "", 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_PartNumber(), ecorePackage.getEString(), "partNumber", "", 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Size(), ecorePackage.getEString(), "size", "", 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_VoltageRating(), ecorePackage.getEDouble(), "voltageRating", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_BehindDevice(), ecorePackage.getEBoolean(), "behindDevice", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnFootprint_Wish(), this.getWish(), "wish", null, 0, 1, DrawnFootprint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(unusedItemEClass, UnusedItem.class, "UnusedItem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getUnusedItem_Name(), ecorePackage.getEString(), "name", "", 0, 1, UnusedItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnusedItem_Shunt(), ecorePackage.getEBoolean(), "shunt", null, 0, 1, UnusedItem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(typedAntennaEClass, TypedAntenna.class, "TypedAntenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getTypedAntenna_Circuit(), this.getCircuitNode(), null, "circuit", null, 1, 1, TypedAntenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dataCopyEClass, DataCopy.class, "DataCopy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getDataCopy_Of(), this.getSampled(), null, "of", null, 1, 1, DataCopy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataCopy_Scattering(), ecorePackage.getEBoolean(), "scattering", null, 0, 1, DataCopy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataCopy_Table(), this.getSampleTable(), "table", null, 1, 1, DataCopy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sampledEClass, Sampled.class, "Sampled", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSampled_Samples(), this.getSampleTable(), "samples", null, 0, 1, Sampled.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linkedEClass, Linked.class, "Linked", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLinked_File(), ecorePackage.getEString(), "file", "", 0, 1, Linked.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(crossSectionEClass, CrossSection.class, "CrossSection", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCrossSection_Stack(), this.getStackName(), "stack", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Height(), ecorePackage.getEDouble(), "height", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Er(), ecorePackage.getEDouble(), "er", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Tand(), ecorePackage.getEDouble(), "tand", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Copper(), ecorePackage.getEDouble(), "copper", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Width(), ecorePackage.getEDouble(), "width", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Gap(), ecorePackage.getEDouble(), "gap", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Impedance(), ecorePackage.getEDouble(), "impedance", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Eeff(), ecorePackage.getEDouble(), "eeff", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Pad(), ecorePackage.getEDouble(), "pad", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Via(), ecorePackage.getEDouble(), "via", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Link(), ecorePackage.getEDouble(), "link", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrossSection_Pitch(), ecorePackage.getEDouble(), "pitch", null, 0, 1, CrossSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(kitChoiceEClass, KitChoice.class, "KitChoice", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(standardKitEClass, StandardKit.class, "StandardKit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStandardKit_Kit(), this.getKitName(), "kit", null, 0, 1, StandardKit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(woundKitEClass, WoundKit.class, "WoundKit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getWoundKit_Former(), this.getFormer(), null, "former", null, 1, 1, WoundKit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(printedKitEClass, PrintedKit.class, "PrintedKit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(cableKitEClass, CableKit.class, "CableKit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCableKit_Cable(), this.getCableKind(), "cable", null, 0, 1, CableKit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linkedKitEClass, LinkedKit.class, "LinkedKit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(catalogChoiceEClass, CatalogChoice.class, "CatalogChoice", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(genericCatalogEClass, GenericCatalog.class, "GenericCatalog", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(linkedCatalogEClass, LinkedCatalog.class, "LinkedCatalog", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(valueSetEClass, ValueSet.class, "ValueSet", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getValueSet_Series(), this.getPreferredSeries(), "series", null, 0, 1, ValueSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValueSet_Inductances(), ecorePackage.getEDouble(), "inductances", null, 0, -1, ValueSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValueSet_Capacitances(), ecorePackage.getEDouble(), "capacitances", null, 0, -1, ValueSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(formerEClass, Former.class, "Former", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFormer_Wire(), ecorePackage.getEDouble(), "wire", null, 0, 1, Former.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(airFormerEClass, AirFormer.class, "AirFormer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAirFormer_Diameter(), ecorePackage.getEDouble(), "diameter", null, 0, 1, AirFormer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(toroidCoreEClass, ToroidCore.class, "ToroidCore", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getToroidCore_Size(), ecorePackage.getEInt(), "size", null, 0, 1, ToroidCore.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToroidCore_Mix(), ecorePackage.getEInt(), "mix", null, 0, 1, ToroidCore.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(circuitNodeEClass, CircuitNode.class, "CircuitNode", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(circuitPartEClass, CircuitPart.class, "CircuitPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircuitPart_Kind(), this.getLumpKind(), "kind", null, 0, 1, CircuitPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircuitPart_Value(), ecorePackage.getEDouble(), "value", null, 0, 1, CircuitPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(junctionEClass, Junction.class, "Junction", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getJunction_Parallel(), ecorePackage.getEBoolean(), "parallel", null, 0, 1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJunction_Branches(), this.getCircuitNode(), null, "branches", null, 1, -1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(provenanceEClass, Provenance.class, "Provenance", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProvenance_Strategy(), ecorePackage.getEString(), "strategy", "", 0, 1, Provenance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProvenance_Parameters(), this.getStrategyParameter(), null, "parameters", null, 0, -1, Provenance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProvenance_Explanation(), ecorePackage.getEString(), "explanation", "", 0, 1, Provenance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProvenance_Explained(), ecorePackage.getEString(), "explained", "", 0, 1, Provenance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(strategyParameterEClass, StrategyParameter.class, "StrategyParameter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStrategyParameter_Name(), ecorePackage.getEString(), "name", "", 0, 1, StrategyParameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStrategyParameter_Value(), ecorePackage.getEString(), "value", "", 0, 1, StrategyParameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pinnedNetworkEClass, PinnedNetwork.class, "PinnedNetwork", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPinnedNetwork_Name(), ecorePackage.getEString(), "name", "", 0, 1, PinnedNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPinnedNetwork_Parts(), this.getPinnedPart(), null, "parts", null, 0, -1, PinnedNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPinnedNetwork_LinkedPorts(), ecorePackage.getEInt(), "linkedPorts", null, 0, -1, PinnedNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pinnedPartEClass, PinnedPart.class, "PinnedPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPinnedPart_Element(), this.getElement(), null, "element", null, 1, 1, PinnedPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPinnedPart_FootprintNumber(), ecorePackage.getEInt(), "footprintNumber", null, 0, 1, PinnedPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPinnedPart_SitePort(), ecorePackage.getEInt(), "sitePort", null, 0, 1, PinnedPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(dimensionUnitEEnum, DimensionUnit.class, "DimensionUnit");
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.NONE);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.METRE);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.DEGREE);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.HENRY);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.FARAD);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.OHM);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.HERTZ);
		addEEnumLiteral(dimensionUnitEEnum, DimensionUnit.SECOND);

		initEEnum(drawnKindEEnum, DrawnKind.class, "DrawnKind");
		addEEnumLiteral(drawnKindEEnum, DrawnKind.NOTHING);
		addEEnumLiteral(drawnKindEEnum, DrawnKind.LINK);
		addEEnumLiteral(drawnKindEEnum, DrawnKind.INDUCTOR);
		addEEnumLiteral(drawnKindEEnum, DrawnKind.CAPACITOR);
		addEEnumLiteral(drawnKindEEnum, DrawnKind.RESISTOR);
		addEEnumLiteral(drawnKindEEnum, DrawnKind.UNKNOWN);

		initEEnum(wishEEnum, Wish.class, "Wish");
		addEEnumLiteral(wishEEnum, Wish.AS_DRAWN);
		addEEnumLiteral(wishEEnum, Wish.FREE);
		addEEnumLiteral(wishEEnum, Wish.KEEP);

		initEEnum(stackNameEEnum, StackName.class, "StackName");
		addEEnumLiteral(stackNameEEnum, StackName.NONE);
		addEEnumLiteral(stackNameEEnum, StackName.FOUR_LAYER);
		addEEnumLiteral(stackNameEEnum, StackName.JLC_7628);
		addEEnumLiteral(stackNameEEnum, StackName.JLC_3313);
		addEEnumLiteral(stackNameEEnum, StackName.OSHPARK_4);
		addEEnumLiteral(stackNameEEnum, StackName.TWO_LAYER);

		initEEnum(kitNameEEnum, KitName.class, "KitName");
		addEEnumLiteral(kitNameEEnum, KitName.MURATA_0201);
		addEEnumLiteral(kitNameEEnum, KitName.MURATA_0402);
		addEEnumLiteral(kitNameEEnum, KitName.MURATA_0603);
		addEEnumLiteral(kitNameEEnum, KitName.CONFIRMED_0402);
		addEEnumLiteral(kitNameEEnum, KitName.CHIP_0402);
		addEEnumLiteral(kitNameEEnum, KitName.CHIP_0603);
		addEEnumLiteral(kitNameEEnum, KitName.WOUND);

		initEEnum(preferredSeriesEEnum, PreferredSeries.class, "PreferredSeries");
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.LISTED);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E6);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E12);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E24);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E48);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E96);
		addEEnumLiteral(preferredSeriesEEnum, PreferredSeries.E192);

		initEEnum(lumpKindEEnum, LumpKind.class, "LumpKind");
		addEEnumLiteral(lumpKindEEnum, LumpKind.RESISTOR);
		addEEnumLiteral(lumpKindEEnum, LumpKind.INDUCTOR);
		addEEnumLiteral(lumpKindEEnum, LumpKind.CAPACITOR);

		initEEnum(footprintSizeEEnum, FootprintSize.class, "FootprintSize");
		addEEnumLiteral(footprintSizeEEnum, FootprintSize.UNKNOWN);
		addEEnumLiteral(footprintSizeEEnum, FootprintSize.CHIP_0201);
		addEEnumLiteral(footprintSizeEEnum, FootprintSize.CHIP_0402);
		addEEnumLiteral(footprintSizeEEnum, FootprintSize.CHIP_0603);

		initEEnum(frequencyUnitEEnum, FrequencyUnit.class, "FrequencyUnit");
		addEEnumLiteral(frequencyUnitEEnum, FrequencyUnit.AS_STATED);
		addEEnumLiteral(frequencyUnitEEnum, FrequencyUnit.HERTZ);
		addEEnumLiteral(frequencyUnitEEnum, FrequencyUnit.KILOHERTZ);
		addEEnumLiteral(frequencyUnitEEnum, FrequencyUnit.MEGAHERTZ);
		addEEnumLiteral(frequencyUnitEEnum, FrequencyUnit.GIGAHERTZ);

		initEEnum(columnKindEEnum, ColumnKind.class, "ColumnKind");
		addEEnumLiteral(columnKindEEnum, ColumnKind.SKIP);
		addEEnumLiteral(columnKindEEnum, ColumnKind.FREQUENCY);
		addEEnumLiteral(columnKindEEnum, ColumnKind.RESISTANCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.REACTANCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.IMPEDANCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.REAL);
		addEEnumLiteral(columnKindEEnum, ColumnKind.IMAGINARY);
		addEEnumLiteral(columnKindEEnum, ColumnKind.MAGNITUDE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.DECIBELS);
		addEEnumLiteral(columnKindEEnum, ColumnKind.RETURN_LOSS);
		addEEnumLiteral(columnKindEEnum, ColumnKind.VSWR);
		addEEnumLiteral(columnKindEEnum, ColumnKind.DEGREES);
		addEEnumLiteral(columnKindEEnum, ColumnKind.RADIANS);
		addEEnumLiteral(columnKindEEnum, ColumnKind.SOURCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.REFERENCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.REFERENCE_REACTANCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.CONDUCTANCE);
		addEEnumLiteral(columnKindEEnum, ColumnKind.SUSCEPTANCE);

		initEEnum(cableKindEEnum, CableKind.class, "CableKind");
		addEEnumLiteral(cableKindEEnum, CableKind.RG_174);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_316);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_58);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_8X);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_8);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_8FOAM);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_213);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_214);
		addEEnumLiteral(cableKindEEnum, CableKind.LMR_100);
		addEEnumLiteral(cableKindEEnum, CableKind.LMR_195);
		addEEnumLiteral(cableKindEEnum, CableKind.LMR_200);
		addEEnumLiteral(cableKindEEnum, CableKind.LMR_240);
		addEEnumLiteral(cableKindEEnum, CableKind.LMR_400);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_59);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_59_FOAM);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_6);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_6SOLID);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_11);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_11_FOAM);
		addEEnumLiteral(cableKindEEnum, CableKind.RG_179);
		addEEnumLiteral(cableKindEEnum, CableKind.WINDOW_300);
		addEEnumLiteral(cableKindEEnum, CableKind.WINDOW_450);

		// Initialize data types
		initEDataType(sampleTableEDataType, SampleTable.class, "SampleTable", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(momentEDataType, LocalDateTime.class, "Moment", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// urn:tunewright:field
		createUrntunewrightfieldAnnotations();
	}

	/**
	 * Initializes the annotations for <b>urn:tunewright:field</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrntunewrightfieldAnnotations() {
		String source = "urn:tunewright:field";
		addAnnotation
		  (getDesign_Name(),
		   source,
		   new String[] {
			   "help", "The title of the report.",
			   "label", "Name"
		   });
		addAnnotation
		  (getDesign_Author(),
		   source,
		   new String[] {
			   "help", "Who signs the report",
			   "label", "Author"
		   });
		addAnnotation
		  (getDesign_Notes(),
		   source,
		   new String[] {
			   "help", "Why it is as it is. The schematic and the report show it.",
			   "label", "Notes"
		   });
		addAnnotation
		  (getDesign_Unfinished(),
		   source,
		   new String[] {
			   "help", "It is a step on the way, and is not yet meant to meet its goal. The workbench then shows a miss as no error",
			   "label", "Unfinished"
		   });
		addAnnotation
		  (getDesign_Balanced(),
		   source,
		   new String[] {
			   "help", "The load and the source are differential. The network is one leg, which is mirrored about ground",
			   "label", "Balanced"
		   });
		addAnnotation
		  (getDesign_Lot(),
		   source,
		   new String[] {
			   "help", "The antenna and its states are the units of a lot, and each built unit is one of them",
			   "label", "Production lot"
		   });
		addAnnotation
		  (getDesign_Kit(),
		   source,
		   new String[] {
			   "help", "What the recommendation builds from: a kit such as murata-0402, wound, printed or RG-213, or a list of part numbers or a folder of .s2p files from the design\'s folder.",
			   "label", "Kit"
		   });
		addAnnotation
		  (getDesign_StandardValues(),
		   source,
		   new String[] {
			   "help", "A series such as E24, or the values in your drawer.",
			   "label", "Standard values"
		   });
		addAnnotation
		  (getSpecification_VswrLimit(),
		   source,
		   new String[] {
			   "help", "The highest VSWR that is acceptable in the bands, or a return loss such as 10 dB. Beside a target it holds only if it is given.",
			   "label", "VSWR limit",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getSpecification_Center(),
		   source,
		   new String[] {
			   "help", "Without bands, the goal is the widest band around this frequency.",
			   "label", "Centre",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getSpecification_Isolation(),
		   source,
		   new String[] {
			   "help", "The least isolation between the feeds, in their bands; 0 for no demand.",
			   "label", "Isolation",
			   "unit", "DECIBEL"
		   });
		addAnnotation
		  (getSpecification_NoiseFigure(),
		   source,
		   new String[] {
			   "help", "The highest noise figure that is acceptable in the bands, with the amplifier; 0 for as low as can be.",
			   "label", "Noise figure",
			   "unit", "DECIBEL"
		   });
		addAnnotation
		  (getSpecification_Targets(),
		   source,
		   new String[] {
			   "help", "The least total efficiency, such as -4 dB. Put ; between several, and a state or a band before one that is only for that: lte-3=-2 dB; hand/lte-8=-7 dB.",
			   "label", "Efficiency targets"
		   });
		addAnnotation
		  (getRadio_Resistance(),
		   source,
		   new String[] {
			   "name", "sourceResistance",
			   "help", "The resistance that the transmitter or the receiver has, usually 50 ohm.",
			   "label", "Source",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getRadio_Reactance(),
		   source,
		   new String[] {
			   "name", "sourceReactance",
			   "help", "The imaginary part of the source\'s own impedance: negative for a capacitive chip.",
			   "label", "Source reactance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getRadio_WantedLoad(),
		   source,
		   new String[] {
			   "help", "For a data sheet that gives the load which the chip wants to see. That is the conjugate of its own impedance.",
			   "label", "Source is given as its wanted load"
		   });
		addAnnotation
		  (getRadio_TransmitPower(),
		   source,
		   new String[] {
			   "help", "The available power, in watts or dBm, for the stress on the parts and the level of the harmonics; 0 for none.",
			   "label", "Transmit power",
			   "unit", "WATT"
		   });
		addAnnotation
		  (getRadio_Harmonics(),
		   source,
		   new String[] {
			   "help", "What the radio itself makes, for limits in dBm: -25 dBc for all, or 2=-25 dBc, 3=-30 dBc.",
			   "label", "Harmonics"
		   });
		addAnnotation
		  (getAssembly_Pcb(),
		   source,
		   new String[] {
			   "help", "The cross-section of the board: a name such as 4-layer or 2-layer, or pairs such as height=0.2mm,er=4.4. Empty for no strays.",
			   "label", "PCB"
		   });
		addAnnotation
		  (getAssembly_Paths(),
		   source,
		   new String[] {
			   "name", "board",
			   "help", "The way from the antenna to the source: footprints such as pi, t or shunt,series, with tracks, cables and two-ports as in 8mm,pi,filter.s2p.",
			   "label", "Board"
		   });
		addAnnotation
		  (getAssembly_PortInductance(),
		   source,
		   new String[] {
			   "help", "That of a field solver\'s port, which a part\'s model holds too. It is taken off each site.",
			   "label", "Port inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getTargetBand_Low(),
		   source,
		   new String[] {
			   "help", "The lower edge of the band to cover.",
			   "label", "From",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTargetBand_High(),
		   source,
		   new String[] {
			   "help", "The upper edge of the band to cover.",
			   "label", "To",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTargetBand_VswrLimit(),
		   source,
		   new String[] {
			   "help", "0 for the design\'s limit.",
			   "label", "Own limit",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getTargetBand_Port(),
		   source,
		   new String[] {
			   "help", "The antenna\'s port that is driven in this band, or 0 for its one impedance.",
			   "label", "Feed port"
		   });
		addAnnotation
		  (getPortExtension_Delay(),
		   source,
		   new String[] {
			   "help", "What lies between the analyser and what it measured: a delay one way such as 480 ps, a cable such as 100 mm, 5m/RG-58 or 12m/450ohm, or the .s2p file of a fixture.",
			   "label", "Feed line delay",
			   "unit", "SECOND"
		   });
		addAnnotation
		  (getPortExtension_Loss(),
		   source,
		   new String[] {
			   "help", "One way; it grows with the root of the frequency.",
			   "label", "Feed line loss",
			   "unit", "DECIBEL"
		   });
		addAnnotation
		  (getPortExtension_LossFrequency(),
		   source,
		   new String[] {
			   "help", "Where the feed line has that loss. It grows with the root of the frequency.",
			   "label", "Loss at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getPortExtension_Impedance(),
		   source,
		   new String[] {
			   "help", "The feed line\'s characteristic impedance.",
			   "label", "Feed line impedance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getPortExtension_AtBoard(),
		   source,
		   new String[] {
			   "help", "The analyser is calibrated right where the board begins, so that no feed line is missing.",
			   "label", "Calibrated at the board"
		   });
		addAnnotation
		  (getPartRules_InductorQ(),
		   source,
		   new String[] {
			   "example", "50",
			   "help", "0 for no loss.",
			   "label", "Inductor Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getPartRules_CapacitorQ(),
		   source,
		   new String[] {
			   "example", "300",
			   "help", "0 for no loss.",
			   "label", "Capacitor Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getPartRules_InductorLossFrequency(),
		   source,
		   new String[] {
			   "example", "1 GHz",
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Inductor Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getPartRules_CapacitorLossFrequency(),
		   source,
		   new String[] {
			   "example", "1 GHz",
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Capacitor Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getPartRules_InductorEsr(),
		   source,
		   new String[] {
			   "help", "A series resistance that every inductor has, besides that of its Q.",
			   "example", "0.1 \u03a9",
			   "label", "Inductor ESR",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getPartRules_CapacitorEsr(),
		   source,
		   new String[] {
			   "help", "A series resistance that every capacitor has, besides that of its Q.",
			   "example", "0.2 \u03a9",
			   "label", "Capacitor ESR",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getPartRules_LeastInductance(),
		   source,
		   new String[] {
			   "help", "The smallest inductor that you can fit.",
			   "example", "1 nH",
			   "label", "Smallest L",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getPartRules_LeastCapacitance(),
		   source,
		   new String[] {
			   "help", "The smallest capacitor that the strays of the board do not swamp.",
			   "example", "0.5 pF",
			   "label", "Smallest C",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getPartRules_MostInductance(),
		   source,
		   new String[] {
			   "example", "470 nH",
			   "help", "0 for no limit.",
			   "label", "Largest L",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getPartRules_MostCapacitance(),
		   source,
		   new String[] {
			   "example", "1 nF",
			   "help", "0 for no limit.",
			   "label", "Largest C",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getPartRules_Catalog(),
		   source,
		   new String[] {
			   "help", "A folder of .s2p files, from the design\'s folder, or generic.",
			   "label", "Catalogue"
		   });
		addAnnotation
		  (getPartRules_Transformer(),
		   source,
		   new String[] {
			   "help", "Lets a strategy set the level of impedance with a transformer.",
			   "label", "Allow a transformer"
		   });
		addAnnotation
		  (getPartRules_Traps(),
		   source,
		   new String[] {
			   "help", "Lets the search use resonant pairs of L and C, as several bands and stop bands often need.",
			   "label", "Allow traps (search)"
		   });
		addAnnotation
		  (getPartRules_Lines(),
		   source,
		   new String[] {
			   "help", "Lets the search use lengths of line, and stubs.",
			   "label", "Allow lines and stubs (search)"
		   });
		addAnnotation
		  (getPartRules_Coupled(),
		   source,
		   new String[] {
			   "help", "A new network must have one pair of coupled coils, which counts as two parts.",
			   "label", "Use a pair of coupled coils"
		   });
		addAnnotation
		  (getPartRules_MostCoupling(),
		   source,
		   new String[] {
			   "example", "0.3",
			   "help", "Of a pair of coils. 0 for the usual 0.6, which one coil over the other reaches in air.",
			   "label", "Largest coupling",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getPartRules_KeepLocked(),
		   source,
		   new String[] {
			   "help", "The search builds around the parts that are locked.",
			   "label", "Keep the locked parts (search)"
		   });
		addAnnotation
		  (getPartRules_Balun(),
		   source,
		   new String[] {
			   "help", "The source has two pins, driven in opposite phase. Each network ends in a lattice balun, which counts as four parts.",
			   "label", "Differential source: end in a balun"
		   });
		addAnnotation
		  (getPartRules_DcBlock(),
		   source,
		   new String[] {
			   "help", "The source must see an open circuit at 0 Hz, as one that carries a bias needs.",
			   "label", "Block DC from the source"
		   });
		addAnnotation
		  (getPartRules_DcGround(),
		   source,
		   new String[] {
			   "help", "The antenna must have a path to ground at 0 Hz, to drain static charge.",
			   "label", "Give the antenna a DC path to ground"
		   });
		addAnnotation
		  (getToleranceStudy_Trials(),
		   source,
		   new String[] {
			   "help", "The number of built units.",
			   "label", "Trials"
		   });
		addAnnotation
		  (getToleranceStudy_Seed(),
		   source,
		   new String[] {
			   "help", "The same seed gives the same units.",
			   "label", "Seed"
		   });
		addAnnotation
		  (getToleranceStudy_Share(),
		   source,
		   new String[] {
			   "help", "The share of built units that must hold the band of an order.",
			   "label", "Units",
			   "unit", "PERCENT"
		   });
		addAnnotation
		  (getAntenna_Name(),
		   source,
		   new String[] {
			   "help", "What the charts and the report call it.",
			   "label", "Name"
		   });
		addAnnotation
		  (getSweepAntenna_RestoreSign(),
		   source,
		   new String[] {
			   "help", "For an analyser that gives only the size of the reactance. Its sign is then taken from how it changes with frequency.",
			   "label", "Restore the sign of X"
		   });
		addAnnotation
		  (getComputedAntenna_Low(),
		   source,
		   new String[] {
			   "help", "The lowest frequency that is computed.",
			   "label", "Sweep from",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getComputedAntenna_High(),
		   source,
		   new String[] {
			   "help", "The highest frequency that is computed.",
			   "label", "Sweep to",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getComputedAntenna_Points(),
		   source,
		   new String[] {
			   "help", "How many frequencies are computed.",
			   "label", "Points"
		   });
		addAnnotation
		  (getCircuitAntenna_Parallel(),
		   source,
		   new String[] {
			   "help", "A parallel resonance, as a slot or a patch has. Otherwise a series one, as a dipole has.",
			   "label", "Parallel"
		   });
		addAnnotation
		  (getCircuitAntenna_Resistance(),
		   source,
		   new String[] {
			   "help", "The resistance at resonance.",
			   "label", "Resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getCircuitAntenna_Inductance(),
		   source,
		   new String[] {
			   "help", "0 for none.",
			   "label", "Inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getCircuitAntenna_Capacitance(),
		   source,
		   new String[] {
			   "help", "0 for none.",
			   "label", "Capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getAntennaDimension_Value(),
		   source,
		   new String[] {
			   "help", "A dimension of the antenna. Changing it solves the antenna again.",
			   "label", "Value",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getAntennaDimension_Locked(),
		   source,
		   new String[] {
			   "help", "Searches leave this dimension as it is.",
			   "label", "Locked"
		   });
		addAnnotation
		  (getAntennaDimension_Least(),
		   source,
		   new String[] {
			   "help", "The smallest value that a search may give it. With both ends at 0 it has its usual range.",
			   "label", "Vary from",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getAntennaDimension_Most(),
		   source,
		   new String[] {
			   "help", "The largest value that a search may give it.",
			   "label", "Vary to",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getAntennaDimension_Tolerance(),
		   source,
		   new String[] {
			   "help", "How exactly it can be made, in per cent. The yield and the odds count it.",
			   "label", "Tolerance",
			   "unit", "PERCENT"
		   });
		addAnnotation
		  (getElement_Name(),
		   source,
		   new String[] {
			   "help", "Its designator in the schematic and the parts list.",
			   "label", "Name"
		   });
		addAnnotation
		  (getElement_Locked(),
		   source,
		   new String[] {
			   "help", "Optimisers keep the values of a locked part.",
			   "label", "Locked"
		   });
		addAnnotation
		  (getElement_Bypassed(),
		   source,
		   new String[] {
			   "help", "A bypassed part is a wire in series, and absent in shunt.",
			   "label", "Bypassed"
		   });
		addAnnotation
		  (getElement_Tolerance(),
		   source,
		   new String[] {
			   "help", "In per cent.",
			   "label", "Tolerance",
			   "unit", "PERCENT"
		   });
		addAnnotation
		  (getElement_PadCapacitance(),
		   source,
		   new String[] {
			   "help", "To ground, at each terminal that is not grounded.",
			   "label", "Pad capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getElement_VoltageRating(),
		   source,
		   new String[] {
			   "help", "Peak; 0 for none.",
			   "label", "Voltage rating",
			   "unit", "VOLT"
		   });
		addAnnotation
		  (getElement_CurrentRating(),
		   source,
		   new String[] {
			   "help", "Peak; 0 for none.",
			   "label", "Current rating",
			   "unit", "AMPERE"
		   });
		addAnnotation
		  (getElement_PowerRating(),
		   source,
		   new String[] {
			   "help", "0 for none.",
			   "label", "Power rating",
			   "unit", "WATT"
		   });
		addAnnotation
		  (getElement_Port(),
		   source,
		   new String[] {
			   "help", "With several feeds, the one whose ladder holds this part; 0 for the first.",
			   "label", "Feed port"
		   });
		addAnnotation
		  (getElement_ThrowNumber(),
		   source,
		   new String[] {
			   "help", "The switch\'s throw that holds this part, counted as the bands are; 0 for a part of the ladder.",
			   "label", "Throw"
		   });
		addAnnotation
		  (getElement_Footprint(),
		   source,
		   new String[] {
			   "help", "The footprint that holds this part, counted from 1 at the antenna; 0 for the first that takes it.",
			   "label", "Footprint"
		   });
		addAnnotation
		  (getElement_Notes(),
		   source,
		   new String[] {
			   "help", "Why this part is as it is. The schematic and the report show it.",
			   "label", "Notes"
		   });
		addAnnotation
		  (getBranch_Shunt(),
		   source,
		   new String[] {
			   "help", "From the signal path to ground. Otherwise it is in series.",
			   "label", "Shunt"
		   });
		addAnnotation
		  (getReactor_Q(),
		   source,
		   new String[] {
			   "help", "0 for no loss.",
			   "label", "Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getReactor_LossFrequency(),
		   source,
		   new String[] {
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getReactor_Esr(),
		   source,
		   new String[] {
			   "help", "A fixed series resistance, besides that of the Q.",
			   "label", "Series resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getReactor_SelfResonance(),
		   source,
		   new String[] {
			   "help", "0 for none.",
			   "label", "Self-resonance",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getReactor_SkinQ(),
		   source,
		   new String[] {
			   "help", "A loss whose Q grows with the root of the frequency, as a chip inductor\'s does; 0 for none.",
			   "label", "Q at 900 MHz",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getReactor_PartNumber(),
		   source,
		   new String[] {
			   "help", "The number to order it by. One of a known series brings its value, its tolerance and our model of it.",
			   "label", "Part number"
		   });
		addAnnotation
		  (getInductorElement_Inductance(),
		   source,
		   new String[] {
			   "help", "The value that it is sold as, such as 4n7.",
			   "label", "Inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getInductorElement_StrayCapacitance(),
		   source,
		   new String[] {
			   "help", "Across the inductor, in place of a self-resonance; 0 for none.",
			   "label", "Stray capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getInductorElement_Winding(),
		   source,
		   new String[] {
			   "help", "A former and a wire, as in 50mm/2mm, or a core such as T200-2. The coil then has its own Q and self-capacitance.",
			   "label", "Wound on"
		   });
		addAnnotation
		  (getCapacitorElement_Capacitance(),
		   source,
		   new String[] {
			   "help", "The value that it is sold as, such as 1p5.",
			   "label", "Capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getCapacitorElement_StrayInductance(),
		   source,
		   new String[] {
			   "help", "In series with the capacitor, in place of a self-resonance; 0 for none.",
			   "label", "Stray inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getResistorElement_Resistance(),
		   source,
		   new String[] {
			   "help", "A resistor widens the band at the cost of power.",
			   "label", "Resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getResistorElement_SeriesInductance(),
		   source,
		   new String[] {
			   "help", "With the capacitance it sets the self-resonance; 0 for none.",
			   "label", "Series inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getResistorElement_ParallelCapacitance(),
		   source,
		   new String[] {
			   "help", "Across the resistor and its inductance; 0 for none.",
			   "label", "Parallel capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getTrapElement_Inductance(),
		   source,
		   new String[] {
			   "help", "The trap\'s inductor.",
			   "label", "Inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getTrapElement_Capacitance(),
		   source,
		   new String[] {
			   "help", "The trap\'s capacitor.",
			   "label", "Capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getTrapElement_InductorQ(),
		   source,
		   new String[] {
			   "help", "0 for no loss.",
			   "label", "Inductor Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getTrapElement_InductorLossFrequency(),
		   source,
		   new String[] {
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Inductor Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTrapElement_InductorEsr(),
		   source,
		   new String[] {
			   "help", "A fixed series resistance of the trap\'s inductor.",
			   "label", "Inductor resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getTrapElement_CapacitorQ(),
		   source,
		   new String[] {
			   "help", "0 for no loss.",
			   "label", "Capacitor Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getTrapElement_CapacitorLossFrequency(),
		   source,
		   new String[] {
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Capacitor Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTrapElement_CapacitorEsr(),
		   source,
		   new String[] {
			   "help", "A fixed series resistance of the trap\'s capacitor.",
			   "label", "Capacitor resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getTrapElement_InductorSelfResonance(),
		   source,
		   new String[] {
			   "help", "The self-resonance; 0 for none.",
			   "label", "Inductor SRF",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTrapElement_CapacitorSelfResonance(),
		   source,
		   new String[] {
			   "help", "The self-resonance; 0 for none.",
			   "label", "Capacitor SRF",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTransformerElement_Ratio(),
		   source,
		   new String[] {
			   "help", "The turns on the source\'s side to those on the antenna\'s, such as 1:7. The impedance changes by the square.",
			   "label", "Turns ratio",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getTransformerElement_WindingInductance(),
		   source,
		   new String[] {
			   "help", "Of the winding on the source\'s side; 0 for an ideal transformer.",
			   "label", "Winding inductance",
			   "unit", "HENRY"
		   });
		addAnnotation
		  (getTransformerElement_Q(),
		   source,
		   new String[] {
			   "help", "Of that winding; 0 for no loss.",
			   "label", "Q",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getTransformerElement_LossFrequency(),
		   source,
		   new String[] {
			   "help", "If not 0, the loss is the fixed resistance that gives the Q at this frequency.",
			   "label", "Q holds at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getTransformerElement_Esr(),
		   source,
		   new String[] {
			   "help", "Of both windings, seen from the source\'s side.",
			   "label", "Series resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getTransformerElement_SelfResonance(),
		   source,
		   new String[] {
			   "help", "Of that winding; 0 for none.",
			   "label", "Self-resonance",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getDeviceElement_Turned(),
		   source,
		   new String[] {
			   "help", "Its two sides have changed places: what faces the source as a rule faces the antenna.",
			   "label", "Turned round"
		   });
		addAnnotation
		  (getDeviceSetting_Value(),
		   source,
		   new String[] {
			   "help", "A value of the part.",
			   "label", "Value",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getCableElement_Length(),
		   source,
		   new String[] {
			   "help", "The length to cut. It also takes degrees at the middle of the goal, such as 90deg.",
			   "label", "Length",
			   "unit", "METRE"
		   });
		addAnnotation
		  (getCableElement_Impedance(),
		   source,
		   new String[] {
			   "help", "The characteristic impedance.",
			   "label", "Impedance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getCableElement_VelocityFactor(),
		   source,
		   new String[] {
			   "help", "The speed of a wave on it over that of light: 0.66 for solid polyethylene.",
			   "label", "Velocity factor",
			   "unit", "NONE"
		   });
		addAnnotation
		  (getCableElement_Loss(),
		   source,
		   new String[] {
			   "help", "It grows with the root of the frequency.",
			   "label", "Loss",
			   "unit", "DECIBEL_PER_METRE"
		   });
		addAnnotation
		  (getCableElement_LossFrequency(),
		   source,
		   new String[] {
			   "help", "Where it has that loss. The loss grows with the root of the frequency.",
			   "label", "Loss at",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getCableElement_Medium(),
		   source,
		   new String[] {
			   "help", "What it is cut from, such as RG-58. That sets its impedance, velocity factor and loss, and keeps its length.",
			   "label", "Cable",
			   "name", "cable"
		   });
		addAnnotation
		  (getStubElement_Shorted(),
		   source,
		   new String[] {
			   "help", "The far end is shorted. Otherwise it is open.",
			   "label", "Shorted"
		   });
		addAnnotation
		  (getRejectedBand_Low(),
		   source,
		   new String[] {
			   "help", "The lower edge of what must not be radiated.",
			   "label", "Stop band from",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getRejectedBand_High(),
		   source,
		   new String[] {
			   "help", "The upper edge.",
			   "label", "Stop band to",
			   "unit", "HERTZ"
		   });
		addAnnotation
		  (getRejectedBand_Rejection(),
		   source,
		   new String[] {
			   "help", "How far the total efficiency must be down there.",
			   "label", "Rejection",
			   "unit", "DECIBEL"
		   });
		addAnnotation
		  (getRejectedBand_Level(),
		   source,
		   new String[] {
			   "help", "In place of a rejection: the most that may be radiated, such as -30 dBm.",
			   "label", "Level"
		   });
		addAnnotation
		  (getRejectedBand_Harmonic(),
		   source,
		   new String[] {
			   "help", "In place of the edges: 2 for twice each band, and so on; 0 for none.",
			   "label", "Harmonic"
		   });
		addAnnotation
		  (getSwitchElement_OnResistance(),
		   source,
		   new String[] {
			   "help", "Of the closed throw.",
			   "label", "On-resistance",
			   "unit", "OHM"
		   });
		addAnnotation
		  (getSwitchElement_OffCapacitance(),
		   source,
		   new String[] {
			   "help", "Of all the open throws together.",
			   "label", "Off-capacitance",
			   "unit", "FARAD"
		   });
		addAnnotation
		  (getSwitchElement_AperturePort(),
		   source,
		   new String[] {
			   "help", "The antenna\'s port that it takes to ground, or 0 if it is in the ladder.",
			   "label", "Aperture port"
		   });
		addAnnotation
		  (getLineItem_Length(),
		   source,
		   new String[] {
			   "help", "Of a track, between the centres of the pads.",
			   "label", "Length",
			   "unit", "METRE"
		   });
		addAnnotation
		  (getTrackItem_Width(),
		   source,
		   new String[] {
			   "help", "0 for the width of the PCB\'s own track.",
			   "label", "Width",
			   "unit", "METRE"
		   });
		addAnnotation
		  (getCableItem_Cable(),
		   source,
		   new String[] {
			   "help", "Its kind, such as RG-58, LMR-400 or window-450.",
			   "label", "Cable"
		   });
		addAnnotation
		  (getTypedAntenna_Circuit(),
		   source,
		   new String[] {
			   "help", "Such as (1.5ohm+1.2uH)||3pF, where + is in series, and || is in parallel and binds first",
			   "label", "Circuit"
		   });
	}

} //DesignPackageImpl
