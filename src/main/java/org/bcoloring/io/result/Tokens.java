package org.bcoloring.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import org.bcoloring.io.InputException;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A cursor on JSON, held to the {@link Limits} on input, whose errors name the file and the line. */
final class Tokens {
    private final Text text;
    private final long firstLine;
    private final JsonParser parser;
    private JsonToken current = JsonToken.NOT_AVAILABLE;
    private int depth;

    Tokens(Text text) throws IOException {
        this.text = text;
        firstLine = text.line();
        parser = JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder().maxNameLength(Limits.LINE).build()).build()
                .createParser(text);
    }

    /** Moves on, and returns the token; NOT_AVAILABLE at the end. */
    JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        text.delivered();
        current = token == null ? JsonToken.NOT_AVAILABLE : token;
        depth += current.isStructStart() ? 1 : current.isStructEnd() ? -1 : 0;
        text.checkNesting(depth);
        return current;
    }

    boolean is(JsonToken token) {
        return current == token;
    }

    /** The current key or value as it is written. */
    String text() throws IOException {
        return String.valueOf(parser.getText());
    }

    /** Whether the current token is a whole number of 32 bits. */
    boolean isInteger() throws IOException {
        return is(JsonToken.VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT;
    }

    int integer() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT, "a whole number");
        return parser.getIntValue();
    }

    /** How many arrays and objects are open, one that the current token starts included. */
    int depth() {
        return depth;
    }

    /** Moves on until no more than so many arrays and objects are open. */
    void leaveTo(int outer) throws IOException {
        while (depth > outer) {
            next();
        }
    }

    /** Moves to the last token of the value that starts here. */
    void skipValue() throws IOException {
        leaveTo(current.isStructStart() ? depth - 1 : depth);
    }

    void expect(JsonToken token, String what) throws IOException {
        if (!is(token)) {
            throw error(parser.currentTokenLocation(), "expected " + what + " but found " + Text.quote(text()));
        }
    }

    InputException malformed(JsonProcessingException e) {
        return error(e.getLocation(), "malformed JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\(start m.*", ""));
    }

    private InputException error(@Nullable JsonLocation at, String cause) {
        return at == null ? text.error(cause) : text.error(firstLine + at.getLineNr() - 1, cause);
    }
}
