package org.bcoloring.search.local;

import org.bcoloring.graph.IntList;
import org.bcoloring.search.BitGraph;

/** What the moves on a {@link BitColoring} cost: the change in the weight of all faults, as the weights evolve. */
final class BitPrices {
    static final int FORBIDDEN = Integer.MAX_VALUE / 4;
    /** What an uncolored vertex that misses no color weighs at first. */
    private static final int STRANDED = BitColoring.UNIT / 2;

    private final BitGraph g;
    private final BitColoring coloring;
    /** The weight that each vertex has gained for the case that it is uncolored and misses no color. */
    private final int[] stranded;
    /** A price for being chosen, in proportion to the number of colors that the vertex would miss by chance. */
    private final int[] handicap;
    private final int[] staying;
    /** The pairs of color and vertex whose weight is above the first, one after the other. */
    private IntList raised = new IntList();
    private Temper temper = Temper.STEADY;
    private int raises;

    BitPrices(BitGraph g, BitColoring coloring) {
        this.g = g;
        this.coloring = coloring;
        stranded = new int[g.graph().vertexCount()];
        handicap = new int[stranded.length];
        staying = new int[stranded.length];
    }

    /** Adapts to a temper and to the present number of colors. */
    void tune(Temper next) {
        temper = next;
        double k = coloring.colorCount();
        for (int v = 0; v < handicap.length; v++) {
            int degree = g.graph().degree(v);
            handicap[v] = degree < k - 1 ? FORBIDDEN
                    : (int) (next.degreeBias * BitColoring.UNIT * k * StrictMath.exp(-degree / k));
        }
    }

    /** The weight that v carries if it is uncolored. One that misses a color can take it at the next step. */
    int ofUncolored(int v) {
        return coloring.missedCount(v) > 0 ? 0 : STRANDED + stranded[v];
    }

    /** The price of taking v from where it is. */
    int ofLeaving(int v) {
        return coloring.color(v) == BitColoring.NONE ? -ofUncolored(v) : coloring.load(v);
    }

    /** The weight that v carries if it is chosen. */
    int ofChosen(int v) {
        return handicap[v] + coloring.missedWeight(v);
    }

    /** A lower bound on {@link #ofChosen}, in constant time. */
    int leastOfChosen(int v) {
        return handicap[v] + coloring.missedCount(v) * BitColoring.UNIT;
    }

    /** The price of choosing v for color c, once it has moved there from elsewhere. */
    int ofTakingOver(int v, int c) {
        int old = coloring.color(v);
        return ofChosen(v) - ofChosen(coloring.chosen(c)) - (coloring.misses(v, c) ? coloring.weight(c, v) : 0)
                + (old == BitColoring.NONE ? 0 : coloring.weight(old, v));
    }

    /** The weight of what u alone supplies, and v in its place would not. */
    int ofReplacing(int u, int v) {
        int c = coloring.color(u);
        int sum = 0;
        for (int i = 0; i < g.words() && coloring.load(u) > 0; i++) {
            sum += coloring.weigh(c, i, coloring.once(c, i) & g.word(u, i) & ~g.word(v, i));
        }
        return sum;
    }

    /** The price of giving v another color c, however many vertices that uncolors. */
    int ofRecoloring(int v, int c, boolean chooses) {
        int price = ofLeaving(v) - coloring.gain(v, c);
        if (chooses || g.touches(v, coloring.chosen(c))) {
            price += ofTakingOver(v, c);
        }
        int count = 0;
        for (int j = 0; j < coloring.size(c); j++) {
            int u = coloring.member(c, j);
            if (g.touches(v, u)) {
                price += ofUncolored(u);
            } else {
                staying[count++] = u;
            }
        }
        for (int i = 0; i < g.words() && count < coloring.size(c); i++) {
            long lost = ~coloring.never(c, i) & ~g.word(v, i);
            for (int j = 0; j < count; j++) {
                lost &= ~g.word(staying[j], i);
            }
            price += coloring.weigh(c, i, lost);
        }
        return price;
    }

    /** Adds weight to the fault that v is uncolored. */
    void stressUncolored(int v) {
        stranded[v] += temper.raise;
        age();
    }

    /** Adds weight to the fault that b misses color c. */
    void stressMissing(int b, int c) {
        if (coloring.weight(c, b) == BitColoring.UNIT) {
            raised.add(c);
            raised.add(b);
        }
        coloring.setWeight(c, b, coloring.weight(c, b) + temper.raise);
        age();
    }

    private void age() {
        if (++raises < temper.memory) {
            return;
        }
        raises = 0;
        IntList still = new IntList();
        for (int i = 0; i < raised.size(); i += 2) {
            int c = raised.get(i);
            int b = raised.get(i + 1);
            int added = fade(coloring.weight(c, b) - BitColoring.UNIT);
            coloring.setWeight(c, b, BitColoring.UNIT + added);
            if (added > 0) {
                still.add(c);
                still.add(b);
            }
        }
        raised = still;
        for (int v = 0; v < stranded.length; v++) {
            stranded[v] = fade(stranded[v]);
        }
    }

    private static int fade(int added) {
        return added * 3 / 4;
    }
}
