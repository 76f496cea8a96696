package org.tunewright.formats.internal.kicad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.formats.FileException;

/** The copper and the parts of a KiCad board. */
public final class KicadBoard {
    /** The largest file that is read. */
    public static final long MOST_BYTES = 64L << 20;

    /**
     * The format of KiCad 10, the newest that was read against KiCad's source (pcb_io_kicad_sexpr.h). Those of its
     * successor place footprints in another way, so they would be misread in silence.
     */
    private static final long NEWEST = 20_260_206;

    /** A chip or a module has at least this many nets, and a filter or a connector fewer. */
    private static final int CHIP_NETS = 3;

    private static final Pattern GROUND = Pattern.compile("(?i)(.*[/_])?([ADPS]?GND\\w*|VSS\\w*|GROUND|EARTH|0V)");

    final Path file;
    final byte[] bytes;
    final Expression root;

    /** The names of the copper layers, from the front. */
    private final List<String> layers;

    /** By their numbers. Version 10 has no such table, and names the net at each piece. */
    private final Map<String, String> nets = new HashMap<>();

    private final List<Footprint> footprints = new ArrayList<>();
    private final List<Copper> copper = new ArrayList<>();
    private final List<Copper> graphics = new ArrayList<>();
    private final List<Copper> keepOuts = new ArrayList<>();
    private final Map<String, List<Footprint>> partsByNet = new HashMap<>();
    private final Set<String> grounds;

