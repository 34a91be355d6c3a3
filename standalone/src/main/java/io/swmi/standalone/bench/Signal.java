package io.swmi.standalone.bench;

import io.swmi.common.messages.Cause;
import io.swmi.common.platform.Json;
import org.jspecify.annotations.Nullable;

/** The fields of a downlink message that a generator needs. */
record Signal(String type, @Nullable String to, int callIdentifier, Cause.@Nullable Coded cause) {
    static Signal[] read(String frame) {
        return Json.read(frame, Signal[].class);
    }

    int ssi() {
        return to == null ? 0 : Integer.parseInt(to, to.lastIndexOf('-') + 1, to.length(), 10);
    }

    /** The radio's answer about the same call. */
    String answer(String answerType) {
        return "{\"type\":\"" + answerType + "\",\"from\":" + ssi() + ",\"callIdentifier\":" + callIdentifier + "}";
    }
}
