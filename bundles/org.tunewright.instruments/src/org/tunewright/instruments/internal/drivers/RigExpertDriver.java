package org.tunewright.instruments.internal.drivers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.internal.sweep.Reflection;
import org.tunewright.compute.sweep.Band;
import org.tunewright.instruments.Driver;
import org.tunewright.instruments.Instrument;
import org.tunewright.instruments.InstrumentException;
import org.tunewright.instruments.Link;
import org.tunewright.instruments.Measurement;

/** The RigExpert AA analysers that have a serial port. They hear at their own rate alone, so they miss the greeting, and are asked last. */
public final class RigExpertDriver implements Driver {
    /** That of most models, and that of the AA-230 ZOOM. */
    private static final int[] RATES = {38_400, 115_200};

    private static final Pattern MODEL = Pattern.compile("AA-(\\d{1,4})( ZOOM|PRO|[. ]ZERO)?");
    private static final Duration ANSWER = Duration.ofSeconds(1);

    @Override
    public Optional<Instrument> open(String greeting, Link link) {
        for (int rate : greeting.isBlank() || greeting.contains("ERROR") ? RATES : new int[0]) {
            link.setRate(rate);
            link.send("\r");
            link.drain();
            link.send("VER\r");
            Matcher model = MODEL.matcher(link.readAll(ANSWER));
            if (model.find()) {
                return Optional.of(new RigExpert("RigExpert " + model.group(), rangeOf(model), link));
            }
        }
        return Optional.empty();
    }

    /**
     * A model is named for its highest frequency in megahertz, but for the AA-30.ZERO. The maker's AntScope2 has that at 170 MHz and
     * the one that answers "AA-30 ZERO" at 30 MHz, and both from 60 kHz (analyzerparameters.h).
     */
    private static Band rangeOf(MatchResult model) {
        return new Band(
                model.group().endsWith("ZERO") ? 60e3 : 100e3,
                "AA-30.ZERO".equals(model.group()) ? 170e6 : 1e6 * Integer.parseInt(model.group(1)));
    }

    private record RigExpert(String name, Band range, Link link) implements Instrument {
        /** No limit is published, and so many are known to work. */
        @Override
        public int mostPoints() {
            return 501;
        }

        @Override
        public Measurement measure(Band band, int points) {
            order("ON");
            order("FQ" + Math.round((band.low() + band.high()) / 2));
            order("SW" + Math.round(band.high() - band.low()));
            link.send("FRX" + (points - 1) + "\r");
            double[] hertz = new double[points];
            List<Complex> reflections = new ArrayList<>();
            for (int point = 0; point < points; point++) {
                double[] row = Replies.numbers(line(Link.SWEEP), ",", 3);
                hertz[point] = Math.rint(row[0] * 1e6);
                reflections.add(Reflection.of(new Complex(row[1], row[2]), Measurement.REFERENCE));
            }
            requireOk("FRX");
            // Its ohms are corrected at the factory.
            return Measurement.of(hertz, reflections, true);
        }

        /** It keeps no sweep, and only its transmitter has to stop. A byte that comes during a sweep only aborts that. */
        @Override
        public void restore() {
            link.send("\r");
            link.drain();
            order("OFF");
        }

        private void order(String command) {
            link.send(command + "\r");
            requireOk(command);
        }

        private void requireOk(String command) {
            String reply = line(Link.PROMPT);
            if (!"OK".equals(reply)) {
                throw InstrumentException.garbled("\"" + reply + "\" for " + command);
            }
        }

        /** Some firmware puts an empty line before a reply. */
        private String line(Duration patience) {
            String line = link.readUntil("\n", patience).strip();
            return line.isEmpty() ? link.readUntil("\n", patience).strip() : line;
        }
    }
}
