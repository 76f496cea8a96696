package org.tunewright.design.antenna;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.io.SampleTable;

/** Translates between the multi-ports that a design keeps and those of the engine. */
public final class Ports {
    private Ports() {}

    /** A state's ports as the parts see them: without the solver's own inductance at the sites, and at the frequencies of a load too, which are usually the finer. */
    public static Multiport of(Design design, Antenna antenna, Sweep sweep) {
        Multiport stored = portsOf(antenna, sweep);
        List<Integer> sites = design.getSites().stream()
                .map(site -> site.getPort() - 1)
                .filter(port -> port >= 0 && port < stored.ports())
                .toList();
        Multiport data =
                design.getPortInductance() == 0 ? stored : stored.withInductance(sites, -design.getPortInductance());
        return loadOf(design, antenna)
                .map(State.Load::impedance)
                .map(load -> {
                    Sweep own = data.impedance(0);
                    double[] hertz = DoubleStream.concat(
                                    Arrays.stream(load.frequencies()), Arrays.stream(own.frequencies()))
                            .filter(each -> load.covers(each) && own.covers(each))
                            .map(Math::rint)
                            .sorted()
                            .distinct()
                            .toArray();
                    if (hertz.length < 2) {
                        throw new InputException("The load (" + load.range() + ") and the layout (" + own.range()
                                + ") have no range in common. Sweep them over the same one.");
                    }
                    return data.at(hertz);
                })
                .orElse(data);
    }

    /** The antenna at a layout's load port. A state with none of its own has the first state's. */
    public static Optional<State.Load> loadOf(Design design, Antenna antenna) {
        return Stream.of(antenna, design.getAntenna())
                .flatMap(state ->
                        state instanceof SweepAntenna layout ? Stream.ofNullable(layout.getLoad()) : Stream.empty())
                .findFirst()
                .filter(any -> design.getLoadPort() > 0)
                .map(load -> new State.Load(design.getLoadPort(), Antennas.toSweep(load.getSamples())));
    }

    /** Keeps a multi-port in a design. */
    public static List<SampleTable> toTables(Multiport data) {
        double[] hertz = data.frequencies();
        int ports = data.ports();
        return IntStream.range(0, ports * ports)
                .mapToObj(entry -> SampleTable.of(
                        hertz.length,
                        i -> hertz[i],
                        i -> data.entry(i, entry / ports, entry % ports).getReal(),
                        i -> data.entry(i, entry / ports, entry % ports).getImaginary()))
                .toList();
    }

    /** An antenna with no more than one impedance is a one-port. */
    private static Multiport portsOf(Antenna antenna, Sweep sweep) {
        List<SampleTable> tables = antenna instanceof SweepAntenna measured ? measured.getScattering() : List.of();
        if (tables.isEmpty()) {
            return new Multiport(
                    sweep.frequencies(),
                    IntStream.range(0, sweep.size())
                            .mapToObj(i -> Reflection.of(sweep.impedance(i), Multiport.REFERENCE))
                            .map(s -> new double[] {s.getReal(), s.getImaginary()})
                            .toArray(double[][]::new));
        }
        return toMultiport(tables);
    }

    /** The reverse of {@link #toTables}. */
    public static Multiport toMultiport(List<SampleTable> tables) {
        double[] hertz = tables.getFirst().column(0);
        List<double[]> columns = tables.stream()
                .flatMap(table -> Stream.of(table.column(1), table.column(2)))
                .toList();
        if (columns.stream().anyMatch(column -> column.length != hertz.length)) {
            throw new InputException("The copy of the S-parameters is damaged. Restore their file.");
        }
        return new Multiport(
                hertz,
                IntStream.range(0, hertz.length)
                        .mapToObj(i -> columns.stream()
                                .mapToDouble(column -> column[i])
                                .toArray())
                        .toArray(double[][]::new));
    }
}
