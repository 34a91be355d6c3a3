package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.web.ETags;
import io.swmi.emergency.domain.psap.Directory;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The one way to change a PSAP. */
@Component
public final class Psaps {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(long version, PsapSettings settings, boolean created) {}

    private final JdbcClient jdbc;
    private final Revisions revisions;
    private final Copy copy;
    private final Webhooks webhooks;

    Psaps(JdbcClient jdbc, Revisions revisions, Copy copy, Webhooks webhooks) {
        this.webhooks = webhooks;
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.copy = copy;
    }

    public Psap get(PsapId id) {
        return find(id).orElseThrow(() -> Refusal.notFound("PSAP " + id));
    }

    public Stored put(PsapId id, PsapSettings settings, @Nullable String ifMatch) {
        settings.checkFor(id);
        return revisions.change(version -> {
            Optional<Psap> old = find(id);
            ETags.require(
                    ifMatch, old.map(psap -> ETags.ofVersion(psap.version())).orElse(null));
            write(Map.of(id, settings), version);
            return new Stored(version, settings, old.isEmpty());
        });
    }

    public Stored setAvailable(PsapId id, boolean available) {
        return revisions.change(version -> {
            PsapSettings settings = get(id).settings().withAvailable(available);
            write(Map.of(id, settings), version);
            return new Stored(version, settings, false);
        });
    }

    /** Stores all or none. The plan is made from the PSAPs as they are while nobody else can change them. */
    public <T> T putAll(Function<Directory, T> plan, Function<T, Map<PsapId, PsapSettings>> settings) {
        return revisions.change(version -> {
            T planned = plan.apply(copy.directory());
            write(settings.apply(planned), version);
            return planned;
        });
    }

    /** As a change, so that the PSAP cannot be deleted meanwhile. Returns whether it had none. */
    public boolean putWebhook(PsapId id, String url, String secret) {
        return revisions.change(version -> webhooks.put(get(id).id(), url, secret));
    }

    public void delete(PsapId id, @Nullable String ifMatch) {
        revisions.change(version -> {
            ETags.require(ifMatch, ETags.ofVersion(get(id).version()));
            webhooks.delete(id);
            return jdbc.sql("UPDATE psap SET version = ?, settings = NULL WHERE id = ?")
                    .params(version, id.value())
                    .update();
        });
    }

    private Optional<Psap> find(PsapId id) {
        return Optional.ofNullable(copy.directory().psaps().get(id));
    }

    private void write(Map<PsapId, PsapSettings> psaps, long version) {
        long added = psaps.keySet().stream().filter(id -> find(id).isEmpty()).count();
        if (copy.directory().psaps().size() + added > Directory.PSAPS_MAX) {
            throw Refusal.conflict("LIMIT_REACHED", "there can be at most " + Directory.PSAPS_MAX + " PSAPs");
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
