package org.tunewright.cli.internal.designs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.tunewright.cli.internal.options.DesignArgument;
import org.tunewright.cli.internal.options.Saving;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.InputException;
import org.tunewright.design.antenna.Amplifiers;
import org.tunewright.design.antenna.States;
import org.tunewright.design.editing.TwoPortText;
import org.tunewright.design.fields.Field;
import org.tunewright.design.fields.Owners;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.files.SourceLink;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.kicad.DrawnBoard;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.ElectricalLength;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.review.DesignStatus;
import org.tunewright.design.review.Pins;
import org.tunewright.design.review.Resweep;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.Catalog;
import org.tunewright.model.Antenna;
import org.tunewright.model.DeckAntenna;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.SweepAntenna;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Changes values of a saved design, or lists them.")
final class SetCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DesignArgument argument = new DesignArgument();

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description =
                    "Such as L1.q=50, C1.tolerance=2%%, L1.vendorPart=part.s2p, antenna.file=new.s1p, notes=TEXT, add=coupled-coils, remove=T1, pin=NAME, unpin=NAME, transmitPower=5W, targets=-4dB, stopBands=2f@30dB, amplifier=lna.s2p, rules.inductorQ=80 or post-diameter.locked=false. Without any, all are listed.")
    private List<String> settings = new ArrayList<>();

    /** Whether a state was given another sweep. */
    private boolean reswept;

    SetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Design design = Designs.load(argument.file());
        if (settings.isEmpty()) {
            terminal.table(Owners.of(design).entrySet().stream()
                    .flatMap(owner -> rowsOf(owner.getKey(), owner.getValue()))
                    .toList());
            return 0;
        }
        boolean sound = faultOf(design).isEmpty();
        // Degrees hold for the cable and the goal that the command leaves, in whatever order it names them.
        settings.stream()
                .sorted(Comparator.comparing(
                        setting -> setting.contains(".length=") && ElectricalLength.isMeant(setting)))
                .forEach(setting -> apply(design, setting));
        // A design whose demands were at fault may be mended in several steps.
        faultOf(design).filter(any -> sound).ifPresent(cause -> {
            throw new FileException(argument.file(), 0, cause);
        });
        DrawnBoard.followSource(design);
        AntennaLink.readPorts(design, argument.file());
        AntennaLink.readTwoPorts(design, argument.file());
        // An old version is judged on its copies of the data, so they must be those of this day.
        AntennaLink.follow(design, argument.file(), terminal::warning, new NullProgressMonitor());
        Saving.save(design, argument.origin(), argument.file(), terminal);
        if (reswept) {
            DesignStatus now = DesignStatus.of(argument.file(), new NullProgressMonitor());
            terminal.note(("With that sweep the design "
                            + (now.verdict().isError()
                                    ? "cannot be checked"
                                    : switch (now.verdict()) {
                                        case IN_DOUBT, UNFINISHED -> "is " + now.verdict();
                                        default -> now.verdict();
                                    })
                            + ". " + now.reason())
                    .strip());
            now.warnings().forEach(terminal::warning);
        }
        return 0;
    }

    private static Optional<String> faultOf(Design design) {
        try {
            Goals.checkDemands(design);
            return Optional.empty();
        } catch (InputException unsuited) {
            return Optional.of(unsuited.getMessage());
        }
    }

    private void apply(Design design, String setting) {
        String[] halves = setting.split("=", 2);
        // A field of a two-port's piece has a dot of its own, as in T1.primary.q.
        int dot = Owners.of(design).keySet().stream()
                .filter(halves[0]::startsWith)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        String name = halves[0].substring(dot);
        EObject owner = Owners.of(design).get(halves[0].substring(0, dot));
        if (halves.length == 2 && isDone(design, owner, name, halves[1])) {
            return;
        }
        Field field = Stream.ofNullable(owner)
                .flatMap(found -> Field.allOf(found).stream())
                .filter(each -> halves.length == 2 && each.name().equals(name))
                .findAny()
                .orElseThrow(
                        () -> new FileException(
                                argument.file(),
                                0,
                                "\"" + setting
                                        + "\" sets nothing in this design. Write it like L1.q=50; \"tunewright set DESIGN\" lists the names."));
        // A script must not depend on the prefix that the old value happens to have.
        field.set(
                owner,
                field.parse(
                        owner,
                        halves[1].matches("-?[\\d.]+") && field.get(owner) instanceof Double
                                ? halves[1] + "e0"
                                : halves[1]));
    }

    /** Does what is no plain field, and tells whether the name is one of those. */
    private boolean isDone(Design design, EObject owner, String name, String value) {
        if (owner instanceof DeviceElement device && name.endsWith(".vendorPart")) {
            DeviceElements.setVendorPart(
                    device, name.replaceFirst("\\.vendorPart$", ""), Catalog.readPart(Path.of(value)));
        } else if (owner instanceof Element element && "vendorPart".equals(name)) {
            Elements.setVendorPart(element, Catalog.readPart(Path.of(value)));
        } else if (owner instanceof Antenna state && "file".equals(name)) {
            Resweep sweep = Resweep.read(
                    design,
                    States.statesOf(design).indexOf(state),
                    argument.file(),
                    Path.of(value),
                    new NullProgressMonitor());

            sweep.applyTo(design);
            reswept = true;
        } else if (owner == design && "stopBands".equals(name)) {
            StopBands.set(design, value);
        } else if (owner == design && "amplifier".equals(name)) {
            if (value.isEmpty() || "none".equals(value)) {
                Amplifiers.remove(design);
            } else {
                SourceLink.setAmplifier(design, Path.of(value), argument.file(), terminal::warning);
            }
        } else if (owner == design && "add".equals(name)) {
            terminal.note("Added " + TwoPortText.add(design, value).getName() + ".");
        } else if (owner == design && "remove".equals(name)) {
            Sheet.remove(design, List.of(TwoPortText.named(design, value)));
        } else if (owner == design && "pin".equals(name)) {
            Pins.pin(design, value);
        } else if (owner == design && "unpin".equals(name)) {
            if (!design.getPins().removeIf(pin -> pin.getName().equals(value))) {
                throw new FileException(argument.file(), 0, "No network is pinned as \"" + value + "\".");
            }
        } else {
            return false;
        }
        return true;
    }

    private static Stream<List<String>> rowsOf(String prefix, EObject owner) {
        Stream<List<String>> others = switch (owner) {
            case SweepAntenna sweep ->
                Stream.of(List.of(prefix + "file", sweep.getFile(), "The sweep that it follows."));
            case DeckAntenna deck -> Stream.of(List.of(prefix + "file", deck.getFile(), "The deck that it follows."));
            case Design design ->
                Stream.concat(
                        Stream.of(
                                List.of(
                                        "stopBands",
                                        StopBands.textOf(design),
                                        "All that must not be radiated, such as 2f@-30dBm; 1760:1840MHz@30dB."),
                                List.of(
                                        "amplifier",
                                        Amplifiers.isIn(design)
                                                ? design.getSource().getData().getFile()
                                                : "",
                                        "The receiver's amplifier: a Touchstone file with a noise block.")),
                        design.getPins().stream()
                                .map(pin -> List.of("pin", pin.getName(), "A network that is kept for comparison.")));
            default -> Stream.empty();
        };
        return Stream.concat(
                Field.allOf(owner).stream()
                        .map(field -> List.of(prefix + field.name(), field.text(owner), field.help())),
                others);
    }
}
