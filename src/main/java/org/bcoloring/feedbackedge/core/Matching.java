package org.bcoloring.feedbackedge.core;

import java.util.Arrays;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.IntList;

/**
 * A maximum matching of a bipartite graph, which is what Algorithms 1 and 2 need (see the errata). Their graphs are
 * almost complete, so edges are never listed: the greedy phase and each augmenting search pass over a right vertex
 * once, plus once for each missing edge.
 */
public final class Matching {
    /** The partner of a vertex that has none. */
    public static final int UNMATCHED = -1;

    /** A bipartite graph on the left vertices {@code 0..left()-1} and the right vertices {@code 0..right()-1}. */
    public interface Bipartite {
        /** The number of left vertices. */
        /*@ pure @*/ int left();

        /** The number of right vertices. */
        /*@ pure @*/ int right();

        /** Whether the left vertex l and the right vertex r are adjacent. */
        /*@ pure @*/ boolean hasEdge(int l, int r);
    }

    private final int[] ofLeft;
    private final int[] ofRight;
    /** The left vertices that a failed search reached. They are more than their neighbors: Hall's obstacle. */
    private final boolean[] crowded;

    private Matching(int left, int right) {
        ofLeft = new int[left];
        ofRight = new int[right];
        crowded = new boolean[left];
        Arrays.fill(ofLeft, UNMATCHED);
        Arrays.fill(ofRight, UNMATCHED);
    }

    /** Any maximum matching. The second clause is the certificate: no matching leaves fewer left vertices over. */
    //@ ensures (\forall int l; 0 <= l && l < H.left() && \result.partnerOfLeft(l) != UNMATCHED;
    //@     H.hasEdge(l, \result.partnerOfLeft(l)) && \result.partnerOfRight(\result.partnerOfLeft(l)) == l);
    //@ ensures !\result.coversLeft() ==> (\num_of int l; 0 <= l && l < H.left(); \result.partnerOfLeft(l) == UNMATCHED)
    //@     == (\num_of int l; 0 <= l && l < H.left(); \result.isCrowded(l)) - (\num_of int r; 0 <= r && r < H.right();
    //@         (\exists int l; 0 <= l && l < H.left(); \result.isCrowded(l) && H.hasEdge(l, r)));
    public static Matching maximum(Bipartite H, Choices choices) {
        Matching mu = new Matching(H.left(), H.right());
        int[] rights = new int[H.right()];
        for (int r = 0; r < rights.length; r++) {
            rights[r] = r;
        }
        choices.shuffle(rights, 0, rights.length);
        int taken = 0;
        for (int l = 0; l < H.left(); l++) {
            int i = taken;
            while (i < rights.length && !H.hasEdge(l, rights[i])) {
                i++;
            }
            if (i < rights.length) {
                mu.match(l, rights[i]);
                swap(rights, i, taken);
                taken++;
            }
        }
        for (int l = 0; l < H.left(); l++) {
            if (mu.ofLeft[l] == UNMATCHED) {
                mu.augment(H, l, rights);
            }
        }
        return mu;
    }

    /** Breadth-first search for an augmenting path. The right vertices that it has reached gather at the front. */
    private void augment(Bipartite H, int root, int[] rights) {
        int[] reachedFrom = new int[rights.length];
        int reached = 0;
        IntList queue = new IntList();
        queue.add(root);
        for (int head = 0; head < queue.size(); head++) {
            for (int i = reached; i < rights.length; i++) {
                int r = rights[i];
                if (!H.hasEdge(queue.get(head), r)) {
                    continue;
                }
                reachedFrom[r] = queue.get(head);
                if (ofRight[r] == UNMATCHED) {
                    while (r != UNMATCHED) {
                        int freed = ofLeft[reachedFrom[r]];
                        match(reachedFrom[r], r);
                        r = freed;
                    }
                    return;
                }
                queue.add(ofRight[r]);
                swap(rights, i, reached);
                reached++;
            }
        }
        for (int l : queue.toArray()) {
            crowded[l] = true;
        }
    }

    private void match(int l, int r) {
        ofLeft[l] = r;
        ofRight[r] = l;
    }

    private static void swap(int[] values, int i, int j) {
        int value = values[i];
        values[i] = values[j];
        values[j] = value;
    }

    /** The right vertex matched with l, or {@link #UNMATCHED}. */
    public /*@ pure @*/ int partnerOfLeft(int l) {
        return ofLeft[l];
    }

    /** The left vertex matched with r, or {@link #UNMATCHED}. */
    public /*@ pure @*/ int partnerOfRight(int r) {
        return ofRight[r];
    }

    /** Whether l belongs to the set that breaks Hall's condition. */
    public /*@ pure @*/ boolean isCrowded(int l) {
        return crowded[l];
    }

    /** The number of matched pairs. */
    public /*@ pure @*/ int size() {
        int size = 0;
        for (int r : ofLeft) {
            size += r == UNMATCHED ? 0 : 1;
        }
        return size;
    }

    /** Whether every left vertex is matched. */
    public /*@ pure @*/ boolean coversLeft() {
        return size() == ofLeft.length;
    }
}
