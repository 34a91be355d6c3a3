package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.WhenAbsent;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it is provisioned.
 *
 * @param channels its traffic channels
 * @param queueSeconds how long a call may wait for one
 * @param hangSeconds how long a silent group call may keep one; null leaves that to the policy
 */
@JsonIgnoreProperties({"id", "busyChannels", "waitingCalls"})
public record Cell(
        Integer channels,
        Integer queueSeconds,
        @Nullable Double latitude,
        @Nullable Double longitude,

        @JsonInclude(JsonInclude.Include.NON_NULL) @WhenAbsent("null") @Nullable
        Integer hangSeconds) {
    public static final int CHANNELS_MAX = 4000;

    public static final Cell DEFAULT = new Cell(3, 10, null, null, null);

    public Cell {
        channels = Refusal.inRange("channels", requireNonNullElse(channels, 3), 0, CHANNELS_MAX);
        queueSeconds = Refusal.inRange("queueSeconds", requireNonNullElse(queueSeconds, 10), 0, 600);
        if ((latitude == null) != (longitude == null)) {
            throw Refusal.invalid(
                    latitude == null ? "latitude" : "longitude", "is required, since a position has two coordinates");
        }
        if (hangSeconds != null) {
            Refusal.inRange("hangSeconds", hangSeconds, 1, 3600);
        }
        checkDegrees("latitude", latitude, 90);
        checkDegrees("longitude", longitude, 180);
    }

    private static void checkDegrees(String field, @Nullable Double degrees, int max) {
        if (degrees != null && Math.abs(degrees) > max) {
            throw Refusal.invalid(field, "must be -" + max + " to " + max + ", not " + degrees);
        }
    }
}
