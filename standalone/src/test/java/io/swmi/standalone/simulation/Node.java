package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.store.StoredRows;
import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.CcbsRules;
import io.swmi.ccbs.domain.Request;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.isi.IsiMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One SwMI's real rules: call control and the CCBS service, with the topics between them. */
class Node extends Swmi {
    final MemoryRequestStore ledger = new MemoryRequestStore();
    final StoredRows rows = new StoredRows();
    final Wire<CcbsEvent> events = new Wire<>(event -> ccbs(ccbs -> {
        ccbs.onEvent(event);
        return true;
    }));
    final Wire<CcbsCommand> commands = new Wire<>(command -> decide(new Command.ReceiveCcbs(command)));
    Consumer<IsiMessage> gateway = message -> {};
    Consumer<Fact> observer = fact -> {};

    private final RandomGenerator random;

    Node(Mni home, RandomGenerator random) {
        super(home, random);
        this.random = random;
    }

    @Override
    public <R> R transact(Function<Transaction, R> job) {
        try {
            return super.transact(job);
        } finally {
            rows.commit(takeFacts());
        }
    }

    void play(Consumer<Transaction> traffic) {
        transact(transaction -> {
            traffic.accept(transaction);
            return true;
        });
    }

    @Override
    protected void onFact(Fact fact) {
        super.onFact(fact);
        observer.accept(fact);
        if (fact instanceof Fact.Announced announced && announced.message() instanceof CcbsEvent event) {
            events.send(event);
        } else if (fact instanceof Fact.Announced announced && announced.message() instanceof IsiMessage message) {
            gateway.accept(message);
        }
    }

    <R> R ccbs(Function<CcbsRules, R> change) {
        R result = change.apply(new CcbsRules(ledger, now, random));
        ledger.outbox.forEach(commands::send);
        ledger.outbox.clear();
        return result;
    }

    void ccbsPolicy(String fields) {
        ledger.policy = parse(CcbsPolicy.class, "{" + fields + "}");
    }

    Request ask(Call busy) {
        return ccbs(ccbs -> ccbs.request(busy.id(), busy.calling().tsi(), now));
    }

    void accept(Request request) {
        ccbs(ccbs -> ccbs.accept(request.id(), request.call().calling(), now));
    }

    Request now(Request request) {
        return ledger.find(request.id()).orElseThrow();
    }

    /** The requests' states, a cancelled one as its reason. */
    String states(Request... requests) {
        return Stream.of(requests)
                .map(this::now)
                .map(request -> Objects.toString(
                        request.order().reason(), request.state().name()))
                .collect(Collectors.joining(" "));
    }

    /** Fires one timer of either service that is due. */
    boolean expire() {
        return (!control.nextDeadline().isAfter(now) && decide(new Command.ExpireNext()))
                || ccbs(CcbsRules::expireNext);
    }

    void setTime(Instant time) {
        now = time;
    }

    /** Call control starts again from what is stored, having decided {@code lost} in vain. */
    void crash(Consumer<Transaction> lost) {
        catchThrowableOfType(Refusal.class, () -> lost.accept(new Transaction(control, now)));
        state = rows.load(home);
        control = new CallControl(state, random);
        decide(new Command.TakeOver(Duration.ZERO));
    }
}
