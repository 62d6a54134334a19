package org.bcoloring.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;

/** The two SAT models that CaDiCaL gets, for k of at least 3. They share no code with the product's model. */
final class PeerModels {
    /** A model with more clauses for its edges and its counts of repeats is not written. */
    private static final long LARGEST = 15_000_000;

    private final IntList literals = new IntList();
    private int variables;
    private int clauses;

    private PeerModels() {
    }

    /** A variable for each vertex and color, and one for each candidate and color that makes it the b-vertex. */
    static Optional<PeerModels> textbook(Graph g, int k) {
        if ((long) g.edgeCount() * k > LARGEST) {
            return Optional.empty();
        }
        PeerModels f = new PeerModels();
        int[][] has = f.properColoring(g, k);
        int[] candidates = Degrees.candidates(g, k).toArray();
        int[] isBVertex = f.fresh(candidates.length);
        for (int c = 0; c < k; c++) {
            int[] leads = f.fresh(candidates.length);
            f.clause(leads);
            for (int i = 0; i < candidates.length; i++) {
                f.clause(-leads[i], isBVertex[i]);
                f.clause(-leads[i], has[candidates[i]][c]);
                f.literals.add(-isBVertex[i]);
                for (int u : g.neighbors(candidates[i])) {
                    f.literals.add(has[u][c]);
                }
                f.clause(has[candidates[i]][c]);
            }
        }
        return Optional.of(f);
    }

    /** Leaves are deleted, each candidate names a color, and a b-vertex may see only so many colors again. */
    static Optional<PeerModels> representatives(Graph whole, int k) {
        IntSet inner = IntSet.of(IntStream.range(0, whole.vertexCount()).filter(v -> whole.degree(v) > 1).toArray());
        Graph g = whole.induced(inner);
        int[] names = IntStream.of(Degrees.candidates(whole, k).toArray()).map(inner::indexOf).toArray();
        if ((g.edgeCount() + 3L * IntStream.of(names).map(g::degree).sum()) * names.length > LARGEST) {
            return Optional.empty();
        }
        PeerModels f = new PeerModels();
        int[][] has = f.properColoring(g, names.length);
        int[] inUse = IntStream.range(0, names.length).map(c -> has[names[c]][c]).toArray();
        f.atMost(inUse, k);
        f.atMost(IntStream.of(inUse).map(x -> -x).toArray(), names.length - k);
        for (int c = 0; c < names.length; c++) {
            for (int v = 0; v < has.length; v++) {
                if (v != names[c]) {
                    f.clause(inUse[c], -has[v][c]);
                }
            }
            f.fewRepeats(g.neighbors(names[c]), has, whole.degree(inner.get(names[c])) + 1 - k, inUse[c]);
        }
        return Optional.of(f);
    }

    private int[][] properColoring(Graph g, int colors) {
        int[][] has = new int[g.vertexCount()][];
        for (int v = 0; v < has.length; v++) {
            has[v] = fresh(colors);
            clause(has[v]);
            atMost(has[v], 1);
            for (int i = 0; i < g.degree(v) && g.neighbor(v, i) < v; i++) {
                for (int c = 0; c < colors; c++) {
                    clause(-has[v][c], -has[g.neighbor(v, i)][c]);
                }
            }
        }
        return has;
    }

    private void fewRepeats(IntSet vertices, int[][] has, int allowed, int condition) {
        if (vertices.size() < 2) {
            return;
        }
        int[] repeats = fresh(vertices.size() - 1);
        int[] met = has[vertices.get(0)];
        for (int i = 1; i < vertices.size(); i++) {
            int[] own = has[vertices.get(i)];
            int[] next = fresh(own.length);
            for (int c = 0; c < own.length; c++) {
                clause(-condition, -met[c], -own[c], repeats[i - 1]);
                clause(-met[c], next[c]);
                clause(-own[c], next[c]);
            }
            met = next;
        }
        atMost(repeats, allowed);
    }

    /** Sinz's sequential counter. */
    private void atMost(int[] terms, int bound) {
        if (bound < 0) {
            clause();
        } else if (bound == 0) {
            IntStream.of(terms).forEach(x -> clause(-x));
        } else if (bound < terms.length) {
            int[] sum = fresh(bound);
            for (int x : terms) {
                int[] next = fresh(bound);
                clause(-x, -sum[bound - 1]);
                clause(-x, next[0]);
                for (int j = 0; j < bound; j++) {
                    clause(-sum[j], next[j]);
                    if (j + 1 < bound) {
                        clause(-x, -sum[j], next[j + 1]);
                    }
                }
                sum = next;
            }
        }
    }

    private int[] fresh(int count) {
        variables += count;
        return IntStream.rangeClosed(variables - count + 1, variables).toArray();
    }

    private void clause(int... rest) {
        for (int literal : rest) {
            literals.add(literal);
        }
        literals.add(0);
        clauses++;
    }

    void write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
            for (int i = 0; i < literals.size(); i++) {
                text.append(literals.get(i)).append(literals.get(i) == 0 ? '\n' : ' ');
                if (text.length() > 1 << 16) {
                    out.append(text);
                    text.setLength(0);
                }
            }
            out.append(text);
        }
    }
}
