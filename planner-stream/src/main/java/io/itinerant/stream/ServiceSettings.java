package io.itinerant.stream;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.stream.kafka.Connection;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;

/**
 * How one process of the service runs.
 *
 * @param stateDirectory where the planner keeps its RocksDB stores; they are restored from Kafka if it is lost
 * @param tripClock trip time only: timeouts, grace periods and record timestamps use real time
 * @param partitions of each topic that does not exist yet
 * @param longestSolve before a solver counts as hung, on top of four times the search's own time
 */
public record ServiceSettings(
        Connection connection,
        Path stateDirectory,
        Role role,
        SearchSettings search,
        InstantSource tripClock,
        int partitions,
        Duration longestSolve,
        RoadMaps maps) {
    public static final int DEFAULT_PARTITIONS = 4;

    public ServiceSettings {
        if (partitions < 1) {
            throw new InvalidFieldException("partitions", "must be at least 1, not " + partitions);
        }
    }

    /** Every role, the default search and the wall clock. */
    public static ServiceSettings of(Connection connection, Path stateDirectory) {
        return new ServiceSettings(
                connection,
                stateDirectory,
                Role.ALL,
                SearchSettings.defaults(),
                InstantSource.system(),
                DEFAULT_PARTITIONS,
                Duration.ofSeconds(60),
                RoadMaps.NONE);
    }

    public ServiceSettings withRole(Role role) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }

    public ServiceSettings withSearch(SearchSettings search) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }

    public ServiceSettings withTripClock(InstantSource tripClock) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }

    public ServiceSettings withPartitions(int partitions) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }

    public ServiceSettings withMaps(RoadMaps maps) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }

    public ServiceSettings withLongestSolve(Duration longestSolve) {
        return new ServiceSettings(connection, stateDirectory, role, search, tripClock, partitions, longestSolve, maps);
    }
}
