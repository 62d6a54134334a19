package org.bcoloring.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bcoloring.io.table.Reading;
import org.bcoloring.io.table.TableOptions;
import org.bcoloring.io.table.TableParser;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;

/**
 * Reads the graphs of a file one after the other, holding only the current one. The format is found from the file's
 * name and content; a file that could be two different graphs is refused. Not thread-safe.
 */
public final class GraphReader implements Closeable {
    private final Text text;
    /** A generator may have had nothing to write. */
    private final boolean mayBeEmpty;
    private final Parser parser;
    private boolean any;

    private GraphReader(Text text, boolean mayBeEmpty, Parser parser) {
        this.text = text;
        this.mayBeEmpty = mayBeEmpty;
        this.parser = parser;
    }

    /**
     * Reads a file that holds one graph.
     *
     * @param file the file, plain or gzipped
     * @return its graph
     * @throws IOException an {@link InputException} if the file cannot be read or has not exactly one graph
     */
    public static NamedGraph read(Path file) throws IOException {
        return read(file, new ReadOptions());
    }

    /**
     * Reads a file that holds one graph, as told.
     *
     * @param file the file, plain or gzipped
     * @param options what is known about it
     * @return its graph
     * @throws IOException an {@link InputException} if the file cannot be read or has not exactly one graph
     */
    public static NamedGraph read(Path file, ReadOptions options) throws IOException {
        try (GraphReader reader = open(file, options)) {
            return reader.only("GraphReader.read");
        }
    }

    /**
     * Starts on a file with any number of graphs.
     *
     * @param file the file, plain or gzipped
     * @param options what is known about it
     * @return a reader, to be closed
     * @throws IOException an {@link InputException} if the file cannot be opened, or its format is not read
     */
    public static GraphReader open(Path file, ReadOptions options) throws IOException {
        return open(Source.open(file, options.encoding(), options.notes()), options);
    }

    /**
     * Starts on a stream with any number of graphs.
     *
     * @param bytes the stream, plain or gzipped, which the reader closes
     * @param name what messages call it; an extension hints at the format
     * @param options what is known about it
     * @return a reader, to be closed
     * @throws IOException an {@link InputException} if the stream cannot be read, or its format is not read
     */
    public static GraphReader open(InputStream bytes, String name, ReadOptions options) throws IOException {
        return open(new Source(name, bytes, options.encoding(), options.notes()), options);
    }

    private static GraphReader open(Source source, ReadOptions options) throws IOException {
        Text text = new Text(source);
        try {
            text.skipBlankLines();
            Optional<Format> format = options.format().isPresent() ? options.format()
                    : Sniffer.formatOf(source.name(), text);
            if (text.isBinary() && format.filter(named -> named != Format.DIMACS).isEmpty()) {
                format = Optional.of(Format.BINARY_DIMACS);
            }
            boolean census = format.filter(named -> named == Format.GRAPH6 || named == Format.SPARSE6).isPresent();
            return new GraphReader(text, census, parser(source.name(), text, format, options));
        } catch (IOException e) {
            text.close();
            throw e;
        }
    }

    private static Parser parser(String name, Text text, Optional<Format> format, ReadOptions options)
            throws IOException {
        boolean columns = !options.columns().isEmpty();
        boolean rows = format.isEmpty() || format.get().reading().isPresent();
        Format told = options.format().orElse(Format.CSV);
        if (rows ? columns && told != Format.CSV && told != Format.EDGE_LIST : columns || options.header().isPresent()) {
            throw text.error("this file is read as " + format.orElseThrow() + ", which has no columns"
                    + (rows ? " to choose" : " and no header row"));
        }
        if (!rows) {
            return format.orElseThrow().open(text);
        }
        // Being CSV says how the fields are separated, and not yet what the rows mean.
        Optional<Format> meaning = columns ? Optional.of(Format.EDGE_LIST)
                : options.format().filter(named -> named != Format.CSV);
        if (meaning.isEmpty() && format.isEmpty()) {
            Sniffer.refuseForeign(name, text);
        }
        if (meaning.isEmpty()) {
            Sniffer.refuseKeywords(text);
        }
        Optional<Boolean> separated = options.format().filter(named -> named == Format.EDGE_LIST).map(named -> false)
                .or(() -> Stream.of(format, Format.ofFile(name)).anyMatch(Optional.of(Format.CSV)::equals)
                        ? Optional.of(true) : Optional.empty());
        List<Reading.Factory> readings = meaning.map(Stream::of).orElse(Stream.of(Format.values()))
                .filter(named -> named != Format.CSV).flatMap(named -> named.reading().stream()).toList();
        return new TableParser(text, readings, new TableOptions(Source.extensionOf(name), separated,
                meaning.isPresent(), options.columns(), options.header()));
    }

    /**
     * The next graph, or nothing after the last. A file without a graph is an error, except in graph6 and sparse6,
     * where a generator may have had nothing to write.
     *
     * @return the graph, made simple
     * @throws IOException an {@link InputException} if the text is malformed, ambiguous or past a limit
     */
    public Optional<NamedGraph> next() throws IOException {
        Optional<NamedGraph> graph = parser.next();
        if (graph.isEmpty() && !any) {
            if (!mayBeEmpty) {
                throw text.error("there is no graph in this file");
            }
            text.note("there is no graph in this file");
        }
        any = true;
        return graph;
    }

    /**
     * The graph of a file that has to hold exactly one.
     *
     * @param why what asks for that, for the message
     * @return the graph
     * @throws IOException as {@link #next} does, or if there is not exactly one graph
     */
    public NamedGraph only(String why) throws IOException {
        Optional<NamedGraph> graph = next();
        if (graph.isEmpty() || next().isPresent()) {
            throw text.error(why + " needs a file with exactly one graph");
        }
        return graph.get();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
