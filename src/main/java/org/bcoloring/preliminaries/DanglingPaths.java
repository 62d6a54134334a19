package org.bcoloring.preliminaries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.DisjointSets;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.graph.Traversal;

/** A graph without dangling trees, split into a small set S and few dangling paths (Lemma 2.2). Linear time. */
public final class DanglingPaths {
    private final IntSet S;
    private final List<IntSet> paths;

    private DanglingPaths(IntSet S, List<IntSet> paths) {
        this.S = S;
        this.paths = Collections.unmodifiableList(paths);
    }

    /**
     * Lemma 2.2: let G have feedback edge number p and no vertex of degree below 2. Then it has a set S of at most 4p
     * vertices such that G − S consists of at most 4p dangling paths, whose vertices all have degree 2 in G.
     *
     * <p>S holds the branch vertices and the ends of a minimum feedback edge set F. Removing F leaves a forest whose
     * leaves are ends of F, so it has at most 2p leaves and fewer branch vertices. The bounds add up over components,
     * so the graph need not be connected here.
     *
     * <p>In the code, F is chosen to keep the fen-core of Lemma 4.3 least: each of its edges touches a branch vertex,
     * and it lies in the paths of at most {@code absorbed} vertices, which that lemma adds to S anyway.
     */
    //@ requires (\forall int v; 0 <= v && v < g.vertexCount(); g.degree(v) >= 2);
    //@ ensures \result.S().size() <= 4 * Traversal.feedbackEdgeNumber(g);
    //@ ensures \result.paths().size() <= 4 * Traversal.feedbackEdgeNumber(g);
    //@ ensures (\forall int v; 0 <= v && v < g.vertexCount();
    //@     (\num_of IntSet P; \result.paths().contains(P); P.contains(v)) == (\result.S().contains(v) ? 0 : 1));
    //@ ensures (\forall IntSet P; \result.paths().contains(P);
    //@     Traversal.componentCount(g.induced(P)) == 1 && g.induced(P).edgeCount() == P.size() - 1
    //@     && (\forall int v; P.contains(v); g.degree(v) == 2 && \result.S().containsAll(g.neighbors(v).minus(P))));
    @Statement(value = "Lemma 2.2", summary = "Without its dangling trees, a graph is 4p vertices joined by 4p dangling paths.")
    public static DanglingPaths of(Graph g, int absorbed, Choices choices) {
        List<int[]> chains = chains(g, choices);
        IntList S = new IntList();
        List<IntSet> paths = new ArrayList<>();
        DisjointSets forest = new DisjointSets(g.vertexCount());
        // Kruskal's algorithm: the chains that are dearest to cut get into the forest first.
        for (int cost = 2; cost >= 0; cost--) {
            for (int[] chain : chains) {
                int last = chain.length - 1;
                if (costOfCutting(last - 1, absorbed) != cost) {
                    continue;
                }
                boolean cut = !forest.union(chain[0], chain[last]);
                S.add(chain[0]);
                S.add(chain[last]);
                IntList path = new IntList();
                for (int i = 1; i < last; i++) {
                    (cut && i == 1 ? S : path).add(chain[i]);
                }
                if (!path.isEmpty()) {
                    paths.add(path.toSet());
                }
            }
        }
        return new DanglingPaths(S.toSet(), paths);
    }

    /** Cutting adds nothing to the core, or one vertex, or one vertex and with it the rest, which is then short. */
    private static int costOfCutting(int innerVertices, int absorbed) {
        return innerVertices <= absorbed ? 0 : innerVertices == absorbed + 1 ? 2 : 1;
    }

    /** The walks from branch vertex to branch vertex. On a component that is a cycle, any one vertex plays that part. */
    private static List<int[]> chains(Graph g, Choices choices) {
        int[] order = IntSet.range(0, g.vertexCount() - 1).toArray();
        choices.shuffle(order, 0, order.length);
        boolean[] walked = new boolean[order.length];
        List<int[]> chains = new ArrayList<>();
        for (int v : order) {
            if (g.degree(v) > 2) {
                addChains(g, v, walked, chains);
            }
        }
        for (int v : order) {
            if (!walked[v]) {
                addChains(g, v, walked, chains);
            }
        }
        return chains;
    }

    private static void addChains(Graph g, int start, boolean[] walked, List<int[]> chains) {
        walked[start] = true;
        for (int first : g.neighbors(start)) {
            if (walked[first]) {
                continue;
            }
            IntList chain = new IntList();
            chain.add(start);
            int v = first;
            while (v != start && g.degree(v) == 2) {
                int previous = chain.get(chain.size() - 1);
                walked[v] = true;
                chain.add(v);
                v = g.neighbor(v, g.neighbor(v, 0) == previous ? 1 : 0);
            }
            chain.add(v);
            chains.add(chain.toArray());
        }
    }

    /** The set S. */
    public /*@ pure @*/ IntSet S() {
        return S;
    }

    /** The components of G − S. */
    public /*@ pure @*/ List<IntSet> paths() {
        return paths;
    }

    @Override
    public String toString() {
        return "S = " + S + " and " + paths.size() + " dangling paths";
    }
}
