package org.tunewright.design.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.advice.Odds;
import org.tunewright.design.evaluation.DesignEvaluator;
import org.tunewright.design.evaluation.Evaluation;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.evaluation.Finding;
import org.tunewright.design.evaluation.Margins;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.files.Designs;
import org.tunewright.design.links.Links;
import org.tunewright.design.text.PlainText;
import org.tunewright.formats.FileException;
import org.tunewright.model.Design;

/**
 * Where one design stands, as a row of an overview. It holds no data, so that a project may have thousands.
 *
 * @param file the design's
 * @param name its title, or that of its file if it cannot be opened
 * @param notes the user's
 * @param antenna what the design calls it
 * @param bands in words
 * @param verdict in a word
 * @param reason why it does not pass; empty if it does
 * @param line in the design's file, if that is damaged; else 0
 * @param vswr the worst; NaN without figures
 * @param marginDb the worst of its {@link Margins}; NaN without figures, or for the widest band
 * @param noiseFigureDb the worst; NaN without an amplifier or without figures
 * @param odds of the first build, as a cell; empty without a kit
 * @param parts their number; -1 without figures
 * @param links the files and folders whose change may change all this
 * @param warnings all else that the user should know, such as that the band holds no measured point
 */
public record DesignStatus(
        Path file,
        String name,
        String notes,
        String antenna,
        String bands,
        Verdict verdict,
        String reason,
        int line,
        double vswr,
        double marginDb,
        double noiseFigureDb,
        String odds,
        int parts,
        List<Path> links,
        List<String> warnings) {
    /** The titles of the {@link #cells()}. */
    public static final List<String> HEADER =
            List.of("Antenna", "Bands", "Verdict", "VSWR", "Margin", "First build", "Parts");

    /** From the best to the worst. */
    public enum Verdict {
        /** It meets its goal, and keeps its ratings. */
        PASSES("passes"),
        /** It misses its goal, but no network has been chosen for it yet, or says itself that it is a step on the way. */
        UNFINISHED("unfinished"),
        /** Its builds disagree, or its source's place is a guess. */
        IN_DOUBT("in doubt"),
        /** It misses its goal or a rating. */
        FAILS("fails"),
        /** A file that it links is missing or unreadable. Any figures are those of its copy. */
        LINK_LOST("link lost"),
        /** It cannot be opened or evaluated. */
        ERROR("error");

        private final String word;

        Verdict(String word) {
            this.word = word;
        }

        /** Whether something is wrong that was meant to be right. */
        public boolean isProblem() {
            return this != PASSES && this != UNFINISHED;
        }

        /** Whether the design could not be judged. */
        public boolean isError() {
            return this == LINK_LOST || this == ERROR;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    /** Opens and evaluates a design. Whatever is wrong with it is in the result. Several threads may call this. */
    public static DesignStatus of(Path file, IProgressMonitor monitor) {
        return of(file, evaluation -> {}, monitor);
    }

    /** The same, and hands over its evaluation if that has figures. */
    public static DesignStatus of(Path file, Consumer<Evaluation> evaluated, IProgressMonitor monitor) {
        Design design;
        try {
            design = Designs.load(file, monitor.slice(0));
        } catch (FileException damaged) {
            return unopened(file, damaged.line(), damaged.reason());
        }
        return judged(design, file, evaluated, monitor);
    }

    /** The same for a design that need not be saved. It stays as it is. */
    public static DesignStatus of(Design design, Path file, IProgressMonitor monitor) {
        return judged(EcoreUtil.copy(design), file, evaluation -> {}, monitor);
    }

    /** That of a file or a folder which gives no design. */
    public static DesignStatus unopened(Path file, int line, String reason) {
        return new DesignStatus(
                file,
                PlainText.nameOf(file),
                "",
                "",
                "",
                Verdict.ERROR,
                reason,
                line,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                "",
                -1,
                List.of(),
                List.of());
    }

    /** What a table shows of it, besides its name and its reason. */
    public List<String> cells() {
        return List.of(
                antenna,
                bands,
                verdict.toString(),
                Double.isNaN(vswr) ? "" : Figures.vswr(vswr),
                Double.isFinite(marginDb) ? Figures.margin(marginDb) : noiseCell(),
                odds,
                parts < 0 ? "" : String.valueOf(parts));
    }

    /** A noise figure without a limit has no margin, and stands in its place. */
    private String noiseCell() {
        return Double.isNaN(noiseFigureDb) ? "" : "NF " + Figures.decibels(noiseFigureDb);
    }

    /** The reason, behind the line that it concerns. */
    public String placedReason() {
        return (line > 0 ? "Line " + line + ": " : "") + reason;
    }

    /** Such as "7 pass, 2 fail, 1 cannot be checked". */
    public static String summaryOf(List<DesignStatus> all) {
        long passing =
                all.stream().filter(each -> each.verdict == Verdict.PASSES).count();
        long errors = all.stream().filter(each -> each.verdict.isError()).count();
        long unfinished =
                all.stream().filter(each -> each.verdict == Verdict.UNFINISHED).count();
        long failing = all.size() - passing - errors - unfinished;
        return passing
                + (passing == 1 ? " passes, " : " pass, ")
                + failing
                + (failing == 1 ? " fails" : " fail")
                + (unfinished == 0 ? "" : ", " + unfinished + " unfinished")
                + (errors == 0 ? "" : ", " + errors + " cannot be checked");
    }

    private static DesignStatus judged(
            Design design, Path file, Consumer<Evaluation> evaluated, IProgressMonitor monitor) {
        List<String> lost = new ArrayList<>();
        List<String> warnings = AntennaLink.follow(
                design, file, cause -> lost.add("A linked file is lost: " + cause), monitor.slice(0));
        try {
            Evaluation evaluation = new DesignEvaluator().evaluateWithoutBound(design, warnings, monitor.slice(0));
            FullAssessment figures = evaluation.overAll();
            evaluated.accept(evaluation);
            Verdict verdict = lost.isEmpty() ? verdictOn(evaluation) : Verdict.LINK_LOST;
            return new DesignStatus(
                    file,
                    design.getName(),
                    design.getNotes(),
                    design.getAntenna().getName(),
                    bandsOf(design),
                    verdict,
                    lost.isEmpty() ? reasonFor(evaluation) : String.join(" ", lost),
                    0,
                    figures.worstVswr(),
                    Margins.of(evaluation).worstDb(),
                    figures.worstNoiseFigureDb().orElse(Double.NaN),
                    Odds.cellOf(evaluation, monitor.slice(0)),
                    evaluation.elements().size(),
                    linksOf(design, file),
                    lost.isEmpty() ? warningsOf(evaluation) : List.of());
        } catch (InputException unfit) {
            lost.add(unfit.getMessage());
            return new DesignStatus(
                    file,
                    design.getName(),
                    design.getNotes(),
                    design.getAntenna().getName(),
                    bandsOf(design),
                    Verdict.ERROR,
                    String.join(" ", lost),
                    0,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    "",
                    -1,
                    linksOf(design, file),
                    List.of());
        }
    }

    private static Verdict verdictOn(Evaluation evaluation) {
        if (evaluation.doubt().isPresent() && evaluation.harm().isEmpty()) {
            return Verdict.IN_DOUBT;
        }
        if (evaluation.meetsGoal()) {
            return Verdict.PASSES;
        }
        Design design = evaluation.design();
        return design.isUnfinished() || design.getElements().isEmpty() && design.getMadeBy() == null
                ? Verdict.UNFINISHED
                : Verdict.FAILS;
    }

    private static String reasonFor(Evaluation evaluation) {
        return evaluation
                .harm()
                .or(evaluation::doubt)
                .map(words -> words + ".")
                .or(() -> evaluation.findings().stream()
                        .filter(finding -> Finding.GOAL.equals(finding.place()))
                        .map(Finding::message)
                        .findFirst())
                .orElse("");
    }

    private static List<String> warningsOf(Evaluation evaluation) {
        String reason = reasonFor(evaluation);
        return evaluation.findings().stream()
                .map(Finding::message)
                .filter(message -> !message.equals(reason))
                .toList();
    }

    private static String bandsOf(Design design) {
        return design.getGoal().getBands().isEmpty()
                ? "widest around " + Unit.HERTZ.format(design.getGoal().getCenter())
                : design.getGoal().getBands().stream()
                        .map(band -> new Band(band.getLow(), band.getHigh()).toString())
                        .collect(Collectors.joining(", "));
    }

    private static List<Path> linksOf(Design design, Path file) {
        return Links.allOf(design).stream()
                .flatMap(owner -> Links.resolve(owner.getFile(), file).stream())
                .distinct()
                .toList();
    }
}
