package org.tunewright.compute.internal.optimise;

import java.util.Optional;
import org.tunewright.compute.internal.goal.FullScenario;

/**
 * An antenna with dimensions that may move. It has a variable for each, which is 0 as it stands, and in which a step
 * of 0.01 is about 1 %.
 */
public interface Adjustable {

    /** The least of each variable; 0 or less. */
    double[] least();

    /** The most of each; 0 or more. */
    double[] most();

    /** The whole question with the antenna at these variables; none if there is no such antenna. It may take long. */
    Optional<FullScenario> posedAt(double[] variables);
}
