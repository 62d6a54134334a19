package org.bcoloring.audit.story;

import static org.bcoloring.audit.Words.vertex;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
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
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.treewidth.NamedState;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;

/**
 * Words the values of a call or of a false clause, with a placeholder for each vertex. An object says by its type where
 * its vertices are, and a number by the paper's letter for it. A value of any other type is left out, since its own text
 * would number the vertices in a way that the file does not.
 */
public final class ClauseValues {
    /** A value on one line, with long lists. */
    public static final ClauseValues FOR_VIOLATIONS = new ClauseValues(60, ", ");
    /** A line for each part of a value, with short lists. */
    public static final ClauseValues FOR_STEPS = new ClauseValues(5, "\n");

    private static final String VERTEX = "[suvwxy]([A-Z0-9].*)?|other|skipped";

    private final int mostListed;
    private final String separator;

    private ClauseValues(int mostListed, String separator) {
        this.mostListed = mostListed;
        this.separator = separator;
    }

    /** The values of a call of a member, by name. */
    public Map<String, String> of(String member, Map<String, Object> values, Graph g) {
        Map<String, String> words = new LinkedHashMap<>();
        if (values.values().stream().anyMatch(value -> value instanceof Graph other && other != g)) {
            // Lemma 2.2 runs on a subgraph, whose vertices have no names.
            values.forEach((name, value) -> words.put(name + ", in a subgraph", value.toString()));
            return words;
        }
        if (values.get("U") instanceof Integer U) {
            instanceOf(values.getOrDefault("this", U))
                    .ifPresent(instance -> words.put("U", "the set of " + vertex(instance.set(U).get(0))));
        }
        values.forEach((name, value) -> word(name.equals("\\result") ? member : name, value, g)
                .ifPresent(text -> words.putIfAbsent(name, text)));
        return words;
    }

    /** The instance in which a set has its number. */
    private static Optional<CoClusterInstance> instanceOf(Object owner) {
        return owner instanceof CandidateSubset subset ? instanceOf(subset.chi())
                : owner instanceof SigmaColoring chi ? Optional.of(chi.instance()) : Optional.empty();
    }

