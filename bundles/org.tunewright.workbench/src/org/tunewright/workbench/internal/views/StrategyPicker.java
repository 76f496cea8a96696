package org.tunewright.workbench.internal.views;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tunewright.compute.internal.strategy.Declaration;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.ui.Actions;
import org.tunewright.ui.Forms;
import org.tunewright.ui.ParameterForm;

/** Picks strategies, and shows the forms of those that are picked. It follows plug-ins as they come and go. */
final class StrategyPicker {
    private final Button button;
    private final Composite forms;
    private final Set<String> picked = new HashSet<>(Strategies.SIDE_BY_SIDE);
    private final Map<String, ParameterForm> formOf = new HashMap<>();
    private final Runnable changed;
    private boolean pickedByUser;

    /** The button goes into a row, and the forms into a parent. It tells when the user picks or types anything. */
    StrategyPicker(Composite row, Composite parent, Runnable changed) {
        this.changed = changed;
        button = Forms.menuButton(row, "", this::fill);

        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(button);
        forms = Forms.row(parent, 1);

        update();
    }

    /** The picked strategies with what their forms hold. */
    Map<Declaration, Map<String, String>> chosen(boolean plain) {
        // As on the command line, more than a plain problem goes to the search unless the user has picked something.
        if (!pickedByUser) {
            picked.clear();
            picked.addAll(plain ? Strategies.SIDE_BY_SIDE : List.of("search"));
        }
        update();
        Map<Declaration, Map<String, String>> chosen = new LinkedHashMap<>();
        installed()
                .forEach(strategy ->
                        chosen.put(strategy, formOf.get(strategy.id()).texts()));
        return chosen;
    }

    private List<Declaration> installed() {
        return Strategies.installed().all().stream()
                .filter(strategy -> picked.contains(strategy.id()))
                .toList();
    }

    private void fill(IMenuManager menu) {
        List<Declaration> all = Strategies.installed().all();
        menu.add(Actions.of("Single, Double and Triple", () -> pickOnly(Strategies.SIDE_BY_SIDE)));
        all.forEach(strategy -> menu.add(Actions.of(
                LegacyActionTools.escapeMnemonics(strategy.name()), () -> pickOnly(List.of(strategy.id())))));
        MenuManager several = new MenuManager("Several");
        all.forEach(strategy -> several.add(Actions.toggle(
                LegacyActionTools.escapeMnemonics(strategy.name()), picked.contains(strategy.id()), on -> {
                    pickedByUser = true;
                    if (on) {
                        picked.add(strategy.id());
                    } else {
                        picked.remove(strategy.id());
                    }
                    update();
                    changed.run();
                })));
        menu.add(new Separator());
        menu.add(several);
    }

    private void pickOnly(List<String> ids) {
        pickedByUser = true;
        picked.clear();
        picked.addAll(ids);
        update();
        changed.run();
    }

    private void update() {
        List<Declaration> strategies = installed();
        for (Declaration strategy : strategies) {
            // A plug-in that was replaced may declare other parameters.
            ParameterForm form = formOf.get(strategy.id());
            if (form == null
                    || !form.texts()
                            .keySet()
                            .equals(strategy.parameters().stream()
                                    .map(Parameter::id)
                                    .collect(Collectors.toSet()))) {
                Optional.ofNullable(formOf.put(strategy.id(), new ParameterForm(forms, strategy, 2, changed)))
                        .ifPresent(ParameterForm::dispose);
            }
        }
        boolean usual = picked.equals(Set.copyOf(Strategies.SIDE_BY_SIDE));
        formOf.forEach((id, form) -> form.setVisible(
                !usual && strategies.stream().anyMatch(strategy -> strategy.id().equals(id))));
        Forms.show(
                forms,
                !usual
                        && strategies.stream()
                                .anyMatch(strategy -> !strategy.parameters().isEmpty()));
        String others = strategies.size() == 1 ? strategies.getFirst().name() : strategies.size() + " strategies";
        button.setText((usual ? "Single, double, triple" : others) + " ▾");
    }
}
