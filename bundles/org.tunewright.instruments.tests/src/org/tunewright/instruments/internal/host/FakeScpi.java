package org.tunewright.instruments.internal.host;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** An analyser that speaks SCPI. It starts with every setting at a value that a driver has to change. */
final class FakeScpi extends Fake {
    private static final String SWEEP = "SENS1:SWE:TYPE LOG;SENS1:FREQ:STAR 1E6;SENS1:FREQ:STOP 3E9;SENS1:SWE:POIN 51;";
    private static final int AVERAGES = 3;

    /** The sweeps since the average was cleared. Until it is full the data are those of an open. */
    private int averaged;

    private final String identity;
    private final StringBuilder line = new StringBuilder();

    private FakeScpi(String identity, String start) {
        this.identity = identity;
        Arrays.stream(start.split(";"))
                .map(setting -> setting.split(" "))
                .forEach(setting -> settings.put(setting[0], setting[1]));
        settings.put("TRIG:AVER", "0");
    }

    static Fake ena() {
        return new FakeScpi(
                "Keysight Technologies,E5063A,1,A.05",
                "SENS1:SWE:TYPE LOG;SENS1:FREQ:STAR 1E6;SENS1:FREQ:STOP 3E9;SENS1:SWE:POIN 51;CALC1:PAR1:DEF S21;FORM:DATA REAL;TRIG:SOUR INT;INIT1:CONT 0");
    }

    static Fake znb() {
        return new FakeScpi(
                "Rohde-Schwarz,ZNB8-2Port,1,3.0",
                "SENS1:SWE:TYPE LOG;SENS1:FREQ:STAR 1E6;SENS1:FREQ:STOP 3E9;SENS1:SWE:POIN 51;CALC1:PAR:SEL 'Trc1';FORM REAL,32;INIT1:CONT 1");
    }

    static Fake copperMountain() {
        return new FakeScpi(
                "CMT, M5065, 1, 22.1", SWEEP + "CALC1:PAR1:DEF S21;FORM:DATA REAL;TRIG:SOUR INT;INIT1:CONT 0");
    }

    static Fake pna() {
        return new FakeScpi(
                "Keysight Technologies,E5080B,1,A.14",
                SWEEP
                        + "CALC1:PAR:SEL \"CH1_S21\";FORM REAL,+32;TRIG:SOUR EXT;SENS1:SWE:MODE CONT;SENS1:SWE:GRO:COUN 1");
    }

    static Fake fieldFox() {
        return new FakeScpi(
                "Keysight Technologies,N9912A,1,A.07",
                "SENS1:FREQ:STAR 1E6;SENS1:FREQ:STOP 3E9;SENS1:SWE:POIN 51;CALC1:PAR1:DEF S21;FORM REAL,32;INIT:CONT 1");
    }

    static Fake libre() {
        return new FakeScpi(
                "LibreVNA,LibreVNA-GUI,1,1.6.2",
                "DEV:MODE SA;VNA:SWEEP POWER;VNA:SWEEPTYPE LOG;VNA:FREQ:START 1E6;VNA:FREQ:STOP 3E9;VNA:ACQ:POINTS 51;VNA:ACQ:SINGLE FALSE");
    }

    @Override
    String hear(char next) {
        if (next != '\n') {
            line.append(next);
            return "";
        }
        String[] words = line.toString()
                .replaceFirst("^:", "")
                .replaceFirst("^(SENS|CALC):", "$11:")
                .split(" ", 2);
        line.setLength(0);
        if (words[0].endsWith("?")) {
            return answer(words[0].replace("?", "")) + "\n";
        }
        averaged += switch (String.join(" ", words)) {
            case "SENS1:AVER:CLE" -> -averaged;
            case "INIT", "INIT1", "SENS1:SWE:MODE SING" -> 1;
            case "SENS1:SWE:MODE GRO" -> Integer.parseInt(settings.get("SENS1:SWE:GRO:COUN"));
            case "TRIG:SING" -> "ON".equals(settings.get("TRIG:AVER")) ? AVERAGES : 1;
            default -> 0;
        };
        switch (words[0]) {
            case "CALC1:PAR:SDEF", "CALC1:PAR:EXT" -> settings.put(words[1].split(",")[0], "a trace");
            case "CALC1:PAR:DEL" -> settings.remove(words[1]);
            default -> settings.computeIfPresent(words[0], (name, old) -> words[1]);
        }
        return "";
    }

    private String answer(String query) {
        return switch (query) {
            case "*IDN" -> identity;
            case "*OPC", "SENS1:CORR:STAT", "SENS1:AVER" -> "1";
            case "SENS1:AVER:COUN" -> String.valueOf(AVERAGES);
            case "SENS1:AVER:MODE" -> "SWE";
            case "INST" -> "\"NA\"";
            case "CALC1:CORR:IND" -> "MAST";
            case "VNA:CAL:ACTIVE" -> "SOLT_12";
            case "*ESR", "SYST:ERR", "SENS1:SWE:TIME" -> "0";
            case "VNA:ACQ:FIN", "VNA:ACQ:RUN", "DEV:CONN" -> "TRUE";
            case "VNA:TRAC:LIST" -> "S11,S21";
            case "SENS1:FREQ:DATA", "CALC1:DATA:STIM" -> points(Double::toString);
            case "CALC1:DATA:SDAT", "CALC1:DATA" -> points(hertz -> averaged < AVERAGES ? "1,0" : pair(hertz, ","));
            case "VNA:TRAC:DATA" ->
                rows(
                        "VNA:FREQ:START",
                        "VNA:FREQ:STOP",
                        "VNA:ACQ:POINTS",
                        ",",
                        hertz -> "[" + hertz + "," + pair(hertz, ",") + "]");
            default -> settings.get(query);
        };
    }

    private String points(DoubleFunction<String> row) {
        return rows("SENS1:FREQ:STAR", "SENS1:FREQ:STOP", "SENS1:SWE:POIN", ",", row);
    }
}
