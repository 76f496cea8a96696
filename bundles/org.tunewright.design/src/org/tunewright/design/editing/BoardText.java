package org.tunewright.design.editing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.CableType;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.board.StatedPcb;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.parts.TypedParts;
import org.tunewright.design.stock.Cables;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.CableItem;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.LineItem;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.UnusedItem;

/** A design's boards as the user types them: {@code 8mm,pi,filter.s2p}, or one for each feed as in {@code 1=8mm,pi; 2=t}. */
public final class BoardText {
    private static final Pattern OF_PORT = Pattern.compile("\\s*(\\d{1,6})\\s*=(.*)");
    private static final Pattern FOOTPRINT = Pattern.compile("(?i)(series|shunt)(?:@([^=]+))?(?:=(.*))?");

    private final Design design;
    private final UnaryOperator<String> linkOf;
    /** The parts that the text decides, by their footprints. */
    private final Map<FootprintItem, Part> decided = new HashMap<>();

    private BoardText(Design design, UnaryOperator<String> linkOf) {
        this.design = design;
        this.linkOf = linkOf;
    }

    /** The text that {@link #set} reads; empty for no board. */
    public static String of(Design design) {

        return design.getBoard().getPaths().stream()
                .map(path -> {
                    String items = path.getItems().stream()
                            .map(item -> wordOf(design, item))
                            .collect(Collectors.joining(",", ",", ","));
                    // The names stand only for footprints with no others beside them.
                    String named = path.getItems().stream()
                                            .filter(FootprintItem.class::isInstance)
                                            .count()
                                    == 3
                            ? items.replace(",shunt,series,shunt,", ",pi,").replace(",series,shunt,series,", ",t,")
                            : items;
                    return (path.getPort() > 0 ? path.getPort() + "=" : "") + named.substring(1, named.length() - 1);
                })
                .collect(Collectors.joining("; "));
    }

