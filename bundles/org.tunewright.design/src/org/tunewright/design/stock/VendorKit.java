package org.tunewright.design.stock;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.formats.internal.Catalog;

/** Makes a kit of a vendor's measured parts. */
public final class VendorKit {
    private VendorKit() {}

    /**
     * The parts that work below their self-resonance over all of a band. The search finds a network's form with a model that has their median loss and no stray, and in that model each part has the value that gives its reactance at the band's centre.
     */
    static Kit of(String name, Catalog catalog, Band band, Consumer<String> warnings) {
        Catalog covering = catalog.covering(band);
        covering.warnings().forEach(warnings);
        double center = band.center();
        List<VendorPart> parts = covering.parts().stream()
                .filter(part -> part.selfResonance().orElse(Double.POSITIVE_INFINITY) > band.high()
                        && part.effectiveValue(center) > 0)
                .toList();
        if (parts.isEmpty()) {
            throw new InputException(
                    "Every part in " + name + " is above its self-resonance at " + band + ". Choose another kit.");
        }
        double inverseQ = median(parts.stream().filter(VendorPart::inductor).mapToDouble(part -> 1 / part.q(center)));
        double esr = median(parts.stream()
                .filter(part -> !part.inductor())
                .mapToDouble(part -> part.impedance(center, part.value()).getReal()));
        return new Kit(
                name,
                model(new Part.Inductor(Connection.SERIES, 1, Loss.ofQ(1 / inverseQ))),
                model(new Part.Capacitor(Connection.SERIES, 1, Loss.NONE.withEsr(esr))),
                parts.stream()
                        .map(part -> new Kit.Item(
                                part.in(Connection.SERIES), part.effectiveValue(center), toleranceOf(part)))
                        .toList());
    }

    /** A file seldom belongs to one grade of a part. Without a letter for it, the grade is that of the generic chip kits. */
    public static double toleranceOf(VendorPart part) {
        return part.tolerance()
                .orElse(GenericKit.CHIP_0402.family(part.inductor()).toleranceOf(part.value()));
    }

    private static RealReactor model(Part nominal) {
        return new RealReactor(nominal, Double.POSITIVE_INFINITY, 0, 0);
    }

    private static double median(DoubleStream values) {
        double[] all = values.toArray();
        return all.length == 0 ? 0 : new Median().evaluate(all);
    }
}
