package org.bcoloring.feedbackedge.plan;

import static org.bcoloring.feedbackedge.plan.ColorPlan.STAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

class ColorPlanTest {
    @Provide
    Arbitrary<Instance> small() {
        return SmallInstances.arbitrary();
    }

    private static Profile triangle(Instance instance, IntSet B) {
        return Samples.profile(instance, B, 1, 2, 3);
    }

    /** Definition 4.12. */
    @Test
    void eachPropertyCanFailAlone() {
        Profile zeta = triangle(Samples.instance(Drawings.twoFarCandidates(27), 27), IntSet.EMPTY);
        assertTrue(new ColorPlan(zeta, STAR, STAR, 0).isValid());
        assertFalse(new ColorPlan(zeta, STAR, STAR, STAR).isValid(), "1: K* has two vertices");
        assertFalse(new ColorPlan(zeta, STAR, 0, 0).isValid(), "2: vertex 0 has one candidate");
        assertFalse(new ColorPlan(zeta, STAR, 1, STAR).isValid(), "3: vertex 1 has color 2");
        assertFalse(new ColorPlan(triangle(Samples.instance(Witness.PIVOT_FAILING_B), IntSet.of(0)), 0, STAR).isValid(), "4");
        Profile loose = triangle(Samples.instance(Witness.LOOSE_LINK_IN_CORE), IntSet.of(0));
        assertTrue(new ColorPlan(loose, 0, STAR).isValid());
        assertFalse(new ColorPlan(loose, 0, 0).isValid(), "4: it can afford one repeat");
        assertFalse(new ColorPlan(triangle(Samples.instance(Witness.PLAN_FAILING), IntSet.EMPTY), STAR, 0, STAR).isValid(), "5");
        ColorPlan critical = new ColorPlan(triangle(Samples.instance(Witness.CRITICAL_PLAN), IntSet.EMPTY), STAR, 0, STAR);
        assertTrue(critical.isValid());
        assertEquals(IntSet.of(1), critical.criticalColors());
        assertEquals("[1->*, 2->0, 3->*]", critical.toString());
        assertFalse(critical.with(3, 0).isValid(), "5: the anchor has no candidate to spare");
    }

    @Test
    void aCriticalPlanKeepsASeatFreeAtItsAnchor() {
        Profile zeta = triangle(Samples.instance(Witness.CRITICAL_PLAN), IntSet.EMPTY);
        // With k = 4 the only candidates outside the triangle are 3 and 4 next to 0, and 5 behind 3.
        Graph g = Graph.of(15, 0, 1, 1, 2, 2, 0, 0, 3, 0, 4, 3, 5, 3, 6, 4, 7, 4, 8, 5, 9, 5, 10, 1, 11, 11, 12, 11, 13);
        Profile tight = Samples.profile(Samples.instance(g, 4), IntSet.of(1), 2, 1, 3);
        for (int seed = 0; seed < 20; seed++) {
            assertEquals(IntSet.of(0), PlanSearch.find(zeta, Choices.seeded(seed)).orElseThrow().anchors());
            assertEquals(IntSet.of(0), PlanSearch.find(tight, Choices.seeded(seed)).orElseThrow().anchors());
        }
    }

    @Property(seed = "1", tries = 250)
    void theMatchingFindsAPlanIfThereIsOne(@ForAll("small") Instance instance, @ForAll long seed) {
        Random random = new Random(seed);
        Profile zeta = Samples.randomProfile(instance, random);
        boolean exists = Contracts.unchecked(() -> hasValidPlan(zeta, new int[zeta.p() - zeta.b()], 0));
        assertEquals(exists, PlanSearch.find(zeta, Choices.seeded(seed)).isPresent());
        assertEquals(!exists, Failing.isPlanFailing(zeta));
        ColorPlan pi = Samples.randomPlan(zeta, random);
        assertTrue(exists || !pi.isValid());
        assertTrue(instance.S().containsAll(pi.anchors()));
    }

    private static boolean hasValidPlan(Profile zeta, int[] places, int next) {
        if (next == places.length) {
            return new ColorPlan(zeta, places).isValid();
        }
        for (int place : zeta.instance().S().with(STAR)) {
            places[next] = place;
            if (hasValidPlan(zeta, places, next + 1)) {
                return true;
            }
        }
        return false;
    }

    @Test
    void allPlansSkipReorderingsOfUnusedColors() {
        Profile zeta = Samples.profile(Samples.instance(Witness.SHIFT_ONTO_PIVOT), IntSet.EMPTY, 1, 2, 1, 2);
        AllPlans all = AllPlans.of(zeta);
        List<String> plans = new ArrayList<>();
        Iterator<ColorPlan> iterator = all.iterator();
        iterator.forEachRemaining(pi -> plans.add(pi.toString().replaceAll("\\d->|\\W(?<!\\*)", "")));
        assertEquals("**** ***0 **00 *0** *0*0 *000 0*** 0**0 0*00 00** 00*0 0000", String.join(" ", plans));
        assertEquals(16, all.atMost());
        assertThrows(NoSuchElementException.class, iterator::next);
        assertTrue(all.contains(all.iterator().next()));
        assertFalse(all.contains(new ColorPlan(new Profile(zeta.chi()), 0, 0, 0, 0)));
    }
}
