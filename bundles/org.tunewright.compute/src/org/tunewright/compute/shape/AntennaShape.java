package org.tunewright.compute.shape;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.sweep.Sweep;

/** An antenna that is given by dimensions, contributed to {@code org.tunewright.compute.antennas}. Each call gets a new instance. */
public interface AntennaShape {
    /**
     * The impedance at the feed.
     *
     * @param frequencies in hertz, rising
     * @throws InputException if the dimensions are impossible, or outside the range in which the result holds
     * @throws OperationCanceledException if the monitor is cancelled
     */
    Sweep sweep(Arguments dimensions, double[] frequencies, IProgressMonitor monitor);

    /**
     * What the antenna looks like; none if it has no geometry. It must be quick.
     *
     * @throws InputException if the dimensions are impossible
     */
    default Optional<Outline> outline(Arguments dimensions) {
        return Optional.empty();
    }
}
