package org.bcoloring.io.text;

/** The largest input that is read. Anything larger is refused before memory is spent on it. */
public final class Limits {
    public static final int VERTICES = 100_000_000;
    /** Edges as listed, before repeated ones merge. */
    public static final int EDGES = 500_000_000;
    /** Characters in a line or, in the formats that do not care about lines, in one name, string or tag. */
    public static final int LINE = 10_000_000;
    /** Brackets, braces or elements inside one another. */
    public static final int NESTING = 200;

    private Limits() {
    }
}
