package io.swmi.isi.domain;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.isi.IsiFlow;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The settings agreed with a peer. With the defaults, all values pass unchanged. Stored as JSON.
 *
 * @param circuits the same number must be set at the peer
 * @param reaches the networks behind the peer
 * @param bootstrapServers the cluster that carries both of the link's topics, if that is not ours
 * @param caCertificate in PEM, if the JVM's own authorities do not vouch for that cluster
 * @param defaultCrv the CRV of its calls if it has no call retention
 * @param migration users may migrate between us and the networks that it serves
 * @param crvIn for each of its CRVs from 0 to 3, ours; {@code crvOut} is the other way
 * @param priorityIn for its priorities, ours; one that is not listed stays as it is
 * @param maxCrv a ceiling on what comes in, after the mapping; so is {@code maxPriority}
 * @param messagesPerSecond how many set-ups and short messages it may send
 */
@JsonIgnoreProperties({"network", "version", "link", "busyCircuits"})
public record PeerSettings(
        Integer circuits,
        List<Mni> reaches,
        @Nullable String bootstrapServers,
        Boolean tls,
        @Nullable String caCertificate,
        @Nullable Sasl sasl,
        Boolean callRetention,
        Crv defaultCrv,
        Boolean ccbs,
        Boolean migration,
        List<Crv> crvIn,
        List<Crv> crvOut,
        Map<Integer, Priority> priorityIn,
        Map<Integer, Priority> priorityOut,
        Crv maxCrv,
        Priority maxPriority,
        Integer messagesPerSecond) {

    private static final Pattern SERVERS =
            Pattern.compile("[\\w.:\\[\\]-]{1,255}:\\d{1,5}(,[\\w.:\\[\\]-]{1,255}:\\d{1,5}){0,15}");
    private static final List<Crv> UNCHANGED =
            IntStream.rangeClosed(0, Crv.TOTAL.value()).mapToObj(Crv::new).toList();

    public PeerSettings {
        circuits = Refusal.inRange("circuits", requireNonNullElse(circuits, 4), 0, IsiFlow.CIRCUITS_MAX);
        reaches = Refusal.listOf("reaches", reaches, 1000).stream().distinct().toList();
        tls = requireNonNullElse(tls, sasl != null || caCertificate != null);
        checkCluster(bootstrapServers, tls, sasl != null || caCertificate != null);
        callRetention = requireNonNullElse(callRetention, true);
        defaultCrv = requireNonNullElse(defaultCrv, Crv.NONE);
        ccbs = requireNonNullElse(ccbs, true);
        migration = requireNonNullElse(migration, true);
        crvIn = checked("crvIn", crvIn);
        crvOut = checked("crvOut", crvOut);
        priorityIn = checked("priorityIn", priorityIn);
        priorityOut = checked("priorityOut", priorityOut);
        maxCrv = requireNonNullElse(maxCrv, Crv.TOTAL);
        maxPriority = requireNonNullElse(maxPriority, Priority.EMERGENCY);
        messagesPerSecond =
                Refusal.inRange("messagesPerSecond", requireNonNullElse(messagesPerSecond, 500), 1, 100_000);
    }

    private static void checkCluster(@Nullable String servers, boolean tls, boolean needsTls) {
        if (servers != null && !SERVERS.matcher(servers).matches()) {
            throw Refusal.invalid("bootstrapServers", "must be HOST:PORT, or up to 16 of those with commas between");
        }
        if (servers == null && tls) {
            throw Refusal.invalid("bootstrapServers", "is required, since TLS and SASL are for a peer's own cluster");
        }
        if (needsTls && !tls) {
            throw Refusal.invalid("tls", "must be true with a certificate or a password");
        }
    }

    /** A decreasing mapping would give a higher CRV less protection. */
    private static List<Crv> checked(String field, @Nullable List<Crv> mapping) {
        List<Crv> values = mapping == null ? UNCHANGED : Refusal.listOf(field, mapping, UNCHANGED.size());
        if (values.size() != UNCHANGED.size()
                || !values.equals(values.stream().sorted().toList())) {
            throw Refusal.invalid(field, "must be four CRVs that do not fall, one for each of 0 to 3");
        }
        return values;
    }

    private static Map<Integer, Priority> checked(String field, @Nullable Map<Integer, Priority> mapping) {
        Map<Integer, Priority> values = new TreeMap<>(requireNonNullElse(mapping, Map.of()));
        values.forEach((from, to) ->
                Refusal.required(field + "." + Refusal.inRange(field, from, 0, Priority.EMERGENCY.value()), to));
        return Collections.unmodifiableMap(values);
    }
}
