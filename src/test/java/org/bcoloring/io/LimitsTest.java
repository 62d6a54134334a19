package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.io.text.Limits;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aHeaderCannotAskForBillions() {
        refuses(1, "3,000,000,000 vertices are more than the limit", "g.col", "p edge 3000000000 1\n");
        refuses(1, "edges are more than the limit", "g.col", "p edge 3 3000000000\n");
        refuses(1, "'99999999999999999999'", "g.col", "p edge 99999999999999999999 1\n");
        refuses(1, "vertices are more than the limit", "g.mtx", "3000000000 3000000000 1\n");
        refuses(1, "vertices are more than the limit", "g.s6", ":~~~~~~~~\n");
        refuses(1, "vertices are more than the limit", "g.net", "*Vertices 3000000000\n*Edges\n");
        refuses(1, "vertices are more than the limit", Format.METIS, "3000000000 1\n");
        refuses(1, "edges are more than the limit", Format.METIS, "3 3000000000\n");
        refuses(3, "vertices are more than the limit", "g.col.b", "20\np edge 3000000000 1\n");
        refuses(1, "vertices are more than the limit", "g.json", "{\"n\": 3000000000, \"edges\": [[0, 1]]}");
        refuses(1, "too short", "g.g6", "~~?A????\n");
    }

    @Test
    void twoGroupsCannotAskForBillionsOfEdges() {
        String group = IntStream.range(0, 23_000).mapToObj(String::valueOf).collect(Collectors.joining(" ", "{", "}"));
        refuses(1, "edges are more than the limit", "g.dot", "graph {" + group + "--" + group + "}");
    }

    @Test
    void aLineOrTokenIsBounded() {
        String endless = "x".repeat(Limits.LINE + 100_000);
        refuses(1, "longer than the limit", "g.el", endless);
        refuses(1, "longer than the limit", "g.dot", "graph { \"" + endless);
        refuses(1, "longer than the limit", "g.graphml", "<graphml a='" + endless);
        refuses(2, "longer than the limit", "g.csv", "a,b\n\"" + endless);
        refuses(2, "longer than the limit", "g.csv", "a,b\n" + endless.replace("xx", "x,"));
        refuses(2, "longer than the limit", "g.txt", "1: 2\n2: " + endless);
        refuses(1, "longer than the limit", "g.txt", "[(1, '" + endless);
        refuses(1, "longer than the limit", "g.json", "{\"nodes\": [\"" + endless);
        refuses(2, "longer than the limit", "g.net", "*Vertices 1\n1 \"" + endless);
    }

    @Test
    void nestingIsBounded() throws IOException {
        int most = Limits.NESTING;
        reads("a", "g.dot", "graph {" + "{".repeat(most) + "a" + "}".repeat(most + 1));
        refuses(1, "nested more than", "g.dot", "graph {" + "{".repeat(most + 1));
        refuses(1, "nested more than", "g.gml", "graph [" + "a [".repeat(most));
        refuses(1, "nested more than", "g.graphml", "<graphml><graph>" + "<a>".repeat(most));
        refuses(1, "nested more than", "g.json", "{\"nodes\": " + "[".repeat(most + 1));
        refuses(1, "nested more than", "g.txt", "[".repeat(most + 2));
    }
}
