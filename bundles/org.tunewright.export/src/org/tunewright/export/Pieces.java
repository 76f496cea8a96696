package org.tunewright.export;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.DeviceValue;
import org.tunewright.compute.circuit.Wiring;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.design.parts.DeviceElements;
import org.tunewright.design.parts.Elements;
import org.tunewright.drawing.PartText;
import org.tunewright.model.DeviceElement;
import org.tunewright.model.Element;
import org.tunewright.model.Reactor;

/** The inductors and capacitors of a two-port that are bought and soldered one by one, as a balun's four are. */
final class Pieces {
    private Pieces() {}

    /** Whether they are all that there is to an element, so that it needs no line of its own. */
    static boolean areAllOf(Element element) {
        return element instanceof DeviceElement twoPort
                && DeviceElements.valuesOf(twoPort).stream().allMatch(Pieces::isLoose);
    }

    /** Each of them; none for any other element. */
    static List<Piece> of(Element element) {
        if (!(element instanceof DeviceElement twoPort)) {
            return List.of();
        }
        Device device = Device.in(Elements.toPart(element)).orElseThrow();
        List<Reactor> held = DeviceElements.piecesOf(twoPort);
        List<Piece> pieces = new ArrayList<>();
        for (int value = 0; value < held.size(); value++) {
            DeviceValue declared = device.type().values().get(value);
            for (int piece = 0; isLoose(declared) && piece < declared.pieces(); piece++) {
                String label = Wired.labelOf(device, value, piece);
                Reactor alone = EcoreUtil.copy(held.get(value));
                alone.setName(element.getName() + "_" + label);
                // The figures take one tolerance for the whole, as a rule the widest of these. What is ordered has its
                // own.
                boolean own = alone.getTolerance() > 0
                        && (!alone.getPartNumber().isEmpty()
                                || held.stream().anyMatch(each -> each.getTolerance() == element.getTolerance()));
                alone.setTolerance(own ? alone.getTolerance() : element.getTolerance());
                pieces.add(new Piece(
                        alone,
                        value,
                        "in " + PartText.kind(device) + " " + element.getName() + placeOf(device, label)));
            }
        }
        return pieces;
    }

    private static boolean isLoose(DeviceValue value) {
        return value.kind() == DeviceValue.Kind.INDUCTOR || value.kind() == DeviceValue.Kind.CAPACITOR;
    }

    /** What it is soldered between, if the model says. */
    private static String placeOf(Device device, String label) {
        try {
            return Wired.of(device).branches().stream()
                    .filter(branch -> branch.label().equals(label))
                    .map(branch -> ", " + nameOf(branch.from(), device) + " to " + nameOf(branch.to(), device))
                    .findFirst()
                    .orElse("");
        } catch (DeviceFault failed) {
            // The list is right without it, and the SPICE export names the fault.
            return "";
        }
    }

    private static String nameOf(String node, Device device) {
        return switch (node) {
            case Wiring.SOURCE -> device.isDifferential() ? "pin +" : "source's side";
            case Wiring.SOURCE_MINUS -> "pin -";
            case Wiring.ANTENNA -> "antenna's side";
            case Wiring.GROUND -> "ground";
            default -> "node " + node;
        };
    }

    /**
     * One inductor or capacitor.
     *
     * @param element a copy of it, with the name that it has in the list and in SPICE
     * @param value the index of its value, which equal ones share
     * @param connection where it goes
     */
    record Piece(Reactor element, int value, String connection) {}
}
