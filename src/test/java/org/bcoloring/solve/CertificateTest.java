package org.bcoloring.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class CertificateTest {
    private static final Solver PLAIN = new Solver().withThreads(1);
    private static final Solver CERTIFYING = PLAIN.withCertificates(true);
    private static final Graph CUBE = Graphs.cube();

    @Provide
    Arbitrary<Graph> tiny() {
        return Graphs.upTo(6);
    }

    private static List<Integer> refuted(Certificate certificate, Graph g) {
        certificate.refutations().forEach(refutation -> assertEquals(Optional.empty(), refutation.fault(g)));
        return certificate.refutations().stream().map(Refutation::k).toList();
    }

    @Property(seed = "1", tries = 40)
    void everyAlgorithmCertifiesTheWholeSpectrum(@ForAll("tiny") Graph g) {
        List<Integer> feasible = BruteForce.spectrum(g);
        List<Integer> others = IntStream.rangeClosed(1, Degrees.mDegree(g) + 1).filter(k -> !feasible.contains(k)).boxed()
                .toList();
        for (Algorithm algorithm : Algorithm.selectable()) {
            Certificate all = Contracts.unchecked(() -> CERTIFYING.withAlgorithm(algorithm).spectrum(g)).certificate()
                    .orElseThrow();
            assertEquals(feasible, all.colorings().stream().map(BColoring::colorCount).toList());
            assertEquals(others, refuted(all, g));
            assertEquals(List.of(), all.uncertified());
        }
        Bounds bounds = CERTIFYING.bChromaticNumber(g);
        assertEquals(others.stream().filter(k -> k > bounds.upper()).toList(), refuted(bounds.certificate().orElseThrow(), g));
    }

    @Test
    void everyNoGetsItsRefutation() {
        for (int k : new int[] {0, 1, 3, 5, 9, Integer.MAX_VALUE}) {
            Refutation refutation = assertInstanceOf(Decision.No.class, CERTIFYING.decide(CUBE, k)).refutation().orElseThrow();
            assertTrue(refutation.k() == k && refutation.refutes(CUBE), refutation::toString);
        }
    }

    @Test
    void nothingIsWrittenUnlessItIsAskedFor() {
        Graph pivoted = Contracts.unchecked(() -> Families.pivoted(30, 1, 1));
        Decision no = Contracts.unchecked(() -> PLAIN.withAlgorithm(Algorithm.FEEDBACK_EDGE).decide(pivoted, 30));
        assertEquals(Optional.empty(), assertInstanceOf(Decision.No.class, no).refutation());
        assertEquals(Optional.empty(), PLAIN.spectrum(CUBE).certificate());
    }

    @Test
    void anAnswerStandsWhenNoTimeIsLeftForItsRefutation() {
        // K(4,4) has m-degree 5 and b-chromatic number 2. The call is cancelled as soon as that is known.
        Graph g = Contracts.unchecked(() -> Families.coCluster(2, 4, 0, 1));
        AtomicBoolean answered = new AtomicBoolean();
        Bounds bounds = CERTIFYING.withProgress(news -> answered.set(news.isExact())).withCancellation(answered::get)
                .bChromaticNumber(g);
        assertTrue(bounds.isExact());
        assertEquals(List.of(3, 4, 5), bounds.certificate().orElseThrow().uncertified());
        assertEquals(List.of(6), refuted(bounds.certificate().orElseThrow(), g));
    }

    @Test
    void aCertificateAnswersWithoutAnySearch() {
        Solver resumed = PLAIN.withStart(CERTIFYING.spectrum(CUBE).certificate().orElseThrow()).withCancellation(() -> true);
        assertEquals(List.of(2, 4), resumed.spectrum(CUBE).feasible());
        assertTrue(resumed.spectrum(CUBE).isComplete());
        assertEquals(Algorithm.EARLIER_RESULT, assertInstanceOf(Decision.No.class, resumed.decide(CUBE, 3)).algorithm());
    }

    @Property(seed = "1", tries = 100)
    void theEvidenceOfAnotherGraphChangesNoAnswer(@ForAll("tiny") Graph g, @ForAll("tiny") Graph other) {
        Solver misled = PLAIN.withStart(CERTIFYING.spectrum(other).certificate().orElseThrow());
        assertEquals(BruteForce.spectrum(g), misled.spectrum(g).feasible());
    }

    @Test
    void aSeedFixesThePapersFreeChoices() {
        Graph g = Contracts.unchecked(() -> Families.hubs(30, 1, 5, 1));
        Set<List<Integer>> colorings = new HashSet<>();
        for (long seed : new long[] {1, 2, 3, 1, 2, 3}) {
            Decision yes = Contracts.unchecked(() -> PLAIN.withAlgorithm(Algorithm.FEEDBACK_EDGE).withSeed(seed).decide(g, 30));
            colorings.add(IntStream.of(assertInstanceOf(Decision.Yes.class, yes).coloring().toArray()).boxed().toList());
        }
        assertFalse(colorings.size() == 1 || colorings.size() > 3, colorings.size() + " colorings");
    }
}
