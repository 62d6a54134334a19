package org.bcoloring.lemma.printed;

import java.util.List;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Printed;
import org.bcoloring.preliminaries.ModulatorSearch;

/** Section 3 as printed. S is a minimum modulator there, and there is at least one color. */
public final class PrintedSectionThree {
    private PrintedSectionThree() {
    }

    static /*@ pure @*/ boolean isAsInThePaper(CoClusterInstance instance) {
        int fewer = instance.S().size() - 1;
        return instance.k() >= 1 && (fewer < 0
                || !ModulatorSearch.minimum(instance.graph(), fewer, Choices.first(), Budget.UNLIMITED).isPresent());
    }

    // Definition 3.3 with its three properties.
    //@ static model pure boolean isSignature(Signature sigma) {
    //@     return (\forall int u; sigma.instance().S().contains(u); sigma.instance().lowColors().contains(sigma.chi(u))
    //@             && (\forall int v; sigma.instance().graph().neighbors(u).contains(v); sigma.chi(u) != sigma.chi(v)))
    //@         && (\forall int i; 1 <= i && i <= sigma.q(); (\exists int c; 1 <= c && c <= sigma.p(); sigma.lambda(c) == i)
    //@             && (\num_of int j; 1 <= j && j <= sigma.q(); sigma.tau(j).equals(sigma.tau(i)))
    //@                 <= sigma.instance().setsOfType(sigma.tau(i)).size()
    //@             && (\forall int A; sigma.instance().vertexTypes().contains(A); sigma.tau(i).count(A)
    //@                 >= (\num_of int c; 1 <= c && c <= sigma.p(); sigma.lambda(c) == i && sigma.xi(c).contains(A))));
    //@ }

    // In the set U, the color c is on exactly one vertex of each type in ξ(c), and on no other.
    //@ static model pure boolean liesOnceOnItsTypes(SigmaColoring chi, int c, int U) {
    //@     return (\forall int A; chi.instance().vertexTypes().contains(A); (chi.sigma().xi(c).contains(A) ? 1 : 0)
    //@         == (\num_of int u; chi.instance().set(U).contains(u); chi.color(u) == c && chi.instance().vertexType(u) == A));
    //@ }

    // Definition 3.5 and the first description of "minimal", with the sets of ψ as U_1, ..., U_q.
    //@ static model pure boolean isMinimalOnTheSetsOf(SigmaColoring psi, SigmaColoring chi) {
    //@     return (\forall int u; psi.instance().S().contains(u); chi.color(u) == psi.color(u))
    //@         && (\forall int u; chi.domain().minus(psi.instance().S()).contains(u); chi.color(u) <= psi.instance().p()
    //@             && psi.sigma().lambda(chi.color(u)) != 0 && psi.usedSets().contains(psi.instance().setOf(u)))
    //@         && (\forall int c; psi.instance().lowColors().contains(c) && psi.sigma().lambda(c) != 0;
    //@             liesOnceOnItsTypes(chi, c, psi.U(psi.sigma().lambda(c))));
    //@ }

    /** The count behind the bound in p. That the true count has no bound in p at all takes the family of the erratum. */
    //@ requires isAsInThePaper(instance);
    //@ requires (\forall SetType t; types.contains(t); (\forall int A; t.support().contains(A); t.count(A) <= instance.p() + 1));
    //@ requires (\forall SetType t; types.contains(t); types.indexOf(t) == types.lastIndexOf(t));
    //@ ensures types.size() <= Math.pow(instance.p() + 2, Math.pow(2, instance.p()));
    @Printed(value = "Observation 3.4", summary = "The set-types are counted in p: there are at most (p + 2)^(2^p).")
    static void setTypesAreFew(CoClusterInstance instance, List<SetType> types) {
    }

    /** In a σ-coloring, a color that λ sends to a set occurs there, and so on a vertex of some type in ξ(c). */
    //@ requires isAsInThePaper(sigma.instance());
    //@ requires isSignature(sigma);
    //@ ensures (\forall int c; 1 <= c && c <= sigma.p() && sigma.lambda(c) != 0; !sigma.xi(c).isEmpty());
    @Printed(value = {"Lemma 3.6", "Definition 3.3"},
            summary = "Every signature has a σ-coloring. So a color that is sent to a set has a vertex-type there.")
    static void minimalColoringExists(Signature sigma) {
    }

    /** A coloring that extends to a b-coloring is proper. */
    //@ requires chi.sigma() == psi.sigma();
    //@ requires isAsInThePaper(psi.instance());
    //@ requires psi.hasSignature();
    //@ requires psi.isBColoring();
    //@ requires isMinimalOnTheSetsOf(psi, chi);
    //@ ensures chi.isProper();
    @Printed(value = {"Lemma 3.9", "Definition 3.5"},
            summary = "If one b-coloring has signature σ, every minimal σ-coloring extends to one, and so is proper.")
    static void minimalColoringExtends(SigmaColoring psi, SigmaColoring chi) {
    }
}
