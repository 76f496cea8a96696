package org.tunewright.compute.internal.parts;

/**
 * What the model of a part rests on, and so how far it is doubted.
 *
 * <p>Where a maker's figures for many values are known, each value was left out of the fit in turn, and the doubt from
 * value to value is how far it then lay from the law. Of a 0402CS that is 17 % in the stray and 20 % in the loss, and of a
 * GQM15 8 % and 12 %. With fewer figures those stand, and the law itself is doubted more.
 *
 * <p>Makers take different inductances for the short that they calibrate with: Murata's wound coils lie a third of a
 * nanohenry below Coilcraft's. A board may be anywhere between, which is a standard deviation of 0.1 nH, and a third of
 * a capacitor's stray. The five series whose offsets are known lie 0.3 nH from their printed values, as a root mean
 * square. That is the doubt of a series with no data.
 */
public enum Basis {
    /** The maker's file of that very part. Only its fixture is in doubt. */
    OWN_FILE(
            "the maker's file",
            new Deviation(0.05e-9, 0.003, 0, 0.1),
            new Deviation(0, 0, 0, 0),
            new Deviation(0.005e-12, 0.003, 0, 0.1),
            new Deviation(0, 0, 0, 0)),
    /** A law that was confirmed value by value. */
    MANY_VALUES(
            "a law fitted to the maker's figures for over 20 values",
            new Deviation(0.1e-9, 0.003, 0.05, 0.1),
            new Deviation(0.02e-9, 0.003, 0.17, 0.2),
            new Deviation(0.005e-12, 0.002, 0.3, 0.1),
            new Deviation(0.002e-12, 0.002, 0.08, 0.12)),
    /** A law from two values, which is stretched to the others. */
    TWO_VALUES(
            "a law fitted to the maker's figures for 2 values",
            new Deviation(0.12e-9, 0.012, 0.15, 0.15),
            new Deviation(0.04e-9, 0.005, 0.17, 0.2),
            new Deviation(0.01e-12, 0.005, 0.3, 0.2),
            new Deviation(0.005e-12, 0.003, 0.08, 0.12)),
    /** One value tells the offset, and cannot tell it from a share of the value. */
    ONE_VALUE(
            "an offset from the maker's figures for 1 value; the rest is typical",
            new Deviation(0.15e-9, 0.02, 0.35, 0.3),
            new Deviation(0.05e-9, 0.005, 0.17, 0.2),
            new Deviation(0.015e-12, 0.005, 0.35, 0.3),
            new Deviation(0.005e-12, 0.003, 0.08, 0.12)),
    /** A chip of which only the construction and the size are known. */
    TYPICAL(
            "no maker's data: typical of its construction and size",
            new Deviation(0.3e-9, 0.02, 0.35, 0.3),
            new Deviation(0.05e-9, 0.005, 0.17, 0.2),
            new Deviation(0.02e-12, 0.005, 0.35, 0.3),
            new Deviation(0.005e-12, 0.003, 0.08, 0.12)),
    /** A coil or a capacitor that is trimmed to its value, so that only its stray and its loss are in doubt. */
    TRIMMED(
            "a computed or typical part that is trimmed to its value",
            new Deviation(0, 0, 0.35, 0.3),
            new Deviation(0, 0, 0.17, 0.2),
            new Deviation(0, 0, 0.35, 0.3),
            new Deviation(0, 0, 0.08, 0.12));

    private final String words;
    private final Deviation ofCoils;
    private final Deviation ofOneCoil;
    private final Deviation ofCapacitors;
    private final Deviation ofOneCapacitor;

    Basis(String words, Deviation ofCoils, Deviation ofOneCoil, Deviation ofCapacitors, Deviation ofOneCapacitor) {
        this.words = words;
        this.ofCoils = ofCoils;
        this.ofOneCoil = ofOneCoil;
        this.ofCapacitors = ofCapacitors;
        this.ofOneCapacitor = ofOneCapacitor;
    }

    /** What it is, for users. */
    public String words() {
        return words;
    }

    /** The doubt of a series whose model rests on this. */
    public ModelDoubt doubtOf(String series, boolean inductor) {
        return inductor
                ? new ModelDoubt(series, true, ofCoils, ofOneCoil)
                : new ModelDoubt(series, false, ofCapacitors, ofOneCapacitor);
    }
}
