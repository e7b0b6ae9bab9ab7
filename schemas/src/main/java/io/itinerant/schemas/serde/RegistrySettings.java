package io.itinerant.schemas.serde;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;

/** Reads Confluent's client settings. No message repeats a value that could hold a secret. */
final class RegistrySettings {
    private static final String PREFIX = "schema.registry.";
    private static final String URL = PREFIX + "url";

    private final Map<String, ?> settings;

    /** One registry server. The address holds no credentials, so it may be shown. */
    record Server(String address, @Nullable String authorization) {
        @Override
        public String toString() {
            return address;
        }
    }

    RegistrySettings(Map<String, ?> settings) {
        this.settings = settings;
    }

    List<Server> servers() {
        Object urls = settings.get(URL);
        if (urls == null) {
            throw new ConfigException(URL + " is needed");
        }
        Stream<?> each = urls instanceof List<?> list
                ? list.stream()
                : Arrays.stream(urls.toString().split(",", -1));
        return each.map(url -> server(String.valueOf(url).strip())).toList();
    }

    boolean autoRegister() {
        String value = text("auto.register.schemas", "true");
        return (Boolean) ConfigDef.parseType("auto.register.schemas", value, ConfigDef.Type.BOOLEAN);
    }

    Duration connectTimeout() {
        return millis("http.connect.timeout.ms", "3000");
    }

    Duration readTimeout() {
        return millis("http.read.timeout.ms", "5000");
    }

    /** From the {@code schema.registry.ssl.} settings, which are Kafka's own under a prefix; null without any. */
    @Nullable
    SSLContext tls() {
        Map<String, Object> ssl = new HashMap<>();
        settings.forEach((name, value) -> {
            if (name.startsWith(PREFIX + "ssl.")) {
                ssl.put(name.substring(PREFIX.length()), value);
            }
        });
        if (ssl.isEmpty()) {
            return null;
        }
        try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
            factory.configure(new ConfigDef().withClientSslSupport().parse(ssl));
            return factory.sslContext();
        }
    }

    private Server server(String url) {
        String advice = URL + " must be a list of http:// or https:// addresses";
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw new ConfigException(advice);
        }
        if (uri.getHost() == null
                || uri.getPort() > 65_535
                || !("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))) {
            throw new ConfigException(advice);
        }
        String port = uri.getPort() < 0 ? "" : ":" + uri.getPort();
        String path = uri.getRawPath().replaceFirst("/+$", "");
        return new Server(uri.getScheme() + "://" + uri.getHost() + port + path, authorization(uri));
    }

    private @Nullable String authorization(URI uri) {
        String token = text("bearer.auth.token", "").strip();
        if (!token.isEmpty()) {
            // The HTTP client would refuse other characters with a message that repeats the token.
            if (!token.matches("\\p{Graph}+")) {
                throw new ConfigException("bearer.auth.token holds characters that no HTTP header may");
            }
            return "Bearer " + token;
        }
        String userInfo = text("basic.auth.user.info", "");
        String source = text("basic.auth.credentials.source", userInfo.isEmpty() ? "URL" : "USER_INFO");
        String credentials =
                switch (source) {
                    case "URL" -> uri.getUserInfo();
                    case "USER_INFO" -> {
                        if (userInfo.isEmpty()) {
                            throw new ConfigException("basic.auth.user.info is needed with USER_INFO");
                        }
                        yield userInfo;
                    }
                    default -> throw new ConfigException("basic.auth.credentials.source must be URL or USER_INFO");
                };
        return credentials == null
                ? null
                : "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(StandardCharsets.UTF_8));
    }

    private Duration millis(String name, String fallback) {
        int millis = (Integer) ConfigDef.parseType(name, text(name, fallback), ConfigDef.Type.INT);
        if (millis < 1) {
            throw new ConfigException(name, millis, "must be at least 1");
        }
        return Duration.ofMillis(millis);
    }

    /** Confluent's clients take each setting with or without the prefix. */
    private String text(String name, String fallback) {
        Object value = settings.containsKey(PREFIX + name) ? settings.get(PREFIX + name) : settings.get(name);
        if (value instanceof Password password) {
            return password.value();
        }
        return value == null ? fallback : value.toString();
    }
}
