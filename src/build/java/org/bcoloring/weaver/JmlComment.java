package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run of JML comments with only white space between them, from {@code start} to before {@code end}. */
record JmlComment(int start, int end, List<Token> tokens) {
    private static final String LITERAL = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'";
    /** Comments, and the literals in which a comment opener means nothing. */
    private static final Pattern LEXEME =
            Pattern.compile("\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|" + LITERAL + "|//[^\\n]*|/\\*.*?\\*/",
                    Pattern.DOTALL);
    /**
     * JML that a formatter has broken, or that is switched by a key. Either would be skipped in silence. The key
     * {@code +ESC} alone is allowed, for it says just that: the comment is for the prover only.
     */
    private static final Pattern DISGUISED = Pattern.compile("/[/*](?!\\+ESC@)(?:(?:[+-]\\w+)+@|\\s+@\\s*"
            + "(?:requires|ensures|invariant|assert|loop_invariant|set|model|pure|public|private)\\b)");
    /** What may stand between two comments of a run: also the prover's trigger for a quantifier, on a line of its own. */
    private static final Pattern GAP = Pattern.compile("\\s*+(?://\\+ESC@ :[^\\n]*+\\s*+)?");
    private static final Pattern TOKEN = Pattern.compile("//[^\\n]*|" + LITERAL
            + "|\\\\?[\\p{L}\\p{N}_$]+|<==>|<=!=>|==>|<==|>>>=?|<<=?|>>=?|[-+*/%&|^<>=!]=|&&|\\|\\||\\+\\+|--|->|::"
            + "|\\.\\.\\.|[^\\s@]");

    /** Finds the JML of a file. */
    static List<JmlComment> in(Source source) {
        List<JmlComment> found = new ArrayList<>();
        String text = source.text();
        Matcher lexeme = LEXEME.matcher(text);
        while (lexeme.find()) {
            int start = lexeme.start();
            if (DISGUISED.matcher(lexeme.group()).lookingAt()) {
                throw source.error(start, "a JML comment must start with //@ or /*@");
            }
            boolean block = text.startsWith("/*@", start);
            if (!block && !text.startsWith("//@", start)) {
                continue;
            }
            List<Token> tokens = new ArrayList<>();
            if (!found.isEmpty() && GAP.matcher(text).region(found.get(found.size() - 1).end(), start).matches()) {
                JmlComment previous = found.remove(found.size() - 1);
                tokens.addAll(previous.tokens());
                start = previous.start();
            }
            tokens.addAll(tokens(source, lexeme.start() + 3, lexeme.end() - (block ? 2 : 0)));
            found.add(new JmlComment(start, lexeme.end(), tokens));
        }
        return found;
    }

    /** The tokens of a stretch of JML or Java. */
    static List<Token> tokens(Source source, int from, int to) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(source.text()).region(from, to); token.find();) {
            if (!token.group().startsWith("//")) {
                tokens.add(new Token(token.group(), source, token.start()));
            }
        }
        return tokens;
    }
}
