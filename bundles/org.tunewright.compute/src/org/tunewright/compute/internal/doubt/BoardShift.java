package org.tunewright.compute.internal.doubt;

import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.parts.Make;

/** A board, or an etched line, with one of its quantities off. The sizes are our assumptions for a board that nobody has measured. */
public final class BoardShift {
    /** Pads, vias and links come from closed forms that know nothing of the copper around them. Nine in ten are within a factor of 1.8. */
    public static final double STRAY = 0.35;
    /** Of the effective permittivity: the laminate's own, its resin content and the solder mask. */
    public static final double PERMITTIVITY = 0.04;
    /** Of a track's impedance. Nineteen in twenty are within 8 %. */
    public static final double IMPEDANCE = 0.04;

    private final Doubt doubt;
    private final double deviations;

    /** For so many deviations of a quantity. One that is not the board's changes nothing. */
    public BoardShift(Doubt doubt, double deviations) {
        this.doubt = doubt;
        this.deviations = deviations;
    }

    /** The board as it would then be; an equal one if it has no such quantity. What a solver or a file has given stays. */
    public Layout of(Layout board) {
        return board.isOfPorts()
                ? board
                : new Layout(board.slots().stream().map(this::of).toList(), board.hasStrays())
                        .with(new Slot.Pins(
                                factor(Doubt.PAD, STRAY) * board.pins().pad(),
                                factor(Doubt.VIA, STRAY) * board.pins().via()));
    }

    /** The same for a part, of which only an etched line or stub changes. */
    public Part of(Part part) {
        if (!(Made.of(part).orElse(null) instanceof Make.Medium medium && medium.width() > 0)) {
            return part;
        }
        return switch (Made.physicsOf(part)) {
            case Part.Line line -> new Made(new Part.Line(of(line.cable())), medium);
            case Part.Stub stub -> new Made(new Part.Stub(stub.connection(), stub.shorted(), of(stub.cable())), medium);
            default -> part;
        };
    }

    private Slot of(Slot slot) {
        double pad = factor(Doubt.PAD, STRAY);
        return switch (slot) {
            case Slot.Footprint site ->
                new Slot.Footprint(
                        site.connection(),
                        pad * site.pad(),
                        site.henries() * factor(site.connection() == Connection.SHUNT ? Doubt.VIA : Doubt.LINK, STRAY),
                        site.offsets());
            case Slot.Run run ->
                new Slot.Run(
                        pad * run.pad(), factor(Doubt.VIA, STRAY) * run.via(), ofBlock(run.pitch()), run.offsets());
            case Slot.Fixed fixed -> new Slot.Fixed(ofBlock(fixed.block()));
            default -> slot;
        };
    }

    private Block ofBlock(Block block) {
        if (block.twoPort() instanceof LineSection track && !(track instanceof LineSection.Lead)) {
            return slowing() == 1 && ohms() == 1
                    ? block
                    : new Block(new LineSection.Etched(track, track.length() * slowing(), ohms()));
        }
        // A footprint that stays unused is a block of its pads and its link.
        return block.parts()
                .filter(strays -> !strays.parts().isEmpty())
                .map(strays -> Block.of(
                        block.twoPort().label(),
                        new Ladder(strays.parts().stream().map(this::ofStray).toList())))
                .orElse(block);
    }

    private Part ofStray(Part stray) {
        return switch (stray) {
            case Part.Capacitor pad -> pad.withValue(0, pad.farads() * factor(Doubt.PAD, STRAY));
            case Part.Inductor link -> link.withValue(0, link.henries() * factor(Doubt.LINK, STRAY));
            default -> stray;
        };
    }

    private Cable of(Cable cable) {
        return new Cable(
                cable.impedance() * ohms(),
                cable.length(),
                Math.min(1, cable.velocityFactor() / slowing()),
                cable.lossDbPerMetre(),
                cable.lossFrequency());
    }

    /** A wave's delay grows with the root of the permittivity, and the impedance falls by as much. */
    private double slowing() {
        return Math.sqrt(factor(Doubt.PERMITTIVITY, PERMITTIVITY));
    }

    private double ohms() {
        return factor(Doubt.IMPEDANCE, IMPEDANCE) / slowing();
    }

    private double factor(Doubt quantity, double spread) {
        return quantity.equals(doubt) ? Math.exp(spread * deviations) : 1;
    }
}
