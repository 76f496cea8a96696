package org.tunewright.design.review;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tunewright.compute.Unit;
import org.tunewright.compute.sweep.Band;
import org.tunewright.design.antenna.CircuitText;
import org.tunewright.design.fields.Field;
import org.tunewright.design.goal.StopBands;
import org.tunewright.design.network.Provenances;
import org.tunewright.design.parts.Elements;
import org.tunewright.design.parts.Quantities;
import org.tunewright.model.Build;
import org.tunewright.model.CircuitNode;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage.Literals;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.FamilyMember;
import org.tunewright.model.Linked;
import org.tunewright.model.NoiseData;
import org.tunewright.model.PortSite;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.TargetBand;
import org.tunewright.model.io.SampleTable;

/** The two sides of a change, in words. */
final class Words {
    /** Enough to tell any two values apart that matter. */
    private static final int MORE_DIGITS = 10;

    private Words() {}

    /** The older side and the newer. They never read alike. */
    static List<Change.Value> sidesOf(EObject old, EObject now, EStructuralFeature feature) {
        Change.Value from = valueOf(old, feature);
        Change.Value to = valueOf(now, feature);
        if (!from.text().equals(to.text())) {
            return List.of(from, to);
        }
        if (from.plain() instanceof Double first && to.plain() instanceof Double second) {
            Unit unit = Quantities.unitOf(feature);
            return List.of(
                    new Change.Value(unit.format(first, MORE_DIGITS), first),
                    new Change.Value(unit.format(second, MORE_DIGITS), second));
        }
        return List.of(
                from,
                Change.Value.of(to.text()
                        + (feature == Literals.SAMPLED__SAMPLES ? ", with other values" : ", changed in detail")));
    }

    static Change.Value valueOf(EObject owner, EStructuralFeature feature) {
        Object value = owner.eGet(feature);
        boolean simple = value instanceof Number || value instanceof Boolean;
        String text;
        if (isField(feature)) {
            text = new Field(feature).text(owner);
        } else {
            text = feature == Literals.DESIGN__MADE_BY ? Provenances.describe((Design) owner) : of(value);
        }
        return new Change.Value(text, simple ? value : text);
    }

    /** One side of a change to a field of a two-port with values. */
    static Change.Value valueOf(Element owner, Field field, Element other) {
        Object value = field.get(owner);
        boolean alike = field.text(owner).equals(field.text(other));
        return new Change.Value(
                alike && value instanceof Double number ? Unit.NONE.format(number, MORE_DIGITS) : field.text(owner),
                value);
    }

    /** Whether users type it. */
    static boolean isField(EStructuralFeature feature) {
        return !new Field(feature).label().isEmpty();
    }

    /** Anything that a design holds. */
    static String of(Object value) {
        return switch (value) {
            case null -> "";
            case List<?> many
            when !many.isEmpty() && many.getFirst() instanceof FamilyMember -> many.size() + " sweeps";
            // Markers are the only list of numbers that is not inside a field.
            case List<?> many ->
                many.stream()
                        .map(each -> each instanceof Double hertz ? Unit.HERTZ.format(hertz) : of(each))
                        .collect(Collectors.joining(", "));
            case SampleTable table ->
                table.rows() == 1
                        ? "1 point, " + Unit.HERTZ.format(table.at(0, 0))
                        : table.rows() + " points, " + new Band(table.at(0, 0), table.at(table.rows() - 1, 0));
            case DeviceElement device -> device.getType() + " " + String.join(", ", Quantities.textsOf(device));
            case Element element ->
                Elements.toPart(element).connection() + " "
                        + element.eClass().getName().replace("Element", "").toLowerCase(Locale.ROOT) + " "
                        + String.join(", ", Quantities.textsOf(element));
            case TargetBand band -> new Band(band.getLow(), band.getHigh()).toString();
            case RejectedBand stop -> StopBands.textOf(stop);
            case Linked linked when !linked.getFile().isEmpty() -> linked.getFile();
            case NoiseData noise -> "an amplifier's noise block";
            case CircuitNode circuit -> CircuitText.of(circuit);
            case Build build -> build.getSweep().getName();
            case PortSite site -> "port " + site.getPort() + (site.isLinked() ? " linked" : "");
            case EObject object ->
                Optional.ofNullable(object.eClass().getEStructuralFeature("name"))
                        .map(name -> String.valueOf(object.eGet(name)))
                        .orElse("a copy of data");
            default -> value.toString();
        };
    }
}
