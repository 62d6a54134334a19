package org.bcoloring.proofsmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.bcoloring.coq.ProofTable;
import org.bcoloring.errata.Erratum;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the gate on a paper of five statements. */
class GateTest {
    private static final String FILE = "src/main/java/org/bcoloring/toy/Toy.java";
    private static final String SHAPE = "Definition 1.1\tShape\tinvariant\t" + FILE + "\t3\tsize > 0";
    private static final String GROW = "Lemma 1.2(a)\tToy.grow\tensures\t" + FILE + "\t7\tbig ==> ok";
    private static final String KEEP = "Lemma 1.2(b)\tToy.keep\tensures\t" + FILE + "\t9\tsame";
    private static final String RUN = "Algorithm 1;Theorem 2.1\tToy.run\tensures\t" + FILE + "\t12\tdone";
    private static final String TESTS = "src/test/java/org/bcoloring/";
    private static final String COQ = "specs/coq/Toy.v";
    private static final String WRITE = "proofs-map.write=true";

    @TempDir
    Path root;

    @BeforeEach
    void createProject() throws IOException {
        append(Coverage.STATEMENTS, "Definition 1.1", "Lemma 1.2", "Algorithm 1", "Theorem 2.1", "Proposition 2.2");
        append(Coverage.PROVED, "# a comment", "org.bcoloring.toy.Toy.run", "org.bcoloring.toy.Toy.grow",
                "org.bcoloring.elsewhere.Toy.keep");
        append(Coverage.TABLES + "statements.tsv", mark("Definition 1.1", "Shape", "Has |S| < k*n."),
                mark("Lemma 1.2(b)", "Toy.keep", "Keeps."), mark("Lemma 1.2(a)", "Toy.grow", "Grows."),
                mark("Algorithm 1", "Toy.run", "Runs."), mark("Theorem 2.1", "Toy.run", "Is right."),
                mark("Proposition 2.2", "Hard", "Is hard.").replace("false", "true"));
        append(Coverage.TABLES + "clauses.tsv", SHAPE, GROW, KEEP, RUN, "\tToy.helper\tensures\t" + FILE + "\t20\tunused");
        append(COQ, "(** Theorem 2.1. Is right. *)", "Theorem isRight : True.");
        append(ProofTable.FILE, "Theorem 2.1\tproved\tBColor.Toy.isRight\tDefinition 1.1");
        append(Erratum.FILE, "# Errata", "### Lemma 1.2(b), Algorithm 1: |S| is off by 2.1", "**Proof gap.** Text.",
                "## Lemma 1.2", "### Lemma 1.21, Algorithm 11: others", "**Remark.** Text.");
        append(TESTS + "toy/ToyTest.java", "/** Definition 1.1. */", "class ToyTest {", "    /** Algorithm 1. */", "    @Test",
                "    void runs() {", "    }", "    void all() {", "    }", "    void calls() {", "        Toy.run();",
                "        Toy.keep();", "    }", "}");
        evaluate("toy.ToyTest#runs", SHAPE, GROW, RUN);
        evaluate("toy.ToyTest#all", SHAPE, GROW, KEEP, RUN);
        evaluate("toy.ToyTest#calls", KEEP, RUN);
        assertEquals("proofs-map.md is written: 5 statements.", Gate.run(root, WRITE));
    }

    private static String mark(String label, String member, String summary) {
        return String.join("\t", label, member, "false", FILE, "1", summary);
    }

