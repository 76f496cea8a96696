package org.tunewright.cli.internal.output;

/** The exit codes other than 0. */
public final class Exit {
    /** A fault of the program. */
    public static final int FAULT = 1;
    /** Input that is refused. */
    public static final int BAD_INPUT = 2;
    /** A design that misses its goal. */
    public static final int GOAL_MISSED = 3;

    private Exit() {}
}
