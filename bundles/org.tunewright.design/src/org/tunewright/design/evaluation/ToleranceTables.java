package org.tunewright.design.evaluation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.devices.LatticeBalun;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.tolerance.OrderStudy;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.internal.tolerance.Tolerances;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.TrapElement;

/** The results of tolerance analysis as tables of text, each with its header as the first row. */
public final class ToleranceTables {
    private static final int CORNERS = 3;

    private ToleranceTables() {}

    /** The parts, the touchiest first. */
    public static List<List<String>> sensitivities(Tolerances tolerances, List<Element> elements) {
        Setting setting = tolerances.setting();
        String aimed = setting.ranksByNoise() ? "Raises the noise figure by" : "Lowers the margin by";
        return Figures.table(
                List.of("Part", setting.hasAims() ? aimed : "Raises the VSWR by"),
                tolerances.sensitivities().stream()
                        .map(found -> List.of(
                                nameOf(found, tolerances, elements),
                                setting.hasAims()
                                        ? Unit.fixed(found.costDb(), 3) + " dB"
                                        : Unit.fixed(found.vswrRise(), 3))));
    }

    /** The part or the dimension that a sensitivity is of. */
    public static String nameOf(Tolerances.Sensitivity found, Tolerances tolerances, List<Element> elements) {
        return found.part() < elements.size()
                ? elements.get(found.part()).getName()
                : tolerances.dimensions().get(found.part() - elements.size());
    }

    /** The worst corners. */
    public static List<List<String>> corners(Tolerances tolerances, List<Element> elements) {
        return Figures.table(
                List.of("Worst corner", Aims.title(tolerances.setting())),
                tolerances.corners(CORNERS).stream()
                        .map(corner -> List.of(
                                corner(corner, elements, tolerances.dimensions()),
                                tolerances.setting().hasAims()
                                        ? Aims.cell(tolerances.setting(), corner.meritDb())
                                        : Figures.vswr(corner.worstVswr()))));
    }

    /** What each order keeps. */
    public static List<List<String>> orders(OrderStudy study, double share) {
        return Figures.table(
                List.of(
                        "Order",
                        "Fano's ideal",
                        "Exact values",
                        "Kept by " + Unit.PERCENT.format(100 * share),
                        "Efficiency"),
                study.orders().stream()
                        .map(order -> List.of(
                                String.valueOf(order.order()),
                                Figures.percent(order.fano()),
                                Figures.percent(order.nominal()),
                                Figures.percent(order.kept()),
                                Figures.decibels(order.efficiencyDb()))));
    }

    /** What each part bears at the transmit power, and the ratings that it passes. */
    public static List<List<String>> stresses(Evaluation evaluation) {
        return Figures.table(
                List.of("Part", "Peak voltage", "Peak current", "Heat", "Rating"),
                Stream.concat(
                                IntStream.range(0, evaluation.stresses().size())
                                        .mapToObj(i -> Map.entry(
                                                evaluation.elements().get(i).getName(),
                                                evaluation.stresses().get(i))),
                                evaluation
                                        .switchStress()
                                        .map(stress -> Map.entry(
                                                Wiring.switchOf(evaluation.design())
                                                        .orElseThrow()
                                                        .getName(),
                                                stress))
                                        .stream())
                        .map(part -> {
                            String name = part.getKey();
                            Stress stress = part.getValue();
                            return List.of(
                                    name,
                                    Unit.VOLT.format(stress.volts(), 3),
                                    Unit.AMPERE.format(stress.amperes(), 3),
                                    Unit.WATT.format(stress.watts(), 3),
                                    evaluation.findings().stream()
                                            .filter(finding -> finding.place().equals(name))
                                            .map(finding -> "⚠ " + finding.message())
                                            .collect(Collectors.joining(" ")));
                        }));
    }

    /** A corner of the tolerances, such as "L1 +5 %, C1 -5 %". */
    private static String corner(Tolerances.Corner corner, List<Element> elements, List<String> dimensions) {
        Stream<String> values = elements.stream().flatMap(element -> switch (element) {
            case TrapElement trap -> Stream.of(trap.getName() + " L", trap.getName() + " C");
            case DeviceElement device ->
                DeviceElements.valuesOf(device).stream().map(value -> device.getName() + " " + value.id());
            default -> Stream.of(element.getName());
        });
        Stream<String> twins = elements.stream()
                .filter(element -> LatticeBalun.in(Elements.toPart(element)).isPresent())
                .flatMap(balun -> Stream.of(LatticeBalun.INDUCTANCE, LatticeBalun.CAPACITANCE)
                        .map(id -> balun.getName() + " " + id + " to ground"));
        List<String> names = Stream.of(values, dimensions.stream(), twins)
                .flatMap(each -> each)
                .toList();
        return IntStream.range(0, names.size())
                .filter(i -> corner.factors().get(i) != 1)
                .mapToObj(i -> names.get(i)
                        + (corner.factors().get(i) > 1 ? " +" : " ")
                        + Unit.PERCENT.format(100 * (corner.factors().get(i) - 1), 3))
                .collect(Collectors.joining(", "));
    }
}
