package org.tunewright.design.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.design.antenna.Amplifiers;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Circuits;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.board.BoardRules;
import org.tunewright.design.goal.EfficiencyTargets;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.design.stock.Formers;
import org.tunewright.design.stock.Rules;
import org.tunewright.design.stock.ValueSets;
import org.tunewright.design.stock.Windings;
import org.tunewright.model.Antenna;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.Assembly;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Build;
import org.tunewright.model.CircuitNode;
import org.tunewright.model.CircuitPart;
import org.tunewright.model.CrossSection;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.EfficiencyData;
import org.tunewright.model.EfficiencyTarget;
import org.tunewright.model.Element;
import org.tunewright.model.HarmonicLevel;
import org.tunewright.model.InductorElement;
import org.tunewright.model.LineItem;
import org.tunewright.model.NoiseData;
import org.tunewright.model.PartRules;
import org.tunewright.model.PortExtension;
import org.tunewright.model.Radio;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.Sampled;
import org.tunewright.model.Specification;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TargetBand;
import org.tunewright.model.ToleranceStudy;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.ValueSet;
import org.tunewright.model.WoundKit;
import org.tunewright.model.io.SampleTable;

/**
 * Finds what is wrong with a design's own values: every fault, each on its object. A goal that does not suit the
 * antenna's data is none, since a design must open so that it can be mended.
 */
public final class DesignValidator extends EObjectValidator {
    /** No real part has a value beyond these, in any unit. */
    private static final double LEAST_VALUE = 1e-24;

    private static final double MOST_VALUE = 1e15;

    private final Design design;

    /** Whether only the objects that must be there are looked for. The other checks rely on those. */
    private final boolean structure;

    private DesignValidator(Design design, boolean structure) {
        this.design = design;
        this.structure = structure;
    }

    /** The faults of a design. The first datum of each is its object. */
    public static List<Diagnostic> faultsOf(Design design) {
        List<Diagnostic> missing = new DesignValidator(design, true).run();
        return missing.isEmpty() ? new DesignValidator(design, false).run() : missing;
    }

    /** The same in words. A fault of the goal shows in all that depends on it, and is said once. */
    public static List<String> messagesOf(Design design) {
        return faultsOf(design).stream().map(Diagnostic::getMessage).distinct().toList();
    }

    @Override
    public boolean validate(EClass type, EObject object, DiagnosticChain faults, Map<Object, Object> context) {
        boolean sound = true;
        for (Runnable check : structure ? List.<Runnable>of(() -> checkStructure(object)) : checksOf(object)) {
            try {
                check.run();
            } catch (InputException fault) {
                faults.add(new BasicDiagnostic(
                        Diagnostic.ERROR, DesignPackage.eNS_URI, 0, placeOf(object) + fault.getMessage(), new Object[] {
                            object
                        }));
                sound = false;
            }
        }
        return sound;
    }

    private List<Diagnostic> run() {
        EValidator.Registry validators = new EValidatorRegistryImpl();
        validators.put(DesignPackage.eINSTANCE, this);
        BasicDiagnostic faults = new BasicDiagnostic();
        new Diagnostician(validators).validate(design, faults);
        return faults.getChildren();
    }

    private static String placeOf(EObject object) {
        String own = switch (object) {
            case Element element -> element.getName() + ": ";
            case Build build
            when build.getSweep() != null -> "Build " + build.getSweep().getName() + ": ";
            default -> "";
        };
        return object.eContainer() == null ? own : placeOf(object.eContainer()) + own;
    }

    private static void checkStructure(EObject object) {
        for (EReference feature : object.eClass().getEAllContainments()) {
            if (feature.isRequired() && !object.eIsSet(feature)) {
                throw new InputException("Its " + object.eContainmentFeature().getName() + " lacks its "
                        + feature.getName() + ". Restore it from a copy.");
            }
        }
        if (object instanceof Sampled owner && owner.getSamples() != null) {
            int columns = switch (owner) {
                case EfficiencyData efficiency -> 2;
                case DeviceElement device -> DeviceElements.COLUMNS;
                case NoiseData noise -> Amplifiers.COLUMNS;
                case TwoPortItem twoPort -> Ports.columnsFor(Ports.isBalun(twoPort) ? 3 : 2);
                case DeckAntenna deck -> Math.clamp(deck.getSamples().columns(), 3, 4);
                default -> 3;
            };
            requireColumns(owner.getSamples(), columns);
        }
        if (object instanceof SweepAntenna antenna && antenna.getScattering() != null) {
            requireColumns(antenna.getScattering(), Ports.columnsFor(Ports.portsIn(antenna.getScattering())));
        }
        if (object instanceof EfficiencyData efficiency && efficiency.getSamples() == null) {
            throw new InputException("The copy of a radiation efficiency is missing. Restore it from a copy.");
        }
    }

    private static void requireColumns(SampleTable table, int columns) {
        if (table.columns() != columns) {
            throw new InputException("A copy of data has " + table.columns() + " numbers in a row, and needs " + columns
                    + ". Restore it from a copy.");
        }
    }

