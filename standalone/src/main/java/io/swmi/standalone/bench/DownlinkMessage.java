package io.swmi.standalone.bench;

import io.swmi.common.messages.Cause;
import io.swmi.common.platform.Json;
import org.jspecify.annotations.Nullable;

/** The fields of a site-link downlink message that the load generator needs. */
record DownlinkMessage(String type, @Nullable String to, int callIdentifier, Cause.@Nullable Coded cause) {
    static DownlinkMessage[] read(String frame) {
        return Json.read(frame, DownlinkMessage[].class);
    }

    int ssi() {
        return to == null ? 0 : Integer.parseInt(to, to.lastIndexOf('-') + 1, to.length(), 10);
    }

    /** The radio's answer about the same call. */
    String answer(String answerType) {
        return "{\"type\":\"" + answerType + "\",\"from\":" + ssi() + ",\"callIdentifier\":" + callIdentifier + "}";
    }
}
