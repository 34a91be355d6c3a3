package io.swmi.callcontrol.domain.cell;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import java.util.List;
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

    /** A site that is given another cell keeps its credential and loses its radios. */
    public Site put(SiteId id, CellId cell) {
        Cells.require(state, cell);
        Site old = state.sites().get(id);
        if (old != null && old.cell().equals(cell)) {
            return old;
        }
        if (old != null) {
            dropRadios(old, Cause.SWMI_REQUESTED, "site " + id + " now serves another cell");
        }
        return save(new Site(id, cell, old == null ? null : old.credentialHash(), Site.Link.DOWN, null));
    }

    public void delete(Site site) {
        dropRadios(site, Cause.SWMI_REQUESTED, "site " + site.id() + " has been deleted");
        state.record(new Fact.SiteSet(site.id(), null));
    }

    /** Replaces or revokes the credential. A link that was opened with the old one is lost. */
    public void setCredential(Site site, @Nullable String hash) {
        linkLost(save(new Site(site.id(), site.cell(), hash, site.link(), site.graceEndsAt())));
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
