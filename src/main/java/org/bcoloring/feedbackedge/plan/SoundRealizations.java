package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Statement;

/** What damage-freeness gives: Lemmas 4.14 and 4.15. */
public final class SoundRealizations {
    private SoundRealizations() {
    }

    /**
     * Lemma 4.14: the plan of a damage-free realization has properties 1, 2 and 5. The realization itself shows that
     * there are enough candidates. If the plan is critical, the link of the critical color is damaged, hence unchosen,
     * and it is the spare candidate at an anchor.
     */
    //@ requires rho.isDamageFree();
    //@ ensures rho.plan().fitsIntoKStar() && rho.plan().fitsNextToCore();
    //@ ensures !rho.plan().criticalColors().isEmpty() ==> rho.plan().isAnchoredIfCritical();
    @Statement(value = "Lemma 4.14", summary = "A damage-free realization gives its plan three of the five properties.")
    public static void planIsRealizable(Realization rho) {
    }

    /**
     * Lemma 4.15(a): χ_ρ is proper. Outside S all colors differ, and property 3 keeps a color away from the vertices
     * of S that have it.
     */
    //@ requires rho.isSound();
    //@ ensures rho.chiRho().isProperOn(rho.SRho());
    @Statement(value = "Lemma 4.15(a)", summary = "A damage-free realization of a valid plan colors properly.")
    public static void isProper(Realization rho) {
    }

    /**
     * Lemma 4.15(b): every vertex of B_ρ can still become a b-vertex. Round a vertex of B, property 4 limits the
     * repeated colors. Any other sees at most one color twice, and is damaged if it cannot afford that.
     */
    //@ requires rho.isSound();
    //@ ensures (\forall int u; rho.BRho().contains(u); rho.chiRho().isCandidate(u));
    @Statement(value = "Lemma 4.15(b)", summary = "Its chosen vertices remain candidates.")
    public static void chosenAreCandidates(Realization rho) {
    }
}
