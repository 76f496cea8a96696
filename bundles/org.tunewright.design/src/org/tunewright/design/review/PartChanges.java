package org.tunewright.design.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.design.fields.Field;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Quantities;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage.Literals;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;

/** The differences between the parts of two designs. A part is known by its name. */
final class PartChanges {
    /** Values that differ by less are the same one, computed twice. */
    private static final double ROUNDING = 1e-9;

    /** Besides its values, what brings a part its model. */
    private static final List<EStructuralFeature> LEADING = List.of(
            Literals.REACTOR__PART_NUMBER,
            Literals.INDUCTOR_ELEMENT__WINDING,
            Literals.CABLE_ELEMENT__MEDIUM,
            Literals.REACTOR__VENDOR_PART,
            Literals.TRAP_ELEMENT__INDUCTOR_PART,
            Literals.TRAP_ELEMENT__CAPACITOR_PART);

    private final Design older;
    private final Design newer;
    private final List<Change> changes = new ArrayList<>();

    /** For each older part that stayed, the newer one. */
    private final Map<Element, Element> partners = new LinkedHashMap<>();

    private PartChanges(Design older, Design newer) {
        this.older = older;
        this.newer = newer;
        older.getElements()
                .forEach(old -> newer.getElements().stream()
                        .filter(now -> now.getName().equals(old.getName()) && !partners.containsValue(now))
                        .findFirst()
                        .ifPresent(now -> partners.put(old, now)));
    }

    static List<Change> between(Design older, Design newer) {
        PartChanges parts = new PartChanges(older, newer);
        for (Element old : older.getElements()) {
            Element now = parts.partners.get(old);
            if (now == null
                    || now.eClass() != old.eClass()
                    || !namesOfFields(old).equals(namesOfFields(now))) {
                parts.addWhole(List.of(old), Stream.ofNullable(now).toList());
            } else {
                parts.addFields(old, now);
            }
        }
        newer.getElements().stream()
                .filter(now -> !parts.partners.containsValue(now))
                .forEach(now -> parts.addWhole(List.of(), List.of(now)));
        parts.addOrder();
        return parts.changes;
    }

    /** A part that came, went, or became another kind. One that went returns behind the part that it followed. */
    private void addWhole(List<Element> before, List<Element> after) {
        int place = after.isEmpty()
                ? older.getElements().stream()
                        .takeWhile(old -> old != before.getFirst())
                        .filter(partners::containsKey)
                        .map(old -> indexOf(partners.get(old)) + 1)
                        .reduce(0, (earlier, later) -> later)
                : indexOf(after.getFirst());
        changes.add(new Change(
                (after.isEmpty() ? before : after).getFirst().getName(),
                Change.Value.of(Words.of(before)),
                Change.Value.of(Words.of(after)),
                before,
                after,
                Optional.of(design -> {
                    after.forEach(now -> design.getElements().remove(place));
                    before.forEach(
                            old -> design.getElements().add(place, Places.attached(Places.detached(old), design)));
                })));
    }

    private void addOrder() {
        List<Element> wanted = List.copyOf(partners.values());
        List<Element> found =
                newer.getElements().stream().filter(wanted::contains).toList();
        if (!found.equals(wanted)) {
            changes.add(new Change(
                    "order",
                    namesOf(wanted),
                    namesOf(found),
                    List.copyOf(partners.keySet()),
                    found,
                    Optional.of(design -> {
                        List<Element> sorted = new ArrayList<>(design.getElements());
                        IntStream.range(0, found.size())
                                .forEach(i -> sorted.set(
                                        indexOf(found.get(i)),
                                        design.getElements().get(indexOf(wanted.get(i)))));
                        ECollections.setEList(design.getElements(), sorted);
                    })));
        }
    }

