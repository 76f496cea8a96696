package org.tunewright.cli.internal.lists;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tunewright.cli.internal.options.JsonOption;
import org.tunewright.cli.internal.options.KicadOptions;
import org.tunewright.cli.internal.output.Json;
import org.tunewright.cli.internal.output.Terminal;
import org.tunewright.compute.Unit;
import org.tunewright.compute.internal.board.Length;
import org.tunewright.design.evaluation.Figures;
import org.tunewright.design.kicad.KicadLink;
import org.tunewright.design.kicad.Role;
import org.tunewright.design.kicad.Roles;
import org.tunewright.design.links.Inputs;
import org.tunewright.design.links.TextFiles;
import org.tunewright.design.stock.CrossSections;
import org.tunewright.design.text.PlainText;
import org.tunewright.export.LayoutPicture;
import org.tunewright.formats.FileException;
import org.tunewright.formats.internal.kicad.Stack;
import org.tunewright.formats.internal.kicad.Trace;
import org.tunewright.model.DrawnFootprint;
import org.tunewright.model.LayoutFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a KiCad board holds between its antenna and its radio. */
@Command(description = "Follows a KiCad board's copper from the antenna to the radio.")
final class BoardCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.kicad_pcb", description = "A board of KiCad 5 to 10.")
    private Path file;

    @Mixin
    private KicadOptions kicad = new KicadOptions();

    @Option(names = "--picture", paramLabel = "FILE.svg", description = "Draws the copper that was followed.")
    private Path picture;

    @Mixin
    private JsonOption json = new JsonOption();

    BoardCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new FileException(picture, 0, "A picture's name ends in .svg.");
        }
        if (picture != null) {
            Inputs.requireSpared(Stream.of(file), picture, "the board");
        }
        Trace trace = kicad.trace(file);
        LayoutFile read = kicad.wish(KicadLink.fileOf(trace, ""));
        Map<Trace.Item, Map.Entry<DrawnFootprint, Role>> roles = new IdentityHashMap<>();
        Iterator<Map.Entry<DrawnFootprint, Role>> next =
                Roles.of(read).entrySet().iterator();
        trace.places().forEach(place -> roles.put(place, next.next()));
        List<String> warnings = new ArrayList<>(KicadLink.notesOf(trace));
        warnings.addAll(Roles.notesOf(read, false));
        Roles.refusal(read).ifPresent(warnings::add);
        warnings.forEach(terminal::warning);
        if (picture != null) {
            StringWriter text = new StringWriter();
            LayoutPicture.write(trace, text);
            TextFiles.write(picture, text.toString());
        }
        Stack stack = trace.stack();
        String origin = stack.stated() ? "the board's stack-up" : "guessed";
        if (json.isChosen()) {
            terminal.json(Json.object(
                    "from",
                    trace.from().reference(),
                    "to",
                    trace.to().reference(),
                    "pcb",
                    Json.object(
                            "height",
                            stack.height(),
                            "er",
                            stack.er(),
                            "tand",
                            stack.tand(),
                            "copper",
                            stack.copper(),
                            "width",
                            stack.width(),
                            "gap",
                            stack.gap(),
                            "origin",
                            origin),
                    "items",
                    trace.items().stream().map(item -> jsonOf(item, roles)).toList(),
                    "warnings",
                    warnings));
            return 0;
        }
        show(trace, roles);
        terminal.line("\nPCB: " + CrossSections.statedBy(read.getPcb()) + " (" + origin + ")");
        return 0;
    }

    private void show(Trace trace, Map<Trace.Item, Map.Entry<DrawnFootprint, Role>> roles) {
        terminal.line("From " + PlainText.of(trace.from().reference()) + " to "
                + PlainText.of(trace.to().reference()) + ":\n");
        terminal.table(Figures.table(
                List.of("Item", "Is", "Drawn as", "Read as", "Role"),
                trace.items().stream().map(item -> switch (item) {
                    case Trace.Track track ->
                        List.of(
                                "track",
                                Unit.METRE.format(track.length(), 3) + " long",
                                Length.format(track.width()) + " wide",
                                "",
                                "");
                    case Trace.Via via -> List.of("via", "", "", "", "");
                    case Trace.Place place ->
                        List.of(
                                PlainText.of(place.part().reference()),
                                (place.shunt() ? "shunt " : "series ")
                                        + place.part().size(),
                                PlainText.of(place.part().value()),
                                Roles.valueOf(roles.get(place).getKey()),
                                roles.get(place).getValue().toString());
                })));
    }

    private static JsonObject jsonOf(Trace.Item item, Map<Trace.Item, Map.Entry<DrawnFootprint, Role>> roles) {
        return switch (item) {
            case Trace.Track track -> Json.object("kind", "track", "length", track.length(), "width", track.width());
            case Trace.Via via -> Json.object("kind", "via");
            case Trace.Place place ->
                Json.object(
                        "kind",
                        "footprint",
                        "name",
                        place.part().reference(),
                        "connection",
                        place.shunt() ? "shunt" : "series",
                        "package",
                        place.part().size(),
                        "value",
                        place.part().value(),
                        "role",
                        roles.get(place).getValue().toString());
        };
    }
}
