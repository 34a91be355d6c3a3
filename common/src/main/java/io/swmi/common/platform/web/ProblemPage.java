package io.swmi.common.platform.web;

import io.swagger.v3.oas.annotations.Hidden;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Answers errors from outside Spring MVC, such as a 408, with an RFC 9457 problem. Called on request threads. */
@Hidden
@RestController
@Needs(read = Right.NONE, write = Right.NONE)
class ProblemPage implements ErrorController {
    @RequestMapping("/error")
    ResponseEntity<ProblemDetail> error(HttpServletRequest request) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        ProblemDetail problem = ProblemDetail.forStatus(status);
        problem.setProperty("reason", ProblemAdvice.reasonFor(status));
        if (status == HttpStatus.REQUEST_TIMEOUT.value()) {
            problem.setDetail("the body came too slowly");
        } else if (status >= 500 && status != HttpStatus.SERVICE_UNAVAILABLE.value()) {
            problem.setDetail("an internal error; the service's log has the cause");
        } else if (request.getAttribute(RequestDispatcher.ERROR_MESSAGE) instanceof String message
                && !message.isEmpty()) {
            problem.setDetail(message);
        }
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
