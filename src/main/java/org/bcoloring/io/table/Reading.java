package org.bcoloring.io.table;

import java.io.IOException;
import org.bcoloring.io.Parser;

/** One meaning that the rows of a sheet may have. It weighs the first rows, and reads them all if it is chosen. */
public interface Reading extends Parser {
    /** Starts a reading, which consumes nothing until it is asked for a graph. */
    interface Factory {
        Reading of(Sheet sheet);
    }

    /** How well the first rows fit this reading. */
    Fit fit() throws IOException;
}
