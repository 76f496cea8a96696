package org.tunewright.compute.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.circuit.Steering;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

class SteeringTest {
    @Test
    void theWayThroughCoupledCoilsIsThatOfTheirT() {
        Device pair = Devices.get("coupled-coils")
                .usual()
                .with("primary", 90e-9)
                .with("secondary", 40e-9)
                .with("coupling", 0.5);
        Complex antenna = new Complex(20, -30);
        Response response = Ladder.of(pair).respond(Sweep.of(new Band(1e8, 2e8), 2, hertz -> antenna), 50);
        List<Complex> arc = new Steering(response, 0, 1e8).arc();
        // M is 30 nH, so the T is 10 nH in series, 30 nH in shunt and 60 nH in series.
        double perNanohenry = 2 * Math.PI * 1e8 * 1e-9;
        Complex first = antenna.add(new Complex(0, 10 * perNanohenry));
        Complex second =
                first.reciprocal().add(new Complex(0, -1 / (30 * perNanohenry))).reciprocal();
        List<Complex> corners = List.of(antenna, first, second, second.add(new Complex(0, 60 * perNanohenry)));
        for (int corner = 0; corner < 4; corner++) {
            Complex drawn = arc.get(Math.min(corner * arc.size() / 3, arc.size() - 1));
            assertEquals(
                    0, drawn.subtract(Reflection.of(corners.get(corner), 50)).abs(), 1e-9);
        }
    }
}
