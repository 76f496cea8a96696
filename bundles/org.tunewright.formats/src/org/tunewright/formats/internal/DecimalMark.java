package org.tunewright.formats.internal;

import java.util.List;
import org.tunewright.compute.InputException;

/** How a table writes its numbers. One mark serves a whole file, which settles what "1,234" means in it. */
enum DecimalMark {
    POINT('.', "[,' ]"),
    COMMA(',', "[.' ]");

    private final char mark;
    private final String grouping;

    DecimalMark(char mark, String grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    /** The mark under which more of the cells are numbers; if both fit, the one that takes none for a thousands mark. */
    static DecimalMark of(List<String> cells) {
        long point = cells.stream()
                .filter(cell -> Numbers.isNumber(POINT.plain(cell)))
                .count();
        long comma = cells.stream()
                .filter(cell -> Numbers.isNumber(COMMA.plain(cell)))
                .count();
        if (point != comma) {
            return point > comma ? POINT : COMMA;
        }
        boolean commas = cells.stream().anyMatch(cell -> cell.contains(","));
        if (commas && cells.stream().anyMatch(cell -> cell.contains("."))) {
            throw new InputException(
                    "Both points and commas stand in the numbers, and either may be the decimal mark. Save the table without thousands marks.");
        }
        return commas ? COMMA : POINT;
    }

    double parse(String cell) {
        String plain = plain(cell);
        if (plain.isEmpty() && !cell.isEmpty()) {
            throw new InputException(Numbers.quote(cell) + " is not a number with this table's decimal mark (" + mark
                    + "). Correct or remove the row.");
        }
        return Numbers.parse(plain);
    }

    /** The cell without thousands marks, or nothing if they are misplaced. */
    private String plain(String cell) {
        if (cell.indexOf(mark == '.' ? ',' : '.') < 0 && cell.indexOf(' ') < 0 && cell.indexOf('\'') < 0) {
            return cell;
        }
        return cell.matches("[+-]?[1-9]\\d{0,2}(?:" + grouping + "\\d{3}){1,5}(?:[" + mark + "]\\d*)?")
                ? cell.replaceAll(grouping, "")
                : "";
    }
}
