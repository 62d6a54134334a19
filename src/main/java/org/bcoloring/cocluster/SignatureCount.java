package org.bcoloring.cocluster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bcoloring.contract.Statement;

/**
 * Observation 3.4: how many set-types and signatures there are depends on |S| alone. Each gets a number below the
 * bound, from whose digits it can be read back. The paper has p for |S| in the exponents, which is right only if
 * k ≥ |S|; see the errata.
 */
final class SignatureCount {
    private SignatureCount() {
    }

    /** The number of set-types, (p + 2)^(2^|S|). */
    static /*@ pure @*/ BigInteger setTypeCount(CoClusterInstance instance) {
        return power(instance.p() + 2, 1 << instance.S().size());
    }

    /** The numbers of choices for χ, q, τ, λ and ξ, multiplied. */
    static /*@ pure @*/ BigInteger signatureBound(CoClusterInstance instance) {
        int p = instance.p();
        return power(p, instance.S().size()).multiply(power(p + 1, 1)).multiply(setTypeCount(instance).pow(p))
                .multiply(power(p + 1, p)).multiply(power(2, p << instance.S().size()));
    }

    /**
     * Observation 3.4: there are at most (p + 2)^(2^|S|) set-types.
     *
     * <p>A set-type has one of p + 2 values for each subset of S.
     *
     * <p>In the code, these values are the digits of a number in base p + 2.
     */
    //@ ensures \result.signum() >= 0 && \result.compareTo(setTypeCount(instance)) < 0;
    //@ ensures (\forall int A; 0 <= A && A < 1 << instance.S().size();
    //@     \result.divide(power(instance.p() + 2, A)).mod(power(instance.p() + 2, 1)).intValue() == t.count(A));
    @Statement(value = "Observation 3.4", summary = "The set-types have different numbers below (p + 2)^(2^|S|).")
    static /*@ pure @*/ BigInteger setTypeNumber(CoClusterInstance instance, SetType t) {
        BigInteger number = BigInteger.ZERO;
        for (int A : t.support()) {
            number = number.add(power(instance.p() + 2, A).multiply(BigInteger.valueOf(t.count(A))));
        }
        return number;
    }

    /*@ model static pure BigInteger digit(Signature of, BigInteger number, int place) {
      @     return number.divide(weight(of.instance(), place)).mod(bases(of.instance()).get(place));
      @ }
      @*/

    /**
     * Observation 3.4: the number of signatures is 2^(2^O(|S|)).
     *
     * <p>A signature consists of a color for each vertex of S, the number q, and for each c in [p] a set-type τ(c), a
     * number λ(c) and a set ξ(c) of vertex-types.
     *
     * <p>In the code, these are the digits of a number, in this order and each in its own base. Past q, the digit of τ
     * is 0.
     */
    //@ requires sigma.isValid();
    //@ ensures \result.signum() >= 0 && \result.compareTo(signatureBound(sigma.instance())) < 0;
    //@ ensures (\forall int j; 0 <= j && j < sigma.instance().S().size();
    //@     digit(sigma, \result, j).intValue() + 1 == sigma.chi(sigma.instance().S().get(j)));
    //@ ensures digit(sigma, \result, sigma.instance().S().size()).intValue() == sigma.q();
    //@ ensures (\forall int i; 1 <= i && i <= sigma.q(); digit(sigma, \result, sigma.instance().S().size() + 3 * i - 2)
    //@     .equals(setTypeNumber(sigma.instance(), sigma.tau(i))));
    //@ ensures (\forall int c; 1 <= c && c <= sigma.p();
    //@     digit(sigma, \result, sigma.instance().S().size() + 3 * c - 1).intValue() == sigma.lambda(c));
    //@ ensures (\forall int c; 1 <= c && c <= sigma.p();
    //@     (\forall int A; 0 <= A && A < 1 << sigma.instance().S().size();
    //@         digit(sigma, \result, sigma.instance().S().size() + 3 * c).testBit(A) <==> sigma.xi(c).contains(A)));
    @Statement(value = "Observation 3.4", summary = "The signatures have different numbers below a bound in |S| alone.")
    static BigInteger signatureNumber(Signature sigma) {
        CoClusterInstance instance = sigma.instance();
        List<BigInteger> digits = new ArrayList<>();
        for (int u : instance.S()) {
            digits.add(BigInteger.valueOf(sigma.chi(u) - 1));
        }
        digits.add(BigInteger.valueOf(sigma.q()));
        for (int c = 1; c <= sigma.p(); c++) {
            digits.add(c <= sigma.q() ? setTypeNumber(instance, sigma.tau(c)) : BigInteger.ZERO);
            digits.add(BigInteger.valueOf(sigma.lambda(c)));
            BigInteger types = BigInteger.ZERO;
            for (int A : sigma.xi(c)) {
                types = types.setBit(A);
            }
            digits.add(types);
        }
        BigInteger number = BigInteger.ZERO;
        for (int place = 0; place < digits.size(); place++) {
            number = number.add(digits.get(place).multiply(weight(instance, place)));
        }
        return number;
    }

    /** The base of each digit of a signature's number. */
    static /*@ pure @*/ List<BigInteger> bases(CoClusterInstance instance) {
        int p = instance.p();
        List<BigInteger> bases = new ArrayList<>(Collections.nCopies(instance.S().size(), BigInteger.valueOf(p)));
        bases.add(BigInteger.valueOf(p + 1));
        for (int c = 1; c <= p; c++) {
            Collections.addAll(bases, setTypeCount(instance), BigInteger.valueOf(p + 1),
                    power(2, 1 << instance.S().size()));
        }
        return bases;
    }

    /** What a 1 in the given place is worth. */
    static /*@ pure @*/ BigInteger weight(CoClusterInstance instance, int place) {
        BigInteger weight = BigInteger.ONE;
        for (BigInteger base : bases(instance).subList(0, place)) {
            weight = weight.multiply(base);
        }
        return weight;
    }

    static /*@ pure @*/ BigInteger power(int base, int exponent) {
        return BigInteger.valueOf(base).pow(exponent);
    }
}
