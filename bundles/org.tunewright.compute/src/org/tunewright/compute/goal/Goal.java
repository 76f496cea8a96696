package org.tunewright.compute.goal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.sweep.Band;

/** One of the two questions: the lowest VSWR over given bands, or the widest band at a given VSWR. */
public sealed interface Goal {
    /** The frequency in hertz at which part values are judged: the geometric centre of all that the goal spans. */
    double center();

    /** The VSWR to hold; with several bands, the strictest limit. */
    double vswrLimit();

    /** The lowest worst-case VSWR over these bands, which share one limit. */
    static Cover cover(double vswrLimit, Band... bands) {
        return new Cover(
                Arrays.stream(bands).map(band -> new Target(band, vswrLimit)).toList());
    }

    /** A band and the VSWR to hold in it. */
    record Target(Band band, double vswrLimit) {
        /** Checks the values. */
        public Target {
            Objects.requireNonNull(band);
            InputException.requireVswrLimit(vswrLimit);
        }
    }

    /**
     * The lowest worst-case VSWR over some bands.
     *
     * @param targets at least one, not overlapping; they are kept in rising order
     */
    record Cover(List<Target> targets) implements Goal {
        /** Sorts the bands, and checks that they do not overlap. */
        public Cover {
            if (targets.isEmpty()) {
                throw new InputException("The goal has no band. Give a band, or a centre frequency.");
            }
            targets = targets.stream()
                    .sorted(Comparator.comparingDouble(target -> target.band().low()))
                    .toList();
            PassBand.requireApart(targets.stream().map(Target::band).toList());
        }

        /** The bands in rising order. */
        public List<Band> bands() {
            return targets.stream().map(Target::band).toList();
        }

        /** From the lowest edge to the highest. */
        public Band span() {
            return new Band(
                    targets.getFirst().band().low(), targets.getLast().band().high());
        }

        @Override
        public double center() {
            return span().center();
        }

        @Override
        public double vswrLimit() {
            return targets.stream().mapToDouble(Target::vswrLimit).min().orElseThrow();
        }
    }

    /** The widest unbroken band around a frequency in hertz that holds a VSWR. */
    record Widest(double center, double vswrLimit) implements Goal {
        /** Checks the values. */
        public Widest {
            InputException.requirePositive("centre frequency", center);
            InputException.requireVswrLimit(vswrLimit);
        }
    }
}
