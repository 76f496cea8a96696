package org.tunewright.design.fields;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.compute.internal.shape.ShapedAntenna;
import org.tunewright.compute.strategy.Parameter;
import org.tunewright.design.antenna.Antennas;
import org.tunewright.design.antenna.Dimensions;
import org.tunewright.design.antenna.Pigtails;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.ElectricalLength;
import org.tunewright.design.parts.Quantities;
import org.tunewright.design.parts.ReactorFeatures;
import org.tunewright.design.parts.Revaluing;
import org.tunewright.design.text.PlainText;
import org.tunewright.design.validation.DesignValidator;
import org.tunewright.model.AntennaDimension;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.LineItem;
import org.tunewright.model.PortExtension;
import org.tunewright.model.Reactor;
import org.tunewright.model.RejectedBand;
import org.tunewright.model.TrackItem;

/**
 * A feature of the model that users type. Its label and unit are annotations in the {@code .ecore}, so forms, the
 * properties view and the command line agree.
 *
 * @param feature in the model
 * @param within for a two-port with values, the value whose number, inductor or capacitor has the feature
 */
public record Field(EStructuralFeature feature, Optional<DeviceValue> within) {

    private static final int MOST_TYPED = 999_999_999;

    /** One that the object has itself. */
    public Field(EStructuralFeature feature) {
        this(feature, Optional.empty());
    }

    /** The fields of an object: its name, its values, its cable, and then the rest from the particular to the general. A design has those of its source, its goal and its board too. */
    public static List<Field> allOf(EObject owner) {
        List<Field> values = owner instanceof Element element ? valuesOf(element) : List.of();
        Stream<EObject> holders = owner instanceof Design design
                ? Stream.of(design, design.getSource(), design.getGoal(), design.getBoard())
                : Stream.of(owner);
        Stream<Field> own = holders.flatMap(holder -> holder.eClass().getEAllStructuralFeatures().stream())
                .filter(feature -> !Quantities.annotationOf(feature, "label").isEmpty())
                .map(Field::new);
        return Stream.concat(own, owner instanceof DeviceElement device ? DeviceFields.allOf(device) : Stream.empty())
                .sorted(Comparator.comparing((Field field) -> !"name".equals(field.feature.getName()))
                        .thenComparing(field -> !values.contains(field))
                        .thenComparing(
                                field -> values.isEmpty() || field.choices().isEmpty())
                        .thenComparing(field -> field.feature.getEContainingClass() == DesignPackage.Literals.ELEMENT))
                .toList();
    }

    /** The fields that hold the {@link Part#values()} of an element, or the length of a track or a cable. */
    public static List<Field> valuesOf(EObject owner) {
        if (owner instanceof DeviceElement device) {
            return DeviceFields.allOf(device).filter(DeviceFields::isValue).toList();
        }
        return Quantities.featuresOf(owner).stream().map(Field::new).toList();
    }

    /** The fields of an object that are set, in words; empty if there is none. */
    public static String describeSet(EObject owner) {
        return allOf(owner).stream()
                .filter(field -> (field.within.isPresent() ? field.holderIn(owner) : owner).eIsSet(field.feature))
                .map(field -> field.isFlag() ? field.label() : field.label() + " " + field.text(owner))
                .collect(Collectors.joining("; "));
    }

    /** What a command calls it. */
    public String name() {
        String own = annotation("name").isEmpty() ? feature.getName() : annotation("name");
        return within.map(value -> DeviceFields.isValue(this) ? value.id() : value.id() + "." + own)
                .orElse(own);
    }

    /** The label in forms. */
    public String label() {
        return within.map(
                        value -> DeviceFields.isValue(this) ? value.name() : value.name() + ": " + annotation("label"))
                .orElse(annotation("label"));
    }

    /** A sentence of help, or nothing. */
    public String help() {
        return within.filter(value -> DeviceFields.isValue(this))
                .map(DeviceValue::description)
                .orElse(annotation("help"));
    }

    /** What might be typed, or nothing. */
    public String example() {
        return annotation("example");
    }

