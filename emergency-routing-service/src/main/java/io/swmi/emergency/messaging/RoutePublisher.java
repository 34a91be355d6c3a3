package io.swmi.emergency.messaging;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.TetraDestinations;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.ProvisioningChanges;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.emergency.store.TetraCellStore;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The thread that publishes emergency numbers and each cell's destinations to call control. It sends only what differs
 * from the last published state, so any replica may run it at any time.
 */
@Component
final class RoutePublisher extends Worker implements TopicOwner {
    private static final Duration IDLE = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final ProvisioningChanges changes;
    private final RoutingCache cache;
    private final TetraCellStore cells;
    private final Router router;
    private final Outbox outbox;
    private long published = -1;

    RoutePublisher(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            ProvisioningChanges changes,
            RoutingCache cache,
            TetraCellStore cells,
            Router router,
            Outbox outbox) {
        super("emergency-routes");
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.changes = changes;
        this.cache = cache;
        this.cells = cells;
        this.router = router;
        this.outbox = outbox;
    }

    @Override
    public void start() {
        cache.onChange(this::wake);
        super.start();
    }

    @Override
    protected void work() throws InterruptedException {
        if (published != cache.revision()) {
            published = requireNonNull(transaction.execute(status -> publish()));
        }
        awaitWakeUp(IDLE);
    }

    @Override
    public Topic topic() {
        return Topic.EMERGENCY_ROUTES;
    }

    @Override
    public void refill() {
        transaction.executeWithoutResult(status -> {
            changes.lock();
            jdbc.sql("UPDATE published SET content = ''").update();
            publish();
        });
    }

    private long publish() {
        long revision = changes.lock();
        Map<String, String> sent = new HashMap<>();
        Map<CellId, Position> positions = cells.all();
        Set<CellId> known = new TreeSet<>(positions.keySet());
        jdbc.sql("SELECT key, cell, content FROM published").query(row -> {
            sent.put(row.getString("key"), row.getString("content"));
            Optional.ofNullable(row.getString("cell")).map(CellId::new).ifPresent(known::add);
        });
        long version =
                jdbc.sql("SELECT nextval('route_version')").query(Long.class).single();

        Map<String, String> numbers = new TreeMap<>();
        router.homePlan()
                .inForce()
                .forEach(entry -> numbers.put(entry.number(), entry.service().value()));
        send(new EmergencyRoutes.Numbers(version, numbers), null, numbers, sent);

        PsapDirectory directory = cache.directory();
        Map<String, List<EmergencyRoutes.Destination>> anywhere = TetraDestinations.at(directory, null);
        send(new EmergencyRoutes.Destinations(null, version, anywhere), null, anywhere, sent);
        for (CellId cell : known) {
            Position position = positions.get(cell);
            Map<String, List<EmergencyRoutes.Destination>> byService =
                    position == null ? Map.of() : TetraDestinations.at(directory, position);
            send(new EmergencyRoutes.Destinations(cell, version, byService), cell, byService, sent);
        }
        return revision;
    }

    private void send(EmergencyRoutes message, @Nullable CellId cell, Object content, Map<String, String> sent) {
        String text = Json.text(content);
        if (!text.equals(sent.get(message.key()))) {
            jdbc.sql(
                            "INSERT INTO published (key, cell, content) VALUES (?, ?, ?) ON CONFLICT (key) DO UPDATE SET content = excluded.content")
                    .param(message.key())
                    .param(cell == null ? null : cell.value())
                    .param(text)
                    .update();
            outbox.append(Topic.EMERGENCY_ROUTES, message);
        }
    }
}
