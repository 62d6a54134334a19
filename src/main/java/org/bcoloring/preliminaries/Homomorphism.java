package org.bcoloring.preliminaries;

import java.util.Arrays;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.coloring.Checker;

/**
 * A map h from the vertices of G to those of H, the predicates of Section 2 on it, and Lemma 2.3, which carries
 * b-colorings along it in both directions. Immutable.
 */
public final class Homomorphism {
    private final Graph G;
    private final Graph H;
    private final int[] image;
    /** The preimage of each vertex of H. */
    private final IntSet[] fibers;

    /** Wraps any map; {@link #isTwoWay} tells whether it deserves the name. */
    //@ requires image.length == G.vertexCount();
    //@ requires (\forall int u; 0 <= u && u < image.length; 0 <= image[u] && image[u] < H.vertexCount());
    public Homomorphism(Graph G, Graph H, int[] image) {
        this.G = G;
        this.H = H;
        this.image = Arrays.copyOf(image, image.length);
        IntList[] members = new IntList[H.vertexCount()];
        for (int x = 0; x < members.length; x++) {
            members[x] = new IntList();
        }
        for (int u = 0; u < image.length; u++) {
            members[image[u]].add(u);
        }
        this.fibers = new IntSet[members.length];
        for (int x = 0; x < members.length; x++) {
            fibers[x] = members[x].toSet();
        }
    }

    /**
     * The natural homomorphism onto the quotient G/∼, where u ∼ v if they have the same label. Two classes are
     * adjacent if some edge joins them.
     */
    //@ requires label.length == G.vertexCount();
    //@ requires (\forall int u; 0 <= u && u < label.length;
    //@     (\forall int v; G.neighbors(u).contains(v); label[u] != label[v]));
    //@ ensures \result.isSurjective() && \result.target().vertexCount() == IntSet.of(label).size();
    //@ ensures (\forall int u; 0 <= u && u < label.length; label[u] == label[\result.fiber(\result.apply(u)).get(0)]);
    //@ ensures (\forall int u; 0 <= u && u < label.length;
    //@     (\forall int v; G.neighbors(u).contains(v); \result.target().adjacent(\result.apply(u), \result.apply(v))));
    //@ ensures (\forall int x; 0 <= x && x < \result.target().vertexCount();
    //@     (\forall int y; \result.target().neighbors(x).contains(y);
    //@         (\exists int u; \result.fiber(x).contains(u); G.neighbors(u).meets(\result.fiber(y)))));
    public static Homomorphism ontoQuotient(Graph G, int[] label) {
        IntSet classes = IntSet.of(label);
        int[] image = new int[label.length];
        for (int u = 0; u < image.length; u++) {
            image[u] = classes.indexOf(label[u]);
        }
        GraphBuilder quotient = new GraphBuilder(classes.size());
        for (int u = 0; u < image.length; u++) {
            for (int v : G.neighbors(u)) {
                quotient.addEdge(image[u], image[v]);
            }
        }
        return new Homomorphism(G, quotient.build(), image);
    }

    /** The graph G. */
    public /*@ pure @*/ Graph source() {
        return G;
    }

    /** The graph H. */
    public /*@ pure @*/ Graph target() {
        return H;
    }

    /** The vertex h(u). */
    public /*@ pure @*/ int apply(int u) {
        return image[u];
    }

    /** The vertices that h maps to x. */
    public /*@ pure @*/ IntSet fiber(int x) {
        return fibers[x];
    }

    /** Whether every vertex of H is an image. */
    //@ ensures \result <==> (\forall int x; 0 <= x && x < target().vertexCount();
    //@     (\exists int u; 0 <= u && u < source().vertexCount(); apply(u) == x));
    public /*@ pure @*/ boolean isSurjective() {
        return IntSet.of(image).size() == H.vertexCount();
    }

