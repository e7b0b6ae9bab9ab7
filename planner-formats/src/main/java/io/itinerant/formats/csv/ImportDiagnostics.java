package io.itinerant.formats.csv;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gathers faults, so that one run shows several, and passes notices on. */
final class ImportDiagnostics {
    private static final int MAX_PROBLEMS = 20;
    private static final int MAX_NAMED = 8;

    private final Consumer<String> notices;
    private final CsvImport.Progress progress;
    private final List<String> problems = new ArrayList<>();
    private int unreported;

    ImportDiagnostics(Consumer<String> notices, CsvImport.Progress progress) {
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
            problem(where + ": " + e.getMessage());
        } catch (BadInputException e) {
            e.problems().forEach(this::problem);
        }
    }

    private void problem(String text) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(text);
        } else {
            unreported++;
        }
    }

    void stopIfFailed() {
        if (unreported > 0) {
            problems.add("... and " + unreported + " more");
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    static String some(Collection<String> names) {
        return names.stream().limit(MAX_NAMED).map(Printable::quoted).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