    /** The name is that of a variable, or for a result that of the member. */
    private Optional<String> word(String name, Object value, Graph g) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? word(name, optional.get(), g) : Optional.of("nothing");
        }
        if (value instanceof Integer v && name.matches(VERTEX) && 0 <= v && v < g.vertexCount()) {
            return Optional.of(vertex(v));
        }
        if (value instanceof Integer t && name.equals("t")) {
            return Optional.of("node " + (t + 1));
        }
        if (value instanceof IntSet numbers) {
            boolean ofVertices = !name.matches("C|.*([cC]olors|Sets|\\.xi|OfType).*")
                    && (numbers.isEmpty() || numbers.get(0) >= 0 && numbers.get(numbers.size() - 1) < g.vertexCount());
            return Optional.of(ofVertices ? set(numbers) : "{" + list(numbers, Integer::toString) + "}");
        }
        if (value instanceof IntList numbers) {
            return word(name, numbers.toSet(), g);
        }
        if (value instanceof int[] numbers && name.matches("vertices|colors")) {
            return Optional.of(name.equals("vertices") ? Words.list(numbers, mostListed, Words::vertex)
                    : coloring(new PartialColoring(Arrays.copyOf(numbers, g.vertexCount()))));
        }
        if (value instanceof Number || value instanceof Boolean || value instanceof Enum || value instanceof Graph
                || value instanceof TreeDecomposition) {
            return Optional.of(value.toString());
        }
        return ofSectionFour(value).or(() -> ofSectionThree(value)).or(() -> ofAnyAlgorithm(value));
    }

    private Optional<String> ofSectionFour(Object value) {
        if (value instanceof FenCore core) {
            return Optional.of("S = " + set(core.S()));
        } else if (value instanceof Instance instance) {
            return Optional.of(setting(instance));
        } else if (value instanceof SparseColoring chi) {
            return Optional.of(coloring(chi.domain(), chi::color));
        } else if (value instanceof ProfiledColoring psi) {
            return Optional.of(coloring(psi));
        } else if (value instanceof Profile zeta) {
            return Optional.of(profile(zeta));
        } else if (value instanceof ColorPlan pi) {
            return Optional.of(parts(profile(pi.profile()), "π = {"
                    + list(pi.colors(), c -> c + " ↦ " + (pi.place(c) == ColorPlan.STAR ? "*" : vertex(pi.place(c)))) + "}"));
        } else if (value instanceof Realization rho) {
            return Optional.of(realization(rho));
        } else if (value instanceof RhoPivot pivot) {
            return Optional.of(parts("u = " + vertex(pivot.u()), "D = " + set(pivot.D()), "Q = " + set(pivot.Q()),
                    realization(pivot.rho())));
        } else if (value instanceof ResolveState state) {
            return Optional.of(parts("exceptional = " + set(state.exceptional()), "resolved = " + set(state.resolved()),
                    "ψ = " + coloring(state.psi()), realization(state.rho())));
        }
        return Optional.empty();
    }

    /** What every statement of Section 4 takes for granted. */
    public String setting(Instance instance) {
        return parts("k = " + instance.k(), "p = " + instance.p(), "S = " + set(instance.S()), "K = " + set(instance.K()));
    }

    /** What every statement of Section 3 takes for granted. */
    public String setting(CoClusterInstance instance) {
        return parts("k = " + instance.k(), "p = " + instance.p(), "S = " + set(instance.S()));
    }

    private Optional<String> ofSectionThree(Object value) {
        if (value instanceof Modulator modulator) {
            return Optional.of(parts("S = " + set(modulator.S()), Words.count(modulator.setCount(), "set")));
        } else if (value instanceof CoClusterInstance instance) {
            return Optional.of(setting(instance));
        } else if (value instanceof Signature sigma) {
            return Optional.of(signature(sigma));
        } else if (value instanceof SigmaColoring chi) {
            return Optional.of(coloring(chi.domain(), chi::color));
        } else if (value instanceof CandidateSubset subset) {
            return Optional.of("B = " + set(subset.B()));
        } else if (value instanceof Selection selection) {
            return Optional.of(parts("B = " + set(selection.subset().B()), selection.C().isEmpty() ? "C = ∅"
                    : "C = the sets of " + list(selection.C(), U -> vertex(selection.chi().instance().set(U).get(0)))));
        }
        return Optional.empty();
    }

    /** Set-types are numbered from 1, as in the drawing. */
    private String signature(Signature sigma) {
        CoClusterInstance instance = sigma.instance();
        return parts("χ = " + coloring(instance.S(), sigma::chi), "q = " + sigma.q(),
                "τ = {" + list(sigma.indices(), i -> i + " ↦ type " + (instance.occurringTypes().indexOf(sigma.tau(i)) + 1))
                        + "}",
                "λ = {" + list(instance.lowColors(), c -> c + " ↦ " + sigma.lambda(c)) + "}",
                "ξ = {" + list(instance.lowColors(), c -> c + " ↦ {" + list(sigma.xi(c), A -> set(instance.members(A))) + "}")
                        + "}");
    }

    private String parts(String... parts) {
        return String.join(separator, parts);
    }

    private Optional<String> ofAnyAlgorithm(Object value) {
        if (value instanceof BColoring psi) {
            return Optional.of(coloring(new PartialColoring(psi.toArray())));
        } else if (value instanceof PartialColoring psi) {
            return Optional.of(coloring(psi));
        } else if (value instanceof Verdict verdict) {
            return verdict.isYes() ? ofAnyAlgorithm(verdict.coloring())
                    : Optional.of("no: " + verdict.reason().describe(Words::vertex));
        } else if (value instanceof NamedState state) {
            return Optional.of("a state for the bag " + set(state.bag()));
        }
        return Optional.empty();
    }

    private String profile(Profile zeta) {
        return parts("χ = " + coloring(zeta.chi().domain(), zeta.chi()::color), "B = " + set(zeta.B()));
    }

    private String realization(Realization rho) {
        return parts(profile(rho.profile()), "ρ = {" + list(rho.colors(), c -> c + " ↦ " + vertex(rho.vertex(c))) + "}");
    }

    private String coloring(ProfiledColoring psi) {
        return coloring(IntSet.of(IntStream.range(0, psi.g().vertexCount()).filter(psi::isColored).toArray()), psi::color);
    }

    private String coloring(PartialColoring psi) {
        return coloring(psi.domain(), psi::color);
    }

    private String coloring(IntSet domain, IntUnaryOperator color) {
        return domain.isEmpty() ? "∅" : "{" + list(domain, v -> vertex(v) + " ↦ " + color.applyAsInt(v)) + "}";
    }

    private String set(IntSet vertices) {
        return vertices.isEmpty() ? "∅" : "{" + list(vertices, Words::vertex) + "}";
    }

    private String list(IntSet set, IntFunction<String> phrase) {
        return set.isEmpty() ? "" : Words.list(set.toArray(), mostListed, phrase);
    }
}
