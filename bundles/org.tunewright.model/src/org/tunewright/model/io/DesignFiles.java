package org.tunewright.model.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.DesignPackage;

/** The {@code .tune} file: the XMI of a design, with the format version in its namespace. */
public final class DesignFiles {
    /** The extension of a design's file, without the dot. */
    public static final String EXTENSION = "tune";

    private static final long MOST_BYTES = 256L << 20;

    private DesignFiles() {}

    /**
     * Reads a design, whole or not at all.
     *
     * @throws DamagedDesignException if the file is no design of a known version
     */
    public static Design load(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new DamagedDesignException(0, "There is no such file. Check the name and the folder.");
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new DamagedDesignException(0, "The file is larger than the limit of 256 MB.");
        }
        return parse(Files.readAllBytes(file));
    }

    /** Reads a design from the bytes of its file. */
    public static Design parse(byte[] xml) throws IOException {
        DesignScreen.check(new ByteArrayInputStream(xml));
        XMLResource resource = newResource();
        try {
            resource.load(new ByteArrayInputStream(xml), options());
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
        if (design.getPortExtension() == null) {
            design.setPortExtension(DesignFactory.eINSTANCE.createPortExtension());
        }
        return design;
    }

    /** Saves a design safely. */
    public static void save(Design design, Path file) throws IOException {
        SafeFile.write(file, out -> write(design, out));
    }

    /** The bytes of a design's file. */
    public static byte[] toBytes(Design design) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(design, out);
        return out.toByteArray();
    }

    private static void write(Design design, OutputStream out) throws IOException {
        XMLResource resource = newResource();
        resource.getContents().add(EcoreUtil.copy(design));
        resource.save(out, options());
    }

    private static XMLResource newResource() {
        return new XMIResourceImpl(URI.createURI("design." + EXTENSION));
    }

    private static Map<String, Object> options() {
        EPackage.Registry registry = new EPackageRegistryImpl();
        registry.put(DesignPackage.eNS_URI, DesignPackage.eINSTANCE);
        return Map.of(
                XMLResource.OPTION_ENCODING,
                "UTF-8",
                XMLResource.OPTION_LINE_DELIMITER,
                "\n",
                XMLResource.OPTION_EXTENDED_META_DATA,
                new BasicExtendedMetaData(registry));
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
