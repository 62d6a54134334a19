package org.bcoloring.search.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class PaperEnginesTest {
    private static Optional<Origin> byTreeWidth(Graph g) {
        return new PaperEngines(g).treeWidth(3, Budget.UNLIMITED).map(Answer::origin);
    }

    @Test
    void theDynamicProgramJoinsOnlyOnNarrowGraphs() {
        assertEquals(Optional.of(Origin.TREE_WIDTH), byTreeWidth(Graphs.cycle(20)));
        assertEquals(Optional.empty(), byTreeWidth(Graphs.random(60, 0.5, 1)));
    }
}
