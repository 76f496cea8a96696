package org.tunewright.model.io;

import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;

/**
 * The versions of the file format, and the way from each to the present one.
 *
 * <p>Version 2 adds the part rules, the tolerance study, and the parasitics of traps, resistors and transformers. It changes nothing
 * that version 1 has, so a file of version 1 is read with the present model, and gets the defaults of what it lacks.
 *
 * <p>Versions 3 to 5 only add too. The model marks what each adds, and a design is saved in the oldest version that holds it, so that a colleague with an earlier release can still open it.
 */
final class Versions {
    static final String FAMILY = "urn:tunewright:design:";
    static final Set<String> NAMESPACES = Set.of(FAMILY + 1, FAMILY + 2, FAMILY + 3, FAMILY + 4, DesignPackage.eNS_URI);
    private static final String ANNOTATION = "urn:tunewright:format";
    private static final int OLDEST_WRITTEN = 2;

    private Versions() {}

    static EPackage.Registry registry() {
        EPackage.Registry registry = new EPackageRegistryImpl();
        NAMESPACES.forEach(namespace -> registry.put(namespace, DesignPackage.eINSTANCE));
        return registry;
    }

    /** The namespace of the oldest version that holds all of a design. */
    static String namespaceFor(Design design) {
        return FAMILY + versionOf(design);
    }

    private static int versionOf(EObject object) {
        IntStream own = Stream.<EModelElement>concat(
                        Stream.of(object.eClass()),
                        object.eClass().getEAllStructuralFeatures().stream().filter(object::eIsSet))
                .map(feature -> EcoreUtil.getAnnotation(feature, ANNOTATION, "since"))
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt);
        return IntStream.concat(own, object.eContents().stream().mapToInt(Versions::versionOf))
                .max()
                .orElse(OLDEST_WRITTEN);
    }
}
