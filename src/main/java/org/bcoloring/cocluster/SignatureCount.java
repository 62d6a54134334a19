package org.bcoloring.cocluster;

import java.util.List;
import org.bcoloring.contract.Statement;

/**
 * Observation 3.4: how many set-types and signatures there are depends on |S| alone. The paper has p for |S| in the
 * exponents, which is right only if k ≥ |S|; see the errata. The bounds soon outgrow a {@code double}, and are then
 * infinite.
 */
final class SignatureCount {
    private SignatureCount() {
    }

    /** The number of set-types, (p + 2)^(2^|S|). */
    static /*@ pure @*/ double setTypeCount(CoClusterInstance instance) {
        return Math.pow(instance.p() + 2, Math.pow(2, instance.S().size()));
    }

    /** The numbers of choices for χ, q, τ, λ and ξ, multiplied. */
    static /*@ pure @*/ double signatureBound(CoClusterInstance instance) {
        return Math.pow(instance.p(), instance.S().size())
                * (instance.p() + 1)
                * Math.pow(setTypeCount(instance), instance.p())
                * Math.pow(instance.p() + 1, instance.p())
                * Math.pow(Math.pow(2, Math.pow(2, instance.S().size())), instance.p());
    }

    /*@ model static pure boolean isSetType(CoClusterInstance fixed, SetType t) {
      @     return (\forall int A; t.support().contains(A);
      @         fixed.vertexTypes().contains(A) && t.count(A) <= fixed.p() + 1);
      @ }
      @
      @ model static pure boolean areSame(Signature a, Signature b) {
      @     return (\forall int u; a.instance().S().contains(u); a.chi(u) == b.chi(u))
      @         && a.q() == b.q() && (\forall int i; 1 <= i && i <= a.q(); a.tau(i).equals(b.tau(i)))
      @         && (\forall int c; a.instance().lowColors().contains(c);
      @             a.lambda(c) == b.lambda(c) && a.xi(c).equals(b.xi(c)));
      @ }
      @*/

    /**
     * Observation 3.4: there are at most (p + 2)^(2^|S|) set-types.
     *
     * <p>A set-type has one of p + 2 values for each subset of S.
     *
     * @implNote The contract says so of every list of different set-types.
     */
    //@ requires (\forall int i; 0 <= i && i < types.size(); isSetType(instance, types.get(i)));
    //@ requires (\forall int i; 0 <= i && i < types.size();
    //@     (\forall int j; 0 <= j && j < i; !types.get(i).equals(types.get(j))));
    //@ ensures types.size() <= setTypeCount(instance);
    @Statement(value = "Observation 3.4", summary = "There are at most (p + 2)^(2^|S|) set-types.")
    static void setTypesAreFew(CoClusterInstance instance, List<SetType> types) {
    }

    /**
     * Observation 3.4: the number of signatures is 2^(2^O(|S|)).
     *
     * <p>A signature consists of a color for each vertex of S, the number q, and for each c in [p] a set-type τ(c), a
     * number λ(c) and a set ξ(c) of vertex-types.
     *
     * @implNote The contract bounds the length of every list of different signatures.
     */
    //@ requires (\forall int i; 0 <= i && i < signatures.size();
    //@     signatures.get(i).instance() == instance && signatures.get(i).isValid());
    //@ requires (\forall int i; 0 <= i && i < signatures.size();
    //@     (\forall int j; 0 <= j && j < i; !areSame(signatures.get(i), signatures.get(j))));
    //@ ensures signatures.size() <= signatureBound(instance);
    @Statement(value = "Observation 3.4", summary = "The number of signatures has a bound in |S| alone.")
    static void signaturesAreFew(CoClusterInstance instance, List<Signature> signatures) {
    }
}
