package io.swmi.emergency.api;

import io.swmi.common.platform.web.Page;
import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.IncidentView;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.TimedFix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Incidents as a GeoJSON FeatureCollection (RFC 7946). Properties are flat, since map programs show no others.
 *
 * @param next the cursor of the following page
 */
record Features(
        String type, List<Feature> features, @Nullable String next) {
    static final String MEDIA_TYPE = "application/geo+json";

    /** One incident or report. The geometry is null if no position is known. */
    record Feature(String type, String id, @Nullable Point geometry, Map<String, @Nullable Object> properties) {}

    record Point(String type, List<Double> coordinates) {
        Point(double latitude, double longitude) {
            this("Point", List.of(longitude, latitude));
        }
    }

    /** One feature for each incident, at its best position. */
    static Features of(Page<IncidentView> page) {
        return new Features(
                "FeatureCollection",
                page.items().stream().map(Features::feature).toList(),
                page.next());
    }

    /** The incident at its best position, and then each report that has one. */
    static Features of(IncidentView incident) {
        List<Feature> features = new ArrayList<>(List.of(feature(incident)));
        for (Report report : incident.reports()) {
            report.timedFix()
                    .ifPresent(timedFix -> features.add(feature(incident.id() + "/" + features.size(), timedFix)));
        }
        return new Features("FeatureCollection", features, null);
    }

    private static Feature feature(IncidentView incident) {
        IncidentView.Place best = incident.position();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("kind", "incident");
        properties.put("at", incident.at());
        properties.put("caller", incident.caller());
        properties.put("service", incident.service());
        properties.put("psap", incident.psap());
        properties.put("positionInAreaOf", incident.positionInAreaOf());
        properties.put("test", incident.test());
        properties.put("roamer", incident.roamer());
        if (best != null) {
            properties.put("source", best.source());
            properties.put("radiusMeters", best.radiusMeters());
            properties.put("trusted", best.trusted());
            properties.put("ageSeconds", best.ageSeconds());
        }
        return new Feature(
                "Feature",
                incident.id().toString(),
                best == null ? null : new Point(best.latitude(), best.longitude()),
                properties);
    }

    private static Feature feature(String id, TimedFix timedFix) {
        Fix fix = timedFix.fix();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("kind", "report");
        properties.put("at", timedFix.at());
        properties.put("source", fix.source());
        properties.put("radiusMeters", fix.radiusMeters());
        properties.put("trusted", fix.trusted());
        return new Feature("Feature", id, new Point(fix.latitude(), fix.longitude()), properties);
    }
}
