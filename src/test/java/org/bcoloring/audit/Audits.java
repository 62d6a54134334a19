package org.bcoloring.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.bcoloring.audit.page.AuditPage;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.contract.Budget;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.ReadOptions;
import org.bcoloring.solve.Algorithm;

/** Audits and pages for the tests. */
public final class Audits {
    /** Names that would do harm if they were taken for HTML, SVG, script, or a slot or placeholder of ours. */
    public static final List<String> HOSTILE = List.of("</script><script>window.hacked=1</script>",
            "<img src=x onerror=window.hacked=1>", "</title><svg onload=window.hacked=1>", "<!--<script>", "\"'&amp;\\",
            "{{script}}{{data}}", "@{0} $1", "__proto__", "\u2028😀");

    public static final Graph PETERSEN = Graph.of(10, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 5, 1, 6, 2, 7, 3, 8, 4, 9,
            5, 7, 7, 9, 9, 6, 6, 8, 8, 5);

    private Audits() {
    }

    public static Audit of(Witness witness) {
        return Audit.of(witness.graph(), Audit.Options.of(witness.k(), witness.seed(), BelowThreshold.TURN_AWAY),
                Budget.UNLIMITED);
    }

    public static Audit of(Graph g, int k, Algorithm algorithm) {
        return Audit.of(g, new Audit.Options(OptionalInt.of(k), algorithm, 0, false, BelowThreshold.TURN_AWAY), Budget.UNLIMITED);
    }

    public static Audit belowThreshold(Graph g, int k, BelowThreshold below) {
        return Audit.of(g, Audit.Options.of(k, 0, below), Budget.UNLIMITED);
    }

    public static Audit withoutK(Graph g, Algorithm algorithm) {
        return Audit.of(g, new Audit.Options(OptionalInt.empty(), algorithm, 0, false, BelowThreshold.TURN_AWAY),
                Budget.UNLIMITED);
    }

    public static String text(Findings findings) {
        return String.join("\n", findings.lines(false));
    }

    public static void assertSays(String text, String... parts) {
        int from = 0;
        for (String part : parts) {
            from = text.indexOf(part, from);
            assertTrue(from >= 0, () -> "'" + part + "' is missing or out of order in\n" + text);
        }
    }

    public static List<String> stages(Audit audit) {
        return audit.story().steps().stream().map(step -> step.stage()).distinct().toList();
    }

    public static Findings numbered(Audit audit) {
        return new Findings(audit, NamedGraph.numbered(audit.graph(), 1), "the command");
    }

    /** Gives the vertices names by way of a GraphML file, which keeps their order. */
    public static Findings named(Audit audit, IntFunction<String> name) throws IOException {
        IntFunction<String> id = v -> name.apply(v).replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        StringBuilder xml = new StringBuilder("<graphml><graph edgedefault=\"undirected\">");
        for (int v = 0; v < audit.graph().vertexCount(); v++) {
            xml.append("<node id=\"" + id.apply(v) + "\"/>");
        }
        for (int v = 0; v < audit.graph().vertexCount(); v++) {
            for (int w : audit.graph().neighbors(v)) {
                xml.append(v < w ? "<edge source=\"" + id.apply(v) + "\" target=\"" + id.apply(w) + "\"/>" : "");
            }
        }
        byte[] bytes = (xml + "</graph></graphml>").getBytes(UTF_8);
        try (GraphReader reader = GraphReader.open(new ByteArrayInputStream(bytes), "test",
                new ReadOptions().withFormat(Format.GRAPHML).withNotes(note -> { }))) {
            return new Findings(audit, reader.only("the test"), "the command");
        }
    }

    public static String hostileName(int v) {
        return HOSTILE.get(v % HOSTILE.size()) + (v < HOSTILE.size() ? "" : v);
    }

    public static String page(Findings findings, String title) throws IOException {
        StringWriter page = new StringWriter();
        AuditPage.write(findings, title, page);
        return page.toString();
    }

    /** JSON as maps, lists, strings, numbers and booleans. */
    public static Object parse(String json) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            return value(parser);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.put(key, value(parser));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> array = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(value(parser));
            }
            return array;
        }
        return parser.currentToken().isNumeric() ? parser.getNumberValue()
                : parser.currentToken().isBoolean() ? (Object) parser.getBooleanValue() : parser.getValueAsString();
    }

    /** What a path of keys leads to, or null. */
    public static Object at(Object json, String... keys) {
        Object found = json;
        for (String key : keys) {
            found = found instanceof Map<?, ?> object ? object.get(key) : null;
        }
        return found;
    }
}
