package org.bcoloring.search.local;

import java.util.Arrays;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Bits;

/**
 * What {@link BitRepair} works on: a proper partial coloring with colors 0..k-1, and a <em>chosen</em> vertex of each
 * color. It has two kinds of fault: an uncolored vertex, and a color that a chosen vertex misses. The latter has a
 * weight for each pair of color and vertex.
 *
 * <p>A class keeps the sets of vertices that see it never and once. Both are rebuilt from its members, so a move costs
 * a few words for each member, and nothing for each neighbor.
 */
final class BitColoring {
    /** What a missing color weighs at first. */
    static final int UNIT = 100;
    static final int NONE = -1;

    private final BitGraph g;
    private final int n;
    private final int words;
    private final int colorWords;
    private int k;

    private final int[] color;
    private final int[][] members;
    private final int[] size;
    private final int[] chosen;
    private final long[] chosenSet;
    /** For each color, the vertices whose closed neighborhood has it never, and once. */
    private final long[] never;
    private final long[] once;
    /** For each vertex, the colors that it misses, and their number. */
    private final long[] missed;
    private final int[] missedCount;
    /** For each color, how many chosen vertices miss it. */
    private final int[] demand;
    private final int[][] weight;
    /** For each vertex, the weight of the faults that uncoloring it would open at chosen vertices. */
    private final int[] load;
    private final IndexedSet uncolored;
    private final IndexedSet demanded;

    /** Starts with no colors, and with room for so many. */
    BitColoring(BitGraph g, int most) {
        this.g = g;
        n = g.graph().vertexCount();
        words = g.words();
        colorWords = Bits.words(most);
        color = new int[n];
        Arrays.fill(color, NONE);
        members = new int[most][1];
        size = new int[most];
        chosen = new int[most];
        chosenSet = new long[words];
        never = new long[most * words];
        once = new long[most * words];
        missed = new long[n * colorWords];
        missedCount = new int[n];
        demand = new int[most];
        weight = new int[most][0];
        load = new int[n];
        uncolored = new IndexedSet(n);
        demanded = new IndexedSet(most);
        for (int v = 0; v < n; v++) {
            uncolored.set(v, true);
        }
    }

    int colorCount() {
        return k;
    }

    int color(int v) {
        return color[v];
    }

    int size(int c) {
        return size[c];
    }

    int member(int c, int index) {
        return members[c][index];
    }

    int chosen(int c) {
        return chosen[c];
    }

    boolean isChosen(int v) {
        return (chosenSet[v >> 6] >>> v & 1) != 0;
    }

    /** Word i of the set of chosen vertices. */
    long chosenWord(int i) {
        return chosenSet[i];
    }

    /** Word i of the set of vertices that miss color c. */
    long never(int c, int i) {
        return never[c * words + i];
    }

    /** Word i of the set of vertices that see color c once. */
    long once(int c, int i) {
        return once[c * words + i];
    }

    boolean misses(int v, int c) {
        return (never(c, v >> 6) >>> v & 1) != 0;
    }

    boolean seesOnce(int v, int c) {
        return (once(c, v >> 6) >>> v & 1) != 0;
    }

    /** A vertex of color c in N[v], which must have one. */
    int supplier(int v, int c) {
        int j = 0;
        while (!g.touches(v, members[c][j])) {
            j++;
        }
        return members[c][j];
    }

    int missedCount(int v) {
        return missedCount[v];
    }

    /** The color of the given rank among those that v misses. */
    int missedColor(int v, int rank) {
        int i = 0;
        int left = rank;
        while (left >= Long.bitCount(missed[v * colorWords + i])) {
            left -= Long.bitCount(missed[v * colorWords + i++]);
        }
        long word = missed[v * colorWords + i];
        for (; left > 0; left--) {
            word &= word - 1;
        }
        return Bits.first(i, word);
    }

    IndexedSet uncolored() {
        return uncolored;
    }

    /** The colors that a chosen vertex misses. */
    IndexedSet demanded() {
        return demanded;
    }

    int weight(int c, int v) {
        return weight[c][v];
    }

    int load(int v) {
        return load[v];
    }

    /** The weight of the colors that v misses. */
    int missedWeight(int v) {
        int sum = 0;
        for (int i = 0; i < colorWords; i++) {
            for (long rest = missed[v * colorWords + i]; rest != 0; rest &= rest - 1) {
                sum += weight[Bits.first(i, rest)][v];
            }
        }
        return sum;
    }

