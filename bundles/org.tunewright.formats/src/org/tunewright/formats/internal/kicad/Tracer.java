package org.tunewright.formats.internal.kicad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.formats.FileException;

/**
 * Follows a board from the antenna to the radio.
 *
 * <ol>
 *   <li>The connections give the nets, and the parts in series between them: {@link NetWay}.
 *   <li>On each net the shortest way over the copper gives the tracks and the vias: {@link CopperGraph}.
 *   <li>Each part from such a net to ground is put where its own copper leaves that way.
 *   <li>All else on it or beside it is named: {@link Bystanders}.
 * </ol>
 */
public final class Tracer {
    /** In millimetres. A gap this small is copper that was drawn in a way that is not read; a wider one is a track that is missing. */
    private static final double WIDEST_GAP = 2;

    /** A branch that is longer than this is worth a word. */
    private static final double LONG_BRANCH = 1.5;

    /** A shorter piece takes its neighbour's width: it is hardly longer than it is wide. */
    private static final double SHORTEST_PIECE = 0.4;

    /** Without any track to go by. */
    private static final double USUAL_WIDTH = 0.35;

    private final KicadBoard board;
    private final Ends ends;
    private final List<Trace.Item> items = new ArrayList<>();
    private final List<Trace.Bias> biases = new ArrayList<>();
    private final List<Copper.Segment> followed = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private final Set<String> names = new HashSet<>();

    /** The pieces since the last item, as their lengths and widths. */
    private final List<double[]> pieces = new ArrayList<>();

    private int layer = Copper.ALL_LAYERS;
    private boolean behindDevice;

    private Tracer(KicadBoard board, Ends ends) {
        this.board = board;
        this.ends = ends;
    }

    /**
     * The way between two ends.
     *
     * @throws FileException that says where it stops, if there is none
     */
    public static Trace trace(KicadBoard board, Ends ends) {
        try {
            return new Tracer(board, ends).trace();
        } catch (Expression.Fault fault) {
            throw new FileException(board.file, fault.line, fault.getMessage());
        }
    }

    private Trace trace() {
        List<NetWay> ways = NetWay.from(board, ends.from());
        NetWay way = NetWay.to(ways, ends.to())
                .filter(any -> ends.from() != ends.to())
                .orElseThrow(() -> deadEnd(ways));
        Bystanders beside = new Bystanders(board, way, ends, notes::add);
        if (ends.from().isPassive()) {
            notes.add("The way starts at the pad of " + ends.from().reference()
                    + ". All that lies before it, such as track, is taken as the antenna.");
            add(ends.from(), board.signalsOf(ends.from()).size() == 1);
        }
        for (int i = 0; i <= beside.lastNet(); i++) {
            Footprint next = i < way.between().size() ? way.between().get(i) : ends.to();
            follow(
                    beside,
                    way.nets().get(i),
                    i == 0 ? ends.from() : way.between().get(i - 1),
                    next);
            behindDevice |= beside.hasDeviceBehind(i);
            if (i < beside.lastNet() && next.isPassive()) {
                add(next, false);
            } else if (i < beside.lastNet()) {
                Copper.Pad in = next.padsOn(way.nets().get(i)).getFirst();
                Copper.Pad out = next.padsOn(way.nets().get(i + 1)).getFirst();
                pieces.add(new double[] {in.center().distance(out.center()), 0});
            }
        }
        endTrack();
        double width = followed.stream()
                .filter(piece -> piece.width() > 0)
                .collect(Collectors.groupingBy(
                        Copper.Segment::width,
                        TreeMap::new,
                        Collectors.summingDouble(piece -> piece.from().distance(piece.to()))))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(USUAL_WIDTH);
        items.replaceAll(item -> item instanceof Trace.Track track && track.width() == 0
                ? new Trace.Track(track.length(), width / 1e3)
                : item);
        Stack stack = Stack.of(board, followed, width, notes::add);
        return new Trace(
                board,
                ends.from(),
                ends.to(),
                List.copyOf(items),
                List.copyOf(biases),
                List.copyOf(followed),
                stack,
                List.copyOf(notes));
    }

    private void follow(Bystanders beside, String net, Footprint from, Footprint to) {
        CopperGraph copper = new CopperGraph(board, net);
        List<CopperGraph.Place> starts =
                from.padsOn(net).stream().map(copper::placeOf).toList();
        List<CopperGraph.Place> goals =
                to.padsOn(net).stream().map(copper::placeOf).toList();
        bridge(copper, net, starts, goals, to);
        SequencedMap<CopperGraph.Place, CopperGraph.Step> reached = copper.reach(starts);
        CopperGraph.Place goal =
                reached.keySet().stream().filter(goals::contains).findFirst().orElseThrow();
        List<CopperGraph.Step> steps = CopperGraph.wayTo(goal, reached);
        List<CopperGraph.Place> places = Stream.concat(steps.stream().map(CopperGraph.Step::from), Stream.of(goal))
                .toList();

        Map<CopperGraph.Place, CopperGraph.Step> branches = copper.reach(places);
        Map<CopperGraph.Place, List<Footprint>> shunts = new IdentityHashMap<>();
        for (Footprint part : board.partsOn(net)) {
            if (beside.isShunt(part, net)) {
                CopperGraph.Place pad = copper.placeOf(part.padsOn(net).getFirst());
                List<CopperGraph.Step> branch = branches.containsKey(pad)
                        ? CopperGraph.wayTo(pad, branches)
                        : List.of(CopperGraph.gapBetween(places, List.of(pad)));
                double length =
                        branch.stream().mapToDouble(CopperGraph.Step::length).sum();
                if (length > LONG_BRANCH) {
                    notes.add(
                            part.reference() + " is " + millimetres(length) + " off the way. That branch is left out.");
                }
                branch.forEach(
                        step -> followed.add(new Copper.Segment(net, layer, step.from().point, step.to().point, 0)));
                shunts.computeIfAbsent(
                                branch.isEmpty() ? pad : branch.getFirst().from(), absent -> new ArrayList<>())
                        .add(part);
            } else if (beside.isBias(part, net)) {
                biases.add(new Trace.Bias(part, names.size()));
            }
        }
        for (int i = 0; i < places.size(); i++) {
            enter(places.get(i).owner.layer());
            shunts.getOrDefault(places.get(i), List.of()).forEach(part -> add(part, true));
            if (i < steps.size()) {
                pieces.add(new double[] {steps.get(i).length(), steps.get(i).width()});
                followed.add(new Copper.Segment(
                        net,
                        layer,
                        steps.get(i).from().point,
                        steps.get(i).to().point,
                        steps.get(i).width()));
            }
        }
    }

