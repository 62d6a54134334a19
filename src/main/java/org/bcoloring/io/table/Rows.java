package org.bcoloring.io.table;

import java.io.IOException;
import java.util.Optional;

/** One way to cut a text into rows. */
interface Rows {
    /** The next row, or nothing at the end. */
    Optional<Row> next() throws IOException;

    /** Whether the text has marked the first field of each row as a key, whose values are the others. */
    default boolean isKeyed() {
        return false;
    }
}
