package org.tunewright.design.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.circuit.Made;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.parts.PartNumber;

/** Kits of series that exist, whose parts have numbers to order. Not every value is made with every tolerance, so each kit states its values for each letter. */
public enum SeriesKit implements NamedKit {
    /** Film inductors and high-Q capacitors. */
    MURATA_0201(
            ChipSize.CHIP_0201,
            "murata-0201",
            "Murata's LQP03HQ, LQP03TN and GJM03",
            List.of(
                    new Run("LQP03HQ%sB02D", "0.6 0.7 0.8 1 1.1 1.2 1.3 1.5 1.6 1.8 2 2.2 2.4 2.7 3 3.3 3.6 3.9"),
                    new Run(
                            "LQP03HQ%sH02D",
                            "4.3 4.7 5 5.6 6.2 6.8 7.5 8.2 9.1 10 11 12 13 15 16 18 20 22 27 33 36 47 56 82"),
                    new Run("LQP03TN%sH02D", "24 30 39 43 51 62 68 75 100 120"),
                    new Run(
                            "GJM0335C1E%sWB01D",
                            "0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.2 1.3 1.5 1.8 2 2.2 2.4 2.7 3 3.3 3.9 4.7"),
                    new Run("GJM0335C1E%sBB01D", "1.1 1.6 3.6 4.3 5 5.6 6.2 6.8 7.4 8.2 9.1"),
                    new Run("GJM0335C1E%sGB01D", "10 11 12 15 18 20 22 24 33"))),
    /** Wire-wound inductors and high-Q capacitors, with ordinary C0G ones above 47 pF. */
    MURATA_0402(
            ChipSize.CHIP_0402,
            "murata-0402",
            "Murata's LQW15AN, GJM15 and GRM15",
            List.of(
                    new Run("LQW15AN%sB00D", "1.5 2.4 2.7 3 3.2 3.9 4.3 4.7 5.1 5.8 6.2"),
                    new Run("LQW15AN%sC00D", "1.8"),
                    new Run(
                            "LQW15AN%sG00D",
                            "6.8 7.5 8.2 8.7 9.1 9.5 10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91"),
                    new Run("LQW15AN%sJ00D", "100 120"),
                    new Run(
                            "GJM1555C1H%sWB01D",
                            "0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.1 1.2 1.3 1.5 1.6 1.8 2 2.2 2.4 2.7 3 3.3 3.6 3.9 4.3 4.7"),
                    new Run("GJM1555C1H%sBB01D", "5.1 5.6 6.2 6.8 7.5 8.2 9.1"),
                    new Run("GJM1555C1H%sGB01D", "10 11 12 13 15 16 18 20 22 24 33 36 39 47"),
                    new Run("GJM1555C1H%sFB01D", "27 30 43"),
                    new Run("GRM1555C1H%sGA01D", "56 62 68 75"),
                    new Run("GRM1555C1H%sFA01D", "82"),
                    new Run("GRM1555C1H%sJA01D", "100"))),
    /** Wire-wound inductors and high-Q capacitors for 250 V. */
    MURATA_0603(
            ChipSize.CHIP_0603,
            "murata-0603",
            "Murata's LQW18AN and GQM18",
            List.of(
                    new Run("LQW18AN%sC00D", "3.6 3.9 4.3 5.6 6.2 6.8 7.5 8.2 8.7 9.1"),
                    new Run(
                            "LQW18AN%sG00D",
                            "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 72 82 91 100 110 120 130 150 160 180 200 220 270 330 390"),
                    new Run(
                            "GQM1875C2E%sBB12D",
                            "0.2 0.3 0.5 0.6 0.75 0.9 1 1.1 1.2 1.3 1.5 1.6 1.8 2 2.2 2.4 2.7 3 3.3 3.6 3.9 4.3 4.7 5.1 5.6 6.2 6.8 9.1"),
                    new Run("GQM1875C2E%sGB12D", "10 12 15 20 22 27 30 47 68 82 100"),
                    new Run("GQM1875C2E%sFB12D", "18 33"),
                    new Run("GQM1875C2E%sJB12D", "36 39 56"))),
    /** The two series whose models are confirmed value by value. The coils' grades are those of Coilcraft's document 198. */
    CONFIRMED_0402(
            ChipSize.CHIP_0402,
            "confirmed-0402",
            "Coilcraft's 0402CS and Murata's GQM15",
            List.of(
                    new Run("0402CS-%sXJRW", "1 1.2"),
                    new Run(
                            "0402CS-%sXGRW",
                            "1.8 1.9 2 2.2 2.4 2.7 3.3 3.6 3.9 4.3 4.7 5.1 5.6 6.2 6.8 7.5 8.2 8.7 9 9.5"),
                    new Run("0402CS-%sXGRW", "10 11 12 13 15 16 18 19 20 22 23 24 27 33 39 43 51 68 120"),
                    new Run("GQM1555C2D%sBB01D", "0.3 0.5 0.7 0.8 1 1.2 1.5 1.8 2.2 2.7 3.3 3.9 4.3 5 5.6 6.2 7 8 9"),
                    new Run("GQM1555C2D%sFB01D", "10"),
                    new Run("GQM1555C2D%sGB01D", "12 15 18 22 27 33")));

