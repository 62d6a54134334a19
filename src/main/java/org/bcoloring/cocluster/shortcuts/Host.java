package org.bcoloring.cocluster.shortcuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The search for ξ within one set: can a set of this type take exactly the given colors, properly, and be what
 * Lemma 3.12 needs it to be? Only vertex-types that meet some need are tried. Sets of colors are bit masks, in which
 * bit 0 stands for a vertex that stays uncolored, to take a color above p.
 */
final class Host {
    private static final int UNCOLORED = 1;
    /** A made-up vertex of B ∩ S that is adjacent to everything and lacks every color. It keeps ξ(c) non-empty. */
    private static final int ANYONE = 1 << CoClusterInstance.LARGEST_MODULATOR;

    private final SetType type;
    private final int copies;
    private final Budget budget;
    /** For each vertex-type in the support: its neighbors in S, its number of vertices, and the colors it sees in S. */
    private final int[] neighbors;
    private final int[] room;
    private final int[] seen;
    /** Scratch space: the colors that each vertex-type has been given so far. */
    private final int[] given;

    /** Stands for {@code copies} sets of one type, under the coloring χ of S. */
    Host(SetType type, int copies, int[] chi, Budget budget) {
        this.type = type;
        this.copies = copies;
        this.budget = budget;
        this.neighbors = type.support().toArray();
        this.room = new int[neighbors.length];
        this.seen = new int[neighbors.length];
        this.given = new int[neighbors.length];
        for (int j = 0; j < neighbors.length; j++) {
            room[j] = type.count(neighbors[j]);
            seen[j] = Outline.colorsOn(chi, neighbors[j]);
            neighbors[j] |= ANYONE;
        }
    }

    /*@ pure @*/ SetType type() {
        return type;
    }

    /*@ pure @*/ int copies() {
        return copies;
    }

    /** Whether the set can take exactly these colors, and be flexible or else a (χ, B)-candidate. */
    boolean canTake(Outline outline, int colors, boolean flexible) {
        return flexible ? canBeFlexible(outline, colors) : canBeCandidate(outline, colors);
    }

    /** How the set takes colors that it {@linkplain #canTake can take}: ξ(c) at c − 1, up to the last of them. */
    List<IntSet> xi(Outline outline, int colors, boolean flexible) {
        if (!canTake(outline, colors, flexible)) {
            throw new ProofGap("a set of type " + type + " cannot take its colors under " + outline);
        }
        List<IntSet> xi = new ArrayList<>();
        for (int c = 1; colors >> c != 0; c++) {
            xi.add(typesGiven(c));
        }
        return xi;
    }

    /**
     * Whether the set can take the colors and be a (χ, B)-candidate. It then holds no vertex of B, since that would
     * have no neighbor in it.
     */
    private boolean canBeCandidate(Outline outline, int colors) {
        Arrays.fill(given, 0);
        return (colors & ~outline.servedInS()) == 0 && giveBVertex(outline, colors, UNCOLORED)
                && serve(outline, colors | UNCOLORED);
    }

    /** Whether the set can take the colors and be flexible, with the vertices of B that they do not have in S. */
    private boolean canBeFlexible(Outline outline, int colors) {
        for (int j = 0; j < seen.length; j++) {
            if ((colors & ~seen[j]) == 0) {
                return false;
            }
            given[j] = 0;
        }
        for (int rest = colors & ~outline.servedInS(); rest != 0; rest &= rest - 1) {
            if (!giveBVertex(outline, colors, Integer.lowestOneBit(rest))) {
                return false;
            }
        }
        if (!serve(outline, colors)) {
            return false;
        }
        for (int j = 0; j < seen.length; j++) {
            if (given[j] == 0) {
                given[j] = Integer.lowestOneBit(colors & ~seen[j]);
            }
        }
        return true;
    }

    private IntSet typesGiven(int c) {
        IntList types = new IntList();
        for (int j = 0; j < given.length; j++) {
            if ((given[j] >> c & 1) != 0) {
                types.add(type.support().get(j));
            }
        }
        return types.toSet();
    }

    /**
     * Finds a b-vertex for one color. It has to see in S the confined colors and the other colors of its own set. It
     * can thus take no other color, and any one will do.
     */
    private boolean giveBVertex(Outline outline, int colors, int color) {
        int notElsewhere = colors | outline.confined();
        for (int j = 0; j < seen.length; j++) {
            if ((seen[j] & notElsewhere) == (notElsewhere & ~color)) {
                given[j] = color;
                return true;
            }
        }
        return false;
    }

    /**
     * Gives each vertex of B ∩ S a neighbor in each of the colors that it lacks. Branches on the need with the fewest
     * options, to a depth of at most (p + 1)².
     */
    private boolean serve(Outline outline, int colors) {
        budget.check();
        int fewest = Integer.MAX_VALUE;
        int color = 0;
        int vertex = 0;
        for (int rest = colors; rest != 0; rest &= rest - 1) {
            int c = Integer.lowestOneBit(rest);
            for (int waiting = unserved(outline, c); waiting != 0; waiting &= waiting - 1) {
                int options = options(c, Integer.lowestOneBit(waiting));
                if (options < fewest) {
                    fewest = options;
                    color = c;
                    vertex = Integer.lowestOneBit(waiting);
                }
            }
        }
        if (color == 0) {
            return true;
        }
        for (int j = 0; j < given.length; j++) {
            if (canServe(j, color, vertex)) {
                given[j] += color;
                if (serve(outline, colors)) {
                    return true;
                }
                given[j] -= color;
            }
        }
        return false;
    }

    private int unserved(Outline outline, int color) {
        int waiting = outline.lacking(Integer.numberOfTrailingZeros(color)) | ANYONE;
        for (int j = 0; j < given.length; j++) {
            if ((given[j] & color) != 0) {
                waiting &= ~neighbors[j];
            }
        }
        return waiting;
    }

    private int options(int color, int vertex) {
        int options = 0;
        for (int j = 0; j < given.length; j++) {
            if (canServe(j, color, vertex)) {
                options++;
            }
        }
        return options;
    }

    private boolean canServe(int j, int color, int vertex) {
        return (neighbors[j] & vertex) != 0 && (seen[j] & color) == 0 && Integer.bitCount(given[j]) < room[j];
    }
}
