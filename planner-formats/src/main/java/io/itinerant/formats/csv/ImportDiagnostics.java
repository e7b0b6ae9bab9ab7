package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import io.itinerant.formats.text.ProblemList;
import io.itinerant.formats.text.ProgressListener;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gathers faults, so that one run shows several, and passes notices on. */
final class ImportDiagnostics {
    private static final int MAX_NAMED = 8;

    private final Consumer<String> notices;
    private final ProgressListener progress;
    private final ProblemList problems = new ProblemList();

    ImportDiagnostics(Consumer<String> notices, ProgressListener progress) {
        this.progress = progress;
        this.notices = notices;
    }

    void reached(Sheet sheet, Row row) {
        progress.show(
                "Reading rows",
                row.line(),
                sheet.rows().get(sheet.rows().size() - 1).line());
    }

    void notice(String text) {
        notices.accept(Printable.of(text));
    }

    /** Runs the step, and files the fault that it throws, if any. */
    void attempt(String where, Runnable step) {
        try {
            step.run();
        } catch (InvalidFieldException e) {
            problems.add(where + ": " + e.getMessage());
        } catch (BadInputException e) {
            e.problems().forEach(problems::add);
        }
    }

    void stopIfFailed() {
        problems.throwIfAny();
    }

    static String some(Collection<String> names) {
        return names.stream().limit(MAX_NAMED).map(Printable::quoted).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
