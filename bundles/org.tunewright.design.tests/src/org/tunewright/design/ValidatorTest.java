package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.Enumerator;
import org.junit.jupiter.api.Test;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.internal.board.CableType;
import org.tunewright.compute.internal.board.ChipSize;
import org.tunewright.compute.internal.board.NamedStack;
import org.tunewright.design.board.Boards;
import org.tunewright.design.files.Designs;
import org.tunewright.design.stock.NamedKit;
import org.tunewright.design.validation.DesignValidator;
import org.tunewright.formats.Column;
import org.tunewright.model.CableKind;
import org.tunewright.model.ColumnKind;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintSize;
import org.tunewright.model.KitName;
import org.tunewright.model.PreferredSeries;
import org.tunewright.model.StackName;
import org.tunewright.model.TrackItem;
import org.tunewright.model.TypedAntenna;
import org.tunewright.model.WoundKit;

/** The validator, and the enums that the model shares with the engine. */
class ValidatorTest {
    private static List<String> namesOf(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(constant ->
                        (constant instanceof Enumerator literal ? literal.getName() : constant.name()) + " " + constant)
                .toList();
    }

    @Test
    void everyFaultIsReportedOnItsObject() {
        Design design = Designs.load(Path.of("fixtures/format-4.tune"));
        Element coil = design.getElements().getFirst();
        Element plates = design.getElements().getLast();
        TrackItem track = Boards.allOf(design, TrackItem.class).getFirst();
        design.getSource().setResistance(-50);
        design.getStudy().setTrials(0);
        track.setLength(5);
        coil.setTolerance(200);
        coil.setVoltageRating(-1);
        plates.setFootprint(DesignFactory.eINSTANCE.createFootprintItem());
        List<Diagnostic> faults = DesignValidator.faultsOf(design);
        assertEquals(
                List.of(design.getSource(), design.getStudy(), track, coil, coil, plates),
                faults.stream().map(fault -> fault.getData().getFirst()).toList());
        assertTrue(
                faults.get(3).getMessage().startsWith("L1: The tolerance"),
                faults.get(3).getMessage());
    }

    @Test
    void whatIsMissingIsAFaultAndNoCrash() {
        Design design = Designs.load(Path.of("fixtures/format-4-wound.tune"));
        ((WoundKit) design.getKit()).setFormer(null);
        ((TypedAntenna) design.getAntenna()).setCircuit(null);
        assertEquals(2, DesignValidator.faultsOf(design).size());
    }

    @Test
    void theModelKnowsWhatTheEngineKnows() {
        assertEquals(namesOf(CableType.values()), namesOf(CableKind.values()));
        assertEquals(namesOf(NamedStack.values()), namesOf(StackName.values()).subList(1, StackName.values().length));
        assertEquals(
                namesOf(ChipSize.values()), namesOf(FootprintSize.values()).subList(1, FootprintSize.values().length));
        assertEquals(
                NamedKit.all().map(NamedKit::id).toList(),
                KitName.VALUES.stream().map(KitName::getLiteral).toList());
        assertEquals(
                Column.format(List.of(Column.values())),
                ColumnKind.VALUES.stream().map(ColumnKind::getLiteral).collect(Collectors.joining(",")));
        assertEquals(
                StandardValues.SERIES,
                PreferredSeries.VALUES.stream()
                        .skip(1)
                        .map(PreferredSeries::getLiteral)
                        .toList());
    }
}
