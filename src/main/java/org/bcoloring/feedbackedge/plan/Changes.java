package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Statement;

/** What can happen to validity (Lemma 4.19) and to damage (Lemma 4.20) when a realization ρ is changed into ρ'. */
public final class Changes {
    private Changes() {
    }

    /** Invokes all parts of both lemmas. Each concludes something only if the change is of its kind. */
    public static void hold(Realization rho, Realization rhoPrime) {
        //@ set samePlaces(rho, rhoPrime);
        //@ set colorMovedIntoKStar(rho, rhoPrime);
        //@ set colorMovedNextToCore(rho, rhoPrime);
        //@ set damageWithSamePlannedVertices(rho, rhoPrime);
        //@ set damageWithSameRange(rho, rhoPrime);
        //@ set damageAfterShift(rho, rhoPrime);
    }

    /** Lemma 4.19(a): if each planned color keeps its neighbor in S, or its lack of one, the plan stays the same. */
    //@ requires rho.plan().isValid();
    //@ ensures (\forall int c; rho.plannedColors().contains(c); (\forall int u; rho.instance().S().contains(u);
    //@         rho.g().adjacent(u, rho.vertex(c)) <==> rho.g().adjacent(u, rhoPrime.vertex(c))))
    //@     ==> rhoPrime.realizes(rho.plan());
    @Statement(value = "Lemma 4.19(a)", summary = "A change that keeps every color's place keeps the plan.")
    public static void samePlaces(Realization rho, Realization rhoPrime) {
    }

    /**
     * Lemma 4.19(b): sending a color into K* keeps the plan valid, if the new plan has a damage-free realization.
     * Lemma 4.14 gives three properties, and the other two only get easier.
     */
    //@ requires rho.plan().isValid();
    //@ ensures (\forall int c; rho.plannedColors().contains(c)
    //@         && rhoPrime.realizes(rho.plan().with(c, ColorPlan.STAR)) && rhoPrime.isDamageFree();
    //@     rho.plan().with(c, ColorPlan.STAR).isValid());
    @Statement(value = "Lemma 4.19(b)", summary = "A color may be sent into K* if that causes no damage.")
    public static void colorMovedIntoKStar(Realization rho, Realization rhoPrime) {
    }

    /**
     * Lemma 4.19(c): so does sending it next to a vertex u of S that does not see it, since it then neither clashes
     * with u nor uses up the redundancy of u.
     */
    //@ requires rho.plan().isValid();
    //@ ensures (\forall int c; rho.plannedColors().contains(c); (\forall int u; rho.instance().S().contains(u)
    //@         && rho.g().adjacent(u, rhoPrime.vertex(c)) && !rho.chi().colorsAround(u).contains(c)
    //@         && rhoPrime.realizes(rho.plan().with(c, u)) && rhoPrime.isDamageFree();
    //@     rho.plan().with(c, u).isValid()));
    @Statement(value = "Lemma 4.19(c)", summary = "Or next to a vertex of S that does not see it.")
    public static void colorMovedNextToCore(Realization rho, Realization rhoPrime) {
    }

    /** Lemma 4.20(a): if no planned color has moved, a chosen vertex that is now damaged was not chosen before. */
    //@ requires rho.isDamageFree();
    //@ ensures (\forall int d; rho.plannedColors().contains(d); rho.vertex(d) == rhoPrime.vertex(d))
    //@     ==> (\forall int c; rho.plannedColors().contains(c);
    //@         (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); !rho.range().contains(u)));
    @Statement(value = "Lemma 4.20(a)", summary = "New damage without a moved planned color hits a newly chosen vertex.")
    public static void damageWithSamePlannedVertices(Realization rho, Realization rhoPrime) {
    }

    /** Lemma 4.20(b): if the same vertices are chosen, the color that does the damage has moved. */
    //@ requires rho.isDamageFree();
    //@ ensures rho.range().equals(rhoPrime.range()) ==> (\forall int c; rho.plannedColors().contains(c);
    //@     (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); rho.vertex(c) != rhoPrime.vertex(c)));
    @Statement(value = "Lemma 4.20(b)", summary = "New damage among the same vertices comes from a moved color.")
    public static void damageWithSameRange(Realization rho, Realization rhoPrime) {
    }

    /** Lemma 4.20(c): after a shift to w, new damage is done to w or by w. */
    //@ requires rho.isDamageFree();
    //@ ensures rho.differences(rhoPrime) == 1 ==> (\forall int w; rhoPrime.range().minus(rho.range()).contains(w);
    //@     (\forall int c; rho.plannedColors().contains(c);
    //@         (\forall int u; rhoPrime.range().contains(u) && rhoPrime.damages(c, u); w == u || w == rhoPrime.vertex(c))));
    @Statement(value = "Lemma 4.20(c)", summary = "New damage after a shift involves the new vertex.")
    public static void damageAfterShift(Realization rho, Realization rhoPrime) {
    }
}
