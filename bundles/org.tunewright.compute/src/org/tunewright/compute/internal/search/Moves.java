package org.tunewright.compute.internal.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.fit.Fitter;

/** The ways to change one ladder of a network: which parts may be put where, and with what first values. */
sealed interface Moves permits LadderMoves, SiteMoves {
    /** Those for a ladder, which counts from 0. */
    static Moves of(Fitter fitter, int ladder) {
        return fitter.scenario().layout(ladder).isOfPorts()
                ? new SiteMoves(fitter, ladder)
                : new LadderMoves(fitter.scenario(), ladder);
    }

    /** The ladders with no new part. */
    List<Ladder> roots();

    /** The number of parts that a search has put into a ladder. */
    int sizeOf(Ladder ladder);

    /** Whether it is of the usual parts, whose forms are few enough to grow them all. */
    boolean isPlain(Ladder ladder);

    /** The ways to put a ladder on the sites. */
    List<Ladder> placed(Ladder ladder);

    /** The ladders with one more part. */
    List<Ladder> withOne(Ladder ladder);

    /** The ladders with two more parts, of which neither would earn its place alone. */
    List<Ladder> withTwo(Ladder ladder);

    /** Ladders of the same size that growing does not reach. */
    List<Ladder> beside(Ladder ladder);

    /** A ladder of a stock's items with one more, which may trim a coarse value. */
    List<Ladder> withTrimmer(Ladder ladder);

    /** A network with random values in this ladder. */
    Network shaken(Network network, RandomGenerator random);

    /** The same with a better first value for a part that is new, given all that is around it. */
    default Network settled(Network start) {
        return start;
    }
}
