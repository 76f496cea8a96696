package org.tunewright.design.kicad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.DrawnKind;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.Wish;

/**
 * The {@link Role} of each footprint of a layout. A part that was drawn with a value is somebody's decision, often the
 * radio's own match, harmonic filter or DC block. So only footprints without one are free, until the user says
 * otherwise.
 */
public final class Roles {
    /** In place of a reference, every footprint of the way. */
    private static final String ALL = "all";

    /** So many footprints at the antenna make a pi. */
    private static final int SUGGESTED = 3;

    private Roles() {}

    /** The footprints of the way, from the antenna on. */
    public static List<DrawnFootprint> footprintsOf(LayoutFile layout) {
        return layout.getWay().stream()
                .filter(DrawnFootprint.class::isInstance)
                .map(DrawnFootprint.class::cast)
                .toList();
    }

    /** Each footprint with its role, from the antenna on. */
    public static SequencedMap<DrawnFootprint, Role> of(LayoutFile layout) {
        List<DrawnFootprint> all = footprintsOf(layout);
        // What lies behind a balun, a switch or a filter is the radio's from its first part on, since the circuit
        // cannot
        // pass a device that it has no model of. Only a wish for a footprint further on takes the circuit there.
        int reach = IntStream.range(lastOf(all, all.size(), each -> each.getWish() == Wish.FREE) + 1, all.size())
                .filter(i -> all.get(i).isBehindDevice() && !isOpen(all.get(i)))
                .findFirst()
                .orElse(all.size());
        int lastFree = lastOf(all, reach, Roles::isOpen);
        int firstOfRadio = layout.isEndsAtChip() ? lastFree + 1 : reach;
        SequencedMap<DrawnFootprint, Role> roles = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Role inCircuit = i <= lastFree && isOpen(all.get(i)) ? Role.FREE : Role.KEPT;
            // With nothing free there is no telling where the antenna's network ends and the radio's begins.
            roles.put(all.get(i), lastFree >= 0 && i >= firstOfRadio ? Role.RADIO : inCircuit);
        }
        return roles;
    }

    /** The footprints that have a role. */
    public static List<DrawnFootprint> with(Role role, LayoutFile layout) {
        return of(layout).entrySet().stream()
                .filter(each -> each.getValue() == role)
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Overrules the roles of some footprints, by their references or by "all".
     *
     * @throws InputException if one is not on the way, or is named in both lists
     */
    public static void wish(LayoutFile layout, List<String> free, List<String> keep) {
        free.stream()
                .filter(name -> keep.stream().anyMatch(name::equalsIgnoreCase))
                .findAny()
                .ifPresent(name -> {
                    throw new InputException("\"" + name + "\" is to be both free and kept. Name it once.");
                });
        // "All" comes first, so that a reference can be the exception to it.
        for (boolean all : List.of(true, false)) {
            Predicate<String> now = name -> ALL.equalsIgnoreCase(name) == all;
            free.stream().filter(now).flatMap(name -> named(layout, name)).forEach(each -> each.setWish(Wish.FREE));
            keep.stream().filter(now).flatMap(name -> named(layout, name)).forEach(each -> each.setWish(Wish.KEEP));
        }
    }

    /** Whether a part is drawn on a footprint. A link is none. */
    public static boolean hasPart(DrawnFootprint footprint) {
        return footprint.getKind() != DrawnKind.NOTHING && footprint.getKind() != DrawnKind.LINK;
    }

    /** What is drawn on a footprint, as it was understood. */
    public static String valueOf(DrawnFootprint footprint) {
        return switch (footprint.getKind()) {
            case NOTHING -> "not fitted";
            case LINK -> "0 ohm link";
            case INDUCTOR -> Unit.HENRY.format(footprint.getValue());
            case CAPACITOR -> Unit.FARAD.format(footprint.getValue());
            case RESISTOR -> Unit.OHM.format(footprint.getValue());
            case UNKNOWN -> "\"" + footprint.getText() + "\"";
        };
    }

    /** Why nothing can be searched on a layout, if all its footprints stay. */
    public static Optional<String> refusal(LayoutFile layout) {
        List<DrawnFootprint> all = footprintsOf(layout);
        if (all.isEmpty() || !with(Role.FREE, layout).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("No footprint of this board is free, so nothing may change. From the antenna it has "
                + listed(all)
                + ". Those nearest to the radio are often its own match and filter. Say which parts the search may replace (--free "
                + all.stream().limit(SUGGESTED).map(DrawnFootprint::getName).collect(Collectors.joining(",")) + ").");
    }

    /** What the roles assume, for the user to confirm. */
    public static List<String> notesOf(LayoutFile layout, boolean atPin) {
        List<String> notes = new ArrayList<>();
        List<DrawnFootprint> radio = with(Role.RADIO, layout);
        if (!atPin && radio.stream().anyMatch(Roles::hasPart)) {
            notes.add(
                    "The radio's own network is taken to be " + listed(radio)
                            + ". It stays as drawn, and the match ends in front of it. To match to the pin itself, give the pin's impedance as the source (--source or --wanted-load).");
        }
        List<DrawnFootprint> free = with(Role.FREE, layout);
        if (!atPin) {
            assumptionOf(layout).ifPresent(notes::add);
        }
        if (!atPin
                && layout.isEndsAtChip()
                && strays(layout).isEmpty()
                && radio.stream().noneMatch(Roles::hasPart)
                && !free.isEmpty()) {
            List<DrawnFootprint> fitted = keptReactors(layout, 0, free.getLast());
            if (fitted.size() > 1) {
                notes.add("The match ends at the pin of " + layout.getRadio()
                        + ", which is taken to be the source's resistance. If " + listed(fitted)
                        + " hold the radio's own match, it is not. Then give the pin's impedance (--source).");
            }
        }
        free.stream()
                .filter(each -> !each.isShunt() && each.getKind() == DrawnKind.NOTHING)
                .filter(each -> each.getText().matches(".*\\d.*"))
                .forEach(each -> notes.add(each.getName()
                        + " is marked as not fitted, and the way leads through it. It gets a part or a link."));
        return notes;
    }

    /** What leads every verdict while a free footprint may lie inside the radio's own match, and the source is not the pin. */
    public static Optional<String> doubt(LayoutFile layout) {
        List<DrawnFootprint> strays = strays(layout);
        return Optional.of(
                        "In doubt: the 50 ohm point is assumed, and may lie inside the radio's own match. If it does, keep "
                                + namesOf(strays, ", ") + " as drawn (--keep " + namesOf(strays, ",") + ")")
                .filter(any -> !strays.isEmpty());
    }

    /** The same with its cause, and every way to settle it. */
    public static Optional<String> assumptionOf(LayoutFile layout) {
        List<DrawnFootprint> strays = strays(layout);
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        String last = strays.getLast().getName();
        return Optional.of(
                last + " is free, so the circuit runs through " + listed(keptReactors(layout, 0, strays.getLast()))
                        + ", and what lies behind is taken to be the source's resistance. If those hold the radio's own match, it is not. Keep the footprints in that match (--keep "
                        + namesOf(strays, ",")
                        + "), give the pin's impedance (--source), or confirm that the antenna's network reaches so far (--free "
                        + last + ").");
    }

    /**
     * The free footprints that may be spare ones in the radio's match: two kept inductors or capacitors make a match, and so
     * many lie before them. They count from the last footprint that the user has freed, or else from the first free one. A
     * lone free footprint is no network of the antenna's, so for that they count from the antenna.
     */
    private static List<DrawnFootprint> strays(LayoutFile layout) {
        List<DrawnFootprint> all = footprintsOf(layout);
        List<DrawnFootprint> free = with(Role.FREE, layout);
        if (!layout.isEndsAtChip() || free.isEmpty()) {
            return List.of();
        }
        int start = Math.max(
                lastOf(all, all.size(), each -> each.getWish() == Wish.FREE),
                free.size() == 1 ? 0 : all.indexOf(free.getFirst()));
        return free.stream()
                .filter(each -> keptReactors(layout, start, each).size() > 1)
                .toList();
    }

    private static List<DrawnFootprint> keptReactors(LayoutFile layout, int start, DrawnFootprint end) {
        List<DrawnFootprint> all = footprintsOf(layout);
        return all.stream()
                .limit(all.indexOf(end))
                .skip(start)
                .filter(each -> !isOpen(each)
                        && (each.getKind() == DrawnKind.INDUCTOR || each.getKind() == DrawnKind.CAPACITOR))
                .toList();
    }

    private static String namesOf(List<DrawnFootprint> footprints, String between) {
        return footprints.stream().map(DrawnFootprint::getName).collect(Collectors.joining(between));
    }

    static String listed(List<DrawnFootprint> footprints) {
        return footprints.stream()
                .map(each -> each.getName() + " " + valueOf(each))
                .collect(Collectors.joining(", "));
    }

    private static boolean isOpen(DrawnFootprint footprint) {
        return footprint.getWish() == Wish.FREE || footprint.getWish() == Wish.AS_DRAWN && !hasPart(footprint);
    }

    /** The index of the last one before an end that passes a test; -1 if none does. */
    private static int lastOf(List<DrawnFootprint> all, int end, Predicate<DrawnFootprint> test) {
        return IntStream.range(0, end).filter(i -> test.test(all.get(i))).max().orElse(-1);
    }

    private static Stream<DrawnFootprint> named(LayoutFile layout, String reference) {
        List<DrawnFootprint> all = footprintsOf(layout);
        List<DrawnFootprint> found = all.stream()
                .filter(each ->
                        ALL.equalsIgnoreCase(reference) || each.getName().equalsIgnoreCase(nameOf(reference.strip())))
                .toList();
        if (found.isEmpty()) {
            throw new InputException("\"" + reference + "\" is no footprint between " + layout.getAntenna() + " and "
                    + layout.getRadio() + (all.isEmpty() ? ". There is none." : ". Those are " + listed(all) + "."));
        }
        return found.stream();
    }

    /** A reference as a board's text can hold it. */
    static String nameOf(String reference) {
        return reference.replaceAll("[^\\w+-]", "_");
    }
}
