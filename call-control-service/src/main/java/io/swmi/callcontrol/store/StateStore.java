package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.messaging.Outbox;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Loads the live state, and commits changes to it together with their messages. It has no state of its own, and any
 * thread may call it.
 */
@Component
public final class StateStore {

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Outbox outbox;
    private final Mni home;

    StateStore(JdbcClient jdbc, TransactionTemplate transaction, Outbox outbox, Mni home) {
        this.home = home;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.outbox = outbox;
    }

    public StateLoader loader() {
        return new StateLoader(jdbc, transaction, home);
    }

    public Optional<Site> site(SiteId id) {
        return site("id", id.toString());
    }

    public Optional<Site> brewSite(long user) {
        return site("document::jsonb #>> '{brew,user}'", Long.toString(user));
    }

    private Optional<Site> site(String key, String value) {
        return jdbc.sql("SELECT document FROM site WHERE " + key + " = ?")
                .param(value)
                .query(String.class)
                .optional()
                .map(document -> Json.read(document, Site.class));
    }

    /** As one statement, since a round trip to the database costs more than the rows of a call do. The first gives one value. */
    public void commit(Sql first, Changes changes, List<Sql> others) {
        List<Sql> rest = changes.writes();
        rest.addAll(others);
        if (!changes.messages().isEmpty()) {
            rest.add(Outbox.appendStatement(changes.messages()));
        }
        first.then(rest).on(jdbc).query().singleValue();
        outbox.committed(changes.messages());
    }
}
