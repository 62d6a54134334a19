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
