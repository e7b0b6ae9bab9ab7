package io.itinerant.stream.worker;

import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.codec.UnreadableRecordException;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.PollLoop;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.WorkerJob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Moves jobs from their topic to the pool. Offsets are committed on receipt: the planner knows which jobs are
 * unanswered and issues those again, so a job that kills a worker does not go round the group unseen.
 */
public final class JobConsumer extends PollLoop {
    private static final int MAX_QUEUED = 2048;

    private final WorkerPool pool;
    private final BooleanSupplier replicaReady;

    public JobConsumer(Connection connection, WorkerPool pool, BooleanSupplier replicaReady) {
        super("jobs", connection.consumer(new InternalNames(connection.topics()).workerGroup()));
        this.pool = pool;
        this.replicaReady = replicaReady;
        subscribe(List.of(new InternalNames(connection.topics()).jobs()));
    }

    @Override
    protected void poll() {
        if (!replicaReady.getAsBoolean()) {
            // Joining now would take partitions from workers that can use them.
            Utils.sleep(10);
            return;
        }
        if (pool.queued() >= MAX_QUEUED) {
            consumer.pause(consumer.assignment());
        } else {
            consumer.resume(consumer.paused());
        }
        List<Job> jobs = new ArrayList<>();
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        for (ConsumerRecord<byte[], byte[]> record : records) {
            WorkerJob next = decode(record.value());
            if (next instanceof Job job) {
                jobs.add(job);
            } else if (next instanceof MapJob mapJob) {
                pool.offer(mapJob);
            }
        }
        if (!records.isEmpty()) {
            pool.offer(jobs);
            consumer.commitAsync();
        }
    }

    /** Null for a job that only a newer worker can read. The planner issues it again until one does. */
    static @Nullable WorkerJob decode(byte[] value) {
        try {
            return StoredFormat.JOB.decode(value);
        } catch (UnreadableRecordException e) {
            LoggerFactory.getLogger(JobConsumer.class).warn("A job is left for a newer worker. {}", e.getMessage());
            return null;
        }
    }
}
