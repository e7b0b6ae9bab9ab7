package io.itinerant.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Objects;

/** Keeps the pages of other sites from calling the API, and from embedding or framing its answers. */
final class CrossSiteGuard {
    private CrossSiteGuard() {}

    static void addSecurityHeaders(Context call) {
        call.header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'")
                // Tile servers ask for a referrer, and the query may hold the token.
                .header("Referrer-Policy", "strict-origin")
                .header("Cache-Control", "no-store");
    }

    static void checkOrigin(Context call) {
        String site = Objects.requireNonNullElse(call.header("Sec-Fetch-Site"), "none");
        if (site.equals("same-origin")) {
            // The browser's word holds even where a proxy has rewritten Host.
            return;
        }
        String origin = call.header("Origin");
        if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(call.header("Host"))) {
            throw new HttpProblem(HttpStatus.FORBIDDEN, "Origin", "pages of other sites may not use this API");
        }
        boolean followsLink = WebServer.isRead(call) && "document".equals(call.header("Sec-Fetch-Dest"));
        if (!site.equals("none") && !followsLink) {
            throw new HttpProblem(HttpStatus.FORBIDDEN, "Sec-Fetch-Site", "pages of other sites may not use this API");
        }
    }
}
