package org.tunewright.formats.internal;

import static org.tunewright.formats.Column.CONDUCTANCE;
import static org.tunewright.formats.Column.DECIBELS;
import static org.tunewright.formats.Column.DEGREES;
import static org.tunewright.formats.Column.IMAGINARY;
import static org.tunewright.formats.Column.IMPEDANCE;
import static org.tunewright.formats.Column.MAGNITUDE;
import static org.tunewright.formats.Column.RADIANS;
import static org.tunewright.formats.Column.REACTANCE;
import static org.tunewright.formats.Column.REAL;
import static org.tunewright.formats.Column.RESISTANCE;
import static org.tunewright.formats.Column.RETURN_LOSS;
import static org.tunewright.formats.Column.SUSCEPTANCE;
import static org.tunewright.formats.Column.VSWR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.formats.Column;

/** The words of column titles by their meaning, each with all that a column under it could hold. */
enum Vocabulary {
    REFLECTION(
            "s st gamma γ refl reflection", REAL, IMAGINARY, MAGNITUDE, DECIBELS, RETURN_LOSS, VSWR, DEGREES, RADIANS),
    RHO("rho ρ", REAL, IMAGINARY, MAGNITUDE, DECIBELS, DEGREES, RADIANS),
    RETURN("rl return returnloss", RETURN_LOSS, DEGREES, RADIANS),
    Z("z zt zs za zin imp impedance impedanz impédance impedancia", RESISTANCE, REACTANCE, IMPEDANCE, DEGREES, RADIANS),
    Y("y yt yin admittance", CONDUCTANCE, SUSCEPTANCE),
    R("r rs ra res resistance résistance resistencia resistive", RESISTANCE),
    X("x xs xa jx react reactance réactance reactancia reaktanz reactive", REACTANCE),
    G("g gp conductance", CONDUCTANCE),
    B("b bp jb susceptance", SUSCEPTANCE),
    RE("re real realteil réel réelle", RESISTANCE, REAL, CONDUCTANCE),
    IM("i im img imag imaginary imaginärteil imaginaire", REACTANCE, IMAGINARY, SUSCEPTANCE),
    SIZE(
            "mag magn magnitude abs absolute mod modulus module amp ampl amplitude betrag",
            MAGNITUDE,
            IMPEDANCE,
            DECIBELS,
            RETURN_LOSS),
    LINEAR("lin linear", MAGNITUDE, IMPEDANCE),
    DB("db log", DECIBELS, RETURN_LOSS),
    SWR("swr vswr", VSWR),
    ANGLE("phase pha ph phs phz fase ang angle cang arg winkel φ", DEGREES, RADIANS),
    THETA("theta θ", DEGREES, RADIANS),
    DEG("deg degs degree degrees grad", DEGREES),
    RAD("rad rads radian radians", RADIANS),
    OHM("ohm", RESISTANCE, REACTANCE, IMPEDANCE),
    /** These say nothing either way. */
    FILLER(
            "in part of u j input series serial ser rect complex coefficient coeff coef data formatted trace trc tr value"
                    + " values val col column ch channel antenna ant feed feedpoint load dut meas measured sim simulated setup sweep"
                    + " test unit units unitless unwrapped the at port parameter param"),
    /** These name something else, or a statistic. */
    FOREIGN(
            "v volt volts voltage current ma power w dbm dbi dbd dbc gain directivity eff efficiency delay time ns ps sec"
                    + " temp temperature inductance capacitance nh uh μh pf nf q parallel par rp xp err error std stdev sigma"
                    + " uncertainty delta diff min max limit loss mismatch insertion transmission thru through fb front beamwidth phi"
                    + " azimuth elevation percent pct index idx no pnt point count mm cm length wavelength mutual transfer"
                    + " characteristic noise opt sopt zopt ref reference mem memory");

    /** What a column under no title could hold. */
    static final Set<Column> ANYTHING = Set.of(
            RESISTANCE,
            REACTANCE,
            IMPEDANCE,
            REAL,
            IMAGINARY,
            MAGNITUDE,
            DECIBELS,
            RETURN_LOSS,
            VSWR,
            DEGREES,
            RADIANS,
            CONDUCTANCE,
            SUSCEPTANCE);

    private static final Map<String, Vocabulary> MEANINGS = Arrays.stream(values())
            .flatMap(meaning -> Arrays.stream(meaning.words.split(" ")).map(word -> Map.entry(word, meaning)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    /** No three of the words are longer. */
    private static final int LONGEST = 36;

    private final String words;
    private final Set<Column> allowed;

    Vocabulary(String words, Column... allowed) {
        this.words = words;
        this.allowed = Set.of(allowed);
    }

    static Optional<Vocabulary> of(String word) {
        return Optional.ofNullable(MEANINGS.get(word));
    }

    /** A word such as "zreal" as the words that it is made of; any other as it is. */
    static List<String> parted(String word) {
        if (MEANINGS.containsKey(word) || word.length() < 3 || word.length() > LONGEST) {
            return List.of(word);
        }
        return IntStream.iterate(word.length() - 1, cut -> cut > 0, cut -> cut - 1)
                .filter(cut -> MEANINGS.containsKey(word.substring(0, cut)))
                // Single letters would spell any word, so a third part may only follow a long first one.
                .mapToObj(cut -> Stream.concat(
                                Stream.of(word.substring(0, cut)),
                                cut > 2 ? parted(word.substring(cut)).stream() : Stream.of(word.substring(cut)))
                        .toList())
                .filter(parts -> parts.stream().allMatch(part -> MEANINGS.getOrDefault(part, FOREIGN) != FOREIGN))
                .findFirst()
                .orElse(List.of(word));
    }

    Set<Column> allowed() {
        return this == FILLER ? ANYTHING : allowed;
    }
}
