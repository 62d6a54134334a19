package org.bcoloring.feedbackedge.fewcolors;

import java.util.List;
import org.bcoloring.coloring.PartialColoring;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What matters of a proper coloring of a vertex and the subtrees of some of its children. A set of colors is the bits of a
 * long. Two states of one vertex are equal if their color and their two sets are. Immutable.
 */
final class SubtreeState {
    final int vertex;
    final int color;
    /** The colors that the vertex sees so far, its own among them. It is kept empty if the vertex is no candidate. */
    final long seen;
    /** The colors that have a b-vertex in those subtrees. */
    final long done;
    /** What it was made from: none at the start, and else the state before the last child, and that child's. */
    final List<SubtreeState> sources;

    SubtreeState(int vertex, int color, long seen, long done, List<SubtreeState> sources) {
        this.vertex = vertex;
        this.color = color;
        this.seen = seen;
        this.done = done;
        this.sources = sources;
    }

    /** The set of one color; the empty set for {@link PartialColoring#NONE}. */
    static /*@ pure @*/ long only(int color) {
        return color == PartialColoring.NONE ? 0 : 1L << color - 1;
    }

    @Override
    public boolean equals(/*@ nullable @*/ @Nullable Object other) {
        return other instanceof SubtreeState && color == ((SubtreeState) other).color
                && seen == ((SubtreeState) other).seen && done == ((SubtreeState) other).done;
    }

    @Override
    public int hashCode() {
        return Long.hashCode((done * 1_000_003 + seen) * 67 + color);
    }
}
