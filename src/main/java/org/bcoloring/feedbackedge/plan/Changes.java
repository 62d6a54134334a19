package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntList;

/** What can happen to validity (Lemma 4.19) and to damage (Lemma 4.20) when a realization ρ is changed into ρ'. */
public final class Changes {
    private Changes() {
    }

    /** Invokes those parts of both lemmas that speak of this change. */
    //@ requires rhoPrime.profile() == rho.profile() && rho.isSound();
    public static void hold(Realization rho, Realization rhoPrime) {
        IntList moved = new IntList();
        IntList replanned = new IntList();
        ColorPlan pi = rho.plan();
        ColorPlan piPrime = rhoPrime.plan();
        for (int c : rho.colors()) {
            if (rho.vertex(c) != rhoPrime.vertex(c)) {
                moved.add(c);
            }
            if (c <= rho.instance().p() && pi.place(c) != piPrime.place(c)) {
                replanned.add(c);
            }
        }
        if (replanned.isEmpty()) {
            samePlaces(rho, rhoPrime);
        } else if (replanned.size() == 1 && rhoPrime.isDamageFree()) {
            int c = replanned.get(0);
            if (piPrime.place(c) == ColorPlan.STAR) {
                colorMovedIntoKStar(rho, rhoPrime, c);
            } else if (!rho.chi().colorsAround(piPrime.place(c)).contains(c)) {
                colorMovedNextToCore(rho, rhoPrime, c, piPrime.place(c));
            }
        }
        if (!moved.toSet().meets(rho.plannedColors())) {
            damageWithSamePlannedVertices(rho, rhoPrime);
        }
        if (rho.range().equals(rhoPrime.range())) {
            damageWithSameRange(rho, rhoPrime);
        } else if (moved.size() == 1) {
            damageAfterShift(rho, rhoPrime, moved.get(0));
        }
    }

    /**
     * Lemma 4.19(a): let ρ realize a plan π. If ρ′ puts each planned color next to the same vertex of S as ρ does, or
     * like ρ next to none, then ρ′ realizes π too.
     *
     * <p>A plan records nothing but those neighbors.
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires (\forall int c; rho.plannedColors().contains(c); (\forall int u; rho.instance().S().contains(u);
    //@     rho.g().adjacent(u, rho.vertex(c)) <==> rho.g().adjacent(u, rhoPrime.vertex(c))));
    //@ ensures rhoPrime.realizes(rho.plan());
    @Statement(value = "Lemma 4.19(a)", summary = "A change that keeps every color's place keeps the plan.")
    public static void samePlaces(Realization rho, Realization rhoPrime) {
    }

    /**
     * Lemma 4.19(b): a valid plan stays valid when one color is sent into K*, provided that the new plan has a
     * damage-free realization.
     *
     * <p>That realization gives Properties 1, 2 and 5, by Lemma 4.14. Properties 3 and 4 only forbid colors next to
     * vertices of S, and no color has come there.
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rho.plannedColors().contains(c);
    //@ requires rho.plan().isValid();
    //@ requires rhoPrime.realizes(rho.plan().with(c, ColorPlan.STAR));
    //@ requires rhoPrime.isDamageFree();
    //@ ensures rho.plan().with(c, ColorPlan.STAR).isValid();
    @Statement(value = "Lemma 4.19(b)", summary = "A color may be sent into K* if that causes no damage.")
    public static void colorMovedIntoKStar(Realization rho, Realization rhoPrime, int c) {
    }

    /**
     * Lemma 4.19(c): on the same proviso, it stays valid when a color is sent next to a vertex u of S, if χ does not
     * use that color on N[u].
     *
     * <p>The color neither clashes with u nor is repeated round it. So Properties 3 and 4 still hold, and Lemma 4.14
     * gives the rest.
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rho.plannedColors().contains(c) && rho.instance().S().contains(u);
    //@ requires rho.plan().isValid();
    //@ requires !rho.chi().colorsAround(u).contains(c);
    //@ requires rhoPrime.realizes(rho.plan().with(c, u));
    //@ requires rhoPrime.isDamageFree();
    //@ ensures rho.plan().with(c, u).isValid();
    @Statement(value = "Lemma 4.19(c)", summary = "Or next to a vertex of S that does not see it.")
    public static void colorMovedNextToCore(Realization rho, Realization rhoPrime, int c, int u) {
    }

    /**
     * Lemma 4.20(a): let ρ be damage-free, and let ρ′ choose a vertex u that is damaged in ρ′, by the color c. If ρ and
     * ρ′ agree on all planned colors, then ρ does not choose u.
     *
     * <p>Whether u is damaged depends on ρ(c) alone. So for new damage, either u is newly chosen or c has moved; the
     * three parts are cases of this.
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rho.isDamageFree();
    //@ requires (\forall int d; rho.plannedColors().contains(d); rho.vertex(d) == rhoPrime.vertex(d));
    //@ ensures (\forall int c; rho.plannedColors().contains(c);
    //@     (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); !rho.range().contains(u)));
    @Statement(value = "Lemma 4.20(a)", summary = "New damage without a moved planned color hits a newly chosen vertex.")
    public static void damageWithSamePlannedVertices(Realization rho, Realization rhoPrime) {
    }

    /**
     * Lemma 4.20(b): if instead ρ and ρ′ choose the same vertices, then ρ(c) ≠ ρ′(c).
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rho.isDamageFree();
    //@ requires rho.range().equals(rhoPrime.range());
    //@ ensures (\forall int c; rho.plannedColors().contains(c);
    //@     (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); rho.vertex(c) != rhoPrime.vertex(c)));
    @Statement(value = "Lemma 4.20(b)", summary = "New damage among the same vertices comes from a moved color.")
    public static void damageWithSameRange(Realization rho, Realization rhoPrime) {
    }

    /**
     * Lemma 4.20(c): if ρ′ comes from ρ by shifting one color d, then u is the new vertex of d, or c is d.
     */
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rho.colors().contains(d);
    //@ requires rho.isDamageFree();
    //@ requires (\forall int e; rho.colors().contains(e) && e != d; rho.vertex(e) == rhoPrime.vertex(e));
    //@ ensures (\forall int c; rho.plannedColors().contains(c);
    //@     (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); u == rhoPrime.vertex(d) || c == d));
    @Statement(value = "Lemma 4.20(c)", summary = "New damage after a shift involves the new vertex.")
    public static void damageAfterShift(Realization rho, Realization rhoPrime, int d) {
    }
}
