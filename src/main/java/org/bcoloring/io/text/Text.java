package org.bcoloring.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Locale;
import org.bcoloring.io.InputException;

/** A cursor on decoded text that knows its line, looks ahead, and words the messages about it. */
public final class Text extends Reader {
    public static final int END = -1;
    private static final int LONGEST_QUOTE = 60;

    private final Source source;
    private final Decoder decoder;
    /** The characters not yet consumed are {@code buffer[position..limit)}. */
    private char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private boolean ended;
    private long line = 1;
    /** Characters that a library has read since it last delivered something. */
    private long undelivered;
    /** A library has just read a line end. */
    private boolean lineStart;

    public Text(Source source) throws IOException {
        this.source = source;
        try {
            decoder = new Decoder(source);
        } catch (IOException e) {
            source.bytes().close();
            throw e;
        }
    }

    /** Blank, tab, line end, and the wide and no-break spaces of pasted text. */
    public static boolean isBlank(int c) {
        return c <= ' ' ? c != END : c >= '\u00a0' && Character.isSpaceChar(c);
    }

    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A piece of the input, fit for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Whether this is binary DIMACS, in which each character is a byte. */
    public boolean isBinary() {
        return decoder.isBinary();
    }

    /** The line of the next character, from 1. */
    public long line() {
        return line;
    }

    public int peek() throws IOException {
        return position < limit ? buffer[position] : peek(0);
    }

    /** The character so many places ahead, or END. */
    public int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            if (ended) {
                return END;
            }
            fill();
        }
        return buffer[position + ahead];
    }

    private void fill() throws IOException {
        if (buffer.length - limit < 2) {
            int size = limit - position;
            char[] old = buffer;
            buffer = size > old.length / 2 ? Arrays.copyOf(old, 2 * old.length) : old;
            System.arraycopy(old, position, buffer, 0, size);
            position = 0;
            limit = size;
        }
        int count = decoder.read(buffer, limit, buffer.length - limit);
        ended = count < 0;
        limit += Math.max(count, 0);
    }

    public int next() throws IOException {
        int c = peek();
        if (c != END) {
            position++;
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    /** Consumes a word if it comes next. */
    public boolean skip(String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            if (peek(i) != word.charAt(i)) {
                return false;
            }
        }
        position += word.length();
        return true;
    }

    public boolean atLineEnd() throws IOException {
        return peek() == '\n' || peek() == END;
    }

    /** Consumes blanks within the line. */
    public void skipBlanks() throws IOException {
        for (int c = peek(); c != '\n' && isBlank(c); c = peek()) {
            position++;
        }
    }

    /** Consumes blanks and line ends. */
    public void skipSpace() throws IOException {
        while (isBlank(peek())) {
            next();
        }
    }

    /** Consumes the lines that hold only blanks; a tab at the start of the next one may be a separator. */
    public void skipBlankLines() throws IOException {
        int ahead = 0;
        while (ahead <= Limits.LINE && isBlank(peek(ahead))) {
            if (peek(ahead++) == '\n') {
                position += ahead;
                line++;
                ahead = 0;
            }
        }
    }

    /** Consumes blanks, line ends, and lines that start with one of the given marks. */
    public void skipComments(String marks) throws IOException {
        skipSpace();
        while (marks.indexOf(peek()) >= 0) {
            restOfLine();
            skipSpace();
        }
    }

    /** Consumes the line up to, but without, its end. */
    public String restOfLine() throws IOException {
        String rest = aheadInLine(Limits.LINE + 1);
        if (rest.length() > Limits.LINE) {
            throw tooLong();
        }
        position += rest.length();
        return rest;
    }

    /** The rest of the line or its first characters, not consumed. */
    public String aheadInLine(int most) throws IOException {
        int length = 0;
        while (length < most && peek(length) != END) {
            int stop = Math.min(most, limit - position);
            while (length < stop && buffer[position + length] != '\n') {
                length++;
            }
            if (length < stop) {
                break;
            }
        }
        return new String(buffer, position, length);
    }

    /** The next characters, not consumed. */
    public String ahead(int most) throws IOException {
        peek(most);
        return new String(buffer, position, Math.min(most, limit - position));
    }

    /** Consumes the next run of non-blank characters of the line; empty if there is none. */
    public String word() throws IOException {
        skipBlanks();
        StringBuilder word = new StringBuilder();
        while (peek() != END && !isBlank(peek())) {
            append(word, next());
        }
        return word.toString();
    }

    /** Consumes the next word of the line as a whole number of up to 18 digits, without allocating. */
    public long number(String what) throws IOException {
        skipBlanks();
        long value = 0;
        int digits = 0;
        int c = peek();
        while (c >= '0' && c <= '9' && digits < 18) {
            value = 10 * value + c - '0';
            c = peek(++digits);
        }
        if (digits == 0 || c != END && !isBlank(c)) {
            throw error("expected " + what + " but found " + (atLineEnd() ? "the end of the line" : quote(word())));
        }
        position += digits;
        return value;
    }

    /** Adds a character to a token that has to stay within the limit. */
    public void append(StringBuilder token, int c) throws InputException {
        if (token.length() >= Limits.LINE) {
            throw tooLong();
        }
        token.append((char) c);
    }

    public void checkNesting(int depth) throws InputException {
        if (depth > Limits.NESTING) {
            throw error("nested more than " + Limits.NESTING + " deep, which is the limit");
        }
    }

    /** The error for a line or token past the limit. */
    public InputException tooLong() {
        return error("a line or name is longer than the limit of " + grouped(Limits.LINE) + " characters");
    }

    /** For a library's parser, which sees no code fence and is held to the limit between calls of {@link #delivered}. */
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (undelivered > Limits.LINE) {
            throw tooLong();
        }
        if (lineStart && skip("```")) {
            restOfLine();
        }
        if (length > 0 && peek() == END) {
            return END;
        }
        int most = Math.min(length, limit - position);
        int count = 0;
        while (count < most && !(count > 0 && lineStart && peek() == '`')) {
            lineStart = peek() == '\n';
            into[offset + count++] = (char) next();
        }
        undelivered += count;
        return count;
    }

    /** Tells that the library's parser has finished a record or a tag. */
    public void delivered() {
        undelivered = 0;
    }

    public InputException error(String cause) {
        return error(line, cause);
    }

    public InputException error(long at, String cause) {
        return new InputException(source.name() + ":" + at + ": " + cause);
    }

    public void note(String remark) {
        source.notes().accept(source.name() + ": " + remark);
    }

    public void note(long at, String remark) {
        source.notes().accept(source.name() + ":" + at + ": " + remark);
    }

    @Override
    public void close() throws IOException {
        source.bytes().close();
    }
}
