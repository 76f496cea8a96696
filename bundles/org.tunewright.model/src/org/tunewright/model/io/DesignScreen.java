package org.tunewright.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.tunewright.model.DesignPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Looks through a design's XML before EMF does. It reads the format version, and refuses everything that could make a
 * parser open another file or address: DTDs, entities, foreign namespaces and references.
 */
final class DesignScreen extends DefaultHandler2 {
    private static final Set<String> OF_XMI = Set.of(XMIResource.XMI_URI, XMLResource.XSI_URI);
    private static final Set<String> REFERENCES = Set.of("href", "schemaLocation", "noNamespaceSchemaLocation");
    private static final Set<String> BY_NAME = Set.of("of", "footprint", "site");

    /** Only a typed circuit nests deeply, and no further than this within its length. */
    private static final int DEEPEST = 256;

    private Locator locator;
    private int depth;
    private boolean old;

    /** Refuses what is no design of a known format, and tells whether it is of an earlier one. */
    static boolean isOld(InputStream xml) throws IOException {
        DesignScreen screen = new DesignScreen();
        try {
            SAXParser parser = SAXParserFactory.newDefaultNSInstance().newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", screen);
            parser.parse(xml, screen);
            return screen.old;
        } catch (SAXParseException malformed) {
            throw new DamagedDesignException(
                    malformed.getLineNumber(),
                    "This is not a design, or it is damaged: " + malformed.getMessage() + " Restore it from a copy.");
        } catch (SAXException refused) {
            throw new DamagedDesignException(screen.locator.getLineNumber(), refused.getMessage());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new SAXException("A design has no DTD and no entities, and they are never resolved. Remove the DOCTYPE.");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        if (!isKnown(uri) && !OF_XMI.contains(uri)) {
            throw new SAXException(
                    uri.startsWith(OldFormats.FAMILY)
                            ? "The design has format version " + uri.substring(OldFormats.FAMILY.length())
                                    + ", which is newer than this Tunewright reads. Update Tunewright."
                            : "This is XML, but not a Tunewright design.");
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        old |= OldFormats.NAMESPACES.contains(uri);
        if (depth == 0 && !(isKnown(uri) && "Design".equals(name)) || ++depth > DEEPEST) {
            throw new SAXException("This is XML, but not a Tunewright design.");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            // EMF would take a name with a # for the address of another document.
            if (REFERENCES.contains(attributes.getLocalName(i))
                    || BY_NAME.contains(attributes.getLocalName(i))
                            && attributes.getValue(i).contains("#")) {
                throw new SAXException(
                        "A design refers to no other document. Remove the attribute " + attributes.getQName(i) + ".");
            }
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
        depth--;
    }

    private static boolean isKnown(String namespace) {
        return DesignPackage.eNS_URI.equals(namespace) || OldFormats.NAMESPACES.contains(namespace);
    }
}
