package io.answerwatcher.cli.terminal;

/** What the process tells the script that started it. */
public enum ExitCode {
    SUCCESS(0),
    /** Bad config or input, a missing key, or refused by a budget. */
    BAD_INPUT(1),
    STORAGE_FAILURE(2),
    SOME_FAILED(3),
    NONE_SUCCEEDED(4);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
