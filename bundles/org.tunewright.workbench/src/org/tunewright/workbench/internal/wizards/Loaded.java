package org.tunewright.workbench.internal.wizards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.formats.internal.Interpretation;
import org.tunewright.formats.internal.TablePreview;
import org.tunewright.model.Antenna;
import org.tunewright.ui.Wording;

/** An antenna with its sweep, or else why there is none, and the first rows of a table. */
record Loaded(
        Optional<Antenna> antenna,
        Optional<Sweep> sweep,
        String format,
        List<String> messages,
        TablePreview table,
        Optional<Interpretation> understood,
        int ports,
        Map<Integer, String> portNames) {
    /** One that comes from no file. */
    static Loaded computed(Antenna antenna, Sweep sweep, String format) {
        return solved(antenna, Optional.of(sweep), format, List.of());
    }

    /** A family, or a deck that may have no frequencies of its own. */
    static Loaded solved(Antenna antenna, Optional<Sweep> sweep, String format, List<String> warnings) {
        return new Loaded(
                Optional.of(antenna),
                sweep,
                format,
                warnings.stream().map(Wording::plain).toList(),
                TablePreview.NONE,
                Optional.empty(),
                0,
                Map.of());
    }

    /** Nothing, for a reason. */
    static Loaded failed(String message) {
        return failed(message, TablePreview.NONE);
    }

    static Loaded failed(String message, TablePreview table) {
        return new Loaded(
                Optional.empty(), Optional.empty(), "", List.of(message), table, Optional.empty(), 0, Map.of());
    }
}
