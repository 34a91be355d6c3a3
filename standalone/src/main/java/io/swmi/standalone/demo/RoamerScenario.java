package io.swmi.standalone.demo;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.services.Service;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import tools.jackson.databind.JsonNode;

final class RoamerScenario implements Scenario {
    private static final int MOBILE_AREA = 9001;

    @Override
    public String title() {
        return "A roamer's AML message sharpens a cell location";
    }

    @Override
    public void run(DemoContext demo) {
        Api emergency = demo.api(Service.EMERGENCY);
        emergency.put("psaps/demo-valley", DemoPsap.at("valley", 4.4, Map.of()));
        emergency.put("psaps/demo-forest", DemoPsap.at("forest", 5.0, Map.of()));
        emergency.put("mobile-cells/206-01-" + MOBILE_AREA + "-1", Map.of("latitude", 51.2, "longitude", 4.99));
        String number = "+4915550" + ThreadLocalRandom.current().nextInt(100_000, 1_000_000);

        demo.print("  A German walker in Belgium dials 112. Only the cell is known:");
        String path;
        try (SipPhone phone = new SipPhone(demo.client().sip())) {
            phone.invite(1, number, "tel:112", MOBILE_AREA, 1, null);
            path = "incidents/" + phone.awaitIncident();
        }
        JsonNode routed = Api.await("the incident", Api.TIMEOUT, () -> emergency.find(path));
        DemoPsap.show(demo, routed);
        DemoContext.expect(routed, "/position/source", "CELL");

        demo.print("  The handset sends its position by SMS, through the visited SMSC, and then once more:");
        String now =
                DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).format(LocalDateTime.now(ZoneOffset.UTC));
        String text = "A\"ML=1;lt=+51.21734;lg=+5.01862;rd=12;top=" + now
                + ";lc=68;pm=G;si=262020000000000;ei=490154200000000;mcc=206;mnc=01;ml=127";
        demo.print("    " + text);
        for (String spelling : List.of(number, "00" + number.substring(1))) {
            emergency.post("aml/sms", Map.of("from", spelling, "to", "112", "smsc", "+32112", "text", text));
        }
        JsonNode located = emergency.get(path);
        DemoPsap.show(demo, located);
        DemoContext.expect(located, "/position/radiusMeters", 12);
        DemoContext.expect(located, "/roamer", true);
        DemoContext.expect(located, "/revision", 2);
        DemoContext.expect(located, "/psap", "demo-valley");
        DemoContext.expect(located, "/positionInAreaOf", "demo-forest");
    }
}
