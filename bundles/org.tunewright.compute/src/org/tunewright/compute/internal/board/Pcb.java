package org.tunewright.compute.internal.board;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Cable;

/** A board's cross-section and the strays of its footprints. It solves each width of track once, when that is first needed. Safe to use from several threads. */
public final class Pcb {

    private static final double USUAL_OHMS = 50;
    private static final double VACUUM = 8.8541878e-12;
    /** A via's radius, and the henries of the short track that leads to it. */
    private static final double VIA_RADIUS = 0.2e-3;

    private static final double VIA_LEAD = 0.235e-9;
    /** Where only the track is stated, the pads and the vias are those of the usual board. */
    private static final Substrate USUAL = new Substrate(0.2104e-3, 4.4, 0, 0, 0);

    private final Map<Key, Double> values;
    /** By width; 0 for the board's own. */
    private final Map<Double, Line> lines = new ConcurrentHashMap<>();

    private volatile double ownWidth;

    private Pcb(Map<Key, Double> values) {
        this.values = values;
    }

    /** The board that is stated. An {@link InputException} names what is wrong with it. */
    public static Pcb of(StatedPcb stated) {
        Map<Key, Double> values = new EnumMap<>(Key.class);
        stated.stack().ifPresent(stack -> values.putAll(stack.values));
        stated.values().forEach((key, value) -> values.put(key, key.require(value)));
        Pcb pcb = new Pcb(values);
        pcb.check();
        return pcb;
    }

    /** The width of its track in metres; NaN if that is stated electrically. */
    public double width() {
        if (ownWidth == 0) {
            ownWidth = isElectrical()
                    ? Double.NaN
                    : valueOf(Key.WIDTH, () -> substrate().widthFor(USUAL_OHMS));
        }
        return ownWidth;
    }

    /** The width of a track of another impedance, on a board that states none. */
    public double widthFor(double ohms) {
        refuseIf(
                isElectrical() || values.containsKey(Key.WIDTH),
                "The PCB states its track already, so no width is left to find. Leave out its width, or its impedance and eeff.");
        return substrate().widthFor(ohms);
    }

    /** Its track at a width; 0 for its own. */
    public Line line(double width) {
        return lines.computeIfAbsent(width, key -> {
            if (width == 0 && isElectrical()) {
                return new Stated(values.get(Key.IMPEDANCE), values.get(Key.EEFF));
            }
            return new PrintedLine(substrate(), width == 0 ? width() : width);
        });
    }

    /** Refuses a width, or with 0 its own, that the model does not cover up to a frequency. */
    public void requireModelled(double width, double hertz) {
        if (width == 0 && isElectrical() || width == 0 && hertz == 0 && !values.containsKey(Key.WIDTH)) {
            return;
        }
        refuseIf(
                !values.containsKey(Key.HEIGHT),
                "A track with a width of its own needs the PCB's height and er. Give them, or leave out the width.");
        Substrate board = substrate();
        double metres = width == 0 ? width() : width;
        String track = "A track of width " + Length.format(metres) + " is too ";
        refuseIf(
                metres > Substrate.WIDEST * board.height(),
                track + "wide for the model, which ends at " + Unit.NONE.format(Substrate.WIDEST)
                        + " times the height of " + Length.format(board.height())
                        + ". Check both, or give that copper as a two-port.");
        refuseIf(metres < Substrate.NARROWEST * board.height(), track + "narrow to be etched. Check its unit.");
        // Its fringes make it 0.4 heights wider. From half a wavelength across, it carries a second mode.
        double across = Cable.LIGHT_SPEED / (Math.sqrt(board.er()) * (2 * metres + 0.8 * board.height()));
        refuseIf(
                hertz > across,
                track + "wide for the model at " + Unit.HERTZ.format(hertz) + ": it resonates across from "
                        + Unit.HERTZ.format(across, 3) + ". Give it as a two-port.");
    }

