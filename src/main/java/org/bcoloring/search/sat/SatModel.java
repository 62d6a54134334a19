package org.bcoloring.search.sat;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.search.Greedy;
import org.bcoloring.search.Reduction;

/**
 * The propositional model of a reduced graph. Its first variables say which vertex has which color.
 *
 * <p>The symmetry between colors is broken in one of two ways. With few spare candidates, each candidate
 * <em>represents</em> a color of its own, which is in use exactly if the candidate has it and is its b-vertex.
 * Otherwise there are k colors: a clique takes the first ones, and the rest are ordered by their b-vertices.
 */
final class SatModel implements Formula.Model {
    /** Up to this slack, a b-vertex without wildcards has its repeats counted too, which propagates sooner. */
    private static final int TIGHT = 1;

    private final Reduction reduction;
    private final Graph g;
    private final int k;
    private final int candidates;
    private final int[] clique;
    private final boolean represented;
    private final int colors;

    SatModel(Reduction reduction) {
        this.reduction = reduction;
        g = reduction.graph();
        k = reduction.k();
        candidates = reduction.candidateCount();
        clique = Greedy.clique(g, Greedy.coreOrder(g));
        represented = candidates - k <= k - clique.length;
        colors = represented ? candidates : k;
    }

    Reduction reduction() {
        return reduction;
    }

    /** About how many clauses the model has. */
    long size() {
        return candidates < k ? 1 : (g.edgeCount() + 3L * g.vertexCount()) * colors;
    }

    /** The number of variables that {@link #decode} reads. */
    int colorVariables() {
        return candidates < k ? 0 : g.vertexCount() * colors;
    }

    private int has(int v, int c) {
        return 1 + v * colors + c;
    }

    @Override
    public void describe(Appendable out) throws IOException {
        out.append("c satisfiable exactly if the graph has a b-coloring with " + k + " colors\n");
        out.append("c WARNING: this formula breaks the symmetry between colors and leaves vertices out. With clauses of\n"
                + "c your own it may be unsatisfiable although a b-coloring meets them, and its models do not count the\n"
                + "c b-colorings. For the formula without that, give --no-symmetry-breaking.\n");
        if (colorVariables() > 0) {
            out.append("c a line 'c vertex V A' says: variable A + i means that vertex V has color i, for i from 0 to "
                    + (colors - 1) + "\nc vertices count from 0 in input order; those not listed can be colored last\n");
            for (int v = 0; v < g.vertexCount(); v++) {
                out.append("c vertex " + reduction.original(v) + " " + has(v, 0) + "\n");
            }
        }
    }

    @Override
    public void encode(Formula f) {
        if (candidates < k || clique.length > k) {
            f.clause();
            return;
        }
        if (size() > Integer.MAX_VALUE / 4) {
            throw new OutOfBudget("the SAT model is too large");
        }
        f.variables(colorVariables());
        properColoring(f, g, colors);
        int[] isBVertex = represented ? representatives(f) : orderedBVertices(f);
        for (int i = 0; i < candidates; i++) {
            int v = reduction.candidate(i);
            if (reduction.wildcards(v) == 0) {
                seesAllColors(f, v, isBVertex, i);
            }
            if (reduction.wildcards(v) > 0 || reduction.slack(v) <= TIGHT) {
                seesFewRepeats(f, v, isBVertex[i]);
            }
        }
    }

    /** Each vertex has one color, which no neighbor has. Variable 1 + v * colors + c gives vertex v the color c. */
    static void properColoring(Formula f, Graph g, int colors) {
        for (int v = 0; v < g.vertexCount(); v++) {
            int[] options = new int[colors];
            for (int c = 0; c < colors; c++) {
                options[c] = 1 + v * colors + c;
            }
            f.clause(options);
            f.atMost(options, 1);
            for (int i = 0; i < g.degree(v) && g.neighbor(v, i) < v; i++) {
                for (int c = 0; c < colors; c++) {
                    f.clause(-options[c], -(1 + g.neighbor(v, i) * colors + c));
                }
            }
        }
    }

