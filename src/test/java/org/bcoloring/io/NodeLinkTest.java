package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeLinkTest {
    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "{'directed': false, 'graph': {}, 'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], "
                + "'links': [{'weight': NaN, 'source': 'a', 'target': 'b'}]}",
        "// a remark\n{'edges': [['a', 'b'],], 'nodes': ['a', 'b', 'c']}",
        "{'edges': [{'from': 'a', 'to': 'b'}], 'nodes': ['a', 'b', 'c']}",
        "{'nodes': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}], 'links': [{'source': 0, 'target': 1}]}",
        "{'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'links': [{'source': {'id': 'a'}, 'target': {'id': 'b'}}]}",
        "{'elements': {'nodes': [{'data': {'id': 'a'}}, {'data': {'id': 'b'}}, {'data': {'id': 'c'}}], "
                + "'edges': [{'data': {'id': 'e', 'source': 'a', 'target': 'b'}}]}}",
        "{'graph': {'nodes': {'a': {}, 'b': {}, 'c': {}}, 'edges': [['a', 'b']]}}",
    })
    void theseAreAllOneGraph(String text) throws IOException {
        reads("a-b c", "g.json", json(text));
    }

    @Test
    void idsComeBeforePositionsAndLabelsAreShown() throws IOException {
        Read read = reads("0-1 2", "g.json",
                json("{'nodes': [{'id': 2, 'label': 'x'}, {'id': 1}, {'id': 0}], 'links': [{'source': 0, 'target': 1}]}"));
        assertEquals("x", read.label("2"));
    }

    @Test
    void eachValueIsAGraph() throws IOException {
        reads("1-2 / 3-4", "g.jsonl", json("{'edges': [[1, 2]]}\n{'edges': [[3, 4]]}\n"));
    }

    @Test
    void otherJsonIsRefused() {
        refuses(1, "only the node-link form", "g.json", json("{'nodes': [{'id': 0}], 'adjacency': [[]]}"));
        refuses(1, "not listed, such as 'z'", "g.json", json("{'nodes': [{'id': 'a'}], 'links': [['a', 'z']]}"));
        refuses(1, "by name or by position", "g.json", json("{'nodes': [{'name': 1}, {'name': 0}], 'links': [[0, 1]]}"));
        refuses(1, "second node", "g.json", json("{'nodes': [{'id': 'a'}, {'id': 'a'}], 'links': []}"));
        refuses(2, "malformed JSON", "g.json", json("{'nodes': [],\n'links': [[1, 2]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "{'graph': {'vertices': [[0, 0], [1, 0]]}, 'nodes': [0, 1, 2], 'links': [[0, 1]]}",
        "{'nodes': [0, 1, 2], 'links': [[0, 1]], 'graph': {'edges': [[1, 2]], 'n': 9}}",
        "{'graph': {'edges': [5, {'x': []}], 'name': 'g'}, 'nodes': [0, 1, 2], 'links': [[0, 1]]}",
        "{'graph': {'n': 3, 'edges': [[0, 1]]}}",
        "{'graph': {'nodes': [0, 1, 2]}, 'edges': [[0, 1]]}",
        "{'n': 3, 'seed': 42, 'budget': 100, 'edges': [[0, 1]]}",
        "```json\n{'nodes': [0, 1, 2],\n'links': [[0, 1]]}\n```\n",
    })
    void attributesAndFencesAreNoPartOfTheGraph(String text) throws IOException {
        reads("0-1 2", "g.json", json(text));
    }

    @Test
    void noFieldIsDroppedThatCouldChangeTheGraph() throws IOException {
        for (String field : List.of("'n_nodes': 5", "'size': 5", "'n': '5'", "'meta': {'nodeCount': 5}", "'V': [0, 1, 2, 3]",
                "'isolated': [7]")) {
            refuses(1, "could give vertices", "g.json", json("{'edges': [[0, 1], [1, 2]], " + field + "}"));
        }
        refuses(1, "further edges", "g.json", json("{'nodes': [0, 1, 2], 'edges': [[0, 1]], 'arcs': [[1, 2]]}"));
        refuses(1, "counts 5 vertices but lists 2", "g.json", json("{'n': 5, 'nodes': [0, 1], 'edges': [[0, 1]]}"));
        reads("0-1", "g.json", json("{'version': 7, 'n_nodes': 2, 'weights': [4], 'edges': [[0, 1]]}"));
    }

    @Test
    void oneUnknownIdDoesNotTurnIdsIntoPositions() throws IOException {
        refuses(1, "such as '2'", "g.json", json("{'nodes': [0, 1, 3], 'links': [[0, 1], [1, 2]]}"));
        reads("1-2 2-3", "g.json", json("{'nodes': [1, 2, 3], 'links': [[0, 1], [1, 2]]}")).noting("position");
    }

    @Test
    void aListOfGraphsIsNamedAsSuch() {
        refuses(1, "list of graphs", "g.json", json("[{'id': 1, 'nodes': [0, 1], 'links': [[0, 1]]}]"));
        refuses(1, "list of graphs", "g.json", json("{'graphs': [{'edges': [[0, 1]]}]}"));
    }
}
