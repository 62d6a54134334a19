package org.bcoloring.feedbackedge.core;

import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

//@ model import org.bcoloring.coloring.BColoring;

/**
 * What Section 4 fixes once: G, k and a fen-core S, with the candidates K outside S and those of them, K*, that have no
 * neighbor in S. A vertex outside S has at most one neighbor in S, so its χ-redundancy is its degree minus k − 1
 * whatever χ is, and all of this is the same for every profile. Linear time to build. Immutable.
 *
 * <p>The paper assumes throughout that k is large. Here k is only at least |S|, and each statement asks for as many
 * colors as it needs, with {@code hasColors}.
 */
public final class Instance {
    private final FenCore core;
    private final Graph g;
    private final int k;
    private final IntSet K;
    private final IntSet KStar;
    private final IntSet candidatesInCore;
    /** S ∪ K: the vertices that a profile or a realization can color. */
    private final IntSet colorable;
    /** For each of those, by index, its neighbors among them. */
    private final IntSet[] inner;
    /** For each vertex of S, by index, the vertices of K* that are χ-linked to it. */
    private final IntSet[] linked;
    private final IntSet crossings;

    //@ public invariant k() >= 1 && k() >= p();
    //@ public invariant g().hasVertices(K()) && (\forall int v; 0 <= v && v < g().vertexCount();
    //@     K().contains(v) <==> !S().contains(v) && g().degree(v) >= k() - 1);
    //@ public invariant K().containsAll(KStar())
    //@     && (\forall int v; K().contains(v); KStar().contains(v) <==> !g().neighbors(v).meets(S()));
    //@ public invariant colorable().equals(K().union(S()));

    /** Fixes k for a graph and its core. Colors 1..|S| must exist. */
    //@ requires k >= core.size() && k >= 1;
    //@ ensures core() == core && k() == k;
    public Instance(FenCore core, int k) {
        Graph graph = core.graph();
        boolean[] isColorable = new boolean[graph.vertexCount()];
        IntList candidates = new IntList();
        IntList far = new IntList();
        for (int v = 0; v < isColorable.length; v++) {
            if (graph.degree(v) >= k - 1) {
                candidates.add(v);
                if (!core.isNear(v)) {
                    far.add(v);
                }
            }
        }
        this.core = core;
        this.g = graph;
        this.k = k;
        IntSet all = candidates.toSet();
        this.K = all.minus(core.S());
        this.candidatesInCore = all.intersect(core.S());
        this.KStar = far.toSet();
        this.colorable = K.union(core.S());
        for (int v : colorable) {
            isColorable[v] = true;
        }
        this.inner = new IntSet[colorable.size()];
        for (int i = 0; i < inner.length; i++) {
            inner[i] = neighborsAmong(graph, colorable.get(i), isColorable);
        }
        this.linked = linked(core, k, colorable, inner, KStar);
        this.crossings = crossings(core, k, colorable, inner);
    }

    private static IntSet neighborsAmong(Graph g, int v, boolean[] among) {
        IntList found = new IntList();
        for (int i = 0; i < g.degree(v); i++) {
            if (among[g.neighbor(v, i)]) {
                found.add(g.neighbor(v, i));
            }
        }
        return found.toSet();
    }

    private static IntSet[] linked(FenCore core, int k, IntSet colorable, IntSet[] inner, IntSet KStar) {
        IntSet[] linked = new IntSet[core.size()];
        for (int i = 0; i < linked.length; i++) {
            IntList found = new IntList();
            for (int w : inner[colorable.indexOf(core.S().get(i))].minus(core.S())) {
                if (core.graph().degree(w) == k - 1) {
                    found.addAll(inner[colorable.indexOf(w)].intersect(KStar));
                }
            }
            linked[i] = found.toSet();
        }
        return linked;
    }

    private static IntSet crossings(FenCore core, int k, IntSet colorable, IntSet[] inner) {
        Graph g = core.graph();
        // How many colorable vertices v reaches in one or two steps through colorable ones, up to k.
        int[] reach = new int[g.vertexCount()];
        IntList found = new IntList();
        for (int i = 0; i < inner.length; i++) {
            int w = colorable.get(i);
            int weight = 1 + inner[i].size();
            for (int j = 0; j < g.degree(w); j++) {
                int v = g.neighbor(w, j);
                boolean hasEnoughNeighbors = reach[v] > 0 || k == 1;
                reach[v] = Math.min(k, reach[v] + weight);
                if (hasEnoughNeighbors && reach[v] >= k - 3) {
                    found.add(v);
                }
            }
        }
        return found.toSet().minus(core.S());
    }

    // Every bound on k in a contract is a clause of its own with this name, so that an audit can waive just those.
    //@ public model pure boolean hasColors(long least) { return k() >= least; }

    //@ public model pure boolean isColor(int c) { return 1 <= c && c <= k(); }

    //@ public model pure boolean isBColoring(BColoring psi) { return BColoring.check(g(), k(), psi.toArray()).isPresent(); }

    /** The graph. */
    public /*@ pure @*/ Graph g() {
        return g;
    }

    /** The number of colors. */
    public /*@ pure @*/ int k() {
        return k;
    }

    /** |S|. */
    public /*@ pure @*/ int p() {
        return core.size();
    }

    /** The core with its extension. */
    public /*@ pure @*/ FenCore core() {
        return core;
    }

    /** The core S. */
    public /*@ pure @*/ IntSet S() {
        return core.S();
    }

    /** The candidates outside S. */
    public /*@ pure @*/ IntSet K() {
        return K;
    }

    /** The candidates outside N[S]. */
    public /*@ pure @*/ IntSet KStar() {
        return KStar;
    }

    /** The vertices of S whose degree would let them be in B. */
    public /*@ pure @*/ IntSet candidatesInCore() {
        return candidatesInCore;
    }

    /** S ∪ K. */
    public /*@ pure @*/ IntSet colorable() {
        return colorable;
    }

    /** N(v) ∩ (S ∪ K), without a scan of N(v) when v is in S ∪ K. */
    public /*@ pure @*/ IntSet innerNeighbors(int v) {
        int index = colorable.indexOf(v);
        return index >= 0 ? inner[index] : g.neighbors(v).intersect(colorable);
    }

    /** N(u) ∩ K. */
    public /*@ pure @*/ IntSet candidatesAt(int u) {
        return innerNeighbors(u).minus(S());
    }

    /** The vertices of K* that are χ-linked to the vertex u of S. Their links are in K, so χ plays no part. */
    public /*@ pure @*/ IntSet linkedTo(int u) {
        return linked[S().indexOf(u)];
    }

    /**
     * The vertices outside S that have two neighbors in S ∪ K and reach k − 3 of its vertices in two steps through it.
     * Every pivot that matters is one of them (Lemma 4.25(b)), and so is the vertex v of Algorithm 2. For
     * k = 1, one neighbor is enough.
     */
    public /*@ pure @*/ IntSet crossings() {
        return crossings;
    }

    @Override
    public /*@ pure @*/ String toString() {
        return "k = " + k + ", S = " + S() + ", K = " + K;
    }
}
