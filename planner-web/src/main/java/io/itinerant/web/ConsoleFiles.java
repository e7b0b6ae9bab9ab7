package io.itinerant.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the console and Leaflet from the class path. They hold no user's data, so they need no token. */
final class ConsoleFiles {
    private static final String VENDOR = "vendor/leaflet/";
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    // No segment starts with a dot, so no path leaves its directory.
    private static final Pattern PATH = Pattern.compile("(?:[\\w-]+/){0,8}[\\w-][\\w.-]*\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "map", "application/json",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png",
            "ico", "image/x-icon");

    private final String policy;

    ConsoleFiles(Tiles tiles) {
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:"
                + tiles.source().map(source -> " " + source).orElse("")
                + "; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    void serve(Context call) throws IOException {
        String path = call.path().equals("/") ? "index.html" : call.path().substring(1);
        Matcher parts = PATH.matcher(path);
        String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
        String resource = path.startsWith(VENDOR) ? LEAFLET + path.substring(VENDOR.length()) : "console/" + path;
        byte[] bytes = type == null ? null : read(resource);
        if (type == null || bytes == null) {
            throw new HttpProblem(
                    HttpStatus.NOT_FOUND, "There is nothing to GET here. /api/openapi.yaml lists the routes.");
        }
        call.header("Content-Security-Policy", policy)
                .header("Cache-Control", "no-cache")
                .contentType(type)
                .result(bytes);
    }

    static byte @Nullable [] read(String resource) throws IOException {
        try (InputStream in = ConsoleFiles.class.getResourceAsStream(resource)) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
