package org.tunewright.formats.internal;

import java.util.List;
import org.tunewright.formats.Column;

/**
 * The start of a table, for a user who must say what its columns hold.
 *
 * @param cells those of its first rows
 * @param header the words of the last line above them that has any. Its digits are left out, as they may be a date.
 * @param offers the readings that agree with all that the file says, the likeliest first
 */
public record TablePreview(List<List<String>> cells, String header, List<List<Column>> offers) {
    /** Of a file that is no table. */
    public static final TablePreview NONE = new TablePreview(List.of(), "", List.of());
}
