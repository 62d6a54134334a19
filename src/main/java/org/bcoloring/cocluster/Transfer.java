package org.bcoloring.cocluster;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Homomorphism;

/**
 * Lemma 3.9: moves a b-coloring ψ onto any minimal coloring χ of its signature.
 *
 * <p>The two put the colors 1..p into sets of the same types, U_i for χ and V_i for ψ, but not into the same sets. If
 * a set-type gave the exact number of vertices of each type, an automorphism of G would take U_i to V_i. It counts
 * only up to p + 1, but how many twins share a color does not matter to a b-coloring (Lemma 2.3). So each vertex copies
 * the color of a <i>counterpart</i>, a vertex of its type in the corresponding set, and all that we have to see to is
 * that no color is lost on any vertex-type of any set.
 *
 * <p>In V_i, a color of [p] is not lost, because χ has it on the same vertex-types. That leaves the at most one color
 * above p. If V_i has it on type A, then V_i has more vertices of that type than χ colors in U_i. Those are at most p,
 * and the set-type counts up to p + 1, so U_i has an uncolored vertex of type A, which takes the color. Any other set
 * has a single color in ψ (Observation 3.8), and any counterparts will do.
 */
final class Transfer {
    private final SigmaColoring psi;
    private final SigmaColoring chi;
    private final CoClusterInstance instance;
    private final Choices choices;

    //@ private invariant psi.hasSignature() && psi.isBColoring() && chi.sigma() == psi.sigma() && chi.isMinimal();

    private Transfer(SigmaColoring psi, SigmaColoring chi, Choices choices) {
        this.psi = psi;
        this.chi = chi;
        this.instance = chi.instance();
        this.choices = choices;
    }

    /**
     * Lemma 3.9. If some k-b-coloring ψ has signature σ, then every minimal σ-coloring χ extends to a k-b-coloring
     * χ'. It has signature σ as well, which the paper does not state but Theorem 3.1 needs; see the errata.
     *
     * <p>Merging twins of equal color gives a quotient H, to which Lemma 2.3 pushes ψ. A second map h onto H sends the
     * sets of χ to those of ψ, and each vertex that χ colors to a class of its color. Lemma 2.3 pulls the coloring of
     * H back along h.
     */
    //@ requires chi.sigma() == psi.sigma();
    //@ requires psi.hasSignature();
    //@ requires psi.isBColoring();
    //@ requires chi.isMinimal();
    //@ ensures \result.sigma() == psi.sigma() && \result.hasSignature();
    //@ ensures \result.isBColoring() && \result.isExtensionOf(chi);
    @Statement(value = "Lemma 3.9",
            summary = "If one b-coloring has signature σ, every minimal σ-coloring extends to one.")
    static SigmaColoring onto(SigmaColoring psi, SigmaColoring chi, Choices choices) {
        Transfer transfer = new Transfer(psi, chi, choices);
        CoClusterInstance instance = chi.instance();
        Homomorphism eta = transfer.eta();
        BColoring psiH = eta.pushForward(
                BColoring.of(instance.graph(), instance.k(), psi.coloring().toArray()), choices);
        //@ set Signatures.highColorsHaveOwnSets(psi);
        Homomorphism h = transfer.h(eta, transfer.g());
        return new SigmaColoring(chi.sigma(), new PartialColoring(h.pullBack(psiH).toArray()));
    }

    /*@ private model pure boolean mergesTwins(Homomorphism eta) {
      @     return eta.source() == instance.graph() && eta.isSurjective() && eta.isTwoWay()
      @         && (\forall int u; psi.domain().contains(u); (\forall int v; psi.domain().contains(v) && v < u;
      @             eta.apply(u) == eta.apply(v) <==> psi.color(u) == psi.color(v)
      @                 && instance.setOf(u) == instance.setOf(v) && instance.areTwins(u, v)
      @                 && chi.usedSets().union(psi.usedSets()).contains(instance.setOf(u))));
      @ }
      @
      @ private model pure boolean isSetPermutation(int[] g) {
      @     return g.length == instance.setCount() && IntSet.of(g).equals(instance.sets())
      @         && (\forall int i; 1 <= i && i <= chi.sigma().q(); g[chi.U(i)] == psi.U(i))
      @         && (\forall int U; instance.sets().contains(U); instance.setType(g[U]).equals(instance.setType(U))
      @             && (g[U] == U || chi.usedSets().contains(U) || psi.usedSets().contains(U)));
      @ }
      @*/

