package org.bcoloring.search.bounds;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Answer;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
//@ model import org.bcoloring.preliminaries.Exhaustive;

/**
 * The bound from classes of one vertex. A k-b-coloring has at least s = 2k - n of them. Each is a b-vertex, and each
 * other b-vertex sees it. So some clique of s candidates has k candidates in all its closed neighborhoods. A branch
 * and bound looks for that clique, and if there is none, it rules out k and every larger number.
 */
public final class LoneVertices implements Engine {
    /** The search gives up at this depth, to spare the stack. */
    private static final int DEEPEST = 1000;
    private static final int PATIENCE = 4;

    private final BitGraph g;
    private final int n;
    private final Overlaps overlaps;
    /** No number from here on has the clique. */
    private int ceiling;
    private int stride;
    /** The nodes of the searches that ruled something out. */
    private long usefulNodes;
    // Of the current search.
    private int k;
    private Budget budget = Budget.UNLIMITED;
    private long nodesLeft;
    private final long[] keys;

    public LoneVertices(BitGraph g) {
        this.g = g;
        n = g.graph().vertexCount();
        overlaps = new Overlaps(g);
        ceiling = n + 1;
        stride = n;
        keys = new long[n];
    }

    @Override
    public Optional<Answer> decide(int colors, Budget limit) {
        budget = limit;
        if (2 * colors <= n) {
            return Optional.empty();
        }
        while (colors < ceiling && stride > 1) {
            stride(colors);
        }
        if (!rulesOut(colors, Long.MAX_VALUE)) {
            return Optional.empty();
        }
        return Optional.of(Answer.no("at least " + (2 * colors - n) + " of the colors would have a single vertex, but "
                + "no clique of that size is adjacent to enough candidates", Origin.BOUND));
    }

    /** Tries to rule out several numbers at once, for a few times the nodes of all searches before. */
    private void stride(int colors) {
        stride = Math.min(stride, colors - n / 2);
        if (!rulesOut(colors - stride + 1, 1 + PATIENCE * usefulNodes)) {
            stride /= 2;
        }
    }

    //@ ensures \result ==> Exhaustive.allowsNoFrom(g.graph(), colors);
    private boolean rulesOut(int colors, long nodes) {
        if (colors < ceiling) {
            k = colors;
            nodesLeft = nodes;
            int[] candidates = Degrees.candidates(g.graph(), colors).toArray();
            long[] common = new long[g.words()];
            for (int v : candidates) {
                common[v >> 6] |= 1L << v;
            }
            if (!mayExtend(0, common, candidates, candidates.length)) {
                ceiling = colors;
                usefulNodes += nodes - nodesLeft;
            }
        }
        return colors >= ceiling;
    }

    /**
     * False only if a clique of the given size cannot be completed from the first vertices of the pool.
     *
     * @param common the candidates in the closed neighborhoods of all its vertices
     */
    private boolean mayExtend(int size, long[] common, int[] pool, int poolSize) {
        int wanted = 2 * k - n - size;
        if (wanted == 0 || size == DEEPEST || --nodesLeft < 0) {
            return true;
        }
        int[] viable = viable(common, pool, poolSize);
        if (viable.length < wanted) {
            return false;
        }
        budget.check();
        int covered = gatherIndependentSets(viable, wanted - 1);
        if (covered == viable.length || overlaps.forbid(common, viable, wanted, k)) {
            return false;
        }
        long[] fewer = new long[common.length];
        int[] rest = new int[viable.length];
        for (int j = viable.length - 1; j >= covered; j--) {
            int v = viable[j];
            for (int i = 0; i < common.length; i++) {
                fewer[i] = common[i] & g.word(v, i);
            }
            int count = 0;
            for (int i = 0; i < j; i++) {
                rest[count] = viable[i];
                count += g.touches(v, viable[i]) ? 1 : 0;
            }
            if (mayExtend(size + 1, fewer, rest, count)) {
                return true;
            }
        }
        return false;
    }

    /** The vertices of the pool that keep k common candidates, those first that keep the most. */
    private int[] viable(long[] common, int[] pool, int poolSize) {
        int count = 0;
        for (int j = 0; j < poolSize; j++) {
            int kept = 0;
            for (int i = 0; i < common.length; i++) {
                kept += Long.bitCount(common[i] & g.word(pool[j], i));
            }
            if (kept >= k) {
                keys[count++] = (long) -kept << Integer.SIZE | pool[j];
            }
        }
        Arrays.sort(keys, 0, count);
        int[] viable = new int[count];
        for (int j = 0; j < count; j++) {
            viable[j] = (int) keys[j];
        }
        return viable;
    }

    /** Moves so many greedy independent sets to the front, and returns their size. A larger clique needs the rest. */
    private int gatherIndependentSets(int[] vertices, int sets) {
        int[] waiting = vertices.clone();
        long[] blocked = new long[g.words()];
        int done = 0;
        for (int set = 0; set < sets && done < vertices.length; set++) {
            Arrays.fill(blocked, 0);
            for (int j = 0, kept = 0, end = vertices.length - done; j < end; j++) {
                int v = waiting[j];
                if ((blocked[v >> 6] >>> v & 1) != 0) {
                    waiting[kept++] = v;
                    continue;
                }
                vertices[done++] = v;
                for (int i = 0; i < blocked.length; i++) {
                    blocked[i] |= g.word(v, i);
                }
            }
        }
        System.arraycopy(waiting, 0, vertices, done, vertices.length - done);
        return done;
    }
}
