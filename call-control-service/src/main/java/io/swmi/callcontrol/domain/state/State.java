package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Leg;
import io.swmi.callcontrol.domain.cell.Cell;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.callcontrol.domain.cell.SiteId;
import io.swmi.callcontrol.domain.isi.Elsewhere;
import io.swmi.callcontrol.domain.policy.Policy;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.Versioned;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that is live in the SwMI. Only facts change it, whether they were just decided or are being loaded, so recovery
 * has no code path of its own.
 */
public final class State {
    private final NavigableMap<CellId, Cell> cells = new TreeMap<>();
    private final NavigableMap<SiteId, Site> sites = new TreeMap<>();
    private final NavigableSet<Site> lostSites =
            new TreeSet<>(Comparator.comparing((Site site) -> requireNonNull(site.graceEndsAt()))
                    .thenComparing(Site::id));
    private final Profiles profiles = new Profiles();
    private final Registrations registrations = new Registrations();
    private final Calls calls = new Calls();
    private final Watches watches = new Watches();
    private final Map<String, Versioned> copies = new HashMap<>();
    private final Set<CellId> stirred = new HashSet<>();
    private final Trunks trunks = new Trunks();
    private final Map<Tsi, Elsewhere> elsewhere = new HashMap<>();
    private final Guests guests = new Guests();
    private final Mni home;
    private BiFunction<@Nullable Call, Call, Call> onSave = (before, changed) -> changed;
    private Policy policy = Policy.DEFAULT;
    private List<Fact> facts = new ArrayList<>();
    private int followed;
    private Instant now = Instant.EPOCH;

    public State(Mni home) {
        this.home = home;
    }

    /** Lets the ISI see each change of a call, and complete it, before it is recorded. */
    public void onSave(BiFunction<@Nullable Call, Call, Call> hook) {
        onSave = hook;
    }

    /** Changes the state by a fact that is stored already. */
    public void apply(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            calls.set(changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            registrations.set(set.itsi(), set.after());
        } else if (fact instanceof Fact.ProfileSet set) {
            if (!set.profile().tsi().network().equals(home)) {
                guests.replace(profiles.get(set.profile().tsi()), set.profile());
            }
            profiles.put(set.profile());
        } else if (fact instanceof Fact.WatchSet set) {
            guests.replace(watches.find(set.id()), set.after());
            watches.set(set.id(), set.after());
        } else if (fact instanceof Fact.TrunkSet set) {
            trunks.set(set.after());
        } else if (fact instanceof Fact.ElsewhereSet set) {
            guests.replace(elsewhere(set.elsewhere().tsi()), set.elsewhere());
            elsewhere.compute(
                    set.elsewhere().tsi(), (tsi, old) -> set.elsewhere().isEmpty() ? null : set.elsewhere());
        } else if (fact instanceof Fact.CopyKept kept) {
            copies.put(kept.copy().key(), kept.copy());
        } else if (fact instanceof Fact.SiteSet set) {
            applySite(set.id(), set.site());
        } else if (fact instanceof Fact.CellSet set) {
            if (cells.compute(set.id(), (id, old) -> set.cell()) == null) {
                calls.forget(set.id());
            }
        } else if (fact instanceof Fact.PolicySet set) {
            policy = set.policy();
        }
    }

    /** Changes the state by a fact that has just been decided. */
    public void record(Fact fact) {
        apply(fact);
        facts.add(fact);
    }

    public void announce(Topic topic, Message message) {
        record(new Fact.Announced(topic, message));
    }

    public void keepIfNewer(Versioned copy) {
        Versioned old = copies.get(copy.key());
        if (old == null || old.version() < copy.version()) {
            record(new Fact.CopyKept(copy));
        }
    }

    /** Records a new or changed call, which must derive from the current one. Every change of a call comes here. */
    public Call save(Call changed) {
        Call before = calls.find(changed.id());
        Invariant.check(
                changed.revision() == (before == null ? 0 : before.revision()),
                "a change starts from the current call",
                changed.id());
        Invariant.check(
                before == null
                        || before.state() == changed.state()
                        || before.state().successors().contains(changed.state()),
                "a call moves to a successor of its state",
                changed.id());
        Invariant.check(
                !changed.isLive()
                        || changed.state() == CallState.CONNECTED
                        || !changed.deadlines().isEmpty(),
                "a call that is not connected has a deadline",
                changed.id());
        Call after = onSave.apply(before, changed).revised();
        record(new Fact.CallChanged(before, after));
        if (before != null) {
            before.legs().forEach(leg -> stir(leg.cell()));
        }
        for (Leg leg : after.legs()) {
            Invariant.check(freeChannels(leg.cell()) >= 0, "no cell is overbooked", leg.cell());
            stir(leg.cell());
        }
        return after;
    }

    /** Notes that the calls which wait in a cell may have a new chance. */
    public void stir(CellId cell) {
        if (!calls.waiters(cell).isEmpty()) {
            stirred.add(cell);
        }
    }

    /** The cells that were stirred since the queues were last served. */
    public Set<CellId> stirred() {
        return stirred;
    }

    /** The facts since the last time, in order. */
    public List<Fact> takeFacts() {
        List<Fact> taken = facts;
        facts = new ArrayList<>(2);
        followed = 0;
        return taken;
    }

