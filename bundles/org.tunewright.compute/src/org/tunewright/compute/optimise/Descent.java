package org.tunewright.compute.optimise;

/**
 * Damped Gauss-Newton on the p-norm of the loss over a grid. As p rises the norm becomes the worst case. Values that
 * press against a bound are held there.
 */
final class Descent {
    private static final double LONGEST_STEP = 1.5;
    private static final double PERFECT = 1e-12;

    private final Kernel kernel;
    private final Variables variables;
    private final int slots;
    private final double[] share;
    private final double[] gradient;
    private final double[][] curvature;
    private final double[][] factor;
    private final double[] step;
    private final double[] trial;
    private final double[][] rows;
    private final int[] points;
    private final double[] root;
    private final double[] slopeScale;
    private final double[] curveScale;
    private double damping = 1e-2;

    Descent(Kernel kernel, Variables variables) {
        this.kernel = kernel;
        this.variables = variables;
        slots = variables.start.length;
        share = new double[kernel.loss.length];
        gradient = new double[slots];
        curvature = new double[slots][slots];
        factor = new double[slots][slots];
        step = new double[slots];
        trial = new double[slots];
        rows = new double[slots][3 * share.length];
        points = new int[share.length];
        root = new double[share.length];
        slopeScale = new double[share.length];
        curveScale = new double[share.length];
    }

    /** Lowers the norm with p = 2^doublings, in place, until a step gains less than the given share, and returns it. */
    double minimise(double[] logs, int doublings, double tolerance, int mostSteps) {
        double norm = norm(logs, doublings);
        for (int count = 0; count < mostSteps && norm > PERFECT; count++) {
            kernel.differentiate(logs);
            assemble(logs, 1 << doublings);
            double next = Double.NaN;
            for (int attempt = 0; attempt < 12 && !(next < norm); attempt++) {
                double promised = propose(logs);
                if (promised < tolerance * 0.01) {
                    return norm;
                }
                next = norm(trial, doublings);
                double quality = (1 - next / norm) / promised;
                damping = Math.clamp(
                        damping * (quality > 0.6 ? 0.2 : quality > 0.2 ? 1 : quality > 0 ? 2 : 6), 1e-9, 1e9);
            }
            if (!(next < norm)) {
                return norm;
            }
            System.arraycopy(trial, 0, logs, 0, slots);
            boolean settled = next > norm * (1 - tolerance);
            norm = next;
            if (settled) {
                break;
            }
        }
        return norm;
    }

    /** The p-norm; it also leaves each frequency's share of the norm's p-th power. */
    private double norm(double[] logs, int doublings) {
        double worst = kernel.evaluate(logs);
        if (!(worst > PERFECT && worst < Double.POSITIVE_INFINITY)) {
            return worst;
        }
        double negligible = Math.max(0, 1 - 12.0 / (1 << doublings)) * worst;
        double sum = 0;
        for (int k = 0; k < share.length; k++) {
            double power = kernel.loss[k] > negligible ? kernel.loss[k] / worst : 0;
            for (int i = 0; i < doublings && power > 0; i++) {
                power *= power;
            }
            share[k] = power;
            sum += power;
        }
        for (int k = 0; k < share.length; k++) {
            share[k] /= sum;
        }
        return worst * Math.exp(Math.log(sum) / (1 << doublings));
    }

    /** The gradient and the lower triangle of the curvature, both relative to the norm. */
    private void assemble(double[] logs, int p) {
        int active = 0;
        for (int k = 0; k < share.length; k++) {
            if (share[k] > 1e-7) {
                points[active] = k;
                root[active] = Math.sqrt(share[k]);
                slopeScale[active] = root[active] / kernel.loss[k];
                curveScale[active++] = Math.sqrt(2 * share[k] / kernel.loss[k]);
            }
        }
        for (int a = 0; a < slots; a++) {
            gather(a, active);
            for (int b = 0; b <= a; b++) {
                double along = 0;
                double real = 0;
                double imaginary = 0;
                double[] first = rows[a];
                double[] second = rows[b];
                for (int i = 0; i < 3 * active; i += 3) {
                    along += first[i] * second[i];
                    real += first[i + 1] * second[i + 1];
                    imaginary += first[i + 2] * second[i + 2];
                }
                curvature[a][b] = (p - 1) * (along - gradient[a] * gradient[b]) + real + imaginary;
            }
        }
        for (int a = 0; a < slots; a++) {
            if (logs[a] <= variables.lower[a] && gradient[a] >= 0
                    || logs[a] >= variables.upper[a] && gradient[a] <= 0) {
                gradient[a] = 0;
                for (int b = 0; b < slots; b++) {
                    curvature[Math.max(a, b)][Math.min(a, b)] = 0;
                }
            }
        }
    }

    /** Packs one value's weighted derivatives at the frequencies that count, so that the curvature is plain dot products. */
    private void gather(int slot, int active) {
        double[] row = rows[slot];
        double sum = 0;
        for (int i = 0; i < active; i++) {
            row[3 * i] = slopeScale[i] * kernel.slope[slot][points[i]];
            row[3 * i + 1] = curveScale[i] * kernel.real[slot][points[i]];
            row[3 * i + 2] = curveScale[i] * kernel.imaginary[slot][points[i]];
            sum += root[i] * row[3 * i];
        }
        gradient[slot] = sum;
    }

    /** Fills {@link #trial} with a damped step, and returns the relative gain that the model promises. */
    private double propose(double[] logs) {
        solve();
        double longest = LONGEST_STEP;
        double promised = 0;
        for (int a = 0; a < slots; a++) {
            longest = Math.max(longest, Math.abs(step[a]));
            promised += step[a] * (damping * step[a] - gradient[a]) / 2;
        }
        double cut = LONGEST_STEP / longest;
        for (int a = 0; a < slots; a++) {
            double moved = logs[a] + cut * step[a];
            trial[a] = Double.isNaN(moved) ? logs[a] : Math.clamp(moved, variables.lower[a], variables.upper[a]);
        }
        return promised * cut;
    }

    /** Cholesky in place: a library decomposition would allocate on each of the many thousand steps. */
    private void solve() {
        for (int a = 0; a < slots; a++) {
            double[] line = factor[a];
            double right = -gradient[a];
            for (int b = 0; b <= a; b++) {
                double sum = curvature[a][b];
                for (int c = 0; c < b; c++) {
                    sum -= line[c] * factor[b][c];
                }
                if (b < a) {
                    line[b] = sum / factor[b][b];
                    right -= line[b] * step[b];
                } else {
                    line[a] = Math.sqrt(Math.max(sum, 0) + damping);
                }
            }
            step[a] = right / line[a];
        }
        for (int a = slots - 1; a >= 0; a--) {
            for (int b = a + 1; b < slots; b++) {
                step[a] -= factor[b][a] * step[b];
            }
            step[a] /= factor[a][a];
        }
    }
}
