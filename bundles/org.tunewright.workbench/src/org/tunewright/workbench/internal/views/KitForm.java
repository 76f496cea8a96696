package org.tunewright.workbench.internal.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.tunewright.design.stock.GenericKit;
import org.tunewright.design.stock.Kits;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;

/** The field for a design's kit. */
final class KitForm {
    private static final String USUAL = "auto";
    private static final String FOLDER = "folder...";

    private KitForm() {}

    /** Adds two controls to a row. */
    static void create(Composite row, BoundFields fields) {
        Combo kit = Forms.combo(row, "Kit", List.of());
        GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(kit);
        kit.setToolTipText(
                "The parts to build from. The named kits are generic models; auto takes the one that suits the band. For real parts, choose a folder of their .s2p files.");
        kit.addListener(
                SWT.Selection,
                event -> fields.session().ifPresent(open -> {
                    choose(kit, open)
                            .filter(link -> !link.equals(open.design().getKit()))
                            .ifPresent(link ->
                                    open.edit("Set Kit", () -> open.design().setKit(link)));
                    fields.refresh();
                }));
        fields.onRefresh(design -> {
            String shown = design.getKit().isEmpty() ? USUAL : design.getKit();
            // This runs at every change, and new items would lay the whole window out again.
            if (!shown.equals(kit.getText())) {
                kit.setItems(Stream.of(
                                Stream.of(USUAL),
                                Arrays.stream(GenericKit.values()).map(GenericKit::id),
                                Stream.of(shown, FOLDER))
                        .flatMap(items -> items)
                        .distinct()
                        .toArray(String[]::new));
                kit.setText(shown);
            }
        });
    }

    private static Optional<String> choose(Combo kit, DesignSession open) {
        if (!FOLDER.equals(kit.getText())) {
            return Optional.of(USUAL.equals(kit.getText()) ? "" : kit.getText());
        }
        DirectoryDialog dialog = new DirectoryDialog(kit.getShell());
        dialog.setText("Folder of Vendor Parts");
        return Forms.pick(dialog).map(folder -> Kits.linkTo(Path.of(folder), open.file()));
    }
}
