package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads and changes PSAPs, for any thread. */
@Component
public final class PsapStore {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(long version, PsapSettings settings, boolean created) {}

    private final JdbcClient jdbc;
    private final ProvisioningChanges changes;
    private final RoutingCache cache;
    private final WebhookStore webhooks;

    PsapStore(JdbcClient jdbc, ProvisioningChanges changes, RoutingCache cache, WebhookStore webhooks) {
        this.webhooks = webhooks;
        this.jdbc = jdbc;
        this.changes = changes;
        this.cache = cache;
    }

    public Psap get(PsapId id) {
        return find(id).orElseThrow(() -> Refusal.notFound("PSAP " + id));
    }

    public Stored put(PsapId id, PsapSettings settings, Preconditions preconditions) {
        settings.checkFor(id);
        return changes.change(version -> {
            Optional<Psap> old = find(id);
            preconditions.require(
                    old.map(psap -> ETags.ofVersion(psap.version())).orElse(null));
            write(Map.of(id, settings), version);
            return new Stored(version, settings, old.isEmpty());
        });
    }

    public Stored setAvailable(PsapId id, boolean available, Preconditions preconditions) {
        return changes.change(version -> {
            preconditions.require(ETags.ofVersion(get(id).version()));
            PsapSettings settings = get(id).settings().withAvailable(available);
            write(Map.of(id, settings), version);
            return new Stored(version, settings, false);
        });
    }

    /** Stores all or none. The plan is computed under the lock, from the current PSAPs. */
    public <T> T putAll(Function<PsapDirectory, T> plan, Function<T, Map<PsapId, PsapSettings>> settings) {
        return changes.change(version -> {
            T planned = plan.apply(cache.directory());
            write(settings.apply(planned), version);
            return planned;
        });
    }

    /** Takes the lock, so that the PSAP cannot be deleted meanwhile. Returns whether it had no webhook. */
    public boolean putWebhook(PsapId id, String url, String secret, Preconditions preconditions) {
        return changes.change(version -> {
            PsapId psap = get(id).id();
            preconditions.require(webhooks.tag(psap).orElse(null));
            return webhooks.put(psap, url, secret);
        });
    }

    public void delete(PsapId id, Preconditions preconditions) {
        changes.change(version -> {
            preconditions.require(ETags.ofVersion(get(id).version()));
            webhooks.delete(id, Preconditions.NONE);
            return jdbc.sql("UPDATE psap SET version = ?, settings = NULL WHERE id = ?")
                    .params(version, id.value())
                    .update();
        });
    }

    private Optional<Psap> find(PsapId id) {
        return Optional.ofNullable(cache.directory().psaps().get(id));
    }

    private void write(Map<PsapId, PsapSettings> psaps, long version) {
        long added = psaps.keySet().stream().filter(id -> find(id).isEmpty()).count();
        if (cache.directory().psaps().size() + added > PsapDirectory.PSAPS_MAX) {
            throw Refusal.conflict("LIMIT_REACHED", "there can be at most " + PsapDirectory.PSAPS_MAX + " PSAPs");
        }
        jdbc.sql("""
                INSERT INTO psap (id, version, settings) SELECT id, ?, settings FROM unnest(?::text[], ?::text[]) AS given (id, settings)
                ON CONFLICT (id) DO UPDATE SET version = excluded.version, settings = excluded.settings, changed_at = now()""")
                .param(version)
                .param(psaps.keySet().stream().map(PsapId::value).toArray(String[]::new))
                .param(psaps.values().stream().map(Json::text).toArray(String[]::new))
                .update();
    }
}
