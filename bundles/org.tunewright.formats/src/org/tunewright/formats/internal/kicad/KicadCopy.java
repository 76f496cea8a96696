package org.tunewright.formats.internal.kicad;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tunewright.formats.FileException;

/** A copy of a board in which some footprints have other values, part numbers and do-not-populate marks. Every other byte stays. */
public final class KicadCopy {
    /** The dates of the formats from which footprints have properties, have them as texts with a place, and can be marked as not populated. */
    private static final long PROPERTIES_SINCE = 20_200_808;

    private static final long MARKS_SINCE = 20_230_410;
    private static final long FIELDS_SINCE = 20_230_620;

    private static final Pattern NUMBER =
            Pattern.compile("mpn|pn|partnumber|partno|(mfr|mfg|manf|manufacturer)(part(number|no)?|pn|no|#)#?");
    private static final Pattern MAKER = Pattern.compile("mfr|mfg|manf|manufacturer(name)?");

    /** A distributor's number for the old part would order the old part. */
    private static final Pattern DISTRIBUTOR = Pattern.compile("(lcsc|jlc|digikey|mouser|farnell|supplierp).*");

    private final KicadBoard board;

    /** By where they start. */
    private final SortedMap<Integer, Change> changes = new TreeMap<>();

    private record Change(int end, String text) {}

    /** A copy with no change yet. */
    public KicadCopy(KicadBoard board) {
        this.board = board;
    }

    /** Gives a footprint a value, and a number and a maker that may be empty. */
    public void set(Footprint part, String value, String number, String maker, boolean populated) {
        Expression field = part.field("value")
                .filter(found -> found.words().size() > 1)
                .orElseThrow(() -> new FileException(
                        board.file,
                        part.source.line(),
                        part.reference() + " has no value to replace. Save the board again in KiCad."));
        replace(field, value);
        boolean numbered = false;
        for (Expression property : part.source
                .all("property")
                .filter(each -> each.words().size() > 1)
                .toList()) {
            String name = property.word(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z#]", "");
            if (NUMBER.matcher(name).matches()) {
                replace(property, number);
                numbered = true;
            } else if (MAKER.matcher(name).matches()) {
                replace(property, maker);
            } else if (DISTRIBUTOR.matcher(name).matches()) {
                replace(property, "");
            }
        }
        if (!numbered && !number.isEmpty() && board.version() >= PROPERTIES_SINCE) {
            String hidden = board.version() >= FIELDS_SINCE
                    ? " (at 0 0 0) (layer \"F.Fab\") (hide yes) (effects (font (size 1 1) (thickness 0.15)))"
                    : "";
            insert(field.end(), " (property \"MPN\" " + quoted(number) + hidden + ")");
        }
        if (board.version() >= MARKS_SINCE) {
            mark(part, field, populated);
        }
    }

    /** The whole file. */
    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(board.bytes.length + 1024);
        int copied = 0;
        for (Map.Entry<Integer, Change> change : changes.entrySet()) {
            out.write(board.bytes, copied, change.getKey() - copied);
            out.writeBytes(change.getValue().text.getBytes(StandardCharsets.UTF_8));
            copied = change.getValue().end;
        }
        out.write(board.bytes, copied, board.bytes.length - copied);
        return out.toByteArray();
    }

    private void mark(Footprint part, Expression value, boolean populated) {
        Optional<Expression> attributes = part.source.find("attr");
        Optional<Expression.Word> mark = attributes.stream()
                .flatMap(found -> found.words().stream())
                .filter(word -> "dnp".equals(word.text()))
                .findAny();
        if (populated) {
            // With the blank before it.
            mark.ifPresent(word -> changes.put(word.start() - 1, new Change(word.end(), "")));
        } else if (mark.isEmpty()) {
            attributes.ifPresentOrElse(
                    found -> insert(found.end() - 1, " dnp"), () -> insert(value.end(), " (attr dnp)"));
        }
    }

    private void replace(Expression field, String text) {
        if (!field.word(1).equals(text)) {
            changes.put(
                    field.words().get(1).start(),
                    new Change(field.words().get(1).end(), quoted(text)));
        }
    }

    private void insert(int place, String text) {
        changes.merge(place, new Change(place, text), (first, second) -> new Change(place, first.text + second.text));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }
}
