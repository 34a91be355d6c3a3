package io.swmi.emergency.xml;

import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.IncidentView;
import io.swmi.emergency.domain.place.CivicAddress;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Writes an incident's best position and its address as PIDF-LO (RFC 4119, RFC 5491 and, for the confidence, RFC 7459). */
public final class PidfWriter {
    public static final String MEDIA_TYPE = "application/pidf+xml";

    private static final String WGS84 = "urn:ogc:def:crs:EPSG::4326";

    private PidfWriter() {}

    /** {@code expiry} becomes the document's retention-expiry. */
    public static byte[] write(IncidentView incident, Instant expiry) {
        IncidentView.Place place = incident.position();
        CivicAddress address = incident.address();
        XmlWriter xml = new XmlWriter()
                .open(
                        "presence",
                        "xmlns",
                        "urn:ietf:params:xml:ns:pidf",
                        "xmlns:gp",
                        "urn:ietf:params:xml:ns:pidf:geopriv10",
                        "xmlns:gbp",
                        "urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy",
                        "xmlns:gml",
                        "http://www.opengis.net/gml",
                        "xmlns:gs",
                        "http://www.opengis.net/pidflo/1.0",
                        "entity",
                        "urn:uuid:" + incident.id());
        if (place != null) {
            shape(begin(xml, "position"), place);
            end(xml, place.at(), expiry, place.source() == Fix.Source.CELL ? "Cell" : null);
        }
        if (address != null) {
            begin(xml, "address").open("civicAddress", "xmlns", "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr");
            address.elements().forEach(xml::leaf);
            end(xml.close(), incident.at(), expiry, null);
        }
        return xml.finish();
    }

    private static XmlWriter begin(XmlWriter xml, String id) {
        return xml.open("tuple", "id", id).open("status").open("gp:geopriv").open("gp:location-info");
    }

    private static void end(XmlWriter xml, Instant at, Instant expiry, @Nullable String method) {
        xml.close()
                .open("gp:usage-rules")
                .leaf("gbp:retransmission-allowed", "false")
                .leaf("gbp:retention-expiry", expiry.toString())
                .close();
        if (method != null) {
            xml.leaf("gp:method", method);
        }
        xml.close().close().leaf("timestamp", at.toString()).close();
    }

    private static void shape(XmlWriter xml, IncidentView.Place place) {
        String pos = plain(place.latitude()) + " " + plain(place.longitude());
        Long radius = place.radiusMeters();
        if (radius == null) {
            xml.open("gml:Point", "srsName", WGS84).leaf("gml:pos", pos).close();
            return;
        }
        xml.open("gs:Circle", "srsName", WGS84)
                .leaf("gml:pos", pos)
                .leaf("gs:radius", radius.toString(), "uom", "urn:ogc:def:uom:EPSG::9001")
                .close();
        // Without the element a reader would assume 95 percent, where AML mostly means 68.
        Double percent = place.confidencePercent();
        xml.leaf(
                "confidence",
                percent == null || percent <= 0 || percent >= 100 ? "unknown" : plain(percent),
                "xmlns",
                "urn:ietf:params:xml:ns:geopriv:conf");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
