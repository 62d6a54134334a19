package org.bcoloring.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.bcoloring.io.InputException;

/**
 * Bytes to read.
 *
 * @param name what messages call them; its extension hints at the format
 * @param bytes the stream, which its reader closes
 * @param encoding the encoding of text that has no byte-order mark, if the user gave one
 * @param notes receives remarks for the user, each starting with the name
 */
public record Source(String name, InputStream bytes, Optional<Charset> encoding, Consumer<String> notes) {
    /** Opens a file, which may also be a pipe. */
    public static Source open(Path file, Optional<Charset> encoding, Consumer<String> notes) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a directory, not a file");
        }
        try {
            return new Source(file.toString(), Files.newInputStream(file), encoding, notes);
        } catch (IOException e) {
            throw new InputException(file + ": " + causeOf(e));
        }
    }

    /** The extension of a file's name in lower case, looking past {@code .gz}; empty if there is none. */
    public static String extensionOf(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    }

    /** What went wrong with a file, without its path. */
    public static String causeOf(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
