package io.swmi.common.messages.isi;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.time.Instant;

/** How call control finds a link, sent with each heartbeat and each change. */
@Message.Type("io.swmi.link")
public record LinkReport(Mni network, long peerVersion, boolean up, int busyCircuits, Instant at) implements Message {
    /** How long an end waits for its stamp to come back. A report that is older says nothing. */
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
