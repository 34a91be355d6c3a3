package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.access.link.LinkRegistry;
import io.swmi.callcontrol.access.link.UplinkQueue;
import io.swmi.callcontrol.access.transport.FrameAssembler;
import io.swmi.callcontrol.access.transport.FrameHandler;
import io.swmi.callcontrol.access.transport.LinkContext;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.PendingMigrations;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.web.StrictJson;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Parses one site link's frames and submits their messages to the writer. The container calls it, and the answers
 * arrive on the committing thread. A bad message is answered with an error, and the link stays open.
 */
final class SiteLinkReader implements FrameHandler {
    static final int FRAME_CHARACTERS_MAX = 65_536;

    private static final int REF_LENGTH_MAX = 64;

    /** The classes of error, for the metric. */
    enum Fault {
        MALFORMED,
        OVERSIZED,
        REFUSED,
        UNAVAILABLE
    }

    private record SiteMessage(
            Lane lane,
            List<?> senders,
            LinkRegistry links,
            SiteLink link,
            Uplink message,
            @Nullable JsonNode ref) implements Job<List<Downlink>> {
        @Override
        public List<Downlink> run(Transaction transaction) {
            links.requireCurrent(link, transaction.state());
            return new SiteRequests(transaction, link.site().location()).handle(message, ref);
        }
    }

    private final SiteLink link;
    private final LinkContext context;
    private final LinkRegistry links;
    private final Writer writer;
    private final PendingMigrations migrations;
    private final JsonMapper json;
    private final Counters<Fault> faults;
    private final UplinkQueue queue = new UplinkQueue();
    private final FrameAssembler binary = new FrameAssembler(SpeechFrameCodec.BYTES_MAX);

    /** By radio, its last message that has not reached the writer, since a registration waits for another SwMI. */
    private final Map<Tsi, CompletableFuture<Boolean>> heldBack = new ConcurrentHashMap<>();

    private final StringBuilder frame = new StringBuilder();
    private boolean oversized;
    private volatile @Nullable Thread reading;

    SiteLinkReader(
            SiteLink link, LinkContext context, PendingMigrations migrations, JsonMapper json, Counters<Fault> faults) {
        this.migrations = migrations;
        this.link = link;
        this.context = context;
        links = context.links();
        writer = context.writer();
        this.json = json;
        this.faults = faults;
    }

    @Override
    public void onText(String part, boolean last) {
        link.markAlive();
        oversized = oversized || frame.length() + part.length() > FRAME_CHARACTERS_MAX;
        if (!oversized) {
            frame.append(part);
        }
        if (!last) {
            return;
        }
        if (oversized) {
            fail(
                    new Refusal(
                            Refusal.Kind.TOO_LARGE,
                            "TOO_LARGE",
                            null,
                            "a frame may have at most " + FRAME_CHARACTERS_MAX + " characters"),
                    null);
        } else {
            reading = Thread.currentThread();
            read(frame.toString());
            reading = null;
        }
        frame.setLength(0);
        oversized = false;
        // Once for all that the frame has had refused, since refusing must be cheaper than serving.
        link.sendQueue().flush();
    }

    @Override
    public void onBinary(ByteBuffer part, boolean last) {
        link.markAlive();
        try {
            if (link.hasSpeech) {
                binary.add(part, last)
                        .filter(frame -> links.isCurrent(link))
                        .map(SpeechFrameCodec::read)
                        .ifPresent(frame ->
                                context.speech().relay(frame, link.site().location()));
            } else if (last) {
                throw Refusal.invalid("frames are text that holds JSON, unless the link is opened with speech=true");
            }
        } catch (Refusal refusal) {
            fail(refusal, null);
        }
    }

    @Override
    public void onPong() {
        link.markAlive();
    }

    @Override
    public void onClosed() {
        queue.submitAll();
        link.end(Link.End.CLOSED);
    }

    private void read(String text) {
        JsonNode tree;
        try {
            tree = json.readTree(text);
        } catch (JacksonException e) {
            fail(StrictJson.explain(e), null);
            return;
        }
        for (JsonNode node : tree.isArray() ? tree : List.of(tree)) {
            JsonNode ref = null;
            try {
                if (!(node instanceof ObjectNode object)) {
                    throw Refusal.invalid("a message is an object with a type");
                }
                ref = checked(object.remove("ref"));
                submit(json.treeToValue(object, Uplink.class), ref);
            } catch (JacksonException e) {
                fail(StrictJson.explain(e), ref);
            } catch (Refusal e) {
                fail(e, ref);
            }
        }
    }

