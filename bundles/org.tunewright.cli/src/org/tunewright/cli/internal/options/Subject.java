package org.tunewright.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Resonance;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.Designs;
import org.tunewright.design.antenna.AntennaLink;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.IgnoredCoupling;
import org.tunewright.design.antenna.ImpedanceText;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.goal.GoalText;
import org.tunewright.design.goal.Settings;
import org.tunewright.design.network.Networks;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ReadOptions;
import org.tunewright.model.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The antenna and the goal that a command works on, from an impedance file or a design. */
public final class Subject {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "An impedance file, a design whose antenna and goal are used, or an impedance such as 18-j42.")
    private Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "STATE",
            description = "Further states of the same antenna, such as in the hand. One network serves all.")
    private List<Path> states = new ArrayList<>();

    @Option(
            names = "--band",
            paramLabel = "LOW:HIGH[@S]",
            description =
                    "The band to cover, or its name from \"tunewright bands\". Repeat it for several, each with its own limit if you like.")
    private List<String> bands = new ArrayList<>();

    @Option(
            names = "--center",
            paramLabel = "F",
            description = "Or: the widest band around F that holds the limit. With neither, the best resonance.")
    private String center;

    @Option(names = "--vswr", paramLabel = "S", description = "The limit (2).")
    private String vswr;

    @Option(names = "--z0", paramLabel = "OHMS", description = "The source's resistance (50).")
    private String source;

    @Mixin
    private FileOptions reading = new FileOptions();

    @Mixin
    private SettingOptions setting = new SettingOptions();

    @Mixin
    private BoardOptions board = new BoardOptions();

    private boolean needsBands;
    private boolean joinsBands;

    /** Where the design's links start. */
    public Path file() {
        return file;
    }

    /** Whether the footprints were given with the command. */
    public boolean hasBoard() {
        return board.hasBoard();
    }

    /** What each state is called in a result: its file as it was typed, or as the design links to it. */
    public List<String> stateNames(Design design) {
        return states.isEmpty() || Designs.isDesign(file)
                ? Json.stateNames(design)
                : Stream.concat(Stream.of(file), states.stream())
                        .map(Path::toString)
                        .toList();
    }

    /** For a command that cannot do without a band. One frequency then counts as a band. */
    public Subject needingBands() {
        needsBands = true;
        return this;
    }

    /** For a command that takes bands which overlap. */
    public Subject joiningBands() {
        joinsBands = true;
        return this;
    }

    /** Evaluates the design that the options describe; from an impedance file it has no network. Notes are about what was assumed, and the last argument may change the design first. */
    public Evaluation open(Consumer<String> notes, Consumer<Design> change) {
        if (center != null && !bands.isEmpty()) {
            throw new InputException("--band and --center ask different questions. Give one of them.");
        }
        if (setting.hasFeeds()
                && (!bands.isEmpty() || center != null || reading.readOptions().port() != 1)) {
            throw new InputException("--feed names the port and its bands. Leave out --band, --center and --port.");
        }
        if (setting.hasSource() && source != null) {
            throw new InputException(
                    "--z0 is the source's resistance, and --source or --wanted-load takes its place. Give one of them.");
        }
        if (needsBands && bands.isEmpty() && !setting.hasFeeds() && !Designs.isDesign(file)) {
            throw new InputException("Give the band to cover, as in --band 863:870MHz or --band eu868.");
        }
        Design design;
        List<String> warnings = new ArrayList<>();
        if (!Files.exists(file) && ImpedanceText.isOne(file.toString())) {
            design = typed();
        } else if (Designs.isDesign(file)) {
            if (!reading.readOptions().equals(ReadOptions.DEFAULT)
                    || reading.assurances().restoreSign()) {
                throw new FileException(
                        file,
                        0,
                        "A design keeps its own way of reading its antenna. Leave out --port, --columns, --frequency-unit, --reference and --restore-sign.");
            }
            design = Designs.load(file);
            warnings.addAll(AntennaLink.follow(design, file, new NullProgressMonitor()));
        } else {
            design = Designs.create(
                    Designs.nameOf(file), reading.read(file, file, warnings::add), new Goal.Widest(1, 2), 50);
        }
        for (Path state : states) {
            design.getStates()
                    .add(reading.read(state, file, warning -> warnings.add(state.getFileName() + ": " + warning)));
        }
        pose(design, notes);
        setting.poseSurroundings(design, file, warnings::add);
        if (!Designs.isDesign(file)) {
            warnings.addAll(IgnoredCoupling.warnings(design, file));
        }
        change.accept(design);
        board.applyTo(design, file);
        try {
            Evaluation evaluation = new DesignEvaluator().evaluate(design, warnings, new NullProgressMonitor());
            evaluation.requireScenario();
            return evaluation;
        } catch (InputException unsuited) {
            throw new FileException(file, 0, unsuited.getMessage());
        }
    }

    private void pose(Design design, Consumer<String> notes) {
        design.setVswrLimit(
                vswr == null ? design.getVswrLimit() : InputException.requireVswrLimit(Unit.NONE.parse(vswr)));
        if (source != null) {
            Settings.setSource(design, String.valueOf(Unit.OHM.parse(source)));
        }
        setting.poseSystem(design);
        if (!bands.isEmpty() && Networks.switchOf(design).isPresent()) {
            // Each band is a throw, so they keep their order and may overlap.
            Feeds.set(
                    design,
                    List.of(new Feed(
                            Feeds.of(design).getFirst().port(),
                            bands.stream()
                                    .map(band -> needsBands ? GoalText.widened(band) : band)
                                    .flatMap(band -> GoalText.targets(band, design.getVswrLimit()).stream())
                                    .map(Goal.Target::passBand)
                                    .toList())));
        } else if (!bands.isEmpty()) {
            Designs.setGoal(design, cover(design.getVswrLimit()));
        } else if (center != null) {
            Designs.setGoal(design, new Goal.Widest(Unit.HERTZ.parse(center), design.getVswrLimit()));
        }
        Sweep measured = Antennas.sweepOf(design.getAntenna(), new NullProgressMonitor());
        reading.feedLine(
                        measured,
                        () -> Designs.goalOf(design) instanceof Goal.Cover cover
                                ? cover.span()
                                : new Band(measured.low(), measured.high()),
                        notes)
                .ifPresent(line -> Designs.setFeedLine(design, line));
        if (design.getBands().isEmpty() && center == null && !Designs.isDesign(file)) {
            Sweep antenna = Designs.feedLineOf(design).removeFrom(measured);
            design.setCenter(Resonance.naturalCenter(antenna, design.getSourceResistance()));
            notes.accept("No band was given, so the goal is the widest one around "
                    + (Resonance.best(antenna, design.getSourceResistance()).isPresent()
                            ? "the antenna's best resonance, "
                            : "the least reflection, since there is no resonance: ")
                    + Unit.HERTZ.format(design.getCenter(), 5) + ".");
        }
    }

    private Design typed() {
        if (bands.isEmpty()) {
            throw new InputException("A typed impedance holds at the centre of a band. Give one, as in --band ble.");
        }
        Goal.Cover goal = cover(2);
        if (goal.bands().size() > 1) {
            throw new InputException(
                    "One impedance cannot stand for several bands. Give one band, or a file with a sweep.");
        }
        return Designs.create("Typed impedance", ImpedanceText.antennaOf(file.toString(), goal.span()), goal, 50);
    }

    private Goal.Cover cover(double vswrLimit) {
        List<String> texts = needsBands ? bands.stream().map(GoalText::widened).toList() : bands;
        return joinsBands ? GoalText.joined(texts, vswrLimit) : GoalText.cover(texts, vswrLimit);
    }
}
