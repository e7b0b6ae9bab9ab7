package io.itinerant.formats.lists;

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
    private final boolean lenient;
    private boolean badRows;

    ImportDiagnostics(Consumer<String> notices, ProgressListener progress, boolean lenient) {
        this.lenient = lenient;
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

    /** Runs the step, and files the fault that it throws, if any. In a lenient import, a bad row is only a notice. */
    void attempt(String where, Runnable step) {
        try {
            step.run();
        } catch (InvalidFieldException e) {
            badRows = true;
            if (lenient) {
                notice(where + ": " + e.getMessage() + ". The row is left out");
            } else {
                problems.add(where + ": " + e.getMessage());
            }
        } catch (BadInputException e) {
            e.problems().forEach(problems::add);
        }
    }

    /** Reads a cell. Its fault is its row's, unless the import is lenient or the column's meaning was a guess. */
    void cell(String where, boolean guessed, Runnable step) {
        try {
            step.run();
        } catch (InvalidFieldException e) {
            if (!lenient && !guessed) {
                throw e;
            }
            notice(where + ": " + e.getMessage() + ". The cell is left out");
        }
    }

    void refuse(String problem) {
        problems.add(problem);
    }

    boolean hasBadRows() {
        return badRows;
    }

    void stopIfFailed() {
        if (badRows && !lenient) {
            notice("--lenient leaves out a bad cell or row and goes on");
        }
        problems.throwIfAny();
    }

    static String some(Collection<String> names) {
        return names.stream().limit(MAX_NAMED).map(Printable::quoted).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
