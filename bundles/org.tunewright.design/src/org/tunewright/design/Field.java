package org.tunewright.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.shape.ShapedAntenna;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.board.BoardText;
import org.tunewright.design.network.Makes;
import org.tunewright.design.network.ReactorFeatures;
import org.tunewright.design.stock.Kits;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;
import org.tunewright.model.PortExtension;
import org.tunewright.model.Reactor;
import org.tunewright.model.ShapeDimension;
import org.tunewright.model.TrackItem;

/**
 * An attribute of the model that users type. Its label and unit are annotations in the {@code .ecore}, so forms, the
 * properties view and the command line agree.
 *
 * @param attribute in the model
 */
public record Field(EAttribute attribute) {
    private static final String SOURCE = "urn:tunewright:field";
    private static final int DIGITS = 5;
    private static final int MOST_TYPED = 999_999_999;

    /** The fields of an object: its name, its values, and then the rest from the particular to the general. */
    public static List<Field> allOf(EObject owner) {
        List<Field> values = owner instanceof Element element ? valuesOf(element) : List.of();
        return owner.eClass().getEAllAttributes().stream()
                .filter(attribute -> attribute.getEAnnotation(SOURCE) != null)
                .map(Field::new)
                .sorted(Comparator.comparing((Field field) -> !"name".equals(field.attribute.getName()))
                        .thenComparing(field -> !values.contains(field))
                        .thenComparing(
                                field -> field.attribute.getEContainingClass() == DesignPackage.Literals.ELEMENT))
                .toList();
    }

