package org.tunewright.compute.circuit;

import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.circuit.PartModels;
import org.tunewright.compute.internal.circuit.Winding;
import org.tunewright.compute.internal.parts.Bilinear;

/** What a {@link DeviceModel} is asked at: a frequency and the part's values. {@link Device#conditions} makes one. */
public final class Conditions {
    private final Device device;
    private final double hertz;

    Conditions(Device device, double hertz) {
        this.device = device;
        this.hertz = hertz;
    }

    /** The frequency. */
    public double hertz() {
        return hertz;
    }

    /** One of the values, in SI units. */
    public double value(String valueId) {
        return device.value(valueId);
    }

    /** The ohms of one of the inductors or capacitors, with the losses and the strays that the user's rules or kit give it. */
    public Complex impedance(String valueId) {
        return ohmsOf(piece(valueId));
    }

    /** The ohms of an inductor without its {@link #selfCapacitance}: its loss in series with the reactance that couples. */
    public Complex winding(String valueId) {
        return ohmsOf(Winding.of(piece(valueId)).core());
    }

    /** The farads across an inductor. */
    public double selfCapacitance(String valueId) {
        return Winding.of(piece(valueId)).farads();
    }

    /** The source's own impedance. Only a {@link DeviceModel#differential()} part is told it; any other gets 50 ohms. */
    public Complex source() {
        return device.sourceAt(hertz);
    }

    private Part piece(String valueId) {
        int index = device.type().indexOf(valueId);
        if (index >= device.components().size()) {
            throw new IllegalArgumentException("\"" + valueId + "\" is no inductor or capacitor.");
        }
        return device.components().get(index);
    }

    private Complex ohmsOf(Part piece) {
        Bilinear z = PartModels.of(piece).at(hertz, new Bilinear());
        return new Complex(z.aReal + z.bReal, z.aImaginary + z.bImaginary)
                .divide(new Complex(z.cReal + z.dReal, z.cImaginary + z.dImaginary));
    }
}
