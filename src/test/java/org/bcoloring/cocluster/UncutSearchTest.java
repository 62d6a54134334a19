package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.testing.BruteForce;
import org.junit.jupiter.api.Test;

/** The clauses for a no of Theorem 3.1 can fail: the loops behind them miss nothing. */
class UncutSearchTest {
    private final Modulator threeSets = Samples.of(2, ints(), ints(0, 0, 3), ints(1, 2), ints(1, 2));

    @Test
    void listsEverySignatureThatNumbersItsSetsInTheOrderOfTheColors() {
        for (int k = 1; k <= 2; k++) {
            CoClusterInstance instance = new CoClusterInstance(threeSets, k);
            assertEquals(names(Literal.signatures(instance).stream().filter(sigma -> sigma.lambda(1) <= 1).toList()),
                    names(UncutSearch.signatures(instance)));
        }
    }

    private static Set<String> names(List<Signature> signatures) {
        return signatures.stream().map(Signature::toString).collect(Collectors.toSet());
    }

    @Test
    void findsASelectionExactlyWhereTheTrialDoes() {
        int passed = 0;
        Modulator modulator = Samples.of(2, ints(0, 1), ints(0, 1, 3), ints(1, 2), ints(3));
        for (Signature sigma : IntStream.rangeClosed(3, 5).boxed()
                .flatMap(k -> UncutSearch.signatures(new CoClusterInstance(modulator, k)).stream()).toList()) {
            SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
            boolean passes = SignatureTrial.select(chi, Choices.first(), Budget.UNLIMITED).isPresent();
            assertTrue(UncutSearch.reaches(chi));
            assertEquals(passes, UncutSearch.hasSelection(chi));
            passed += passes ? 1 : 0;
        }
        assertTrue(passed > 0);
    }

    @Test
    void someSignaturePassesExactlyForTheFeasibleK() {
        for (int seed = 0; seed < 30; seed++) {
            Modulator modulator = Samples.random(seed, seed % 3, 9);
            assertEquals(BruteForce.spectrum(modulator.graph()), Contracts.unchecked(() -> IntStream.range(0, 10)
                    .filter(k -> UncutSearch.someSignaturePasses(modulator, k)).boxed().toList()));
        }
    }

    @Test
    void reachesSmallInstancesOnly() {
        assertTrue(UncutSearch.reaches(threeSets, 4));
        assertTrue(UncutSearch.reaches(Samples.of(3, ints(), ints(1, 2), ints(3, 4), ints(7)), 4));
        assertFalse(UncutSearch.reaches(Samples.of(4, ints(), ints(1, 2, 4), ints(3, 8)), 4));
    }
}
