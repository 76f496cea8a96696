package org.tunewright.design.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.stock.Losses;
import org.tunewright.design.text.PlainText;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DesignPackage.Literals;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;
import org.tunewright.model.TrapElement;
import org.tunewright.model.VendorData;

/**
 * Where an element keeps one inductor or capacitor: the element itself, or a half of a trap.
 *
 * @param inductor false for a capacitor
 * @param value the henries or farads
 * @param q 0 for no loss
 * @param lossFrequency where the Q holds
 * @param esr the fixed resistance
 * @param selfResonance 0 for none
 * @param vendor the vendor's data, which stand for all the others
 */
public record ReactorFeatures(
        boolean inductor,
        EAttribute value,
        EAttribute q,
        EAttribute lossFrequency,
        EAttribute esr,
        EAttribute selfResonance,
        EReference vendor) {
    private static final ReactorFeatures TRAP_INDUCTOR = new ReactorFeatures(
            true,
            Literals.TRAP_ELEMENT__INDUCTANCE,
            Literals.TRAP_ELEMENT__INDUCTOR_Q,
            Literals.TRAP_ELEMENT__INDUCTOR_LOSS_FREQUENCY,
            Literals.TRAP_ELEMENT__INDUCTOR_ESR,
            Literals.TRAP_ELEMENT__INDUCTOR_SELF_RESONANCE,
            Literals.TRAP_ELEMENT__INDUCTOR_PART);
    private static final ReactorFeatures TRAP_CAPACITOR = new ReactorFeatures(
            false,
            Literals.TRAP_ELEMENT__CAPACITANCE,
            Literals.TRAP_ELEMENT__CAPACITOR_Q,
            Literals.TRAP_ELEMENT__CAPACITOR_LOSS_FREQUENCY,
            Literals.TRAP_ELEMENT__CAPACITOR_ESR,
            Literals.TRAP_ELEMENT__CAPACITOR_SELF_RESONANCE,
            Literals.TRAP_ELEMENT__CAPACITOR_PART);

    /** Those of an object, in the order of {@link Part#components()}; none if it has no inductor or capacitor. */
    public static List<ReactorFeatures> allOf(EObject owner) {
        return switch (owner) {
            case InductorElement element -> List.of(whole(true, Literals.INDUCTOR_ELEMENT__INDUCTANCE));
            case CapacitorElement element -> List.of(whole(false, Literals.CAPACITOR_ELEMENT__CAPACITANCE));
            case TrapElement element -> List.of(TRAP_INDUCTOR, TRAP_CAPACITOR);
            default -> List.of();
        };
    }

    /** Whether an attribute is one of these. */
    public boolean holds(EStructuralFeature attribute) {
        return List.of(value, q, lossFrequency, esr, selfResonance).contains(attribute);
    }

    Part read(EObject owner, Connection connection, double padCapacitance) {
        ToDoubleFunction<EAttribute> number = attribute -> (Double) owner.eGet(attribute);
        double size = number.applyAsDouble(value);
        Loss loss =
                Losses.loss(number.applyAsDouble(q), number.applyAsDouble(lossFrequency), number.applyAsDouble(esr));
        Part nominal =
                inductor ? new Part.Inductor(connection, size, loss) : new Part.Capacitor(connection, size, loss);
        if (owner instanceof Reactor whole && (whole.getSkinQ() != 0 || number.applyAsDouble(stray()) != 0)) {
            if (whole.getSelfResonance() != 0 || whole.getVendorPart() != null) {
                throw new InputException(
                        "A self-resonance or a vendor's data stand for the stray and the rising Q. Set one or the other to 0.");
            }
            return new RealReactor(
                    nominal,
                    whole.getSkinQ() == 0 ? Double.POSITIVE_INFINITY : whole.getSkinQ(),
                    number.applyAsDouble(stray()),
                    padCapacitance,
                    seriesOf(whole));
        }
        return Part.Real.of(
                nominal,
                number.applyAsDouble(selfResonance),
                padCapacitance,
                Optional.ofNullable((VendorData) owner.eGet(vendor))
                        .map(data ->
                                new VendorPart(data.getName(), inductor, size, Antennas.toSweep(data.getSamples()))));
    }

    void write(EObject owner, Part part) {
        Loss loss =
                part.nominal() instanceof Part.Inductor coil ? coil.loss() : ((Part.Capacitor) part.nominal()).loss();
        owner.eSet(value, part.values().getFirst());
        owner.eSet(q, Losses.storedQ(loss));
        owner.eSet(lossFrequency, loss.frequency());
        owner.eSet(esr, loss.esr());
        owner.eSet(selfResonance, part instanceof Part.Real real ? real.selfResonance() : 0.0);
        owner.eSet(vendor, part.vendorOf(0).map(ReactorFeatures::dataOf).orElse(null));
        if (owner instanceof Reactor whole) {
            whole.setSkinQ(part instanceof RealReactor real && Double.isFinite(real.skinQ()) ? real.skinQ() : 0);
            whole.setSeries(
                    part instanceof RealReactor real
                            ? real.series().map(Series::label).orElse("")
                            : "");
            whole.eSet(stray(), part instanceof RealReactor real ? real.stray() : 0.0);
        }
    }

    private static Optional<Series> seriesOf(Reactor element) {
        return Optional.of(element.getSeries())
                .filter(label -> !label.isEmpty())
                .map(label -> Series.named(label)
                        .orElseThrow(() -> new InputException(
                                "\"" + label + "\" is no series that has a model. Type the part's number again.")));
    }

    /** The half of a trap has no such feature. */
    private EAttribute stray() {
        return inductor ? Literals.INDUCTOR_ELEMENT__STRAY_CAPACITANCE : Literals.CAPACITOR_ELEMENT__STRAY_INDUCTANCE;
    }

    private static ReactorFeatures whole(boolean inductor, EAttribute value) {
        return new ReactorFeatures(
                inductor,
                value,
                Literals.REACTOR__Q,
                Literals.REACTOR__LOSS_FREQUENCY,
                Literals.REACTOR__ESR,
                Literals.REACTOR__SELF_RESONANCE,
                Literals.REACTOR__VENDOR_PART);
    }

    private static VendorData dataOf(VendorPart part) {
        VendorData data = DesignFactory.eINSTANCE.createVendorData();
        data.setName(PlainText.of(part.name()));
        data.setSamples(Antennas.toTable(part.data()));
        return data;
    }
}
