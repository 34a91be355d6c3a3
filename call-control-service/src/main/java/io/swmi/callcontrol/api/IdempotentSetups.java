package io.swmi.callcontrol.api;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Senders;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.callcontrol.store.SetupKeys;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.Sql;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Makes a set-up safe to repeat: one {@code Idempotency-Key} leads to one call, for as long as that call is kept. The
 * request's thread calls it.
 */
@Component
final class IdempotentSetups {
    static final String HEADER = "Idempotency-Key";

    private static final Pattern KEY = Pattern.compile("\\p{Print}{1,255}");

    private record KeyedSetup(Lane lane, Command.SetUp command, String key, String fingerprint) implements Job<Call> {
        @Override
        public List<?> senders() {
            return Senders.of(command);
        }

        @Override
        public Call run(Transaction transaction) {
            return transaction.decide(command).call();
        }

        @Override
        public List<Sql> alsoStore(Call call) {
            return List.of(SetupKeys.adding(key, new SetupKeys.Use(call.id(), fingerprint)));
        }
    }

    private final Writer writer;
    private final SetupKeys keys;
    private final CallFinder calls;
    /** Keys that are not committed yet. A repetition waits for the first attempt. */
    private final Map<String, CompletableFuture<Boolean>> inFlight = new ConcurrentHashMap<>();

    IdempotentSetups(Writer writer, SetupKeys keys, CallFinder calls) {
        this.writer = writer;
        this.keys = keys;
        this.calls = calls;
    }

    Call setUp(Setup setup, @Nullable String key) {
        Lane lane = setup.isUrgent() ? Lane.EMERGENCY : Lane.ORDINARY;
        Command.SetUp command = new Command.SetUp(setup, null);
        if (key == null) {
            return writer.decide(lane, command).call();
        }
        if (!KEY.matcher(key).matches()) {
            throw Refusal.invalid(HEADER, "must be 1 to 255 printable ASCII characters");
        }
        // Otherwise the search for the key would wait for a database that is down.
        writer.requireActive();
        String fingerprint = Secrets.hash(Json.text(setup));
        Runnable unlock = lock(key);
        CompletableFuture<Call> placed = null;
        try {
            SetupKeys.Use earlier = keys.find(key).orElse(null);
            if (earlier != null && !earlier.fingerprint().equals(fingerprint)) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT,
                        "KEY_REUSED",
                        HEADER,
                        "was used for another set-up, call " + earlier.call());
            }
            if (earlier != null) {
                return calls.get(earlier.call());
            }
            placed = writer.submit(new KeyedSetup(lane, command, key, fingerprint))
                    .whenComplete((call, failure) -> unlock.run());
        } finally {
            if (placed == null) {
                unlock.run();
            }
        }
        return Writer.await(placed);
    }

    private Runnable lock(String key) {
        CompletableFuture<Boolean> held = new CompletableFuture<>();
        for (var other = inFlight.putIfAbsent(key, held); other != null; other = inFlight.putIfAbsent(key, held)) {
            Writer.await(other);
        }
        return () -> {
            inFlight.remove(key);
            held.complete(true);
        };
    }
}
