package org.bcoloring.cocluster;

import java.util.Arrays;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;

/**
 * A partial coloring ψ of G beside a signature σ. It is a σ-coloring if it {@linkplain #hasSignature has that
 * signature}. Immutable.
 */
public final class SigmaColoring {
    private final Signature sigma;
    private final PartialColoring psi;
    private final IntSet domain;
    /** At i, a set on which ψ uses a color c with λ(c) = i, if there is one. No other can be the paper's U_i. */
    private final int[] sets;

    //@ public invariant sigma().isValid();

    /** Takes a copy of a partial coloring of G with colors from [k]. */
    //@ requires sigma.isValid() && psi.toArray().length == sigma.instance().graph().vertexCount();
    //@ requires IntSet.range(1, sigma.instance().k()).containsAll(psi.colorsOn(psi.domain()));
    public SigmaColoring(Signature sigma, PartialColoring psi) {
        this.sigma = sigma;
        this.psi = psi.copy();
        this.domain = psi.domain();
        this.sets = new int[sigma.q() + 1];
        Arrays.fill(sets, Modulator.NO_SET);
        for (int u : domain.minus(sigma.instance().S())) {
            if (psi.color(u) <= sigma.p()) {
                sets[sigma.lambda(psi.color(u))] = sigma.instance().setOf(u);
            }
        }
    }

    /** The signature σ. */
    public /*@ pure @*/ Signature sigma() {
        return sigma;
    }

    /** The instance that is colored. */
    public /*@ pure @*/ CoClusterInstance instance() {
        return sigma().instance();
    }

    /** A copy of the coloring. */
    public /*@ pure @*/ PartialColoring coloring() {
        return psi.copy();
    }

    /** The color of v, or {@link PartialColoring#NONE}. */
    public /*@ pure @*/ int color(int v) {
        return psi.color(v);
    }

    /** Whether v has a color. */
    public /*@ pure @*/ boolean isColored(int v) {
        return color(v) != PartialColoring.NONE;
    }

    /** The colored vertices. */
    public /*@ pure @*/ IntSet domain() {
        return domain;
    }

    /** The colors that occur on some vertices. */
    public /*@ pure @*/ IntSet colorsOn(IntSet vertices) {
        return psi.colorsOn(vertices.intersect(domain));
    }

    /** The vertices of color c. */
    public /*@ pure @*/ IntSet colorClass(int c) {
        IntList vertices = new IntList();
        for (int v : domain) {
            if (color(v) == c) {
                vertices.add(v);
            }
        }
        return vertices.toSet();
    }

    /** The set U_i of Definition 3.5, for i in 1..q. */
    public /*@ pure @*/ int U(int i) {
        return sets[i];
    }

    /** The sets U_1, ..., U_q. */
    public /*@ pure @*/ IntSet usedSets() {
        return IntSet.of(Arrays.copyOfRange(sets, 1, sets.length));
    }

    /** Whether no edge has one color at both ends. */
    //@ ensures \result <==> (\forall int u; domain().contains(u);
    //@     (\forall int v; instance().graph().neighbors(u).contains(v); color(u) != color(v)));
    public /*@ pure @*/ boolean isProper() {
        return psi.isProper(instance().graph());
    }

    /** Whether the coloring is total and a k-b-coloring. */
    //@ ensures \result <==> (\forall int u; 0 <= u && u < instance().graph().vertexCount(); isColored(u)) && isProper()
    //@     && (\forall int c; 1 <= c && c <= instance().k(); (\exists int u; colorClass(c).contains(u);
    //@         colorsOn(instance().graph().closedNeighbors(u)).size() == instance().k()));
    public /*@ pure @*/ boolean isBColoring() {
        return BColoring.check(instance().graph(), instance().k(), psi.toArray()).isPresent();
    }

    /** Whether χ ⊆ ψ, where ψ is this coloring. */
    //@ requires chi.instance() == instance();
    //@ ensures \result <==> (\forall int u; chi.domain().contains(u); color(u) == chi.color(u));
    public /*@ pure @*/ boolean isExtensionOf(SigmaColoring chi) {
        return psi.isExtensionOf(chi.psi);
    }

