package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tunewright.compute.circuit.Conditions;
import org.tunewright.compute.circuit.Wiring;

/**
 * Solves the circuit that a part states for SPICE, at one frequency, so that it can be held to the part's matrix.
 *
 * <p>The unknowns are the voltage of each node and the current of each branch. A node's currents add up to what is fed into it,
 * and a branch's voltage is its own and its mutual impedances times their currents. A line is two such branches to ground.
 */
final class WiredCircuit implements Wiring {
    /** The ohms that end both sides. */
    static final double LEVEL = 50;

    private final Conditions at;
    private final double omega;
    /** Ground is the first. */
    private final List<String> nodes = new ArrayList<>(List.of(GROUND, ANTENNA, SOURCE));

    private final List<Branch> branches = new ArrayList<>();
    private final List<Mutual> mutuals = new ArrayList<>();

    WiredCircuit(Conditions at) {
        this.at = at;
        omega = 2 * Math.PI * at.hertz();
    }

    boolean isEmpty() {
        return branches.isEmpty();
    }

    /** S11, S21, S12 and S22, with the source as port 1. It ends the circuit, so it is asked once. */
    List<Complex> scattering(boolean differential) {
        int antenna = node(ANTENNA);
        int plus = node(SOURCE);
        int minus = node(differential ? SOURCE_MINUS : GROUND);
        double leg = differential ? LEVEL / 2 : LEVEL;
        resistor(ANTENNA, GROUND, LEVEL);
        resistor(SOURCE, GROUND, leg);
        if (differential) {
            resistor(SOURCE_MINUS, GROUND, leg);
        }
        DecompositionSolver solver = new LUDecomposition(equations(), Double.MIN_NORMAL).getSolver();
        RealVector forward = solver.solve(feed(plus, minus));
        RealVector backward = solver.solve(feed(antenna, 0));
        return List.of(
                across(forward, plus, minus).subtract(1),
                across(forward, antenna, 0),
                across(backward, plus, minus),
                across(backward, antenna, 0).subtract(1));
    }

    /** The current of a source that sends a wave of 1 V. */
    private RealVector feed(int into, int outOf) {
        RealVector currents = new ArrayRealVector(2 * (nodes.size() + branches.size()));
        currents.setEntry(2 * into, 2 / LEVEL);
        currents.setEntry(2 * outOf, -2 / LEVEL);
        currents.setEntry(0, 0);
        return currents;
    }

    private static Complex across(RealVector solved, int high, int low) {
        return new Complex(
                solved.getEntry(2 * high) - solved.getEntry(2 * low),
                solved.getEntry(2 * high + 1) - solved.getEntry(2 * low + 1));
    }

    /** Each complex unknown is two real ones, since the library's complex solver does not pivot by size. */
    private RealMatrix equations() {
        int first = nodes.size();
        int size = 2 * (first + branches.size());
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int index = 0; index < branches.size(); index++) {
            Branch branch = branches.get(index);
            int own = first + index;
            add(matrix, branch.from, own, Complex.ONE);
            add(matrix, branch.to, own, Complex.ONE.negate());
            add(matrix, own, branch.from, Complex.ONE);
            add(matrix, own, branch.to, Complex.ONE.negate());
            add(matrix, own, own, branch.ohms.negate());
        }
        for (Mutual mutual : mutuals) {
            add(matrix, first + mutual.first, first + mutual.second, new Complex(0, -mutual.reactance));
            add(matrix, first + mutual.second, first + mutual.first, new Complex(0, -mutual.reactance));
        }
        // Ground takes any current, and its voltage is 0.
        matrix.setRow(0, new double[size]);
        matrix.setRow(1, new double[size]);
        add(matrix, 0, 0, Complex.ONE);
        return matrix;
    }

    private static void add(RealMatrix matrix, int row, int column, Complex value) {
        matrix.addToEntry(2 * row, 2 * column, value.getReal());
        matrix.addToEntry(2 * row, 2 * column + 1, -value.getImaginary());
        matrix.addToEntry(2 * row + 1, 2 * column, value.getImaginary());
        matrix.addToEntry(2 * row + 1, 2 * column + 1, value.getReal());
    }

    private int node(String name) {
        if (!nodes.contains(Objects.requireNonNull(name, "A node has no name."))) {
            nodes.add(name);
        }
        return nodes.indexOf(name);
    }

    private int branch(String from, String to, Complex ohms) {
        branches.add(new Branch(node(from), node(to), ohms));
        return branches.size() - 1;
    }

    @Override
    public double value(String valueId) {
        return at.value(valueId);
    }

    @Override
    public void piece(String valueId, String from, String to) {
        branch(from, to, at.impedance(valueId));
    }

    @Override
    public int winding(String valueId, String from, String to, double inductance, double resistance) {
        Complex whole = at.winding(valueId);
        return branch(from, to, new Complex(resistance * whole.getReal(), inductance * whole.getImaginary()));
    }

    @Override
    public void selfCapacitance(String valueId, String from, String to) {
        if (at.selfCapacitance(valueId) > 0) {
            capacitor(from, to, at.selfCapacitance(valueId));
        }
    }

    @Override
    public void couple(int first, int second, double coupling) {
        double product = branches.get(first).ohms.getImaginary()
                * branches.get(second).ohms.getImaginary();
        mutuals.add(new Mutual(first, second, coupling * Math.sqrt(product)));
    }

    @Override
    public void resistor(String from, String to, double ohms) {
        branch(from, to, new Complex(ohms));
    }

    @Override
    public void inductor(String from, String to, double henries) {
        branch(from, to, new Complex(0, omega * henries));
    }

    @Override
    public void capacitor(String from, String to, double farads) {
        branch(from, to, new Complex(0, -1 / (omega * farads)));
    }

    @Override
    public void line(String from, String to, double ohms, double seconds) {
        Complex own = new Complex(0, -ohms / Math.tan(omega * seconds));
        mutuals.add(new Mutual(branch(from, GROUND, own), branch(to, GROUND, own), -ohms / Math.sin(omega * seconds)));
    }

    private record Branch(int from, int to, Complex ohms) {}

    private record Mutual(int first, int second, double reactance) {}
}
