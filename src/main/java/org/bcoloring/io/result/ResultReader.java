package org.bcoloring.io.result;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Source;

/**
 * Reads results and judges them, as {@code bcolor check} does. A file has one result for each graph, as
 * {@link ResultWriter} and {@code bcolor solve --json} write them. Not thread-safe.
 *
 * <pre>{@code
 * NamedGraph named = GraphReader.read(Path.of("examples/cube.col"));
 * try (ResultReader reader = ResultReader.open(Path.of("cube.json"))) {
 *     boolean right = reader.next(named).orElseThrow().isEstablished();
 * }
 * }</pre>
 */
public final class ResultReader implements Closeable {
    private final ClaimReader claims;

    private ResultReader(Source source) throws IOException {
        claims = new ClaimReader(source, true);
    }

    /**
     * Starts on a file.
     *
     * @param file the file, plain or gzipped
     * @return a reader, to be closed
     * @throws IOException an {@link org.bcoloring.io.InputException} if the file cannot be opened
     */
    public static ResultReader open(Path file) throws IOException {
        return new ResultReader(Source.open(file, Optional.empty(), note -> { }));
    }

    /**
     * Starts on a stream.
     *
     * @param bytes the stream, plain or gzipped, which the reader closes
     * @param name what messages call it
     * @return a reader, to be closed
     * @throws IOException if the stream cannot be read
     */
    public static ResultReader open(InputStream bytes, String name) throws IOException {
        return new ResultReader(new Source(name, bytes, Optional.empty(), note -> { }));
    }

    /**
     * Reads the next result, and checks what it carries.
     *
     * @param graph the graph that it is about
     * @return the result, or nothing after the last
     * @throws IOException an {@link org.bcoloring.io.InputException} if the text is no result
     */
    public Optional<CheckedResult> next(NamedGraph graph) throws IOException {
        return claims.nextIfAny(graph).map(CheckedResult::new);
    }

    @Override
    public void close() throws IOException {
        claims.close();
    }
}
