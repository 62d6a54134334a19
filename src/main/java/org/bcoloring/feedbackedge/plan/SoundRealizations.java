package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Statement;

/** What damage-freeness gives: Lemmas 4.14 and 4.15. */
public final class SoundRealizations {
    private SoundRealizations() {
    }

    /**
     * Lemma 4.14: the plan of a damage-free realization has Properties 1, 2 and 5.
     *
     * <p>The realization itself shows that there are enough candidates in each place. If the plan is c-critical, then
     * ρ(c) is linked to a vertex v of S that has the color c. The link is damaged, hence unchosen. So there is a spare
     * candidate, and it is next to v, which makes v an anchor.
     */
    //@ requires rho.isDamageFree();
    //@ ensures rho.plan().fitsIntoKStar() && rho.plan().fitsNextToCore();
    //@ ensures !rho.plan().criticalColors().isEmpty() ==> rho.plan().isAnchoredIfCritical();
    @Statement(value = "Lemma 4.14", summary = "A damage-free realization gives its plan three of the five properties.")
    public static void planIsRealizable(Realization rho) {
    }

    /**
     * Lemma 4.15(a): if ρ is a damage-free realization of a valid plan, then χ_ρ is proper.
     *
     * <p>Inside S this is true of χ, and outside S all colors differ. Property 3 keeps ρ(c) away from the vertices of S
     * that have the color c.
     */
    //@ requires rho.isDamageFree();
    //@ requires rho.plan().isValid();
    //@ ensures rho.chiRho().isProperOn(rho.SRho());
    @Statement(value = "Lemma 4.15(a)", summary = "A damage-free realization of a valid plan colors properly.")
    public static void chiRhoIsProper(Realization rho) {
    }

    /**
     * Lemma 4.15(b): and every vertex u of B_ρ is a χ_ρ-candidate.
     *
     * <p>It was a χ-candidate, and it loses one unit of redundancy for each color that ρ puts next to it although S has
     * it there already. For u in B, Property 4 says that it can afford those. Any other u has one neighbor in S at
     * most, so it loses one unit at most. If it had none to lose, it would be damaged.
     */
    //@ requires rho.isDamageFree();
    //@ requires rho.plan().isValid();
    //@ ensures (\forall int u; rho.BRho().contains(u); rho.chiRho().isCandidate(u));
    @Statement(value = "Lemma 4.15(b)", summary = "Its chosen vertices remain candidates.")
    public static void chosenAreCandidates(Realization rho) {
    }
}
