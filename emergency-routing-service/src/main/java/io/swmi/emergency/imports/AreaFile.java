package io.swmi.emergency.imports;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.web.StrictJson;
import io.swmi.emergency.domain.place.GeoJson;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** A GeoJSON FeatureCollection with a feature for each PSAP. Properties that are named as a PSAP's fields set them. */
public final class AreaFile {
    /** About a million positions, which fit in the heap. */
    private static final int TOKENS_MAX = 4_000_000;

    private static final JsonMapper READER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(TOKENS_MAX)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final List<String> FIELDS =
            List.of("uri", "services", "civic", "default", "available", "overflow", "tetra", "capabilities");

    /**
     * Maps a third party's feature properties to a PSAP's fields.
     *
     * @param uriTemplate the URI of a feature that has none, in which <code>{id}</code> stands for its id
     */
    public record Mapping(
            String idProperty,
            String nameProperty,
            @Nullable String uriTemplate) {}

    /** The settings that the import will store. */
    public record Plan(Map<PsapId, PsapSettings> psaps, int created, List<String> warnings) {}

    private final List<?> features;
    private final Mapping mapping;
    private final JsonMapper strict;

    /** {@code strict} is the API's mapper, so that a feature is held to the same rules as a {@code PUT}. */
    public AreaFile(byte[] file, Mapping mapping, JsonMapper strict) {
        this.mapping = mapping;
        this.strict = strict;
        Object json;
        try {
            json = READER.readValue(file, Object.class);
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    null,
                    "a file may have about a million positions, at a usual depth; send it in parts");
        } catch (JacksonException e) {
            throw Refusal.invalid("not valid JSON in UTF-8"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr()) + ": "
                    + e.getOriginalMessage().replaceAll("(: enable `| \\(not recognized| \\(for \\w+ starting).*", ""));
        }
        if (!(json instanceof Map<?, ?> collection
                && "FeatureCollection".equals(collection.get("type"))
                && collection.get("features") instanceof List<?> list)) {
            throw Refusal.invalid("the file must be a GeoJSON FeatureCollection");
        }
        GeoJson.checkCrs(collection);
        Refusal.inRange("the number of features", list.size(), 1, PsapDirectory.PSAPS_MAX);
        features = list;
    }

    /** An existing PSAP keeps the fields that its feature lacks, so new borders do not make it available again. */
    public Plan plan(PsapDirectory directory) {
        Map<PsapId, PsapSettings> psaps = new LinkedHashMap<>();
        Set<PsapId> seen = new HashSet<>();
        FileErrors errors = new FileErrors();
        for (int i = 0; i < features.size(); i++) {
            Map<?, ?> feature = features.get(i) instanceof Map<?, ?> map ? map : Map.of();
            Map<?, ?> properties = feature.get("properties") instanceof Map<?, ?> map ? map : Map.of();
            Object given = properties.get(mapping.idProperty) == null && mapping.idProperty.equals("id")
                    ? feature.get("id")
                    : properties.get(mapping.idProperty);
            int number = i + 1;
            errors.check(
                    () -> "feature " + number + (given == null ? "" : " " + Refusal.quote(given.toString())), () -> {
                        PsapId id = id(given);
                        if (!seen.add(id)) {
                            throw Refusal.invalid("an earlier feature has this id; make them one MultiPolygon");
                        }
                        psaps.put(
                                id,
                                settings(
                                        id,
                                        feature.get("geometry"),
                                        properties,
                                        directory.psaps().get(id)));
                    });
        }
        errors.refuseIfAny();
        List<String> warnings = new ArrayList<>();
        psaps.forEach((id, settings) -> settings.warnings(
                        other -> seen.contains(other) || directory.psaps().containsKey(other))
                .forEach(warning -> warnings.add(id + ": " + warning)));
        long unnamed = psaps.entrySet().stream()
                .filter(psap -> psap.getValue().name().equals(psap.getKey().value()))
                .count();
        if (unnamed > 0) {
            warnings.add("PSAPs that go by their id, for want of the property " + Refusal.quote(mapping.nameProperty)
                    + ": " + unnamed);
        }
        return new Plan(
                psaps,
                (int) seen.stream()
                        .filter(id -> !directory.psaps().containsKey(id))
                        .count(),
                warnings);
    }

    private PsapId id(@Nullable Object given) {
        if (given instanceof Double number && number == Math.rint(number)) {
            return new PsapId(Long.toString(number.longValue()));
        }
        if (given instanceof String || given instanceof Integer || given instanceof Long) {
            return new PsapId(given.toString().strip());
        }
        throw Refusal.invalid("has no property " + Refusal.quote(mapping.idProperty)
                + " with a text or a whole number; name another with idProperty");
    }

    private PsapSettings settings(PsapId id, @Nullable Object geometry, Map<?, ?> properties, @Nullable Psap old) {
        Map<Object, Object> fields = new HashMap<>(Map.of("name", id.value()));
        if (old != null) {
            fields.putAll((Map<?, ?>) strict.convertValue(old.settings(), Map.class));
        }
        if (mapping.uriTemplate != null) {
            fields.put("uri", mapping.uriTemplate.replace("{id}", id.value()));
        }
        Optional.ofNullable(properties.get(mapping.nameProperty))
                .ifPresent(name -> fields.put("name", name.toString().strip()));
        Optional.ofNullable(geometry).ifPresent(area -> fields.put("area", area));
        FIELDS.forEach(
                field -> Optional.ofNullable(properties.get(field)).ifPresent(value -> fields.put(field, value)));
        if (!fields.containsKey("uri")) {
            throw Refusal.invalid("has no property uri; give one, or a uriTemplate");
        }
        try {
            PsapSettings settings = strict.treeToValue(strict.valueToTree(fields), PsapSettings.class);
            settings.checkFor(id);
            return settings;
        } catch (JacksonException e) {
            throw StrictJson.explain(e);
        }
    }
}
