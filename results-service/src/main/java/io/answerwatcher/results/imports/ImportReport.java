package io.answerwatcher.results.imports;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * What an import changed.
 *
 * @param imported new answers
 * @param duplicates answers that were there already
 * @param refused lines that did not go in
 * @param errors the first {@value #MOST_ERRORS} of those
 * @param runs new ones, as are the operations and classifications
 * @param answersWaiting imported answers of the project that are stored, and still to be read
 * @param alsoIn other projects of the tenant that hold runs of the same history
 */
public record ImportReport(
        long imported,
        long duplicates,
        long refused,
        List<LineError> errors,
        long runs,
        long operations,
        long classifications,
        int answersWaiting,
        List<String> alsoIn) {
    public static final int MOST_ERRORS = 1_000;
    private static final int ERRORS_IN_A_REFUSAL = 10;

    /** Lines are counted from 1. */
    public record LineError(long line, String message) {}

    String whyNothingWentIn() {
        String reasons = errors.stream()
                .limit(ERRORS_IN_A_REFUSAL)
                .map(error -> "\nLine " + error.line() + ": " + error.message())
                .collect(joining());
        return refused == 0
                ? "The file holds no answers. Write one {...} on each line."
                : "Nothing was imported, because every line was refused." + reasons;
    }

    public ImportReport allRead() {
        return new ImportReport(imported, duplicates, refused, errors, runs, operations, classifications, 0, alsoIn);
    }

    ImportReport alsoIn(List<String> projects) {
        return new ImportReport(
                imported, duplicates, refused, errors, runs, operations, classifications, answersWaiting, projects);
    }
}
