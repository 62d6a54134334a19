package org.bcoloring.proofsmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bcoloring.contract.Statement;
import org.bcoloring.coq.ProofTable;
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
    private static final String COQ = "specs/coq/Toy.v";
    private static final String WRITE = "proofs-map.write=true";

    @TempDir
    Path root;

    @Statement(value = "Definition 1.1", summary = "")
    static final class Shape {
        static void size() {
        }
    }

    static final class Toy {
        @Statement(value = "Lemma 1.2(a)", summary = "")
        static void grow() {
        }

        @Statement(value = "Algorithm 1", summary = "")
        @Statement(value = "Theorem 2.1", summary = "")
        static void run() {
            Shape.size();
            new Callback();
        }

        @Statement(value = "Lemma 1.2(b)", summary = "")
        static void keep() {
            Shape.size();
        }
    }

    static final class Callback implements Runnable {
        @Override
        public void run() {
            Toy.grow();
        }
    }

    @BeforeEach
    void createProject() throws IOException {
        append(Facts.STATEMENTS, "Definition 1.1", "Lemma 1.2", "Algorithm 1", "Theorem 2.1", "Proposition 2.2");
        append(Facts.PROVED, "# a comment", "org.bcoloring.toy.Toy.run", "org.bcoloring.toy.Toy.grow",
                "org.bcoloring.elsewhere.Toy.keep");
        append(Facts.TABLES + "statements.tsv", mark("Definition 1.1", "Shape", "Has |S| < k*n."),
                mark("Lemma 1.2(b)", "Toy.keep", "Keeps."), mark("Lemma 1.2(a)", "Toy.grow", "Grows."),
                mark("Algorithm 1", "Toy.run", "Runs."), mark("Theorem 2.1", "Toy.run", "Is right."),
                mark("Proposition 2.2", "Hard", "Is hard.").replace("false", "true"));
        append(Facts.TABLES + "clauses.tsv", SHAPE, GROW, KEEP, RUN, "\tToy.helper\tensures\t" + FILE + "\t20\tunused");
        append(COQ, "(** Theorem 2.1. Is right. *)", "Theorem isRight : True.");
        append(ProofTable.FILE, "Theorem 2.1\tproved\tBColor.Toy.isRight\tDefinition 1.1");
        evaluate("toy.ToyTest", SHAPE, GROW, RUN);
        evaluate("toy.AllTest", SHAPE, GROW, KEEP);
        for (Class<?> type : List.of(Shape.class, Toy.class, Callback.class)) {
            String name = type.getName().substring(type.getPackageName().length() + 1) + ".class";
            try (InputStream bytes = type.getResourceAsStream(name)) {
                Files.copy(bytes, root.resolve("target/classes/" + name));
            }
        }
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
            append(Facts.EVIDENCE, "org.bcoloring." + test + "\t" + clause);
        }
    }

    private void assertFails(String problem, String... properties) {
        String message = assertThrows(IllegalStateException.class, () -> Gate.run(root, properties)).getMessage();
        assertTrue(message.contains(problem), message);
    }

    @Test
    void thePageHasARowForEachStatementAndAGraphForEachSection() throws IOException {
        String page = Files.readString(root.resolve("proofs-map.md"));
        assertEquals("""
                ## Section 1

                | Statement | What it says | Mathematics | Code | Test | Java |
                |---|---|---|---|---|---|
                | Definition 1.1 | Has \\|S\\| \\< k\\*n. |  | [`Shape`] | [`ToyTest`](ToyTest.java) | checked at run time |
                | Lemma 1.2 | (a) Grows.<br>(b) Keeps. |  | [`Toy.grow`]<br>[`Toy.keep`] | [`AllTest`](AllTest.java) \
                | checked at run time |
                | Algorithm 1 | Runs. |  | [`Toy.run`] | [`ToyTest`](ToyTest.java) | proved by OpenJML |

                ```mermaid
                ---
                config:
                  flowchart: {nodeSpacing: 14, rankSpacing: 30, padding: 6}
                ---
                flowchart LR
                  D1_1(["Definition 1.1"])
                  L1_2["Lemma 1.2"]
                  A1["Algorithm 1"]
                  D1_1 --> L1_2
                  L1_2 --> A1
                ```

                ## Section 2

                | Statement | What it says | Mathematics | Code | Test | Java |
                |---|---|---|---|---|---|
                | Theorem 2.1 | Is right. | proved in Coq:<br>[`isRight`](specs/coq/Toy.v) \
                | [`Toy.run`] | [`ToyTest`](ToyTest.java) | proved by OpenJML |
                | Proposition 2.2 | Is hard. |  | [`Hard`] |  | cited |

                ```mermaid
                ---
                config:
                  flowchart: {nodeSpacing: 14, rankSpacing: 30, padding: 6}
                ---
                flowchart LR
                  D1_1(["Definition 1.1"])
                  T2_1["Theorem 2.1"]
                  P2_2["Proposition 2.2"]
                  D1_1 --> T2_1
                ```
                """, page.substring(page.indexOf("## Section 1")).replace("(" + FILE + ")", "")
                .replace("src/test/java/org/bcoloring/toy/", ""));
    }

    @Test
    void movedLinesOtherLayersAndLineEndingsLeaveItUpToDate() throws IOException {
        evaluate("cli.AaTest", SHAPE, GROW, KEEP, RUN);
        replace(Facts.TABLES + "clauses.tsv", "\t7\t", "\t70\t");
        replace(Facts.EVIDENCE, "\t7\t", "\t70\t");
        replace("proofs-map.md", "\n", "\r\n");
        assertEquals("proofs-map.md is up to date: 5 statements.",
                Gate.run(root, "skipTests=false", "test=${test}", "proofs-map.write=${proofs-map.write}"));
    }

    @Test
    void aStaleOrAbsentFileFails() throws IOException {
        replace(Facts.PROVED, "Toy.run", "Toy.other");
        assertFails("proofs-map.md is stale");
        assertFalse(Files.readString(root.resolve("target/proofs-map.md")).contains("Test.java) | proved"));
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
        append(Facts.STATEMENTS, "Lemma 2.3");
        assertFails("Lemma 2.3 is missing", WRITE);
    }

    @Test
    void aMarkThatThePaperLacksFails() throws IOException {
        append(Facts.TABLES + "statements.tsv", mark("Lemma 9.9(a)", "Toy.typo", "Typo."));
        assertFails("Toy.typo is marked Lemma 9.9(a), which is not in paper/statements.txt");
    }

    @Test
    void aHypothesisThatWasNeverTrueFails() throws IOException {
        append(Facts.TABLES + "clauses.tsv", GROW.replace("big", "huge"), SHAPE.replace("size", "rank"));
        assertFails("Lemma 1.2(a) was never evaluated with its hypothesis true at " + FILE + ":7: ensures huge ==> ok");
        assertFails("invariant rank > 0");
    }

    @Test
    void aMarkWithoutAConclusionFails() throws IOException {
        String hypothesis = KEEP.replace("(b)", "(c)").replace("ensures", "requires");
        append(Facts.TABLES + "statements.tsv", mark("Lemma 1.2(c)", "Toy.keep", "Nothing."));
        append(Facts.TABLES + "clauses.tsv", hypothesis);
        evaluate("toy.ToyTest", hypothesis);
        assertFails("Lemma 1.2(c) has no conclusion that the tests evaluated");
    }

    @Test
    void withoutAWholeTestRunItStepsAsideAndSaysSo() throws IOException {
        Files.delete(root.resolve(Facts.EVIDENCE));
        assertFails("no test run has written");
        assertEquals("proofs-map.md is neither checked nor written: that needs all tests, and -DskipTests is set.",
                Gate.run(root, "skipTests=true", WRITE));
        assertTrue(Gate.run(root, "test=ToyTest").endsWith("-Dtest is set."));
    }

    @Test
    void reductionKeepsWhatACycleReaches() {
        assertEquals(Map.of("a", Set.of("b"), "b", Set.of("a", "c")),
                Uses.reduced(Map.of("a", Set.of("b", "c"), "b", Set.of("a", "c"))));
    }
}
