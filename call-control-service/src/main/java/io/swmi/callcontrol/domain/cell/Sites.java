package io.swmi.callcontrol.domain.cell;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Versioned;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Provisions sites, and supervises their links. */
public final class Sites {
    private final State state;
    private final Mobility mobility;
    private final Floors floors;

    public Sites(State state, Mobility mobility, Floors floors) {
        this.state = state;
        this.mobility = mobility;
        this.floors = floors;
    }

    /** A site that is given another cell keeps its token and loses its radios. */
    public Site put(SiteId id, CellId cell, Site.@Nullable Brew brew, @Nullable ServiceProfileId unknownRadios) {
        Cells.require(state, cell);
        for (Site other : brew == null ? List.<Site>of() : state.sites().values()) {
            if (!other.id().equals(id)
                    && brew != null
                    && other.brew() != null
                    && other.brew().user() == brew.user()) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT, "USER_IN_USE", "brew.user", "site " + other.id() + " has this user");
            }
        }
        Site old = state.sites().get(id);
        if (old == null || !old.cell().equals(cell)) {
            if (old != null) {
                dropRadios(old, Cause.SWMI_REQUESTED, "site " + id + " now serves another cell");
            }
            return save(new Site(
                    id, cell, old == null ? null : old.credentialHash(), brew, unknownRadios, Site.Link.DOWN, null));
        }
        Site changed = new Site(id, cell, old.credentialHash(), brew, unknownRadios, old.link(), old.graceEndsAt());
        if (!changed.equals(old)) {
            if (!Objects.equals(old.unknownRadios(), unknownRadios)) {
                dropUnknownRadios(old);
            }
            save(changed);
            if (!old.hasLoginOf(changed)) {
                linkLost(changed);
            }
        }
        return state.site(id);
    }

    /** A radio that is in only by a service profile goes with it. */
    public void update(ServiceRights rights) {
        Versioned old = state.copy(rights.key());
        if (rights.deleted() && (old == null || old.version() < rights.version())) {
            state.sites().values().stream()
                    .filter(site -> rights.id().equals(site.unknownRadios()))
                    .toList()
                    .forEach(this::dropUnknownRadios);
        }
        state.keepIfNewer(rights);
    }

    public void delete(Site site) {
        dropRadios(site, Cause.SWMI_REQUESTED, "site " + site.id() + " has been deleted");
        state.record(new Fact.SiteSet(site.id(), null));
    }

    /** Replaces or revokes the credential. A link that was opened with the old one is lost. */
    public void setCredential(Site site, @Nullable String hash) {
        linkLost(save(site.withCredential(hash)));
    }

    public void linkUp(Site site) {
        save(site.withLink(Site.Link.UP, null));
    }

    /** Nobody should wait the whole grace time for a talker who cannot be heard. */
    public void linkLost(Site site) {
        if (site.link() != Site.Link.UP) {
            return;
        }
        startGrace(site);
        for (Call call : List.copyOf(state.calls().holders(site.cell()))) {
            Call changed = floors.keepReachable(call);
            if (!changed.floor().equals(call.floor())) {
                state.save(changed);
            }
        }
    }

    /** Its radios and calls stand for this time. After a takeover so do their floors, since the site is not at fault. */
    public void startGrace(Site site) {
        save(site.withLink(
                Site.Link.LOST, state.now().plusSeconds(state.policy().siteGraceSeconds())));
    }

    public void expire(Site site) {
        dropRadios(site, Cause.TIMER_EXPIRED, "the link to site " + site.id() + " was lost and has not come back");
        save(site.withLink(Site.Link.DOWN, null));
    }

    /** For a site that ends its calls when it loses its link, and announces its radios anew. */
    public void forget(Site site) {
        dropRadios(site, Cause.SWMI_REQUESTED, "site " + site.id() + " has lost its link, and its calls with it");
        save(site.withLink(Site.Link.DOWN, null));
    }

    private void dropUnknownRadios(Site site) {
        mobility.unknownRadiosAt(site.location())
                .toList()
                .forEach(radio -> mobility.deregister(
                        radio,
                        Cause.SWMI_REQUESTED,
                        radio + " is not provisioned, and its service profile no longer applies"));
    }

    private void dropRadios(Site site, Cause cause, String why) {
        for (Registration registration : state.registrations().in(site.cell())) {
            if (registration.at().equals(site.location())) {
                mobility.deregister(registration.itsi(), cause, why);
            }
        }
    }

    private Site save(Site site) {
        state.record(new Fact.SiteSet(site.id(), site));
        return site;
    }
}
