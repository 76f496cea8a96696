package org.tunewright.compute.internal.stock;

import java.util.Map;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.circuit.Mounted;
import org.tunewright.compute.internal.circuit.RealReactor;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.parts.Series;
import org.tunewright.compute.internal.parts.VoltageCode;

/**
 * The most that a part may bear. A figure that is not known is 0.
 *
 * @param volts peak. A maker's voltage is a steady one, so it is the peak that counts
 * @param amperes peak
 * @param watts of heat
 */
public record Rating(double volts, double amperes, double watts) {
    /** That of a part of which nothing is known. */
    public static final Rating NONE = new Rating(0, 0, 0);

    /**
     * The watts that a chip sheds through its pads. They are the ratings of ordinary thick-film resistors of each size, which hold
     * at 70 degrees (tabulated alike at notes.tomcarlson.com/electronics and by the resistor maker's agent at walteragent.com). Coils
     * agree: in Coilcraft's document 347, the current that warms a 0402PA by 15 degrees makes 62 to 78 mW in its resistance.
     */
    private static final Map<String, Double> HEAT =
            Map.of("0201", 0.05, "0402", 0.063, "0603", 0.1, "0805", 0.125, "1206", 0.25);

    /**
     * What a part's number and its package say, or what it is wound on.
     *
     * @param chip the package of a kit's part that has no number; empty if that is not known
     * @param hertz at which it is used
     */
    public static Rating of(Part part, String chip, double hertz) {
        if (part.nominal() instanceof Device) {
            // Its pieces have theirs.
            return NONE;
        }
        if (Made.of(part).orElse(null) instanceof Make.Reel reel) {
            return of(reel.number(), reel.size());
        }
        if (Made.of(part).orElse(null) instanceof CoilForm form) {
            return new Rating(0, 0, form.mostWatts(part.values().getFirst(), hertz));
        }
        if (part.vendorOf(0).isPresent()) {
            String number = part.vendorOf(0).get().partNumber();
            return of(
                    number,
                    Series.decode(number).map(found -> found.series().size()).orElse(""));
        }
        Part physics = part instanceof Mounted mounted ? mounted.part() : part;
        return physics instanceof RealReactor ? of("", chip) : NONE;
    }

    private static Rating of(String number, String size) {
        return new Rating(VoltageCode.voltsOf(number), 0, HEAT.getOrDefault(size, 0.0));
    }

    /** This rating, with another's figures where it has none. */
    public Rating or(Rating other) {
        return new Rating(
                volts > 0 ? volts : other.volts,
                amperes > 0 ? amperes : other.amperes,
                watts > 0 ? watts : other.watts);
    }

    /** The figures of a burden that are above this rating. */
    public Stream<Overload> passedBy(Burden burden, int part) {
        return Stream.of(
                        new Overload(part, Unit.VOLT, burden.volts(), volts),
                        new Overload(part, Unit.AMPERE, burden.amperes(), amperes),
                        new Overload(part, Unit.WATT, burden.watts(), watts))
                .filter(each -> each.rated() > 0 && each.borne() > each.rated());
    }
}
