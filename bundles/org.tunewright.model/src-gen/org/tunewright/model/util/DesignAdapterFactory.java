/**
 */
package org.tunewright.model.util;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;

import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;

import org.eclipse.emf.ecore.EObject;

import org.tunewright.model.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Adapter Factory</b> for the model.
 * It provides an adapter <code>createXXX</code> method for each class of the model.
 * <!-- end-user-doc -->
 * @see org.tunewright.model.DesignPackage
 * @generated
 */
public class DesignAdapterFactory extends AdapterFactoryImpl {
	/**
	 * The cached model package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static DesignPackage modelPackage;

	/**
	 * Creates an instance of the adapter factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignAdapterFactory() {
		if (modelPackage == null) {
			modelPackage = DesignPackage.eINSTANCE;
		}
	}

	/**
	 * Returns whether this factory is applicable for the type of the object.
	 * <!-- begin-user-doc -->
	 * This implementation returns <code>true</code> if the object is either the model's package or is an instance object of the model.
	 * <!-- end-user-doc -->
	 * @return whether this factory is applicable for the type of the object.
	 * @generated
	 */
	@Override
	public boolean isFactoryForType(Object object) {
		if (object == modelPackage) {
			return true;
		}
		if (object instanceof EObject) {
			return ((EObject)object).eClass().getEPackage() == modelPackage;
		}
		return false;
	}

