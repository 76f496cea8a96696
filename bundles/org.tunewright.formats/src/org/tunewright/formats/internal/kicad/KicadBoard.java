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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.formats.FileException;

/** The copper and the parts of a KiCad board. */
public final class KicadBoard {
    /** The largest file that is read. */
    public static final long MOST_BYTES = 64L << 20;

    /** The chords of an arc. They are within 0.2 % of a quarter circle's length. */
    private static final int CHORDS = 8;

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
    private final Set<String> grounds;

    KicadBoard(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        root = ExpressionReader.read(bytes);
        layers = layersOf(root.require("layers"));
        root.all("net").forEach(net -> nets.put(net.word(0), net.word(1)));
        root.all("footprint", "module").forEach(this::addFootprint);
        root.all("segment", "arc").forEach(this::addTrack);
        root.all("via")
                .forEach(via -> copper.add(
                        padOf(netOf(via), Copper.ALL_LAYERS, via.require("at").point(), via.numberOf("size", 0.5))));
        root.all("zone", "gr_poly").forEach(this::addAreas);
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

    /** The tracks, vias and zones. */
    public List<Copper> copper() {
        return Collections.unmodifiableList(copper);
    }

    /** Whether a net is ground. */
    public boolean isGround(String net) {
        return grounds.contains(net);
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
                                pad.all("primitives").flatMap(KicadBoard::pointsIn))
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
            footprints.add(new Footprint(part, pads));
        }
    }

    private void addTrack(Expression track) {
        layerOf(track.wordOf("layer")).ifPresent(layer -> {
            Vector2D from = track.require("start").point();
            Vector2D to = track.require("end").point();
            List<Vector2D> points =
                    track.find("mid").map(mid -> arc(from, mid.point(), to)).orElse(List.of(from, to));
            for (int i = 1; i < points.size(); i++) {
                copper.add(new Copper.Segment(
                        netOf(track),
                        layer,
                        points.get(i - 1),
                        points.get(i),
                        track.require("width").number(0)));
            }
        });
    }

    /** What is filled or, in a zone that was never filled, its outline. */
    private void addAreas(Expression zone) {
        String net = netOf(zone).isEmpty() ? zone.wordOf("net_name") : netOf(zone);
        List<Expression> shapes = zone.find("filled_polygon").isPresent()
                ? zone.all("filled_polygon").toList()
                : List.of(zone.find("polygon").orElse(zone));
        for (Expression shape : net.isEmpty() ? List.<Expression>of() : shapes) {
            List<Vector2D> corners =
                    shape.all("pts").flatMap(KicadBoard::pointsIn).toList();
            shape.find("layer").or(() -> zone.find("layer", "layers")).stream()
                    .flatMap(names -> names.words().stream())
                    .flatMapToInt(name -> layerOf(name.text()).stream())
                    .filter(any -> corners.size() > 2)
                    .forEach(layer -> copper.add(new Copper.Area(net, layer, new Polygon(corners))));
        }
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

    private static Stream<Vector2D> pointsIn(Expression shape) {
        return List.of("xy", "start", "mid", "end").contains(shape.name())
                ? Stream.of(shape.point())
                : shape.children().stream().flatMap(KicadBoard::pointsIn);
    }

    /** Halves each piece until there are enough. The middle of an arc lies over that of its chord, by half the chord times the tangent of a quarter of its angle. */
    private static List<Vector2D> arc(Vector2D from, Vector2D mid, Vector2D to) {
        Vector2D first = mid.subtract(from);
        Vector2D second = to.subtract(mid);
        double angle =
                Math.atan2(first.getX() * second.getY() - first.getY() * second.getX(), first.dotProduct(second));
        List<Vector2D> points = new ArrayList<>(List.of(from, mid, to));
        for (; points.size() <= CHORDS; angle /= 2) {
            for (int i = points.size() - 1; i > 0; i--) {
                Vector2D chord = points.get(i).subtract(points.get(i - 1));
                points.add(
                        i,
                        new Vector2D(
                                1,
                                points.get(i - 1),
                                0.5,
                                chord,
                                Math.tan(angle / 4) / 2,
                                new Vector2D(chord.getY(), -chord.getX())));
            }
        }
        return points;
    }
}
