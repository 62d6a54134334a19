package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;

/** Graphs near a co-cluster. In all of them, the first vertices form a modulator, not always a minimum one. */
public final class Samples {
    private Samples() {
    }

    /** The modulator 0..s-1 with the given edges, and then one set for each list of vertex-types. */
    public static Modulator of(int s, int[] edgesInS, int[]... sets) {
        GraphBuilder builder = new GraphBuilder(s);
        for (int i = 0; i < edgesInS.length; i += 2) {
            builder.addEdge(edgesInS[i], edgesInS[i + 1]);
        }
        for (int[] types : sets) {
            int first = builder.vertexCount();
            for (int type : types) {
                int v = builder.addVertex();
                IntStream.range(0, first).filter(u -> u >= s || (type >> u & 1) != 0)
                        .forEach(u -> builder.addEdge(u, v));
            }
        }
        return new Modulator(builder.build(), IntSet.range(0, s - 1));
    }

    public static int[] ints(int... values) {
        return values;
    }

    /** At most n vertices, s of them in the modulator. Sets often repeat a type, and vertices often do. */
    public static Modulator random(long seed, int s, int n) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<int[]> sets = new ArrayList<>();
        int largest = 1 + random.nextInt(5);
        int count = s;
        while (true) {
            int often = random.nextInt(1 << s);
            int[] types = !sets.isEmpty() && random.nextInt(3) == 0 ? sets.get(random.nextInt(sets.size()))
                    : IntStream.generate(() -> random.nextInt(1 << s) | (random.nextBoolean() ? often : 0))
                            .limit(1 + random.nextInt(largest)).toArray();
            count += types.length;
            if (count > n) {
                break;
            }
            sets.add(types);
        }
        int[] edges = s == 0 ? ints() : random.ints(2L * random.nextInt(2 * s), 0, s).toArray();
        return of(s, edges, sets.toArray(int[][]::new));
    }

    /** Disjoint edges 2i, 2i + 1. */
    static Graph matching(int edges) {
        return Graph.of(2 * edges, IntStream.range(0, 2 * edges).toArray());
    }

    static SigmaColoring coloring(Signature sigma, int... colors) {
        return new SigmaColoring(sigma, new PartialColoring(colors));
    }

    /** Whether a signature passes the trial of Theorem 3.1. */
    public static boolean passes(Signature sigma) {
        SigmaColoring chi = Signatures.minimalColoring(sigma, Choices.first());
        return SignatureTrial.select(chi, Choices.first(), Budget.UNLIMITED).isPresent();
    }

    /** The proof cases that some work goes through. */
    public static Set<String> casesOf(Runnable work) {
        Set<String> cases = new TreeSet<>();
        Contracts.checked(new ContractListener() {
            @Override
            public void proofCase(String name) {
                cases.add(name);
            }
        }, () -> {
            work.run();
            return cases;
        });
        return cases;
    }
}
