package io.swmi.emergency.domain.incident;

import io.swmi.common.messages.IncidentEvent;
import io.swmi.emergency.domain.psap.PsapDirectory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Matches calls and reports to incidents (GSMA NG.119, 6 and 7): by the caller's number, or by the IMEI or VIN where one
 * side has no number. An instance serves one transaction, on its thread, and collects the changes to store.
 */
public final class IncidentCorrelator {
    /** The effect of one call or report. */
    public enum Outcome {
        OPENED,
        JOINED,
        REPEAT,
        NO_INCIDENT
    }

    /** The incident is null for {@link Outcome#NO_INCIDENT}. */
    public record Result(Outcome outcome, @Nullable UUID incident) {}

    private static final Comparator<Incident> OLDEST_FIRST =
            Comparator.comparing(incident -> incident.routing().at());

    private final Duration window;
    private final PsapDirectory directory;
    private final Map<UUID, Incident> incidents = new HashMap<>();

    /** By {@link Caller} and by device. */
    private final Map<Object, Set<UUID>> index = new HashMap<>();

    private final Map<Caller, Report> lastKnown;
    private final Map<Caller, Report> changedLastKnown = new HashMap<>();
    private final Map<UUID, UUID> aliases = new HashMap<>();
    private final List<IncidentRevision> revisions = new ArrayList<>();
    private final Map<UUID, CallRecord> records = new LinkedHashMap<>();

    /** {@code stored} are the incidents that may match; {@code lastKnown} are radios' positions outside any incident. */
    public IncidentCorrelator(
            Duration window, PsapDirectory directory, List<Incident> stored, Map<Caller, Report> lastKnown) {
        this.window = window;
        this.directory = directory;
        this.lastKnown = new HashMap<>(lastKnown);
        stored.forEach(this::putIncident);
    }

    public Result add(IncidentInput input) {
        Result result = correlate(input);
        // By this alias a call or an alarm is known when it is delivered again.
        if (result.incident() != null
                && (input.isCall() || input.isAlarm())
                && !input.id().equals(result.incident())) {
            aliases.put(input.id(), result.incident());
        }
        return result;
    }

    private Result correlate(IncidentInput input) {
        RoutingDecision routing = input.routing();
        Caller caller = routing.caller();
        List<Report> reports = Stream.ofNullable(input.report()).toList();
        Incident byNumber = latest(caller, routing, any -> true);
        Incident byDevice = latest(
                input.device().orElse(null),
                routing,
                other -> caller == null || other.routing().caller() == null);
        Incident found = byNumber != null ? byNumber : byDevice;
        if (found == null && caller != null && reports.stream().anyMatch(Report::isRoutine)) {
            updateLastKnown(caller, reports.get(0));
            return new Result(Outcome.NO_INCIDENT, null);
        }
        if (found != null && addsNothing(input, found)) {
            return new Result(Outcome.REPEAT, found.id());
        }
        Incident next = openOrUpdate(input, found).with(reports);
        if (byNumber != null
                && byDevice != null
                && !byDevice.routing().channel().isCall()) {
            next = next.with(byDevice.reports());
            mergeInto(byDevice, next.id());
        }
        boolean opened = next.revision() == 0;
        IncidentEvent.Change change = opened
                ? IncidentEvent.Change.OPENED
                : input.isCall() ? IncidentEvent.Change.CALL_JOINED : IncidentEvent.Change.REPORT_ADDED;
        next = next.revised(directory);
        putIncident(next);
        revisions.add(new IncidentRevision(
                change, next, opened || found == null ? null : found.routing().psap(), null));
        if (input.isCall() || routing.channel().isAml()) {
            CallRecord record = (input.isCall() ? next.routing() : routing)
                    .callRecord(next.id(), next.routing().psap());
            records.put(record.id(), record);
        }
        return new Result(opened ? Outcome.OPENED : Outcome.JOINED, next.id());
    }

    /** Every change, in order. */
    public List<IncidentRevision> revisions() {
        return List.copyOf(revisions);
    }

    /** The incidents that are new or have changed, as they are now. */
    public List<Incident> changed() {
        return revisions.stream()
                .map(revision -> revision.incident().id())
                .distinct()
                .flatMap(id -> Stream.ofNullable(incidents.get(id)))
                .toList();
    }

