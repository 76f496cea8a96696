package org.tunewright.compute.internal.goal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tunewright.compute.Unit;
import org.tunewright.compute.goal.Case;
import org.tunewright.compute.goal.Place;
import org.tunewright.compute.goal.Requirement;
import org.tunewright.compute.goal.Scenario;
import org.tunewright.compute.internal.problem.PassBand;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.problem.Viewpoint;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;

/**
 * Pass as much power as can be, and hold a VSWR.
 *
 * <p>Its shortfall is the loss itself. Without heat the loss and the VSWR rise together, so the network with the least
 * weighted loss meets the limits if any does. Heat flatters the VSWR, so it counts as loss, and is never sought.
 */
final class Passing implements Requirement {

    private final Band band;
    private final double limit;

    /** One over the share of the power that may be reflected. */
    private final double strictness;

    Passing(Band band, double limit) {
        this.band = band;
        this.limit = limit;
        strictness = 1 + 1 / Reflection.lossRatio(limit);
    }

    /** A case for each band that is served at a place. */
    static Stream<Case> casesAt(Setting setting, Place place, Viewpoint viewpoint) {
        List<PassBand> bands = setting.feeds().get(place.feed()).targets();
        return (setting.throwCount() > 0 ? Stream.of(bands.get(place.setting())) : bands.stream())
                .map(pass -> ViewedCase.of(place, viewpoint, pass.band(), new Passing(pass.band(), pass.vswrLimit())));
    }

    @Override
    public boolean isHard() {
        return false;
    }

    @Override
    public double shortfall(double loss) {
        return loss;
    }

    @Override
    public double slope(double loss) {
        return 1;
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    /**
     * Every band that is just at its limit falls as short as the strictest does at its own. A kit is chosen for the
     * efficiency that built units keep in any band, and there the limits decide the yield.
     */
    @Override
    public double weightIn(Scenario scenario) {
        return FullScenario.behind(scenario).stock().toleranced()
                ? 1
                : Reflection.lossRatio(scenario.problem().goal().vswrLimit()) / Reflection.lossRatio(limit);
    }

    @Override
    public double excess(double reflected, double attenuation) {
        return reflected * strictness;
    }

    @Override
    public OptionalDouble vswrLimit() {
        return OptionalDouble.of(limit);
    }

    @Override
    public String missedBy(double excess) {
        return "holds VSWR " + Unit.NONE.format(limit) + " over " + band + ": the nearest reaches "
                + Unit.NONE.format(Reflection.vswr(Math.sqrt(excess / strictness)))
                + ". Allow more parts (--parts), or ask for less.";
    }
}
