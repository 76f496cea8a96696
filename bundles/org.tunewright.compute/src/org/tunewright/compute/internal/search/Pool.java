package org.tunewright.compute.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.internal.circuit.Form;
import org.tunewright.compute.internal.fit.Fitted;
import org.tunewright.compute.internal.goal.FullScenario;

/** The best fit of each form that a {@link FormSearch} has tried. The throws are no part of a form, since each gets its best ones. */
final class Pool {
    private final FullScenario scenario;
    private final Compliance rules;
    private final Map<List<Form>, Fitted> fits = new LinkedHashMap<>();
    private final Map<List<Form>, Integer> tries = new HashMap<>();

    Pool(FullScenario scenario) {
        this.scenario = scenario;
        rules = new Compliance(scenario);
    }

    /** Keeps a fit if it is its form's best. */
    void keep(Fitted fit) {
        fits.merge(formOf(fit.network()), fit, Fitted::or);
    }

    /** The same for the best of a form's random starts, which counts as a try. */
    void add(Fitted fit) {
        keep(fit);
        tries.merge(formOf(fit.network()), 1, Integer::sum);
    }

    /** The form of each ladder. */
    List<Form> formOf(Network network) {
        List<Form> forms = new ArrayList<>();
        for (Ladder ladder : network.ladders()) {
            forms.add(scenario.layout(forms.size()).formOf(ladder));
        }
        return forms;
    }

    int triesOf(List<Form> form) {
        return tries.getOrDefault(form, 0);
    }

    /** Whether a form of one ladder has been tried, beside any others. */
    boolean has(int feed, Form form) {
        return fits.keySet().stream().anyMatch(tried -> tried.get(feed).equals(form));
    }

    /** The best fit of a network's form, if it meets the demands at 0 Hz. */
    Optional<Fitted> known(Network network) {
        return Optional.ofNullable(fits.get(formOf(network))).filter(this::suits);
    }

    /** The fits that meet the demands at 0 Hz, best first. */
    List<Fitted> ranked() {
        return fits.values().stream()
                .filter(this::suits)
                .sorted(Fitted.BEST_FIRST)
                .toList();
    }

    /** The first of those that has so many parts. */
    Optional<Fitted> bestOf(int size) {
        return fits.values().stream()
                .filter(fit -> fit.size() == size && suits(fit))
                .min(Fitted.BEST_FIRST);
    }

    /** The lowest VSWR among them; infinite if there is none. */
    double bestVswr() {
        return fits.values().stream()
                .filter(this::suits)
                .mapToDouble(Fitted::vswr)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The best network for each value that some aspect of the form takes, best first. */
    Stream<Network> bestOfEach(Function<List<Form>, ?> aspect) {
        Set<Object> seen = new HashSet<>();
        return fits.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Fitted.BEST_FIRST))
                .filter(entry -> seen.add(aspect.apply(entry.getKey())))
                .map(entry -> entry.getValue().network());
    }

    private boolean suits(Fitted fit) {
        return rules.suitsDirectCurrent(fit.network());
    }
}
