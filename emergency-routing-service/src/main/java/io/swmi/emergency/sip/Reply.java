package io.swmi.emergency.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import gov.nist.javax.sip.header.ContentType;
import gov.nist.javax.sip.header.ExtensionHeaderImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.xml.XmlWriter;
import java.util.Map;

/** A SIP final response, without the headers that are copied from its request. */
record Reply(Kind kind, Map<String, String> headers, String imsBody) {
    private static final int CONTACTS_MAX = 4;
    private static final String ALLOW = "INVITE, ACK, CANCEL, OPTIONS";

    /** The kinds of final response. */
    enum Kind {
        OK(200, "OK"),
        REDIRECTED(302, "Moved Temporarily"),
        ALTERNATIVE_SERVICE(380, "Alternative Service"),
        NOT_EMERGENCY(404, "Not An Emergency Number"),
        NO_TEST_CENTRE(404, "No Test Centre"),
        NOT_ALLOWED(405, "Method Not Allowed"),
        NO_TRANSACTION(481, "Call/Transaction Does Not Exist"),
        FAILED(500, "Server Internal Error"),
        NO_PSAP(503, "No PSAP");

        private final int status;
        private final String phrase;

        Kind(int status, String phrase) {
            this.status = status;
            this.phrase = phrase;
        }
    }

    static Reply of(Kind kind) {
        return new Reply(kind, Map.of(), "");
    }

    static Reply capabilities(Kind kind) {
        return new Reply(
                kind,
                Map.of(
                        "Allow",
                        ALLOW,
                        "Accept",
                        "application/sdp, application/pidf+xml, application/EmergencyCallData.eCall.MSD, multipart/mixed"),
                "");
    }

    /** The chosen PSAP comes first. The other candidates follow with lower q-values, for the core to try in turn. */
    static Reply of(Router.Routed routed) {
        Route route = routed.route();
        if (route == null) {
            return of(
                    routed.input().routing().reason().equals(Router.NO_TEST_CENTRE)
                            ? Kind.NO_TEST_CENTRE
                            : Kind.NO_PSAP);
        }
        StringBuilder contacts = new StringBuilder("<" + route.psap().settings().uri() + ">;q=1.0");
        for (int i = 1; i < Math.min(route.candidates().size(), CONTACTS_MAX); i++) {
            contacts.append(", <")
                    .append(route.candidates().get(i).settings().uri())
                    .append(">;q=0.")
                    .append(10 - i);
        }
        String why = route.psap().id() + ";basis=" + route.basis()
                + (route.overflowFrom() == null ? "" : ";overflow-from=" + route.overflowFrom())
                + (routed.trusted() ? "" : ";untrusted")
                + (route.ecall() == null ? "" : ";ecall=" + route.ecall())
                + (routed.input().routing().test() ? ";test" : "")
                + ";incident=" + routed.input().routing().id() + ";reason=\"" + route.reason() + "\"";
        return new Reply(Kind.REDIRECTED, Map.of("Contact", contacts.toString(), "Swmi-Route", why), "");
    }

    /** Tells the handset to retry as an emergency call (GSMA NG.119, 5.4.3). Without a SIM it cannot register. */
    static Reply alternativeService(ServiceUrn service, boolean sim, String identity) {
        XmlWriter xml = new XmlWriter()
                .open("ims-3gpp", "version", "1")
                .open("alternative-service")
                .leaf("type", "emergency")
                .leaf("reason", "a local emergency number for " + service);
        if (sim) {
            xml.leaf("action", "emergency-registration");
        }
        return new Reply(
                Kind.ALTERNATIVE_SERVICE,
                Map.of("Contact", "<" + service + ">", "P-Asserted-Identity", "<" + identity + ">"),
                new String(xml.finish(), UTF_8));
    }

    SIPResponse to(SIPRequest request, String tag) {
        SIPResponse response = request.createResponse(kind.status, kind.phrase);
        if (response.getToTag() == null) {
            response.setToTag(tag);
        }
        headers.forEach((name, value) -> {
            ExtensionHeaderImpl header = new ExtensionHeaderImpl(name);
            header.setValue(value);
            response.addHeader(header);
        });
        if (!imsBody.isEmpty()) {
            response.setHeader(new ContentType("application", "3gpp-ims+xml"));
            response.setMessageContent(imsBody.getBytes(UTF_8));
        }
        return response;
    }
}
