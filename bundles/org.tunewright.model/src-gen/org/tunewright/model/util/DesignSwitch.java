/**
 */
package org.tunewright.model.util;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.util.Switch;

import org.tunewright.model.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Switch</b> for the model's inheritance hierarchy.
 * It supports the call {@link #doSwitch(EObject) doSwitch(object)}
 * to invoke the <code>caseXXX</code> method for each class of the model,
 * starting with the actual class of the object
 * and proceeding up the inheritance hierarchy
 * until a non-null result is returned,
 * which is the result of the switch.
 * <!-- end-user-doc -->
 * @see org.tunewright.model.DesignPackage
 * @generated
 */
public class DesignSwitch<T> extends Switch<T> {
	/**
	 * The cached model package
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static DesignPackage modelPackage;

	/**
	 * Creates an instance of the switch.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignSwitch() {
		if (modelPackage == null) {
			modelPackage = DesignPackage.eINSTANCE;
		}
	}

	/**
	 * Checks whether this is a switch for the given package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param ePackage the package in question.
	 * @return whether this is a switch for the given package.
	 * @generated
	 */
	@Override
	protected boolean isSwitchFor(EPackage ePackage) {
		return ePackage == modelPackage;
	}

	/**
	 * Calls <code>caseXXX</code> for each class of the model until one returns a non null result; it yields that result.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the first non-null result returned by a <code>caseXXX</code> call.
	 * @generated
	 */
	@Override
	protected T doSwitch(int classifierID, EObject theEObject) {
		switch (classifierID) {
			case DesignPackage.DESIGN: {
				Design design = (Design)theEObject;
				T result = caseDesign(design);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SPECIFICATION: {
				Specification specification = (Specification)theEObject;
				T result = caseSpecification(specification);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.EFFICIENCY_TARGET: {
				EfficiencyTarget efficiencyTarget = (EfficiencyTarget)theEObject;
				T result = caseEfficiencyTarget(efficiencyTarget);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.HARMONIC_LEVEL: {
				HarmonicLevel harmonicLevel = (HarmonicLevel)theEObject;
				T result = caseHarmonicLevel(harmonicLevel);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.NOISE_DATA: {
				NoiseData noiseData = (NoiseData)theEObject;
				T result = caseNoiseData(noiseData);
				if (result == null) result = caseSampled(noiseData);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.RADIO: {
				Radio radio = (Radio)theEObject;
				T result = caseRadio(radio);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ASSEMBLY: {
				Assembly assembly = (Assembly)theEObject;
				T result = caseAssembly(assembly);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TARGET_BAND: {
				TargetBand targetBand = (TargetBand)theEObject;
				T result = caseTargetBand(targetBand);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PORT_EXTENSION: {
				PortExtension portExtension = (PortExtension)theEObject;
				T result = casePortExtension(portExtension);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PART_RULES: {
				PartRules partRules = (PartRules)theEObject;
				T result = casePartRules(partRules);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TOLERANCE_STUDY: {
				ToleranceStudy toleranceStudy = (ToleranceStudy)theEObject;
				T result = caseToleranceStudy(toleranceStudy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ANTENNA: {
				Antenna antenna = (Antenna)theEObject;
				T result = caseAntenna(antenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SWEEP_ANTENNA: {
				SweepAntenna sweepAntenna = (SweepAntenna)theEObject;
				T result = caseSweepAntenna(sweepAntenna);
				if (result == null) result = caseAntenna(sweepAntenna);
				if (result == null) result = caseLinked(sweepAntenna);
				if (result == null) result = caseSampled(sweepAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.COMPUTED_ANTENNA: {
				ComputedAntenna computedAntenna = (ComputedAntenna)theEObject;
				T result = caseComputedAntenna(computedAntenna);
				if (result == null) result = caseAntenna(computedAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CIRCUIT_ANTENNA: {
				CircuitAntenna circuitAntenna = (CircuitAntenna)theEObject;
				T result = caseCircuitAntenna(circuitAntenna);
				if (result == null) result = caseComputedAntenna(circuitAntenna);
				if (result == null) result = caseAntenna(circuitAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SOLVED_ANTENNA: {
				SolvedAntenna solvedAntenna = (SolvedAntenna)theEObject;
				T result = caseSolvedAntenna(solvedAntenna);
				if (result == null) result = caseAntenna(solvedAntenna);
				if (result == null) result = caseSampled(solvedAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SHAPE_ANTENNA: {
				ShapeAntenna shapeAntenna = (ShapeAntenna)theEObject;
				T result = caseShapeAntenna(shapeAntenna);
				if (result == null) result = caseComputedAntenna(shapeAntenna);
				if (result == null) result = caseSolvedAntenna(shapeAntenna);
				if (result == null) result = caseAntenna(shapeAntenna);
				if (result == null) result = caseSampled(shapeAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DECK_ANTENNA: {
				DeckAntenna deckAntenna = (DeckAntenna)theEObject;
				T result = caseDeckAntenna(deckAntenna);
				if (result == null) result = caseComputedAntenna(deckAntenna);
				if (result == null) result = caseSolvedAntenna(deckAntenna);
				if (result == null) result = caseLinked(deckAntenna);
				if (result == null) result = caseAntenna(deckAntenna);
				if (result == null) result = caseSampled(deckAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FAMILY_ANTENNA: {
				FamilyAntenna familyAntenna = (FamilyAntenna)theEObject;
				T result = caseFamilyAntenna(familyAntenna);
				if (result == null) result = caseSolvedAntenna(familyAntenna);
				if (result == null) result = caseAntenna(familyAntenna);
				if (result == null) result = caseSampled(familyAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FAMILY_SOURCE: {
				FamilySource familySource = (FamilySource)theEObject;
				T result = caseFamilySource(familySource);
				if (result == null) result = caseLinked(familySource);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FAMILY_MEMBER: {
				FamilyMember familyMember = (FamilyMember)theEObject;
				T result = caseFamilyMember(familyMember);
				if (result == null) result = caseSampled(familyMember);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ANTENNA_DIMENSION: {
				AntennaDimension antennaDimension = (AntennaDimension)theEObject;
				T result = caseAntennaDimension(antennaDimension);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ELEMENT: {
				Element element = (Element)theEObject;
				T result = caseElement(element);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.BRANCH: {
				Branch branch = (Branch)theEObject;
				T result = caseBranch(branch);
				if (result == null) result = caseElement(branch);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.REACTOR: {
				Reactor reactor = (Reactor)theEObject;
				T result = caseReactor(reactor);
				if (result == null) result = caseBranch(reactor);
				if (result == null) result = caseElement(reactor);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.INDUCTOR_ELEMENT: {
				InductorElement inductorElement = (InductorElement)theEObject;
				T result = caseInductorElement(inductorElement);
				if (result == null) result = caseReactor(inductorElement);
				if (result == null) result = caseBranch(inductorElement);
				if (result == null) result = caseElement(inductorElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CAPACITOR_ELEMENT: {
				CapacitorElement capacitorElement = (CapacitorElement)theEObject;
				T result = caseCapacitorElement(capacitorElement);
				if (result == null) result = caseReactor(capacitorElement);
				if (result == null) result = caseBranch(capacitorElement);
				if (result == null) result = caseElement(capacitorElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.RESISTOR_ELEMENT: {
				ResistorElement resistorElement = (ResistorElement)theEObject;
				T result = caseResistorElement(resistorElement);
				if (result == null) result = caseBranch(resistorElement);
				if (result == null) result = caseElement(resistorElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TRAP_ELEMENT: {
				TrapElement trapElement = (TrapElement)theEObject;
				T result = caseTrapElement(trapElement);
				if (result == null) result = caseBranch(trapElement);
				if (result == null) result = caseElement(trapElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TRANSFORMER_ELEMENT: {
				TransformerElement transformerElement = (TransformerElement)theEObject;
				T result = caseTransformerElement(transformerElement);
				if (result == null) result = caseElement(transformerElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DEVICE_ELEMENT: {
				DeviceElement deviceElement = (DeviceElement)theEObject;
				T result = caseDeviceElement(deviceElement);
				if (result == null) result = caseElement(deviceElement);
				if (result == null) result = caseSampled(deviceElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DEVICE_SETTING: {
				DeviceSetting deviceSetting = (DeviceSetting)theEObject;
				T result = caseDeviceSetting(deviceSetting);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CABLE_ELEMENT: {
				CableElement cableElement = (CableElement)theEObject;
				T result = caseCableElement(cableElement);
				if (result == null) result = caseElement(cableElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINE_ELEMENT: {
				LineElement lineElement = (LineElement)theEObject;
				T result = caseLineElement(lineElement);
				if (result == null) result = caseCableElement(lineElement);
				if (result == null) result = caseElement(lineElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.STUB_ELEMENT: {
				StubElement stubElement = (StubElement)theEObject;
				T result = caseStubElement(stubElement);
				if (result == null) result = caseCableElement(stubElement);
				if (result == null) result = caseBranch(stubElement);
				if (result == null) result = caseElement(stubElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.VENDOR_DATA: {
				VendorData vendorData = (VendorData)theEObject;
				T result = caseVendorData(vendorData);
				if (result == null) result = caseSampled(vendorData);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.REJECTED_BAND: {
				RejectedBand rejectedBand = (RejectedBand)theEObject;
				T result = caseRejectedBand(rejectedBand);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.EFFICIENCY_DATA: {
				EfficiencyData efficiencyData = (EfficiencyData)theEObject;
				T result = caseEfficiencyData(efficiencyData);
				if (result == null) result = caseLinked(efficiencyData);
				if (result == null) result = caseSampled(efficiencyData);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SWITCH_ELEMENT: {
				SwitchElement switchElement = (SwitchElement)theEObject;
				T result = caseSwitchElement(switchElement);
				if (result == null) result = caseBranch(switchElement);
				if (result == null) result = caseElement(switchElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.BOARD_PATH: {
				BoardPath boardPath = (BoardPath)theEObject;
				T result = caseBoardPath(boardPath);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.BOARD_ITEM: {
				BoardItem boardItem = (BoardItem)theEObject;
				T result = caseBoardItem(boardItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FOOTPRINT_ITEM: {
				FootprintItem footprintItem = (FootprintItem)theEObject;
				T result = caseFootprintItem(footprintItem);
				if (result == null) result = caseBoardItem(footprintItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.RUN_ITEM: {
				RunItem runItem = (RunItem)theEObject;
				T result = caseRunItem(runItem);
				if (result == null) result = caseBoardItem(runItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINE_ITEM: {
				LineItem lineItem = (LineItem)theEObject;
				T result = caseLineItem(lineItem);
				if (result == null) result = caseBoardItem(lineItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TRACK_ITEM: {
				TrackItem trackItem = (TrackItem)theEObject;
				T result = caseTrackItem(trackItem);
				if (result == null) result = caseLineItem(trackItem);
				if (result == null) result = caseBoardItem(trackItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CABLE_ITEM: {
				CableItem cableItem = (CableItem)theEObject;
				T result = caseCableItem(cableItem);
				if (result == null) result = caseLineItem(cableItem);
				if (result == null) result = caseBoardItem(cableItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TWO_PORT_ITEM: {
				TwoPortItem twoPortItem = (TwoPortItem)theEObject;
				T result = caseTwoPortItem(twoPortItem);
				if (result == null) result = caseBoardItem(twoPortItem);
				if (result == null) result = caseLinked(twoPortItem);
				if (result == null) result = caseSampled(twoPortItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.BUILT_ANTENNA: {
				BuiltAntenna builtAntenna = (BuiltAntenna)theEObject;
				T result = caseBuiltAntenna(builtAntenna);
				if (result == null) result = caseAntenna(builtAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.BUILD: {
				Build build = (Build)theEObject;
				T result = caseBuild(build);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PORT_SITE: {
				PortSite portSite = (PortSite)theEObject;
				T result = casePortSite(portSite);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LAYOUT_FILE: {
				LayoutFile layoutFile = (LayoutFile)theEObject;
				T result = caseLayoutFile(layoutFile);
				if (result == null) result = caseLinked(layoutFile);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DRAWN_BIAS: {
				DrawnBias drawnBias = (DrawnBias)theEObject;
				T result = caseDrawnBias(drawnBias);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DRAWN_FOOTPRINT: {
				DrawnFootprint drawnFootprint = (DrawnFootprint)theEObject;
				T result = caseDrawnFootprint(drawnFootprint);
				if (result == null) result = caseBoardItem(drawnFootprint);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.UNUSED_ITEM: {
				UnusedItem unusedItem = (UnusedItem)theEObject;
				T result = caseUnusedItem(unusedItem);
				if (result == null) result = caseBoardItem(unusedItem);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TYPED_ANTENNA: {
				TypedAntenna typedAntenna = (TypedAntenna)theEObject;
				T result = caseTypedAntenna(typedAntenna);
				if (result == null) result = caseAntenna(typedAntenna);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DATA_COPY: {
				DataCopy dataCopy = (DataCopy)theEObject;
				T result = caseDataCopy(dataCopy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SAMPLED: {
				Sampled sampled = (Sampled)theEObject;
				T result = caseSampled(sampled);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINKED: {
				Linked linked = (Linked)theEObject;
				T result = caseLinked(linked);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CROSS_SECTION: {
				CrossSection crossSection = (CrossSection)theEObject;
				T result = caseCrossSection(crossSection);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.KIT_CHOICE: {
				KitChoice kitChoice = (KitChoice)theEObject;
				T result = caseKitChoice(kitChoice);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.STANDARD_KIT: {
				StandardKit standardKit = (StandardKit)theEObject;
				T result = caseStandardKit(standardKit);
				if (result == null) result = caseKitChoice(standardKit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.WOUND_KIT: {
				WoundKit woundKit = (WoundKit)theEObject;
				T result = caseWoundKit(woundKit);
				if (result == null) result = caseKitChoice(woundKit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PRINTED_KIT: {
				PrintedKit printedKit = (PrintedKit)theEObject;
				T result = casePrintedKit(printedKit);
				if (result == null) result = caseKitChoice(printedKit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CABLE_KIT: {
				CableKit cableKit = (CableKit)theEObject;
				T result = caseCableKit(cableKit);
				if (result == null) result = caseKitChoice(cableKit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINKED_KIT: {
				LinkedKit linkedKit = (LinkedKit)theEObject;
				T result = caseLinkedKit(linkedKit);
				if (result == null) result = caseKitChoice(linkedKit);
				if (result == null) result = caseLinked(linkedKit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CATALOG_CHOICE: {
				CatalogChoice catalogChoice = (CatalogChoice)theEObject;
				T result = caseCatalogChoice(catalogChoice);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.GENERIC_CATALOG: {
				GenericCatalog genericCatalog = (GenericCatalog)theEObject;
				T result = caseGenericCatalog(genericCatalog);
				if (result == null) result = caseCatalogChoice(genericCatalog);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINKED_CATALOG: {
				LinkedCatalog linkedCatalog = (LinkedCatalog)theEObject;
				T result = caseLinkedCatalog(linkedCatalog);
				if (result == null) result = caseCatalogChoice(linkedCatalog);
				if (result == null) result = caseLinked(linkedCatalog);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.VALUE_SET: {
				ValueSet valueSet = (ValueSet)theEObject;
				T result = caseValueSet(valueSet);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FORMER: {
				Former former = (Former)theEObject;
				T result = caseFormer(former);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.AIR_FORMER: {
				AirFormer airFormer = (AirFormer)theEObject;
				T result = caseAirFormer(airFormer);
				if (result == null) result = caseFormer(airFormer);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TOROID_CORE: {
				ToroidCore toroidCore = (ToroidCore)theEObject;
				T result = caseToroidCore(toroidCore);
				if (result == null) result = caseFormer(toroidCore);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CIRCUIT_NODE: {
				CircuitNode circuitNode = (CircuitNode)theEObject;
				T result = caseCircuitNode(circuitNode);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CIRCUIT_PART: {
				CircuitPart circuitPart = (CircuitPart)theEObject;
				T result = caseCircuitPart(circuitPart);
				if (result == null) result = caseCircuitNode(circuitPart);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.JUNCTION: {
				Junction junction = (Junction)theEObject;
				T result = caseJunction(junction);
				if (result == null) result = caseCircuitNode(junction);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PROVENANCE: {
				Provenance provenance = (Provenance)theEObject;
				T result = caseProvenance(provenance);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.STRATEGY_PARAMETER: {
				StrategyParameter strategyParameter = (StrategyParameter)theEObject;
				T result = caseStrategyParameter(strategyParameter);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PINNED_NETWORK: {
				PinnedNetwork pinnedNetwork = (PinnedNetwork)theEObject;
				T result = casePinnedNetwork(pinnedNetwork);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PINNED_PART: {
				PinnedPart pinnedPart = (PinnedPart)theEObject;
				T result = casePinnedPart(pinnedPart);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			default: return defaultCase(theEObject);
		}
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Design</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Design</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDesign(Design object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Specification</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Specification</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSpecification(Specification object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Efficiency Target</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Efficiency Target</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseEfficiencyTarget(EfficiencyTarget object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Harmonic Level</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Harmonic Level</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseHarmonicLevel(HarmonicLevel object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Noise Data</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Noise Data</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseNoiseData(NoiseData object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Radio</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Radio</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseRadio(Radio object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Assembly</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Assembly</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAssembly(Assembly object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Target Band</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Target Band</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTargetBand(TargetBand object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Port Extension</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Port Extension</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePortExtension(PortExtension object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Part Rules</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Part Rules</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePartRules(PartRules object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Tolerance Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Tolerance Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseToleranceStudy(ToleranceStudy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAntenna(Antenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Sweep Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Sweep Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSweepAntenna(SweepAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Computed Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Computed Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseComputedAntenna(ComputedAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Circuit Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Circuit Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCircuitAntenna(CircuitAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Solved Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Solved Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSolvedAntenna(SolvedAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Shape Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Shape Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseShapeAntenna(ShapeAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Deck Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Deck Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDeckAntenna(DeckAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Family Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Family Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFamilyAntenna(FamilyAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Family Source</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Family Source</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFamilySource(FamilySource object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Family Member</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Family Member</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFamilyMember(FamilyMember object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Antenna Dimension</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Antenna Dimension</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAntennaDimension(AntennaDimension object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseElement(Element object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Branch</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Branch</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseBranch(Branch object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Reactor</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Reactor</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseReactor(Reactor object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Inductor Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Inductor Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseInductorElement(InductorElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Capacitor Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Capacitor Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCapacitorElement(CapacitorElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Resistor Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Resistor Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseResistorElement(ResistorElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Trap Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Trap Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTrapElement(TrapElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Transformer Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Transformer Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTransformerElement(TransformerElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Device Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Device Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDeviceElement(DeviceElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Device Setting</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Device Setting</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDeviceSetting(DeviceSetting object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Cable Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Cable Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCableElement(CableElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Line Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Line Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLineElement(LineElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Stub Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Stub Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseStubElement(StubElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Vendor Data</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Vendor Data</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseVendorData(VendorData object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Rejected Band</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Rejected Band</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseRejectedBand(RejectedBand object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Efficiency Data</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Efficiency Data</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseEfficiencyData(EfficiencyData object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Switch Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Switch Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSwitchElement(SwitchElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Board Path</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Board Path</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseBoardPath(BoardPath object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Board Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Board Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseBoardItem(BoardItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Footprint Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Footprint Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFootprintItem(FootprintItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Run Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Run Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseRunItem(RunItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Line Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Line Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLineItem(LineItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Track Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Track Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTrackItem(TrackItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Cable Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Cable Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCableItem(CableItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Two Port Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Two Port Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTwoPortItem(TwoPortItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Built Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Built Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseBuiltAntenna(BuiltAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Build</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Build</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseBuild(Build object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Port Site</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Port Site</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePortSite(PortSite object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Layout File</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Layout File</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLayoutFile(LayoutFile object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Drawn Bias</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Drawn Bias</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDrawnBias(DrawnBias object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Drawn Footprint</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Drawn Footprint</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDrawnFootprint(DrawnFootprint object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Unused Item</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Unused Item</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseUnusedItem(UnusedItem object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Typed Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Typed Antenna</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTypedAntenna(TypedAntenna object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Data Copy</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Data Copy</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDataCopy(DataCopy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Sampled</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Sampled</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSampled(Sampled object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Linked</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Linked</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLinked(Linked object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Cross Section</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Cross Section</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCrossSection(CrossSection object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Kit Choice</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Kit Choice</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseKitChoice(KitChoice object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Standard Kit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Standard Kit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseStandardKit(StandardKit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Wound Kit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Wound Kit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseWoundKit(WoundKit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Printed Kit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Printed Kit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePrintedKit(PrintedKit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Cable Kit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Cable Kit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCableKit(CableKit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Linked Kit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Linked Kit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLinkedKit(LinkedKit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Catalog Choice</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Catalog Choice</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCatalogChoice(CatalogChoice object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Generic Catalog</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Generic Catalog</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseGenericCatalog(GenericCatalog object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Linked Catalog</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Linked Catalog</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLinkedCatalog(LinkedCatalog object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Value Set</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Value Set</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseValueSet(ValueSet object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Former</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Former</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFormer(Former object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Air Former</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Air Former</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAirFormer(AirFormer object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Toroid Core</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Toroid Core</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseToroidCore(ToroidCore object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Circuit Node</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Circuit Node</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCircuitNode(CircuitNode object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Circuit Part</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Circuit Part</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCircuitPart(CircuitPart object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Junction</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Junction</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseJunction(Junction object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Provenance</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Provenance</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseProvenance(Provenance object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Strategy Parameter</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Strategy Parameter</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseStrategyParameter(StrategyParameter object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Pinned Network</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Pinned Network</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePinnedNetwork(PinnedNetwork object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Pinned Part</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Pinned Part</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePinnedPart(PinnedPart object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>EObject</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch, but this is the last case anyway.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>EObject</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject)
	 * @generated
	 */
	@Override
	public T defaultCase(EObject object) {
		return null;
	}

} //DesignSwitch
