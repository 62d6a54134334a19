package org.bcoloring.io;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;

/** Finds the format of a text from its extension or its signature, without consuming it. */
final class Sniffer {
    /** A format that is not read: its name, its extensions, and how it starts. */
    private record Foreign(String name, String extensions, String start) {
    }

    private static final String NEVER = "(?!)";
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("a web page", "", "<html"),
            new Foreign("XML other than GraphML", "", "<(gexf|gxl|graph)[\\s>]|<\\w++\\s++[\\w:]++=[\"']"),
            new Foreign("a Git LFS pointer", "", "version https://git-lfs"),
            new Foreign("LEDA", "", "(?:#[^\\n]*+\\s*+)*+LEDA\\.GRAPH"),
            new Foreign("SteinLib", "", "33D32945|SECTION\\s+(graph|comment)"),
            new Foreign("TSPLIB", "", "NAME\\s*:[^\\n]*+\\s*+(TYPE|COMMENT|DIMENSION)\\s*:"),
            new Foreign("an EPANET project", "", "\\[(TITLE|JUNCTIONS)]"),
            new Foreign("Trivial Graph Format", "tgf", "(?:[^#\\n][^\\n,]*+\\n)++#\\n\\d+ \\d+"),
            new Foreign("Newick", "nwk newick tre nhx", "\\([^\\n]*\\)[^\\s,]*;\\s*$|\\([^'\"\\n\\[{]*:\\d"
                    + "|(?=\\([^()\\n]*+\\()[(\\s]++[a-z_]\\w*+\\h*+,"),
            new Foreign("NEXUS", "", "#NEXUS"),
            new Foreign("Cytoscape's SIF", "sif", NEVER),
            new Foreign("LGL", "lgl", NEVER),
            new Foreign("Harwell-Boeing", "hb rb rua rsa psa", NEVER),
            new Foreign("a hypergraph of hMETIS", "hgr", NEVER),
            new Foreign("UCINET's DL", "", "dl[\\s,]++n[rcm]?\\s*="),
            new Foreign("GDF", "", "nodedef>"),
            new Foreign("Netdraw's VNA", "", "\\*(node|tie) (data|properties)"),
            new Foreign("Scotch", "", "0\\h*+\\n\\d++\\h++\\d++\\h*+\\n[01]\\h++[01]{3}\\h*+\\n"),
            new Foreign("Tulip", "", "\\(tlp\\s"),
            new Foreign("Graphviz's plain output", "", "graph [\\d.]++ [\\d.]++ [\\d.]++\\s++node "),
            new Foreign("Mermaid", "mmd", "(graph|flowchart) (TD|TB|BT|LR|RL);?\\h*+\\n(?!\\s*+\\{)"),
            new Foreign("PlantUML", "", "@startuml"),
            new Foreign("YAML", "yaml yml", "%YAML"),
            new Foreign("igraph's printed summary", "", "IGRAPH [^\\n]*--"),
            new Foreign("input for dreadnaut", "", "(?:![^\\n]*+\\s*+)*+;?n=?\\d++\\s*+(\\$=\\d++\\s*+)?g"),
            new Foreign("Magma or GAP", "", "\\w++\\s*+:=\\s*+(Graph<|\\[?\\s*+rec\\()"),
            new Foreign("a table that pandas has wrapped to fit the screen", "", "[^\\n\\\\]*+(?<=  )\\\\\\h*+\\r?\\n"),
            new Foreign("graph6 in Python's quotes", "", "b?'[?-~]++'\\s*+$"),
            new Foreign("plantri's ASCII code", "", "\\d++ [a-z]++(,[a-z]++){2,}+\\h*+(\\n\\d++ [a-z]++,|\\s*+\\z)"),
            new Foreign("one of plantri's codes", "", ">>\\w++_code"));
    /** Lines that only one format has, wherever they stand. */
    private static final Map<Format, String> KEYWORDS = new EnumMap<>(Map.of(
            Format.DIMACS, "p\\h++(edges?|col|tw|td|sp)\\h++\\d++\\h++\\d",
            Format.MATRIX_MARKET, "%%MatrixMarket",
            Format.GRAPHML, "<graphml",
            Format.DOT, "(strict\\h++)?(di)?graph(\\h++[\\w\"]++)?\\s*+\\{(?!['}])",
            Format.GRAPH6, ">>(graph|sparse|digraph)6<<",
            Format.JSON, "\\{?\\h*+\"(nodes|links|edges)\"\\h*+:\\h*+\\["));

    private Sniffer() {
    }

    /**
     * The extension decides, except for those that several formats share; then the signature does. Nothing is
     * returned for plain rows, which have none.
     */
    static Optional<Format> formatOf(String name, Text text) throws IOException {
        Optional<Format> byName = Format.ofFile(name);
        if (byName.isPresent() && !Set.of(Format.EDGE_LIST, Format.CSV, Format.GML).contains(byName.get())) {
            return byName;
        }
        Preview preview = new Preview(text);
        for (Format format : Format.values()) {
            // The first line of an edge list may be a lone vertex whose name is graph6 by chance.
            boolean byChance = byName.isPresent() && (format == Format.GRAPH6 || format == Format.SPARSE6);
            if (!byChance && format.isAnnouncedIn(preview)) {
                return Optional.of(format);
            }
        }
        return byName.filter(format -> format != Format.EDGE_LIST);
    }

    /** Fails if plain rows have the keywords of a format, whose signature other text has hidden. */
    static void refuseKeywords(Text text) throws IOException {
        Preview preview = new Preview(text);
        for (Map.Entry<Format, String> keywords : KEYWORDS.entrySet()) {
            if (preview.hasLine(keywords.getValue())) {
                throw text.error("a later line has the keywords of " + keywords.getKey() + "; remove the text above it");
            }
        }
    }

    /** Fails if the text is in a format that is known and not read. */
    static void refuseForeign(String name, Text text) throws IOException {
        Preview preview = new Preview(text);
        String extension = Source.extensionOf(name);
        for (Foreign foreign : FOREIGN) {
            if (!extension.isEmpty() && List.of(foreign.extensions().split(" ")).contains(extension)
                    || preview.starts(foreign.start())) {
                throw text.error("this looks like " + foreign.name() + ", which is not read; convert it to GraphML, "
                        + "graph6 or an edge list, or give --format if it is something else");
            }
        }
    }
}
