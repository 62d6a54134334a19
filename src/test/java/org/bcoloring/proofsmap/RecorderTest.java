package org.bcoloring.proofsmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Clause;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.VertexIntegrity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class RecorderTest {
    static final class Recorded {
        @Test
        void theGraphWithoutVertices() {
            assertEquals(0, VertexIntegrity.of(Graph.of(0), Budget.UNLIMITED).value());
        }
    }

    @Test
    void recordsTheClausesWhoseHypothesisWasTrueUnderTheirTest(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("evidence.tsv");
        LauncherFactory.create(LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build())
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectClass(Recorded.class)).build(), new Recorder(file.toString()));
        List<String[]> rows = Files.readAllLines(file).stream().map(row -> row.split("\t", 2)).toList();
        assertEquals(List.of(RecorderTest.class.getName() + "#theGraphWithoutVertices"),
                rows.stream().map(row -> row[0]).distinct().toList());
        List<String> texts = rows.stream().map(row -> Clause.parse(row[1]).text()).toList();
        assertEquals("\\result.value() == cost(g, \\result.S())", texts.get(0));
        assertFalse(texts.stream().anyMatch(text -> text.startsWith("g.vertexCount() > 0 ==>")), texts.toString());
    }
}
