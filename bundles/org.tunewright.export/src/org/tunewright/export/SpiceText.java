package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.LineSection;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Netlist;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.SharedCables;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.PartText;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.PortSite;

/** The network as a subcircuit; with a switch, as one for each throw. */
final class SpiceText {
    /** The points of each band at which the plain models are fitted. */
    private static final int POINTS = 21;

    private final Evaluation evaluation;
    private final Design design;
    private final boolean exact;
    private final Writer out;
    private final SpiceLegs legs;
    private boolean differential;

    /** The exact form is for ngspice's AC analysis alone. The other has only plain elements. */
    SpiceText(Evaluation evaluation, boolean exact, Writer out) {
        this.evaluation = evaluation;
        this.exact = exact;
        this.out = out;
        design = evaluation.design();
        legs = new SpiceLegs(evaluation.antenna(), exact, frequencies());
    }

    void write() throws IOException {
        SpiceLines head = new SpiceLines(List.of());
        head.comment("Tunewright design " + design.getName());
        head.comment((Boards.isCircuit(design) ? "The matching network on its board" : "The matching network")
                + ". Pins are the source and the antenna, "
                + (design.getBoard().getSites().isEmpty() ? "" : "then the port of each site, ")
                + "and ground is node 0.");
        StringBuilder body = new StringBuilder();
        double worstError = 0;
        int count = evaluation.network().settings().size();
        for (int setting = 0; setting < Math.max(1, count); setting++) {
            String name = count == 0 ? "match" : "match_" + (setting + 1);
            worstError = Math.max(worstError, subcircuit(design.isBalanced() ? "match_leg" : name, setting, body));
        }
        if (design.isBalanced()) {
            head.comment("It is balanced: match holds both legs, and has each pin twice.");
            body.append(legs);
            worstError = Math.max(worstError, legs.worstError());
        }
        if (differential) {
            head.comment(
                    "A differential source has two pins. Put half of its impedance before each, in opposite phase.");
        }
        if (count > 0) {
            head.comment("There is a subcircuit for each throw: "
                    + IntStream.rangeClosed(1, count)
                            .mapToObj(number -> "match_" + new Cell.Throw(number, Optional.empty()).caption(design))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        head.comment(
                exact
                        ? "Losses follow the frequency by the variable hertz: for AC analysis in ngspice alone."
                        : "Plain elements for AC and transient runs, fitted over "
                                + bands().stream().map(Band::toString).collect(Collectors.joining(", "))
                                + ". The worst error of a part there is " + Unit.fixed(100 * worstError, 3)
                                + " % of its impedance.");
        out.write(head.toString() + body);
    }

    /** Returns the worst error of its parts. */
    private double subcircuit(String name, int setting, StringBuilder into) {
        SpiceLines lines = new SpiceLines(
                design.getElements().stream().map(Element::getName).toList());
        SpiceParts parts = new SpiceParts(
                lines,
                new ExactSpice(lines, evaluation.antenna()),
                exact,
                frequencies(),
                () -> begin(lines, Wiring.throwOf(design, setting + 1).orElseThrow()));
        // The board as it was learned, where that is known.
        Netlist netlist = evaluation
                .scenario()
                .map(posed -> posed.setting().netlistOf(evaluation.network()))
                .orElseGet(() -> Networks.netlistOf(design));
        List<String> pins = new ArrayList<>();
        List<Feed> feeds = Feeds.of(design);
        for (int feed = 0; feed < feeds.size(); feed++) {
            String port = feeds.size() > 1 ? String.valueOf(feeds.get(feed).port()) : "";
            String node = "antenna" + port;
            parts.offerSecondPin("source" + port + "_minus");
            List<Element> elements = Wiring.ladderElements(design, feed).stream()
                    .filter(each -> !each.isBypassed())
                    .toList();
            for (Entry entry : netlist.entries(feed, setting)) {
                if (entry.isFitted()) {
                    begin(lines, elements.get(entry.index()));
                } else {
                    lines.comment("Board, " + PartText.kind(entry.content()));
                    lines.begin("board");
                }
                Optional<Element> element =
                        entry.isFitted() ? Optional.of(elements.get(entry.index())) : Optional.empty();
                String antennaSide = node;
                node = shared(entry.part(), element, lines, node)
                        .orElseGet(() -> parts.append(driven(entry.part()), antennaSide));
            }
            lines.begin("source" + port);
            lines.other("V", "", "source" + port, node, 0);
            pins.add("source" + port);
            parts.secondPin().ifPresent(pins::add);
            pins.add("antenna" + port);
            differential |= parts.secondPin().isPresent();
        }
        parts.offerSecondPin("");
        if (Wiring.switchOf(design).filter(Wiring::isAperture).isPresent()) {
            pins.add("aperture");
            begin(lines, Wiring.switchOf(design).orElseThrow());
            parts.append(netlist.settings().get(setting).in(Connection.SHUNT), "aperture");
        }
        int port = netlist.ports().size() - design.getBoard().getSites().size();
        for (PortSite site : design.getBoard().getSites()) {
            String node = "site" + site.getPort();
            pins.add(node);
            for (Entry entry : netlist.entries(port, setting)) {
                PortSites.elementOf(design, site)
                        .filter(any -> entry.isFitted())
                        .ifPresentOrElse(element -> begin(lines, element), () -> lines.begin("link"));
                node = parts.append(entry.part(), node);
            }
            if (netlist.ohmsBehind(port++, 0) == 0) {
                lines.begin("site" + site.getPort());
                lines.other("V", "", node, "0", 0);
            }
        }
        pins.addAll(legs.pins());
        into.append(".subckt " + name + " " + String.join(" ", pins) + "\n")
                .append(lines)
                .append(".ends " + name + "\n");
        return parts.worstError();
    }

    /** A differential part's table depends on the source, which ends its common mode. */
    private Part driven(Part part) {
        return Ladder.of(part)
                .drivenBy(evaluation.matched().surroundings())
                .parts()
                .getFirst();
    }

    /** Hands on a cable that both legs share, and returns the leg's node on the source's side. */
    private Optional<String> shared(Part part, Optional<Element> element, SpiceLines leg, String node) {
        if (design.isBalanced() && part instanceof Block block && block.twoPort() instanceof LineSection.Lead lead) {
            return Optional.of(legs.add(lead, leg, node));
        }
        return element.filter(cable -> isBare(part) && SharedCables.isShared(design, cable))
                .map(cable -> legs.add(cable.getName(), Elements.toPart(cable), leg, node));
    }

    /** A cable with pads or vias stays in the legs as its two halves, which a differential signal cannot tell from it. */
    private static boolean isBare(Part part) {
        return !(part instanceof Mounted) && part.padCapacitance() == 0;
    }

    private static void begin(SpiceLines lines, Element element) {
        Part part = Elements.toPart(element);
        lines.comment("Part " + element.getName() + ", " + PartText.of(part) + " " + PartText.partNumber(part));
        lines.begin(element.getName());
    }

    /** The bands or, if the design holds none, the data. */
    private List<Band> bands() {
        return evaluation.allBands().isEmpty()
                ? List.of(new Band(
                        evaluation.antenna().low(), evaluation.antenna().high() * (1 + 1e-12)))
                : evaluation.allBands();
    }

    private double[] frequencies() {
        return bands().stream()
                .flatMapToDouble(band -> IntStream.range(0, POINTS)
                        .mapToDouble(i -> band.low() + (band.high() - band.low()) * i / (POINTS - 1)))
                .toArray();
    }
}
