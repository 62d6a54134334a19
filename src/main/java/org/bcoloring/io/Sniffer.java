package org.bcoloring.io;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bcoloring.io.numbered.Graph6Parser;
import org.bcoloring.io.table.Separators;
import org.bcoloring.io.text.Text;

/** Finds the format of a text without consuming it. */
final class Sniffer {
    private static final int HEAD = 1 << 16;
    private static final String DOT_COMMENTS = "(?:\\s++|//[^\\n]*+|#[^\\n]*+|/\\*.*?\\*/)*+";

    private Sniffer() {
    }

    /** The extension decides, except for those that several formats share; then the content does. */
    static Format formatOf(String name, Text text) throws IOException {
        Optional<Format> byName = Format.ofFile(name);
        if (byName.isPresent() && byName.get() != Format.EDGE_LIST && byName.get() != Format.GML) {
            return byName.get();
        }
        // One line settles graph6, so a program that waits for each answer before it writes on is not kept waiting.
        if (byName.isEmpty() && Graph6Parser.recognizes(text.aheadInLine(HEAD), HEAD)) {
            return Format.GRAPH6;
        }
        String head = text.ahead(HEAD).stripLeading();
        if (starts(head, "<(\\?xml|!--|!DOCTYPE|graphml)")) {
            return Format.GRAPHML;
        }
        if (starts(head, "%+\\s*MatrixMarket")) {
            return Format.MATRIX_MARKET;
        }
        if (starts(head, DOT_COMMENTS + "(strict\\s+)?(di)?graph\\b" + DOT_COMMENTS + "(\"[^\"]*+\"|[^\\s{\\[\",]*+)"
                + DOT_COMMENTS + "\\{")) {
            return Format.DOT;
        }
        if (byName.equals(Optional.of(Format.GML)) || hasLine(head, "(\\w+\\h+\"[^\"\\n]*+\"\\h*)?graph\\s*\\[")) {
            return Format.GML;
        }
        if (starts(head, "(?:[c%#][^\\n]*+\\s*+)*+p\\h+[a-z]+\\h+\\d+\\h+\\d") || isCommentsOnly(head)) {
            return Format.DIMACS;
        }
        if (starts(head, "(?:(?:#|>[AZ] )[^\\n]*+\\s*+)++")) {
            String line = head.lines().map(Text::trim)
                    .filter(l -> !l.isEmpty() && !l.startsWith("#") && !l.startsWith(">A ")).findFirst().orElse("");
            if (byName.isEmpty() && Graph6Parser.recognizes(line, HEAD / 2)) {
                return Format.GRAPH6;
            }
        }
        refuseOthers(head, text);
        return Separators.looksSeparated(text.ahead(HEAD)) ? Format.CSV : Format.EDGE_LIST;
    }

    /** A DIMACS preamble longer than what is looked at. */
    private static boolean isCommentsOnly(String head) {
        return head.length() > HEAD / 2 && head.lines().allMatch(line -> line.startsWith("c ") || line.equals("c"));
    }

    /** Formats that would otherwise pass for an edge list. */
    private static void refuseOthers(String head, Text text) throws InputException {
        String[][] others = {
            {"(?:%[^\\n]*+\\s*+)*+\\*(vertices|network)\\s", "Pajek"},
            {"\\{\\s*\"|\\[\\s*[\\[{\"]", "JSON"},
            {"<html", "a web page"},
            {"version https://git-lfs", "a Git LFS pointer"},
            {"(?:#[^\\n]*+\\s*+)*+LEDA\\.GRAPH", "LEDA"},
            {"33D32945|SECTION\\s+(graph|comment)", "SteinLib"},
            {"NAME\\s*:", "TSPLIB"},
            {"\\[(TITLE|JUNCTIONS)]", "an EPANET project"},
            {"(?:[^#\\n][^\\n,]*+\\n)++#\\n\\d+ \\d+", "Trivial Graph Format"},
            {"\\([^\\n]*\\)[^\\s,]*;\\s*$", "Newick"},
        };
        for (String[] other : others) {
            if (starts(head, other[0])) {
                throw text.error("this looks like " + other[1] + ", which is not read; convert it to GraphML or to "
                        + "an edge list, or give --format");
            }
        }
    }

    private static boolean starts(String head, String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.DOTALL).matcher(head).lookingAt();
    }

    private static boolean hasLine(String head, String pattern) {
        return Pattern.compile("^\\h*+" + pattern, Pattern.MULTILINE).matcher(head).find();
    }
}
