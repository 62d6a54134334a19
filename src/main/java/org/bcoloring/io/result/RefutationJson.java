package org.bcoloring.io.result;

import static java.util.Map.entry;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.graph.IntList;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Text;

/**
 * The value of the key {@code refutations}, as docs/certificates.md defines it. It is untrusted: whatever is wrong
 * inside well-formed JSON is a fault of that result, and reading goes on behind it.
 */
final class RefutationJson {
    private static final Map<String, Integer> CODES = Map.<String, Integer>ofEntries(
            entry("SAME", Rule.SAME), entry("LEADS", Rule.LEADS),
            entry("BOTH", Rule.BOTH), entry("ALONE", Rule.ALONE), entry("FEW_ALONE", Rule.FEW_ALONE),
            entry("NEAR", Rule.NEAR), entry("CLASH", Rule.CLASH), entry("MANY_COLORS", Rule.MANY_COLORS),
            entry("FEW_CANDIDATES", Rule.FEW_CANDIDATES), entry("FEW_LEADERS", Rule.FEW_LEADERS),
            entry("UNSEEN", Rule.UNSEEN), entry("REPEATS", Rule.REPEATS), entry("OVERBOOKED", Rule.OVERBOOKED));
    private static final Map<Integer, String> NAMES =
            CODES.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
    private static final Set<String> KEYS = Set.of("version", "k", "steps");

    private final Tokens tokens;
    private final NamedGraph named;

    /** Why one refutation cannot be read. */
    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String message) {
            super(message);
        }
    }

    RefutationJson(Tokens tokens, NamedGraph named) {
        this.tokens = tokens;
        this.named = named;
    }

    static void write(List<Refutation> refutations, NamedGraph named, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("refutations");
        for (Refutation refutation : refutations) {
            json.writeStartObject();
            json.writeNumberField("version", refutation.version());
            json.writeNumberField("k", refutation.k());
            json.writeArrayFieldStart("steps");
            for (int at = 0; at < refutation.length(); at += 2 + refutation.get(at + 1)) {
                json.writeStartArray();
                json.writeString(String.valueOf(NAMES.get(refutation.get(at))));
                for (int i = 0; i < refutation.get(at + 1); i++) {
                    json.writeString(named.name(refutation.get(at + 2 + i)));
                }
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Reads the list that starts at the current token, and hands each refutation over to be checked. */
    void readInto(Carried carried) throws IOException {
        if (!tokens.is(JsonToken.START_ARRAY)) {
            carried.fault("refutations is not a list");
            tokens.skipValue();
            return;
        }
        int depth = tokens.depth();
        for (long number = 1; tokens.next() != JsonToken.END_ARRAY; number++) {
            try {
                if (carried.admitsMore()) {
                    carried.add(refutation());
                }
            } catch (Unreadable e) {
                carried.fault("refutation " + number + " cannot be read: " + e.getMessage());
            }
            tokens.leaveTo(depth);
        }
    }

    private Refutation refutation() throws IOException, Unreadable {
        require(tokens.is(JsonToken.START_OBJECT), "it is not an object");
        Set<String> read = new HashSet<>();
        int version = 0;
        int k = -1;
        int[] steps = {};
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String key = tokens.text();
            require(!KEYS.contains(key) || read.add(key), "the key " + key + " occurs twice");
            tokens.next();
            switch (key) {
                case "version" -> {
                    version = tokens.isInteger() ? tokens.integer() : 0;
                    require(1 <= version && version <= Refutation.VERSION, "its version is " + Text.quote(tokens.text())
                            + ", and this program knows only 1 to " + Refutation.VERSION);
                }
                case "k" -> k = tokens.isInteger() ? tokens.integer() : -1;
                case "steps" -> steps = steps();
                default -> tokens.skipValue();
            }
            require(!key.equals("k") || k >= 0, "its k is no number of colors");
        }
        require(version > 0, "it has no version");
        require(k >= 0, "it has no k");
        Refutation refutation = new Refutation(k, steps);
        require(refutation.version() <= version, "it has a rule that version " + version + " lacks");
        return refutation;
    }

    private int[] steps() throws IOException, Unreadable {
        require(tokens.is(JsonToken.START_ARRAY), "its steps are not a list");
        IntList steps = new IntList();
        IntList arguments = new IntList();
        for (int step = 1; tokens.next() != JsonToken.END_ARRAY; step++) {
            if (!tokens.is(JsonToken.START_ARRAY) || tokens.next() != JsonToken.VALUE_STRING) {
                throw new Unreadable("step " + step + " is not a list that starts with a rule");
            }
            Integer rule = CODES.get(tokens.text());
            if (rule == null) {
                throw new Unreadable("step " + step + " has the unknown rule " + Text.quote(tokens.text()));
            }
            while (tokens.next() != JsonToken.END_ARRAY && steps.size() + arguments.size() <= CaseTree.MOST_INTEGERS) {
                int v = tokens.is(JsonToken.VALUE_STRING) ? named.vertex(tokens.text()) : -1;
                if (v < 0) {
                    throw new Unreadable("step " + step + " has " + Text.quote(tokens.text())
                            + ", which is not the name of a vertex in quotes");
                }
                arguments.add(v);
            }
            if (steps.size() + 2 + arguments.size() > CaseTree.MOST_INTEGERS) {
                throw new Unreadable("it is longer than the limit of " + Text.grouped(CaseTree.MOST_INTEGERS) + " integers");
            }
            steps.add(rule);
            steps.add(arguments.size());
            for (int i = 0; i < arguments.size(); i++) {
                steps.add(arguments.get(i));
            }
            arguments = new IntList();
        }
        return steps.toArray();
    }

    private static void require(boolean condition, String otherwise) throws Unreadable {
        if (!condition) {
            throw new Unreadable(otherwise);
        }
    }
}
