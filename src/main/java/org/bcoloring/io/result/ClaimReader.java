package org.bcoloring.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Reads colorings: the JSON of {@code solve}, one object for each graph, or lines {@code vertex color} for one. */
public final class ClaimReader implements Closeable {
    private final Text text;
    private final Optional<JsonParser> json;
    private final long firstLine;
    private boolean linesRead;

    /** Starts reading. */
    public ClaimReader(Source source) throws IOException {
        text = new Text(source);
        text.skipSpace();
        firstLine = text.line();
        json = !Pattern.compile("\\{\\s*[\"}]").matcher(text.ahead(100)).lookingAt() ? Optional.empty()
                : Optional.of(JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                        .streamReadConstraints(StreamReadConstraints.builder().maxNameLength(Limits.LINE)
                                .maxNestingDepth(Limits.NESTING).build()).build().createParser(text));
    }

    /** The next coloring, taken as one of the given graph. */
    public Claim next(NamedGraph graph) throws IOException {
        Claim claim = new Claim(graph);
        try {
            if (json.isPresent() ? advance(json.get()) == JsonToken.NOT_AVAILABLE : linesRead) {
                throw text.error("there are fewer colorings than graphs");
            }
            if (json.isPresent()) {
                readResult(json.get(), claim);
            } else {
                readLines(graph, claim);
            }
        } catch (JsonProcessingException e) {
            throw malformed(e);
        }
        return claim;
    }

    /** Fails if a coloring is left over. */
    public void expectEnd() throws IOException {
        try {
            if (json.isPresent() ? advance(json.get()) != JsonToken.NOT_AVAILABLE : text.peek() != Text.END) {
                throw text.error("there are more colorings than graphs");
            }
        } catch (JsonProcessingException e) {
            throw malformed(e);
        }
    }

    private InputException malformed(JsonProcessingException e) {
        return error(e.getLocation(), "malformed JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\(start m.*", ""));
    }

    private InputException error(@Nullable JsonLocation at, String cause) {
        return at == null ? text.error(cause) : text.error(firstLine + at.getLineNr() - 1, cause);
    }

    /** The next token; NOT_AVAILABLE at the end. */
    private JsonToken advance(JsonParser parser) throws IOException {
        JsonToken token = parser.nextToken();
        text.delivered();
        return token == null ? JsonToken.NOT_AVAILABLE : token;
    }

    private void readResult(JsonParser parser, Claim claim) throws IOException {
        expect(parser, JsonToken.START_OBJECT, "an object");
        while (advance(parser) == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (advance(parser) == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (key) {
                case "coloring" -> {
                    expect(parser, JsonToken.START_OBJECT, "an object of vertex names and colors");
                    claim.startColoring();
                    while (advance(parser) == JsonToken.FIELD_NAME) {
                        String name = parser.currentName();
                        advance(parser);
                        claim.color(name, integer(parser));
                    }
                }
                case "bVertices" -> {
                    expect(parser, JsonToken.START_ARRAY, "a list of vertex names");
                    List<String> names = new ArrayList<>();
                    while (advance(parser).isScalarValue()) {
                        names.add(parser.getText());
                    }
                    expect(parser, JsonToken.END_ARRAY, "a vertex name");
                    claim.listBVertices(names);
                }
                case "k", "bChromaticNumber" -> claim.requireColors(Math.max(0, integer(parser)));
                default -> skipValue(parser);
            }
        }
    }

    private void skipValue(JsonParser parser) throws IOException {
        for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0;) {
            JsonToken token = advance(parser);
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    private int integer(JsonParser parser) throws IOException {
        expect(parser, JsonToken.VALUE_NUMBER_INT, "a whole number");
        return parser.getIntValue();
    }

    private void expect(JsonParser parser, JsonToken token, String what) throws IOException {
        if (parser.currentToken() != token) {
            throw error(parser.currentTokenLocation(), "expected " + what + " but found " + Text.quote(parser.getText()));
        }
    }

    /** The color is the last field, so a name may contain blanks. A first line without a color is a header. */
    private void readLines(NamedGraph graph, Claim claim) throws IOException {
        linesRead = true;
        boolean first = true;
        Pattern lastField = Pattern.compile("[\\h,;:]\"?(-?\\d{1,9})\"?$");
        for (text.skipSpace(); text.peek() != Text.END; text.skipSpace()) {
            String line = Text.trim(text.restOfLine());
            Matcher color = lastField.matcher(line);
            String name = color.find() ? name(line.substring(0, color.start()), graph) : "";
            if (graph.vertex(name) < 0 && (Fields.isMarked(line) || line.startsWith("c ") && name.length() != 1)) {
                continue;
            }
            if (!name.isEmpty()) {
                claim.startColoring();
                claim.color(name, Integer.parseInt(String.valueOf(color.group(1))));
            } else if (!first || !line.toLowerCase(Locale.ROOT).matches(".+colou?r\"?")) {
                throw text.error("expected a vertex and its color but found " + Text.quote(line));
            }
            first = false;
        }
    }

    /** Takes off a separator and quotes, unless they belong to the name of a vertex. */
    private static String name(String field, NamedGraph graph) {
        String name = Text.trim(field);
        if (graph.vertex(name) < 0) {
            name = Text.trim(name.replaceFirst("[,;:]$", ""));
        }
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"") && graph.vertex(name) < 0;
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
