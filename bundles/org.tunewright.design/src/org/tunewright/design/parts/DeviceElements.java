package org.tunewright.design.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceType;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.VendorPart;
import org.tunewright.compute.internal.circuit.StoredModel;
import org.tunewright.compute.internal.stock.Shelf;
import org.tunewright.compute.internal.strategy.DeclaredDevices;
import org.tunewright.compute.internal.table.Tabulated;
import org.tunewright.design.stock.Kits;
import org.tunewright.design.stock.Reels;
import org.tunewright.design.stock.Rules;
import org.tunewright.model.CapacitorElement;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.DeviceSetting;
import org.tunewright.model.InductorElement;
import org.tunewright.model.Reactor;
import org.tunewright.model.io.SampleTable;

/** Translates between the one element for all two-ports with values and the engine's {@link Device}. */
public final class DeviceElements {
    /** Of the copy of a matrix: the frequency, and four complex entries. */
    public static final int COLUMNS = 9;

    private DeviceElements() {}

    /** Whether the plug-in of an element is missing, or declares other values by now. The copy of its matrix then stands for it. */
    public static boolean isMissing(DeviceElement element) {
        return installedTypeOf(element).isEmpty();
    }

    /** Its type or, if that {@link #isMissing}, one that stands in for it. */
    public static DeviceType typeOf(DeviceElement element) {
        return installedTypeOf(element).orElseGet(() -> standInFor(element));
    }

    /** The values of its type, or else those that it has. */
    public static List<DeviceValue> valuesOf(DeviceElement element) {
        return installedTypeOf(element)
                .map(DeviceType::values)
                .orElseGet(() -> element.getValues().stream()
                        .map(DeviceElements::declaredAs)
                        .toList());
    }

    /** What holds one of its values: the inductor or the capacitor, or for a number the setting itself. */
    public static EObject holderOf(DeviceElement element, String valueId) {
        DeviceSetting setting = element.getValues().stream()
                .filter(each -> each.getName().equals(valueId))
                .findFirst()
                .orElseThrow(() -> new InputException(element.getName() + " has no " + valueId + "."));
        return setting.getPiece() == null ? setting : setting.getPiece();
    }

    /** Its inductors and capacitors, in the order of {@link Part#components()}. They are named by the ids of their values. */
    public static List<Reactor> piecesOf(DeviceElement element) {
        return valuesOf(element).stream()
                .filter(DeviceValue::isPiece)
                .map(value -> (Reactor) holderOf(element, value.id()))
                .toList();
    }

    /**
     * Changes its values. The copy of its matrix is then void. A piece with a known number has that number's tolerance, and
     * a tolerance that was the widest of the pieces' stays so.
     */
    public static void changing(DeviceElement element, Runnable change) {
        boolean follows = element.getTolerance() == widestToleranceOf(element);
        if (!isMissing(element)) {
            element.setSamples(null);
        }
        change.run();
        piecesOf(element)
                .forEach(piece -> Reels.itemOf(piece.getPartNumber())
                        .ifPresent(item -> piece.setTolerance(Kits.percentOf(item.tolerance()))));
        if (follows) {
            element.setTolerance(widestToleranceOf(element));
        }
    }

    /** A new one for a design, without a name. Its pieces are the nearest of the design's kit or, without one, have the losses of its rules. */
    public static DeviceElement create(Design design, DeviceType type) {
        return create(design, type.usual());
    }

    /** The same from other values than the usual ones. */
    public static DeviceElement create(Design design, Device start) {
        DeviceType type = start.type();
        Device device = start;
        for (int index = 0; index < device.components().size(); index++) {
            Part piece = device.components().get(index);
            boolean coil = piece instanceof Part.Inductor;
            double value = piece.values().getFirst();
            boolean bought = design.getKit() != null && type.values().get(index).kind() != DeviceValue.Kind.WINDING;
            Loss loss = coil ? Rules.inductorLoss(design.getRules()) : Rules.capacitorLoss(design.getRules());
            device = device.withComponent(
                    index,
                    bought ? Kits.nearest(design).itemOf(coil, value).placedAt(piece) : Shelf.withLoss(piece, loss));
        }
        DeviceElement element = (DeviceElement) Elements.toElement(device);
        changing(element, () -> {});
        return element;
    }

    /**
     * Makes one of its inductors or capacitors a vendor's part.
     *
     * @throws InputException if that value is a winding or a number, or the plug-in is missing
     */
    public static void setVendorPart(DeviceElement element, String valueId, VendorPart vendor) {
        DeviceType type = typeOf(element);
        DeviceValue value = type.values().get(type.indexOf(valueId));
        if (!value.isPiece() || value.kind() == DeviceValue.Kind.WINDING || isMissing(element)) {
            throw new InputException("The " + valueId + " of " + element.getName() + " cannot be a vendor's part.");
        }
        changing(element, () -> Elements.setVendorPart((Reactor) holderOf(element, valueId), vendor));
    }

