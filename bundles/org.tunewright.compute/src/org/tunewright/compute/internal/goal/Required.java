package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;

/** A two-port of which each feed's ladder must hold exactly one. A search grows its ladders around it, and never finds it idle. */
public interface Required {
    /** Whether a part is of its kind. */
    boolean isMetBy(Part part);

    /** Whether nothing may stand between it and the source. */
    boolean atSource();

    /** At least one such part with first values, for the impedance that it sees towards the antenna. */
    List<Part> starts(Complex seen, double sourceOhms, double hertz);

    /** Such a part with random values, each of a size that matters there. */
    Part drawn(Part part, Complex seen, double hertz, RandomGenerator random);

    /** What it is, with its article: "one pair of coupled coils". */
    String words();

    /** Whether a ladder holds one, and in its place. */
    default boolean isHeldBy(Ladder ladder) {
        List<Part> parts =
                ladder.parts().stream().filter(part -> part != Block.VACANT).toList();
        return parts.stream().filter(this::isMetBy).count() == 1 && (!atSource() || isMetBy(parts.getLast()));
    }
}
