package org.tunewright.design.posing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tunewright.design.board.Boards;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.KitChoice;

/**
 * What is to be done with a design. It decides which parts stay, and which stock is in force.
 *
 * @param freedom what may change
 * @param kit that parts come from; with none, the design's catalogue or any value
 * @param stays the elements that a new network has to keep
 * @param designFile where the design's links start
 * @param warnings is told what reading the stock had to say, and which rules do not apply
 */
public record Task(
        Freedom freedom,
        Optional<KitChoice> kit,
        Predicate<Element> stays,
        Path designFile,
        Consumer<String> warnings) {
    /** To judge the network as it is. No stock is read. */
    public static final Task JUDGING =
            new Task(Freedom.NONE, Optional.empty(), element -> true, Path.of(""), warning -> {});

    /** What may change. */
    public enum Freedom {
        /** Nothing. */
        NONE,
        /** The values of the parts that the design has. */
        VALUES,
        /** The whole network, whatever plain footprints the design has. The number of parts includes those that the user has locked. */
        ANY_NETWORK,
        /** The same, but it must fit the footprints. */
        NETWORK_ON_FOOTPRINTS,
        /** What is on the footprints that are free. The number of parts counts those alone. */
        FREE_FOOTPRINTS
    }

    /** To let strategies propose networks under the design's part rules. They know no kit. */
    public static Task matching(Design design, boolean onFootprints, Path designFile, Consumer<String> warnings) {
        return new Task(
                onFootprints ? Freedom.NETWORK_ON_FOOTPRINTS : Freedom.ANY_NETWORK,
                Optional.empty(),
                design.getRules().isKeepLocked() ? Element::isLocked : Boards::isDecided,
                designFile,
                warnings);
    }

    /** To fill the design's board from a kit, around its locked parts. */
    public static Task filling(KitChoice kit, Path designFile, Consumer<String> warnings) {
        return new Task(Freedom.FREE_FOOTPRINTS, Optional.of(kit), Element::isLocked, designFile, warnings);
    }

    /** To move the values of the design's own network. They stay on its kit, unless it names a catalogue. */
    public static Task revaluing(Design design, Path designFile, Consumer<String> warnings) {
        boolean ofKit = design.getRules().getCatalog() == null;
        return new Task(
                Freedom.VALUES,
                Optional.ofNullable(design.getKit()).filter(any -> ofKit),
                Element::isLocked,
                designFile,
                warnings);
    }
}
