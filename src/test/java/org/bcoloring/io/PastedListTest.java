package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedListTest {
    @ParameterizedTest
    @ValueSource(strings = {
        "[(1, 2), (2, 3)]",
        "[[1,2],[2,3]]\n",
        "edges = [\n  (1, 2),  # the first\n  (2, 3),\n]\n",
        "sage: G = Graph([(1, 2, None), (2, 3, None)])",
        "EdgeView([('1', '2'), ('2', '3')])",
        "[(1, 2, {'weight': 0.5}), (2, 3, {'weight': 2})]",
        "[(np.int64(1), np.int64(2)), (np.int64(2), np.int64(3))]",
        "{{1, 2}, {2, 3}}",
        "Graph[{1 <-> 2, 2 \\[UndirectedEdge] 3}]",
        "(1, 2)\n(2, 3)\n",
        "array([[1, 2],\n       [2, 3]], dtype=int8)",
    })
    void theseAreAllOnePath(String text) throws IOException {
        reads("1-2 2-3", "g.txt", text);
    }

    @Test
    void aTupleMayBeAName() throws IOException {
        reads("(0, 0)-(0, 1) (0, 1)-(1, 1)", "g.txt", "[((0, 0), (0, 1)), ((0, 1), (1, 1))]");
        reads("(0, 0)-(0, 1) (0, 1)-(1, 1)", "g.edgelist", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n");
    }

    @Test
    void whatIsNoWholeListOfEdgesIsRefused() {
        refuses(1, "cut short", "g.txt", "[(1, 2), (2, 3)");
        refuses(1, "not printed", "g.txt", "[(1, 2), ..., (8, 9)]");
        refuses(2, "nothing after the list", "g.txt", "[(1, 2), (2, 3)]\n[(3, 4)]\n");
        refuses(1, "an edge to a column", "g.txt", "[[0, 1, 2, 3], [1, 2, 3, 4]]");
        refuses(1, "in brackets", "g.txt", "[(0, [1]), (1, [0, 2]), (2, [1])]");
    }
}
