package org.tunewright.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Sweep;

/** The baseline: a ladder of inductors and capacitors, written plainly with Commons Math. */
final class ComplexLadder {
    private ComplexLadder() {}

    /** Each letter of the form is a part: L or C in series, l or c in shunt. */
    static double worstVswr(String form, double[] values, Sweep antenna) {
        double worst = 0;
        for (int k = 0; k < antenna.size(); k++) {
            Complex ohms = antenna.impedance(k);
            for (int i = 0; i < form.length(); i++) {
                Complex rising = Complex.I.multiply(2 * Math.PI * antenna.frequency(k) * values[i]);
                ohms = switch (form.charAt(i)) {
                    case 'L' -> ohms.add(rising);
                    case 'C' -> ohms.add(rising.reciprocal());
                    case 'c' -> ohms.reciprocal().add(rising).reciprocal();
                    default -> ohms.reciprocal().add(rising.reciprocal()).reciprocal();
                };
            }
            worst = Math.max(worst, ohms.subtract(50).divide(ohms.add(50)).abs());
        }
        return Reflection.vswr(worst);
    }

    /** Every form of so many parts: arms in turn in series and in shunt, each an L, a C or both. */
    static List<String> forms(int parts) {
        return parts == 0
                ? List.of("")
                : forms(parts - 1).stream()
                        .flatMap(form -> Stream.of("L", "C", "l", "c").map(form::concat))
                        .filter(form -> !form.matches(".*(LL|CC|CL|ll|cc|cl).*"))
                        .toList();
    }
}
