/**
 */
package org.tunewright.model;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.tunewright.model.DesignPackage
 * @generated
 */
public interface DesignFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DesignFactory eINSTANCE = org.tunewright.model.impl.DesignFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Design</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Design</em>'.
	 * @generated
	 */
	Design createDesign();

	/**
	 * Returns a new object of class '<em>Specification</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Specification</em>'.
	 * @generated
	 */
	Specification createSpecification();

	/**
	 * Returns a new object of class '<em>Efficiency Target</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Efficiency Target</em>'.
	 * @generated
	 */
	EfficiencyTarget createEfficiencyTarget();

	/**
	 * Returns a new object of class '<em>Harmonic Level</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Harmonic Level</em>'.
	 * @generated
	 */
	HarmonicLevel createHarmonicLevel();

	/**
	 * Returns a new object of class '<em>Noise Data</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Noise Data</em>'.
	 * @generated
	 */
	NoiseData createNoiseData();

	/**
	 * Returns a new object of class '<em>Radio</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Radio</em>'.
	 * @generated
	 */
	Radio createRadio();

	/**
	 * Returns a new object of class '<em>Assembly</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Assembly</em>'.
	 * @generated
	 */
	Assembly createAssembly();

	/**
	 * Returns a new object of class '<em>Target Band</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Target Band</em>'.
	 * @generated
	 */
	TargetBand createTargetBand();

	/**
	 * Returns a new object of class '<em>Port Extension</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Port Extension</em>'.
	 * @generated
	 */
	PortExtension createPortExtension();

	/**
	 * Returns a new object of class '<em>Part Rules</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Part Rules</em>'.
	 * @generated
	 */
	PartRules createPartRules();

	/**
	 * Returns a new object of class '<em>Tolerance Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Tolerance Study</em>'.
	 * @generated
	 */
	ToleranceStudy createToleranceStudy();

	/**
	 * Returns a new object of class '<em>Sweep Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Sweep Antenna</em>'.
	 * @generated
	 */
	SweepAntenna createSweepAntenna();

	/**
	 * Returns a new object of class '<em>Circuit Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Circuit Antenna</em>'.
	 * @generated
	 */
	CircuitAntenna createCircuitAntenna();

	/**
	 * Returns a new object of class '<em>Shape Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Shape Antenna</em>'.
	 * @generated
	 */
	ShapeAntenna createShapeAntenna();

	/**
	 * Returns a new object of class '<em>Deck Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Deck Antenna</em>'.
	 * @generated
	 */
	DeckAntenna createDeckAntenna();

	/**
	 * Returns a new object of class '<em>Family Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Family Antenna</em>'.
	 * @generated
	 */
	FamilyAntenna createFamilyAntenna();

	/**
	 * Returns a new object of class '<em>Family Source</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Family Source</em>'.
	 * @generated
	 */
	FamilySource createFamilySource();

	/**
	 * Returns a new object of class '<em>Family Member</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Family Member</em>'.
	 * @generated
	 */
	FamilyMember createFamilyMember();

	/**
	 * Returns a new object of class '<em>Antenna Dimension</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Antenna Dimension</em>'.
	 * @generated
	 */
	AntennaDimension createAntennaDimension();

	/**
	 * Returns a new object of class '<em>Inductor Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Inductor Element</em>'.
	 * @generated
	 */
	InductorElement createInductorElement();

	/**
	 * Returns a new object of class '<em>Capacitor Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Capacitor Element</em>'.
	 * @generated
	 */
	CapacitorElement createCapacitorElement();

	/**
	 * Returns a new object of class '<em>Resistor Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Resistor Element</em>'.
	 * @generated
	 */
	ResistorElement createResistorElement();

	/**
	 * Returns a new object of class '<em>Trap Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Trap Element</em>'.
	 * @generated
	 */
	TrapElement createTrapElement();

	/**
	 * Returns a new object of class '<em>Transformer Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Transformer Element</em>'.
	 * @generated
	 */
	TransformerElement createTransformerElement();

	/**
	 * Returns a new object of class '<em>Device Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Device Element</em>'.
	 * @generated
	 */
	DeviceElement createDeviceElement();

	/**
	 * Returns a new object of class '<em>Device Setting</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Device Setting</em>'.
	 * @generated
	 */
	DeviceSetting createDeviceSetting();

	/**
	 * Returns a new object of class '<em>Line Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Line Element</em>'.
	 * @generated
	 */
	LineElement createLineElement();

	/**
	 * Returns a new object of class '<em>Stub Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Stub Element</em>'.
	 * @generated
	 */
	StubElement createStubElement();

	/**
	 * Returns a new object of class '<em>Vendor Data</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Vendor Data</em>'.
	 * @generated
	 */
	VendorData createVendorData();

	/**
	 * Returns a new object of class '<em>Rejected Band</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Rejected Band</em>'.
	 * @generated
	 */
	RejectedBand createRejectedBand();

	/**
	 * Returns a new object of class '<em>Efficiency Data</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Efficiency Data</em>'.
	 * @generated
	 */
	EfficiencyData createEfficiencyData();

	/**
	 * Returns a new object of class '<em>Switch Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Switch Element</em>'.
	 * @generated
	 */
	SwitchElement createSwitchElement();

	/**
	 * Returns a new object of class '<em>Board Path</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Board Path</em>'.
	 * @generated
	 */
	BoardPath createBoardPath();

	/**
	 * Returns a new object of class '<em>Footprint Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Footprint Item</em>'.
	 * @generated
	 */
	FootprintItem createFootprintItem();

	/**
	 * Returns a new object of class '<em>Run Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Run Item</em>'.
	 * @generated
	 */
	RunItem createRunItem();

	/**
	 * Returns a new object of class '<em>Track Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Track Item</em>'.
	 * @generated
	 */
	TrackItem createTrackItem();

	/**
	 * Returns a new object of class '<em>Cable Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Cable Item</em>'.
	 * @generated
	 */
	CableItem createCableItem();

	/**
	 * Returns a new object of class '<em>Two Port Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Two Port Item</em>'.
	 * @generated
	 */
	TwoPortItem createTwoPortItem();

	/**
	 * Returns a new object of class '<em>Built Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Built Antenna</em>'.
	 * @generated
	 */
	BuiltAntenna createBuiltAntenna();

	/**
	 * Returns a new object of class '<em>Build</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Build</em>'.
	 * @generated
	 */
	Build createBuild();

	/**
	 * Returns a new object of class '<em>Port Site</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Port Site</em>'.
	 * @generated
	 */
	PortSite createPortSite();

	/**
	 * Returns a new object of class '<em>Layout File</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Layout File</em>'.
	 * @generated
	 */
	LayoutFile createLayoutFile();

	/**
	 * Returns a new object of class '<em>Drawn Bias</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Drawn Bias</em>'.
	 * @generated
	 */
	DrawnBias createDrawnBias();

	/**
	 * Returns a new object of class '<em>Drawn Footprint</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Drawn Footprint</em>'.
	 * @generated
	 */
	DrawnFootprint createDrawnFootprint();

	/**
	 * Returns a new object of class '<em>Unused Item</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Unused Item</em>'.
	 * @generated
	 */
	UnusedItem createUnusedItem();

	/**
	 * Returns a new object of class '<em>Typed Antenna</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Typed Antenna</em>'.
	 * @generated
	 */
	TypedAntenna createTypedAntenna();

	/**
	 * Returns a new object of class '<em>Data Copy</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Data Copy</em>'.
	 * @generated
	 */
	DataCopy createDataCopy();

	/**
	 * Returns a new object of class '<em>Cross Section</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Cross Section</em>'.
	 * @generated
	 */
	CrossSection createCrossSection();

	/**
	 * Returns a new object of class '<em>Standard Kit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Standard Kit</em>'.
	 * @generated
	 */
	StandardKit createStandardKit();

	/**
	 * Returns a new object of class '<em>Wound Kit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Wound Kit</em>'.
	 * @generated
	 */
	WoundKit createWoundKit();

	/**
	 * Returns a new object of class '<em>Printed Kit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Printed Kit</em>'.
	 * @generated
	 */
	PrintedKit createPrintedKit();

	/**
	 * Returns a new object of class '<em>Cable Kit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Cable Kit</em>'.
	 * @generated
	 */
	CableKit createCableKit();

	/**
	 * Returns a new object of class '<em>Linked Kit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Linked Kit</em>'.
	 * @generated
	 */
	LinkedKit createLinkedKit();

	/**
	 * Returns a new object of class '<em>Generic Catalog</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Generic Catalog</em>'.
	 * @generated
	 */
	GenericCatalog createGenericCatalog();

	/**
	 * Returns a new object of class '<em>Linked Catalog</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Linked Catalog</em>'.
	 * @generated
	 */
	LinkedCatalog createLinkedCatalog();

	/**
	 * Returns a new object of class '<em>Value Set</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Value Set</em>'.
	 * @generated
	 */
	ValueSet createValueSet();

	/**
	 * Returns a new object of class '<em>Air Former</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Air Former</em>'.
	 * @generated
	 */
	AirFormer createAirFormer();

	/**
	 * Returns a new object of class '<em>Toroid Core</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Toroid Core</em>'.
	 * @generated
	 */
	ToroidCore createToroidCore();

	/**
	 * Returns a new object of class '<em>Circuit Part</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Circuit Part</em>'.
	 * @generated
	 */
	CircuitPart createCircuitPart();

	/**
	 * Returns a new object of class '<em>Junction</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Junction</em>'.
	 * @generated
	 */
	Junction createJunction();

	/**
	 * Returns a new object of class '<em>Provenance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Provenance</em>'.
	 * @generated
	 */
	Provenance createProvenance();

	/**
	 * Returns a new object of class '<em>Strategy Parameter</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Strategy Parameter</em>'.
	 * @generated
	 */
	StrategyParameter createStrategyParameter();

	/**
	 * Returns a new object of class '<em>Pinned Network</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Pinned Network</em>'.
	 * @generated
	 */
	PinnedNetwork createPinnedNetwork();

	/**
	 * Returns a new object of class '<em>Pinned Part</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Pinned Part</em>'.
	 * @generated
	 */
	PinnedPart createPinnedPart();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	DesignPackage getDesignPackage();

} //DesignFactory
