package org.tunewright.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Wiring;

/** Puts a two-port with values into a netlist: the circuit that its model states, or else a table of its matrix. */
final class SpiceDevices {
    private final SpiceLines lines;
    private final SpiceParts parts;
    private final ExactSpice tables;
    private final boolean exact;
    private final double[] hertz;

    SpiceDevices(SpiceLines lines, SpiceParts parts, ExactSpice tables, boolean exact, double[] hertz) {
        this.lines = lines;
        this.parts = parts;
        this.tables = tables;
        this.exact = exact;
        this.hertz = hertz;
    }

    /** Puts it between a node on the source's side and one on the antenna's. A differential one also takes the second pin. */
    void place(Device device, String from, String to) {
        Wired wired = Wired.of(device);
        // A vendor's coil has another inductance at each frequency, which no K line can couple.
        boolean measured = wired.sections().stream()
                .anyMatch(section -> section.core().vendorOf(0).isPresent());
        if (wired.isEmpty() || exact && measured) {
            table(device, device.isDifferential(), from, to);
            return;
        }
        Map<String, String> nodes = new HashMap<>(Map.of(Wiring.SOURCE, from, Wiring.ANTENNA, to, Wiring.GROUND, "0"));
        if (device.isDifferential()) {
            nodes.put(Wiring.SOURCE_MINUS, parts.takeSecondPin());
        }
        UnaryOperator<String> node = word -> nodes.computeIfAbsent(word, inner -> lines.node());
        String owner = lines.owner();
        List<String> coils = new ArrayList<>();
        for (Wired.Section section : wired.sections()) {
            boolean whole = wired.sections().stream()
                            .filter(other -> other.label().equals(section.label()))
                            .count()
                    == 1;
            lines.begin(owner, whole ? section.label() : "section" + (coils.size() + 1));
            coils.add(section(section, node.apply(section.from()), node.apply(section.to())));
        }
        lines.begin(owner);
        wired.couplings()
                .forEach(pair -> lines.own("K", coils.get(pair.first()), coils.get(pair.second()), pair.factor()));
        for (Wired.Branch branch : wired.branches()) {
            lines.begin(owner, branch.label());
            parts.place(branch.part(), node.apply(branch.from()), node.apply(branch.to()));
        }
        lines.begin(owner);
    }

    /** Tables any two-port. A differential side meets its pins through an ideal transformer, which passes no common mode. */
    void table(Part twoPort, boolean differential, String from, String to) {
        lines.comment("It is tabled by the variable hertz, for AC analysis in ngspice alone.");
        String side = from;
        if (differential) {
            String minus = parts.takeSecondPin();
            String copy = lines.node();
            side = lines.node();
            lines.other("E", "pins", copy, "0", from, minus, 1);
            lines.other("F", "pins", from, minus, lines.other("V", "meter", copy, side, 0), 1);
        }
        tables.twoPort(twoPort, side, to);
    }

    /**
     * Returns the name of the inductor. Its loss can only be in series: a resistor across it would take from the current that
     * couples. So the plain form has the middle of the resistances over the bands.
     */
    private String section(Wired.Section section, String from, String to) {
        Part core = section.core();
        double middle = hertz[hertz.length / 2];
        double henries = core instanceof Part.Inductor coil
                ? coil.henries()
                : Math.abs(core.impedance(middle).getImaginary()) / (2 * Math.PI * middle);
        String end = to;
        if (exact) {
            end = tables.lossOf(core, section.resistance(), to);
        } else {
            DoubleSummaryStatistics range = Arrays.stream(hertz)
                    .map(each -> core.impedance(each).getReal())
                    .summaryStatistics();
            double ohms = core.lossless() ? 0 : (range.getMin() + range.getMax()) / 2;
            Arrays.stream(hertz)
                    .forEach(each -> parts.noteError(new Complex(ohms, 2 * Math.PI * each * henries)
                            .divide(core.impedance(each))
                            .subtract(1)
                            .abs()));
            if (ohms * section.resistance() > 0) {
                end = lines.node();
                lines.other("R", "series", end, to, ohms * section.resistance());
            }
        }
        return lines.own("L", from, end, henries * section.inductance());
    }
}
