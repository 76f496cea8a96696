package org.tunewright.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tunewright.model.Design;
import org.tunewright.model.DesignPackage;

/** The {@code .tune} file: the XMI of a design, with the format version in its namespace. */
public final class DesignFiles {
    /** The extension of a design's file, without the dot. */
    public static final String EXTENSION = "tune";

    /** How often loading goes through the bytes of a file. */
    public static final int PASSES = 2;

    private static final long MOST_BYTES = 256L << 20;

    private DesignFiles() {}

    /**
     * Reads a design, whole or not at all.
     *
     * @param passed is told each number of bytes that has been gone through, and may throw to stop
     * @throws DamagedDesignException if the file is no design of a known version
     */
    public static Design load(Path file, IntConsumer passed) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new DamagedDesignException(0, "There is no such file. Check the name and the folder.");
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new DamagedDesignException(0, "The file is larger than the limit of 256 MB.");
        }
        byte[] xml = Files.readAllBytes(file);
        DesignScreen.check(Watched.input(xml, passed));
        XMLResource resource = newResource();
        try {
            resource.load(Watched.input(xml, passed), options(DesignPackage.eNS_URI));
        } catch (Resource.IOWrappedException failure) {
            int line = failure.getCause() instanceof XMIException placed ? placed.getLine() : 0;
            throw new DamagedDesignException(
                    line,
                    "The design is damaged: " + describe(failure.getCause())
                            + ". Correct it, or restore it from a copy.");
        }
        Design design = (Design) resource.getContents().removeFirst();
        if (design.getAntenna() == null) {
            throw new DamagedDesignException(0, "The design has no antenna. Restore it from a copy.");
        }
        complete(design);
        return design;
    }

    /** Gives a design the defaults of the settings that it lacks, as a new one and one of an older version do. */
    public static void complete(Design design) {
        for (EReference setting : List.of(
                DesignPackage.Literals.DESIGN__PORT_EXTENSION,
                DesignPackage.Literals.DESIGN__RULES,
                DesignPackage.Literals.DESIGN__STUDY)) {
            if (!design.eIsSet(setting)) {
                design.eSet(setting, EcoreUtil.create(setting.getEReferenceType()));
            }
        }
    }

    /**
     * Saves a design safely, in the oldest version that holds all of it.
     *
     * @param passed is told each number of bytes that is written, and may throw to stop
     */
    public static void save(Design design, Path file, IntConsumer passed) throws IOException {
        XMLResource resource = newResource();
        resource.getContents().add(EcoreUtil.copy(design));
        SafeFile.write(file, out -> resource.save(Watched.output(out, passed), options(Versions.namespaceFor(design))));
    }

    private static XMLResource newResource() {
        return new XMIResourceImpl(URI.createURI("design." + EXTENSION));
    }

    private static Map<String, Object> options(String namespace) {

        return Map.of(
                XMLResource.OPTION_ENCODING,
                "UTF-8",
                XMLResource.OPTION_LINE_DELIMITER,
                "\n",
                XMLResource.OPTION_EXTENDED_META_DATA,
                new BasicExtendedMetaData(Versions.registry()) {
                    @Override
                    public String getNamespace(EPackage model) {
                        return model == DesignPackage.eINSTANCE ? namespace : super.getNamespace(model);
                    }
                });
    }

    private static String describe(Throwable cause) {
        return switch (cause) {
            case IllegalValueException value ->
                "the value of \"" + value.getFeature().getName() + "\" is not valid";
            case FeatureNotFoundException feature -> "\"" + feature.getName() + "\" is unknown";
            case org.eclipse.emf.ecore.xmi.ClassNotFoundException type ->
                "the type \"" + type.getName() + "\" is unknown";
            default -> "an element is not valid";
        };
    }
}
