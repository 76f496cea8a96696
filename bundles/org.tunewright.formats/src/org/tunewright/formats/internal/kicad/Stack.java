package org.tunewright.formats.internal.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.Unit;

/**
 * The cross-section under a way. Lengths are in metres.
 *
 * @param height to the first layer that has copper under the track
 * @param er the permittivity of what lies between
 * @param tand its loss tangent
 * @param copper the track's thickness
 * @param width that most of the track has
 * @param gap to the ground beside it; 0 if that is too far to matter
 * @param thickness of the whole board
 * @param stated whether the first four are from the board's stack-up, and no guess
 */
public record Stack(
        double height,
        double er,
        double tand,
        double copper,
        double width,
        double gap,
        double thickness,
        boolean stated) {
    /** In millimetres. A thicker board is KiCad's default, which gives each of four layers the thickness of a whole board. */
    private static final double THICKEST = 3.3;

    private static final double USUAL_THICKNESS = 1.6;
    private static final double USUAL_COPPER = 0.035;
    private static final double USUAL_TAND = 0.02;

    /** Both coppers and both masks. */
    private static final double SKINS = 0.09;

    /** The usual prepreg and its permittivity, and that of a core. */
    private static final double PREPREG = 0.2104;

    private static final double PREPREG_ER = 4.4;
    private static final double CORE_ER = 4.5;

    /** Ground that is further off than so many heights changes the impedance by less than a per cent. */
    private static final double FAR_GAP = 3;

    private static final int MOST_PROBES = 24;

    static Stack of(KicadBoard board, List<Copper.Segment> followed, double width, Consumer<String> notes) {
        List<Copper.Segment> tracks = followed.stream()
                .filter(piece -> piece.width() == width)
                .sorted(Comparator.comparingDouble(piece -> -piece.from().distance(piece.to())))
                .limit(MOST_PROBES)
                .toList();
        int layer = Math.max(
                0,
                tracks.isEmpty()
                        ? followed.stream()
                                .mapToInt(Copper.Segment::layer)
                                .findFirst()
                                .orElse(0)
                        : tracks.getFirst().layer());
        double whole = board.root
                .find("general")
                .map(general -> general.numberOf("thickness", USUAL_THICKNESS))
                .filter(found -> found > 2 * SKINS && found <= THICKEST)
                .orElse(USUAL_THICKNESS);
        List<List<Expression>> sheets = sheetsOf(board);
        double sum = sheets.stream()
                .flatMap(List::stream)
                .mapToDouble(Stack::thicknessOf)
                .sum();
        int ground = GroundLayer.under(
                board,
                layer,
                (tracks.isEmpty() ? followed : tracks)
                        .stream().filter(track -> track.layer() == layer).toList(),
                notes);
        // A copper layer that was cleared leaves its thickness to the resin.
        List<Expression> between = Math.min(layer, ground) >= 0 && Math.max(layer, ground) <= sheets.size()
                ? sheets.subList(Math.min(layer, ground), Math.max(layer, ground)).stream()
                        .flatMap(List::stream)
                        .skip(1)
                        .toList()
                : List.of();
        List<Expression> under = between.stream()
                .filter(sheet -> !"copper".equals(sheet.wordOf("type")))
                .toList();
        double height = between.stream().mapToDouble(Stack::thicknessOf).sum();
        boolean stated =
                under.stream().anyMatch(sheet -> thicknessOf(sheet) > 0) && sum <= THICKEST && layer < sheets.size();
        double er = board.layerCount() <= 2 || Math.abs(ground - layer) > 1 ? CORE_ER : PREPREG_ER;
        if (!stated) {
            height = guessedHeight(board.layerCount(), Math.abs(ground - layer), whole - SKINS);
            notes.accept((sum > THICKEST
                            ? "The board's stack-up adds up to " + Unit.fixed(sum, 1) + " mm, so it was never set."
                            : "The board has no stack-up.")
                    + " Its ground is guessed to be " + Unit.NONE.format(height, 3)
                    + " mm below the track, in FR-4. Give the PCB (--pcb) if it is not.");
        }
        if (layer > 0 && layer < board.layerCount() - 1) {
            notes.accept(
                    "The track is on an inner layer, and is taken as if it were on an outer one. Give its impedance and eeff as the PCB (--pcb).");
        }
        return new Stack(
                height / 1e3,
                stated ? meanOf(under, "epsilon_r", er) : er,
                stated ? meanOf(under, "loss_tangent", USUAL_TAND) : USUAL_TAND,
                (stated && thicknessOf(sheets.get(layer).getFirst()) > 0
                                ? thicknessOf(sheets.get(layer).getFirst())
                                : USUAL_COPPER)
                        / 1e3,
                width / 1e3,
                gapOf(board, tracks, FAR_GAP * height) / 1e3,
                whole / 1e3,
                stated);
    }

    /** The outer layers lie on the usual prepreg, and the inner ones share the rest evenly. */
    private static double guessedHeight(int layers, int apart, double inside) {
        if (apart >= layers - 1) {
            return inside;
        }
        return PREPREG + (apart - 1) * Math.max(0, inside - 2 * PREPREG) / Math.max(1, layers - 3);
    }

    /** For each copper layer, itself and the dielectrics below it. A stack-up that is listed twice ends where its first name comes again. */
    private static List<List<Expression>> sheetsOf(KicadBoard board) {
        List<List<Expression>> sheets = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        board.root.find("setup").flatMap(setup -> setup.find("stackup")).stream()
                .flatMap(stack -> stack.all("layer"))
                .filter(layer -> seen.add(layer.word(0)))
                .forEach(layer -> {
                    if ("copper".equals(layer.wordOf("type"))) {
                        sheets.add(new ArrayList<>(List.of(layer)));
                    } else if (layer.word(0).startsWith("dielectric") && !sheets.isEmpty()) {
                        sheets.getLast().add(layer);
                    }
                });
        return sheets;
    }

    /** A dielectric may have several plies. */
    private static double thicknessOf(Expression layer) {
        return layer.all("thickness")
                .mapToDouble(ply -> Math.max(0, ply.number(0)))
                .sum();
    }

    private static double meanOf(List<Expression> layers, String name, double otherwise) {
        return layers.stream()
                        .mapToDouble(layer -> layer.numberOf(name, otherwise) * thicknessOf(layer))
                        .sum()
                / layers.stream().mapToDouble(Stack::thicknessOf).sum();
    }

    /** The median, over the longest pieces, of the distance from their edges to the ground that is poured on their layer. */
    private static double gapOf(KicadBoard board, List<Copper.Segment> tracks, double far) {
        double[] gaps = tracks.stream()
                .mapToDouble(track -> board.copper().stream()
                        .filter(piece -> piece instanceof Copper.Area
                                && board.isGround(piece.net())
                                && piece.sharesLayerWith(track))
                        .mapToDouble(area -> ((Copper.Area) area)
                                        .outline()
                                        .distanceTo(new Vector2D(0.5, track.from(), 0.5, track.to()))
                                - track.width() / 2)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray();
        double median = gaps.length == 0 ? 0 : gaps[(gaps.length - 1) / 2];
        // A zone that was never filled covers the track, and tells nothing.
        return median > 0.03 && median < far ? Math.rint(100 * median) / 100 : 0;
    }
}
