package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.coloring;
import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.ModulatorSearch;
import org.junit.jupiter.api.Test;

/** The witnesses of paper/errata.md for Section 3. Each modulator here is a minimum one. */
class ErrataTest {
    /** The edge 1-2 and the isolated vertex 0, which is S. */
    private final CoClusterInstance edgeAndVertex = minimum(Samples.of(1, ints(), ints(0), ints(0)), 2);
    private final List<SetType> oneSet = List.of(edgeAndVertex.setType(0));

    private static CoClusterInstance minimum(Modulator modulator, int k) {
        assertFalse(ModulatorSearch.minimum(modulator.graph(), modulator.S().size() - 1, Choices.first(),
                Budget.UNLIMITED).isPresent());
        return new CoClusterInstance(modulator, k);
    }

    @Test
    void aColorSentToASetButToNoTypeHasNoColoring() {
        Signature sigma = new Signature(edgeAndVertex, ints(1), oneSet, ints(1), List.of(IntSet.EMPTY));
        assertTrue(Literal.isSignature(sigma));
        assertTrue(Literal.functions(3, 0, 2).stream().noneMatch(psi -> Literal.hasSignature(psi, sigma)));

        assertFalse(sigma.isValid());
        for (Signature repaired : Literal.signatures(edgeAndVertex)) {
            assertTrue(Literal.hasSignature(
                    Signatures.minimalColoring(repaired, Choices.first()).coloring().toArray(), repaired));
        }
    }

    @Test
    void aColorSentToATypeButToNoSetHasNoMinimalColoring() {
        Signature sigma = new Signature(edgeAndVertex, ints(1), List.of(), ints(0), List.of(IntSet.of(0)));
        assertTrue(Literal.isSignature(sigma));
        // Minimality asks for a vertex of color 1 outside S, and no σ-coloring has one.
        assertEquals(List.of(false), Literal.functions(3, 0, 2).stream().filter(psi -> Literal.hasSignature(psi, sigma))
                .map(psi -> psi[1] == 1 || psi[2] == 1).distinct().toList());
        assertFalse(sigma.isValid());
    }

    @Test
    void withFewColorsTheCountsDependOnSAndNotOnP() {
        CoClusterInstance fourEdges = minimum(new Modulator(Samples.matching(4), IntSet.of(0, 2, 4, 6)), 1);
        Signature onlyS = new Signature(fourEdges, ints(1, 1, 1, 1), List.of(), ints(0), List.of(IntSet.EMPTY));
        int p = fourEdges.p();
        assertTrue(Signatures.minimalColoring(onlyS, Choices.first()).domain().size() > p + p * (1 << p));

        CoClusterInstance manyTypes = minimum(Samples.of(2, ints(), IntStream.range(1, 16)
                .mapToObj(support -> Literal.bits(support).toArray()).toArray(int[][]::new)), 1);
        assertTrue(manyTypes.occurringTypes().size() > Math.pow(p + 2, 1 << p));
        assertEquals(15, manyTypes.occurringTypes().size());
        SignatureCount.setTypesAreFew(manyTypes, manyTypes.occurringTypes());
    }

    @Test
    void aColorThatStraysIntoAnotherUsedSetBreaksTheTransfer() {
        // Two disjoint edges 0-1 and 2-3, the second with a twin 4 of 3, and S = {0, 1}.
        CoClusterInstance instance = minimum(Samples.of(2, ints(0, 1), ints(0), ints(0, 0)), 2);
        Signature sigma = new Signature(instance, ints(1, 2), List.of(instance.setType(0), instance.setType(1)),
                ints(1, 2), List.of(IntSet.of(0), IntSet.of(0)));
        SigmaColoring psi = coloring(sigma, 1, 2, 1, 2, 2);
        assertTrue(psi.hasSignature() && psi.isBColoring());
        // Color 1 has one vertex in U_1 and color 2 one in U_2, so this is minimal as printed.
        int[] stray = ints(1, 2, 1, 2, 1);
        assertTrue(Literal.hasSignature(stray, sigma));
        assertFalse(coloring(sigma, stray).isProper());

        assertFalse(coloring(sigma, stray).hasSignature());
        assertTrue(Transfer.onto(psi, coloring(sigma, 1, 2, 1, 2, 0), Choices.first()).isBColoring());
    }

    @Test
    void anExtensionNeedNotKeepTheSignatureButThatOfTheTransferDoes() {
        // S = {0} is adjacent to 1 and 4. The sets are {1, 2, 3} and {4, 5}; 2, 3 and 5 have no neighbor in S.
        CoClusterInstance instance = minimum(Samples.of(1, ints(), ints(1, 0, 0), ints(1, 0)), 3);
        Signature sigma = new Signature(instance, ints(1), List.of(), ints(0), List.of(IntSet.EMPTY));
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        SigmaColoring psi = coloring(sigma, 1, 2, 2, 2, 3, 3);
        SigmaColoring other = coloring(sigma, 1, 2, 1, 2, 3, 3);
        assertTrue(other.isBColoring() && other.isExtensionOf(chi));
        assertFalse(other.hasSignature());
        assertThrows(ContractViolation.class, () -> Extension.selectionOf(chi, other, Choices.first()));

        assertTrue(Extension.selectionOf(chi, Transfer.onto(psi, chi, Choices.first()), Choices.first()).isValid());
    }
}
