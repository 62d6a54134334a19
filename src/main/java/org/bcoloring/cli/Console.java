package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The three standard streams, all in UTF-8, and whether the user has pressed Ctrl-C. Thread-safe. */
final class Console {
    private static final int MOST_NOTES = 20;

    private final InputStream in;
    private final OutputStream out;
    private final Messages messages;
    private volatile boolean interrupted;
    private volatile boolean answersInterrupt;

    /** Whoever read the results has gone away, as {@code head} does. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** Standard error, whose last line on a terminal may be a status that anything else replaces. */
    private static final class Messages {
        private final PrintStream err;
        private final boolean terminal;
        private boolean showsStatus;
        private long notes;

        Messages(OutputStream err, boolean terminal) {
            this.err = new PrintStream(err, true, UTF_8);
            this.terminal = terminal;
        }

        synchronized void status(String status) {
            if (terminal && (showsStatus || !status.isEmpty())) {
                err.print("\r" + status + "\033[K");
                showsStatus = !status.isEmpty();
            }
        }

        synchronized void print(String message) {
            status("");
            err.print("bcolor: " + message + "\n");
        }

        synchronized void note(String note) {
            if (++notes <= MOST_NOTES + 1) {
                print("note: " + (notes <= MOST_NOTES ? printable(note) : "further notes are not shown"));
            }
        }
    }

    /** Standard output, which takes the status off the screen and tells a closed pipe from a full disk. */
    private static final class Results extends OutputStream {
        private final OutputStream out;
        private final Messages messages;

        Results(OutputStream out, Messages messages) {
            this.out = out;
            this.messages = messages;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            messages.status("");
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw isClosedPipe(e) ? new ClosedPipe()
                        : new IOException("cannot write to standard output: " + e.getMessage(), e);
            }
        }

        /** Only its message tells, in the user's language; so a pipe is broken on purpose, to compare. */
        private static boolean isClosedPipe(IOException failure) throws IOException {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            } catch (IOException broken) {
                if (Objects.equals(broken.getMessage(), failure.getMessage())) {
                    return true;
                }
            }
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }

    /** Takes unbuffered streams; {@code terminal} says whether the third is one. */
    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        messages = new Messages(err, terminal);
        this.out = new BufferedOutputStream(new Results(out, messages), 1 << 16);
    }

    /** Spells out the control characters of a user's text, which a terminal would obey. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (char c : text.toCharArray()) {
            shown.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\x%02x", (int) c) : c);
        }
        return shown.toString();
    }

    InputStream in() {
        return in;
    }

    /** Standard output, buffered. It is flushed when the command returns. */
    OutputStream out() {
        return out;
    }

    /** Writes one line of the result for a person. */
    void println(String line) throws IOException {
        out.write((printable(line) + "\n").getBytes(UTF_8));
    }

    /** Remarks on the input. Only the first few are shown, since a census may have one for each graph. */
    void note(String note) {
        messages.note(note);
    }

    /** Writes to standard error; the message may have several lines. */
    void error(String message) {
        messages.print(message.lines().map(line -> printable(line.replace("\t", "  "))).collect(Collectors.joining("\n")));
    }

    /** Shows progress if standard error is a terminal; an empty status takes it away. */
    void status(String status) {
        messages.status(status);
    }

    /** Promises that the command watches {@link #isInterrupted} and then ends soon. */
    void answerInterrupt() {
        answersInterrupt = true;
    }

    /** Passes on Ctrl-C, and returns whether the command is worth waiting for. */
    boolean interrupt() {
        interrupted = true;
        return answersInterrupt;
    }

    boolean isInterrupted() {
        return interrupted;
    }
}
