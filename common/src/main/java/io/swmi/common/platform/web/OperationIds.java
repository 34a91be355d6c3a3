package io.swmi.common.platform.web;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.util.StringUtils;

/** Names operations after their routes, as in {@code getCallsByIdTrace}, so that generated clients stay stable. */
final class OperationIds implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI document) {
        document.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> operation.setOperationId(of(method, path))));
    }

    private static String of(PathItem.HttpMethod method, String path) {
        return Stream.of(path.replace("/api/v1/", "").replace("{", "by-").split("\\W+"))
                .map(StringUtils::capitalize)
                .collect(Collectors.joining("", method.name().toLowerCase(Locale.ROOT), ""));
    }
}
