package io.itinerant.stream.kafka;

import io.itinerant.schemas.serde.RegistrySerde;
import io.itinerant.schemas.serde.SchemaRegistry;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The values of one public topic. Failures are those of {@link RegistrySerde}. */
interface ValueSerde {
    /** Asks the registry now for all that writing will need. */
    void prepare();

    byte[] write(SpecificRecord record);

    SpecificRecord read(ConsumerRecord<byte[], byte[]> record);

    static <T extends SpecificRecord> ValueSerde builtIn(String topic, Class<T> type, SchemaRegistry registry) {
        RegistrySerde<T> serde = new RegistrySerde<>(type, registry);
        return new ValueSerde() {
            @Override
            public void prepare() {
                serde.resolveId(topic);
            }

            @Override
            public byte[] write(SpecificRecord record) {
                return serde.write(topic, type.cast(record));
            }

            @Override
            public SpecificRecord read(ConsumerRecord<byte[], byte[]> record) {
                return serde.read(record.headers(), record.value());
            }
        };
    }
}
