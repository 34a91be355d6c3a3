package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.access.link.CcbsSignals;
import io.swmi.callcontrol.access.link.Disconnection;
import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Endpoint;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.domain.basic.FloorRequests;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.retention.CrtInterrogation;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Turns one site's messages into commands, on the deciding thread. Most answers follow from the facts, by {@link
 * Signals}; it returns only those that do not.
 */
final class SiteRequests {
    private final Transaction transaction;
    private final State state;
    private final Location site;

    SiteRequests(Transaction transaction, Location site) {
        this.transaction = transaction;
        this.site = site;
        state = transaction.state();
    }

    /** All that the site needs in order to be in step, whatever it has missed. */
    List<Downlink> synchronise() {
        List<Downlink> radios = state.registrations().in(site.cell()).stream()
                .filter(radio -> radio.at().isServedFrom(site))
                .<Downlink>map(radio -> new Downlink.Registered(radio.itsi(), radio.groups()))
                .toList();
        List<Downlink> calls = Stream.concat(
                        state.calls().holders(site.cell()).stream(), state.calls().waiters(site.cell()).stream())
                .flatMap(call -> Endpoint.of(call).stream())
                .filter(endpoint -> endpoint.at().isServedFrom(site))
                .map(Endpoint::restore)
                .toList();
        List<Downlink> messages = new ArrayList<>();
        messages.add(new Downlink.SyncBegin(requireNonNull(site.site()), site.cell(), state.home()));
        messages.addAll(radios);
        messages.addAll(calls);
        state.registrations().in(site.cell()).stream()
                .filter(radio -> radio.at().isServedFrom(site))
                .flatMap(radio -> state.ccbsRequests().by(radio.itsi()).stream())
                .filter(MonitoredRequest::isRecalling)
                .forEach(request -> messages.add(CcbsSignals.about(request, Downlink.Ccbs.RECALL)));
        messages.add(new Downlink.SyncEnd(radios.size(), calls.size()));
        return messages;
    }

    List<Downlink> handle(Uplink message, @Nullable JsonNode ref) {
        if (message instanceof Uplink.Register register) {
            return register(register, ref);
        }
        Registration radio = state.registrations().of(message.from());
        boolean ours = radio != null && radio.at().isServedFrom(site);
        if (message instanceof Uplink.Deregister) {
            // A site may report a radio gone that has already turned up at another.
            if (!ours) {
                return List.of(new Downlink.Deregistered(message.from()));
            }
            transaction.decide(new Command.Deregister(message.from()));
            return List.of();
        }
        // The rules register a radio at the site that hears its emergency.
        if (message instanceof Uplink.USetup setup
                && (ours || radio == null || setup.setup().isUrgent())) {
            return setUp(setup.setup());
        }
        if (message instanceof Uplink.UTxDemand demand
                && demand.priority() == DemandPriority.EMERGENCY
                && (!ours || state.calls().find(site.cell(), demand.callIdentifier()) == null)) {
            transaction.decide(new Command.ReportEmergencyDemand(demand.from(), site));
        }
        if (!(message instanceof Uplink.ShortData data && data.message().isEmergency())) {
            requireOurs(message.from());
        }
        if (message instanceof Uplink.ShortData data) {
            ShortMessage sent = data.message();
            transaction.decide(new Command.SendMessage(sent, site));
            // A takeover closes the link, so without this a site could not know that it must repeat an emergency.
            return sent.isEmergency() ? List.of(Downlink.DStatus.acknowledging(sent, ref)) : List.of();
        }
        if (message instanceof Uplink.UFacility facility) {
            return facility(facility);
        }
        return inCall((Uplink.InCall) message);
    }

    /** Whatever a disabled radio sends is taken as an attempt to register, which is refused with an alarm. */
    private void requireOurs(Tsi from) {
        if (state.isDisabled(from)) {
            transaction.decide(new Command.Register(new Registration(from, site, List.of())));
        }
        Registration radio = state.registrations().of(from);
        if (radio == null || !radio.at().isServedFrom(site)) {
            throw Link.notYourRadio(from);
        }
    }

    /** A group that is refused must not keep the radio off the network, where it could not even call for help. */
    private List<Downlink> register(Uplink.Register message, @Nullable JsonNode ref) {
        Tsi itsi = message.from();
        Registration wanted = new Registration(
                itsi,
                site,
                message.groups().stream()
                        .filter(group -> Mobility.mayAttach(transaction.state(), itsi, group))
                        .toList());
        List<Downlink> answers = new ArrayList<>();
        if (wanted.equals(state.registrations().of(itsi))) {
            answers.add(new Downlink.Registered(itsi, wanted.groups()));
        }
        transaction.decide(new Command.Register(wanted));
        message.groups().stream()
                .filter(group -> !wanted.groups().contains(group))
                .forEach(group -> answers.add(
                        new Downlink.Fault("GROUP_REFUSED", itsi + " may not attach to " + group, "groups", ref)));
        return answers;
    }

    private List<Downlink> facility(Uplink.UFacility message) {
        Tsi from = message.from();
        if (message.ccbs() == null) {
            return List.of(
                    Downlink.DFacility.of(from, CrtInterrogation.of(state, from, message.group(), message.service())));
        }
        transaction.decide(new Command.UseCcbs(from, message.ccbs(), message.callId(), message.requestId()));
        return List.of();
    }

