package io.itinerant.core.internal.colony;

import java.util.SplittableRandom;

/** The options that an ant may take next, each with its weight. Only those of the highest priority stay on it. */
final class PlayList {
    private final int[] options;
    private final double[] weights;
    private int size;
    private long priority;
    private double total;
    private int heaviest;

    PlayList(int capacity) {
        options = new int[capacity];
        weights = new double[capacity];
    }

    void clear() {
        size = 0;
        priority = 0;
        total = 0;
        heaviest = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void offer(int option, long itsPriority, double weight) {
        if (itsPriority > priority) {
            clear();
            priority = itsPriority;
        }
        if (itsPriority == priority) {
            options[size] = option;
            weights[size] = weight;
            heaviest = weight > weights[heaviest] ? size : heaviest;
            total += weight;
            size++;
        }
    }

    /** With probability {@code q0} the heaviest option, else one drawn in proportion to the weights. */
    int choose(double q0, SplittableRandom random) {
        if (random.nextDouble() < q0) {
            return options[heaviest];
        }
        double draw = random.nextDouble() * total;
        for (int i = 0; i < size - 1; i++) {
            draw -= weights[i];
            if (draw < 0) {
                return options[i];
            }
        }
        return options[size - 1];
    }
}
