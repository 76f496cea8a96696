package org.tunewright.compute.strategy;

import java.util.Arrays;
import org.tunewright.compute.goal.Assessment;
import java.util.Collections;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Ladder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.OperationCanceledException;
import java.util.Optional;
import org.tunewright.compute.goal.Problem;
import java.util.Set;
import org.tunewright.compute.Unit;

/** A contribution to the extension point. Its class is loaded only when it runs. */
public final class InstalledStrategy {
    private final IConfigurationElement element;
    private final String id;
    private final String name;
    private final List<Parameter> parameters;

    InstalledStrategy(IConfigurationElement element) {
        this.element = element;
        id = word(element, "id");
        name = required(element, "name");
        required(element, "class");
        parameters = Arrays.stream(element.getChildren()).map(InstalledStrategy::parameter).toList();
        if (parameters.stream().map(Parameter::id).distinct().count() < parameters.size()) {
            throw new InputException("Two parameters share an id.");
        }
    }

    /** The id, as {@code --strategy} takes it. */
    public String id() {
        return id;
    }

    /** The name for lists and forms. */
    public String name() {
        return name;
    }

    /** What it does, in a sentence or two. */
    public String description() {
        return optional(element, "description", "");
    }

    /** The symbolic name of the bundle that contributes it. */
    public String bundle() {
        return element.getContributor().getName();
    }

    /** The declared parameters. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * Runs the strategy and evaluates what it proposes. A cancelled run returns what it had by then.
     *
     * @param texts the user's values by parameter id; ids of other strategies are ignored
     * @return the candidates, best first
     * @throws InputException if a value or the problem does not suit the strategy
     * @throws StrategyFailure if the strategy breaks down
     */
    public List<Candidate> run(Problem problem, Map<String, String> texts, IProgressMonitor monitor) {
        Arguments arguments = Arguments.parse(parameters, texts);
        Set<Ladder> proposals = Collections.synchronizedSet(new LinkedHashSet<>());
        try {
            ((Strategy) element.createExecutableExtension("class")).propose(problem, arguments, ladder -> proposals.add(Objects.requireNonNull(ladder)), monitor);
        } catch (OperationCanceledException cancelled) {
            monitor.setCanceled(true);
        } catch (InputException refused) {
            throw refused;
        } catch (CoreException | RuntimeException | LinkageError | StackOverflowError fault) {
            throw new StrategyFailure(this, fault);
        }
        return List.copyOf(proposals).stream()
                .map(ladder -> new Candidate(id, Assessment.of(problem, ladder)))
                .sorted(Candidate.BEST_FIRST)
                .toList();
    }

    private static Parameter parameter(IConfigurationElement element) {
        Parameter.Type type = switch (element.getName()) {
            case "count" -> new Parameter.Count(Integer.parseInt(required(element, "minimum")), Integer.parseInt(required(element, "maximum")));
            case "quantity" -> {
                Unit unit = Unit.valueOf(optional(element, "unit", "none").toUpperCase(Locale.ROOT));
                yield new Parameter.Quantity(unit, unit.parse(required(element, "minimum")), unit.parse(required(element, "maximum")));
            }
            case "flag" -> new Parameter.Flag();
            case "choice" -> new Parameter.Choice(List.of(required(element, "words").strip().split("\\s*,\\s*")));
            default -> throw new InputException("<" + element.getName() + "> is no kind of parameter.");
        };
        return new Parameter(word(element, "id"), required(element, "name"), optional(element, "description", ""), type, required(element, "default"));
    }

    private static String word(IConfigurationElement element, String attribute) {
        String value = required(element, attribute);
        if (!value.matches("[a-z][a-z0-9.-]*")) {
            throw new InputException("The id \"" + value + "\" must consist of small letters, digits, dots and dashes.");
        }
        return value;
    }

    private static String required(IConfigurationElement element, String attribute) {
        return Optional.ofNullable(element.getAttribute(attribute))
                .orElseThrow(() -> new InputException("<" + element.getName() + "> lacks the attribute \"" + attribute + "\"."));
    }

    private static String optional(IConfigurationElement element, String attribute, String otherwise) {
        return Objects.requireNonNullElse(element.getAttribute(attribute), otherwise);
    }
}
