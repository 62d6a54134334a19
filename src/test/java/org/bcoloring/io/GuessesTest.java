package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules by which plain rows are turned away. Each has a file that it lets pass, and a near one that it refuses. */
class GuessesTest {
    static Stream<Arguments> rules() {
        return Stream.of(
                // Edges and their data
                arguments("EdgeShape.overflow", "from,to\na,b\nb,c\n", "a-b b-c",
                        "from,to\na,b,c\nb,c\n", "more fields than the header"),
                arguments("EdgeShape.hasMergedCells", "from,to\na,b\n,c\n", "a-b c",
                        "from,to\na,b\n,c\n,d\nb,c\n", "the vertex above it"),
                arguments("EdgeShape.areEntries", "1 2 0\n2 3 1\n", "1-2 2-3",
                        "0 1 0 1\n1 0 1 0\n0 1 0 1\n", "those of a matrix"),
                arguments("EdgeShape.areNamedEntries", "a 1 5\nb 1 7\n", "1-a 1-b",
                        "a 1 0\nb 0 1\nc 1 1\nd 1 0\n", "those of a matrix"),
                arguments("EdgeShape.areMeasurements", "1.1 1.2\n1.2 1.3\n", "1.1-1.2 1.2-1.3",
                        "a 0.5\nb 1.5\n", "measurements"),
                arguments("EdgeShape.holdsGraphs", "Ann 3\nBob 3\n", "3-Ann 3-Bob",
                        "Bw 3\nCF 2\n", "graph6"),
                arguments("EdgeShape.areTagged", "e 1\ne 2\n", "1-e 2-e",
                        "e 1 2\ne 2 3\n", "kinds of lines"),
                arguments("EdgeShape.areWide", "1 2 70 80\n2 3 90 95\n", "1-2 2-3",
                        "11 22 33 44 55\n22 66 77 88 99\n", "more columns of one kind"),
                arguments("EdgeShape.areRagged", "1 2\n2 3 70\n1 3\n", "1-2 1-3 2-3",
                        "1 2\n1 3 70 80\n2 3\n3 4\n", "differ in length"),
                arguments("EdgeShape.areCutAtBlanks", "Rome Bonn w=1\nRome Oslo\n", "Bonn-Rome Oslo-Rome",
                        "Rome Bonn\nRome New York\n", "blanks in them"),
                // Names
                arguments("NameShape.isFragment", "a(1) b\nb c\n", "a(1)-b b-c",
                        "a( b\nb( c\n", "cling to the names"),
                arguments("NameShape.isAnnotated", "a:1 b:2\nb:2 c:3\n", "a:1-b:2 b:2-c:3",
                        "s=a t=b\ns=b t=c\n", "cling to the names"),
                arguments("NameShape.isGroup", "a [b]\n[b] c\n", "[b]-a [b]-c",
                        "a [b]\nb [c]\n", "a field in brackets"),
                arguments("NameShape.isList", "from,to\na,x;y\na,b\n", "a-b a-x;y",
                        "from,to\na,b;c\nb,c\n", "several names"),
                arguments("NameShape.areEdges", "a-b c\nc d\n", "a-b-c c-d",
                        "Ash-Elm 3\nElm-Fir 5\n", "a whole edge"),
                // Columns
                arguments("ColumnChoice.beyondNames", "from,to,x,y\n1,2,p,q\n2,3,q,r\n", "1-2 2-3",
                        "x,y,from,to\np,q,1990,1995\nq,r,1991,1999\n", "could be columns"),
                arguments("ColumnChoice.shifted", "from to\na b 5\nb c 7\n", "a-b b-c",
                        "from to\n1 a b\n2 b c\n", "row numbers"),
                arguments("ColumnChoice$Rival.namesFollowAnIndex", "2 1 a b\n1 3 b c\n", "1-2 1-3",
                        "1 2 a b\n2 3 b c\n", "--columns 3,4"),
                arguments("ColumnChoice$Rival.numbersAreMoreRegular", "0 1 70\n1 2 50\n2 3 90\n3 0 60\n", "0-1 0-3 1-2 2-3",
                        "0 0 1\n1 1 2\n2 2 3\n3 3 0\n", "--columns 2,3"),
                arguments("ColumnChoice$Rival.relationStandsBetween", "v1 v5 owes\nv2 v5 owes\n", "v1-v5 v2-v5",
                        "v1 owes v5\nv2 owes v6\n", "--columns 1,3"),
                arguments("ColumnChoice$Rival.namesAreLikeEdges", "ann bob knows\nbob cy knows\n", "ann-bob bob-cy",
                        "P1 J1 J2\nP2 J2 J3\n", "--columns 2,3"),
                arguments("ColumnChoice$Rival.numbersAreLikeEdges", "a 10 5\nb 20 7\n", "10-a 20-b",
                        "a 10 20\nb 20 30\n", "--columns 2,3"),
                arguments("ColumnChoice$Rival.leadsWithData", "30 10 5\n20 40 7\n", "10-30 20-40",
                        "31220 10 15\n31220 20 25\n", "--columns 2,3"),
                // Single rows
                arguments("CountRows.roleOfOne", "0\n1 2\n2 3\n", "0 1-2 2-3",
                        "5\n1 2\n2 3\n", "may count"),
                arguments("CountRows.roleOfSeveral", "4 4 3\n1 2\n1 3\n2 3\n", "1-2 1-3 2-3 4",
                        "3 2\n2 1\n1 0\n", "may count"),
                arguments("StrayRows.isEllipsis", "a b\nb c.\n", "a-b b-c.",
                        "1 2\n2 3\n... ...\n8 9\n", "not printed"),
                arguments("StrayRows.isSecondHeader", "from,to\na,b\nfrom,to\nb,c\n", "a-b b-c",
                        "source,target\na,b\nb,c\n\nfrom,to\nc,d\n", "another table"),
                arguments("StrayRows.isEndMark", "1 2\n0 1\n0 0\n", "0-1 1-2",
                        "1 2\n2 3\n3 1\n0 0\n", "end mark"),
                arguments("StrayRows.isTitle", "v9\nv1 v2\nv2 v3\n", "v1-v2 v2-v3 v9",
                        "Forest\nash elm\nelm fir\n", "caption"),
                arguments("StrayRows.isCount", "B 1\nC 1\nD 2\nE 2\n", "1-B 1-C 2-D 2-E",
                        "a b\nb c\ntotal 2\n", "caption"),
                arguments("StrayRows.checkProse", "ash 1\n1 2\n2 3\n3 4\n", "1-2 1-ash 2-3 3-4",
                        "1 2\n2 3\n3 4\nthanks everybody\n", "caption"),
                arguments("StrayRows.checkAllPairs", "from,to,w\na,b,0\nb,c,0\nc,d,1\n", "a-b b-c c-d",
                        "from,to,w\na,b,1\na,c,0\nb,c,0\n", "a zero in column 3"),
                arguments("StrayRows.checkTitles", "id,x\n1,a\n2,b\n\nfrom,to\n1,2\n", "1-2",
                        "id,x\n1,a\n2,b\n3,c\n4,d\n\nfrom,to\n1,2\n2,3\n", "no edge has"),
                arguments("StrayRows.checkThirdVertices", "a,b\na,c\nb,c,x\n", "a-b a-c b-c",
                        "a,b\na,c\nb,c\nb,d,a\nc,d,x\n", "third vertex"),
                arguments("StrayRows.checkFirst", "n1,n2\nn3,n4\nn4,n5\n", "n1-n2 n3-n4 n4-n5",
                        "person,friend\nann,bob\nbob,cy\n", "may be a header"),
                arguments("StrayRows.numbersColumns", "0 1\n1 2\n2 3\n", "0-1 1-2 2-3",
                        "0 1\nann bob\nbob cy\n", "may be a header"),
                // Shapes that are not read
                arguments("UnreadShapes.isMultiline", "0 2\n1\n3\n", "0-2 1 3",
                        "0 1\n1 {}\n1 0\n", "multiline"),
                arguments("UnreadShapes.isLgl", "# a\n1 2\n# b\n2 3\n", "1-2 2-3",
                        "# a\nb 1\n# b\nc\n", "LGL"),
                arguments("UnreadShapes.isTransposed", "0 1\n1 2\n", "0-1 1-2",
                        "0 0 1 2\n1 2 3 4\n", "an edge to a column"),
                arguments("UnreadShapes.hasSeveralPairs", "1 2 70 9\n2 3 80 9\n", "1-2 2-3",
                        "1 2 1 3\n2 3 2 4\n3 4 3 5\n4 5 5 6\n", "several edges to a row"),
                arguments("UnreadShapes.isUnheaded", "1 2\n2 3\n3 4\n4 1\n", "1-2 1-4 2-3 3-4",
                        "2 4\n1 3\n2 4\n1 3\n", "each vertex in turn"),
                // Lists and matrices
                arguments("AdjacencyReading.hasOtherNumbers", "1 2 3\n2 1\n3 1\n", "1-2 1-3",
                        "1 2 2 3\n2 1 1\n3 1 1\n", "degrees, weights"),
                arguments("AdjacencyReading.fitsKeys", "1: 2 3\n2: 1 3\n3: 1 2\n", "1-2 1-3 2-3",
                        "e1: 1 2\ne2: 2 3\n", "--format adjacency-list"),
                arguments("AdjacencyReading.isProperty", "1: 2\n2: 1 x\nx: 2\n", "1-2 2-x",
                        "1: 2\n2: 1\n\nAcyclic: Yes\nChromatic Number: 2\n", "a property"),
                arguments("MatrixEvidence.lacksZeros", "0 1 1\n1 0 1\n1 1 0\n", "0-1 0-2 1-2",
                        "0 4 999\n4 0 2\n999 2 0\n", "distances"),
                arguments("MatrixEvidence.isIncidence", "0 1 0\n0 0 1\n1 0 0\n", "0-1 0-2 1-2",
                        "1 1 0\n1 0 1\n0 1 1\n", "--format matrix"),
                arguments("MatrixReading.isInDoubt", ",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1-2 2-3",
                        "0,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "names (--header)"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rules")
    void aRuleTellsTwoFilesApart(String rule, String passed, String graph, String refused, String cause)
            throws IOException, ClassNotFoundException {
        String[] name = rule.split("\\.");
        assertTrue(Stream.of(Class.forName("org.bcoloring.io.table." + name[0]).getDeclaredMethods())
                .anyMatch(method -> method.getName().equals(name[1])), rule);
        reads(graph, "g.txt", passed);
        String message = assertThrows(InputException.class, () -> Read.of("g.txt", refused)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
