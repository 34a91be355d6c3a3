package io.swmi.callcontrol.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog(2, 0);

    @Test
    void newWorkIsRefusedFirstAndEmergenciesGoFirst() {
        assertThat(offer(Lane.EMERGENCY)).isEqualTo("NOT_ACTIVE");
        backlog.open();
        assertThat(Stream.of(Lane.ORDINARY, Lane.ONGOING, Lane.ORDINARY, Lane.ONGOING, Lane.EMERGENCY)
                        .map(this::offer))
                .containsExactly("taken", "taken", "OVERLOADED", "taken", "taken");
        assertThat(Stream.generate(backlog::poll).limit(4).map(Request::lane))
                .containsExactly(Lane.EMERGENCY, Lane.ORDINARY, Lane.ONGOING, Lane.ONGOING);
    }

    @Test
    void evenOngoingWorkAndEmergenciesHaveALimit() {
        backlog.open();
        assertThat(Stream.generate(() -> offer(Lane.ONGOING)).limit(40).filter("taken"::equals))
                .hasSize(32);
        assertThat(Stream.generate(() -> offer(Lane.EMERGENCY)).limit(40).filter("taken"::equals))
                .hasSize(2);
        assertThat(offer(Lane.INTERNAL)).isEqualTo("taken");
    }

    @Test
    void anEmergencyTakesTheEarlierJobsOfItsSendersAlongAndTheirsInTurn() {
        backlog.open();
        offer(Lane.INTERNAL, "login of", "west");
        offer(Lane.ONGOING, "another", "radio 2");
        offer(Lane.ONGOING, "register", "radio 1", "west");
        offer(Lane.ONGOING, "later at", "west");
        offer(Lane.ONGOING, "cease", "radio 1");
        offer(Lane.EMERGENCY, "demand", "radio 1");
        offer(Lane.ONGOING, "cease again", "radio 1");

        assertThat(Stream.generate(backlog::poll).limit(7).map(request -> ((Named) request.job()).name()))
                .containsExactly("login of", "register", "cease", "demand", "another", "later at", "cease again");
    }

    @Test
    void whatIsTakenAlongCountsAgainstItsOwnLimitAndNotThatOfEmergencies() {
        backlog.open();
        Stream.generate(() -> offer(Lane.ONGOING, "ordinary", "radio 1"))
                .limit(32)
                .forEach(answer -> assertThat(answer).isNull());

        assertThat(offer(Lane.EMERGENCY, "first", "radio 1")).isNull();
        assertThat(offer(Lane.EMERGENCY, "second", "radio 1")).isNull();
        assertThat(offer(Lane.ONGOING)).isEqualTo("OVERLOADED");
    }

    @Test
    void aCommandOverRestIsItsRadios() {
        Tsi radio = Tsi.of(Swmi.HOME, 1);
        CallId call = new CallId(new UUID(0, 1));
        List<Job<?>> jobs = List.of(
                new Job.One<>(Lane.ONGOING, new Command.CeaseFloor(call, Tsi.of(Swmi.HOME, 2))),
                new Job.One<>(Lane.ONGOING, new Command.CeaseFloor(call, radio)),
                new Job.One<>(Lane.EMERGENCY, new Command.DemandFloor(call, radio, DemandPriority.EMERGENCY)));
        backlog.open();
        jobs.forEach(job -> backlog.offer(new Request<>(job, result -> {}, failure -> {}, 0)));

        assertThat(Stream.generate(backlog::poll).limit(3).<Job<?>>map(Request::job))
                .containsExactly(jobs.get(1), jobs.get(2), jobs.get(0));
    }

    private record Named(Lane lane, String name, List<?> senders) implements Job<String> {
        @Override
        public String run(Transaction transaction) {
            return name;
        }
    }

    private Refusal offer(Lane lane, String name, String... senders) {
        return backlog.offer(new Request<>(new Named(lane, name, List.of(senders)), result -> {}, failure -> {}, 0));
    }

    private String offer(Lane lane) {
        Refusal refusal =
                backlog.offer(new Request<>(new Job.Query<>(lane, State::policy), result -> {}, failure -> {}, 0));
        return refusal == null ? "taken" : refusal.reason();
    }
}
