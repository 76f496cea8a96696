package org.tunewright.formats.internal.kicad;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tunewright.formats.FileException;

/** A copy of a board in which some footprints have other values, part numbers and do-not-populate marks. Every other byte stays. */
public final class KicadCopy {
    /** The dates of the formats from which footprints have properties, have them as texts with a place, and can be marked as not populated. */
    private static final long PROPERTIES_SINCE = 20_200_808;

    private static final long MARKS_SINCE = 20_230_410;
    private static final long FIELDS_SINCE = 20_230_620;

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
        part.fields().stream()
                .filter(other -> !other.isValue() && !other.isOfThePlace())
                .forEach(other -> {
                    if (other.isFlag() && populated) {
                        remove(other.source().start(), other.source().end());
                    } else {
                        replace(other.source(), textOf(other, part, value, number, maker, populated));
                    }
                });
        if (part.fields().stream().noneMatch(Field::isNumber)
                && !number.isEmpty()
                && board.version() >= PROPERTIES_SINCE) {
            String hidden = board.version() >= FIELDS_SINCE
                    ? " (at 0 0 0) (layer \"F.Fab\") (hide yes) (effects (font (size 1 1) (thickness 0.15)))"
                    : "";
            insert(field.end(), " (property \"MPN\" " + quoted(number) + hidden + ")");
        }
        if (populated) {
            unmark(part);
        } else if (board.version() >= MARKS_SINCE) {
            mark(part, field);
        }
    }

    /** Whether two boards differ in no more than a copy may: the values, fields and marks of their footprints. */
    public static boolean areAlike(KicadBoard first, KicadBoard second) {
        return withoutValues(first).equals(withoutValues(second));
    }

    private static String withoutValues(KicadBoard board) {
        KicadCopy bare = new KicadCopy(board);
        for (Footprint part : board.footprints()) {
            part.source
                    .all("property", "fp_text", "attr")
                    .filter(each -> !"reference".equalsIgnoreCase(each.word(0)))
                    .forEach(each -> bare.remove(each.start(), each.end()));
        }
        return new String(bare.bytes(), StandardCharsets.ISO_8859_1).replaceAll("\\s+", "");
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

    /** What a field says once the part has changed. Anything that would order or describe the old part goes. */
    private static String textOf(
            Field field, Footprint part, String value, String number, String maker, boolean populated) {
        if (field.isNumber() || field.isMaker()) {
            return field.isNumber() ? number : maker;
        }
        if (field.marksNotFitted() && !populated
                || !field.isForOrdering() && field.text().equals(part.reference())) {
            return field.source().word(1);
        }
        if (field.asksIfFitted() && (field.marksNotFitted() || field.mentions("yes"))) {
            return populated ? "yes" : "no";
        }
        if (field.marksNotFitted()) {
            return "";
        }
        if (!field.isBlank() && field.text().equals(part.value()) && !field.isForOrdering()) {
            return value;
        }
        boolean repeats = part.fields().stream()
                .anyMatch(other ->
                        (other.isNumber() || other.isMaker()) && !other.isBlank() && field.mentions(other.text()));
        return repeats || field.tellsOfAPart() ? "" : field.source().word(1);
    }

    /** Whoever leaves a part off often takes it out of the file of positions too, which would leave it unplaced. */
    private void unmark(Footprint part) {
        boolean wasOff = part.drawn().kind() == Drawn.Kind.NOTHING;
        part.source.all("attr").flatMap(found -> found.words().stream()).forEach(word -> {
            if (word.text().matches("dnp|exclude_from_bom") || wasOff && "exclude_from_pos_files".equals(word.text())) {
                remove(word.start(), word.end());
            } else if ("virtual".equals(word.text())) {
                // Version 5 has this one word for both exclusions.
                changes.put(word.start(), new Change(word.end(), "smd"));
            }
        });
    }

    private void mark(Footprint part, Expression value) {
        Optional<Expression> attributes = part.source.find("attr");
        if (attributes.stream().flatMap(found -> found.words().stream()).noneMatch(word -> "dnp".equals(word.text()))) {
            attributes.ifPresentOrElse(
                    found -> insert(found.end() - 1, " dnp"), () -> insert(value.end(), " (attr dnp)"));
        }
    }

    /** With the blank before it. A text that is inserted at the same place stays. */
    private void remove(int start, int end) {
        changes.merge(
                board.bytes[start - 1] == ' ' ? start - 1 : start,
                new Change(end, ""),
                (inserted, removed) -> new Change(end, inserted.text));
    }

    private void replace(Expression field, String text) {
        if (!field.word(1).equals(text)) {
            changes.put(
                    field.words().get(1).start(),
                    new Change(field.words().get(1).end(), quoted(text)));
        }
    }

    private void insert(int place, String text) {
        changes.merge(
                place, new Change(place, text), (first, second) -> new Change(first.end, first.text + second.text));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }
}
