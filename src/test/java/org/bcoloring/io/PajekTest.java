package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PajekTest {
    @Test
    void allSectionsAddUp() throws IOException {
        Read read = reads("1-2 1-3 1-4 2-3 5", "g.net", "% c\n*Network x\n*Vertices 5\n1 \"New York\" 0.1 0.2\n2 Rome\n"
                + "*Arcs :1 \"likes\"\n1 2 0.5 c Red\n*Edges\n2 3\n*edgeslist\n1 3 -4\n").noting("directions ignored");
        assertEquals("New York|Rome", read.label("1") + "|" + read.label("2"));
    }

    @Test
    void aMatrixMayHaveTwoModes() throws IOException {
        reads("1-2", "g.mat", "*Vertices 2\n*Matrix\n0 1\n1 0\n");
        reads("1-2 1-3", "g.mat", "*Vertices 3 1\n*Matrix\n1 1\n");
    }

    @Test
    void aProjectHoldsSeveralNetworksAndOtherObjects() throws IOException {
        reads("1-2 / 1", "g.paj", "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n"
                + "*Network b\n*Vertices 1\n*Edges\n").noting("*partition is ignored");
    }

    @Test
    void malformedPajekIsRefused() {
        refuses(3, "no vertex 0", "g.net", "*Vertices 2\n*Edges\n0 1\n");
        refuses(4, "cut short", "g.net", "*Vertices 2\n*Matrix\n0 1\n");
        refuses(2, "'*Hyperedges'", "g.net", "*Vertices 2\n*Hyperedges\n1 2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "*Partition kinds\n*Vertices 3\n1\n1\n2\n\n*Network n\n*Vertices 3\n*Arcs\n1 2 1\n",
        "*Vector v\n*Vertices 3\n0.5\n1\n2\n*Vertices 3\n*Edges\n1 2\n",
        "*Cluster c\n1\n2\n*Network n\n*Vertices 3\n*Edges\n1 2\n",
        "*Network \"n\"\n*Description \"two\nlines\"\n*Vertices 3\n*Edges\n1 2\n",
        "*Vertices 3\n*Description \"late\"\n*Partition p\n*Vertices 3\n1\n1\n2\n*Edges\n1 2\n",
        "*Vertices 3\n*Arcs :1 \"likes\"\n*Arcs\n1: 1 2 2.5\n12:2 1\n",
        "*Vertices 3\n*Edgeslist\n2 : 1 2\n",
        "A title\n12 March\n*vertices 3\n/* a remark */\n*edges\n1 2\n",
    })
    void whatSurroundsTheNetworkDoesNotChangeIt(String text) throws IOException {
        for (String name : List.of("g.net", "g.csv", "g.el")) {
            reads("1-2 3", name, text);
        }
    }

    @Test
    void edgesWithoutVerticesAreNoEdgeList() {
        refuses(1, "Pajek's '*Vertices'", "g.txt", "*Edges\n1 2\n2 3\n");
    }
}
