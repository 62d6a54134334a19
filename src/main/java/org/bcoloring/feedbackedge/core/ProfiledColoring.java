package org.bcoloring.feedbackedge.core;

import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A partial coloring ψ that extends the χ of a profile, with what Definitions 4.8 and 4.10 say relative to one:
 * redundancy, tightness, links and pivots. The paper's χ, χ_ρ and ψ are all of this type.
 */
public abstract class ProfiledColoring {
    private final Instance instance;
    private final IntSet B;

    /** Starts a coloring for a profile with the b-vertices B in S. */
    protected /*@ pure @*/ ProfiledColoring(Instance instance, IntSet B) {
        this.instance = instance;
        this.B = B;
    }

    /** The color of v, or {@link PartialColoring#NONE}. */
    public abstract /*@ pure @*/ int color(int v);

    /** The colored neighbors of v. */
    public abstract /*@ pure @*/ IntSet coloredNeighbors(int v);

    /** The fixed G, k and S. */
    public final /*@ pure @*/ Instance instance() {
        return instance;
    }

    /** The graph. */
    public final /*@ pure @*/ Graph g() {
        return instance.g();
    }

    /** The profile's B. */
    public final /*@ pure @*/ IntSet B() {
        return B;
    }

    /** Whether v is in K⁺ = K ∪ B. */
    public final /*@ pure @*/ boolean inKPlus(int v) {
        return B.contains(v) || instance.K().contains(v);
    }

    /** Whether ψ is defined on v. */
    public final /*@ pure @*/ boolean isColored(int v) {
        return color(v) != PartialColoring.NONE;
    }

    /** The image of a set under ψ. */
    public final /*@ pure @*/ IntSet colorsOn(IntSet vertices) {
        IntList colors = new IntList();
        for (int i = 0; i < vertices.size(); i++) {
            int c = color(vertices.get(i));
            if (c != PartialColoring.NONE) {
                colors.add(c);
            }
        }
        return colors.toSet();
    }

    /** ψ(N[v]). */
    public final /*@ pure @*/ IntSet colorsAround(int v) {
        return colorsOn(coloredNeighbors(v).with(v));
    }

    /** The colors of 1..k that are not in ψ(N[v]). */
    public final /*@ pure @*/ IntSet colorsMissingAround(int v) {
        return IntSet.range(1, instance.k()).minus(colorsAround(v));
    }

    //@ public model pure boolean isProperOn(IntSet U) {
    //@     return (\forall int u; U.contains(u); 1 <= color(u) && color(u) <= instance().k()
    //@         && (\forall int v; g().neighbors(u).contains(v); color(u) != color(v)));
    //@ }

    /**
     * Definition 4.8: under a partial coloring ψ, the redundancy of v is the number of colors on N[v], plus the number
     * of uncolored vertices there, minus k. The vertex is a ψ-candidate if that is not negative, and ψ-tight if it is
     * 0.
     *
     * <p>So it counts how many more repeated colors v can afford and still become a b-vertex.
     */
    //@ requires g().hasVertex(v);
    //@ ensures \result == (\num_of int w; g().closedNeighbors(v).contains(w); !isColored(w))
    //@     + colorsOn(g().closedNeighbors(v)).size() - instance().k();
    @Statement(value = "Definition 4.8",
            summary = "Redundancy counts the repeated colors that a would-be b-vertex can still afford.")
    public final /*@ pure @*/ int redundancy(int v) {
        IntSet around = coloredNeighbors(v);
        int uncolored = g().degree(v) - around.size() + (isColored(v) ? 0 : 1);
        return uncolored + colorsOn(around.with(v)).size() - instance.k();
    }

    /** Definition 4.8: v is a ψ-candidate if its redundancy is not negative. */
    public final /*@ pure @*/ boolean isCandidate(int v) {
        return redundancy(v) >= 0;
    }

    /** Definition 4.8: v is ψ-tight if its redundancy is zero. */
    public final /*@ pure @*/ boolean isTight(int v) {
        return redundancy(v) == 0;
    }

    //@ public model pure boolean isLink(int u, int v, int w) {
    //@     return u != v && g().adjacent(w, u) && g().adjacent(w, v) && inKPlus(w) && isTight(w);
    //@ }

