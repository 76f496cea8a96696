package org.tunewright.antennas.internal;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.shape.AntennaShape;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.sweep.Sweep;

/** Wheeler's small electric antenna: a capacitor in series with a radiation resistance that grows with the square of the frequency. */
public final class SmallCapacitor implements AntennaShape {
    @Override
    public Sweep sweep(Arguments dimensions, double[] frequencies, IProgressMonitor monitor) {
        return Sweep.of(
                frequencies,
                hertz -> new Complex(
                        dimensions.quantity("resistance") * Math.pow(hertz / dimensions.quantity("frequency"), 2),
                        -1 / (2 * Math.PI * hertz * dimensions.quantity("capacitance"))));
    }
}
