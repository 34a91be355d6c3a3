package io.swmi.emergency.xml;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Shape;
import java.util.HashMap;
import java.util.Map;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Parses a PIDF-LO document (RFC 4119). An unreadable part is skipped, and the others are still used. */
public final class Pidf {

    private Pidf() {}

    /** Its first shape and its first address; {@link Location#UNKNOWN} if it has neither. */
    public static Location read(byte[] document) {
        NodeList infos;
        try {
            infos = Xml.parse(document).getElementsByTagNameNS("*", "location-info");
        } catch (Refusal unreadable) {
            return Location.UNKNOWN;
        }
        Location location = Location.UNKNOWN;
        for (int i = 0; i < infos.getLength(); i++) {
            location = location.or(within((Element) infos.item(i)));
        }
        return location;
    }

    /** Skips elements that are empty, unknown or too long, and later translations of one. */
    public static CivicAddress address(Element civicAddress) {
        Map<String, String> elements = new HashMap<>();
        for (Element element : Xml.children(civicAddress)) {
            String value = element.getTextContent().strip();
            if (CivicAddress.ELEMENTS.contains(element.getLocalName())
                    && !value.isEmpty()
                    && value.length() <= CivicAddress.VALUE_LENGTH_MAX) {
                elements.putIfAbsent(element.getLocalName(), value);
            }
        }
        return new CivicAddress(elements);
    }

    private static Location within(Element parent) {
        Location location = Location.UNKNOWN;
        for (Element child : Xml.children(parent)) {
            location = location.or(of(child));
        }
        return location;
    }

    private static Location of(Element element) {
        try {
            if (Gml.isShape(element)) {
                Shape shape = Gml.read(element);
                return shape.isPlaceholder() ? Location.UNKNOWN : new Location(shape, null);
            }
            return element.getLocalName().equals("civicAddress")
                    ? new Location(null, address(element))
                    : within(element);
        } catch (Refusal unreadable) {
            return Location.UNKNOWN;
        }
    }
}
