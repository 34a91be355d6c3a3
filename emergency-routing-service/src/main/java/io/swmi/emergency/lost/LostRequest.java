package io.swmi.emergency.lost;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.xml.Gml;
import io.swmi.emergency.xml.Pidf;
import io.swmi.emergency.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;

/** A parsed LoST request. Each part is validated when it is first read. */
record LostRequest(Element root) {
    static final String NAMESPACE = "urn:ietf:params:xml:ns:lost1";
    static final String GEODETIC = "geodetic-2d";
    static final String CIVIC = "civic";

    /** The location that was used. */
    record Used(String id, Location location) {}

    static LostRequest parse(byte[] body) {
        Element root;
        try {
            root = Xml.parse(body);
        } catch (Refusal e) {
            throw new LostError(LostError.Kind.BAD_REQUEST, e.getMessage());
        }
        if (!NAMESPACE.equals(root.getNamespaceURI())) {
            throw new LostError(LostError.Kind.BAD_REQUEST, "the request must be in the namespace " + NAMESPACE);
        }
        return new LostRequest(root);
    }

    String name() {
        return root.getLocalName();
    }

    String attribute(String name) {
        return root.getAttribute(name).strip();
    }

    Optional<ServiceUrn> service() {
        return Xml.child(root, "service")
                .map(element -> element.getTextContent().strip())
                .map(urn -> ServiceUrn.parseLenient(urn)
                        .orElseThrow(() -> new LostError(
                                LostError.Kind.SERVICE_NOT_IMPLEMENTED,
                                "only urn:service:sos and its sub-services are known, not " + Refusal.quote(urn))));
    }

    /** The servers in its {@code path} element. */
    List<String> path() {
        return Xml.child(root, "path").stream()
                .flatMap(path -> Xml.children(path, "via").stream())
                .map(via -> via.getAttribute("source"))
                .toList();
    }

    /** The first location with a supported profile. */
    Used location() {
        List<String> unsupported = new ArrayList<>();
        for (Element location : Xml.children(root, "location")) {
            String profile = location.getAttribute("profile").strip();
            if (profile.isEmpty() || profile.equals(GEODETIC) || profile.equals(CIVIC)) {
                return new Used(location.getAttribute("id"), read(location));
            }
            unsupported.add(profile);
        }
        if (unsupported.isEmpty()) {
            throw new LostError(LostError.Kind.BAD_REQUEST, name() + " needs a location");
        }
        throw new LostError(
                LostError.Kind.LOCATION_PROFILE_UNRECOGNIZED,
                "the profiles are " + GEODETIC + " and " + CIVIC,
                "unsupportedProfiles",
                String.join(" ", unsupported));
    }

    private static Location read(Element location) {
        try {
            for (Element child : Xml.children(location)) {
                if (Gml.isShape(child)) {
                    return new Location(Gml.read(child), null);
                }
                if (child.getLocalName().equals("civicAddress")) {
                    return new Location(null, Pidf.address(child));
                }
            }
        } catch (Refusal e) {
            throw new LostError(
                    e.reason().equals(Gml.UNKNOWN_SRS) ? LostError.Kind.SRS_INVALID : LostError.Kind.LOCATION_INVALID,
                    e.getMessage());
        }
        throw new LostError(LostError.Kind.LOCATION_INVALID, "the location holds neither a shape nor a civicAddress");
    }
}
