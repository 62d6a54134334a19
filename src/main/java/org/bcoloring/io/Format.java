package org.bcoloring.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bcoloring.io.nested.DotParser;
import org.bcoloring.io.nested.GmlParser;
import org.bcoloring.io.nested.GraphMlParser;
import org.bcoloring.io.nested.NodeLinkParser;
import org.bcoloring.io.numbered.BinaryDimacsParser;
import org.bcoloring.io.numbered.DimacsParser;
import org.bcoloring.io.numbered.Graph6Parser;
import org.bcoloring.io.numbered.MatrixMarketParser;
import org.bcoloring.io.numbered.PajekParser;
import org.bcoloring.io.table.AdjacencyReading;
import org.bcoloring.io.table.EdgeListReading;
import org.bcoloring.io.table.MatrixReading;
import org.bcoloring.io.table.MetisReading;
import org.bcoloring.io.table.Reading;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;

/** The formats of graph files that are read. Each goes by its name, as {@code edge-list}, and by its extensions. */
public enum Format {
    /** nauty's graph6 and digraph6. It comes first, since one line settles it and a pipe may hold no more. */
    GRAPH6(Graph6Parser::recognizes, Graph6Parser::new, "graph6", "g6", "d6"),
    /** nauty's sparse6. */
    SPARSE6(Graph6Parser::recognizes, Graph6Parser::new, "sparse6", "s6"),
    /** The bit matrix of DIMACS, {@code .col.b}. */
    BINARY_DIMACS(Preview::isBinary, BinaryDimacsParser::new),
    /** GraphML. */
    GRAPHML(GraphMlParser::recognizes, GraphMlParser::new, "graphml"),
    /** Matrix Market. */
    MATRIX_MARKET(MatrixMarketParser::recognizes, MatrixMarketParser::new, "matrix-market", "mtx", "mm"),
    /** Graphviz's DOT. */
    DOT(DotParser::recognizes, DotParser::new, "dot", "gv"),
    /** GML. */
    GML(GmlParser::recognizes, GmlParser::new, "gml"),
    /** DIMACS, as text. */
    DIMACS(DimacsParser::recognizes, DimacsParser::new, "dimacs", "col", "clq"),
    /** The dialect of DIMACS that the PACE challenges use. */
    PACE(DimacsParser::recognizes, DimacsParser::new, "pace", "gr"),
    /** Pajek. */
    PAJEK(PajekParser::recognizes, PajekParser::new),
    /** Node-link JSON. */
    JSON(NodeLinkParser::recognizes, NodeLinkParser::new),
    /** An edge to a row, with blanks between the fields, or a list of pairs in brackets. */
    EDGE_LIST(EdgeListReading::new, "edge-list", "el", "edges", "edgelist", "ncol"),
    /** Fields with commas, semicolons, tabs or bars between them. Whether the rows are edges is found from them. */
    CSV(EdgeListReading::new, "csv", "tsv"),
    /** An adjacency matrix, bare or labelled. */
    MATRIX(MatrixReading::new),
    /** A vertex and its neighbors to a row. */
    ADJACENCY_LIST(AdjacencyReading::new),
    /** METIS and Chaco. */
    METIS(MetisReading::new);

    private final Optional<Recognizer> signature;
    private final Optional<Opener> opener;
    private final Optional<Reading.Factory> reading;
    private final List<String> extensions;

    private interface Recognizer {
        boolean isIn(Preview preview) throws IOException;
    }

    private interface Opener {
        Parser open(Text text) throws IOException;
    }

    /** A format that announces itself. */
    Format(Recognizer signature, Opener opener, String... extensions) {
        this.signature = Optional.of(signature);
        this.opener = Optional.of(opener);
        this.reading = Optional.empty();
        this.extensions = List.of(extensions);
    }

    /** A format of plain rows, which competes with the other readings of them. */
    Format(Reading.Factory reading, String... extensions) {
        this.signature = Optional.empty();
        this.opener = Optional.empty();
        this.reading = Optional.of(reading);
        this.extensions = List.of(extensions);
    }

    /**
     * The format with this name or extension.
     *
     * @param word a name or an extension, in any case
     * @return the format, if there is one
     */
    public static Optional<Format> named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).filter(f -> f.toString().equals(lower) || f.extensions.contains(lower))
                .findFirst();
    }

    /**
     * The format that a file name's extension stands for, looking past {@code .gz}.
     *
     * @param name the name of a file
     * @return the format, unless the extension is unknown or in use for many things, as {@code .net} is
     */
    public static Optional<Format> ofFile(String name) {
        String extension = Source.extensionOf(name);
        return Arrays.stream(values()).filter(format -> format.extensions.contains(extension)).findFirst();
    }

    boolean isAnnouncedIn(Preview preview) throws IOException {
        return signature.isPresent() && signature.get().isIn(preview);
    }

    /** The parser of a format that announces itself. */
    Parser open(Text text) throws IOException {
        return opener.orElseThrow().open(text);
    }

    /** Present for a format of plain rows. */
    Optional<Reading.Factory> reading() {
        return reading;
    }

    /**
     * The name that {@code --format} takes.
     *
     * @return the name, in lower case with hyphens
     */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
