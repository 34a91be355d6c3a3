package io.swmi.callcontrol.domain.services.emergency;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses where an emergency call goes, from the local copy of the routes. No other service has to be up for that. */
public final class PsapSelection {
    private static final String SOS = "urn:service:sos";
    /** Every handset knows these (GSMA NG.119, 5.2.1). */
    private static final Map<String, String> UNIVERSAL_NUMBERS = Map.of("112", SOS, "911", SOS);

    /** The destination is null if none can be reached. */
    public record Choice(String service, EmergencyRoutes.@Nullable Destination destination, String why) {}

    /** Best first. */
    private enum Rank {
        FREE,
        BUSY_BUT_PREEMPTIBLE,
        /** Its site's link is lost, and may come back while the call rings. */
        CUT_OFF,
        BUSY,
        UNREACHABLE
    }

    private final State state;
    private final Availability availability;

    public PsapSelection(State state) {
        this.state = state;
        availability = new Availability(state);
    }

    /** Null if the number is not an emergency number. With no number, the emergency button is meant. */
    public @Nullable Choice choose(Setup setup) {
        String service = serviceOf(setup);
        if (service == null) {
            return null;
        }
        Registration caller = state.registrations().of(setup.calling());
        List<EmergencyRoutes.Destination> line =
                caller == null ? List.of() : lineFor(caller.at().cell(), service);
        EmergencyRoutes.Destination best = line.stream()
                .filter(each -> rank(each.tsi(), setup) != Rank.UNREACHABLE)
                .min(Comparator.comparing(each -> rank(each.tsi(), setup)))
                .orElse(null);
        if (best == null) {
            return new Choice(
                    service,
                    null,
                    line.isEmpty()
                            ? "the cell has no destination for " + service
                            : "no destination for " + service + " can be reached");
        }
        String passed = line.indexOf(best) == 0 ? "" : "; those before it in line are busy or cannot be reached";
        return new Choice(service, best, service + " goes to PSAP " + best.psap() + " at " + best.tsi() + passed);
    }

    /** Null if the number is not an emergency number. */
    @Nullable
    String serviceOf(Setup setup) {
        String dialled = setup.dialled();
        if (dialled == null) {
            return SOS;
        }
        String known = state.copy(EmergencyRoutes.Numbers.KEY) instanceof EmergencyRoutes.Numbers numbers
                ? numbers.services().get(dialled)
                : null;
        return known == null ? UNIVERSAL_NUMBERS.get(dialled) : known;
    }

    private List<EmergencyRoutes.Destination> lineFor(CellId cell, String service) {
        for (String key : List.of(EmergencyRoutes.Destinations.keyOf(cell), EmergencyRoutes.Destinations.keyOf(null))) {
            if (state.copy(key) instanceof EmergencyRoutes.Destinations destinations) {
                // From urn:service:sos.police up to urn:service:sos.
                for (String urn = service; !urn.isEmpty(); urn = urn.substring(0, Math.max(0, urn.lastIndexOf('.')))) {
                    List<EmergencyRoutes.Destination> line =
                            destinations.byService().getOrDefault(urn, List.of());
                    if (!line.isEmpty()) {
                        return line;
                    }
                }
            }
        }
        return List.of();
    }

    /** Whether the caller could join the group's call and talk in it. */
    private boolean isOpen(Call running, Setup setup) {
        return running.bearer().service() == BasicService.of(true, setup.mode())
                && (running.isCalling(setup.calling())
                        || (!running.bearer().broadcast()
                                && state.registrations()
                                        .isAttached(
                                                setup.calling(),
                                                running.called().tsi())));
    }

    private Rank rank(Tsi destination, Setup setup) {
        if (state.group(destination) != null) {
            if (state.registrations().cellsOf(destination).isEmpty() || setup.duplex()) {
                return Rank.UNREACHABLE;
            }
            Call running = state.calls().ofGroup(destination);
            if (running != null && !isOpen(running, setup)) {
                return Rank.BUSY;
            }
            return state.registrations().attachedTo(destination).stream()
                            .allMatch(member -> availability.isCutOff(member.at()))
                    ? Rank.CUT_OFF
                    : Rank.FREE;
        }
        Location dispatcher = availability.locate(destination);
        if (dispatcher == null || destination.equals(setup.calling())) {
            return Rank.UNREACHABLE;
        }
        if (availability.isCutOff(dispatcher)) {
            return Rank.CUT_OFF;
        }
        List<Call> calls = availability.callsOf(destination).stream()
                .filter(call -> !call.involves(setup.calling()))
                .toList();
        if (calls.isEmpty()) {
            return Rank.FREE;
        }
        int capability = state.policy().capability(Priority.EMERGENCY);
        return calls.stream()
                        .allMatch(call -> capability > call.crv().value()
                                && !call.priority().isEmergency())
                ? Rank.BUSY_BUT_PREEMPTIBLE
                : Rank.BUSY;
    }
}
