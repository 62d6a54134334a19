package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Observation 3.4. That each list is within its bound is checked as a contract. */
class SignatureCountTest {
    private static CoClusterInstance instance(int k) {
        return new CoClusterInstance(Samples.of(2, ints(), ints(0, 0, 3), ints(1, 2), ints(1, 2)), k);
    }

    @Test
    void allSignaturesAreWithinTheBound() {
        for (int k = 1; k <= 2; k++) {
            CoClusterInstance instance = instance(k);
            SignatureCount.signaturesAreFew(instance, Literal.signatures(instance));
        }
        CoClusterInstance noModulator = new CoClusterInstance(Samples.of(0, ints(), ints(0)), 1);
        assertEquals(SignatureCount.signatureBound(noModulator), Literal.signatures(noModulator).size());
        SignatureCount.signaturesAreFew(noModulator, Literal.signatures(noModulator));
    }

    @Test
    void theBoundMultipliesTheChoices() {
        assertEquals(2 * 81 * 2 * 16, SignatureCount.signatureBound(instance(1)));
        assertEquals(4L * 3 * 256 * 256 * 9 * 16 * 16, SignatureCount.signatureBound(instance(2)));
    }

    @Test
    void allSetTypesMeetTheBoundExactly() {
        CoClusterInstance instance = new CoClusterInstance(Samples.of(1, ints(), ints(0)), 1);
        List<SetType> all = Literal.functions(2, 0, 4).stream().map(counts -> new SetType(instance.S(), 1,
                IntStream.range(0, counts[0] + counts[1]).map(i -> i < counts[0] ? 0 : 1).toArray())).distinct().toList();
        assertEquals(SignatureCount.setTypeCount(instance), all.size());
        SignatureCount.setTypesAreFew(instance, all);
    }

    @Test
    @Tag("woven")
    void aRepeatOrATypeThatCountsPastPPlusOneIsRefused() {
        CoClusterInstance instance = instance(1);
        SetType uncapped = new SetType(IntSet.of(0, 1), 2, 0, 0, 0);
        Signature sigma = Literal.signatures(instance).get(0);
        assertThrows(ContractViolation.class, () -> SignatureCount.setTypesAreFew(instance, List.of(uncapped)));
        assertThrows(ContractViolation.class, () -> SignatureCount.signaturesAreFew(instance, List.of(sigma, sigma)));
    }
}
