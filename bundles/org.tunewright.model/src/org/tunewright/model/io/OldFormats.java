package org.tunewright.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Formats 1 to 4. Each only added to the one before, so the model of format 4 reads them all. It has no generated code:
 * a file becomes dynamic EMF objects, which a migration turns into a design.
 */
final class OldFormats {
    static final String FAMILY = "urn:tunewright:design:";
    static final Set<String> NAMESPACES = Set.of(FAMILY + 1, FAMILY + 2, FAMILY + 3, FAMILY + 4);

    /** Their tables have a frequency, a real part and an imaginary part in each row. */
    private static final int COLUMNS = 3;

    private OldFormats() {}

    /** The model under each of its namespaces. It is loaded for each file, since dynamic EMF is not safe to share between threads. */
    static EPackage.Registry registry() throws IOException {
        Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI("format-4.ecore"));
        try (InputStream in = OldFormats.class.getResourceAsStream("format-4.ecore")) {
            resource.load(
                    in,
                    Map.of(
                            XMLResource.OPTION_EXTENDED_META_DATA,
                            new BasicExtendedMetaData(new EPackageRegistryImpl(EPackage.Registry.INSTANCE))));
        }
        EPackage model = (EPackage) resource.getContents().getFirst();
        EClassifier tables = model.getEClassifier("SampleTable");
        tables.setInstanceClass(SampleTable.class);
        model.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public Object createFromString(EDataType type, String text) {
                return type == tables && text != null
                        ? SampleTable.parse(text, COLUMNS)
                        : super.createFromString(type, text);
            }
        });
        EPackage.Registry registry = new EPackageRegistryImpl();
        NAMESPACES.forEach(namespace -> registry.put(namespace, model));
        return registry;
    }
}
