package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.coloring;
import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.junit.jupiter.api.Test;

/** Definitions 3.2, 3.3, 3.5 and 3.11. Each call also compares the predicate with its contract. */
class DefinitionsTest {
    /** S is the edge 0-1. The sets are {2, 3}, {4, 5} and {6}; 2 and 3 see 0, 4 sees both, 5 sees 1, 6 neither. */
    private final CoClusterInstance instance =
            new CoClusterInstance(Samples.of(2, ints(0, 1), ints(1, 1), ints(3, 2), ints(0)), 4);
    private final SetType first = instance.setType(0);
    private final SetType second = instance.setType(1);
    private final SetType third = instance.setType(2);
    /** Color 1 goes to vertex 6, and color 2 to one of 2 and 3. */
    private final Signature sigma = tuple(ints(1, 2), List.of(first, third), ints(2, 1), IntSet.of(0), IntSet.of(1));

    private Signature tuple(int[] chi, List<SetType> tau, int[] lambda, IntSet... xi) {
        return new Signature(instance, chi, tau, lambda, List.of(xi));
    }

    /** Definition 3.2. */
    @Test
    void setTypesCountUpToOneMoreThanP() {
        CoClusterInstance figure = new CoClusterInstance(
                Samples.of(2, ints(), ints(1, 1, 1, 1), ints(1, 1, 1), ints(0, 2, 3, 3), ints(1, 1), ints(2, 2)), 5);
        assertEquals("[3×{0}, 1×{} + 1×{1} + 2×{0, 1}, 2×{0}, 2×{1}]", figure.occurringTypes().toString());
        assertEquals(IntSet.of(0, 1), figure.setsOfType(figure.setType(1)));
        assertEquals(IntSet.EMPTY, figure.setsOfType(third));
        assertNotEquals(figure.setType(0), figure.setType(3));
        assertNotEquals(figure.setType(3), figure.setType(4));
        assertNotEquals(figure.setType(3), "2×{0}");
        assertEquals(4, figure.occurringTypes().stream().mapToInt(SetType::hashCode).distinct().count());
        assertEquals("k = 5, p = 2, S = {0, 1}, 5 sets of 4 types", figure.toString());
    }

    @Test
    void eachPropertyOfASignatureCanFailAlone() {
        IntSet none = IntSet.EMPTY;
        assertTrue(sigma.isValid());
        assertFalse(tuple(ints(1, 1), List.of(), ints(0, 0), none, none).isValid(), "χ is not proper");
        assertFalse(tuple(ints(1, 3), List.of(), ints(0, 0), none, none).isValid(), "χ leaves [p]");
        assertFalse(tuple(ints(1, 2), List.of(), ints(1, 0), IntSet.of(0), none).isValid(), "λ leaves [0, q]");
        assertFalse(tuple(ints(1, 2), List.of(first), ints(0, 0), none, none).isValid(), "Property 1");
        assertFalse(tuple(ints(1, 2), List.of(third, third), ints(1, 2), IntSet.of(0), IntSet.of(0)).isValid(), "2");
        assertFalse(tuple(ints(1, 2), List.of(third), ints(1, 1), IntSet.of(0), IntSet.of(0)).isValid(), "3");
    }

    @Test
    void signaturesAreThoseOfThePaperWithTheRepair() {
        CoClusterInstance small = new CoClusterInstance(Samples.of(1, ints(), ints(0, 1), ints(0, 1), ints(1)), 3);
        CoClusterInstance fewColors = new CoClusterInstance(Samples.of(2, ints(), ints(0, 1, 3), ints(2)), 1);
        for (CoClusterInstance in : List.of(small, fewColors)) {
            for (Signature tuple : Literal.tuples(in)) {
                assertEquals(Literal.isSignature(tuple) && tuple.xi(1).isEmpty() == (tuple.lambda(1) == 0),
                        tuple.isValid(), tuple::toString);
            }
        }
    }

    @Test
    void aProperColoringHasASignatureExactlyAsThePaperSays() {
        CoClusterInstance small = new CoClusterInstance(Samples.of(2, ints(0, 1), ints(0, 0, 1), ints(0)), 3);
        List<Signature> signatures = Literal.signatures(small).stream().filter(s -> s.chi(0) == 1).toList();
        int found = 0;
        for (int[] outside : Literal.functions(4, 0, 3)) {
            int[] colors = IntStream.concat(IntStream.of(1, 2), IntStream.of(outside)).toArray();
            for (Signature signature : signatures) {
                SigmaColoring psi = Contracts.unchecked(() -> coloring(signature, colors));
                if (Contracts.unchecked(psi::isProper)) {
                    assertEquals(Literal.hasSignature(colors, signature), psi.hasSignature());
                    found += psi.hasSignature() ? 1 : 0;
                }
            }
        }
        assertTrue(found > 50);
    }

    @Test
    void eachConditionOnASigmaColoringCanFail() {
        assertTrue(coloring(sigma, 1, 2, 2, 0, 0, 0, 1).hasSignature());
        assertFalse(coloring(sigma, 2, 1, 2, 0, 0, 0, 1).hasSignature(), "not χ on S");
        assertFalse(coloring(sigma, 1, 2, 0, 0, 0, 0, 1).hasSignature(), "color 2 misses its set");
        assertFalse(coloring(sigma, 1, 2, 2, 0, 0, 1, 1).hasSignature(), "color 1 is in a third set");
        Signature onSecond = tuple(ints(1, 2), List.of(second), ints(1, 0), IntSet.of(2), IntSet.EMPTY);
        assertTrue(coloring(onSecond, 1, 2, 0, 0, 0, 1, 0).hasSignature());
        assertFalse(coloring(onSecond, 1, 2, 0, 0, 1, 1, 0).hasSignature(), "color 1 is on a type outside ξ(1)");
        assertFalse(coloring(onSecond, 1, 2, 2, 0, 0, 1, 0).hasSignature(), "color 2 leaves S");

        CoClusterInstance twice = new CoClusterInstance(Samples.of(2, ints(), ints(0, 0), ints(0, 0)), 2);
        Signature apart = new Signature(twice, ints(1, 2), List.of(twice.setType(0), twice.setType(0)), ints(1, 2),
                List.of(IntSet.of(0), IntSet.of(0)));
        assertTrue(coloring(apart, 1, 2, 2, 0, 1, 0).hasSignature());
        assertFalse(coloring(apart, 1, 2, 2, 1, 0, 0).hasSignature(), "U_1 and U_2 are one set");
    }

