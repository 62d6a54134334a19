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
            if (pivot.isChiPivot() && moved.isSound() && colorsInD(pivot, rho).equals(colorsInD(pivot, moved))) {
                InitialLemmas.staysPivoted(rho, pivot.u(), pivot.D(), moved);
            }
            if (rho.isSound()) {
                Changes.hold(rho, moved);
            }
            RhoPivot before = pivot;
            for (int u : Contracts.unchecked(() -> Feasibility.pivots(moved))) {
                pivot = new RhoPivot(moved, u);
                if (u != before.u() && !before.links().contains(u) && !pivot.links().contains(before.u())) {
                    DifferentPivot.shareLink(before, pivot);
                    DifferentPivot.shareCoreVertex(before, pivot);
                }
            }
        }
    }

    private static IntSet colorsInD(RhoPivot pivot, Realization rho) {
        return rho.chiRho().colorsOn(pivot.D().intersect(rho.range()));
    }

    private static Realization swap(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        int c = (rho.plannedColors().isEmpty() ? rho.colors() : rho.plannedColors()).any(choices);
        int d = rho.colors().without(c).any(choices);
        boolean sound = rho.isSound() && Swaps.mayReceive(rho, rho.vertex(c), d) && Swaps.mayReceive(rho, rho.vertex(d), c);
        Realization swapped = sound ? Swaps.swapSoundly(rho, c, d) : rho.swap(c, d);
        if (sound && pivot.isChiPivot() && pivot.D().containsAll(IntSet.of(rho.vertex(c), rho.vertex(d)))) {
            Swaps.swapKeepsPivoted(rho, c, d, pivot.u(), pivot.D());
        }
        DifferentPivot.noneAfterSwap(pivot, swapped);
        return swapped;
    }

    private static Realization shift(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntSet links = rho.chiRho().colorsOn(pivot.links().intersect(rho.range()));
        int c = (links.isEmpty() || choices.index(3) > 0 ? rho.colors() : links).any(choices);
        int v = rho.unchosen().any(choices);
        Realization shifted = InitialLemmas.shiftSafely(pivot, c, v);
        afterShift(pivot, c, v);
        if (rho.isSound() && pivot.isChiPivot() && c > rho.instance().p() && !pivot.Q().contains(v)) {
            InitialLemmas.pivotIsFreed(pivot, c, v);
        }
        return shifted;
    }

    /** Invokes Lemmas 4.33 and 4.34 if the color is good, and Supplement 2 if it is shiftable. */
    static void afterShift(RhoPivot pivot, int c, int v) {
        if (!isShiftable(pivot, c)) {
            return;
        }
        boolean good = isGood(pivot, c);
        ShiftableColor.noneAfterShiftable(pivot, c, v);
        if (good) {
            PivotAfterShift.noneAfterShift(pivot, c, v);
        }
        Realization shifted = pivot.rho().shift(c, v);
        for (int uPrime : Contracts.unchecked(() -> Feasibility.pivots(shifted))) {
            RhoPivot second = new RhoPivot(shifted, uPrime);
            if (second.links().contains(pivot.u())) {
                ShiftableColor.afterShiftableOntoPivot(pivot.rho(), pivot.u(), pivot.D(), c, uPrime, second.D());
                if (good) {
                    PivotAfterShift.afterShiftOntoPivot(pivot.rho(), pivot.u(), pivot.D(), c, uPrime, second.D());
                }
            }
        }
    }

    static boolean isGood(RhoPivot pivot, int c) {
        return isShiftable(pivot, c) && GoodColor.isNoLink(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c))
                && GoodColor.isFarFromOtherColors(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    }

    static boolean isShiftable(RhoPivot pivot, int c) {
        Realization rho = pivot.rho();
        int v = rho.vertex(c);
        return rho.freeColors().contains(c) && ShiftableColor.isNoLinkOrOneOfMany(rho, pivot.u(), pivot.D(), v)
                && ShiftableColor.isFarOrTwoInCore(rho, pivot.u(), pivot.D(), v)
                && GoodColor.isInBulk(rho, pivot.u(), pivot.D(), v);
    }
}
