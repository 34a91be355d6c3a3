package io.swmi.common.messages.isi;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swmi.common.messages.Refusal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that is sent on a link. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface IsiFlow permits CallFlow, RoutedFlow, IsiFlow.Heartbeat {
    /** The most circuits that a link can have. */
    int CIRCUITS_MAX = 1000;

    /**
     * Supervises the link and audits its circuits. Each end trusts only its own clock: the link is up while its own
     * recent stamp comes back.
     *
     * @param echo the stamp last heard from the other end
     * @param circuits all that the sender holds; the receiver releases those that it does not know
     */
    @JsonTypeName("ISI-HEARTBEAT")
    record Heartbeat(Instant stamp, @Nullable Instant echo, boolean up, List<CircuitId> circuits) implements IsiFlow {
        public Heartbeat {
            Refusal.required("stamp", stamp);
            circuits = Refusal.listOf("circuits", circuits, CIRCUITS_MAX);
        }
    }
}
