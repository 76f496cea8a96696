package org.tunewright.design;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.model.Branch;
import org.tunewright.model.CableElement;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.LineElement;
import org.tunewright.model.Reactor;
import org.tunewright.model.ResistorElement;
import org.tunewright.model.StubElement;
import org.tunewright.model.TransformerElement;
import org.tunewright.model.TrapElement;
import org.tunewright.model.VendorData;

/** Translates between the elements of the model and the parts of the engine. */
public final class Elements {
    private Elements() {}

    /**
     * The part that an element stands for, whether or not it is bypassed.
     *
     * @throws InputException if a value is not valid
     */
    public static Part toPart(Element element) {
        Part nominal = nominalOf(element);
        double selfResonance = element instanceof Reactor reactor ? reactor.getSelfResonance() : 0;
        Optional<VendorPart> vendor = element instanceof Reactor reactor && reactor.getVendorPart() != null
                ? Optional.of(new VendorPart(
                        reactor.getVendorPart().getName(),
                        element instanceof InductorElement,
                        nominal.values().getFirst(),
                        Antennas.toSweep(reactor.getVendorPart().getSamples())))
                : Optional.empty();
        return selfResonance == 0 && element.getPadCapacitance() == 0 && vendor.isEmpty()
                ? nominal
                : new Part.Real(nominal, selfResonance, element.getPadCapacitance(), vendor);
    }

    /** A new element without a name. */
    public static Element toElement(Part part) {
        DesignFactory factory = DesignFactory.eINSTANCE;
        Element element = switch (part) {
            case Part.Inductor inductor -> withLoss(factory.createInductorElement(), inductor.loss());
            case Part.Capacitor capacitor -> withLoss(factory.createCapacitorElement(), capacitor.loss());
            case Part.Resistor resistor -> factory.createResistorElement();
            case Part.Trap trap -> withLosses(factory.createTrapElement(), trap.inductorLoss(), trap.capacitorLoss());
            case Part.Transformer transformer -> factory.createTransformerElement();
            case Part.Line line -> withCable(factory.createLineElement(), line.cable());
            case Part.Stub stub -> {
                StubElement created = withCable(factory.createStubElement(), stub.cable());
                created.setShorted(stub.shorted());
                yield created;
            }
            case Part.Real real -> {
                Element created = toElement(real.nominal());
                created.setPadCapacitance(real.padCapacitance());
                if (created instanceof Reactor reactor) {
                    reactor.setSelfResonance(real.selfResonance());
                }
                yield created;
            }
        };
        if (element instanceof Branch branch) {
            branch.setShunt(part.connection() == Connection.SHUNT);
        }
        setValues(element, part);
        return element;
    }

    /** Gives an element the values, the losses and any vendor data of a part of its kind. */
    public static void setValues(Element element, Part part) {
        List<Field> fields = Field.valuesOf(element);
        for (int i = 0; i < fields.size(); i++) {
            element.eSet(fields.get(i).attribute(), part.values().get(i));
        }
        switch (part.nominal()) {
            case Part.Inductor inductor -> withLoss((Reactor) element, inductor.loss());
            case Part.Capacitor capacitor -> withLoss((Reactor) element, capacitor.loss());
            case Part.Trap trap -> withLosses((TrapElement) element, trap.inductorLoss(), trap.capacitorLoss());
            default -> {}
        }
        if (part instanceof Part.Real real && real.vendor().isPresent()) {
            VendorData data = DesignFactory.eINSTANCE.createVendorData();
            data.setName(real.vendor().get().name());
            data.setSamples(Antennas.toTable(real.vendor().get().data()));
            ((Reactor) element).setVendorPart(data);
            ((Reactor) element).setSelfResonance(0);
        }
    }

    /** Makes an inductor or capacitor a vendor's part. */
    public static void setVendorPart(Reactor element, VendorPart vendor) {
        if (vendor.inductor() != element instanceof InductorElement) {
            throw new InputException(vendor.name() + " is " + (vendor.inductor() ? "an inductor" : "a capacitor")
                    + ", and " + element.getName() + " is not. Choose another part.");
        }
        setValues(element, vendor.in(Connection.SERIES));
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
            default -> "ST";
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

    private static Part nominalOf(Element element) {
        Connection connection =
                element instanceof Branch branch && branch.isShunt() ? Connection.SHUNT : Connection.SERIES;
        return switch (element) {
            case InductorElement part ->
                new Part.Inductor(
                        connection, part.getInductance(), loss(part.getQ(), part.getLossFrequency(), part.getEsr()));
            case CapacitorElement part ->
                new Part.Capacitor(
                        connection, part.getCapacitance(), loss(part.getQ(), part.getLossFrequency(), part.getEsr()));
            case ResistorElement part -> new Part.Resistor(connection, part.getResistance());
            case TrapElement part ->
                new Part.Trap(
                        connection,
                        part.getInductance(),
                        part.getCapacitance(),
                        loss(part.getInductorQ(), part.getInductorLossFrequency(), part.getInductorEsr()),
                        loss(part.getCapacitorQ(), part.getCapacitorLossFrequency(), part.getCapacitorEsr()));
            case TransformerElement part -> new Part.Transformer(part.getRatio());
            case LineElement part -> new Part.Line(cableOf(part));
            case StubElement part -> new Part.Stub(connection, part.isShorted(), cableOf(part));
            default -> throw new IllegalArgumentException(element.eClass().getName());
        };
    }

    private static Loss loss(double q, double frequency, double esr) {
        return new Loss(q == 0 ? Double.POSITIVE_INFINITY : q, frequency, esr);
    }

    private static double storedQ(Loss loss) {
        return Double.isFinite(loss.q()) ? loss.q() : 0;
    }

    private static Cable cableOf(CableElement element) {
        return new Cable(
                element.getImpedance(),
                element.getLength(),
                element.getVelocityFactor(),
                element.getLoss(),
                element.getLossFrequency());
    }

    private static Reactor withLoss(Reactor element, Loss loss) {
        element.setQ(storedQ(loss));
        element.setLossFrequency(loss.frequency());
        element.setEsr(loss.esr());
        return element;
    }

    private static TrapElement withLosses(TrapElement element, Loss inductor, Loss capacitor) {
        element.setInductorQ(storedQ(inductor));
        element.setInductorLossFrequency(inductor.frequency());
        element.setInductorEsr(inductor.esr());
        element.setCapacitorQ(storedQ(capacitor));
        element.setCapacitorLossFrequency(capacitor.frequency());
        element.setCapacitorEsr(capacitor.esr());
        return element;
    }

    private static <T extends CableElement> T withCable(T element, Cable cable) {
        element.setImpedance(cable.impedance());
        element.setVelocityFactor(cable.velocityFactor());
        element.setLoss(cable.lossDbPerMetre());
        element.setLossFrequency(cable.lossFrequency());
        return element;
    }
}
