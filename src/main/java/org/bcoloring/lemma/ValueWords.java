package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.lemma.draw.Arguments;
import org.bcoloring.lemma.draw.Parameter;
import org.bcoloring.lemma.draw.Sample;
import org.bcoloring.preliminaries.Homomorphism;

/** Words the values of an exhibit in full, so that it can be checked by hand. What two of them share is told once. */
final class ValueWords {
    private final Sample sample;
    private final Set<Object> told = Collections.newSetFromMap(new IdentityHashMap<>());

    private ValueWords(Sample sample) {
        this.sample = sample;
    }

    static Map<String, String> of(Map<String, Object> values, Sample sample) {
        ValueWords words = new ValueWords(sample);
        Map<String, String> worded = new LinkedHashMap<>();
        values.forEach((name, value) -> worded.put(name, words.word(name, value)));
        return worded;
    }

    /** Whether a number or a set with this name, which may go on with " in Class.method", is of vertices of the graph. */
    static boolean isOfVertices(String name, Object value, Graph g) {
        Parameter parameter = new Parameter(name.split(" ")[0], int.class);
        IntSet members = value instanceof Integer v && parameter.isVertex() ? IntSet.of(v)
                : value instanceof IntSet set && !parameter.name().matches("A.*") ? set : IntSet.of(-1);
        return members.isEmpty() || members.get(0) >= 0 && members.get(members.size() - 1) < g.vertexCount();
    }

    private String word(String name, Object value) {
        if (isOfVertices(name, value, sample.graph())) {
            return value instanceof IntSet set ? vertices(set) : sample.name((Integer) value);
        } else if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? word(name, optional.get()) : "nothing";
        } else if (value instanceof Verdict verdict) {
            return verdict.isYes() ? word(name, verdict.coloring()) : "no";
        }
        List<String> phrases = new ArrayList<>();
        for (Object part : Arguments.withParts(value)) {
            if (told.add(part) || phrases.isEmpty()) {
                phrases.add(ofSectionFour(part).or(() -> ofSectionThree(part)).orElseGet(() -> ofAnySection(part)));
            }
        }
        return String.join("; ", phrases);
    }

    private Optional<String> ofSectionFour(Object value) {
        if (value instanceof FenCore core) {
            return Optional.of("S = " + vertices(core.S()) + ", S⁺ = " + vertices(core.SPlus()));
        } else if (value instanceof Instance instance) {
            return Optional.of("K = " + vertices(instance.K()));
        } else if (value instanceof Profile zeta) {
            return Optional.of("χ = " + coloring(zeta.chi()::color) + ", B = " + vertices(zeta.B()));
        } else if (value instanceof ColorPlan pi) {
            return Optional.of("π = " + map(pi.colors(), c -> pi.place(c) == ColorPlan.STAR ? "*" : sample.name(pi.place(c))));
        } else if (value instanceof Realization rho) {
            return Optional.of("ρ = " + map(rho.colors(), c -> sample.name(rho.vertex(c))));
        } else if (value instanceof RhoPivot pivot) {
            return Optional.of("u = " + sample.name(pivot.u()) + ", D = " + vertices(pivot.D()) + ", Q = " + vertices(pivot.Q()));
        } else if (value instanceof ResolveState state) {
            return Optional.of("exceptional = " + vertices(state.exceptional()) + ", resolved = " + vertices(state.resolved())
                    + ", ψ = " + coloring(state.psi()::color));
        }
        return value instanceof ProfiledColoring psi ? Optional.of(coloring(psi::color)) : Optional.empty();
    }

    private Optional<String> ofSectionThree(Object value) {
        if (value instanceof CoClusterInstance instance) {
            return Optional.of("S = " + vertices(instance.S())
                    + ", sets = " + map(instance.sets(), U -> vertices(instance.set(U))));
        } else if (value instanceof Signature sigma) {
            CoClusterInstance instance = sigma.instance();
            return Optional.of("σ: χ = " + coloring(sigma::chi) + ", τ = " + map(IntSet.range(1, sigma.q()),
                    i -> "the type of set " + join(instance.setsOfType(sigma.tau(i)), Integer::toString))
                    + ", λ = " + map(instance.lowColors(), c -> Integer.toString(sigma.lambda(c)))
                    + ", ξ = " + map(instance.lowColors(),
                            c -> "{" + join(sigma.xi(c), A -> vertices(instance.members(A))) + "}"));
        } else if (value instanceof CandidateSubset subset) {
            return Optional.of("B = " + vertices(subset.B()));
        } else if (value instanceof Selection selection) {
            return Optional.of("C = the sets " + selection.C());
        }
        return value instanceof SigmaColoring chi ? Optional.of(coloring(chi::color)) : Optional.empty();
    }

    private String ofAnySection(Object value) {
        if (value instanceof Homomorphism h) {
            Graph H = h.target();
            return "h = " + map(IntSet.range(0, h.source().vertexCount() - 1), sample::name, u -> Integer.toString(h.apply(u)))
                    + " into the graph with the neighbors "
                    + map(IntSet.range(0, H.vertexCount() - 1), x -> H.neighbors(x).toString());
        } else if (value instanceof BColoring psi) {
            int n = psi.toArray().length;
            return n == sample.graph().vertexCount() ? coloring(psi::color)
                    : map(IntSet.range(0, n - 1), x -> Integer.toString(psi.color(x)));
        }
        return value == sample.graph() ? "the graph" : value instanceof int[] array ? Arrays.toString(array) : value.toString();
    }

    private String coloring(IntUnaryOperator color) {
        int[] colors = new int[sample.graph().vertexCount()];
        Arrays.setAll(colors, color);
        return map(new PartialColoring(colors).domain(), sample::name, v -> Integer.toString(colors[v]));
    }

    private String vertices(IntSet set) {
        return set.isEmpty() ? "∅" : "{" + join(set, sample::name) + "}";
    }

    private static String map(IntSet domain, IntFunction<String> value) {
        return map(domain, Integer::toString, value);
    }

    private static String map(IntSet domain, IntFunction<String> key, IntFunction<String> value) {
        return domain.isEmpty() ? "∅" : "{" + join(domain, x -> key.apply(x) + " ↦ " + value.apply(x)) + "}";
    }

    static String join(IntSet set, IntFunction<String> phrase) {
        return Arrays.stream(set.toArray()).mapToObj(phrase).collect(Collectors.joining(", "));
    }
}
