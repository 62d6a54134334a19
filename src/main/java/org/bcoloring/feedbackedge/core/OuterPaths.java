package org.bcoloring.feedbackedge.core;

import java.util.Set;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Walks;

/** What makes a set a fen-core or its extension (Definition 4.2), and what follows at once (Observations 4.4 and 4.5). */
public final class OuterPaths {
    /** The least length, in edges, of an outer path of a fen-core. */
    public static final int LEAST_LENGTH = 7;

    private OuterPaths() {
    }

    /**
     * Definition 4.2: an <i>outer path</i> of a vertex set S runs outside S, and has an edge into S at each end but
     * nowhere else. By the errata, the two edges differ. The set S is a <i>fen-core</i> if
     * <ol>
     * <li>every cycle has an edge inside S;</li>
     * <li>at most two paths lead from any other vertex to S; and</li>
     * <li>every outer path has at least 7 edges.</li>
     * </ol>
     *
     * @implNote The contract follows an edge su out of S, and then any other path from u to S. That is an outer path with its
     * last edge, or starts with one.
     */
    //@ requires g.hasVertices(S);
    //@ ensures \result <==> Walks.spansFeedbackEdgeSet(g, S)
    //@     && (\forall int u; 0 <= u && u < g.vertexCount() && !S.contains(u); Walks.pathCount(g, u, S) <= 2)
    //@     && (\forall int s; S.contains(s); (\forall int u; g.neighbors(s).contains(u) && !S.contains(u);
    //@         (\forall IntSet P; Walks.pathsTo(g, u, S).contains(P) && !P.equals(IntSet.of(u, s));
    //@             P.size() - 2 >= LEAST_LENGTH)));
    @Statement(value = "Definition 4.2", summary = "A fen-core has an edge of every cycle and no short outer path.")
    public static /*@ pure @*/ boolean isFenCore(Graph g, IntSet S) {
        if (!Walks.spansFeedbackEdgeSet(g, S)) {
            return false;
        }
        for (int s : S) {
            for (int u : g.neighbors(s).minus(S)) {
                // The graph has no cycle outside S, so the paths from u are few, and each has a vertex set of its own.
                Set<IntSet> paths = Walks.pathsTo(g, u, S);
                for (IntSet P : paths) {
                    if (paths.size() > 2 || !P.equals(IntSet.of(u, s)) && P.size() - 2 < LEAST_LENGTH) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /**
     * Definition 4.2: the paper also asks of a fen-core that |S| ≤ 32p_G, where p_G is the feedback edge number. We call
     * such a core <i>small</i>. Lemma 4.3 finds one, and no other lemma needs the bound.
     */
    //@ requires g.hasVertices(S);
    //@ ensures \result <==> S.size() <= 32 * Traversal.feedbackEdgeNumber(g);
    @Statement(value = "Definition 4.2", summary = "A small one has at most 32 vertices for each feedback edge.")
    public static /*@ pure @*/ boolean isSmall(Graph g, IntSet S) {
        return S.size() <= 32 * Traversal.feedbackEdgeNumber(g);
    }

    /**
     * Definition 4.2: an <i>extension</i> S⁺ of S is a minimal superset that meets every component of G. It adds any
     * one vertex of each component that S misses, and for a fen-core those components are trees.
     */
    //@ requires g.hasVertices(S) && g.hasVertices(SPlus);
    //@ ensures \result <==> SPlus.containsAll(S) && meetsEveryComponent(g, SPlus)
    //@     && (\forall int v; SPlus.minus(S).contains(v); !meetsEveryComponent(g, SPlus.without(v)));
    @Statement(value = "Definition 4.2", summary = "Its extension adds one vertex of each component that it misses.")
    public static /*@ pure @*/ boolean isExtension(Graph g, IntSet S, IntSet SPlus) {
        IntSet added = SPlus.minus(S);
        for (IntSet C : Walks.components(g, Walks.vertices(g))) {
            if (C.intersect(added).size() != (C.meets(S) ? 0 : 1)) {
                return false;
            }
        }
        return SPlus.containsAll(S);
    }

    //@ public static model pure boolean meetsEveryComponent(Graph g, IntSet U) {
    //@     return (\forall IntSet C; Walks.components(g, Walks.vertices(g)).contains(C); C.meets(U));
    //@ }

    /**
     * Observation 4.4: a cycle on at most eight vertices lies in S.
     *
     * <p>Otherwise it would have no edge inside S, or leave S along an outer path of length at most 6.
     *
     * @implNote The contract speaks of the cycles through one vertex u outside S.
     */
    //@ requires core.graph().hasVertex(u);
    //@ requires !core.S().contains(u);
    //@ ensures !Walks.liesOnCycle(core.graph(), u, 8);
    @Statement(value = "Observation 4.4", summary = "Every cycle on at most eight vertices lies inside the core.")
    public static void shortCyclesAreInCore(FenCore core, int u) {
    }

    /**
     * Observation 4.5: at most two paths lead from a vertex outside S to S⁺.
     *
     * <p>In a component that meets S this is Definition 4.2. Any other component is a tree with one vertex of S⁺.
     */
    //@ requires core.graph().hasVertex(u);
    //@ requires !core.S().contains(u);
    //@ ensures Walks.pathCount(core.graph(), u, core.SPlus()) <= 2;
    @Statement(value = "Observation 4.5", summary = "At most two paths lead from a vertex outside the core to its extension.")
    public static void atMostTwoPaths(FenCore core, int u) {
    }
}
