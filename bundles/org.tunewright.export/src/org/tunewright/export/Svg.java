package org.tunewright.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import org.tunewright.design.text.PlainText;
import org.tunewright.drawing.Ink;
import org.tunewright.drawing.Mark;
import org.tunewright.drawing.Sketch;

/** Writes sketches as SVG. */
final class Svg {
    private Svg() {}

    static void document(Sketch sketch, String title, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(sketch, title));
    }

    static String element(Sketch sketch, String title) {
        String width = number(sketch.width());
        String height = number(sketch.height());
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\"");
        svg.append(" font-family=\"sans-serif\" font-size=\"" + Mark.Caption.SIZE
                        + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>")
                .append(escape(title))
                .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        sketch.marks()
                .forEach(mark -> svg.append(
                        switch (mark) {
                            case Mark.Stroke path ->
                                "<polyline points=\""
                                        + Arrays.stream(path.points())
                                                .mapToObj(Svg::number)
                                                .collect(Collectors.joining(" "))
                                        + "\" " + paint(path) + "/>\n";
                            case Mark.Caption text ->
                                "<text x=\"" + number(text.x()) + "\" y=\"" + number(text.y() + Mark.Caption.SIZE / 3.0)
                                        + "\" text-anchor=\""
                                        + Map.of(0.0, "start", 1.0, "end").getOrDefault(text.anchor(), "middle")
                                        + "\" fill=\"" + colour(text.ink()) + "\">" + escape(text.text()) + "</text>\n";
                        }));
        return svg.append("</svg>\n").toString();
    }

    /** Text that stays text in XML and HTML. */
    static String escape(String text) {
        return PlainText.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String paint(Mark.Stroke path) {
        return path.style() == Mark.Style.FILLED
                ? "fill=\"" + colour(path.ink()) + "\""
                : "fill=\"none\" stroke=\"" + colour(path.ink()) + "\" stroke-width=\"" + number(path.width()) + "\""
                        + switch (path.style()) {
                            case DASHED -> " stroke-dasharray=\"5 4\"";
                            case DOTTED -> " stroke-dasharray=\"2 2\"";
                            case SOLID, FILLED -> "";
                        };
    }

    private static String colour(Ink ink) {
        return "#" + HexFormat.of().toHexDigits(ink.rgb(false)).substring(2);
    }

    private static String number(double value) {
        return String.valueOf(Math.round(value * 100) / 100.0);
    }
}
