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
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded commands for a small, crowded network, in which everything soon meets everything else. */
public final class Traffic {
    static final int CELLS = 4;
    static final int USERS = 20;
    static final int GROUPS = 3;

    private final RandomGenerator random;
    private final Mni network;
    private final List<Mni> others;
    private long version;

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
            commands.add(rules -> rules.decide(new Command.PutCell(cell, anyCellSettings(), true)));
            commands.add(rules -> rules.decide(new Command.PutSite(new SiteId(cell.value()), cell, null, null, null)));
        }
        IntStream.range(0, GROUPS).forEach(i -> commands.add(rules -> provisionGroup(rules, Tsi.of(network, 101 + i))));
        IntStream.rangeClosed(1, USERS).mapToObj(ssi -> Tsi.of(network, ssi)).forEach(user -> {
            commands.add(rules -> provision(rules, user));
            commands.add(rules -> register(rules, user));
        });
        return commands;
    }

    /** One command, which may well be refused. */
    public void next(Transaction rules) {
        int dice = random.nextInt(1000);
        if (dice < 280) {
            setUp(rules);
        } else if (dice < 820) {
            act(rules);
        } else if (dice < 950) {
            register(rules, chance(90) ? anyUser() : abroad(anyUser()));
        } else if (dice < 960) {
            rules.decide(new Command.Deregister(anyUser()));
        } else if (dice < 978) {
            provision(rules, anyUser());
        } else if (dice < 984) {
            provisionGroup(rules, anyGroup());
        } else if (dice < 986) {
            rules.decide(
                    new Command.UpdateProfile(new Profile.Deleted(chance(70) ? anyUser() : anyGroup(), ++version)));
        } else if (dice < 989) {
            changePolicy(rules);
        } else if (dice < 999) {
            rules.decide(new Command.PutCell(anyCell(), anyCellSettings(), chance(50)));
        } else {
            rules.decide(new Command.DeleteCell(new CellId("c" + CELLS), true));
        }
    }

    private void setUp(Transaction rules) {
        boolean group = chance(30);
        Priority priority = new Priority(chance(50) ? random.nextInt(12) : 12 + random.nextInt(4));
        rules.decide(new Command.SetUp(
                new Setup(
                        anyPresent(rules),
                        abroad(group ? anyGroup() : anyUser()),
                        null,
                        priority,
                        anyCrv(),
                        chance(90) ? Mode.SPEECH : Mode.DATA,
                        chance(group ? 2 : 25),
                        chance(group ? 10 : 1)),
                null));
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
            case 0 -> rules.decide(new Command.Alert(call.id(), by));
            case 1, 2, 3 -> rules.decide(new Command.Answer(call.id(), by, anyCrv()));
            case 4 -> rules.decide(new Command.RequestCrv(call.id(), by, anyCrv()));
            case 5, 6 ->
                rules.decide(new Command.DemandFloor(
                        call.id(), by, DemandPriority.values()[chance(95) ? random.nextInt(3) : 3]));
            case 7 ->
                rules.decide(new Command.CeaseFloor(
                        call.id(),
                        call.floor().talker() != null && chance(70)
                                ? call.floor().talkingParty()
                                : by));
            default -> rules.decide(new Command.Disconnect(call.id(), by));
        }
    }

    private void register(Transaction rules, Tsi user) {
        CellId cell = anyCell();
        Site site = rules.state().sites().get(new SiteId(cell.value()));
        Location at = site != null && site.link() == Site.Link.UP && chance(80) ? site.location() : Location.in(cell);
        List<Tsi> groups = Stream.generate(() -> abroad(anyGroup()))
                .limit(random.nextInt(3))
                .toList();
        Set<Tsi> awaited = rules.decide(new Command.FetchProfiles(new Registration(user, at, groups)));
        // A radio whose profile is on its way registers at a later try.
        if (awaited.isEmpty() || rules.state().subscriber(user) != null) {
            rules.decide(new Command.Register(new Registration(
                    user,
                    at,
                    groups.stream()
                            .filter(group -> Mobility.mayAttach(rules.state(), user, group))
                            .toList())));
        }
    }

    private void provision(Transaction rules, Tsi user) {
        Forwarding forwarding = new Forwarding(perhapsUser(5), perhapsUser(20), perhapsUser(30), perhapsUser(20));
        rules.decide(new Command.UpdateProfile(new Profile.Subscriber(
                user,
                ++version,
                new Priority(chance(80) ? 14 : 11),
                chance(90),
                chance(5),
                true,
                anyGrants(),
                forwarding)));
    }

    private void provisionGroup(Transaction rules, Tsi group) {
        Set<Tsi> members =
                chance(60) ? null : Stream.generate(this::anyUser).limit(USERS).collect(Collectors.toSet());
        rules.decide(
                new Command.UpdateProfile(new Profile.Group(group, ++version, members, chance(50), anyGrants(), null)));
    }

    private void changePolicy(Transaction rules) {
        rules.decide(new Command.SetPolicy(Swmi.parse(
                Policy.class,
                "{'warningSeconds':%d,'emergencyCrv':%d,'emergencyOverridesTotalProtection':%b,'ringingSeconds':5,'callSeconds':%d,'talkerSeconds':8,'hangSeconds':4,'siteGraceSeconds':3}",
                chance(50) ? 0 : 2,
                random.nextInt(4),
                chance(20),
                chance(70) ? 0 : 10)));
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
        return new Cell(chance(5) ? 0 : 1 + random.nextInt(3), chance(30) ? 0 : 1 + random.nextInt(6), null, null);
    }

    /** The last one has no site, and comes and goes. */
    private CellId anyCell() {
        return new CellId("c" + random.nextInt(CELLS + 1));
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
