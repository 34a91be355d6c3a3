package io.swmi.common.platform.audit;

import io.swmi.common.platform.security.Actor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Passes the caller's name to the audit triggers. Called on the thread that begins a transaction. */
final class AuditActorListener implements TransactionExecutionListener {
    private static final Logger LOG = LoggerFactory.getLogger(AuditActorListener.class);

    private final JdbcClient jdbc;

    AuditActorListener(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable beginFailure) {
        if (beginFailure != null || transaction.isReadOnly()) {
            return;
        }
        try {
            Actor.current()
                    .ifPresent(actor -> jdbc.sql("SELECT set_config('swmi.actor', ?, true)")
                            .param(actor.name())
                            .query()
                            .singleValue());
        } catch (DataAccessException e) {
            // Thrown from here it would leave the connection bound to the thread. The next statement fails as well.
            LOG.debug("A transaction failed as it began", e);
        }
    }
}
