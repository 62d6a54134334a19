package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own shows: signals, pipes and the heap. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private Process process;

    private void start(String option, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        process = new ProcessBuilder(command).start();
    }

    private void send(String text) throws IOException {
        OutputStream in = process.getOutputStream();
        in.write(text.getBytes(UTF_8));
        in.flush();
    }

    private String errors() throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    @Test
    void runningOutOfMemoryIsExitThree() throws Exception {
        start("-Xmx32m", "solve", "-");
        send("p edge 90000000 0\n");
        process.getOutputStream().close();
        String errors = errors();
        assertTrue(errors.contains("bcolor: out of memory") && !errors.contains("OutOfMemoryError"), errors);
        assertEquals(Exit.UNKNOWN, process.waitFor());
    }

    @Test
    void aReaderOfJsonGetsALineForTheGraphThatDidNotFit() throws Exception {
        start("-Xmx32m", "solve", "-", "--json");
        send("p edge 90000000 0\n");
        process.getOutputStream().close();
        assertEquals(List.of("{\"answer\":\"unknown\",\"cause\":\"memory ran out\"}"), process.inputReader().lines().toList());
        assertEquals(Exit.UNKNOWN, process.waitFor());
    }

    /** The first is too deep to check, and the second too long to read. */
    @ParameterizedTest
    @CsvSource({"2000000, nested too deeply", "2200000, longer than the limit"})
    void aHugeRefutationIsRejectedInASmallHeap(int splits, String fault) throws Exception {
        start("-Xmx256m", "check", SolveCommandTest.CUBE, "-");
        send("{\"k\":3,\"answer\":\"no\",\"refutations\":[{\"version\":1,\"k\":3,\"steps\":[");
        send("[\"SAME\",\"1\",\"4\"],".repeat(splits) + "[\"FEW_CANDIDATES\"]]}]}");
        process.getOutputStream().close();
        String verdict = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertTrue(verdict.contains(fault), verdict);
        assertEquals(Exit.REJECTED, process.waitFor());
    }

    @Test
    void eachGraphIsAnsweredAsItArrivesAndAClosedPipeIsQuiet() throws Exception {
        start("-Xmx64m", "solve", "-", "--json");
        try (BufferedReader out = process.inputReader()) {
            send("A_\n");
            assertTrue(out.readLine().startsWith("{\"vertices\":2,"));
        }
        send("A_\n");
        assertEquals(List.of(), errors().lines().filter(line -> !line.startsWith("Picked up")).toList());
        assertEquals(Exit.ANSWERED, process.waitFor());
    }

    @Test
    void aSignalPrintsTheBestSoFar() throws Exception {
        start("-Dbcolor.terminal=true", "solve", "-", "--json");
        send(SolveCommandTest.hard());
        StringBuilder progress = new StringBuilder();
        while (progress.indexOf("Ctrl-C prints") < 0) {
            int c = process.getErrorStream().read();
            assertTrue(c >= 0, progress::toString);
            progress.append((char) c);
        }
        // SIGTERM, which takes the path of SIGINT but is not ignored by background jobs.
        process.toHandle().destroy();
        String result = process.inputReader().readLine();
        assertTrue(result.contains("\"answer\":\"unknown\"") && result.contains("\"coloring\":{") && result.endsWith("}"));
        assertEquals(128 + 15, process.waitFor());
    }
}