    /**
     * Definition 4.10: two vertices are ψ-linked via each common neighbor that is in K⁺ and ψ-tight.
     *
     * <p>Such a link cannot be a b-vertex if they get one color.
     */
    //@ requires g().hasVertex(u) && g().hasVertex(v);
    //@ ensures g().neighbors(u).containsAll(\result)
    //@     && (\forall int w; g().neighbors(u).contains(w); \result.contains(w) <==> isLink(u, v, w));
    @Statement(value = "Definition 4.10", summary = "A tight candidate links any two of its neighbors.")
    public final /*@ pure @*/ IntSet links(int u, int v) {
        IntList links = new IntList();
        for (int w : instance.innerNeighbors(u).intersect(g().neighbors(v))) {
            if (u != v && inKPlus(w) && isTight(w)) {
                links.add(w);
            }
        }
        return links.toSet();
    }

    /** Definition 4.10: a (ψ, D)-pivot is a D-pivot each of whose links is a ψ-link. */
    //@ requires g().hasVertex(u) && g().hasVertices(D);
    //@ ensures \result <==> PivotDefinition.isPivot(instance().core(), u, D)
    //@     && (\forall int w; PivotDefinition.links(g(), u, D).contains(w); (\exists int v; D.contains(v); isLink(u, v, w)));
    @Statement(value = "Definition 4.10", summary = "A (ψ, D)-pivot is a D-pivot whose links are all tight.")
    public final /*@ pure @*/ boolean isTightPivot(int u, IntSet D) {
        return PivotDefinition.isPivot(instance.core(), u, D) && pivotedWithin(u, D).size() == D.size();
    }

    /**
     * The vertices of {@code within} that are next to u, or ψ-linked to u via a vertex of {@code within}. For u outside S,
     * this is the largest subset D for which u is a (ψ, D)-pivot.
     */
    //@ requires g().hasVertex(u) && g().hasVertices(within);
    //@ ensures within.containsAll(\result) && (\forall int v; within.contains(v); \result.contains(v)
    //@     <==> g().adjacent(u, v) || (\exists int w; g().neighbors(u).intersect(within).contains(w); isLink(u, v, w)));
    //@ ensures !instance().S().contains(u) ==> isTightPivot(u, \result);
    public final /*@ pure @*/ IntSet pivotedWithin(int u, IntSet within) {
        IntList D = new IntList();
        for (int w : g().neighbors(u).intersect(within)) {
            D.add(w);
            IntSet beyond = g().neighbors(w).intersect(within).without(u);
            if (!beyond.isEmpty() && inKPlus(w) && isTight(w)) {
                D.addAll(beyond);
            }
        }
        return D.toSet();
    }

    /**
     * The colored vertices whose color v must avoid: its neighbors, and those linked to it via a vertex of
     * {@code chosen}. This is the W_v of Algorithm 2, and what blocks in Definition 4.22. The neighbor
     * {@code skipped} and all that it links are left out, because the caller treats them once for all its neighbors.
     */
    //@ requires g().hasVertex(v) && !isColored(v);
    //@ requires (\forall int x; g().neighbors(v).intersect(chosen).contains(x); inKPlus(x) && isColored(x));
    //@ ensures (\forall int w; \result.contains(w); isColored(w) && (g().adjacent(v, w) && w != skipped
    //@     || (\exists int x; g().neighbors(v).intersect(chosen).contains(x) && x != skipped; isLink(v, w, x))));
    //@ ensures (\forall int x; g().neighbors(v).contains(x) && x != skipped && isColored(x); \result.contains(x)
    //@     && (chosen.contains(x) && isTight(x) ==> \result.containsAll(coloredNeighbors(x))));
    public final /*@ pure @*/ IntSet restricting(int v, IntSet chosen, int skipped) {
        IntList W = new IntList();
        for (int i = 0; i < g().degree(v); i++) {
            int x = g().neighbor(v, i);
            if (x != skipped && isColored(x)) {
                W.add(x);
                if (chosen.contains(x) && isTight(x)) {
                    W.addAll(coloredNeighbors(x));
                }
            }
        }
        return W.toSet();
    }
}
