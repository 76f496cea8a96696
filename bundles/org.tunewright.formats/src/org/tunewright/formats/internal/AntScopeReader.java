package org.tunewright.formats.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.tunewright.compute.InputException;
import org.tunewright.formats.FileException;
import org.tunewright.formats.ImpedanceReader;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.Samples;
import org.tunewright.formats.TextFile;

/** RigExpert AntScope's JSON: {@code Measurements} of {@code fq} in MHz, {@code r} and {@code x}. */
public final class AntScopeReader implements ImpedanceReader {
    private static final Pattern LINE = Pattern.compile("line (\\d+)");
    private static final int DEEPEST = 32;

    private BoundedReader text;

    @Override
    public boolean recognises(TextFile file) {
        return file.head().stream()
                .filter(line -> !line.isEmpty())
                .findFirst()
                .filter(line -> line.matches("\\s*(\\{.*|\\[\\s*([\\[{].*)?)"))
                .isPresent();
    }

    @Override
    public String read(TextFile file, ReadOptions options, Samples samples) throws IOException {
        if (options.port() > 1) {
            throw file.fault(0, Refusals.noSuchPort(options.port(), 1));
        }
        samples.understood("Parameter", "an impedance, from the fields r and x, with fq in MHz");
        // JSON may be one long line, so the limit counts from point to point.
        text = new BoundedReader(
                file.reader(), "A million characters hold no measurement. Check that this is an AntScope file.");
        try (JsonReader json = new JsonReader(text)) {
            json.setNestingLimit(DEEPEST);
            try {
                readDocument(json, samples);
            } catch (MalformedJsonException | EOFException | IllegalStateException fault) {
                String cause = String.valueOf(fault.getMessage()).startsWith("Nesting")
                        ? "is nested too deeply"
                        : "is cut short, malformed or not AntScope's";
                throw file.fault(lineOf(json), "The JSON " + cause + ". Save the measurement again.");
            } catch (InputException fault) {
                throw file.fault(
                        lineOf(json), fault instanceof FileException placed ? placed.reason() : fault.getMessage());
            }
        }
        return "AntScope";
    }

    private void readDocument(JsonReader json, Samples samples) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            if ("Measurements".equalsIgnoreCase(json.nextName())) {
                json.beginArray();
                while (json.hasNext()) {
                    readPoint(json, samples);
                }
                json.endArray();
            } else {
                json.skipValue();
            }
        }
        json.endObject();
    }

    private void readPoint(JsonReader json, Samples samples) throws IOException {
        Map<String, Double> values = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName().toLowerCase(Locale.ROOT);
            if (Set.of("fq", "r", "x").contains(name)) {
                values.put(name, Numbers.parse(json.nextString().strip()));
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        if (values.size() < 3) {
            throw new InputException("A measurement needs \"fq\", \"r\" and \"x\". Save it again.");
        }
        samples.add(0, values.get("fq") * 1e6, new Complex(values.get("r"), values.get("x")));
        text.nextItem();
    }

    private static int lineOf(JsonReader json) {
        Matcher line = LINE.matcher(json.toString());
        return line.find() ? Integer.parseInt(line.group(1)) : 0;
    }
}
