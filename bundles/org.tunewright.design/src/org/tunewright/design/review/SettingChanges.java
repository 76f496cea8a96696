package org.tunewright.design.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.design.fields.Field;
import org.tunewright.design.fields.Owners;
import org.tunewright.design.links.Links;
import org.tunewright.design.network.Provenances;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.BoardItem;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Build;
import org.tunewright.model.CircuitNode;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage.Literals;
import org.tunewright.model.FamilyMember;
import org.tunewright.model.LayoutFile;
import org.tunewright.model.LineItem;
import org.tunewright.model.Linked;
import org.tunewright.model.PinnedNetwork;
import org.tunewright.model.PortSite;
import org.tunewright.model.Provenance;
import org.tunewright.model.ShapeAntenna;
import org.tunewright.model.SolvedAntenna;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TwoPortItem;

/** The differences between two designs in all but their parts. It walks the model itself, so a new feature cannot be overlooked. */
final class SettingChanges {
    /** What changes with a link, or with the data behind it. */
    private static final Set<EStructuralFeature> OF_LINK = Set.of(
            Literals.LINKED__FILE,
            Literals.SAMPLED__SAMPLES,
            Literals.SWEEP_ANTENNA__SCATTERING,
            Literals.SWEEP_ANTENNA__PORT,
            Literals.SWEEP_ANTENNA__COLUMNS,
            Literals.SWEEP_ANTENNA__FREQUENCY_UNIT,
            Literals.SWEEP_ANTENNA__REFERENCE,
            Literals.SWEEP_ANTENNA__REFERENCE_GIVEN,
            Literals.EFFICIENCY_DATA__COLUMN);

    private final Design older;
    private final Design newer;
    private final Map<EObject, String> prefixes = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();

    SettingChanges(Design older, Design newer) {
        this.older = older;
        this.newer = newer;
        Owners.of(newer).forEach((prefix, owner) -> prefixes.put(owner, prefix));
        Stream.of(newer.getGoal(), newer.getSource(), newer.getBoard()).forEach(holder -> prefixes.put(holder, ""));
    }

    List<Change> all() {
        compare(older, newer, "");
        return changes;
    }

    private void compare(EObject old, EObject now, String prefix) {
        List<EStructuralFeature> differing = new ArrayList<>(old.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> feature != Literals.DESIGN__ELEMENTS && feature != Literals.BUILT_ANTENNA__PRESENT)
                // A solved sweep follows from the dimensions.
                .filter(feature -> !(now instanceof SolvedAntenna
                        && (feature == Literals.SAMPLED__SAMPLES || feature == Literals.SOLVED_ANTENNA__SOLVED_FOR)))
                // An explanation follows from the network.
                .filter(feature -> feature != Literals.DESIGN__MADE_BY
                        || !Provenances.describe(older).equals(Provenances.describe(newer)))
                .filter(feature -> !Features.isSame(old, now, feature))
                .toList());
        if (now instanceof Linked
                && (differing.contains(Literals.LINKED__FILE)
                        || differing.stream().anyMatch(SettingChanges::isData))) {
            differing.removeAll(addLink((Linked) old, (Linked) now, prefix, differing));
        }
        for (EStructuralFeature feature : differing) {
            if (feature instanceof EReference reference && goesInto(old, now, reference)) {
                List<EObject> before = Features.objectsOf(old, feature);
                List<EObject> after = Features.objectsOf(now, feature);
                IntStream.range(0, after.size())
                        .forEach(i -> compare(before.get(i), after.get(i), prefixOf(after.get(i), prefix)));
            } else {
                add(old, now, prefix + nameOf(feature), Words.sidesOf(old, now, feature), List.of(feature));
            }
        }
    }

    /** Another file, or new data in the same, is one change. Returns the features that it covers. */
    private List<EStructuralFeature> addLink(
            Linked old, Linked now, String prefix, List<EStructuralFeature> differing) {
        boolean relinked = differing.contains(Literals.LINKED__FILE);
        boolean renamed = relinked && now instanceof SweepAntenna sweep && Links.isNamedAfterFile(sweep);
        List<EStructuralFeature> group = differing.stream()
                .filter(feature -> OF_LINK.contains(feature) || renamed && feature == Literals.ANTENNA__NAME)
                .toList();
        List<Change.Value> sides =
                Words.sidesOf(old, now, relinked ? Literals.LINKED__FILE : Literals.SAMPLED__SAMPLES);
        if (relinked || now.getFile().isEmpty() || !group.stream().allMatch(SettingChanges::isData)) {
            add(old, now, prefix + (relinked ? "file" : "data"), sides, group);
        } else {
            changes.add(new Change(
                    prefix + "data", sides.getFirst(), sides.getLast(), List.of(), List.of(), Optional.empty()));
        }
        return group;
    }

    private void add(
            EObject old, EObject now, String what, List<Change.Value> sides, List<EStructuralFeature> features) {
        String place = EcoreUtil.getRelativeURIFragmentPath(newer, now);
        changes.add(new Change(what, sides.getFirst(), sides.getLast(), List.of(), List.of(), Optional.of(design -> {
            EObject owner = place.isEmpty() ? design : EcoreUtil.getEObject(design, place);
            features.forEach(feature -> Features.copy(old, owner, feature));
        })));
    }

    /** Whether a reference holds the same kinds of objects in both, and users know those by their fields, and not as a whole. */
    private static boolean goesInto(EObject old, EObject now, EReference reference) {
        List<EObject> before = Features.objectsOf(old, reference);
        List<EObject> after = Features.objectsOf(now, reference);
        return (reference == Literals.ASSEMBLY__PATHS || !Words.isField(reference))
                && before.size() == after.size()
                && IntStream.range(0, after.size()).allMatch(i -> isAlike(before.get(i), after.get(i)));
    }

    private static boolean isAlike(EObject old, EObject now) {
        if (old.eClass() != now.eClass()) {
            return false;
        }
        return switch (now) {
            case BoardPath path ->
                path.getPort() == ((BoardPath) old).getPort() && goesInto(old, now, Literals.BOARD_PATH__ITEMS);
            case ShapeAntenna shape -> shape.getShape().equals(((ShapeAntenna) old).getShape());
            case AntennaDimension dimension -> dimension.getName().equals(((AntennaDimension) old).getName());
            case BoardItem item ->
                item instanceof LineItem || item instanceof TwoPortItem || EcoreUtil.equals(old, now);
            default ->
                Stream.of(
                                LayoutFile.class,
                                CircuitNode.class,
                                Provenance.class,
                                PinnedNetwork.class,
                                Build.class,
                                FamilyMember.class,
                                PortSite.class)
                        .noneMatch(whole -> whole.isInstance(now));
        };
    }

    private String prefixOf(EObject object, String parents) {
        return prefixes.getOrDefault(
                object, object instanceof BoardPath ? "board." : parents + nameOf(object.eContainingFeature()) + ".");
    }

    /** The source has no prefix, so what it holds says whose it is. */
    private static String nameOf(EStructuralFeature feature) {
        if (feature == Literals.BOARD_PATH__ITEMS) {
            return "twoPort";
        }
        return (feature.getEContainingClass() == Literals.RADIO && feature instanceof EReference ? "source." : "")
                + new Field(feature).name();
    }

    private static boolean isData(EStructuralFeature feature) {
        return feature.getEType() == Literals.SAMPLE_TABLE;
    }
}
