package org.tunewright.compute.goal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.goal.Allowance;

/** What a strategy may build with. Immutable; start from {@link #DEFAULT}. */
public abstract class AllowedParts {
    /** Ideal inductors and capacitors of any value from 0.05 ohm to 50 kilohm at mid-band, and nothing else. */
    public static final AllowedParts DEFAULT = new Allowance();

    /** Only Tunewright makes one. */
    protected AllowedParts() {}

    /** Whether one ideal transformer may be used. */
    public abstract boolean transformer();

    /** Whether traps may be used. */
    public abstract boolean traps();

    /** Whether lines and stubs may be used. */
    public abstract boolean lines();

    /** What a network must do at 0 Hz. */
    public abstract Set<DirectCurrent> directCurrent();

    /** The parts that a network must hold unchanged and in this order. A strategy uses these very objects. */
    public abstract List<Part> kept();

    /** The values that inductors and capacitors must have, if they are limited to some. */
    public abstract Optional<StandardValues> standardValues();

    /** The vendor parts that inductors and capacitors must be; empty if they may be any. */
    public abstract List<VendorPart> catalog();

    /** Whether the kit, if there is one, has a ladder's kinds of part. If not, no ladder that holds it will do. */
    public abstract boolean admitsFormOf(Ladder ladder);

    /** These rules with a transformer allowed or not. */
    public abstract AllowedParts withTransformer(boolean allowed);

    /** These rules with traps allowed or not. */
    public abstract AllowedParts withTraps(boolean allowed);

    /** These rules with lines and stubs allowed or not. */
    public abstract AllowedParts withLines(boolean allowed);

    /** These rules with lossy inductors and capacitors. */
    public abstract AllowedParts withLosses(Loss inductors, Loss capacitors);

    /** These rules with narrower values. */
    public abstract AllowedParts withLimits(ValueRange inductance, ValueRange capacitance);

    /** These rules with demands at 0 Hz. */
    public abstract AllowedParts withDirectCurrent(Set<DirectCurrent> demands);

    /** These rules with parts to keep. */
    public abstract AllowedParts withKept(List<Part> parts);

    /** These rules with standard values, or with any, in place of the stock that they had. */
    public abstract AllowedParts withStandardValues(Optional<StandardValues> values);

    /** These rules with vendor parts, whose data must cover the goal. They replace the stock; none allow any value. */
    public abstract AllowedParts withCatalog(List<VendorPart> parts);

    /** Whether inductors and capacitors are ideal. */
    public abstract boolean lossless();

    /** Whether values come from a stock: standard values, a catalogue or a kit. */
    public abstract boolean discrete();

    /** The henries or farads that an inductor or capacitor may have, for a goal with this centre. */
    public abstract ValueRange range(boolean inductor, double center);

    /** Whether this very object is one of the {@link #kept()}. */
    public abstract boolean isKept(Part part);

    /** The ladder with the losses of these rules on its ideal parts, but for the locked and the kept ones. */
    public abstract Ladder dress(Ladder ladder, Set<Integer> locked);

    /** Whether the ladder meets the demands at 0 Hz. */
    public abstract boolean suitsDirectCurrent(Ladder ladder);

    /** Whether every inductance and capacitance that is not kept lies in its {@link #range}. */
    public abstract boolean withinLimits(Ladder ladder, double center);

    /** Whether the values of the parts that are neither locked nor kept are within the limits and from the stock. */
    public abstract boolean permits(Ladder ladder, Set<Integer> locked, double center);
}
