package org.bcoloring.feedbackedge.refutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.plan.SmallInstances;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.result.Wording;
import org.junit.jupiter.api.Test;

/** The writer and the search for a profile split their cases differently, so each is the other's oracle. The kernel judges. */
class FailingProfilesTest {
    private static final int TRIES = Integer.getInteger("refutations.tries", 400);

    private final Set<Integer> rules = new TreeSet<>();

    /** The refutation, which must be there exactly if the search finds no profile, and must check. */
    private Optional<Refutation> refuted(Instance instance) {
        return Contracts.unchecked(() -> {
            Optional<Refutation> refutation = FailingProfiles.refute(instance, Budget.UNLIMITED);
            assertEquals(new ProfileSearch(instance, false, Choices.first(), Budget.UNLIMITED).next().isEmpty(),
                    refutation.isPresent(), instance::toString);
            refutation.ifPresent(found -> {
                assertEquals(Optional.empty(), found.fault(instance.g()), instance::toString);
                for (int at = 0; at < found.length(); at += 2 + found.get(at + 1)) {
                    rules.add(found.get(at));
                }
            });
            return refutation;
        });
    }

    private void assertBothAnswersOccur(int tries, IntFunction<Instance> instances) {
        int noes = 0;
        for (int i = 0; i < tries; i++) {
            int seed = i;
            noes += refuted(Contracts.unchecked(() -> instances.apply(seed))).isPresent() ? 1 : 0;
        }
        assertTrue(0 < noes && noes < tries, noes + " of " + tries);
    }

    @Test
    void smallCoresAreRefutedExactlyIfEveryProfileFails() {
        assertBothAnswersOccur(5 * TRIES, SmallInstances::of);
        assertEquals(Set.of(Rule.LEADS, Rule.NEAR, Rule.FEW_CANDIDATES, Rule.FEW_LEADERS, Rule.REPEATS, Rule.OVERBOOKED), rules);
    }

    @Test
    void soAreCoresThatCompeteForSeats() {
        Random random = new Random(1);
        assertBothAnswersOccur(TRIES, seed -> SmallInstances.crowded(2 + seed % 3, random));
    }

    /**
     * The guests 7 and 8 are next to the tight 0, which has all candidates outside the core, and to 1, 2 and 3, which
     * have slack 1. Each of 4, 5 and 6 would cost two of those three a repeat. No sum shows that two cannot be afforded.
     */
    @Test
    void whatNoCountClosesIsSplitIntoColors() {
        int k = 20;
        GraphBuilder builder = new GraphBuilder(9);
        for (int host = 0; host <= 3; host++) {
            builder.addEdge(host, 7).addEdge(host, 8);
        }
        builder.addEdge(4, 1).addEdge(4, 2).addEdge(5, 2).addEdge(5, 3).addEdge(6, 3).addEdge(6, 1);
        while (builder.vertexCount() < k + 2) {
            builder.addEdge(0, builder.addVertex());
        }
        Graph skeleton = builder.build();
        for (int v : IntSet.range(0, k + 1).minus(IntSet.of(7, 8))) {
            for (int degree = skeleton.degree(v); degree < (1 <= v && v <= 3 ? k : k - 1); degree++) {
                builder.addEdge(v, builder.addVertex());
            }
        }
        refuted(Samples.instance(builder.build(), k)).orElseThrow();
        assertTrue(rules.contains(Rule.SAME), rules::toString);
    }

    @Test
    void soAreInstancesAboveTheThreshold() {
        assertBothAnswersOccur(TRIES, Samples::aboveThreshold);
    }

    @Test
    void aPivotTakesAFewStepsHoweverLargeTheCoreIs() {
        for (int cycles : new int[] {0, 5, 20}) {
            Graph g = Contracts.unchecked(() -> Families.pivoted(200, cycles, 1));
            assertTrue(Wording.steps(refuted(Samples.instance(g, 200)).orElseThrow()) < 20);
        }
    }

    @Test
    void pigeonsAreCountedAndNotTriedOneByOne() {
        Graph g = Contracts.unchecked(() -> Drawings.pigeonholes(120, 0, 12, 3, 4));
        int steps = Wording.steps(refuted(Samples.instance(g, 120)).orElseThrow());
        assertTrue(steps < 1000, steps + " steps");
    }

    /** A vertex of this core seems to have room for a color of its own, until the seats behind its links are taken off. */
    @Test
    void seatsBehindALinkAreNoRoom() throws IOException {
        Graph g = GraphReader.read(Path.of("src/test/resources/org/bcoloring/feedbackedge/linked-seats-k30.s6")).graph();
        assertEquals(Optional.empty(), refuted(Samples.instance(g, 30)));
        assertTrue(Samples.decide(g, 30, 0).isYes());
    }
}
