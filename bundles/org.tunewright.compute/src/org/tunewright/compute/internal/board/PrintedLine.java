package org.tunewright.compute.internal.board;

import org.tunewright.compute.circuit.Cable;

/** A microstrip, or a coplanar track over ground, from its dimensions. The field is solved at 0 Hz; dispersion and loss are corrections to that. */
final class PrintedLine implements Line {
    private static final double VACUUM = 4e-7 * Math.PI;
    private static final double COPPER_OHM_METRES = 1.72e-8;
    /** How far the copper's faces recede to find the slope of the inductance, as a share of its least dimension. */
    private static final double RECESS = 0.02;

    /** How many frequencies are remembered. A sweep and its bands have about two thousand, and each change asks for them again. So few then share an entry. */
    private static final int REMEMBERED = 32_749;

    /** Threads may overwrite each other's entries, which only costs time. */
    private final Wave[] waves = new Wave[REMEMBERED];

    private final Substrate board;
    private final double width;
    private final double impedance;
    private final double staticEeff;
    /** The resistance of a metre over that of a square of the copper's skin. */
    private final double squaresPerMetre;

    PrintedLine(Substrate board, double width) {
        this.board = board;
        this.width = width;
        double h = board.height();
        FieldSolver field = new FieldSolver(width / h, board.gap() / h, board.copper() / h);
        double inAir = field.capacitance(1);
        staticEeff = field.capacitance(board.er()) / inAir;
        impedance = 1 / (Cable.LIGHT_SPEED * inAir * Math.sqrt(staticEeff));
        // Wheeler's incremental inductance: the resistance follows from how the inductance grows as every face recedes.
        double step = RECESS * Math.min(board.copper(), width);
        double lifted = h + 2 * step;
        double gap = board.gap() > 0 ? board.gap() + 2 * step : 0;
        double receded = new FieldSolver(
                        (width - 2 * step) / lifted, gap / lifted, (board.copper() - 2 * step) / lifted)
                .capacitance(1);
        squaresPerMetre =
                step == 0 ? 0 : (1 / receded - 1 / inAir) / (Cable.LIGHT_SPEED * Cable.LIGHT_SPEED * VACUUM * step);
    }

    @Override
    public double impedance() {
        return impedance;
    }

    @Override
    public double eeff(double hertz) {
        return waveAt(hertz).eeff;
    }

    @Override
    public double lossDbPerMetre(double hertz) {
        return waveAt(hertz).lossDbPerMetre;
    }

    private Wave waveAt(double hertz) {
        // Round frequencies differ only in their high bits, so the remainder of a prime spreads them.
        int place = Math.floorMod(Double.doubleToLongBits(hertz), REMEMBERED);
        Wave known = waves[place];
        if (known == null || known.hertz != hertz) {
            double eeff = dispersed(hertz);
            known = new Wave(hertz, eeff, loss(hertz, eeff));
            waves[place] = known;
        }
        return known;
    }

    /** As the frequency rises the field draws into the substrate. */
    private double dispersed(double hertz) {
        if (board.er() - staticEeff < 1e-6) {
            return staticEeff;
        }
        return board.gap() > 0 ? coplanar(hertz) : microstrip(hertz);
    }

    private double loss(double hertz, double eeff) {
        double filling = board.er() > 1 ? (eeff - 1) / (board.er() - 1) : 1;
        double dielectric = Math.PI * hertz / Cable.LIGHT_SPEED * board.er() * filling * board.tand() / Math.sqrt(eeff);
        double skin = Math.sqrt(Math.PI * hertz * VACUUM * COPPER_OHM_METRES) * squaresPerMetre;
        // At low frequencies the skin is deeper than the copper, and the resistance is that at 0 Hz.
        double direct = board.copper() > 0 ? COPPER_OHM_METRES / (width * board.copper()) : 0;
        return NEPER_DB * (dielectric + Math.hypot(skin, direct) / (2 * impedance));
    }

    /** Kobayashi's formula, which turns at a frequency that the slab's lowest surface wave sets. */
    private double microstrip(double hertz) {
        double er = board.er();
        double u = width / board.height();
        double surfaceWave = Cable.LIGHT_SPEED
                * Math.atan(er * Math.sqrt((staticEeff - 1) / (er - staticEeff)))
                / (2 * Math.PI * board.height() * Math.sqrt(er - staticEeff));
        double ratio = hertz * (0.75 + (0.75 - 0.332 / Math.pow(er, 1.73)) * u) / surfaceWave;
        double shape = 1 / (1 + Math.sqrt(u));
        double narrow = u > 0.7 ? 1 : 1 + 1.4 / (1 + u) * (0.15 - 0.235 * Math.exp(-0.45 * ratio));
        double power = Math.min(2.32, narrow * (1 + shape + 0.32 * shape * shape * shape));
        return er - (er - staticEeff) / (1 + Math.pow(ratio, power));
    }

    /** Frankel's formula, likewise from the slab's lowest transverse wave. */
    private double coplanar(double hertz) {
        double q = Math.log(width / board.height());
        double logFactor =
                (0.54 - 0.64 * q + 0.015 * q * q) * Math.log(width / board.gap()) + 0.43 - 0.86 * q + 0.54 * q * q;
        double ratio = hertz * 4 * board.height() * Math.sqrt(board.er() - 1) / Cable.LIGHT_SPEED;
        double index = Math.sqrt(staticEeff)
                + (Math.sqrt(board.er()) - Math.sqrt(staticEeff)) / (1 + Math.exp(logFactor) * Math.pow(ratio, -1.8));
        // A pour that is far away leaves a microstrip, and a near one only lessens the dispersion.
        return Math.min(index * index, microstrip(hertz));
    }

    private record Wave(double hertz, double eeff, double lossDbPerMetre) {}
}
