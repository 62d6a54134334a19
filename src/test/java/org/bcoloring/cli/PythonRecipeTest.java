package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.bcoloring.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipe for NetworkX, with a launcher that starts the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class PythonRecipeTest {
    @Test
    void theRecipeFindsTheBChromaticNumbers(@TempDir Path dir) throws Exception {
        String python = Programs.succeeds("python3", "-c", "import networkx") ? "python3" : "/usr/bin/python3";
        assumeTrue(Programs.succeeds(python, "-c", "import networkx"), "Python 3 with NetworkX is not installed");
        String recipe = Files.readString(Path.of("docs/command-line.md")).split("```python\n")[1].split("```")[0];
        Path launcher = Files.writeString(dir.resolve("bcolor"), "#!/bin/sh\nexec \"$JAVA\" org.bcoloring.cli.Main \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
        ProcessBuilder builder = new ProcessBuilder(python, "-c", recipe).directory(dir.toFile())
                .redirectError(dir.resolve("errors").toFile());
        builder.environment().put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", Arrays.stream(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString()).collect(Collectors.joining(":")));
        String out = new String(builder.start().getInputStream().readAllBytes(), UTF_8);
        assertEquals("3\n4\n4\n", out, Files.readString(dir.resolve("errors")));
    }
}
