package org.tunewright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An antenna that was seen only through a part of which little is known gives poor odds, though the values are right. */
class HiddenAntennaTest {
    @TempDir
    private Path folder;

    @Test
    void aCapacitorAboveItsResonanceLeavesTheNextBuildInDoubt() throws IOException {
        double hidden = oddsAfter(List.of("82pF", "link", "open"));
        double plain = oddsAfter(List.of("open", "link", "open"));
        assertTrue(hidden < 0.5 && plain > 0.8, hidden + " and " + plain);
    }

    private double oddsAfter(List<String> values) throws IOException {
        SimulatedBench bench = new SimulatedBench(new Random(1), new SimulatedBench.Whip(2440e6, 25, 100, 2600e6));
        bench.measure(folder.resolve("a.s1p"), values);
        JsonObject answer = Call.json(
                folder,
                "recommend --parts 2 --delay 500ps --build @a.s1p " + String.join(",", values) + bench.options());
        return answer.getAsJsonObject("recommended")
                .getAsJsonObject("firstBuild")
                .get("share")
                .getAsDouble();
    }
}
