package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.IntSet;

/** Definitions 3.3 and 3.5 as printed, by exhaustion and without the repairs of the errata. */
public final class Literal {
    private Literal() {
    }

    /** Every array of the given length over low..high. */
    static List<int[]> functions(int length, int low, int high) {
        List<int[]> all = List.of(new int[0]);
        for (int i = 0; i < length; i++) {
            all = all.stream().flatMap(f -> IntStream.rangeClosed(low, high)
                    .mapToObj(x -> IntStream.concat(Arrays.stream(f), IntStream.of(x)).toArray())).toList();
        }
        return all;
    }

    static IntSet bits(int mask) {
        return IntSet.of(IntStream.range(0, 31).filter(i -> (mask >> i & 1) != 0).toArray());
    }

    /** Every tuple over the occurring set-types, whatever its properties. */
    static List<Signature> tuples(CoClusterInstance instance) {
        List<Signature> all = new ArrayList<>();
        int p = instance.p();
        List<List<IntSet>> xis = functions(p, 0, (1 << (1 << instance.S().size())) - 1).stream()
                .map(xi -> Arrays.stream(xi).mapToObj(Literal::bits).toList()).toList();
        for (int[] chi : functions(instance.S().size(), 1, p)) {
            for (int q = 0; q <= p; q++) {
                for (int[] types : functions(q, 0, instance.occurringTypes().size() - 1)) {
                    List<SetType> tau = Arrays.stream(types).mapToObj(instance.occurringTypes()::get).toList();
                    for (int[] lambda : functions(p, 0, q)) {
                        xis.forEach(xi -> all.add(new Signature(instance, chi, tau, lambda, xi)));
                    }
                }
            }
        }
        return all;
    }

    /** The tuples that are signatures after the repair. */
    public static List<Signature> signatures(CoClusterInstance instance) {
        return Contracts.unchecked(() -> tuples(instance).stream().filter(Signature::isValid).toList());
    }

    static boolean isSignature(Signature sigma) {
        CoClusterInstance in = sigma.instance();
        return all(in.S(), u -> all(in.S(), v -> !in.graph().adjacent(u, v) || sigma.chi(u) != sigma.chi(v)))
                && all(IntSet.range(1, sigma.q()), i -> count(colors(sigma), c -> sigma.lambda(c) == i) > 0
                        && count(IntSet.range(1, sigma.q()), j -> sigma.tau(j).equals(sigma.tau(i)))
                                <= in.setsOfType(sigma.tau(i)).size()
                        && all(vertexTypes(in), type -> sigma.tau(i).count(type)
                                >= count(colors(sigma), c -> sigma.lambda(c) == i && sigma.xi(c).contains(type))));
    }

    /** Whether there are sets U_1, ..., U_q that meet the four conditions. */
    static boolean hasSignature(int[] psi, Signature sigma) {
        CoClusterInstance in = sigma.instance();
        IntSet outside = IntSet.range(0, psi.length - 1).minus(in.S());
        return all(in.S(), u -> psi[u] == sigma.chi(u)) && functions(sigma.q(), 0, in.setCount() - 1).stream()
                .anyMatch(sets -> IntSet.of(sets).size() == sigma.q()
                        && all(outside, u -> !colors(sigma).contains(psi[u]) || IntSet.of(sets).contains(in.setOf(u)))
                        && all(IntSet.range(1, sigma.q()), i -> in.setType(sets[i - 1]).equals(sigma.tau(i)))
                        && all(colors(sigma), c -> sigma.lambda(c) == 0 ? all(outside, u -> psi[u] != c)
                                : liesOnItsTypes(psi, sigma, c, in.set(sets[sigma.lambda(c) - 1]))));
    }

    private static boolean liesOnItsTypes(int[] psi, Signature sigma, int c, IntSet set) {
        return count(set, u -> psi[u] == c) > 0 && all(vertexTypes(sigma.instance()), type ->
                sigma.xi(c).contains(type)
                        == count(set, u -> psi[u] == c && sigma.instance().vertexType(u) == type) > 0);
    }

    private static IntSet colors(Signature sigma) {
        return IntSet.range(1, sigma.p());
    }

    private static IntSet vertexTypes(CoClusterInstance instance) {
        return IntSet.range(0, (1 << instance.S().size()) - 1);
    }

    static boolean all(IntSet domain, Predicate<Integer> condition) {
        return count(domain, condition) == domain.size();
    }

    private static long count(IntSet domain, Predicate<Integer> condition) {
        return Arrays.stream(domain.toArray()).filter(condition::test).count();
    }
}