    /** The natural map onto H = G/∼, which merges twins of equal color within the sets of χ and of ψ. */
    //@ ensures mergesTwins(\result);
    private Homomorphism eta() {
        int[] least = psi.domain().toArray();
        for (int W : chi.usedSets().union(psi.usedSets())) {
            for (int u : instance.set(W)) {
                least[u] = withColor(instance.verticesOfType(W, instance.vertexType(u)), psi.color(u), psi.color(u))
                        .get(0);
            }
        }
        return Homomorphism.ontoQuotient(instance.graph(), least);
    }

    /** The permutation of the sets that takes each U_i of χ to V_i of ψ, keeps types, and moves no others. */
    //@ ensures isSetPermutation(\result);
    private int[] g() {
        int[] g = instance.sets().toArray();
        for (int i = 1; i <= chi.sigma().q(); i++) {
            g[chi.U(i)] = psi.U(i);
        }
        IntSet vacated = chi.usedSets().minus(psi.usedSets());
        for (int V : psi.usedSets().minus(chi.usedSets())) {
            g[V] = vacated.intersect(instance.setsOfType(instance.setType(V))).any(choices);
            vacated = vacated.without(g[V]);
        }
        return g;
    }

    /** The second map onto H. It follows g, keeps vertex-types, and takes what χ colors to classes of that color. */
    //@ requires mergesTwins(eta) && isSetPermutation(g);
    //@ ensures \result.target() == eta.target() && \result.isSurjective() && \result.isTwoWay();
    //@ ensures (\forall int u; chi.domain().contains(u);
    //@     psi.color(eta.fiber(\result.apply(u)).get(0)) == chi.color(u));
    //@ ensures (\forall int u; psi.domain().contains(u) && !instance.S().contains(u);
    //@     (\forall int v; eta.fiber(\result.apply(u)).contains(v);
    //@         instance.setOf(v) == g[instance.setOf(u)] && instance.vertexType(v) == instance.vertexType(u)));
    private Homomorphism h(Homomorphism eta, int[] g) {
        int[] h = new int[instance.graph().vertexCount()];
        for (int u = 0; u < h.length; u++) {
            h[u] = eta.apply(counterparts(u, g).any(choices));
        }
        return new Homomorphism(instance.graph(), eta.target(), h);
    }

    /** The vertices v for which the proof allows h(u) = [v]. */
    private IntSet counterparts(int u, int[] g) {
        int U = instance.setOf(u);
        if (!chi.usedSets().contains(U) && !psi.usedSets().contains(U)) {
            return IntSet.of(u);
        }
        IntSet sameType = instance.verticesOfType(g[U], instance.vertexType(u));
        if (!chi.usedSets().contains(U)) {
            // U is a set of ψ only. It takes the place of a set of χ only, to which ψ gives a single color above p.
            Contracts.proofCase("transfer-to-vacated-set");
            return sameType;
        }
        if (chi.isColored(u)) {
            Contracts.proofCase("transfer-to-same-color");
            return withColor(sameType, chi.color(u), chi.color(u));
        }
        // The vertices that χ colors cover the colors of [p]. Only an uncolored one can cover the color above p.
        IntSet high = withColor(sameType, instance.p() + 1, instance.k());
        if (!high.isEmpty()) {
            Contracts.proofCase("transfer-to-color-above-p");
            return high;
        }
        Contracts.proofCase("transfer-to-any-twin");
        return sameType;
    }

    /** Those of the vertices that ψ colors from [low, high]. */
    private IntSet withColor(IntSet vertices, int low, int high) {
        IntList kept = new IntList();
        for (int v : vertices) {
            if (low <= psi.color(v) && psi.color(v) <= high) {
                kept.add(v);
            }
        }
        return kept.toSet();
    }
}
