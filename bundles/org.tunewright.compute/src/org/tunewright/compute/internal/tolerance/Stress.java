package org.tunewright.compute.internal.tolerance;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.stock.Burden;

/**
 * The most that one part must bear over the bands. Inside a trap or along a cable, the largest value counts.
 *
 * @param volts peak, across it
 * @param amperes peak, through it
 * @param watts mean, turned into heat
 * @param pieces for a two-port with values, that on each of its inductors and capacitors; of equal ones, the most
 */
public record Stress(double volts, double amperes, double watts, List<Stress> pieces) {
    /** That on a part in one piece. */
    public Stress(double volts, double amperes, double watts) {
        this(volts, amperes, watts, List.of());
    }

    /** The stress on each part, when the source has so many watts available. */
    public static List<Stress> of(FullAssessment assessment, double watts) {
        return assessment.burdens(InputException.requirePositive("transmit power", watts)).stream()
                .limit(assessment.network().valued().size())
                .map(Stress::of)
                .toList();
    }

    /**
     * The stress on the switch, at its worst throw; none without a switch. The voltage is what its open throws must block.
     */
    public static Optional<Stress> ofSwitch(FullAssessment assessment, double watts) {
        return assessment.network().settings().isEmpty()
                ? Optional.empty()
                : Optional.of(of(assessment
                        .burdens(InputException.requirePositive("transmit power", watts))
                        .getLast()));
    }

    /** The stress on each part at one frequency. */
    public static List<Stress> at(Ladder ladder, double hertz, Complex antenna, double sourceResistance, double watts) {
        return Burden.at(ladder, hertz, antenna, sourceResistance, watts).stream()
                .map(Stress::of)
                .toList();
    }

    private static Stress of(Burden burden) {
        return new Stress(
                burden.volts(),
                burden.amperes(),
                burden.watts(),
                burden.pieces().stream().map(Stress::of).toList());
    }
}
