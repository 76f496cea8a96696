package org.tunewright.cli.internal.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.strategy.Parameter;
import picocli.CommandLine;

/** The options that strategies and shapes declare as their parameters. */
public final class DeclaredOptions {
    private final Map<String, CommandLine.Model.OptionSpec> options = new LinkedHashMap<>();

    /** Adds an option for each parameter. One whose name the command already uses keeps its default. */
    public void addTo(CommandLine.Model.CommandSpec command, List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            for (Parameter parameter : declaration.parameters()) {
                if (command.findOption("--" + parameter.id()) == null && !"help".equals(parameter.id())) {
                    boolean flag = parameter.type() instanceof Parameter.Flag;
                    String owner = declarations.size() > 1 ? "For " + declaration.id() + ". " : "";
                    options.put(
                            parameter.id(),
                            CommandLine.Model.OptionSpec.builder("--" + parameter.id())
                                    .type(flag ? boolean.class : String.class)
                                    .arity(flag ? "0" : "1")
                                    .paramLabel(parameter.type() instanceof Parameter.Count ? "N" : "VALUE")
                                    .description((owner + describe(parameter)).replace("%", "%%"))
                                    .build());
                    command.addOption(options.get(parameter.id()));
                }
            }
        }
    }

    /** What the user gave, by the id of the parameter. */
    public Map<String, String> given() {
        return options.entrySet().stream()
                .filter(option -> !option.getValue().stringValues().isEmpty())
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        option -> option.getValue().stringValues().getLast(),
                        (first, second) -> second,
                        TreeMap::new));
    }

    /** A parameter in words, for help. */
    public static String describe(Parameter parameter) {
        String range = switch (parameter.type()) {
            case Parameter.Count count -> count.minimum() + " to " + count.maximum() + "; ";
            case Parameter.Quantity quantity ->
                quantity.unit().format(quantity.minimum()) + " to "
                        + quantity.unit().format(quantity.maximum()) + "; ";
            case Parameter.Choice choice -> String.join(", ", choice.words()) + "; ";
            case Parameter.Flag flag -> "";
        };
        return Terminal.ascii((parameter.description().isEmpty() ? parameter.name() + "." : parameter.description())
                + " (" + range + "default " + parameter.defaultValue() + ")");
    }
}
