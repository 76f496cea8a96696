package org.tunewright.design.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.board.Key;
import org.tunewright.compute.internal.board.NamedStack;
import org.tunewright.compute.internal.board.Pcb;
import org.tunewright.compute.internal.board.StatedPcb;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.StopBand;
import org.tunewright.design.board.Boards;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.PinHazards;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.BoardItem;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.RunItem;
import org.tunewright.model.TrackItem;

/** Tells when a network's figures rest on a board that was left out, or on strays that are only estimated. */
public final class BoardDoubts {
    /** What an ordinary board may cost, in dB, before it is worth describing. */
    private static final double NOTICEABLE = 0.3;
    /** What strays that are a third off may cost, in dB, before one build is unlikely to do. */
    private static final double TOUCHY = 0.5;

    /** The factors of the stray capacitances and inductances, at each corner. */
    private static final double[][] A_THIRD_OFF = {
        {2.0 / 3, 2.0 / 3}, {2.0 / 3, 4.0 / 3}, {4.0 / 3, 2.0 / 3}, {4.0 / 3, 4.0 / 3}
    };
    /** The usual board, with its track as that solves. The loss of a few millimetres is not worth solving it for every answer. */
    private static final StatedPcb ORDINARY =
            new StatedPcb(Optional.of(NamedStack.FOUR_LAYER), Map.of(Key.IMPEDANCE, 50.0, Key.EEFF, 3.18));

    private static final double ORDINARY_METRES = 5e-3;

    private BoardDoubts() {}

    /** For a network that was found for a design: what it does to a layout's radio, and how far its board can be trusted. */
    public static List<String> of(Design design, FullAssessment answer) {
        return Stream.concat(PinHazards.of(design, answer).stream(), ofBoard(design, answer).stream())
                .toList();
    }

    /** What an ordinary board would do to it or, with a cross-section, what wrong strays would. */
    private static List<String> ofBoard(Design design, FullAssessment answer) {
        // Strays that were solved or learned are no estimates.
        if (answer.bands().isEmpty()
                || !design.getBoard().getSites().isEmpty()
                || design.getBoard().getPcb() != null
                        && Builds.of(design).stream()
                                        .map(build -> BuildText.of(design, build.getElements()))
                                        .distinct()
                                        .count()
                                > 1) {
            return List.of();
        }
        // The widest band would only shrink, so the band that was reached is what has to hold.
        FullAssessment held = answer.problem().goal() instanceof Goal.Widest goal
                ? FullAssessment.of(
                        answer.scenario()
                                .withGoal(Goal.cover(
                                        goal.vswrLimit(), answer.bands().getFirst())),
                        answer.network())
                : answer;
        return (design.getBoard().getPcb() == null ? ofOrdinaryBoard(design, held) : ofStrays(held))
                .stream().toList();
    }

    /** The same for a design's own network, of which only the strays are in doubt. The rest is among its findings. */
    public static List<String> ofStrays(Evaluation evaluation) {
        return evaluation
                .assessment()
                .filter(any -> evaluation.design().getBoard().getPcb() != null)
                .map(own -> ofBoard(evaluation.design(), own))
                .orElse(List.of());
    }

    private static Optional<String> ofOrdinaryBoard(Design design, FullAssessment answer) {
        if (answer.network().valued().isEmpty() || Kits.isOfLines(design)) {
            return Optional.empty();
        }
        Optional<Pcb> pcb = Optional.of(Pcb.of(ORDINARY));
        TrackItem track = DesignFactory.eINSTANCE.createTrackItem();
        track.setLength(ORDINARY_METRES);
        double loss = answer.worstEfficiencyDb()
                - onBoards(answer, answer.network(), feed -> {
                            List<BoardItem> items = new ArrayList<>(Boards.itemsOf(design, feed));
                            if (Boards.outlineOf(design, feed)
                                    .entriesOf(answer.network().ladders().get(feed))
                                    .isEmpty()) {
                                items = new ArrayList<>(List.of(DesignFactory.eINSTANCE.createRunItem()));
                            }
                            items.add(
                                    items.indexOf(items.stream()
                                            .filter(item -> item instanceof FootprintItem || item instanceof RunItem)
                                            .findFirst()
                                            .orElseThrow()),
                                    track);
                            return Boards.layoutOf(design, items, pcb);
                        })
                        .worstEfficiencyDb();
        return Optional.of(
                        "These figures are for parts with no tracks, pads or vias. On a 4-layer board, behind 5 mm of track, the same parts would lose "
                                + Figures.decibels(loss)
                                + " more. Name your PCB (--pcb) and give its tracks, as in 5mm,pi, to get the parts for it.")
                .filter(any -> loss > NOTICEABLE);
    }

    /** Capacitive and inductive strays pull opposite ways, so the worst case is at a corner of the two. */
    private static Optional<String> ofStrays(FullAssessment answer) {
        Setting setting = answer.scenario().setting();
        List<FullAssessment> corners = Arrays.stream(A_THIRD_OFF)
                .parallel()
                .map(corner -> withStrays(answer, corner[0], corner[1]))
                .toList();
        List<String> harms = new ArrayList<>();
        double loss = answer.worstEfficiencyDb()
                - corners.stream()
                        .mapToDouble(FullAssessment::worstEfficiencyDb)
                        .min()
                        .orElseThrow();
        if (loss > TOUCHY) {
            harms.add("cost up to " + Figures.decibels(loss));
        }
        for (StopBand stop : setting.stopBands()) {
            double nominal = answer.rejectionDb(stop.band());
            double least = corners.stream()
                    .mapToDouble(corner -> corner.rejectionDb(stop.band()))
                    .min()
                    .orElseThrow();
            if (least < stop.rejectionDb() && least < nominal - 0.05) {
                harms.add("break the stop band " + stop + ", with " + Unit.fixed(least, 1) + " dB for "
                        + Unit.fixed(nominal, 1) + " dB");
            }
        }
        return Optional.of(
                        "This answer hangs on strays that are only estimated. If those of the pads, the vias and the parts are a third off, they "
                                + String.join(" and ", harms)
                                + ". Plan on a second build: measure the first, and retune.")
                .filter(any -> !harms.isEmpty());
    }

    private static FullAssessment withStrays(FullAssessment answer, double capacitance, double inductance) {
        Network off = answer.network().map(part -> {
            if (!(Made.physicsOf(part) instanceof RealReactor real)) {
                return part;
            }
            double factor = real.nominal() instanceof Part.Inductor ? capacitance : inductance;
            return new RealReactor(
                    real.nominal(), real.skinQ(), real.stray() * factor, real.padCapacitance(), real.series());
        });
        Setting setting = answer.scenario().setting();
        return onBoards(answer, off, feed -> setting.feeds().get(feed).board().scaled(capacitance, inductance));
    }

    private static FullAssessment onBoards(FullAssessment answer, Network network, IntFunction<Layout> boards) {
        FullScenario scenario = answer.scenario();
        return FullAssessment.of(
                FullScenario.of(
                        scenario.problem().withAllowed(AllowedParts.DEFAULT),
                        scenario.setting().withBoards(boards)),
                network);
    }
}
