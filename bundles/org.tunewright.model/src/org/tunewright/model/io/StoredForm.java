package org.tunewright.model.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.tunewright.model.Antenna;
import org.tunewright.model.BoardPath;
import org.tunewright.model.Build;
import org.tunewright.model.DataCopy;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.FootprintItem;
import org.tunewright.model.PortSite;
import org.tunewright.model.Sampled;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.TwoPortItem;

/**
 * A design as its file has it, which is made for people who keep it in git. Its tables stand last, one to a line. A
 * reference is a name that comes from what it refers to, and not its position in a list, so that edits elsewhere leave it
 * alone.
 */
final class StoredForm {
    private StoredForm() {}

    /** Puts a design into a resource in that form. It changes the design, so give it a copy. */
    static void store(Design design, XMLResource resource) {
        resource.getContents().add(design);
        List<EObject> contents = new ArrayList<>();
        design.eAllContents().forEachRemaining(contents::add);
        Set<String> taken = new HashSet<>();
        for (EObject each : contents) {
            // All footprints and sites are named, so that a part which moves to one changes no other line.
            if (each instanceof FootprintItem || each instanceof PortSite || each instanceof Sampled) {
                String name = nameOf(each).replaceAll("[^\\w.-]+", "-");
                resource.setID(
                        each,
                        Stream.iterate(1, number -> number + 1)
                                .map(number -> number == 1 ? name : name + "-" + number)
                                .filter(taken::add)
                                .findFirst()
                                .orElseThrow());
            }
            if (each instanceof Sampled owner) {
                addCopy(design, owner, false, owner.getSamples());
            }
            if (each instanceof SweepAntenna antenna) {
                addCopy(design, antenna, true, antenna.getScattering());
            }
        }
    }

    /** Gives each table of a design that was read to its owner. */
    static void restore(Design design) throws DamagedDesignException {
        for (DataCopy copy : design.getCopies()) {
            if (copy.getOf() == null || copy.isScattering() && !(copy.getOf() instanceof SweepAntenna)) {
                throw new DamagedDesignException(
                        0, "The design has a copy of data that belongs to nothing. Restore it from a copy.");
            }
            if (copy.isScattering()) {
                ((SweepAntenna) copy.getOf()).setScattering(copy.getTable());
            } else {
                copy.getOf().setSamples(copy.getTable());
            }
        }
        design.getCopies().clear();
    }

    private static void addCopy(Design design, Sampled owner, boolean scattering, SampleTable table) {
        if (table != null) {
            DataCopy copy = DesignFactory.eINSTANCE.createDataCopy();
            copy.setOf(owner);
            copy.setScattering(scattering);
            copy.setTable(table);
            design.getCopies().add(copy);
        }
    }

    /** Such as antenna.efficiency, L1.vendorPart, site-3 or footprint-C7. */
    private static String nameOf(EObject object) {
        EObject parent = object.eContainer();
        String feature = object.eContainmentFeature().getName();
        return switch (object) {
            case FootprintItem site
            when parent instanceof BoardPath path -> {
                int number = 1
                        + path.getItems().stream()
                                .filter(FootprintItem.class::isInstance)
                                .toList()
                                .indexOf(site);
                yield "footprint-" + (path.getPort() > 0 ? path.getPort() + "." : "")
                        + (site.getName().isEmpty() ? number : site.getName());
            }
            case PortSite site -> "site-" + site.getPort();
            case Element element -> "part-" + element.getName();
            case Build build -> "build-" + build.getSweep().getName();
            case TwoPortItem twoPort when parent instanceof BoardPath -> "two-port-" + twoPort.getFile();
            case Antenna state when object.eContainmentFeature().isMany() -> "state-" + state.getName();
            default -> parent instanceof Design ? feature : nameOf(parent) + "." + feature;
        };
    }
}
