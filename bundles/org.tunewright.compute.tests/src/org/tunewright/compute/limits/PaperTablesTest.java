package org.tunewright.compute.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.internal.limits.BandwidthLaw;

/** The published values of Lopez's Tables 2 and 3, at VSWR 2. */
class PaperTablesTest {
    private static double product(int order) {
        return BandwidthLaw.tuned(order).bandwidthTimesQ(2);
    }

    /** The paper prints 1.043 for the fifth order, which its own Table 3 contradicts (86.9 / 82.5). */
    @ParameterizedTest
    @CsvSource({"2,2.31,0.005", "3,1.24,0.005", "4,1.100,0.0015", "5,1.053,0.001", "6,1.032,0.0015"})
    void eachOrderGainsWhatTable2Says(int order, double gain, double tolerance) {
        assertEquals(gain, product(order) / product(order - 1), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1,26.2", "2,60.6", "3,75.0", "4,82.5", "5,86.9"})
    void eachOrderReachesTheShareOfTable3(int order, double percent) {
        assertEquals(percent, 100 * product(order) / BandwidthLaw.BODE_FANO.bandwidthTimesQ(2), 0.07);
    }

    @Test
    void table1FollowsFromTheRelations() {
        assertEquals(
                2.45, BandwidthLaw.DOUBLE_TUNED.bandwidthTimesQ(2) / BandwidthLaw.MID_BAND.bandwidthTimesQ(2), 0.005);
        assertEquals(19.2, BandwidthLaw.DOUBLE_TUNED.effectiveQ(0.0901, 2), 0.05);
        assertEquals(19.0, BandwidthLaw.MID_BAND.effectiveQ(0.0373, 2), 0.05);
        assertEquals(1.45, 19.2 / BandwidthLaw.lowerBoundOnQ(0.45), 0.006);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 1.5, 3, 20})
    void fanoAgreesWithTheClosedFormsOfOrders1And2(double vswr) {
        assertEquals(
                1, BandwidthLaw.tuned(1).bandwidthTimesQ(vswr) / BandwidthLaw.EDGE_BAND.bandwidthTimesQ(vswr), 1e-6);
        assertEquals(1, BandwidthLaw.tuned(2).bandwidthTimesQ(vswr) / Math.sqrt(vswr * vswr - 1), 1e-6);
    }
}
