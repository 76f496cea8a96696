package org.tunewright.design.evaluation;

import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.model.Design;

/**
 * A network with its figures, as one of several that are compared.
 *
 * @param name in legends and tables
 * @param design whose states, feeds and throws the figures are for; nobody changes it
 * @param figures the network, and how it meets its goal
 */
public record Rival(String name, Design design, FullAssessment figures) {}
