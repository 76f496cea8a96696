package org.tunewright.formats.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tunewright.formats.Column;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Title.Basis;
import org.tunewright.formats.internal.Title.Subject;

/**
 * Weighs the title of one column, word by word.
 *
 * <ol>
 *   <li>The column could hold anything. Each word of the {@link Vocabulary} strikes out what contradicts it.
 *   <li>A unit counts before a name: what is in ohms is an impedance, even if it is called S11.
 *   <li>The title names its column if one thing is left, or one that is customary: "Z" alone is the magnitude.
 *   <li>Other words strike out nothing. They are kept, since they may tell one trace from another.
 * </ol>
 */
final class TitleWords {
    private static final Pattern VARIATION = Pattern.compile("\\s-\\s+[^\\s=]+=.*|\\([^()=]+=[^()]*\\)");
    private static final Pattern MIXED_MODE = Pattern.compile("(?<![a-z])s([dc]{2})(?=_?[(\\[]?\\d)");
    private static final Pattern NORMALISED =
            Pattern.compile("/\\s*[zyr][_ ]?[0o]\\b|(?<![a-z])norm(ali[sz]ed|(?![a-z])\\.?)");
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:(?:re|real|im|imag)[\\W_]*)?(?:[zr][_ ]?0|zo|z_?ref|port ?z(?:\\W*\\d)?|ref(?:erence)?[\\W_]*(?:imp(?:edance)?|z)?)(?:[\\W_]+(?:re|real|im|imag|ohms?|ω))*\\W*");
    private static final Pattern POLAR_FORM = Pattern.compile("[(\\[ ](mag|abs|pha)");
    private static final Pattern INDICES = Pattern.compile(
            "(?:(?<!h)[szy]t?[_ ]?[(\\[{]{0,2}|[(\\[](?=\\d++,))(?:([1-9]\\d?)(?:\\(\\d\\))?(?:[,;_] ?|\\]\\[)([1-9]\\d?)|([1-9])([1-9]))(?!\\d)");
    /** The Greek code page's omega reads as a u with a grave accent in the Western one. */
    private static final Pattern OHMS =
            Pattern.compile("(?:(?<!\\p{L})([kKmM]) ?)?((?i:ohms?)|[\u03a9\u03c9]|(?<!\\p{L})[ùÙ](?!\\p{L}))");

    private static final Pattern SIEMENS = Pattern.compile("[(\\[/ _]\\s*([mμu]?)(?:s|siemens|mhos?)\\s*[)\\]]?\\s*$");
    private static final Pattern FREQUENCY =
            Pattern.compile("(?:(f|fq|frq|fr[eé][qck]\\p{L}*?|stimulus) ?)?([kmg]?hz)?");
    private static final Pattern MISSPELT_UNIT = Pattern.compile("(f(?= ..)|fq|frq|fr[eé]q\\p{L}*|stimulus) \\p{L}+");
    private static final Pattern CIRCUIT = Pattern.compile("([lc])([sp]) ([pnuμm]?)([hf])|([rx])p(?: ohm)?");

    private static final Pattern BARS = Pattern.compile("\\|([^|]+)\\|");
    private static final Pattern PRIMES = Pattern.compile("\\b([zy])(?:(''|′′|\")|['′])(?:\\([ab]\\))?");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]+");
    private static final Pattern IMAGINARY = Pattern.compile("(?<![a-z])im(ag)?(?![a-z])");
    /** The front-to-back ratio, and any frequency but that of the sweep. */
    private static final Pattern OTHER = Pattern.compile("f b( .*)?|.*hz");

    private final List<String> words;
    private final Set<Vocabulary> meanings = EnumSet.noneOf(Vocabulary.class);
    private final String parameter;
    private double scale = 1;

    private TitleWords(String written) {
        Matcher ohms = OHMS.matcher(written);
        if (ohms.find() && ohms.group(1) != null) {
            // In capitals, milliohms and megohms look alike.
            boolean capitals = ohms.group().matches("M ?OHMS?");
            scale = capitals ? Double.NaN : "M".equals(ohms.group(1)) ? 1e6 : factorOf(ohms.group(1));
        }
        String text = NORMALISED
                .matcher(MIXED_MODE
                        .matcher(ohms.replaceAll(" ohm ").toLowerCase(Locale.ROOT))
                        .replaceFirst("s"))
                .replaceAll(" ");
        Matcher indices = INDICES.matcher(text);
        parameter = indices.find() ? indexOf(indices, 1) + indexOf(indices, 2) : "";
        Matcher siemens = SIEMENS.matcher(text);
        if (siemens.find()
                && wordsOf(text.substring(0, siemens.start())).stream()
                        .flatMap(word -> Vocabulary.of(word).stream())
                        .anyMatch(EnumSet.of(Vocabulary.Y, Vocabulary.G, Vocabulary.B)::contains)) {
            scale = factorOf(siemens.group(1));
            text = text.substring(0, siemens.start());
        }
        words = new ArrayList<>(wordsOf(text));
    }

    static Title weigh(String title) {
        String written = VARIATION
                .matcher(Normalizer.normalize(title, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip();
        if (written.startsWith("-") && written.matches("-\\s*\\p{L}.*")) {
            // Impedance spectroscopy plots minus the reactance.
            return weigh(written.substring(1)).negated();
        }
        String text = written.toLowerCase(Locale.ROOT);
        // A resistance in the title, as in "S11 real (75 ohm)", is the reference and not the unit.
        return reference(text).orElseGet(() -> {
            Title plain =
                    new TitleWords(TableHeader.OHMS_IN_TITLE.matcher(written).replaceAll(" ")).title();
            Matcher mode = MIXED_MODE.matcher(text);
            if (mode.find()) {
                // Between two modes of one port is a transmission too.
                return (mode.group(1).matches("dd|cc") ? plain : plain.of("21")).on(Basis.MIXED_MODE);
            }
            return NORMALISED.matcher(text).find() && plain.column() != Column.FREQUENCY
                    ? plain.on(Basis.NORMALISED)
                    : plain;
        });
    }

    private static Optional<Title> reference(String text) {
        Matcher polar = POLAR_FORM.matcher(text);
        if (polar.find() && REFERENCE.matcher(text.substring(0, polar.start())).matches()) {
            // The phase of a reference must not pass for that of the reflection.
            return Optional.of(
                    polar.group(1).startsWith("p")
                            ? Title.OTHER.on(Basis.REFERENCE_PHASE)
                            : new Title(Column.REFERENCE, 1, ""));
        }
        boolean imaginary = IMAGINARY.matcher(text).find();
        return Optional.of(new Title(imaginary ? Column.REFERENCE_REACTANCE : Column.REFERENCE, 1, ""))
                .filter(any -> REFERENCE.matcher(text).matches());
    }

    private static String indexOf(Matcher indices, int which) {
        return Character.toString('0' + Integer.parseInt(indices.group(indices.group(1) == null ? which + 2 : which)));
    }

    private static double factorOf(String prefix) {
        return switch (prefix) {
            case "" -> 1;
            case "k", "K" -> 1e3;
            case "m" -> 1e-3;
            case "n" -> 1e-9;
            case "p" -> 1e-12;
            default -> 1e-6;
        };
    }

    private static List<String> wordsOf(String text) {
        String spelt = PRIMES.matcher(BARS.matcher(text).replaceAll(" abs $1 "))
                .replaceAll(primed -> primed.group(1) + (primed.group(2) == null ? " re " : " im "))
                .replace("°", " deg ")
                .replace("∠", " angle ")
                .replace("%", " percent ");
        return NO_LETTERS
                .splitAsStream(spelt)
                .filter(word -> !word.isEmpty())
                .flatMap(word -> Vocabulary.parted(word).stream())
                .distinct()
                .toList();
    }

    private Title title() {
        if (words.equals(List.of("port"))) {
            return Title.OTHER;
        }
        words.removeIf(word -> Vocabulary.of(word).equals(Optional.of(Vocabulary.FILLER)));
        String name = String.join(" ", words);
        Matcher frequency = FREQUENCY.matcher(name);
        if (!name.isEmpty() && frequency.matches()) {
            String unit = frequency.group(2);
            return new Title(
                    Column.FREQUENCY,
                    unit == null ? Double.NaN : ReadOptions.hertzPer(unit).orElseThrow(),
                    "");
        }
        if (MISSPELT_UNIT.matcher(name).matches()) {
            return new Title(Column.FREQUENCY, Double.NaN, "");
        }
        if ("src".equals(name) || "source".equals(name)) {
            return new Title(Column.SOURCE, 1, "");
        }
        Matcher circuit = CIRCUIT.matcher(name);
        if (Double.isNaN(scale) || OTHER.matcher(name).matches()) {
            return Title.OTHER;
        }
        return circuit.matches() ? ofCircuit(circuit) : name.isEmpty() || "y".equals(name) ? Title.UNNAMED : ofValue();
    }

    /** Ls, Cs, Lp and Cp with their unit, or Rp and Xp. */
    private Title ofCircuit(Matcher name) {
        if (name.group(5) != null) {
            boolean real = "r".equals(name.group(5));
            return new Title(real ? Column.CONDUCTANCE : Column.SUSCEPTANCE, real ? scale : -scale, "")
                    .on(Basis.INVERSE);
        }
        boolean coil = "l".equals(name.group(1));
        boolean series = "s".equals(name.group(2));
        return coil == "h".equals(name.group(4))
                ? new Title(series ? Column.REACTANCE : Column.SUSCEPTANCE, factorOf(name.group(3)), "")
                        .on(coil == series ? Basis.RISING : Basis.FALLING)
                : Title.OTHER;
    }

    private Title ofValue() {
        List<String> unfamiliar = new ArrayList<>();
        words.forEach(word -> meaningOf(word).ifPresentOrElse(meanings::add, () -> unfamiliar.add(word)));
        Subject subject = subject();
        // An analyser calls each trace of a port S11, whatever it shows of it.
        boolean bareR = words.contains("r") && meanings.contains(Vocabulary.REFLECTION) && !has(Vocabulary.OHM);
        if (has(Vocabulary.OHM, Vocabulary.Z, Vocabulary.Y, Vocabulary.R, Vocabulary.X, Vocabulary.G, Vocabulary.B)) {
            meanings.remove(Vocabulary.REFLECTION);
        }
        Set<Column> possible = EnumSet.copyOf(Vocabulary.ANYTHING);
        meanings.forEach(meaning -> possible.retainAll(meaning.allowed()));
        if (bareR && !possible.isEmpty()) {
            possible.add(Column.REAL);
        }
        Column column = named(possible);
        if (column != Column.SKIP && !has(Vocabulary.ANGLE, Vocabulary.THETA, Vocabulary.DEG, Vocabulary.RAD)) {
            possible.removeAll(Set.of(Column.DEGREES, Column.RADIANS));
        }
        boolean anyAngle = column == Column.DEGREES && possible.contains(Column.RADIANS);
        return new Title(
                column,
                anyAngle ? Double.NaN : scale,
                parameter,
                Basis.PLAIN,
                subject,
                Collections.unmodifiableSet(possible),
                unfamiliar.stream().sorted().collect(Collectors.joining(" ")));
    }

    /** A few words take their meaning from their company. */
    private Optional<Vocabulary> meaningOf(String word) {
        return switch (word) {
            case "loss" -> Optional.of(words.contains("return") ? Vocabulary.FILLER : Vocabulary.FOREIGN);
            case "gain" -> Optional.of(parameter.isEmpty() ? Vocabulary.FOREIGN : Vocabulary.SIZE);
            // It is short for radiation too.
            case "rad" ->
                Vocabulary.of(word)
                        .filter(any -> words.stream()
                                .noneMatch(other -> Vocabulary.of(other).equals(Optional.of(Vocabulary.R))));
            // Alone it is a current or an index.
            case "i" -> Optional.of(parameter.isEmpty() ? Vocabulary.FOREIGN : Vocabulary.IM);
            default -> Vocabulary.of(word);
        };
    }

    private Subject subject() {
        if (has(Vocabulary.Z)) {
            return Subject.IMPEDANCE;
        }
        if (has(Vocabulary.REFLECTION, Vocabulary.RHO, Vocabulary.RETURN)) {
            return Subject.REFLECTION;
        }
        return has(Vocabulary.THETA) ? Subject.IMPEDANCE : Subject.NONE;
    }

    private Column named(Set<Column> possible) {
        Set<Column> sizes = EnumSet.noneOf(Column.class);
        sizes.addAll(possible);
        sizes.removeAll(Set.of(Column.DEGREES, Column.RADIANS));
        if (sizes.isEmpty()) {
            return possible.stream().findFirst().orElse(Column.SKIP);
        }
        if (sizes.size() == 1) {
            return sizes.iterator().next();
        }
        if (has(Vocabulary.DB)) {
            return Column.DECIBELS;
        }
        if (has(Vocabulary.SIZE, Vocabulary.LINEAR, Vocabulary.RHO) && sizes.contains(Column.MAGNITUDE)) {
            return Column.MAGNITUDE;
        }
        return has(Vocabulary.Z) && sizes.contains(Column.IMPEDANCE) ? Column.IMPEDANCE : Column.SKIP;
    }

    private boolean has(Vocabulary... any) {
        return Arrays.stream(any).anyMatch(meanings::contains);
    }
}
