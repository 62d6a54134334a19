package org.bcoloring.feedbackedge.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Each call below is also held against the literal definition, which is its contract. */
class PivotDefinitionTest {
    /** The triangle 0-2, the path 0-3-4-5-6, and the leaf 7 at 4. */
    private static final Graph G = Graph.of(8, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 4, 5, 5, 6, 4, 7);

    @Test
    void aPivotReachesDThroughD() {
        FenCore core = FenCore.of(G, Choices.first());
        assertTrue(PivotDefinition.isPivot(core, 4, IntSet.of(0, 3, 5, 6, 7)));
        assertFalse(PivotDefinition.isPivot(core, 4, IntSet.of(0, 5)), "3 is not in D");
        assertFalse(PivotDefinition.isPivot(core, 4, IntSet.of(3, 4)), "it is in D");
        assertFalse(PivotDefinition.isPivot(core, 0, IntSet.of(3)), "it is in S");
        assertEquals(IntSet.of(3), PivotDefinition.links(G, 4, IntSet.of(0, 3, 5, 7)));
        assertTrue(PivotDefinition.isInfluenced(core, 5, 4));
        assertFalse(PivotDefinition.isInfluenced(core, 3, 4), "only through the pivot");
        assertEquals(IntSet.of(3), PivotDefinition.nearCore(core, 4));
    }

    @Test
    void onlyTightCandidatesLink() {
        Instance instance = new Instance(FenCore.of(G, Choices.first()), 4);
        SparseColoring chi = Samples.profile(instance, IntSet.of(0), 1, 2, 3).chi();
        assertEquals(IntSet.of(4), chi.links(3, 5));
        assertEquals(IntSet.of(0), chi.links(3, 1));
        assertEquals(IntSet.EMPTY, chi.links(3, 3));
        assertEquals(IntSet.EMPTY, Samples.profile(instance, IntSet.EMPTY, 1, 2, 3).chi().links(3, 1), "0 is not in B");
        assertTrue(chi.isTightPivot(3, IntSet.of(0, 1, 4, 5)));
        assertFalse(chi.isTightPivot(4, IntSet.of(5, 6)), "5 is no candidate");
        assertFalse(chi.isTightPivot(3, IntSet.of(5)));
        assertFalse(chi.isCandidate(1));
        assertEquals("k = 4, S = {0, 1, 2}, K = {4}", instance.toString());
        assertEquals("chi = {0, 1, 2} colored [1, 2, 3], B = {0}", new Profile(chi).toString());
    }
}