    private final ChipSize size;
    private final String id;
    private final String series;
    private final List<Run> runs;

    /** Some values in nanohenries or picofarads, and their numbers with a place for the value. */
    private record Run(String spelling, String values) {
        Stream<String> numbers() {
            return Arrays.stream(values.split(" "))
                    .map(value -> spelling.replace("%s", PartNumber.codeOf(Double.parseDouble(value), ofInductors())));
        }

        /** Every capacitor here is Murata's, and starts with a G. */
        boolean ofInductors() {
            return !spelling.startsWith("G");
        }
    }

    SeriesKit(ChipSize size, String id, String series, List<Run> runs) {
        this.id = id;
        this.size = size;
        this.series = series;
        this.runs = runs;
    }

    /** The usual kit of a size. */
    public static SeriesKit of(ChipSize size) {
        return Arrays.stream(values())
                .filter(kit -> kit.size == size)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return series + " in " + size;
    }

    @Override
    public ChipSize size() {
        return size;
    }

    @Override
    public Kit kit() {
        return Reels.kitOf(id(), items().toList());
    }

    @Override
    public Kit.Item itemOf(boolean inductor, double value) {
        String code = PartNumber.codeOf(value * (inductor ? 1e9 : 1e12), inductor);
        List<Run> ofKind =
                runs.stream().filter(run -> run.ofInductors() == inductor).toList();
        return ofKind.stream()
                .flatMap(run -> run.numbers().filter(run.spelling.replace("%s", code)::equals))
                .flatMap(number -> Reels.itemOf(number).stream())
                .filter(item -> Math.abs(item.modelValue() / value - 1) < 1e-6)
                .findAny()
                .orElseGet(() -> new Kit.Item(
                        Reels.itemOf(ofKind.getFirst().numbers().findFirst().orElseThrow())
                                .map(item -> Made.physicsOf(item.part()))
                                .orElseThrow()
                                .withValue(0, value),
                        value,
                        GenericKit.CHIP_0402.family(inductor).toleranceOf(value)));
    }

    @Override
    public Optional<StandardValues> standardValues() {
        return Optional.of(StandardValues.of(valuesOf(true), valuesOf(false)));
    }

    private double[] valuesOf(boolean inductors) {
        return kit().items(inductors).stream().mapToDouble(Kit.Item::modelValue).toArray();
    }

    private Stream<Kit.Item> items() {
        return runs.stream()
                .flatMap(Run::numbers)
                .map(number -> Reels.itemOf(number).orElseThrow());
    }
}
