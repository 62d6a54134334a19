package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static String told(String text, Boolean header, String... columns) throws IOException {
        ReadOptions options = header == null ? new ReadOptions() : new ReadOptions().withHeader(header);
        return Read.of(Read.source("g.txt", text.getBytes(UTF_8)),
                columns.length == 0 ? options : options.withColumns(columns[0], columns[1])).shape();
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "Source,Target\n1,2\n2,3\n",
        "1,2\n2,3\n",
        "1,2,0.5,99\n2,3,0.7,99\n",
        ",source,target\n0,1,2\n1,2,3\n",
        "\tsrc\tdst\n0\t1\t2\n1\t2\t3\n",
        ",0,1\n0,1,2\n1,2,3\n",
        "Unnamed: 0,who,whom,weight\n0,1,2,5\n1,2,3,5\n",
        "ID,Node1,Node2,Length\nP1,1,2,5\nP2,2,3,5\n",
        "name;r1;r2;TO_BUS;FROM_BUS\nL1;0,5;0,1;2;1\nL2;0,7;0,1;3;2\n",
        "fbus,tbus,r,x\n1,2,.1,.2\n2,3,.1,.2\n",
        "Pipe,Start Node,End Node,Start date,End date\na,1,2,2001,2002\nb,2,3,2001,2002\n",
        "from_name,to_name,from_id,to_id\nx,x,1,2\nx,x,2,3\n",
        "x1,x2,u,v\n.5,.5,1,2\n.5,.5,2,3\n",
        "\"from\", \"to\" \n\"1\", \"2\"\n \n\"2\", 3\n,\n",
        "sep=;\nfrom;to\n1;2\n2;3\n",
        "Lines of the grid, 2024\n\nfrom,to,r\n1,2,1\n2,3,1\n",
        "Exported by,Ann\nSheet,Lines\nwho,whom\n1,2\n2,3\n1,2\n2,3\n",
        "from,to,r\n-,-,ohm\n1,2,1\n2,3,1\n",
        "from,to\n1,2\nfrom,to\n2,3\n",
        "#id,from,to\n7,1,2\n8,2,3\n",
        "child,parent\n1,NaN\n2,1.0\n3,2.0\n",
        "Report\n1,2,5\n2,3,5\nTotal,,10\n",
        "who,whom,weight\n1,2,NA\n2,3,5\n",
        "from|to\n1|2\n2|3\n",
        "1 2\n2 3\n",
        "1\t\t2\n2\t\t3\n",
        "1 2\t0.5\n2 3\t0.5\n",
        "1\u00a02\n2\u00a03\n",
        "1 2 {'weight': 1, 'color': 'red'}\n2 3 {'weight': 2, 'color': 'red'}\n",
        "1.000000000000000000e+00 2.000000000000000000e+00\n2.0e+00 3.0e+00\n",
        "# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n",
        "% sym unweighted\n% 2 3 3\n1 2 \n2 3 # the last\n",
        ";ID Node1 Node2 Length\n10 1 2 5 ;\n11 2 3 5 ;\n",
        "1 -- 2\n2 -- 3\n",
        "```\n1 2\n2 3\n```\n",
    })
    void theseAreAllOnePath(String text) throws IOException {
        reads("1-2 2-3", "g.csv", text);
        reads("1-2 2-3", "g.txt", text);
    }

    @Test
    void theColumnsUsedAreNamed() throws IOException {
        reads("x-y", "g.csv", "Title\nid,To,From\n1,x,y\n").noting("columns 'From' and 'To'; the header is line 2");
        reads("x-y", "g.el", "x y 5\n").noting("columns 1 and 2");
    }

    @Test
    void namesAreKeptAsTheyAre() throws IOException {
        reads("New York-a, \"b\"", "g.csv", "from,to\nNew York,\"a, \"\"b\"\"\"\n");
        reads("Los Angeles-New York New York-Rome", "g.txt", "New York\tLos Angeles\nRome\tNew York\n");
        reads("New York-Rome", "g.el", "\"New York\" Rome\n");
        reads("#java-NA", "g.csv", "source,target\n#java,NA\n");
        reads("007-7 1.0-1.1", "g.el", "007 7\n1.0 1.1\n");
        reads("a-source a-target", "g.csv", "source,target\nsource,a\na,target\n");
    }

    @Test
    void lookalikesStayApartButAreNoted() throws IOException {
        for (String twin : List.of("old town", "Old\u00a0Town", "Old  Town", "Old Town.", "\uff2fld Town")) {
            Read read = Read.of("g.csv", "from,to\nOld Town,x\nx," + twin).noting("'Old Town' and '" + twin + "'");
            assertEquals(3, read.graphs().get(0).graph().vertexCount());
        }
    }

    @Test
    void anEdgeIsNotMistakenForAHeader() throws IOException {
        reads("n1-n2 n3-n4", "g.el", "n1 n2\nn3 n4\n");
        reads("node1-node2 node2-node3", "g.csv", "node1,node2\nnode2,node3\n");
        reads("a-b c-d", "g.el", "a b\nc d\n");
        reads("u-v", "g.el", "u v\n");
        reads("end-start end-x", "g.el", "start end\nend x\n");
        reads("1-2 1-slack", "g.csv", "slack,1\n1,2\n");
        reads("0-9 ash-elm elm-fir oak-yew", "g.el", "ash elm\nelm fir\noak yew\n9 0\n");
        reads("1-2 2-3 2-ash ash-elm", "g.el", "ash elm\nash 2\n1 2\n2 3\n");
    }

    @Test
    void isolatedVerticesAreKept() throws IOException {
        reads("a-b c", "g.el", "a b\nc\n").noting("g.el:2: a row with one endpoint");
        reads("a-b c", "g.csv", "from,to\na,b\n,c\n");
    }

    @Test
    void theSidesOfKonectsBipartiteGraphsStayApart() throws IOException {
        reads("L1-R1 L1-R2", "out.g", "% bip unweighted\n1 1\n1 2\n");
    }

    @Test
    void aShortSnapFileIsNoted() throws IOException {
        reads("1-2", "g.txt", "# Nodes: 4 Edges: 3\n1\t2\n").noting("cut short");
    }

    @Test
    void aRowOfCountsIsNoEdge() throws IOException {
        reads("0-1 0-2 0-3 1-2 1-3 2-3 4", "g.el", "5 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n").noting("count the vertices");
        reads("1-2 2-3 3-4", "g.el", "4 3\n3 2\n2 1\n");
        String either = "3 2\n2 1\n1 0\n";
        refuses(1, "--header or --no-header", "g.el", either);
        assertEquals("0-1 1-2", told(either, true));
        assertEquals("0-1 1-2 2-3", told(either, false));
        assertEquals("1-2 3", told("3\n1 2\n", true));
    }

    @Test
    void whatIsAmbiguousIsAskedAndThenFollowed() throws IOException {
        String unknown = "line,here,there\n1,5,6\n2,6,7\n";
        refuses(1, "not clear which of 'line', 'here', 'there'", "g.csv", unknown);
        assertEquals("5-6 6-7", told(unknown, null, "HERE", "there"));
        assertEquals("5-6 6-7", told(unknown, null, "2", "3"));
        refuses(1, "could be columns 'from' and 'to' (--columns 1,2) or ", "g.csv", "from,to,source,target\n1,2,3,4\n");
        String words = "person,friend\nann,bob\nbob,cy\n";
        refuses(1, "may be a header", "g.csv", words);
        assertEquals("ann-bob bob-cy", told(words, true));
        assertEquals("ann-bob bob-cy friend-person", told(words, false));
        refuses(1, "--columns 2,3", "g.csv", "P1,J1,J2\nP2,J2,J3\n");
        refuses(1, "row numbers", "g.txt", "\"from\" \"to\"\n\"1\" \"x\" \"y\"\n");
    }

    @Test
    void whatIsNoEdgeListIsRefused() {
        refuses(1, "no row has two endpoints", "g.txt", "a-b\nb-c\n");
        refuses(1, "no rows below the header", "g.csv", "from,to\n");
        refuses(3, "'Remarks' stands alone", "g.csv", "from,to,km\n1,2,5\nRemarks\n");
        refuses(3, "not closed", "g.csv", "from,to\n1,2\n\"2,3\n3,4\n");
    }

    @Test
    void aNumberIsOneVertexHoweverItIsWritten() throws IOException {
        reads("1-100000 100000-2", "g.csv", "from,to\n1,1e+05\n100000,2\n");
    }

    @Test
    void aFirstRowIsAnEdgeIfItCannotBeTheCounts() throws IOException {
        reads("0-1 1-2 1-3 2-3 3-4", "g.txt", "3 4\n1 2\n2 3\n1 3\n0 1\n");
    }

    @Test
    void theFirstTwoColumnsHaveToStandOut() throws IOException {
        refuses(1, "--columns 1,3", "g.txt", "ann knows bob\nbob knows cy\n");
        refuses(1, "--columns 1,3", "g.txt", "1000 knows 1037\n1000 knows 1074\n");
        refuses(1, "--columns 1,3", "g.txt", "v1 owes v5\nv1 likes v6\nv2 owes v6\nv2 likes v7\n");
        refuses(1, "--columns 2,3", "g.csv", "0,1000,1111\n1,1037,1111\n2,1037,1148\n");
        refuses(1, "--columns 2,3", "g.csv", "0,0,1\n1,1,2\n2,2,3\n3,3,0\n");
        refuses(1, "--columns 2,3", "g.txt", "31220 0 1\n31220 1 2\n31240 2 3\n");
        refuses(1, "--columns", "g.txt", "e 1 2\ne 2 3\n");
        refuses(1, "looks like a whole edge", "g.txt", "Ash-Birch 3\nBirch-Elm 5\n");
        assertEquals("ann-bob bob-cy", told("ann knows bob\nbob knows cy\n", null, "1", "3"));
    }

    @Test
    void aRowThatIsUnlikeTheOthersIsAskedAbout() throws IOException {
        refuses(4, "end mark", "g.txt", "1 2\n2 3\n3 1\n0 0\n");
        refuses(1, "--header or --no-header", "g.csv", "0,1\nann,bob\nbob,cy\n");
        refuses(1, "--header or --no-header", "g.csv", "0,1\n100,101\n101,102\n");
        reads("0-1 1-2 2-3", "g.csv", "0,1\n1,2\n2,3\n").noting("if pandas wrote it as a header");
        refuses(5, "no edge has '4'", "g.csv", "id,label\n1,a\n2,b\n3,c\n4,d\n\nsource,target\n1,2\n2,3\n");
    }

    @Test
    void aFieldIsOneName() throws IOException {
        refuses(1, "several names", "g.csv", "source,target\na,b;c\nb,c\n");
        refuses(1, "cling to the names", "g.txt", "a,b 5\nb,c 7\n");
        refuses(1, "cling to the names", "g.txt", "source=a target=b\nsource=b target=c\n");
        reads("Lee, Ann-Roe, Bo Roe, Bo-Wu", "g.csv", "source,target\n\"Lee, Ann\",\"Roe, Bo\"\nWu,\"Roe, Bo\"\n");
        reads("Room 1-Room 2 Room 1-Room 3", "g.csv", "source,target\nRoom 1,Room 2\nRoom 1,Room 3\n");
    }

    @Test
    void aHeaderDoesNotVouchForAnyRows() throws IOException {
        refuses(1, "more fields than the header", "g.csv", "source,target\na,b,c\nb,c\n");
        refuses(1, "the vertex above it", "g.csv", "from,to\na,b\n,c\n,d\nb,c\n");
        refuses(1, "--columns 1,2", "g.csv", "caller,callee,start,end\nann,bob,3,50\nbob,cy,103,150\n");
        refuses(1, "not clear which", "g.csv", "source,weight\na,1\nb,2\n");
        reads("a-b a-c", "g.csv", "parent,child\n,a\na,b\na,c\n");
    }

    @Test
    void aCaptionIsNoVertex() {
        refuses(1, "caption", "g.txt", "3 vertices\n2 edges\n1 2\n2 3\n");
        refuses(1, "caption", "g.txt", "Forest\nash elm\nelm fir\n");
        refuses(4, "caption", "g.txt", "source | target\nash | elm\nelm | fir\n(2 rows)\n");
    }
}
