package io.swmi.subscriber.store;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Range;
import io.swmi.subscriber.domain.Settings;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Creates a range of identities, all or none. It replaces none, so a mistyped number cannot overwrite a fleet. */
@Component
public final class RangeCreator {
    private final BulkChanges bulk;
    private final JdbcClient jdbc;
    private final Mni home;

    RangeCreator(BulkChanges bulk, JdbcClient jdbc, Mni home) {
        this.bulk = bulk;
        this.jdbc = jdbc;
        this.home = home;
    }

    /** Returns how many it has made, or in a dry run would make. */
    public int create(Kind kind, Range<?> range, boolean dryRun) {
        Settings given = requireNonNullElse(range.settings(), kind.defaults());
        given.checkFor(range.first(), home);
        given.checkFor(range.last(), home);
        for (Tsi user : given.users()) {
            if (user.compareTo(range.first()) >= 0 && user.compareTo(range.last()) <= 0) {
                throw Refusal.invalid("settings", "must not name " + user + ", which is in the range itself");
            }
        }
        return bulk.run(dryRun, change -> {
            requireFree(range);
            change.groupsAmong(given.users()).stream().findFirst().ifPresent(group -> {
                throw Identity.groupUsedAsUser(group);
            });
            Settings settings = given.withoutProfileRights(change::profile);
            for (int i = 0; i < range.size(); i++) {
                change.put(range.identity(i), settings.withName(range.name(settings.name(), i)), true);
            }
            return range.size();
        });
    }

    private void requireFree(Range<?> range) {
        jdbc.sql("SELECT tsi FROM identity WHERE tsi BETWEEN ? AND ? ORDER BY tsi LIMIT 1")
                .params(range.first().bits(), range.last().bits())
                .query(Long.class)
                .optional()
                .ifPresent(taken -> {
                    throw Refusal.conflict(
                            "IDENTITY_IN_USE",
                            new Tsi(taken) + " exists already, and a range makes only new identities");
                });
    }
}
