package org.tunewright.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;

/** A header and a row for each thing to buy, with equal ones counted together, as upload forms take them. */
final class Order {
    private Order() {}

    /** For a distributor, with any spares after the parts. */
    static List<List<String>> rows(Evaluation evaluation, List<Purchase> spares) {
        return Figures.table(
                List.of(
                        "Manufacturer Part Number",
                        "Quantity",
                        "Designator",
                        "Manufacturer",
                        "Value",
                        "Tolerance",
                        "Package"),
                placesOf(evaluation, spares).entrySet().stream()
                        .map(group -> List.of(
                                group.getKey().number(),
                                String.valueOf(group.getValue().size()),
                                String.join(" ", group.getValue()).strip(),
                                group.getKey().maker(),
                                group.getKey().value(),
                                group.getKey().tolerance(),
                                group.getKey().size())));
    }

    /**
     * With the three titles that JLCPCB requires (jlcpcb.com/help/article/bill-of-materials-for-pcb-assembly). It finds a
     * part by its comment, so that holds the maker's number. What has no place on the board, such as a cable, is left out.
     */
    static List<List<String>> forJlcpcb(Evaluation evaluation) {
        return Figures.table(
                List.of("Comment", "Designator", "Footprint"),
                placesOf(evaluation, List.of()).entrySet().stream()
                        .filter(group -> !String.join("", group.getValue()).isEmpty())
                        .map(group -> List.of(
                                Stream.of(
                                                group.getKey().value(),
                                                group.getKey().tolerance(),
                                                group.getKey().number())
                                        .filter(word -> !word.isEmpty())
                                        .collect(Collectors.joining(" ")),
                                String.join(",", group.getValue()),
                                group.getKey().size())));
    }

    private static Map<Purchase, List<String>> placesOf(Evaluation evaluation, List<Purchase> spares) {
        return Stream.concat(
                        PartsList.purchasesOf(evaluation).stream(),
                        spares.stream().map(spare -> spare.at(spare.reference() + "-spare")))
                .filter(each -> each.quantity() > 0)
                .collect(Collectors.groupingBy(
                        each -> new Purchase(
                                "", each.value(), each.tolerance(), each.size(), each.maker(), each.number(), 1),
                        LinkedHashMap::new,
                        Collectors.mapping(Purchase::reference, Collectors.toList())));
    }
}
