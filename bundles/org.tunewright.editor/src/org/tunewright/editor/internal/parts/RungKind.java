package org.tunewright.editor.internal.parts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.design.goal.Goals;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** The palette's entries for the rungs of a ladder. */
enum RungKind implements PartKind {
    SERIES_INDUCTOR("Series L", Connection.SERIES),
    SERIES_CAPACITOR("Series C", Connection.SERIES),
    SHUNT_INDUCTOR("Shunt L", Connection.SHUNT),
    SHUNT_CAPACITOR("Shunt C", Connection.SHUNT),
    SERIES_RESISTOR("Series R", Connection.SERIES),
    SHUNT_RESISTOR("Shunt R", Connection.SHUNT),
    SERIES_TRAP("Series trap", Connection.SERIES),
    SHUNT_TRAP("Shunt trap", Connection.SHUNT),
    TRANSFORMER("Transformer", Connection.SERIES),
    LINE("Line", Connection.SERIES),
    OPEN_STUB("Open stub", Connection.SHUNT),
    SHORTED_STUB("Shorted stub", Connection.SHUNT),
    SWITCH("Switch", Connection.SHUNT);

    private final String label;

    private final Connection connection;

    RungKind(String label, Connection connection) {
        this.connection = connection;
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Part specimen() {
        return suiting(1, 1);
    }

    @Override
    public Element suiting(Design design) {
        return Elements.toElement(
                suiting(Goals.goalOf(design).center(), design.getSource().getResistance()));
    }

    /** A part that has a clear but moderate effect at a frequency and a level of impedance. */
    private Part suiting(double hertz, double ohms) {
        double omega = 2 * Math.PI * hertz;

        double reactance = connection == Connection.SERIES ? ohms / 2 : 2 * ohms;
        DoubleFunction<Cable> cable =
                turns -> new Cable(ohms, round(turns * 0.66 * Cable.LIGHT_SPEED / hertz), 0.66, 0, round(hertz));
        return switch (this) {
            case SERIES_INDUCTOR, SHUNT_INDUCTOR -> new Part.Inductor(connection, round(reactance / omega));
            case SERIES_CAPACITOR, SHUNT_CAPACITOR -> new Part.Capacitor(connection, round(1 / (reactance * omega)));
            case SERIES_RESISTOR -> new Part.Resistor(connection, round(ohms / 5));
            case SHUNT_RESISTOR -> new Part.Resistor(connection, round(5 * ohms));
            case SERIES_TRAP, SHUNT_TRAP ->
                new Part.Trap(connection, round(ohms / (2 * omega)), round(1 / (2 * omega * ohms)));
            case SWITCH -> Switch.open(connection, 1, 0.15e-12);
            case TRANSFORMER -> new Part.Transformer(1.5);
            case LINE -> new Part.Line(cable.apply(0.125));
            case OPEN_STUB -> new Part.Stub(Connection.SHUNT, false, cable.apply(0.075));
            case SHORTED_STUB -> new Part.Stub(Connection.SHUNT, true, cable.apply(0.175));
        };
    }

    private static double round(double value) {
        return new BigDecimal(value, new MathContext(2)).doubleValue();
    }
}
