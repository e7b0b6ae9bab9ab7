package io.itinerant.core.search;

/** Follows a search generation by generation, on the thread that asked for the plan. */
@FunctionalInterface
public interface SearchListener {
    SearchListener NONE = (generation, best, mean) -> {};

    /**
     * Called after each generation, from 1. The figures are the search's own: in a replan they leave out the past.
     *
     * @param best the fitness of the best trip so far
     * @param mean the mean fitness of this generation's ants
     */
    void generationEnded(int generation, double best, double mean);
}
