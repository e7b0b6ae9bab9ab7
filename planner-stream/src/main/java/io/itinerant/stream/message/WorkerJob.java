package io.itinerant.stream.message;

/** A record of the jobs topic. */
public sealed interface WorkerJob permits Job, MapJob {
    /** How many partitions past its own the job goes, in search of a worker that has its region's map. */
    int partitionShift();
}
