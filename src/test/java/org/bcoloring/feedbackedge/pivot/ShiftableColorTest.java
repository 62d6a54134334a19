package org.bcoloring.feedbackedge.pivot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Shifting a color where k is too small for Lemma 4.32, down to k = |S| + 6. */
class ShiftableColorTest {
    private static IntSet shiftableColors(RhoPivot pivot) {
        return IntSet.of(Arrays.stream(pivot.rho().colors().toArray())
                .filter(c -> ShiftLemmas.isShiftable(pivot, c)).toArray());
    }

    /** Holds the colors that are picked under many seeds against the definition, and returns them. */
    private static IntSet pickedColors(RhoPivot pivot) {
        Set<Integer> picked = new HashSet<>();
        Choices choices = Choices.seeded(1);
        for (int i = 0; i < 15 * pivot.k(); i++) {
            picked.add(Contracts.unchecked(() -> ShiftableColor.shiftableColor(pivot, choices)));
        }
        IntSet colors = IntSet.of(picked.stream().mapToInt(c -> c).toArray());
        assertEquals(shiftableColors(pivot), colors);
        return colors;
    }

    @Test
    void withNoGoodColorALinkIsShifted() {
        // |S| = 13 and k = 37 = 3|S| − 2. On each path, the link and the next vertex have free colors, the last a planned one.
        Instance instance = Samples.instance(Drawings.everyColorSpoiled(6), 37);
        Profile zeta = Samples.profile(instance, IntSet.of(0), IntSet.range(1, 13).toArray());
        IntSet ends = IntSet.of(IntStream.range(0, 12).map(i -> 16 + 3 * i).toArray());
        Realization rho = Samples.realization(zeta, ends, IntSet.range(14, 49).minus(ends));
        RhoPivot pivot = new RhoPivot(rho, 13);
        for (int c : rho.freeColors()) {
            assertFalse(ShiftLemmas.isGood(pivot, c), "color " + c);
        }
        assertEquals(rho.freeColors(), pickedColors(pivot));
        int c = ShiftableColor.shiftableColor(pivot, Choices.first());
        assertTrue(pivot.links().contains(rho.vertex(c)));
        assertTrue(Feasibility.isPivotFree(rho.shift(c, rho.unchosen().get(0))));
    }

    @Test
    void eachRiskThatMattersIsAvoided() {
        Realization nearCore = Samples.onTriangle(Drawings.coreNearCandidate(2), IntSet.EMPTY, IntSet.range(4, 30));
        IntSet allowed = IntSet.range(7, 30).minus(IntSet.of(17, 18));
        assertEquals(nearCore.freeColorsOn(allowed), pickedColors(new RhoPivot(nearCore, 3)));
        Realization nearColor = Samples.onTriangle(Drawings.colorNearCandidate(2), IntSet.EMPTY,
                IntSet.of(30), IntSet.range(4, 29));
        assertEquals(nearColor.freeColorsOn(IntSet.range(6, 28).without(17)), pickedColors(new RhoPivot(nearColor, 3)));
        Realization bulk = Samples.firstRealization(Witness.SPECIAL_VERTEX);
        assertEquals(bulk.freeColorsOn(IntSet.range(2, 15).with(0)), pickedColors(new RhoPivot(bulk, 1)));
    }

    @Test
    void atTheLeastBoundEveryShiftObeysSupplement2() {
        int pivots = 0;
        for (int seed = 0; seed < 1500 && pivots < 60; seed++) {
            int k = 9 + seed % 2;
            Graph g = Drawings.small(k, seed);
            FenCore core = Contracts.unchecked(() -> FenCore.of(g, Choices.first()));
            if (k >= core.size() + 6) {
                pivots += shiftRoundPivots(Contracts.unchecked(() -> new Instance(core, k)), new Random(seed));
            }
        }
        assertTrue(pivots >= 60, pivots + " pivots");
    }

    /** Tries every shift of a shiftable color in a random realization, and returns the number of its pivots. */
    private static int shiftRoundPivots(Instance instance, Random random) {
        Profile zeta = Samples.randomProfile(instance, random);
        if (instance.K().size() + zeta.b() <= instance.k()) {
            return 0;
        }
        Realization rho = Contracts.unchecked(() -> Samples.randomRealization(zeta, random));
        IntSet pivots = Contracts.unchecked(() -> Feasibility.pivots(rho));
        for (int u : pivots) {
            RhoPivot pivot = new RhoPivot(rho, u);
            assertTrue(pickedColors(pivot).contains(ShiftableColor.shiftableColor(pivot, Choices.first())));
            for (int c : shiftableColors(pivot)) {
                for (int v : rho.unchosen()) {
                    ShiftLemmas.afterShift(pivot, c, v);
                }
            }
        }
        return pivots.size();
    }
}
