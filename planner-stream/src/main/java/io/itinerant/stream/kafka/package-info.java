/** How the service reaches Kafka and the registry: clients, names, and the topics that it creates. */
@NullMarked
package io.itinerant.stream.kafka;

import org.jspecify.annotations.NullMarked;
