package io.itinerant.core.internal.objective;

import io.itinerant.core.Town;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/** Terms that the product does not have, one for each thing that a term may depend on. */
final class ExampleTerms {
    private ExampleTerms() {}

    /** Charges each visit that starts before noon. */
    record Morning(double weight) implements StopTerm {
        @Override
        public String name() {
            return "morning";
        }

        @Override
        public double charge(Place place, long start) {
            return place.kind() == Place.Kind.ATTRACTION && local(start).getHour() < 12 ? weight : 0;
        }

        @Override
        public long nextStep(Place place, long start) {
            ZonedDateTime time = local(start);
            return time.truncatedTo(ChronoUnit.DAYS)
                    .plusHours(time.getHour() < 12 ? 12 : 24)
                    .toEpochSecond();
        }

        @Override
        public double minCharge(Place place) {
            return 0;
        }

        private static ZonedDateTime local(long second) {
            return Instant.ofEpochSecond(second).atZone(Town.ZONE);
        }
    }

    /** Charges each minute of sights and travel beyond three hours in a day. */
    record LongDay(double weight) implements SequenceTerm {
        @Override
        public String name() {
            return "longDay";
        }

        @Override
        public boolean dependsOn(Stop.Kind kind) {
            return true;
        }

        @Override
        public double total(Schedule plan) {
            return totalAfter(plan, null);
        }

        @Override
        public double change(Schedule plan, Move move) {
            return totalAfter(plan, move) - total(plan);
        }

        @Override
        public double maxSaving(Schedule plan, Stop.Kind kind) {
            return total(plan);
        }

        @Override
        public double maxSavingPerSecond() {
            return weight / 60;
        }

        private double totalAfter(Schedule plan, Move move) {
            double total = 0;
            int today = 0;
            for (int i = plan.first() + 1; i < plan.size(); i++) {
                boolean moved = move != null && i == move.after + 1;
                if (moved && move.adds()) {
                    today += move.secondsIn + (move.kind == Stop.Kind.ATTRACTION ? move.duration : 0);
                    total += move.kind == Stop.Kind.HOTEL ? charge(today) : 0;
                    today = move.kind == Stop.Kind.HOTEL ? 0 : today;
                }
                if (moved && move.removes()) {
                    continue;
                }
                today += move != null && i == move.next ? move.secondsOut : plan.legSeconds(i);
                today += plan.kind(i) == Stop.Kind.ATTRACTION ? plan.duration(i) : 0;
                total += plan.kind(i) == Stop.Kind.HOTEL ? charge(today) : 0;
                today = plan.kind(i) == Stop.Kind.HOTEL ? 0 : today;
            }
            return total + charge(today);
        }

        private double charge(int seconds) {
            return weight * Math.max(0, seconds - 3 * 3600) / 60;
        }
    }

    /** Charges each pair of sights of one category. */
    record SameKind(String category, double weight) implements SequenceTerm {
        @Override
        public String name() {
            return "sameKind";
        }

        @Override
        public boolean dependsOn(Stop.Kind kind) {
            return kind == Stop.Kind.ATTRACTION;
        }

        @Override
        public double total(Schedule plan) {
            return charge(count(plan));
        }

        @Override
        public double change(Schedule plan, Move move) {
            int count = count(plan);
            return charge(count
                            + (move.adds() ? counts(plan.placeAt(move.node)) : 0)
                            - (move.removes() ? counts(plan.place(move.after + 1)) : 0))
                    - charge(count);
        }

        @Override
        public double maxSaving(Schedule plan, Stop.Kind kind) {
            return weight * Math.max(0, count(plan) - 1);
        }

        private double charge(int count) {
            return weight * count * (count - 1) / 2;
        }

        private int count(Schedule plan) {
            return IntStream.range(plan.first(), plan.size())
                    .map(i -> counts(plan.place(i)))
                    .sum();
        }

        private int counts(Place place) {
            return place != null
                            && place.kind() == Place.Kind.ATTRACTION
                            && place.categories().contains(category)
                    ? 1
                    : 0;
        }
    }
}
