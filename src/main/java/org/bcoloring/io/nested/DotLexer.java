package org.bcoloring.io.nested;

import java.io.IOException;
import org.bcoloring.io.InputException;
import org.bcoloring.io.text.Text;

/** The tokens of DOT, one at a time. */
final class DotLexer {
    /** A bare word may be a keyword; a quoted or HTML string never is. */
    enum TokenKind { WORD, STRING, HTML, SYMBOL, END }

    private final Text text;
    private TokenKind kind = TokenKind.SYMBOL;
    private String token = "";
    private long line;

    DotLexer(Text text) {
        this.text = text;
    }

    TokenKind kind() {
        return kind;
    }

    /** Whether the current token is this symbol, or this keyword in any case. */
    boolean is(String symbol) {
        return (kind == TokenKind.SYMBOL || kind == TokenKind.WORD) && token.equalsIgnoreCase(symbol);
    }

    boolean isId() {
        return kind != TokenKind.SYMBOL && kind != TokenKind.END;
    }

    /** Consumes a symbol or keyword if it is there. */
    boolean accept(String symbol) throws IOException {
        boolean there = is(symbol);
        if (there) {
            advance();
        }
        return there;
    }

    /** Consumes an identifier. */
    String id(String what) throws IOException {
        if (!isId()) {
            throw expected(what);
        }
        String id = token;
        advance();
        return id;
    }

    InputException expected(String what) {
        return text.error(line, "expected " + what + " but found "
                + (kind == TokenKind.END ? "the end of the file" : Text.quote(token)));
    }

    void advance() throws IOException {
        skipComments();
        line = text.line();
        StringBuilder read = new StringBuilder();
        int c = text.peek();
        if (c == Text.END) {
            kind = TokenKind.END;
        } else if (c == '"') {
            kind = TokenKind.STRING;
            readStrings(read);
        } else if (c == '<') {
            kind = TokenKind.HTML;
            readHtml(read);
        } else if (isInWord(c) || c == '-' && (text.peek(1) == '.' || Character.isDigit(text.peek(1)))) {
            kind = TokenKind.WORD;
            do {
                text.append(read, text.next());
            } while (isInWord(text.peek()));
        } else {
            kind = TokenKind.SYMBOL;
            read.append(text.skip("--") || text.skip("->") ? "--" : Character.toString(text.next()));
        }
        token = read.toString();
    }

    private static boolean isInWord(int c) {
        return c == '_' || c == '.' || c >= 0x80 && !Text.isBlank(c) || Character.isLetterOrDigit(c);
    }

    private void skipComments() throws IOException {
        while (true) {
            text.skipComments("#`");
            long opened = text.line();
            if (text.skip("//")) {
                text.restOfLine();
            } else if (text.skip("/*")) {
                while (!text.skip("*/")) {
                    inside("comment", opened);
                }
            } else {
                return;
            }
        }
    }

    /** Quoted strings joined by plus signs. Two backslashes escape nothing after them, and both stay. */
    private void readStrings(StringBuilder read) throws IOException {
        while (text.skip("\"")) {
            for (int c = inside("string", line); c != '"'; c = inside("string", line)) {
                if (c == '\\' && text.peek() == '\n') {
                    text.next();
                } else if (c == '\\' && text.peek() == '"') {
                    text.append(read, text.next());
                } else {
                    text.append(read, c);
                    if (c == '\\' && text.peek() == '\\') {
                        text.append(read, text.next());
                    }
                }
            }
            skipComments();
            if (!text.skip("+")) {
                return;
            }
            skipComments();
        }
        throw text.error("expected a quoted string after '+'");
    }

    private void readHtml(StringBuilder read) throws IOException {
        text.next();
        int open = 1;
        while (true) {
            int c = inside("HTML string", line);
            open += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (open == 0) {
                return;
            }
            text.append(read, c);
        }
    }

    private int inside(String what, long opened) throws IOException {
        if (text.peek() == Text.END) {
            throw text.error(opened, "this " + what + " is not closed");
        }
        return text.next();
    }
}
