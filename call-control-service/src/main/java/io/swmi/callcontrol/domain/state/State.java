package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.Versioned;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A read-only view of all that is live in the SwMI. Only the deciding thread may use it. */
public sealed class State permits MutableState {
    private final NavigableMap<CellId, Cell> cells = new TreeMap<>();
    private final NavigableMap<SiteId, Site> sites = new TreeMap<>();
    private final NavigableSet<Site> lostSites =
            new TreeSet<>(Comparator.comparing((Site site) -> requireNonNull(site.graceEndsAt()))
                    .thenComparing(Site::id));
    private final ProfileIndex profiles = new ProfileIndex();
    private final RegistrationIndex registrations = new RegistrationIndex();
    private final CallIndex calls = new CallIndex();
    private final CcbsIndex ccbsRequests = new CcbsIndex();
    private final Map<String, Versioned> copies = new HashMap<>();

    private final TrunkIndex trunks = new TrunkIndex();
    private final Map<Tsi, RemoteLocation> remoteLocations = new HashMap<>();
    private final NavigableSet<Tsi> foreignIdentities = new TreeSet<>();
    private final AlarmIndex alarms = new AlarmIndex();
    private final PeerQuota peerQuota = new PeerQuota();
    private final Mni home;

    private Policy policy = Policy.DEFAULT;
    Instant now = Instant.EPOCH;

    State(Mni home) {
        this.home = home;
    }

    void apply(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            calls.set(changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            registrations.set(set.itsi(), set.after());
        } else if (fact instanceof Fact.ProfileSet set) {
            if (!set.profile().tsi().network().equals(home)) {
                peerQuota.replace(profiles.get(set.profile().tsi()), set.profile());
                if (set.profile() instanceof Profile.Deleted) {
                    foreignIdentities.remove(set.profile().tsi());
                } else {
                    foreignIdentities.add(set.profile().tsi());
                }
            }
            profiles.put(set.profile());
        } else if (fact instanceof Fact.CcbsRequestSet set) {
            peerQuota.replace(ccbsRequests.find(set.id()), set.after());
            ccbsRequests.set(set.id(), set.after());
        } else if (fact instanceof Fact.TrunkSet set) {
            trunks.set(set.after());
        } else if (fact instanceof Fact.RemoteLocationSet set) {
            peerQuota.replace(remoteLocation(set.location().tsi()), set.location());
            remoteLocations.compute(
                    set.location().tsi(), (tsi, old) -> set.location().isEmpty() ? null : set.location());
        } else if (fact instanceof Fact.AlarmSet set) {
            alarms.set(set.after());
        } else if (fact instanceof Fact.CopyStored kept) {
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

    /** The time of the decision that is being made, or of the last one. */
    public Instant now() {
        return now;
    }

    /** When the timer expires if it starts now. */
    public Instant deadlineOf(Timer timer) {
        return now.plus(timer.duration(policy));
    }

    public Policy policy() {
        return policy;
    }

    public NavigableMap<CellId, Cell> cells() {
        return Collections.unmodifiableNavigableMap(cells);
    }

    /** A trunk is a cell whose channels are its circuits, and in which nobody queues. */
    public Cell cell(CellId id) {
        return id.isTrunk()
                ? new Cell(trunks.get(id).peer().circuits(), 0, null, null, null)
                : requireNonNull(cells.get(id));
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

    /** A deleted identity keeps its last version here, by which an older message about it is recognised. */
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

    public boolean isDisabled(Tsi itsi) {
        return profiles.get(itsi) instanceof Profile.Subscriber subscriber && subscriber.disabled();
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

    /** The SwMI to ask for a user or a group, or null if that is this one. */
    public @Nullable Mni servingNetwork(Tsi tsi) {
        if (tsi.network().equals(home)) {
            return remoteLocation(tsi).visited();
        }
        // We hold a visitor's profile for as long as its home points to us.
        return subscriber(tsi) == null ? tsi.network() : null;
    }

    public RemoteLocation remoteLocation(Tsi tsi) {
        RemoteLocation known = remoteLocations.get(tsi);
        return known == null ? new RemoteLocation(tsi, null, List.of()) : known;
    }

    /** Those that have members behind a trunk, in no order. */
    public List<Tsi> groupsWithRemoteMembers() {
        return remoteLocations.values().stream()
                .filter(each -> !each.trunks().isEmpty())
                .map(RemoteLocation::tsi)
                .toList();
    }

    /** The visitors and the other networks' groups whose profiles are held here. */
    public NavigableSet<Tsi> foreignIdentities() {
        return Collections.unmodifiableNavigableSet(foreignIdentities);
    }

    public List<Tsi> migratedUsers() {
        return remoteLocations.values().stream()
                .filter(each -> each.visited() != null)
                .map(RemoteLocation::tsi)
                .sorted()
                .toList();
    }

    public PeerQuota peerQuota() {
        return peerQuota;
    }

    public Mni home() {
        return home;
    }

    public TrunkIndex trunks() {
        return trunks;
    }

    public @Nullable Versioned copy(String key) {
        return copies.get(key);
    }

    public CcbsIndex ccbsRequests() {
        return ccbsRequests;
    }

    public RegistrationIndex registrations() {
        return registrations;
    }

    public CallIndex calls() {
        return calls;
    }

    public AlarmIndex alarms() {
        return alarms;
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
