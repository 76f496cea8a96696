package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.fields.Field;
import org.tunewright.design.goal.GoalText;
import org.tunewright.model.Element;
import org.tunewright.model.ToleranceStudy;

class TypedTextTest {
    @ParameterizedTest
    @CsvSource({"33, 33e-9", "4u7, 4.7e-6", "2e-9, 2e-9"})
    void aBareNumberKeepsThePrefixThatIsShown(String typed, double henries) {
        Element coil = Specimens.design(new Part.Inductor(Connection.SERIES, 12e-9))
                .getElements()
                .getFirst();
        assertEquals(henries, Field.valuesOf(coil).getFirst().parse(coil, typed));
    }

    @ParameterizedTest
    @CsvSource({"trials, 0", "trials, 20000000", "share, 0", "share, 101", "seed, 1.5"})
    void aStudyThatCannotBeRunIsRefused(String name, String typed) {
        ToleranceStudy study = Specimens.design().getStudy();
        Field field = new Field((EAttribute) study.eClass().getEStructuralFeature(name));
        assertThrows(InputException.class, () -> field.parse(study, typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"286.5-313.5 MHz", "880-960 MHz; 1.71-1.88 GHz @ 3", "2.45 GHz"})
    void aGoalIsShownAsItWasTyped(String typed) {
        assertEquals(typed, GoalText.format(GoalText.parse(typed, 2), 2));
    }
}
