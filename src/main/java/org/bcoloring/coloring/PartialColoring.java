package org.bcoloring.coloring;

import java.util.Arrays;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A partial coloring (Section 2): positive colors on some of a graph's vertices. Mutable and internal. */
public final class PartialColoring {
    /** The color of a vertex on which the coloring is undefined. */
    public static final int NONE = 0;

    private final /*@ spec_public @*/ int[] colors;

    /** Colors none of n vertices. */
    public /*@ pure @*/ PartialColoring(int n) {
        this.colors = new int[n];
    }

    /** Copies a color or {@link #NONE} for each vertex. */
    public /*@ pure @*/ PartialColoring(int[] colors) {
        this.colors = Arrays.copyOf(colors, colors.length);
    }

    /** The color of v, or {@link #NONE}. */
    //+ESC@ public normal_behavior
    //+ESC@ requires 0 <= v && v < colors.length;
    //+ESC@ ensures \result == colors[v];
    public /*@ pure @*/ int color(int v) {
        return colors[v];
    }

    /** Whether the coloring is defined on v. */
    //+ESC@ public normal_behavior
    //+ESC@ requires 0 <= v && v < colors.length;
    //+ESC@ ensures \result <==> colors[v] != NONE;
    public /*@ pure @*/ boolean isColored(int v) {
        return colors[v] != NONE;
    }

    /** Gives v a color, or with {@link #NONE} takes it away. */
    //+ESC@ public normal_behavior
    //+ESC@ requires 0 <= v && v < colors.length;
    //+ESC@ assignable colors[v];
    //+ESC@ ensures colors[v] == color;
    public void set(int v, int color) {
        colors[v] = color;
    }

    /** The colored vertices. */
    public /*@ pure @*/ IntSet domain() {
        IntList domain = new IntList();
        for (int v = 0; v < colors.length; v++) {
            if (isColored(v)) {
                domain.add(v);
            }
        }
        return domain.toSet();
    }

    /** The image of a set: the colors that occur on it. */
    public /*@ pure @*/ IntSet colorsOn(IntSet vertices) {
        IntList image = new IntList();
        for (int i = 0; i < vertices.size(); i++) {
            if (isColored(vertices.get(i))) {
                image.add(colors[vertices.get(i)]);
            }
        }
        return image.toSet();
    }

    /** Whether no edge of g has one color at both ends. */
    //+ESC@ public normal_behavior
    //@ requires colors.length == g.vertexCount();
    //@ ensures \result <==> (\forall int u; 0 <= u && u < g.vertexCount() && colors[u] != NONE;
    //@     (\forall int i; 0 <= i && i < g.degree(u); colors[u] != colors[g.neighbor(u, i)]));
    public /*@ pure @*/ boolean isProper(Graph g) {
        //+ESC@ loop_invariant 0 <= v && v <= colors.length;
        //+ESC@ loop_invariant (\forall int u, w; 0 <= u && u < v && 0 <= w && w < colors.length;
        //+ESC@     g.adjacent(u, w) && colors[u] != NONE ==> colors[u] != colors[w]);
        //+ESC@ decreases colors.length - v;
        for (int v = 0; v < colors.length; v++) {
            //+ESC@ loop_invariant 0 <= i && i <= g.degree(v);
            //+ESC@ loop_invariant (\forall int j; g.offsets[v] <= j && j < g.offsets[v] + i;
            //+ESC@     colors[g.targets[j]] != colors[v]);
            //+ESC@ decreases g.degree(v) - i;
            for (int i = 0; colors[v] != NONE && i < g.degree(v); i++) {
                if (colors[g.neighbor(v, i)] == colors[v]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the other coloring is a subset of this one: they agree wherever the other is defined. */
    //+ESC@ public normal_behavior
    //@ requires other.colors.length == colors.length;
    //@ ensures \result <==> (\forall int v; 0 <= v && v < colors.length && other.isColored(v);
    //@     color(v) == other.color(v));
    public /*@ pure @*/ boolean isExtensionOf(PartialColoring other) {
        //+ESC@ loop_invariant 0 <= v && v <= colors.length;
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u < v && other.isColored(u); color(u) == other.color(u));
        //+ESC@ decreases colors.length - v;
        for (int v = 0; v < colors.length; v++) {
            if (other.isColored(v) && other.colors[v] != colors[v]) {
                return false;
            }
        }
        return true;
    }

    /** An independent copy. */
    public /*@ pure @*/ PartialColoring copy() {
        return new PartialColoring(colors);
    }

    /** The colors in a new array, indexed by vertex. */
    public /*@ pure @*/ int[] toArray() {
        return Arrays.copyOf(colors, colors.length);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int v : domain()) {
            text.append(text.length() == 0 ? "" : ", ").append(v).append(':').append(colors[v]);
        }
        return "{" + text + "}";
    }
}