    /** The fields that hold the {@link Part#values()} of an element, or the length of a track or a cable. */
    public static List<Field> valuesOf(EObject owner) {
        return Stream.of("inductance", "capacitance", "resistance", "ratio", "length")
                .map(owner.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .map(feature -> new Field((EAttribute) feature))
                .toList();
    }

    /** The label in forms. */
    public String label() {
        return annotation("label");
    }

    /** A sentence of help, or nothing. */
    public String help() {
        return annotation("help");
    }

    /** What might be typed, or nothing. */
    public String example() {
        return annotation("example");
    }

    /** Whether it is yes or no. */
    public boolean isFlag() {
        return attribute.getEType() == EcorePackage.Literals.EBOOLEAN;
    }

    /** The value. */
    public Object get(EObject owner) {
        if (isPigtail() && ((PortExtension) owner).getFixture() != null) {
            return ((PortExtension) owner).getFixture().getFile();
        }
        return attribute == DesignPackage.Literals.DESIGN__BOARD ? BoardText.of((Design) owner) : owner.eGet(attribute);
    }

    /** The value as the user would write it. */
    public String text(EObject owner) {
        Object value = get(owner);
        if (value instanceof Double number) {
            return parameterOf(owner)
                    .map(parameter -> parameter.type() instanceof Parameter.Quantity quantity
                            ? quantity.unit().format(number, DIGITS)
                            : ShapedAntenna.textOf(parameter, number))
                    .orElseGet(() -> unit().format(number, DIGITS));
        }
        return String.valueOf(value);
    }

    /** A quantity with the digits that a part is bought or wound by. */
    public String brief(EObject owner) {
        return unit().format((Double) owner.eGet(attribute), 3);
    }

    /** Like {@link #text}, but empty for a quantity of 0, which stands for none. */
    public String textOrNone(EObject owner) {
        return Double.valueOf(0).equals(get(owner)) ? "" : text(owner);
    }

    /**
     * The value that a text stands for. Nothing is changed.
     *
     * @throws InputException if it is no such value, or the design would not be valid with it
     */
    public Object parse(EObject owner, String text) {
        Object value = read(owner, text);
        check(owner, value);
        return value;
    }

    /** Like {@link #parse}, without asking whether the design would be valid: for values that are checked together. */
    public Object read(EObject owner, String text) {
        Object value;
        if (text.equals(text(owner))) {
            return get(owner);
        }
        if (isFlag()) {
            value = new Parameter.Flag().parse(label(), text);
        } else if (attribute.getEType() == EcorePackage.Literals.EINT) {
            value = new Parameter.Count(0, MOST_TYPED).parse(label(), text);
        } else if (attribute.getEType() == EcorePackage.Literals.ELONG) {
            value = Long.valueOf(new Parameter.Count(-MOST_TYPED, MOST_TYPED).parse(label(), text));
        } else if (attribute.getEType() == EcorePackage.Literals.ESTRING
                || isPigtail() && Pigtails.isMoreThanDelay(text)) {
            value = Designs.plainText(text);
        } else {
            value = parameterOf(owner)
                    .map(parameter -> ShapedAntenna.numberOf(parameter, text))
                    .orElseGet(() -> text.isBlank() ? 0 : number(owner, text));
        }
        return value;
    }

    /** Throws an {@link InputException} if the value would make the design invalid, or invalid in another way. */
    public void check(EObject owner, Object value) {
        Design design = (Design) EcoreUtil.getRootContainer(owner);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Design changed = (Design) copier.copy(design);
        store(copier.get(owner), value);
        Optional<String> fault = Faults.of(changed);
        if (fault.isPresent() && !fault.equals(Faults.of(design))) {
            throw new InputException(fault.get());
        }
    }

    /** Sets a value. A vendor's part has one value only, so an element that is given another is no longer that part. */
    public void set(EObject owner, Object value) {
        if (owner instanceof Reactor reactor
                && (valuesOf(reactor).contains(this)
                        || attribute == DesignPackage.Literals.INDUCTOR_ELEMENT__WINDING)) {
            Kits.changing(reactor, () -> replace(owner, value));
        } else {
            replace(owner, value);
        }
    }

    private void replace(EObject owner, Object value) {
        if (!value.equals(owner.eGet(attribute))) {
            if (owner instanceof Element element) {
                Makes.outdate(element, attribute);
            }
            ReactorFeatures.allOf(owner).stream()
                    .filter(reactor -> reactor.holds(attribute))
                    .forEach(reactor -> owner.eUnset(reactor.vendor()));
        }
        store(owner, value);
    }

    /** The board's field stands for all its items, and the cross-section's for the tracks that need it. The delay's takes any statement of the feed line. */
    private void store(EObject owner, Object value) {
        if (attribute == DesignPackage.Literals.DESIGN__BOARD) {
            BoardText.set((Design) owner, (String) value, link -> link);
        } else if (attribute == DesignPackage.Literals.DESIGN__PCB) {
            BoardText.setPcb((Design) owner, (String) value);
        } else if (attribute == DesignPackage.Literals.REACTOR__PART_NUMBER) {
            Makes.setNumber((Reactor) owner, (String) value);
        } else if (attribute == DesignPackage.Literals.INDUCTOR_ELEMENT__WINDING) {
            Makes.set(
                    (Element) owner,
                    Optional.of((String) value)
                            .filter(form -> !form.isEmpty())
                            .map(form -> new Make.Winding(CoilForm.parse(form).toString())));
        } else if (isPigtail() && value instanceof String text) {
            Pigtails.set(
                    (PortExtension) owner,
                    text,
                    Designs.goalOf((Design) owner.eContainer()).center(),
                    link -> link);
        } else {
            owner.eSet(attribute, value);
            if (isPigtail()) {
                ((PortExtension) owner).setFixture(null);
            }
        }
    }

    private boolean isPigtail() {
        return attribute == DesignPackage.Literals.PORT_EXTENSION__DELAY;
    }

    /** A bare 4.7 in a field that shows nanohenries means 4.7 nH; 4.7e-9 means henries, as everywhere. */
    private double number(EObject owner, String text) {
        if (owner instanceof LineItem) {
            String usualUnit = owner instanceof TrackItem ? "mm" : "m";
            return text.strip().matches("[\\d.,]+")
                    ? unit().parse(text.strip() + usualUnit)
                    : Length.parse(label().toLowerCase(Locale.ROOT), text);
        }
        boolean bare = text.strip().matches("[\\d.,]+")
                && Set.of(Unit.HENRY, Unit.FARAD, Unit.HERTZ, Unit.SECOND).contains(unit());
        double value = unit().parse(text);
        double now = (Double) owner.eGet(attribute);
        return bare && now != 0 && value < 1e5 && value >= 1e-3
                ? unit().parse(text.strip() + unit().symbolFor(now))
                : value;
    }

    private Unit unit() {
        return Unit.valueOf(annotation("unit"));
    }

    private String annotation(String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(attribute, SOURCE, key), "");
    }

    private static Optional<Parameter> parameterOf(EObject owner) {
        return owner instanceof ShapeDimension dimension ? Antennas.parameterOf(dimension) : Optional.empty();
    }
}
