package org.tunewright.design.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.coils.Coil;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.coils.CoilPair;
import org.tunewright.compute.internal.coils.Solenoid;
import org.tunewright.compute.internal.coils.Tap;
import org.tunewright.compute.internal.devices.CoupledCoils;
import org.tunewright.compute.internal.devices.TappedCoil;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.stock.Windings;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** How to wind a coil. Coupled and tapped coils come on no reel, so for them this is said whatever the design's kit is. */
public final class WindingAdvice {
    /** A tapped coil's coupling may be off by this much before that is worth a word. */
    private static final double SAME_COUPLING = 0.02;

    private WindingAdvice() {}

    /** The words after "Wind T1 as", without the last full stop; none for what is not wound. With no former named, the stress chooses one that stays cool. */
    public static Optional<String> of(Design design, Element element, Optional<Stress> stress) {
        if (!(element instanceof DeviceElement)) {
            double peak = stress.map(Stress::amperes).orElse(0.0);
            return Windings.coilOf(design, element, peak)
                    .map(coil -> coil.instructions() + (peak > 0 ? "; " + Windings.heatOf(coil, peak) : ""));
        }
        double hertz = Goals.goalOf(design).center();
        IntToDoubleFunction amperes = currentsOf(stress);
        return Device.in(Elements.toPart(element)).flatMap(device -> switch (device.type()
                .id()) {
            case CoupledCoils.ID -> Optional.of(wordsForPair(device, hertz, element.getTolerance() / 100, amperes));
            case TappedCoil.ID -> wordsForTap(device, hertz, amperes.applyAsDouble(0));
            default -> Optional.empty();
        });
    }

    /** Whether each unlocked pair of coils can be wound in air for a design. With no former named it must stay cool too; a named one is rated for that. */
    public static boolean canWind(Design design, FullAssessment found) {
        List<Part> parts = found.network().valued();
        double watts = found.scenario().drive().watts();
        return IntStream.range(0, parts.size())
                .filter(i -> CoupledPair.isOne(parts.get(i))
                        && !found.scenario().sites().isLocked(parts.get(i)))
                .allMatch(i -> {
                    Device device = Device.in(parts.get(i)).orElseThrow();
                    IntToDoubleFunction amperes = currentsOf(
                            watts > 0 && formOf(device).isEmpty()
                                    ? Optional.of(Stress.of(found, watts).get(i))
                                    : Optional.empty());
                    return pairOf(device, Goals.goalOf(design).center(), amperes)
                            .filter(pair -> isCool(pair, amperes))
                            .isPresent();
                });
    }

    private static IntToDoubleFunction currentsOf(Optional<Stress> stress) {
        return coil -> stress.map(all -> all.pieces().get(coil).amperes()).orElse(0.0);
    }

    private static boolean isCool(CoilPair pair, IntToDoubleFunction amperes) {
        return pair.primary().bears(amperes.applyAsDouble(0))
                && pair.secondary().bears(amperes.applyAsDouble(1));
    }

    private static String wordsForPair(Device device, double hertz, double tolerance, IntToDoubleFunction amperes) {
        return pairOf(device, hertz, amperes)
                .map(pair -> pair.instructions(tolerance, device.isTurned())
                        + warmth("The primary", pair.primary(), amperes.applyAsDouble(0))
                        + warmth("The secondary", pair.secondary(), amperes.applyAsDouble(1)))
                .orElse("a transformer on a core, or choose other values: no two single layers in air give "
                        + Unit.HENRY.format(device.value(CoupledCoils.PRIMARY), 3) + " and "
                        + Unit.HENRY.format(device.value(CoupledCoils.SECONDARY), 3) + " with a coupling of "
                        + Unit.NONE.format(device.value(CoupledCoils.COUPLING), 3)
                        + formOf(device).map(form -> " on " + form).orElse(""));
    }

    private static String warmth(String name, Coil coil, double amperes) {
        return amperes > 0 ? ". " + name + " makes " + Windings.heatOf(coil, amperes) : "";
    }

    private static Optional<CoilPair> pairOf(Device device, double hertz, IntToDoubleFunction amperes) {
        double primary = device.value(CoupledCoils.PRIMARY);
        double secondary = device.value(CoupledCoils.SECONDARY);
        double coupling = device.value(CoupledCoils.COUPLING);
        Optional<CoilForm> form = formOf(device);
        if (form.isEmpty()) {
            return CoilPair.usual(
                    primary, secondary, coupling, hertz, qOf(device, hertz), pair -> isCool(pair, amperes));
        }
        return form.get() instanceof Solenoid air
                ? CoilPair.on(air, primary, secondary, coupling, hertz)
                : Optional.empty();
    }

    private static Optional<String> wordsForTap(Device device, double hertz, double amperes) {
        double henries = device.values().getFirst();
        return formOf(device)
                .filter(form -> henries >= form.range()[0] && henries <= form.range()[1])
                .map(form -> form.wind(henries, hertz))
                .or(() -> Solenoid.usual(henries, hertz, qOf(device, hertz), amperes))
                .map(coil -> tapped(coil, device.value("tap"), device.value("coupling")));
    }

    private static String tapped(Coil coil, double share, double coupling) {
        Tap tap = Tap.of(coil, share);
        String place =
                coil.instructions() + ", tapped " + Unit.NONE.format(tap.turns()) + " turns from the grounded end";
        if (tap.coupling().isEmpty()) {
            return place + ". The coupling of its sections is not computed, so measure it";
        }
        double real = tap.coupling().getAsDouble();
        return place + ". Its sections then have a coupling of " + Unit.NONE.format(real, 2)
                + (Math.abs(real - coupling) > SAME_COUPLING
                        ? ", but the figures take " + Unit.NONE.format(coupling, 2)
                                + ". Enter that of the winding, and tune the network again"
                        : "");
    }

    private static Optional<CoilForm> formOf(Device device) {
        return device.components().stream()
                .flatMap(coil -> Made.of(coil).stream())
                .filter(CoilForm.class::isInstance)
                .map(CoilForm.class::cast)
                .findFirst();
    }

    /** The Q that the figures take of the better coil; for ideal coils, that of the wound kit. */
    private static double qOf(Device device, double hertz) {
        List<Part> coils = device.components();
        return coils.stream()
                .filter(coil -> !coil.lossless())
                .map(coil -> coil.impedance(hertz))
                .mapToDouble(ohms -> Math.abs(ohms.getImaginary() / ohms.getReal()))
                .max()
                .orElse(Windings.usualQ());
    }
}
