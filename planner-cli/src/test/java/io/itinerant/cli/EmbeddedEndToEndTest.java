package io.itinerant.cli;

import io.itinerant.embedded.EmbeddedStack;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class EmbeddedEndToEndTest {
    @Test
    void onTheEmbeddedStack(@TempDir Path directory) throws Exception {
        try (EmbeddedStack stack = EmbeddedStack.start(directory.resolve("stack"), 0, 0)) {
            new EndToEnd(stack.bootstrap(), stack.registryUrl(), directory).run();
        }
    }
}
