package org.tunewright.compute.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.doubt.BoardShift;
import org.tunewright.compute.internal.doubt.Doubt;
import org.tunewright.compute.internal.doubt.Doubts;
import org.tunewright.compute.internal.doubt.PartDoubt;
import org.tunewright.compute.internal.goal.FullScenario;
import org.tunewright.compute.internal.layout.Layout;
import org.tunewright.compute.internal.parts.Make;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.compute.internal.stage.Grid;
import org.tunewright.compute.internal.stage.Pair;
import org.tunewright.compute.internal.stock.StockItem;

/**
 * What the {@link Doubts} of a scenario do to one network, on one grid. One thread may use it.
 *
 * <p>An offset is a factor on a value, as a tolerance is, and so is exact. Each other quantity would need a new circuit for every
 * draw. But the voltage and the current at the source are linear in any one immittance, so the circuit is solved just twice for
 * the quantity, a deviation to each side, and a draw adds its share of the difference. That leaves out only the product of two small
 * changes. The reflection and the efficiency, which are far from linear, follow exactly from the sum.
 */
public final class Leeway {
    /** A learned quantity is tried only this far off, since its slope must cancel those of others, and of the antenna. */
    private static final double LEAST_STEP = 1e-3;

    private final FullScenario scenario;
    private final Variables variables;
    private final Grid grid;
    private final List<Doubt> doubts;
    private final Map<Doubt, String> series = new HashMap<>();
    private final List<Term> offsets = new ArrayList<>();

    /** By slot, the parts that stay soldered from the last build. */
    private final Map<Integer, Doubts.Kept> kept = new HashMap<>();

    private final List<Term> terms = new ArrayList<>();
    private final List<Pair> slopes = new ArrayList<>();
    private final Pair change;

    /** The weighted sum of two quantities of a draw, for a slot or a slope. If it is the logarithm of a factor, it gives that factor less 1. */
    private record Term(int target, int common, double commonSize, int own, double ownSize, boolean logarithm) {
        double in(double[] draw) {
            double sum = commonSize * draw[common] + ownSize * draw[own];
            return logarithm ? Math.expm1(sum) : sum;
        }
    }

    /** For a network whose values are all fixed. */
    public Leeway(FullScenario scenario, Variables variables, Grid grid) {
        this.scenario = scenario;
        this.variables = variables;
        this.grid = grid;
        change = new Pair(grid.size);
        doubts = new ArrayList<>(scenario.doubts().learned());
        Stream.concat(doubts.stream(), Doubt.OF_BOARD.stream())
                .distinct()
                .toList()
                .forEach(this::addSurroundings);
        for (int slot = 0; slot < variables.values(); slot++) {
            addPart(slot);
        }
    }

    /** The quantities of a draw, in their order. */
    public List<Doubt> doubts() {
        return doubts;
    }

    /** The series that a quantity belongs to; empty if it is no part's. */
    public Optional<String> seriesOf(Doubt doubt) {
        return Optional.ofNullable(series.get(doubt));
    }

    /** Multiplies the factors of a unit's values by the offsets of a draw. A part that stays soldered loses its own first. */
    public void offset(double[] draw, double[] factors) {
        kept.forEach((slot, part) -> factors[slot] = part.factor());
        for (Term term : offsets) {
            factors[term.target] *= Sampler.factor(term.in(draw));
        }
    }

    /** Adds the rest of a draw to what a kernel has carried to the source. */
    public void shift(double[] draw, Pair carried) {
        change.clear();
        for (Term term : terms) {
            change.add(slopes.get(term.target), term.in(draw));
        }
        carried.add(change, 1);
        // A straight step along a turning wave lengthens it. That would count as heat or as gain, by about as much as a
        // good match reflects. So the power that enters is kept straight, and the square of the change is taken out.
        for (int row = 0; row < grid.size; row++) {
            double power = carried.power(row);
            double straight = power - change.power(row);
            if (straight > 0 && carried.isMostlyReal(row)) {
                carried.scale(row, Math.sqrt(straight / power));
            }
        }
    }

    private void addSurroundings(Doubt doubt) {
        double step = scenario.doubts().learned().contains(doubt) ? LEAST_STEP : 1;
        Optional<Pair> more = surrounded(doubt, step);
        if (more.isPresent()) {
            int index = indexOf(doubt);
            // Learned quantities make up for each other, which only their straight parts do exactly.
            boolean stray = !scenario.doubts().learned().contains(doubt)
                    && List.of(Doubt.PAD, Doubt.VIA, Doubt.LINK).contains(doubt);
            terms.add(new Term(slopes.size(), index, stray ? BoardShift.STRAY : 1, index, 0, stray));
            slopes.add(slopeOf(
                    more.get(), surrounded(doubt, -step).orElseThrow(), stray ? Math.sinh(BoardShift.STRAY) : step));
        }
    }