	/**
	 * The switch that delegates to the <code>createXXX</code> methods.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignSwitch<Adapter> modelSwitch =
		new DesignSwitch<Adapter>() {
			@Override
			public Adapter caseDesign(Design object) {
				return createDesignAdapter();
			}
			@Override
			public Adapter caseSpecification(Specification object) {
				return createSpecificationAdapter();
			}
			@Override
			public Adapter caseEfficiencyTarget(EfficiencyTarget object) {
				return createEfficiencyTargetAdapter();
			}
			@Override
			public Adapter caseHarmonicLevel(HarmonicLevel object) {
				return createHarmonicLevelAdapter();
			}
			@Override
			public Adapter caseNoiseData(NoiseData object) {
				return createNoiseDataAdapter();
			}
			@Override
			public Adapter caseRadio(Radio object) {
				return createRadioAdapter();
			}
			@Override
			public Adapter caseAssembly(Assembly object) {
				return createAssemblyAdapter();
			}
			@Override
			public Adapter caseTargetBand(TargetBand object) {
				return createTargetBandAdapter();
			}
			@Override
			public Adapter casePortExtension(PortExtension object) {
				return createPortExtensionAdapter();
			}
			@Override
			public Adapter casePartRules(PartRules object) {
				return createPartRulesAdapter();
			}
			@Override
			public Adapter caseToleranceStudy(ToleranceStudy object) {
				return createToleranceStudyAdapter();
			}
			@Override
			public Adapter caseAntenna(Antenna object) {
				return createAntennaAdapter();
			}
			@Override
			public Adapter caseSweepAntenna(SweepAntenna object) {
				return createSweepAntennaAdapter();
			}
			@Override
			public Adapter caseComputedAntenna(ComputedAntenna object) {
				return createComputedAntennaAdapter();
			}
			@Override
			public Adapter caseCircuitAntenna(CircuitAntenna object) {
				return createCircuitAntennaAdapter();
			}
			@Override
			public Adapter caseSolvedAntenna(SolvedAntenna object) {
				return createSolvedAntennaAdapter();
			}
			@Override
			public Adapter caseShapeAntenna(ShapeAntenna object) {
				return createShapeAntennaAdapter();
			}
			@Override
			public Adapter caseDeckAntenna(DeckAntenna object) {
				return createDeckAntennaAdapter();
			}
			@Override
			public Adapter caseFamilyAntenna(FamilyAntenna object) {
				return createFamilyAntennaAdapter();
			}
			@Override
			public Adapter caseFamilySource(FamilySource object) {
				return createFamilySourceAdapter();
			}
			@Override
			public Adapter caseFamilyMember(FamilyMember object) {
				return createFamilyMemberAdapter();
			}
			@Override
			public Adapter caseAntennaDimension(AntennaDimension object) {
				return createAntennaDimensionAdapter();
			}
			@Override
			public Adapter caseElement(Element object) {
				return createElementAdapter();
			}
			@Override
			public Adapter caseBranch(Branch object) {
				return createBranchAdapter();
			}
			@Override
			public Adapter caseReactor(Reactor object) {
				return createReactorAdapter();
			}
			@Override
			public Adapter caseInductorElement(InductorElement object) {
				return createInductorElementAdapter();
			}
			@Override
			public Adapter caseCapacitorElement(CapacitorElement object) {
				return createCapacitorElementAdapter();
			}
			@Override
			public Adapter caseResistorElement(ResistorElement object) {
				return createResistorElementAdapter();
			}
			@Override
			public Adapter caseTrapElement(TrapElement object) {
				return createTrapElementAdapter();
			}
			@Override
			public Adapter caseTransformerElement(TransformerElement object) {
				return createTransformerElementAdapter();
			}
			@Override
			public Adapter caseDeviceElement(DeviceElement object) {
				return createDeviceElementAdapter();
			}
			@Override
			public Adapter caseDeviceSetting(DeviceSetting object) {
				return createDeviceSettingAdapter();
			}
			@Override
			public Adapter caseCableElement(CableElement object) {
				return createCableElementAdapter();
			}
			@Override
			public Adapter caseLineElement(LineElement object) {
				return createLineElementAdapter();
			}
			@Override
			public Adapter caseStubElement(StubElement object) {
				return createStubElementAdapter();
			}
			@Override
			public Adapter caseVendorData(VendorData object) {
				return createVendorDataAdapter();
			}
			@Override
			public Adapter caseRejectedBand(RejectedBand object) {
				return createRejectedBandAdapter();
			}
			@Override
			public Adapter caseEfficiencyData(EfficiencyData object) {
				return createEfficiencyDataAdapter();
			}
			@Override
			public Adapter caseSwitchElement(SwitchElement object) {
				return createSwitchElementAdapter();
			}
			@Override
			public Adapter caseBoardPath(BoardPath object) {
				return createBoardPathAdapter();
			}
			@Override
			public Adapter caseBoardItem(BoardItem object) {
				return createBoardItemAdapter();
			}
			@Override
			public Adapter caseFootprintItem(FootprintItem object) {
				return createFootprintItemAdapter();
			}
			@Override
			public Adapter caseRunItem(RunItem object) {
				return createRunItemAdapter();
			}
			@Override
			public Adapter caseLineItem(LineItem object) {
				return createLineItemAdapter();
			}
			@Override
			public Adapter caseTrackItem(TrackItem object) {
				return createTrackItemAdapter();
			}
			@Override
			public Adapter caseCableItem(CableItem object) {
				return createCableItemAdapter();
			}
			@Override
			public Adapter caseTwoPortItem(TwoPortItem object) {
				return createTwoPortItemAdapter();
			}
			@Override
			public Adapter caseBuiltAntenna(BuiltAntenna object) {
				return createBuiltAntennaAdapter();
			}
			@Override
			public Adapter caseBuild(Build object) {
				return createBuildAdapter();
			}
			@Override
			public Adapter casePortSite(PortSite object) {
				return createPortSiteAdapter();
			}
			@Override
			public Adapter caseLayoutFile(LayoutFile object) {
				return createLayoutFileAdapter();
			}
			@Override
			public Adapter caseDrawnBias(DrawnBias object) {
				return createDrawnBiasAdapter();
			}
			@Override
			public Adapter caseDrawnFootprint(DrawnFootprint object) {
				return createDrawnFootprintAdapter();
			}
			@Override
			public Adapter caseUnusedItem(UnusedItem object) {
				return createUnusedItemAdapter();
			}
			@Override
			public Adapter caseTypedAntenna(TypedAntenna object) {
				return createTypedAntennaAdapter();
			}
			@Override
			public Adapter caseDataCopy(DataCopy object) {
				return createDataCopyAdapter();
			}
			@Override
			public Adapter caseSampled(Sampled object) {
				return createSampledAdapter();
			}
			@Override
			public Adapter caseLinked(Linked object) {
				return createLinkedAdapter();
			}
			@Override
			public Adapter caseCrossSection(CrossSection object) {
				return createCrossSectionAdapter();
			}
			@Override
			public Adapter caseKitChoice(KitChoice object) {
				return createKitChoiceAdapter();
			}
			@Override
			public Adapter caseStandardKit(StandardKit object) {
				return createStandardKitAdapter();
			}
			@Override
			public Adapter caseWoundKit(WoundKit object) {
				return createWoundKitAdapter();
			}
			@Override
			public Adapter casePrintedKit(PrintedKit object) {
				return createPrintedKitAdapter();
			}
			@Override
			public Adapter caseCableKit(CableKit object) {
				return createCableKitAdapter();
			}
			@Override
			public Adapter caseLinkedKit(LinkedKit object) {
				return createLinkedKitAdapter();
			}
			@Override
			public Adapter caseCatalogChoice(CatalogChoice object) {
				return createCatalogChoiceAdapter();
			}
			@Override
			public Adapter caseGenericCatalog(GenericCatalog object) {
				return createGenericCatalogAdapter();
			}
			@Override
			public Adapter caseLinkedCatalog(LinkedCatalog object) {
				return createLinkedCatalogAdapter();
			}
			@Override
			public Adapter caseValueSet(ValueSet object) {
				return createValueSetAdapter();
			}
			@Override
			public Adapter caseFormer(Former object) {
				return createFormerAdapter();
			}
			@Override
			public Adapter caseAirFormer(AirFormer object) {
				return createAirFormerAdapter();
			}
			@Override
			public Adapter caseToroidCore(ToroidCore object) {
				return createToroidCoreAdapter();
			}
			@Override
			public Adapter caseCircuitNode(CircuitNode object) {
				return createCircuitNodeAdapter();
			}
			@Override
			public Adapter caseCircuitPart(CircuitPart object) {
				return createCircuitPartAdapter();
			}
			@Override
			public Adapter caseJunction(Junction object) {
				return createJunctionAdapter();
			}
			@Override
			public Adapter caseProvenance(Provenance object) {
				return createProvenanceAdapter();
			}
			@Override
			public Adapter caseStrategyParameter(StrategyParameter object) {
				return createStrategyParameterAdapter();
			}
			@Override
			public Adapter casePinnedNetwork(PinnedNetwork object) {
				return createPinnedNetworkAdapter();
			}
			@Override
			public Adapter casePinnedPart(PinnedPart object) {
				return createPinnedPartAdapter();
			}
			@Override
			public Adapter defaultCase(EObject object) {
				return createEObjectAdapter();
			}
		};

	/**
	 * Creates an adapter for the <code>target</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param target the object to adapt.
	 * @return the adapter for the <code>target</code>.
	 * @generated
	 */
	@Override
	public Adapter createAdapter(Notifier target) {
		return modelSwitch.doSwitch((EObject)target);
	}


	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Design
	 * @generated
	 */
	public Adapter createDesignAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Specification <em>Specification</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Specification
	 * @generated
	 */
	public Adapter createSpecificationAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.EfficiencyTarget <em>Efficiency Target</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.EfficiencyTarget
	 * @generated
	 */
	public Adapter createEfficiencyTargetAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.HarmonicLevel <em>Harmonic Level</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.HarmonicLevel
	 * @generated
	 */
	public Adapter createHarmonicLevelAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.NoiseData <em>Noise Data</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.NoiseData
	 * @generated
	 */
	public Adapter createNoiseDataAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Radio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Radio
	 * @generated
	 */
	public Adapter createRadioAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Assembly <em>Assembly</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Assembly
	 * @generated
	 */
	public Adapter createAssemblyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TargetBand <em>Target Band</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TargetBand
	 * @generated
	 */
	public Adapter createTargetBandAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PortExtension <em>Port Extension</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PortExtension
	 * @generated
	 */
	public Adapter createPortExtensionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PartRules <em>Part Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PartRules
	 * @generated
	 */
	public Adapter createPartRulesAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ToleranceStudy <em>Tolerance Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ToleranceStudy
	 * @generated
	 */
	public Adapter createToleranceStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Antenna <em>Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Antenna
	 * @generated
	 */
	public Adapter createAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.SweepAntenna <em>Sweep Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.SweepAntenna
	 * @generated
	 */
	public Adapter createSweepAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ComputedAntenna <em>Computed Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ComputedAntenna
	 * @generated
	 */
	public Adapter createComputedAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CircuitAntenna <em>Circuit Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CircuitAntenna
	 * @generated
	 */
	public Adapter createCircuitAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.SolvedAntenna <em>Solved Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.SolvedAntenna
	 * @generated
	 */
	public Adapter createSolvedAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ShapeAntenna <em>Shape Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ShapeAntenna
	 * @generated
	 */
	public Adapter createShapeAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DeckAntenna <em>Deck Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DeckAntenna
	 * @generated
	 */
	public Adapter createDeckAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.FamilyAntenna <em>Family Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.FamilyAntenna
	 * @generated
	 */
	public Adapter createFamilyAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.FamilySource <em>Family Source</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.FamilySource
	 * @generated
	 */
	public Adapter createFamilySourceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.FamilyMember <em>Family Member</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.FamilyMember
	 * @generated
	 */
	public Adapter createFamilyMemberAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.AntennaDimension <em>Antenna Dimension</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.AntennaDimension
	 * @generated
	 */
	public Adapter createAntennaDimensionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Element
	 * @generated
	 */
	public Adapter createElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Branch <em>Branch</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Branch
	 * @generated
	 */
	public Adapter createBranchAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Reactor <em>Reactor</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Reactor
	 * @generated
	 */
	public Adapter createReactorAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.InductorElement <em>Inductor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.InductorElement
	 * @generated
	 */
	public Adapter createInductorElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CapacitorElement <em>Capacitor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CapacitorElement
	 * @generated
	 */
	public Adapter createCapacitorElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ResistorElement <em>Resistor Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ResistorElement
	 * @generated
	 */
	public Adapter createResistorElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TrapElement <em>Trap Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TrapElement
	 * @generated
	 */
	public Adapter createTrapElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TransformerElement <em>Transformer Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TransformerElement
	 * @generated
	 */
	public Adapter createTransformerElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DeviceElement <em>Device Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DeviceElement
	 * @generated
	 */
	public Adapter createDeviceElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DeviceSetting <em>Device Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DeviceSetting
	 * @generated
	 */
	public Adapter createDeviceSettingAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CableElement <em>Cable Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CableElement
	 * @generated
	 */
	public Adapter createCableElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.LineElement <em>Line Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.LineElement
	 * @generated
	 */
	public Adapter createLineElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.StubElement <em>Stub Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.StubElement
	 * @generated
	 */
	public Adapter createStubElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.VendorData <em>Vendor Data</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.VendorData
	 * @generated
	 */
	public Adapter createVendorDataAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.RejectedBand <em>Rejected Band</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.RejectedBand
	 * @generated
	 */
	public Adapter createRejectedBandAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.EfficiencyData <em>Efficiency Data</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.EfficiencyData
	 * @generated
	 */
	public Adapter createEfficiencyDataAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.SwitchElement <em>Switch Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.SwitchElement
	 * @generated
	 */
	public Adapter createSwitchElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.BoardPath <em>Board Path</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.BoardPath
	 * @generated
	 */
	public Adapter createBoardPathAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.BoardItem <em>Board Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.BoardItem
	 * @generated
	 */
	public Adapter createBoardItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.FootprintItem <em>Footprint Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.FootprintItem
	 * @generated
	 */
	public Adapter createFootprintItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.RunItem <em>Run Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.RunItem
	 * @generated
	 */
	public Adapter createRunItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.LineItem <em>Line Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.LineItem
	 * @generated
	 */
	public Adapter createLineItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TrackItem <em>Track Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TrackItem
	 * @generated
	 */
	public Adapter createTrackItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CableItem <em>Cable Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CableItem
	 * @generated
	 */
	public Adapter createCableItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TwoPortItem <em>Two Port Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TwoPortItem
	 * @generated
	 */
	public Adapter createTwoPortItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.BuiltAntenna <em>Built Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.BuiltAntenna
	 * @generated
	 */
	public Adapter createBuiltAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Build <em>Build</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Build
	 * @generated
	 */
	public Adapter createBuildAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PortSite <em>Port Site</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PortSite
	 * @generated
	 */
	public Adapter createPortSiteAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.LayoutFile <em>Layout File</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.LayoutFile
	 * @generated
	 */
	public Adapter createLayoutFileAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DrawnBias <em>Drawn Bias</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DrawnBias
	 * @generated
	 */
	public Adapter createDrawnBiasAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DrawnFootprint <em>Drawn Footprint</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DrawnFootprint
	 * @generated
	 */
	public Adapter createDrawnFootprintAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.UnusedItem <em>Unused Item</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.UnusedItem
	 * @generated
	 */
	public Adapter createUnusedItemAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.TypedAntenna <em>Typed Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.TypedAntenna
	 * @generated
	 */
	public Adapter createTypedAntennaAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.DataCopy <em>Data Copy</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.DataCopy
	 * @generated
	 */
	public Adapter createDataCopyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Sampled <em>Sampled</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Sampled
	 * @generated
	 */
	public Adapter createSampledAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Linked <em>Linked</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Linked
	 * @generated
	 */
	public Adapter createLinkedAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CrossSection <em>Cross Section</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CrossSection
	 * @generated
	 */
	public Adapter createCrossSectionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.KitChoice <em>Kit Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.KitChoice
	 * @generated
	 */
	public Adapter createKitChoiceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.StandardKit <em>Standard Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.StandardKit
	 * @generated
	 */
	public Adapter createStandardKitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.WoundKit <em>Wound Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.WoundKit
	 * @generated
	 */
	public Adapter createWoundKitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PrintedKit <em>Printed Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PrintedKit
	 * @generated
	 */
	public Adapter createPrintedKitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CableKit <em>Cable Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CableKit
	 * @generated
	 */
	public Adapter createCableKitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.LinkedKit <em>Linked Kit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.LinkedKit
	 * @generated
	 */
	public Adapter createLinkedKitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CatalogChoice <em>Catalog Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CatalogChoice
	 * @generated
	 */
	public Adapter createCatalogChoiceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.GenericCatalog <em>Generic Catalog</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.GenericCatalog
	 * @generated
	 */
	public Adapter createGenericCatalogAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.LinkedCatalog <em>Linked Catalog</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.LinkedCatalog
	 * @generated
	 */
	public Adapter createLinkedCatalogAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ValueSet <em>Value Set</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ValueSet
	 * @generated
	 */
	public Adapter createValueSetAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Former <em>Former</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Former
	 * @generated
	 */
	public Adapter createFormerAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.AirFormer <em>Air Former</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.AirFormer
	 * @generated
	 */
	public Adapter createAirFormerAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.ToroidCore <em>Toroid Core</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.ToroidCore
	 * @generated
	 */
	public Adapter createToroidCoreAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CircuitNode <em>Circuit Node</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CircuitNode
	 * @generated
	 */
	public Adapter createCircuitNodeAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.CircuitPart <em>Circuit Part</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.CircuitPart
	 * @generated
	 */
	public Adapter createCircuitPartAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Junction <em>Junction</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Junction
	 * @generated
	 */
	public Adapter createJunctionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.Provenance <em>Provenance</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.Provenance
	 * @generated
	 */
	public Adapter createProvenanceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.StrategyParameter <em>Strategy Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.StrategyParameter
	 * @generated
	 */
	public Adapter createStrategyParameterAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PinnedNetwork <em>Pinned Network</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PinnedNetwork
	 * @generated
	 */
	public Adapter createPinnedNetworkAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.tunewright.model.PinnedPart <em>Pinned Part</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.tunewright.model.PinnedPart
	 * @generated
	 */
	public Adapter createPinnedPartAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for the default case.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @generated
	 */
	public Adapter createEObjectAdapter() {
		return null;
	}

} //DesignAdapterFactory
