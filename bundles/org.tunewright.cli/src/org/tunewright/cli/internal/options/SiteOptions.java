package org.tunewright.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.design.antenna.States;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.PortSite;
import org.tunewright.model.SweepAntenna;
import picocli.CommandLine.Option;

/** What the ports of a field solver's model are, beyond its feeds. Each option that is given replaces what a design holds. */
final class SiteOptions {
    private static final String SWITCH = "switch";

    @Option(
            names = "--site",
            paramLabel = "PORT[=VALUE]",
            description =
                    "This port of a multi-port ends in a part, a link or nothing. PORT=10nH, =link or =open decides it, and =switch gives it a throw for each band. Repeat it for each.")
    private List<String> sites = new ArrayList<>();

    @Option(
            names = "--load",
            paramLabel = "PORT=FILE",
            description =
                    "The antenna is this one-port, and the multi-port is the layout before it. Repeat it for each state.")
    private List<String> loads = new ArrayList<>();

    @Option(
            names = "--port-inductance",
            paramLabel = "L",
            description = "That of the solver's ports, which is taken off each site.")
    private String inductance;

    @Option(names = "--isolation", paramLabel = "DB", description = "The least isolation between the feeds.")
    private String isolation;

    /** By the port's number. */
    private Map<Integer, String> names = Map.of();

    /** Notes what the antenna's file calls its ports. */
    void readNames(Design design, Path designFile) {
        names = AntennaLink.fileOf(design, designFile)
                .filter(Files::isRegularFile)
                .map(MultiportReader::namesOf)
                .orElse(Map.of());
    }

    /** The number of a port that is given by its number or its name. */
    int portOf(String text) {
        String port = text.strip();
        if (port.matches("\\d{1,6}")) {
            return Integer.parseInt(port);
        }
        return names.entrySet().stream()
                .filter(name -> name.getValue().equalsIgnoreCase(port))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + port + "\" names no port. Give its number"
                        + (names.isEmpty()
                                ? "."
                                : ", or one of " + String.join(", ", new TreeMap<>(names).values()) + ".")));
    }

    /** The site that holds a switch, which is the aperture. */
    Optional<Integer> switched() {
        List<Integer> ports = sites.stream()
                .filter(SiteOptions::isSwitch)
                .map(site -> portOf(site.split("=")[0]))
                .toList();
        if (ports.size() > 1) {
            throw new InputException("A design has one switch, and " + ports.size() + " sites ask for one.");
        }
        return ports.stream().findFirst();
    }

    /** Sets all but the decided values. */
    void applyTo(Design design, Path designFile, Consumer<String> warnings) {
        if (!sites.isEmpty()) {
            PortSites.set(design, plain().map(site -> portOf(site[0])).toList(), port -> names.getOrDefault(port, ""));
        }
        if (inductance != null) {
            if (design.getBoard().getSites().isEmpty()) {
                throw new InputException(
                        "--port-inductance is taken off the sites, and there is none. Add --site PORT.");
            }
            design.getBoard()
                    .setPortInductance(
                            InputException.requireNotNegative("port inductance", Unit.HENRY.parse(inductance)));
        }
        if (isolation != null) {
            design.getGoal()
                    .setIsolation(InputException.requireNotNegative("isolation", Unit.DECIBEL.parse(isolation)));
        }
        if (!loads.isEmpty()) {
            load(design, designFile, warnings);
        }
    }

    /** The design has its kit by now. */
    void decide(Design design) {
        Iterator<PortSite> next = design.getBoard().getSites().iterator();
        plain().forEach(words -> {
            PortSite site = next.next();
            site.setDecided(false);
            if (words.length > 1) {
                PortSites.decide(design, site, words[1].strip());
            }
        });
    }

    /** Several loads on one layout are its states. */
    private void load(Design design, Path designFile, Consumer<String> warnings) {
        List<String[]> given = loads.stream().map(load -> load.split("=", 2)).toList();
        if (given.stream().anyMatch(halves -> halves.length < 2)
                || given.stream().map(halves -> portOf(halves[0])).distinct().count() > 1
                || !(design.getAntenna() instanceof SweepAntenna layout)) {
            throw new InputException("A multi-port file has one load, at one port. Write it like --load 1=whip.s1p.");
        }
        if (design.getStates().isEmpty()) {
            IntStream.range(1, given.size()).forEach(i -> design.getStates().add(EcoreUtil.copy(layout)));
        }
        List<Antenna> states = States.statesOf(design);
        if (given.size() > 1 && given.size() != states.size()) {
            throw new InputException("There are " + given.size() + " loads for " + states.size()
                    + " states. Give one for all, or one for each state.");
        }
        design.getBoard().setLoadPort(portOf(given.getFirst()[0]));
        for (int i = 0; i < states.size(); i++) {
            SweepAntenna state = (SweepAntenna) states.get(i);
            Path file = Path.of(given.get(i % given.size())[1]);
            state.setLoad(
                    i < given.size()
                            ? AntennaLink.read(
                                    file,
                                    ReadOptions.DEFAULT,
                                    designFile,
                                    warning -> warnings.accept(file.getFileName() + ": " + warning),
                                    new NullProgressMonitor())
                            : null);
            if (given.size() > 1) {
                state.setName(PlainText.nameOf(file));
            }
        }
    }

    private Stream<String[]> plain() {
        return sites.stream().filter(site -> !isSwitch(site)).map(site -> site.split("=", 2));
    }

    private static boolean isSwitch(String site) {
        return site.matches("(?i).*=\\s*" + SWITCH);
    }
}
