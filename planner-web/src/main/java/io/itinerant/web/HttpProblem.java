package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.Printable;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;

/** A request that cannot be served, and its RFC 9457 document. */
final class HttpProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();

    HttpProblem(HttpStatus status, String detail) {
        super(detail, null, false, false);
        this.status = status;
        document.put("type", "about:blank")
                // The title must be HTTP's own phrase, which Javalin cuts short for this one.
                .put(
                        "title",
                        status == HttpStatus.INTERNAL_SERVER_ERROR ? "Internal Server Error" : status.getMessage())
                .put("status", status.getCode())
                .put("detail", detail);
    }

    /** The field is a path into the body, or the name of a parameter or header. */
    HttpProblem(HttpStatus status, String field, String problem) {
        this(status, field + ": " + problem);
        document.put("field", field);
    }

    static HttpProblem bad(String field, String problem) {
        return new HttpProblem(HttpStatus.BAD_REQUEST, field, problem);
    }

    static HttpProblem missing(String field, String kind, String id) {
        return new HttpProblem(HttpStatus.NOT_FOUND, field, "there is no " + kind + " " + Printable.quoted(id));
    }

    static HttpProblem of(List<InvalidFieldException> faults) {
        HttpProblem problem = bad(faults.get(0).field(), faults.get(0).problem());
        ArrayNode errors = problem.document.putArray("errors");
        faults.forEach(fault -> errors.addObject().put("field", fault.field()).put("detail", fault.problem()));
        return problem;
    }

    void answer(Context call) {
        if (call.res().isCommitted()) {
            return;
        }
        if (status == HttpStatus.UNAUTHORIZED) {
            call.header("WWW-Authenticate", "Bearer");
        } else if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            call.header("Retry-After", "2");
        }
        Responses.send(call.status(status), "application/problem+json", document.toString());
    }
}
