package org.bcoloring.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.bcoloring.io.Format;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.ResultLine;
import org.bcoloring.io.write.GraphWriter;

/** The result for one graph as one line of JSON on standard output, written by the library's own writer. */
final class JsonReport extends ResultLine implements Report {
    /** A line of graph6 grows with the square of the number of vertices, and has 83 kB at this one. */
    private static final int MOST_IN_GRAPH6 = 1000;

    JsonReport(Console console, NamedGraph named) throws IOException {
        super(named, console.out());
    }

    /** Starts with the graph itself, under the key graph6 or, if it is large, sparse6. */
    static JsonReport withGraph(Console console, NamedGraph named) throws IOException {
        Format format = named.graph().vertexCount() <= MOST_IN_GRAPH6 ? Format.GRAPH6 : Format.SPARSE6;
        StringWriter line = new StringWriter();
        GraphWriter.write(named.graph(), format, List.of(), line);
        JsonReport report = new JsonReport(console, named);
        report.json().writeStringField(format.toString(), line.toString().strip());
        return report;
    }
}
