package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a project of its own, with stand-ins for mvn and java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    @TempDir
    Path dir;
    private Path project;

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    }

    @BeforeEach
    void createProject() throws IOException {
        project = dir.resolve("my project");
        script(project.resolve("bcolor"), Files.readString(Path.of("bcolor")));
        Files.writeString(project.resolve("pom.xml"), "");
        script(dir.resolve("bin/mvn"), """
                #!/bin/sh
                cat; echo building; echo >>builds; echo half >target/bcolor.jar
                [ ! -e broken ] && sleep 0.2 && echo whole >target/bcolor.jar
                """);
        script(dir.resolve("bin/java"), """
                #!/bin/sh
                while [ "$1" != -jar ]; do options="$options $1"; shift; done
                echo "$(cat "$2") [$3] $(cat)$options"
                """);
        Files.createSymbolicLink(dir.resolve("link"), Path.of("my project/bcolor"));
        Files.writeString(dir.resolve("input"), "stdin");
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(dir.resolve("link").toString(), "a b")
                .directory(dir.toFile()).redirectInput(dir.resolve("input").toFile());
        builder.environment().put("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", dir.toString());
        builder.environment().put("BCOLOR_OPTS", "-Xmx1g -XX:+UseG1GC");
        return builder.start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(project.resolve("builds")).size();
    }

    @Test
    void twoAtOnceBuildOnceAndKeepTheirStreams() throws Exception {
        for (Process process : List.of(start(), start())) {
            String out = finish(process).out();
            assertTrue(out.startsWith("whole [a b] stdin ") && out.endsWith(" -Xmx1g -XX:+UseG1GC\n"), out);
            assertFalse(out.contains("SerialGC"), out);
            assertTrue(out.contains(" -Xlog:disable -Xlog:all=warning:stderr "), out);
        }
        assertEquals(1, builds());
    }

    @Test
    void onlyAStaleJarIsBuiltAgain() throws Exception {
        assertTrue(finish(start()).err().contains("building\n"));
        assertFalse(finish(start()).err().contains("building"));
        Files.setLastModifiedTime(project.resolve("target/bcolor.jar"), FileTime.fromMillis(0));
        finish(start());
        assertEquals(2, builds());
    }

    @Test
    void aFailedOrKilledBuildLeavesNoJarInUse() throws Exception {
        Path broken = Files.createFile(project.resolve("broken"));
        assertEquals(Exit.BAD_INPUT, finish(start()).code());
        assertFalse(Files.exists(project.resolve("target/bcolor.jar")));
        Files.delete(broken);
        Files.writeString(project.resolve("target/bcolor.jar"), "half");
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createSymbolicLink(project.resolve("target/launcher.lock"), Path.of(Long.toString(gone.pid())));
        assertTrue(finish(start()).out().startsWith("whole"));
    }
}
