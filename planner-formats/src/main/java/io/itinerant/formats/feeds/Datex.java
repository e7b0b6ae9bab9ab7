package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.DatexElements.find;
import static io.itinerant.formats.feeds.DatexElements.isTrue;
import static io.itinerant.formats.feeds.DatexElements.words;

import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import io.itinerant.formats.text.Printable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a situation record of DATEX II, version 2 or 3, as {@link DatexPublication} gives it. */
final class Datex {
    private static final Set<String> NO_REASONS = Set.of("internalnote", "dataprocessingnote", "routerecommendation");

    private Datex() {}

    static FeedEntry read(DocumentNode record, FeedSettings settings) {
        String status = record.get(DatexPublication.SITUATION)
                .get("headerInformation")
                .get("informationStatus")
                .word();
        if (!status.isEmpty() && !status.equals("real")) {
            return FeedEntry.LeftOut.EXERCISE;
        } else if (isOver(record)) {
            return FeedEntry.LeftOut.OVER;
        } else if (record.get("validity").get("validityStatus").word().equals("suspended")) {
            return FeedEntry.LeftOut.SUSPENDED;
        } else if (record.get("probabilityOfOccurrence").word().equals("riskof")) {
            return FeedEntry.LeftOut.ONLY_A_RISK;
        }
        DocumentNode location = record.get("locationReference", "groupOfLocations");
        DatexLocations locations = new DatexLocations(record, location);
        if (locations.hindersNobody()) {
            return unhindered(record);
        } else if (!DatexVehicles.includeCars(record)) {
            return FeedEntry.LeftOut.OTHER_VEHICLES;
        } else if (!location.isPresent()) {
            throw new DocumentException("locationReference or groupOfLocations: is missing");
        }
        List<FeedEntry.Section> placed = locations.sections();
        if (placed.isEmpty()) {
            return find(location, "latitude", "posList").isEmpty()
                    ? FeedEntry.LeftOut.ONLY_CODES
                    : FeedEntry.LeftOut.IMPRECISE;
        }
        List<FeedEntry.Section> sections =
                placed.stream().filter(section -> !section.impact().isNone()).toList();
        if (sections.isEmpty()) {
            return unhindered(record);
        }
        List<ClosurePeriod> periods = new DatexValidity(record, settings).periods();
        if (DatexImpact.isOvernight(record) && !periods.stream().allMatch(Datex::isUnderADay)) {
            return FeedEntry.LeftOut.NO_HOURS;
        }
        return new FeedEntry.RoadEvent(sections, periods, reason(record, location));
    }

    private static FeedEntry unhindered(DocumentNode record) {
        return record.declares("reroutingManagementType") || record.declares("alternativeRoute")
                ? FeedEntry.LeftOut.DETOUR
                : FeedEntry.LeftOut.UNHINDERED;
    }

    private static boolean isOver(DocumentNode record) {
        return isTrue(record.get(DatexPublication.WITHDRAWN))
                || record.get("operatorActionStatus").word().equals("rejected")
                || find(record, "lifeCycleManagement").stream()
                        .anyMatch(life -> isTrue(life.get("cancel")) || isTrue(life.get("end")));
    }

    private static boolean isUnderADay(ClosurePeriod period) {
        return period.from() != null
                && period.until() != null
                && Duration.between(period.from(), period.until()).toDays() == 0;
    }

    /** The road and the public comments. Without a comment, the type of the record and of its cause. */
    private static String reason(DocumentNode record, DocumentNode location) {
        String language = record.get(DatexPublication.PUBLICATION).get("lang").word();
        String comments = joined(
                "; ",
                record.get("generalPublicComment").list().stream()
                        .filter(comment ->
                                Collections.disjoint(words(comment, "commentType", "commentType2"), NO_REASONS))
                        .map(comment -> text(comment.get("comment"), language)));
        String types = joined(
                ", ",
                Stream.of(
                                record.get("roadOrCarriagewayOrLaneManagementType", "abnormalTrafficType", "type"),
                                record.get("cause").get("causeType"))
                        .map(type -> type.text()
                                .replaceFirst(".*:|^other$|^_extended$", "")
                                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                                .toLowerCase(Locale.ROOT)));
        String road = Stream.concat(find(location, "roadNumber").stream(), find(location, "roadName").stream())
                .map(name -> text(name, language))
                .findFirst()
                .orElse("");
        return ClosureFeed.shortReason(joined(": ", Stream.of(road, comments.isEmpty() ? types : comments)));
    }

    /** Of a multilingual string: the English, else that in the publication's language, else the first. */
    private static String text(DocumentNode string, String language) {
        List<DocumentNode> values = find(string, "value").stream()
                .filter(value -> !value.text().isEmpty())
                .toList();
        return Stream.of("en", language, "")
                .flatMap(wanted ->
                        values.stream().filter(value -> value.get("lang").word().startsWith(wanted)))
                .findFirst()
                .orElse(string)
                .text();
    }

    private static String joined(String separator, Stream<String> parts) {
        return parts.map(Printable::oneLine)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(separator));
    }
}
