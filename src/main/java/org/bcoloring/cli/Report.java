package org.bcoloring.cli;

import java.io.IOException;
import java.util.OptionalInt;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Spectrum;

/** Prints the result for one graph. Each answer comes with its coloring, if it has one. */
interface Report {
    /** Starts the report on the graph with an index, from 0. */
    interface Starter {
        Report start(NamedGraph graph, long index) throws IOException;
    }

    /** Reports in JSON, or else for a person. */
    static Starter in(boolean json, Console console) {
        return (graph, index) -> json ? new JsonReport(console, graph) : new TextReport(console, graph, index);
    }

    void decision(int k, Decision decision) throws IOException;

    /** Says, after the decision, whether it is certified. Bounds and a spectrum bring their certificate along. */
    void certificate(int k, Decision decision) throws IOException;

    /** Says that nothing is known, of one number of colors or of any. */
    void unknown(OptionalInt k, String cause) throws IOException;

    void bounds(Bounds bounds) throws IOException;

    void spectrum(Spectrum spectrum) throws IOException;

    void coloring(BColoring coloring) throws IOException;

    /** Finishes the result. */
    void end() throws IOException;
}
