package org.tunewright.compute.internal.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.DeviceModel;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.strategy.Parameter;

/**
 * The installed types of two-ports with values.
 *
 * @param types Tunewright's own first
 * @param bundles for the id of each, the bundle that contributes it
 * @param faults a sentence for each that is declared wrongly or cannot be loaded, and was left out
 */
public record DeclaredDevices(List<DeviceType> types, Map<String, String> bundles, List<String> faults) {
    /** The extension point through which every one is contributed. */
    public static final String EXTENSION_POINT = "org.tunewright.compute.parts";

    /** What JSON and the fields of a design call the properties of any part. */
    private static final Set<String> RESERVED = Set.of(
            "kind", "connection", "name", "turned", "locked", "bypassed", "tolerance", "port", "footprint", "notes");

    /** Every element of a design asks for its type, so they are read again only when the contributions change. */
    private static final Map<List<IConfigurationElement>, DeclaredDevices> LAST = new HashMap<>();

    /** What the extension registry holds now. */
    public static synchronized DeclaredDevices installed() {
        List<IConfigurationElement> now = List.of(Registries.current().getConfigurationElementsFor(EXTENSION_POINT));
        LAST.keySet().retainAll(Set.of(now));
        return LAST.computeIfAbsent(now, changed -> readAll());
    }

    /** The type with an id. */
    public Optional<DeviceType> find(String id) {
        return types.stream().filter(type -> type.id().equals(id)).findAny();
    }

    /** Whether a type is one of Tunewright's own, which is never missing. */
    public boolean isBuiltIn(String id) {
        return "org.tunewright.compute".equals(bundles.get(id));
    }

    private static DeclaredDevices readAll() {
        List<String> faults = new ArrayList<>();
        List<DeviceType> types = new ArrayList<>();
        Map<String, String> bundles = new HashMap<>();
        for (Declaration declared : Declaration.allOf(EXTENSION_POINT, faults::add)) {
            try {
                DeviceType type = typeOf(declared);
                // Merely laying out a design asks these, so one that throws there is of no use at all.
                type.usual().isDifferential();
                type.usual().lossless();
                types.add(type);
                bundles.put(declared.id(), declared.bundle());
            } catch (CoreException | RuntimeException | LinkageError fault) {
                faults.add(declared + " was left out. " + fault.getMessage());
            }
        }
        return new DeclaredDevices(List.copyOf(types), Map.copyOf(bundles), List.copyOf(faults));
    }

    private static DeviceType typeOf(Declaration declared) throws CoreException {
        IConfigurationElement[] children = declared.element().getChildren();
        List<DeviceValue> values = IntStream.range(0, children.length)
                .mapToObj(index -> valueOf(declared.parameters().get(index), children[index]))
                .toList();
        int pieces = values.stream().mapToInt(DeviceValue::pieces).sum();
        return new DeviceType(
                declared.id(),
                declared.name(),
                declared.description(),
                Objects.requireNonNullElse(declared.element().getAttribute("designator"), "X"),
                countOf(declared.element(), "counts", Math.max(1, pieces)),
                values,
                declared.create(DeviceModel.class));
    }

    private static DeviceValue valueOf(Parameter parameter, IConfigurationElement element) {
        if (!(parameter.type() instanceof Parameter.Quantity range)) {
            throw new InputException("A part has only <inductor>, <winding>, <capacitor> and <quantity>.");
        }
        if (RESERVED.contains(parameter.id())) {
            throw new InputException("Every part has a \"" + parameter.id() + "\". Give the value another id.");
        }
        boolean number = "quantity".equals(element.getName());
        return new DeviceValue(
                parameter.id(),
                parameter.name(),
                parameter.description(),
                number
                        ? DeviceValue.Kind.NUMBER
                        : DeviceValue.Kind.valueOf(element.getName().toUpperCase(Locale.ROOT)),
                number ? 0 : countOf(element, "pieces", 1),
                range.unit(),
                range.minimum(),
                range.maximum(),
                range.parse(parameter.name(), parameter.defaultValue()));
    }

    private static int countOf(IConfigurationElement element, String attribute, int otherwise) {
        String text = element.getAttribute(attribute);
        return text == null ? otherwise : new Parameter.Count(1, 99).parse("\"" + attribute + "\"", text);
    }
}
