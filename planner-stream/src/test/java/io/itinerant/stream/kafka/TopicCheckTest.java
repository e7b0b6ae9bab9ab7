package io.itinerant.stream.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartitionInfo;
import org.junit.jupiter.api.Test;

class TopicCheckTest {
    @Test
    void aLoneReplicaIsNamedWhereThereCouldBeMore() {
        List<TopicDescription> topics = List.of(topic("lone", 1), topic("safe", 3));

        assertThat(TopicCheck.unreplicated(topics, 3)).get().asString().endsWith(": lone");
        assertThat(TopicCheck.unreplicated(topics, 1)).isEmpty();
    }

    private static TopicDescription topic(String name, int replicas) {
        List<Node> nodes = Collections.nCopies(replicas, Node.noNode());
        return new TopicDescription(name, false, List.of(new TopicPartitionInfo(0, Node.noNode(), nodes, nodes)));
    }
}
