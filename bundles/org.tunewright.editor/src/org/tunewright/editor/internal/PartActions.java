package org.tunewright.editor.internal;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.Clipboard;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.ui.actions.ActionFactory;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.editor.internal.parts.PartKind;
import org.tunewright.model.Branch;
import org.tunewright.model.Design;
import org.tunewright.model.Element;
import org.tunewright.model.PortSite;
import org.tunewright.model.SwitchElement;
import org.tunewright.ui.Actions;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Painter;

/** What can be done to the selected parts, from the menu, the toolbar and the keyboard. */
final class PartActions {
    private final DesignSession session;
    private final GraphicalViewer viewer;
    private final Map<IAction, Predicate<List<Element>>> conditions = new LinkedHashMap<>();
    private final IAction edit = when(one -> one.size() == 1, Actions.of("&Edit Value\tF2", this::editValue));
    private final IAction flip = when(
            any -> any.stream().anyMatch(PartActions::flips),
            Actions.of("&Flip Series and Shunt\tF", "flip", this::flip));
    private final IAction lock = when(
            any -> !any.isEmpty(),
            Actions.of("&Lock or Unlock\tL", "lock", () -> toggle("Lock", Element::isLocked, Element::setLocked)));
    private final IAction bypass = when(
            any -> !any.isEmpty(),
            Actions.of(
                    "&Bypass or Restore\tB",
                    "bypass",
                    () -> toggle("Bypass", Element::isBypassed, Element::setBypassed)));
    private final IAction left = when(one -> one.size() == 1, Actions.of("Move to the &Source\t[", () -> move(1)));
    private final IAction right = when(one -> one.size() == 1, Actions.of("Move to the A&ntenna\t]", () -> move(-1)));
    private final IAction vendor = when(
            one -> one.size() == 1 && Elements.takesVendorParts(one.getFirst()),
            Actions.of("Choose &Vendor Part...", this::chooseVendorPart));
    private final IAction cut = when(any -> !any.isEmpty(), Actions.of("Cu&t", this::cut));
    private final IAction copy = when(any -> !any.isEmpty(), Actions.of("&Copy", this::copy));
    private final IAction paste = Actions.of("&Paste", this::paste);

    PartActions(DesignSession session, GraphicalViewer viewer, ActionRegistry registry) {
        this.session = session;
        this.viewer = viewer;
        Map.of(ActionFactory.CUT, cut, ActionFactory.COPY, copy, ActionFactory.PASTE, paste)
                .forEach((factory, action) -> {
                    action.setId(factory.getId());
                    action.setActionDefinitionId(factory.getCommandId());
                    registry.registerAction(action);
                });
        viewer.addSelectionChangedListener(event -> update());
        update();
    }

    List<IAction> forToolbar() {
        return List.of(flip, lock, bypass);
    }

    /** The action of a key that is pressed alone. */
    Optional<IAction> forKey(KeyEvent key) {
        return Optional.ofNullable(
                        key.keyCode == SWT.F2
                                ? edit
                                : Map.of('\r', edit, 'f', flip, 'l', lock, 'b', bypass, '[', left, ']', right)
                                        .get(key.character))
                .filter(IAction::isEnabled);
    }

    void fill(IMenuManager menu) {
        MenuManager add = new MenuManager("&Add");
        Painter painter = new Painter(viewer.getControl());
        for (PartKind kind : PartKind.values()) {
            Action action = Actions.of(
                    kind.label(), () -> insert("Add " + kind.label(), List.of(kind.create(session.design()))));
            action.setImageDescriptor(SchematicPalette.iconOf(kind.suiting(1, 1), painter));
            add.add(action);
        }
        menu.add(add);
        Stream.of(edit, flip, lock, bypass, left, right, vendor).forEach(menu::add);
        menu.add(new Separator());
        Stream.of(cut, copy, paste).forEach(menu::add);
    }

    /** The selected elements, from the antenna to the source. */
    List<Element> selected() {
        List<?> parts = viewer.getSelectedEditParts();
        Set<Object> models =
                parts.stream().map(part -> ((EditPart) part).getModel()).collect(Collectors.toSet());
        return session.design().getElements().stream().filter(models::contains).toList();
    }

    void select(List<?> models) {
        List<EditPart> parts = models.stream()
                .map(model -> (EditPart) viewer.getEditPartRegistry().get(model))
                .filter(Objects::nonNull)
                .toList();
        viewer.setSelection(new StructuredSelection(parts));
        parts.stream().findFirst().ifPresent(viewer::reveal);
    }

