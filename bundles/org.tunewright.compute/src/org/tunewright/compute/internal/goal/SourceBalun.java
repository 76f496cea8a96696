package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.devices.LatticeBalun;

/**
 * The demand for a lattice balun at the source.
 *
 * @param type that of the lattice
 * @param level the size of the source's impedance, in ohms
 */
public record SourceBalun(DeviceType type, double level) implements Required {
    /** A random lattice's impedance lies within e to this power of the one that would match. */
    private static final double SCATTER = 1.5;

    /** And its coils and capacitors within e to this power of resonance. The best is often off it, to cancel a reactance. */
    private static final double DETUNING = 0.7;

    @Override
    public boolean isMetBy(Part part) {
        return part.nominal() instanceof Device device && device.isDifferential();
    }

    @Override
    public boolean atSource() {
        return true;
    }

    /** At resonance the lattice inverts an impedance, as a quarter-wave line of its reactance does. */
    @Override
    public List<Part> starts(Complex seen, double sourceOhms, double hertz) {
        return List.of(lattice(type.usual(), matching(seen), 1, hertz));
    }

    @Override
    public Part drawn(Part part, Complex seen, double hertz, RandomGenerator random) {
        Device device = Device.in(part).orElseThrow();
        double ohms = matching(seen) * Math.exp(random.nextDouble(-SCATTER, SCATTER));
        double detuning = Math.exp(random.nextDouble(-DETUNING, DETUNING) * random.nextDouble());
        return device.type().equals(type) ? lattice(device, ohms, detuning, hertz) : part;
    }

    @Override
    public String words() {
        return "a balun at the source";
    }

    private double matching(Complex seen) {
        return Math.sqrt(level * (seen.isNaN() ? level : Math.clamp(seen.abs(), 1, 1e4)));
    }

    private static Device lattice(Device device, double ohms, double detuning, double hertz) {
        double omega = 2 * Math.PI * hertz;
        return device.with(LatticeBalun.INDUCTANCE, detuning * ohms / omega)
                .with(LatticeBalun.CAPACITANCE, detuning / (ohms * omega));
    }
}
