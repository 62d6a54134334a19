package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** From a signature to a coloring (Lemma 3.6) and back (Lemma 3.7), and what holds of the two. */
public final class Signatures {
    private Signatures() {
    }

    /**
     * Lemma 3.6. Every signature has a minimal σ-coloring, and that colors at most |S| + p · 2^|S| vertices.
     *
     * <p>Property 2 provides q different sets of the types τ(i). In them, Property 3 provides a vertex of its own for
     * each color c and type in ξ(c).
     */
    //@ requires sigma.isValid();
    //@ ensures \result.sigma() == sigma && \result.isMinimal();
    //@ ensures \result.domain().size()
    //@     <= sigma.instance().S().size() + sigma.p() * sigma.instance().vertexTypes().size();
    @Statement(value = "Lemma 3.6", summary = "Every signature has a minimal σ-coloring, on few vertices.")
    public static SigmaColoring minimalColoring(Signature sigma, Choices choices) {
        CoClusterInstance instance = sigma.instance();
        PartialColoring psi = new PartialColoring(instance.graph().vertexCount());
        for (int u : instance.S()) {
            psi.set(u, sigma.chi(u));
        }
        IntSet taken = IntSet.EMPTY;
        for (int i = 1; i <= sigma.q(); i++) {
            int U = instance.setsOfType(sigma.tau(i)).minus(taken).any(choices);
            taken = taken.with(U);
            for (int A : sigma.tau(i).support()) {
                IntSet uncolored = instance.verticesOfType(U, A);
                for (int c : sigma.colorsOn(i, A)) {
                    int u = uncolored.any(choices);
                    psi.set(u, c);
                    uncolored = uncolored.without(u);
                }
            }
        }
        return new SigmaColoring(sigma, psi);
    }

    /**
     * Lemma 3.7. After its colors are permuted, every k-b-coloring has a signature.
     *
     * <p>S carries at most p colors, which become the first. Two sets are completely joined, so each color lies in at
     * most one, and the signature can be read off. Its properties hold because the coloring itself realizes it.
     */
    //@ requires instance.isBColoring(coloring);
    //@ ensures \result.instance() == instance && \result.hasSignature() && \result.isBColoring();
    //@ ensures (\forall int c; 1 <= c && c <= instance.k();
    //@     (\exists int u; 0 <= u && u < instance.graph().vertexCount() && coloring.color(u) == c;
    //@         (\forall int v; 0 <= v && v < instance.graph().vertexCount();
    //@             coloring.color(v) == c <==> \result.color(v) == \result.color(u))));
    @Statement(value = "Lemma 3.7", summary = "Up to renaming its colors, every b-coloring has a signature.")
    public static SigmaColoring signatureOf(CoClusterInstance instance, BColoring coloring, Choices choices) {
        PartialColoring psi = withColorsOfSFirst(instance, coloring, choices);
        int[] chi = new int[instance.S().size()];
        for (int j = 0; j < chi.length; j++) {
            chi[j] = psi.color(instance.S().get(j));
        }
        List<SetType> tau = new ArrayList<>();
        int[] lambda = new int[instance.p()];
        List<IntSet> xi = new ArrayList<>();
        for (int c = 1; c <= instance.p(); c++) {
            xi.add(IntSet.EMPTY);
        }
        int[] sets = instance.sets().toArray();
        choices.shuffle(sets, 0, sets.length);
        for (int U : sets) {
            IntSet reached = psi.colorsOn(instance.set(U)).intersect(instance.lowColors());
            if (!reached.isEmpty()) {
                tau.add(instance.setType(U));
            }
            for (int u : instance.set(U)) {
                int c = psi.color(u);
                if (reached.contains(c)) {
                    lambda[c - 1] = tau.size();
                    xi.set(c - 1, xi.get(c - 1).with(instance.vertexType(u)));
                }
            }
        }
        return new SigmaColoring(new Signature(instance, chi, tau, lambda, xi), psi);
    }

    private static PartialColoring withColorsOfSFirst(CoClusterInstance instance, BColoring coloring, Choices choices) {
        PartialColoring psi = new PartialColoring(coloring.toArray());
        IntSet onS = psi.colorsOn(instance.S());
        IntList colors = new IntList();
        colors.addAll(onS);
        colors.addAll(IntSet.range(1, instance.k()).minus(onS));
        int[] order = colors.toArray();
        choices.shuffle(order, onS.size(), order.length);
        choices.shuffle(order, 0, instance.p());
        int[] renamed = new int[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            renamed[order[i]] = i + 1;
        }
        for (int v = 0; v < instance.graph().vertexCount(); v++) {
            psi.set(v, renamed[coloring.color(v)]);
        }
        return psi;
    }

    /**
     * Observation 3.8. In a k-b-coloring with a signature, each color above p lies within one set, and no two of them
     * in the same.
     *
     * <p>Such a color avoids S, and different sets are completely joined. Two of them in one set would be adjacent
     * nowhere, and so have no b-vertices.
     */
    //@ requires psi.hasSignature();
    //@ requires psi.isBColoring();
    //@ ensures (\forall int c; 1 <= c && c <= psi.instance().k() && !psi.instance().lowColors().contains(c);
    //@     (\exists int U; psi.instance().sets().contains(U);
    //@         psi.colorsOn(psi.instance().set(U)).minus(psi.instance().lowColors()).equals(IntSet.of(c))
    //@         && psi.instance().set(U).containsAll(psi.colorClass(c))));
    @Statement(value = "Observation 3.8", summary = "Each color above p lies within one set, which holds no other.")
    static void highColorsHaveOwnSets(SigmaColoring psi) {
    }

    /**
     * Lemma 3.10. Proper σ-colorings χ ⊆ ψ use the same sets, and a vertex that ψ colors from [p] has a twin (perhaps
     * itself) to which χ gives that color. The two have the same neighbors, and outside S they lie in the same set; the
     * paper does not say so, but Lemma 3.12 needs it. That χ is proper follows from the rest.
     *
     * <p>Each U_i of χ carries a color that ψ can have in no other set. There, both colorings put each color on the
     * same vertex-types, and vertices of one type in one set are twins.
     */
    //@ requires chi.sigma() == psi.sigma();
    //@ requires chi.hasSignature();
    //@ requires psi.hasSignature();
    //@ requires psi.isProper();
    //@ requires psi.isExtensionOf(chi);
    //@ ensures (\forall int i; 1 <= i && i <= psi.sigma().q();
    //@     (\forall int U; psi.instance().sets().contains(U); psi.isUsedSet(i, U) <==> chi.isUsedSet(i, U)));
    //@ ensures (\forall int c; psi.instance().lowColors().contains(c); (\forall int u; psi.colorClass(c).contains(u);
    //@     (\exists int v; chi.domain().contains(v); chi.color(v) == c
    //@         && psi.instance().graph().neighbors(v).equals(psi.instance().graph().neighbors(u))
    //@         && (\forall int U; psi.instance().sets().contains(U) && psi.instance().set(U).contains(u);
    //@             psi.instance().set(U).contains(v)))));
    @Statement(value = "Lemma 3.10", summary = "A larger σ-coloring spreads the colors 1..p to twins only.")
    static void extensionsOnlyAddTwins(SigmaColoring chi, SigmaColoring psi) {
    }
}
