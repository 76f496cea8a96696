package org.tunewright.compute.internal.parts;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makers' series of chip inductors and capacitors: how their numbers are spelt, and our model of their parts.
 *
 * <p>Makers forbid passing on their measured files, so each series has a {@link Law} of a few constants, and its
 * {@link Basis} says what those rest on. A data sheet's Q is a minimum at 100 to 500 MHz, well below the typical one here.
 */
public enum Series {
    LQP03HQ("Murata", "0201", "LQP03HQ(...)(.).*", coil(36, 0.04)),
    LQP03TN("Murata", "0201", "LQP03TN(...)(.).*", coil(22, 0.05).offsetBy(-0.33)),
    LQW15AN(
            "Murata",
            "0402",
            "LQW15AN(...)(.).*",
            coil(61.5, 0.042).fitted(new Law(0.987, -0.345e-9, 0.21, 0, 0.0055), Basis.TWO_VALUES)),
    LQG15HH("Murata", "0402", "LQG15HH(...)(.).*", coil(28, 0.11).offsetBy(0.2)),
    LQG15H("Murata", "0402", "LQG15H[SN](...)(.).*", coil(28, 0.11)),
    LQW18AN("Murata", "0603", "LQW18AN(...)(.).*", coil(80, 0.08).offsetBy(-0.4)),
    LQG18HN("Murata", "0603", "LQG18HN(...)(.).*", coil(35, 0.15)),
    MLG0603("TDK", "0201", "MLG0603[SP](...)(.).*", coil(22, 0.06)),
    MLG1005("TDK", "0402", "MLG1005S(...)(.).*", coil(28, 0.11)),
    MHQ1005("TDK", "0402", "MHQ1005P(...)(.).*", coil(50, 0.15)),
    HK1005("Taiyo Yuden", "0402", "HK1005(...)(.)-?T.*", coil(28, 0.11)),
    // Coilcraft's tolerance follows a letter for the termination.
    COILCRAFT_0402DC("Coilcraft", "0402", "0402DC-?(...).(.).*", coil(90, 0.04)),
    COILCRAFT_0402CS(
            "Coilcraft",
            "0402",
            "0402CS-?(...).(.).*",
            coil(53, 0.037).fitted(new Law(1, 0, 0.5, 0.35e-9, 0.0055), Basis.MANY_VALUES)),
    COILCRAFT_0402HP("Coilcraft", "0402", "0402HP-?(...).(.).*", coil(65, 0.05)),
    COILCRAFT_0603("Coilcraft", "0603", "0603(?:HP|CS|DC)-?(...).(.).*", coil(80, 0.08)),
    // Johanson's newer numbers, after the bar, have the tolerance before the value.
    JOHANSON_L05("Johanson", "0201", "L-05[BC](...)(.).*|LRC0201[BC](.)(...).*", coil(22, 0.06)),
    JOHANSON_L07("Johanson", "0402", "L-07C(...)(.).*|LRC0402C(.)(...).*", coil(28, 0.11)),
    JOHANSON_L07W("Johanson", "0402", "L-07W(...)(.).*", coil(55, 0.05)),
    JOHANSON_L14("Johanson", "0603", "L-14C(...)(.).*|LRC0603C(.)(...).*", coil(35, 0.15)),
    // Here the first of the three digits is the power of ten, from tenths of a nanohenry, and no letter gives a
    // tolerance.
    WE_KI_0402("Würth", "0402", "744765([0-2]\\d\\d)()A", coil(55, 0.05)),
    GJM03("Murata", "0201", "GJM033[56]C..(...)(.).*", plates(0.2, 0.28)),
    GRM03("Murata", "0201", "GRM033[56]C..(...)(.).*", plates(0.3, 0.28)),
    GJM15("Murata", "0402", "GJM155[56]C..(...)(.).*", plates(0.17, 0.4)),
    GRM15("Murata", "0402", "G[RC]M155[56]C..(...)(.).*", plates(0.25, 0.4)),
    // The Q stands for the 0.108 ohms at 1 pF that fall with the value, as fewer plates share the current.
    GQM15(
            "Murata",
            "0402",
            "GQM155[56]C..(...)(.).*",
            new Model(false, 0.0885, 1640, 0.283e-9, new Law(1, 0, 0.5, 0, 0.027), Basis.MANY_VALUES)),
    GQM18("Murata", "0603", "GQM18[78][56]C..(...)(.).*", plates(0.12, 0.5)),
    GRM18("Murata", "0603", "G[RC]M188[56]C..(...)(.).*", plates(0.25, 0.5)),
    TDK_C0603("TDK", "0201", "C0603(?:C0G|NP0)..(...)(.).*", plates(0.3, 0.28)),
    TDK_C1005("TDK", "0402", "C1005(?:C0G|NP0)..(...)(.).*", plates(0.25, 0.4)),
    TDK_C1608("TDK", "0603", "C1608(?:C0G|NP0)..(...)(.).*", plates(0.25, 0.5)),
    TAIYO_105("Taiyo Yuden", "0402", "[A-Z][MV]K105 ?C[GHJK](...)(.).*", plates(0.25, 0.4)),
    // Johanson's first three digits are the voltage. In its newer numbers the fourth letter is the size.
    JOHANSON_R05("Johanson", "0201", "(?:\\d{3}R05[LS]|QLCD\\d{3}Q)(...)(.).*", plates(0.2, 0.28)),
    JOHANSON_R07("Johanson", "0402", "(?:\\d{3}R07S|QSCF\\d{3}Q)(...)(.).*", plates(0.15, 0.4)),
    JOHANSON_R14("Johanson", "0603", "(?:\\d{3}R14S|QSCP\\d{3}Q)(...)(.).*", plates(0.12, 0.5)),
    JOHANSON_R15("Johanson", "0805", "(?:\\d{3}R15S|QSCT\\d{3}Q)(...)(.).*", plates(0.1, 0.6));

