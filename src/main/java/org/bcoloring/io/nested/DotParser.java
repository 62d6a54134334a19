package org.bcoloring.io.nested;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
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

    @Override
    public Optional<NamedGraph> next() throws IOException {
        do {
            tokens.advance();
        } while (tokens.is(";"));
        if (tokens.kind() == DotLexer.Kind.END) {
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
        IntSet tails;
        if (group) {
            tails = readSubgraph(scope);
        } else {
            String first = tokens.id("a node, an edge or '}'");
            if (tokens.accept("=")) {
                tokens.id("a value");
                return;
            }
            tails = readNodes(first, scope);
        }
        boolean nodesOnly = !group && !tokens.is("--");
        while (tokens.accept("--")) {
            IntSet heads = atSubgraph() ? readSubgraph(scope) : readNodes(tokens.id("a node"), scope);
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

    private IntSet readSubgraph(Scope parent) throws IOException {
        Scope scope = new Scope(parent.depth() + 1);
        if (tokens.accept("subgraph") && tokens.isId()) {
            scope = parent.named().computeIfAbsent(tokens.id("a name"), name -> new Scope(parent.depth() + 1));
        }
        readBody(scope);
        tokens.advance();
        IntSet members = scope.members().toSet();
        parent.add(members);
        return members;
    }

    private IntSet readNodes(String first, Scope scope) throws IOException {
        IntList nodes = new IntList();
        for (String name = first; true; name = tokens.id("a node")) {
            nodes.add(draft.vertex(name));
            while (tokens.accept(":")) {
                tokens.id("a port");
            }
            if (!tokens.accept(",")) {
                IntSet set = nodes.toSet();
                scope.add(set);
                return set;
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
                    boolean html = tokens.kind() == DotLexer.Kind.HTML;
                    String value = tokens.id("a value");
                    if (key.equals("label")) {
                        label = Optional.of(html || value.contains("\\N") ? "" : value.replaceAll("\\\\[nlr]", " "));
                    }
                }
            }
        }
        return label;
    }
}
