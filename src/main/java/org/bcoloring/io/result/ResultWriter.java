package org.bcoloring.io.result;

import java.io.IOException;
import java.io.OutputStream;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Spectrum;

/**
 * Writes a result as {@code bcolor solve --json} does: one line of UTF-8, in the names of the graph's file, which
 * {@code bcolor check} reads. Certificates are written if the result has them. The stream is neither flushed nor closed.
 *
 * <pre>{@code
 * NamedGraph named = GraphReader.read(Path.of("examples/cube.col"));
 * Bounds bounds = new Solver().withCertificates(true).bChromaticNumber(named.graph());
 * ResultWriter.write(named, bounds, System.out);
 * }</pre>
 */
public final class ResultWriter {
    private ResultWriter() {
    }

    /**
     * Writes the answer for one number of colors.
     *
     * @param named the graph that was solved
     * @param k the number of colors that was asked for
     * @param decision the answer
     * @param out takes the line
     * @throws IOException if {@code out} does
     */
    public static void write(NamedGraph named, int k, Decision decision, OutputStream out) throws IOException {
        ResultLine line = new ResultLine(named, out);
        line.decision(k, decision);
        if (decision instanceof Decision.No no && no.refutation().isPresent()) {
            line.certificate(k, decision);
        }
        line.end();
    }

    /**
     * Writes what is known of the b-chromatic number.
     *
     * @param named the graph that was solved
     * @param bounds the answer
     * @param out takes the line
     * @throws IOException if {@code out} does
     */
    public static void write(NamedGraph named, Bounds bounds, OutputStream out) throws IOException {
        ResultLine line = new ResultLine(named, out);
        line.bounds(bounds);
        line.end();
    }

    /**
     * Writes a spectrum.
     *
     * @param named the graph that was solved
     * @param spectrum the answer
     * @param out takes the line
     * @throws IOException if {@code out} does
     */
    public static void write(NamedGraph named, Spectrum spectrum, OutputStream out) throws IOException {
        ResultLine line = new ResultLine(named, out);
        line.spectrum(spectrum);
        line.end();
    }
}
