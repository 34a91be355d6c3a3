package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.audit.Audit;
import io.swmi.common.platform.security.Actor;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.emergency.domain.incident.IncidentView;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.IncidentQueries;
import io.swmi.emergency.store.IncidentSettings;
import io.swmi.emergency.xml.PidfWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Incidents")
@RestController
@Needs(read = Right.READ_INCIDENTS)
@RequestMapping("/api/v1")
final class IncidentApi {
    private final Audit audit;
    private final IncidentQueries incidents;
    private final Mcc country;
    private final Clock clock;
    private final Duration keep;

    IncidentApi(IncidentQueries incidents, Audit audit, Router router, Clock clock, IncidentSettings settings) {
        this.audit = audit;
        this.incidents = incidents;
        this.clock = clock;
        country = router.homePlan().mcc();
        keep = settings.keep();
    }

    @Operation(
            summary = "List incidents, newest first",
            description = "A PSAP gets only its own. Each one that is returned is an entry in the audit log.")
    @GetMapping("/incidents")
    Page<IncidentView> incidents(
            @ParameterObject SearchParameters search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Page.of(read(search.filter(country), cursor, limit), limit, IncidentView::id);
    }

    @Operation(
            summary = "List incidents as GeoJSON, each at its best position",
            description = "An incident without a position has no geometry.")
    @GetMapping(
            path = "/incidents/geojson",
            produces = {Features.MEDIA_TYPE, MediaType.APPLICATION_JSON_VALUE})
    Features map(
            @ParameterObject SearchParameters search,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return Features.of(incidents(search, limit, cursor));
    }

    @Operation(summary = "Read an incident", description = "Any id that was ever given out for it will do.")
    @GetMapping("/incidents/{id}")
    IncidentView incident(@PathVariable UUID id) {
        return read(IncidentQueries.Filter.of(id), null, 1).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("incident " + id));
    }

    @Operation(
            summary = "Read an incident as GeoJSON: its best position, and then those of its reports",
            description = "The properties are flat, for map programs.")
    @GetMapping(
            path = "/incidents/{id}/geojson",
            produces = {Features.MEDIA_TYPE, MediaType.APPLICATION_JSON_VALUE})
    Features geoJson(@PathVariable UUID id) {
        return Features.of(incident(id));
    }

    @Operation(
            summary = "Read an incident's best position and its address as PIDF-LO",
            description = "An incident with neither is a 404.")
    @GetMapping(path = "/incidents/{id}/pidf", produces = PidfWriter.MEDIA_TYPE)
    byte[] pidf(@PathVariable UUID id) {
        IncidentView incident = incident(id);
        if (incident.position() == null && incident.address() == null) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, "NO_LOCATION", null, "the incident has no location yet");
        }
        return PidfWriter.write(incident, incident.at().plus(keep));
    }

    /** Every incident that a route returns is read here: a PSAP gets only its own, and each read is audited. */
    private List<IncidentView> read(IncidentQueries.Filter filter, @Nullable UUID cursor, int limit) {
        Actor reader = Actor.current().orElseThrow();
        PsapId own = reader.confinedTo().map(PsapId::new).orElse(null);
        if (own != null && filter.psap() != null && !own.equals(filter.psap())) {
            return List.of();
        }
        Instant now = clock.instant();
        List<IncidentView> views =
                incidents.incidents(own == null ? filter : filter.at(own), cursor, Page.rowsFor(limit)).stream()
                        .map(incident -> IncidentView.of(incident, now))
                        .toList();
        // The extra row only shows that another page follows, and is not returned.
        audit.read(
                reader,
                "incident",
                views.stream().limit(limit).map(IncidentView::id).toList());
        return views;
    }
}
