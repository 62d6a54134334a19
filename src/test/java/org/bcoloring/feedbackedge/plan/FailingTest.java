package org.bcoloring.feedbackedge.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.junit.jupiter.api.Test;

class FailingTest {
    @Provide
    Arbitrary<Instance> small() {
        return SmallInstances.arbitrary();
    }

    /** Renames the colors as the proof of Theorem 4.1 does, and invokes Lemma 4.17 on the profile that results. */
    private static Profile describe(Instance instance, int[] colors) {
        List<Integer> order = new ArrayList<>();
        IntSet B = IntSet.EMPTY;
        for (int u : instance.S()) {
            if (Checker.isBVertex(instance.g(), instance.k(), colors, u) && !order.contains(colors[u])) {
                order.add(colors[u]);
                B = B.with(u);
            }
        }
        instance.S().forEach(u -> order.add(colors[u]));
        IntSet.range(1, instance.k()).forEach(order::add);
        List<Integer> names = order.stream().distinct().toList();
        int[] renamed = Arrays.stream(colors).map(c -> names.indexOf(c) + 1).toArray();
        Profile zeta = Samples.profile(instance, B, Arrays.stream(instance.S().toArray()).map(u -> renamed[u]).toArray());
        BColoring psi = BColoring.of(instance.g(), instance.k(), renamed);
        assertTrue(zeta.describes(psi));
        Failing.describingIsNotFailing(zeta, psi);
        return zeta;
    }

    @Property(seed = "1", tries = 80)
    void theProfileOfAColoringFromSatIsNotFailing(@ForAll("small") Instance instance) {
        Samples.bySat(instance.g(), instance.k())
                .ifPresent(psi -> assertEquals(Failing.Kind.NONE, Failing.of(describe(instance, psi.toArray()))));
    }

    @Test
    void norIsThatOfAnyColoringOfASmallGraph() {
        Graph g = Graph.of(11, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 3, 5, 4, 6, 4, 7, 1, 8, 8, 9, 8, 10);
        Instance instance = Samples.instance(g, 4);
        List<int[]> colorings = BruteForce.bColorings(g, 4);
        assertTrue(colorings.stream().map(colors -> describe(instance, colors).B()).distinct().count() > 1);
    }

    @Test
    void aProfileDescribesOnlyWhatAgreesWithIt() {
        Instance instance = Samples.instance(Graph.of(6, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 3, 5), 3);
        BColoring psi = BColoring.of(instance.g(), 3, new int[] {1, 2, 3, 2, 1, 1});
        assertTrue(Samples.profile(instance, IntSet.of(0, 1, 2), 1, 2, 3).describes(psi));
        assertFalse(Samples.profile(instance, IntSet.of(0, 1, 2), 1, 3, 2).describes(psi), "other colors");
        assertFalse(Samples.profile(instance, IntSet.of(0, 1), 1, 2, 3).describes(psi), "color 3 has a b-vertex in S");
    }

    @Property(seed = "1", tries = 200)
    void failingIsItsDefinition(@ForAll("small") Instance instance, @ForAll long seed) {
        Profile zeta = Samples.randomProfile(instance, new Random(seed));
        assertEquals(zeta.KPlus().size() < instance.k(), Failing.of(zeta) == Failing.Kind.CANDIDATE);
    }

    @Test
    void aPivotIsAvoidableIfALinkOrAColorIsFree() {
        Instance instance = Samples.instance(Witness.PIVOT_FAILING_B);
        assertEquals(Failing.Kind.PIVOT, Failing.of(Samples.profile(instance, IntSet.of(0), 1, 2, 3)));
        assertEquals(Failing.Kind.NONE, Failing.of(Samples.profile(instance, IntSet.EMPTY, 1, 2, 3)));
    }
}
