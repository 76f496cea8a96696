package org.tunewright.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.builds.Learned;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.builds.BuildText;
import org.tunewright.design.builds.Builds;
import org.tunewright.design.builds.Learner;
import org.tunewright.design.editing.BoardText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.files.Designs;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** Learning a board. The baseline of three builds is one, which is only removed, and that of thirty is three. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 2)
public class BuildsBenchmark {
    private static final List<String> VALUES = List.of("open,link,open", "open,39nH,6.8pF", "33nH,12pF,47nH");
    private static final double NOISE = 0.002;

    private final Problem dipole = Loads.dipole(new Band(150e6, 600e6), 1601);
    private Design one;
    private Design three;
    private Design thirty;
    private Design threeWithSlip;
    private Design thirtyWithSlip;

    /** Measures the paper's dipole on a board that is not as stated, behind a pigtail that is not stated at all. */
    @Setup
    public void prepare() {
        one = onBoard("4-layer", "8mm,pi,10mm");
        three = built(3);
        thirty = built(30);
        Builds.add(one, EcoreUtil.copy(Builds.of(three).getFirst()));
        threeWithSlip = reversingThird(three);
        thirtyWithSlip = reversingThird(thirty);
    }

    private static Design reversingThird(Design right) {
        Design wrong = EcoreUtil.copy(right);
        List<Element> elements = Builds.of(wrong).get(2).getElements();
        elements.clear();
        elements.addAll(BuildText.elementsOf(wrong, "47nH,12pF,33nH"));
        return wrong;
    }

    private Design built(int count) {
        Design design = onBoard("4-layer", "8mm,pi,10mm");
        Random random = new Random(1);
        for (int n = 0; n < count; n++) {
            String values = n < VALUES.size()
                    ? VALUES.get(n)
                    : "%dnH,%dpF,%dnH".formatted(random.nextInt(22, 68), random.nextInt(5, 22), random.nextInt(22, 68));
            Design real = onBoard(
                    "impedance=47,eeff=3.4,pad=0.09pF,via=0.5nH,link=0.55nH,pitch=2mm", "9mm,pi,17mm,100mm/RG-316");
            real.getElements().addAll(BuildText.elementsOf(real, values));
            Ladder ladder = new DesignEvaluator()
                    .evaluateWithoutBound(real, List.of(), new NullProgressMonitor())
                    .matched()
                    .ladder();
            Sweep shown = Sweep.of(
                    dipole.antenna().frequencies(),
                    hertz -> Reflection.impedance(
                            Reflection.of(
                                            ladder.inputImpedance(
                                                    hertz, dipole.antenna().at(hertz)),
                                            50)
                                    .add(new Complex(NOISE * random.nextGaussian(), NOISE * random.nextGaussian())),
                            50));
            Builds.add(design, Builds.create(values, shown, real.getElements()));
        }
        return design;
    }

    /** One build of 1,601 points. */
    @Benchmark
    public Learned removeOneBuild() {
        return learn(one);
    }

    /** Three builds of 1,601 points. */
    @Benchmark
    public Learned learnThreeBuilds() {
        return learn(three);
    }

    /** Thirty of them. */
    @Benchmark
    public Learned learnThirtyBuilds() {
        return learn(thirty);
    }

    /** Three, of which one is stated in reverse, so that the slips are searched. */
    @Benchmark
    public Learned findSlipInThree() {
        return learn(threeWithSlip);
    }

    /** Thirty with the same slip. */
    @Benchmark
    public Learned findSlipInThirty() {
        return learn(thirtyWithSlip);
    }

    private static Learned learn(Design design) {
        return new Learner()
                .learn(design, CrossSections.pcbOf(design), new NullProgressMonitor())
                .orElseThrow();
    }

    private Design onBoard(String pcb, String board) {
        Design design = Designs.create(
                "Dipole", Antennas.of(Path.of("dipole.s1p"), ReadOptions.DEFAULT, dipole.antenna()), dipole.goal(), 50);
        BoardText.setPcb(design, pcb);
        BoardText.set(design, board, link -> link);
        return design;
    }
}
