package org.bcoloring.search.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Origin;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private static Optional<Origin> byTreeWidth(Graph g) {
        Deadline deadline = new Deadline(null, null);
        return new Portfolio(g, new SearchOptions(1, List.of(), 0), deadline).run(Origin.TREE_WIDTH, 3, deadline)
                .map(Answer::origin);
    }

    @Test
    void theDynamicProgramJoinsOnlyOnNarrowGraphs() {
        assertEquals(Optional.of(Origin.TREE_WIDTH), byTreeWidth(Graphs.cycle(20)));
        assertEquals(Optional.empty(), byTreeWidth(Graphs.random(60, 0.5, 1)));
    }
}
