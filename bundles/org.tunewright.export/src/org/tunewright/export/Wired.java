package org.tunewright.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Wiring;
import org.tunewright.compute.internal.circuit.DeviceFault;
import org.tunewright.compute.internal.circuit.Winding;

/**
 * The circuit that a two-port's model states, checked and kept as data. SPICE and the parts list both read it, so no text of a
 * plug-in's gets into a netlist, and a piece has one name in both.
 */
final class Wired implements Wiring {
    private final Device device;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<Coupling> couplings = new ArrayList<>();

    private Wired(Device device) {
        this.device = device;
    }

    /** Asks the model. It throws a fault that names the part, if that fails or states what no circuit has. */
    static Wired of(Device device) {
        return DeviceFault.guarded(device.type(), () -> {
            Wired wired = new Wired(device);
            device.type().model().wire(wired);
            return wired;
        });
    }

    /** What one of a part's equal inductors or capacitors is called after the part's name, as L2 in B1_L2. Both count from 0. */
    static String labelOf(Device device, int value, int piece) {
        Class<?> kind = device.components().get(value).nominal().getClass();
        int before = 0;
        for (int index = 0; index < value; index++) {
            if (device.components().get(index).nominal().getClass() == kind) {
                before += device.type().values().get(index).pieces();
            }
        }
        return (kind == Part.Inductor.class ? "L" : "C") + (before + piece + 1);
    }

    boolean isEmpty() {
        return branches.isEmpty() && sections.isEmpty();
    }

    List<Branch> branches() {
        return branches;
    }

    List<Section> sections() {
        return sections;
    }

    List<Coupling> couplings() {
        return couplings;
    }

    @Override
    public double value(String valueId) {
        return device.value(valueId);
    }

    @Override
    public void piece(String valueId, String from, String to) {
        int index = device.type().indexOf(valueId);
        int earlier =
                (int) branches.stream().filter(branch -> branch.value == index).count();
        branches.add(new Branch(
                index, labelOf(device, index, earlier), device.components().get(index), node(from), node(to)));
    }

    @Override
    public int winding(String valueId, String from, String to, double inductance, double resistance) {
        if (!(inductance > 0 && resistance >= 0 && Double.isFinite(inductance + resistance))) {
            throw new IllegalArgumentException(
                    "A winding's shares must be numbers, and that of its inductance above 0.");
        }
        sections.add(new Section(
                labelOf(device, device.type().indexOf(valueId), 0),
                windingOf(valueId).core(),
                node(from),
                node(to),
                inductance,
                resistance));
        return sections.size() - 1;
    }

    @Override
    public void selfCapacitance(String valueId, String from, String to) {
        if (windingOf(valueId).farads() > 0) {
            capacitor(from, to, windingOf(valueId).farads());
        }
    }

    @Override
    public void couple(int first, int second, double coupling) {
        if (Objects.checkIndex(first, sections.size()) == Objects.checkIndex(second, sections.size())
                || !(Math.abs(coupling) <= 1)) {
            throw new IllegalArgumentException("A coupling is between two windings, and from -1 to 1.");
        }
        couplings.add(new Coupling(first, second, coupling));
    }

    @Override
    public void resistor(String from, String to, double ohms) {
        ideal(new Part.Resistor(Connection.SERIES, ohms), from, to);
    }

    @Override
    public void inductor(String from, String to, double henries) {
        ideal(new Part.Inductor(Connection.SERIES, henries), from, to);
    }

    @Override
    public void capacitor(String from, String to, double farads) {
        ideal(new Part.Capacitor(Connection.SERIES, farads), from, to);
    }

    @Override
    public void line(String from, String to, double ohms, double seconds) {
        ideal(new Part.Line(new Cable(ohms, seconds * Cable.LIGHT_SPEED, 1, 0, 1)), from, to);
    }

    private void ideal(Part part, String from, String to) {
        branches.add(new Branch(-1, "", part, node(from), node(to)));
    }

    private Winding windingOf(String valueId) {
        Part piece = device.components().get(device.type().indexOf(valueId));
        if (!(piece.nominal() instanceof Part.Inductor)) {
            throw new IllegalArgumentException("\"" + valueId + "\" is no winding.");
        }
        return Winding.of(piece);
    }

    /** A node as it is once the part is turned round. */
    private String node(String declared) {
        if (SOURCE_MINUS.equals(declared) && !device.isDifferential()) {
            throw new IllegalArgumentException("Only a differential part has a second pin.");
        }
        return switch (declared) {
            case SOURCE -> device.isTurned() ? ANTENNA : SOURCE;
            case ANTENNA -> device.isTurned() ? SOURCE : ANTENNA;
            default -> declared;
        };
    }

    /**
     * A part between two nodes.
     *
     * @param value the index of the value whose piece it is, or -1
     * @param label of that piece, or empty
     */
    record Branch(int value, String label, Part part, String from, String to) {}

    /** Shares of the inductance and the resistance of a winding, from its dot on. */
    record Section(String label, Part core, String from, String to, double inductance, double resistance) {}

    /** Between two sections, by their indices. */
    record Coupling(int first, int second, double factor) {}
}
