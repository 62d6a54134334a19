package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.NamedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SetbacksTest {
    /** A census of ten graphs, in which the work on every second one fails. */
    private static Run census(boolean json, Runnable failure) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, err, false);
        Setbacks setbacks = new Setbacks(console, json, json ? OptionalInt.of(2) : OptionalInt.empty());
        AtomicInteger read = new AtomicInteger();
        Batch.Graphs graphs = () -> Optional.of(NamedGraph.numbered(Graph.of(3), 0)).filter(g -> read.incrementAndGet() <= 10);
        boolean answered = new Batch(graphs, setbacks.guard((graph, index, stopped) -> {
            if (index % 2 == 0) {
                failure.run();
            }
            return () -> {
                console.println("result " + index);
                return true;
            };
        }), console).run(3, done -> "");
        console.out().flush();
        return new Run(setbacks.exitCode(answered), out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void aBugCostsOneGraphItsAnswerAndIsReported() throws IOException {
        Run run = census(true, () -> List.of().get(0));
        List<String> lines = run.out().lines().toList();
        assertEquals(Exit.REJECTED, run.code());
        assertEquals(10, lines.size());
        assertEquals("{\"vertices\":3,\"edges\":0,\"k\":2,\"answer\":\"unknown\",\"cause\":\"bcolor met a bug of its own\"}",
                lines.get(8));
        assertEquals("result 9", lines.get(9));
        assertEquals(3, run.err().lines().filter(line -> line.contains(": this is a bug")).count());
        assertTrue(run.err().contains("graph 5: ") && run.err().contains("further failures"), run::err);
    }

    @Test
    void aFullHeapIsNoBug() throws IOException {
        Run run = census(false, () -> {
            throw new OutOfMemoryError();
        });
        assertEquals(Exit.UNKNOWN, run.code());
        assertTrue(run.out().endsWith("graph 9: 3 vertices, 0 edges\nb-chromatic number: unknown (memory ran out)\nresult 9\n"));
        assertEquals("", run.err());
    }

    /** The script stands in for a SAT solver. The second graph needs none. */
    private static Run withSat(String script) {
        return Run.with("Bw\nA_\n", "solve", "-", "-k", 3, "--json", "--algorithm", "sat",
                "--sat-solver", "sh -c '" + script + "'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSatSolverThatGivesUpOrFailsCostsOneGraph() {
        Run givesUp = withSat("echo c out of time");
        Run lies = withSat("echo s UNSATISFIABLE; exit 10");
        assertEquals(List.of(Exit.UNKNOWN, Exit.BAD_INPUT), List.of(givesUp.code(), lies.code()));
        assertTrue(lies.err().contains("graph 1: ") && lies.err().contains("SAT solver"), lies::err);
        for (Run run : List.of(givesUp, lies)) {
            assertEquals(List.of("unknown", "no"),
                    run.out().lines().map(line -> line.replaceAll(".*\"answer\":\"(\\w+).*", "$1")).toList());
        }
    }
}