    /**
     * Replaces the boards, and the parts that they decide. They no longer follow a layout. A two-port that is new has no data until its file is read.
     *
     * @param linkOf makes a file's name, as it was typed, a link from the design
     * @throws InputException that names the item which is wrong; nothing is changed then
     */
    public static void set(Design design, String text, UnaryOperator<String> linkOf) {
        BoardText reader = new BoardText(design, linkOf);
        List<BoardPath> paths = text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(";(?=\\s*\\d+\\s*=)"))
                        .map(reader::pathOf)
                        .toList();
        Map<FootprintItem, Element> fitted = new HashMap<>();
        design.getBoard().setLayout(null);
        reader.decided.forEach((site, part) -> fitted.put(site, TypedParts.elementOf(design, part)));
        BoardChange.replace(design, paths, fitted);
    }

    /** Replaces the cross-section. With none, the tracks go too. */
    public static void setPcb(Design design, String text) {
        design.getBoard().setPcb(text.isBlank() ? null : CrossSections.of(StatedPcb.parse(text)));
        if (text.isBlank() && !Boards.allOf(design, TrackItem.class).isEmpty()) {
            Boards.allOf(design, TrackItem.class).forEach(EcoreUtil::remove);
            design.getBoard().setLayout(null);
        }
    }

    private BoardPath pathOf(String text) {
        Matcher ofPort = OF_PORT.matcher(text);
        BoardPath path = DesignFactory.eINSTANCE.createBoardPath();
        if (ofPort.matches()) {
            path.setPort(Integer.parseInt(ofPort.group(1)));
            if (Feeds.of(design).stream().noneMatch(feed -> feed.port() == path.getPort() && feed.port() > 0)) {
                throw new InputException("The board \"" + text.strip() + "\" is for port " + path.getPort()
                        + ", which is no feed. Give that feed its bands, or leave out the port.");
            }
        }
        for (String piece : (ofPort.matches() ? ofPort.group(2) : text).strip().split("\\s*,\\s*")) {
            if (piece.matches("(?i).*\\.(s\\d+p|ts)")) {
                path.getItems().add(twoPort(linkOf.apply(piece)));
            } else {
                // A blank separates items, but not a number from its unit.
                for (String word : piece.replaceAll("\\s*([=/])\\s*", "$1")
                        .replaceAll("(?<=\\d) +(?=(?:[mcuµ]?m|mil|in|ft|[fpnuµm]?[FH]|k?(?:ohms?|Ω))(?![\\p{L}]))", "")
                        .split("[\\s;]+")) {
                    path.getItems().addAll(itemsOf(word));
                }
            }
        }
        BoardChange.complete(path);
        return path;
    }

    private List<BoardItem> itemsOf(String word) {
        Matcher part = FOOTPRINT.matcher(word);
        if ("any".equalsIgnoreCase(word)) {
            return List.of(DesignFactory.eINSTANCE.createRunItem());
        }
        if (part.matches()) {
            boolean shunt = "shunt".equalsIgnoreCase(part.group(1));
            if ((shunt ? "open" : "link").equalsIgnoreCase(part.group(3))) {
                return List.of(BoardChange.unused(shunt, Objects.requireNonNullElse(part.group(2), "")));
            }
            FootprintItem site = footprint(Connection.valueOf(part.group(1).toUpperCase(Locale.ROOT)));
            site.setName(Objects.requireNonNullElse(part.group(2), ""));
            site.setDecided(part.group(3) != null);
            if (site.isDecided()) {
                decided.put(
                        site,
                        TypedParts.partOf(design, Boards.connectionOf(site), part.group(3))
                                .orElseThrow(() -> new InputException("The board's part \"" + word
                                        + "\" needs its unit, as in series=100pF, shunt=22nH or series=2.2ohm.")));
            }
            return List.of(site);
        }
        if (Length.isMeant(word)) {
            return List.of(lineOf(word.split("/", 2)));
        }
        if (!word.matches("(?iu)pi|π|t|tee")) {
            throw new InputException(
                    "Unknown footprint or item \"" + word
                            + "\". A board lists, from the antenna: shunt, series, pi, t, a track such as 8mm, a cable such as 25m/RG-213, a part such as series=100pF, or a .s2p file.");
        }
        List<Connection> three = word.matches("(?iu)pi|π")
                ? List.of(Connection.SHUNT, Connection.SERIES, Connection.SHUNT)
                : List.of(Connection.SERIES, Connection.SHUNT, Connection.SERIES);
        return three.stream().<BoardItem>map(BoardText::footprint).toList();
    }

    private static LineItem lineOf(String[] halves) {
        boolean cable = halves.length > 1 && !Length.isMeant(halves[1]);
        LineItem line = cable ? DesignFactory.eINSTANCE.createCableItem() : DesignFactory.eINSTANCE.createTrackItem();
        line.setLength(Length.parse(cable ? "cable's length" : "track's length", halves[0]));
        if (line instanceof CableItem lead) {
            lead.setCable(Cables.kindOf(CableType.named(halves[1])));
        } else if (halves.length > 1) {
            ((TrackItem) line)
                    .setWidth(
                            InputException.requirePositive("track's width", Length.parse("track's width", halves[1])));
        }
        return line;
    }

    /** One that the design has already keeps its copy of the data. */
    private TwoPortItem twoPort(String link) {
        TwoPortItem item = Boards.allOf(design, TwoPortItem.class).stream()
                .filter(known -> known.getFile().equals(link))
                .findAny()
                .map(EcoreUtil::copy)
                .orElseGet(DesignFactory.eINSTANCE::createTwoPortItem);
        item.setFile(link);
        return item;
    }

    private static String wordOf(Design design, BoardItem item) {
        return switch (item) {
            case FootprintItem site ->
                Boards.connectionOf(site)
                        + (site.getName().isEmpty() ? "" : "@" + site.getName())
                        + design.getElements().stream()
                                .filter(element -> Boards.isDecided(element) && element.getFootprint() == site)
                                .map(element -> "=" + TypedParts.wordOf(element))
                                .findFirst()
                                .orElse("");
            case TrackItem track ->
                Length.format(track.getLength()) + (track.getWidth() > 0 ? "/" + Length.format(track.getWidth()) : "");
            case CableItem cable -> Length.format(cable.getLength()) + "/" + cable.getCable();
            case TwoPortItem twoPort -> twoPort.getFile();
            case UnusedItem unused ->
                (unused.isShunt() ? "shunt" : "series")
                        + (unused.getName().isEmpty() ? "" : "@" + unused.getName())
                        + (unused.isShunt() ? "=open" : "=link");
            default -> "any";
        };
    }

    private static FootprintItem footprint(Connection connection) {
        FootprintItem site = DesignFactory.eINSTANCE.createFootprintItem();
        site.setShunt(connection == Connection.SHUNT);
        return site;
    }

    /** The board in words, such as "8mm,pi on 4-layer"; empty if there is none. */
    public static String describe(Design design) {
        String items = of(design);
        if (design.getBoard().getLayout() != null) {
            LayoutFile layout = design.getBoard().getLayout();
            return layout.getFile().substring(layout.getFile().lastIndexOf('/') + 1) + " from " + layout.getAntenna()
                    + " to " + layout.getRadio() + ", on " + CrossSections.textOf(design);
        }
        if (!design.getBoard().getSites().isEmpty()) {
            return "sites at ports "
                    + design.getBoard().getSites().stream()
                            .map(site -> String.valueOf(site.getPort()))
                            .collect(Collectors.joining(", "))
                    + (items.isEmpty() ? "" : "; " + items)
                    + (design.getBoard().getPcb() == null ? "" : " on " + CrossSections.textOf(design));
        }
        String ladder = items.isEmpty() ? "any ladder" : items;
        return design.getBoard().getPcb() == null ? items : ladder + " on " + CrossSections.textOf(design);
    }
}
