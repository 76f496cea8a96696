package org.tunewright.design.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.coils.Coil;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.coils.Solenoid;
import org.tunewright.compute.internal.coils.Toroid;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.design.goal.Goals;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.InductorElement;
import org.tunewright.model.KitName;
import org.tunewright.model.StandardKit;

/** Coils that are wound: the kit on a chosen former or core, and how to wind a design's own. */
public final class Windings {

    /** Steps of about 1 %, which is the tolerance of a coil that is trimmed. */
    private static final int STEPS_PER_DECADE = 240;

    private Windings() {}

    /** The wound kit with each coil's own Q and self-capacitance at a frequency. */
    static Kit open(String name, CoilForm form, double hertz) {
        double[] range = form.range();
        Kit plain = GenericKit.WOUND.kit();
        MathContext threeDigits = new MathContext(3);
        List<Kit.Item> coils = DoubleStream.iterate(
                        1.01 * range[0],
                        henries -> henries < 0.99 * range[1],
                        henries -> henries * Math.pow(10, 1.0 / STEPS_PER_DECADE))
                .map(henries -> new BigDecimal(henries, threeDigits).doubleValue())
                .distinct()
                .mapToObj(henries -> new Kit.Item(
                        partOf(form, henries, hertz),
                        henries,
                        GenericKit.WOUND.family(true).share()))
                .toList();
        if (coils.isEmpty()) {
            throw new InputException("No coil can be wound on " + form + ". Choose thinner wire.");
        }
        return new Kit(
                name,
                (RealReactor) Made.physicsOf(coils.get(coils.size() / 4).part()),
                GenericKit.WOUND.family(false).model(),
                Stream.concat(coils.stream(), plain.items(false).stream()).toList());
    }

    /** In air the loss is the skin's, so the Q rises with the root of the frequency. A core's Q is taken as constant. Two digits are all that is known of either. */
    public static Part partOf(CoilForm form, double henries, double hertz) {
        Coil coil = form.wind(henries, hertz);
        DoubleUnaryOperator rough = value -> new BigDecimal(value, new MathContext(2)).doubleValue();
        RealReactor physics = form instanceof Solenoid
                ? new RealReactor(
                        new Part.Inductor(Connection.SERIES, henries),
                        rough.applyAsDouble(coil.q() * Math.sqrt(RealReactor.SKIN_FREQUENCY / hertz)),
                        rough.applyAsDouble(coil.farads()),
                        0)
                : new RealReactor(
                        new Part.Inductor(Connection.SERIES, henries, Loss.ofQ(rough.applyAsDouble(coil.q()))),
                        Double.POSITIVE_INFINITY,
                        rough.applyAsDouble(coil.farads()),
                        0);
        return new Made(physics, form);
    }

    /** How to wind an element: on its own form or, in a design with the wound kit, on a usual former that gives that kit's Q and bears a peak current. */
    public static Optional<Coil> coilOf(Design design, Element element, double amperes) {
        if (!(element instanceof InductorElement coil)
                || coil.getVendorPart() != null
                || !coil.getPartNumber().isEmpty()) {
            return Optional.empty();
        }
        double hertz = Goals.goalOf(design).center();
        if (coil.getWinding() == null) {
            return design.getKit() instanceof StandardKit standard && standard.getKit() == KitName.WOUND
                    ? Solenoid.usual(coil.getInductance(), hertz, usualQ(), amperes)
                    : Optional.empty();
        }
        return Optional.of(Formers.formOf(coil.getWinding()).wind(coil.getInductance(), hertz));
    }

    /** The Q that the wound kit takes for every coil. */
    public static double usualQ() {
        return GenericKit.WOUND.family(true).model().loss().q();
    }

    /** What a peak current does to a coil, in words. */
    public static String heatOf(Coil coil, double amperes) {
        return (coil.form() instanceof Toroid core
                        ? Unit.NONE.format(1e3 * core.teslas(coil, amperes), 2) + " mT peak, and with the hysteresis "
                        : "")
                + Unit.WATT.format(coil.watts(amperes), 2) + " of heat that a steady carrier turns into about "
                + Unit.NONE.format(coil.kelvin(amperes), 2) + " K"
                + (coil.bears(amperes) ? "" : ", which is too hot");
    }
}