    private void append(String file, String... rows) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.write(root.resolve(file), List.of(rows), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void replace(String file, String from, String to) throws IOException {
        Files.writeString(root.resolve(file), Files.readString(root.resolve(file)).replace(from, to));
    }

    private void evaluate(String test, String... clauses) throws IOException {
        for (String clause : clauses) {
            append(Coverage.EVIDENCE, "org.bcoloring." + test + "\t" + clause);
        }
    }

    private void assertFails(String problem, String... properties) {
        String message = assertThrows(IllegalStateException.class, () -> Gate.run(root, properties)).getMessage();
        assertTrue(message.contains(problem), message);
    }

    @Test
    void thePageHasARowForEachStatementWithItsErratumAndTheTestThatIsMostAboutIt() throws IOException {
        String page = Files.readString(root.resolve("proofs-map.md"));
        assertEquals("""
                ## Section 1

                | Statement | What it says | Erratum | Mathematics | Code | Contract | Test | Java |
                |---|---|---|---|---|---|---|---|
                | Definition 1.1 | Has \\|S\\| \\< k\\*n. |  |  | [`Shape`](#L1) |  | [`ToyTest`](#L7) | checked at run time |
                | Lemma 1.2 | (a) Grows.<br>(b) Keeps. | [proof gap](paper/errata.md#lemma-12b-algorithm-1-s-is-off-by-21) \
                |  | [`Toy.grow`](#L1)<br>[`Toy.keep`](#L1) |  | [`ToyTest`](#L9) | checked at run time |
                | Algorithm 1 | Runs. | [affected by Lemma 1.2(b)](paper/errata.md#lemma-12b-algorithm-1-s-is-off-by-21) \
                |  | [`Toy.run`](#L1) |  | [`ToyTest`](#L5) | proved by OpenJML |

                ## Section 2

                | Statement | What it says | Erratum | Mathematics | Code | Contract | Test | Java |
                |---|---|---|---|---|---|---|---|
                | Theorem 2.1 | Is right. |  | proved in Coq:<br>[`isRight`](specs/coq/Toy.v#L2) \
                | [`Toy.run`](#L1) |  | [`ToyTest`](#L9) | proved by OpenJML |
                | Proposition 2.2 | Is hard. |  |  | [`Hard`](#L1) |  |  | cited |
                """, page.substring(page.indexOf("## Section 1")).replace(FILE, "").replace(TESTS + "toy/ToyTest.java", ""));
    }

    @Test
    void aSmallMoveOtherLayersAndLineEndingsLeaveItUpToDate() throws IOException {
        append(TESTS + "cli/AaTest.java", "class AaTest {", "    /** Lemma 1.2. */", "    void all() {", "    }", "}");
        evaluate("cli.AaTest#all", SHAPE, GROW, KEEP, RUN);
        replace(Coverage.TABLES + "statements.tsv", "\t1\t", "\t16\t");
        replace("proofs-map.md", "\n", "\r\n");
        assertEquals("proofs-map.md is up to date: 5 statements.",
                Gate.run(root, "skipTests=false", "test=${test}", "proofs-map.write=${proofs-map.write}"));
        replace(Coverage.TABLES + "statements.tsv", "\t16\t", "\t17\t");
        assertFails("proofs-map.md is stale");
    }

    @Test
    void aStatementThatTestsOnlyPassThroughFails() throws IOException {
        replace(TESTS + "toy/ToyTest.java", "Toy.keep();", "");
        append(TESTS + "toy/ErrataTest.java", "class ErrataTest {", "    /** Lemma 1.2. */", "    void slip() {", "    }", "}");
        evaluate("toy.ErrataTest#slip", GROW, KEEP);
        assertFails("Lemma 1.2 has no test that names it or calls its code", WRITE);
    }

    @Test
    void aStaleOrAbsentFileFails() throws IOException {
        replace(Coverage.PROVED, "Toy.run", "Toy.other");
        assertFails("proofs-map.md is stale");
        assertFalse(Files.readString(root.resolve("target/proofs-map.md")).contains(") | proved by"));
        Files.delete(root.resolve("proofs-map.md"));
        assertFails("proofs-map.md is stale");
    }

    @Test
    void aCoqStatementCountsOnlyOnceCoqHasListedIt() throws IOException {
        append(COQ, "(** Lemma 1.2(a). Grows. *)", "Theorem grow : True.");
        assertFails("proved.tsv is stale", WRITE);
        append(ProofTable.FILE, "Lemma 1.2(a)\tproved\tBColor.Toy.grow\t-");
        assertFails("Lemma 1.2 is proved in Coq, but not its part (b)", WRITE);
    }

    @Test
    void aCoqStatementThatThePaperLacksFails() throws IOException {
        append(COQ, "(** Lemma 9.9. Typo. *)", "Theorem typo : True.");
        append(ProofTable.FILE, "Lemma 9.9\tproved\tBColor.Toy.typo\t-");
        assertFails("typo cites Lemma 9.9, which is not in paper/statements.txt");
    }

    @Test
    void aMissingStatementFailsEvenWhenWriting() throws IOException {
        append(Coverage.STATEMENTS, "Lemma 2.3");
        assertFails("Lemma 2.3 is missing", WRITE);
    }

    @Test
    void aMarkThatThePaperLacksFails() throws IOException {
        append(Coverage.TABLES + "statements.tsv", mark("Lemma 9.9(a)", "Toy.typo", "Typo."));
        assertFails("Toy.typo is marked Lemma 9.9(a), which is not in paper/statements.txt");
    }

    @Test
    void aHypothesisThatWasNeverTrueFails() throws IOException {
        append(Coverage.TABLES + "clauses.tsv", GROW.replace("big", "huge"), SHAPE.replace("size", "rank"));
        assertFails("Lemma 1.2(a) was never evaluated with its hypothesis true at " + FILE + ":7: ensures huge ==> ok");
        assertFails("invariant rank > 0");
    }

    @Test
    void aMarkWithoutAConclusionFails() throws IOException {
        String hypothesis = KEEP.replace("(b)", "(c)").replace("ensures", "requires");
        append(Coverage.TABLES + "statements.tsv", mark("Lemma 1.2(c)", "Toy.keep", "Nothing."));
        append(Coverage.TABLES + "clauses.tsv", hypothesis);
        evaluate("toy.ToyTest#all", hypothesis);
        assertFails("Lemma 1.2(c) has no conclusion that the tests evaluated");
    }

    @Test
    void withoutAWholeTestRunItStepsAsideAndSaysSo() throws IOException {
        Files.delete(root.resolve(Coverage.EVIDENCE));
        assertFails("no test run has written");
        assertEquals("proofs-map.md is neither checked nor written: that needs all tests, and -DskipTests is set.",
                Gate.run(root, "skipTests=true", WRITE));
        assertTrue(Gate.run(root, "test=ToyTest").endsWith("-Dtest is set."));
    }
}