    /** What is carried with a quantity of the board or the antenna off; empty if nothing here depends on it. */
    private Optional<Pair> surrounded(Doubt doubt, double deviations) {
        Doubts.Effects effects = scenario.doubts().effects();
        Setting setting = scenario.setting();
        List<Layout> boards = setting.layouts().stream()
                .map(board -> {
                    Layout off = effects.board(doubt, board, deviations);
                    // Only a lattice feels the strays at the pins.
                    return variables.twins().length > 0 ? off : off.with(board.pins());
                })
                .toList();
        Network etched = variables.network().map(new BoardShift(doubt, deviations)::of);
        boolean learned = scenario.doubts().learned().contains(doubt);
        Complex[] ohms = new Complex[grid.size];
        Arrays.setAll(
                ohms,
                row -> learned && grid.places[row].state() == 0 && !setting.assumesLoad(0, grid.hertz(row))
                        ? effects.antenna(doubt, grid.hertz(row)).multiply(deviations)
                        : Complex.ZERO);
        boolean sameAntenna = Arrays.stream(ohms).allMatch(change -> change.abs() == 0);
        if (sameAntenna && boards.equals(setting.layouts()) && etched.equals(variables.network())) {
            return Optional.empty();
        }
        Grid loaded = sameAntenna ? grid : grid.withLoadChangedBy(ohms);
        Pair carried = variables.carried(boards, etched, loaded);
        // The kernel divides by the resistance of its own load, so another one has to take the same power.
        for (int row = 0; row < grid.size; row++) {
            carried.scale(row, Math.sqrt(grid.resistance[row] / loaded.resistance[row]));
        }
        return Optional.of(carried);
    }

    private void addPart(int slot) {
        scenario.doubts()
                .effects()
                .kept(
                        scenario.setting().layouts().getFirst(),
                        variables.network().ladders().getFirst(),
                        variables.partOf(slot))
                .ifPresent(part -> {
                    kept.put(slot, part);
                    offsets.add(new Term(slot, indexOf(part.doubt()), part.size(), indexOf(part.doubt()), 0, false));
                });
        Part component = variables.component(slot);
        // Only its make tells a coil on a former from a chip.
        Part whole = variables.network().valued().get(variables.partOf(slot));
        PartDoubt.of(Made.of(whole).orElse(null) instanceof Make.Winding ? whole : component)
                .ifPresent(doubt -> {
                    offsets.add(termOf(slot, doubt, Doubt.Kind.OFFSET));
                    offsets.add(termOf(slot, doubt, Doubt.Kind.SCALE));
                    for (Doubt.Kind kind : List.of(Doubt.Kind.STRAY, Doubt.Kind.LOSS)) {
                        double step = doubt.sizeOf(kind).whole();
                        Part more = PartDoubt.shifted(component, kind, step);
                        if (step > 0 && !more.equals(component)) {
                            terms.add(termOf(slopes.size(), doubt, kind));
                            slopes.add(slopeOf(
                                    carriedWith(slot, more),
                                    carriedWith(slot, PartDoubt.shifted(component, kind, -step)),
                                    Math.sinh(step)));
                        }
                    }
                });
    }

    private Pair carriedWith(int slot, Part component) {
        return variables.carried(
                scenario.setting().layouts(),
                variables.placed(variables.network(), slot, new StockItem(0, Optional.of(component), 0)),
                grid);
    }

    private Term termOf(int target, PartDoubt doubt, Doubt.Kind kind) {
        PartDoubt.Size size = doubt.sizeOf(kind);
        series.put(doubt.common(kind), doubt.series());
        series.put(doubt.own(kind), doubt.series());
        return new Term(
                target,
                indexOf(doubt.common(kind)),
                size.common(),
                indexOf(doubt.own(kind)),
                size.own(),
                (kind == Doubt.Kind.STRAY || kind == Doubt.Kind.LOSS)
                        && !scenario.doubts().learned().contains(doubt.common(kind)));
    }

    private int indexOf(Doubt doubt) {
        if (!doubts.contains(doubt)) {
            doubts.add(doubt);
        }
        return doubts.indexOf(doubt);
    }

    private Pair slopeOf(Pair more, Pair less, double step) {
        Pair slope = new Pair(grid.size);
        slope.add(more, 0.5 / step);
        slope.add(less, -0.5 / step);
        return slope;
    }
}
