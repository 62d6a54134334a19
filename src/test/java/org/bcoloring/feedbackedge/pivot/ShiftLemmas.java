package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;

/** The hypotheses of the lemmas on shifting a color, and those lemmas where they apply. */
final class ShiftLemmas {
    private ShiftLemmas() {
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
