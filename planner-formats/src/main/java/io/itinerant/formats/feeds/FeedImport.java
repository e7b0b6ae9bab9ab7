package io.itinerant.formats.feeds;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import io.itinerant.formats.text.DocumentParser;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The closures of one feed about roads, which may come as several pages. */
public final class FeedImport extends ClosureFeed {
    private final FeedFormat format;
    private final Map<FeedEntry.LeftOut, Integer> leftOut = new EnumMap<>(FeedEntry.LeftOut.class);
    private final Map<String, Long> versions = new HashMap<>();
    private final Map<String, String> situationByEntry = new HashMap<>();
    private final Set<String> replaced = new HashSet<>();
    private int entries;
    private Optional<String> nextPage = Optional.empty();

    public FeedImport(FeedFormat format, FeedSettings settings) {
        super(settings);
        this.format = format;
    }

    /**
     * Reads a file. An entry that is unreadable becomes one of the {@link #problems}.
     *
     * @throws DocumentException if the text is no feed of this format
     */
    public void read(String name, String text) {
        DocumentNode document = DocumentParser.parse(text);
        List<DocumentNode> page = format.entries(document);
        if (format == FeedFormat.WZDX && !page.isEmpty() && page.stream().allMatch(Wzdx::isOtherGeoJson)) {
            throw new DocumentException("no feature is a road event, so it is no wzdx feed");
        }
        apply(format.update(document));
        int faults = 0;
        for (int i = 0; i < page.size(); i++) {
            String id = format.id(page.get(i));
            try {
                situationByEntry.put(id, format.situation(page.get(i)));
                boolean latest = id.isEmpty() || advanceTo(id, format.version(page.get(i)));
                take(id, latest ? format.read(page.get(i), settings) : FeedEntry.LeftOut.SUPERSEDED);
            } catch (DocumentException | InvalidFieldException e) {
                faults++;
                leaveOut(FeedEntry.LeftOut.UNREADABLE);
                reportUnreadable(name, i, id, e);
            }
        }
        if (faults > 0 && page.stream().allMatch(entry -> format.id(entry).isEmpty())) {
            throw new DocumentException(
                    "no entry has an id, so it is no " + format.name().toLowerCase(Locale.ROOT) + " feed");
        }
        entries += page.size();
        nextPage = FeedEnvelope.nextPage(document);
        stamp(FeedEnvelope.timestamp(document));
    }

    /** The link to a further page in the one that was read last. */
    public Optional<String> nextPage() {
        return nextPage;
    }

    /** Keeps which situation each entry is part of, since a later message may end it by that id alone. */
    @Override
    public void inherit(ClosureFeed previous, List<String> held) {
        if (differential && previous instanceof FeedImport earlier) {
            Predicate<String> isHeld = hasClosureAmong(held);
            earlier.situationByEntry.forEach((entry, situation) -> {
                if (isHeld.test(entry)) {
                    situationByEntry.putIfAbsent(entry, situation);
                }
            });
        }
    }

    /** A differential feed leaves alone what it does not mention. */
    @Override
    protected Predicate<String> endedSince(ClosureFeed previous) {
        Set<String> mentioned = new HashSet<>(versions.keySet());
        mentioned.addAll(replaced);
        if (previous instanceof FeedImport earlier) {
            mentioned.addAll(earlier.entriesOf(replaced));
        }
        return super.endedSince(previous).and(id -> !differential || isOf(mentioned, id));
    }

    @Override
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (differential) {
            notices.add(DIFFERENTIAL_NOTICE);
        }
        if (closures().stream().anyMatch(Item::local)) {
            notices.add("Some times name no zone, and are taken as the region's. If the feed mixes in others, such as a"
                    + " schedule that starts in UTC, give --time-zone.");
        }
        if (nextPage.isPresent()) {
            notices.add(
                    "The feed links to a further page. Name every page, or the closures on the others count as gone.");
        }
        return notices;
    }

    @Override
    public String summary() {
        String reasons = leftOut.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().words)
                .collect(Collectors.joining(", ", " (", ")"));
        long slowed = closuresByEntry.values().stream()
                .filter(items -> items.get(0).closure().slowdown() != null)
                .count();
        return "Entries: " + entries + ". Closures: " + (closuresByEntry.size() - slowed) + ", slowdowns: " + slowed
                + " (events: "
                + closures().size() + "). Left out: " + (entries - closuresByEntry.size())
                + (leftOut.isEmpty() ? "" : reasons) + ".";
    }

    private void apply(FeedUpdate update) {
        differential |= update.differential();
        replaced.addAll(update.replaced());
        entriesOf(update.replaced()).forEach(this::drop);
    }

    /** The entries that have one of the ids, or whose situation has. */
    private List<String> entriesOf(Set<String> ids) {
        return situationByEntry.entrySet().stream()
                .filter(entry -> ids.contains(entry.getKey()) || ids.contains(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void drop(String id) {
        unreadable.remove(id);
        if (closuresByEntry.remove(id) != null) {
            leaveOut(FeedEntry.LeftOut.SUPERSEDED);
        }
    }

    /** Drops what an earlier version of the entry came to. False if a later one has been read. */
    private boolean advanceTo(String id, long version) {
        long known = versions.getOrDefault(id, version);
        versions.put(id, Math.max(known, version));
        if (version > known) {
            drop(id);
        }
        return version >= known;
    }

    private void take(String id, FeedEntry entry) {
        if (entry instanceof FeedEntry.LeftOut why) {
            leaveOut(why);
        } else if (entry instanceof FeedEntry.RoadEvent event) {
            if (id.isEmpty()) {
                throw new DocumentException("id: is missing");
            }
            List<Item> items = items(id, event);
            List<Item> earlier = closuresByEntry.get(id);
            if (items.isEmpty()) {
                leaveOut(FeedEntry.LeftOut.NO_DATES);
            } else if (earlier == null) {
                closuresByEntry.put(id, items);
            } else if (earlier.equals(items)) {
                leaveOut(FeedEntry.LeftOut.REPEATED);
            } else {
                throw new DocumentException("id: an earlier, different closure has it too");
            }
        }
    }

    private List<Item> items(String id, FeedEntry.RoadEvent event) {
        List<Item> items = new ArrayList<>();
        for (ClosurePeriod period : event.periods()) {
            int part = 0;
            for (FeedEntry.Section section : event.sections()) {
                double meters = section.shapes().stream()
                        .mapToDouble(ClosureShape::meters)
                        .sum();
                for (ClosureShape shape : section.shapes()) {
                    part++;
                    String stem = settings.idPrefix() + id + (part == 1 ? "" : "#" + part);
                    Closure closure = new Closure(
                            settings.region(),
                            stem + period.label(),
                            period.from(),
                            period.until(),
                            event.reason().isEmpty() ? null : event.reason(),
                            List.of(),
                            List.of(),
                            List.of(),
                            shape.isPolygon() ? List.of() : shape.points(),
                            shape.bothWays(),
                            shape.isPolygon() ? shape.points() : List.of());
                    items.add(new Item(
                            section.impact().applyTo(closure, meters),
                            period.local(),
                            period.formerLabels().stream().map(stem::concat).toList()));
                }
            }
        }
        return items;
    }

    private void leaveOut(FeedEntry.LeftOut why) {
        leftOut.merge(why, 1, Integer::sum);
    }
}
