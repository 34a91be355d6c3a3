package io.swmi.common.platform.web;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a route its {@link Preconditions} on the request thread, and adds the two headers to its OpenAPI entry. */
final class PreconditionsResolver implements HandlerMethodArgumentResolver, GlobalOperationCustomizer {
    static boolean isUsedBy(HandlerMethod route) {
        return Stream.of(route.getMethod().getParameterTypes()).anyMatch(Preconditions.class::equals);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Preconditions.class;
    }

    @Override
    public Preconditions resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return Preconditions.of(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        if (isUsedBy(route)) {
            for (String header : List.of(HttpHeaders.IF_MATCH, HttpHeaders.IF_NONE_MATCH)) {
                StringSchema text = new StringSchema();
                text.addType("null");
                operation.addParametersItem(
                        new HeaderParameter().name(header).required(false).schema(text));
            }
        }
        return operation;
    }
}
