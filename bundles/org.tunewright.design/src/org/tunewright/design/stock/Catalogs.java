package org.tunewright.design.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.limits.Fano;
import org.tunewright.compute.internal.optimise.Widening;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.links.Links;
import org.tunewright.formats.internal.Catalog;
import org.tunewright.model.CatalogChoice;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.LinkedCatalog;

/** Finds a catalogue by what the user calls it: a folder, or the generic one. */
public final class Catalogs {
    /** The name of the catalogue that comes with Tunewright. */
    public static final String GENERIC = "generic";

    private static final int POINTS = 241;

    private Catalogs() {}

    /** The catalogue in a folder or, if there is no folder of that name, the {@link #GENERIC} one. */
    public static Catalog open(String name, IProgressMonitor monitor) {
        return isGeneric(name) ? generic() : Catalog.read(Path.of(name), monitor);
    }

    /** The catalogue that a design names. */
    public static Catalog open(CatalogChoice choice, Path designFile, IProgressMonitor monitor) {
        return choice instanceof LinkedCatalog linked
                ? Catalog.read(
                        Links.resolve(linked.getFile(), designFile)
                                .orElseThrow(() -> new InputException("\"" + linked.getFile()
                                        + "\" is no folder. Name a folder of .s2p files, or a library in MDIF.")),
                        monitor)
                : generic();
    }

    /** How a design names the catalogue that {@link #open(String, IProgressMonitor)} opens. */
    public static CatalogChoice parse(String name, Path designFile) {
        return isGeneric(name)
                ? DesignFactory.eINSTANCE.createGenericCatalog()
                : linked(Links.to(Path.of(name), designFile));
    }

    /** The same for {@link #GENERIC}, or a folder that is named from the design's. */
    public static CatalogChoice parse(String name) {
        return GENERIC.equals(name) ? DesignFactory.eINSTANCE.createGenericCatalog() : linked(name);
    }

    /** The catalogue of a folder, by its link. */
    public static CatalogChoice linked(String link) {
        LinkedCatalog catalog = DesignFactory.eINSTANCE.createLinkedCatalog();
        catalog.setFile(link);
        return catalog;
    }

    /** The text that {@link #parse(String)} reads; empty for null. */
    public static String textOf(CatalogChoice choice) {
        if (choice instanceof LinkedCatalog linked) {
            return (GENERIC.equals(linked.getFile()) ? "./" : "") + linked.getFile();
        }
        return choice == null ? "" : GENERIC;
    }

    /** The rules with those parts of a catalogue that cover the problem's goal; the warnings go to a consumer. */
    public static AllowedParts allow(Problem problem, Catalog catalog, Consumer<String> warnings) {
        Catalog usable = catalog.covering(
                problem.goal() instanceof Goal.Cover cover
                        ? cover.span()
                        : Band.around(
                                        problem.goal().center(),
                                        2
                                                * new Widening(problem, new NullProgressMonitor())
                                                        .estimate(Fano.HIGHEST_ORDER))
                                .clippedTo(problem.usableBand()));
        usable.warnings().forEach(warnings);
        return problem.allowed().withCatalog(usable.parts());
    }

    /** Whether a name stands for the computed catalogue. */
    public static boolean isGeneric(String name) {
        return GENERIC.equals(name) && !Files.isDirectory(Path.of(name));
    }

    /**
     * Computed, not measured, from 100 kHz to 10 GHz. Inductors: E12 from 1 nH to 10 µH, with a Q of 60 and 0.08 pF across them. Capacitors: E12 from 0.33 pF to 10 nF, with 0.2 ohm and 0.4 nH in series.
     */
    private static Catalog generic() {
        StandardValues series = StandardValues.parse("E12");
        Stream<Part> inductors = Arrays.stream(series.within(true, new ValueRange(1e-9, 1e-5)))
                .mapToObj(henries -> model(new Part.Inductor(Connection.SERIES, henries, Loss.ofQ(60)), 0.08e-12));
        Stream<Part> capacitors = Arrays.stream(series.within(false, new ValueRange(0.33e-12, 1e-8)))
                .mapToObj(
                        farads -> model(new Part.Capacitor(Connection.SERIES, farads, Loss.NONE.withEsr(0.2)), 0.4e-9));
        double[] hertz = IntStream.range(0, POINTS)
                .mapToDouble(i -> Math.pow(10, 5 + 5.0 * i / (POINTS - 1)))
                .toArray();
        return new Catalog(
                Stream.concat(inductors, capacitors)
                        .map(part -> {
                            boolean inductor = part.nominal() instanceof Part.Inductor;
                            double value = part.values().getFirst();
                            return new VendorPart(
                                    "Generic model " + (inductor ? Unit.HENRY : Unit.FARAD).format(value),
                                    inductor,
                                    value,
                                    Sweep.of(hertz, part::impedance));
                        })
                        .toList(),
                List.of());
    }

    private static Part model(Part nominal, double parasitic) {
        return new Part.Real(
                nominal, 1 / (2 * Math.PI * Math.sqrt(nominal.values().getFirst() * parasitic)), 0, Optional.empty());
    }
}
