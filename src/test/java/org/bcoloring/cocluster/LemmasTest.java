package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.coloring;
import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Lemmas 3.6 to 3.12 on colorings that are built for their cases. Their conclusions are checked as contracts. */
class LemmasTest {
    /** S = {0}, and three sets of one type: {1, 2, 3, 4}, {5, 6, 7, 8, 9} and {10, 11, 12, 13}. */
    private final CoClusterInstance instance =
            new CoClusterInstance(Samples.of(1, ints(), ints(0, 0, 1, 1), ints(0, 0, 0, 1, 1), ints(0, 0, 1, 1)), 4);
    private final Signature sigma =
            new Signature(instance, ints(1), List.of(instance.setType(0)), ints(1), List.of(IntSet.of(0)));

    @Test
    void theTransferMovesAColoringToALargerSetOfTheSameType() {
        SigmaColoring psi = coloring(sigma, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4);
        SigmaColoring chi = coloring(sigma, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0);
        assertEquals(Set.of("transfer-to-same-color", "transfer-to-color-above-p", "transfer-to-vacated-set"),
                Samples.casesOf(() -> assertEquals(
                        coloring(sigma, 1, 3, 3, 3, 3, 2, 1, 2, 2, 2, 4, 4, 4, 4).toString(),
                        Transfer.onto(psi, chi, Choices.first()).toString())));
    }

    @Test
    void withoutAColorAbovePTheTransferTakesAnyTwin() {
        SigmaColoring psi = coloring(sigma, 1, 1, 1, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4);
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        assertTrue(Samples.casesOf(() -> assertEquals(psi.toString(),
                Transfer.onto(psi, chi, Choices.first()).toString())).contains("transfer-to-any-twin"));
    }

    @Test
    void theExtensionColorsCandidatesAnewAndFlexibleSetsByTwins() {
        CoClusterInstance star = new CoClusterInstance(Samples.of(1, ints(), ints(0, 0), ints(0, 1)), 2);
        SigmaColoring chi = coloring(new Signature(star, ints(1), List.of(star.setType(0)), ints(1),
                List.of(IntSet.of(0))), 1, 0, 1, 0, 0);
        Selection selection = new Selection(new CandidateSubset(chi, IntSet.of(0)), IntSet.of(1));
        assertEquals(Set.of("candidate-set-takes-new-color", "flexible-set-copies-twins"), Samples.casesOf(() ->
                assertEquals("{0:1, 1:1, 2:1, 3:2, 4:2}", Extension.extend(selection, Choices.first()).toString())));
    }

    @Test
    void theStructuralLemmasRefuseWhatIsOutsideTheirHypotheses() {
        SigmaColoring shared = coloring(sigma, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 0, 0, 0, 0);
        SigmaColoring elsewhere = coloring(sigma, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThrows(ContractViolation.class, () -> Signatures.highColorsHaveOwnSets(shared));
        assertThrows(ContractViolation.class, () -> Signatures.extensionsOnlyAddTwins(elsewhere, shared));
    }

    @Test
    void theSeedVariesEachFreeChoice() {
        assertEquals(2 + 3 + 2, outcomes(choices -> Signatures.minimalColoring(sigma, choices)));
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        Selection selection = new Selection(new CandidateSubset(chi, IntSet.of(0)), IntSet.of(0, 1, 2));
        assertEquals(6, outcomes(choices -> Extension.extend(selection, choices)), "the names of the new colors");

        CoClusterInstance path = new CoClusterInstance(Samples.of(2, ints(), ints(3), ints(0), ints(3)), 3);
        BColoring coloring = BColoring.of(path.graph(), 3, ints(1, 1, 2, 1, 3));
        assertEquals(2 * 2, outcomes(choices -> Signatures.signatureOf(path, coloring, choices)),
                "which color joins that of S, and the order of the two");
        CoClusterInstance twoSets = new CoClusterInstance(Samples.of(2, ints(), ints(3), ints(0)), 2);
        BColoring bipartition = BColoring.of(twoSets.graph(), 2, ints(1, 1, 2, 1));
        assertEquals(2 * 2, outcomes(choices -> Signatures.signatureOf(twoSets, bipartition, choices).sigma()),
                "the order of the two colors, and that of their sets");
    }

    private static long outcomes(Function<Choices, Object> construction) {
        return LongStream.range(0, 60).mapToObj(seed -> construction.apply(Choices.seeded(seed)).toString())
                .distinct().count();
    }
}
