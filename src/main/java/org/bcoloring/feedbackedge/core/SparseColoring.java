package org.bcoloring.feedbackedge.core;

import java.util.Arrays;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A coloring of some of S ∪ K, such as χ and χ_ρ. Its size is that of its domain, not of the graph. Immutable. */
public final class SparseColoring extends ProfiledColoring {
    private final IntSet domain;
    /** The color of each vertex of the domain, by index. */
    private final int[] colors;

    /** The coloring of no vertex. */
    public /*@ pure @*/ SparseColoring(Instance instance, IntSet B) {
        this(instance, B, IntSet.EMPTY, new int[0]);
    }

    private /*@ pure @*/ SparseColoring(Instance instance, IntSet B, IntSet domain, int[] colors) {
        super(instance, B);
        this.domain = domain;
        this.colors = colors;
    }

    /** This coloring with the given uncolored vertices in the colors {@code first}, {@code first + 1} and so on. */
    //@ requires instance().colorable().minus(domain()).containsAll(IntSet.of(vertices));
    public /*@ pure @*/ SparseColoring with(int first, int... vertices) {
        IntSet larger = domain.union(IntSet.of(vertices));
        int[] all = new int[larger.size()];
        for (int i = 0; i < colors.length; i++) {
            all[larger.indexOf(domain.get(i))] = colors[i];
        }
        for (int i = 0; i < vertices.length; i++) {
            all[larger.indexOf(vertices[i])] = first + i;
        }
        return new SparseColoring(instance(), B(), larger, all);
    }

    /** The colored vertices. */
    public /*@ pure @*/ IntSet domain() {
        return domain;
    }

    /** The vertices of one color. */
    public /*@ pure @*/ IntSet colorClass(int c) {
        IntList members = new IntList();
        for (int i = 0; i < colors.length; i++) {
            if (colors[i] == c) {
                members.add(domain.get(i));
            }
        }
        return members.toSet();
    }

    @Override
    public /*@ pure @*/ int color(int v) {
        int index = domain.indexOf(v);
        return index < 0 ? PartialColoring.NONE : colors[index];
    }

    @Override
    public /*@ pure @*/ IntSet coloredNeighbors(int v) {
        return instance().innerNeighbors(v).intersect(domain);
    }

    @Override
    public String toString() {
        return domain + " colored " + Arrays.toString(colors);
    }
}
