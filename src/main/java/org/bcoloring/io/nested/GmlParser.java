package org.bcoloring.io.nested;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/**
 * GML: nested lists of keys and values. Nodes go by {@code id}, since labels repeat in real files. By hand, because
 * JGraphT's importer refuses ids that are strings, and values such as {@code 1.5e+3} and {@code NAN}.
 */
public final class GmlParser implements Parser {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");
    private static final Map<String, String> ENTITIES =
            Map.of("&amp;", "&", "&quot;", "\"", "&lt;", "<", "&gt;", ">", "&apos;", "'");
    /** How far to look for another quote in the line. */
    private static final int QUOTE_SEARCH = 1000;
    /** A quote closes its string if the line has no other, or if the next one opens the value of a key. */
    private static final Pattern CLOSING =
            Pattern.compile("\"(?:[^\"]*+|(?=[\\s\\]])[^\"]*?[\\s\\[\\]]\\w++\\s++\"(?:[^\"]*+\".*|[^\"]{100,}+))");
    private static final Set<String> IDS = Set.of("id", "source", "target");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");

    private final Text text;

    public GmlParser(Text text) {
        this.text = text;
    }

    public static boolean recognizes(Preview preview) throws IOException {
        return preview.hasLine("(\\w+\\h+\"[^\"\\n]*+\"\\h*)?graph\\s*\\[(?![^\\s\\]]++])");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        for (skip(); text.peek() != Text.END; skip()) {
            String key = key();
            if (!text.skip("[")) {
                value(key);
            } else if (key.equals("graph")) {
                return Optional.of(graph());
            } else {
                list(1);
            }
        }
        return Optional.empty();
    }

    private NamedGraph graph() throws IOException {
        GraphDraft draft = new GraphDraft(text);
        for (long opened = text.line(); continues(opened);) {
            long line = text.line();
            String key = key();
            if (!text.skip("[")) {
                if (value(key).equals("1") && key.equals("directed")) {
                    draft.markDirected();
                }
                continue;
            }
            Map<String, String> fields = list(2);
            if (key.equals("node")) {
                int v = draft.declare(required(fields, "id", key, line), line);
                draft.label(v, fields.getOrDefault("label", fields.getOrDefault("name", "")));
            } else if (key.equals("edge")) {
                draft.edge(draft.vertex(required(fields, "source", key, line)),
                        draft.vertex(required(fields, "target", key, line)));
            }
        }
        return draft.finish();
    }

    private String required(Map<String, String> fields, String key, String owner, long line) throws InputException {
        String value = fields.get(key);
        if (value == null) {
            throw text.error(line, "this " + owner + " has no " + key);
        }
        return value;
    }

    /** Reads a list whose bracket is open, and returns the first plain value of each key. */
    private Map<String, String> list(int depth) throws IOException {
        text.checkNesting(depth);
        Map<String, String> fields = new HashMap<>();
        for (long opened = text.line(); continues(opened);) {
            String key = key();
            if (text.skip("[")) {
                list(depth + 1);
            } else {
                fields.putIfAbsent(key, value(key));
            }
        }
        return fields;
    }

    private boolean continues(long opened) throws IOException {
        skip();
        if (text.peek() == Text.END) {
            throw text.error("the file is cut short: the '[' of line " + opened + " is not closed");
        }
        return !text.skip("]");
    }

    private void skip() throws IOException {
        while (text.peek() != Text.END) {
            text.skipComments("#");
            if (!text.skip("```")) {
                return;
            }
            text.restOfLine();
        }
    }

    private String key() throws IOException {
        String key = bareWord();
        if (key.isEmpty()) {
            throw text.error("expected a key but found " + Text.quote(text.word()));
        }
        skip();
        return key.toLowerCase(Locale.ROOT);
    }

    private String value(String key) throws IOException {
        if (text.peek() == '"') {
            return string();
        }
        String value = bareWord();
        if (value.isEmpty()) {
            throw text.error("the key " + Text.quote(key) + " has no value");
        }
        if (!IDS.contains(key) || Fields.count(value) >= 0 && value.charAt(0) != '0') {
            return value;
        }
        // An id without quotes is a number, however it is spelled.
        String whole = Fields.whole(value);
        return INTEGER.matcher(whole).matches() ? Long.toString(Long.parseLong(whole)) : value;
    }

    private String bareWord() throws IOException {
        StringBuilder word = new StringBuilder();
        while (text.peek() != Text.END && !Text.isBlank(text.peek()) && "[]\"".indexOf(text.peek()) < 0) {
            text.append(word, text.next());
        }
        return word.toString();
    }

    /** GML has no escapes, but some programs write {@code \"}; a path such as {@code "C:\"} is told by what follows. */
    private String string() throws IOException {
        long opened = text.line();
        text.next();
        StringBuilder string = new StringBuilder();
        for (int c = text.next(); c != '"'; c = text.next()) {
            if (c == Text.END) {
                throw text.error(opened, "this string is not closed");
            }
            boolean escape = c == '\\' && text.peek() == '"'
                    && !CLOSING.matcher(text.aheadInLine(QUOTE_SEARCH)).matches();
            text.append(string, escape ? text.next() : c);
        }
        return ENTITY.matcher(string).replaceAll(entity -> Matcher.quoteReplacement(character(entity.group())));
    }

    private static String character(String entity) {
        if (!entity.startsWith("&#")) {
            return ENTITIES.getOrDefault(entity, entity);
        }
        boolean hex = entity.startsWith("&#x");
        return Character.toString(Integer.parseInt(entity.substring(hex ? 3 : 2, entity.length() - 1), hex ? 16 : 10));
    }
}
