package org.bcoloring.feedbackedge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.extension.Finish;
import org.bcoloring.feedbackedge.extension.NeighborhoodColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RandomMoves;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.generate.Perturbed;

/**
 * Audited runs of Section 4 above the threshold. Each instance is decided by Algorithm 3, and a "no" is held against
 * SAT. It is then colored again from random profiles and plans, and from random realizations that happen to be
 * feasible. {@code mvn test-compile -Pcampaign} runs {@link #main}.
 */
public final class Campaign implements ContractListener {
    private static final int EXTRA_PROFILES = 5;

    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> casesOfRun = new HashSet<>();
    private final List<RhoPivot> pivotsOfRun = new ArrayList<>();
    private int runs;

    /** Takes the number of runs and the first seed. Prints what they reached, and fails if they found a fault. */
    public static void main(String[] args) {
        Campaign campaign = new Campaign();
        long first = Long.parseLong(args[1]);
        long seed = first;
        while (campaign.runs < Integer.parseInt(args[0])) {
            campaign.audit(Perturbed.of(seed++), EXTRA_PROFILES);
        }
        System.out.println(campaign.runs + " audited runs on the instances " + first + " to " + (seed - 1));
        campaign.counts.forEach((name, count) -> System.out.printf("%9d  %s%n", count, name));
        campaign.faults.forEach(System.out::println);
        if (!campaign.faults.isEmpty()) {
            throw new AssertionError(campaign.faults.size() + " faults");
        }
        System.out.println("no violation and no disagreement with SAT");
    }

    List<String> faults() {
        return faults;
    }

    void audit(Perturbed sample, int extraProfiles) {
        try {
            Contracts.checked(this, () -> run(sample, extraProfiles));
        } catch (ContractViolation | RuntimeException e) {
            faults.add(sample + ": " + e);
        }
    }

    private boolean run(Perturbed sample, int extraProfiles) {
        Random random = new Random(sample.seed());
        // The shapes are numbered so that the first choices lead into the rarest cases, which random ones seldom do.
        long seed = sample.seed() % 2 == 0 ? 0 : sample.seed();
        boolean yes = Samples.decide(sample.graph(), sample.k(), seed).isYes();
        counts.merge(yes ? "instances with the answer yes" : "instances with the answer no", 1, Integer::sum);
        endRun(sample, yes || Samples.bySat(sample.graph(), sample.k()).isEmpty(), random);
        Instance instance = new Instance(FenCore.of(sample.graph(), Choices.seeded(random.nextLong())), sample.k());
        counts.merge(String.format("instances with a core of %2d vertices", instance.p()), 1, Integer::sum);
        for (int i = 0; i < extraProfiles; i++) {
            Profile zeta = i % 2 == 0 ? Samples.randomProfile(instance, random)
                    : Samples.rainbowProfile(instance, random);
            if (Failing.of(zeta) == Failing.Kind.NONE) {
                ColorPlan drawn = Samples.randomPlan(zeta, random);
                ColorPlan pi = drawn.isValid() ? drawn : PlanSearch.find(zeta, Choices.seeded(random.nextLong())).orElseThrow();
                Samples.algorithm(instance.core(), random.nextLong()).construct(pi);
                endRun(sample, yes, random);
                Realization rho = Samples.passingOver(zeta, random);
                if (Feasibility.isFeasible(rho)) {
                    Choices choices = Choices.seeded(random.nextLong());
                    Finish.of(rho, NeighborhoodColoring.of(rho, choices, Budget.UNLIMITED), choices);
                    endRun(sample, yes, random);
                }
            }
            casesOfRun.clear();
        }
        return yes;
    }

    private void endRun(Perturbed sample, boolean agrees, Random random) {
        runs++;
        if (!agrees) {
            faults.add(sample + ": the answer is no, but there is a b-coloring");
        }
        casesOfRun.forEach(name -> counts.merge(name, 1, Integer::sum));
        casesOfRun.clear();
        for (RhoPivot pivot : List.copyOf(pivotsOfRun)) {
            RandomMoves.from(pivot, 1, Choices.seeded(random.nextLong()));
        }
        pivotsOfRun.clear();
    }

    @Override
    public void proofCase(String name) {
        casesOfRun.add(name);
    }

    @Override
    public void entered(Call call) {
        if (call.statements().contains("Lemma 4.26")) {
            pivotsOfRun.add((RhoPivot) call.values().get("pivot"));
        } else if (call.statements().contains("Lemma 4.48")) {
            casesOfRun.addAll(Contracts.unchecked(() -> Margins.of((Realization) call.values().get("rho"))));
        } else if (call.statements().contains("Lemma 4.44")) {
            ResolveState state = (ResolveState) call.values().get("state");
            int nearby = Contracts.unchecked(() -> state.nearby((Integer) call.values().get("u")).size());
            casesOfRun.add("Lemma 4.44 with " + nearby + " vertices in the way");
        }
    }
}
