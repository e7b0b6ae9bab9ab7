package io.itinerant.core.internal.local;

/** Forces in something that is owed, or else anything, half of the time after clearing some room near it. */
final class ForcedInsert extends LocalStep implements Operator {
    private final StringRemoval strings;
    private final EjectionInsert ejection;

    ForcedInsert(Workspace work) {
        super(work);
        strings = new StringRemoval(work);
        ejection = new EjectionInsert(work);
    }

    @Override
    public boolean apply(int position) {
        int id = 2 + random.nextInt(problem.options.length - 2);
        if (problem.slots.length > 0) {
            int slot = random.nextInt(problem.slots.length);
            id = !tour.filled[slot] || random.nextInt(8) == 0 ? anyOf(problem.slots[slot].options, id) : id;
        }
        if (problem.mustVisits.length > 0) {
            int node = problem.mustVisits[random.nextInt(problem.mustVisits.length)];
            id = tour.visits[node] == 0 || random.nextInt(4) == 0 ? anyOf(problem.optionsAt[node], id) : id;
        }
        return (!random.nextBoolean() || strings.removeNear(problem.options[id].node())) && ejection.force(id);
    }
}
