package org.bcoloring.search.certify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/**
 * Covers vertices with few independent sets. First-fit needs no more sets than before if it meets the vertices set by
 * set, in any order of the sets, and now and then it needs fewer. So the sets are shuffled and refilled many times.
 */
final class IndependentSets {
    private static final int MOST_ROUNDS = 200;
    /** All rounds together ask about so many pairs at most. */
    private static final long MOST_PAIRS = 1L << 21;

    private IndependentSets() {
    }

    /** The same vertices, in an order in which first-fit needs few sets. */
    static int[] order(Graph g, int[] vertices) {
        Random random = new Random(0);
        int[] order = vertices;
        long rounds = Math.min(Math.min(MOST_ROUNDS, order.length), MOST_PAIRS / (1 + (long) order.length * order.length));
        for (int round = 0; round < rounds; round++) {
            List<IntList> sets = firstFit(g, order);
            if (round % 2 == 0) {
                Collections.shuffle(sets, random);
            }
            if (round % 4 == 1 || round == rounds - 1) {
                sets.sort((a, b) -> b.size() - a.size());
            } else {
                Collections.reverse(sets);
            }
            IntList next = new IntList();
            sets.forEach(set -> next.addAll(set.toSet()));
            order = next.toArray();
        }
        return order;
    }

    private static List<IntList> firstFit(Graph g, int[] order) {
        List<IntList> sets = new ArrayList<>();
        for (int v : order) {
            int at = 0;
            while (at < sets.size() && touches(g, v, sets.get(at))) {
                at++;
            }
            if (at == sets.size()) {
                sets.add(new IntList());
            }
            sets.get(at).add(v);
        }
        return sets;
    }

    private static boolean touches(Graph g, int v, IntList set) {
        for (int i = 0; i < set.size(); i++) {
            if (g.adjacent(v, set.get(i))) {
                return true;
            }
        }
        return false;
    }
}
