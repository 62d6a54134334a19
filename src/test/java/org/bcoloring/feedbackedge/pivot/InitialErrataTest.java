package org.bcoloring.feedbackedge.pivot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Where Lemmas 4.29, 4.30 and 4.32 are false as printed, at k ≥ 96p + 18 and for a profile that is not failing. */
class InitialErrataTest {
    /** The pivot u, checked to be one and to meet the standing assumptions. */
    private static RhoPivot asPrinted(Realization rho, int u) {
        assertTrue(rho.instance().k() >= Threshold.LITERAL.leastK(rho.instance().core()));
        assertEquals(Failing.Kind.NONE, Contracts.unchecked(() -> Failing.of(rho.profile())));
        assertTrue(Contracts.unchecked(() -> Feasibility.pivots(rho)).contains(u));
        return new RhoPivot(rho, u);
    }

    @Test
    void aTightPivotKeepsEverythingInTheSecondPivotsQ() {
        int k = 114;
        int vMinus = 3;
        int c = 4;
        Profile zeta = Samples.profile(Samples.instance(Drawings.tightPivot(k), k), IntSet.of(0), 1, 2, 3);
        Realization rho = Samples.realization(zeta, IntSet.of(5, 6), IntSet.of(vMinus), IntSet.range(7, k + 2));
        Realization rhoPrime = rho.shift(c, k + 3);
        RhoPivot pivot = asPrinted(rho, 4);
        RhoPivot second = asPrinted(rhoPrime, vMinus);
        assertTrue(pivot.g().adjacent(pivot.u(), vMinus) && rhoPrime.unchosen().contains(vMinus));
        assertTrue(rho.freeColors().contains(c) && pivot.g().adjacent(vMinus, rhoPrime.vertex(c)));
        assertTrue(pivot.Q().containsAll(pivot.D()) && pivot.Q().with(pivot.u()).containsAll(pivot.K()));
        assertFalse(second.D().contains(pivot.u()));
        assertTrue(second.Q().containsAll(rhoPrime.range()), "Lemma 4.29 concludes the opposite");
        assertEquals(IntSet.of(0), pivot.D().intersect(pivot.S()), "its proof takes this to be empty");
    }

    @Test
    void aPivotSharesNoSingleLinkWithItself() {
        RhoPivot pivot = asPrinted(Samples.firstRealization(Witness.BOTH_CHOSEN), 0);
        assertEquals(2, pivot.links().size());
        for (int w : pivot.links()) {
            assertFalse(pivot.g().closedNeighbors(w).containsAll(pivot.D()));
        }
    }

    @Test
    void noColorIsInEveryBulkUnlessItIsMaximal() {
        Profile zeta = Samples.profile(Samples.instance(Drawings.oneOutsideBulk(), 18), IntSet.EMPTY);
        RhoPivot pivot = asPrinted(Samples.realization(zeta, IntSet.range(1, 18)), 0);
        for (int v : pivot.D()) {
            IntSet DStar = pivot.D().intersect(pivot.g().closedNeighbors(2)).without(v);
            assertTrue(pivot.D().minus(DStar).size() <= 2, "a set as in (c) that misses " + v);
        }
        assertTrue(pivot.g().adjacent(2, pivot.rho().vertex(GoodColor.goodColor(pivot, Choices.first()))));
    }
}
