package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Delays a registration until the profiles that it needs have come from other SwMIs, or the time for that is up. Any
 * thread may call {@link #prepare}; the profiles arrive on the committing thread.
 */
@Component
public final class PendingMigrations implements FactListener {
    private final Writer writer;
    private final Mni home;
    private final Map<Tsi, CompletableFuture<Boolean>> awaited = new ConcurrentHashMap<>();

    PendingMigrations(Writer writer, Mni home) {
        this.writer = writer;
        this.home = home;
    }

    /**
     * Runs {@code then} in any case, perhaps on another thread. A profile that is still missing fails the registration.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // None of these futures fails.
    public void prepare(Registration registration, Runnable then) {
        if (Stream.concat(Stream.of(registration.itsi()), registration.groups().stream())
                .allMatch(tsi -> tsi.network().equals(home))) {
            then.run();
            return;
        }

        // The answer and the profiles come on the same thread, so no profile is missed.
        writer.submit(
                new Job.One<>(Lane.ONGOING, new Command.FetchProfiles(registration)),
                identities -> CompletableFuture.allOf(
                                identities.stream().map(this::arrivalOf).toArray(CompletableFuture<?>[]::new))
                        .thenRun(then),
                failure -> then.run());
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.ProfileSet set) {
            Optional.ofNullable(awaited.get(set.profile().tsi())).ifPresent(arrival -> arrival.complete(true));
        }
    }

    private CompletableFuture<Boolean> arrivalOf(Tsi tsi) {
        CompletableFuture<Boolean> arrival = awaited.computeIfAbsent(
                tsi,
                absent -> new CompletableFuture<Boolean>()
                        .completeOnTimeout(false, Timer.MIGRATION.duration().toMillis(), TimeUnit.MILLISECONDS));
        return arrival.whenComplete((come, failure) -> awaited.remove(tsi, arrival));
    }
}
