package io.itinerant.core.internal.objective;

/** A charge for travel, at rates that are not negative. A move changes it by the legs that it adds and removes. */
public record LegTerm(String name, double perSecond, double perMeter) implements Term {
    @Override
    public double total(Schedule plan) {
        long seconds = 0;
        long meters = 0;
        for (int i = 1; i < plan.size(); i++) {
            seconds += plan.legSeconds(i);
            meters += plan.legMeters(i);
        }
        return perSecond * seconds + perMeter * meters;
    }
}
