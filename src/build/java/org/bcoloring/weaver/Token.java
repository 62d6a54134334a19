package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A token of JML, with its place in the source file. */
record Token(String text, Source source, int offset) {
    boolean is(String other) {
        return text.equals(other);
    }

    int line() {
        return source.line(offset);
    }

    JmlError error(String cause) {
        return source.error(offset, cause);
    }

    /** 1 for an opening bracket of any kind, -1 for a closing one, else 0. */
    int nesting() {
        return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
    }

    /** The index of the first token from {@code from} on that has this text and is outside brackets, or -1. */
    static int find(List<Token> tokens, int from, String text) {
        int depth = 0;
        for (int i = from; i < tokens.size(); i++) {
            if (depth == 0 && tokens.get(i).is(text)) {
                return i;
            }
            depth += tokens.get(i).nesting();
        }
        return -1;
    }

    /** The index of the bracket that closes the one at {@code open}. */
    static int closing(List<Token> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            depth += tokens.get(i).nesting();
            if (depth == 0) {
                return i;
            }
        }
        throw tokens.get(open).error("'" + tokens.get(open).text() + "' is never closed");
    }

    /** The pieces between the separators that are outside brackets. */
    static List<List<Token>> split(List<Token> tokens, String separator) {
        List<List<Token>> pieces = new ArrayList<>();
        int from = 0;
        for (int at = find(tokens, 0, separator); at >= 0; at = find(tokens, from, separator)) {
            pieces.add(tokens.subList(from, at));
            from = at + 1;
        }
        pieces.add(tokens.subList(from, tokens.size()));
        return pieces;
    }

    static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    }

    /** The tokens on one line, with a space where the source has any gap. */
    static String asWritten(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        int end = tokens.get(0).offset();
        for (Token token : tokens) {
            text.append(token.offset() == end ? "" : " ").append(token.text());
            end = token.offset() + token.text().length();
        }
        return text.toString();
    }
}
