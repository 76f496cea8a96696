package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.files.AntennaLink;
import org.tunewright.design.links.Links;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.model.Design;
import org.tunewright.model.LinkedCatalog;

class LinksTest {
    private final Design design = Specimens.design();

    @TempDir
    private Path folder;

    @Test
    void bothLinksStillLeadToTheirTargetsAfterAMove() {
        Path from = folder.resolve("a.tune");
        Path to = folder.resolve("deeper/b.tune");
        AntennaLink.link(design, from, folder.resolve("whip.s1p"));
        design.getRules().setCatalog(Catalogs.parse("parts"));
        Links.move(design, from, to);
        assertEquals(Optional.of(folder.resolve("whip.s1p")), AntennaLink.fileOf(design, to));
        assertEquals("../parts", Catalogs.textOf(design.getRules().getCatalog()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "generic"})
    void aFolderIsNeverTakenForNoCatalogueOrTheGenericOne(String name) {
        Path file = folder.resolve("a.tune");
        String text = Catalogs.textOf(Catalogs.linked(Links.to(folder.resolve(name), file)));
        assertEquals(
                Optional.of(folder.resolve(name)),
                Links.resolve(
                        assertInstanceOf(LinkedCatalog.class, Catalogs.parse(text))
                                .getFile(),
                        file));
    }

    @Test
    void anotherKindOfStockIsMoreThanAnotherLink() {
        design.getRules().setCatalog(Catalogs.parse("parts"));
        Design other = EcoreUtil.copy(design);
        other.getRules().setCatalog(Catalogs.parse("moved/parts"));
        assertTrue(Links.areTheOnlyDifference(design, other));
        other.getRules().setCatalog(Catalogs.parse(Catalogs.GENERIC));
        assertFalse(Links.areTheOnlyDifference(design, other));
    }
}