    /** Exactly k colors are in use. Returns, for each candidate, the variable that makes it a b-vertex. */
    private int[] representatives(Formula f) {
        int[] used = new int[candidates];
        int[] unused = new int[candidates];
        for (int c = 0; c < candidates; c++) {
            used[c] = has(reduction.candidate(c), c);
            unused[c] = -used[c];
            for (int v = 0; v < g.vertexCount(); v++) {
                if (v != reduction.candidate(c)) {
                    f.clause(-has(v, c), used[c]);
                }
            }
        }
        f.atMost(unused, candidates - k);
        if (candidates > k) {
            f.atMost(used, k);
        }
        return used;
    }

    /** Each color has a b-vertex. Returns, for each candidate, the variable that makes it one. */
    private int[] orderedBVertices(Formula f) {
        for (int c = 0; c < clique.length; c++) {
            f.clause(has(clique[c], c));
        }
        int[] isBVertex = new int[candidates];
        // Variable before + c: one of the earlier candidates is a b-vertex of color c.
        int before = f.variables(k);
        for (int c = 0; c < k; c++) {
            f.clause(-(before + c));
        }
        for (int i = 0; i < candidates; i++) {
            isBVertex[i] = f.variables(1);
            int upTo = f.variables(k);
            for (int c = 0; c < k; c++) {
                f.clause(-(upTo + c), before + c, isBVertex[i]);
                f.clause(-(upTo + c), before + c, has(reduction.candidate(i), c));
                f.clause(-(before + c), upTo + c);
                if (c > clique.length) {
                    f.clause(-(upTo + c), before + c - 1);
                }
            }
            before = upTo;
        }
        for (int c = 0; c < k; c++) {
            f.clause(before + c);
        }
        return isBVertex;
    }

    /** If the candidate v, which has the given index, is a b-vertex, each color in use occurs in N[v]. */
    private void seesAllColors(Formula f, int v, int[] isBVertex, int index) {
        for (int c = 0; c < colors; c++) {
            IntList clause = new IntList();
            clause.add(-isBVertex[index]);
            if (represented && c != index) {
                clause.add(-isBVertex[c]);
            }
            clause.add(has(v, c));
            for (int i = 0; i < g.degree(v); i++) {
                clause.add(has(g.neighbor(v, i), c));
            }
            f.clause(clause.toArray());
        }
    }

    /** If v is a b-vertex, at most its slack of its neighbors repeat the color of an earlier one. */
    private void seesFewRepeats(Formula f, int v, int isBVertex) {
        if (g.degree(v) - 1 <= reduction.slack(v)) {
            return;
        }
        int[] repeats = new int[g.degree(v) - 1];
        // Variable earlier + c: one of the earlier neighbors has color c.
        int earlier = has(g.neighbor(v, 0), 0);
        for (int i = 1; i < g.degree(v); i++) {
            int current = has(g.neighbor(v, i), 0);
            repeats[i - 1] = f.variables(1);
            for (int c = 0; c < colors; c++) {
                f.clause(-isBVertex, -(earlier + c), -(current + c), repeats[i - 1]);
            }
            if (i + 1 < g.degree(v)) {
                int upTo = f.variables(colors);
                for (int c = 0; c < colors; c++) {
                    f.clause(-(earlier + c), upTo + c);
                    f.clause(-(current + c), upTo + c);
                }
                earlier = upTo;
            }
        }
        f.atMost(repeats, reduction.slack(v));
    }

    /** Reads the coloring of the reduced graph off the true variables, with the colors in use renamed to 0, 1, .... */
    int[] decode(BitSet truths) {
        int[] renamed = new int[colors];
        Arrays.fill(renamed, -1);
        int inUse = 0;
        int[] solution = new int[g.vertexCount()];
        for (int v = 0; v < solution.length; v++) {
            for (int c = 0; c < colors; c++) {
                if (truths.get(has(v, c))) {
                    // A wrong assignment may use too many colors; the checker has the last word on the result.
                    renamed[c] = renamed[c] < 0 ? Math.min(inUse++, k - 1) : renamed[c];
                    solution[v] = renamed[c];
                }
            }
        }
        return solution;
    }
}
