package org.tunewright.design.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.ports.Multiport;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.Amplifiers;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Decks;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.antenna.States;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.links.Links;
import org.tunewright.formats.Column;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.Assurances;
import org.tunewright.formats.internal.EfficiencyReader;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.formats.internal.NoiseReader;
import org.tunewright.formats.internal.Notice;
import org.tunewright.formats.internal.Reading;
import org.tunewright.model.Antenna;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Build;
import org.tunewright.model.BuiltAntenna;
import org.tunewright.model.CatalogChoice;
import org.tunewright.model.ColumnKind;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.EfficiencyData;
import org.tunewright.model.FamilyAntenna;
import org.tunewright.model.FamilySource;
import org.tunewright.model.FrequencyUnit;
import org.tunewright.model.KitChoice;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.Linked;
import org.tunewright.model.Sampled;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TwoPortItem;
import org.tunewright.model.io.SampleTable;

/** The links from a design to the files of its antenna, its further states, their efficiencies, its source and its two-ports. The design holds a copy of each, and follows the file while that can be read. */
public final class AntennaLink {
    private AntennaLink() {}

    /** The file that a design's antenna follows, if it has one. */
    public static Optional<Path> fileOf(Design design, Path designFile) {
        return design.getAntenna() instanceof SweepAntenna antenna
                ? Links.resolve(antenna.getFile(), designFile)
                : Optional.empty();
    }

    /** Every file that a design follows. */
    public static List<Path> filesOf(Design design, Path designFile) {
        return linked(design).stream()
                .flatMap(owner -> Links.resolve(owner.getFile(), designFile).stream())
                .toList();
    }

    /** Links the antenna, which is a sweep or a deck, to a file. */
    public static void link(Design design, Path designFile, Path antennaFile) {
        ((Linked) design.getAntenna()).setFile(Links.to(antennaFile, designFile));
    }

    /**
     * Reads a file as a sweep that a design can hold, linked to it.
     *
     * @param warnings is told what reading had to say
     */
    public static SweepAntenna read(
            Path file, ReadOptions options, Path designFile, Consumer<String> warnings, IProgressMonitor monitor) {
        return read(file, options, Assurances.NONE, designFile, warnings, monitor);
    }

    /** The same for a file that needs the user's word. */
    public static SweepAntenna read(
            Path file,
            ReadOptions options,
            Assurances assurances,
            Path designFile,
            Consumer<String> warnings,
            IProgressMonitor monitor) {
        Reading reading =
                ImpedanceFiles.interpret(file, options, assurances, monitor).reading();
        reading.warnings().forEach(warnings);
        SweepAntenna antenna = Antennas.of(file, options, reading.sweep());
        antenna.setFile(Links.to(file, designFile));
        assure(antenna, assurances);
        return antenna;
    }

    /** Keeps what the user vouches for. Any reference but the usual one speaks for itself. */
    public static void assure(SweepAntenna antenna, Assurances assurances) {
        antenna.setRestoreSign(assurances.restoreSign());
        antenna.setReferenceGiven(
                assurances.referenceGiven() && antenna.getReference() == ReadOptions.DEFAULT.reference());
    }

    /** What the user has vouched for in an antenna's file. */
    public static Assurances assurancesOf(SweepAntenna antenna) {
        return new Assurances(antenna.isReferenceGiven(), antenna.isRestoreSign());
    }

    /** Reads the radiation efficiencies of some states, linked to their file: one for all of them, or one from each of its columns. The design's goal tells the unit of frequency if the file does not. */
    public static List<EfficiencyData> readEfficiencies(
            Path file, int states, Design design, Path designFile, Consumer<String> warnings) {
        Goal goal = Goals.goalOf(design);
        List<Tabulated> tables = EfficiencyReader.readAll(
                file,
                states,
                goal instanceof Goal.Cover cover ? cover.span() : Band.around(goal.center(), Problem.SPOT_BANDWIDTH),
                warnings);
        return IntStream.range(0, tables.size())
                .mapToObj(column -> {
                    EfficiencyData data = DesignFactory.eINSTANCE.createEfficiencyData();
                    data.setFile(Links.to(file, designFile));
                    data.setColumn(tables.size() > 1 ? column + 1 : 0);
                    double[] hertz = tables.get(column).frequencies();
                    double[] fractions = tables.get(column).values();
                    data.setSamples(SampleTable.of(hertz.length, List.of(i -> hertz[i], i -> fractions[i])));
                    return data;
                })
                .toList();
    }

