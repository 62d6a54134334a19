package org.bcoloring.io;

import java.io.IOException;
import java.util.Optional;
import org.bcoloring.io.text.Text;

/** Reads the graphs of one format from a {@link Text}. */
public interface Parser {
    /** The next graph, or nothing at the end of the text. */
    Optional<NamedGraph> next() throws IOException;
}
