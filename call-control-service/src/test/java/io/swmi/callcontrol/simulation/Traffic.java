package io.swmi.callcontrol.simulation;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded commands for a small, crowded network, in which everything soon meets everything else. */
public final class Traffic {
    static final int CELLS = 4;
    public static final int USERS = 20;
    static final int GROUPS = 3;

    private final RandomGenerator random;
    private final Mni network;
    private final List<Mni> others;
    private long version;
    private BiConsumer<Command<?>, Object> observer = (command, result) -> {};

    /** Some calls go to the other networks, and some radios come from them. */
    public Traffic(RandomGenerator random, Mni network, List<Mni> others) {
        this.others = others;
        this.random = random;
        this.network = network;
    }

    /** Each part may be refused. */
    public List<Consumer<Transaction>> opening() {
        List<Consumer<Transaction>> commands = new ArrayList<>();
        commands.add(this::changePolicy);
        for (int i = 0; i < CELLS; i++) {
            CellId cell = new CellId("c" + i);
            commands.add(rules -> decide(rules, new Command.PutCell(cell, anyCellSettings(), true)));
            commands.add(rules -> decide(rules, new Command.PutSite(new SiteId(cell.value()), cell, null, null, null)));
        }
        IntStream.range(0, GROUPS).forEach(i -> commands.add(rules -> provisionGroup(rules, Tsi.of(network, 101 + i))));
        IntStream.rangeClosed(1, USERS).mapToObj(ssi -> Tsi.of(network, ssi)).forEach(user -> {
            commands.add(rules -> provision(rules, user));
            commands.add(rules -> register(rules, user));
        });
        commands.add(this::changePsaps);
        return commands;
    }

    /** One command, which may well be refused. */
    public void next(Transaction rules) {
        next(rules, (command, result) -> {});
    }

    /** The observer is shown each command with its result, or with its refusal. */
    public void next(Transaction rules, BiConsumer<Command<?>, Object> observer) {
        this.observer = observer;
        int dice = random.nextInt(1000);
        if (dice < 270) {
            setUp(rules);
        } else if (dice < 800) {
            act(rules);
        } else if (dice < 817) {
            endAlarm(rules);
        } else if (dice < 820) {
            changePsaps(rules);
        } else if (dice < 950) {
            register(rules, chance(90) ? anyUser() : abroad(anyUser()));
        } else if (dice < 960) {
            decide(rules, new Command.Deregister(anyUser()));
        } else if (dice < 978) {
            provision(rules, anyUser());
        } else if (dice < 984) {
            provisionGroup(rules, anyGroup());
        } else if (dice < 986) {
            decide(
                    rules,
                    new Command.UpdateProfile(new Profile.Deleted(chance(70) ? anyUser() : anyGroup(), ++version)));
        } else if (dice < 989) {
            changePolicy(rules);
        } else if (dice < 999) {
            decide(rules, new Command.PutCell(anyCell(), anyCellSettings(), chance(50)));
        } else {
            decide(rules, new Command.DeleteCell(new CellId("c" + CELLS), true));
        }
    }

    private <R> R decide(Transaction rules, Command<R> command) {
        try {
            R result = rules.decide(command);
            observer.accept(command, result);
            return result;
        } catch (Refusal refusal) {
            observer.accept(command, refusal);
            throw refusal;
        }
    }

    private void endAlarm(Transaction rules) {
        List<Alarm> open = rules.state().alarms().all().values().stream()
                .filter(alarm -> alarm.callId() != null && rules.state().calls().find(alarm.callId()) != null)
                .toList();
        if (!open.isEmpty()) {
            decide(
                    rules,
                    new Command.EndAlarm(open.get(random.nextInt(open.size())).id(), "desk"));
        }
    }