    /** Reads the board's two-ports and the fixture, of which the design has no copy yet. */
    public static void readTwoPorts(Design design, Path designFile) {
        for (TwoPortItem twoPort : twoPortsOf(design).toList()) {
            if (twoPort.getSamples() == null) {
                Links.resolve(twoPort.getFile(), designFile).ifPresent(file -> read(twoPort, file));
            }
        }
    }

    /** Reads all the ports of each state, if the design has feeds. */
    public static void readPorts(Design design, Path designFile) {
        for (Antenna state : Feeds.nameAnyPort(design) ? States.statesOf(design) : List.<Antenna>of()) {
            if (state instanceof SweepAntenna antenna) {
                Links.resolve(antenna.getFile(), designFile)
                        .filter(Files::isRegularFile)
                        .ifPresent(file -> readPorts(antenna, file));
            }
        }
    }

    /** Reads every file again into the design's copies, and returns the warnings. Where that fails the copy stays, with a warning. */
    public static List<String> follow(Design design, Path designFile, IProgressMonitor monitor) {
        return follow(design, designFile, lost -> {}, monitor);
    }

    /** Why each file that a design links cannot be read, a kit's or a catalogue's only if it is missing. The design stays as it is. */
    public static List<String> lostBy(Design design, Path designFile, IProgressMonitor monitor) {
        List<String> lost = new ArrayList<>();
        follow(EcoreUtil.copy(design), designFile, lost::add, monitor);
        return lost;
    }