    /** The next of this decision's facts whose consequences have not been drawn yet. */
    public @Nullable Fact nextToFollow() {
        return followed < facts.size() ? facts.get(followed++) : null;
    }

    /** The call as it is after everything that this decision has done, even if that has ended it. */
    public Call latest(Call call) {
        for (int i = facts.size() - 1; i >= 0; i--) {
            if (facts.get(i) instanceof Fact.CallChanged changed
                    && changed.after().id().equals(call.id())) {
                return changed.after();
            }
        }
        return call;
    }

    public void advanceTo(Instant time) {
        now = time;
    }

    public Instant now() {
        return now;
    }

    public Policy policy() {
        return policy;
    }

    public NavigableMap<CellId, Cell> cells() {
        return Collections.unmodifiableNavigableMap(cells);
    }

    /** A trunk is a cell whose channels are its circuits, and in which nobody queues. */
    public Cell cell(CellId id) {
        return id.isTrunk() ? new Cell(trunks.get(id).peer().circuits(), 0, null, null) : requireNonNull(cells.get(id));
    }

    public int freeChannels(CellId id) {
        return cell(id).channels() - calls.busyChannels(id);
    }

    public NavigableMap<SiteId, Site> sites() {
        return Collections.unmodifiableNavigableMap(sites);
    }

    public Site site(SiteId id) {
        return requireNonNull(sites.get(id));
    }

    public @Nullable Site nextSiteToExpire() {
        return lostSites.isEmpty() ? null : lostSites.first();
    }

    /** A deleted identity keeps its last word here, by which older news of it is recognised. */
    public @Nullable Profile profile(Tsi tsi) {
        return profiles.get(tsi);
    }

    /** One that is provisioned, or one that is registered at a site which lets unknown radios in. */
    public Profile.@Nullable Subscriber subscriber(Tsi itsi) {
        if (profiles.get(itsi) instanceof Profile.Subscriber subscriber) {
            return subscriber;
        }
        Registration radio = registrations.of(itsi);
        return radio == null ? null : unknownRadio(itsi, radio.at());
    }

    /** The rights that a radio which is not provisioned has there, if any. */
    public Profile.@Nullable Subscriber unknownRadio(Tsi itsi, Location at) {
        Site site = at.site() == null ? null : sites.get(at.site());
        if (site == null
                || site.unknownRadios() == null
                || !itsi.network().equals(home)
                || itsi.isReserved()
                || group(itsi) != null) {
            return null;
        }
        return copies.get(ServiceRights.keyOf(site.unknownRadios())) instanceof ServiceRights rights
                        && !rights.deleted()
                ? rights.givenTo(itsi)
                : null;
    }

    public Profile.@Nullable Group group(Tsi gtsi) {
        return profiles.get(gtsi) instanceof Profile.Group group ? group : null;
    }

    public boolean mayAskForCcbs(Tsi user) {
        Profile.Subscriber subscriber = subscriber(user);
        return subscriber != null && (subscriber.ccbs() || policy.ccbs());
    }

    public boolean hasCcbsFor(Tsi target) {
        Mni away = whereIs(target);
        return away == null || trunks.hasCcbsTowards(away);
    }

    /** The SwMI to ask for a user or a group, or null if that is this one. */
    public @Nullable Mni whereIs(Tsi tsi) {
        if (tsi.network().equals(home)) {
            return elsewhere(tsi).visited();
        }
        // We hold a visitor's profile for as long as its home points to us.
        return subscriber(tsi) == null ? tsi.network() : null;
    }

    public Elsewhere elsewhere(Tsi tsi) {
        Elsewhere known = elsewhere.get(tsi);
        return known == null ? new Elsewhere(tsi, null, List.of()) : known;
    }

    /** Those that have members behind a trunk, in no order. */
    public List<Tsi> groupsElsewhere() {
        return elsewhere.values().stream()
                .filter(each -> !each.trunks().isEmpty())
                .map(Elsewhere::tsi)
                .toList();
    }

    public List<Tsi> migratedUsers() {
        return elsewhere.values().stream()
                .filter(each -> each.visited() != null)
                .map(Elsewhere::tsi)
                .sorted()
                .toList();
    }

    public Guests guests() {
        return guests;
    }

    public Mni home() {
        return home;
    }

    public Trunks trunks() {
        return trunks;
    }

    /** Whether the radios there are behind a lost link. */
    public boolean isCutOff(Location at) {
        Site site = at.site() == null ? null : sites.get(at.site());
        return site != null && site.link() == Site.Link.LOST;
    }

    public @Nullable Versioned copy(String key) {
        return copies.get(key);
    }

    public Watches watches() {
        return watches;
    }

    public Registrations registrations() {
        return registrations;
    }

    public Calls calls() {
        return calls;
    }

    private void applySite(SiteId id, @Nullable Site site) {
        Site old = site == null ? sites.remove(id) : sites.put(id, site);
        if (old != null && old.graceEndsAt() != null) {
            lostSites.remove(old);
        }
        if (site != null && site.graceEndsAt() != null) {
            lostSites.add(site);
        }
    }
}