    /** The texts to choose from, if it takes no others. */
    public List<String> choices() {
        return feature.getEType() instanceof EEnum kinds
                ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** Whether it is yes or no. */
    public boolean isFlag() {
        return feature.getEType() == EcorePackage.Literals.EBOOLEAN;
    }

    /** The value or, for one that is no plain number, flag or word, its text. */
    public Object get(EObject owner) {
        if (isPigtail() && ((PortExtension) owner).getFixture() != null) {
            return ((PortExtension) owner).getFixture().getFile();
        }
        return TextForm.of(feature)
                .<Object>map(form -> form.text().apply(holderIn(owner)))
                .orElseGet(() -> holderIn(owner).eGet(feature));
    }

    /** The value as the user would write it. */
    public String text(EObject owner) {
        Object value = get(owner);
        if (isRatio()) {
            return TurnsRatio.textOf((Double) value);
        }
        if (value instanceof Double number) {
            return parameterOf(owner)
                    .map(parameter -> parameter.type() instanceof Parameter.Quantity quantity
                            ? quantity.unit().format(number, Quantities.DIGITS)
                            : ShapedAntenna.textOf(parameter, number))
                    .orElseGet(() -> unit().format(number, Quantities.DIGITS));
        }
        return String.valueOf(value);
    }

    /** A quantity with the digits that a part is bought or wound by. */
    public String brief(EObject owner) {
        return unit().format((Double) holderIn(owner).eGet(feature), 3);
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
        if (TextForm.of(feature).isPresent()) {
            value = PlainText.of(text);
        } else if (isFlag()) {
            value = new Parameter.Flag().parse(label(), text);
        } else if (feature.getEType() == EcorePackage.Literals.EINT) {
            value = new Parameter.Count(0, MOST_TYPED).parse(label(), text);
        } else if (feature.getEType() == EcorePackage.Literals.ELONG) {
            value = Long.valueOf(new Parameter.Count(-MOST_TYPED, MOST_TYPED).parse(label(), text));
        } else if (feature.getEType() == EcorePackage.Literals.ESTRING
                || isPigtail() && Pigtails.isMoreThanDelay(text)) {
            value = PlainText.of(text);
        } else {
            value = parameterOf(owner)
                    .filter(any -> !text.isBlank() || feature == DesignPackage.Literals.ANTENNA_DIMENSION__VALUE)
                    .map(parameter -> ShapedAntenna.numberOf(parameter, text))
                    .orElseGet(() -> text.isBlank() ? 0 : number(owner, text));
        }
        return value;
    }

    /** Throws an {@link InputException} if the value would make the design invalid, or invalid in another way. */
    public void check(EObject owner, Object value) {
        if (within.isPresent()) {
            DeviceFields.requireChangeable((DeviceElement) owner);
        }
        Design design = (Design) EcoreUtil.getRootContainer(owner);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Design changed = (Design) copier.copy(design);
        copier.copyReferences();
        store(copier.get(owner), value);
        List<String> faults = DesignValidator.messagesOf(changed);
        // The design itself is seldom at fault, so it is looked at only now.
        if (!faults.isEmpty()) {
            List<String> known = DesignValidator.messagesOf(design);
            faults.stream().filter(fault -> !known.contains(fault)).findFirst().ifPresent(fault -> {
                throw new InputException(fault);
            });
        }
    }

    /** Sets a value. A vendor's part has one value only, so an element that is given another is no longer that part. */
    public void set(EObject owner, Object value) {
        if (within.isPresent()) {
            DeviceFields.requireChangeable((DeviceElement) owner);
            DeviceElements.changing((DeviceElement) owner, () -> new Field(feature).set(holderIn(owner), value));
        } else if (owner instanceof Reactor reactor
                && (valuesOf(reactor).contains(this) || feature == DesignPackage.Literals.INDUCTOR_ELEMENT__WINDING)) {
            Revaluing.changing(reactor, () -> replace(owner, value));
        } else {
            replace(owner, value);
        }
    }

    private void replace(EObject owner, Object value) {
        if (!value.equals(get(owner))) {
            if (owner instanceof Element element) {
                Revaluing.outdate(element, feature);
            }
            ReactorFeatures.allOf(owner).stream()
                    .filter(reactor -> reactor.holds(feature))
                    .forEach(reactor -> owner.eUnset(reactor.vendor()));
        }
        store(owner, value);
    }

    /** A part's number brings its value and its model. The delay's field takes any statement of the feed line. */
    private void store(EObject owner, Object value) {
        Optional<TextForm> form = TextForm.of(feature);
        if (form.isPresent()) {
            form.get().set().accept(holderIn(owner), (String) value);
        } else if (feature == DesignPackage.Literals.REACTOR__PART_NUMBER) {
            Revaluing.setNumber((Reactor) holderIn(owner), (String) value);
        } else if (feature == DesignPackage.Literals.REJECTED_BAND__REJECTION) {
            ((RejectedBand) owner).setRejection((Double) value);
            ((RejectedBand) owner).unsetLevel();
        } else if (isPigtail() && value instanceof String text) {
            Pigtails.set(
                    (PortExtension) owner,
                    text,
                    Goals.goalOf((Design) owner.eContainer()).center(),
                    link -> link);
        } else {
            holderIn(owner).eSet(feature, value);
            if (isPigtail()) {
                ((PortExtension) owner).setFixture(null);
            }
        }
    }

    /** The object itself or, for a field of a design, that part of it which has the feature. */
    private EObject holderIn(EObject owner) {
        if (within.isPresent()) {
            return DeviceElements.holderOf((DeviceElement) owner, within.get().id());
        }
        EClass holder = feature.getEContainingClass();
        return holder.isInstance(owner)
                ? owner
                : owner.eContents().stream()
                        .filter(holder::isInstance)
                        .findFirst()
                        .orElseThrow();
    }

    private boolean isRatio() {
        return feature == DesignPackage.Literals.TRANSFORMER_ELEMENT__RATIO;
    }

    private boolean isPigtail() {
        return feature == DesignPackage.Literals.PORT_EXTENSION__DELAY;
    }

    /** A bare 4.7 in a field that shows nanohenries means 4.7 nH; 4.7e-9 means henries, as everywhere. */
    private double number(EObject owner, String text) {
        if (isRatio()) {
            return TurnsRatio.parse(text);
        }
        if (ElectricalLength.belongsTo(owner) && valuesOf(owner).contains(this) && ElectricalLength.isMeant(text)) {
            return ElectricalLength.metresOf(owner, text);
        }
        if (owner instanceof LineItem) {
            String usualUnit = owner instanceof TrackItem ? "mm" : "m";
            return text.strip().matches("[\\d.,]+")
                    ? unit().parse(text.strip() + usualUnit)
                    : Length.parse(label().toLowerCase(Locale.ROOT), text);
        }
        boolean bare = text.strip().matches("[\\d.,]+")
                && Set.of(Unit.HENRY, Unit.FARAD, Unit.HERTZ, Unit.SECOND).contains(unit());
        double value = unit().parse(text);
        double now = (Double) holderIn(owner).eGet(feature);
        return bare && now != 0 && value < 1e5 && value >= 1e-3
                ? unit().parse(text.strip() + unit().symbolFor(now))
                : value;
    }

    private Unit unit() {
        return within.filter(value -> !value.isPiece())
                .map(DeviceValue::unit)
                .orElseGet(() -> Quantities.unitOf(feature));
    }

    private String annotation(String key) {
        return Quantities.annotationOf(feature, key);
    }

    /** What a dimension's value, or an end of its range, may be. Only a shape declares that. */
    private Optional<Parameter> parameterOf(EObject owner) {
        if (!(owner instanceof AntennaDimension dimension) || unit() != Unit.NONE) {
            return Optional.empty();
        }
        Parameter.Type any = new Parameter.Quantity(Dimensions.unitOf(dimension), -Double.MAX_VALUE, Double.MAX_VALUE);
        return Antennas.parameterOf(dimension)
                .filter(declared -> feature == DesignPackage.Literals.ANTENNA_DIMENSION__VALUE)
                .or(() -> Optional.of(new Parameter(name(), label(), help(), any, "0")));
    }
}
