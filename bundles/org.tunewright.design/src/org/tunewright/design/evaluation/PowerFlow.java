package org.tunewright.design.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Response;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.tolerance.Stress;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.goal.Feeds;

/**
 * Where the available power goes, in the view in focus. The shares add up to 1.
 *
 * @param hertz rising
 * @param shares by their name: what is delivered first, then each loss from the antenna on, and last what is reflected
 */
public record PowerFlow(double[] hertz, SequencedMap<String, double[]> shares) {
    /** Steps across each span, and again across each band, which may be a small part of it. */
    private static final int STEPS = 60;
    /** A smaller share is less than a pixel. */
    private static final double VISIBLE = 1e-4;

    /** Over some spans inside the data. It leaves out frequencies at which the radiation efficiency is not known. */
    public static PowerFlow of(Evaluation evaluation, List<Band> spans) {
        Response matched = evaluation.matched();
        double[] hertz = Stream.concat(spans.stream(), evaluation.bands().stream())
                .flatMapToDouble(band -> IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(step -> band.low() + (band.high() - band.low()) * step / STEPS))
                .filter(each -> matched.antenna().covers(each)
                        && !Double.isNaN(matched.surroundings().radiated(each)))
                .sorted()
                .distinct()
                .toArray();
        List<Response> points = Arrays.stream(hertz).mapToObj(matched::at).toList();
        List<List<Stress>> stresses = points.stream().map(PowerFlow::stressesAt).toList();
        SequencedMap<String, double[]> shares = new LinkedHashMap<>();
        shares.put(
                "Delivered", points.stream().mapToDouble(at -> at.efficiency(0)).toArray());
        BiConsumer<String, DoubleStream> loss = (name, values) -> Optional.of(values.toArray())
                .filter(all -> Arrays.stream(all).anyMatch(share -> share > VISIBLE))
                .ifPresent(all -> shares.merge(name, all, MathArrays::ebeAdd));
        loss.accept(
                Feeds.makeASystem(evaluation.design()) ? "Antenna, ports" : "Antenna's loss",
                points.stream().mapToDouble(at -> at.delivered(0) - at.efficiency(0)));
        IntStream.range(0, matched.ladder().parts().size())
                .forEach(node -> loss.accept(
                        nameAt(evaluation, node),
                        stresses.stream().mapToDouble(all -> all.get(node).watts())));
        shares.put(
                "Reflected",
                points.stream().mapToDouble(at -> Math.pow(at.magnitude(0), 2)).toArray());
        return new PowerFlow(hertz, shares);
    }

    /** Each share at the point that is nearest to a frequency, in words. */
    public String describe(double frequency) {
        return IntStream.range(0, hertz.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(hertz[i] - frequency)))
                .map(i -> shares.entrySet().stream()
                        .map(share -> share.getKey().replace("Heat in ", "") + " "
                                + Unit.fixed(100 * share.getValue()[i], 1) + " %")
                        .collect(Collectors.joining("   ", Unit.HERTZ.format(hertz[i], 5) + "   ", "")))
                .orElse("");
    }

    /** For one watt available. The source's reactance is a last, lossless part. */
    private static List<Stress> stressesAt(Response at) {
        double hertz = at.frequency(0);
        Complex source = at.surroundings().source(hertz);
        Ladder ladder = source.getImaginary() == 0
                ? at.ladder()
                : at.ladder().with(Part.withReactance(Connection.SERIES, source.getImaginary(), hertz));
        return Stress.at(ladder, hertz, at.antenna().impedance(0), source.getReal(), 1);
    }

    private static String nameAt(Evaluation evaluation, int node) {
        Part part = evaluation.matched().ladder().parts().get(node).nominal();
        if (part instanceof Switch || part instanceof Block) {
            return part instanceof Switch ? "Heat in the switch" : "Heat in the board";
        }
        return IntStream.range(0, evaluation.elements().size())
                .filter(element -> evaluation.nodeOf(element).equals(OptionalInt.of(node)))
                .mapToObj(element ->
                        "Heat in " + evaluation.elements().get(element).getName())
                .findFirst()
                .orElseThrow();
    }
}