    /** Maps the published ids of calls and of merged incidents to the incident that each now refers to. */
    public Map<UUID, UUID> aliases() {
        return Map.copyOf(aliases);
    }

    public List<CallRecord> records() {
        return List.copyOf(records.values());
    }

    public Map<Caller, Report> changedLastKnown() {
        return Map.copyOf(changedLastKnown);
    }

    private static boolean addsNothing(IncidentInput input, Incident found) {
        RoutingDecision known = found.routing();
        RoutingDecision routing = input.routing();
        if (input.isCall()) {
            // A call that has run out of PSAPs stays with the last.
            return continues(input, found)
                    && (routing.psap() == null
                            || (known.isOfCall(routing.callId())
                                    && routing.psap().equals(known.psap())
                                    && Objects.equals(routing.destination(), known.destination())));
        }
        // Call control gives a call and its alarm the same time. An incident stores milliseconds.
        boolean alarmOfItsCall = input.isAlarm()
                && routing.channel() == Channel.TETRA
                && known.channel() == Channel.TETRA
                && known.at().toEpochMilli() == routing.at().toEpochMilli();
        return alarmOfItsCall
                || (Stream.ofNullable(input.report()).allMatch(found::has)
                        && (routing.caller() == null || known.caller() != null));
    }

    /** Whether it is the incident's own call, on its way along the line of PSAPs. */
    private static boolean continues(IncidentInput call, Incident found) {
        return found.routing().isOfCall(call.routing().callId())
                || found.routing().isOfCall(call.previousCallId());
    }

    private Incident openOrUpdate(IncidentInput input, @Nullable Incident found) {
        RoutingDecision routing = input.routing();
        if (found == null) {
            return Incident.open(routing, null)
                    .with(recent(Stream.ofNullable(lastKnown.get(routing.caller())), routing));
        }
        if (!input.isCall()) {
            // A later report may choose the PSAP if the first had too little data. A chosen PSAP never changes.
            boolean choosesPsap = found.routing().psap() == null
                    && routing.psap() != null
                    && !found.routing().channel().isCall();
            return choosesPsap ? found.withRouting(routing) : found.withCaller(routing.caller());
        }
        RoutingDecision known = found.routing();
        if (continues(input, found)) {
            aliases.put(routing.id(), found.id());
            return found.withRouting(routing.withOrigin(known.id(), known.at(), known.caller()));
        }
        if (known.channel().isCall()) {
            // A second call may go to another PSAP, and its AML may have arrived before it.
            return Incident.open(routing, found.id()).with(recent(found.reports().stream(), routing));
        }
        aliases.put(routing.id(), found.id());
        return found.withRouting(routing);
    }

    private void updateLastKnown(Caller radio, Report report) {
        Report known = lastKnown.get(radio);
        if (report.reading().hasLocation()
                && (known == null || !known.receivedAt().isAfter(report.receivedAt()))) {
            lastKnown.put(radio, report);
            changedLastKnown.put(radio, report);
        }
    }

    private void mergeInto(Incident merged, UUID into) {
        incidents.remove(merged.id());
        aliases.put(merged.id(), into);
        revisions.add(new IncidentRevision(IncidentEvent.Change.MERGED, merged.revised(directory), null, into));
    }

    /** A test and a real emergency never share an incident. */
    private @Nullable Incident latest(@Nullable Object key, RoutingDecision routing, Predicate<Incident> allowed) {
        return index.getOrDefault(key, Set.of()).stream()
                .flatMap(id -> Stream.ofNullable(incidents.get(id)))
                .filter(incident -> incident.routing().test() == routing.test()
                        && isWithinWindow(incident.routing().at(), routing))
                .filter(allowed)
                .sorted(OLDEST_FIRST)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private List<Report> recent(Stream<Report> reports, RoutingDecision routing) {
        return reports.filter(report -> isWithinWindow(report.receivedAt(), routing))
                .toList();
    }

    private boolean isWithinWindow(Instant time, RoutingDecision routing) {
        return Duration.between(time, routing.at()).abs().compareTo(window) <= 0;
    }

    private void putIncident(Incident incident) {
        incidents.put(incident.id(), incident);
        Stream.<Object>concat(Stream.ofNullable(incident.routing().caller()), Stream.ofNullable(incident.device()))
                .forEach(key ->
                        index.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(incident.id()));
    }
}
