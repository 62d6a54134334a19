package org.bcoloring.feedbackedge.core;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.DanglingPaths;
import org.bcoloring.preliminaries.Walks;

/**
 * A graph with a fen-core S of any size (Definition 4.2), an extension S⁺ of it, and each vertex's distance to S⁺.
 * Immutable.
 */
public final class FenCore {
    private final Graph g;
    private final IntSet S;
    private final IntSet SPlus;
    /** One more than the distance to S⁺. */
    private final int[] level;
    /** The characteristic vector of N[S]. */
    private final boolean[] near;

    //@ public invariant OuterPaths.isFenCore(graph(), S());
    //@ public invariant OuterPaths.isExtension(graph(), S(), SPlus());
    //@ public invariant (\forall int v; 0 <= v && v < graph().vertexCount(); (distance(v) == 0 <==> SPlus().contains(v))
    //@     && (\forall int w; graph().neighbors(v).contains(w); distance(w) >= distance(v) - 1)
    //@     && (distance(v) != 0 ==> (\exists int w; graph().neighbors(v).contains(w); distance(w) == distance(v) - 1)));
    //@ public invariant (\forall int v; 0 <= v && v < graph().vertexCount();
    //@     isNear(v) <==> graph().closedNeighbors(v).meets(S()));

    /** Takes any extension of the fen-core S. */
    //@ requires g.hasVertices(S);
    //@ requires OuterPaths.isFenCore(g, S);
    //@ ensures graph() == g && S().equals(S);
    public FenCore(Graph g, IntSet S, Choices choices) {
        int n = g.vertexCount();
        boolean[] closedNeighborhood = new boolean[n];
        for (int s : S) {
            for (int v : g.closedNeighbors(s)) {
                closedNeighborhood[v] = true;
            }
        }
        int[] levels = new int[n];
        int[] queue = new int[n];
        search(g, S, levels, queue);
        IntList roots = new IntList();
        int offset = choices.index(Math.max(n, 1));
        for (int i = 0; i < n; i++) {
            int v = i < offset ? i - offset + n : i - offset;
            if (levels[v] == 0) {
                roots.add(v);
                search(g, IntSet.of(v), levels, queue);
            }
        }
        this.g = g;
        this.S = S;
        this.SPlus = S.union(roots.toSet());
        this.level = levels;
        this.near = closedNeighborhood;
    }

    /** Breadth-first search: gives the sources level 1, and all that they reach its level. */
    private static void search(Graph g, IntSet sources, int[] level, int[] queue) {
        int end = sources.size();
        for (int i = 0; i < end; i++) {
            queue[i] = sources.get(i);
            level[queue[i]] = 1;
        }
        for (int head = 0; head < end; head++) {
            int v = queue[head];
            // A leaf leads nowhere but back, unless the search starts from it.
            int degree = g.degree(v) == 1 && level[v] > 1 ? 0 : g.degree(v);
            for (int i = 0; i < degree; i++) {
                int w = g.neighbor(v, i);
                if (level[w] == 0) {
                    level[w] = level[v] + 1;
                    queue[end] = w;
                    end++;
                }
            }
        }
    }

    /**
     * Lemma 4.3: every graph has a small fen-core, and it can be found in linear time.
     *
     * <p>Strip the dangling trees and apply Lemma 2.2. With p_G feedback edges, that leaves at most 4p_G vertices,
     * joined by at most 4p_G dangling paths. Put these vertices into S, and also the paths of up to 7 vertices, which
     * are too short to be outer paths. That makes 32p_G at most. Any other vertex is on a long path or in a dangling
     * tree, so it has at most two ways to S.
     */
    //@ ensures \result.graph() == g && OuterPaths.isSmall(g, \result.S());
    @Statement(value = "Lemma 4.3", summary = "Every graph has a small fen-core, and it can be found quickly.")
    public static FenCore of(Graph g, Choices choices) {
        IntSet rest = Traversal.twoCore(g);
        Graph stripped = g.induced(rest);
        IntSet junctions = DanglingPaths.junctions(stripped, OuterPaths.LEAST_LENGTH, choices);
        IntList inRest = new IntList();
        inRest.addAll(junctions);
        for (IntSet P : Walks.components(stripped, Walks.vertices(stripped).minus(junctions))) {
            if (P.size() <= OuterPaths.LEAST_LENGTH) {
                inRest.addAll(P);
            }
        }
        IntList S = new IntList();
        for (int i = 0; i < inRest.size(); i++) {
            S.add(rest.get(inRest.get(i)));
        }
        return new FenCore(g, S.toSet(), choices);
    }

    /** The graph G. */
    public /*@ pure @*/ Graph graph() {
        return g;
    }

    /** The core S. */
    public /*@ pure @*/ IntSet S() {
        return S;
    }

    /** The extension S⁺. */
    public /*@ pure @*/ IntSet SPlus() {
        return SPlus;
    }

    /** |S|, which Section 4 calls p. */
    public /*@ pure @*/ int size() {
        return S().size();
    }

    /** The distance from v to S⁺. */
    public /*@ pure @*/ int distance(int v) {
        return level[v] - 1;
    }

    /** Whether v is in N[S]. */
    public /*@ pure @*/ boolean isNear(int v) {
        return near[v];
    }

    /** The vertices of a set by ascending distance to S⁺, those at equal distance in any order. Linear time. */
    //@ requires core.graph().hasVertices(vertices);
    //@ ensures IntSet.of(\result).equals(vertices) && \result.length == vertices.size();
    //@ ensures (\forall int i; 1 <= i && i < \result.length; core.distance(\result[i - 1]) <= core.distance(\result[i]));
    public static int[] byDistance(FenCore core, IntSet vertices, Choices choices) {
        int[] unsorted = vertices.toArray();
        choices.shuffle(unsorted, 0, unsorted.length);
        int deepest = 0;
        for (int v : unsorted) {
            deepest = Math.max(deepest, core.level[v]);
        }
        int[] start = new int[deepest + 1];
        for (int v : unsorted) {
            start[core.level[v]]++;
        }
        for (int d = 0; d < deepest; d++) {
            start[d + 1] += start[d];
        }
        int[] sorted = new int[unsorted.length];
        for (int v : unsorted) {
            sorted[start[core.distance(v)]] = v;
            start[core.distance(v)]++;
        }
        return sorted;
    }

    @Override
    public /*@ pure @*/ String toString() {
        return "S = " + S;
    }
}
