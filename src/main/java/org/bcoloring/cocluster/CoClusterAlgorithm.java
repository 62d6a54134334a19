package org.bcoloring.cocluster;

import java.util.Collections;
import java.util.Optional;
import org.bcoloring.cocluster.shortcuts.SignatureSearch;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.ModulatorSearch;
//@ model import org.bcoloring.preliminaries.Exhaustive;
//@ model import org.bcoloring.preliminaries.Homomorphism;

/**
 * Theorem 3.1: b-coloring is fixed-parameter tractable in the distance to co-cluster. One object serves one graph and
 * every k. Not thread-safe.
 */
public final class CoClusterAlgorithm {
    private final /*@ spec_public @*/ Modulator modulator;
    private final Choices choices;
    private final Budget budget;

    private CoClusterAlgorithm(Modulator modulator, Choices choices, Budget budget) {
        this.modulator = modulator;
        this.choices = choices;
        this.budget = budget;
    }

    /**
     * Finds a minimum modulator (Theorem 2.1).
     *
     * @throws OutOfBudget also if that has more than {@link CoClusterInstance#LARGEST_MODULATOR} vertices
     */
    public static CoClusterAlgorithm of(Graph g, Choices choices, Budget budget) {
        Optional<CoClusterAlgorithm> algorithm = within(g, CoClusterInstance.LARGEST_MODULATOR, choices, budget);
        if (!algorithm.isPresent()) {
            throw new OutOfBudget("the distance to co-cluster is above " + CoClusterInstance.LARGEST_MODULATOR
                    + ", the most that the co-cluster algorithm takes");
        }
        return algorithm.get();
    }

    /** Finds a minimum modulator, or nothing if that is too large. Near-linear in the graph for a fixed limit. */
    public static Optional<CoClusterAlgorithm> within(Graph g, int maxModulator, Choices choices, Budget budget) {
        Optional<Modulator> found = ModulatorSearch.minimum(g,
                Math.min(maxModulator, CoClusterInstance.LARGEST_MODULATOR), choices, budget);
        return found.isPresent() ? Optional.of(new CoClusterAlgorithm(found.get(), choices, budget)) : Optional.empty();
    }

    /** The minimum co-cluster modulator S. */
    public /*@ pure @*/ IntSet modulator() {
        return modulator.S();
    }

    /**
     * Theorem 3.1: whether G has a k-b-coloring is decided in time 2^(2^O(|S|)) n^O(1), where S is a smallest
     * modulator.
     *
     * <p>The proof uses all of this section. Try each signature; there are few (Observation 3.4). Take any one minimal
     * coloring χ of it (Lemma 3.6), and discard it if it is not proper. Then try each candidate subset B; counting sets
     * tells whether there is a C to go with it. If there is, Lemma 3.12 builds a b-coloring, so a "yes" is right.
     *
     * @implNote In the code, the clauses for a "no" are checked where the instance is small enough to try everything.
     */
    //@ requires k >= 0;
    //@ ensures \result.isYes() ==> \result.coloring().colorCount() == k
    //@     && Homomorphism.isBColoringOf(modulator.graph(), \result.coloring());
    //@ ensures !\result.isYes() && UncutSearch.reaches(modulator, k)
    //@     ==> !UncutSearch.someSignaturePasses(modulator, k);
    //@ ensures !\result.isYes() && Exhaustive.reaches(modulator.graph())
    //@     ==> !Exhaustive.hasBColoring(modulator.graph(), k);
    @Statement(value = "Theorem 3.1", summary = "b-Coloring is FPT in the distance to co-cluster.")
    public Verdict decide(int k) {
        int p = Math.min(modulator.S().size(), k);
        int sets = modulator.setCount();
        if (k < sets) {
            Contracts.proofCase("more-sets-than-colors");
            return no("they are pairwise completely joined, so k must be at least " + sets);
        }
        if (k - p > sets) {
            Contracts.proofCase("more-new-colors-than-sets");
            return no("each color above p = " + p + " needs a set of its own (Observation 3.8), so k can be at most "
                    + (p + sets));
        }
        CoClusterInstance instance = new CoClusterInstance(modulator, k);
        Optional<Signature> sigma = SignatureSearch.first(instance, choices, budget);
        if (!sigma.isPresent()) {
            Contracts.proofCase("no-signature-accepted");
            return no("no signature has a proper minimal coloring with a candidate subset for which k - p = " + (k - p)
                    + " of the sets are candidates and the others flexible (Lemma 3.12)");
        }
        SigmaColoring chi = Signatures.minimalColoring(sigma.get(), choices);
        Optional<Selection> selection = SignatureTrial.select(chi, choices, budget);
        if (!selection.isPresent()) {
            throw new ProofGap("the signature that the search found fails its trial: " + sigma.get());
        }
        SigmaColoring psi = Extension.extend(selection.get(), choices);
        BColoring coloring = BColoring.of(modulator.graph(), k, psi.coloring().toArray());
        //@ set acceptsSignatureOf(instance, coloring, choices, budget);
        return Verdict.yes(coloring);
    }

    /**
     * Theorem 3.1: a "no" is right too. If G has a k-b-coloring, then some signature passes this trial, whichever
     * minimal coloring is taken for it.
     *
     * <p>The coloring has a signature by Lemma 3.7. By Lemma 3.9 any minimal coloring of that extends to a b-coloring,
     * and so by Lemma 3.12 it has a B and a C, which the trial finds.
     *
     * @implNote In the code, this also checks that the search does not cut the signature's branch off.
     */
    //@ requires instance.isBColoring(coloring);
    //@ ensures \result;
    @Statement(value = "Theorem 3.1", summary = "The signature of any k-b-coloring passes its trial.")
    static boolean acceptsSignatureOf(CoClusterInstance instance, BColoring coloring, Choices choices, Budget budget) {
        SigmaColoring psi = Signatures.signatureOf(instance, coloring, choices);
        SigmaColoring chi = Signatures.minimalColoring(psi.sigma(), choices);
        SigmaColoring chiPrime = Transfer.onto(psi, chi, choices);
        Selection selection = Extension.selectionOf(chi, chiPrime, choices);
        return SignatureTrial.chooseSets(selection.subset()).isPresent()
                && SignatureTrial.select(chi, choices, budget).isPresent()
                && SignatureSearch.completesOutlineOf(selection, choices, budget);
    }

    private Verdict no(String why) {
        IntSet S = modulator.S();
        String names = S.isEmpty() ? "empty" : String.join(", ", Collections.nCopies(S.size(), "{}"));
        return Verdict.no(new Reason("the co-cluster modulator (" + names + ") leaves " + modulator.setCount()
                + " maximal independent set" + (modulator.setCount() == 1 ? "" : "s") + "; " + why, S.toArray()));
    }
}
