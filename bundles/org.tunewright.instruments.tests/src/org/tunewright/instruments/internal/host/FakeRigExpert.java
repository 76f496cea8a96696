package org.tunewright.instruments.internal.host;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A RigExpert, which knows no greeting. Its one setting is its transmitter. */
final class FakeRigExpert extends Fake {
    private final StringBuilder line = new StringBuilder();
    private double centre;
    private double span;

    private final String version;

    FakeRigExpert() {
        this("AA-1400 107");
    }

    FakeRigExpert(String version) {
        this.version = version;
        settings.put("transmitter", "OFF");
    }

    @Override
    String hear(char next) {
        if (next != '\r') {
            line.append(next);
            return "";
        }
        String command = line.toString().replaceAll("\\d", "");
        String number = line.toString().replaceAll("\\D", "");
        line.setLength(0);
        switch (command) {
            case "ON", "OFF" -> settings.put("transmitter", command);
            case "FQ" -> centre = Double.parseDouble(number);
            case "SW" -> span = Double.parseDouble(number);
            case "FRX" -> {
                return points(Integer.parseInt(number)) + "OK\r\n";
            }
            default -> {
                return "VER".equals(command) ? version + "\r\n" : "ERROR\r\n";
            }
        }
        return "OK\r\n";
    }

    private String points(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> centre - span / 2 + span * i / steps)
                .mapToObj(hertz ->
                        hertz / 1e6 + ",30," + (garbled ? "nan" : antenna(hertz).getImaginary()) + "\r\n")
                .collect(Collectors.joining());
    }
}
