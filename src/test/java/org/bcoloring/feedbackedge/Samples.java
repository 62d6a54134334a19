package org.bcoloring.feedbackedge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.DamageFreeRealization;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.GraphSupply;
import org.bcoloring.lemma.draw.Sample;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;

/** Builds the objects of Section 4 for tests, by hand or at random. */
public final class Samples {
    private Samples() {
    }

    public static Instance instance(Graph g, int k) {
        return Contracts.unchecked(() -> new Instance(FenCore.of(g, Choices.first()), k));
    }

    public static Instance instance(Witness witness) {
        return instance(witness.graph(), witness.k());
    }

    /** A graph of those that the lemmas are tried on, with a k at or above the threshold. */
    public static Instance aboveThreshold(long seed) {
        GraphSupply supply = GraphSupply.forSection(4);
        IntSet.range(0, 20).forEach(p -> supply.learnBound(p, p + 17));
        Sample sample = Contracts.unchecked(() -> supply.fresh(new Random(Dice.mix(seed))));
        return instance(sample.graph(), sample.k());
    }

    public static FeedbackEdgeAlgorithm algorithm(FenCore core, long seed) {
        return new FeedbackEdgeAlgorithm(core, Threshold.CORE, Choices.seeded(seed), Budget.UNLIMITED);
    }

    /** Runs Lemma 4.3 and Algorithm 3 on one source of choices, as an audit does. */
    public static Verdict decide(Graph g, int k, long seed) {
        return FeedbackEdgeAlgorithm.of(g, Threshold.CORE, Choices.seeded(seed), Budget.UNLIMITED).decide(k);
    }

    /** The proof cases that some work takes, in order. */
    public static List<String> cases(Supplier<?> work) {
        List<String> cases = new ArrayList<>();
        Contracts.checked(new ContractListener() {
            @Override
            public void proofCase(String name) {
                cases.add(name);
            }
        }, work);
        return cases;
    }

    /** The values that one parameter takes in the calls of a statement. */
    public static <T> List<T> arguments(String statement, String parameter, Class<T> type, Supplier<?> work) {
        List<T> found = new ArrayList<>();
        Contracts.checked(new ContractListener() {
            @Override
            public void entered(Call call) {
                if (call.statements().contains(statement)) {
                    found.add(type.cast(call.values().get(parameter)));
                }
            }
        }, work);
        return found;
    }

    /** The answer of the SAT model, which shares no idea with the paper. */
    public static Optional<BColoring> bySat(Graph g, int k) {
        Decision decision = Contracts.unchecked(() -> new Solver().withAlgorithm(Algorithm.SAT).withThreads(1).decide(g, k));
        if (decision instanceof Decision.Unknown unknown) {
            throw new AssertionError(unknown.cause());
        }
        return decision instanceof Decision.Yes yes ? Optional.of(yes.coloring()) : Optional.empty();
    }

    /** What Algorithm 1 gives for the first profile and plan. */
    public static Optional<Realization> firstRealization(Instance instance, Choices choices) {
        return new ProfileSearch(instance, false, choices, Budget.UNLIMITED).next()
                .map(zeta -> DamageFreeRealization.of(PlanSearch.find(zeta, choices).orElseThrow(), choices));
    }

    public static Realization firstRealization(Witness witness) {
        return Contracts.unchecked(() -> firstRealization(instance(witness), Choices.seeded(witness.seed())).orElseThrow());
    }

    /** A realization for k = 27 and a triangle colored 1, 2, 3. Its vertices are those of the sets, in order. */
    public static Realization onTriangle(Graph g, IntSet B, IntSet... vertices) {
        return realization(profile(instance(g, 27), B, 1, 2, 3), vertices);
    }

    public static Realization realization(Profile zeta, IntSet... vertices) {
        return new Realization(zeta, Arrays.stream(vertices).flatMapToInt(set -> Arrays.stream(set.toArray())).toArray());
    }

    /** The profile with the given colors on S, in ascending order of the vertices. */
    public static Profile profile(Instance instance, IntSet B, int... colors) {
        return new Profile(coloring(instance, B, colors));
    }

    private static SparseColoring coloring(Instance instance, IntSet B, int[] colors) {
        SparseColoring chi = new SparseColoring(instance, B);
        for (int i = 0; i < colors.length; i++) {
            chi = chi.with(colors[i], instance.S().get(i));
        }
        return chi;
    }

    /** The profile with these colors and this B, if they make one. */
    public static Optional<Profile> profileIfAny(Instance instance, IntSet B, int[] colors) {
        SparseColoring chi = coloring(instance, B, colors);
        boolean legal = chi.isProperOn(instance.S()) && chi.colorsOn(B).equals(IntSet.range(1, B.size()));
        for (int u : B) {
            legal = legal && chi.isCandidate(u);
        }
        return legal ? Optional.of(new Profile(chi)) : Optional.empty();
    }

    /** A random profile, failing or not. */
    public static Profile randomProfile(Instance instance, Random random) {
        return Contracts.unchecked(() -> {
            while (true) {
                IntSet B = IntSet.EMPTY;
                int[] colors = new int[instance.p()];
                for (int i = 0; i < colors.length; i++) {
                    int u = instance.S().get(i);
                    B = instance.g().degree(u) >= instance.k() - 1 && random.nextInt(5) > 0 ? B.with(u) : B;
                    colors[i] = B.contains(u) ? B.size() : 1 + random.nextInt(instance.p());
                }
                Optional<Profile> zeta = profileIfAny(instance, B, colors);
                if (zeta.isPresent()) {
                    return zeta.get();
                }
            }
        });
    }

    /** A random realization of a profile with enough candidates. It need not be damage-free, nor its plan valid. */
    public static Realization randomRealization(Profile zeta, Random random) {
        List<Integer> candidates = new ArrayList<>();
        zeta.instance().K().forEach(candidates::add);
        Collections.shuffle(candidates, random);
        return new Realization(zeta, candidates.stream().limit(zeta.instance().k() - zeta.b()).mapToInt(v -> v).toArray());
    }

    /** A random plan, valid or not, that mostly uses places with a candidate. */
    public static ColorPlan randomPlan(Profile zeta, Random random) {
        IntSet S = zeta.instance().S();
        int[] places = new int[zeta.p() - zeta.b()];
        for (int i = 0; i < places.length; i++) {
            int u = S.get(random.nextInt(S.size()));
            boolean near = zeta.instance().candidatesAt(u).isEmpty() ? random.nextInt(40) == 0 : random.nextInt(4) > 0;
            places[i] = near ? u : ColorPlan.STAR;
        }
        return new ColorPlan(zeta, places);
    }
}