    /** Each throws an {@link InputException} for its fault, so that one does not hide the next. */
    private List<Runnable> checksOf(EObject object) {
        return switch (object) {
            case Design whole ->
                List.of(() -> whole.getMarkers()
                        .forEach(hertz -> InputException.requirePositive("frequency of a marker", hertz)));
            case Specification goal ->
                List.of(
                        () -> Goals.goalOf(design),
                        () -> InputException.requireNotNegative("isolation", goal.getIsolation()));
            case TargetBand band ->
                List.of(
                        () -> Goals.targetOf(band, design),
                        () -> InputException.requireNotNegative("port", band.getPort()));
            case RejectedBand stop -> List.of(() -> StopBands.check(stop));
            case EfficiencyTarget target -> List.of(() -> EfficiencyTargets.of(target));
            case HarmonicLevel level -> List.of(() -> StopBands.check(level));
            case Radio source -> checksOf(source);
            case Assembly board ->
                List.of(
                        () -> BoardRules.checkPaths(design),
                        () -> InputException.requireNotNegative("port inductance", board.getPortInductance()));
            case CrossSection section -> List.of(() -> Pcb.of(CrossSections.statedBy(section)));
            case LineItem line
            when line.eContainer() instanceof BoardPath ->
                List.of(() -> BoardRules.check(line, CrossSections.pcbOf(design)));
            case PortExtension line -> List.of(() -> Pigtails.lineOf(line));
            case ValueSet values -> List.of(() -> ValueSets.of(design));
            case WoundKit kit -> List.of(() -> Formers.formOf(kit.getFormer()));
            case PartRules rules -> List.of(() -> Rules.allowed(rules));
            case ToleranceStudy study -> checksOf(study);
            case CircuitNode circuit -> List.of(() -> check(circuit));
            case Antenna antenna -> List.of(() -> Antennas.check(antenna));
            case AntennaDimension dimension -> List.of(() -> Dimensions.check(dimension));
            case Build build -> List.of(() -> Antennas.toSweep(build.getSweep().getSamples()));
            case Element element -> checksOf(element);
            default -> List.of();
        };
    }

    private List<Runnable> checksOf(Radio source) {
        return List.of(
                () -> Amplifiers.check(design),
                () -> InputException.requirePositive("source resistance", source.getResistance()),
                () -> require(Double.isFinite(source.getReactance()), "The source's reactance must be a number."),
                () -> InputException.requireNotNegative("transmit power", source.getTransmitPower()));
    }

    private static List<Runnable> checksOf(ToleranceStudy study) {
        return List.of(
                () -> require(
                        study.getTrials() >= 1 && study.getTrials() <= Tolerances.MOST_TRIALS,
                        "The number of trials must be from 1 to " + Tolerances.MOST_TRIALS + ", not "
                                + study.getTrials() + "."),
                () -> require(
                        study.getShare() > 0 && study.getShare() <= 100,
                        "The share of units must be above 0 and at most 100 %."));
    }

    private List<Runnable> checksOf(Element element) {
        return List.of(
                () -> checkPlace(element),
                () -> checkValues(element),
                () -> require(
                        element.getTolerance() >= 0 && element.getTolerance() < 100,
                        "The tolerance must be from 0 to below 100 %."),
                () -> DoubleStream.of(element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating())
                        .forEach(rating -> InputException.requireNotNegative("rating", rating)));
    }

    private void checkPlace(Element element) {
        InputException.requireNotNegative("number of a throw", element.getThrowNumber());
        require(
                !(element instanceof SwitchElement)
                        || element.getPadCapacitance() == 0 && element.getThrowNumber() == 0,
                "A switch has no pads and is at no throw. Add the pads to its off-capacitance.");
        require(
                !(element instanceof DeviceElement) || element.getSite() == null && element.getThrowNumber() == 0,
                "A two-port belongs in a ladder, and not at a site or a throw.");
        require(
                element.getSite() == null || element.getThrowNumber() == 0 && !(element instanceof SwitchElement),
                "It is at a site and at a switch. Choose one.");
        require(
                element.getFootprint() == null
                        || element.getFootprint().eContainer() instanceof BoardPath
                                && EcoreUtil.isAncestor(design, element.getFootprint()),
                "Its footprint is on no board of the design.");
    }

    private void checkValues(Element element) {
        for (double value : Elements.toPart(element).values()) {
            if (value < LEAST_VALUE || value > MOST_VALUE) {
                throw new InputException(Unit.NONE.format(value) + " is no value of a real part. Check the unit.");
            }
        }
        // A build's coil has been wound, whatever the design's band is now.
        if (element instanceof InductorElement coil && coil.getWinding() != null && element.eContainer() == design) {
            Windings.coilOf(design, coil, 0);
        }
    }

    private static void check(CircuitNode circuit) {
        if (circuit instanceof CircuitPart part) {
            InputException.requirePositive(Circuits.quantityOf(part.getKind()), part.getValue());
        }
        require(
                circuit.eContainer() instanceof CircuitNode || Circuits.isResistive(circuit),
                "The circuit has no resistance, so it can neither take power nor give it.");
    }

    private static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new InputException(otherwise);
        }
    }
}