    /**
     * Definition 3.5: a partial coloring ψ <i>has the signature</i> σ, and is a σ-coloring, if it is χ on S and there
     * are distinct sets U_1, ..., U_q of the types τ(1), ..., τ(q) with this property: outside S, each color c in [p]
     * occurs in U_(λ(c)) only, and there on exactly the vertex-types ξ(c).
     *
     * <p>The paper does not keep c out of the other U_i, which Lemma 3.9 needs; see the errata.
     */
    //@ ensures \result <==> (\forall int u; instance().S().contains(u); color(u) == sigma().chi(u))
    //@     && (\forall int i; 1 <= i && i <= sigma().q(); (\exists int U; instance().sets().contains(U); isUsedSet(i, U)))
    //@     && (\forall int c; instance().lowColors().contains(c) && sigma().lambda(c) == 0;
    //@         instance().S().containsAll(colorClass(c)));
    @Statement(value = "Definition 3.5",
            summary = "A σ-coloring uses the colors 1..p on S and on q sets exactly as σ says.")
    public /*@ pure @*/ boolean hasSignature() {
        CoClusterInstance instance = instance();
        for (int u : instance.S()) {
            if (color(u) != sigma.chi(u)) {
                return false;
            }
        }
        for (int c = 1; c <= sigma.p(); c++) {
            IntSet outside = colorClass(c).minus(instance.S());
            int i = sigma.lambda(c);
            if (!instance.typesOf(outside).equals(sigma.xi(c))
                    || i != 0 && !(instance.set(U(i)).containsAll(outside)
                            && instance.setType(U(i)).equals(sigma.tau(i)))) {
                return false;
            }
        }
        return usedSets().size() == sigma.q();
    }

    // Whether U is the set U_i. No other color of [p] occurs in it, so it is not also another U_j.
    /*@ public model pure boolean isUsedSet(int i, int U) {
      @     return instance().setType(U).equals(sigma().tau(i))
      @         && (\forall int c; instance().lowColors().contains(c);
      @             sigma().lambda(c) == i ? liesOnItsTypes(c, U) : !colorsOn(instance().set(U)).contains(c));
      @ }
      @
      @ public model pure boolean liesOnItsTypes(int c, int U) {
      @     return instance().S().union(instance().set(U)).containsAll(colorClass(c))
      @         && (\forall int A; instance().vertexTypes().contains(A); sigma().xi(c).contains(A)
      @             <==> (\exists int u; instance().set(U).contains(u); color(u) == c && instance().vertexType(u) == A));
      @ }
      @*/

    /**
     * Definition 3.5: a σ-coloring is minimal if it uses no color above p, and each color c on just one
     * vertex of each type in ξ(c).
     */
    //@ ensures \result <==> hasSignature() && instance().lowColors().containsAll(colorsOn(domain()))
    //@     && (\forall int c; instance().lowColors().contains(c); (\forall int A; sigma().xi(c).contains(A);
    //@         (\num_of int u; colorClass(c).minus(instance().S()).contains(u); instance().vertexType(u) == A) == 1));
    @Statement(value = "Definition 3.5", summary = "A minimal σ-coloring colors no vertex that σ does not ask for.")
    public /*@ pure @*/ boolean isMinimal() {
        int needed = instance().S().size();
        for (int c = 1; c <= sigma.p(); c++) {
            needed += sigma.xi(c).size();
        }
        return hasSignature() && domain.size() == needed;
    }

    /**
     * Definition 3.11. A set is flexible if each of its uncolored vertices has a colored twin in it. Such a set can
     * do without a color above p.
     */
    //@ requires instance().sets().contains(U);
    //@ ensures \result <==> (\forall int u; instance().set(U).contains(u) && !isColored(u);
    //@     (\exists int v; domain().contains(v); instance().set(U).contains(v) && instance().areTwins(u, v)));
    @Statement(value = "Definition 3.11", summary = "In a flexible set, every uncolored vertex has a colored twin.")
    public /*@ pure @*/ boolean isFlexible(int U) {
        return instance().typesOf(instance().set(U).intersect(domain)).equals(instance().setType(U).support());
    }

    /** The colored twins of a vertex outside S in its own set. */
    /*@ pure @*/ IntSet coloredTwins(int u) {
        IntList twins = new IntList();
        for (int v : domain) {
            if (instance().setOf(v) == instance().setOf(u) && instance().vertexType(v) == instance().vertexType(u)) {
                twins.add(v);
            }
        }
        return twins.toSet();
    }

    @Override
    public String toString() {
        return psi.toString();
    }
}