    /** What follows from a new value, number or winding belongs to that change. */
    private void addFields(Element old, Element now) {
        List<EStructuralFeature> differing = new ArrayList<>(old.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !isSame(old, now, feature, 0))
                .toList());
        if (old instanceof DeviceElement device) {
            // The copy of its matrix follows from its values.
            differing.removeAll(List.of(Literals.DEVICE_ELEMENT__VALUES, Literals.SAMPLED__SAMPLES));
            DeviceElements.valuesOf(device).forEach(value -> addValue(device, (DeviceElement) now, value.id()));
        }
        Optional<EStructuralFeature> lead = Stream.concat(Quantities.featuresOf(old).stream(), LEADING.stream())
                .filter(differing::contains)
                .findFirst();
        lead.ifPresent(first -> {
            Element replayed = replayed(old, now, first);
            List<EStructuralFeature> group = differing.stream()
                    .filter(feature -> feature == first
                            || isSame(replayed, now, feature, ROUNDING)
                            || comesWithPart(old, now, feature))
                    .toList();
            add(old, now, first, group);
            differing.removeAll(group);
        });
        differing.forEach(feature -> add(old, now, feature, List.of(feature)));
    }

    /** Those of a two-port with values, after its type; none for any other part. */
    private static List<String> namesOfFields(Element element) {
        return element instanceof DeviceElement device
                ? Stream.concat(
                                Stream.of(device.getType()),
                                Field.valuesOf(device).stream().map(Field::name))
                        .toList()
                : List.of();
    }

    /** An inductor or a capacitor of a two-port changes as a whole. The change is named by the first of its fields that differs. */
    private void addValue(DeviceElement old, DeviceElement now, String valueId) {
        EObject before = DeviceElements.holderOf(old, valueId);
        int index = indexOf(now);
        Field.allOf(old).stream()
                .filter(field -> field.within()
                        .filter(value -> value.id().equals(valueId))
                        .isPresent())
                .filter(field -> !field.get(old).equals(field.get(now)))
                .findFirst()
                .ifPresent(field -> changes.add(new Change(
                        now.getName() + "." + field.name(),
                        Words.valueOf(old, field, now),
                        Words.valueOf(now, field, old),
                        List.of(old),
                        List.of(now),
                        Optional.of(design -> {
                            DeviceElement target =
                                    (DeviceElement) design.getElements().get(index);
                            EcoreUtil.replace(DeviceElements.holderOf(target, valueId), EcoreUtil.copy(before));
                            target.setSamples(
                                    EcoreUtil.equals(old.getValues(), target.getValues()) ? old.getSamples() : null);
                        }))));
    }

    /** The older part after the user has typed the newer one's value, and then its number. */
    private Element replayed(Element old, Element now, EStructuralFeature lead) {
        Element typed =
                EcoreUtil.copy(older).getElements().get(older.getElements().indexOf(old));
        try {
            Stream.of(lead, Literals.REACTOR__PART_NUMBER)
                    .filter(feature ->
                            old.eClass().getEAllStructuralFeatures().contains(feature) && Words.isField(feature))
                    .map(Field::new)
                    .filter(field -> !field.get(typed).equals(field.get(now)))
                    .forEach(field -> field.set(typed, field.get(now)));
            return typed;
        } catch (InputException unsuited) {
            // Such as a coil that cannot be wound in the older design. Nothing is then known to follow.
            return old;
        }
    }

    /** A vendor's data and a number stand for the whole model, and an edit of that would have dropped them. */
    private static boolean comesWithPart(Element old, Element now, EStructuralFeature feature) {
        boolean ofModel = feature.getEContainingClass() != Literals.ELEMENT && feature != Literals.BRANCH__SHUNT;
        boolean bought = LEADING.stream()
                .filter(each -> each != Literals.INDUCTOR_ELEMENT__WINDING
                        && each != Literals.CABLE_ELEMENT__MEDIUM
                        && now.eClass().getEAllStructuralFeatures().contains(each))
                .anyMatch(each -> now.eIsSet(each) && !isSame(old, now, each, 0));
        return ofModel && (bought || !Words.isField(feature));
    }

    private void add(Element old, Element now, EStructuralFeature named, List<EStructuralFeature> features) {
        int index = indexOf(now);
        List<Change.Value> sides = Words.sidesOf(old, now, named);
        changes.add(new Change(
                now.getName() + "." + new Field(named).name(),
                sides.getFirst(),
                sides.getLast(),
                List.of(old),
                List.of(now),
                Optional.of(design -> features.forEach(
                        feature -> Features.copy(old, design.getElements().get(index), feature)))));
    }

    private static boolean isSame(Element first, Element second, EStructuralFeature feature, double rounding) {
        if (feature == Literals.ELEMENT__FOOTPRINT || feature == Literals.ELEMENT__SITE) {
            return Words.valueOf(first, feature).equals(Words.valueOf(second, feature));
        }
        return first.eGet(feature) instanceof Double one && second.eGet(feature) instanceof Double other
                ? Math.abs(one - other) <= rounding * Math.abs(one)
                : Features.isSame(first, second, feature);
    }

    private int indexOf(Element now) {
        return newer.getElements().indexOf(now);
    }

    private static Change.Value namesOf(List<Element> elements) {
        return Change.Value.of(elements.stream().map(Element::getName).collect(Collectors.joining(", ")));
    }
}
