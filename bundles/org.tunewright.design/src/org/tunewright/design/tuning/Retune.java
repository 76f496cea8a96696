package org.tunewright.design.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.fields.Field;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.network.Networks;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.posing.Task;
import org.tunewright.formats.internal.Notice;
import org.tunewright.formats.internal.Notices;
import org.tunewright.formats.internal.Reading;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.PortExtension;

/**
 * What to change in a network that was built and measured.
 *
 * @param built the design with the measurement as its last build, and the network as it was built
 * @param measuredVswr the worst in the bands
 * @param best the best new values for the same footprints
 * @param onePart the best that changes one part only
 * @param warnings what makes the answer doubtful
 */
public record Retune(Evaluation built, double measuredVswr, Proposal best, Proposal onePart, List<String> warnings) {
    /**
     * Takes a measurement as a build of a design's network, and finds new values.
     *
     * @param reading of the source's side of the network
     * @param line what lies between the analyser and the board; none to estimate its delay
     * @throws InputException if the design has several ports or a switch, or the measurement does not suit it
     */
    public static Retune of(
            Evaluation designed,
            String name,
            Reading reading,
            Optional<PortExtension> line,
            Path designFile,
            IProgressMonitor monitor) {
        if (designed.parts().isEmpty()) {
            throw new InputException("The design has no part to retune. Take the measurement as its antenna.");
        }
        // Far from its band a network reflects all, and noise takes that above 1.
        Notices notices = reading.warnings();
        List<String> warnings = new ArrayList<>(notices.without(Notice.Kind.NOT_PASSIVE));
        Design design = EcoreUtil.copy(designed.design());
        if (designed.goal() instanceof Goal.Widest goal) {
            Band held =
                    designed.bands().stream().findFirst().orElse(Band.around(goal.center(), Problem.SPOT_BANDWIDTH));
            Goals.setGoal(design, Goal.cover(design.getGoal().getVswrLimit(), held));
        }
        Builds.add(design, Builds.create(name, reading.sweep(), designed.elements()));
        design.getAntenna()
                .setName(design.getAntenna().getName().replaceFirst(" as built(, uncalibrated)?$", "") + " as built"
                        + (notices.has(Notice.Kind.UNCALIBRATED) ? ", uncalibrated" : ""));
        Builds.requireSingleEnded(design);
        if (line.isPresent()) {
            Pigtails.restate(design, EcoreUtil.copy(line.get()));
        } else if (Builds.of(design).size() == 1) {
            Pigtails.restate(design, estimated(reading.sweep(), designed, warnings));
        }

        Evaluation built = new DesignEvaluator().evaluate(design, List.of(), monitor);
        built.learned().ifPresent(learned -> {
            warnings.addAll(learned.warnings());
            learned.doubt(built.allBands()).ifPresent(warnings::add);
        });
        FullAssessment first = built.assessment()
                .orElseThrow(() -> new InputException(
                        "Behind the design's network the measurement shows no usable antenna, so the board may hold other parts, or a delay may be left. "
                                + built.summary()))
                .at(place -> place.state() == 0);

        if (!design.getStates().isEmpty()) {
            warnings.add(
                    "The measurement takes the place of the first state. The others are still those that the design had.");
        }
        Changes search = new Changes(
                built,
                built.scenarioFor(Task.revaluing(built.design(), designFile, warnings::add), new NullProgressMonitor()),
                monitor);
        FullAssessment onePart = search.changingOne();
        return new Retune(
                built,
                first.worstVswr(),
                new Proposal(built, search.changingAll(onePart)),
                new Proposal(built, onePart),
                List.copyOf(warnings));
    }

    private static PortExtension estimated(Sweep measured, Evaluation designed, List<String> warnings) {
        PortExtension line = DesignFactory.eINSTANCE.createPortExtension();
        line.setDelay(AsBuilt.delayOf(measured, designed.matched()));
        warnings.add(
                "The delay is estimated at " + Unit.SECOND.format(line.getDelay())
                        + " one way, from how the design should look. An antenna that has moved far makes that wrong. A sweep of the cable with its far end open tells it for sure.");
        return line;
    }

    /**
     * New parts for the same footprints.
     *
     * @param built what they replace
     * @param result what they give
     */
    public record Proposal(Evaluation built, FullAssessment result) {
        /** What to do, such as "L1: 13 nH to 11 nH; leave C1". */
        public String instructions() {
            List<Integer> changed = changed();
            if (changed.isEmpty()) {
                return "Change nothing";
            }
            String left = IntStream.range(0, built.elements().size())
                    .filter(i -> !changed.contains(i))
                    .mapToObj(i -> built.elements().get(i).getName())
                    .collect(Collectors.joining(", "));
            return Stream.concat(
                            changed.stream()
                                    .map(i -> built.elements().get(i).getName() + ": "
                                            + words(built.parts().get(i)) + " to "
                                            + words(result.network().valued().get(i))),
                            left.isEmpty() ? Stream.empty() : Stream.of("leave " + left))
                    .collect(Collectors.joining("; "));
        }

        /** The indices of the parts that change. */
        public List<Integer> changed() {
            return IntStream.range(0, built.elements().size())
                    .filter(i -> !built.parts()
                            .get(i)
                            .equals(result.network().valued().get(i)))
                    .boxed()
                    .toList();
        }

        /** A new design with the real antenna and these parts. A footprint keeps its name, as it does on the board. */
        public Design design() {
            Design design = EcoreUtil.copy(built.design());
            List<Element> elements = Networks.activeElements(design);
            for (int i : changed()) {
                Element old = elements.get(i);
                Element other = Elements.toElement(result.network().valued().get(i));
                if (other.eClass() != old.eClass()) {
                    other.setName(old.getName());
                    other.setTolerance(old.getTolerance());
                    other.setFootprint(old.getFootprint());
                    design.getElements().set(design.getElements().indexOf(old), other);
                }
            }
            Networks.setValues(design, result.network().valued());
            return design;
        }

        private static String words(Part part) {
            return Field.valuesOf(Elements.toElement(part)).stream()
                            .map(field -> field.brief(Elements.toElement(part)))
                            .collect(Collectors.joining(" and "))
                    + part.vendorOf(0)
                            .map(VendorPart::partNumber)
                            .or(() -> Made.of(part)
                                    .filter(Make.Reel.class::isInstance)
                                    .map(make -> ((Make.Reel) make).number()))
                            .map(number -> " (" + number + ")")
                            .orElse("");
        }
    }
}
