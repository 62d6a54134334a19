package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.plan.Changes;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/** Makes arbitrary swaps and shifts round a pivot, and invokes every lemma whose hypothesis they meet. */
public final class RandomMoves {
    private RandomMoves() {
    }

    /** Walks on from each move that keeps a pivot. */
    public static void from(RhoPivot start, int moves, Choices choices) {
        RhoPivot pivot = start;
        for (int i = 0; i < moves; i++) {
            Realization rho = pivot.rho();
            InitialLemmas.hold(rho, pivot.u(), pivot.D());
            if (rho.plan().isValid()) {
                InitialLemmas.planIsNotCritical(pivot);
            }
            Realization moved = rho.unchosen().isEmpty() || choices.index(2) == 0 ? swap(pivot, choices) : shift(pivot, choices);
            InitialLemmas.staysPivoted(rho, pivot.u(), pivot.D(), moved);
            if (rho.isSound()) {
                Changes.hold(rho, moved);
            }
            RhoPivot before = pivot;
            for (int u : Contracts.unchecked(() -> Feasibility.pivots(moved))) {
                pivot = new RhoPivot(moved, u);
                if (DifferentPivot.areSiblings(before, pivot)) {
                    DifferentPivot.shareLink(before, pivot);
                    DifferentPivot.shareCoreVertex(before, pivot);
                }
            }
        }
    }

    private static Realization swap(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        int c = (rho.plannedColors().isEmpty() ? rho.colors() : rho.plannedColors()).any(choices);
        int d = rho.colors().without(c).any(choices);
        boolean sound = rho.isSound() && Swaps.mayReceive(rho, rho.vertex(c), d) && Swaps.mayReceive(rho, rho.vertex(d), c);
        Realization swapped = sound ? Swaps.swapSoundly(pivot, c, d) : rho.swap(c, d);
        DifferentPivot.noneAfterSwap(pivot, swapped);
        return swapped;
    }

    private static Realization shift(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntSet links = rho.chiRho().colorsOn(pivot.links().intersect(rho.range()));
        int c = (links.isEmpty() || choices.index(3) > 0 ? rho.colors() : links).any(choices);
        int v = rho.unchosen().any(choices);
        Realization shifted = InitialLemmas.shiftSafely(pivot, c, v);
        if (GoodColor.isShiftable(pivot, c)) {
            DifferentPivot.noneAfterShift(pivot, c, shifted);
            DifferentPivot.afterShiftOntoPivot(pivot, c, shifted);
        }
        if (rho.isSound() && pivot.isChiPivot() && c > rho.instance().p() && !pivot.Q().contains(v)) {
            InitialLemmas.pivotIsFreed(pivot, c, v, shifted);
        }
        return shifted;
    }
}
