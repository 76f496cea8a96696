package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.devices.CoupledCoils;

/**
 * The demand for one pair of coupled coils.
 *
 * @param type that of coupled coils
 * @param most the largest coupling
 */
public record CoupledPair(DeviceType type, double most) implements Required {
    /** A lower limit would leave a fit no room above the loosest coupling that a pair can have. */
    static final double LEAST_LIMIT = 0.01;

    /** A random coil's reactance lies within e to this power of the impedance that it faces. */
    private static final double SCATTER = 2.5;

    /** A random coupling is down to e to this power below the largest. With losses the tightest is mostly the best. */
    private static final double LOOSEST = 1.5;

    /** Whether a part is a pair of coupled coils. */
    public static boolean isOne(Part part) {
        return part.nominal() instanceof Device device && device.type().id().equals(CoupledCoils.ID);
    }

    /** The pair of so many henries and a coupling. */
    public Device of(double primary, double secondary, double coupling) {
        return withValues(type.usual(), primary, secondary, coupling);
    }

    @Override
    public boolean isMetBy(Part part) {
        return isOne(part);
    }

    @Override
    public boolean atSource() {
        return false;
    }

    /** An untuned link passes most when its reactance equals the impedance that it faces. */
    @Override
    public List<Part> starts(Complex seen, double sourceOhms, double hertz) {
        double omega = 2 * Math.PI * hertz;
        return List.of(of(sourceOhms / omega, levelOf(seen) / omega, most));
    }

    /** Half of the secondaries nearly resonate a load that is capacitive, as the narrowest optima do. */
    @Override
    public Part drawn(Part part, Complex seen, double hertz, RandomGenerator random) {
        double omega = 2 * Math.PI * hertz;
        double coupling = most * Math.min(1, Math.exp(random.nextDouble(-LOOSEST, LOOSEST)));
        double resonating = -seen.getImaginary() / (1 - random.nextDouble() * coupling * coupling);
        double secondary = resonating > 0 && Double.isFinite(resonating) && random.nextBoolean()
                ? resonating
                : levelOf(seen) * Math.exp(random.nextDouble(-SCATTER, SCATTER));
        // The source is not known here, and 50 ohms is well within the scatter of any usual one.
        double primary = 50 * Math.exp(random.nextDouble(-SCATTER, SCATTER));
        return withValues(Device.in(part).orElseThrow(), primary / omega, secondary / omega, coupling);
    }

    @Override
    public String words() {
        return "one pair of coupled coils";
    }

    private static double levelOf(Complex seen) {
        return seen.isNaN() ? 1 : Math.clamp(seen.abs(), 1, 1e4);
    }

    private Device withValues(Device pair, double primary, double secondary, double coupling) {
        return pair.with(CoupledCoils.PRIMARY, primary)
                .with(CoupledCoils.SECONDARY, secondary)
                .withValue(type.indexOf(CoupledCoils.COUPLING), coupling);
    }
}
