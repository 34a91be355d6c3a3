package io.swmi.common.messages.isi;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.time.Instant;

/** The state of a link as call control sees it, sent with each heartbeat and each change. */
@Message.Type("io.swmi.link")
public record LinkReport(Mni network, long peerVersion, boolean up, int busyCircuits, Instant at) implements Message {
    /** How long an end waits for its stamp to come back. An older report is stale. */
    public static final Duration TIMEOUT = Duration.ofSeconds(10);

    public LinkReport {
        Refusal.required("network", network);
        Refusal.required("at", at);
    }

    @Override
    public String key() {
        return network.toString();
    }
}
