package org.tunewright.workbench.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.tunewright.compute.InputException;
import org.tunewright.design.antenna.Ports;
import org.tunewright.design.editing.PortRole;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.links.Links;
import org.tunewright.formats.internal.MultiportReader;
import org.tunewright.model.Design;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.io.SampleTable;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Work;
import org.tunewright.workbench.internal.wizards.PortsForm;

/** Changes what the ports of an open design's multi-port are. */
final class PortsDialog extends Dialog {
    private final DesignSession session;
    private PortsForm ports;
    private Label note;
    private Optional<SampleTable> data = Optional.empty();

    PortsDialog(Shell parent, DesignSession session) {
        super(parent);
        this.session = session;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Ports");
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 220).applyTo(area);
        ports = new PortsForm(area, () -> Forms.say(note, ""));
        note = Forms.note(area);
        Design copy = EcoreUtil.copy(session.design());
        Optional<Path> file = AntennaLink.fileOf(copy, session.file());
        new Work(area, message -> Forms.say(note, message))
                .start(
                        "Reading the ports",
                        monitor -> {
                            Optional<Path> present = file.filter(Files::isRegularFile);
                            Optional<SampleTable> stored = Optional.ofNullable(
                                    copy.getAntenna() instanceof SweepAntenna sweep ? sweep.getScattering() : null);
                            return Map.entry(
                                    present.flatMap(MultiportReader::read)
                                            .map(Ports::toTable)
                                            .or(() -> stored),
                                    present.map(MultiportReader::namesOf).orElse(Map.of()));
                        },
                        found -> {
                            data = found.getKey();
                            if (data.isEmpty()) {
                                Forms.say(note, "This design's antenna has one port.");
                            } else {
                                ports.show(
                                        PortRole.allOf(copy, Ports.portsIn(data.get())),
                                        found.getValue(),
                                        Optional.ofNullable(((SweepAntenna) copy.getAntenna()).getLoad()));
                            }
                        });
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            if (!data.isEmpty()) {
                ports.applyTo(EcoreUtil.copy(session.design()));
                session.edit("Set Ports", () -> {
                    SweepAntenna layout = (SweepAntenna) session.design().getAntenna();
                    ports.applyTo(session.design());
                    layout.setScattering(data.orElseThrow());
                    ports.loadFile().ifPresent(file -> layout.getLoad().setFile(Links.to(file, session.file())));
                });
            }
            super.okPressed();
        } catch (InputException refused) {
            Forms.say(note, refused.getMessage());
        }
    }
}
