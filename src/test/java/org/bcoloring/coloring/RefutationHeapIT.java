package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.junit.jupiter.api.Test;

/** The largest refutations, in a JVM with a heap of 256 MB and a small stack. */
class RefutationHeapIT {
    private static final int DEPTH = Survey.MAX_FACTS / 4;

    @Test
    void hugeAndDeepRefutationsGetAVerdict() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m",
                "-Xss256k", "-cp", "target/classes" + File.pathSeparator + "target/test-classes", getClass().getName())
                .redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(List.of("valid", "step 2097153, a leaf with code 16, does not hold", "it ends before all cases are closed",
                "it is nested too deeply: step 1048577 needs over 4194304 facts",
                "it is too large: up to step 1 it asks over 1073741824 questions"), output.lines().toList());
        assertEquals(0, process.waitFor());
    }

    public static void main(String[] args) {
        int[] steps = comb(DEPTH);
        check(steps);
        steps[steps.length - 2] = Rule.FEW_ALONE;
        check(steps);
        check(Arrays.copyOf(steps, steps.length - 1));
        check(comb(DEPTH + 1));
        steps = new int[1 << 24];
        steps[0] = Rule.MANY_COLORS;
        steps[1] = steps.length - 2;
        check(steps);
    }

    /** Splits `BOTH 0 1`, each in the case "yes" of the one before, and then all the leaves. */
    private static int[] comb(int depth) {
        int[] steps = new int[6 * depth + 2];
        int[] split = {Rule.BOTH, 2, 0, 1};
        Arrays.setAll(steps, i -> i < 4 * depth ? split[i % 4] : i % 2 == 0 ? Rule.FEW_CANDIDATES : 0);
        return steps;
    }

    private static void check(int[] steps) {
        System.out.println(new Refutation(2, steps).fault(Graph.of(4)).orElse("valid"));
    }
}
