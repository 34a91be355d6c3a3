package io.swmi.callcontrol.domain;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Setup;
import io.swmi.callcontrol.domain.call.Trace;
import io.swmi.callcontrol.domain.cell.Cell;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.policy.Policy;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.web.StrictJson;
import io.swmi.testing.Http;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The real rules on a fake clock, with the words that tests need to set a scene. */
public class Swmi {
    public static final Mni HOME = Mni.of("901-1");
    public static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private static final JsonMapper JSON =
            StrictJson.configure(JsonMapper.builder(), HOME).build();

    public final Mni home;
    protected State state;
    protected CallControl control;
    protected Instant now = START;
    private final JsonMapper json;
    private final Map<CallId, Call> latest = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();

    private int serial;
    private int cells;
    private long version;

    public Swmi() {
        this(HOME, new SplittableRandom(1));
    }

    public Swmi(Mni home, RandomGenerator random) {
        this.home = home;
        state = new State(home);
        control = new CallControl(state, random);
        json = home.equals(HOME)
                ? JSON
                : StrictJson.configure(JsonMapper.builder(), home).build();
    }

    /** Reads JSON as the APIs do, with {@code '} for {@code "}. */
    public static <T> T parse(Class<T> type, String json, Object... arguments) {
        return JSON.readValue(Http.json(json, arguments), type);
    }

    public <R> R decide(Function<CallControl, R> command) {
        Decision<R> decision = control.decide(now, command);
        decision.facts().forEach(this::onFact);
        return decision.result();
    }

    protected void onFact(Fact fact) {
        facts.add(fact);
        if (fact instanceof Fact.CallChanged changed) {
            latest.put(changed.after().id(), changed.after());
        }
    }

    public void run(Consumer<CallControl> command) {
        decide(rules -> {
            command.accept(rules);
            return true;
        });
    }

    /** Lets time pass, and each timer fire at its own moment. */
    public void pass(long seconds) {
        Instant end = now.plusSeconds(seconds);
        while (!control.nextDeadline().isAfter(end)) {
            now = control.nextDeadline();
            decide(CallControl::expireNext);
        }
        now = end;
    }

    /** Moves the clock without letting a timer fire yet. */
    public void jump(long seconds) {
        now = now.plusSeconds(seconds);
    }

    public List<Fact> takeFacts() {
        List<Fact> taken = List.copyOf(facts);
        facts.clear();
        return taken;
    }

    public void policy(String fields) {
        run(rules -> rules.setPolicy(parse(Policy.class, "{" + fields + "}")));
    }

    public CellId cell(int channels) {
        return cell(channels, 0);
    }

    public CellId cell(int channels, int queueSeconds) {
        CellId id = new CellId("c" + ++cells);
        run(rules -> rules.cells().put(id, new Cell(channels, queueSeconds, null, null), false));
        return id;
    }

    /** A subscriber who may use every priority and CRV, registered unless the cell is null. */
    public Tsi user(CellId cell, Tsi... groups) {
        return user(cell, "", groups);
    }

    public Tsi user(CellId cell, String fields, Tsi... groups) {
        Tsi itsi = Tsi.of(home, ++serial);
        provision(itsi, fields);
        if (cell != null) {
            register(itsi, cell, groups);
        }
        return itsi;
    }

    public void provision(Tsi itsi, String fields) {
        update(Profile.Subscriber.class, itsi, "{'maxPriority':14,'emergency':true,'crt':[{'max':3}]}", fields);
    }

    public Tsi group(String fields) {
        Tsi gtsi = Tsi.of(home, 100 + ++serial);
        provisionGroup(gtsi, fields);
        return gtsi;
    }

    public void provisionGroup(Tsi gtsi, String fields) {
        update(Profile.Group.class, gtsi, "{}", fields);
    }

    public void delete(Tsi tsi) {
        update(Profile.Deleted.class, tsi, "{}", "");
    }

    public void register(Tsi itsi, CellId cell, Tsi... groups) {
        run(rules -> rules.mobility().register(new Registration(itsi, Location.in(cell), List.of(groups))));
    }

    public void switchOff(Tsi itsi) {
        run(rules -> rules.mobility().switchOff(itsi));
    }

    public Call setUp(Tsi calling, Tsi called) {
        return setUp(calling, called, "");
    }

    public Call setUp(Tsi calling, Tsi called, String fields) {
        Setup setup = parse(
                Setup.class, "{'calling':'%s','called':'%s'%s}", calling, called, fields.isEmpty() ? "" : "," + fields);
        return decide(rules -> rules.setUp(setup, null)).call();
    }

    /** A set-up between two new users. */
    public Call setUp(CellId from, CellId to, String fields) {
        return setUp(user(from), user(to), fields);
    }

    /** A connected call between two new users. */
    public Call occupy(CellId from, CellId to, String fields) {
        return answer(setUp(from, to, fields), null);
    }

    public Call answer(Call call, Integer crv) {
        return decide(rules -> rules.answer(now(call), now(call).called().tsi(), crv == null ? null : new Crv(crv)));
    }

    public Call requestCrv(Call call, Tsi by, int crv) {
        return decide(rules -> rules.requestCrv(now(call), by, new Crv(crv)));
    }

    public Call demand(Call call, Tsi by, DemandPriority priority) {
        return decide(rules -> rules.demandFloor(now(call), by, priority));
    }

    public Call cease(Call call, Tsi by) {
        return decide(rules -> rules.ceaseFloor(now(call), by));
    }

    public Call hangUp(Call call) {
        return release(call, call.calling().tsi());
    }

    public Call release(Call call, Tsi by) {
        return decide(rules -> rules.release(now(call), by));
    }

    /** The call as it is now. */
    public Call now(Call call) {
        return latest.get(call.id());
    }

    /** The states of calls, each released one as its cause's number. */
    public String outcomes(Call... calls) {
        return Stream.of(calls)
                .map(this::now)
                .map(call -> call.isLive()
                        ? call.state().name()
                        : Integer.toString(call.release().cause().code()))
                .collect(Collectors.joining(" "));
    }

    public String trace(Call call) {
        return now(call).trace().entries().stream().map(Trace.Entry::text).collect(Collectors.joining("\n"));
    }

    public int busy(CellId cell) {
        return state.calls().busyChannels(cell);
    }

    public State state() {
        return state;
    }

    private void update(Class<? extends Profile> kind, Tsi tsi, String defaults, String fields) {
        ObjectNode profile =
                parse(ObjectNode.class, defaults).put("tsi", tsi.toString()).put("version", ++version);
        profile.setAll(parse(ObjectNode.class, "{" + fields + "}"));
        run(rules -> rules.mobility().update(json.treeToValue(profile, kind)));
    }
}
