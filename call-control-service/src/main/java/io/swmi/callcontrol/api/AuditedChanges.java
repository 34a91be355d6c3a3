package io.swmi.callcontrol.api;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.audit.Audit;
import io.swmi.common.platform.security.Actor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Submits provisioning changes to the writer, each with its audit entries, since one commit serves many requests. The
 * request's thread calls it.
 */
@Component
final class AuditedChanges {
    private record Outcome<R>(R result, Map<?, ?> before, Map<?, ?> after) {}

    private record Audited<R>(Job<R> change, Actor actor, String kind, Function<State, Map<?, ?>> documents)
            implements Job<Outcome<R>> {
        @Override
        public Lane lane() {
            return change.lane();
        }

        @Override
        public Outcome<R> run(Transaction transaction) {
            Map<?, ?> before = documents.apply(transaction.state());
            R result = change.run(transaction);
            return new Outcome<>(result, before, documents.apply(transaction.state()));
        }

        @Override
        public List<Sql> alsoStore(Outcome<R> outcome) {
            return List.of(Audit.ofChange(actor, kind, outcome.before(), outcome.after()));
        }
    }

    private final Writer writer;

    AuditedChanges(Writer writer) {
        this.writer = writer;
    }

    /** {@code documents} gives, by id and as an unchanging copy, those of the things concerned that exist. */
    <R> R decide(String kind, Function<State, Map<?, ?>> documents, Job<R> change) {
        return Writer.await(writer.submit(new Audited<>(change, Actor.current().orElseThrow(), kind, documents)))
                .result();
    }
}
