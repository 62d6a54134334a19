package org.bcoloring.io;

import static org.bcoloring.io.Read.as;
import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjacencyListTest {
    @ParameterizedTest
    @ValueSource(strings = {
        "1: 2 3\n2: 1\n3: 1\n4:\n",
        "1: 2, 3\n2: 1\n3: 1\n4: \n",
        "1:2,3\n2:1\n3:1\n4:\n",
        "1 -> [2, 3]\n2 -> [1]\n3 -> [1]\n4 -> []\n",
        "Graph 1, order 4.\n  1 : 2\n      3;\n  2 : 1;\n  3 : 1;\n  4 : ;\n",
        "1 2 3\n2 1\n3 1\n4\n",
        "1 2 3\n2\n3\n4\n",
        "1,2,3\n2\n3\n4\n",
        "{1: [2, 3], 2: [1], 3: [1], 4: []}",
        "{\"1\": {\"2\": {\"weight\": 0}, \"3\": {}}, \"4\": {}}",
        "4 2\n2 3\n1\n1\n\n",
        "% weights on vertices and edges\n4 2 11\n9 2 5 3 5\n9 1 5\n9 1 5\n9\n",
    })
    void theseAreAllOneGraph(String text) throws IOException {
        reads("1-2 1-3 4", "g.txt", text);
    }

    @Test
    void namesWithBlanksNeedCommas() throws IOException {
        reads("New York-Rome New York-San Juan", "g.txt", "New York: Rome, San Juan\nRome: New York\nSan Juan: New York\n");
    }

    @Test
    void aFurtherGraphStartsOverAfterABlankLine() throws IOException {
        reads("1-2 / 1-3 2", "g.lst", "1: 2\n2: 1\n\n1: 3\n2:\n3: 1\n");
    }

    @Test
    void rowsThatAlsoFitAnEdgeListAreReadOnlyAsTold() throws IOException {
        String text = "0 1 2\n1 3 4\n2 5 6\n";
        refuses(1, "an edge list (--columns 1,2) or an adjacency list (--format adjacency-list)", "g.txt", text);
        assertEquals("0-1 0-2 1-3 1-4 2-5 2-6", as(Format.ADJACENCY_LIST, text));
        assertEquals("0-1 1-3 2-5", as(Format.EDGE_LIST, text));
    }

    @Test
    void otherNumbersAreNoNeighbors() {
        refuses(1, "degrees, weights or end marks", "g.txt", "1 2 2 3\n2 1 1\n3 2 1 4\n4 1 3\n");
        refuses(1, "multiline", "g.adjlist", "0 2\n1 {}\n2 {}\n1 0\n2 0\n");
        refuses(1, "without the counts of METIS", "g.txt", "2 4\n1 3\n2 4\n1 3\n");
    }

    @Test
    void aListThatIsCutShortIsNotedOrRefused() throws IOException {
        reads("1-2 1-3", "g.txt", "1: 2 3\n2: 1\n").noting("cut short");
        refuses(2, "cut short", "g.txt", "0 : 1;\n1 : 0");
        refuses(4, "no row of their own", "g.txt", "#g.py\n# GMT Mon\n# \n0 1 2\n1 2\n");
        refuses(1, "--format metis", "g.graph", "5 6\n2 3 4 5\n1 3\n1 2 4\n");
    }

    @Test
    void metisIsHeldToItsCounts() throws IOException {
        assertEquals("1 2 3", as(Format.METIS, "3 0\n\n\n\n"));
        refuses(1, "do not list that many", Format.METIS, "3 2\n2\n1\n\n");
        refuses(2, "from 1 to 2", Format.METIS, "2 1\n3\n1\n");
        refuses(4, "more rows", Format.METIS, "2 1\n2\n1\n1\n");
    }
}
