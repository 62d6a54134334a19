package org.bcoloring.cli;

import java.io.IOException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.ResultLine;

/** The result for one graph as one line of JSON on standard output, written by the library's own writer. */
final class JsonReport extends ResultLine implements Report {
    JsonReport(Console console, NamedGraph named) throws IOException {
        super(named, console.out());
    }
}
