package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.sitelink.SiteRequests;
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

/** What the parts of a {@link Station} share: where it is, and the ways to the station and to its trace. */
record Post(Location at, Tsi serviceNumber, Supplier<UUID> ids, Consumer<BrewMessage> out, Notes trace) {
    /** After the commit, for a decision that leaves nothing more to do. */
    static final Runnable NOTHING = () -> {};

    /** Takes what the site has been refused. */
    interface Notes {
        void note(String reason, String detail, @Nullable CallId call);
    }

    Tsi tsi(long ssi) {
        return Tsi.of(serviceNumber.network(), ssi);
    }

    void send(BrewMessage message) {
        out.accept(message);
    }

    /** A radio that was registered over REST is in the cell too, but the station does not know it. */
    boolean has(State state, Tsi radio) {
        Registration registration = state.registrations().of(radio);
        return registration != null && registration.at().equals(at);
    }

    /** One that is registered nowhere may try, so that the rules refuse it and leave a trace. */
    Tsi notAnothers(State state, long ssi) {
        Tsi radio = tsi(ssi);
        if (state.registrations().of(radio) != null && !has(state, radio)) {
            throw SiteRequests.notYours(radio);
        }
        return radio;
    }

    void noteIfRefused(Call call) {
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

    /** Forgets its oldest entry for each that it has too many. */
    static <K, V> Map<K, V> newest(int entriesMax) {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > entriesMax;
            }
        };
    }
}
