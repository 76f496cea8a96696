package org.tunewright.workbench.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.tunewright.compute.sweep.Sweep;
import org.tunewright.design.goal.NamedBand;

/** A button beside a field for bands, with a menu of the named bands that the antenna's data cover. */
public final class BandPicker {
    private BandPicker() {}

    /** Adds the button after the field. A pick replaces the field's text, or from the submenu adds to it, as if it had been typed. */
    public static void create(Text field, Supplier<Optional<Sweep>> antenna) {
        Button button = new Button(field.getParent(), SWT.ARROW | SWT.DOWN);
        button.setToolTipText("Pick a band by name, or add another");
        Menu menu = new Menu(button);
        button.setMenu(menu);
        menu.addListener(SWT.Show, event -> fill(menu, field, antenna.get()));
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
    }

    private static void fill(Menu menu, Text field, Optional<Sweep> antenna) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        List<NamedBand> covered = NamedBand.ALL.stream()
                .filter(named -> antenna.filter(named::liesIn).isPresent())
                .toList();
        if (!covered.isEmpty() && !field.getText().isBlank()) {
            MenuItem another = new MenuItem(menu, SWT.CASCADE);
            another.setText("Add Another Band");
            another.setMenu(new Menu(another));
            offer(covered, another.getMenu(), field, field.getText() + "; ");
            new MenuItem(menu, SWT.SEPARATOR);
        }
        offer(covered, menu, field, "");
        if (covered.isEmpty()) {
            MenuItem none = new MenuItem(menu, SWT.PUSH);
            none.setText("The antenna's data cover no named band");
            none.setEnabled(false);
        }
    }

    private static void offer(List<NamedBand> bands, Menu menu, Text field, String before) {
        for (NamedBand band : bands) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(band.name() + "   " + band.description() + "   " + band.edges());
            item.addListener(SWT.Selection, event -> {
                field.setText(before + band.name());
                field.notifyListeners(SWT.DefaultSelection, new Event());
            });
        }
    }
}