    @Test
    void aMinimalColoringHasNothingToSpare() {
        assertTrue(coloring(sigma, 1, 2, 0, 2, 0, 0, 1).isMinimal());
        assertFalse(coloring(sigma, 1, 2, 2, 2, 0, 0, 1).isMinimal());
        assertFalse(coloring(sigma, 1, 2, 0, 2, 3, 0, 1).isMinimal());
        assertFalse(coloring(sigma, 2, 1, 0, 2, 0, 0, 1).isMinimal());
    }

    @Test
    void aPartialColoringIsNoBColoringAndExtendsOnlyItsParts() {
        SigmaColoring chi = coloring(sigma, 1, 2, 2, 0, 0, 0, 1);
        assertFalse(chi.isBColoring());
        assertTrue(coloring(sigma, 1, 2, 2, 2, 0, 0, 1).isExtensionOf(chi));
        assertFalse(coloring(sigma, 1, 2, 0, 2, 0, 0, 1).isExtensionOf(chi));
        assertEquals(Modulator.NO_SET, coloring(sigma, 1, 2, 0, 0, 0, 0, 1).U(1));
    }

    @Test
    void candidatesAndFlexibleSets() {
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        assertEquals(List.of(true, false, true), IntStream.range(0, 3).mapToObj(chi::isFlexible).toList());
        assertEquals(List.of(false, true, false), candidates(chi, 0, 1), "1 has no neighbor in the first set");
        assertEquals(List.of(false, true, false), candidates(chi, 0, 2), "nor has 2, which lies in it");
        assertFalse(new CandidateSubset(chi, IntSet.of(0)).isValid(), "too few");
        assertFalse(new CandidateSubset(chi, IntSet.of(0, 6)).isValid(), "one color twice");
        assertFalse(new CandidateSubset(chi, IntSet.of(0, 4)).isValid(), "an uncolored vertex");

        Signature onlyS = tuple(ints(1, 2), List.of(), ints(0, 0), IntSet.EMPTY, IntSet.EMPTY);
        assertEquals(List.of(false, true, false), candidates(coloring(onlyS, 1, 2, 0, 0, 0, 0, 0), 0, 1));
        Signature stray = tuple(ints(1, 2), List.of(third), ints(1, 0), IntSet.of(0), IntSet.EMPTY);
        SigmaColoring blind = coloring(stray, 1, 2, 0, 0, 0, 0, 1);
        assertFalse(new CandidateSubset(blind, IntSet.of(1, 6)).isValid(), "6 does not see color 2");
    }

    private static List<Boolean> candidates(SigmaColoring chi, int... B) {
        return IntStream.range(0, 3).mapToObj(new CandidateSubset(chi, IntSet.of(B))::isCandidate).toList();
    }

    @Test
    void eachConditionOfASelectionCanFail() {
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        CandidateSubset subset = new CandidateSubset(chi, IntSet.of(0, 1));
        assertFalse(new Selection(subset, IntSet.of(1)).isValid(), "k - p is 2");
        assertFalse(new Selection(subset, IntSet.of(0, 1)).isValid(), "the first set is no candidate");

        CoClusterInstance star = new CoClusterInstance(Samples.of(1, ints(), ints(1, 1), ints(0), ints(1)), 3);
        SigmaColoring proper = coloring(new Signature(star, ints(1), List.of(star.setType(1)), ints(1),
                List.of(IntSet.of(0))), 1, 0, 0, 1, 0);
        SigmaColoring improper = coloring(new Signature(star, ints(1), List.of(star.setType(0)), ints(1),
                List.of(IntSet.of(1))), 1, 1, 0, 0, 0);
        SigmaColoring onlyS = coloring(new Signature(star, ints(1), List.of(), ints(0), List.of(IntSet.EMPTY)),
                1, 0, 0, 0, 0);
        assertTrue(new Selection(new CandidateSubset(proper, IntSet.of(0)), IntSet.of(0, 2)).isValid());
        assertFalse(new Selection(new CandidateSubset(proper, IntSet.of(0, 3)), IntSet.of(0, 2)).isValid(), "B");
        assertFalse(new Selection(new CandidateSubset(improper, IntSet.of(1)), IntSet.of(1, 2)).isValid(), "χ");
        assertFalse(new Selection(new CandidateSubset(onlyS, IntSet.of(0)), IntSet.of(0, 2)).isValid(), "flexible");
    }

    @Test
    void printsInThePapersLetters() {
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        assertEquals("χ = [1, 2] on {0, 1}, q = 2, τ = [2×{0}, 1×{}], λ = [2, 1], ξ = [[{}], [{0}]]", sigma.toString());
        assertEquals("{0:1, 1:2, 2:2, 6:1}", chi.toString());
        assertEquals("B = {0, 6}, C = sets {1}",
                new Selection(new CandidateSubset(chi, IntSet.of(0, 6)), IntSet.of(1)).toString());
    }
}
