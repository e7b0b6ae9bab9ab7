package io.itinerant.core.hours;

import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import io.itinerant.core.hours.Wording.Clause;
import io.itinerant.core.hours.Wording.Says;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes rules of a text: by the parser where it can, else from the words, and from what its comments say. */
final class HoursReader {
    /**
     * @param rules empty if the text settles nothing
     * @param lacksTimes whether the rules only say when it is closed
     * @param unread the pieces of the text that were left out; those of comments are in quotes
     */
    record Reading(List<HoursRule> rules, boolean lacksTimes, List<String> unread) {}

    private static final Pattern PART = Pattern.compile("(?:\"[^\"]*+\"|[^;])++");
    private static final Pattern COMMENT = Pattern.compile("\"([^\"]*)\"");

    private final Seasons seasons;
    private final List<HoursRule> rules = new ArrayList<>();
    /** What words close stays closed, wherever they stand. */
    private final List<HoursRule> closings = new ArrayList<>();

    private final List<String> unread = new ArrayList<>();
    private LastEntry everyDay = LastEntry.NONE;
    private boolean perhapsClosed;

    private HoursReader(Seasons seasons) {
        this.seasons = seasons;
    }

    static Reading read(String text, Seasons seasons) {
        HoursReader reader = new HoursReader(seasons);
        List<Rule> whole = parsed(text);
        if (!whole.isEmpty() && !TimePhrase.hidesAfternoon(text)) {
            reader.addParsed(whole);
        } else {
            PART.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .map(String::strip)
                    .forEach(reader::addPart);
        }
        return reader.reading();
    }

    private void addPart(String part) {
        List<Rule> exact = parsed(part);
        if (!exact.isEmpty() && !isBare(exact.get(exact.size() - 1)) && !TimePhrase.hidesAfternoon(part)) {
            addParsed(exact);
            return;
        }
        int before = rules.size();
        List<String> comments = new ArrayList<>();
        String words = COMMENT.matcher(part).replaceAll(comment -> {
            if (qualifies(Wording.clausesOf(comment.group(1), seasons))) {
                return " $1 ";
            }
            comments.add(comment.group(1));
            return " ";
        });
        List<Token> leftOut = new ArrayList<>();
        for (Clause clause : Wording.clausesOf(words, seasons)) {
            if (!addClause(clause, before)) {
                leftOut.add(clause.phrase());
            }
        }
        leaveOut(words, leftOut, "");
        comments.forEach(comment -> addComment(comment, new Rule(), before));
    }

    /** Whether a comment is only "closed" or a season, and so about the days beside it. */
    private static boolean qualifies(List<Clause> comment) {
        return isSeason(comment) || (comment.size() == 1 && comment.get(0).says() == Says.JUST_CLOSED);
    }

    /** The parser takes the "Dec 25" of "Dec 25, PH off" for a rule of its own, which opens the whole day. */
    private void addParsed(List<Rule> parsed) {
        for (int i = parsed.size() - 2; i >= 0; i--) {
            Rule next = parsed.get(i + 1);
            if (isBare(parsed.get(i)) && next.isAdditive() && new HoursRule(next).closes()) {
                parsed.get(i).setTimes(next.getTimes());
                parsed.get(i).setModifier(next.getModifier());
            }
        }
        for (Rule rule : parsed) {
            int before = rules.size();
            rules.add(new HoursRule(rule));
            Stream.of(
                            rule.getComment(),
                            rule.getModifier() == null
                                    ? null
                                    : rule.getModifier().getComment())
                    .flatMap(Stream::ofNullable)
                    .forEach(comment -> addComment(comment, rule, before));
        }
    }

    /** Whether all of the clause was read. {@code before} is the count of rules before its part of the text. */
    private boolean addClause(Clause clause, int before) {
        List<Rule> parsed = parsed(clause.syntax());
        Says says = clause.says();
        if (says == Says.LAST_ENTRY) {
            addLastEntry(LastEntry.of(clause.phrase()), before);
            return true;
        } else if (parsed.size() != 1) {
            return false;
        }
        Rule rule = parsed.get(0);
        switch (says) {
            case OPEN, LABELLED -> {
                if (says == Says.LABELLED && hasTimes()) {
                    return false;
                }
                rule.setAdditive(rules.size() > before && followsOn(rule, rules.get(rules.size() - 1)));
                rules.add(new HoursRule(rule));
            }
            case ONLY, DAYS -> {
                if (says == Says.DAYS && !(rules.isEmpty() && closings.isEmpty())) {
                    return false;
                }
                closings.add(HoursRule.closingAllBut(rule));
            }
            case UNKNOWN -> rules.add(new HoursRule(rule));
            case CLOSED, JUST_CLOSED, CLOSED_FOR_LONG -> closings.add(new HoursRule(rule));
            case PERHAPS_CLOSED -> perhapsClosed = true;
            case LAST_ENTRY, NOTHING -> {}
        }
        return switch (says) {
            case LABELLED, UNKNOWN, PERHAPS_CLOSED, NOTHING -> false;
            default -> true;
        };
    }

