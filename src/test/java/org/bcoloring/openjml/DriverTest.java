package org.bcoloring.openjml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverTest {
    private static Path release(Path directory) throws IOException {
        Path launcher = Files.createFile(Files.createDirectories(directory).resolve("openjml"));
        assertTrue(launcher.toFile().setExecutable(true));
        return directory.toRealPath();
    }

    @Test
    void prefersTheHomeToThePath(@TempDir Path directory) throws IOException {
        Path home = release(directory.resolve("home"));
        Path onPath = release(directory.resolve("on path"));
        String path = directory + File.pathSeparator + onPath;
        assertEquals(onPath, Installation.find(Map.of("PATH", path)).home());
        assertEquals(home, Installation.find(Map.of("PATH", path, "OPENJML_HOME", home.toString())).home());
    }

    @Test
    void saysHowToGetOpenJmlWhenThereIsNone(@TempDir Path empty) {
        for (String variable : List.of("PATH", "OPENJML_HOME")) {
            String message = assertThrows(Failure.class, () -> Installation.find(Map.of(variable, empty.toString())))
                    .getMessage();
            assertTrue(message.contains("there is no `openjml`") && message.contains("OpenJML/releases"), message);
        }
    }

    @Test
    void takesOneVersionOfOpenJml() {
        Installation.requireVersion("openjml 0.21.0-alpha-0\n");
        for (String other : List.of("openjml 21-0.8", "openjml 0.21.0-alpha-01", "")) {
            String message = assertThrows(Failure.class, () -> Installation.requireVersion(other)).getMessage();
            assertTrue(message.contains("written for OpenJML 0.21.0-alpha-0, but this is " + other), message);
        }
    }

    @Test
    void needsACurrentZ3(@TempDir Path empty) {
        List.of("5.1.0", "5.10.2", "6.0.0").forEach(version -> Prover.requireVersion("Z3 version " + version + " - 64 bit"));
        for (String old : List.of("Z3 version 4.8.12 - 64 bit", "Z3 version 5.0.9", "not found")) {
            assertTrue(assertThrows(Failure.class, () -> Prover.requireVersion(old)).getMessage().contains("z3 5.1 or later"));
        }
        assertThrows(Failure.class, () -> Prover.launcher(Map.of("PATH", empty.toString()), empty));
    }

    @Test
    void startsZ3WithALimitOnWorkFromAnyDirectory(@TempDir Path directory) throws IOException {
        Path z3 = Files.createDirectory(directory.resolve("it's a $dir")).resolve("z3");
        assertTrue(Files.writeString(z3, "#!/bin/sh\necho Z3 version 5.1.0 \"$@\"\n").toFile().setExecutable(true));
        Path launcher = Prover.launcher(Map.of("PATH", z3.getParent().toString()), directory);
        String output = new String(new ProcessBuilder(launcher.toString(), "-in").start().getInputStream().readAllBytes());
        assertTrue(output.matches("Z3 version 5.1.0 rlimit=\\d+ .* -in\n"), output);
    }

    @Test
    void aMethodIsProvedOnlyIfEachOverloadIs() {
        String output = """
                Completed proof of a.B.good(int) with prover z3_4_3 - no warnings [1.15 secs]
                Completed proof of a.B.mixed() with prover z3_4_3 - no warnings [1.15 secs]
                Completed proof of a.B.mixed(int) with prover z3_4_3 - with warnings [1.40 secs]
                Completed proof of a.B.hard() with prover z3_4_3 - UNKNOWN [21.52 secs]
                """;
        assertEquals(List.of("a.B.mixed", "a.B.hard", "a.B.goo"),
                Driver.unproved(List.of("a.B.good", "a.B.mixed", "a.B.hard", "a.B.goo"), output));
    }
}
