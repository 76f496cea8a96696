package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.internal.goal.Kit;
import org.tunewright.compute.internal.stock.StockItem;
import org.tunewright.design.stock.Reels;

/** Where the models of real series end. */
class KnownStockTest {
    @Test
    void aCoilIsKnownToItsResonanceAndACapacitorALittleBeyond() {
        Predicate<String> known =
                number -> new StockItem(1, Reels.itemOf(number).map(Kit.Item::part), 0).isKnownUpTo(2.45e9);
        // They resonate at 3.2 and 2.39 GHz, and at 1.65 and 0.8 GHz.
        assertEquals(
                List.of("0402CS-68NXGRW", "GQM1555C2D330GB01D"),
                Stream.of("0402CS-68NXGRW", "0402CS-R12XGRW", "GQM1555C2D330GB01D", "GRM1555C1H101JA01D")
                        .filter(known)
                        .toList());
    }
}
