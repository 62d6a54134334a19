package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** What the proof of Theorem 3.1 does with one signature: it looks for the B and C of Lemma 3.12. */
final class SignatureTrial {
    private final SigmaColoring chi;
    private final Choices choices;
    private final Budget budget;
    /** At c - 1, the vertices to try as the member of B that has color c. */
    private final List<IntSet> options = new ArrayList<>();

    private SignatureTrial(SigmaColoring chi, Choices choices, Budget budget) {
        this.chi = chi;
        this.choices = choices;
        this.budget = budget;
    }

    /** Theorem 3.1, for one minimal σ-coloring: discards it if it is not proper, and else tries each B. */
    //@ requires chi.isMinimal();
    //@ ensures \result.isPresent() ==> \result.get().chi() == chi && \result.get().isValid();
    //@ ensures !\result.isPresent() && UncutSearch.reaches(chi) ==> !UncutSearch.hasSelection(chi);
    @Statement(value = "Theorem 3.1", summary = "For a proper minimal σ-coloring, each candidate subset is tried.")
    static Optional<Selection> select(SigmaColoring chi, Choices choices, Budget budget) {
        if (!chi.isProper()) {
            Contracts.proofCase("minimal-coloring-improper");
            return Optional.empty();
        }
        SignatureTrial trial = new SignatureTrial(chi, choices, budget);
        for (int c = 1; c <= chi.instance().p(); c++) {
            trial.options.add(trial.optionsFor(c));
        }
        return trial.trySupersets(IntSet.EMPTY);
    }

    /** Outside S, vertices of one color share a set, and so their uncolored neighbors: one stands for them all. */
    private IntSet optionsFor(int c) {
        IntList seeingAll = new IntList();
        for (int u : chi.colorClass(c)) {
            if (CandidateSubset.seesAllColors(chi, u)) {
                seeingAll.add(u);
            }
        }
        IntSet inS = seeingAll.toSet().intersect(chi.instance().S());
        IntSet outside = seeingAll.toSet().minus(inS);
        return outside.isEmpty() ? inS : inS.with(outside.any(choices));
    }

    private Optional<Selection> trySupersets(IntSet B) {
        budget.check();
        if (B.size() == options.size()) {
            return chooseSets(new CandidateSubset(chi, B));
        }
        for (int u : options.get(B.size())) {
            Optional<Selection> found = trySupersets(B.with(u));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /**
     * Theorem 3.1, for one candidate subset. C has to hold the candidates C0 that are not flexible.
     *
     * <p>The paper fills C up from the flexible candidates C1, but there are none: a candidate has an uncolored vertex
     * that sees all of [p], and a colored twin of that vertex would see its own color.
     */
    //@ requires subset.chi().isProper();
    //@ requires subset.isValid();
    //@ ensures (\forall int U; subset.chi().instance().sets().contains(U);
    //@     !(subset.chi().isFlexible(U) && subset.isCandidate(U)));
    //@ ensures \result.isPresent() ==> \result.get().subset() == subset && \result.get().isValid();
    //@ ensures \result.isPresent() <==> (\forall int U; subset.chi().instance().sets().contains(U);
    //@         subset.chi().isFlexible(U) || subset.isCandidate(U))
    //@     && (\num_of int U; subset.chi().instance().sets().contains(U); !subset.chi().isFlexible(U))
    //@         <= subset.chi().instance().k() - subset.chi().instance().p()
    //@     && (\num_of int U; subset.chi().instance().sets().contains(U); subset.isCandidate(U))
    //@         >= subset.chi().instance().k() - subset.chi().instance().p();
    @Statement(value = "Theorem 3.1", summary = "For a candidate subset, counting tells whether C exists.")
    static Optional<Selection> chooseSets(CandidateSubset subset) {
        CoClusterInstance instance = subset.chi().instance();
        IntList C0 = new IntList();
        for (int U = 0; U < instance.setCount(); U++) {
            if (subset.isCandidate(U)) {
                C0.add(U);
            } else if (!subset.chi().isFlexible(U)) {
                Contracts.proofCase("set-neither-flexible-nor-candidate");
                return Optional.empty();
            }
        }
        if (C0.size() > instance.k() - instance.p()) {
            Contracts.proofCase("too-many-inflexible-sets");
            return Optional.empty();
        }
        if (C0.size() < instance.k() - instance.p()) {
            Contracts.proofCase("too-few-candidate-sets");
            return Optional.empty();
        }
        return Optional.of(new Selection(subset, C0.toSet()));
    }
}
