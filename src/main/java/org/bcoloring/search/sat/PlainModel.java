package org.bcoloring.search.sat;

import java.io.IOException;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/** The definition of a b-coloring as a formula on the whole graph. Every b-coloring satisfies it, so it can be added to. */
final class PlainModel implements Formula.Model {
    private final Graph g;
    private final int k;

    PlainModel(Graph g, int k) {
        this.g = g;
        this.k = k;
    }

    private int has(int v, int c) {
        return 1 + v * k + c;
    }

    private int isBVertex(int v, int c) {
        return has(g.vertexCount() + v, c);
    }

    @Override
    public void describe(Appendable out) throws IOException {
        out.append("c satisfiable exactly if the graph has a b-coloring with " + k + " colors\n");
        out.append("c no symmetry is broken and no vertex is left out, so clauses of your own may be added\n");
        out.append("c vertices V count from 0 in input order, and colors i from 0\n");
        out.append("c variable 1 + " + k + " V + i means that V has color i\n");
        out.append("c variable " + isBVertex(0, 0) + " + " + k + " V + i implies that V is a b-vertex of color i\n");
    }

    @Override
    public void encode(Formula f) {
        int n = g.vertexCount();
        if (k > n) {
            f.clause();
            return;
        }
        if ((4.0 * n + 3.0 * g.edgeCount()) * k + (double) g.edgeCount() * k * k > Integer.MAX_VALUE / 4) {
            throw new OutOfBudget("the SAT model is too large");
        }
        f.variables(2 * n * k);
        SatModel.properColoring(f, g, k);
        for (int c = 0; c < k; c++) {
            int[] choices = new int[n];
            for (int v = 0; v < n; v++) {
                choices[v] = isBVertex(v, c);
                seesAllColors(f, v, c);
            }
            f.clause(choices);
        }
    }

    /** If v is chosen for color c, it has that color and a neighbor of each other one. */
    private void seesAllColors(Formula f, int v, int c) {
        if (g.degree(v) < k - 1) {
            f.clause(-isBVertex(v, c));
            return;
        }
        f.clause(-isBVertex(v, c), has(v, c));
        for (int other = 0; other < k; other++) {
            if (other != c) {
                IntList clause = new IntList();
                clause.add(-isBVertex(v, c));
                for (int u : g.neighbors(v)) {
                    clause.add(has(u, other));
                }
                f.clause(clause.toArray());
            }
        }
    }
}
