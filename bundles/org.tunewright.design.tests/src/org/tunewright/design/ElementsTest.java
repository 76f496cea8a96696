package org.tunewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Cable;
import org.tunewright.compute.circuit.Connection;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.circuit.Switch;
import org.tunewright.compute.internal.circuit.RealResistor;
import org.tunewright.compute.internal.circuit.RealTransformer;
import org.tunewright.compute.internal.circuit.RealTrap;
import org.tunewright.compute.strategy.Devices;
import org.tunewright.design.fields.Field;
import org.tunewright.design.files.Designs;
import org.tunewright.design.network.Networks;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.DesignPackage;
import org.tunewright.model.Element;

class ElementsTest {
    private static final Part WINDING =
            new Part.Real(new Part.Inductor(Connection.SHUNT, 1e-6, Loss.parse("20@1MHz")), 4e8, 0, Optional.empty());

    static Stream<Part> everyKind() {
        Cable cable = new Cable(75, 0.13, 0.66, 3, 1e8);
        Part trap = new Part.Trap(Connection.SHUNT, 3e-8, 9e-12, Loss.ofQ(40), Loss.NONE.withEsr(0.4));
        return Stream.<Part>of(
                new Part.Inductor(Connection.SHUNT, 2e-8, new Loss(20, 1e9, 0.5)),
                new Part.Real(new Part.Capacitor(Connection.SERIES, 8e-12), 9e8, 1e-13, Optional.empty()),
                Specimens.COIL.in(Connection.SHUNT),
                new Part.Resistor(Connection.SHUNT, 33),
                new RealResistor(new Part.Resistor(Connection.SERIES, 33), 1e-9, 5e-14, 1e-13),
                trap,
                new Part.Real(trap, 0, 1e-13, Optional.empty()),
                new RealTrap(WINDING, Specimens.CHIP.in(Connection.SHUNT), 1e-13),
                Devices.get("balun").usual().withComponent(0, Specimens.COIL.in(Connection.SERIES)),
                new Part.Real(
                        Devices.get("tapped-coil").usual().with("tap", 0.6).turned(), 0, 1e-13, Optional.empty()),
                new Part.Transformer(2),
                new RealTransformer(new Part.Transformer(2), Optional.of(WINDING), 0.5, 1e-13),
                new Part.Real(new Part.Line(cable), 0, 1e-13, Optional.empty()),
                new Part.Stub(Connection.SHUNT, true, cable));
    }

    private static void type(Element element, EStructuralFeature attribute, String text) {
        Field field = new Field(attribute);
        field.set(element, field.parse(element, text));
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void aPartComesBackFromTheFileAsItWent(Part part, @TempDir Path folder) {
        Designs.save(Specimens.design(part), folder.resolve("a.tune"));
        assertEquals(Network.of(Ladder.of(part)), Networks.networkOf(Designs.load(folder.resolve("a.tune"))));
    }

    @Test
    void tuningOneHalfOfATrapLeavesTheOtherAVendorsPart() {
        Element trap = Specimens.design(new Part.Trap(Connection.SERIES, 1e-8, 1e-12))
                .getElements()
                .getFirst();
        Elements.setVendorPart(trap, Specimens.COIL);
        Elements.setVendorPart(trap, Specimens.CHIP);
        assertEquals(
                List.of(Specimens.COIL.value(), Specimens.CHIP.value()),
                Elements.toPart(trap).values());
        type(trap, DesignPackage.Literals.TRAP_ELEMENT__CAPACITANCE, "2 pF");
        assertEquals(
                new RealTrap(Specimens.COIL.in(Connection.SERIES), new Part.Capacitor(Connection.SERIES, 2e-12), 0),
                Elements.toPart(trap));
    }

    @Test
    void aVendorsPartOfAnotherKindIsRefused() {
        Element resistor = Specimens.design(new Part.Resistor(Connection.SERIES, 5))
                .getElements()
                .getFirst();
        assertThrows(InputException.class, () -> Elements.setVendorPart(resistor, Specimens.COIL));
    }

    @Test
    void aTransformersQNeedsItsWinding() {
        Element transformer =
                Specimens.design(new Part.Transformer(2)).getElements().getFirst();
        assertThrows(
                InputException.class, () -> type(transformer, DesignPackage.Literals.TRANSFORMER_ELEMENT__Q, "30"));
        type(transformer, DesignPackage.Literals.TRANSFORMER_ELEMENT__WINDING_INDUCTANCE, "1 uH");
        type(transformer, DesignPackage.Literals.TRANSFORMER_ELEMENT__Q, "30");
        assertFalse(Elements.toPart(transformer).lossless());
    }

    /** The model's classes cannot be sealed, so this stands in for the compiler. */
    @Test
    void everyKindOfElementHasAPartAndEveryFieldItsHelp() {
        List<EClass> classes = DesignPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
        List<Element> made = Stream.concat(everyKind(), Stream.of(Switch.open(Connection.SHUNT, 1, 0)))
                .map(Elements::toElement)
                .toList();
        made.forEach(element -> assertTrue(Elements.freeName(element, List.of()).endsWith("1")));
        assertEquals(
                classes.stream()
                        .filter(type -> !type.isAbstract() && DesignPackage.Literals.ELEMENT.isSuperTypeOf(type))
                        .map(EClass::getName)
                        .collect(Collectors.toSet()),
                made.stream().map(element -> element.eClass().getName()).collect(Collectors.toSet()));
        assertEquals(
                List.of(),
                classes.stream()
                        .flatMap(type -> type.getEAttributes().stream())
                        .map(Field::new)
                        .filter(field ->
                                !field.label().isEmpty() && field.help().isEmpty())
                        .toList());
    }
}
