package org.bcoloring.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.bcoloring.io.InputException;

/**
 * The one place where bytes become characters: it unpacks gzip, finds the encoding, ends every line with {@code \n},
 * and drops byte-order marks, NUL padding and the end-of-file mark of DOS. It never waits for more bytes than it needs.
 * Binary DIMACS alone passes unchanged.
 */
final class Decoder {
    private static final int BLOCK = 1 << 16;
    private static final Map<String, String> ARCHIVES = Map.of("PK\3\4", "a zip archive or a spreadsheet",
            "BZh91AY", "packed with bzip2", "\u00fd7zXZ", "packed with xz", "(\u00b5/\u00fd", "packed with zstd");
    private static final int TAR_MARK = 257;
    private static final Pattern BINARY_DIMACS =
            Pattern.compile("\\d{1,9} *+\\r?\\n(?:c[^\\n]*+\\n|\\r?\\n)*+p\\h++[a-z]++\\h++\\d++\\h++\\d");

    private final Source source;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharsetDecoder decoder;
    private final boolean binary;
    private boolean afterReturn;
    private boolean guessed;
    private long line = 1;

    Decoder(Source source) throws IOException {
        this.source = source;
        in = unpacked(source);
        fill(source, in, bytes);
        // A digit may start binary DIMACS, and never starts graph6, whose writer may be waiting for an answer.
        boolean more = bytes.limit() > 0;
        while (more && bytes.limit() < (Character.isDigit(bytes.get(0)) ? BLOCK : 2)) {
            more = fill(source, in, bytes);
        }
        String head = new String(bytes.array(), 0, bytes.limit(), ISO_8859_1);
        binary = BINARY_DIMACS.matcher(head).lookingAt();
        decoder = (binary ? ISO_8859_1 : encoding(source, head)).newDecoder();
    }

    /** Whether each character is a byte, and none is dropped or changed. */
    boolean isBinary() {
        return binary;
    }

    private static InputStream unpacked(Source source) throws InputException {
        PushbackInputStream in = new PushbackInputStream(source.bytes(), 2);
        try {
            byte[] magic = in.readNBytes(2);
            in.unread(magic);
            return new String(magic, ISO_8859_1).equals("\u001f\u008b") ? new Gunzip(in, BLOCK) : in;
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    private static InputException unreadable(Source source, IOException e) {
        boolean gzip = e instanceof EOFException || e instanceof ZipException;
        return new InputException(source.name() + ": "
                + (gzip ? "the gzip data is damaged or cut short" : Source.causeOf(e)));
    }

    private static boolean fill(Source source, InputStream in, ByteBuffer bytes) throws InputException {
        try {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            return count >= 0;
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    /** Finds the encoding from the first bytes, given as one character each. */
    private static Charset encoding(Source source, String head) throws InputException {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\0", 1) && head.startsWith("\0", 3) && isText(head, 0)) {
            return UTF_16LE;
        }
        if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0", 0) && head.startsWith("\0", 2) && isText(head, 1)) {
            return UTF_16BE;
        }
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return UTF_8;
        }
        if (source.encoding().isPresent()) {
            return source.encoding().get();
        }
        refuseBinary(source, head);
        return declaredByXml(head).orElse(UTF_8);
    }

    private static boolean isText(String head, int index) {
        return !isControl(head.charAt(index));
    }

    private static boolean isControl(int c) {
        return c < '\t' || c > '\r' && c < ' ';
    }

    private static void refuseBinary(Source source, String head) throws InputException {
        for (Map.Entry<String, String> archive : ARCHIVES.entrySet()) {
            if (head.startsWith(archive.getKey())) {
                throw new InputException(source.name() + ": this is " + archive.getValue()
                        + "; unpack it or save it as text (only gzip is read directly)");
            }
        }
        if (head.startsWith("ustar", TAR_MARK)) {
            throw new InputException(source.name() + ": this is a tar archive; unpack it first");
        }
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            controls += isControl(head.charAt(i)) ? 1 : 0;
        }
        if (controls > 4 + head.length() / 20) {
            throw new InputException(source.name() + ": this is a binary file, not text");
        }
    }

    /** A declaration of UTF-16 that can be read byte by byte is false: an editor has saved the file again. */
    private static Optional<Charset> declaredByXml(String head) {
        if (!head.startsWith("<?xml")) {
            return Optional.empty();
        }
        Matcher declaration = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)").matcher(head);
        return Optional.ofNullable(declaration.lookingAt() ? declaration.group(1) : null).filter(Charset::isSupported)
                .map(Charset::forName).filter(set -> !set.name().startsWith("UTF") && !set.name().equals("US-ASCII"));
    }

    /** Reads at least one character into a space of two or more, and returns how many; -1 at the end. */
    int read(char[] into, int offset, int length) throws IOException {
        while (true) {
            CharBuffer out = CharBuffer.wrap(into, offset, length);
            CoderResult result = decoder.decode(bytes, out, false);
            if (out.position() > offset) {
                int kept = binary ? out.position() - offset : clean(into, offset, out.position());
                if (kept > 0) {
                    return kept;
                }
            } else if (result.isError() || !fill(source, in, bytes)) {
                if (!bytes.hasRemaining()) {
                    return -1;
                }
                into[offset] = strayByte();
                afterReturn = false;
                return 1;
            }
        }
    }

    /** Different bytes give different characters, so that a wrong guess misspells names but keeps the graph. */
    private char strayByte() throws InputException {
        String place = source.name() + ":" + line + ": ";
        if (!decoder.charset().equals(UTF_8)) {
            throw new InputException(place + "the text is not valid " + decoder.charset());
        }
        if (!guessed) {
            guessed = true;
            source.notes().accept(place + "the text is not UTF-8 and is read as Windows-1252; "
                    + "if names look wrong, give --encoding");
        }
        byte stray = bytes.get();
        char c = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
        return c == '\ufffd' ? (char) (stray & 0xff) : c;
    }

    private int clean(char[] chars, int from, int to) {
        int kept = from;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c == '\r' || c == '\n' && !afterReturn) {
                chars[kept++] = '\n';
                line++;
            } else if (c != '\n' && c != '\ufeff' && c != 0 && c != '\u001a') {
                chars[kept++] = c;
            }
            afterReturn = c == '\r';
        }
        return kept - from;
    }
}
