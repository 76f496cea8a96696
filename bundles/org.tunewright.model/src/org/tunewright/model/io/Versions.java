package org.tunewright.model.io;

import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.tunewright.model.DesignPackage;

/**
 * The versions of the file format, and the way from each to the present one.
 *
 * <p>Version 2 adds the part rules, the tolerance study, and the parasitics of traps, resistors and transformers. It changes nothing
 * that version 1 has, so a file of version 1 is read with the present model, and gets the defaults of what it lacks.
 */
final class Versions {
    static final String FAMILY = "urn:tunewright:design:";
    static final Set<String> NAMESPACES = Set.of(FAMILY + 1, DesignPackage.eNS_URI);

    private Versions() {}

    static EPackage.Registry registry() {
        EPackage.Registry registry = new EPackageRegistryImpl();
        NAMESPACES.forEach(namespace -> registry.put(namespace, DesignPackage.eINSTANCE));
        return registry;
    }
}