    /** Follows the files, and tells which are {@link #lostBy lost}. */
    public static List<String> follow(Design design, Path designFile, Consumer<String> lost, IProgressMonitor monitor) {
        Stream.of(design.getKit(), design.getRules().getCatalog())
                .filter(Linked.class::isInstance)
                .flatMap(stock -> Links.resolve(((Linked) stock).getFile(), designFile).stream())
                .filter(Files::notExists)
                .forEach(file -> lost.accept(
                        file + ": The design's parts come from here, and there is no such file or folder."));
        // The antenna that builds have replaced is in no figure.
        List<Linked> owners = linked(design).stream()
                .filter(owner -> !(design.getAntenna() instanceof BuiltAntenna built
                        && EcoreUtil.isAncestor(built.getFormer(), owner)))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, owners.size());
        List<String> warnings = new ArrayList<>();
        for (Linked owner : owners) {
            Links.resolve(owner.getFile(), designFile).ifPresent(file -> {
                try {
                    if (owner instanceof SweepAntenna antenna) {
                        follow(antenna, design, file, progress.split(1))
                                .forEach(warning -> warnings.add(
                                        antenna == design.getAntenna()
                                                ? warning
                                                : file.getFileName() + ": " + warning));
                    } else if (owner instanceof DeckAntenna deck) {
                        Decks.follow(deck, file);
                    } else if (owner instanceof FamilySource source) {
                        warnings.addAll(FamilyLink.follow(source, designFile, progress.split(1)));
                    } else if (owner instanceof LayoutFile) {
                        warnings.addAll(KicadLink.follow(design, file));
                    } else if (owner instanceof TwoPortItem twoPort) {
                        read(twoPort, file);
                    } else {
                        int column = ((EfficiencyData) owner).getColumn();
                        List<EfficiencyData> read = readEfficiencies(
                                file,
                                column > 0 ? States.statesOf(design).size() : 1,
                                design,
                                designFile,
                                warnings::add);
                        copy(read.get(Math.clamp(column - 1L, 0, read.size() - 1)), owner);
                    }
                } catch (InputException unreadable) {
                    lost.accept(unreadable.getMessage());
                    String kind = switch (owner) {
                        case SweepAntenna sweep -> SourceLink.noiseOf(sweep).isPresent() ? "amplifier" : "sweep";
                        case TwoPortItem twoPort -> "two-port";
                        case LayoutFile layout -> "board";
                        case FamilySource source -> "family";
                        case DeckAntenna deck -> "deck";
                        default -> "efficiency";
                    };
                    boolean copied = !(owner instanceof TwoPortItem twoPort && twoPort.getSamples() == null);
                    warnings.add((copied ? "The copy of the " + kind + " in the design is used. " : "")
                            + unreadable.getMessage());
                }
            });
        }
        warnings.addAll(IgnoredCoupling.warnings(design, designFile));
        return warnings.stream().distinct().toList();
    }

    /** What must stay the same for the data that {@link #follow} read to stay right. It holds the linked objects themselves. */
    public static List<Object> subjectOf(Design design) {
        return Stream.<Object>concat(
                        Stream.of(Feeds.nameAnyPort(design)),
                        linked(design).stream()
                                .map(owner -> List.of(
                                        owner, owner instanceof SweepAntenna antenna && antenna.isRestoreSign())))
                .toList();
    }

    /** Gives a design the data that a copy of it has followed. */
    public static void adoptData(Design design, Design followed) {
        List<Linked> own = linked(design);
        List<Linked> others = linked(followed);
        IntStream.range(0, own.size()).forEach(i -> copy(others.get(i), own.get(i)));
    }

    /** How an antenna's file is read. */
    public static ReadOptions optionsOf(SweepAntenna antenna) {
        return optionsOf(antenna.getPort(), antenna.getColumns(), antenna.getFrequencyUnit(), antenna.getReference());
    }

    static ReadOptions optionsOf(int port, List<ColumnKind> columns, FrequencyUnit unit, double reference) {
        return new ReadOptions(
                port,
                columns.stream().map(column -> Column.valueOf(column.getName())).toList(),
                unit == FrequencyUnit.AS_STATED ? "" : unit.getLiteral(),
                reference);
    }

    /** Those links of a design whose data it holds, in a fixed order. A build follows no file, and a stock is read when it is used. */
    private static List<Linked> linked(Design design) {
        return Links.allOf(design).stream()
                .filter(owner -> !(owner instanceof KitChoice
                        || owner instanceof CatalogChoice
                        || owner.eContainer() instanceof Build))
                .toList();
    }

    private static List<String> follow(SweepAntenna antenna, Design design, Path file, IProgressMonitor monitor) {
        Reading reading = ImpedanceFiles.interpret(file, optionsOf(antenna), assurancesOf(antenna), monitor)
                .reading();
        if (Feeds.nameAnyPort(design) && States.statesOf(design).contains(antenna)) {
            readPorts(antenna, file);
        }
        // The noise comes first, so that a file which has lost it leaves both copies as they were.
        SourceLink.noiseOf(antenna).ifPresent(noise -> noise.setSamples(Amplifiers.copyOf(NoiseReader.read(file))));
        antenna.setSamples(Antennas.toTable(reading.sweep()));
        return reading.warnings()
                .worded(Map.of(
                        Notice.Kind.LACKS_SIGN, "set the antenna's \"Restore the sign of X\" (antenna.restoreSign)"));
    }

    private static Stream<TwoPortItem> twoPortsOf(Design design) {
        return Stream.concat(
                Boards.allOf(design, TwoPortItem.class).stream(),
                Stream.ofNullable(design.getPortExtension()).flatMap(line -> Stream.ofNullable(line.getFixture())));
    }

    /** Reads all the ports of one sweep. */
    public static void readPorts(SweepAntenna antenna, Path file) {
        antenna.setScattering(MultiportReader.read(file).map(Ports::toTable).orElse(null));
    }

    private static void copy(Linked from, Linked to) {
        if (from instanceof DeckAntenna read && to instanceof DeckAntenna deck) {
            // Its samples are not read from its file, and may be newer than the copy's.
            Decks.adopt(deck, read);
        } else if (from instanceof Sampled read && to instanceof Sampled owner) {
            owner.setSamples(read.getSamples());
        }
        if (from instanceof SweepAntenna read && to instanceof SweepAntenna antenna) {
            antenna.setScattering(read.getScattering());
            SourceLink.noiseOf(read)
                    .ifPresent(
                            noise -> SourceLink.noiseOf(antenna).ifPresent(own -> own.setSamples(noise.getSamples())));
        }
        if (from.eContainer() instanceof FamilyAntenna read && to instanceof FamilySource source) {
            FamilyLink.adopt((FamilyAntenna) source.eContainer(), read);
        }
        if (from instanceof LayoutFile read && to instanceof LayoutFile layout && !KicadLink.differ(read, layout)) {
            KicadLink.adopt(layout, read);
        }
    }

    /** Reads a two-port's file into its copy. */
    public static void read(TwoPortItem twoPort, Path file) {
        boolean onBoard = twoPort.eContainer() instanceof BoardPath;
        if (!Files.isRegularFile(file)) {
            throw new FileException(
                    file,
                    0,
                    "There is no such file for " + (onBoard ? "the board's two-port" : "the fixture")
                            + ". Check the name and the folder.");
        }
        Multiport data = MultiportReader.read(file)
                .filter(found ->
                        (found.ports() == 2 || onBoard && found.ports() == 3) && found.frequencies().length > 1)
                .orElseThrow(() -> new FileException(
                        file,
                        0,
                        (onBoard ? "A board takes" : "A fixture is") + " a Touchstone file with two measured ports"
                                + (onBoard ? ", or a balun's three," : "")
                                + " and at least two frequencies, and this is none."));
        twoPort.setSamples(Ports.toTable(data));
    }
}
