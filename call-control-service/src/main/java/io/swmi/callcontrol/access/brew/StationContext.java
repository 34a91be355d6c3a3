package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parts of a {@link Station} share: its location, the way to send to it, and its trace. It is immutable. */
record StationContext(
        Location at, Tsi serviceNumber, Supplier<UUID> ids, Consumer<BrewMessage> out, RefusalTrace trace) {
    /** For a decision that leaves nothing to do after its commit. */
    static final Runnable NO_FOLLOW_UP = () -> {};

    /** Records a refusal in the site's trace. */
    interface RefusalTrace {
        void note(String reason, String detail, @Nullable CallId call);
    }

    Tsi tsi(long ssi) {
        return Tsi.of(serviceNumber.network(), ssi);
    }

    void send(BrewMessage message) {
        out.accept(message);
    }

    /** A radio that was registered over REST is in the cell too, but the station does not know it. */
    boolean isRegisteredHere(State state, Tsi radio) {
        Registration registration = state.registrations().of(radio);
        return registration != null && registration.at().equals(at);
    }

    /**
     * Refuses a radio of another site. One that is registered nowhere passes, so that the rules refuse it with a trace.
     */
    Tsi requireNotElsewhere(State state, long ssi) {
        Tsi radio = tsi(ssi);
        if (state.registrations().of(radio) != null && !isRegisteredHere(state, radio)) {
            throw Link.notYourRadio(radio);
        }
        return radio;
    }

    void traceIfRefused(Call call) {
        if (call.release() != null) {
            List<Trace.Entry> steps = call.trace().entries();
            trace.note(
                    call.release().cause().name(),
                    call.calling().tsi() + " to " + call.called().tsi() + ". "
                            + steps.get(steps.size() - 1).text(),
                    call.id());
        }
    }

    static Refusal unknownCall(UUID id) {
        return new Refusal(Refusal.Kind.NOT_FOUND, "UNKNOWN_CALL", null, "this site has no call " + id);
    }

    /** A map that drops its oldest entry when it is full. */
    static <K, V> Map<K, V> boundedMap(int entriesMax) {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > entriesMax;
            }
        };
    }
}
