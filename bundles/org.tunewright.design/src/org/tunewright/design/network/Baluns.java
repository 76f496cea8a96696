package org.tunewright.design.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.design.antenna.Amplifiers;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.TwoPortItem;

/** A source with two pins, and the balun before it: a part at the source's end of the ladder, or a three-port at the end of the board. */
public final class Baluns {
    private Baluns() {}

    /** The network's baluns that are not bypassed. */
    public static List<Element> of(Design design) {
        return design.getElements().stream()
                .filter(element -> element instanceof DeviceElement device
                        && !element.isBypassed()
                        && DeviceElements.typeOf(device).usual().isDifferential())
                .toList();
    }

    /** The three-ports of the board. */
    public static List<TwoPortItem> onBoard(Design design) {
        return Boards.allOf(design, TwoPortItem.class).stream()
                .filter(Ports::isBalun)
                .toList();
    }

    /** The designator of a board's balun; empty for any other item. */
    public static String nameOf(Design design, BoardItem item) {
        return onBoard(design).contains(item)
                ? Elements.freeName(
                        DeviceElements.create(
                                design, Devices.get(LatticeBalun.ID).usual()),
                        design.getElements())
                : "";
    }

    /** Whether new networks must bring a balun: the rules ask for one or the network has one, and the board has none. */
    public static boolean isWanted(Design design) {
        return (design.getRules().isBalun() || !of(design).isEmpty())
                && onBoard(design).isEmpty();
    }

    /** That the source has two pins and the network nothing to join them to, if so. A missing plug-in's part may be the balun. */
    public static Optional<String> lack(Design design) {
        return Optional.of("The source has two pins, and the network has no balun")
                .filter(any -> isWanted(design)
                        && of(design).isEmpty()
                        && design.getElements().stream()
                                .noneMatch(element ->
                                        element instanceof DeviceElement device && DeviceElements.isMissing(device)));
    }

    /** Why a design cannot have a balun, if it cannot. */
    public static Optional<String> obstacle(Design design) {
        String cause = "";
        if (design.isBalanced()) {
            cause = "A balanced network is differential up to its load, and needs no balun.";
        } else if (Feeds.of(design).size() > 1) {
            cause = "A balun serves one source, and the design has several feeds.";
        } else if (Amplifiers.isIn(design)) {
            cause = "An amplifier's noise block is that of one pin, so it cannot follow a balun.";
        } else if (design.getBoard().getLayout() != null) {
            cause = "A layout is read up to its own balun, so it can have no other.";
        }
        return Optional.of(cause).filter(words -> !words.isEmpty());
    }

    /** A balun of the network that cannot be where it is, with the cause. */
    public static Optional<Map.Entry<Element, String>> misplaced(Design design) {
        for (Element balun : of(design)) {
            Element last =
                    Wiring.ladderElements(design, Feeds.feedOf(design, balun)).getLast();
            Optional<String> cause = obstacle(design)
                    .or(() -> onBoard(design).stream()
                            .findAny()
                            .map(item -> "The board has the balun " + Ports.labelOf(item) + " already."))
                    .map(words -> words + " Take out " + balun.getName() + ".")
                    .or(() -> Optional.of(balun.getName() + " is a balun, and must be next to the source. Move "
                                    + last.getName() + " to its other side.")
                            .filter(any -> last != balun));
            if (cause.isPresent()) {
                return Optional.of(Map.entry(balun, cause.get()));
            }
        }
        return Optional.empty();
    }

    /**
     * Checks the board's own.
     *
     * @throws InputException if it is not the last item, is no balun, or the design cannot have one
     */
    public static void checkBoard(Design design) {
        for (TwoPortItem item : onBoard(design)) {
            String name = Ports.labelOf(item);
            obstacle(design).ifPresent(cause -> {
                throw new InputException(cause + " Take " + name + " off the board.");
            });
            if (((BoardPath) item.eContainer()).getItems().getLast() != item) {
                throw new InputException(
                        name
                                + " has three ports, so it is a balun with its pins at the source. Make it the board's last item.");
            }
            if (!Ports.balunOf(item, design).isEverBalanced()) {
                throw new InputException(
                        name
                                + " is no balun: at no frequency are its ports 2 and 3 alike in level and opposite in phase. Check that port 1 is the single-ended one, and that it is no splitter.");
            }
        }
    }
}
