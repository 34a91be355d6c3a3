package io.swmi.emergency.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML without white space between elements, because Kamailio's LoST client hangs on it. */
public final class XmlWriter {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter writer;

    public XmlWriter() {
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            writer.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The attributes are names and values in turn. */
    public XmlWriter open(String name, String... attributes) {
        return write(() -> {
            writer.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                writer.writeAttribute(attributes[i], clean(attributes[i + 1]));
            }
        });
    }

    public XmlWriter close() {
        return write(writer::writeEndElement);
    }

    public XmlWriter leaf(String name, String content, String... attributes) {
        return open(name, attributes)
                .write(() -> writer.writeCharacters(clean(content)))
                .close();
    }

    /** Closes whatever is open. */
    public byte[] finish() {
        write(writer::writeEndDocument).write(writer::flush);
        return text.toString().getBytes(UTF_8);
    }

    private XmlWriter write(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String clean(String content) {
        return NOT_XML.matcher(content).replaceAll(" ");
    }
}
