package io.answerwatcher.simulator.wire;

/** Ends the checking of a request. */
public final class Rejection extends RuntimeException {
    private final transient Problem problem;

    public Rejection(Problem problem) {
        super(null, null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
