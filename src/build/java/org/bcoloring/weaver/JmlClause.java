package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A clause, declaration or modifier.
 *
 * @param keyword the word that gives its kind
 * @param modifiers the Java modifiers before that word
 * @param body what follows it, without a final semicolon
 */
record JmlClause(Token keyword, List<Token> modifiers, List<Token> body) {
    static final Set<String> JAVA_MODIFIERS = Set.of("public", "private", "static");
    private static final Set<String> CHECKED =
            Set.of("requires", "ensures", "invariant", "assert", "loop_invariant", "set");
    /** Words that only a static checker gives meaning to. The weaver counts them and reports the count. */
    private static final Set<String> STATIC_MODIFIERS =
            Set.of("pure", "helper", "spec_public", "nullable", "non_null", "normal_behavior");
    private static final Set<String> STATIC_CLAUSES = Set.of("assignable", "decreases", "loop_writes");

    static List<JmlClause> parse(List<Token> tokens) {
        List<JmlClause> clauses = new ArrayList<>();
        int next = 0;
        while (next < tokens.size()) {
            int first = next;
            while (next + 1 < tokens.size() && (JAVA_MODIFIERS.contains(tokens.get(next).text())
                    || tokens.get(next).is("pure") && tokens.get(next + 1).is("model"))) {
                next++;
            }
            Token keyword = tokens.get(next);
            List<Token> modifiers = tokens.subList(first, next).stream().filter(t -> !t.is("pure")).toList();
            int from = next + 1;
            int to = from;
            next = from;
            if (keyword.is("model") && from < tokens.size() && !tokens.get(from).is("import")) {
                int open = Token.find(tokens, from, "{");
                if (open < 0) {
                    throw keyword.error("only model imports and model methods with a body are supported");
                }
                to = Token.closing(tokens, open) + 1;
                next = to;
            } else if (CHECKED.contains(keyword.text()) || STATIC_CLAUSES.contains(keyword.text())
                    || keyword.is("model")) {
                to = Token.find(tokens, from, ";");
                if (to <= from) {
                    throw keyword.error("'" + keyword.text() + "' needs an expression, closed brackets and a ';'");
                }
                next = to + 1;
            } else if (!STATIC_MODIFIERS.contains(keyword.text())) {
                throw keyword.error("unsupported JML '" + keyword.text() + "'");
            }
            clauses.add(new JmlClause(keyword, modifiers, tokens.subList(from, to)));
        }
        return clauses;
    }

    static boolean isStaticModifier(Token token) {
        return STATIC_MODIFIERS.contains(token.text());
    }

    String kind() {
        return keyword.text();
    }

    boolean isStaticOnly() {
        return isStaticModifier(keyword) || STATIC_CLAUSES.contains(kind());
    }

    boolean usesOld() {
        return body.stream().anyMatch(token -> token.is("\\old"));
    }

    boolean hasModifier(String modifier) {
        return modifiers.stream().anyMatch(token -> token.is(modifier));
    }
}
