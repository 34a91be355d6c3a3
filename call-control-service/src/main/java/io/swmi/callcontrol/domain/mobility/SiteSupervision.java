package io.swmi.callcontrol.domain.mobility;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CallerControl;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.MutableState;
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
public final class SiteSupervision {
    private final MutableState state;
    private final CallerControl callers;
    private final Mobility mobility;

    public SiteSupervision(BasicCall basic, Mobility mobility) {
        state = basic.state;
        callers = basic.callers;
        this.mobility = mobility;
    }

    public void register(CommandHandlers handlers) {
        handlers.on(Command.PutSite.class, c -> put(c.id(), c.cell(), brewLogin(c), c.unknownRadios()));
        handlers.on(Command.DeleteSite.class, c -> delete(state.site(c.id())));
        handlers.on(Command.SetCredential.class, c -> setCredential(state.site(c.site()), c.hash()));
        handlers.on(Command.LinkUp.class, c -> save(state.site(c.site()).withLink(Site.Link.UP, null)));
        handlers.on(Command.LinkLost.class, c -> linkLost(state.site(c.site())));
        handlers.on(Command.ResetSite.class, c -> reset(state.site(c.site())));
        handlers.on(Command.UpdateServiceProfile.class, c -> update(c.rights()));
    }

    /** After a takeover: the links of the former active replica have gone with it. */
    public void startGraceForAll() {
        List.copyOf(state.sites().values()).stream()
                .filter(site -> site.link() != Site.Link.DOWN)
                .forEach(this::startGrace);
    }

    private Site.@Nullable Brew brewLogin(Command.PutSite command) {
        Site old = state.sites().get(command.id());
        if (command.brewUser() == null) {
            return null;
        }
        if (command.brewVerifier() == null
                && old != null
                && old.brew() != null
                && old.brew().user() == command.brewUser()) {
            return old.brew();
        }
        return new Site.Brew(command.brewUser(), Refusal.required("brew.password", command.brewVerifier()));
    }

    /** A site that is given another cell keeps its token and loses its radios. */
    private void put(SiteId id, CellId cell, Site.@Nullable Brew brew, @Nullable ServiceProfileId unknownRadios) {
        CellProvisioning.require(state, cell);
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
            save(new Site(
                    id, cell, old == null ? null : old.credentialHash(), brew, unknownRadios, Site.Link.DOWN, null));
            return;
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
    }

    /** A radio that is in only by a service profile goes with it. */
    private void update(ServiceRights rights) {
        Versioned old = state.copy(rights.key());
        if (rights.deleted() && (old == null || old.version() < rights.version())) {
            state.sites().values().stream()
                    .filter(site -> rights.id().equals(site.unknownRadios()))
                    .toList()
                    .forEach(this::dropUnknownRadios);
        }
        state.storeIfNewer(rights);
    }

    private void delete(Site site) {
        dropRadios(site, Cause.SWMI_REQUESTED, "site " + site.id() + " has been deleted");
        state.record(new Fact.SiteSet(site.id(), null));
    }

    /** Replaces or revokes the credential. A link that was opened with the old one is lost. */
    private void setCredential(Site site, @Nullable String hash) {
        linkLost(save(site.withCredential(hash)));
    }

    /** Nobody should wait the whole grace time for a talker who cannot be heard. */
    private void linkLost(Site site) {
        if (site.link() != Site.Link.UP) {
            return;
        }
        startGrace(site);
        for (Call call : List.copyOf(state.calls().holders(site.cell()))) {
            Call changed = callers.update(call);
            if (!changed.equals(call)) {
                state.save(changed);
            }
        }
    }

    /** Its radios and calls stand for this time. After a takeover so do their floors, since the site is not at fault. */
    private void startGrace(Site site) {
        save(site.withLink(Site.Link.LOST, state.deadlineOf(Timer.SITE_GRACE)));
    }

    public void expire(Site site) {
        dropRadios(site, Cause.TIMER_EXPIRED, "the link to site " + site.id() + " was lost and has not come back");
        save(site.withLink(Site.Link.DOWN, null));
    }

    private void reset(Site site) {
        dropRadios(site, Cause.SWMI_REQUESTED, "site " + site.id() + " has lost its link, and its calls with it");
        save(site.withLink(Site.Link.DOWN, null));
    }

    private void dropUnknownRadios(Site site) {
        Mobility.unknownRadiosAt(state, site.location())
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
