package org.tunewright.compute.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.tunewright.compute.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.RegistryFactory;

/** The strategies that are installed. A faulty declaration is left out and reported, and harms no other. */
public final class Strategies {
    /** The id of the extension point. */
    public static final String EXTENSION_POINT = "org.tunewright.compute.strategies";

    /** The ids of single, double and (by its default order) triple tuning, which are compared when the user names none. */
    public static final List<String> SIDE_BY_SIDE = List.of("single-tuned-edgeband", "double-tuned", "n-tuned");

    private final Map<String, InstalledStrategy> byId = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    private Strategies(IConfigurationElement[] elements) {
        // Tunewright's own come first, so that a plug-in cannot take over their ids.
        Comparator<String> bundleOrder = Comparator.comparing((String bundle) -> !"org.tunewright.strategies".equals(bundle)).thenComparing(Comparator.naturalOrder());
        Arrays.stream(elements).sorted(Comparator.comparing(element -> element.getContributor().getName(), bundleOrder)).forEach(this::add);
    }

    /** Reads the extension registry. */
    public static Strategies installed() {
        return new Strategies(RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT));
    }

    /** All usable strategies. */
    public List<InstalledStrategy> all() {
        return List.copyOf(byId.values());
    }

    /** A sentence for each declaration that was left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /**
     * The strategy with this id.
     *
     * @throws InputException if there is none
     */
    public InstalledStrategy get(String id) {
        return Optional.ofNullable(byId.get(id)).orElseThrow(() -> new InputException(
                "Unknown strategy \"" + id + "\". Choose one of: " + String.join(", ", byId.keySet()) + "."));
    }

    private void add(IConfigurationElement element) {
        try {
            InstalledStrategy strategy = new InstalledStrategy(element);
            InstalledStrategy owner = byId.putIfAbsent(strategy.id(), strategy);
            if (owner != null) {
                throw new InputException("The id is taken by " + owner.bundle() + ".");
            }
        } catch (IllegalArgumentException fault) {
            faults.add("The strategy \"" + element.getAttribute("id") + "\" from " + element.getContributor().getName() + " was left out. " + fault.getMessage());
        }
    }
}
