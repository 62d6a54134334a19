package org.bcoloring.feedbackedge.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private record Masks(int[] rows, int right) implements Matching.Bipartite {
        @Override
        public int left() {
            return rows.length;
        }

        @Override
        public boolean hasEdge(int l, int r) {
            return (rows[l] >> r & 1) == 1;
        }

        int largestMatching(int l, int taken) {
            int best = l == rows.length ? 0 : largestMatching(l + 1, taken);
            for (int r = 0; l < rows.length && r < right; r++) {
                if (hasEdge(l, r) && (taken >> r & 1) == 0) {
                    best = Math.max(best, 1 + largestMatching(l + 1, taken | 1 << r));
                }
            }
            return best;
        }
    }

    @Property(seed = "1", tries = 300)
    void isAsLargeAsBruteForceFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Masks H = new Masks(IntStream.range(0, random.nextInt(8)).map(l -> random.nextInt() & random.nextInt()).toArray(), 7);
        Matching mu = Matching.maximum(H, Choices.seeded(seed));
        long size = IntStream.range(0, H.right()).filter(r -> mu.partnerOfRight(r) != Matching.UNMATCHED).count();
        assertEquals(H.largestMatching(0, 0), size);
        assertEquals(size == H.left(), mu.coversLeft());
    }

    @Test
    void theSeedPicksAmongMaximumMatchings() {
        Set<Integer> partners = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            partners.add(Matching.maximum(new Masks(new int[] {7}, 3), Choices.seeded(seed)).partnerOfLeft(0));
        }
        assertEquals(Set.of(0, 1, 2), partners);
    }

    @Test
    void aCompleteGraphCostsOneLookPerVertex() {
        int[] looks = {0};
        Matching.Bipartite complete = new Matching.Bipartite() {
            @Override
            public int left() {
                return 50;
            }

            @Override
            public int right() {
                return 50;
            }

            @Override
            public boolean hasEdge(int l, int r) {
                looks[0]++;
                return true;
            }
        };
        Contracts.unchecked(() -> Matching.maximum(complete, Choices.first()));
        assertEquals(50, looks[0]);
    }
}
