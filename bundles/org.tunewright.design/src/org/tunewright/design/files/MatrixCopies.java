package org.tunewright.design.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.strategy.DeclaredDevices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Sources;
import org.tunewright.design.antenna.States;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Sampled;
import org.tunewright.model.SolvedAntenna;
import org.tunewright.model.io.SampleTable;

/** Gives each part of a plug-in the copy of its matrix that stands in for it where the plug-in is missing. */
final class MatrixCopies {
    /** Across the antenna's data, and across each band. A straight line over such a step of a band of 30 % is off by 1e-5. */
    private static final int WIDE_STEPS = 200;

    private static final int BAND_STEPS = 50;

    private MatrixCopies() {}

    /** A design with fresh copies; itself if it needs none. One whose plug-in is missing keeps the copy that it has. */
    static Design addedTo(Design design) {
        if (contributedOf(design).isEmpty()) {
            return design;
        }
        Design copy = EcoreUtil.copy(design);
        for (DeviceElement element : contributedOf(copy)) {
            try {
                element.setSamples(tableOf(element, copy));
            } catch (InputException fault) {
                // The evaluation names the fault, and the design must be saved all the same.
                continue;
            }
        }
        return copy;
    }

    private static List<DeviceElement> contributedOf(Design design) {
        List<DeviceElement> found = new ArrayList<>();
        design.eAllContents().forEachRemaining(each -> {
            if (each instanceof DeviceElement element
                    && !DeviceElements.isMissing(element)
                    && !DeclaredDevices.installed().isBuiltIn(element.getType())) {
                found.add(element);
            }
        });
        return found;
    }

    private static SampleTable tableOf(DeviceElement element, Design design) {
        Device placed = Device.in(Elements.toPart(element)).orElseThrow();
        Source source = Sources.sourceOf(design);
        Device device = (placed.isTurned() ? placed.turned() : placed)
                .drivenBy(each -> source.drivesAt(each) ? source.at(each) : source.ohms());
        double[] hertz = frequenciesOf(design);
        List<ChainMatrix> rows = Arrays.stream(hertz).mapToObj(device::at).toList();
        List<IntToDoubleFunction> columns = new ArrayList<>(List.<IntToDoubleFunction>of(row -> hertz[row]));
        for (Function<ChainMatrix, Complex> entry : List.<Function<ChainMatrix, Complex>>of(
                ChainMatrix::a, ChainMatrix::b, ChainMatrix::c, ChainMatrix::d)) {
            columns.add(row -> entry.apply(rows.get(row)).getReal());
            columns.add(row -> entry.apply(rows.get(row)).getImaginary());
        }
        return SampleTable.of(hertz.length, columns);
    }

    private static double[] frequenciesOf(Design design) {
        Goal goal = Goals.goalOf(design);
        List<Band> bands = new ArrayList<>(
                goal instanceof Goal.Cover cover ? cover.bands() : List.of(Band.around(goal.center(), 0.5)));
        StopBands.of(design, Optional.empty()).forEach(stop -> bands.add(stop.band()));
        DoubleSummaryStatistics ends = Stream.concat(
                        bands.stream(), States.statesOf(design).stream().flatMap(MatrixCopies::rangeOf))
                .flatMapToDouble(band -> DoubleStream.of(band.low(), band.high()))
                .summaryStatistics();
        return DoubleStream.concat(
                        across(ends.getMin(), ends.getMax(), WIDE_STEPS),
                        bands.stream().flatMapToDouble(band -> across(band.low(), band.high(), BAND_STEPS)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** As far as it is known without a run of a solver. */
    private static Stream<Band> rangeOf(Antenna antenna) {
        if (antenna instanceof Sampled stored && stored.getSamples() != null) {
            SampleTable table = stored.getSamples();
            return Stream.of(table)
                    .filter(any -> table.rows() > 1)
                    .map(any -> new Band(table.at(0, 0), table.at(table.rows() - 1, 0)));
        }
        return antenna instanceof SolvedAntenna
                ? Stream.empty()
                : Stream.of(Antennas.sweepOf(antenna, new NullProgressMonitor()))
                        .filter(sweep -> sweep.size() > 1)
                        .map(sweep -> new Band(sweep.low(), sweep.high()));
    }

    private static DoubleStream across(double low, double high, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> step == steps ? high : low * Math.pow(high / low, (double) step / steps));
    }
}
