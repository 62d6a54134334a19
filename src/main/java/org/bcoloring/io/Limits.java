package org.bcoloring.io;

/** The largest input that is read. Anything larger is refused before memory is spent on it. */
final class Limits {
    static final int VERTICES = 100_000_000;
    /** Edges as listed, before repeated ones merge. */
    static final int EDGES = 500_000_000;
    /** Characters in a line or, in the formats that do not care about lines, in one name, string or tag. */
    static final int LINE = 10_000_000;
    /** Brackets, braces or elements inside one another. */
    static final int NESTING = 200;

    private Limits() {
    }
}
