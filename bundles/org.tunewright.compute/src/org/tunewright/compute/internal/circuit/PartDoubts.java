package org.tunewright.compute.internal.circuit;

import java.util.Optional;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.parts.Basis;
import org.tunewright.compute.internal.parts.Deviation;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.ModelDoubt;
import org.tunewright.compute.internal.parts.Series;

/** Tells which series a part of a network belongs to and how far that is doubted, and makes the part as it may really be. */
public final class PartDoubts {
    /** An offset that is drawn for a whole series leaves its smallest parts at least this share of their value. */
    private static final double LEAST_SHARE = 0.05;

    private PartDoubts() {}

    /**
     * The doubt of an inductor or a capacitor, wherever it is mounted or switched. A part without a series stands for an
     * unknown real one. Ideal parts, and those with a stated Q or self-resonance, are as they are defined and have none.
     */
    public static Optional<ModelDoubt> of(Part part) {
        boolean inductor = part.nominal() instanceof Part.Inductor;
        String kind = inductor ? "inductors" : "capacitors";
        return switch (part) {
            case Mounted mounted -> of(mounted.part());
            case Made made
            when made.make() instanceof Make.Winding -> Optional.of(Basis.TRIMMED.doubtOf("wound coils", true));
            case Made made -> of(made.part());
            case Switch thrown -> thrown.part().flatMap(PartDoubts::of);
            case Part.Real real
            when real.vendor().isPresent() -> Optional.of(Basis.OWN_FILE.doubtOf("measured " + kind, inductor));
            case RealReactor reactor
            when reactor.series().isPresent() -> reactor.series().map(Series::doubt);
            // Of the others, only wound coils and trimmed capacitors have a Q that is the same at every frequency.
            case RealReactor reactor
            when Double.isInfinite(reactor.skinQ()) && reactor.loss().isConstantQ() ->
                Optional.of(Basis.TRIMMED.doubtOf(inductor ? "wound coils" : "trimmed capacitors", inductor));
            case RealReactor reactor -> Optional.of(Basis.TYPICAL.doubtOf("generic chip " + kind, inductor));
            default -> Optional.empty();
        };
    }

    /** A part that lies so far from its model. It has no number. Of a maker's file only the value moves. */
    public static Part off(Part part, Deviation by) {
        return switch (part) {
            case Mounted mounted -> new Mounted(off(mounted.part(), by), mounted.pad(), mounted.via());
            case Made made -> off(made.part(), by);
            case Switch thrown
            when thrown.part().isPresent() -> thrown.closedOn(thrown.part().map(held -> off(held, by)));
            case Part.Real real when real.vendor().isPresent() -> real.withValue(0, valueOf(real, by));
            case RealReactor reactor -> {
                double more = Math.exp(by.loss());
                Loss own = reactor.loss();
                Loss loss = new Loss(own.q() / more, own.frequency(), own.esr() * more);
                yield new RealReactor(
                        reactor.nominal() instanceof Part.Inductor
                                ? new Part.Inductor(part.connection(), valueOf(part, by), loss)
                                : new Part.Capacitor(part.connection(), valueOf(part, by), loss),
                        reactor.skinQ() / more,
                        reactor.stray() * Math.exp(by.stray()),
                        reactor.padCapacitance(),
                        reactor.series());
            }
            default -> part;
        };
    }

    private static double valueOf(Part part, Deviation by) {
        double value = part.values().getFirst();
        return Math.max(LEAST_SHARE * value, value * (1 + by.scale()) + by.offset());
    }
}