    /** The farads that one pad adds: a plate over the ground, and two edges beside a pour. */
    public double pad(ChipSize size) {
        Substrate board = substrate();
        double plate = board.er() * size.padLength * size.padWidth / board.height();
        // Across a gap, an edge holds about as much as a square of the mean of air and substrate.
        double edges = board.gap() > 0
                ? size.padLength * (board.er() + 1) * Math.min(1, size.padWidth / (3 * board.gap()))
                : 0;
        return valueOf(Key.PAD, () -> VACUUM * (plate + edges));
    }

    /** The henries from a shunt part's far pad to ground. A stitched pour is as near as the plane of the usual board. */
    public double via() {
        double depth = substrate().gap() > 0 ? USUAL.height() : substrate().height();
        // Goldfarb and Pucel's post between two planes.
        double slant = Math.hypot(VIA_RADIUS, depth);
        return valueOf(
                Key.VIA,
                () -> VIA_LEAD + 2e-7 * (depth * Math.log((depth + slant) / VIA_RADIUS) + 1.5 * (VIA_RADIUS - slant)));
    }

    /** The metres that the fringe at an open end adds to a track of a width, after Hammerstad and Bekkadal. */
    public double openEnd(double width, double hertz) {
        double height = substrate().height();
        double eeff = line(width).eeff(hertz);
        double u = width / height;
        double overGround = 0.412 * height * (eeff + 0.3) * (u + 0.264) / ((eeff - 0.258) * (u + 0.8));
        // Between pours the field ends there, about a quarter of the whole slot's width away (Beilenhoff, 1993).
        return substrate().gap() > 0
                ? Math.min(overGround, (width + 2 * substrate().gap()) / 4)
                : overGround;
    }

    /** The metres between its track and the ground below. */
    public double height() {
        return substrate().height();
    }

    /** Whether it is known by its dimensions, so that a track can have any width. */
    public boolean hasSubstrate() {
        return values.containsKey(Key.HEIGHT);
    }

    /** The henries of a 0 ohm link, which are otherwise those of a capacitor of its size. */
    public double link(double ofCapacitor) {
        return valueOf(Key.LINK, () -> ofCapacitor);
    }

    /** The metres of track between neighbouring footprints. */
    public double pitch(ChipSize size) {
        return valueOf(Key.PITCH, size::pitch);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pcb pcb && values.equals(pcb.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    private void check() {
        refuseIf(
                values.containsKey(Key.IMPEDANCE) != values.containsKey(Key.EEFF),
                "A track that is stated electrically needs both its impedance and its eeff.");
        refuseIf(
                values.containsKey(Key.HEIGHT) != values.containsKey(Key.ER)
                        || !isElectrical() && !values.containsKey(Key.HEIGHT),
                "A PCB needs a name such as 4-layer, both its height and its er, or its track's impedance and eeff.");
        refuseIf(
                isElectrical() && values.containsKey(Key.WIDTH),
                "The PCB's track is given by its width and by its impedance. Leave out one of them.");
        for (Key key : List.of(Key.TAND, Key.COPPER, Key.GAP)) {
            refuseIf(
                    values.containsKey(key) && !values.containsKey(Key.HEIGHT),
                    "The PCB's " + key
                            + " does nothing to a track that is stated electrically. Leave it out, or give the height and er.");
        }
        requireModelled(0, 0);
    }

    private boolean isElectrical() {
        return values.containsKey(Key.IMPEDANCE);
    }

    private Substrate substrate() {
        return values.containsKey(Key.HEIGHT)
                ? new Substrate(
                        values.get(Key.HEIGHT),
                        values.get(Key.ER),
                        valueOf(Key.TAND, () -> 0.02),
                        valueOf(Key.COPPER, () -> 35e-6),
                        valueOf(Key.GAP, () -> 0))
                : USUAL;
    }

    private double valueOf(Key key, DoubleSupplier otherwise) {
        return values.containsKey(key) ? values.get(key) : otherwise.getAsDouble();
    }

    private static void refuseIf(boolean broken, String cause) {
        if (broken) {
            throw new InputException(cause);
        }
    }

    /** A lossless track. */
    private record Stated(double impedance, double eeff) implements Line {
        @Override
        public double eeff(double hertz) {
            return eeff;
        }

        @Override
        public double lossDbPerMetre(double hertz) {
            return 0;
        }
    }
}
