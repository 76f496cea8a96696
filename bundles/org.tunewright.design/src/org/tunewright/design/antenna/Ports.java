package org.tunewright.design.antenna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.ports.MeasuredBalun;
import org.tunewright.compute.internal.ports.MeasuredTwoPort;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.problem.Source;
import org.tunewright.compute.internal.problem.State;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.model.Antenna;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.io.SampleTable;

/** Translates between the multi-ports that a design keeps and those of the engine. */
public final class Ports {
    private Ports() {}

    /** A state's ports as the parts see them: without the solver's own inductance at the sites, and at the frequencies of a load too, which are usually the finer. */
    public static Multiport of(Design design, Antenna antenna, Sweep sweep) {
        Multiport stored = portsOf(antenna, sweep);
        List<Integer> sites = design.getBoard().getSites().stream()
                .map(site -> site.getPort() - 1)
                .filter(port -> port >= 0 && port < stored.ports())
                .toList();
        Multiport data = design.getBoard().getPortInductance() == 0
                ? stored
                : stored.withInductance(sites, -design.getBoard().getPortInductance());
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
                .filter(any -> design.getBoard().getLoadPort() > 0)
                .map(load -> new State.Load(design.getBoard().getLoadPort(), Antennas.toSweep(load.getSamples())));
    }

    /** Keeps a multi-port in a design. */
    public static SampleTable toTable(Multiport data) {
        double[] hertz = data.frequencies();
        List<IntToDoubleFunction> columns = new ArrayList<>(List.of(i -> hertz[i]));
        for (int entry = 0; entry < data.ports() * data.ports(); entry++) {
            int row = entry / data.ports();
            int column = entry % data.ports();
            columns.add(i -> data.entry(i, row, column).getReal());
            columns.add(i -> data.entry(i, row, column).getImaginary());
        }
        return SampleTable.of(hertz.length, columns);
    }

    /** The numbers in a row of such a table. */
    public static int columnsFor(int ports) {
        return 1 + 2 * ports * ports;
    }

    /** The number of ports in such a table; 0 for null. */
    public static int portsIn(SampleTable table) {
        return table == null ? 0 : (int) Math.sqrt(table.columns() / 2);
    }

    /** An antenna with no more than one impedance is a one-port. */
    private static Multiport portsOf(Antenna antenna, Sweep sweep) {
        SampleTable table = antenna instanceof SweepAntenna measured ? measured.getScattering() : null;
        if (table == null) {
            return new Multiport(
                    sweep.frequencies(),
                    IntStream.range(0, sweep.size())
                            .mapToObj(i -> Reflection.of(sweep.impedance(i), Multiport.REFERENCE))
                            .map(s -> new double[] {s.getReal(), s.getImaginary()})
                            .toArray(double[][]::new));
        }
        return toMultiport(table);
    }

    /** The reverse of {@link #toTable}. */
    public static Multiport toMultiport(SampleTable table) {
        return new Multiport(
                table.column(0),
                IntStream.range(0, table.rows())
                        .mapToObj(row -> IntStream.range(1, table.columns())
                                .mapToDouble(column -> table.at(row, column))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** The data of a two-port, which must have been read. */
    public static MeasuredTwoPort twoPortOf(TwoPortItem item) {
        if (portsIn(item.getSamples()) != 2) {
            throw new InputException("The two-port " + labelOf(item) + " has not been read. Check its file.");
        }
        return new MeasuredTwoPort(labelOf(item), toMultiport(item.getSamples()));
    }

    /** Whether an item has three ports, and so is a balun. */
    public static boolean isBalun(TwoPortItem item) {
        return portsIn(item.getSamples()) == 3 && item.eContainer() instanceof BoardPath;
    }

    /** Such an item before a design's source. */
    public static MeasuredBalun balunOf(TwoPortItem item, Design design) {
        Source source = Sources.sourceOf(design);
        return new MeasuredBalun(labelOf(item), toMultiport(item.getSamples()), source.ohms(), source.data());
    }

    /** What a two-port is called: the name of its file. */
    public static String labelOf(TwoPortItem item) {
        return item.getFile().substring(item.getFile().lastIndexOf('/') + 1);
    }
}
