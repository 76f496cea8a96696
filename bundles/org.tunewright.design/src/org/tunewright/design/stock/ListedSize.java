package org.tunewright.design.stock;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.internal.PartTable;
import org.tunewright.formats.internal.PartTable.Heading;

/** The package of a list's row. What a cell says of it goes before what the part's number seems to hold. */
final class ListedSize {
    private static final Pattern SIZE = Pattern.compile("(?i)(?<!\\d|\\d-|metric |CAPC|INDC)"
            + "(01005|0201|0402|0603|0805|1008|1206|1210|1812)(?!\\d|-\\d+-| ?metric)");
    private static final Pattern METRIC_SIZE =
            Pattern.compile("(?i)(?:CAPC|INDC|metric |^[CL]?(?=[12]))(0603|1005|1608|2012)(?!\\d)");
    private static final Map<String, String> INCHES =
            Map.of("0603", "0201", "1005", "0402", "1608", "0603", "2012", "0805");

    /** Some makers' 0603 is in millimetres, so that one counts only where it is known not to be. */
    private static final Pattern SIZE_IN_NUMBER =
            Pattern.compile("^[A-Z]{0,4}(0201|0402|0805|1206|(?<=^|^CC|^VJ)0603|(?:1008|1210|1812)(?=[A-Z]))");

    private static final Pattern METRIC_IN_NUMBER = Pattern.compile("^[A-Z]{1,5}(1005|1608|2012)[A-Z]");

    /** Murata's numbers give the length alone, behind the three letters of any series. */
    private static final Pattern LENGTH_IN_NUMBER = Pattern.compile("^(?:G[A-Z]{2}|LQ[A-Z])(03|15|18|21|2B)");

    private static final Map<String, String> OF_LENGTH =
            Map.of("03", "0201", "15", "0402", "18", "0603", "21", "0805", "2B", "0805");

    private ListedSize() {}

    /** In inches, or as the list calls it; empty if it does not say. */
    static String of(PartTable.Row row) {
        // A spreadsheet takes 0402 for a number, and drops its zero.
        String stated = row.get(Heading.PACKAGE).replaceFirst("^(201|402|603|805)(\\.0)?$", "0$1");
        String number = row.get(Heading.NUMBER);
        return Stream.of(stated, row.get(Heading.DESCRIPTION), row.get(Heading.VALUE), row.get(Heading.REMARKS))
                .flatMap(text ->
                        first(SIZE, text).or(() -> first(METRIC_SIZE, text).map(INCHES::get)).stream())
                .findFirst()
                .or(() -> first(SIZE_IN_NUMBER, number))
                .or(() -> first(METRIC_IN_NUMBER, number).map(INCHES::get))
                .or(() -> first(LENGTH_IN_NUMBER, number).map(OF_LENGTH::get))
                .orElse(stated.matches("(?i)sm[dt]|chip|n/?a") ? "" : PlainText.of(stated));
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
