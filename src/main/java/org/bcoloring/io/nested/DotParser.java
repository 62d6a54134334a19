package org.bcoloring.io.nested;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/**
 * Graphviz's DOT: chains, ports, and subgraphs and node lists as endpoints. By hand, because JGraphT's importer
 * refuses node lists, and loses the edges to a subgraph that is named again.
 */
public final class DotParser implements Parser {
    private final Text text;
    private final DotLexer tokens;
    private GraphDraft draft;

    /** A graph or subgraph: its vertices, with repeats, and its subgraphs by name, which may be opened again. */
    private record Scope(int depth, IntList members, Map<String, Scope> named) {
        Scope(int depth) {
            this(depth, new IntList(), new HashMap<>());
        }

        void add(IntSet vertices) {
            if (depth > 0) {
                members.addAll(vertices);
            }
        }
    }

    public DotParser(Text text) {
        this.text = text;
        tokens = new DotLexer(text);
        draft = new GraphDraft(text);
    }

    public static boolean recognizes(Preview preview) throws IOException {
        String comments = "(?:\\s++|//[^\\n]*+|#[^\\n]*+|/\\*.*?\\*/)*+";
        return preview.starts(comments + "(strict\\s+)?(di)?graph\\b" + comments + "(\"[^\"]*+\"|[^\\s{\\[(\",]*+)"
                + comments + "\\{");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        do {
            tokens.advance();
        } while (tokens.is(";"));
        if (tokens.kind() == DotLexer.TokenKind.END) {
            return Optional.empty();
        }
        draft = new GraphDraft(text);
        tokens.accept("strict");
        if (tokens.accept("digraph")) {
            draft.markDirected();
        } else if (!tokens.accept("graph")) {
            throw tokens.expected("'graph' or 'digraph'");
        }
        if (tokens.isId()) {
            tokens.advance();
        }
        readBody(new Scope(0));
        return Optional.of(draft.finish());
    }

    /** Reads up to the closing brace, which stays the current token. */
    private void readBody(Scope scope) throws IOException {
        text.checkNesting(scope.depth());
        if (!tokens.accept("{")) {
            throw tokens.expected("'{'");
        }
        while (!tokens.is("}")) {
            if (tokens.accept("graph") || tokens.accept("node") || tokens.accept("edge")) {
                readAttributes();
            } else if (!tokens.accept(";")) {
                readStatement(scope);
            }
        }
    }

    private void readStatement(Scope scope) throws IOException {
        boolean group = atSubgraph();
        // A subgraph has its members only at the end of the statement, since the statement may open it again.
        List<IntList> chain = new ArrayList<>();
        if (group) {
            chain.add(readSubgraph(scope));
        } else {
            String first = tokens.id("a node, an edge or '}'");
            if (tokens.accept("=")) {
                tokens.id("a value");
                return;
            }
            chain.add(readNodes(first, scope));
        }
        boolean nodesOnly = !group && !tokens.is("--");
        while (tokens.accept("--")) {
            chain.add(atSubgraph() ? readSubgraph(scope) : readNodes(tokens.id("a node"), scope));
        }
        IntSet tails = chain.get(0).toSet();
        for (IntList next : chain.subList(1, chain.size())) {
            IntSet heads = next.toSet();
            draft.expectEdges((long) tails.size() * heads.size());
            for (int u : tails) {
                for (int v : heads) {
                    draft.edge(u, v);
                }
            }
            tails = heads;
        }
        Optional<String> label = readAttributes();
        if (nodesOnly && label.isPresent()) {
            for (int v : tails) {
                draft.label(v, label.get());
            }
        }
    }

    private boolean atSubgraph() {
        return tokens.is("{") || tokens.is("subgraph");
    }

    private IntList readSubgraph(Scope parent) throws IOException {
        Scope scope = new Scope(parent.depth() + 1);
        if (tokens.accept("subgraph") && tokens.isId()) {
            scope = parent.named().computeIfAbsent(tokens.id("a name"), name -> new Scope(parent.depth() + 1));
        }
        readBody(scope);
        tokens.advance();
        parent.add(scope.members().toSet());
        return scope.members();
    }

    private IntList readNodes(String first, Scope scope) throws IOException {
        IntList nodes = new IntList();
        for (String name = first; true; name = tokens.id("a node")) {
            nodes.add(draft.vertex(name));
            while (tokens.accept(":")) {
                tokens.id("a port");
            }
            if (!tokens.accept(",")) {
                scope.add(nodes.toSet());
                return nodes;
            }
        }
    }

    /** Reads any attribute lists, and returns the label if it is plain text. */
    private Optional<String> readAttributes() throws IOException {
        Optional<String> label = Optional.empty();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                if (tokens.accept(",") || tokens.accept(";")) {
                    continue;
                }
                String key = tokens.id("an attribute or ']'");
                if (tokens.accept("=")) {
                    boolean html = tokens.kind() == DotLexer.TokenKind.HTML;
                    String value = tokens.id("a value");
                    if (key.equals("label")) {
                        label = Optional.of(html ? "" : shown(value));
                    }
                }
            }
        }
        return label;
    }

    /** A label without its escapes; empty if it refers to the node's name. */
    private static String shown(String label) {
        List<String> parts = List.of(label.split("\\\\\\\\", -1));
        return parts.stream().anyMatch(part -> part.contains("\\N")) ? ""
                : parts.stream().map(part -> part.replaceAll("\\\\[nlr]", " ")).collect(Collectors.joining("\\"));
    }
}
