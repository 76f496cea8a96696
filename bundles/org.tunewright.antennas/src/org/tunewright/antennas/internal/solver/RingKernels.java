package org.tunewright.antennas.internal.solver;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates exp(-jkR) / R between rings: the singular part 1 / R in elliptic integrals, and the smooth rest numerically. */
final class RingKernels {
    private static final double NEAR = 2.5;
    private static final double SHRINK = 4;

    private final GaussIntegrator smooth = rule(2);
    private final GaussIntegrator usual = rule(4);
    private final GaussIntegrator fine = rule(10);

    /** 1 / R, which is the same at every frequency. */
    Coupling singular(Segment first, Segment second) {
        Coupling coupling = new Coupling(first, second);
        double apart =
                Math.hypot(first.radiusAt(0.5) - second.radiusAt(0.5), first.heightAt(0.5) - second.heightAt(0.5));
        boolean near = apart < NEAR * Math.max(first.length(), second.length());
        GaussIntegrator outer = near ? fine : usual;
        for (int i = 0; i < outer.getNumberOfPoints(); i++) {
            // A near segment's potential bends sharply at the ends, so the points crowd there.
            double t = outer.getPoint(i);
            double share = near ? t * t * (3 - 2 * t) : t;
            double weight = outer.getWeight(i) * (near ? 6 * t * (1 - t) : 1);
            if (near) {
                graded(coupling, first, share, weight, second);
            } else {
                span(coupling, first, share, weight, second, 0, 1);
            }
        }
        return coupling;
    }

    /** The real and the imaginary part of (exp(-jkR) - 1) / R. */
    Coupling[] rest(Segment first, Segment second, double k, double bodyRadius) {
        Coupling[] parts = {new Coupling(first, second), new Coupling(first, second)};
        double girth = Math.sqrt(first.radiusAt(0.5) * second.radiusAt(0.5));
        int angles = 2 + (int) (girth * (7 / bodyRadius + 2 * k));
        double[] cosines = new double[angles];
        Arrays.setAll(cosines, i -> Math.cos(Math.PI * (i + 0.5) / angles));
        for (int i = 0; i < smooth.getNumberOfPoints(); i++) {
            for (int j = 0; j < smooth.getNumberOfPoints(); j++) {
                double a = first.radiusAt(smooth.getPoint(i));
                double b = second.radiusAt(smooth.getPoint(j));
                double rise = first.heightAt(smooth.getPoint(i)) - second.heightAt(smooth.getPoint(j));
                double weight = smooth.getWeight(i) * smooth.getWeight(j) / angles;
                for (double cosine : cosines) {
                    double distance = Math.sqrt((a - b) * (a - b) + rise * rise + 2 * a * b * (1 - cosine));
                    double sine = Math.sin(k * distance / 2);
                    double real = -2 * sine * sine / distance;
                    double imaginary = -2 * sine * Math.cos(k * distance / 2) / distance;
                    parts[0].add(smooth.getPoint(i), smooth.getPoint(j), weight, real, real * cosine);
                    parts[1].add(smooth.getPoint(i), smooth.getPoint(j), weight, imaginary, imaginary * cosine);
                }
            }
        }
        return parts;
    }

    /** Spans that shrink towards the nearest point, down to its distance or far below the ring's radius. */
    private void graded(Coupling coupling, Segment first, double share, double weight, Segment second) {
        double radius = first.radiusAt(share);
        double nearest = second.nearest(radius, first.heightAt(share));
        double distance =
                Math.hypot(radius - second.radiusAt(nearest), first.heightAt(share) - second.heightAt(nearest));
        double least = Math.max(distance, 2e-3 * Math.min(radius, second.length())) / second.length();
        for (double whole : new double[] {-nearest, 1 - nearest}) {
            double reach = whole;
            for (; Math.abs(reach) > least; reach /= SHRINK) {
                span(coupling, first, share, weight, second, nearest + reach / SHRINK, nearest + reach);
            }
            if (reach != 0) {
                span(coupling, first, share, weight, second, nearest, nearest + reach);
            }
        }
    }

    /** The elliptic integrals come from the arithmetic-geometric mean, whose terms give the cosine's mean without cancelling. */
    private void span(
            Coupling coupling, Segment first, double share, double weight, Segment second, double from, double to) {
        double radius = first.radiusAt(share);
        for (int j = 0; j < usual.getNumberOfPoints(); j++) {
            double other = from + (to - from) * usual.getPoint(j);
            double otherRadius = second.radiusAt(other);
            double rise = first.heightAt(share) - second.heightAt(other);
            double a = Math.sqrt((radius + otherRadius) * (radius + otherRadius) + rise * rise);
            double b = Math.max(1e-14 * a, Math.sqrt((radius - otherRadius) * (radius - otherRadius) + rise * rise));
            double c = 2 * radius * otherRadius / (a + b);
            double sum = 0;
            for (double power = 2; c > 1e-9 * a; power *= 2) {
                sum += power * c * c;
                double mean = (a + b) / 2;
                b = Math.sqrt(a * b);
                a = mean;
                c = c * c / (2 * (a + b));
            }
            double inverse = 2 / (a + b);
            coupling.add(
                    share,
                    other,
                    weight * usual.getWeight(j) * Math.abs(to - from),
                    inverse,
                    sum == 0 ? 0 : inverse * sum / (4 * radius * otherRadius));
        }
    }

    private static GaussIntegrator rule(int points) {
        return new GaussIntegratorFactory().legendre(points, 0, 1);
    }
}
