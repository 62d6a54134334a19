package org.bcoloring.cocluster;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;

/** What Lemma 3.12 asks for: a candidate subset B, and the sets C that are to take the colors above p. Immutable. */
public final class Selection {
    private final CandidateSubset subset;
    private final IntSet C;

    //@ public invariant chi().instance().sets().containsAll(C());

    /** Takes any sets. */
    //@ requires subset.chi().instance().sets().containsAll(C);
    public Selection(CandidateSubset subset, IntSet C) {
        this.subset = subset;
        this.C = C;
    }

    /** The minimal σ-coloring. */
    public /*@ pure @*/ SigmaColoring chi() {
        return subset().chi();
    }

    /** The candidate subset. */
    public /*@ pure @*/ CandidateSubset subset() {
        return subset;
    }

    /** The numbers of the chosen sets. */
    public /*@ pure @*/ IntSet C() {
        return C;
    }

    /**
     * Lemma 3.12: a minimal σ-coloring χ extends to a k-b-coloring with the signature σ exactly if it has a valid
     * <i>selection</i>. That is: χ is proper, B is a χ-candidate subset, C consists of k − p sets that are (χ,
     * B)-candidates, and all other sets are χ-flexible.
     */
    //@ ensures \result <==> chi().isProper() && subset().isValid()
    //@     && C().size() == chi().instance().k() - chi().instance().p()
    //@     && (\forall int U; C().contains(U); subset().isCandidate(U))
    //@     && (\forall int U; chi().instance().sets().contains(U) && !C().contains(U); chi().isFlexible(U));
    @Statement(value = "Lemma 3.12", summary = "Its condition: k − p candidate sets, and all the others flexible.")
    public /*@ pure @*/ boolean isValid() {
        CoClusterInstance instance = chi().instance();
        if (!chi().isProper() || !subset.isValid() || C.size() != instance.k() - instance.p()) {
            return false;
        }
        for (int U = 0; U < instance.setCount(); U++) {
            if (C.contains(U) ? !subset.isCandidate(U) : !chi().isFlexible(U)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return subset + ", C = sets " + C;
    }
}