    private static double widestToleranceOf(DeviceElement element) {
        return piecesOf(element).stream()
                .mapToDouble(Reactor::getTolerance)
                .max()
                .orElse(0);
    }

    static Device toDevice(DeviceElement element) {
        DeviceType type = typeOf(element);
        Device device = type.usual();
        for (DeviceSetting setting : element.getValues()) {
            device = setting.getPiece() == null
                    ? device.with(setting.getName(), setting.getValue())
                    : device.withComponent(type.indexOf(setting.getName()), Elements.toPart(setting.getPiece()));
        }
        if ((element.isTurned() || element.getPadCapacitance() > 0) && device.isDifferential()) {
            throw new InputException(
                    "Its pair of pins must face the source, so it cannot be turned round or have pads.");
        }
        return element.isTurned() ? device.turned() : device;
    }

    /** The pieces stay the same objects while the type does, and so keep their tolerances. */
    static void set(DeviceElement element, Device device) {
        DeviceType type = device.type();
        if (!element.getType().equals(type.id()) || !hasValuesOf(element, type)) {
            element.setType(type.id());
            element.getValues().clear();
            type.values().forEach(value -> element.getValues().add(blankFor(value)));
        }
        element.setCounts(type.counts());
        element.setTurned(device.isTurned());
        if (type.model() instanceof StoredModel stored && !stored.columns().isEmpty()) {
            double[] hertz = stored.columns().getFirst().frequencies();
            List<IntToDoubleFunction> columns = new ArrayList<>(List.<IntToDoubleFunction>of(row -> hertz[row]));
            stored.columns().stream().map(Tabulated::values).forEach(column -> columns.add(row -> column[row]));
            element.setSamples(SampleTable.of(hertz.length, columns));
        } else {
            element.setSamples(null);
        }
        for (int index = 0; index < type.values().size(); index++) {
            switch (holderOf(element, type.values().get(index).id())) {
                case Reactor piece -> Elements.set(piece, device.components().get(index));
                case EObject number ->
                    ((DeviceSetting) number).setValue(device.values().get(index));
            }
        }
    }

    private static Optional<DeviceType> installedTypeOf(DeviceElement element) {
        return DeclaredDevices.installed().find(element.getType()).filter(type -> hasValuesOf(element, type));
    }

    private static boolean hasValuesOf(DeviceElement element, DeviceType type) {
        return element.getValues().size() == type.values().size()
                && type.values().stream()
                        .allMatch(value -> element.getValues().stream()
                                .anyMatch(setting -> setting.getName().equals(value.id())
                                        && switch (value.kind()) {
                                            case INDUCTOR, WINDING -> setting.getPiece() instanceof InductorElement;
                                            case CAPACITOR -> setting.getPiece() instanceof CapacitorElement;
                                            case NUMBER -> setting.getPiece() == null;
                                        }));
    }

    private static DeviceSetting blankFor(DeviceValue value) {
        DeviceSetting setting = DesignFactory.eINSTANCE.createDeviceSetting();
        setting.setName(value.id());
        if (value.isPiece()) {
            setting.setPieces(value.pieces());
            setting.setPiece(
                    value.kind() == DeviceValue.Kind.CAPACITOR
                            ? DesignFactory.eINSTANCE.createCapacitorElement()
                            : DesignFactory.eINSTANCE.createInductorElement());
            setting.getPiece().setName(value.id());
        }
        return setting;
    }

    private static DeviceValue declaredAs(DeviceSetting setting) {
        String id = setting.getName();
        if (setting.getPiece() == null) {
            double value = InputException.requirePositive(id, setting.getValue());
            return DeviceValue.ofNumber(id, id, "", Unit.NONE, value, value, value);
        }
        DeviceValue.Kind kind =
                setting.getPiece() instanceof InductorElement ? DeviceValue.Kind.INDUCTOR : DeviceValue.Kind.CAPACITOR;
        double value = Elements.toPart(setting.getPiece()).values().getFirst();
        return DeviceValue.ofPieces(id, id, "", kind, setting.getPieces(), value);
    }

    private static DeviceType standInFor(DeviceElement element) {
        if (DeclaredDevices.installed().isBuiltIn(element.getType())) {
            throw new InputException("It lacks the values of its kind. Restore it from a copy.");
        }
        SampleTable table = element.getSamples();
        List<Tabulated> columns = IntStream.range(1, table == null ? 0 : COLUMNS)
                .mapToObj(column -> new Tabulated(table.column(0), table.column(column)))
                .toList();
        return new DeviceType(
                element.getType(),
                element.getType(),
                "",
                "X",
                element.getCounts(),
                valuesOf(element),
                new StoredModel(element.getType(), columns));
    }
}
