package org.tunewright.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.network.Networks;
import org.tunewright.instruments.Measurement;
import org.tunewright.ui.ActiveDesign;
import org.tunewright.ui.Shades;
import org.tunewright.workbench.internal.bench.AnalyserView;

class BenchTest extends LiveWorkbench {

    @Test
    void fromALiveSweepThroughARecommendationToARetune() throws IOException {
        drop(Files.copy(example("short-monopole.s1p"), folder.resolve("whip.s1p")));
        Screen.awaitText("301 points");
        Screen.pick(Screen.find(Button.class, button -> (button.getStyle() & SWT.ARROW) != 0)::getMenu, "eu868");
        Screen.press("Finish");
        Screen.awaitNoDialog();
        Screen.show("Recommendation");
        Screen.tab("Reasons and losses");
        Screen.awaitText("bare antenna: -5.79 dB");
        Screen.show("Analyser");
        Screen.press("Connect");
        Screen.awaitText("Live from a simulated antenna");
        double first = worstVswr();
        Screen.until(
                "the trace to move",
                () -> Math.abs(session()
                                        .evaluation()
                                        .orElseThrow()
                                        .requireAssessment()
                                        .worstVswr()
                                - first)
                        > 0.5);
        Button pause = Screen.find(Button.class, button -> "Pause".equals(button.getText()));
        Screen.act(() -> pause.setSelection(true));
        Screen.press("Pause");
        Screen.awaitText("bare antenna: "
                + Figures.decibels(settled().requireAssessment().worstEfficiencyDb()));
        assertFalse(isDirty());
        Screen.tab("What to solder");
        Screen.press("Apply");
        Screen.until("the parts", () -> !session().design().getElements().isEmpty());
        assertTrue(worstVswr() < 2);
        save();
        String built = Files.readString(folder.resolve("whip.tune"));
        Screen.act(() -> pause.setSelection(false));
        Screen.press("Pause");
        Screen.until(
                "the hand to spoil the match",
                () -> session().evaluation().orElseThrow().requireAssessment().worstVswr() > 1.6);
        Screen.press("Retune...");
        Screen.awaitText("One part: VSWR");
        Screen.press("Save as a New Design");
        Screen.until(
                "the new design",
                () -> ActiveDesign.in(Screen.window())
                        .filter(open -> open.file().endsWith("whip-retuned.tune"))
                        .isPresent());
        assertTrue(worstVswr() < 1.5 && !Screen.ask(() -> session().isLive()));
        assertEquals(built, Files.readString(folder.resolve("whip.tune")));
    }

    @Test
    void oneClickAddsABuildGivesTheNextValuesAndStaysConnected() throws IOException {
        openRecommended();
        Screen.show("Analyser");
        Screen.act(() -> session().edit("Clear", () -> Networks.clear(session().design())));
        Screen.press("Connect");
        Screen.awaitText("Live from a simulated antenna");
        Screen.press("Add Build");
        Screen.awaitText("Solder next: ");
        assertTrue(worstVswr() < 2);
        Screen.find(Button.class, button -> "Disconnect".equals(button.getText()));
        Screen.show("Builds");
        Screen.find(
                Table.class,
                table -> table.getItemCount() == 1
                        && "open,link,open".equals(table.getItem(0).getText(1)));
        Screen.awaitText("The board is taken as stated");
        // The simulated board now holds the next values, so a second build agrees with the first.
        Screen.show("Analyser");
        Screen.press("Add Build");
        Screen.awaitText("Added build 2. ");
        Screen.show("Builds");
        Screen.awaitText("The board is learned from 2 builds");
        Screen.awaitText("Next: Change");
        assertEquals(Optional.empty(), settled().doubt());
        Screen.show("Response");
    }

    @Test
    void aBuildThatIsNearlyTheBestStays() throws IOException {
        openRecommended();
        Screen.enter("L1", "4.2 nH");
        Evaluation built = settled();
        Ladder board = built.matched().ladder();
        Sweep whip = built.antenna();
        arrive(Sweep.of(whip.frequencies(), hertz -> board.inputImpedance(hertz, whip.at(hertz))));
        Screen.press("Add Build");
        Screen.awaitText("Change nothing: open,4.2nH,3.9nH");
    }

