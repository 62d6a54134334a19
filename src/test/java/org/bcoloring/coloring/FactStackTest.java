package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactStackTest {
    @Test
    void theLatestFactCountsUntilItIsForgottenThoughAllShareABucket() {
        FactStack facts = new FactStack(3, 0);
        assertTrue(facts.push(FactStack.CLASS, 1, 2) && facts.push(Rule.NEAR, 1, 5) && facts.push(FactStack.CLASS, 1, 3));
        assertFalse(facts.push(FactStack.CLASS, 1, 4));
        assertEquals(3, facts.find(FactStack.CLASS, 1, FactStack.NONE));
        assertTrue(facts.has(Rule.NEAR, 1, 5));
        assertFalse(facts.has(Rule.NEAR, 1, 3) || facts.has(Rule.NEAR, 5, 5) || facts.has(-Rule.NEAR, 1, 5));
        facts.pop();
        assertEquals(2, facts.find(FactStack.CLASS, 1, FactStack.NONE));
    }

    @Test
    void theHashIsAPolynomialInTheSaltAndNeverOverflows() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            int[] terms = {1 + random.nextInt(7), random.nextInt(Integer.MAX_VALUE), random.nextInt(Integer.MAX_VALUE)};
            int salt = random.nextInt(Integer.MAX_VALUE);
            BigInteger value = BigInteger.ZERO;
            for (int term : terms) {
                value = value.add(BigInteger.valueOf(term)).multiply(BigInteger.valueOf(salt));
            }
            assertEquals(value.mod(BigInteger.valueOf(FactStack.PRIME)).longValue(),
                    FactStack.hash(terms[0], terms[1], terms[2], salt));
        }
    }

    @Test
    void theSaltChanges() {
        assertTrue(IntStream.generate(Survey::salt).limit(20).distinct().count() > 1);
    }
}
