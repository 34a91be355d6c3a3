package io.swmi.common.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swmi.common.platform.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.UriTemplate;

/** Adds an example to each route of the OpenAPI document. A test records them from the running service. */
final class ApiExamples implements GlobalOpenApiCustomizer {
    /** A body is JSON, or a string for any other type. */
    record Example(
            String route,
            String url,
            @Nullable Object request,
            @Nullable Object answer) {}

    private final ClassPathResource file;

    ApiExamples(@Value("${spring.application.name}") String service) {
        file = new ClassPathResource("examples/" + service + ".jsonl");
    }

    @Override
    public void customise(OpenAPI document) {
        Map<String, Example> examples = read();
        document.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> Optional.ofNullable(examples.get(method + " " + path))
                                .ifPresent(example -> add(example, path, operation))));
    }

    private static void add(Example example, String path, Operation operation) {
        String line = "Example: `" + example.route().replace(path, example.url()) + "`";
        operation.setDescription(operation.getDescription().replace("Roles: ", line + "\n\nRoles: "));
        Map<String, String> values = new UriTemplate(path).match(example.url().replaceFirst("\\?.*", ""));
        if (!values.isEmpty()) {
            operation.getParameters().stream()
                    .filter(parameter -> values.containsKey(parameter.getName()))
                    .forEach(parameter -> parameter.setExample(values.get(parameter.getName())));
        }
        if (example.request() != null) {
            show(example.request(), operation.getRequestBody().getContent());
        }
        Object answer = example.answer();
        if (answer != null) {
            operation.getResponses().values().stream().limit(1).forEach(response -> {
                response.setContent(requireNonNullElseGet(
                        response.getContent(), () -> new Content().addMediaType("*/*", new MediaType())));
                show(answer, response.getContent());
            });
        }
    }

    private static void show(Object body, Content content) {
        content.forEach((type, media) -> {
            if (!type.endsWith(".spreadsheetml.sheet")) {
                media.setExample(body);
            }
        });
    }

    private Map<String, Example> read() {
        try {
            return (file.exists() ? file.getContentAsString(UTF_8) : "")
                    .lines()
                    .map(line -> Json.read(line, Example.class))
                    .collect(Collectors.toMap(Example::route, example -> example));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
