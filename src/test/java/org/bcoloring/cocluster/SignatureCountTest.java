package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Observation 3.4. That each number is below the bound, and can be read back, is checked as a contract. */
class SignatureCountTest {
    private static CoClusterInstance instance(int k) {
        return new CoClusterInstance(Samples.of(2, ints(), ints(0, 0, 3), ints(1, 2), ints(1, 2)), k);
    }

    @Test
    void differentSignaturesHaveDifferentNumbers() {
        for (int k = 1; k <= 2; k++) {
            List<Signature> all = Literal.signatures(instance(k));
            assertEquals(all.size(), all.stream().map(SignatureCount::signatureNumber).distinct().count());
        }
    }

    @Test
    void theBoundMultipliesTheChoices() {
        assertEquals(BigInteger.valueOf(2 * 81 * 2 * 16), SignatureCount.signatureBound(instance(1)));
        assertEquals(BigInteger.valueOf(4L * 3 * 256 * 256 * 9 * 16 * 16), SignatureCount.signatureBound(instance(2)));
    }

    @Test
    void theFullestSetTypeHasTheLastNumber() {
        CoClusterInstance full = new CoClusterInstance(Samples.of(1, ints(), ints(0, 0, 0, 1, 1)), 1);
        assertEquals(BigInteger.valueOf(9), SignatureCount.setTypeCount(full));
        assertEquals(BigInteger.valueOf(8), SignatureCount.setTypeNumber(full, full.setType(0)));
    }

    @Test
    @Tag("woven")
    void aTypeThatCountsPastPPlusOneBreaksTheContract() {
        SetType uncapped = new SetType(IntSet.of(0, 1), 2, 0, 0, 0);
        assertThrows(ContractViolation.class, () -> SignatureCount.setTypeNumber(instance(1), uncapped));
    }
}
