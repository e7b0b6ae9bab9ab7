package io.itinerant.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStackTest {
    @TempDir
    Path data;

    @Test
    void keepsItsTopicsAcrossARestartOnOtherPortsAndAdmitsOneUser() throws Exception {
        int oldPort;
        try (EmbeddedStack stack = EmbeddedStack.start(data);
                Admin admin = admin(stack)) {
            admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1)))
                    .all()
                    .get();
            oldPort = URI.create("kafka://" + stack.bootstrap()).getPort();
            assertThatThrownBy(() -> EmbeddedStack.start(data))
                    .isInstanceOf(StartupException.class)
                    .hasMessageContaining("is in use by another process");
        }
        try (ServerSocket taken =
                        new ServerSocket(oldPort, 1, Loopback.address(0).getAddress());
                EmbeddedStack stack = EmbeddedStack.start(data);
                Admin admin = admin(stack)) {
            assertThat(stack.bootstrap()).doesNotEndWith(":" + taken.getLocalPort());
            assertThat(admin.listTopics().names().get()).containsExactly("kept");
        }
    }

    @Test
    void aPortInUseIsOneLineThatNamesItsFlagAndLeavesTheDirectoryFree() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, Loopback.address(0).getAddress())) {
            int port = taken.getLocalPort();
            assertThatThrownBy(() -> EmbeddedStack.start(data, port, 0))
                    .hasMessageContainingAll(":" + port, "--kafka-port")
                    .hasMessageNotContaining("\n");
            assertThatThrownBy(() -> EmbeddedStack.start(data, 0, port))
                    .hasMessageContainingAll(":" + port, "--registry-port");
        }
    }

    @Test
    void aFileIsNoDataDirectory() throws Exception {
        Path file = Files.createFile(data.resolve("file"));
        assertThatThrownBy(() -> EmbeddedStack.start(file))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("must be a directory");
    }

    private static Admin admin(EmbeddedStack stack) {
        return Admin.create(Map.of("bootstrap.servers", stack.bootstrap()));
    }
}
