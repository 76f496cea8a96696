package org.tunewright.antennas.internal;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.shape.AntennaShape;
import org.tunewright.compute.strategy.Arguments;
import org.tunewright.compute.sweep.Sweep;

/** An ideal resonator, given by frequency, Q and resistance. It is a series one unless its declaration says {@code :parallel}. */
public final class Resonator implements AntennaShape, IExecutableExtension {
    private boolean parallel;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        parallel = "parallel".equals(data);
    }

    @Override
    public Sweep sweep(Arguments dimensions, double[] frequencies, IProgressMonitor monitor) {
        double resonance = dimensions.quantity("frequency");
        return Sweep.of(frequencies, hertz -> {
            Complex detuned = new Complex(1, dimensions.quantity("q") * (hertz / resonance - resonance / hertz));
            return (parallel ? detuned.reciprocal() : detuned).multiply(dimensions.quantity("resistance"));
        });
    }
}
