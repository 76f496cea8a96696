package org.tunewright.design.parts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.RealPart;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.design.stock.Losses;
import org.tunewright.model.Branch;
import org.tunewright.model.CableElement;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.LineElement;
import org.tunewright.model.Reactor;
import org.tunewright.model.ResistorElement;
import org.tunewright.model.StubElement;
import org.tunewright.model.SwitchElement;
import org.tunewright.model.TransformerElement;
import org.tunewright.model.TrapElement;

/** Translates between the elements of the model and the parts of the engine. */
public final class Elements {
    /** The tolerance in per cent of a part that has none of its own, unless the user says otherwise. */
    public static final double USUAL_TOLERANCE = 5;

    private Elements() {}

    /**
     * The part that an element stands for, whether or not it is bypassed.
     *
     * @throws InputException if a value is not valid
     */
    public static Part toPart(Element element) {
        Part physics = physicsOf(element);
        return Makes.of(element).<Part>map(make -> new Made(physics, make)).orElse(physics);
    }

    private static Part physicsOf(Element element) {
        Connection connection =
                element instanceof Branch branch && branch.isShunt() ? Connection.SHUNT : Connection.SERIES;
        double pads = element.getPadCapacitance();
        List<ReactorFeatures> reactors = ReactorFeatures.allOf(element);
        return switch (element) {
            case Reactor reactor -> reactors.getFirst().read(reactor, connection, pads);
            case TrapElement trap ->
                RealTrap.of(
                        reactors.getFirst().read(trap, connection, 0),
                        reactors.getLast().read(trap, connection, 0),
                        pads);
            case ResistorElement resistor -> resistorOf(resistor, connection);
            case TransformerElement transformer -> transformerOf(transformer);
            case DeviceElement device -> padded(DeviceElements.toDevice(device), device);
            case SwitchElement position ->
                Switch.open(connection, position.getOnResistance(), position.getOffCapacitance());
            case LineElement line -> padded(new Part.Line(cableOf(line)), line);
            case StubElement stub -> padded(new Part.Stub(connection, stub.isShorted(), cableOf(stub)), stub);
            default -> throw new IllegalArgumentException(element.eClass().getName());
        };
    }

    /** A new element without a name. */
    public static Element toElement(Part part) {
        Element element = blankFor(part);
        set(element, part);
        return element;
    }

    /** Makes an element a part of its kind. Its name, lock, tolerance and ratings stay. */
    public static void set(Element element, Part made) {
        Makes.set(element, Made.of(made));
        Part part = Made.physicsOf(made);
        element.setPadCapacitance(part.padCapacitance());
        if (element instanceof Branch branch) {
            branch.setShunt(part.connection() == Connection.SHUNT);
        }
        List<ReactorFeatures> reactors = ReactorFeatures.allOf(element);
        for (int i = 0; i < reactors.size(); i++) {
            reactors.get(i).write(element, part.components().get(i));
        }
        switch (part.nominal()) {
            case Part.Resistor resistor ->
                setResistor(
                        (ResistorElement) element,
                        part instanceof RealResistor real ? real : new RealResistor(resistor, 0, 0, 0));
            case Part.Transformer ideal ->
                setTransformer(
                        (TransformerElement) element,
                        part instanceof RealTransformer real
                                ? real
                                : new RealTransformer(ideal, Optional.empty(), 0, 0));
            case Switch thrown -> {
                ((SwitchElement) element).setOnResistance(thrown.onResistance());
                ((SwitchElement) element).setOffCapacitance(thrown.offCapacitance());
            }
            case Part.Line line -> setCable((CableElement) element, line.cable());
            case Part.Stub stub -> {
                setCable((CableElement) element, stub.cable());
                ((StubElement) element).setShorted(stub.shorted());
            }
            case Device device -> DeviceElements.set((DeviceElement) element, device);
            // Their features have been written above.
            case Part.Inductor inductor -> {}
            case Part.Capacitor capacitor -> {}
            case Part.Trap trap -> {}
            case RealPart real -> throw new IllegalStateException("A nominal part is never a real one.");
            case Block block -> throw new IllegalArgumentException("A block is no element.");
        }
    }

    /** Whether an element has an inductor or a capacitor that can be a vendor's part. */
    public static boolean takesVendorParts(EObject element) {
        return !ReactorFeatures.allOf(element).isEmpty();
    }

    /** Makes an inductor or a capacitor, or that half of a trap which is of the same kind, a vendor's part. */
    public static void setVendorPart(Element element, VendorPart vendor) {
        Makes.set(element, Optional.empty());
        ReactorFeatures.allOf(element).stream()
                .filter(reactor -> reactor.inductor() == vendor.inductor())
                .findAny()
                .orElseThrow(() ->
                        new InputException(vendor.name() + " is " + (vendor.inductor() ? "an inductor" : "a capacitor")
                                + ", and " + element.getName() + " is not. Choose another part."))
                .write(element, vendor.in(Connection.SERIES));
    }

