package org.tunewright.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.sweep.Band;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "HERTZ,300MHz,3e8",
        "HERTZ,2.4 ghz,2.4e9",
        "HERTZ,300e6,3e8",
        "HENRY,4n7,4.7e-9",
        "HENRY,13.26nH,13.26e-9",
        "METRE,7.157cm,0.07157",
        "METRE,2m,2",
        "METRE,25mm,0.025",
        "OHM,4k7,4700",
        "FARAD,'1,5pF',1.5e-12"
    })
    void readsQuantitiesAsEngineersWriteThem(Unit unit, String text, double value) {
        assertEquals(value, unit.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "300MHs", "1e999", "3.0.0MHz", "5pF"})
    void refusesWhatIsNoFrequency(String text) {
        assertThrows(InputException.class, () -> Unit.HERTZ.parse(text));
    }

    @Test
    void lastUnitOfARangeServesBothEnds() {
        assertEquals(Examples.BAND, Band.parse("286.5:313.5MHz"));
    }

    @Test
    void roundingCarriesIntoTheNextPrefix() {
        assertEquals("1 µH", Unit.HENRY.format(999.99e-9));
    }
}
