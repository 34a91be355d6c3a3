package io.swmi.common.platform.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Checks the caller's roles against a route's {@link Needs} before the body is read. Called on request threads. */
final class RouteAuthorizer implements HandlerInterceptor {
    private final DenialResponder denials;

    RouteAuthorizer(DenialResponder denials) {
        this.denials = denials;
    }

    /** Empty if the route has no rule. */
    static Optional<Right> rightFor(HandlerMethod route, boolean reading) {
        return Optional.ofNullable(route.getMethodAnnotation(Needs.class))
                .or(() -> Optional.ofNullable(
                        AnnotatedElementUtils.findMergedAnnotation(route.getBeanType(), Needs.class)))
                .map(needs -> reading ? needs.read() : needs.write());
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        // The libraries' own routes are checked in the filter chain, and a later dispatch continues a checked request.
        if (request.getDispatcherType() != DispatcherType.REQUEST
                || !(handler instanceof HandlerMethod route)
                || !route.getBeanType().getName().startsWith("io.swmi.")) {
            return true;
        }
        Right right = rightFor(route, request.getMethod().matches("GET|HEAD")).orElse(null);
        if (right == Right.NONE
                || (right != null
                        && Actor.current().filter(actor -> actor.has(right)).isPresent())) {
            return true;
        }
        denials.answer(
                right == null ? new Denial(Denial.Reason.FORBIDDEN, "this route has no rule") : missingRight(right),
                response);
        return false;
    }

    static Denial missingRight(Right right) {
        return new Denial(Denial.Reason.FORBIDDEN, "this needs one of the roles " + right.roles());
    }
}
