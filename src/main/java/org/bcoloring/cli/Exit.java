package org.bcoloring.cli;

/** The exit codes. */
final class Exit {
    /** Yes or no. */
    static final int ANSWERED = 0;
    /** A coloring or refutation was rejected, a contract was violated, or there was a bug. */
    static final int REJECTED = 1;
    static final int BAD_INPUT = 2;
    /** Time or memory ran out. */
    static final int UNKNOWN = 3;

    private Exit() {
    }
}
