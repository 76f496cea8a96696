package org.tunewright.compute.internal.coils;

import org.tunewright.compute.Unit;

/**
 * One coil, as it is to be wound.
 *
 * @param form what it is wound on
 * @param turns whole on a core; else whole or halves
 * @param length the turns times their pitch, in metres
 * @param wire its diameter in metres
 * @param wireLength in metres, with two leads
 * @param henries at a low frequency
 * @param hertz at which the Q holds
 * @param q without what the self-capacitance adds
 * @param farads its self-capacitance
 */
public record Coil(
        CoilForm form,
        double turns,
        double length,
        double wire,
        double wireLength,
        double henries,
        double hertz,
        double q,
        double farads) {
    /** In hertz. */
    public double selfResonance() {
        return 1 / (2 * Math.PI * Math.sqrt(henries * farads));
    }

    /** The heat in watts, at a peak current. */
    public double watts(double amperes) {
        return form instanceof Toroid core ? core.watts(this, amperes) : smallWatts(amperes);
    }

    /** How much warmer than still air a steady peak current makes it. */
    public double kelvin(double amperes) {
        double surface = switch (form) {
            case Solenoid air -> air.surface(turns, length / turns);
            case Toroid core -> core.surface();
        };
        return Warming.kelvin(watts(amperes), surface);
    }

    /** Whether it stays cool enough at a steady peak current. */
    public boolean bears(double amperes) {
        return kelvin(amperes) <= Warming.MOST_KELVIN;
    }

    /** The heat that its Q stands for. */
    double smallWatts(double amperes) {
        return amperes * amperes * Math.PI * hertz * henries / q;
    }

    /** How to wind it, in a sentence without its full stop. */
    public String instructions() {
        String wound = Unit.NONE.format(turns) + " turns of " + millimetres(wire) + " wire ";
        String cut = " (" + Unit.METRE.format(wireLength, 2) + " of wire, Q about " + Unit.NONE.format(q, 2) + ")";
        return wound
                + switch (form) {
                    case Solenoid air ->
                        "on a " + millimetres(air.former()) + " former, spread over " + millimetres(length);
                    case Toroid core -> "on a " + core + ", over most of the ring";
                }
                + cut;
    }

    private static String millimetres(double metres) {
        return millimetres(metres, 3);
    }

    static String millimetres(double metres, int digits) {
        return Unit.NONE.format(1e3 * metres, digits) + " mm";
    }
}
