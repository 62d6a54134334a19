package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;

/**
 * The two loops in the proof of Theorem 3.1, over all signatures and over all candidate subsets, without a shortcut.
 * It is for contracts only, and says what a "no" means. They can afford it on small instances.
 */
public final class UncutSearch {
    /** The most rounds of a loop, times the number of vertices, that a contract pays for. */
    private static final int MOST_WORK = 200_000;

    private UncutSearch() {
    }

    /** Whether a contract can afford {@link #someSignaturePasses}. */
    public static /*@ pure @*/ boolean reaches(Modulator modulator, int k) {
        return tupleCount(new CoClusterInstance(modulator, k)) * modulator.graph().vertexCount() <= MOST_WORK;
    }

    /** Whether a contract can afford {@link #hasSelection}. */
    static /*@ pure @*/ boolean reaches(SigmaColoring chi) {
        return subsetCount(chi) * chi.instance().graph().vertexCount() <= MOST_WORK;
    }

    /** Whether some signature has a minimal coloring with the B and C of Lemma 3.12. */
    public static /*@ pure @*/ boolean someSignaturePasses(Modulator modulator, int k) {
        for (Signature sigma : signatures(new CoClusterInstance(modulator, k))) {
            if (hasSelection(Signatures.minimalColoring(sigma, Choices.first()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether B and C exist for a minimal coloring. No candidate is flexible, so C has to be the inflexible sets. */
    static /*@ pure @*/ boolean hasSelection(SigmaColoring chi) {
        IntList inflexible = new IntList();
        for (int U = 0; U < chi.instance().setCount(); U++) {
            if (!chi.isFlexible(U)) {
                inflexible.add(U);
            }
        }
        for (int number = (int) subsetCount(chi) - 1; number >= 0; number--) {
            IntList B = new IntList();
            int rest = number;
            for (int c = 1; c <= chi.instance().p(); c++) {
                IntSet vertices = chi.colorClass(c);
                B.add(vertices.get(rest % vertices.size()));
                rest /= vertices.size();
            }
            if (new Selection(new CandidateSubset(chi, B.toSet()), inflexible.toSet()).isValid()) {
                return true;
            }
        }
        return false;
    }

    /** The number of ways to take one vertex of each color. */
    private static /*@ pure @*/ double subsetCount(SigmaColoring chi) {
        double count = 1;
        for (int c = 1; c <= chi.instance().p(); c++) {
            count *= chi.colorClass(c).size();
        }
        return count;
    }

    /**
     * Every signature, up to the order of its q sets, which has no bearing on its colorings. Each color goes to no set,
     * or to some of the vertex-types of one. A signature may be listed more than once.
     */
    static /*@ pure @*/ List<Signature> signatures(CoClusterInstance instance) {
        IntList sets = new IntList();
        List<IntSet> types = new ArrayList<>();
        sets.add(Modulator.NO_SET);
        types.add(IntSet.EMPTY);
        for (int U : usableSets(instance)) {
            IntSet support = instance.setType(U).support();
            for (int mask = 1; mask < 1 << support.size(); mask++) {
                sets.add(U);
                types.add(SetType.members(support, mask));
            }
        }
        List<Signature> signatures = new ArrayList<>();
        for (int number = (int) tupleCount(instance) - 1; number >= 0; number--) {
            Signature sigma = tuple(instance, number, sets, types);
            if (sigma.isValid()) {
                signatures.add(sigma);
            }
        }
        return signatures;
    }

    /** The digits of the number are χ, and then for each color an index into the sets and their vertex-types. */
    private static /*@ pure @*/ Signature tuple(CoClusterInstance instance, int number, IntList sets,
            List<IntSet> types) {
        int rest = number;
        int[] chi = new int[instance.S().size()];
        for (int j = 0; j < chi.length; j++) {
            chi[j] = 1 + rest % instance.p();
            rest /= instance.p();
        }
        List<Integer> used = new ArrayList<>();
        List<SetType> tau = new ArrayList<>();
        int[] lambda = new int[instance.p()];
        List<IntSet> xi = new ArrayList<>();
        for (int c = 1; c <= instance.p(); c++) {
            int U = sets.get(rest % sets.size());
            if (U != Modulator.NO_SET && !used.contains(U)) {
                used.add(U);
                tau.add(instance.setType(U));
            }
            lambda[c - 1] = used.indexOf(U) + 1;
            xi.add(types.get(rest % sets.size()));
            rest /= sets.size();
        }
        return new Signature(instance, chi, tau, lambda, xi);
    }

    private static /*@ pure @*/ double tupleCount(CoClusterInstance instance) {
        double places = 1;
        for (int U : usableSets(instance)) {
            places += Math.pow(2, instance.setType(U).support().size()) - 1;
        }
        return Math.pow(instance.p(), instance.S().size()) * Math.pow(places, instance.p());
    }

    /** The first p sets of each type. A signature reaches no more. */
    private static /*@ pure @*/ IntSet usableSets(CoClusterInstance instance) {
        IntList usable = new IntList();
        for (SetType t : instance.occurringTypes()) {
            IntSet sets = instance.setsOfType(t);
            for (int i = 0; i < Math.min(instance.p(), sets.size()); i++) {
                usable.add(sets.get(i));
            }
        }
        return usable.toSet();
    }
}
