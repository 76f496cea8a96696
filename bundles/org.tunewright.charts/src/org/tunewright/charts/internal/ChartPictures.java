package org.tunewright.charts.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swtchart.Chart;
import org.tunewright.model.io.SafeFile;
import org.tunewright.ui.Forms;

/** Copies and saves a chart as it is on the screen. */
final class ChartPictures {
    private ChartPictures() {}

    static void copy(Chart chart) {
        Clipboard clipboard = new Clipboard(chart.getDisplay());
        clipboard.setContents(new Object[] {pictureOf(chart)}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
    }

    static void save(Chart chart, String name) {
        ImageLoader picture = new ImageLoader();
        picture.data = new ImageData[] {pictureOf(chart)};
        FileDialog dialog = new FileDialog(chart.getShell(), SWT.SAVE);
        dialog.setText("Save Picture");
        dialog.setFilterExtensions("*.png");
        dialog.setFileName(name + ".png");
        dialog.setOverwrite(true);
        Forms.pick(dialog).ifPresent(file -> {
            try {
                SafeFile.write(Path.of(file), out -> picture.save(out, SWT.IMAGE_PNG));
            } catch (IOException failure) {
                MessageDialog.openError(
                        chart.getShell(),
                        "Save Picture",
                        file + " was not written: " + SafeFile.reasonOf(failure) + ".");
            }
        });
    }

    /** With the readout under it. */
    private static ImageData pictureOf(Chart chart) {
        Composite whole = chart.getParent();
        Image image = new Image(chart.getDisplay(), whole.getSize().x, whole.getSize().y);
        GC gc = new GC(image);
        whole.print(gc);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }
}
