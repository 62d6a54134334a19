package org.bcoloring.io.nested;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/**
 * Node-link JSON, as NetworkX, D3, Cytoscape, vis.js and graphology write it: a list of nodes and a list of links, in
 * either order. Each value at the top level is a graph.
 */
public final class NodeLinkParser implements Parser {
    private static final Set<String> NODES = Set.of("nodes", "vertices");
    private static final Set<String> LINKS = Set.of("links", "edges", "elements");
    private static final Set<String> COUNTS =
            Set.of("n", "order", "nodes", "vertices", "num_nodes", "num_vertices", "numnodes", "numvertices");
    private static final List<List<String>> ENDS = List.of(List.of("source", "target"), List.of("from", "to"),
            List.of("src", "dst"), List.of("u", "v"));
    private static final String SEVERAL = "this is a list of graphs; write them one after the other, without the list";

    private final Text text;
    private final long firstLine;
    private final JsonParser json;

    public NodeLinkParser(Text text) throws IOException {
        this.text = text;
        text.skipComments("`");
        firstLine = text.line();
        // Our own limits apply, which are checked token by token.
        json = JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(StreamReadConstraints.builder().maxNameLength(2 * Limits.LINE).build())
                .build().createParser(text);
    }

    /** Other objects, whose values are all lists or objects, may be adjacency lists. */
    public static boolean recognizes(Preview preview) throws IOException {
        return preview.starts("(?://[^\\n]*+\\s*+)*+(?:\\[\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:"
                + "|\\{\\s*+\"[^\"]*+\"\\s*+:\\s*+[^\\s\\[{(]"
                + "|\\{(?=\\s*+\").*?\"(nodes|vertices|links|edges|elements|graph)\"\\s*+:)");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        try {
            JsonToken token = advance();
            if (token == JsonToken.NOT_AVAILABLE) {
                return Optional.empty();
            }
            NodesAndLinks graph = new NodesAndLinks(text, line());
            if (token == JsonToken.START_ARRAY) {
                readLinks(graph, true);
            } else if (token == JsonToken.START_OBJECT) {
                graph = readGraph(graph);
            }
            return Optional.of(graph.finish());
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw text.error(at == null ? line() : firstLine + Math.max(at.getLineNr(), 1) - 1,
                    "malformed JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\((start m|for ).*", ""));
        }
    }

    /** Reads the object that has just started, and returns its graph: the one given, or that under the key "graph". */
    private NodesAndLinks readGraph(NodesAndLinks graph) throws IOException {
        NodesAndLinks inner = new NodesAndLinks(text, line());
        while (advance() == JsonToken.FIELD_NAME) {
            String key = json.getText().toLowerCase(Locale.ROOT);
            JsonToken token = advance();
            if (NODES.contains(key) && token.isStructStart()) {
                readNodes(graph, token == JsonToken.START_OBJECT);
            } else if (LINKS.contains(key) && token == JsonToken.START_ARRAY) {
                readLinks(graph, key.equals("elements"));
            } else if (key.equals("elements") && token == JsonToken.START_OBJECT) {
                readGraph(graph);
            } else if (key.equals("graph") && token == JsonToken.START_OBJECT) {
                inner = readInner(inner);
            } else if (COUNTS.contains(key) && token == JsonToken.VALUE_NUMBER_INT) {
                graph.count(Fields.count(json.getText()));
            } else if (key.equals("directed") && token == JsonToken.VALUE_TRUE) {
                graph.markDirected();
            } else if (key.equals("hyperedges")) {
                throw text.error(line(), "a hyperedge has no place in a graph to be colored");
            } else if (key.equals("graphs") && token == JsonToken.START_ARRAY) {
                throw text.error(line(), SEVERAL);
            } else {
                readOther(key, graph.others(), true);
            }
        }
        return graph.orInner(inner);
    }

    /** NetworkX keeps any attributes under "graph", so a fault there counts only if the graph turns out to be there. */
    private NodesAndLinks readInner(NodesAndLinks inner) throws IOException {
        int depth = json.getParsingContext().getNestingDepth();
        try {
            return readGraph(inner);
        } catch (InputException fault) {
            inner.spoil(fault);
            while (json.getParsingContext().getNestingDepth() >= depth) {
                advance();
            }
            return inner;
        }
    }

    /** Consumes a value that is not read, and records how much it counts or lists. */
    private void readOther(String key, OtherFields others, boolean top) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            while (advance() == JsonToken.FIELD_NAME) {
                String inner = json.getText().toLowerCase(Locale.ROOT);
                advance();
                readOther(inner, others, false);
            }
        } else if (token == JsonToken.START_ARRAY) {
            long members = 0;
            for (; !advance().isStructEnd(); members++) {
                skipValue();
            }
            others.add(key, members, true, top);
        } else {
            others.add(key, Fields.count(Fields.whole(json.getText())), false, top);
        }
    }

    /** A list of nodes or of their ids, or an object from ids to nodes. */
    private void readNodes(NodesAndLinks graph, boolean byKey) throws IOException {
        while (!advance().isStructEnd()) {
            Map<String, NodesAndLinks.Id> fields = new HashMap<>();
            if (byKey) {
                fields.put("id", id());
                advance();
            }
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readFields(fields);
            } else {
                fields.putIfAbsent("id", id());
            }
            graph.node(fields, line());
        }
    }

    /** Cytoscape may give nodes and links in one list. */
    private void readLinks(NodesAndLinks graph, boolean mixed) throws IOException {
        if (!mixed) {
            graph.startLinks();
        }
        while (!advance().isStructEnd()) {
            long line = line();
            List<NodesAndLinks.Id> ends = new ArrayList<>();
            Map<String, NodesAndLinks.Id> fields = new HashMap<>();
            if (json.currentToken() == JsonToken.START_ARRAY) {
                while (ends.size() < 4 && !advance().isStructEnd()) {
                    ends.add(id());
                }
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
                readFields(fields);
                ENDS.stream().filter(fields.keySet()::containsAll).limit(1).flatMap(List::stream)
                        .forEach(key -> ends.add(fields.getOrDefault(key, NodesAndLinks.Id.NONE)));
            }
            if (ends.size() == 2 || ends.size() == 3) {
                graph.link(ends.get(0), ends.get(1), line);
            } else if (mixed && !Collections.disjoint(fields.keySet(), LINKS)) {
                throw text.error(line, SEVERAL);
            } else if (mixed && fields.containsKey("id") && !fields.containsKey("source")) {
                graph.node(fields, line);
            } else {
                throw text.error(line, "this link has no source and target; of JSON, only the node-link form is read");
            }
        }
    }

    /** The fields of the object that has just started, with those of its {@code data} or {@code attributes}. */
    private void readFields(Map<String, NodesAndLinks.Id> fields) throws IOException {
        Map<String, NodesAndLinks.Id> inner = new HashMap<>();
        while (advance() == JsonToken.FIELD_NAME) {
            String key = json.getText();
            String lower = key.toLowerCase(Locale.ROOT);
            if (advance() == JsonToken.START_OBJECT && (key.equals("data") || key.equals("attributes"))) {
                readFields(inner);
            } else if (key.equals(lower)) {
                fields.put(key, id());
            } else {
                fields.putIfAbsent(lower, id());
            }
        }
        if (fields.containsKey("key")) {
            inner.remove("id");
        }
        inner.forEach(fields::putIfAbsent);
    }

    /** The current value as an id: a list is a tuple, and D3 puts a whole node in the place of its id. */
    private NodesAndLinks.Id id() throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, NodesAndLinks.Id> fields = new HashMap<>();
            readFields(fields);
            return fields.getOrDefault("id", fields.getOrDefault("name", NodesAndLinks.Id.NONE));
        }
        if (token == JsonToken.START_ARRAY) {
            StringBuilder tuple = new StringBuilder("(");
            while (!advance().isStructEnd()) {
                String item = id().text();
                if (tuple.length() < Limits.LINE) {
                    tuple.append(tuple.length() > 1 ? ", " : "").append(item);
                }
            }
            return new NodesAndLinks.Id(tuple + ")", false);
        }
        boolean number = token.isNumeric();
        return token == JsonToken.VALUE_NULL ? NodesAndLinks.Id.NONE
                : new NodesAndLinks.Id(number ? Fields.whole(json.getText()) : json.getText(), number);
    }

    private void skipValue() throws IOException {
        for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0;) {
            JsonToken token = advance();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    private JsonToken advance() throws IOException {
        JsonToken token = json.nextToken();
        text.delivered();
        text.checkNesting(json.getParsingContext().getNestingDepth());
        return token == null ? JsonToken.NOT_AVAILABLE : token;
    }

    private long line() {
        return firstLine + Math.max(json.currentTokenLocation().getLineNr(), 1) - 1;
    }
}
