package io.swmi.standalone;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.CallControlApplication;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.emergency.EmergencyApplication;
import io.swmi.subscriber.SubscriberApplication;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

class RadioEmergencyTest {
    @Test
    void aRadioReachesItsDispatchersWhileTheEmergencyServiceAndKafkaAreDown(@TempDir Path folder) {
        int port = Ports.freeRange(3);
        KafkaBroker kafka = KafkaBroker.start(folder, port);
        Servers.Tenant tenant = Servers.newTenant().withKafka(kafka.bootstrapServers());
        String[] emergencySettings = tenant.arguments("--swmi.sip.port=" + (port + 2), "--swmi.emergency.country=206");
        try (ConfigurableApplicationContext callControl =
                CallControlApplication.builder().run(tenant.arguments())) {
            Http calls = Http.admin(callControl);
            calls.awaitReady();
            calls.put("cells/pier", "{'channels':4,'latitude':50.5,'longitude':4.5}")
                    .ok();
            try (ConfigurableApplicationContext subscribers =
                    SubscriberApplication.builder().run(tenant.arguments())) {
                for (int ssi = 1; ssi <= 4; ssi++) {
                    Http.admin(subscribers).put("subscribers/" + ssi, "{}").ok();
                    String registration = "registrations/" + ssi;
                    eventually(() -> calls.put(registration, "{'cell':'pier'}").ok());
                }
            }
            try (ConfigurableApplicationContext emergency =
                    EmergencyApplication.builder().run(emergencySettings)) {
                Http api = Http.admin(emergency);
                api.put("psaps/national", "{'name':'n','uri':'sip:n@psap.example','default':true,'tetra':2}")
                        .ok();
                api.put(
                                "psaps/coast",
                                "{'name':'c','uri':'sip:c@psap.example','tetra':1,"
                                        + "'area':{'type':'Polygon','coordinates':[[[4,50],[5,50],[5,51],[4,51],[4,50]]]}}")
                        .ok();
                eventually(() -> {
                    Http.Reply trial =
                            calls.post("calls", "{'calling':3,'dialled':'112'}").ok();
                    calls.post("calls/" + trial.at("/id") + "/release", "{'by':3}");
                    assertThat(trial.at("/called")).isEqualTo(tenant.network() + "-1");
                });
            }
            kafka.close();

            Http.Reply first =
                    calls.post("calls", "{'calling':3,'dialled':'112'}").ok();
            assertThat(Stream.of("/called", "/priority", "/state").map(first::at))
                    .containsExactly(tenant.network() + "-1", "15", "OFFERED");
            calls.post("calls/" + first.at("/id") + "/answer", "{'by':1}").ok();
            Http.Reply second =
                    calls.post("calls", "{'calling':4,'dialled':'101'}").ok();
            assertThat(second.at("/called")).as("the next in line").isEqualTo(tenant.network() + "-2");

            kafka = KafkaBroker.start(folder, port);
            try (ConfigurableApplicationContext emergency =
                    EmergencyApplication.builder().run(emergencySettings)) {
                Http api = Http.admin(emergency);
                eventually(() -> api.get("incidents/" + second.at("/id")).expect(200));
                assertThat(api.get("incidents/" + first.at("/id")).at("/psap")).isEqualTo("coast");
                assertThat(api.get("call-records?caller=" + tenant.network() + "-4")
                                .each("service"))
                        .containsExactly("urn:service:sos.police");
            }
        } finally {
            kafka.close();
        }
    }
}
