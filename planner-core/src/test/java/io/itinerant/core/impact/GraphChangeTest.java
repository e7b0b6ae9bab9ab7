package io.itinerant.core.impact;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.Town;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import java.lang.reflect.RecordComponent;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphChangeTest {
    private static final Place PLACE = Town.sight("a").build();

    @Test
    void everyFieldOfAPlaceCountsButItsNameAndArea() {
        assertThat(ignored(PLACE, change -> change.mayInvalidate() || change.mayOfferGain()))
                .containsExactly("name", "area");
    }

    @Test
    void aFieldThatIsNotJudgedByItselfCountsForTheWorstAndTheBest() {
        assertThat(ignored(PLACE, change -> change.mayInvalidate() && change.makesUsable()))
                .containsExactly("name", "area", "categories", "popularity", "cost", "visitMinutes", "waitMinutes");
    }

    @Test
    void theSameHoldsForRegionsLinksAndClosures() {
        assertThat(ignored(Region.of("town", Town.ZONE, Region.Travel.LINKS), GraphChange::mayInvalidate))
                .containsExactly("name", "currency");
        assertThat(ignored(Link.oneWay("town", "a", "b", 60), change -> change.mayInvalidate() && change.makesUsable()))
                .containsExactly("seconds", "meters", "bothWays");
        Closure closure = new Closure(
                "town", "c", null, null, null, List.of("a"), List.of("a>b"), List.of(1L), List.of(), true, List.of());
        assertThat(ignored(closure, GraphChange::reopens)).containsExactly("reason");
    }

    /** The fields whose change alone does not pass the test. */
    private static List<String> ignored(Event event, Predicate<GraphChange> counts) {
        return Arrays.stream(event.getClass().getRecordComponents())
                .map(RecordComponent::getName)
                .filter(field -> !counts.test(new GraphChange(event.type(), event.id(), event, with(event, field))))
                .toList();
    }

    private static Event with(Event event, String changed) {
        RecordComponent[] fields = event.getClass().getRecordComponents();
        Object[] values = new Object[fields.length];
        try {
            for (int i = 0; i < fields.length; i++) {
                values[i] = fields[i].getAccessor().invoke(event);
                values[i] = fields[i].getName().equals(changed)
                        ? other(fields[i].getGenericType().getTypeName(), fields[i].getType(), values[i])
                        : values[i];
            }
            return event.getClass()
                    .getConstructor(
                            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(changed, e);
        }
    }

    private static Object other(String typeName, Class<?> type, Object value) {
        Location here = new Location(1, 1);
        Stream<?> samples = type.isEnum()
                ? Arrays.stream(type.getEnumConstants())
                : switch (typeName.replaceAll("[a-z.]+\\.", "")) {
                    case "String" -> Stream.of("IT");
                    case "int", "Integer" -> Stream.of(70);
                    case "double", "Double" -> Stream.of(7.0);
                    case "boolean" -> Stream.of(true, false);
                    case "Instant" -> Stream.of(Town.LONG_BEFORE);
                    case "ZoneId" -> Stream.of(ZoneId.of("UTC"));
                    case "Location" -> Stream.of(here);
                    case "List<String>" -> Stream.of(List.of("x"));
                    case "List<Long>" -> Stream.of(List.of(7L));
                    case "List<Location>" -> Stream.of(List.of(here, new Location(1, 2), new Location(2, 2)));
                    default -> throw new IllegalArgumentException("Add a sample of " + typeName);
                };
        return samples.filter(sample -> !sample.equals(value)).findFirst().orElseThrow();
    }
}
