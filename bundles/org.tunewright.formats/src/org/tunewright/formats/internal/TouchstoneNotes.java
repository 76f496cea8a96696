package org.tunewright.formats.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;

/** What analysers say in the comments above a Touchstone file's data: the true references, and which trace the file holds. */
final class TouchstoneNotes {
    private static final String NUMBER = "\\d+(?:[.,]\\d*)?(?:e[+-]?\\d+)?";
    private static final Pattern PORT_Z = Pattern.compile("(?i)^\\W*PortZ\\b");
    private static final Pattern PORT = Pattern.compile(
            "(?i)Port\\s*(\\d{1,3})\\s*[:=]\\s*(" + NUMBER + ")(?:\\s*([+-])\\s*j\\s*(-?" + NUMBER + "))?");
    /** Keysight's "Measurement: S21", the "re:Trc1_S21" and "S11 -> S21" of Rohde and Schwarz, and "Param: S21". */
    private static final Pattern TRACE = Pattern.compile(
            "(?i)(?:\\bmeasurements?\\s*:\\s*<?\\s*|^\\s*param(?:eter)?s?\\s*:\\s*|\\b(?:re|db|mag):(?:\\S*_)?|\\bS11\\s*->\\s*)(S(?:[dcs]{2})?\\d\\d)\\b");

    private final Map<Integer, Complex> references = new HashMap<>();
    private String trace = "";
    private boolean uncalibrated;

    /** Takes in a comment, without its mark. */
    void read(String comment, boolean afterData) {
        if (PORT_Z.matcher(comment).find()) {
            List<MatchResult> ports = PORT.matcher(comment).results().toList();
            if (ports.isEmpty() || afterData) {
                throw new InputException(
                        afterData
                                ? "The PortZ comment comes after data. Move it above them."
                                : "The PortZ comment gives no reference. Write it like \"! PortZ Port1:75+j0\".");
            }
            ports.forEach(port -> references.put(
                    Integer.parseInt(port.group(1)) - 1,
                    new Complex(
                            InputException.requirePositive("reference resistance", Numbers.parse(port.group(2))),
                            port.group(3) == null
                                    ? 0
                                    : Numbers.parse(port.group(4)) * ("-".equals(port.group(3)) ? -1 : 1))));
        }
        uncalibrated |= comment.strip().startsWith("Uncalibrated data");
        Matcher named = TRACE.matcher(comment);
        if (trace.isEmpty() && !afterData && named.find()) {
            trace = "S" + named.group(1).substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** That of a port, from 0. A one-port that was saved from another port of the analyser has that port's. */
    Optional<Complex> reference(int port) {
        // No pattern, since this is asked at every point.
        boolean reflection = trace.length() == 3 && trace.charAt(1) == trace.charAt(2);
        int own = port == 0 && reflection && !references.containsKey(0) ? trace.charAt(1) - '1' : port;
        return Optional.ofNullable(references.get(own));
    }

    /** The first parameter that a comment names, such as "S21" or "Sdd11"; empty if none does. */
    String trace() {
        return trace;
    }

    /** Whether that is of a balanced port. */
    boolean isMixedMode() {
        return trace.length() > 3 && !trace.startsWith("Sss");
    }

    /** Whether that is between two ports or two modes. */
    boolean isTransmission() {
        return !trace.isEmpty() && !trace.matches("S(?:([a-z])\\1)?(\\d)\\2");
    }

    /** Whether Tunewright measured the data without a calibration. */
    boolean isUncalibrated() {
        return uncalibrated;
    }
}
