package org.bcoloring.feedbackedge.shortcuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.SmallInstances;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileSearchTest {
    @Provide
    Arbitrary<Instance> small() {
        return SmallInstances.arbitrary();
    }

    /** B and the partition of S into color classes: a profile up to renaming colors. */
    private static List<Object> shape(Profile zeta) {
        Set<IntSet> classes = new HashSet<>();
        zeta.instance().S().forEach(v -> classes.add(zeta.chi().colorClass(zeta.chi().color(v))));
        return List.of(zeta.B(), classes);
    }

    private static List<List<Object>> found(Instance instance, boolean every, long seed) {
        ProfileSearch search = new ProfileSearch(instance, every, Choices.seeded(seed), Budget.UNLIMITED);
        List<List<Object>> found = new ArrayList<>();
        for (Optional<Profile> zeta = search.next(); zeta.isPresent(); zeta = search.next()) {
            found.add(shape(zeta.get()));
        }
        return found;
    }

    /** Tries each vertex of S in B, and outside it with each color. */
    private static void tryAll(Instance instance, IntSet B, int[] colors, int next, Set<List<Object>> notFailing) {
        if (next == colors.length) {
            Samples.profileIfAny(instance, B, colors).filter(zeta -> Failing.of(zeta) == Failing.Kind.NONE)
                    .ifPresent(zeta -> notFailing.add(shape(zeta)));
            return;
        }
        for (int c = 1; c <= colors.length; c++) {
            colors[next] = c;
            tryAll(instance, B, colors, next + 1, notFailing);
            if (c == B.size() + 1 && instance.g().degree(instance.S().get(next)) >= instance.k() - 1) {
                tryAll(instance, B.with(instance.S().get(next)), colors, next + 1, notFailing);
            }
        }
    }

    @Property(seed = "1", tries = 150)
    void findsEveryProfileOnceOrAtLeastOne(@ForAll("small") Instance instance, @ForAll long seed) {
        Contracts.unchecked(() -> {
            Set<List<Object>> expected = new HashSet<>();
            tryAll(instance, IntSet.EMPTY, new int[instance.p()], 0, expected);
            List<List<Object>> every = found(instance, true, seed);
            assertEquals(expected, new HashSet<>(every));
            assertEquals(expected.size(), every.size());
            List<List<Object>> enough = found(instance, false, seed);
            assertEquals(expected.isEmpty(), enough.isEmpty());
            assertTrue(expected.containsAll(enough));
            return enough;
        });
    }

    @Test
    void theSeedVariesTheFirstProfile() {
        Instance instance = Samples.instance(Witness.SPARE_INFLUENCED);
        Set<List<Object>> first = new HashSet<>();
        for (int seed = 0; seed < 6; seed++) {
            first.add(shape(new ProfileSearch(instance, true, Choices.seeded(seed), Budget.UNLIMITED).next().orElseThrow()));
        }
        assertTrue(first.size() > 1);
    }

    /** Steps, not time: a search that tried the triangles' colors would need millions. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "1, 3", "3, 4"})
    void twentyFeedbackEdgesTakeFewSteps(int spare, long seed) {
        Optional<Profile> zeta = Contracts.unchecked(() -> {
            Instance instance = Samples.instance(Drawings.pivotedWithBusyCore(240, 20, spare, seed), 240);
            return new ProfileSearch(instance, false, Choices.first(), Budget.UNLIMITED.limitedTo(150)).next();
        });
        assertEquals(spare > 0, zeta.isPresent());
    }

    @ParameterizedTest
    @CsvSource({"0, 11, 10, 0, false", "0, 10, 10, 0, true", "0, 11, 8, 2, false", "0, 11, 8, 3, true",
        "1, 11, 9, 0, true", "1, 12, 9, 0, false", "2, 10, 5, 1, true", "2, 11, 5, 1, false"})
    void commonNeighborsOfTwoLinksAreNotPermuted(int slack, int pigeons, int holesInCore, int otherHoles, boolean yes) {
        assertEquals(yes, Contracts.unchecked(() -> {
            Instance instance = Samples.instance(Drawings.pigeonholes(150, slack, pigeons, holesInCore, otherHoles), 150);
            return new ProfileSearch(instance, false, Choices.first(), Budget.UNLIMITED.limitedTo(400)).next().isPresent();
        }));
    }

    @Test
    void stopsWhenTheBudgetRunsOut() {
        Instance instance = Samples.instance(Witness.CRITICAL_PLAN);
        assertThrows(OutOfBudget.class, new ProfileSearch(instance, false, Choices.first(), Budget.UNLIMITED.limitedTo(2))::next);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "CANDIDATE_FAILING | too few candidates: only 17 vertices have degree 17 or more",
        "PIVOT_FAILING_A | every S-profile fails (Lemma 4.17): vertex 0 is a pivot, which no color is left for",
        "PLAN_FAILING | every S-profile fails (Lemma 4.17): no color for the core's vertex 0 leaves a valid plan"})
    void saysWhyThereIsNone(Witness witness, String reason) {
        ProfileSearch search = new ProfileSearch(Samples.instance(witness), false, Choices.first(), Budget.UNLIMITED);
        assertFalse(search.next().isPresent());
        assertEquals(reason, search.reason().toString());
    }
}
