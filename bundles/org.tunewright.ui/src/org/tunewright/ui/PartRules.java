package org.tunewright.ui;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.design.Catalogs;
import org.tunewright.design.Evaluation;

/**
 * What networks may be built from, as the user typed it.
 *
 * @param texts by the setting
 * @param switches those that are on
 */
public record PartRules(Map<Setting, String> texts, Set<Switch> switches) {
    /** Ideal inductors and capacitors. */
    public static final PartRules DEFAULT = new PartRules(Map.of(), Set.of());

    /** Copies both. */
    public PartRules {
        texts = Map.copyOf(texts);
        switches = Set.copyOf(switches);
    }

    /** What is typed. */
    public enum Setting {
        INDUCTOR_Q("Inductor Q", "50 or 30@1GHz"),
        CAPACITOR_Q("Capacitor Q", "300"),
        INDUCTOR_ESR("Inductor ESR", "0.1 Ω"),
        CAPACITOR_ESR("Capacitor ESR", "0.2 Ω"),
        LEAST_L("Smallest L", "1 nH"),
        MOST_L("Largest L", "470 nH"),
        LEAST_C("Smallest C", "0.5 pF"),
        MOST_C("Largest C", "1 nF"),
        CATALOG("Catalogue", "a folder of .s2p files, or generic");

        private final String label;
        private final String example;

        Setting(String label, String example) {
            this.label = label;
            this.example = example;
        }

        /** The label in forms. */
        public String label() {
            return label;
        }

        /** What might be typed. */
        public String example() {
            return example;
        }
    }

    /** What is ticked. */
    public enum Switch {
        TRANSFORMER("Allow a transformer"),
        TRAPS("Allow traps (search)"),
        LINES("Allow lines and stubs (search)"),
        KEEP_LOCKED("Keep the locked parts (search)"),
        DC_BLOCK("Block DC from the source"),
        DC_GROUND("Give the antenna a DC path to ground");

        private final String label;

        Switch(String label) {
            this.label = label;
        }

        /** The label in forms. */
        public String label() {
            return label;
        }
    }

    /** What was typed for a setting. */
    public String text(Setting setting) {
        return texts.getOrDefault(setting, "").strip();
    }

    /**
     * The rules but for the catalogue and the kept parts.
     *
     * @throws InputException if a text is not valid
     */
    public AllowedParts allowed() {
        return AllowedParts.DEFAULT
                .withTransformer(switches.contains(Switch.TRANSFORMER))
                .withTraps(switches.contains(Switch.TRAPS))
                .withLines(switches.contains(Switch.LINES))
                .withLosses(
                        loss(Setting.INDUCTOR_Q, Setting.INDUCTOR_ESR),
                        loss(Setting.CAPACITOR_Q, Setting.CAPACITOR_ESR))
                .withLimits(
                        ValueRange.parse(Unit.HENRY, text(Setting.LEAST_L), text(Setting.MOST_L)),
                        ValueRange.parse(Unit.FARAD, text(Setting.LEAST_C), text(Setting.MOST_C)))
                .withDirectCurrent(Stream.of(DirectCurrent.values())
                        .filter(demand ->
                                switches.contains(demand == DirectCurrent.BLOCK ? Switch.DC_BLOCK : Switch.DC_GROUND))
                        .collect(Collectors.toSet()));
    }

    /** The problem of an evaluated design under these rules. It reads the catalogue, which takes time. */
    public Problem problem(Evaluation evaluation, Consumer<String> warnings, IProgressMonitor monitor) {
        Problem problem = evaluation.problem(
                allowed().withKept(switches.contains(Switch.KEEP_LOCKED) ? evaluation.lockedParts() : List.of()));
        return text(Setting.CATALOG).isEmpty()
                ? problem
                : problem.withAllowed(Catalogs.allow(problem, Catalogs.open(text(Setting.CATALOG), monitor), warnings));
    }

    private Loss loss(Setting q, Setting esr) {
        return Loss.parse(text(q)).withEsr(text(esr).isEmpty() ? 0 : Unit.OHM.parse(text(esr)));
    }
}
