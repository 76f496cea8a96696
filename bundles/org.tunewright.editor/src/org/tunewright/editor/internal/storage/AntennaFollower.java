package org.tunewright.editor.internal.storage;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.model.Design;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Work;

/** Reads an open design's antenna file again whenever it, or the link to it, has changed. */
public final class AntennaFollower {
    private final DesignSession session;
    private final Work work;
    /** A file on a share that is away can take many seconds to answer. */
    private final Work looking;

    private List<Object> seen = List.of();

    /** The work ends with the control. */
    public AntennaFollower(DesignSession session, Control owner) {
        this.session = session;
        looking = new Work(owner, message -> {});
        work = new Work(owner, message -> report(List.of(message)));
        work.onCancel(() -> report(
                List.of("Reading the antenna's file was stopped, so the copy of the sweep in the design is used.")));
    }

    /** Looks at the file's stamp, and reads it in the background if need be. */
    public void check() {
        Design design = session.design();
        Path designFile = session.file();
        List<Object> subject = AntennaLink.subjectOf(design);
        List<Path> files = AntennaLink.filesOf(design, designFile);
        if (files.isEmpty() || looking.isRunning()) {
            return;
        }
        looking.startQuietly(
                () -> List.<Object>of(subject, files.stream().map(Stamp::of).toList()), state -> {
                    if (!state.equals(seen) && subject.equals(AntennaLink.subjectOf(design))) {
                        seen = state;
                        Design copy = EcoreUtil.copy(design);
                        work.start(
                                "Reading the antenna's file",
                                monitor -> AntennaLink.follow(copy, designFile, monitor),
                                warnings -> {
                                    if (subject.equals(AntennaLink.subjectOf(design))) {
                                        AntennaLink.adoptData(design, copy);
                                        // A board's items are objects that earlier edits hold, so changing them must be
                                        // an edit too.
                                        if (design.getBoard().getLayout() != null
                                                && KicadLink.differ(
                                                        design.getBoard().getLayout(),
                                                        copy.getBoard().getLayout())) {
                                            session.edit(
                                                    "Follow the Layout",
                                                    () -> KicadLink.apply(
                                                            design,
                                                            copy.getBoard().getLayout()));
                                        }
                                        report(warnings);
                                    }
                                });
                    }
                });
    }

    private void report(List<String> warnings) {
        session.setFileWarnings(warnings);
        session.modelChanged();
    }
}
