package org.tunewright.compute.internal.board;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.ChainMatrix;
import org.tunewright.compute.circuit.TwoPort;
import org.tunewright.compute.sweep.Band;

/** A length of track or of cable. */
public sealed interface LineSection extends TwoPort {
    /** What it is a length of. */
    Line line();

    /** In metres. */
    double length();

    @Override
    default ChainMatrix at(double hertz) {
        Cable here = line().cable(length(), hertz);
        // Both complex functions from one exponential and one angle, since every figure asks this for every row.
        double grown = Math.exp(here.attenuation(hertz));
        double odd = (grown - 1 / grown) / 2;
        double even = grown - odd;
        double phase = here.phase(hertz);
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        Complex cosh = new Complex(even * cos, odd * sin);
        Complex sinh = new Complex(odd * cos, even * sin);
        return new ChainMatrix(cosh, sinh.multiply(here.impedance()), sinh.divide(here.impedance()), cosh);
    }

    @Override
    default boolean lossless() {
        return line().lossDbPerMetre(1e9) == 0;
    }

    /**
     * A track.
     *
     * @param pcb what it is etched on
     * @param length between the centres of the pads
     * @param width in metres; 0 for the board's own
     */
    record Track(Pcb pcb, double length, double width) implements LineSection {
        @Override
        public Line line() {
            return pcb.line(width);
        }

        @Override
        public String label() {
            return Length.format(length) + (width > 0 ? "/" + Length.format(width) : "");
        }

        @Override
        public void requireValidIn(Band band) {
            pcb.requireModelled(width, band.high());
        }
    }

    /**
     * A cable.
     *
     * @param type its kind
     * @param length in metres
     * @param legs 2 for the half of it that one leg of a balanced network sees: the same current at half the voltage
     */
    record Lead(CableType type, double length, int legs) implements LineSection, Line {
        @Override
        public Line line() {
            return this;
        }

        @Override
        public double impedance() {
            return type.impedance() / legs;
        }

        @Override
        public double eeff(double hertz) {
            return type.eeff(hertz);
        }

        @Override
        public double lossDbPerMetre(double hertz) {
            return type.lossDbPerMetre(hertz);
        }

        @Override
        public String label() {
            return Length.format(length) + " " + type;
        }
    }

    /**
     * A track as it came out.
     *
     * @param drawn the track as it was stated
     * @param length in metres
     * @param factor its impedance over the stated one
     */
    record Etched(LineSection drawn, double length, double factor) implements LineSection, Line {
        @Override
        public Line line() {
            return this;
        }

        @Override
        public double impedance() {
            return factor * drawn.line().impedance();
        }

        @Override
        public double eeff(double hertz) {
            return drawn.line().eeff(hertz);
        }

        @Override
        public double lossDbPerMetre(double hertz) {
            return drawn.line().lossDbPerMetre(hertz);
        }

        @Override
        public String label() {
            return Unit.NONE.format(1e3 * length, 3) + "mm";
        }

        @Override
        public void requireValidIn(Band band) {
            drawn.requireValidIn(band);
        }
    }
}
