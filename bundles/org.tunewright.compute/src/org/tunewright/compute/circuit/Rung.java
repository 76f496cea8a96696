package org.tunewright.compute.circuit;

import java.util.List;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.PartModels;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.internal.parts.Bilinear;
import org.tunewright.compute.internal.parts.ImpossiblePartException;
import org.tunewright.compute.internal.parts.PartModel;

/** What a part does to voltage and current, at one frequency. The optimiser's stages do the same for many rows at once and with slopes, and tests hold both to ngspice. One thread may use it. */
@FunctionalInterface
interface Rung {

    void carry(Port port, double hertz);

    static Rung of(Part whole) {
        return whole.padCapacitance() > 0 ? chain(whole.withPads()) : bare(whole.body());
    }

    private static Rung bare(Part part) {
        return switch (part) {
            case Part.Inductor coil -> lumped(part);
            case Part.Capacitor plates -> lumped(part);
            case Part.Resistor resistor -> lumped(part);
            case Part.Real real -> lumped(part);
            case RealReactor reactor -> lumped(part);
            case RealResistor resistor -> lumped(part);
            case Switch thrown -> lumped(part);
            case Part.Trap trap -> trap(trap);
            case Part.Transformer(double ratio) -> (port, hertz) -> port.transform(ratio);
            case Part.Line(Cable cable) ->
                (port, hertz) -> {
                    double decay = Math.exp(-cable.attenuation(hertz));
                    double phase = cable.phase(hertz);
                    port.travel(cable.impedance(), decay * Math.cos(phase), -decay * Math.sin(phase));
                };
            case Part.Stub stub -> (port, hertz) -> stub(stub, port, hertz);
            case RealTrap trap -> trap(trap);
            case Block block ->
                block.parts()
                        .map(ladder -> chain(ladder.parts()))
                        .orElse((port, hertz) -> port.pass(block.twoPort().at(hertz)));
            case Mounted mounted -> mounted.isCorrected() ? lumped(part) : grounded(mounted);
            case Device device -> (port, hertz) -> port.pass(device.at(hertz));
            case Made made -> bare(made.body());
            case RealTransformer transformer -> chain(transformer.pieces());
            case RealPart foreign -> throw ImpossiblePartException.ofUnknownKind();
        };
    }

    private static Rung chain(List<Part> parts) {
        Rung[] rungs = parts.stream().map(Rung::of).toArray(Rung[]::new);
        return (port, hertz) -> {
            for (Rung rung : rungs) {
                rung.carry(port, hertz);
            }
        };
    }

    private static Rung lumped(Part part) {
        return lumped(PartModels.of(part), part.connection());
    }

    private static Rung lumped(PartModel model, Connection connection) {
        Bilinear z = new Bilinear();
        return (port, hertz) -> {
            model.at(hertz, z);
            port.add(
                    connection,
                    z.aReal + z.bReal,
                    z.aImaginary + z.bImaginary,
                    z.cReal + z.dReal,
                    z.cImaginary + z.dImaginary);
        };
    }

    /** The halves are a ladder of their own, into an open if they are in parallel and into a short otherwise. */
    private static Rung trap(Part trap) {
        Connection inside = trap.connection().opposite();
        Rung coil = lumped(PartModels.of(trap.components().getFirst()), inside);
        Rung plates = lumped(PartModels.of(trap.components().getLast()), inside);
        return (port, hertz) -> {
            Port branch = new Port();
            branch.terminate(inside == Connection.SHUNT ? Double.POSITIVE_INFINITY : 0, 0);
            coil.carry(branch, hertz);
            plates.carry(branch, hertz);
            port.add(trap.connection(), branch);
        };
    }

    private static void stub(Part.Stub stub, Port port, double hertz) {
        Cable cable = stub.cable();
        double echo = (stub.shorted() ? -1 : 1) * Math.exp(-2 * cable.attenuation(hertz));
        double real = echo * Math.cos(2 * cable.phase(hertz));
        double imaginary = -echo * Math.sin(2 * cable.phase(hertz));
        port.add(
                stub.connection(), cable.impedance() * (1 + real), cable.impedance() * imaginary, 1 - real, -imaginary);
    }

    /** A shunt part into an open shows its own impedance, and the via is in series with that. */
    private static Rung grounded(Mounted mounted) {
        Rung part = bare(mounted.part());
        return (port, hertz) -> {
            Port branch = new Port();
            branch.terminate(Double.POSITIVE_INFINITY, 0);
            part.carry(branch, hertz);
            branch.add(Connection.SERIES, 0, 2 * Math.PI * hertz * mounted.via(), 1, 0);
            port.add(Connection.SHUNT, branch);
        };
    }
}
