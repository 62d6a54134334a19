package org.bcoloring.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultReaderTest {
    /** The path 0 1 2 3, whose spectrum is {2}, with evidence for every k. */
    private static final NamedGraph PATH = NamedGraph.numbered(Graphs.path(4), 0);
    private static final String COLORING = "'colorings':[{'0':1,'1':2,'2':1,'3':2}]";
    private static final String NOT_ONE = "{'version':1,'k':1,'steps':[['MANY_COLORS','0','1']]}";
    private static final String NOT_THREE = "{'version':1,'k':3,'steps':[['FEW_CANDIDATES']]}";

    private static CheckedResult read(String keys) throws IOException {
        byte[] json = ("{" + keys + "}").replace('\'', '"').getBytes(UTF_8);
        try (ResultReader reader = ResultReader.open(new ByteArrayInputStream(json), "result")) {
            return reader.next(PATH).orElseThrow();
        }
    }

    /** Each claim is established with just the evidence that it needs, and not if a part of that is missing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'k':2,'answer':'yes'                  | true  | false | false
            'k':1,'answer':'no'                   | false | true  | false
            'k':7,'answer':'no'                   | false | false | true
            'k':1,'answer':'unknown'              | false | false | false
            'lowerBound':1                        | true  | false | false
            'upperBound':2                        | false | false | true
            'upperBound':4                        | false | false | false
            'bChromaticNumber':2                  | true  | false | true
            'spectrum':[2]                        | true  | true  | true
            'feasible':[2],'undecided':[1]        | true  | false | true
            'feasible':[],'undecided':[2,3,4]     | false | true  | false
            """)
    void aTrueClaimNeedsItsEvidence(String claim, boolean needsColoring, boolean needsOne, boolean needsThree)
            throws IOException {
        for (int parts = 0; parts < 8; parts++) {
            boolean coloring = (parts & 1) != 0;
            boolean one = (parts & 2) != 0;
            boolean three = (parts & 4) != 0;
            String refutations = (one ? NOT_ONE : "") + (one && three ? "," : "") + (three ? NOT_THREE : "");
            CheckedResult result = read(claim + (coloring ? "," + COLORING : "") + ",'refutations':[" + refutations + "]");
            assertEquals(List.of(), result.faults());
            assertEquals((coloring || !needsColoring) && (one || !needsOne) && (three || !needsThree), result.isEstablished());
        }
    }

    @Test
    void whatSaysNothingClearIsNotEstablished() throws IOException {
        for (String keys : List.of("", "'k':3", "'k':3,'answer':null", "'answer':'no'", "'answer':'yes'", "'verdict':'yes'")) {
            assertFalse(read(keys).isEstablished(), keys);
        }
        assertThrows(InputException.class, () -> read("'k':3,'answer':'true'"));
    }

    @Test
    void aFaultLeavesTheOtherEvidenceStanding() throws IOException {
        CheckedResult result = read("'edges':4,'lowerBound':2," + COLORING);
        assertEquals(List.of("the result is about a graph with 4 edges, but this one has 3"), result.faults());
        assertFalse(result.isEstablished());
        assertTrue(result.evidence().shows(2));
    }

    @Test
    void readsAStoredResult() throws IOException {
        NamedGraph cube = GraphReader.read(Path.of("examples/cube.col"));
        try (ResultReader reader = ResultReader.open(Path.of("src/test/resources/org/bcoloring/cli/cube-certified.json"))) {
            CheckedResult result = reader.next(cube).orElseThrow();
            assertTrue(result.isEstablished() && result.evidence().establishesUpperBound(4));
            assertEquals(3, result.certificate().refutations().size());
            assertEquals(Optional.empty(), reader.next(cube));
        }
    }
}
