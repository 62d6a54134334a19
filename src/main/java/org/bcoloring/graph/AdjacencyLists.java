package org.bcoloring.graph;

import java.util.Arrays;

/**
 * The check that each {@link Graph} passes when it is made, in linear time. So no proof rests on the code that builds
 * one. Its contract is in {@code specs/}.
 */
final class AdjacencyLists {
    private AdjacencyLists() {
    }

    /** Whether the lists {@code targets[offsets[v]..offsets[v+1])} ascend, and hold each edge at both its ends. */
    static boolean areSimpleGraph(int[] offsets, int[] targets) {
        return divide(offsets, targets.length) && ascend(offsets, targets) && areSymmetric(offsets, targets);
    }

    private static boolean divide(int[] offsets, int length) {
        if (offsets.length == 0 || offsets[0] != 0 || offsets[offsets.length - 1] != length) {
            return false;
        }
        //+ESC@ loop_invariant 0 <= v && v < offsets.length;
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u <= v; 0 <= offsets[u] && offsets[u] <= offsets[v] : offsets[u]);
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u < v; offsets[u] <= offsets[u + 1] : offsets[u + 1]);
        //+ESC@ decreases offsets.length - v;
        for (int v = 0; v < offsets.length - 1; v++) {
            if (offsets[v] > offsets[v + 1]) {
                return false;
            }
        }
        return true;
    }

    private static boolean ascend(int[] offsets, int[] targets) {
        int n = offsets.length - 1;
        //+ESC@ loop_invariant 0 <= v && v <= n && (\forall int j; 0 <= j && j < offsets[v]; 0 <= targets[j] && targets[j] < n);
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u < v; (\forall int j; offsets[u] < j && j < offsets[u + 1];
        //+ESC@     targets[j - 1] < targets[j] : targets[j - 1]) : offsets[u + 1]);
        //+ESC@ decreases n - v;
        for (int v = 0; v < n; v++) {
            if (!ascends(targets, offsets[v], offsets[v + 1], n)) {
                return false;
            }
        }
        return true;
    }

    private static boolean ascends(int[] targets, int from, int to, int n) {
        //+ESC@ loop_invariant from <= i && i <= to && (\forall int j; from <= j && j < i; 0 <= targets[j] && targets[j] < n);
        //+ESC@ loop_invariant (\forall int j; from < j && j < i; targets[j - 1] < targets[j] : targets[j - 1]);
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (targets[i] < 0 || targets[i] >= n || i > from && targets[i - 1] >= targets[i]) {
                return false;
            }
        }
        return true;
    }

    /** The vertices take turns. Each pairs what is left of its list with the first unpaired entries of later lists. */
    private static boolean areSymmetric(int[] offsets, int[] targets) {
        int[] unpaired = Arrays.copyOf(offsets, offsets.length);
        //+ESC@ loop_invariant 0 <= v && v < offsets.length && isPairedUpTo(offsets, targets, unpaired, v);
        //+ESC@ loop_writes v, unpaired[*];
        //+ESC@ decreases offsets.length - v;
        for (int v = 0; v < offsets.length - 1; v++) {
            //+ESC@ loop_invariant IntSet.each(v) && isPairedUpTo(offsets, targets, unpaired, v);
            //+ESC@ loop_writes unpaired[*];
            //+ESC@ decreases offsets[v + 1] - unpaired[v];
            while (unpaired[v] < offsets[v + 1]) {
                if (!pairsNext(offsets, targets, unpaired, v)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean pairsNext(int[] offsets, int[] targets, int[] unpaired, int v) {
        int w = targets[unpaired[v]];
        //+ESC@ assert IntSet.each(w);
        boolean pairs = w != v && unpaired[w] < offsets[w + 1] && targets[unpaired[w]] == v;
        if (pairs) {
            unpaired[v] = unpaired[v] + 1;
            unpaired[w] = unpaired[w] + 1;
        }
        return pairs;
    }
}
