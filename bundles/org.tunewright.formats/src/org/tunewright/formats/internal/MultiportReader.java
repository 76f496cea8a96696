package org.tunewright.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.formats.FileException;
import org.tunewright.formats.TextFile;

/** Reads all the ports of a Touchstone file. */
public final class MultiportReader {
    /** The entries of all the matrices together; a design keeps a copy of them. */
    private static final int MOST_ENTRIES = 2_000_000;

    private static final Pattern PORT_NAME = Pattern.compile("(?i)!\\s*Port\\s*\\[?(\\d{1,3})]?\\s*=\\s*(\\S.{0,60})");

    private MultiportReader() {}

    /**
     * The S-parameters at {@link Multiport#REFERENCE}, whatever the file's parameter and references. None if it is no Touchstone file, or has one port.
     *
     * @throws FileException if it is malformed, or a port was not measured
     */
    public static Optional<Multiport> read(Path path) {
        try {
            TextFile file = TextFile.open(path);
            if (!new TouchstoneReader().recognises(file)) {
                return Optional.empty();
            }
            SortedMap<Double, double[]> matrices = new TreeMap<>();
            BitSet measured = new BitSet();
            int ports = new TouchstoneParser(file, point -> {
                        int count = point.header().ports();
                        if (count > 1 && point.header().notes().isMixedMode()) {
                            throw new InputException(
                                    "The file holds mixed-mode data, whose rows are modes and not ports. Export the single-ended S-parameters.");
                        }
                        if ((long) matrices.size() * count * count > MOST_ENTRIES) {
                            throw new InputException(
                                    "The file has more than the limit of 2 million S-parameters. Export fewer points or ports.");
                        }
                        if (point.hertz() > 0 && count > 1) {
                            IntStream.range(0, count)
                                    .filter(port -> !point.isFiller(port))
                                    .forEach(measured::set);
                            matrices.putIfAbsent(point.hertz(), renormalised(point));
                        }
                    })
                    .parse()
                    .ports();
            if (measured.cardinality() < 2) {
                return Optional.empty();
            }
            if (measured.cardinality() < ports) {
                throw file.fault(
                        0,
                        "Port " + (measured.nextClearBit(0) + 1)
                                + " holds only zeros as filler: it was not measured. Measure all the ports.");
            }
            return Optional.of(new Multiport(
                    matrices.keySet().stream().mapToDouble(hertz -> hertz).toArray(),
                    matrices.values().toArray(double[][]::new)));
        } catch (IOException failure) {
            throw new FileException(path, 0, "The file cannot be read: " + failure.getMessage() + ".");
        }
    }

    /** The names that a file's comments give its ports, by their numbers from 1, as in {@code ! Port[4] = R1}. */
    public static Map<Integer, String> namesOf(Path path) {
        try {
            return TextFile.open(path).head().stream()
                    .map(PORT_NAME::matcher)
                    .filter(Matcher::matches)
                    .collect(Collectors.toMap(
                            match -> Integer.valueOf(match.group(1)),
                            match -> match.group(2).strip(),
                            (first, second) -> first));
        } catch (IOException failure) {
            throw new FileException(path, 0, "The file cannot be read: " + failure.getMessage() + ".");
        }
    }

    /** Each column of the file's matrix gives the voltages V and currents I of one excitation. The new waves are V ± 50 I, and S turns the one into the other. */
    private static double[] renormalised(TouchstonePoint point) {
        int ports = point.header().ports();
        // Transposed, since S (V + 50 I) = V - 50 I has its unknown on the left.
        Complex[][] incident = new Complex[ports][ports];
        Complex[][] reflected = new Complex[ports][ports];
        for (int row = 0; row < ports; row++) {
            for (int column = 0; column < ports; column++) {
                Node node = point.excited(row, column);
                incident[column][row] = node.voltage().add(node.current().multiply(Multiport.REFERENCE));
                reflected[column][row] = node.voltage().subtract(node.current().multiply(Multiport.REFERENCE));
            }
        }
        FieldDecompositionSolver<Complex> solver =
                new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(incident, false)).getSolver();
        if (!solver.isNonSingular()) {
            throw new InputException("The values are those of no passive network. Check the row.");
        }
        FieldMatrix<Complex> transposed = solver.solve(new Array2DRowFieldMatrix<>(reflected, false));
        return IntStream.range(0, ports * ports)
                .mapToObj(entry -> transposed.getEntry(entry % ports, entry / ports))
                .flatMapToDouble(s -> DoubleStream.of(s.getReal(), s.getImaginary()))
                .toArray();
    }
}
