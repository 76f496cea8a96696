package org.tunewright.editor.internal.parts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.Designs;
import org.tunewright.design.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.Element;

/** The entries of the palette. */
public enum PartKind {
    SERIES_INDUCTOR("Series L"),
    SERIES_CAPACITOR("Series C"),
    SHUNT_INDUCTOR("Shunt L"),
    SHUNT_CAPACITOR("Shunt C"),
    SERIES_RESISTOR("Series R"),
    SHUNT_RESISTOR("Shunt R"),
    SERIES_TRAP("Series trap"),
    SHUNT_TRAP("Shunt trap"),
    TRANSFORMER("Transformer"),
    LINE("Line"),
    OPEN_STUB("Open stub"),
    SHORTED_STUB("Shorted stub");

    private final String label;

    PartKind(String label) {
        this.label = label;
    }

    /** The name in the palette. */
    public String label() {
        return label;
    }

    /** A part that has a clear but moderate effect at a frequency and a level of impedance. */
    public Part suiting(double hertz, double ohms) {
        double omega = 2 * Math.PI * hertz;
        Connection connection = label.startsWith("Shunt") ? Connection.SHUNT : Connection.SERIES;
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
            case TRANSFORMER -> new Part.Transformer(1.5);
            case LINE -> new Part.Line(cable.apply(0.125));
            case OPEN_STUB -> new Part.Stub(Connection.SHUNT, false, cable.apply(0.075));
            case SHORTED_STUB -> new Part.Stub(Connection.SHUNT, true, cable.apply(0.175));
        };
    }

    /** A new element that suits a design's band. */
    public Element create(Design design) {
        Element element = Elements.toElement(suiting(Designs.goalOf(design).center(), design.getSourceResistance()));
        element.setName(Elements.freeName(element, design.getElements()));
        return element;
    }

    private static double round(double value) {
        return new BigDecimal(value, new MathContext(2)).doubleValue();
    }
}
