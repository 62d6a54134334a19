package org.bcoloring.io;

import static org.bcoloring.io.Read.as;
import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    @ParameterizedTest
    @ValueSource(strings = {
        ",a,b,c\na,0,2,0\nb,2,0,5\nc,0,5,0\n",
        ";a;b;c\nc;;0,5;\na;;1;\nb;1;;0,5\n",
        "\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 1 0 1\n\"c\" 0 1 0\n",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0\n",
        "a\t0\t1\t0\nb\t1\t0\t1\nc\t0\t1\t0\n",
        "node,a,b,c\na,False,True,False\nb,True,False,True\nc,False,True,False\n",
        ",a,b,c\na,,x\nb,,,x\nc\n",
        ",a,b,c\na,0,NA,NA\nb,1,0,NA\nc,0,1,0\n",
        "Friends,,,\n,,,\n,a,b,c\na,-,1,0\nb,1,-,1\nc,0,1,-\n",
        ",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4\n",
        ",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,\n",
        ",a,b,c,Sum\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\n",
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nTotal,1,2,1\n",
        "| | a | b | c |\n|---|---|---|---|\n| a | 0 | 1 | 0 |\n| b | 1 | 0 | 1 |\n| c | 0 | 1 | 0 |\n",
    })
    void theseAreAllOnePath(String text) throws IOException {
        reads("a-b b-c", "g.csv", text);
        reads("a-b b-c", "g.txt", text);
    }

    @Test
    void aVertexMayBeCalledTotal() throws IOException {
        reads("Total-b a-b", "g.csv", ",a,b,Total\na,0,1,0\nb,1,0,1\nTotal,0,1,0\n");
        reads("Total-b a-b", "g.csv", ",a,b,Total\nTotal,0,1,0\na,0,1,0\nb,1,0,1\n");
    }

    @Test
    void aTriangleIsNoEdgeList() throws IOException {
        reads("0-1 0-2 1-2", "g.csv", ",0,1,2\n0,0,1,1\n1,1,0,1\n2,1,1,0\n");
        reads("0-1 0-2 1-2", "g.txt", "0 1 1\n1 0 1\n1 1 0\n");
    }

    @Test
    void aFurtherMatrixFollowsABlankLine() throws IOException {
        reads("0-1 1-2 / 0-1 0-2", "g.mat", "0 1 0\n1 0 1\n0 1 0\n\n0 1 1\n1 0 0\n1 0 0\n");
    }

    @Test
    void whatIsDroppedOrChangedIsNoted() throws IOException {
        reads("0-1 1-2", "g.txt", "3\n0 1 0\n1 0 1\n0 1 0\n").noting("g.txt:1: this row is taken for a title or a count");
        reads("0-1 1-2 2-3", "g.txt", "1 1 0 0\n1 1 1 0\n0 1 1 1\n0 0 1 1\n").noting("4 self-loops dropped");
    }

    @Test
    void aMatrixWithoutZerosIsReadOnlyAsTold() throws IOException {
        String distances = "0 1 2 1\n1 0 1 2\n2 1 0 1\n1 2 1 0\n";
        refuses(1, "distances", "g.txt", distances);
        refuses(1, "--format matrix", "g.txt", "0 4 999\n4 0 2\n999 2 0\n");
        assertEquals("0-1 0-2 0-3 1-2 1-3 2-3", as(Format.MATRIX, distances));
    }

    @Test
    void aNumberInTheCornerLeavesADoubt() throws IOException {
        String text = "0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n";
        refuses(1, "names (--header) or entries (--no-header)", "g.txt", text);
        assertEquals("1-2 2-3", Read.of(text, new ReadOptions().withHeader(true)).shape());
        assertEquals("0-1 0-2 0-3 1-2 2-3", Read.of(text, new ReadOptions().withHeader(false)).shape());
    }

    @Test
    void otherMatricesAreRefused() {
        refuses(1, "not of a square adjacency matrix", "g.txt", "0 1 0 1\n1 0 1 0\n0 1 0 1\n");
        refuses(1, "--format matrix", "g.txt", "1 1 0\n1 0 1\n0 1 1\n");
        refuses(1, "--columns", "g.csv", "source,Birch,Cedar,Elm\nAsh,1,0,0\nBirch,0,1,0\nCedar,0,0,1\n");
        refuses(2, "a zero in column 3", "g.csv", "from,to,value\na,b,1\na,c,0\nb,c,0\na,d,1\nb,d,0\nc,d,1\n");
        refuses(1, "could be a weight or stand for no edge", "g.json", "{\"a\":{\"a\":0,\"b\":1},\"b\":{\"a\":1,\"b\":0}}");
    }

    @Test
    void aSlipInAMatrixIsNamed() {
        String text = ",1,2,3,4,5\n1,0,1,0,0,0\n2,1,0,1,0,0\n3,0,1,0,1,0\n4,0,0,1,0,1\n5,0,0,0,1,0\n";
        refuses(1, "line 4 has '#REF!' for a number", "g.csv", text.replace("3,0,1", "3,#REF!,1"));
        refuses(1, "no column has the name 'C' of line 4", "g.csv",
                ",a,b,z,d,e\na,0,1,0,0,0\nb,1,0,1,0,0\nC,0,1,0,1,0\nd,0,0,1,0,1\ne,0,0,0,1,0\n");
        refuses(1, "--format matrix", "g.csv", text.replace(",1,2,3", ",,2,3"));
    }

    @Test
    void namesThatSpellEntriesMakeNoMatrix() throws IOException {
        reads("A-B A-K B-F F-K K-T T-X", "g.txt", "A B\nA K\nT X\nK T\nB F\nF K\n");
        reads("0-1 0-2 1-2", "g.csv", "1,2\n2,0\n1,0\n");
    }

    @Test
    void oneEdgeIsNotTakenForOneVertex() throws IOException {
        reads("0-1", "g.txt", "0 1\n1 0\n");
        reads("0-1", "g.txt", "[[0, 1], [1, 0]]");
        reads("a", "g.csv", ",a\na,0\n");
    }
}
