package io.swmi.callcontrol.api;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.writer.Lane;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.platform.audit.Audit;
import io.swmi.common.platform.security.Actor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Provisioning goes through the writer, whose one commit serves many requests. So each decision brings its own audit entries. */
@Component
final class AuditedChanges {
    private record Done<R>(R result, Map<?, ?> before, Map<?, ?> after) {}

    private final Writer writer;

    AuditedChanges(Writer writer) {
        this.writer = writer;
    }

    /** {@code documents} gives, by id and as an unchanging copy, those of the things concerned that exist. */
    <R> R decide(String kind, Function<State, Map<?, ?>> documents, Function<CallControl, R> change) {
        Actor actor = Actor.current().orElseThrow();
        return Writer.await(writer.submit(
                        Lane.ONGOING,
                        control -> {
                            Map<?, ?> before = documents.apply(control.state());
                            R result = change.apply(control);
                            return new Done<>(result, before, documents.apply(control.state()));
                        },
                        done -> List.of(Audit.ofChange(actor, kind, done.before(), done.after()))))
                .result();
    }
}
