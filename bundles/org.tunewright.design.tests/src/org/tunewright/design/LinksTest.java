package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.design.antenna.AntennaLink;
import org.tunewright.design.stock.Catalogs;
import org.tunewright.model.Design;

class LinksTest {
    private final Design design = Specimens.design();

    @TempDir
    private Path folder;

    @Test
    void bothLinksStillLeadToTheirTargetsAfterAMove() {
        Path from = folder.resolve("a.tune");
        Path to = folder.resolve("deeper/b.tune");
        AntennaLink.link(design, from, folder.resolve("whip.s1p"));
        design.getRules().setCatalog("parts");
        Links.move(design, from, to);
        assertEquals(Optional.of(folder.resolve("whip.s1p")), AntennaLink.fileOf(design, to));
        assertEquals("../parts", design.getRules().getCatalog());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "generic"})
    void aFolderIsNeverTakenForNoCatalogueOrTheGenericOne(String name) {
        Path file = folder.resolve("a.tune");
        assertEquals(
                Optional.of(folder.resolve(name)),
                Catalogs.folderOf(Catalogs.linkTo(folder.resolve(name), file), file));
        assertEquals(Optional.empty(), Catalogs.folderOf(name, file));
    }

    @Test
    void anotherKindOfStockIsMoreThanAnotherLink() {
        design.getRules().setCatalog("parts");
        Design other = EcoreUtil.copy(design);
        other.getRules().setCatalog("moved/parts");
        assertTrue(Links.areTheOnlyDifference(design, other));
        other.getRules().setCatalog(Catalogs.GENERIC);
        assertFalse(Links.areTheOnlyDifference(design, other));
    }
}
