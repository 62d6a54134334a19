package org.bcoloring.cocluster.shortcuts;

import java.util.Arrays;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * What the signature search guesses on S: the coloring χ, the part of B that lies in S, and the colors c with
 * λ(c) = 0. Once these are fixed, the sets no longer depend on each other. A set of colors is a bit mask with bit c
 * for color c. Immutable.
 */
public final class Outline {
    private final /*@ spec_public @*/ CoClusterInstance instance;
    /** By position in S. */
    private final int[] chi;
    /** B ∩ S, as a bit mask like a vertex-type. */
    private final int inB;
    private final int confined;
    private final int servedInS;
    /** At c, the vertices of B ∩ S that do not have color c in their closed neighborhood within S; at 0, all. */
    private final int[] lacking;

    Outline(CoClusterInstance instance, int[] chi, int inB, int confined) {
        this.instance = instance;
        this.chi = Arrays.copyOf(chi, chi.length);
        this.inB = inB;
        this.confined = confined;
        this.servedInS = colorsOn(chi, inB);
        this.lacking = new int[instance.p() + 1];
        Arrays.fill(lacking, inB);
        for (int j = 0; j < chi.length; j++) {
            lacking[chi[j]] &= ~(instance.vertexType(instance.S().get(j)) | 1 << j);
        }
    }

    /** The colors χ(A), for a subset A of S. */
    static /*@ pure @*/ int colorsOn(int[] chi, int A) {
        int colors = 0;
        for (int rest = A; rest != 0; rest &= rest - 1) {
            colors |= 1 << chi[Integer.numberOfTrailingZeros(rest)];
        }
        return colors;
    }

    /** The color of a vertex of S. */
    public /*@ pure @*/ int chi(int u) {
        return chi[instance.S().indexOf(u)];
    }

    /** The vertices of S that are to be b-vertices. */
    public /*@ pure @*/ IntSet bVerticesInS() {
        return instance.members(inB);
    }

    /** The colors that are to occur in S only. */
    public /*@ pure @*/ IntSet confinedColors() {
        IntList colors = new IntList();
        for (int c = 1; c <= instance.p(); c++) {
            if ((confined >> c & 1) != 0) {
                colors.add(c);
            }
        }
        return colors.toSet();
    }

    // Whether it colors the S of that instance properly from [p], as the χ of a signature must.
    /*@ public model pure boolean isProperIn(CoClusterInstance other) {
      @     return other == instance && (\forall int u; other.S().contains(u); other.lowColors().contains(chi(u))
      @         && (\forall int v; other.S().contains(v) && other.graph().adjacent(u, v); chi(u) != chi(v)));
      @ }
      @*/

    /** The colors with λ(c) = 0. */
    /*@ pure @*/ int confined() {
        return confined;
    }

    /** The colors with λ(c) ≠ 0. */
    /*@ pure @*/ int leaving() {
        return (2 << instance.p()) - 2 & ~confined;
    }

    /** The colors whose member of B lies in S. */
    /*@ pure @*/ int servedInS() {
        return servedInS;
    }

    /** The vertices of B ∩ S that need a neighbor of color c outside S; 0 stands for a color above p. */
    /*@ pure @*/ int lacking(int c) {
        return lacking[c];
    }

    @Override
    public String toString() {
        return "χ = " + Arrays.toString(chi) + " on " + instance.S() + ", B ∩ S = " + bVerticesInS()
                + ", λ = 0 on " + confinedColors();
    }
}
