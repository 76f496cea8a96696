package org.tunewright.formats.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Node;
import org.tunewright.compute.internal.sweep.Reflection;

/**
 * The network at one frequency of a Touchstone file.
 *
 * @param header how to read the numbers
 * @param line where the point starts
 * @param numbers the frequency, then the pairs
 * @param portImpedances the pairs of HFSS's "Port Impedance" comment, if there is one
 * @param powerWaves whether a comment says that complex references follow the power definition
 */
record TouchstonePoint(
        TouchstoneHeader header, int line, double[] numbers, List<Double> portImpedances, boolean powerWaves) {
    double hertz() {
        return numbers[0] * header.options().hertz();
    }

    Complex entry(int row, int column) {
        return header.entry(numbers, row, column);
    }

    /** The impedance into a port that counts from 0, with the others terminated in their references. */
    Complex impedance(int port) {
        if (header.options().parameter() != 's') {
            return terminated(port, header.options().parameter() == 'z');
        }
        Complex s = entry(port, port);
        Complex reference = reference(port);
        if (reference.getImaginary() == 0) {
            return Reflection.impedance(s, reference.getReal());
        }
        Complex rest = Complex.ONE.subtract(s);
        return rest.abs() == 0
                ? Reflection.OPEN
                : (powerWaves ? reference.conjugate() : reference)
                        .add(reference.multiply(s))
                        .divide(rest);
    }

    /** The voltage and the current at one port under the excitation that a column of the matrix describes. */
    Node excited(int port, int column) {
        Complex value = entry(port, column);
        Complex unit = port == column ? Complex.ONE : Complex.ZERO;
        if (header.options().parameter() != 's') {
            return header.options().parameter() == 'z' ? new Node(value, unit) : new Node(unit, value);
        }
        Complex reference = reference(port);
        Complex root = powerWaves ? new Complex(Math.sqrt(reference.getReal())) : reference.sqrt();
        return new Node(
                (powerWaves ? reference.conjugate() : reference)
                        .multiply(unit)
                        .add(reference.multiply(value))
                        .divide(root),
                unit.subtract(value).divide(root));
    }

    /** Whether a port's column holds only zeros, or 0 dB at 0 degrees, in whichever form that was saved. */
    boolean isFiller(int port) {
        return IntStream.range(0, header.ports())
                .mapToObj(row -> entry(row, port))
                .allMatch(entry -> entry.abs() == 0 || entry.equals(Complex.ONE));
    }

    /** What a port's waves refer to at this frequency. */
    Complex reference(int port) {
        return portImpedances.isEmpty() ? header.complexReference(port) : portImpedance(port);
    }

    private Complex portImpedance(int port) {
        int ports = header.ports();
        boolean matrix = portImpedances.size() == 2 * ports * ports;
        if (!matrix && portImpedances.size() != 2 * ports) {
            throw new InputException(
                    "The \"Port Impedance\" comment needs two numbers for each port. Export the file again, renormalised to 50 ohms.");
        }
        int index = 2 * port * (matrix ? ports + 1 : 1);
        Complex reference = new Complex(portImpedances.get(index), portImpedances.get(index + 1));
        InputException.requirePositive("magnitude of the port impedance", reference.abs());
        return reference;
    }

    private Complex terminated(int port, boolean impedances) {
        int ports = header.ports();
        if (ports == 1) {
            return impedances ? entry(0, 0) : Reflection.inverse(entry(0, 0));
        }
        // Eliminates the other ports one by one; their terminations keep every pivot of a passive network off zero.
        Complex[][] matrix = new Complex[ports][ports];
        for (int row = 0; row < ports; row++) {
            for (int column = 0; column < ports; column++) {
                matrix[row][column] = entry(row, column);
            }
        }
        for (int other = 0; other < ports; other++) {
            if (other != port) {
                eliminate(
                        matrix,
                        other,
                        matrix[other][other].add(impedances ? header.reference(other) : 1 / header.reference(other)));
            }
        }
        return impedances ? matrix[port][port] : Reflection.inverse(matrix[port][port]);
    }

    private static void eliminate(Complex[][] matrix, int port, Complex pivot) {
        for (int row = 0; row < matrix.length; row++) {
            Complex factor = matrix[row][port].divide(pivot);
            for (int column = 0; column < matrix.length && row != port; column++) {
                matrix[row][column] = matrix[row][column].subtract(factor.multiply(matrix[port][column]));
            }
        }
    }
}
