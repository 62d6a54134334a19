package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedFormatsTest {
    private static final String MATRIX = "%%MatrixMarket matrix ";

    @Test
    void dimacsKeepsIsolatedVerticesAndSkipsAnnotations() throws IOException {
        assertEquals(List.of(), reads("1-2 3", "g.col", "c\np col 3 1\nn 1 5\ne\t1  2 7\nc end").notes());
        reads("1-2 / 1 2", "g.col", "p edge 2 1\ne 1 2\np edge 2 0\n");
        reads("1-2", "g.gr", "p sp 2 1\na 1 2 9\n").noting("directions ignored");
        reads("1-3 2", "g.gr", "p ocr 2 1 1\n1 3\n");
    }

    @Test
    void loopsAndRepeatsAreNoted() throws IOException {
        reads("1-2", "g.col", "p edge 2 3\ne 1 2\ne 2 1\ne 2 2\n").noting("1 self-loop dropped, 1 repeated edge merged");
    }

    @Test
    void theEdgeCountMayCountEitherDirectionButNotMore() throws IOException {
        reads("1-2 2-3", "g.col", "p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n");
        reads("1-2 2-3", "g.col", "p edge 3 4\ne 1 2\ne 2 3\n").noting("count both directions");
        reads("1-2 1-3 2-3", "g.col", "p edge 3 2\ne 1 2\ne 2 3\ne 1 3\n").noting("all are used");
        refuses(2, "cut short", "g.col", "c\np edge 3 3\ne 1 2\ne 2 3\n");
        refuses(1, "cut short", "g.col", "p edge 3 4\ne 1 2\ne 2 1\n");
    }

    @Test
    void malformedDimacsIsRefused() {
        refuses(2, "no vertex 0", "g.col", "p edge 2 1\ne 0 1\n");
        refuses(2, "no vertex 3", "g.col", "p edge 2 1\ne 1 3\n");
        refuses(2, "end of the line", "g.col", "p edge 2 1\ne 1\n2\n");
        refuses(2, "'2.5'", "g.col", "p edge 3 1\ne 1 2.5\n");
        refuses(1, "'p edge VERTICES EDGES'", "g.col", "e 1 2\n");
        refuses(1, "formula", "g.txt", "p cnf 2 1\n1 2 0\n");
    }

    @Test
    void nautysOwnExamplesAreRead() throws IOException {
        reads("0-2 0-4 1-3 3-4", "g", "DQc");
        reads("0-1 0-2 1-2 3 4 5-6", "g", ":Fa@x^");
        reads("0-2 0-4 1-3 3-4", "g", "&DI?AO?").noting("directions ignored");
    }

    @Test
    void headersMayStandOnAnyLineAndFormatsMix() throws IOException {
        reads("0-1 / 0-1 / 0 / 0 1", "g", ">>graph6<<A_\n\n>>sparse6<<:An\n# a comment\n>>graph6<<\n@\nA?");
        reads("0-1", "g", ">A geng -c 2\nA_\n>Z 1 graphs generated\n");
        reads("", "g.g6", "").noting("no graph");
    }

    @Test
    void sparse6PaddingGivesNoEdge() throws IOException {
        assertEquals(List.of(), reads("0-2 1-2 3", "g.s6", ":CoJ").notes());
        assertEquals(List.of(), reads("0-1 0-2 1-2 3 4 5-6", "g.s6", ":Fa@x^~~~~").notes());
    }

    @Test
    void malformedGraph6IsRefused() {
        refuses(2, "too short", "g.g6", "A_\nDQ\n");
        refuses(1, "too long", "g.g6", "DQcc\n");
        refuses(1, "'1'", "g.g6", "D1c\n");
        refuses(2, "incremental", "g.s6", ":An\n;n\n");
    }

    @Test
    void aMatrixIsSymmetrizedAndItsDiagonalIgnored() throws IOException {
        reads("1-2 1-3 4", "g.mtx", MATRIX + "coordinate real general\n4 4 4\n1 1 2\n1 2 1e-3\n2 1 1\n3 1 0.0e+01\n")
                .noting("g.mtx:6: an entry is stored with the value 0");
        reads("1-3 2", "g.mtx", MATRIX + "array real general\n3 3\n1\n0\n0\n0\n0\n0\n.5\n0\n0\n");
        reads("1-2 2-3", "g.mtx", MATRIX + "array real symmetric\n3 3\n1\n1\n0\n0\n1\n0\n");
        reads("1-3 2", "g.mtx", MATRIX + "array complex skew-symmetric\n3 3\n0 0\n0 1\n0 0\n");
    }

    @Test
    void malformedMatricesAreRefused() {
        refuses(2, "square", "g.mtx", MATRIX + "coordinate pattern general\n2 3 0\n");
        refuses(4, "cut short", "g.mtx", MATRIX + "coordinate pattern general\n2 2 2\n1 2\n");
        refuses(4, "more entries", "g.mtx", MATRIX + "coordinate pattern general\n2 2 1\n1 2\n2 1\n");
    }

    @Test
    void fortranWritesExponentsWithD() throws IOException {
        reads("1-2 3", "g.mtx", MATRIX + "array real symmetric\n3 3\n0D0\n1D0\n0.0D+01\n0d0\n0Q5\n0\n");
    }

    @Test
    void binaryDimacsIsHeldToItsHeader() throws IOException {
        String header = "11\np edge 3 2\n";
        assertEquals("1-2 2-3", Read.of("g.col.b", (header + "\0\u0080@").getBytes(ISO_8859_1)).shape());
        refuses(1, "cut short", "g.col.b", header + "\0\0");
        refuses(1, "declares 2 edges but the matrix has 0", "g.col.b", header + "\0\0\0");
        refuses(1, "past the diagonal", "g.col.b", header + "@\0\0");
        refuses(1, "bytes follow", "g.col.b", header + "\0\0@\0");
    }

    @Test
    void aSecondEdgeInALineIsNotDropped() throws IOException {
        refuses(2, "a line of its own", "g.col", "p edge 4 2\ne 1 2 e 3 4\n");
        refuses(1, "a line of its own", "g.col", "p edge 4 2 e 1 2\ne 3 4\n");
        refuses(1, "a line of its own", "g.gr", "p tw 4 2\n1 2 3 4\n");
        reads("1-2", "g.col", "p min 2 1\na 1 2 0 4 7 c was a 2 1\n");
    }

    @Test
    void theKeywordsOfAFormatRuleOutAnEdgeList() throws IOException {
        refuses(1, "keywords of dimacs", "g.txt", "my graph\np tw 3 2\n1 2\n2 3\n");
        refuses(1, "keywords of matrix-market", "g.csv", "my graph\n%%MatrixMarket matrix coordinate\n2 2 1\n1 2\n");
        refuses(1, "keywords of dot", "g.el", "my graph\ngraph G {\na -- b\n}\n");
        refuses(1, "plantri's ASCII code", "g.txt", "4 bcd,adc,abd,acb\n");
        reads("1-2 3", "g.csv", "p edge 3 1\ne 1 2\n");
        reads("1-2", "g.txt", "% exported\n%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n");
        reads("a", "g.txt", "```xml\n<graphml><graph>\n<node id='a'/></graph></graphml>\n```\n");
    }
}
