package org.bcoloring.search.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;
import org.bcoloring.testing.Graphs;
import org.bcoloring.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for the solver. To them, $0 is the path of the formula. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class ExternalSatTest {
    private static final Graph TRIANGLE = Graphs.complete(3);

    private static Solver running(String script) {
        return new Solver().withAlgorithm(Algorithm.SAT).withExternalSatSolver(List.of("sh", "-c", script));
    }

    private static String complaint(Solver solver) {
        return assertThrows(UncheckedIOException.class, () -> solver.decide(TRIANGLE, 3)).getMessage();
    }

    @Test
    void theProgramGetsTheFormulaAndItsAnswerIsRead(@TempDir Path folder) throws IOException {
        Path copy = folder.resolve("copy");
        Decision decision = running("cp \"$0\" '" + copy + "'; printf 'c hello\\ns SATISFIABLE\\nv 1 -2\\nv 5 9 0\\n'")
                .decide(TRIANGLE, 3);
        assertEquals(3, assertInstanceOf(Decision.Yes.class, decision).coloring().colorCount());
        StringBuilder formula = new StringBuilder();
        Solver.writeCnf(TRIANGLE, 3, formula);
        assertEquals(formula.toString(), Files.readString(copy));
        assertInstanceOf(Decision.No.class, running("echo s UNSATISFIABLE").decide(Graphs.cube(), 3));
        assertInstanceOf(Decision.Unknown.class, running("echo s UNKNOWN").decide(TRIANGLE, 3));
    }

    @Test
    void aProgramThatGivesUpLeavesTheAnswerUnknown() {
        for (String script : List.of("true", "echo c out of time", "echo s INDETERMINATE", "exit 124", "kill -ALRM $$")) {
            Decision decision = running(script).decide(TRIANGLE, 3);
            assertTrue(assertInstanceOf(Decision.Unknown.class, decision).cause().contains("gave up"), script);
        }
    }

    @Test
    void anAnswerMustAgreeWithTheExitCode() {
        assertInstanceOf(Decision.No.class, running("echo s UNSATISFIABLE; exit 20").decide(Graphs.cube(), 3));
        assertInstanceOf(Decision.Yes.class, running("echo s SATISFIABLE; echo v 1 5 9 0; exit 10").decide(TRIANGLE, 3));
        assertTrue(complaint(running("echo s UNSATISFIABLE; exit 10")).endsWith("but ended with code 10"));
        assertTrue(complaint(running("echo s UNSATISFIABLE; exit 1")).endsWith("but ended with code 1"));
        assertTrue(complaint(running("echo s SATISFIABLE; echo v 1 5 9 0; exit 20")).endsWith("with code 20"));
        assertTrue(complaint(running("echo s SATISFIABLE; echo s UNSATISFIABLE")).contains("both"));
    }

    @Test
    void whatIsNoAnswerIsAnError() {
        assertTrue(complaint(running("echo s SATISFIABLE")).contains("no b-coloring"));
        assertTrue(complaint(running("echo s SATISFIABLE; echo v 1 4 7 0")).contains("no b-coloring"));
        assertTrue(complaint(running("echo s SATISFIABLE; echo v one")).contains("other than literals"));
        assertTrue(complaint(running("echo oops >&2; exit 7")).endsWith("code 7 and no 's' line: oops"));
        assertTrue(complaint(running("").withExternalSatSolver(List.of("./no such program"))).contains("no such"));
    }

    @Test
    void cancellingEndsTheProgramAndRemovesItsFile(@TempDir Path folder) throws IOException {
        Path note = folder.resolve("note");
        Decision decision = running("printf '%s\\n' $$ \"$0\" > '" + note + "'; exec sleep 100")
                .withCancellation(() -> note.toFile().length() > 0).decide(TRIANGLE, 3);
        assertEquals(new Decision.Unknown("cancelled"), decision);
        List<String> lines = Files.readAllLines(note);
        assertFalse(ProcessHandle.of(Long.parseLong(lines.get(0))).isPresent());
        assertFalse(Files.exists(Path.of(lines.get(1))));
    }

    @Test
    void miniSatAnswersInAFile() throws InterruptedException {
        assumeTrue(Programs.succeeds("minisat", "--help"), "minisat is not installed");
        Solver solver = running("").withExternalSatSolver(List.of("minisat", "-verb=0"));
        assertEquals(List.of(2, 4), solver.spectrum(Graphs.cube()).feasible());
        assertInstanceOf(Decision.No.class, solver.decide(Graphs.cube(), 3));
    }

    @Test
    void anAnswerInAnotherFormGetsAdvice() {
        assertTrue(complaint(running("echo SATISFIABLE; exit 10")).contains("such as cadical"));
    }
}
