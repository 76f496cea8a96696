package org.tunewright.design.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.model.Design;
import org.tunewright.model.DrawnBias;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.LayoutFile;

/**
 * Keeps a layout's bias supplies whole. A choke puts a supply on the way, and its direct current spreads to both sides
 * until a capacitor in series stops it. A coil to ground within that reach shorts the supply, and no figure of the match
 * shows it.
 */
public final class Biases {
    private final LayoutFile layout;
    private final List<DrawnFootprint> footprints;

    /** What each footprint holds. */
    private final List<DrawnKind> kinds;

    private Biases(LayoutFile layout, Function<DrawnFootprint, DrawnKind> onFree) {
        this.layout = layout;
        footprints = Roles.footprintsOf(layout);
        kinds = Roles.of(layout).entrySet().stream()
                .map(each -> each.getValue() == Role.FREE
                        ? onFree.apply(each.getKey())
                        : each.getKey().getKind())
                .toList();
    }

    /**
     * Whether a search must block direct current at the source's end. That is so if the bias of the radio's pin reaches the
     * free footprints from behind, and the board has a place for a block. The antenna itself may be a short at 0 Hz.
     */
    public static boolean needBlock(Design design) {
        LayoutFile layout = design.getBoard().getLayout();
        if (layout == null
                || layout.getBiases().isEmpty()
                || Roles.with(Role.FREE, layout).isEmpty()) {
            return false;
        }
        Biases open = new Biases(layout, free -> DrawnKind.NOTHING);
        List<DrawnFootprint> free = Roles.with(Role.FREE, layout);
        int last = open.footprints.indexOf(free.getLast());
        boolean hasPlace = free.stream().anyMatch(each -> !each.isShunt()) || open.blocks(0, last);
        return hasPlace
                && layout.getBiases().stream()
                        .anyMatch(bias -> open.isBehind(bias, last)
                                && !open.feedsAntenna(bias)
                                && !open.blocks(last, bias.getPlace()));
    }

    /** The harm that a network does to a supply, each in a clause: it shorts it, or cuts an active antenna off from it. */
    public static List<String> harmsOf(Design design, Network network) {
        LayoutFile layout = design.getBoard().getLayout();
        if (layout == null || layout.getBiases().isEmpty()) {
            return List.of();
        }
        Map<String, Part> parts = DrawnBoard.partsOf(design, network);
        Biases fitted = new Biases(layout, free -> kindOf(parts.get(free.getName())));
        Biases drawn = new Biases(layout, DrawnFootprint::getKind);
        return layout.getBiases().stream()
                .flatMap(bias -> fitted.harmsTo(bias, drawn))
                .toList();
    }

    private Stream<String> harmsTo(DrawnBias bias, Biases drawn) {
        List<DrawnFootprint> free = Roles.with(Role.FREE, layout);
        List<String> harms = new ArrayList<>();
        for (int i = 0; i < footprints.size(); i++) {
            DrawnFootprint footprint = footprints.get(i);
            // A coil that is drawn within the reach of the drawn board is the user's own affair.
            boolean isNew = free.contains(footprint) || !drawn.reaches(bias, i);
            if (isNew && footprint.isShunt() && kinds.get(i) == DrawnKind.INDUCTOR && reaches(bias, i)) {
                harms.add("The coil on " + footprint.getName() + " shorts the bias supply of " + bias.getName()
                        + " to ground");
            }
        }
        if (drawn.feedsAntenna(bias) && blocks(0, bias.getPlace())) {
            harms.add("A capacitor in series cuts the antenna off from the bias supply of " + bias.getName());
        }
        return harms.stream();
    }

    /** Whether no footprint in series, from one on, lies behind a bias. Those in shunt on its own net may. */
    private boolean isBehind(DrawnBias bias, int footprint) {
        return IntStream.rangeClosed(bias.getPlace(), footprint)
                .allMatch(i -> footprints.get(i).isShunt());
    }

    /** A bias that is blocked towards the radio alone can only be meant for an amplifier in the antenna. */
    private boolean feedsAntenna(DrawnBias bias) {
        return blocks(bias.getPlace(), footprints.size()) && !blocks(0, bias.getPlace());
    }

    private boolean reaches(DrawnBias bias, int footprint) {
        return !blocks(Math.min(footprint, bias.getPlace()), Math.max(footprint, bias.getPlace()));
    }

    /** Whether there is a capacitor in series from one footprint up to, but without, another. */
    private boolean blocks(int from, int to) {
        return IntStream.range(from, Math.min(to, footprints.size()))
                .anyMatch(i -> !footprints.get(i).isShunt() && kinds.get(i) == DrawnKind.CAPACITOR);
    }

    private static DrawnKind kindOf(Part part) {
        return switch (part == null ? null : part.nominal()) {
            case Part.Inductor coil -> DrawnKind.INDUCTOR;
            case Part.Capacitor plates -> DrawnKind.CAPACITOR;
            case null, default -> DrawnKind.NOTHING;
        };
    }
}
