package org.tunewright.compute.internal.stage;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.sweep.Sweep;

/**
 * A cheap model of an antenna near its present dimensions, for a descent to move them with the network's values.
 *
 * <p>Near a series resonance the resistance scales with a dimension, and the reactance shifts. So the model is linear
 * in the logarithm of the real part, and in the imaginary part: it can never take less than no power. Near a parallel
 * resonance the same holds for the admittance. A dimension moves a resonance much as the frequency does, so the model
 * takes the plane in which the antenna runs straighter across its bands.
 */
public final class LoadModel {

    /** Whether it is a model of the admittance. */
    final boolean parallel;

    private final FullScenario here;
    private final List<Probe> probes;

    /** From the antenna as it is, and a probe for each dimension. */
    public LoadModel(FullScenario here, List<Probe> probes) {
        this.here = here;
        this.probes = List.copyOf(probes);
        parallel = bend(Complex::reciprocal) < bend(UnaryOperator.identity());
    }

    /** The number of its variables, which are 0 for the antenna as it is. */
    public int size() {
        return probes.size();
    }

    /** In each row the real and the imaginary part, and then for each dimension the slopes of its two quantities. */
    double[][] columnsOn(Grid grid) {
        double[][] columns = new double[2 + 2 * size()][grid.size];
        for (int row = 0; row < grid.size; row++) {
            Complex own = inPlane(new Complex(grid.resistance[row], grid.reactance[row]));
            columns[0][row] = own.getReal();
            columns[1][row] = own.getImaginary();
            Complex before = at(here, grid, row);
            for (int i = 0; i < size(); i++) {
                Complex after = at(probes.get(i).scenario, grid, row);
                double ratio = after.getReal() / before.getReal();
                // Interpolation can graze zero next to a point that is nearly lossless.
                columns[2 + 2 * i][row] = ratio > 0 ? Math.log(ratio) / probes.get(i).step : 0;
                columns[3 + 2 * i][row] = (after.getImaginary() - before.getImaginary()) / probes.get(i).step;
            }
        }
        return columns;
    }

    private Complex at(FullScenario scenario, Grid grid, int row) {
        Sweep load = scenario.setting().states().get(grid.places[row].state()).impedance();
        return inPlane(load.at(Math.clamp(grid.hertz(row), load.low(), load.high())));
    }

    private Complex inPlane(Complex impedance) {
        return parallel ? impedance.reciprocal() : impedance;
    }

    /** How far the middle of each band lies off the chord between its edges, as a share of that chord. */
    private double bend(UnaryOperator<Complex> plane) {
        double sum = 0;
        for (Case each : here.cases()) {
            Complex low = plane.apply(each.points().at(each.band().low()));
            Complex high = plane.apply(each.points().at(each.band().high()));
            Complex middle = plane.apply(
                    each.points().at((each.band().low() + each.band().high()) / 2));
            sum += low.add(high).divide(2).subtract(middle).abs()
                    / high.subtract(low).abs();
        }
        return sum;
    }

    /**
     * The antenna with one dimension moved a little.
     *
     * @param scenario posed with that antenna
     * @param step how far its variable has moved
     */
    public record Probe(FullScenario scenario, double step) {}
}
