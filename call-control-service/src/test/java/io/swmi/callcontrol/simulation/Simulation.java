package io.swmi.callcontrol.simulation;

import static io.swmi.common.messages.Invariant.check;

import io.swmi.callcontrol.access.sitelink.SiteModel;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.store.StoredRows;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One SwMI under seeded traffic, with timers that race commands, sites that come and go, and crashes. */
final class Simulation {
    /** How often each thing has happened, which shows that a run has been where the rules are hard. */
    final Map<String, Integer> seen = new TreeMap<>();

    private final RandomGenerator random;
    private final Traffic traffic;
    private final StoredRows rows = new StoredRows();
    private final SiteModel sites = new SiteModel();

    private final EmergencyInvariants emergencies = new EmergencyInvariants(new HashSet<>(), this::see);
    private CallControl rules;
    private Instant now = Swmi.START;
    private int fingerprint;
    private int steps;

    Simulation(long seed) {
        random = new SplittableRandom(seed);
        traffic = new Traffic(random, Swmi.HOME, List.of());
        rules = new CallControl(new MutableState(Swmi.HOME), random);
        traffic.opening().forEach(part -> commit(part));
    }

    void step() {
        // Whole tenths, so that commands often fall on the very moment of a deadline.
        now = now.plusMillis(100L * random.nextInt(4));
        int dice = random.nextInt(1000);
        if (!rules.nextDeadline().isAfter(now) && dice < 700) {
            commit(new Command.ExpireNext());
        } else if (dice % 250 == 0) {
            crash();
        } else if (dice % 25 == 0) {
            toggleLink(rules.state().site(new SiteId("c" + random.nextInt(Traffic.CELLS))));
        } else {
            commit(transaction -> traffic.next(transaction, this::observe));
        }
        Invariants.ofState(rules.state());
        emergencies.checkAll(rules.state(), true);
        sites.check(rules);
        if (++steps % Seeds.STEPS_PER_STORAGE_CHECK == 0) {
            Invariants.ofStorage(rows, rules.state());
        }
    }

    /** With no more traffic, timers end all but the connected individual calls, whose users then hang up. */
    void drain() {
        for (int round = 0;
                !rules.state().calls().all().isEmpty() || !rules.nextDeadline().equals(Instant.MAX);
                round++) {
            check(round < 10_000, "everything drains", rules.state().calls().all());
            if (rules.nextDeadline().equals(Instant.MAX)) {
                Call call = rules.state().calls().all().firstEntry().getValue();
                check(
                        call.state() == CallState.CONNECTED && !call.isGroup(),
                        "only a connected individual call has no deadline",
                        call);
                commit(new Command.Disconnect(call.id(), call.calling().tsi()));
            } else {
                now = Collections.max(List.of(now, rules.nextDeadline()));
                commit(new Command.ExpireNext());
            }
            Invariants.ofState(rules.state());
        }
        check(rows.load(Swmi.HOME).calls().all().isEmpty(), "no call stays stored", now);
    }

    /** Differs between two runs if any call's history does. */
    int fingerprint() {
        return fingerprint;
    }

    private void commit(Command<?> command) {
        commit(transaction -> transaction.decide(command));
    }

    private void commit(Consumer<Transaction> command) {
        Map<CallId, Call> before = new HashMap<>(rules.state().calls().all());
        List<Fact> facts = decide(command);
        Invariants.ofPreemptions(before, facts, rules.state());
        rows.commit(facts);
        facts.forEach(sites::onFact);
        facts.forEach(this::count);
        facts.forEach(emergencies::onFact);
        facts.forEach(fact -> RightsInvariants.ofFact(rules.state(), fact));
    }

    private void observe(Command<?> command, Object result) {
        emergencies.onCommand(rules.state(), command, result);
        RightsInvariants.ofCommand(rules.state(), command, result);
    }

    private List<Fact> decide(Consumer<Transaction> job) {
        Transaction transaction = new Transaction(rules, now);
        try {
            job.accept(transaction);
        } catch (Refusal refusal) {
            see(refusal.reason());
        }
        return transaction.facts();
    }

    /** What was decided after the last commit is lost, and so are all links. */
    private void crash() {
        IntStream.range(0, random.nextInt(4)).forEach(i -> decide(traffic::next));
        rules = new CallControl(rows.load(Swmi.HOME), random);
        rules.state().sites().keySet().forEach(sites::disconnect);
        commit(new Command.TakeOver(Duration.ofSeconds(random.nextInt(10))));
        see("crash");
    }

    private void toggleLink(Site site) {
        if (site.link() != Site.Link.UP) {
            commit(new Command.LinkUp(site.id()));
            sites.connect(rules, site);
        } else if (random.nextInt(4) == 0) {
            sites.disconnect(site.id());
            commit(new Command.LinkLost(site.id()));
        }
    }

    private void count(Fact fact) {
        if (fact instanceof Fact.CallChanged change) {
            Call call = change.after();
            fingerprint = 31 * fingerprint
                    + Objects.hash(
                            call.id(),
                            call.trace()
                                    .entries()
                                    .get(call.trace().entries().size() - 1)
                                    .text());
            see(
                    call.release() == null
                            ? call.state().name()
                            : call.release().cause().name());
            see(
                    call.floor().lastEnding() == null
                            ? "no talker yet"
                            : "talker " + call.floor().lastEnding());
            see(call.forwardedFrom().isEmpty() ? "direct" : "forwarded");
            see(call.isLive() && Invariants.takerOf(change) != null ? "cell pre-empted" : "other change");
        }
    }

    private void see(String what) {
        seen.merge(what, 1, Integer::sum);
    }
}
