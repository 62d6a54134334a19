package org.bcoloring.io.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;

/** Reads claims: the JSON of {@code solve}, one object for each graph, or lines {@code vertex color} for one. Internal. */
public final class ClaimReader implements Closeable {
    /** The keys that are read. Any other is skipped, so that results may have more. */
    private static final Set<String> KEYS = Set.of("vertices", "edges", "k", "answer", "bChromaticNumber", "lowerBound",
            "upperBound", "spectrum", "feasible", "undecided", "coloring", "colorings", "bVertices", "refutations");
    private static final Set<String> ANSWERS = Set.of("yes", "no", "unknown");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_-]");

    private final Text text;
    private final Optional<Tokens> json;
    private final boolean keepsEvidence;
    private boolean linesRead;

    /** Starts reading, to judge the claims. */
    public ClaimReader(Source source) throws IOException {
        this(source, false);
    }

    /** Starts reading. If it keeps the evidence, {@link Claim#certificate} has all of it that checks. */
    public ClaimReader(Source source, boolean keepsEvidence) throws IOException {
        this.keepsEvidence = keepsEvidence;
        text = new Text(source);
        text.skipSpace();
        json = Pattern.compile("\\{\\s*[\"}]").matcher(text.ahead(100)).lookingAt() ? Optional.of(new Tokens(text))
                : Optional.empty();
    }

    /** The next claim, taken as one about the given graph. */
    public Claim next(NamedGraph graph) throws IOException {
        return nextIfAny(graph).orElseThrow(() -> text.error("there are fewer colorings than graphs"));
    }

    /** The same, or nothing after the last. */
    public Optional<Claim> nextIfAny(NamedGraph graph) throws IOException {
        Claim claim = new Claim(graph, keepsEvidence);
        try {
            if (json.isPresent() ? json.get().next() == JsonToken.NOT_AVAILABLE : linesRead) {
                return Optional.empty();
            }
            if (json.isPresent()) {
                readResult(json.get(), graph, claim);
            } else {
                readLines(graph, claim.coloring());
            }
        } catch (JsonProcessingException e) {
            throw json.orElseThrow().malformed(e);
        }
        return Optional.of(claim);
    }

    /** Fails if a claim is left over. */
    public void expectEnd() throws IOException {
        try {
            if (json.isPresent() ? json.get().next() != JsonToken.NOT_AVAILABLE : text.peek() != Text.END) {
                throw text.error("there are more colorings than graphs");
            }
        } catch (JsonProcessingException e) {
            throw json.orElseThrow().malformed(e);
        }
    }

    private void readResult(Tokens tokens, NamedGraph graph, Claim claim) throws IOException {
        tokens.expect(JsonToken.START_OBJECT, "an object");
        Set<String> read = new HashSet<>();
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String key = tokens.text();
            requireUnmistakable(key, read);
            if (tokens.next() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (key) {
                case "coloring" -> readColors(tokens, claim.coloring());
                case "colorings" -> readColorings(tokens, graph, claim.carried());
                case "bVertices" -> readBVertices(tokens, claim.coloring());
                case "refutations" -> new RefutationJson(tokens, graph).readInto(claim.carried());
                case "k", "bChromaticNumber", "lowerBound", "upperBound" -> claim.state(key, tokens.integer());
                case "vertices" -> claim.stateCount(key, tokens.integer(), graph.graph().vertexCount());
                case "edges" -> claim.stateCount(key, tokens.integer(), graph.graph().edgeCount());
                case "answer" -> {
                    tokens.expect(JsonToken.VALUE_STRING, "yes, no or unknown in quotes");
                    if (!ANSWERS.contains(tokens.text())) {
                        throw text.error("expected the answer yes, no or unknown but found " + Text.quote(tokens.text()));
                    }
                    claim.stateAnswer(tokens.text());
                }
                case "spectrum", "feasible", "undecided" -> {
                    tokens.expect(JsonToken.START_ARRAY, "a list of numbers of colors");
                    claim.startList(key);
                    while (tokens.next() != JsonToken.END_ARRAY) {
                        claim.list(key, tokens.integer());
                    }
                }
                default -> tokens.skipValue();
            }
        }
    }

    /** Another reader might believe the other value of a repeated key, or a key that is skipped here for its spelling. */
    private void requireUnmistakable(String key, Set<String> read) throws InputException {
        if (!KEYS.contains(key)) {
            String letters = PUNCTUATION.matcher(key).replaceAll("");
            for (String known : KEYS) {
                if (known.equalsIgnoreCase(letters)) {
                    throw text.error("expected the key " + known + " but found " + Text.quote(key));
                }
            }
        } else if (!read.add(key)) {
            throw text.error("the key " + key + " occurs twice in one result");
        }
    }

    private static void readColors(Tokens tokens, ColoringClaim coloring) throws IOException {
        tokens.expect(JsonToken.START_OBJECT, "an object of vertex names and colors");
        coloring.startColoring();
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String name = tokens.text();
            tokens.next();
            coloring.color(name, tokens.integer());
        }
    }

    private static void readColorings(Tokens tokens, NamedGraph graph, Carried carried) throws IOException {
        tokens.expect(JsonToken.START_ARRAY, "a list of colorings");
        while (tokens.next() != JsonToken.END_ARRAY) {
            if (carried.admitsMore()) {
                ColoringClaim coloring = new ColoringClaim(graph);
                readColors(tokens, coloring);
                carried.add(coloring);
            } else {
                tokens.skipValue();
            }
        }
    }

    private static void readBVertices(Tokens tokens, ColoringClaim coloring) throws IOException {
        tokens.expect(JsonToken.START_ARRAY, "a list of vertex names");
        coloring.startBVertices();
        while (tokens.next().isScalarValue()) {
            coloring.listBVertex(tokens.text());
        }
        tokens.expect(JsonToken.END_ARRAY, "a vertex name");
    }

    /** The color is the last field, so a name may contain blanks. A first line without a color is a header. */
    private void readLines(NamedGraph graph, ColoringClaim claim) throws IOException {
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
