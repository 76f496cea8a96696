package org.tunewright.compute.internal.strategy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.strategy.Parameter;

/** What a plug-in says about a strategy, a shape or a part in its {@code plugin.xml}, checked. */
public final class Declaration {
    private final IConfigurationElement element;
    private final String id;
    private final String name;
    private final List<Parameter> parameters;

    private Declaration(IConfigurationElement element) {
        this.element = element;
        id = word(element, "id");
        name = required(element, "name");
        required(element, "class");
        parameters =
                Arrays.stream(element.getChildren()).map(Declaration::parameter).toList();
        if (parameters.stream().map(Parameter::id).distinct().count() < parameters.size()) {
            throw new InputException("Two parameters share an id.");
        }
    }

    /**
     * The sound contributions to an extension point. Tunewright's own come first, so that no plug-in takes their ids.
     *
     * @param faults receives a sentence for each contribution that is left out
     */
    public static List<Declaration> allOf(String extensionPoint, Consumer<String> faults) {
        Comparator<String> bundleOrder = Comparator.comparing(
                        (String bundle) -> !bundle.matches("org\\.tunewright\\.[a-z]+"))
                .thenComparing(Comparator.naturalOrder());
        Map<String, Declaration> byId = new LinkedHashMap<>();
        Arrays.stream(Registries.current().getConfigurationElementsFor(extensionPoint))
                .sorted(Comparator.comparing(element -> element.getContributor().getName(), bundleOrder))
                .forEach(element -> {
                    try {
                        Declaration declaration = new Declaration(element);
                        Declaration owner = byId.putIfAbsent(declaration.id, declaration);
                        if (owner != null) {
                            throw new InputException("The id is taken by " + owner.bundle() + ".");
                        }
                    } catch (IllegalArgumentException fault) {
                        faults.accept(titleOf(element) + " was left out. " + fault.getMessage());
                    }
                });
        return List.copyOf(byId.values());
    }

    /** The word by which the command line and design files name it. */
    public String id() {
        return id;
    }

    /** The name in lists. */
    public String name() {
        return name;
    }

    /** A sentence on what it is for; it may be empty. */
    public String description() {
        return optional(element, "description", "");
    }

    /** The symbolic name of the bundle that contributes it. */
    public String bundle() {
        return element.getContributor().getName();
    }

    /** What the user can set. */
    public List<Parameter> parameters() {
        return parameters;
    }

    IConfigurationElement element() {
        return element;
    }

    /** A new instance of the declared class. */
    public <T> T create(Class<T> type) throws CoreException {
        return type.cast(element.createExecutableExtension("class"));
    }

    /** Names it with its bundle, as the start of a sentence. */
    @Override
    public String toString() {
        return titleOf(element);
    }

    private static String titleOf(IConfigurationElement element) {
        return "The " + element.getName() + " \"" + element.getAttribute("id") + "\" from "
                + element.getContributor().getName();
    }

    private static Parameter parameter(IConfigurationElement element) {
        Parameter.Type type = switch (element.getName()) {
            case "count" ->
                new Parameter.Count(
                        Integer.parseInt(required(element, "minimum")), Integer.parseInt(required(element, "maximum")));
            case "quantity" -> {
                Unit unit = Unit.valueOf(optional(element, "unit", "none").toUpperCase(Locale.ROOT));
                yield new Parameter.Quantity(
                        unit, unit.parse(required(element, "minimum")), unit.parse(required(element, "maximum")));
            }
            case "inductor", "winding", "capacitor" ->
                new Parameter.Quantity(
                        "capacitor".equals(element.getName()) ? Unit.FARAD : Unit.HENRY,
                        Double.MIN_NORMAL,
                        Double.MAX_VALUE);
            case "flag" -> new Parameter.Flag();
            case "choice" ->
                new Parameter.Choice(List.of(required(element, "words").strip().split("\\s*,\\s*")));
            default -> throw new InputException("<" + element.getName() + "> is no kind of parameter.");
        };
        return new Parameter(
                word(element, "id"),
                required(element, "name"),
                optional(element, "description", ""),
                type,
                required(element, "default"));
    }

    private static String word(IConfigurationElement element, String attribute) {
        String value = required(element, attribute);
        if (!value.matches("[a-z][a-z0-9.-]*")) {
            throw new InputException(
                    "The id \"" + value + "\" must consist of small letters, digits, dots and dashes.");
        }
        return value;
    }

    private static String required(IConfigurationElement element, String attribute) {
        return Optional.ofNullable(element.getAttribute(attribute))
                .orElseThrow(() ->
                        new InputException("<" + element.getName() + "> lacks the attribute \"" + attribute + "\"."));
    }

    private static String optional(IConfigurationElement element, String attribute, String otherwise) {
        return Objects.requireNonNullElse(element.getAttribute(attribute), otherwise);
    }
}
