package org.tunewright.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.tunewright.compute.InputException;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.antenna.States;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.fields.Field;
import org.tunewright.design.links.Links;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;

/**
 * An open design, and what the views share about it. Its editor owns it and offers it as an adapter. All methods are for
 * the UI thread; the design is evaluated on another, and the newest result wins.
 */
public final class DesignSession {
    /** What has changed. */
    public enum Change {
        MODEL,
        EVALUATION,
        /** The bound of a live sweep is known. It comes after the sweep's evaluation, which the charts get first. */
        BOUND,
        SELECTION,
        CURSOR,
        OVERLAY,
        FILE
    }

    private final Design design;
    private final Edits edits;
    private final LiveEvaluation live;
    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final Comparisons comparisons = new Comparisons(this);
    private Path file;
    private List<String> fileWarnings = List.of();
    private Optional<Evaluation> evaluation = Optional.empty();
    private String fault = "";
    private Optional<LiveAntenna> measuring = Optional.empty();
    private Optional<Element> selected = Optional.empty();
    private OptionalDouble cursor = OptionalDouble.empty();
    private Optional<StandardValues> steps = Optional.empty();
    private List<EObject> stepsOf = List.of();
    private final Focus focus = new Focus(this);

    /** A session for a design that is stored in a file. */
    public DesignSession(Design design, Path file, Edits edits) {
        this.design = design;
        this.file = file;
        this.edits = edits;
        live = new LiveEvaluation(Display.getCurrent(), this::evaluated, () -> fire(Change.BOUND));
    }

    /** The model. Change it only inside {@link #edit}. */
    public Design design() {
        return design;
    }

    /** Whether the design has been read. Until then it is empty, and the editor offers the session to nobody. */
    public boolean isLoaded() {
        return design.getAntenna() != null;
    }

    /** A copy of the design to be stored in a file: its links start there, and a shape or a deck has its sweep if that is known. */
    public Design copyFor(Path target) {
        Design copy = EcoreUtil.copy(design);
        Links.move(copy, file, target);
        evaluation
                .filter(shown -> !isEstimate())
                .filter(shown -> EcoreUtil.equals(States.statesOf(shown.design()), States.statesOf(design)))
                .flatMap(Evaluation::scenario)
                .ifPresent(scenario -> Dimensions.keep(copy, scenario.setting()));
        return copy;
    }

    /** Where the design is stored. */
    public Path file() {
        return file;
    }

    /** The name of its file, without the extension. */
    public String name() {
        return file.getFileName().toString().replaceFirst("\\.tune$", "");
    }

    /** Says that the design is stored elsewhere now. */
    public void setFile(Path moved) {
        file = moved;
        fire(Change.FILE);
    }

    /** The undo stack. */
    public Edits edits() {
        return edits;
    }

    /** Makes a change as one step that can be undone. */
    public void edit(String label, Runnable change) {
        edits.perform(label, new Object(), change);
    }

    /**
     * Sets a field to what the user typed.
     *
     * @throws InputException if that is no valid value; nothing is changed then
     */
    public void type(EObject owner, Field field, String text) {
        Object value = field.parse(owner, text);
        if (!value.equals(field.get(owner))) {
            edit("Set " + field.label(), () -> field.set(owner, value));
        }
    }

    /** Moves a value as part of a gesture, to the nearest standard value if the design has them. It stays if it is locked or would not be valid. */
    public void tune(EObject owner, Field field, double value, Object gesture) {
        double wanted = stockFor(owner, field)
                .map(values -> values.nearest(isInductance(field), value))
                .orElseGet(() ->
                        new BigDecimal(value, new MathContext(owner instanceof LineItem ? 4 : 5)).doubleValue());
        if (owner instanceof Element element && element.isLocked()
                || field.get(owner).equals(wanted)) {
            return;
        }
        try {
            field.check(owner, wanted);
        } catch (InputException beyondItsRange) {
            return;
        }
        edits.perform(
                "Tune " + (owner instanceof Element element ? element.getName() : field.label()),
                gesture,
                () -> field.set(owner, wanted));
    }

    /** Like {@link #tune}, by steps of a ratio or through the standard values. */
    public void step(EObject owner, Field field, int steps, double ratio, Object gesture) {
        double now = (Double) field.get(owner);
        tune(
                owner,
                field,
                stockFor(owner, field)
                        .map(values -> values.step(isInductance(field), now, steps))
                        .orElse(now * Math.pow(ratio, steps)),
                gesture);
    }

    /** Tells the views of a change to the model, and evaluates it. */
    public void modelChanged() {
        selected = selected.filter(design.getElements()::contains);
        live.request(shownCopy(), shownWarnings(), isLive());
        fire(Change.MODEL);
        live.awaitBriefly();
    }

    /** Sets what reading the antenna's file had to say, for the next evaluation. */
    public void setFileWarnings(List<String> warnings) {
        fileWarnings = warnings;
    }

    /** The newest evaluation, if the design can be computed. It may lag behind the model. */
    public Optional<Evaluation> evaluation() {
        return evaluation;
    }

