package org.tunewright.compute.internal.board;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;

/** The common cables, with figures that are typical of their kind and no maker's data. The loss is a part for the conductors, which grows with the root of the frequency, and one for the dielectric, which grows with the frequency.
 *
 * <p>Four cables are made with solid and with foamed polyethylene, whose waves differ in speed by a fifth. The plain name is the solid
 * one, but for RG-6. The other of each follows the table of Steven Falco's program tline: the Wireman's CQ106 and Belden's 8212, 8215
 * and 8213. So does the window line's loss, continued from 50 MHz.
 */
public enum CableType implements Line {
    RG_174(50, 0.66, 27.6, 111),
    RG_316(50, 0.695, 27.2, 95),
    RG_58(50, 0.66, 16.1, 70.5),
    RG_8X(50, 0.82, 10.2, 36.7),
    RG_8(50, 0.66, 6.2, 24.3),
    RG_8_FOAM(50, 0.82, 4.8, 15.7),
    RG_213(50, 0.66, 6.2, 26.2),
    RG_214(50, 0.66, 6.2, 26.2),
    LMR_100(50, 0.66, 23.8, 79.3),
    LMR_195(50, 0.8, 11.9, 38.6),
    LMR_200(50, 0.83, 10.6, 34.4),
    LMR_240(50, 0.84, 8.05, 26.2),
    LMR_400(50, 0.85, 4.1, 13.5),
    RG_59(75, 0.66, 11.2, 39.4),
    RG_59_FOAM(75, 0.78, 9.8, 35.8),
    RG_6(75, 0.82, 6.6, 21.5),
    RG_6_SOLID(75, 0.66, 8.9, 32.2),
    RG_11(75, 0.66, 6.6, 23.3),
    RG_11_FOAM(75, 0.84, 4.3, 17.1),
    RG_179(75, 0.695, 26.6, 86),
    WINDOW_300(300, 0.88, 2.3, 8.5),
    /** What is sold as 450 ohms. N7WS measured four kinds at 360 to 400 ohms; this is the Wireman's 551, of solid 18 gauge wire. */
    WINDOW_450(400, 0.902, 1.55, 5.1);

    private final double ohms;
    private final double velocityFactor;
    /** The two parts of the loss at 100 MHz, in dB a metre. */
    private final double conductors;

    private final double dielectric;

    /** The losses are in dB for 100 m, at 100 MHz and at 1 GHz. */
    CableType(double ohms, double velocityFactor, double lowLoss, double highLoss) {
        this.ohms = ohms;
        this.velocityFactor = velocityFactor;
        dielectric = (highLoss - Math.sqrt(10) * lowLoss) / (10 - Math.sqrt(10)) / 100;
        conductors = lowLoss / 100 - dielectric;
    }

    /** The cable of a name, in any case and with or without its hyphen. "Window" or "window-line" is that sold as 450 ohms. A name may end in its dielectric. */
    public static CableType named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("Unknown cable \"" + name + "\". The cables are "
                        + Arrays.stream(values()).map(CableType::toString).collect(Collectors.joining(", ")) + "."));
    }

    /** The same, if there is one. */
    public static Optional<CableType> find(String name) {
        String plain = name.replaceAll("[-_ ]|/[uU]$", "").replaceFirst("(?i)^(window|ladder)(line)?$", "window450");
        return Arrays.stream(values())
                .filter(type -> Stream.of(type.name(), type.name() + type.dielectric())
                        .anyMatch(own -> own.replace("_", "").equalsIgnoreCase(plain)))
                .findAny();
    }

    /** Its name with what that leaves open: the dielectric where there are two, or the impedance where the name misleads. */
    public String describe() {
        if (this == WINDOW_450) {
            return this + " (" + Unit.OHM.format(ohms) + " as sold)";
        }
        return dielectric().isEmpty()
                ? toString()
                : this + " (" + dielectric() + " dielectric, velocity factor " + Unit.NONE.format(velocityFactor) + ")";
    }

    /** Which of two a plain name means; empty for any other. */
    private String dielectric() {
        return switch (this) {
            case RG_8, RG_11, RG_59 -> "solid";
            case RG_6 -> "foam";
            default -> "";
        };
    }

    @Override
    public double impedance() {
        return ohms;
    }

    @Override
    public double eeff(double hertz) {
        return 1 / (velocityFactor * velocityFactor);
    }

    @Override
    public double lossDbPerMetre(double hertz) {
        return conductors * Math.sqrt(hertz / 1e8) + dielectric * hertz / 1e8;
    }

    @Override
    public String toString() {
        return name().replace('_', '-')
                .replace("WINDOW", "window")
                .replace("FOAM", "foam")
                .replace("SOLID", "solid");
    }
}
