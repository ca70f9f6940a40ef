package io.answerwatcher.results.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Ends a request with an RFC 9457 problem. */
public final class Refusal extends ErrorResponseException {
    private static final long serialVersionUID = 1L;

    public Refusal(HttpStatus status, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    public static Refusal notFound(String what) {
        return new Refusal(HttpStatus.NOT_FOUND, "There is no " + what + ".");
    }

    public static Refusal badField(String field, String detail) {
        return new Refusal(HttpStatus.BAD_REQUEST, detail).with("field", field);
    }

    public Refusal withHeader(String name, String value) {
        getHeaders().add(name, value);
        return this;
    }

    public Refusal with(String property, Object value) {
        getBody().setProperty(property, value);
        return this;
    }
}