    /** Joins copper that stops just short. Each gap joins two islands, so this ends. */
    private void bridge(
            CopperGraph copper,
            String net,
            List<CopperGraph.Place> starts,
            List<CopperGraph.Place> goals,
            Footprint to) {
        for (Set<CopperGraph.Place> reached = copper.reach(starts).keySet();
                Collections.disjoint(reached, goals);
                reached = copper.reach(starts).keySet()) {
            CopperGraph.Step gap = CopperGraph.gapBetween(reached, copper.beyond(reached));
            String where = String.format(
                    Locale.ROOT,
                    "at (%.2f, %.2f)",
                    gap.from().point.getX(),
                    gap.from().point.getY());
            if (gap.length() > WIDEST_GAP) {
                throw new FileException(
                        board.file,
                        0,
                        "The way stops " + where + " mm: the copper of the net " + net + " ends "
                                + millimetres(gap.length()) + " short on its way to " + to.reference()
                                + ". Route it, or fill its zones.");
            }
            notes.add("The copper of the net " + net + " has a gap of " + millimetres(gap.length()) + " " + where
                    + ". It is taken as track.");
            copper.join(gap.from(), gap.to(), 0);
        }
    }

    /** A footprint whose reference is missing, or is on the way already, gets a name by which it can be chosen. */
    private void add(Footprint part, boolean shunt) {
        String stem = part.reference().isBlank() ? "REF" : part.reference();
        String name = stem;
        for (int count = 2; !names.add(name.toUpperCase(Locale.ROOT)); count++) {
            name = stem + "-" + count;
        }
        if (!name.equals(part.reference())) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The footprint at (%.2f, %.2f) has no reference of its own, and is called %s here.",
                    part.pads().getFirst().center().getX(),
                    part.pads().getFirst().center().getY(),
                    name));
        }
        add(new Trace.Place(name.equals(part.reference()) ? part : part.named(name), shunt, behindDevice));
    }

    private void enter(int next) {
        if (next != Copper.ALL_LAYERS) {
            if (layer != Copper.ALL_LAYERS && next != layer) {
                add(new Trace.Via());
                notes.add(
                        "The way changes its layer. A via is taken as track of the board's thickness, and all layers have one cross-section.");
            }
            layer = next;
        }
    }

    private void add(Trace.Item item) {
        endTrack();
        items.add(item);
    }

    /** Joins the pieces into one track for each width. */
    private void endTrack() {
        List<double[]> tracks = new ArrayList<>();
        for (double[] piece : pieces) {
            double[] last = tracks.isEmpty() ? null : tracks.getLast();
            if (last != null
                    && (piece[1] == 0
                            || piece[1] == last[1]
                            || last[1] == 0
                            || last[0] < SHORTEST_PIECE
                            || piece[0] < SHORTEST_PIECE)) {
                last[1] = last[1] == 0 || piece[1] > 0 && piece[0] > last[0] ? piece[1] : last[1];
                last[0] += piece[0];
            } else {
                tracks.add(piece);
            }
        }
        tracks.stream()
                .filter(track -> track[0] >= 0.005)
                .forEach(track ->
                        items.add(new Trace.Track(Math.rint(100 * track[0]) / 1e5, Math.rint(1e3 * track[1]) / 1e6)));
        pieces.clear();
    }

    private FileException deadEnd(List<NetWay> ways) {
        String start = "There is no way from " + ends.from().reference() + " to "
                + ends.to().reference() + ". ";
        if (ways.isEmpty()) {
            return new FileException(
                    board.file,
                    ends.from().source.line(),
                    start + "It stops at once: " + ends.from().reference() + " has no net but ground or a supply.");
        }
        NetWay farthest = ways.stream().filter(NetWay::isPlain).toList().getLast();
        String net = farthest.nets().getLast();
        Footprint last =
                farthest.between().isEmpty() ? ends.from() : farthest.between().getLast();
        String there = board.footprints().stream()
                .filter(part -> part != last && !part.padsOn(net).isEmpty())
                .limit(12)
                .map(Footprint::reference)
                .collect(Collectors.joining(", "));
        return new FileException(
                board.file,
                last.source.line(),
                start + "It stops behind " + last.reference() + ", on the net " + net
                        + (there.isEmpty() ? ", which leads nowhere." : ", which joins " + there + ".")
                        + " Choose other ends.");
    }

    private static String millimetres(double length) {
        return Unit.fixed(length, 1) + " mm";
    }
}