    private void changePsaps(Transaction rules) {
        List<EmergencyRoutes.Destination> line = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> new EmergencyRoutes.Destination("p" + i, abroad(chance(30) ? anyGroup() : anyUser())))
                .toList();
        decide(
                rules,
                new Command.UpdateEmergencyRoutes(
                        new EmergencyRoutes.Destinations(null, ++version, Map.of("urn:service:sos", line))));
    }

    private void setUp(Transaction rules) {
        boolean group = chance(35);
        boolean dials = chance(4);
        Priority priority = new Priority(chance(50) ? random.nextInt(12) : 12 + random.nextInt(4));
        decide(
                rules,
                new Command.SetUp(
                        new Setup(
                                anyPresent(rules),
                                dials ? null : abroad(group ? anyGroup() : anyUser()),
                                dials ? "112" : null,
                                priority,
                                anyCrv(),
                                chance(90) ? Mode.SPEECH : Mode.DATA,
                                chance(group ? 2 : 25),
                                chance(group ? 10 : 1)),
                        chance(10) ? anyLocation(rules, new CellId("c" + random.nextInt(CELLS))) : null));
    }

    private void act(Transaction rules) {
        List<Call> live = List.copyOf(rules.state().calls().all().values());
        if (live.isEmpty()) {
            return;
        }
        Call call = live.get(random.nextInt(live.size()));
        Tsi by = call.isGroup() && chance(70)
                ? anyPresent(rules)
                : (call.isGroup() || chance(call.state().isRinging() ? 10 : 50) ? call.calling() : call.called()).tsi();
        switch (random.nextInt(10)) {
            case 0 ->
                decide(
                        rules,
                        chance(60)
                                ? new Command.Alert(call.id(), by)
                                : chance(90)
                                        ? new Command.Reject(
                                                call.id(),
                                                by,
                                                chance(50) ? Cause.CALLED_PARTY_BUSY : Cause.CALLED_PARTY_NOT_REACHABLE)
                                        : new Command.Clear(call.id()));
            case 1, 2, 3 -> decide(rules, new Command.Answer(call.id(), by, anyCrv()));
            case 4 -> decide(rules, new Command.RequestCrv(call.id(), by, anyCrv()));
            case 5, 6 ->
                decide(
                        rules,
                        new Command.DemandFloor(
                                call.id(), by, DemandPriority.values()[chance(90) ? random.nextInt(3) : 3]));
            case 7 ->
                decide(
                        rules,
                        new Command.CeaseFloor(
                                call.id(),
                                call.floor().talker() != null && chance(70)
                                        ? call.floor().talkingParty()
                                        : by));
            default -> decide(rules, new Command.Disconnect(call.id(), by));
        }
    }

    private void register(Transaction rules, Tsi user) {
        CellId cell = anyCell();
        Location at = anyLocation(rules, cell);
        List<Tsi> groups = Stream.generate(() -> abroad(anyGroup()))
                .limit(random.nextInt(3))
                .toList();
        Set<Tsi> awaited = decide(rules, new Command.FetchProfiles(new Registration(user, at, groups)));
        // A radio whose profile is on its way registers at a later try.
        if (awaited.isEmpty() || rules.state().subscriber(user) != null) {
            decide(
                    rules,
                    new Command.Register(new Registration(
                            user,
                            at,
                            groups.stream()
                                    .filter(group -> Mobility.mayAttach(rules.state(), user, group))
                                    .toList())));
        }
    }

    private void provision(Transaction rules, Tsi user) {
        Forwarding forwarding = new Forwarding(perhapsUser(5), perhapsUser(20), perhapsUser(30), perhapsUser(20));
        decide(
                rules,
                new Command.UpdateProfile(new Profile.Subscriber(
                        user,
                        ++version,
                        new Priority(chance(80) ? 14 : 11),
                        chance(90),
                        chance(5),
                        true,
                        anyGrants(),
                        forwarding,
                        chance(2),
                        chance(95) ? BasicService.ALL : Set.of(BasicService.values()[random.nextInt(4)]),
                        chance(95),
                        chance(95))));
    }

    private void provisionGroup(Transaction rules, Tsi group) {
        Set<Tsi> members =
                chance(60) ? null : Stream.generate(this::anyUser).limit(USERS).collect(Collectors.toSet());
        decide(
                rules,
                new Command.UpdateProfile(new Profile.Group(
                        group, ++version, members, chance(50), anyGrants(), null, chance(85), chance(80) ? null : 2)));
    }

    private void changePolicy(Transaction rules) {
        decide(
                rules,
                new Command.SetPolicy(Swmi.parse(
                        Policy.class,
                        "{'warningSeconds':%d,'emergencyCrv':%d,'emergencyOverridesTotalProtection':%b,'ringingSeconds':5,'callSeconds':%d,'talkerSeconds':8,'hangSeconds':4,'siteGraceSeconds':3,'transmissionSeconds':%d}",
                        chance(50) ? 0 : 2,
                        random.nextInt(4),
                        chance(20),
                        chance(70) ? 0 : 10,
                        chance(70) ? 0 : 6)));
    }

    private CrtGrants anyGrants() {
        int usual = chance(60) ? 0 : random.nextInt(4);
        return chance(10)
                ? CrtGrants.NONE
                : new CrtGrants(List.of(new CrtGrant(
                        List.of(),
                        Crv.NONE,
                        new Crv(random.nextInt(usual, 4)),
                        new Crv(usual),
                        chance(90),
                        chance(90))));
    }

    private Cell anyCellSettings() {
        return new Cell(
                chance(5) ? 0 : 1 + random.nextInt(3),
                chance(30) ? 0 : 1 + random.nextInt(6),
                null,
                null,
                chance(80) ? null : 3);
    }

    /** The last one has no site, and comes and goes. */
    private CellId anyCell() {
        return new CellId("c" + random.nextInt(CELLS + 1));
    }

    private Location anyLocation(Transaction rules, CellId cell) {
        Site site = rules.state().sites().get(new SiteId(cell.value()));
        return site != null && site.link() == Site.Link.UP && chance(80) ? site.location() : Location.in(cell);
    }

    private Crv anyCrv() {
        return chance(50) ? null : new Crv(random.nextInt(4));
    }

    private Tsi perhapsUser(int percent) {
        return chance(percent) ? abroad(anyUser()) : null;
    }

    private Tsi abroad(Tsi tsi) {
        return others.isEmpty() || chance(45) ? tsi : Tsi.of(others.get(random.nextInt(others.size())), tsi.ssi());
    }

    /** Mostly a radio that is registered here, visitors included. */
    private Tsi anyPresent(Transaction rules) {
        List<Tsi> present = List.copyOf(rules.state().registrations().all().keySet());
        return present.isEmpty() || chance(5) ? anyUser() : present.get(random.nextInt(present.size()));
    }

    private Tsi anyUser() {
        return Tsi.of(network, 1 + random.nextInt(USERS));
    }

    private Tsi anyGroup() {
        return Tsi.of(network, 101 + random.nextInt(GROUPS));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
