package org.bcoloring.feedbackedge.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** The invariant checkers: each says false somewhere, and each call is held against its literal definition. */
class RealizationTest {
    @Provide
    Arbitrary<Instance> small() {
        return SmallInstances.arbitrary();
    }

    private static List<Boolean> invariants(Realization rho) {
        return List.of(rho.plan().isValid(), rho.isDamageFree(), Safety.isAlmostSafe(rho, Feasibility.SAFENESS),
                Feasibility.isPivotFree(rho), Feasibility.isBlockFree(rho), Feasibility.isFeasible(rho));
    }

    /** Definitions 4.13 and 4.22. */
    @Test
    void eachInvariantCanFail() {
        Realization critical = Samples.firstRealization(Witness.CRITICAL_PLAN);
        assertEquals(List.of(true, true, true, true, true, true), invariants(critical));
        Realization damaged = critical.shift(27, critical.unchosen().get(0));
        assertEquals(List.of(true, false, true, true, true, false), invariants(damaged));
        Realization improper = critical.swap(1, 4);
        assertEquals(List.of(false, true, true, true, true, false), invariants(improper));
        assertEquals(List.of(true, true, true, false, true, false), invariants(Samples.firstRealization(Witness.BOTH_CHOSEN)));
        assertEquals(List.of(true, true, true, true, false, false), invariants(Samples.firstRealization(Witness.BLOCKED_VERTEX)));
    }

    /** A tree for k = 18 in which the root 0 has the given number of neighbors, each next to one candidate. */
    private static Realization rootPassedOver(int neighbors, boolean anotherUnchosen) {
        GraphBuilder g = new GraphBuilder(1);
        int[] chosen = new int[18];
        int previous = 0;
        for (int i = 0; i < 19; i++) {
            int between = g.addVertex();
            int candidate = g.addVertex();
            g.addEdge(i < neighbors ? 0 : previous, between).addEdge(between, candidate);
            for (int leaves = i == 0 && !anotherUnchosen ? 0 : 16; leaves > 0; leaves--) {
                g.addEdge(candidate, g.addVertex());
            }
            chosen[Math.max(0, i - 1)] = candidate;
            previous = between;
        }
        for (int leaves = 0; leaves < 17; leaves++) {
            g.addEdge(0, g.addVertex());
        }
        Graph graph = g.build();
        return new Realization(Samples.profile(Samples.instance(graph, 18), IntSet.EMPTY), chosen);
    }

    @Test
    void oneUnsafeVertexIsExcusedIfFewOfItsNeighborsGetColors() {
        assertEquals(18, Safety.leastSafe(rootPassedOver(3, false)));
        assertEquals(0, Safety.leastAlmostSafe(rootPassedOver(3, false)));
        assertEquals(18, Safety.leastAlmostSafe(rootPassedOver(4, false)));
        assertEquals(16, Safety.leastAlmostSafe(rootPassedOver(3, true)));
        assertFalse(Feasibility.isFeasible(rootPassedOver(4, false)));
    }

    /** Lemmas 4.23 and 4.24. */
    @Test
    void oneSwapRemovesABlock() {
        Realization blocked = Samples.firstRealization(Witness.BLOCKED_VERTEX);
        for (int seed = 0; seed < 4; seed++) {
            Realization unblocked = Unblocking.unblock(blocked, Choices.seeded(seed));
            assertEquals(blocked.range(), unblocked.range());
            assertEquals(2, blocked.differences(unblocked));
            assertTrue(Feasibility.isFeasible(unblocked));
        }
    }

    @Test
    void theColorsOfBCannotMove() {
        Realization rho = Samples.firstRealization(Witness.SECOND_PIVOT);
        assertThrows(ProofGap.class, () -> Contracts.unchecked(() -> rho.swap(1, 5)));
        assertTrue(rho.toString().contains("B = {0}, colors from 2 on [5, 6, 3, 7, "), rho.toString());
    }

    /** Lemmas 4.14, 4.15, 4.19 and 4.20, and Observation 4.21. */
    @Property(seed = "1", tries = 300, maxDiscardRatio = 10)
    void anyRealizationAndAnyChangeObeyTheLemmas(@ForAll("small") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        Profile zeta = Samples.randomProfile(instance, random);
        Assume.that(zeta.spareCandidates() >= 0 && zeta.b() < instance.k());
        Realization rho = Samples.randomRealization(zeta, random);
        List<Boolean> holds = invariants(rho);
        assertEquals(holds.subList(0, 5).stream().allMatch(held -> held), holds.get(5));
        assertTrue(Safety.leastAlmostSafe(rho) <= Safety.leastSafe(rho));
        if (rho.isDamageFree()) {
            SoundRealizations.planIsRealizable(rho);
        }
        if (rho.isSound()) {
            SoundRealizations.chiRhoIsProper(rho);
            SoundRealizations.chosenAreCandidates(rho);
            Choices choices = Choices.seeded(seed);
            for (int i = 0; i < 5; i++) {
                int c = rho.colors().any(choices);
                Changes.hold(rho, rho.swap(c, rho.colors().any(choices)));
                Changes.hold(rho, rho.unchosen().isEmpty() ? rho : rho.shift(c, rho.unchosen().any(choices)));
            }
        }
    }

    @Property(seed = "1", tries = 200, maxDiscardRatio = 10)
    void algorithm1RealizesEveryValidPlan(@ForAll("small") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        ColorPlan pi = Samples.randomPlan(Samples.randomProfile(instance, random), random);
        Assume.that(pi.profile().spareCandidates() >= 0 && pi.isValid());
        assertEquals(pi.toString(), DamageFreeRealization.of(pi, Choices.seeded(seed)).plan().toString());
    }
}
