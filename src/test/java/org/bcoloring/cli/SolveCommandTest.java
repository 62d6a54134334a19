package org.bcoloring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SolveCommandTest {
    static final String CUBE = "examples/cube.col";

    @TempDir
    Path dir;

    /** A line of graph6 that no solver finishes. */
    static String hard() throws IOException {
        return graph6(Graphs.random(80, 0.5, 1));
    }

    static String graph6(Graph g) throws IOException {
        StringWriter out = new StringWriter();
        GraphWriter.write(g, Format.GRAPH6, List.of(), out);
        return out.toString();
    }

    static void assertShows(int code, Run run, String... parts) {
        assertEquals(code, run.code(), run::toString);
        for (String part : parts) {
            assertTrue((code == Exit.BAD_INPUT ? run.err() : run.out()).contains(part), run::toString);
        }
        assertFalse(run.err().contains("Exception"), run::toString);
    }

    @Test
    void theExamplesHaveTheAnswersThatTheyAnnounce() {
        assertShows(0, Run.of("solve", CUBE, "--spectrum"), "8 vertices, 12 edges\nspectrum: 2, 4\nb-chromatic number: 4");
        assertShows(0, Run.of("solve", CUBE, "-k", 3), "b-coloring with 3 colors: no", "\nreason: ");
        assertShows(0, Run.of("solve", "examples/pivoted-tree.dot"), "b-chromatic number: 3");
        assertShows(0, Run.of("solve", "examples/pipes.csv"), "b-chromatic number: 4", "b-vertex Old Bridge");
    }

    @Test
    void aNameWithACommaIsQuotedInAListButNotInJson() {
        assertShows(0, Run.of("solve", "examples/pipes.csv"), "; also \"Depot, north\", Lighthouse");
        assertShows(0, Run.of("solve", "examples/pipes.csv", "--json"), ",\"Depot, north\":");
    }

    @Test
    void jsonHasTheKeysOfItsQuestion() {
        assertShows(0, Run.of("solve", CUBE, "--spectrum", "--json"), "{\"vertices\":8,\"edges\":12,\"spectrum\":[2,4],"
                + "\"bChromaticNumber\":4,\"lowerBound\":4,\"upperBound\":4,\"algorithm\":", "\"coloring\":{\"1\":");
        assertShows(0, Run.of("solve", CUBE, "-k", 4, "--algorithm", "sat", "--json"),
                "\"k\":4,\"answer\":\"yes\",\"algorithm\":\"sat\",\"bVertices\":[\"");
        assertShows(0, Run.of("solve", CUBE, "-k", 5, "--json"), "\"answer\":\"no\",\"algorithm\":\"bound\",\"reason\":");
        assertShows(0, Run.with("?", "solve", "-", "--json"), "\"bChromaticNumber\":0", "\"coloring\":{}");
    }

    @Test
    void labelsAreShownAndControlCharactersAreNot() {
        String gml = "graph [ node [ id 7 label \"Kö\u001bln\" ] ]";
        assertShows(0, Run.with(gml, "solve", "-"), "b-vertex 7 (Kö\\x1bln)");
        assertShows(0, Run.with(gml, "solve", "-", "--json"), "\"labels\":{\"7\":\"Kö\\u001Bln\"}");
    }

    @Test
    void aTimeOutGivesBoundsAndDoesNotStopTheRest() throws IOException {
        Run run = Run.with(hard() + "A_\n", "solve", "-", "--json", "--spectrum", "--timeout", 0.2);
        List<String> lines = run.out().lines().toList();
        assertShows(3, run, "\"lowerBound\":", "\"undecided\":[", "\"answer\":\"unknown\"");
        assertFalse(lines.get(0).contains("bChromaticNumber") || lines.get(0).contains("\"spectrum\""));
        assertTrue(lines.get(1).contains("\"spectrum\":[2]"));
    }

    @Test
    void resultsAheadOfAMalformedLineArePrinted() {
        Run run = Run.with("A_\nBw\nB\nA_\n", "solve", "-", "--json");
        assertShows(2, run, "bcolor: <stdin>:3: the line is too short");
        assertEquals(2, run.out().lines().count());
    }

    @Test
    void coloredGraphsMarkOneBVertexOfEachColor() throws IOException {
        Path dot = dir.resolve("c.dot");
        Path graphMl = dir.resolve("c.graphml");
        assertShows(0, Run.of("solve", CUBE, "--dot", dot, "--graphml", graphMl));
        for (int c = 1; c <= 4; c++) {
            String inDot = "bcolor=" + c + ",";
            String inXml = "\"color\">" + c + "<";
            assertEquals(1, Files.readAllLines(dot).stream().filter(l -> l.contains(inDot) && l.contains("bvertex")).count());
            assertEquals(1, Files.readAllLines(graphMl).stream().filter(l -> l.contains(inXml) && l.contains("true")).count());
        }
        Run no = Run.of("solve", CUBE, "-k", 3, "--dot", dir.resolve("none.dot"));
        assertTrue(no.code() == 0 && no.err().contains("no colored graph") && !Files.exists(dir.resolve("none.dot")));
    }

    @Test
    void theFormulaIsWrittenInPlaceOfSolving() throws IOException {
        assertEquals(new Run(0, "", ""), Run.of("solve", CUBE, "-k", 3, "--cnf", dir.resolve("f.cnf")));
        assertTrue(Files.readString(dir.resolve("f.cnf")).contains("c WARNING: this formula breaks the symmetry"));
        assertShows(0, Run.of("solve", CUBE, "-k", 3, "--cnf", dir.resolve("f.cnf"), "--no-symmetry-breaking"));
        assertTrue(Files.readString(dir.resolve("f.cnf")).contains("c no symmetry is broken"));
        assertShows(2, Run.of("solve", CUBE, "--no-symmetry-breaking"), "goes with --cnf");
    }

    @Test
    void aCensusEchoesItsGraphs() throws IOException {
        String results = Run.with("Bw\nE\\r?\n", "solve", "-", "--json", "--graph6").out();
        assertTrue(results.matches(".*\"graph6\":\"Bw\".*\n.*\"graph6\":\"E\\\\\\\\r\\?\".*\n"), results);
        assertShows(0, Run.with(results, "check", Files.writeString(dir.resolve("two.g6"), "Bw\nE\\r?\n"), "-"));
        assertShows(0, Run.with("p edge 1001 0", "solve", "-", "-k", 2, "--json", "--graph6"), "\"sparse6\":\":~?Nh\"");
        assertShows(2, Run.of("solve", CUBE, "--graph6"), "goes with --json");
    }

    @Test
    void threadsAreCappedAtTheCores() {
        int cores = Runtime.getRuntime().availableProcessors();
        assertEquals(cores, CommandLine.populateCommand(new SolverOptions(), "--threads=" + (cores + 1)).threads());
        assertEquals(1, CommandLine.populateCommand(new SolverOptions(), "--threads=1").threads());
    }

    @Test
    void aLayoutSelectsCarvingWidth() {
        assertShows(0, Run.with("1 2 3 4 5 6 7 8", "solve", CUBE, "-k", 4, "--ordering", "-"), "yes (carving-width)");
        assertShows(0, Run.with("((1 2) (3 4)) ((5 6) (7 8))", "solve", CUBE, "-k", 3, "--carving", "-"),
                "no (carving-width)");
    }

    @Test
    void badUsageIsOneMessage() throws IOException {
        Path own = Files.writeString(dir.resolve("own.dot"), "graph { a }");
        assertShows(2, Run.of(), "a command is missing");
        assertShows(2, Run.of("solve"), "FILE", "See 'bcolor solve --help'");
        assertShows(2, Run.of("solve", "absent.col"), "absent.col: no such file");
        assertShows(2, Run.of("solve", dir), "directory");
        assertShows(2, Run.of("solve", CUBE, "-k", -1), "negative");
        assertShows(2, Run.of("solve", CUBE, "-k", 2, "--spectrum"), "not both");
        assertShows(2, Run.of("solve", CUBE, "--algorithm", "bound"), "feedback-edge");
        assertShows(2, Run.of("solve", CUBE, "--format", "xls"), "edge-list");
        assertShows(2, Run.of("solve", CUBE, "--timeout", "NaN"), "seconds");
        assertShows(2, Run.of("solve", CUBE, "--encoding", "no such"), "not known");
        assertShows(2, Run.of("solve", CUBE, "--columns", "1"), "two columns");
        assertShows(2, Run.of("solve", CUBE, "--columns", "1,2"), "read as dimacs");
        assertShows(2, Run.of("solve", CUBE, "--dot", dir.resolve("absent/c.dot")), "cannot write");
        assertShows(2, Run.of("solve", own, "--dot", own), "is the input file");
        assertShows(2, Run.with("A_\nA_\n", "solve", "-", "--dot", dir.resolve("c.dot")), "exactly one graph");
        assertShows(2, Run.of("solve", CUBE, "-k", 3, "--algorithm", "sat", "--sat-solver", dir.resolve("absent")),
                "SAT solver");
    }

    @Test
    void headerOptionsReachTheReader() {
        String table = "person,friend\nann,bob\nbob,cy\n";
        assertShows(0, Run.with(table, "solve", "-", "--header"), "3 vertices");
        assertShows(0, Run.with(table, "solve", "-", "--no-header"), "5 vertices");
    }

    @Test
    void helpHasExamples() {
        assertShows(0, Run.of("--help"), "Examples:", "Exit codes:");
        assertShows(0, Run.of("solve", "--help"), "Examples:", "vertex-integrity", "matrix-market");
        assertShows(0, Run.of("--version"), "bcolor ");
    }

    @Test
    void infoShowsTheParameters() {
        assertShows(0, Run.of("info", CUBE, "--json"), "{\"vertices\":8,\"edges\":12,\"components\":1,\"maxDegree\":3,"
                + "\"mDegree\":4,\"feedbackEdgeNumber\":5,\"coreSize\":8,\"threshold\":42,\"literalThreshold\":498,"
                + "\"leastThreshold\":25,",
                "\"algorithms\":[\"co-cluster\",\"tree-width\",\"sat\"]");
        assertShows(0, Run.with("?\nBw\n", "info", "-"), "0 vertices", "graph 2: 3 vertices", "tree-width: at most 2",
                "distance to co-cluster: 0");
    }
}
