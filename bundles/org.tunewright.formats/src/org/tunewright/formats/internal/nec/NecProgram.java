package org.tunewright.formats.internal.nec;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.solver.Solution;

/**
 * The program that solves decks: nec2c, or one of 4nec2's engines. Several threads may use it at once.
 *
 * @param path where it is
 * @param timeLimit of one run
 */
public record NecProgram(Path path, Duration timeLimit) {
    /** Above this, one frequency takes a good part of a second, and a sweep starts from fewer. */
    private static final int LARGE = 300;

    /**
     * The one that the user has named, or else nec2c on the path.
     *
     * @throws InputException that says how to get one
     */
    public static NecProgram find() {
        return find(NecSettings.ofUser(), Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    static NecProgram find(NecSettings settings, String searchPath) {
        Optional<Path> named = settings.program();
        if (named.isPresent() && !canRun(named.get())) {
            throw new InputException("The NEC solver in your settings, " + named.get()
                    + ", is not there. Name it again (\"tunewright solver PROGRAM\").");
        }
        // A relative entry would find a program that came in a folder with somebody's deck.
        return named.or(() -> Arrays.stream(searchPath.split(File.pathSeparator))
                        .map(File::new)
                        .filter(File::isAbsolute)
                        .flatMap(folder -> Stream.of(new File(folder, "nec2c"), new File(folder, "nec2c.exe")))
                        .filter(File::isFile)
                        .map(File::toPath)
                        .filter(NecProgram::canRun)
                        .findFirst())
                .map(found -> new NecProgram(found, settings.timeLimit()))
                .orElseThrow(
                        () -> new InputException(
                                "A NEC deck needs the solver nec2c, which is not installed. On Debian and Ubuntu, \"sudo apt install nec2c\" gets it."
                                        + " On Windows, install 4nec2 and name an engine from its exe folder, such as nec2dxs1k5.exe, as your solver (\"tunewright solver PROGRAM\")."));
    }

    /** Why no deck can be solved here, if that is so. */
    public static Optional<String> absence() {
        try {
            find();
            return Optional.empty();
        } catch (InputException absent) {
            return Optional.of(absent.getMessage());
        }
    }

    static boolean canRun(Path program) {
        return Files.isRegularFile(program) && Files.isExecutable(program);
    }

    /**
     * The impedance at a source, and the efficiency if the deck has any loss.
     *
     * @param port from 1, or 0 for the deck's only source
     * @param hertz rising
     * @throws FileException for a fault of the deck, or if the solver fails or takes too long
     * @throws OperationCanceledException if the monitor is cancelled, which ends the solver
     */
    public Solution solve(Deck deck, int port, double[] hertz, IProgressMonitor monitor) {
        deck.requireSource(port);
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the deck with " + path.getFileName(), hertz.length);
        int steps = deck.segments().size() + 2 * deck.patches() > LARGE ? 6 : 33;
        return Sampling.of(
                hertz,
                steps,
                some -> run(deck, port, some, progress.split(some.length).setWorkRemaining(some.length)));
    }

    private List<Printout.Point> run(Deck deck, int port, double[] hertz, SubMonitor progress) {
        String name = String.valueOf(path.getFileName());
        // The engines in Fortran ask for their files, and read a card's first 80 columns. nec2c reads 132.
        boolean asks = name.toLowerCase(Locale.ROOT).startsWith("nec2d");
        String end = asks ? "\r\n" : "\n";
        List<Card> cards = deck.cardsAt(hertz);
        String input = cards.stream()
                .map(card -> card.written(asks ? 80 : 130))
                .collect(Collectors.joining(end, "CM" + end + "CE" + end, end));
        progress.checkCanceled();
        try (Run run = new Run()) {
            run.start(
                    asks ? List.of(path.toString()) : List.of(path.toString(), "-i" + Run.INPUT, "-o" + Run.OUTPUT),
                    input,
                    asks ? Run.INPUT + end + Run.OUTPUT + end : "");
            if (!run.await(timeLimit, progress)) {
                throw deck.fault(
                        0,
                        name + " was stopped after " + timeLimit.toSeconds()
                                + " s. Use fewer segments or frequencies, or allow it more time (\"tunewright solver --time-limit 3600s\").");
            }
            String printed = run.printed();
            List<Printout.Point> points = Printout.pointsOf(printed, deck.fedSegments(port));
            if (points.size() < hertz.length) {
                throw Printout.faultOf(deck, cards, name, printed, run.said(), hertz[points.size()]);
            }
            return points;
        } catch (IOException failure) {
            throw deck.fault(0, name + " could not be run: " + failure.getMessage() + ".");
        }
    }
}
