package org.bcoloring.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.bcoloring.io.write.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path dir;

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(dir.resolve("out"), "old");
        InputException failure = assertThrows(InputException.class, () -> OutputFile.write(file, out -> {
            out.write("half");
            out.flush();
            throw new IOException("disk full");
        }));
        assertEquals("cannot write " + file + ": disk full", failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"out"}, dir.toFile().list());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsSurvive() throws IOException {
        Path file = Files.writeString(dir.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(dir.resolve("link"), file);
        OutputFile.write(link, out -> out.write("né"));
        assertEquals("né", Files.readString(file));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
