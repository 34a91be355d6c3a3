package io.swmi.common.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import java.util.Arrays;
import org.apache.catalina.connector.ClientAbortException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;

/** Turns exceptions into RFC 9457 problems with a {@code reason} and any {@code field}. Called on request threads. */
@RestControllerAdvice
class ProblemAdvice extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ResponseEntity<Object> refused(Refusal refusal) {
        HttpStatus status = switch (refusal.kind()) {
            case INVALID -> HttpStatus.BAD_REQUEST;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case STALE -> HttpStatus.PRECONDITION_FAILED;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
        };
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, refusal.getMessage());
        problem.setProperty("reason", refusal.reason());
        if (refusal.field() != null) {
            problem.setProperty("field", refusal.field());
        }
        ResponseEntity.BodyBuilder reply =
                ResponseEntity.status(status).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            reply.header(HttpHeaders.RETRY_AFTER, "1");
        }
        return reply.body(problem);
    }

    @ExceptionHandler({
        DataAccessResourceFailureException.class,
        TransientDataAccessException.class,
        TransactionException.class
    })
    ResponseEntity<Object> databaseDown(RuntimeException fault) {
        logger.warn("A request found the database unavailable: " + fault.getMessage());
        return refused(Refusal.unavailable("DATABASE_UNAVAILABLE", "the database does not answer"));
    }

    /** Tomcat has set the status already, such as 408. If this were thrown on, it would skip {@link ProblemPage}. */
    @ExceptionHandler(ClientAbortException.class)
    void clientFailed() {
        logger.debug("A client has gone, or was cut off");
    }

    /** The framework's own refusals, such as a 405, get a reason too. */
    @Override
    protected ResponseEntity<Object> createResponseEntity(
            @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        if (body instanceof ProblemDetail problem) {
            problem.setProperty("reason", reasonFor(status.value()));
        }
        return super.createResponseEntity(body, headers, status, request);
    }

    static String reasonFor(int status) {
        return requireNonNullElse(HttpStatus.resolve(status), HttpStatus.INTERNAL_SERVER_ERROR)
                .name();
    }

    @Override
    protected ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException fault, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        if (fault.getCause() instanceof JacksonException json) {
            return refused(StrictJson.explain(json));
        }
        return refused(Refusal.invalid("the request needs a JSON object as its body"));
    }

    @Override
    protected ResponseEntity<Object> handleTypeMismatch(
            TypeMismatchException fault, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        Class<?> type = fault.getRequiredType();
        Refusal cause = fault.getMostSpecificCause() instanceof Refusal refusal
                ? refusal
                : Refusal.invalid(
                        type != null && type.isEnum()
                                ? "must be one of " + Arrays.toString(type.getEnumConstants())
                                : "cannot be " + Refusal.quote(String.valueOf(fault.getValue())));
        return refused(cause.within(requireNonNullElse(fault.getPropertyName(), "")));
    }

    @Override
    protected ResponseEntity<Object> handleNoResourceFoundException(
            NoResourceFoundException fault, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return refused(Refusal.notFound("such route on this service; /v3/api-docs lists its routes"));
    }
}