    /** Whether the {@link #evaluation()} is that of the model as it is. */
    public boolean isCurrent() {
        return live.isIdle();
    }

    /** Whether it comes from the cheap model of a solver, whose own result will follow. */
    public boolean isEstimate() {
        return live.isEstimate();
    }

    /** For work in the background: gives the evaluation of the model as it is now, and computes it if need be. */
    public Function<IProgressMonitor, Evaluation> latest() {
        Optional<Evaluation> known = evaluation.filter(shown -> isCurrent());
        Design copy = shownCopy();
        List<String> warnings = shownWarnings();
        return monitor -> known.orElseGet(() -> new DesignEvaluator().evaluate(copy, warnings, monitor));
    }

    /** The result in one line, or why there is none. */
    public String summary() {
        if (isEstimate()) {
            return "Estimate, until the solver has run"
                    + evaluation
                            .flatMap(Evaluation::assessment)
                            .map(found -> " | " + Wording.plain(Figures.summary(found, Optional.empty())))
                            .orElse("");
        }
        return measuring.map(antenna -> antenna.name() + " | ").orElse("")
                + Wording.plain(evaluation.map(Evaluation::verdict).orElse(fault));
    }

    /** The part that the user is working on. */
    public Optional<Element> selected() {
        return selected;
    }

    /** Selects a part, or none. */
    public void select(Optional<Element> element) {
        if (!element.equals(selected)) {
            selected = element;
            element.ifPresent(focus::follow);
            fire(Change.SELECTION);
        }
    }

    /** The frequency that both charts point at: where the user put it, or the middle of the first band. It lies inside the data. */
    public double cursor(Evaluation shown) {
        return Math.clamp(
                cursor.orElse(
                        shown.goal() instanceof Goal.Cover cover
                                ? (shown.bands().isEmpty() ? cover.bands() : shown.bands())
                                        .getFirst()
                                        .center()
                                : shown.goal().center()),
                shown.antenna().low(),
                shown.antenna().high());
    }

    /** Moves the cursor. */
    public void setCursor(double hertz) {
        cursor = OptionalDouble.of(hertz);
        fire(Change.CURSOR);
    }

    /** What the charts show beside the design's own response. */
    public Comparisons comparisons() {
        return comparisons;
    }

    /** Adds a listener. */
    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    /** Removes a listener. */
    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    /** Ends the evaluation's thread. */
    public void dispose() {
        live.dispose();
        listeners.clear();
    }

    private void evaluated(Optional<Evaluation> result, String reason) {
        evaluation = result.map(focus::applyTo);
        fault = reason;
        result.ifPresent(comparisons::follow);
        // Live, a spread that lags a little is easier to read than one that flashes with each sweep.
        if (!isLive() || result.isEmpty()) {
            comparisons.forgetSpread();
        }
        fire(Change.EVALUATION);
    }

    private Optional<StandardValues> stockFor(EObject owner, Field field) {
        boolean stocked = isInductance(field) || field.feature().getName().contentEquals("capacitance");
        return owner instanceof Element && stocked ? steps() : Optional.empty();
    }

    /** Listing a kit's values takes too long for each step of a slider. */
    private Optional<StandardValues> steps() {
        List<EObject> stock = Stream.<EObject>of(design.getStandardValues(), design.getKit())
                .filter(Objects::nonNull)
                .toList();
        if (!EcoreUtil.equals(stock, stepsOf)) {
            steps = Kits.stepsOf(design);
            stepsOf = List.copyOf(EcoreUtil.copyAll(stock));
        }
        return steps;
    }

    private static boolean isInductance(Field field) {
        return "inductance".equals(field.feature().getName());
    }

    void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    /** Shows an analyser's sweep in place of the design's antenna, or that again. It is no edit: the design stays as it is. */
    public void showLive(Optional<LiveAntenna> antenna) {
        if (antenna.isPresent() || measuring.isPresent()) {
            measuring = antenna;
            live.request(shownCopy(), shownWarnings(), isLive());
            live.awaitBriefly();
        }
    }

    /** For work in the background, on any thread: its monitor, made to let each live sweep reach the charts first. */
    IProgressMonitor givingWay(IProgressMonitor monitor) {
        return live.givingWay(monitor);
    }

    /** Whether the antenna comes from an analyser. */
    public boolean isLive() {
        return measuring.isPresent();
    }

    private Design shownCopy() {
        Design copy = EcoreUtil.copy(design);
        measuring.ifPresent(antenna -> antenna.putInto(copy));
        return copy;
    }

    private List<String> shownWarnings() {
        return measuring.map(LiveAntenna::warnings).orElse(fileWarnings);
    }

    /** What the charts look at. */
    public Focus focus() {
        return focus;
    }

    /** The cursor stays only if it lies in a band of the new view. */
    void refocused() {
        evaluation = evaluation.map(focus::applyTo);
        cursor = cursor.stream()
                .filter(hertz -> evaluation.orElseThrow().bands().stream().anyMatch(band -> band.contains(hertz)))
                .findAny();
        comparisons.forgetSpread();
        fire(Change.EVALUATION);
    }
}
