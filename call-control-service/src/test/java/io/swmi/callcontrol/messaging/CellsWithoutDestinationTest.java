package io.swmi.callcontrol.messaging;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.swmi.callcontrol.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class CellsWithoutDestinationTest {
    private static final String TYPE = "io.swmi.emergency.destinations";
    private static final String LINE = "'byService':{'urn:service:sos':[{'psap':'p','tsi':'%s'}]}";

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            log.add(event.getFormattedMessage());
        }
    };

    @Test
    void theGaugeAndTheLogFollowCellsRoutesAndProfiles() {
        try (RunningService swmi = new RunningService(Servers.newTenant());
                TopicProbe routes = new TopicProbe(swmi.tenant, "emergency-routes");
                TopicProbe subscribers = new TopicProbe(swmi.tenant, "subscribers")) {
            appender.start();
            ((Logger) LoggerFactory.getLogger("io.swmi.callcontrol.metrics.CellsWithoutDestination"))
                    .addAppender(appender);
            String border = swmi.cell(1);
            awaitGauge(swmi, 1);
            String inland = swmi.cell(1);
            awaitGauge(swmi, 2);
            assertThat(log).as("with no PSAP at all").isEmpty();

            String desk = swmi.subscriber();
            routes.send("cell/" + border, TYPE, Http.json("{'cell':'%s','version':1," + LINE + "}", border, "262-9-1"));
            routes.send("default", TYPE, Http.json("{'version':1," + LINE + "}", desk));
            awaitGauge(swmi, 0);
            log.clear();

            subscribers.send(desk, "io.swmi.identity.deleted", Http.json("{'tsi':'%s','version':2}", desk));
            awaitGauge(swmi, 1);
            eventually(() -> assertThat(log).singleElement().asString().endsWith("cells: " + inland));
            String added = swmi.cell(1);
            eventually(() -> assertThat(log).hasSize(2).last().asString().endsWith("cells: " + added));

            subscribers.send(desk, "io.swmi.group", Http.json("{'tsi':'%s','version':3}", desk));
            awaitGauge(swmi, 0);
            routes.send("default", TYPE, Http.json("{'version':2,'byService':{}}"));
            awaitGauge(swmi, 2);
        } finally {
            appender.stop();
        }
    }

    private static void awaitGauge(RunningService swmi, int cells) {
        eventually(() -> assertThat(swmi.api.metric("swmi_cells_without_emergency_destination"))
                .isEqualTo(cells));
    }
}
