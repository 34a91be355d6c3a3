package io.swmi.emergency;

import static io.swmi.testing.Eventually.eventually;

import io.swmi.embedded.Ports;
import io.swmi.emergency.smpp.Smsc;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.net.http.HttpRequest;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** The service with its SIP port. The shared one knows two areas side by side, and a default PSAP. */
public record RunningService(Servers.Tenant tenant, ConfigurableApplicationContext context, Http api, int sipPort)
        implements AutoCloseable {
    public static final String LTE_IN_THE_EAST =
            "P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=2060100070000002";
    public static final String IN_THE_WEST = "50.5 4.5";

    public static final String HMAC_KEY = "a key that only the tests use";

    /** The shared service is bound to it. */
    public static final Smsc SMSC = new Smsc();

    private static final class Shared {
        static final RunningService SERVICE = start(
                        Servers.newTenant(),
                        SMSC.settings(
                                "--swmi.emergency.country=206",
                                "--swmi.aml.destinations=8112",
                                "--swmi.aml.hmac-key=" + HMAC_KEY))
                .provision();
    }

    /** Tests add to it only what lies elsewhere, under names of their own. */
    public static RunningService shared() {
        return Shared.SERVICE;
    }

    public static RunningService start(Servers.Tenant tenant, String... settings) {
        int sipPort = Ports.freeRange(1);
        ConfigurableApplicationContext context = EmergencyApplication.builder()
                .run(tenant.arguments(Stream.concat(Stream.of(settings), Stream.of("--swmi.sip.port=" + sipPort))
                        .toArray(String[]::new)));
        Http api = Http.admin(context);
        api.awaitReady();
        return new RunningService(tenant, context, api, sipPort);
    }

    public RunningService provision() {
        psap("national", "'default':true");
        psap("west", "'area':" + square(4, 50) + ",'overflow':'east','civic':[{'country':'BE','A3':'Liège'}]");
        psap("east", "'area':" + square(5, 50));
        api.put("mobile-cells/206-01-7-2", "{'latitude':50.5,'longitude':5.5}").ok();
        return this;
    }

    public Http.Reply psap(String id, String fields) {
        return api.put("psaps/" + id, "{'name':'PSAP <%s> & co','uri':'sip:%s@psap.example',%s}", id, id, fields)
                .ok();
    }

    /** One degree wide and high, by its south-western corner. */
    public static String square(int west, int south) {
        return "{'type':'Polygon','coordinates':[[[W,S],[E,S],[E,N],[W,N],[W,S]]]}"
                .replace("W", "" + west)
                .replace("S", "" + south)
                .replace("E", "" + (west + 1))
                .replace("N", "" + (south + 1));
    }

    public static String point(String position) {
        return "<Point xmlns='http://www.opengis.net/gml' srsName='urn:ogc:def:crs:EPSG::4326'><pos>" + position
                + "</pos></Point>";
    }

    public static String pidf(String locations) {
        return "<presence xmlns='urn:ietf:params:xml:ns:pidf' xmlns:gp='urn:ietf:params:xml:ns:pidf:geopriv10' entity='pres:a@b.example'>"
                + "<tuple id='t'><status><gp:geopriv><gp:location-info>" + locations
                + "</gp:location-info></gp:geopriv></status></tuple></presence>";
    }

    public Http.Reply route(String fields) {
        return api.post("routes?dryRun=true", "{" + fields + "}");
    }

    public Http.Reply upload(String path, String type, byte[] file) {
        return api.with("Content-Type", type).send("POST", path, HttpRequest.BodyPublishers.ofByteArray(file));
    }

    public Http.Reply lost(String request) {
        return api.anonymous()
                .with("Content-Type", "application/lost+xml")
                .send("POST", "/lost", HttpRequest.BodyPublishers.ofString(request))
                .expect(200);
    }

    public Http.Reply awaitIncident(String id) {
        eventually(() -> api.get("incidents/" + id).expect(200));
        return api.get("incidents/" + id);
    }

    @Override
    public void close() {
        context.close();
    }
}
