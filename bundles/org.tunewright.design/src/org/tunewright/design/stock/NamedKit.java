package org.tunewright.design.stock;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.goal.Kit;

/** A kit of inductors and capacitors that comes with Tunewright. Its losses and strays are our models, and no maker's data. */
public sealed interface NamedKit permits GenericKit, SeriesKit {
    /** Those of real series, and then the generic ones. */
    static Stream<NamedKit> all() {
        return Stream.concat(Arrays.stream(SeriesKit.values()), Arrays.stream(GenericKit.values()));
    }

    /** The kit of a name. */
    static Optional<NamedKit> named(String name) {
        return all().filter(kit -> kit.id().equalsIgnoreCase(name.strip())).findAny();
    }

    /** What the user calls it. */
    String id();

    /** What it holds, in a few words. */
    String description();

    /** The size of its footprints. */
    ChipSize size();

    /** Every part of it. */
    Kit kit();

    /** Its inductor or capacitor of a value or, if it has none, one that behaves as such a part would. */
    Kit.Item itemOf(boolean inductor, double value);

    /** The values that sliders step through; none if any value will do. */
    Optional<StandardValues> standardValues();
}
