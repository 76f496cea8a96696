package org.tunewright.compute.internal.board;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/**
 * The cross-section of a board, but for the width of its track. Lengths are in metres.
 *
 * @param height from the track down to ground
 * @param er the relative permittivity
 * @param tand the loss tangent
 * @param copper its thickness; 0 for a perfect sheet
 * @param gap to the pour on each side; 0 for a microstrip
 */
public record Substrate(double height, double er, double tand, double copper, double gap) {
    /** In heights. A wider track is a plane, whose steps to the pads count more than its length. */
    static final double WIDEST = 40;
    /** Far below what can be etched. */
    static final double NARROWEST = 0.005;

    /** The width of a track of an impedance. */
    double widthFor(double ohms) {
        UnivariateFunction excess = log -> Math.log(new PrintedLine(this, height * Math.exp(log)).impedance() / ohms);
        try {
            // To a thousandth, which no etching keeps.
            return height * Math.exp(new BrentSolver(1e-3).solve(50, excess, Math.log(NARROWEST), Math.log(WIDEST), 0));
        } catch (NoBracketingException beyond) {
            throw new InputException("No track on this board has " + Unit.OHM.format(ohms)
                    + ". Check the height and the gap, or give a width.");
        }
    }
}
