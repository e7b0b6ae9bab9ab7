package io.itinerant.formats.feeds;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.formats.text.Printable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The closures that a feed's entries come to, and what it lifts of earlier ones. A subclass reads a kind of feed. */
public abstract class ClosureFeed {
    private static final Pattern PART_AND_PERIOD = Pattern.compile("(#\\d+)?(@[-\\d]+T[:\\d]+)?$");
    private static final int MAX_REASON_CHARACTERS = 500;

    protected static final String DIFFERENTIAL_NOTICE =
            "The feed is differential: only what it deletes or replaces is lifted.";

    protected final FeedSettings settings;
    /** A closure's id is the prefix, its entry's name, perhaps "#" and a part, and perhaps "@" and a period's start. */
    protected final Map<String, List<Item>> closuresByEntry = new LinkedHashMap<>();
    /** The feed's ids of the entries that could not be read. */
    protected final Set<String> unreadable = new HashSet<>();

    /** Whether a message held only changes. */
    protected boolean differential;

    private final List<String> problems = new ArrayList<>();
    private @Nullable Instant timestamp;

    /**
     * A closure of the feed.
     *
     * @param local whether its times are wall-clock times in an unknown zone, held as if in UTC
     * @param formerIds the others that release 1.0.0 may have given it
     */
    public record Item(Closure closure, boolean local, List<String> formerIds) {}

    protected ClosureFeed(FeedSettings settings) {
        this.settings = settings;
    }

    /** How many entries were taken, and how many were left out and why. */
    public abstract String summary();

    /** What else the user should know of the feed as a whole. */
    public abstract List<String> notices();

    /**
     * Keeps what the next poll needs to know of earlier ones, so that it needs only this one as its previous.
     *
     * @param held the ids of the closures that still count
     */
    public abstract void inherit(ClosureFeed previous, List<String> held);

    public final boolean isDifferential() {
        return differential;
    }

    public final List<String> problems() {
        return List.copyOf(problems);
    }

    /** When the feed says that it was made. Of several pages, the oldest. */
    public final Optional<Instant> timestamp() {
        return Optional.ofNullable(timestamp);
    }

    /** Whether an entry is unreadable and has no id, so that it may be any of the earlier ones. */
    public final boolean hasNamelessFault() {
        return unreadable.contains("");
    }

    /** The part of an id that all closures of one entry share. */
    public static String stemOf(String closureId) {
        return PART_AND_PERIOD.matcher(closureId).replaceFirst("");
    }

    /** A feed's prose, on one line and no longer than a closure's reason should be. */
    public static String shortReason(String text) {
        return Printable.cut(Printable.oneLine(text), MAX_REASON_CHARACTERS);
    }

    public final List<Item> closures() {
        return closuresByEntry.values().stream().flatMap(List::stream).toList();
    }

    /** The closures that are new or have changed. */
    public final List<Item> closuresSince(ClosureFeed previous) {
        Set<Item> known = new HashSet<>(previous.closures());
        return closures().stream().filter(item -> !known.contains(item)).toList();
    }

    /**
     * The ids with this feed's prefix in the HTTP API's list of the region's closures.
     *
     * @throws DocumentException if the text is no such list
     */
    public final List<String> idsHeldIn(String list) {
        return HeldClosures.ids(list, settings.region()).stream()
                .filter(id -> id.startsWith(settings.idPrefix()))
                .toList();
    }

    /**
     * Lifts the closures that this feed no longer has.
     *
     * @param previous the feed as last imported, or one that has read nothing
     * @param held further ids of earlier closures, each with this feed's prefix
     */
    public List<Removal> lift(ClosureFeed previous, List<String> held) {
        Set<String> current =
                closures().stream().map(item -> item.closure().id()).collect(Collectors.toSet());
        Predicate<String> ended = endedSince(previous);
        return Stream.concat(idsChangedSince(previous).stream(), held.stream())
                .distinct()
                .filter(id -> !current.contains(id) && ended.test(id))
                .map(id -> new Removal(Event.Type.CLOSURE, settings.region(), id))
                .toList();
    }

    /** Which closures have ended if the feed lacks them. An entry that is unreadable is not known to be open. */
    protected Predicate<String> endedSince(ClosureFeed previous) {
        return id -> !isOf(unreadable, id);
    }

    protected final boolean isOf(Set<String> entries, String closureId) {
        String id = closureId.substring(settings.idPrefix().length());
        return entries.contains(id) || entries.contains(stemOf(id));
    }

    /** Tests whether an entry has a closure among the ids. */
    protected final Predicate<String> hasClosureAmong(List<String> ids) {
        Set<String> stems = ids.stream().map(ClosureFeed::stemOf).collect(Collectors.toSet());
        return entry -> stems.contains(stemOf(settings.idPrefix() + entry));
    }

    protected final void stamp(@Nullable Instant made) {
        if (made != null && (timestamp == null || made.isBefore(timestamp))) {
            timestamp = made;
        }
    }

    protected final void reportUnreadable(String file, int index, String id, RuntimeException fault) {
        unreadable.add(id);
        problems.add(
                file + ": entry " + (index + 1) + (id.isEmpty() ? "" : " (" + id + ")") + ": " + fault.getMessage());
    }

    /** Of the entries that have changed or gone. Release 1.0.0 gave some periods another id each day. */
    private List<String> idsChangedSince(ClosureFeed previous) {
        List<String> ids = new ArrayList<>();
        previous.closuresByEntry.forEach((entry, items) -> {
            if (!items.equals(closuresByEntry.get(entry))) {
                items.forEach(item -> ids.add(item.closure().id()));
                items.forEach(item -> ids.addAll(item.formerIds()));
            }
        });
        return ids;
    }
}
