package org.bcoloring.cocluster;

import org.bcoloring.coloring.Checker;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Lemma 3.12: a minimal σ-coloring χ extends to a k-b-coloring with signature σ exactly if it has a valid
 * {@link Selection}. Each direction is a construction.
 *
 * <p>The signature leaves little freedom. A color of [p] may spread only to twins of the vertices that have it in χ
 * (Lemma 3.10), which shows nobody a new color. So whatever a b-vertex is to see of [p], it sees in χ already. Every
 * other color has a set to itself (Observation 3.8), and is seen best if it takes all uncolored vertices there. What
 * remains to choose is the b-vertices B of the colors in [p], and the sets C of the others.
 */
final class Extension {
    private Extension() {
    }

    /**
     * Lemma 3.12: a valid selection yields a k-b-coloring that extends χ and has its signature.
     *
     * <p>The uncolored vertices of each set in C get a new color, and those of the other sets copy a twin. The vertices
     * of B then see every new color, and each set in C has a vertex that sees [p] and all the other sets.
     */
    //@ requires selection.isValid();
    //@ ensures \result.sigma() == selection.chi().sigma() && \result.hasSignature();
    //@ ensures \result.isBColoring() && \result.isExtensionOf(selection.chi());
    @Statement(value = "Lemma 3.12", summary = "Given B and C, χ extends to a k-b-coloring with its signature.")
    static SigmaColoring extend(Selection selection, Choices choices) {
        SigmaColoring chi = selection.chi();
        CoClusterInstance instance = chi.instance();
        PartialColoring psi = chi.coloring();
        int[] newColors = IntSet.range(instance.p() + 1, instance.k()).toArray();
        choices.shuffle(newColors, 0, newColors.length);
        for (int U = 0; U < instance.setCount(); U++) {
            IntSet uncolored = instance.set(U).minus(chi.domain());
            if (selection.C().contains(U)) {
                Contracts.proofCase("candidate-set-takes-new-color");
                for (int u : uncolored) {
                    psi.set(u, newColors[selection.C().indexOf(U)]);
                }
            } else {
                Contracts.proofCase("flexible-set-copies-twins");
                for (int u : uncolored) {
                    psi.set(u, chi.color(chi.coloredTwins(u).any(choices)));
                }
            }
        }
        return new SigmaColoring(chi.sigma(), psi);
    }

    /**
     * Lemma 3.12: if a k-b-coloring ψ extends χ and has its signature, χ has a valid selection.
     *
     * <p>By Lemma 3.10, a b-vertex of each color in [p] has a twin that χ colors; these form B. By Observation 3.8 the
     * other colors lie in k − p different sets; these form C. The remaining sets are colored from [p], so by twins.
     */
    //@ requires psi.sigma() == chi.sigma();
    //@ requires chi.isMinimal();
    //@ requires psi.hasSignature();
    //@ requires psi.isBColoring();
    //@ requires psi.isExtensionOf(chi);
    //@ ensures \result.chi() == chi && \result.isValid();
    @Statement(value = "Lemma 3.12", summary = "If χ extends to such a coloring, then B and C exist.")
    static Selection selectionOf(SigmaColoring chi, SigmaColoring psi, Choices choices) {
        CoClusterInstance instance = chi.instance();
        //@ set Signatures.extensionsOnlyAddTwins(chi, psi);
        IntList B = new IntList();
        for (int c = 1; c <= instance.p(); c++) {
            int u = bVertices(psi, c).any(choices);
            B.add(chi.isColored(u) ? u : chi.coloredTwins(u).intersect(chi.colorClass(c)).any(choices));
        }
        //@ set Signatures.highColorsHaveOwnSets(psi);
        IntList C = new IntList();
        for (int u : psi.domain()) {
            if (psi.color(u) > instance.p()) {
                C.add(instance.setOf(u));
            }
        }
        return new Selection(new CandidateSubset(chi, B.toSet()), C.toSet());
    }

    private static IntSet bVertices(SigmaColoring psi, int c) {
        int[] colors = psi.coloring().toArray();
        IntList found = new IntList();
        for (int u : psi.colorClass(c)) {
            if (Checker.isBVertex(psi.instance().graph(), psi.instance().k(), colors, u)) {
                found.add(u);
            }
        }
        return found.toSet();
    }
}
