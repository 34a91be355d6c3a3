package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Command.FetchProfiles.Stage;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import java.util.List;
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
    @SuppressWarnings("FutureReturnValueIgnored") // A failure is the registration's to report.
    public void prepare(Registration registration, Runnable then) {
        if (isLocal(registration)) {
            then.run();
        } else {
            fetch(registration, Stage.BOTH).whenComplete((done, failure) -> then.run());
        }
    }

    /** For a registration that any of its groups can refuse. It blocks, and throws that refusal before the user has migrated. */
    public void prepareAllOrNothing(Registration registration) {
        if (!isLocal(registration)) {
            for (Stage stage : List.of(Stage.GROUPS, Stage.USER)) {
                CompletableFuture<Boolean> fetched = fetch(registration, stage);
                // The migration timer ends the wait, and the writer's own limit is no longer than that.
                fetched.exceptionally(failure -> false).join();
                Writer.await(fetched);
            }
        }
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.ProfileSet set) {
            Optional.ofNullable(awaited.get(set.profile().tsi())).ifPresent(arrival -> arrival.complete(true));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // No arrival fails.
    private CompletableFuture<Boolean> fetch(Registration registration, Stage stage) {
        CompletableFuture<Boolean> fetched = new CompletableFuture<>();
        // The answer and the profiles come on the same thread, so no profile is missed.
        writer.submit(
                new Job.One<>(Lane.ONGOING, new Command.FetchProfiles(registration, stage)),
                identities -> CompletableFuture.allOf(
                                identities.stream().map(this::arrivalOf).toArray(CompletableFuture<?>[]::new))
                        .thenRun(() -> fetched.complete(true)),
                fetched::completeExceptionally);
        return fetched;
    }

    private boolean isLocal(Registration registration) {
        return Stream.concat(Stream.of(registration.itsi()), registration.groups().stream())
                .allMatch(tsi -> tsi.network().equals(home));
    }

    private CompletableFuture<Boolean> arrivalOf(Tsi tsi) {
        CompletableFuture<Boolean> arrival = awaited.computeIfAbsent(
                tsi,
                absent -> new CompletableFuture<Boolean>()
                        .completeOnTimeout(false, Timer.MIGRATION.duration().toMillis(), TimeUnit.MILLISECONDS));
        return arrival.whenComplete((come, failure) -> awaited.remove(tsi, arrival));
    }
}
