package org.bcoloring.io.text;

import java.io.IOException;
import java.util.regex.Pattern;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The start of a text, in which a format looks for its signature. Nothing is consumed. */
public final class Preview {
    /** How many characters are looked at. */
    public static final int LENGTH = 1 << 16;

    private final Text text;
    private @Nullable String head;

    public Preview(Text text) {
        this.text = text;
    }

    /** The first line, without waiting for more of a pipe. */
    public String firstLine() throws IOException {
        return text.aheadInLine(LENGTH);
    }

    /** The first characters, from the first that is not blank. */
    public String head() throws IOException {
        if (head == null) {
            head = text.ahead(LENGTH).stripLeading();
        }
        return head;
    }

    /** Whether the text starts with a pattern, in any case, perhaps inside a code fence. */
    public boolean starts(String pattern) throws IOException {
        return Pattern.compile("(?:```[^\\n]*+\\s*+)?+(?:" + pattern + ")", Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                .matcher(head()).lookingAt();
    }

    /** Whether some line starts with a pattern. */
    public boolean hasLine(String pattern) throws IOException {
        return Pattern.compile("^\\h*+" + pattern, Pattern.MULTILINE).matcher(head()).find();
    }

    /** See {@link Text#isBinary}. */
    public boolean isBinary() {
        return text.isBinary();
    }
}
