package io.swmi.emergency.lost;

import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.ServiceArea;
import io.swmi.emergency.domain.psap.Match;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.xml.XmlWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PSAP's service boundary in one of the two profiles. */
record ServiceBoundary(Psap psap, boolean civic) {
    private static final int KEY_DIGITS = 32;

    /** Empty unless the PSAP's area contains the caller. */
    static Optional<ServiceBoundary> of(Match match) {
        return switch (match.kind()) {
            case POSITION, OVERLAP, CELL -> Optional.of(new ServiceBoundary(match.psap(), false));
            case ADDRESS -> Optional.of(new ServiceBoundary(match.psap(), true));
            case NEAREST, DEFAULT, DEFAULT_FOR_ECALL, TEST_CENTRE -> Optional.empty();
        };
    }

    static Optional<ServiceBoundary> find(PsapDirectory directory, String key) {
        return directory.psaps().values().stream()
                .flatMap(psap -> Stream.of(new ServiceBoundary(psap, false), new ServiceBoundary(psap, true)))
                .filter(boundary -> boundary.exists() && boundary.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** 128 bits of the settings' hash, a different half for each profile. It changes whenever the boundary does. */
    String key() {
        return civic ? psap.digest().substring(KEY_DIGITS) : psap.digest().substring(0, KEY_DIGITS);
    }

    void write(XmlWriter xml) {
        ServiceArea area = psap.settings().area();
        if (civic) {
            psap.settings().civic().forEach(address -> write(xml, address));
        } else if (area != null) {
            area.polygons().forEach(rings -> write(xml, rings));
        }
    }

    private boolean exists() {
        return civic ? !psap.settings().civic().isEmpty() : psap.settings().area() != null;
    }

    private static void write(XmlWriter xml, CivicAddress address) {
        xml.open("serviceBoundary", "profile", LostRequest.CIVIC)
                .open("civicAddress", "xmlns", "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr");
        address.elements().forEach(xml::leaf);
        xml.close().close();
    }

    private static void write(XmlWriter xml, List<List<Position>> rings) {
        xml.open("serviceBoundary", "profile", LostRequest.GEODETIC)
                .open("Polygon", "xmlns", "http://www.opengis.net/gml", "srsName", "urn:ogc:def:crs:EPSG::4326");
        for (int i = 0; i < rings.size(); i++) {
            xml.open(i == 0 ? "exterior" : "interior").open("LinearRing");
            rings.get(i).forEach(corner -> xml.leaf("pos", corner.latitude() + " " + corner.longitude()));
            xml.close().close();
        }
        xml.close().close();
    }
}
