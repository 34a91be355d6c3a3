package io.swmi.common.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.http.RequestBodies;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a write that asks for a safeguard which its route would ignore: a dry run, a precondition, or the check of
 * fields, which only JSON gets. A route supports the first two by having a parameter for them, so a new route is safe
 * without doing anything. The server's workers call it after the check of roles, before the body is read.
 */
public final class WriteRules implements HandlerInterceptor {
    private static final String DRY_RUN = "dryRun";
    private static final Pattern LIKE_DRY_RUN = Pattern.compile("(?i)dry[\\W_]*run");
    private static final Pattern NOT_SWITCHED_OFF = Pattern.compile(LIKE_DRY_RUN + "(?!=false)");
    private static final Pattern AFTER_WRONG_SEPARATOR = Pattern.compile("[?;,&]" + LIKE_DRY_RUN);

    /** JSON in all its variants is read by the one strict mapper. Other libraries bring lenient ones for other types. */
    private static final Pattern JSON = Pattern.compile("(?i)application/([\\w.-]+\\+)?json\\s*(;.*)?");

    /** For a servlet outside Spring MVC. It does not parse the query, which may be malformed. */
    public static boolean asksForDryRun(HttpServletRequest request) {
        return NOT_SWITCHED_OFF
                .matcher(requireNonNullElse(request.getQueryString(), ""))
                .find();
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws HttpMediaTypeNotSupportedException {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && !List.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
                && handler instanceof HandlerMethod route) {
            checkDryRun(request, route);
            if (!PreconditionsResolver.isUsedBy(route)) {
                Preconditions.of(request).requireUntagged();
            }
            for (MethodParameter parameter : route.getMethodParameters()) {
                if (parameter.hasParameterAnnotation(RequestBody.class)) {
                    checkBody(request, parameter.getParameterType());
                }
            }
        }
        return true;
    }

    private static void checkDryRun(HttpServletRequest request, HandlerMethod route) {
        request.getParameterMap().forEach((name, values) -> {
            boolean asked = LIKE_DRY_RUN.matcher(name).find()
                    ? !Stream.of(values).allMatch("false"::equalsIgnoreCase)
                    : Stream.of(values).anyMatch(AFTER_WRONG_SEPARATOR.asPredicate());
            if (!asked) {
                return;
            }
            if (Stream.of(route.getMethod().getParameters()).noneMatch(WriteRules::takesDryRun)) {
                throw Refusal.invalid(DRY_RUN, "this route has no dry run; nothing was changed");
            }
            // The route refuses a value that is neither yes nor no, but would take these slips for no.
            if (!name.equals(DRY_RUN)
                    || values[0].isBlank()
                    || Stream.of(values).distinct().count() > 1) {
                throw Refusal.invalid(DRY_RUN, "is written dryRun=true, once");
            }
        });
    }

    /** By itself, or in a record of query parameters. */
    private static boolean takesDryRun(Parameter parameter) {
        return parameter.getName().equals(DRY_RUN)
                || (parameter.getType().isRecord()
                        && !parameter.isAnnotationPresent(RequestBody.class)
                        && Stream.of(parameter.getType().getRecordComponents())
                                .anyMatch(component -> component.getName().equals(DRY_RUN)));
    }

    private static void checkBody(HttpServletRequest request, Class<?> bodyType)
            throws HttpMediaTypeNotSupportedException {
        String type = request.getContentType();
        if (bodyType != byte[].class && type != null && !JSON.matcher(type).matches()) {
            HttpMediaTypeNotSupportedException refusal =
                    new HttpMediaTypeNotSupportedException(type, List.of(MediaType.APPLICATION_JSON));
            refusal.getBody().setDetail("Content-Type: must be application/json, not " + Refusal.quote(type));
            throw refusal;
        }
        RequestBodies.checkSize(request.getContentLengthLong(), BodyLimit.MEBIBYTES_MAX);
    }
}