    private final String maker;
    private final String size;
    private final Pattern spelling;
    private final Model model;

    /**
     * The loss and the stray of a series.
     *
     * @param inductor false for capacitors
     * @param loss an inductor's Q at 900 MHz, or a capacitor's series resistance in ohms
     * @param plateQ a capacitor's Q at 900 MHz by a further fixed resistance, which falls with the value; infinite for none
     * @param stray the farads across an inductor, or the henries in series with a capacitor
     * @param law how its parts depart from plain ones
     * @param basis what all these rest on
     */
    public record Model(boolean inductor, double loss, double plateQ, double stray, Law law, Basis basis) {
        private Model fitted(Law found, Basis from) {
            return new Model(inductor, loss, plateQ, stray, found, from);
        }

        private Model offsetBy(double nanohenries) {
            return fitted(new Law(1, nanohenries * 1e-9, Law.PLAIN.rise(), 0, 0), Basis.ONE_VALUE);
        }
    }

    /**
     * What a part's number says.
     *
     * @param series that it belongs to
     * @param marking its value and its tolerance
     */
    public record Decoded(Series series, PartNumber.Marking marking) {}

    Series(String maker, String size, String spelling, Model model) {
        this.maker = maker;
        this.size = size;
        this.spelling = Pattern.compile(spelling.replace(".*", "[\\w#+/-]*"));
        this.model = model;
    }

    /** Reads a number of any of these series. */
    public static Optional<Decoded> decode(String number) {
        String upper = number.strip().toUpperCase(Locale.ROOT);
        for (Series series : values()) {
            Matcher match = series.spelling.matcher(upper);
            if (match.matches()) {
                boolean swapped = match.group(1) == null;
                String code = match.group(swapped ? 4 : 1);
                Optional<PartNumber.Marking> marking = series == WE_KI_0402
                        ? Optional.of(new PartNumber.Marking(
                                Double.parseDouble(code.substring(1) + "e" + (code.charAt(0) - '0' - 10)), 0))
                        : PartNumber.markingOf(code, match.group(swapped ? 3 : 2), series.model.inductor);
                return marking.map(found -> new Decoded(series, found));
            }
        }
        return Optional.empty();
    }

    /** The series of a {@link #label()}, in any case. */
    public static Optional<Series> named(String label) {
        return Arrays.stream(values())
                .filter(series -> series.label().equalsIgnoreCase(label.strip()))
                .findAny();
    }

    /** What users and stored designs call it, such as 0402CS. */
    public String label() {
        return name().replaceFirst("^(COILCRAFT|JOHANSON|TDK)_", "")
                .replace("TAIYO_", "MK")
                .replace('_', '-');
    }

    /** How far its model may be off. */
    public ModelDoubt doubt() {
        return model.basis.doubtOf(label(), model.inductor);
    }

    /** Who makes it. */
    public String maker() {
        return maker;
    }

    /** Its package, such as 0402. */
    public String size() {
        return size;
    }

    /** Our model of its parts. */
    public Model model() {
        return model;
    }

    private static Model coil(double q, double picofarads) {
        return new Model(
                true, q, Double.POSITIVE_INFINITY, Double.parseDouble(picofarads + "e-12"), Law.PLAIN, Basis.TYPICAL);
    }

    private static Model plates(double ohms, double nanohenries) {
        return new Model(
                false,
                ohms,
                Double.POSITIVE_INFINITY,
                Double.parseDouble(nanohenries + "e-9"),
                Law.PLAIN,
                Basis.TYPICAL);
    }
}
