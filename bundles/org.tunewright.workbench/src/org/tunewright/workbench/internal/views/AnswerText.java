package org.tunewright.workbench.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.design.advice.Choice;
import org.tunewright.design.advice.Odds;
import org.tunewright.design.advice.Recommendation;
import org.tunewright.design.advice.Swap;
import org.tunewright.design.board.Boards;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.MemberDoubt;
import org.tunewright.design.evaluation.Overloads;
import org.tunewright.design.evaluation.SelfResonances;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.Networks;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.WindingAdvice;
import org.tunewright.drawing.DeviceText;
import org.tunewright.drawing.PartText;
import org.tunewright.export.Purchase;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.workbench.internal.views.Prose.Span;
import org.tunewright.workbench.internal.views.Prose.Tone;

/**
 * What the Recommendation view says of one row of an answer.
 *
 * @param doubted the design as it is shown, if there is a doubt about its inputs
 * @param ofData the warnings about the antenna's data
 * @param interim whether a better answer may still come
 */
record AnswerText(
        Recommendation answer, Choice row, Optional<Evaluation> doubted, List<String> ofData, boolean interim) {
    private static final String WARNING = "⚠ ";
    private static final String MARK = "▲ ";
    private static final String GAP = "   ";

    /** The verdict, the parts and the next step. The design is the open one with the row applied, as that may be already. */
    List<Span> summary(Design built, boolean applied, String step) {
        List<Span> text = new ArrayList<>(verdict());
        if (!applied && !interim) {
            text.add(Tone.CARE.of(GAP + "Not\u00a0applied\u00a0yet"));
        }
        text.add(Tone.STRONG.of("\n" + answer.instructionFor(row)));
        text.add(Tone.MUTED.of(
                GAP + "Yield in production: " + Figures.share(row.units().yield())));
        if (Sheet.fitsBoard(built) && built.getBoard().getLayout() == null) {
            text.add(Tone.MUTED.of(GAP + "Footprint 1 is at the antenna"));
        }
        for (Swap swap : answer.rework().map(rework -> rework.swapsFor(row)).orElse(List.of())) {
            text.add(Tone.PLAIN.of("\n" + GAP + swap.place() + " from " + swap.from() + " to "));
            text.add(Tone.VALUE.of(swap.to()));
        }
        if (answer.rework().filter(rework -> !rework.swapsFor(row).isEmpty()).isPresent() && row.size() > 0) {
            text.add(Tone.STRONG.of("\nThe board then has"));
        }
        Map<Element, String> places = new HashMap<>();
        List<String> links = new ArrayList<>();
        Sheet.rowsOf(built)
                .forEach(line -> line.cells().forEach(cell -> {
                    cell.held()
                            .ifPresent(element -> places.put(
                                    element, placeOf(cell, line, element) + footprintOf(element, line, built)));
                    linkAt(cell, line, built).ifPresent(links::add);
                }));
        List<Element> elements = Networks.activeElements(built);
        List<Stress> stresses = Overloads.stressesOf(built, row.assessment());
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            text.addAll(lineOf(
                    element,
                    places.getOrDefault(element, ""),
                    built,
                    stresses.stream().skip(i).findFirst()));
        }
        if (!links.isEmpty()) {
            text.addAll(List.of(
                    Tone.VALUE.of("\n" + GAP + "0 ohm link"), Tone.PLAIN.of(" at " + String.join(", ", links))));
        }

        // Nobody should be told to solder on inputs that are in doubt.
        String next = doubted.map(shown -> shown.disagreement()
                        .map(any -> "Correct the values in the Builds view, or measure again.")
                        .orElse(""))
                .or(() -> MemberDoubt.of(answer.subject(), row.assessment()).flatMap(MemberDoubt::advice))
                .orElse(step);
        if (!next.isEmpty()) {
            text.addAll(List.of(Tone.STRONG.of("\nNext: "), Tone.PLAIN.of(next)));
        }
        return text;
    }

    /** The figures of the first build, then the reasons and the losses, a sentence a line. */
    List<Span> reasons(Design built) {
        Odds odds = answer.oddsOf(row);
        List<Span> text = new ArrayList<>(verdict());
        doubted.flatMap(Evaluation::disagreement)
                .ifPresent(found -> text.add(Tone.PLAIN.of("\n" + found.explanation())));
        text.addAll(List.of(Tone.STRONG.of("\n" + odds.title() + ": "), Tone.PLAIN.of(odds.figures() + ".")));
        text.add(Tone.STRONG.of("\nProduction: "));
        text.add(Tone.PLAIN.of(answer.reasonFor(row).replaceAll("(?<=\\.) (?=[A-Z])", "\n")));
        Boards.assumedPitchOf(built)
                .ifPresent(
                        metres -> text.addAll(
                                List.of(
                                        Tone.STRONG.of("\nBoard: "),
                                        Tone.PLAIN.of(
                                                "the footprints are taken to lie " + Unit.METRE.format(metres)
                                                        + " apart. For another spacing, add it to the stack in the Tuner, as in 4-layer,pitch=3mm."))));
        if (Networks.activeElements(built).stream()
                .anyMatch(element ->
                        !SelfResonances.markOf(answer.subject(), element).isEmpty())) {
            text.add(Tone.CARE.of("\n" + MARK
                    + "marks a part that works above a third of its self-resonance (SRF), where its stray counts."));
        }
        return text;
    }

    /** Those about the data, and then those of the recommended row, whichever is looked at. */
    List<Span> warnings() {
        if (warningsOf(answer, ofData).isEmpty()) {
            return List.of(Tone.MUTED.of("There is nothing to warn of."));
        }
        String lead = row == answer.recommended() ? WARNING : WARNING + "With ★: ";
        return warningsOf(answer, ofData).stream()
                .flatMap(warning -> Stream.of(
                        Tone.CARE.of(ofData.contains(warning) ? WARNING : lead), Tone.PLAIN.of(warning + "\n\n")))
                .toList();
    }

    /** All that the view warns of. */
    static List<String> warningsOf(Recommendation answer, List<String> ofData) {
        return Stream.concat(ofData.stream(), answer.warnings().stream())
                .distinct()
                .toList();
    }

    private List<Span> verdict() {
        String verdict = answer.verdictOf(row);
        boolean good = answer.oddsOf(row).isGood();
        // The search begins with the fewest parts, and what those miss is no verdict yet.
        Span plain = interim && !good ? Tone.HEADING.of("Searching...") : (good ? Tone.GOOD : Tone.BAD).of(verdict);
        return doubted.map(shown -> List.of(
                        Tone.BAD.of(WARNING + shown.doubt().orElseThrow()),
                        Tone.PLAIN.of("\nIf " + shown.premise() + ": " + Character.toLowerCase(verdict.charAt(0))
                                + verdict.substring(1))))
                .orElse(List.of(plain));
    }

    /** A part with what to order or how to wind it, and its mark if it works near its self-resonance. */
    private List<Span> lineOf(Element element, String place, Design built, Optional<Stress> stress) {
        Part part = Elements.toPart(element);
        String how = WindingAdvice.of(built, element, stress).orElseGet(() -> PartText.partNumber(part));
        String mark = SelfResonances.markOf(answer.subject(), element);
        List<String> values = Device.in(part).map(DeviceText::named).orElseGet(() -> PartText.values(part));
        return List.of(
                Tone.PLAIN.of("\n" + GAP + element.getName() + " "),
                Tone.VALUE.of(values.isEmpty() ? PartText.kind(part) : String.join(", ", values)),
                Tone.PLAIN.of(" " + place),
                Tone.STRONG.of(sizeOf(Purchase.of(built, element))),
                Tone.PLAIN.of(GAP + how),
                Tone.CARE.of(
                        mark.isEmpty()
                                ? ""
                                : GAP + (MARK + mark.replace("used at ", "") + " SRF").replace(' ', '\u00a0')));
    }

    private static String sizeOf(Purchase bought) {
        return bought.size().isEmpty() ? "" : GAP + "size " + bought.size();
    }

    /** On a layout, the part's name says where it goes. */
    private static String footprintOf(Element element, Sheet.Row line, Design built) {
        int number = line.feed() < 0 || built.getBoard().getLayout() != null || element.getFootprint() == null
                ? 0
                : Boards.footprintsOf(built, line.feed()).indexOf(element.getFootprint()) + 1;
        return number == 0 ? "" : " at footprint " + number;
    }

    private static String placeOf(Cell cell, Sheet.Row line, Element element) {
        if (cell instanceof Cell.Throw thrown) {
            return "on throw " + thrown.number();
        }
        if (element instanceof DeviceElement) {
            return PartText.kind(Elements.toPart(element));
        }
        return cell instanceof Cell.Site
                ? "at port " + line.port()
                : Elements.toPart(element).connection().toString();
    }

    /** A place that holds no part and has to be bridged. A low view has no schematic to show it. */
    private static Optional<String> linkAt(Cell cell, Sheet.Row line, Design built) {
        if (cell instanceof Cell.Unused unused && unused.number() > 0 && unused.connection() == Connection.SERIES) {
            String reference = unused.reference(built);
            String name = unused.name(built);
            return Optional.of((reference.isEmpty() ? "footprint " + unused.number() + " (" + name + ")" : name)
                    + sizeOf(Purchase.of(built, unused, name)));
        }
        return Optional.of("port " + line.port())
                .filter(any -> cell instanceof Cell.Site site
                        && site.element().isEmpty()
                        && site.site().isLinked());
    }
}
