package io.swmi.callcontrol.domain;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.EmergencyRoutes;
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
    protected MutableState state;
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
        state = new MutableState(home);
        control = new CallControl(state, random);
        json = home.equals(HOME)
                ? JSON
                : StrictJson.configure(JsonMapper.builder(), home).build();
    }

    /** Reads JSON as the APIs do, with {@code '} for {@code "}. */
    public static <T> T parse(Class<T> type, String json, Object... arguments) {
        return JSON.readValue(Http.json(json, arguments), type);
    }

    public <R> R decide(Command<R> command) {
        return transact(transaction -> transaction.decide(command));
    }

    /** As an adapter's job does. */
    public <R> R transact(Function<Transaction, R> job) {
        Transaction transaction = new Transaction(control, now, this::onCommand);
        try {
            return job.apply(transaction);
        } finally {
            transaction.facts().forEach(this::onFact);
        }
    }

    protected void onCommand(Command<?> command) {}

    protected void onFact(Fact fact) {
        facts.add(fact);
        if (fact instanceof Fact.CallChanged changed) {
            latest.put(changed.after().id(), changed.after());
        }
    }

    /** Lets time pass, and each timer fire at its own moment. */
    public void pass(long seconds) {
        Instant end = now.plusSeconds(seconds);
        while (!control.nextDeadline().isAfter(end)) {
            now = control.nextDeadline();
            decide(new Command.ExpireNext());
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
        decide(new Command.SetPolicy(parse(Policy.class, "{" + fields + "}")));
    }

    public CellId cell(int channels) {
        return cell(channels, 0);
    }

    public CellId cell(int channels, int queueSeconds) {
        CellId id = new CellId("c" + ++cells);
        decide(new Command.PutCell(id, new Cell(channels, queueSeconds, null, null, null), false));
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
        decide(new Command.Register(new Registration(itsi, Location.in(cell), List.of(groups))));
    }

    public void switchOff(Tsi itsi) {
        decide(new Command.Deregister(itsi));
    }

    public Call setUp(Tsi calling, Tsi called) {
        return setUp(calling, called, "");
    }

    public Call setUp(Tsi calling, Tsi called, String fields) {
        Setup setup = parse(
                Setup.class, "{'calling':'%s','called':'%s'%s}", calling, called, fields.isEmpty() ? "" : "," + fields);
        return decide(new Command.SetUp(setup, null)).call();
    }

    /** A set-up between two new users. */
    public Call setUp(CellId from, CellId to, String fields) {
        return setUp(user(from), user(to), fields);
    }

    /** A set-up with no called party: {@code how} is a dialled number, or priority 15. */
    public Call dial(Tsi from, String how) {
        return decide(new Command.SetUp(parse(Setup.class, "{'calling':'%s',%s}", from, how), null))
                .call();
    }

    /** Gives every cell this line of PSAPs. */
    public void psaps(Tsi... destinations) {
        decide(new Command.UpdateEmergencyRoutes(new EmergencyRoutes.Destinations(
                null,
                ++version,
                Map.of(
                        "urn:service:sos",
                        Stream.of(destinations)
                                .map(tsi -> new EmergencyRoutes.Destination("psap-" + tsi.ssi(), tsi))
                                .toList()))));
    }

    public Alarm alarm(Tsi radio) {
        return state.alarms().of(radio);
    }

    public void endAlarm(Tsi radio) {
        decide(new Command.EndAlarm(alarm(radio).id(), "desk"));
    }

    /** A site in the cell whose link is up, with these radios registered at it. */
    public SiteId siteWith(CellId cell, Tsi... radios) {
        SiteId site = new SiteId("s" + ++serial);
        decide(new Command.PutSite(site, cell, null, null, null));
        decide(new Command.LinkUp(site));
        for (Tsi radio : radios) {
            Registration old = state.registrations().of(radio);
            decide(new Command.Register(
                    new Registration(radio, new Location(cell, site), old == null ? List.of() : old.groups())));
        }
        return site;
    }

    public Call reject(Call call, Cause cause) {
        return decide(new Command.Reject(call.id(), now(call).called().tsi(), cause));
    }

    public Tsi talker(Call call) {
        return now(call).floor().talkingParty();
    }

    /** The call's state, priority and talker, as in "CONNECTED 15 901-1-2". */
    public String heard(Call call) {
        return outcomes(call) + " " + now(call).priority() + " " + talker(call);
    }

    /** A connected call between two new users. */
    public Call occupy(CellId from, CellId to, String fields) {
        return answer(setUp(from, to, fields), null);
    }

    public Call answer(Call call, Integer crv) {
        return decide(new Command.Answer(now(call).id(), now(call).called().tsi(), crv == null ? null : new Crv(crv)));
    }

    public Call requestCrv(Call call, Tsi by, int crv) {
        return decide(new Command.RequestCrv(now(call).id(), by, new Crv(crv)));
    }

    public Call demand(Call call, Tsi by, DemandPriority priority) {
        return decide(new Command.DemandFloor(now(call).id(), by, priority));
    }

    public Call cease(Call call, Tsi by) {
        return decide(new Command.CeaseFloor(now(call).id(), by));
    }

    public Call hangUp(Call call) {
        return release(call, call.calling().tsi());
    }

    public Call release(Call call, Tsi by) {
        return decide(new Command.Disconnect(now(call).id(), by));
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
        decide(new Command.UpdateProfile(json.treeToValue(profile, kind)));
    }
}
