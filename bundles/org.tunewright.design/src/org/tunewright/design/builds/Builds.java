package org.tunewright.design.builds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.antenna.Solvers;
import org.tunewright.design.board.Footprints;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Baluns;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Notice;
import org.tunewright.formats.internal.Reading;
import org.tunewright.model.Antenna;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.EfficiencyData;
import org.tunewright.model.Element;
import org.tunewright.model.io.SampleTable;

/** The builds of a design. With the first, they take the place of its antenna. A build is a record of the past, so it holds a copy of its sweep and follows no file: the next measurement often gets the same name. */
public final class Builds {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Builds() {}

    /** In the order in which they were made. */
    public static List<Build> of(Design design) {
        return design.getAntenna() instanceof BuiltAntenna built ? built.getBuilds() : List.of();
    }

    /** What messages call a build. */
    public static String nameOf(Build build) {
        return build.getSweep().getName();
    }

    /** When it was measured; empty if that is not known. */
    public static String dateOf(Build build) {
        return build.getDate() == null ? "" : DATE.format(build.getDate());
    }

    /** A build that is measured now, with copies of some elements. */
    public static Build create(String name, Sweep measured, List<Element> elements) {
        Build build = DesignFactory.eINSTANCE.createBuild();
        build.setSweep(DesignFactory.eINSTANCE.createSweepAntenna());
        build.getSweep().setName(PlainText.of(name));
        build.getSweep().setSamples(Antennas.toTable(measured));
        build.getElements().addAll(EcoreUtil.copyAll(elements));
        build.setDate(LocalDateTime.now().truncatedTo(ChronoUnit.MINUTES));
        return build;
    }

    /**
     * A build from a file, with that file's name and date, and no parts yet.
     *
     * @param warnings is told what reading had to say
     */
    public static Build read(Path file, ReadOptions options, Assurances assurances, Consumer<String> warnings) {
        if (!Files.exists(file) && ImpedanceText.isOne(file.toString())) {
            throw new InputException(
                    "A build needs a sweep, and " + file
                            + " is one marker reading. Save the analyser's sweep as a .s1p file, well beyond the band: the strays and the cable show only over frequency.");
        }
        Reading reading = ImpedanceFiles.interpret(file, options, assurances, new NullProgressMonitor())
                .reading();
        // Far from its band a network reflects all, and noise takes that above 1.
        reading.warnings().without(Notice.Kind.NOT_PASSIVE).forEach(warnings);
        Build build = create(String.valueOf(file.getFileName()), reading.sweep(), List.of());
        build.setDate(
                LocalDateTime.ofInstant(Instant.ofEpochMilli(file.toFile().lastModified()), ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.MINUTES));
        return build;
    }

    /**
     * Adds a build.
     *
     * @throws InputException if the design has several ports or a switch
     */
    public static void add(Design design, Build build) {
        requireOneLadder(design);
        if (!(design.getAntenna() instanceof BuiltAntenna)) {
            Antenna former = design.getAntenna();
            BuiltAntenna built = DesignFactory.eINSTANCE.createBuiltAntenna();
            built.setName(former.getName());
            built.setEfficiency(
                    former.getEfficiency() == null && Decks.isLossy(former)
                            ? lossesOf(design)
                            : former.getEfficiency());
            design.setAntenna(built);
            built.setFormer(former);
        }
        of(design).add(build);
        Footprints.rebind(design);
    }

    /** A reflection tells nothing of what radiates, so the losses that a deck gave stay with the builds that replace it. */
    private static EfficiencyData lossesOf(Design design) {
        Solvers.keep(design, new NullProgressMonitor());
        SampleTable solved = ((DeckAntenna) design.getAntenna()).getSamples();
        EfficiencyData data = DesignFactory.eINSTANCE.createEfficiencyData();
        data.setSamples(SampleTable.of(solved.rows(), List.of(row -> solved.at(row, 0), row -> solved.at(row, 3))));
        return data;
    }

    /** Refuses to remove a build if nothing else shows the antenna. */
    public static void requireRemovable(Design design) {
        if (of(design).size() == 1 && Antennas.formerOf(design).isEmpty()) {
            throw new InputException("This build is all that shows the antenna. Add another before you remove it.");
        }
    }

    /** Removes a build. With the last one gone, the former antenna returns. */
    public static void remove(Design design, Build build) {
        requireRemovable(design);
        if (of(design).size() > 1) {
            of(design).remove(build);
            return;
        }
        Antenna former = Antennas.formerOf(design).orElseThrow();
        EfficiencyData efficiency = design.getAntenna().getEfficiency();
        boolean fromDeck = Decks.isLossy(former)
                && efficiency != null
                && efficiency.getFile().isEmpty();
        former.setEfficiency(fromDeck ? null : efficiency);
        design.setAntenna(former);
    }

    /** Lets a sweep through a network show the antenna of a design that is only looked at. Its builds still tell the board. */
    public static void show(Design design, Build present) {
        if (design.getAntenna() instanceof BuiltAntenna built) {
            built.setPresent(present);
            Footprints.rebind(design);
        } else {
            add(design, present);
        }
    }

    /** Refuses the builds of a design that has some, if one was swept through a balun. */
    public static void requireSingleEnded(Design design) {
        BuiltAntenna built = (BuiltAntenna) design.getAntenna();
        Stream<String> parts = Stream.concat(built.getBuilds().stream(), Stream.ofNullable(built.getPresent()))
                .flatMap(build -> build.getElements().stream())
                .filter(element -> !element.isBypassed()
                        && Device.in(Elements.toPart(element))
                                .filter(Device::isDifferential)
                                .isPresent())
                .map(Element::getName);
        Stream.concat(parts, Baluns.onBoard(design).stream().map(Ports::labelOf))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("One port of an analyser cannot sweep through the two pins of the balun "
                            + name + ". Sweep at its single-ended side, and leave it out of the build.");
                });
    }

    /** Refuses a design that one sweep cannot show. */
    public static void requireOneLadder(Design design) {
        if (Feeds.makeASystem(design)) {
            throw new InputException(
                    "One sweep cannot show an antenna with several ports or throws. Measure its bare ports again.");
        }
    }
}