    /** The weight of color c at the chosen vertices in word i of a set. */
    int weigh(int c, int i, long word) {
        int sum = 0;
        for (long rest = word & chosenSet[i]; rest != 0; rest &= rest - 1) {
            sum += weight[c][Bits.first(i, rest)];
        }
        return sum;
    }

    /** The weight of the faults that v closes at chosen vertices by taking color c. */
    int gain(int v, int c) {
        int sum = 0;
        for (int i = 0; i < words && demand[c] > 0; i++) {
            sum += weigh(c, i, never(c, i) & g.word(v, i));
        }
        return sum;
    }

    void setWeight(int c, int v, int value) {
        if (isChosen(v) && seesOnce(v, c)) {
            load[supplier(v, c)] += value - weight[c][v];
        }
        weight[c][v] = value;
    }

    /** Adds a color, and chooses for it a vertex that is not chosen. */
    void addColor(int v) {
        weight[k] = new int[n];
        Arrays.fill(weight[k], UNIT);
        chosen[k++] = NONE;
        recolor(v, k - 1);
        choose(v);
    }

    /** Makes a colored vertex the chosen one of its color. */
    void choose(int v) {
        if (chosen[color[v]] != NONE) {
            toggle(chosen[color[v]], -1);
        }
        chosen[color[v]] = v;
        toggle(v, 1);
    }

    private void toggle(int b, int sign) {
        chosenSet[b >> 6] ^= 1L << b;
        for (int c = 0; c < k; c++) {
            if (seesOnce(b, c)) {
                load[supplier(b, c)] += sign * weight[c][b];
            } else if (misses(b, c)) {
                demand[c] += sign;
                demanded.set(c, demand[c] > 0);
            }
        }
    }

    /**
     * Gives color c to a vertex that is not chosen, and uncolors its neighbors of that color. If the chosen vertex is
     * one of them, v takes its place.
     */
    void recolor(int v, int c) {
        int old = color[v];
        if (old != NONE) {
            evict(v, old);
            refresh(old);
        }
        evict(v, c);
        if (size[c] == members[c].length) {
            members[c] = Arrays.copyOf(members[c], 2 * size[c]);
        }
        members[c][size[c]++] = v;
        color[v] = c;
        uncolored.set(v, false);
        refresh(c);
        if (chosen[c] != NONE && color[chosen[c]] == NONE) {
            choose(v);
        }
    }

    /** Uncolors the vertices of color c in N[v]. */
    private void evict(int v, int c) {
        for (int j = size[c] - 1; j >= 0; j--) {
            int u = members[c][j];
            if (g.touches(v, u)) {
                members[c][j] = members[c][--size[c]];
                color[u] = NONE;
                load[u] = 0;
                uncolored.set(u, true);
            }
        }
    }

    private void refresh(int c) {
        int[] inClass = members[c];
        int count = size[c];
        demand[c] = 0;
        for (int i = 0; i < words; i++) {
            long some = 0;
            long several = 0;
            for (int j = 0; j < count; j++) {
                long seen = g.word(inClass[j], i);
                several |= some & seen;
                some |= seen;
            }
            long none = ~some & (i == words - 1 ? -1L >>> -n : -1L);
            for (long changed = none ^ never(c, i); changed != 0; changed &= changed - 1) {
                int v = Bits.first(i, changed);
                missed[v * colorWords + (c >> 6)] ^= 1L << c;
                missedCount[v] += 2 * (int) (none >>> v & 1) - 1;
            }
            never[c * words + i] = none;
            once[c * words + i] = some & ~several;
            demand[c] += Long.bitCount(none & chosenSet[i]);
        }
        demanded.set(c, demand[c] > 0);
        for (int j = 0; j < count; j++) {
            int sum = 0;
            for (int i = 0; i < words; i++) {
                sum += weigh(c, i, once(c, i) & g.word(inClass[j], i));
            }
            load[inClass[j]] = sum;
        }
    }

    /** The checked b-coloring, once no fault is left. */
    BColoring finish() {
        int[] colors = new int[n];
        Arrays.setAll(colors, v -> color[v] + 1);
        return BColoring.of(g.graph(), k, colors);
    }
}