    private IAction when(Predicate<List<Element>> condition, IAction action) {
        conditions.put(action, condition);
        return action;
    }

    private void update() {
        conditions.forEach((action, condition) -> action.setEnabled(condition.test(selected())));
    }

    private void editValue() {
        ((EditPart) viewer.getEditPartRegistry().get(selected().getFirst())).performRequest(new DirectEditRequest());
    }

    private static boolean flips(Element element) {
        return element instanceof Branch && element.getThrowNumber() == 0 && !Wiring.isAperture(element);
    }

    private void flip() {
        List<Branch> branches = selected().stream()
                .filter(PartActions::flips)
                .map(Branch.class::cast)
                .toList();
        session.edit("Flip", () -> branches.forEach(branch -> branch.setShunt(!branch.isShunt())));
    }

    private void toggle(String label, Predicate<Element> isOn, BiConsumer<Element, Boolean> set) {
        List<Element> elements = selected();
        boolean on = !elements.stream().allMatch(isOn);
        session.edit(label, () -> elements.forEach(element -> set.accept(element, on)));
    }

    private void move(int places) {
        EList<Element> elements = session.design().getElements();
        Element moved = selected().getFirst();
        List<Element> ladder = Wiring.ladderElements(session.design(), Feeds.feedOf(session.design(), moved));
        int to = ladder.indexOf(moved) + places;
        if (ladder.contains(moved) && to >= 0 && to < ladder.size()) {
            session.edit("Move", () -> elements.move(elements.indexOf(ladder.get(to)), elements.indexOf(moved)));
        }
    }

    private void chooseVendorPart() {
        Element element = selected().getFirst();
        new VendorPartDialog(viewer.getControl().getShell(), session, element)
                .choose()
                .ifPresent(part -> session.edit("Choose Vendor Part", () -> Elements.setVendorPart(element, part)));
    }

    private void cut() {
        List<Element> elements = selected();
        copy();
        session.edit("Cut", () -> Sheet.remove(session.design(), elements));
    }

    private void copy() {
        Clipboard.getDefault().setContents(new Copied(EcoreUtil.copyAll(selected())));
    }

    private void paste() {
        if (Clipboard.getDefault().getContents() instanceof Copied(Collection<Element> elements)) {
            insert("Paste", List.copyOf(EcoreUtil.copyAll(elements)));
        }
    }

    /** They go on the source's side of the selection, or next to the source. */
    /** The empty sites that new parts go to, the selected one first; none if they go into a feed's ladder. */
    private List<PortSite> sitesFor(List<Element> selected) {
        Design design = session.design();
        List<?> parts = viewer.getSelectedEditParts();
        List<PortSite> chosen = parts.stream()
                .flatMap(part -> ((EditPart) part).getModel() instanceof Cell.Site empty
                        ? Stream.of(empty.site())
                        : Stream.empty())
                .toList();
        boolean atSites = !chosen.isEmpty()
                || Boards.itemsOf(design, 0).isEmpty()
                || selected.stream()
                        .anyMatch(element ->
                                Optional.ofNullable(element.getSite()).isPresent());
        return Stream.concat(chosen.stream(), design.getBoard().getSites().stream())
                .distinct()
                .filter(site -> atSites && PortSites.elementOf(design, site).isEmpty())
                .toList();
    }

    private void insert(String label, List<Element> added) {
        List<Element> elements = session.design().getElements();
        int index = selected().isEmpty()
                ? elements.size()
                : elements.indexOf(selected().getLast()) + 1;
        int port = selected().isEmpty() ? 0 : selected().getLast().getPort();
        Iterator<PortSite> sites = sitesFor(selected()).iterator();
        session.edit(label, () -> {
            for (int i = 0; i < added.size(); i++) {
                Element element = added.get(i);
                if (elements.stream().anyMatch(other -> other.getName().equals(element.getName()))) {
                    element.setName(Elements.freeName(element, elements));
                }
                if (sites.hasNext() && !(element instanceof SwitchElement)) {
                    PortSites.put(session.design(), element, sites.next());
                } else {
                    element.setPort(
                            session.design().getBoard().getSites().stream().anyMatch(site -> site.getPort() == port)
                                    ? 0
                                    : port);
                    element.setThrowNumber(0);
                    elements.add(Math.min(index + i, elements.size()), element);
                }
            }
        });
        select(added);
    }

    private record Copied(Collection<Element> elements) {}
}
