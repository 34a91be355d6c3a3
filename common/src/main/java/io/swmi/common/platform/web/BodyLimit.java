package io.swmi.common.platform.web;

import io.swmi.common.platform.http.RequestBodies;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a body that is too large before it is parsed, chunked or not. Called on request threads. */
@RestControllerAdvice
class BodyLimit extends RequestBodyAdviceAdapter {
    static final int MEBIBYTES_MAX = 1;

    private final RequestBodies bodies;

    /** Spring's proxy for the calling thread's request. */
    private final HttpServletRequest request;

    BodyLimit(RequestBodies bodies, HttpServletRequest request) {
        this.bodies = bodies;
        this.request = request;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        byte[] body = bodies.read(request, message.getBody(), MEBIBYTES_MAX);
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(body);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }
}