    @Test
    void disconnectSaysThatTheSettingsCouldNotBePutBack() throws IOException {
        openRecommended();
        Screen.show("Analyser");
        Combo address = Screen.find(Combo.class, combo -> combo.indexOf("demo") >= 0);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Screen.act(() -> address.setText("127.0.0.1:" + server.getLocalPort()));
            Screen.press("Connect");
            try (Socket analyser = server.accept()) {
                analyser.getInputStream().readNBytes("*IDN?".length());
                analyser.getOutputStream().write((StubbornDriver.GREETING + "\n").getBytes(StandardCharsets.US_ASCII));
                Screen.awaitText("Live from a stubborn analyser");
                Screen.press("Disconnect");
                Screen.awaitText("settings could not be put back. It does not answer.");
            }
        } finally {
            // The view remembers the address of its last connection.
            Screen.act(() -> address.setText("demo"));
            Screen.press("Connect");
        }
    }

    @Test
    void aPigtailIsRemovedBeforeTheSolderedNetwork() throws IOException {
        openRecommended();
        Evaluation designed = settled();
        Sweep whip = designed.antenna();
        Ladder network = designed.matched().ladder();
        Screen.enter("Feed line", "100 mm");
        Screen.show("Analyser");
        Button soldered = Screen.find(Button.class, button -> "The network is soldered in".equals(button.getText()));
        Screen.act(() -> soldered.setSelection(true));
        Screen.press("The network is soldered in");
        double delay = 0.1 / (0.695 * 299_792_458);
        arrive(Sweep.of(
                whip.frequencies(),
                hertz -> Reflection.impedance(
                        Reflection.of(network.inputImpedance(hertz, whip.at(hertz)), 50)
                                .multiply(new Complex(0, -4 * Math.PI * hertz * delay).exp()),
                        50)));
        assertTrue(Screen.ask(() -> session().isLive()));
        assertEquals(designed.requireAssessment().worstVswr(), worstVswr(), 1e-3);
    }

    @Test
    void smallNetworksFollowTheSweepsAndAllSizesAreTriedAtRest() throws IOException {
        openRecommended();
        Screen.act(
                () -> session().edit("Set Board", () -> withoutBoard(session().design())));
        Sweep whip = settled().antenna();
        arrive(Sweep.of(whip.frequencies(), hertz -> whip.at(hertz).add(5)));
        Screen.awaitText("Live, up to 3 parts are tried");
        Screen.until("the whole search", () -> !Screen.labels().contains("Live, up to"));
        assertTrue(Screen.ask(Screen::labels).contains("Yield in production"));
    }

    @Test
    void theSelectedChoiceAndTheStatusLineFollowTheSweep() throws IOException {
        openRecommended();
        Sweep whip = settled().antenna();
        arrive(Sweep.of(whip.frequencies(), hertz -> whip.at(hertz).add(5)));
        settled();
        Table table = selectFirstChoice();
        arrive(Sweep.of(whip.frequencies(), hertz -> whip.at(hertz).add(20)));
        // The first row is the bare antenna, so its preview is the sweep itself, through the board.
        double resistance = whip.at(866e6).getReal() + 20;
        Screen.until(
                "the new sweep's preview",
                () -> session()
                        .comparisons()
                        .preview()
                        .filter(preview -> Math.abs(preview.antenna().at(866e6).getReal() - resistance) < 1e-3)
                        .isPresent());
        assertEquals(0, Screen.ask(table::getSelectionIndex));
        Screen.until(
                "the status line",
                () -> Screen.all(CLabel.class)
                        .anyMatch(label -> session().summary().equals(label.getText())));
    }

    @Test
    void aSweepThatMissesTheBandTakesTheOldAnswerAway() throws IOException {
        openRecommended();
        Sweep whip = settled().antenna();
        Screen.awaitText("Yield in production");
        arrive(Sweep.of(new Band(750e6, 800e6), 51, whip::at));
        Screen.awaitText("No answer");
        assertFalse(Screen.ask(Screen::labels).contains("Yield in production"));
    }

    @Test
    void theCandidatesStayInTheirTableFromSweepToSweep() throws IOException {
        openRecommended();
        Screen.show("Candidates");
        Table table = Screen.find(Table.class, each -> each.getColumnCount() == 9 && each.getItemCount() > 0);
        followsWithoutAGap(() ->
                table.getItemCount() == 0 ? "" : table.getItem(0).getData().toString());
    }

    @Test
    void liveCandidatesHaveTheirYields() throws IOException {
        openRecommended();
        Screen.show("Candidates");
        Table table = Screen.find(Table.class, each -> each.getColumnCount() == 9 && each.getItemCount() > 0);
        settled();
        followsWithoutAGap(() -> table.getItem(0).getText(3).isEmpty()
                ? ""
                : table.getItem(0).getData().toString());
    }

    @Test
    void sweepsLeaveWhatIsTypedInLimits() throws IOException {
        openRecommended();
        Sweep whip = settled().antenna();
        AnalyserView analyser = (AnalyserView) Screen.show("Analyser");
        Screen.show("Limits");
        Screen.tab("From Q");
        Text q = Screen.after("Q", Text.class);
        Screen.click(Screen.ask(() -> q.toDisplay(10, 10)));
        for (String keys : List.of("ctrl+a 4", "2 Tab")) {
            Screen.keys(keys);
            Sweep moved = Sweep.of(whip.frequencies(), hertz -> whip.at(hertz).add(keys.length()));
            Screen.act(() -> analyser.swept("a test", new Measurement(moved, true), Optional.empty()));
            settled();
        }
        assertEquals("42", Screen.ask(q::getText));
        Screen.tab("Decibels");
    }

    @Test
    void aStudyThatTakesLongerThanASweepStillEnds() throws IOException {
        openRecommended();
        Screen.act(() ->
                session().edit("Set Trials", () -> session().design().getStudy().setTrials(200_000)));
        Screen.show("Tolerance");
        Screen.tab("Yield");
        settled();
        followsWithoutAGap(() -> session()
                .comparisons()
                .shades()
                .map(Shades::production)
                .map(Object::toString)
                .orElse(""));
    }

    @Test
    void aChoiceLeavesTheChartsWithItsView() throws IOException {
        openRecommended();
        arrive(settled().antenna());
        settled();
        selectFirstChoice();
        assertTrue(Screen.ask(() -> session().comparisons().preview().isPresent()));
        Screen.show("Candidates");
        assertFalse(Screen.ask(() -> session().comparisons().preview().isPresent()));
    }

    /** Sends sweeps with no pause, until three new results have shown. There must always be one. */
    private static void followsWithoutAGap(Callable<String> result) {
        Sweep whip = settled().antenna();
        AnalyserView analyser = (AnalyserView) Screen.show("Analyser");
        AtomicInteger sweeps = new AtomicInteger();
        Set<String> seen = new HashSet<>();
        Screen.until("three results", () -> {
            double ohms = 5 + sweeps.incrementAndGet() % 97 / 10.0;
            analyser.swept(
                    "a test",
                    new Measurement(
                            Sweep.of(whip.frequencies(), hertz -> whip.at(hertz).add(ohms)), true),
                    Optional.empty());
            seen.add(result.call());
            return seen.size() > 3;
        });
        assertFalse(seen.contains(""));
    }

    private static Table selectFirstChoice() {
        Table table = Screen.find(Table.class, each -> each.getItemCount() > 2 && each.getColumnCount() == 6);
        Screen.act(() -> {
            table.select(0);
            table.notifyListeners(SWT.Selection, new Event());
        });
        return table;
    }

    private static void arrive(Sweep sweep) {
        AnalyserView analyser = (AnalyserView) Screen.show("Analyser");
        Screen.act(() -> analyser.swept("a test", new Measurement(sweep, true), Optional.empty()));
    }

    @AfterEach
    void forgetTheLastSweep() {
        IViewPart analyser = Screen.show("Analyser");
        Screen.act(() -> Screen.page().hideView(analyser));
        Screen.show("Analyser");
    }
}
