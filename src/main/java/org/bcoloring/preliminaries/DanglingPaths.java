package org.bcoloring.preliminaries;

import java.util.ArrayList;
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
    private DanglingPaths() {
    }

    /**
     * Lemma 2.2: let G have feedback edge number p_G and no vertex of degree below 2. Then it has a set S of at most
     * 4p_G vertices such that G − S consists of at most 4p_G dangling paths, whose vertices all have degree 2 in G.
     *
     * <p>S holds the branch vertices and the ends of a minimum feedback edge set F. Removing F leaves a forest whose
     * leaves are ends of F, so it has at most 2p_G leaves and fewer branch vertices. The bounds add up over
     * components, so the graph need not be connected here.
     *
     * @implNote In the code, F is chosen to keep the fen-core of Lemma 4.3 least: each of its edges touches a branch vertex,
     * and it lies in the paths of at most {@code absorbed} vertices, which that lemma adds to S anyway.
     */
    //@ requires (\forall int v; 0 <= v && v < g.vertexCount(); g.degree(v) >= 2);
    //@ ensures g.hasVertices(\result) && \result.size() <= 4 * Traversal.feedbackEdgeNumber(g);
    //@ ensures Walks.components(g, Walks.vertices(g).minus(\result)).size() <= 4 * Traversal.feedbackEdgeNumber(g);
    //@ ensures (\forall IntSet P; Walks.components(g, Walks.vertices(g).minus(\result)).contains(P); isDanglingPath(g, P));
    @Statement(value = "Lemma 2.2",
            summary = "Without its dangling trees, a graph is 4p_G vertices joined by 4p_G dangling paths.")
    public static IntSet junctions(Graph g, int absorbed, Choices choices) {
        List<int[]> chains = chains(g, choices);
        IntList S = new IntList();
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
                if (cut) {
                    S.add(chain[1]);
                }
            }
        }
        return S.toSet();
    }

    // A connected set P whose degrees are 2 is a path or a cycle, and a path has an end.
    //@ public static model pure boolean isDanglingPath(Graph g, IntSet P) {
    //@     return (\forall int v; P.contains(v); g.degree(v) == 2)
    //@         && (\exists int v; P.contains(v); g.neighbors(v).intersect(P).size() <= 1);
    //@ }

    /** Cutting adds nothing to the core, or one vertex, or one vertex and with it the rest, which is then short. */
    private static int costOfCutting(int innerVertices, int absorbed) {
        return innerVertices <= absorbed ? 0 : innerVertices == absorbed + 1 ? 2 : 1;
    }

    /** The walks from branch vertex to branch vertex. On a component that is a cycle, any one vertex plays that part. */
    private static List<int[]> chains(Graph g, Choices choices) {
        int[] order = Walks.vertices(g).toArray();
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
}
