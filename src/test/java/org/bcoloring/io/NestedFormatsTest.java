package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NestedFormatsTest {
    private static String graphMl(String body) {
        return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><key id='d0' for='node' attr.name='Label'/>\n"
                + "<graph edgedefault='undirected'>" + body + "</graph></graphml>";
    }

    @Test
    void dotEndpointsMayBeChainsGroupsListsAndSubgraphs() throws IOException {
        reads("a-b b-c d", "g.dot", "strict GRAPH { a--b--c [w=1][x=2;y]; d; size=3; node [shape=box] }");
        reads("a-c a-d b-c b-d c-e d-e", "g.dot", "digraph { {a {b}} -> subgraph { c d } -> e }").noting("directions");
        reads("a-c b-c", "g.dot", "graph { a, b -- c }");
        reads("a-b a-c b-c", "g.dot", "graph { subgraph s { a -- b } c -- subgraph s {} }");
        reads("a-b / c", "g.dot", "graph { a -- b } graph { c }");
    }

    @Test
    void dotIdentifiersHaveManySpellings() throws IOException {
        reads("-1.5-ab ab-node ab-東京", "g.dot", """
                # 1 "from cpp"
                graph { "a" + "b":port:n -- -1.5 // a -- z
                  <ab> -- "node" /* -- y */ "a\\
                b" -- 東京 }""");
        reads("a\"b-c\\\\", "g.dot", "graph { \"a\\\"b\" -- \"c\\\\\" }");
    }

    @Test
    void dotLabelsBelongToNodeStatements() throws IOException {
        Read read = reads("a-b c", "g.dot", "graph { a [label=\"x\\ny\"] a -- b [label=edge] c [label=\"\\N\"] }");
        assertEquals("x y||", read.label("a") + "|" + read.label("b") + "|" + read.label("c"));
    }

    @Test
    void malformedDotIsRefused() {
        refuses(2, "end of the file", "g.dot", "graph {\na -- b");
        refuses(2, "not closed", "g.dot", "graph {\n\"a -- b\n}\n");
        refuses(1, "expected a node but found ';'", "g.dot", "graph { a -- ; }");
    }

    @Test
    void gmlGoesByIdAndShowsLabels() throws IOException {
        Read read = reads("7-x y", "g.gml", """
                # a comment
                graph [ directed 1 weight 1.5e+3 edge [ source 7 target "x" graphics [ source 1 ] ]
                  node [ graphics [ id 9 ] id 7 label "K&#246;ln &amp; [B]" ] node [ id "x" label "say \\"hi\\"" lat NAN ]
                  node [ id y label "C:\\"
                ] ]""").noting("directions");
        assertEquals("Köln & [B]|say \"hi\"|C:\\", read.label("7") + "|" + read.label("x") + "|" + read.label("y"));
        reads("1 2", "g.gml", "graph [ node [ id 1 label \"same\" ] node [ id 2 label \"same\" ] ]");
        reads("1-2", "g.gml", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]").noting("such as '2'");
    }

    @Test
    void malformedGmlIsRefused() {
        refuses(2, "second node", "g.gml", "graph [ node [ id 1 ]\nnode [ id 1 ] ]");
        refuses(2, "no target", "g.gml", "graph [\nedge [ source 1 ] ]");
        refuses(2, "cut short", "g.gml", "graph [\nnode [ id 1 ]");
    }

    @Test
    void graphMlIsFlattenedAndItsDataIsNotMistakenForNodes() throws IOException {
        Read read = reads("a b-g::c g", "g.graphml", graphMl("""
                <edge source='a b' target='g::c'/>
                <node id='a b'><data key='d0'>x &amp; <![CDATA[<y>]]></data><data key='d1'><node id='no'/></data></node>
                <node id='g'><data key='d2'><y:Shape><y:NodeLabel>yEd<y:Model/></y:NodeLabel></y:Shape></data>
                  <graph><node id='g::c'/></graph></node>"""));
        assertEquals("x & <y>|yEd", read.label("a b") + "|" + read.label("g"));
        reads("a / b", "g.gml", graphMl("<node id='a'/></graph><graph><node id='b'/>"));
    }

    @Test
    void malformedGraphMlIsRefused() {
        refuses(2, "hyperedge", "g.graphml", graphMl("<hyperedge/>"));
        refuses(4, "no id", "g.graphml", "\n\n" + graphMl("<node/>"));
        refuses(2, "malformed XML", "g.graphml", graphMl("<node id='a'/>").replace("</graph></graphml>", ""));
    }

    @Test
    void xmlLoadsNoEntityAndNoDtd(@TempDir Path dir) throws IOException {
        Path nodes = Files.writeString(dir.resolve("nodes.xml"), "<node id='loaded'/>");
        refuses(2, "malformed XML", "g.graphml",
                "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + nodes.toUri() + "'>]>" + graphMl("&e;"));
        // That file is no DTD, so loading it would fail.
        reads("a", "g.graphml", "<!DOCTYPE graphml SYSTEM '" + nodes.toUri() + "'>" + graphMl("<node id='a'/>"));
    }

    @Test
    void dotIsReadAsGraphvizReadsIt() throws IOException {
        reads("p\\\\q-r p\\q-s", "g.gv", "graph { \"p\\\\q\" -- r; \"p\\q\" -- s }");
        reads("p-q p-r q-r", "g.gv", "graph { p -- subgraph s {q} -- subgraph s {r} }");
    }

    @Test
    void gmlHasNoEscapesAndItsIdsAreNumbers() throws IOException {
        Read read = reads("1 2", "g.gml", "graph [ node [ id 1 label \"C:\\\" ] node [ id 2 label \"x\" ] ]");
        assertEquals("C:\\", read.label("1"));
        reads("1-2", "g.gml", "graph [ node [ id 1 ] node [ id +2 ] edge [ source 01 target 2.0 ] ]");
    }

    @Test
    void graphMlIgnoresOtherVocabularies() throws IOException {
        reads("p-q", "g.graphml", "<graphml xmlns:x='urn:x'><graph><node id='p'/><node x:id='z' id='q'/><x:node id='r'/>"
                + "<edge x:source='db' source='p' target='q'/></graph></graphml>");
    }
}
