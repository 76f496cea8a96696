package org.tunewright.design.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.board.CableType;
import org.tunewright.compute.internal.coils.CoilForm;
import org.tunewright.design.links.Links;
import org.tunewright.design.text.Spelling;
import org.tunewright.model.CableKit;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.KitChoice;
import org.tunewright.model.KitName;
import org.tunewright.model.LinkedKit;
import org.tunewright.model.StandardKit;
import org.tunewright.model.WoundKit;

/** A kit as the user types it: a name such as {@code murata-0402}, {@code wound/T200-2}, {@code printed} or {@code RG-213}, or a list or a folder. */
public final class KitText {
    /** The name of the kit of tracks. */
    public static final String PRINTED = "printed";

    private static final String WOUND_ON = GenericKit.WOUND.id() + "/";

    private KitText() {}

    /** The kits that need no more than their name. */
    public static List<String> names() {
        return Stream.concat(NamedKit.all().map(NamedKit::id), Stream.of(PRINTED))
                .toList();
    }

    /**
     * The kit that the user gave, where a list or a folder is named from the working folder.
     *
     * @throws InputException if it is no kit, list or folder
     */
    public static KitChoice parse(String name, Path designFile) {
        return builtIn(name).orElseGet(() -> {
            if (name.isBlank() || !Files.exists(Path.of(name))) {
                throw new InputException(
                        "\"" + name + "\" is neither a kit nor a folder. The kits, nearest first, are "
                                + Spelling.nearest(name, names())
                                + ". Or name a cable such as RG-213, a list of part numbers, a folder of .s2p files, or a library in MDIF.");
            }
            return linked(Links.to(Path.of(name), designFile));
        });
    }

    /** The same where a list or a folder is named from the design's folder, and need not be there. */
    public static KitChoice parse(String name) {
        return builtIn(name).orElseGet(() -> linked(name));
    }

    /** The kit of a list or a folder, by its link. */
    public static KitChoice linked(String link) {
        LinkedKit kit = DesignFactory.eINSTANCE.createLinkedKit();
        kit.setFile(link);
        return kit;
    }

    /** The kit whose coils are wound on a former or a core, as in {@code 50mm/2mm} or {@code T200-2}. */
    public static KitChoice woundOn(String form) {
        WoundKit kit = DesignFactory.eINSTANCE.createWoundKit();
        kit.setFormer(Formers.of(CoilForm.parse(form)));
        return kit;
    }

    /** A kit that comes with Tunewright, as a design holds it. */
    public static StandardKit choiceOf(NamedKit named) {
        StandardKit kit = DesignFactory.eINSTANCE.createStandardKit();
        kit.setKit(KitName.get(named.id()));
        return kit;
    }

    /** The text that {@link #parse(String)} reads. */
    public static String of(KitChoice kit) {
        return switch (kit) {
            case StandardKit standard -> standard.getKit().getLiteral();
            case WoundKit wound -> WOUND_ON + Formers.formOf(wound.getFormer());
            case CableKit cable -> cable.getCable().getLiteral();
            case LinkedKit linked -> (isBuiltIn(linked.getFile()) ? "./" : "") + linked.getFile();
            default -> PRINTED;
        };
    }

    /** That of a design's kit; empty if it names none. */
    public static String of(Design design) {
        return design.getKit() == null ? "" : of(design.getKit());
    }

    private static boolean isBuiltIn(String name) {
        return isWound(name) || builtIn(name).isPresent();
    }

    /** A folder of the user's may be called wound/..., so only a form counts. */
    private static boolean isWound(String name) {
        return name.strip().matches(WOUND_ON + "(?i)([\\d.]+ ?[a-zµ]+|T-?\\d+-\\d+)(/.*)?");
    }

    private static Optional<KitChoice> builtIn(String name) {
        if (isWound(name)) {
            return Optional.of(woundOn(name.strip().substring(WOUND_ON.length())));
        }
        if (PRINTED.equalsIgnoreCase(name.strip())) {
            return Optional.of(DesignFactory.eINSTANCE.createPrintedKit());
        }
        return NamedKit.named(name)
                .<KitChoice>map(KitText::choiceOf)
                .or(() -> CableType.find(name).map(type -> {
                    CableKit kit = DesignFactory.eINSTANCE.createCableKit();
                    kit.setCable(Cables.kindOf(type));
                    return kit;
                }));
    }
}
