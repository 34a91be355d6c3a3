package io.swmi.common.table;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one XML file of a workbook, with a limit on everything that the parser buffers. Not thread-safe. */
final class XmlPart implements AutoCloseable {
    /** The most characters that a spreadsheet allows in a cell. */
    private static final int TEXT_MAX = 32_767;

    private static final int EVENT_BYTES_MAX = 1 << 20;
    private static final int NAMES_MAX = 2000;
    private static final int DEPTH_MAX = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int bytesOfEvent;

    /** {@code onBytes} is given the size of each piece that is unpacked. */
    XmlPart(InputStream part, IntConsumer onBytes) {
        in = new FilterInputStream(part) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                onBytes.accept(Math.max(count, 0));
                bytesOfEvent += count;
                Workbook.require(bytesOfEvent <= EVENT_BYTES_MAX);
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEPTH_MAX);
        // With no DTD the only entities are those like &amp;, of which a large sheet may have any number.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw Workbook.damaged();
        }
    }

    /** Goes to the next element, and says whether there was one before the end of {@code parent} or of the file. */
    boolean nextWithin(String parent) {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    /** Goes to the next element of that name, and says whether there was one. */
    boolean find(String name) {
        while (nextWithin("")) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** In any namespace. Empty if it is absent. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of an element that has no child elements. */
    String text() {
        String text = "";
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = join(text, xml.getText());
            }
        }
        return text;
    }

    /** The text of a string that may be in several fonts, without its phonetic hints. */
    String richText() {
        String element = xml.getLocalName();
        String text = "";
        while (nextWithin(element)) {
            if (is("t")) {
                text = join(text, text());
            } else if (is("rPh")) {
                while (nextWithin("rPh")) {
                    text();
                }
            }
        }
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String join(String text, String more) {
        Workbook.require(text.length() + more.length() <= TEXT_MAX);
        return text.isEmpty() ? more : text + more;
    }

    private int next() {
        try {
            bytesOfEvent = 0;
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            Workbook.require(event != XMLStreamConstants.DTD);
            if (event == XMLStreamConstants.START_ELEMENT) {
                noteNames();
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                names.add(xml.getPITarget());
            }
            Workbook.require(names.size() <= NAMES_MAX);
            return event;
        } catch (XMLStreamException e) {
            throw Workbook.damaged();
        }
    }

    /** The parser keeps every name that it has met. */
    private void noteNames() {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i) + " " + xml.getNamespaceURI(i));
        }
    }
}
