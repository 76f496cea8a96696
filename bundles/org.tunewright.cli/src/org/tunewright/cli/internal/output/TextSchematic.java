package org.tunewright.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Device;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.internal.goal.FullAssessment;
import org.tunewright.compute.internal.layout.Entry;
import org.tunewright.compute.internal.layout.Slot;
import org.tunewright.compute.internal.problem.Setting;
import org.tunewright.drawing.DeviceCell;
import org.tunewright.drawing.DeviceText;
import org.tunewright.drawing.PartText;

/** A ladder in characters, from the source on the left to the antenna. */
public final class TextSchematic {
    private TextSchematic() {}

    /** Each feed's ladder, and a line for each throw. */
    public static List<String> of(FullAssessment assessment) {
        Setting setting = assessment.scenario().setting();
        Network network = assessment.network();
        List<String> lines = new ArrayList<>();
        for (int feed = 0; feed < setting.feeds().size(); feed++) {
            int port = setting.feeds().get(feed).port();
            lines.addAll(of(setting.netlistOf(network).ports().get(feed), port > 0 ? "port " + port : "antenna"));
        }
        for (int site = 0; site < setting.use().sites().size(); site++) {
            Part part = network.ladders().getLast().parts().get(site);
            String held = part == Block.LINK ? "link" : Terminal.ascii(String.join(", ", PartText.values(part)));
            lines.add("  ground --" + (part == Block.VACANT ? " open " : "[" + held + "]") + "-- port "
                    + setting.use().sites().get(site));
        }
        setting.switching()
                .filter(given -> given.aperture() > 0)
                .ifPresent(given -> lines.add("  ground --[switch]-- port " + given.aperture()));
        for (int index = 0; index < network.settings().size(); index++) {
            lines.add("    throw " + (index + 1) + ", "
                    + setting.feeds().getFirst().bands().get(index) + ": "
                    + PartText.thrown(network.settings().get(index)));
        }
        return lines;
    }

    private static List<String> of(List<Entry> entries, String end) {
        List<StringBuilder> lines =
                Stream.generate(() -> new StringBuilder("  ")).limit(4).toList();
        if (!entries.isEmpty() && DeviceCell.hasTwoPins(entries.getLast().content())) {
            append(lines, "source + ", "source - ", "", "");
        } else {
            append(lines, "source ", "", "", "");
        }
        for (Entry entry : entries.reversed()) {
            Part part = entry.content();
            if (!entry.isFitted()) {
                if (entry.slot() instanceof Slot.Footprint site) {
                    boolean series = site.connection() == Connection.SERIES;
                    append(lines, series ? "--[link]" : "--+---", series ? "" : "  :", series ? "" : " open", "");
                } else if (part != Block.VACANT) {
                    String name = Terminal.ascii(PartText.kind(part));
                    String pin = DeviceCell.hasTwoPins(part) ? "--(" + " ".repeat(name.length()) + ")" : "";
                    append(lines, "--(" + name + ")", pin, "", "");
                }
                continue;
            }
            if (part.nominal() instanceof Device device) {
                append(lines, boxOf(device));
                continue;
            }
            String values = Terminal.ascii(String.join(", ", PartText.values(part)));
            String box = "["
                    + switch (part.nominal()) {
                        case Part.Inductor inductor -> "L";
                        case Part.Capacitor capacitor -> "C";
                        case Part.Resistor resistor -> "R";
                        default -> PartText.kind(part);
                    }
                    + (values.isEmpty() ? "" : " ") + values + "]";
            if (part.connection() == Connection.SERIES) {
                append(lines, "--" + box, "", "", "");
            } else {
                int left = box.length() / 2;
                boolean open = part.nominal() instanceof Part.Stub stub && !stub.shorted();
                append(
                        lines,
                        "-".repeat(left) + "+" + "-".repeat(box.length() - left),
                        " ".repeat(left) + "|",
                        box,
                        open ? "" : " ".repeat(left - 1) + "===");
            }
        }
        append(lines, "-- " + end, "", "", "");
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** A two-port has its kind on the wire, and its values below. */
    private static String[] boxOf(Device device) {
        String kind = Terminal.ascii(PartText.kind(device));
        String values = Terminal.ascii(String.join(", ", DeviceText.named(device)));
        int width = Math.max(kind.length(), values.length());
        return new String[] {
            "--[" + kind + " ".repeat(width - kind.length()) + "]",
            (DeviceCell.hasTwoPins(device) ? "--[" : "  [") + values + " ".repeat(width - values.length()) + "]",
            " ".repeat(width / 2 + 2) + "|",
            " ".repeat(width / 2 + 1) + "==="
        };
    }

    private static void append(List<StringBuilder> lines, String... pieces) {
        for (int i = 0; i < pieces.length; i++) {
            lines.get(i).append(pieces[i]).repeat(' ', pieces[0].length() - pieces[i].length());
        }
    }
}
