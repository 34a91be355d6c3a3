package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.BackwardIncompatibleProp;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedParameter;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.model.schema.ChangedEnum;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Compares each release's OpenAPI documents with today's, which {@code OpenApiTest} holds to the code. */
class OpenApiCompatibility {
    private static final String EXAMPLE = """
            openapi: 3.1.0
            info: {title: example, version: '1'}
            paths:
              /cells:
                put:
                  parameters: [{in: query, name: dryRun, required: false, schema: {type: [boolean, 'null']}}]
                  requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Cell'}}}}
                  responses:
                    '200':
                      description: OK
                      content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/View'}}}}
            components:
              schemas:
                Cell: {type: object, properties: {channels: {type: integer}, mode: {type: string, enum: [A, B]}}}
                View:
                  type: object
                  properties:
                    busy: {type: [number, 'null']}
                    load: {type: object, additionalProperties: {type: string, format: uuid}}
                    link: {type: string, enum: [UP, DOWN]}
            """;

    @ParameterizedTest
    @MethodSource("io.swmi.standalone.released.Release#all")
    void noRouteFieldOrValueIsGoneOrChanged(Release release) throws IOException {
        List<String> breaks = new ArrayList<>();
        try (FileSystem documents = FileSystems.newFileSystem(release.file("openapi.zip"))) {
            for (String service : Apis.SERVICES) {
                String name = service + ".yaml";
                breaks.addAll(breaks(
                        Files.readString(documents.getPath(name)),
                        Checkout.today().text("docs/openapi/" + name)));
            }
        }
        assertThat(breaks).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /cells:           | /sites:                                | PUT /cells is gone
            put:              | post:                                  | PUT /cells is gone
            name: dryRun      | name: trial                            | ChangedParameters
            required: false   | required: true                         | dryRun: an incompatible ChangedParameter
            [boolean,         | [string,                               | dryRun: its type
            channels:         | slots:                                 | [channels] are gone
            type: integer     | type: string                           | channels: its type
            Cell: {           | Cell: {required: [channels],           | ChangedRequired
            [A, B]            | [A]                                    | mode: [B] are gone
            busy:             | used:                                  | [busy] are gone
            [number,          | [string,                               | busy: its type
            string, format: uuid | integer                             | load: its type
            [UP, DOWN]        | [UP]                                   | link: [DOWN] are gone
            '200'             | '201'                                  | ChangedApiResponse
            """)
    void aPlantedBreakFails(String old, String planted, String told) {
        assertThat(breaks(EXAMPLE, EXAMPLE.replace(old, planted)))
                .singleElement()
                .asString()
                .contains("PUT /cells", told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "    put:"        | "    get: {responses: {'200': {description: OK}}}\\n    put:"
            parameters: [     | parameters: [{in: query, name: force, schema: {type: boolean}},
            {channels:        | {draining: {type: boolean}, channels:
            busy:             | "idle: {type: number}\\n        busy:"
            [A, B]            | [A, B, C]
            [UP, DOWN]        | [UP, LOST, DOWN]
            View              | CellView
            """)
    void anAdditionOrARenamedClassPasses(String old, String added) {
        String grown = EXAMPLE.replace(old, added.replace("\\n", "\n"));

        assertThat(grown).isNotEqualTo(EXAMPLE);
        assertThat(breaks(EXAMPLE, grown)).isEmpty();
    }

    private static List<String> breaks(String released, String today) {
        OpenApiDiffOptions options = OpenApiDiffOptions.builder()
                .configProperty(BackwardIncompatibleProp.RESPONSE_ENUM_INCREASED.getPropertyName(), "false")
                .configProperty(BackwardIncompatibleProp.RESPONSE_ONEOF_INCREASED.getPropertyName(), "false")
                .configProperty(BackwardIncompatibleProp.OPERATION_ID_CHANGED.getPropertyName(), "true")
                .build();
        ChangedOpenApi changes = OpenApiCompare.fromContents(asVersion30(released), asVersion30(today), null, options);
        List<String> breaks = new ArrayList<>();
        changes.getMissingEndpoints()
                .forEach(route -> breaks.add(route.getMethod() + " " + route.getPathUrl() + " is gone"));
        changes.getChangedOperations()
                .forEach(route -> collect(
                        route.getHttpMethod() + " " + route.getPathUrl(),
                        route,
                        Collections.newSetFromMap(new IdentityHashMap<>()),
                        breaks));
        return breaks;
    }

    /** To the differ it is no break that an optional field or an answer's enum value is gone. Here it is. */
    private static void collect(String where, Changed change, Set<Changed> seen, List<String> breaks) {
        if (!seen.add(change)) {
            return;
        }
        String here = change instanceof ChangedParameter parameter ? where + " " + parameter.getName() : where;
        if (change instanceof ChangedSchema schema && schema.isChangedType()) {
            breaks.add(here + ": its type has changed");
        } else if (change instanceof ChangedSchema schema
                && !schema.getMissingProperties().isEmpty()) {
            breaks.add(here + ": " + schema.getMissingProperties().keySet() + " are gone");
        } else if (change instanceof ChangedEnum<?> values
                && !values.getMissing().isEmpty()) {
            breaks.add(here + ": " + values.getMissing() + " are gone");
        } else if ((change instanceof ComposedChanged whole ? whole.isCoreChanged() : change.isChanged())
                .isIncompatible()) {
            breaks.add(here + ": an incompatible " + change.getClass().getSimpleName());
        }
        if (change instanceof ChangedSchema schema) {
            schema.getChangedProperties().forEach((name, field) -> collect(here + " " + name, field, seen, breaks));
        }
        if (change instanceof ComposedChanged whole) {
            whole.getChangedElements().stream()
                    .filter(Objects::nonNull)
                    .forEach(part -> collect(here, part, seen, breaks));
        }
    }

    /** The differ does not see the types of a 3.1 document. */
    private static String asVersion30(String yaml) {
        ObjectNode document = JsonMapper.shared().valueToTree(new Yaml().load(yaml));
        dropNullTypes(document.put("openapi", "3.0.3"));
        return document.toString();
    }

    private static void dropNullTypes(JsonNode node) {
        if (node instanceof ObjectNode schema && schema.path("type").isArray()) {
            schema.path("type")
                    .valueStream()
                    .filter(type -> !type.asString("").equals("null"))
                    .findFirst()
                    .ifPresent(type -> schema.set("type", type));
        }
        node.forEach(OpenApiCompatibility::dropNullTypes);
    }
}
