package org.tunewright.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.internal.tolerance.Spread;
import org.tunewright.drawing.Ink;

/**
 * What the charts shade.
 *
 * @param production the spread of built units, once the design is right
 * @param firstBuild that of the one board that is soldered next, if its odds are known
 * @param title what that board is called
 */
public record Shades(Spread production, Optional<Spread> firstBuild, String title) {
    /**
     * One spread as it is drawn.
     *
     * @param name in the legend
     * @param ink its colour
     * @param spread what is shaded
     */
    public record Shade(String name, Ink ink, Spread spread) {}

    /** From back to front. The first build is mostly the wider. */
    public List<Shade> layers() {
        return Stream.concat(
                        firstBuild.map(spread -> new Shade(title, Ink.FIRST_BUILD, spread)).stream(),
                        Stream.of(new Shade("Production", Ink.SPREAD, production)))
                .toList();
    }
}