    /** Whether h is a two-way homomorphism: it maps edges to edges, and nothing else to edges. */
    //@ ensures \result <==> (\forall int u; 0 <= u && u < source().vertexCount();
    //@     (\forall int v; 0 <= v && v < source().vertexCount();
    //@         source().adjacent(u, v) <==> target().adjacent(apply(u), apply(v))));
    public /*@ pure @*/ boolean isTwoWay() {
        for (int u = 0; u < image.length; u++) {
            IntList pulledBack = new IntList();
            for (int y : H.neighbors(image[u])) {
                pulledBack.addAll(fibers[y]);
            }
            if (!pulledBack.toSet().equals(G.neighbors(u))) {
                return false;
            }
        }
        return true;
    }

    /** Whether ker(h) ⊆ ker(ψ): vertices with the same image have the same color. */
    //@ requires isBColoringOf(source(), psi);
    //@ ensures \result <==> (\forall int u; 0 <= u && u < source().vertexCount();
    //@     (\forall int v; 0 <= v && v < source().vertexCount();
    //@         apply(u) == apply(v) ==> psi.color(u) == psi.color(v)));
    public /*@ pure @*/ boolean mergesOnlyEqualColors(BColoring psi) {
        for (int u = 0; u < image.length; u++) {
            if (psi.color(u) != psi.color(fibers[image[u]].get(0))) {
                return false;
            }
        }
        return true;
    }

    /*@ public model static pure boolean isBColoringOf(Graph g, BColoring psi) {
      @     return Checker.isTotal(g, psi.colorCount(), psi.toArray()) && Checker.isProper(g, psi.toArray())
      @         && (\forall int c; 1 <= c && c <= psi.colorCount();
      @             Checker.isBVertex(g, psi.colorCount(), psi.toArray(), psi.bVertex(c)));
      @ }
      @*/

    /**
     * Lemma 2.3: a map h from G onto H is a <i>two-way homomorphism</i> if two vertices are adjacent exactly when their
     * images are. If χ is a k-b-coloring of H, then χ ∘ h is a k-b-coloring of G.
     *
     * <p>G is H with some vertices multiplied into twins. Copies of a vertex share its color, so the coloring stays
     * proper, and every copy of a b-vertex sees all that the b-vertex saw.
     */
    //@ requires isBColoringOf(target(), chi);
    //@ requires isSurjective();
    //@ requires isTwoWay();
    //@ ensures \result.colorCount() == chi.colorCount() && isBColoringOf(source(), \result);
    //@ ensures (\forall int u; 0 <= u && u < source().vertexCount(); \result.color(u) == chi.color(apply(u)));
    @Statement(value = "Lemma 2.3", summary = "A surjective two-way homomorphism pulls b-colorings back.")
    public BColoring pullBack(BColoring chi) {
        int[] psi = new int[image.length];
        for (int u = 0; u < psi.length; u++) {
            psi[u] = chi.color(image[u]);
        }
        return BColoring.of(G, chi.colorCount(), psi);
    }

    /**
     * Lemma 2.3: conversely, if h is such a map and ψ a k-b-coloring of G that is constant on the fibers of h, then ψ =
     * χ ∘ h for a k-b-coloring χ of H.
     *
     * <p>One vertex from each fiber induces a copy of H, and χ is ψ on that copy. A b-vertex and its neighbors each
     * have a twin of their own color there.
     */
    //@ requires isBColoringOf(source(), psi);
    //@ requires isSurjective();
    //@ requires isTwoWay();
    //@ requires mergesOnlyEqualColors(psi);
    //@ ensures \result.colorCount() == psi.colorCount() && isBColoringOf(target(), \result);
    //@ ensures (\forall int u; 0 <= u && u < source().vertexCount(); psi.color(u) == \result.color(apply(u)));
    @Statement(value = "Lemma 2.3", summary = "It pushes forward the b-colorings that are constant on its fibers.")
    public BColoring pushForward(BColoring psi, Choices choices) {
        int[] chi = new int[fibers.length];
        for (int x = 0; x < chi.length; x++) {
            chi[x] = psi.color(fibers[x].any(choices));
        }
        return BColoring.of(H, psi.colorCount(), chi);
    }

    @Override
    public String toString() {
        return "map with fibers " + Arrays.toString(fibers);
    }
}