    /** The first free name for an element of this kind, such as L2. */
    public static String freeName(Element element, Collection<? extends Element> others) {
        String prefix = switch (element) {
            case InductorElement inductor -> "L";
            case CapacitorElement capacitor -> "C";
            case ResistorElement resistor -> "R";
            case TrapElement trap -> "LC";
            case TransformerElement transformer -> "T";
            case LineElement line -> "TL";
            case SwitchElement position -> "S";
            case StubElement stub -> "ST";
            case DeviceElement device -> DeviceElements.typeOf(device).designator();
            // The model's classes cannot be sealed. A test makes a part and a name of each.
            default -> throw new IllegalArgumentException(element.eClass().getName());
        };
        Set<String> taken = others.stream()
                .filter(other -> other != element)
                .map(Element::getName)
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static Element blankFor(Part part) {
        DesignFactory factory = DesignFactory.eINSTANCE;
        return switch (part) {
            case Part.Inductor inductor -> factory.createInductorElement();
            case Part.Capacitor capacitor -> factory.createCapacitorElement();
            case Part.Resistor resistor -> factory.createResistorElement();
            case Part.Trap trap -> factory.createTrapElement();
            case Part.Transformer transformer -> factory.createTransformerElement();
            case Part.Line line -> factory.createLineElement();
            case Part.Stub stub -> factory.createStubElement();
            case Switch thrown -> factory.createSwitchElement();
            case Device device -> factory.createDeviceElement();
            case RealPart real -> blankFor(real.nominal());
            case Block block -> throw new IllegalArgumentException("A block is no element.");
        };
    }

    private static Part padded(Part nominal, Element element) {
        return Part.Real.of(nominal, 0, element.getPadCapacitance(), Optional.empty());
    }

    private static Part resistorOf(ResistorElement element, Connection connection) {
        Part.Resistor ideal = new Part.Resistor(connection, element.getResistance());
        return element.getSeriesInductance() == 0 && element.getParallelCapacitance() == 0
                ? padded(ideal, element)
                : new RealResistor(
                        ideal,
                        element.getSeriesInductance(),
                        element.getParallelCapacitance(),
                        element.getPadCapacitance());
    }

    private static void setResistor(ResistorElement element, RealResistor part) {
        element.setResistance(part.nominal().ohms());
        element.setSeriesInductance(part.henries());
        element.setParallelCapacitance(part.farads());
    }

    private static Part transformerOf(TransformerElement element) {
        Part.Transformer ideal = new Part.Transformer(element.getRatio());
        Loss core = Losses.loss(element.getQ(), element.getLossFrequency(), 0);
        if (element.getWindingInductance() == 0 && (element.getQ() != 0 || element.getSelfResonance() != 0)) {
            throw new InputException(
                    "The Q and the self-resonance are those of the winding, so they need its inductance.");
        }
        Optional<Part> winding = Optional.of(element.getWindingInductance())
                .filter(henries -> henries != 0)
                .map(henries -> Part.Real.of(
                        new Part.Inductor(Connection.SHUNT, henries, core),
                        element.getSelfResonance(),
                        0,
                        Optional.empty()));
        return winding.isEmpty() && element.getEsr() == 0
                ? padded(ideal, element)
                : new RealTransformer(ideal, winding, element.getEsr(), element.getPadCapacitance());
    }

    private static void setTransformer(TransformerElement element, RealTransformer part) {
        Optional<Part.Inductor> winding = part.winding().map(Part::nominal).map(Part.Inductor.class::cast);
        Loss core = winding.map(Part.Inductor::loss).orElse(Loss.NONE);
        element.setRatio(part.nominal().ratio());
        element.setWindingInductance(winding.map(Part.Inductor::henries).orElse(0.0));
        element.setQ(Losses.storedQ(core));
        element.setLossFrequency(core.frequency());
        element.setSelfResonance(part.winding().orElse(null) instanceof Part.Real real ? real.selfResonance() : 0);
        element.setEsr(part.resistance());
    }

    private static Cable cableOf(CableElement element) {
        return new Cable(
                element.getImpedance(),
                InputException.requirePositive("length", element.getLength()) + element.getExtension(),
                element.getVelocityFactor(),
                element.getLoss(),
                element.getLossFrequency());
    }

    private static void setCable(CableElement element, Cable cable) {
        // The element has the length to cut.
        element.setLength(cable.length() - element.getExtension());
        element.setImpedance(cable.impedance());
        element.setVelocityFactor(cable.velocityFactor());
        element.setLoss(cable.lossDbPerMetre());
        element.setLossFrequency(cable.lossFrequency());
    }

    /** The tolerance in per cent that an element counts with, unless the user says otherwise. */
    public static double toleranceOf(Element element) {
        return element.getTolerance() > 0 ? element.getTolerance() : USUAL_TOLERANCE;
    }
}
