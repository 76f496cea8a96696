package org.tunewright.design.network;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.design.text.PlainText;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Provenance;
import org.tunewright.model.StrategyParameter;

/** What made a design's network. Replacing the network forgets it, so it is recorded after that. */
public final class Provenances {
    private Provenances() {}

    /** Records a candidate's explanation, and its strategy with all parameters: the texts that were given, by id, and the defaults of the rest. */
    public static void set(Design design, Candidate candidate, Declaration strategy, Map<String, String> given) {
        SequencedMap<String, String> all = new LinkedHashMap<>();
        strategy.parameters()
                .forEach(parameter ->
                        all.put(parameter.id(), given.getOrDefault(parameter.id(), parameter.defaultValue())));
        set(design, strategy.id(), all);
        if (!candidate.explanation().isEmpty()) {
            design.getMadeBy().setExplanation(PlainText.of(candidate.explanation()));
            design.getMadeBy().setExplained(digestOf(candidate.assessment()));
        }
    }

    /** The same for any maker of networks. */
    public static void set(Design design, String strategy, Map<String, String> parameters) {
        Provenance made = DesignFactory.eINSTANCE.createProvenance();
        made.setStrategy(strategy);
        parameters.forEach((name, value) -> {
            StrategyParameter parameter = DesignFactory.eINSTANCE.createStrategyParameter();
            parameter.setName(name);
            parameter.setValue(PlainText.of(value));
            made.getParameters().add(parameter);
        });
        design.setMadeBy(made);
    }

    /** What the strategy said of the network; empty once a value, the antenna, the source or the goal has changed the figures that it was said of. */
    public static Optional<String> explanationOf(Design design, FullAssessment now) {
        return Optional.ofNullable(design.getMadeBy())
                .filter(made -> made.getExplained().equals(digestOf(now)))
                .map(Provenance::getExplanation);
    }

    /** Six digits tell any change that a sentence could show, and are blind to the rounding of a file or another machine. */
    private static String digestOf(FullAssessment found) {
        List<Double> figures = new ArrayList<>(List.of(
                found.worstVswr(),
                found.leastDelivered(),
                found.cost(),
                found.problem().sourceResistance(),
                found.problem().goal().vswrLimit()));
        found.bands().forEach(band -> figures.addAll(List.of(band.low(), band.high())));
        found.network().valued().forEach(part -> figures.addAll(part.values()));
        String text = figures.stream()
                .map(figure -> String.format(Locale.ROOT, "%.5e", figure))
                .collect(Collectors.joining(" "));
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** Such as "search (parts 4)"; empty if nothing is recorded. */
    public static String describe(Design design) {
        Provenance made = design.getMadeBy();
        if (made == null) {
            return "";
        }
        String parameters = made.getParameters().stream()
                .map(parameter -> parameter.getName() + " " + parameter.getValue())
                .collect(Collectors.joining(", "));
        return made.getStrategy() + (parameters.isEmpty() ? "" : " (" + parameters + ")");
    }
}
