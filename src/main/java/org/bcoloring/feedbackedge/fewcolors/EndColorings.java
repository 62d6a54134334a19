package org.bcoloring.feedbackedge.fewcolors;

import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.treewidth.SpanningForest;

/**
 * The guesses of Supplement 4, one at a time: the colorings of the ends of the feedback edges. The names of the colors do
 * not matter, so each end has a color of an earlier one or the least unused color.
 */
final class EndColorings {
    private final int k;
    private final IntSet ends;
    /** For each end, by index, its neighbors across feedback edges and its color in the current guess. */
    private final IntSet[] across;
    private final int[] colors;
    private long count = 1;

    /** Starts at the guess in which all ends have the color 1. */
    EndColorings(Graph g, SpanningForest forest, int k) {
        IntList found = new IntList();
        for (int v = 0; v < g.vertexCount(); v++) {
            if (!forest.neighborsOutside(g, v).isEmpty()) {
                found.add(v);
            }
        }
        this.k = k;
        this.ends = found.toSet();
        this.across = new IntSet[ends.size()];
        this.colors = new int[ends.size()];
        for (int i = 0; i < colors.length; i++) {
            across[i] = forest.neighborsOutside(g, ends.get(i));
            colors[i] = 1;
        }
    }

    /** The ends of the feedback edges. */
    /*@ pure @*/ IntSet ends() {
        return ends;
    }

    /** The guessed color of v, or {@link PartialColoring#NONE} if it is no end. */
    /*@ pure @*/ int color(int v) {
        return ends.contains(v) ? colors[ends.indexOf(v)] : PartialColoring.NONE;
    }

    /** The colors that v sees across feedback edges, as a set of a {@link SubtreeState}. */
    /*@ pure @*/ long shownTo(int v) {
        long shown = 0;
        for (int u : ends.contains(v) ? across[ends.indexOf(v)] : IntSet.EMPTY) {
            shown |= SubtreeState.only(color(u));
        }
        return shown;
    }

    /** Whether each feedback edge has two colors. */
    /*@ pure @*/ boolean isProper() {
        for (int v : ends) {
            if ((shownTo(v) & SubtreeState.only(color(v))) != 0) {
                return false;
            }
        }
        return true;
    }

    /** How many guesses there have been, this one included. */
    /*@ pure @*/ long count() {
        return count;
    }

    /** Goes on to the next guess, if there is one. */
    boolean advance() {
        int turn = -1;
        int used = 0;
        for (int i = 0; i < colors.length; i++) {
            if (colors[i] <= used && colors[i] < k) {
                turn = i;
            }
            used = Math.max(used, colors[i]);
        }
        if (turn < 0) {
            return false;
        }
        count++;
        colors[turn]++;
        for (int i = turn + 1; i < colors.length; i++) {
            colors[i] = 1;
        }
        return true;
    }
}
