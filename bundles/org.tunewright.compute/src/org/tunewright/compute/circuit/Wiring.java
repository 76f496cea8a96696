package org.tunewright.compute.circuit;

/**
 * Takes the circuit of a {@link DeviceModel}, and writes its SPICE lines. A node is one of the constants here, or any other
 * word for one inside the part. Plug-ins call this interface and do not implement it, so it may grow.
 */
public interface Wiring {
    /** The terminal towards the antenna. */
    String ANTENNA = "antenna";
    /** The terminal towards the source; of a differential part, the pin that is driven in phase. */
    String SOURCE = "source";
    /** The other pin of a differential part. */
    String SOURCE_MINUS = "source-minus";
    /** Ground. */
    String GROUND = "ground";

    /** One of the part's values, in SI units. */
    double value(String valueId);

    /** One of its inductors or capacitors, with its losses and strays. */
    void piece(String valueId, String from, String to);

    /**
     * A winding or a section of it, without its self-capacitance. It starts, as its dot shows, at the first node.
     *
     * @param inductance its share of the winding's inductance
     * @param resistance its share of the winding's resistance
     * @return a number for {@link #couple}
     */
    int winding(String valueId, String from, String to, double inductance, double resistance);

    /** The self-capacitance of a winding, if it has any. */
    void selfCapacitance(String valueId, String from, String to);

    /** Couples two that {@link #winding} has returned. */
    void couple(int first, int second, double coupling);

    /** An ideal resistor. */
    void resistor(String from, String to, double ohms);

    /** An ideal inductor. */
    void inductor(String from, String to, double henries);

    /** An ideal capacitor. */
    void capacitor(String from, String to, double farads);

    /** A lossless line over ground, with its impedance and its delay. */
    void line(String from, String to, double ohms, double seconds);
}
