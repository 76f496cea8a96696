package org.tunewright.cli.internal.options;

import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.CoupledPair;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.PartRules;
import picocli.CommandLine.Option;

/** How tightly a pair of coils may be coupled. */
public final class CouplingLimit {
    @Option(names = "--max-k", paramLabel = "K", description = "The largest coupling of a pair of coils (0.6).")
    private String most;

    /** Puts the limit, if one was given, into a design's rules. */
    public void addTo(PartRules rules) {
        if (isGiven()) {
            rules.setMostCoupling(InputException.requirePositive("largest coupling", Unit.NONE.parse(most)));
        }
    }

    /** For a command that keeps a network's parts: refuses a limit that none of them can take. */
    public void requireUseFor(Evaluation kept) {
        if (isGiven()
                && kept.elements().stream()
                        .noneMatch(element -> !element.isLocked() && CoupledPair.isOne(Elements.toPart(element)))) {
            throw new InputException(
                    "--max-k limits a pair of coupled coils, and the network has none that is unlocked. Leave it out.");
        }
    }

    boolean isGiven() {
        return most != null;
    }
}
