package org.bcoloring.feedbackedge.plan;

import java.util.Arrays;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Safeness (Definition 4.13): few chosen vertices lie farther from S⁺ than a candidate that was passed over. That is
 * what leaves such a candidate a color at the very end (Lemma 4.49).
 */
public final class Safety {
    private Safety() {
    }

    //@ public static model pure boolean isSafeVertex(Realization rho, int u, int ell) {
    //@     return (\num_of int c; rho.freeColors().contains(c);
    //@         rho.instance().core().distance(u) < rho.instance().core().distance(rho.vertex(c))) <= ell;
    //@ }

    //@ public static model pure boolean isHarmless(Realization rho, int v) {
    //@     return rho.g().neighbors(v).meets(rho.BRho())
    //@         || (\num_of int w; rho.g().neighbors(v).contains(w); rho.g().neighbors(w).meets(rho.BRho()))
    //@             <= rho.instance().p() + 2;
    //@ }

    /**
     * Definition 4.13: a vertex is ℓ-safe if at most ℓ of the free colors, those above p, have their vertex farther
     * from S⁺ than it is. The realization is ℓ-safe if all unchosen candidates are.
     *
     * <p>The neighbors of chosen vertices are colored early. An unchosen candidate has a large degree, and if many
     * chosen vertices lay behind it, it could be met by all k colors before its turn (Lemma 4.49).
     */
    //@ requires ell >= 0;
    //@ ensures \result <==> (\forall int u; rho.unchosen().contains(u); isSafeVertex(rho, u, ell));
    @Statement(value = "Definition 4.13", summary = "It is ℓ-safe if at most ℓ colors lie beyond any unchosen candidate.")
    public static /*@ pure @*/ boolean isSafe(Realization rho, int ell) {
        return unsafe(rho, ell).isEmpty();
    }

    /**
     * Definition 4.13: it is almost ℓ-safe if there is at most one exception, and that one is next to B_ρ or has at
     * most p + 2 neighbors that are.
     */
    //@ requires ell >= 0;
    //@ ensures \result <==> (\num_of int u; rho.unchosen().contains(u); !isSafeVertex(rho, u, ell)) <= 1
    //@     && (\forall int v; rho.unchosen().contains(v) && !isSafeVertex(rho, v, ell); isHarmless(rho, v));
    @Statement(value = "Definition 4.13", summary = "Almost ℓ-safe allows one harmless exception.")
    public static /*@ pure @*/ boolean isAlmostSafe(Realization rho, int ell) {
        IntSet unsafe = unsafe(rho, ell);
        if (unsafe.size() != 1) {
            return unsafe.isEmpty();
        }
        int nextToChosen = 0;
        for (int w : rho.g().neighbors(unsafe.get(0))) {
            if (rho.BRho().contains(w)) {
                return true;
            }
            nextToChosen += rho.g().neighbors(w).meets(rho.BRho()) ? 1 : 0;
        }
        return nextToChosen <= rho.instance().p() + 2;
    }

    /** The unchosen candidates that are not ℓ-safe: those nearer to S⁺ than the (ℓ + 1)-th farthest color above p. */
    public static /*@ pure @*/ IntSet unsafe(Realization rho, int ell) {
        FenCore core = rho.instance().core();
        IntSet free = rho.freeColors();
        if (free.size() <= ell) {
            return IntSet.EMPTY;
        }
        int[] distances = new int[free.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = core.distance(rho.vertex(free.get(i)));
        }
        Arrays.sort(distances);
        IntList unsafe = new IntList();
        for (int u : rho.unchosen()) {
            if (core.distance(u) < distances[distances.length - 1 - ell]) {
                unsafe.add(u);
            }
        }
        return unsafe.toSet();
    }

    /** The least ℓ for which ρ is ℓ-safe. A claim about every ℓ holds if it holds for this one. */
    //@ ensures \result >= 0 && isSafe(rho, \result) && (\result == 0 || !isSafe(rho, \result - 1));
    public static /*@ pure @*/ int leastSafe(Realization rho) {
        int ell = 0;
        while (!isSafe(rho, ell)) {
            ell++;
        }
        return ell;
    }

    /** The least ℓ for which ρ is almost ℓ-safe. */
    //@ ensures \result >= 0 && isAlmostSafe(rho, \result) && (\result == 0 || !isAlmostSafe(rho, \result - 1));
    public static /*@ pure @*/ int leastAlmostSafe(Realization rho) {
        int ell = 0;
        while (!isAlmostSafe(rho, ell)) {
            ell++;
        }
        return ell;
    }
}
