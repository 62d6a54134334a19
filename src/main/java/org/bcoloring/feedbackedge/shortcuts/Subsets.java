package org.bcoloring.feedbackedge.shortcuts;

import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** The subsets of some vertices up to a size, the smaller ones first. */
final class Subsets {
    private final int[] elements;
    private final int largest;
    /** The ascending indices of the next subset's elements. */
    private int[] picked = new int[0];

    Subsets(int[] elements, int largest) {
        this.elements = elements;
        this.largest = Math.min(largest, elements.length);
    }

    /*@ pure @*/ boolean hasNext() {
        return picked.length <= largest;
    }

    IntSet next() {
        IntList subset = new IntList();
        for (int index : picked) {
            subset.add(elements[index]);
        }
        int turn = picked.length - 1;
        while (turn >= 0 && picked[turn] == elements.length - picked.length + turn) {
            turn--;
        }
        if (turn < 0) {
            picked = IntSet.range(0, picked.length).toArray();
        } else {
            picked[turn]++;
            for (int i = turn + 1; i < picked.length; i++) {
                picked[i] = picked[i - 1] + 1;
            }
        }
        return subset.toSet();
    }
}
