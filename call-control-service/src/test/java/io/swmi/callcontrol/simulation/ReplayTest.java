package io.swmi.callcontrol.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** The commands and their times are all that the rules depend on, besides the seed of their ids. */
class ReplayTest {
    private record Given(Command<?> command, Instant at) {}

    private final List<Given> given = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final CallControl rules = freshRules();
    private Instant now = Swmi.START;

    @Test
    void theRecordedCommandsOfARunGiveTheSameFactsOnFreshRules() {
        RandomGenerator random = new SplittableRandom(7);
        Traffic traffic = new Traffic(random, Swmi.HOME, List.of());
        traffic.opening().forEach(this::record);
        for (int step = 0; step < 3000; step++) {
            now = now.plusMillis(100L * random.nextInt(4));
            record(
                    rules.nextDeadline().isAfter(now)
                            ? traffic::next
                            : transaction -> transaction.decide(new Command.ExpireNext()));
        }

        assertThat(given)
                .extracting(each -> each.command().getClass().getSimpleName())
                .contains("SetUp", "DemandFloor", "Register", "ExpireNext");
        assertThat(replay(given)).hasSizeGreaterThan(1000).isEqualTo(facts);
        assertThat(replay(given.stream()
                                .map(each -> new Given(each.command(), Swmi.START))
                                .toList())
                        .equals(facts))
                .as("the same facts without the times")
                .isFalse();
    }

    private void record(Consumer<Transaction> job) {
        Transaction transaction = new Transaction(rules, now, command -> given.add(new Given(command, now)));
        catchThrowableOfType(Refusal.class, () -> job.accept(transaction));
        facts.addAll(transaction.facts());
    }

    private static List<Fact> replay(List<Given> commands) {
        CallControl rules = freshRules();
        List<Fact> facts = new ArrayList<>();
        for (Given each : commands) {
            catchThrowableOfType(
                    Refusal.class,
                    () -> facts.addAll(rules.decide(each.command(), each.at()).facts()));
        }
        return facts;
    }

    private static CallControl freshRules() {
        return new CallControl(new MutableState(Swmi.HOME), new SplittableRandom(1));
    }
}