    /** A radio that joins a call and has to wait hears of that, and of its end, from the facts. */
    private List<Downlink> setUp(Setup setup) {
        Tsi radio = setup.calling();
        Set<CallId> waitedIn = Stream.concat(state.calls().of(radio).stream(), state.calls().askedBy(radio).stream())
                .filter(call -> waits(call, radio))
                .map(Call::id)
                .collect(Collectors.toSet());
        SetupResult placed = transaction.decide(new Command.SetUp(setup, site));
        Call call = placed.call();
        if (!placed.joined() || !call.isLive()) {
            return List.of();
        }
        Endpoint joiner = endpoint(call, radio);
        if (waits(call, radio)) {
            return waitedIn.contains(call.id()) ? List.of(joiner.proceeding()) : List.of();
        }
        return transaction.facts().stream()
                        .anyMatch(fact -> fact instanceof Fact.CallChanged change
                                && change.before() != null
                                && change.before().id().equals(call.id())
                                && waits(change.before(), radio))
                ? List.of()
                : List.of(joiner.connect());
    }

    private static boolean waits(Call call, Tsi radio) {
        return call.isGroup()
                && Endpoint.of(call).stream().anyMatch(endpoint -> endpoint.to().equals(radio));
    }

    private List<Downlink> inCall(Uplink.InCall message) {
        Call call = state.calls().find(site.cell(), message.callIdentifier());
        if (call == null) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND,
                    "UNKNOWN_CALL",
                    "callIdentifier",
                    "this cell has no call " + message.callIdentifier());
        }
        if (message instanceof Uplink.UAlert) {
            transaction.decide(new Command.Alert(call.id(), message.from()));
        } else if (message instanceof Uplink.UConnect connect) {
            transaction.decide(new Command.Answer(call.id(), message.from(), connect.crtB()));
        } else if (message instanceof Uplink.UDisconnect end) {
            Call after =
                    transaction.decide(Disconnection.commandFor(call, end.from(), requireNonNullElse(end.cause(), 0)));
            // The group's call goes on without this radio.
            if (call.isGroup() && after.isLive() && !waits(call, end.from())) {
                return List.of(endpoint(call, end.from()).release(Cause.USER_REQUESTED, null));
            }
        } else if (message instanceof Uplink.UTxCeased) {
            transaction.decide(new Command.CeaseFloor(call.id(), message.from()));
        } else if (message instanceof Uplink.UTxDemand demand) {
            return demand(call, demand);
        } else {
            return changeCrv(call, (Uplink.UInfo) message);
        }
        return List.of();
    }

    private List<Downlink> demand(Call call, Uplink.UTxDemand demand) {
        Tsi from = demand.from();
        String reason = null;
        try {
            Call changed = transaction.decide(new Command.DemandFloor(call.id(), from, demand.priority()));
            Floor after = changed.floor();
            if (call.upstream() == null && !after.has(from) && changed.callers().hasActiveEmergencyOf(from)) {
                // It waits for a channel, or for a place in the floor's queue.
                return List.of(endpoint(changed, from).grant(Downlink.Grant.QUEUED));
            }
            if (call.upstream() != null && !call.floor().isTalking(from)) {
                // The controlling SwMI's answer will come as a change of the floor.
                return List.of();
            }
            if (after.isTalking(from) || after.isQueued(from)) {
                boolean unchanged = after.isTalking(from)
                        ? call.floor().isTalking(from)
                        : call.floor().isQueued(from);
                return unchanged
                        ? List.of(endpoint(call, from)
                                .grant(after.isTalking(from) ? Downlink.Grant.GRANTED : Downlink.Grant.QUEUED))
                        : List.of();
            }
        } catch (Refusal refusal) {
            if (!FloorRequests.DENIALS.contains(refusal.reason())) {
                throw refusal;
            }
            reason = refusal.reason();
        }
        return List.of(new Downlink.DTxGranted(
                from,
                demand.callIdentifier(),
                Downlink.Grant.NOT_GRANTED,
                call.floor().talkingParty(),
                reason));
    }

    /** The user is told the value given (ETS 300 392-10-24, 4.2.3.2), also when that is the old one. */
    private List<Downlink> changeCrv(Call call, Uplink.UInfo info) {
        boolean backward = call.called().tsi().equals(info.from());
        if ((backward ? info.crtF() : info.crtB()) != null) {
            throw Refusal.invalid(
                    backward ? "crtF" : "crtB",
                    backward ? "the called user sends crtB" : "only the called user sends this; others send crtF");
        }
        Call after = transaction.decide(
                new Command.RequestCrv(call.id(), info.from(), backward ? info.crtB() : info.crtF()));
        return endpoint(after, info.from())
                        .info()
                        .equals(endpoint(call, info.from()).info())
                ? List.of(endpoint(after, info.from()).info())
                : List.of();
    }

    private Endpoint endpoint(Call call, Tsi radio) {
        return Endpoint.of(call, new Party(radio, site));
    }
}
