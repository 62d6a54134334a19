package org.bcoloring.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.bcoloring.io.InputException;
import org.bcoloring.io.text.Source;

/** Writes a UTF-8 file whole or not at all: into a sibling first, which then takes its place. */
public final class OutputFile {
    /** These lead to a file that the shell has opened, and which must not be swapped for another. */
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+");

    /** What goes into a file. */
    public interface Content {
        /** Writes it. */
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {
    }

    /** Fails if the file plainly cannot be written, so that a long computation is not started in vain. */
    public static void checkWritable(Path file) throws InputException {
        Path directory = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a directory");
        }
        if (!Files.isDirectory(directory)) {
            throw failure(file, new NoSuchFileException(file.toString()));
        }
        if (!Files.isWritable(Files.exists(file) ? file : directory)) {
            throw failure(file, new AccessDeniedException(file.toString()));
        }
    }

    /** Writes a file. A link is followed, and a device or pipe is written directly. */
    public static void write(Path file, Content content) throws InputException {
        checkWritable(file);
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file) && !DESCRIPTOR.matcher(file.toString()).matches()) {
                replace(file.toRealPath(), content);
            } else {
                fill(Files.newOutputStream(file, StandardOpenOption.APPEND), content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(".bcolor-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            OutputStream out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
            partial.toFile().deleteOnExit();
            fill(out, content);
            if (Files.exists(file) && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void fill(OutputStream bytes, Content content) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.writeTo(out);
        }
    }

    private static InputException failure(Path file, IOException e) {
        return new InputException("cannot write " + file + ": " + Source.causeOf(e));
    }
}
