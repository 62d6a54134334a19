package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/**
 * Our start of Algorithm 2 for k &lt; 3p + 18, where the paper promises nothing. Its tests count vertices, up to p of
 * which are in S, so that two vertices of B can both be crowded here. These tests count colors instead.
 */
public final class FreeColorStart {
    private FreeColorStart() {
    }

    /** Whether u is a chosen vertex that lacks at most six free colors. */
    public static /*@ pure @*/ boolean isCentral(Realization rho, int u) {
        return rho.BRho().contains(u) && rho.freeColors().minus(rho.chiRho().colorsAround(u)).size() <= 6;
    }

    // The two tests allow the set E of at most one chosen vertex.
    //@ public static model pure boolean isExceptionalByFreeColors(Realization rho, IntSet E) {
    //@     return (\exists int u; rho.BRho().contains(u); isCentral(rho, u))
    //@         ? (\exists int u; E.contains(u); isCentral(rho, u))
    //@         : E.isEmpty()
    //@         ? !(\exists int v; ExceptionalVertex.surrounded(rho).contains(v); ExceptionalVertex.isEnclosed(rho, v))
    //@         : (\exists int u; E.contains(u);
    //@             (\exists int v; rho.g().neighbors(u).contains(v); ExceptionalVertex.isEnclosed(rho, v)));
    //@ }

    /**
     * Supplement 3(a): call a vertex of B_ρ <i>central</i> if it lacks at most six free colors, those above p. If
     * k ≥ p + 15, at most one vertex is central.
     *
     * <p>There are at least 15 free colors, each with exactly one vertex, outside S. So the count loses nothing to S:
     * two central vertices would share three of those vertices, and lie on a short cycle through one.
     */
    //@ requires rho.BRho().contains(u);
    //@ requires rho.instance().hasColors(rho.instance().p() + 15);
    //@ requires isCentral(rho, u);
    //@ ensures (\forall int uPrime; rho.BRho().contains(uPrime) && uPrime != u; !isCentral(rho, uPrime));
    @Statement(value = "Supplement 3(a)", summary = "At most one chosen vertex sees nearly all free colors.")
    public static void atMostOneCentral(Realization rho, int u) {
    }

    /**
     * Supplement 3(b): let the exceptional vertex be the central one if there is one, and otherwise a chosen neighbor
     * of an enclosed vertex, if there is such a vertex. If k ≥ p + 15, that is a good start for Algorithm 2.
     *
     * <p>A chosen vertex that lacks fewer than six colors is central. An enclosed vertex is next to the central one, or
     * the free colors that they share would close a short cycle. For the same reason, two enclosed vertices have a
     * common neighbor, and that one is central.
     *
     * @return it as a set of one, or the empty set
     */
    //@ requires rho.instance().hasColors(rho.instance().p() + 15);
    //@ ensures rho.BRho().containsAll(\result) && \result.size() <= 1;
    //@ ensures isExceptionalByFreeColors(rho, \result);
    //@ ensures ExceptionalVertex.isGoodStart(rho, \result);
    @Statement(value = "Supplement 3(b)", summary = "Counting free colors gives a good start from k = p + 15 on.")
    public static IntSet of(Realization rho, Choices choices) {
        for (int u : rho.BRho()) {
            if (isCentral(rho, u)) {
                Contracts.proofCase("start-central");
                //@ set atMostOneCentral(rho, u);
                return IntSet.of(u);
            }
        }
        for (int v : ExceptionalVertex.surrounded(rho)) {
            if (ExceptionalVertex.isEnclosed(rho, v)) {
                Contracts.proofCase("start-enclosed");
                return IntSet.of(rho.g().neighbors(v).intersect(rho.BRho()).any(choices));
            }
        }
        return IntSet.EMPTY;
    }
}