    /** "Mo-Fr 9-12, Mo 14-18" adds to Monday, while "daily 9-18, Su 10-14" replaces Sunday. */
    private static boolean followsOn(Rule rule, HoursRule previous) {
        List<TimeSpan> times = rule.getTimes();
        return times != null && previous.isOverBy(times.get(0).getStart());
    }

    /** A comment may close, give a last entry, or name its rule's season. Anything else in it is a remark. */
    private void addComment(String comment, Rule rule, int before) {
        List<Clause> clauses = Wording.clausesOf(comment, seasons);
        HoursRule own = new HoursRule(rule);
        boolean timed = own.opens() && !isBare(rule);
        boolean whole = new DaySelector(rule).isEveryDay() && !rule.isFallBack() && !own.closes();
        if (isSeason(clauses)) {
            for (Rule season : parsed(clauses.get(0).syntax())) {
                if (timed && rule.getDates() == null) {
                    rule.setDates(season.getDates());
                    rules.set(before, new HoursRule(rule));
                } else if (whole && !timed) {
                    closings.add(HoursRule.closingAllBut(season));
                }
            }
            return;
        }
        boolean undated = rule.getDates() == null && rule.getYears() == null;
        List<Token> leftOut = new ArrayList<>();
        for (Clause clause : clauses) {
            boolean toAll =
                    switch (clause.says()) {
                        case LAST_ENTRY -> true;
                        case CLOSED -> !own.closes() || clause.phrase().has("c");
                        case JUST_CLOSED, PERHAPS_CLOSED -> whole;
                        case CLOSED_FOR_LONG -> whole || rule.isFallBack() || (timed && undated);
                        default -> false;
                    };
            if (toAll) {
                if (!addClause(clause, before)) {
                    leftOut.add(clause.phrase());
                }
            } else if (clause.says() == Says.JUST_CLOSED || clause.says() == Says.CLOSED_FOR_LONG) {
                closings.add(own.closing());
            } else if (clause.phrase().has("cl") && !own.closes()) {
                leftOut.add(clause.phrase());
            }
        }
        leaveOut(comment, leftOut, "\"");
    }

    private static boolean isSeason(List<Clause> comment) {
        return comment.size() == 1
                && Set.of(Says.ONLY, Says.DAYS).contains(comment.get(0).says())
                && comment.get(0).phrase().has("s");
    }

    /** A time of day belongs to the hours beside it. */
    private void addLastEntry(LastEntry entry, int before) {
        int last = rules.size() - 1;
        if (entry.minutesBefore() == 0 && last >= before && rules.get(last).opens()) {
            rules.set(last, rules.get(last).with(entry));
        } else {
            everyDay = everyDay.and(entry);
        }
    }

    private void leaveOut(String text, List<Token> phrases, String quote) {
        if (!phrases.isEmpty()) {
            int start = phrases.stream().mapToInt(Token::start).min().orElseThrow();
            int end = phrases.stream().mapToInt(Token::end).max().orElseThrow();
            unread.add(quote + text.substring(start, end).strip() + quote);
        }
    }

    private Reading reading() {
        if (perhapsClosed && !hasTimes() && closings.isEmpty()) {
            closings.add(new HoursRule(new Rule()).closing());
        }
        rules.addAll(closings);
        boolean lacksTimes = !hasTimes() && rules.stream().noneMatch(HoursRule::closesAlways);
        if (lacksTimes && rules.stream().noneMatch(HoursRule::closes) && everyDay.equals(LastEntry.NONE)) {
            return new Reading(List.of(), true, unread);
        } else if (lacksTimes) {
            rules.add(0, new HoursRule(new Rule()));
        }
        return new Reading(rules.stream().map(rule -> rule.with(everyDay)).toList(), lacksTimes, List.copyOf(unread));
    }

    private boolean hasTimes() {
        return rules.stream().anyMatch(HoursRule::opens);
    }

    /** Whether it only names days. */
    private static boolean isBare(Rule rule) {
        return rule.getTimes() == null && rule.getModifier() == null && !rule.isTwentyfourseven();
    }

    /** Empty if it is not in OpenStreetMap's syntax. */
    private static List<Rule> parsed(String syntax) {
        try {
            List<Rule> parsed = new OpeningHoursParser(new StringReader(syntax)).rules(false, false);
            return parsed.stream()
                    .filter(rule -> !rule.isEmpty())
                    .map(DateRanges::checked)
                    .toList();
        } catch (OpeningHoursParseException | TokenMgrError | RuntimeException unreadable) {
            return List.of();
        }
    }
}
