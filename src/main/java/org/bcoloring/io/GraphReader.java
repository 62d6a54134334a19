package org.bcoloring.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads the graphs of a file one after the other, holding only the current one. Not thread-safe. */
public final class GraphReader implements Closeable {
    /**
     * What the user has said about a file; whatever is empty is found from the file.
     *
     * @param format the format
     * @param columns a table's two endpoint columns, each by name or by number from 1
     * @param header whether a table's first row is a header
     */
    public record Options(Optional<Format> format, List<String> columns, Optional<Boolean> header) {
        /** Nothing was said. */
        public static final Options NONE = new Options(Optional.empty(), List.of(), Optional.empty());
    }

    private final Text text;
    private final Format format;
    private final Parser parser;
    private boolean any;

    private GraphReader(Text text, Format format, Parser parser) {
        this.text = text;
        this.format = format;
        this.parser = parser;
    }

    /** Starts reading. */
    public static GraphReader open(Source source, Options options) throws IOException {
        Text text = new Text(source);
        try {
            text.skipBlankLines();
            Format format = options.format().isPresent() ? options.format().get()
                    : Sniffer.formatOf(source.name(), text);
            if (format != Format.EDGE_LIST && format != Format.CSV
                    && (!options.columns().isEmpty() || options.header().isPresent())) {
                throw text.error("this file is read as " + format + ", which has no columns and no header row");
            }
            return new GraphReader(text, format, switch (format) {
                case DIMACS, PACE -> new DimacsParser(text);
                case GRAPH6, SPARSE6 -> new Graph6Parser(text);
                case EDGE_LIST, CSV -> new TableParser(text, format, options);
                case MATRIX_MARKET -> new MatrixMarketParser(text);
                case GML -> new GmlParser(text);
                case GRAPHML -> new GraphMlParser(text);
                case DOT -> new DotParser(text);
            });
        } catch (IOException e) {
            text.close();
            throw e;
        }
    }

    /**
     * The next graph, or nothing after the last. A file without a graph is an error, except in graph6 and sparse6,
     * where a generator may have had nothing to write.
     */
    public Optional<NamedGraph> next() throws IOException {
        Optional<NamedGraph> graph = parser.next();
        if (graph.isEmpty() && !any) {
            if (format != Format.GRAPH6 && format != Format.SPARSE6) {
                throw text.error("there is no graph in this file");
            }
            text.note("there is no graph in this file");
        }
        any = true;
        return graph;
    }

    /** The graph of a file that has to hold exactly one; {@code why} names what asks for that. */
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
