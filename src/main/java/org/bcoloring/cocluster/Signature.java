package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A tuple σ = (χ, q, τ, λ, ξ), which says what a coloring does with the colors 1..p: χ colors S; the colors reach q
 * sets, of which the i-th has type τ(i); color c lies in the λ(c)-th of them, or in none if λ(c) = 0; and ξ(c) holds
 * the types of its vertices there. It is a signature if it {@linkplain #isValid is valid}. Immutable.
 */
public final class Signature {
    private final CoClusterInstance instance;
    /** By position in S. */
    private final int[] chi;
    /** The entry for set i or color c is at i - 1 or c - 1. */
    private final List<SetType> tau;
    private final int[] lambda;
    private final List<IntSet> xi;

    // χ is defined on S, λ and ξ are defined on [p], and the members of ξ(c) are subsets of S.
    //@ public invariant (\forall int u; 0 <= u && u < instance().graph().vertexCount() && !instance().S().contains(u);
    //@     chi(u) == PartialColoring.NONE);
    //@ public invariant (\forall int c; 1 <= c && c <= instance().k() && !instance().lowColors().contains(c);
    //@     lambda(c) == 0 && xi(c).isEmpty());
    //@ public invariant (\forall int c; instance().lowColors().contains(c); instance().vertexTypes().containsAll(xi(c)));

    /** Takes χ in the order of S, τ in that of 1..q, and λ and ξ in that of the colors 1..p. */
    //@ requires chi.length == instance.S().size() && lambda.length == instance.p() && xi.size() == instance.p();
    //@ requires (\forall IntSet types; xi.contains(types); instance.vertexTypes().containsAll(types));
    public Signature(CoClusterInstance instance, int[] chi, List<SetType> tau, int[] lambda, List<IntSet> xi) {
        this.instance = instance;
        this.chi = Arrays.copyOf(chi, chi.length);
        this.tau = new ArrayList<>(tau);
        this.lambda = Arrays.copyOf(lambda, lambda.length);
        this.xi = new ArrayList<>(xi);
    }

    /** The instance that it speaks of. */
    public /*@ pure @*/ CoClusterInstance instance() {
        return instance;
    }

    /** The number of its colors. */
    public /*@ pure @*/ int p() {
        return instance().p();
    }

    /** The color of a vertex of S, or {@link PartialColoring#NONE} for another. */
    public /*@ pure @*/ int chi(int u) {
        return instance.S().contains(u) ? chi[instance.S().indexOf(u)] : PartialColoring.NONE;
    }

    /** The number of sets that the colors 1..p reach. */
    public /*@ pure @*/ int q() {
        return tau.size();
    }

    /** The numbers 1..q of those sets. */
    public /*@ pure @*/ IntSet indices() {
        return IntSet.range(1, q());
    }

    /** The type of the i-th of those sets, for i in 1..q. */
    public /*@ pure @*/ SetType tau(int i) {
        return tau.get(i - 1);
    }

    /** Which of those sets holds color c, or 0, as for every color above p. */
    public /*@ pure @*/ int lambda(int c) {
        return c <= lambda.length ? lambda[c - 1] : 0;
    }

    /** The vertex-types that have color c outside S; none for a color above p. */
    public /*@ pure @*/ IntSet xi(int c) {
        return c <= xi.size() ? xi.get(c - 1) : IntSet.EMPTY;
    }

    /**
     * Definition 3.3: a <i>signature</i> σ = (χ, q, τ, λ, ξ) says what the colors 1..p do. They color S properly, by χ.
     * Outside S they reach q sets, of which the i-th has the set-type τ(i). The color c lies in the λ(c)-th of these,
     * or in none if λ(c) = 0, and ξ(c) holds the vertex-types of its vertices there. It must have four properties:
     * <ol>
     * <li>Each of the q sets gets a color.</li>
     * <li>The graph has as many sets of each type as τ asks for.</li>
     * <li>Each of those sets has as many vertices of each type as λ and ξ ask for.</li>
     * <li>ξ(c) is empty exactly if λ(c) = 0.</li>
     * </ol>
     * <p>The last is not in the paper. Lemma 3.6 needs it; see the errata.
     */
    //@ ensures \result <==> (\forall int u; instance().S().contains(u);
    //@         (\exists int c; instance().lowColors().contains(c); chi(u) == c)
    //@         && (\forall int v; instance().S().contains(v) && instance().graph().adjacent(u, v); chi(u) != chi(v)))
    //@     && q() <= p() && (\forall int c; instance().lowColors().contains(c); 0 <= lambda(c) && lambda(c) <= q())
    //@     && (\forall int i; 1 <= i && i <= q(); (\exists int c; instance().lowColors().contains(c); lambda(c) == i))
    //@     && (\forall int i; 1 <= i && i <= q(); (\num_of int j; indices().contains(j); tau(j).equals(tau(i)))
    //@         <= (\num_of int U; instance().sets().contains(U); instance().setType(U).equals(tau(i))))
    //@     && (\forall int i; 1 <= i && i <= q(); (\forall int A; instance().vertexTypes().contains(A);
    //@         (\num_of int c; instance().lowColors().contains(c); lambda(c) == i && xi(c).contains(A))
    //@             <= tau(i).count(A)))
    //@     && (\forall int c; instance().lowColors().contains(c); lambda(c) == 0 <==> xi(c).isEmpty());
    @Statement(value = "Definition 3.3",
            summary = "A signature says where the colors of S go, in terms of types that the graph has enough of.")
    public /*@ pure @*/ boolean isValid() {
        return colorsSProperly() && reachesEachSet() && hasEnoughSets() && hasEnoughVertices();
    }

    private /*@ pure @*/ boolean colorsSProperly() {
        return instance.lowColors().containsAll(IntSet.of(chi))
                && new PartialColoring(chi).isProper(instance.graph().induced(instance.S()));
    }

    private /*@ pure @*/ boolean reachesEachSet() {
        return IntSet.of(lambda).without(0).equals(indices());
    }

    private /*@ pure @*/ boolean hasEnoughSets() {
        for (SetType t : tau) {
            if (Collections.frequency(tau, t) > instance.setsOfType(t).size()) {
                return false;
            }
        }
        return true;
    }

    private /*@ pure @*/ boolean hasEnoughVertices() {
        for (int c = 1; c <= p(); c++) {
            if (xi(c).isEmpty() != (lambda(c) == 0)) {
                return false;
            }
            for (int A : xi(c)) {
                if (colorsOn(lambda(c), A).size() > tau(lambda(c)).count(A)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The colors that go to vertex-type A in the i-th set. */
    /*@ pure @*/ IntSet colorsOn(int i, int A) {
        IntList colors = new IntList();
        for (int c = 1; c <= p(); c++) {
            if (lambda(c) == i && xi(c).contains(A)) {
                colors.add(c);
            }
        }
        return colors.toSet();
    }

    @Override
    public String toString() {
        List<List<IntSet>> types = new ArrayList<>();
        for (IntSet masks : xi) {
            List<IntSet> subsets = new ArrayList<>();
            for (int A : masks) {
                subsets.add(instance.members(A));
            }
            types.add(subsets);
        }
        return "χ = " + Arrays.toString(chi) + " on " + instance.S() + ", q = " + q() + ", τ = " + tau + ", λ = "
                + Arrays.toString(lambda) + ", ξ = " + types;
    }
}
