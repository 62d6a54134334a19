package org.bcoloring.feedbackedge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.pivot.Pivot;
import org.bcoloring.feedbackedge.pivot.RandomMoves;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.PlanSearch;
import org.bcoloring.generate.Perturbed;

/**
 * Audited runs of Section 4 above the threshold. Each instance is decided by Algorithm 3 and by SAT, and then colored
 * again from random profiles and plans. {@code mvn test-compile -Pcampaign} runs {@link #main}.
 */
public final class Campaign implements ContractListener {
    private static final int EXTRA_PROFILES = 5;

    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> casesOfRun = new HashSet<>();
    private final List<Pivot> pivotsOfRun = new ArrayList<>();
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
        boolean yes = Samples.bySat(sample.graph(), sample.k()).isPresent();
        counts.merge(yes ? "instances with the answer yes" : "instances with the answer no", 1, Integer::sum);
        // The shapes are numbered so that the first choices lead into the rarest cases, which random ones seldom do.
        long seed = sample.seed() % 2 == 0 ? 0 : sample.seed();
        endRun(sample, yes == Samples.decide(sample.graph(), sample.k(), seed).isYes(), random);
        Instance instance = new Instance(FenCore.of(sample.graph(), Choices.seeded(random.nextLong())), sample.k());
        for (int i = 0; i < extraProfiles; i++) {
            Profile zeta = Samples.randomProfile(instance, random);
            if (Failing.of(zeta) == Failing.Kind.NONE) {
                ColorPlan drawn = Samples.randomPlan(zeta, random);
                ColorPlan pi = drawn.isValid() ? drawn : PlanSearch.find(zeta, Choices.seeded(random.nextLong())).orElseThrow();
                Samples.algorithm(instance.core(), random.nextLong()).construct(pi);
                endRun(sample, yes, random);
            }
            casesOfRun.clear();
        }
        return yes;
    }

    private void endRun(Perturbed sample, boolean agreesWithSat, Random random) {
        runs++;
        if (!agreesWithSat) {
            faults.add(sample + ": the answer differs from that of SAT");
        }
        casesOfRun.forEach(name -> counts.merge(name, 1, Integer::sum));
        casesOfRun.clear();
        for (Pivot pivot : List.copyOf(pivotsOfRun)) {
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
            pivotsOfRun.add((Pivot) call.values().get("pivot"));
        }
    }
}
