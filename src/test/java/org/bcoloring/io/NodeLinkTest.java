package org.bcoloring.io;

import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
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
}
