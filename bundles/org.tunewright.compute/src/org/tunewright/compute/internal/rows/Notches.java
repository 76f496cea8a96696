package org.tunewright.compute.internal.rows;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.sweep.Band;

/** Finds where a part resonates. It may block a range there that is narrower than any grid. */
public final class Notches {
    private static final int STEPS = 32;

    private Notches() {}

    /** The frequencies inside a band. */
    public static DoubleStream of(Part part, Band band) {
        DoubleStream all = switch (part.body()) {
            case Part.Stub stub -> {
                double quarterWave = Math.PI / 2 / stub.cable().phase(1);
                yield DoubleStream.iterate(Math.ceil(band.low() / quarterWave), k -> k + 1)
                        .limit(2)
                        .map(k -> k * quarterWave);
            }
            case Switch thrown -> thrown.part().stream().flatMapToDouble(held -> of(held, band));
            case Part.Trap trap -> DoubleStream.of(trap.resonance());
            case Part.Real real -> DoubleStream.of(real.selfResonance());
            case RealReactor reactor -> DoubleStream.of(reactor.selfResonance());
            case Mounted mounted -> ofMounted(mounted, band);
            case RealTrap trap ->
                knownIn(trap, band).stream()
                        .flatMapToDouble(known -> rising(
                                hertz -> trap.inductor().impedance(hertz).getImaginary()
                                        + trap.capacitor().impedance(hertz).getImaginary(),
                                known));
            default -> DoubleStream.empty();
        };
        return all.filter(band::contains);
    }

    /** A vendor's data may end inside the band, when that reaches beyond the goal's. */
    private static Optional<Band> knownIn(Part part, Band band) {
        double low = band.low();
        double high = band.high();
        for (VendorPart half : part.components().stream()
                .flatMap(each -> each.vendorOf(0).stream())
                .toList()) {
            low = Math.max(low, half.data().low());
            high = Math.min(high, half.data().high());
        }
        return low < high ? Optional.of(new Band(low, high)) : Optional.empty();
    }

    /** A reactance rises through its zeros, and falls only across its poles. */
    private static DoubleStream rising(UnivariateFunction reactance, Band band) {
        IntToDoubleFunction hertz =
                step -> Math.min(band.high(), band.low() + (band.high() - band.low()) * step / STEPS);
        return IntStream.range(0, STEPS)
                .filter(step -> reactance.value(hertz.applyAsDouble(step)) < 0
                        && reactance.value(hertz.applyAsDouble(step + 1)) >= 0)
                .mapToDouble(step -> new BrentSolver(1e-14, 0, 0)
                        .solve(500, reactance, hertz.applyAsDouble(step), hertz.applyAsDouble(step + 1)));
    }

    /** A via moves a series resonance down. A shunt part's parallel resonance blocks nothing. */
    private static DoubleStream ofMounted(Mounted mounted, Band band) {
        return knownIn(mounted, band).stream()
                .flatMapToDouble(
                        known -> rising(hertz -> mounted.impedance(hertz).getImaginary(), known));
    }
}
