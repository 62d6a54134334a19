package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class HomomorphismTest {
    /** A random H on five vertices, and G with three more false twins. */
    private static Homomorphism blowUp(long seed) {
        Graph H = Graphs.random(5, 0.5, seed);
        int[] image = IntStream.concat(IntStream.range(0, 5), new Random(seed).ints(3, 0, 5)).toArray();
        Choices.seeded(seed).shuffle(image, 0, image.length);
        GraphBuilder G = new GraphBuilder(image.length);
        for (int u = 0; u < image.length; u++) {
            for (int v = 0; v < u; v++) {
                if (H.adjacent(image[u], image[v])) {
                    G.addEdge(u, v);
                }
            }
        }
        return new Homomorphism(G.build(), H, image);
    }

    @Property(tries = 40, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void theBColoringsOfHAreThoseOfGThatAreConstantOnFibers(@ForAll long seed) {
        Homomorphism h = blowUp(seed);
        for (int k : BruteForce.spectrum(h.source())) {
            int constant = 0;
            for (int[] colors : BruteForce.bColorings(h.source(), k)) {
                BColoring psi = BColoring.of(h.source(), k, colors);
                if (h.mergesOnlyEqualColors(psi)) {
                    constant++;
                    assertArrayEquals(colors, h.pullBack(h.pushForward(psi, Choices.seeded(seed))).toArray());
                }
            }
            assertEquals(BruteForce.bColorings(h.target(), k).size(), constant);
        }
    }

    @Test
    void aQuotientJoinsClassesThatSomeEdgeJoins() {
        Homomorphism eta = Homomorphism.ontoQuotient(Graphs.path(4), new int[] {7, 8, 9, 7});
        assertEquals("map with fibers [{0, 3}, {1}, {2}]", eta.toString());
        assertEquals(3, eta.target().edgeCount());
        assertFalse(eta.isTwoWay());
        assertTrue(Homomorphism.ontoQuotient(Graphs.path(3), new int[] {7, 8, 7}).isTwoWay());
    }

    @Test
    void aMapThatLosesAnEdgeIsNoHomomorphism() {
        assertFalse(new Homomorphism(Graphs.path(2), Graph.of(2), new int[] {0, 1}).isTwoWay());
    }

    @Test
    void pullingBackNeedsBothHypotheses() {
        Graph triangle = Graphs.complete(3);
        BColoring chi = BColoring.of(triangle, 3, new int[] {1, 2, 3});
        Homomorphism notOnto = new Homomorphism(Graphs.path(2), triangle, new int[] {0, 1});
        Homomorphism oneWay = new Homomorphism(Graphs.path(3), triangle, new int[] {0, 1, 2});
        assertTrue(notOnto.isTwoWay() && oneWay.isSurjective());
        assertFalse(notOnto.isSurjective() || oneWay.isTwoWay());
        for (Homomorphism h : List.of(notOnto, oneWay)) {
            assertThrows(ContractViolation.class, () -> h.pullBack(chi));
            assertThrows(ProofGap.class, () -> Contracts.unchecked(() -> h.pullBack(chi)));
        }
    }
}
