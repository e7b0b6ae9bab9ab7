package io.itinerant.stream.follow;

import static io.itinerant.stream.follow.MockFeed.reply;
import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Closure;
import io.itinerant.formats.live.LiveFeed;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The feed is empty, and so lifts the one closure if it is believed. A follower trusts what the JVM does. */
@Isolated
class HttpsFeedTest {
    private static final String KEY = "s3cret-0123456789";
    private static final byte[] EMPTY = "{\"events\": []}".getBytes(StandardCharsets.UTF_8);

    private static SSLContext loopback;
    private static SSLContext otherName;

    private final SSLContext usual;
    private final MemoryTopic topic = new MemoryTopic();
    private final MockFeed server = new MockFeed(loopback);

    HttpsFeedTest() throws Exception {
        usual = SSLContext.getDefault();
        topic.events.put("f:a", Closure.ofPlaces("r", "f:a", "fort"));
        server.on("/feed", reply(200, EMPTY));
    }

    @BeforeAll
    static void makeCertificates(@TempDir Path directory) throws Exception {
        loopback = selfSigned(directory.resolve("loopback.p12"), "ip:127.0.0.1");
        otherName = selfSigned(directory.resolve("other.p12"), "dns:feed.invalid");
    }

    @AfterEach
    void stop() {
        SSLContext.setDefault(usual);
        server.close();
    }

    @Test
    void aTrustedServerGetsTheKeyAndIsBelieved() throws Exception {
        assertThat(poll(server, loopback).failure()).isNull();
        assertThat(server.lastRequest().getFirst("X-Key")).isEqualTo(KEY);
        assertThat(topic.log).containsExactly("-a");
    }

    @Test
    void anUntrustedServerGetsNoRequestAndLiftsNothing() throws Exception {
        assertThat(poll(server, usual).failure())
                .contains("the certificate of " + server.url("") + " is not trusted: ");
        assertThat(server.requests).isEmpty();
        assertThat(topic.log).isEmpty();
    }

    @Test
    void aTrustedCertificateOfAnotherHostIsRefused() throws Exception {
        try (MockFeed misnamed = new MockFeed(otherName)) {
            misnamed.on("/feed", reply(200, EMPTY));
            assertThat(poll(misnamed, otherName).failure()).contains("is not trusted: No subject alternative names");
            assertThat(misnamed.requests).isEmpty();
            assertThat(topic.log).isEmpty();
        }
    }

    @Test
    void neitherARedirectNorALinkLeadsToHttp() throws Exception {
        try (MockFeed plain = new MockFeed()) {
            server.on("/feed", reply(302, new byte[0], "Location", plain.url("/feed")));
            assertThat(poll(server, loopback).failure()).endsWith("a redirect leads from HTTPS to HTTP");
            server.on("/feed", reply(200, EMPTY, "Link", "<" + plain.url("/2") + ">; rel=next"));
            assertThat(poll(server, loopback).failure()).contains("another origin");
            assertThat(plain.requests).isEmpty();
            assertThat(topic.log).isEmpty();
        }
    }

    @Test
    void aRedirectToAnotherOriginLeavesTheKeyBehind() throws Exception {
        try (MockFeed mirror = new MockFeed(loopback)) {
            server.on("/feed", reply(307, new byte[0], "Location", mirror.url("/copy")));
            mirror.on("/copy", reply(200, EMPTY));
            assertThat(poll(server, loopback).failure()).isNull();
            assertThat(server.lastRequest().getFirst("X-Key")).isEqualTo(KEY);
            assertThat(mirror.lastRequest().containsKey("X-Key")).isFalse();
            assertThat(topic.log).containsExactly("-a");
        }
    }

    private FeedPoller.Polled poll(MockFeed feed, SSLContext trusted) throws InterruptedException {
        SSLContext.setDefault(trusted);
        InstantSource clock = InstantSource.fixed(Instant.parse("2031-07-08T10:00:00Z"));
        return new FeedPoller(
                        new LiveFeed(
                                "open511",
                                "r",
                                "f:",
                                null,
                                page -> page.text(null).text(),
                                null,
                                "en"),
                        new FeedAddress(feed.url("/feed"), "X-Key", KEY),
                        new PollSettings(Duration.ofMinutes(1), Duration.ofMinutes(1), 1 << 20, 1),
                        topic,
                        new FeedMeters(new SimpleMeterRegistry(), clock),
                        clock,
                        () -> 1)
                .poll();
    }

    /** Presents a new certificate for the name, and trusts only that. */
    private static SSLContext selfSigned(Path file, String name) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process making = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=" + name,
                        "-storepass",
                        "sesame",
                        "-keystore",
                        file.toString())
                .start();
        assertThat(making.waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "sesame".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, "sesame".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }
}
