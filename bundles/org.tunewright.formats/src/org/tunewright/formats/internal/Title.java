package org.tunewright.formats.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;

/**
 * What the title of one column says.
 *
 * @param column what it holds; {@link Column#SKIP} if that is unknown or of no use
 * @param scale what its values are multiplied by; NaN if the title names no unit where one is needed
 * @param parameter the indices of a network parameter, such as "21"; empty if it names none
 */
record Title(Column column, double scale, String parameter, Basis basis) {
    /** A title that says nothing of a reference. */
    Title(Column column, double scale, String parameter) {
        this(column, scale, parameter, Basis.PLAIN);
    }

    /** Of a column about which the text says nothing. */
    static final Title UNNAMED = new Title(Column.SKIP, 1, "", Basis.UNNAMED);
    /** Of one about which it says what is not understood. */
    static final Title UNKNOWN = new Title(Column.SKIP, 1, "");

    private static final Pattern MIXED_MODE = Pattern.compile("(?<![a-z])s([dc]{2})(?=_?[(\\[]?\\d)");
    private static final Pattern NORMALISED = Pattern.compile("/\\s*[zyr][_ ]?[0o]\\b|\\bnorm(ali[sz]ed|\\b\\.?)");
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:(?:re|real|im|imag)\\W*)?(?:[zr][_ ]?0|zo|z_?ref|port ?z(?:\\W*\\d)?|ref(?:erence)?\\W*(?:imp(?:edance)?|z)?)(?:\\W+(?:re|real|im|imag|ohms?|ω))*\\W*");
    private static final Pattern POLAR_FORM = Pattern.compile("[(\\[ ](mag|abs|pha)");
    private static final Pattern SIEMENS = Pattern.compile("[(\\[/ ]\\s*([mμu]?)(?:s|siemens|mhos?)\\s*[)\\]]?\\s*$");
    private static final Pattern INDICES = Pattern.compile("(?<![a-z])[sz]t?_?[(\\[]?(\\d),?(\\d)(?!\\d)[)\\]]?");
    private static final Pattern OHMS = Pattern.compile("([kKM]?)\\s*(?:[oO][hH][mM]|[\u03a9\u2126\u03c9])");
    /** The Greek code page's omega reads as a u with a grave accent in the Western one. */
    private static final Set<String> UNITS = Set.of(
            "ohm", "ohms", "kohm", "kohms", "ω", "kω", "ù", "in", "part", "of", "u", "j", "input", "series", "rect",
            "complex");

    private static final String REAL = "(re|real)";
    private static final String IMAGINARY = "(im|imag|imaginary)";
    private static final String REFLECTION = "(s|st|gamma|γ|rho|refl|reflection|reflection coefficient)";
    private static final String IMPEDANCE = "(z|zt|zin|zs|za|impedance)";
    private static final String ANGLE_OF = "(" + REFLECTION + "|" + IMPEDANCE + ")";
    private static final String SIZE = "(mag|magnitude|abs|lin|linear|lin mag|linmag)";
    private static final Map<Pattern, Column> NAMES = Map.of(
            Pattern.compile("r|rs|rin|ra|resistance( r)?|" + either(REAL, IMPEDANCE)), Column.RESISTANCE,
            Pattern.compile("j?x|xs|xin|xa|reactance( x)?|" + either(IMAGINARY, IMPEDANCE)), Column.REACTANCE,
            Pattern.compile(either(REAL, REFLECTION)), Column.REAL,
            Pattern.compile(either(IMAGINARY, REFLECTION)), Column.IMAGINARY,
            Pattern.compile(either(SIZE, IMPEDANCE)), Column.IMPEDANCE,
            Pattern.compile(SIZE + "|rho|" + either(SIZE, REFLECTION)), Column.MAGNITUDE,
            Pattern.compile("(" + REFLECTION + " )?(rl|return ?loss)( db)?"), Column.RETURN_LOSS,
            Pattern.compile("((s|st|gamma|γ|refl|reflection|mag|magnitude|abs|log|logmag) )*db( s| st)?|(s )?log ?mag"),
                    Column.DECIBELS,
            Pattern.compile("(s )?v?swr( .*)?"), Column.VSWR,
            Pattern.compile("src|source"), Column.SOURCE);

    static Title of(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC)
                // HFSS names a variation after a dash, where others go on with the quantity.
                .split("(?i) - (?!re(al)?\\b|im(ag\\w*)?\\b|mag|phase)", 2)[0]
                .toLowerCase(Locale.ROOT)
                .strip();
        // The phase of a reference must not pass for that of the reflection.
        Matcher polar = POLAR_FORM.matcher(text);
        if (polar.find() && REFERENCE.matcher(text.substring(0, polar.start())).matches()) {
            return new Title(
                    polar.group(1).startsWith("p") ? Column.SKIP : Column.REFERENCE,
                    1,
                    "",
                    polar.group(1).startsWith("p") ? Basis.REFERENCE_PHASE : Basis.PLAIN);
        }
        if (text.matches("-\\s*\\p{L}.*")) {
            // Impedance spectroscopy plots minus the reactance.
            Title positive = of(written.strip().substring(1));
            return positive.column == Column.SKIP
                    ? UNKNOWN
                    : new Title(positive.column, -positive.scale, positive.parameter, positive.basis);
        }
        if (REFERENCE.matcher(text).matches()) {
            return new Title(text.matches(".*\\bim(ag)?\\b.*") ? Column.REFERENCE_REACTANCE : Column.REFERENCE, 1, "");
        }
        // A resistance in the title, as in "S11 real (75 ohm)", is the reference and not the unit.
        String bare = NORMALISED
                .matcher(MIXED_MODE
                        .matcher(TableHeader.OHMS_IN_TITLE.matcher(text).replaceAll(" "))
                        .replaceFirst("s"))
                .replaceAll(" ");
        Title title = admittance(bare)
                .orElseGet(() -> of(TableHeader.OHMS_IN_TITLE.matcher(written).replaceAll(" "), bare));
        Matcher mode = MIXED_MODE.matcher(text);
        if (mode.find()) {
            // Between two modes of one port is a transmission too.
            return new Title(
                    title.column,
                    title.scale,
                    mode.group(1).matches("dd|cc") ? title.parameter : "21",
                    Basis.MIXED_MODE);
        }
        return NORMALISED.matcher(text).find() && title.column != Column.FREQUENCY
                ? new Title(title.column, title.scale, title.parameter, Basis.NORMALISED)
                : title;
    }

    private static Optional<Title> admittance(String text) {
        Matcher unit = SIEMENS.matcher(text);
        boolean stated = unit.find();
        String rest = stated ? text.substring(0, unit.start()) : text;
        Matcher indices = Pattern.compile("y\\W?(\\d),?(\\d)").matcher(rest);
        String name = rest.replaceAll("[^\\p{L}]+", " ")
                .replaceAll("\\b(part|of|in|input)\\b", "")
                .strip()
                .replaceAll(" +", " ");
        boolean real = name.matches("g|gp|gin|conductance( g)?|" + either(REAL, "(y|yin|yt|admittance)"));
        if (!real && !name.matches("j?b|bp|bin|susceptance( b)?|" + either(IMAGINARY, "(y|yin|yt|admittance)"))) {
            return Optional.empty();
        }
        double scale = switch (stated ? unit.group(1) : "") {
            case "" -> 1;
            case "m" -> 1e-3;
            default -> 1e-6;
        };
        return Optional.of(new Title(
                real ? Column.CONDUCTANCE : Column.SUSCEPTANCE,
                scale,
                indices.find() ? indices.group(1) + indices.group(2) : ""));
    }

    private static Title of(String written, String text) {
        Matcher indices = INDICES.matcher(text);
        String parameter = indices.find() ? indices.group(1) + indices.group(2) : "";
        List<String> words = Arrays.stream(text.replaceAll("\\|([^|]+)\\|", " abs $1 ")
                        .replace("°", " deg ")
                        .split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        String name =
                words.stream().filter(word -> !UNITS.contains(word)).distinct().collect(Collectors.joining(" "));
        if (name.matches("(f|fq|frq|fr[eé]q\\p{L}*|stimulus)( \\p{L}+)?|(f|freq|frequency)?[kmg]?hz")) {
            return new Title(
                    Column.FREQUENCY,
                    ReadOptions.hertzPer(
                                    name.replaceFirst("^.*?([kmg]?hz)$", "$1").replaceFirst("^$", name))
                            .stream()
                            .filter(scale -> name.matches("(\\p{L}+ |f|freq|frequency)?[kmg]?hz"))
                            .findAny()
                            .orElse(Double.NaN),
                    "");
        }
        // Before another word "rad" is short for radiation, and "deg" or "ph" beside a resistance is no angle either.
        if (name.matches("(.* )?((phase|pha?|ang|angle|cang|arg|theta|deg|degrees?)( .*)?|rad( " + ANGLE_OF + ")?)")
                && !name.matches(".*\\b(resis|react|eff|gain|temp|pow).*|r rad")) {
            boolean radians = name.matches(".*\\brad(ians?)?\\b.*");
            boolean ofImpedance = name.matches(".*\\b(" + IMPEDANCE + "|theta)\\b.*");
            return new Title(
                    radians ? Column.RADIANS : Column.DEGREES,
                    radians || name.contains("deg") ? 1 : Double.NaN,
                    ofImpedance ? "z" : parameter);
        }
        Matcher ohms = OHMS.matcher(written);
        boolean inOhms = ohms.find();
        // What is in ohms is an impedance, even if its title calls it S11.
        String part = name.replaceAll("\\b" + REFLECTION + "\\b", "").strip();
        String named = name.matches(IMPEDANCE) ? "abs z" : name;
        named = inOhms && part.contains(" impedance") ? part : named;
        String meaning = inOhms && part.matches(REAL + "|" + IMAGINARY + "|" + SIZE) ? part + " z" : named;
        Column column = NAMES.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(meaning).matches())
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(Column.SKIP);
        boolean kilo = inOhms
                && "k".equalsIgnoreCase(ohms.group(1))
                && EnumSet.of(Column.RESISTANCE, Column.REACTANCE, Column.IMPEDANCE)
                        .contains(column);
        return column == Column.SKIP && !inOhms
                ? new Title(column, 1, parameter, hintOf(name))
                : new Title(column, kilo ? 1000 : 1, parameter);
    }

    /** Words such as "Data" and "Trace 1" say nothing, and "Real" only which half of a number it is. */
    private static Basis hintOf(String name) {
        String said = name.replaceAll("\\b(data|formatted|trace|trc|value|col|column|ch|channel|y)\\b", "")
                .strip();
        // A radiation resistance lacks the loss, and XL may be a coil's, so these are no more than hints either.
        boolean real = said.matches(REAL + "|rad(iation)? resis\\p{L}*");
        if (real || said.matches(IMAGINARY + "|xl")) {
            return real ? Basis.REAL_PART : Basis.IMAGINARY_PART;
        }
        return said.isEmpty() ? Basis.UNNAMED : Basis.PLAIN;
    }

    /** Whether it has words that are not understood. */
    boolean isUnknown() {
        return column == Column.SKIP && basis == Basis.PLAIN;
    }

    /** Whether its column could hold something, for all that it says. */
    boolean mayHold(Column content) {
        if (column != Column.SKIP) {
            boolean anyAngle = column == Column.DEGREES && Double.isNaN(scale) && content == Column.RADIANS;
            return !isTransmission() && (content == column || anyAngle);
        }
        return !isTransmission()
                && switch (basis) {
                    case REAL_PART -> content == Column.RESISTANCE || content == Column.REAL;
                    case IMAGINARY_PART -> content == Column.REACTANCE || content == Column.IMAGINARY;
                    case UNNAMED, PLAIN -> true;
                    case NORMALISED, MIXED_MODE, REFERENCE_PHASE -> false;
                };
    }

    boolean isTransmission() {
        return parameter.length() == 2 && parameter.charAt(0) != parameter.charAt(1);
    }

    /** Whether the column is about this port, or does not say. */
    boolean serves(int port) {
        return parameter.length() != 2 || parameter.equals("" + port + port);
    }

    private static String either(String first, String second) {
        return first + " ?" + second + "|" + second + " ?" + first;
    }

    /** What the values of a column rest on. */
    enum Basis {
        /** They are in their own unit, or reflections at the table's reference. */
        PLAIN,
        /** They are divided by a reference. */
        NORMALISED,
        /** They are reflections of a balanced port, whose reference is seldom 50 ohms. */
        MIXED_MODE,
        /** They are the angle in degrees of the reference itself. */
        REFERENCE_PHASE,
        /** The title says nothing of them. */
        UNNAMED,
        /** It says only that they are the real part of something. */
        REAL_PART,
        /** Or the imaginary part. */
        IMAGINARY_PART
    }
}
