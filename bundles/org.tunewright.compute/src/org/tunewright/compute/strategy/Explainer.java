package org.tunewright.compute.strategy;

import org.tunewright.compute.goal.Assessment;

/**
 * A {@link Strategy} that also implements this says why each of its candidates is as it is. The command line, the Candidates view and
 * the report show that beside the network.
 *
 * <p>Tunewright asks last, when it has refined the proposal, given it losses and moved it onto the stock. So the figures that are read
 * from the candidate are those of the network that the user sees. A design keeps the text, and shows it only while those figures hold.
 */
public interface Explainer {
    /** A longer text is cut here. */
    int MOST_LETTERS = 600;

    /**
     * Explains one candidate. It is called on a new instance, not on the one that proposed, and should answer at once.
     *
     * @param candidate the network as it will be shown. Its values may differ from the proposal's, and a part may have come or gone
     * @param arguments those of the run
     * @return a few sentences of plain text, in which markup has no effect; empty if there is nothing to say
     */
    String explain(Assessment candidate, Arguments arguments);
}
