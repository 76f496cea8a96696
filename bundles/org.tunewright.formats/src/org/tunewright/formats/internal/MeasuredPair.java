package org.tunewright.formats.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a line of the preamble says that an instrument's two traces show, such as "impedance mag phase (deg)".
 *
 * @param text as it is written
 */
record MeasuredPair(String text) {
    private static final Pattern LINE =
            Pattern.compile("(?i)\\W*meas\\w*\\.? (?:parameters?|function)\\W+(\\p{L}[^\"]{0,80}?)[\",;\\s]*+");
    private static final Set<Vocabulary> SUBJECTS = Set.of(Vocabulary.Z, Vocabulary.Y, Vocabulary.REFLECTION);

    static Optional<MeasuredPair> in(List<String> above) {
        return above.stream()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new MeasuredPair(line.group(1)))
                .findFirst();
    }

    /** The title of each trace, by the cut of the words that makes an impedance of the two; none if no cut does. */
    List<Title> titles() {
        List<String> words = words();
        // What they are parts of is said once for both.
        String subject = words.stream().limit(1).filter(MeasuredPair::isSubject).collect(Collectors.joining());
        return IntStream.range(1, words.size())
                .mapToObj(cut -> List.of(
                        TitleWords.weigh(String.join(" ", words.subList(0, cut))),
                        TitleWords.weigh(subject + " " + String.join(" ", words.subList(cut, words.size())))))
                .filter(pair ->
                        TitleRow.isWhole(pair, 1, title -> title.unfamiliar().isEmpty()))
                .findFirst()
                .orElse(List.of());
    }

    /** Whether it speaks of an impedance, and of no admittance or reflection. */
    boolean isOfImpedance() {
        return words().stream()
                .filter(MeasuredPair::isSubject)
                .flatMap(word -> Vocabulary.of(word).stream())
                .collect(Collectors.toSet())
                .equals(Set.of(Vocabulary.Z));
    }

    private List<String> words() {
        return List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"));
    }

    private static boolean isSubject(String word) {
        return Vocabulary.of(word).filter(SUBJECTS::contains).isPresent();
    }
}