    private static @Nullable JsonNode checked(@Nullable JsonNode ref) {
        if (ref != null && (!ref.isValueNode() || ref.toString().length() > REF_LENGTH_MAX + 2)) {
            throw Refusal.invalid("ref", "must be a number or a string of at most " + REF_LENGTH_MAX + " characters");
        }
        return ref;
    }

    private void submit(Uplink message, @Nullable JsonNode ref) {
        Tsi radio = message.from();
        // Until the login has been decided, an emergency must take that along too.
        List<?> senders = links.isCurrent(link)
                ? List.of(radio)
                : List.of(radio, link.site().id());
        SiteMessage job = new SiteMessage(lane(message), senders, links, link, message, ref);
        if (!queue.offer(job.lane(), radio, done -> submitAfterMigration(job, done))) {
            refuse(job, Writer.overloaded());
        }
    }

    private void submitNow(SiteMessage job, Runnable done) {
        writer.submit(
                job,
                answers -> {
                    done.run();
                    answers.forEach(answer -> links.answer(link, answer));
                },
                failure -> {
                    done.run();
                    refuse(job, Writer.asRefusal(failure));
                });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // None of these futures fails.
    private void submitAfterMigration(SiteMessage job, Runnable done) {
        Uplink message = job.message();
        CompletableFuture<Boolean> earlier = heldBack.get(message.from());
        if (earlier == null && !(message instanceof Uplink.Register)) {
            submitNow(job, done);
            return;
        }
        CompletableFuture<Boolean> submitted = new CompletableFuture<>();
        heldBack.put(message.from(), submitted);
        Runnable submit = () -> {
            submitNow(job, done);
            heldBack.remove(message.from(), submitted);
            submitted.complete(true);
        };
        Runnable turn = message instanceof Uplink.Register register
                ? () -> migrations.prepare(
                        new Registration(register.from(), link.site().location(), register.groups()), submit)
                : submit;
        if (earlier == null) {
            turn.run();
        } else {
            if (job.lane() == Lane.EMERGENCY) {
                writer.moveAhead(job.senders());
            }
            // On another thread, or the stack would grow with each message that is held back.
            earlier.thenRunAsync(turn);
        }
    }

    private boolean isEmergency(Uplink message) {
        return (message instanceof Uplink.UAlert alert && link.isEmergency(alert.callIdentifier()))
                || (message instanceof Uplink.UConnect connect && link.isEmergency(connect.callIdentifier()))
                || (message instanceof Uplink.UDisconnect end && link.isEmergency(end.callIdentifier()))
                || (message instanceof Uplink.USetup setup && setup.setup().isUrgent())
                || (message instanceof Uplink.UTxDemand demand && demand.priority() == DemandPriority.EMERGENCY)
                || (message instanceof Uplink.ShortData data && data.message().isEmergency());
    }

    private Lane lane(Uplink message) {
        if (isEmergency(message)) {
            return Lane.EMERGENCY;
        }
        return message instanceof Uplink.USetup
                        || message instanceof Uplink.ShortData
                        || message instanceof Uplink.UFacility
                ? Lane.ORDINARY
                : Lane.ONGOING;
    }

    private void refuse(SiteMessage job, Refusal refusal) {
        if (job.message() instanceof Uplink.USetup setup && Writer.isOverload(refusal)) {
            faults.count(Fault.UNAVAILABLE);
            send(Downlink.DRelease.forCongestion(setup.from()));
        } else {
            fail(refusal, job.ref());
        }
    }

    private void fail(Refusal refusal, @Nullable JsonNode ref) {
        faults.count(
                switch (refusal.kind()) {
                    case INVALID -> Fault.MALFORMED;
                    case TOO_LARGE -> Fault.OVERSIZED;
                    case NOT_FOUND, CONFLICT, STALE -> Fault.REFUSED;
                    case UNAVAILABLE -> Fault.UNAVAILABLE;
                });
        // The rules call the acting user "by".
        Refusal error = "by".equals(refusal.field()) ? refusal.about("from") : refusal;
        context.traces().note(link.site().id(), error.reason(), error.getMessage(), null);
        send(new Downlink.Fault(error.reason(), error.getMessage(), error.field(), ref));
    }

    private void send(Downlink message) {
        link.sendQueue().add(message);
        if (!Thread.currentThread().equals(reading)) {
            link.sendQueue().flush();
        }
    }
}
