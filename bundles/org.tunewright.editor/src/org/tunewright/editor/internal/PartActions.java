package org.tunewright.editor.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.Clipboard;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.Cell;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.DeviceCell;
import org.tunewright.drawing.PartText;
import org.tunewright.editor.DesignEditors;
import org.tunewright.editor.internal.parts.BalunPlace;
import org.tunewright.editor.internal.parts.PartKind;
import org.tunewright.editor.internal.parts.ValueEditPart;
import org.tunewright.model.Branch;
import org.tunewright.model.Design;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.PortSite;
import org.tunewright.model.SwitchElement;
import org.tunewright.ui.Actions;
import org.tunewright.ui.CommandItem;
import org.tunewright.ui.Commands;
import org.tunewright.ui.DesignSession;
import org.tunewright.ui.Forms;
import org.tunewright.ui.Painter;

/** What can be done to the selected parts, from the menu, the toolbar and the keyboard. */
public final class PartActions {
    private static final String ID = "org.tunewright.editor.";

    private final DesignSession session;
    private final GraphicalViewer viewer;
    private final IWorkbenchPartSite site;
    private final IAction cut = Actions.of("Cu&t", this::cut);
    private final IAction copy = Actions.of("&Copy", this::copy);
    private final IAction paste = Actions.of("&Paste", this::paste);

    PartActions(DesignSession session, GraphicalViewer viewer, ActionRegistry registry, IWorkbenchPartSite site) {
        this.session = session;
        this.viewer = viewer;
        this.site = site;
        // These handle the platform's own commands, through the editor's action bars.
        Map.of(ActionFactory.CUT, cut, ActionFactory.COPY, copy, ActionFactory.PASTE, paste)
                .forEach((factory, action) -> {
                    action.setId(factory.getId());
                    action.setActionDefinitionId(factory.getCommandId());
                    registry.registerAction(action);
                });
        viewer.addSelectionChangedListener(event -> update());
        update();
    }

    void handle(Commands commands) {
        commands.handleChoice(ID + "add", session::isLoaded, any -> false, name -> {
            PartKind kind = PartKind.named(name);
            insert("Add " + kind.label(), List.of(kind.create(session.design())));
        });
        commands.handle(
                ID + "editValue",
                () -> valued().isPresent(),
                () -> valued().orElseThrow().performRequest(new DirectEditRequest()));
        commands.handle(
                ID + "editNotes",
                session::isLoaded,
                () -> NotesDialog.edit(
                        site.getShell(), session, selected().stream().findFirst()));
        commands.handle(ID + "flip", () -> selected().stream().anyMatch(PartActions::flips), this::flip);
        commands.handle(
                ID + "lock", () -> !selected().isEmpty(), () -> toggle("Lock", Element::isLocked, Element::setLocked));
        commands.handle(
                ID + "bypass",
                () -> !selected().isEmpty(),
                () -> toggle("Bypass", Element::isBypassed, Element::setBypassed));
        commands.handle(ID + "moveToSource", () -> selected().size() == 1, () -> move(1));
        commands.handle(ID + "moveToAntenna", () -> selected().size() == 1, () -> move(-1));
        commands.handle(
                ID + "chooseVendorPart",
                () -> selected().size() == 1
                        && Elements.takesVendorParts(selected().getFirst()),
                this::chooseVendorPart);
        commands.handle(
                DesignEditors.COPY_PART_NUMBER,
                () -> !number().isEmpty(),
                () -> Forms.copy(viewer.getControl(), number()));
    }

    void addButtons(IContributionManager toolbar) {
        add(toolbar, "flip", "lock", "bypass", "editNotes");
    }

    void fill(IMenuManager menu) {
        MenuManager add = new MenuManager("&Add");
        Painter painter = new Painter(viewer.getControl());
        for (PartKind kind : PartKind.all()) {
            new CommandItem(site, ID + "add")
                    .choosing(kind.name())
                    .named(kind.label())
                    .showing(SchematicPalette.iconOf(kind.specimen(), painter))
                    .addTo(add);
        }
        menu.add(add);
        add(
                menu,
                "editValue",
                "editNotes",
                "flip",
                "lock",
                "bypass",
                "moveToSource",
                "moveToAntenna",
                "chooseVendorPart",
                "copyPartNumber");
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

    private void add(IContributionManager menu, String... commands) {
        Arrays.stream(commands).forEach(command -> new CommandItem(site, ID + command).addTo(menu));
    }

    private void update() {
        Stream.of(cut, copy).forEach(action -> action.setEnabled(!selected().isEmpty()));
    }

    /** The one part or track that is selected, if it has a value. */
    private Optional<ValueEditPart> valued() {
        List<?> parts = viewer.getSelectedEditParts();
        return parts.size() == 1 && parts.getFirst() instanceof ValueEditPart part && part.hasValue()
                ? Optional.of(part)
                : Optional.empty();
    }

    private String number() {
        return selected().size() == 1
                ? PartText.partNumber(Elements.toPart(selected().getFirst()))
                : "";
    }

    private static boolean flips(Element element) {
        if (element instanceof DeviceElement) {
            return !DeviceCell.hasTwoPins(Elements.toPart(element));
        }
        return element instanceof Branch && element.getThrowNumber() == 0 && !Wiring.isAperture(element);
    }

    private void flip() {
        List<Element> elements = selected().stream().filter(PartActions::flips).toList();
        session.edit(
                "Flip",
                () -> elements.forEach(element -> {
                    if (element instanceof DeviceElement twoPort) {
                        twoPort.setTurned(!twoPort.isTurned());
                    } else if (element instanceof Branch branch) {
                        branch.setShunt(!branch.isShunt());
                    }
                }));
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
        if (ladder.contains(moved)
                && to >= 0
                && to < ladder.size()
                && !BalunPlace.holds(moved)
                && !BalunPlace.holds(ladder.get(to))) {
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

    /** They go on the source's side of the selection, or next to the source. */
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
                if (sites.hasNext() && !(element instanceof SwitchElement || element instanceof DeviceElement)) {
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
            BalunPlace.keep(session.design());
        });
        select(added);
    }

    private record Copied(Collection<Element> elements) {}

    /** The kinds of part that the command adds. */
    public static final class Kinds implements IParameterValues {
        @Override
        public Map<String, String> getParameterValues() {
            return PartKind.all().stream()
                    .collect(Collectors.toMap(PartKind::label, PartKind::name, (first, twin) -> first));
        }
    }
}
