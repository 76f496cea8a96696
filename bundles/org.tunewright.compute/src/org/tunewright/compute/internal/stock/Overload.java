package org.tunewright.compute.internal.stock;

import org.tunewright.compute.Unit;

/**
 * A rating that is passed.
 *
 * @param part its index among a network's valued parts; one past the last is the switch
 * @param unit volts, amperes or watts
 * @param borne what the part bears
 * @param rated what it may
 */
public record Overload(int part, Unit unit, double borne, double rated) {
    /** The transmit power over that at which the rating would just hold. Voltage and current grow with its root. */
    public double excess() {
        return unit == Unit.WATT ? borne / rated : Math.pow(borne / rated, 2);
    }
}
