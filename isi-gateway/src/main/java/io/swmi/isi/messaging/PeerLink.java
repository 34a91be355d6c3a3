package io.swmi.isi.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.TokenBucket;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.Broker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.InboxOffsets;
import io.swmi.common.platform.web.StrictJson;
import io.swmi.isi.domain.IsiFilter;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.Violation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/**
 * The link to one peer: its relays, and the filter and rate limits that they call on their threads. Each direction has its
 * own topic, so a Kafka ACL proves the sender.
 */
final class PeerLink {
    static final int BURST_SECONDS = 2;

    private static final Logger LOG = LoggerFactory.getLogger(PeerLink.class);
    private static final List<String> DIRECTIONS = List.of("in", "out");
    private static final int MESSAGE_BYTES_MAX = 512 * 1024;
    /** Flows of calls in progress are throttled, not refused, and only at this many times the peer's rate. */
    private static final int ONGOING_RATE_FACTOR = 10;

    private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

    private final Mni home;
    private final Clock clock;
    private final Map<String, Object> cluster;
    private final List<Broker> brokers = new ArrayList<>();
    private final List<Worker> relays = new ArrayList<>();
    private final Counters<Violation> refused;
    private final Counters<String> passed;
    private final TokenBucket initiatingLimit;
    private final TokenBucket totalLimit;
    private volatile Peer peer;
    private Instant nextLogAt = Instant.MIN;

    PeerLink(
            Mni home,
            Peer peer,
            Broker ours,
            InboxOffsets offsets,
            CloudEvents events,
            Clock clock,
            MeterRegistry meters) {
        initiatingLimit = new TokenBucket(BURST_SECONDS, clock::millis);
        totalLimit = new TokenBucket(BURST_SECONDS, clock::millis);
        this.home = home;
        this.peer = peer;
        this.clock = clock;
        String name = peer.network().toString();
        refused = new Counters<>(
                meters,
                "swmi.isi.refused",
                "Messages from a peer that were not let in",
                "offence",
                List.of(Violation.values()),
                "peer",
                name);
        passed = new Counters<>(
                meters, "swmi.isi.messages", "Messages that crossed a link", "direction", DIRECTIONS, "peer", name);
        cluster = ClusterSettings.of(peer.settings());

        List<String> keys = offsetKeys(peer.network());
        relays.addAll(List.of(
                new TopicRelay(
                        keys.get(0),
                        end(ours, cluster, "isi." + name + "." + home),
                        end(ours, Map.of(), ours.name(Topic.ISI_IN)),
                        this::inbound,
                        offsets,
                        events),
                new TopicRelay(
                        keys.get(1),
                        end(ours, Map.of(), ours.name(Topic.ISI_OUT)),
                        end(ours, cluster, "isi." + home + "." + name),
                        this::outbound,
                        offsets,
                        events)));
        SpeechRelay.Ends speech = new SpeechRelay.Ends(
                end(ours, cluster, "isi." + name + "." + home + ".speech"),
                end(ours, cluster, "isi." + home + "." + name + ".speech"),
                end(ours, Map.of(), ours.name(Topic.SPEECH_IN)),
                end(ours, Map.of(), ours.name(Topic.SPEECH_OUT)));
        relays.addAll(SpeechRelay.workers(home, () -> this.peer, speech, refused, events, clock));
        relays.forEach(Worker::start);
    }

    /** The keys under which the relays store their offsets. */
    static List<String> offsetKeys(Mni peer) {
        return List.of("isi-from-" + peer, "isi-to-" + peer);
    }

    /** Applies changed settings. False if they need new connections, and so a new link. */
    boolean update(Peer changed) {
        peer = changed;
        return cluster.equals(ClusterSettings.of(changed.settings()));
    }

    void close() {
        relays.forEach(Worker::stop);
        brokers.forEach(Broker::close);
    }

    private TopicRelay.End end(Broker ours, Map<String, Object> otherCluster, String topic) {
        Broker broker = ours.copy("isi-" + home + "-" + peer.network() + "-" + brokers.size(), otherCluster);
        brokers.add(broker);
        return new TopicRelay.End(broker, topic);
    }

    private Optional<IsiMessage> inbound(ConsumerRecord<String, byte[]> record) throws InterruptedException {
        int rate = peer.settings().messagesPerSecond();
        while (!totalLimit.tryAcquire(rate * ONGOING_RATE_FACTOR)) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
        try {
            IsiMessage message = new IsiFilter(home, peer).inbound(read(record), clock.instant());
            if (IsiFilter.isInitiating(message.flow()) && !initiatingLimit.tryAcquire(rate)) {
                throw Violation.FLOOD.because("it is over " + rate + " a second");
            }
            passed.count("in");
            return Optional.of(message);
        } catch (Refusal refusal) {
            boolean isViolation = refusal.kind() == Refusal.Kind.CONFLICT;
            refused.count(isViolation ? Violation.valueOf(refusal.reason()) : Violation.MALFORMED);
            if (clock.instant().isAfter(nextLogAt)) {
                nextLogAt = clock.instant().plus(LOG_INTERVAL);
                LOG.warn(
                        "Record {} of {} is refused: {}",
                        record.offset(),
                        record.topic(),
                        Refusal.quote(refusal.getMessage(), 200));
            }
            return Optional.empty();
        }
    }

    private Optional<IsiMessage> outbound(ConsumerRecord<String, byte[]> record) {
        if (!peer.network().toString().equals(record.key())) {
            return Optional.empty();
        }
        try {
            Optional<IsiMessage> message = new IsiFilter(home, peer).outbound(read(record));
            message.ifPresent(sent -> passed.count("out"));
            return message;
        } catch (Refusal refusal) {
            LOG.warn("Record {} of {} is unreadable and is passed over", record.offset(), record.topic());
            return Optional.empty();
        }
    }

    private static IsiMessage read(ConsumerRecord<String, byte[]> record) {
        if (record.value() == null || record.value().length > MESSAGE_BYTES_MAX) {
            throw Refusal.invalid("a message has 1 to " + MESSAGE_BYTES_MAX + " bytes");
        }
        try {
            return Json.read(record.value(), IsiMessage.class);
        } catch (JacksonException e) {
            throw StrictJson.explain(e);
        }
    }
}
