package org.tunewright.instruments.internal.host;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tunewright.compute.sweep.Sweep;

/** An instrument with no hardware, which must be told what is soldered before its antenna. */
public interface Simulation {
    /** Puts a board before the antenna, as what it makes of the antenna's sweep; with none the antenna is bare. */
    void solder(Optional<UnaryOperator<Sweep>> board);
}
