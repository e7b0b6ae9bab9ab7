package io.itinerant.web;

import io.itinerant.formats.text.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides who may use the API. Without a token that is any program on this machine, but no page of another site. */
public final class AccessControl {
    private static final Pattern LOCAL_NAME = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final String BEARER = "Bearer ";

    /** What a route asks for. */
    enum Credential {
        FULL_TOKEN,
        ANY_TOKEN,
        LINK
    }

    private final String host;
    private final boolean loopback;
    private final @Nullable ApiToken token;
    private final @Nullable ApiToken readToken;

    /** For a server that listens on {@code host}. */
    public AccessControl(String host, @Nullable ApiToken token) {
        this(host, token, null);
    }

    /** The {@code readToken} allows every read, and nothing else. */
    public AccessControl(String host, @Nullable ApiToken token, @Nullable ApiToken readToken) {
        if (readToken != null && (token == null || token.isSameAs(readToken))) {
            throw new BadInputException("itinerant: a read-only token needs a different, full one beside it, in"
                    + " ITINERANT_HTTP_TOKEN or --http-token-file");
        }
        this.readToken = readToken;
        this.host = host;
        this.loopback = isLoopback(host);
        this.token = token;
    }

    @SuppressWarnings("AddressSelection") // Jetty also binds a name's first address.
    private static boolean isLoopback(String host) {
        try {
            return InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** False if other machines can connect and there is no token to ask of them. */
    public boolean admitsAnyone() {
        return loopback || token != null;
    }

    /** A site can point its own name at 127.0.0.1, and its pages then count as same-origin. Only Host tells. */
    void checkHost(Context call) {
        String name = Objects.requireNonNullElse(call.header("Host"), "")
                .replaceFirst(":\\d*$", "")
                .toLowerCase(Locale.ROOT);
        if (loopback && token == null && !LOCAL_NAME.matcher(name).matches() && !name.equalsIgnoreCase(host)) {
            throw new HttpProblem(
                    HttpStatus.FORBIDDEN,
                    "Host",
                    "must be localhost or a loopback address, unless the service has a token");
        }
    }

    void admit(Context call, Credential credential) {
        CrossSiteGuard.checkOrigin(call);
        if (!admitsAnyone()) {
            throw new HttpProblem(
                    HttpStatus.FORBIDDEN,
                    "The API is off, as the service listens beyond loopback without a token. Start it with ITINERANT_HTTP_TOKEN or --http-token-file.");
        }
        if (credential == Credential.LINK) {
            link(call);
        } else if (isReadOnly(call)) {
            if (credential != Credential.ANY_TOKEN || !WebServer.isRead(call)) {
                throw new HttpProblem(HttpStatus.FORBIDDEN, "Authorization", "this token may only read");
            }
        } else if (token != null && !token.matches(presented(call))) {
            throw new HttpProblem(
                    HttpStatus.UNAUTHORIZED, "Authorization", "must be \"Bearer\" and the service's token");
        }
    }

    boolean isReadOnly(Context call) {
        return readToken != null && readToken.matches(presented(call));
    }

    /** The request's link, which is genuine and has not expired. */
    TripLink link(Context call) {
        if (token == null) {
            throw TripLink.invalid();
        }
        return TripLink.verify(Objects.requireNonNullElse(call.queryParam(TripLink.PARAMETER), ""), token);
    }

    ApiToken signer() {
        if (token == null) {
            throw new HttpProblem(
                    HttpStatus.FORBIDDEN,
                    "Links are signed with the service's token, and it has none. Start it with ITINERANT_HTTP_TOKEN or --http-token-file.");
        }
        return token;
    }

    private static String presented(Context call) {
        String header = call.header("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).strip();
        }
        return WebServer.isRead(call) ? Objects.requireNonNullElse(call.queryParam("token"), "") : "";
    }
}
