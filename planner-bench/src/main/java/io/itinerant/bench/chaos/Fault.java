package io.itinerant.bench.chaos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What the run does to the cluster. */
enum Fault {
    KILL_PLANNER("SIGKILL a planner", "planner"),
    KILL_WORKER("SIGKILL a worker", "worker"),
    FREEZE_PLANNER("Freeze a planner", "planner"),
    FREEZE_WORKER("Freeze a worker", "worker"),
    CUT_OFF_PLANNER("Cut a planner off from the brokers", "planner"),
    CUT_OFF_WORKER("Cut a worker off from the brokers", "worker"),
    KILL_LEADER("SIGKILL the leader of a planner's inbox", ""),
    KILL_CONTROLLER("SIGKILL the controller", ""),
    STOP_REGISTRY("Cut off the registry", ""),
    DELETE_STATE("Delete a running planner's state", "planner"),
    LOSE_MACHINE("SIGKILL a planner and delete its state", "planner"),
    ADD_PLANNER("Add a planner", "planner"),
    REMOVE_PLANNER("SIGTERM a planner", "planner"),
    ADD_WORKER("Add a worker", "worker"),
    REMOVE_WORKER("SIGTERM a worker", "worker"),
    REPLACE_ALL("Replace every process in turn", "");

    final String label;
    /** Whose process the fault strikes or adds, if it concerns one of the service. */
    final String role;

    Fault(String label, String role) {
        this.label = label;
        this.role = role;
    }

    /**
     * Rounds of every kind in a shuffled order, but only each fourth has the slow replacement. Each role keeps two or
     * three processes.
     */
    static List<Fault> schedule(int count, Random random) {
        List<Fault> schedule = new ArrayList<>();
        for (int rounds = 0; schedule.size() < count; rounds++) {
            List<Fault> round = new ArrayList<>(List.of(values()));
            if (rounds % 4 != 0) {
                round.remove(REPLACE_ALL);
            }
            Collections.shuffle(round, random);
            order(round, ADD_PLANNER, REMOVE_PLANNER);
            order(round, ADD_WORKER, REMOVE_WORKER);
            schedule.addAll(round);
        }
        return List.copyOf(schedule.subList(0, count));
    }

    private static void order(List<Fault> round, Fault first, Fault second) {
        if (round.indexOf(first) > round.indexOf(second)) {
            Collections.swap(round, round.indexOf(first), round.indexOf(second));
        }
    }
}