    KicadBoard(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        root = ExpressionReader.read(bytes);
        if (version() > NEWEST) {
            throw new Expression.Fault(
                    root.require("version").line(),
                    "The board's format, version " + version() + ", is newer than that of KiCad 10 (" + NEWEST
                            + "), the newest that can be read. Use a board from KiCad 5 to 10, or type the board's"
                            + " tracks and footprints (--board).");
        }
        layers = layersOf(root.require("layers"));
        root.all("net").forEach(net -> nets.put(net.word(0), net.word(1)));
        root.all("footprint", "module").forEach(this::addFootprint);
        addShapes(root, UnaryOperator.identity());
        root.all("via")
                .forEach(via -> copper.add(
                        padOf(netOf(via), Copper.ALL_LAYERS, via.require("at").point(), via.numberOf("size", 0.5))));
        root.all("zone").forEach(this::addZone);
        Map<String, Long> pads = footprints.stream()
                .flatMap(part -> part.pads().stream())
                .filter(pad -> !pad.net().isEmpty())
                .collect(Collectors.groupingBy(Copper.Pad::net, Collectors.counting()));
        Set<String> named = pads.keySet().stream()
                .filter(net -> GROUND.matcher(net).matches())
                .collect(Collectors.toSet());
        // Where no net is called ground, it is the one with the most pads.
        grounds = named.isEmpty()
                ? pads.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).stream()
                        .collect(Collectors.toSet())
                : named;
    }

    /** Whether a file is a board, by its name. */
    public static boolean isOne(String name) {
        return name.strip().toLowerCase(Locale.ROOT).endsWith(".kicad_pcb");
    }

    /**
     * Reads a board.
     *
     * @throws FileException with the line and the cause
     */
    public static KicadBoard read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new FileException(file, 0, "There is no such board. Check the name and the folder.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new FileException(
                        file,
                        0,
                        "The board is larger than the limit of 64 MB. Save a copy with the radio's part alone.");
            }
            return parse(file, Files.readAllBytes(file));
        } catch (IOException unreadable) {
            throw new FileException(file, 0, "The board cannot be read. Check its permissions.");
        }
    }

    /** The same for what a file holds. */
    public static KicadBoard parse(Path file, byte[] bytes) {
        try {
            return new KicadBoard(file, bytes);
        } catch (Expression.Fault fault) {
            throw new FileException(file, fault.line, fault.getMessage());
        }
    }

    /** Those that have copper. */
    public List<Footprint> footprints() {
        return Collections.unmodifiableList(footprints);
    }

    /** The tracks, vias and zones, and the graphics that have a net. */
    public List<Copper> copper() {
        return Collections.unmodifiableList(copper);
    }

    /** Whether a net is ground. */
    public boolean isGround(String net) {
        return grounds.contains(net);
    }

    /** The graphics on copper that have no net. */
    List<Copper> graphics() {
        return graphics;
    }

    /** The areas in which no zone is filled. */
    List<Copper> keepOuts() {
        return keepOuts;
    }

    List<Footprint> partsOn(String net) {
        return partsByNet.getOrDefault(net, List.of());
    }

    /** A footprint's nets but for ground. */
    List<String> signalsOf(Footprint part) {
        return part.pads().stream()
                .map(Copper.Pad::net)
                .filter(net -> !net.isEmpty() && !isGround(net))
                .distinct()
                .toList();
    }

    /** Whether a footprint has too many nets to be a part in the line. A jumper chooses between two lines. */
    boolean isChip(Footprint part) {
        return signalsOf(part).size() >= CHIP_NETS && !part.isJumper();
    }

    String layerName(int layer) {
        return layers.get(layer);
    }

    int layerCount() {
        return layers.size();
    }

    /** The date by which KiCad tells its formats apart. */
    long version() {
        String date = root.wordOf("version");
        return date.matches("\\d{1,9}") ? Long.parseLong(date) : 0;
    }

    /** The front is 0. The back was 31, and is 2 from version 9 on, where the inner ones follow it. */
    private static List<String> layersOf(Expression table) {
        List<Expression> copper = table.children().stream()
                .filter(layer ->
                        layer.name().matches("\\d{1,3}") && layer.word(1).matches("signal|power|mixed|jumper"))
                .toList();
        if (copper.isEmpty()) {
            throw new Expression.Fault(table.line(), "The board has no copper layer. Save it again in KiCad.");
        }
        return copper.stream()
                .sorted(Comparator.comparingInt(
                        layer -> "B.Cu".equals(layer.word(0)) ? Integer.MAX_VALUE : Integer.parseInt(layer.name())))
                .map(layer -> layer.word(0))
                .toList();
    }

    /** Empty for a name that is no copper layer. */
    private OptionalInt layerOf(String name) {
        if ("*.Cu".equals(name) || "F&B.Cu".equals(name)) {
            return OptionalInt.of(Copper.ALL_LAYERS);
        }
        // Version 5 writes a renamed layer's new name, but not everywhere.
        int index = Map.of("F.Cu", 0, "B.Cu", layers.size() - 1).getOrDefault(name, layers.indexOf(name));
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    private String netOf(Expression item) {
        return item.find("net")
                .map(net -> net.words().size() > 1 ? net.word(1) : nets.getOrDefault(net.word(0), net.word(0)))
                .filter(name -> !"0".equals(name) && !name.startsWith("unconnected-"))
                .orElse("");
    }

    private void addFootprint(Expression part) {
        Vector2D place = part.find("at").map(Expression::point).orElse(Vector2D.ZERO);
        double degrees = part.find("at").map(KicadBoard::angleOf).orElse(0.0);
        List<Copper.Pad> pads = new ArrayList<>();
        part.all("pad").filter(pad -> !"np_thru_hole".equals(pad.word(1))).forEach(pad -> {
            int[] own = pad.find("layers").stream()
                    .flatMap(list -> list.words().stream())
                    .flatMapToInt(name -> layerOf(name.text()).stream())
                    .toArray();
            if (own.length > 0) {
                Vector2D center =
                        Copper.turned(pad.require("at").point(), degrees).add(place);
                Vector2D half = pad.require("size").point().scalarMultiply(0.5);
                List<Vector2D> points = Stream.concat(
                                Stream.of(half, half.negate()),
                                pad.all("primitives").flatMap(Shapes::pointsIn))
                        .toList();
                DoubleSummaryStatistics x =
                        points.stream().mapToDouble(Vector2D::getX).summaryStatistics();
                DoubleSummaryStatistics y =
                        points.stream().mapToDouble(Vector2D::getY).summaryStatistics();
                // A pad's place is within its footprint, but its angle is on the board.
                pads.add(new Copper.Pad(
                        netOf(pad),
                        own.length > 1 ? Copper.ALL_LAYERS : own[0],
                        center,
                        Polygon.box(
                                new Vector2D(x.getMin(), y.getMin()),
                                new Vector2D(x.getMax(), y.getMax()),
                                angleOf(pad.require("at")),
                                center),
                        pad.wordOf("pinfunction")));
            }
        });
        if (!pads.isEmpty()) {
            Footprint footprint = new Footprint(part, pads);
            footprints.add(footprint);
            pads.stream()
                    .map(Copper.Pad::net)
                    .filter(net -> !net.isEmpty())
                    .distinct()
                    .forEach(net -> partsByNet
                            .computeIfAbsent(net, absent -> new ArrayList<>())
                            .add(footprint));
        }
        addShapes(part, point -> Copper.turned(point, degrees).add(place));
        part.all("zone").forEach(this::addZone);
    }

    /** The tracks and graphics of the board or of a footprint that are on copper. */
    private void addShapes(Expression owner, UnaryOperator<Vector2D> onBoard) {
        for (Expression shape : owner.children()) {
            String net = netOf(shape);
            layersIn(shape)
                    .filter(any -> Shapes.isOne(shape))
                    .forEach(layer -> (net.isEmpty() && shape.name().contains("_") ? graphics : copper)
                            .addAll(Shapes.copperOf(shape, net, layer, onBoard)));
        }
    }

    /** What is filled or, in a zone that was never filled, its outline. A footprint's are placed on the board too. */
    private void addZone(Expression zone) {
        String net = netOf(zone).isEmpty() ? zone.wordOf("net_name") : netOf(zone);
        boolean keepOut = zone.all("keepout").anyMatch(rules -> "not_allowed".equals(rules.wordOf("copperpour")));
        List<Expression> shapes = zone.find("filled_polygon").isPresent()
                ? zone.all("filled_polygon").toList()
                : zone.find("polygon").stream().toList();
        for (Expression shape : net.isEmpty() && !keepOut ? List.<Expression>of() : shapes) {
            List<Vector2D> corners = shape.all("pts").flatMap(Shapes::pointsIn).toList();
            layersIn(shape.find("layer").isPresent() ? shape : zone)
                    .filter(any -> corners.size() > 2)
                    .forEach(layer -> (keepOut ? keepOuts : copper)
                            .add(new Copper.Area(net, layer, new Polygon(corners), false)));
        }
    }

    private IntStream layersIn(Expression item) {
        return item.find("layer", "layers").stream()
                .flatMap(names -> names.words().stream())
                .flatMapToInt(name -> "F&B.Cu".equals(name.text())
                        ? IntStream.of(0, layers.size() - 1)
                        : layerOf(name.text()).stream());
    }

    private static Copper.Pad padOf(String net, int layer, Vector2D center, double size) {
        return new Copper.Pad(
                net,
                layer,
                center,
                Polygon.box(new Vector2D(-size / 2, -size / 2), new Vector2D(size / 2, size / 2), 0, center),
                "");
    }

    private static double angleOf(Expression at) {
        return at.word(2).matches("[-\\d].*") ? at.number(2) : 0;
    }
}
