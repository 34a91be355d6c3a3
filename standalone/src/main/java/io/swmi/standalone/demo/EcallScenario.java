package io.swmi.standalone.demo;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.services.Service;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import tools.jackson.databind.JsonNode;

final class EcallScenario implements Scenario {
    private static final int MOBILE_AREA = 9002;

    // A made-up diesel van with three occupants at 51.25 north, 5.9 east; and its second message, 22 m further on.
    private static final String CRASH = "0324101A1C104069CABCE14B00000000002C8DA69046922BFCFC8205106300B6007D2017A80C";
    private static final String UPDATE = "0324102A1C104069CABCE14B00000000002C8DA69046922BFD07C205106300B6007D2017A80C";

    @Override
    public String title() {
        return "A car's eCall finds a PSAP that takes its data";
    }

    @Override
    public void run(DemoContext demo) {
        Api emergency = demo.api(Service.EMERGENCY);
        emergency.put("psaps/demo-heath", DemoPsap.at("heath", 5.6, Map.of()));
        emergency.put("psaps/demo-motorway", DemoPsap.at("motorway", 5.6, Map.of("capabilities", List.of("NG_ECALL"))));
        String number = "+32499" + ThreadLocalRandom.current().nextInt(100_000, 1_000_000);

        demo.print("  An airbag fires. Two PSAPs serve the place, and one of them takes NG-eCall:");
        String path;
        try (SipPhone car = new SipPhone(demo.client().sip())) {
            car.ecall(1, number, MOBILE_AREA, HexFormat.of().parseHex(CRASH));
            path = "incidents/" + car.awaitIncident();
        }
        JsonNode incident = Api.await("the incident", Api.TIMEOUT, () -> emergency.find(path));
        demo.print("    because " + incident.path("reason").asString());
        show(demo, incident);
        DemoContext.expect(incident, "/psap", "demo-motorway");
        DemoContext.expect(incident, "/ecall", "NG_ECALL");
        DemoContext.expect(incident, "/caller", number);

        demo.print("  The call taker asks for the data again, and the PSAP's gateway posts them:");
        emergency.post(
                "ecall/msd?caller=" + number.replace("+", "%2B"), HexFormat.of().parseHex(UPDATE));
        incident = emergency.get(path);
        show(demo, incident);
        DemoContext.expect(incident, "/msd/messageIdentifier", 2);
        DemoContext.expect(incident, "/position/latitude", 51.2502);
    }

    private static void show(DemoContext demo, JsonNode incident) {
        JsonNode msd = incident.path("msd");
        demo.print("    MSD %s: type %s, VIN %s, %s, %s occupants, heading %s degrees"
                .formatted(
                        msd.path("messageIdentifier"),
                        msd.path("vehicleType").asString(),
                        msd.path("vin").asString(),
                        msd.path("propulsion"),
                        msd.path("numberOfOccupants"),
                        msd.path("directionDegrees")));
        DemoPsap.show(demo, incident);
    }
}
