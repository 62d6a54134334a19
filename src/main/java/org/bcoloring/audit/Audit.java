package org.bcoloring.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;

/** One run of one of the paper's algorithms with every contract on, and what was seen of it. */
public final class Audit {
    /** What can be audited. */
    public static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.AUTO, Algorithm.FEEDBACK_EDGE, Algorithm.CO_CLUSTER, Algorithm.TREE_WIDTH);

    /** The largest modulator for which {@code auto} takes the co-cluster algorithm. */
    private static final int LARGEST_MODULATOR = 8;

    /**
     * What to run.
     *
     * @param k the number of colors
     * @param algorithm one of {@link #ALGORITHMS}
     * @param seed for the free choices
     * @param allPlans whether Section 4 goes on to every non-failing profile and valid plan
     * @param ignoreThreshold whether Section 4 runs below its threshold too
     */
    public record Options(int k, Algorithm algorithm, long seed, boolean allPlans, boolean ignoreThreshold) {
    }

    final Graph g;
    final Options options;
    final Story story;
    final Map<Realization, Invariants> invariants = new ConcurrentHashMap<>();
    /** Present if the co-cluster algorithm ran and found its modulator. */
    Optional<CoClusterInstance> coCluster = Optional.empty();
    Optional<Sweep> sweep = Optional.empty();
    Optional<Violation> violation = Optional.empty();
    /** What ran out. The answer may have been found before. */
    Optional<String> shortage = Optional.empty();
    /** Whether Section 4 ran where it promises nothing. */
    boolean forced;
    /** Whether a statement gave way there, and the same run with contracts off still came to an answer. */
    boolean survivedUnchecked;

    private final Budget budget;
    private Optional<Decision> answer = Optional.empty();

    private Audit(Graph g, Options options, Budget budget) {
        this.g = g;
        this.options = options;
        this.budget = budget;
        this.story = new Story(budget);
    }

    /** Whether this build has its contracts woven in. */
    public static boolean isPossible() {
        Story story = new Story(Budget.UNLIMITED);
        Contracts.checked(story, () -> FenCore.of(Graph.of(0), Choices.first()));
        return !story.held.isEmpty();
    }

    /** Runs an audit. Neither a violation nor the end of the budget, which has to be thread-safe, is thrown. */
    public static Audit of(Graph g, Options options, Budget budget) {
        Watchdog watchdog = new Watchdog(budget);
        Audit audit = new Audit(g, options, watchdog);
        watchdog.run(audit::perform).ifPresent(cause -> audit.shortage = Optional.of(cause));
        audit.sweep.ifPresent(Sweep::sumUp);
        return audit;
    }

    /** The answer. */
    public Decision decision() {
        return answer.orElseGet(() -> new Decision.Unknown(
                violation.map(found -> found.statement() + " gave way").orElseGet(shortage::orElseThrow)));
    }

    /** Whether some statement gave way. */
    public boolean isViolated() {
        return violation.isPresent();
    }

    /** Whether time or memory ran out before all was done that the options ask for. */
    public boolean isCutShort() {
        return shortage.isPresent();
    }

    private void perform() {
        watch(this::run);
        evaluateDefinitions();
        if (forced && isViolated() && answer.isEmpty()) {
            watch(() -> Contracts.unchecked(this::repeatUnchecked));
        }
    }

    private void watch(Runnable work) {
        try {
            Contracts.checked(story, () -> {
                work.run();
                return Contracts.NOTHING;
            });
        } catch (ContractViolation e) {
            violation = Optional.of(Violation.of(e, story));
        } catch (ProofGap e) {
            violation = Optional.of(Violation.of(e, story));
        } catch (OutOfBudget e) {
            shortage = Optional.of(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            shortage = Optional.of("memory ran out");
        }
    }

    private void run() {
        switch (options.algorithm() == Algorithm.AUTO ? Contracts.unchecked(this::choose) : options.algorithm()) {
            case FEEDBACK_EDGE -> feedbackEdge();
            case CO_CLUSTER -> coCluster();
            case TREE_WIDTH -> treeWidth(
                    () -> TreeWidthAlgorithm.decide(g, options.k(), Decompositions.narrowest(g, budget), budget));
            default -> throw new IllegalArgumentException(options.algorithm() + " cannot be audited");
        }
    }

    /** Section 4 if it applies or is asked for; otherwise the algorithm with the smaller parameter. */
    private Algorithm choose() {
        FenCore core = FenCore.of(g, Choices.seeded(options.seed()));
        if (options.k() >= Threshold.CORE.leastK(core) || options.ignoreThreshold() || options.allPlans()) {
            return Algorithm.FEEDBACK_EDGE;
        }
        int width = Decompositions.narrowest(g, budget).width();
        if (width < 1 || CoClusterAlgorithm.within(g, Math.min(width, LARGEST_MODULATOR), Choices.first(), budget).isEmpty()) {
            return Algorithm.FEEDBACK_EDGE;
        }
        belowThreshold(core).say("The graph is close to a co-cluster, so Theorem 3.1 decides.");
        return Algorithm.CO_CLUSTER;
    }

    /** The choices feed the core and then the algorithm, and nothing before: each witness's seed counts on that. */
    private void feedbackEdge() {
        int k = options.k();
        Choices choices = Choices.seeded(options.seed());
        FenCore core = FenCore.of(g, choices);
        FeedbackEdgeAlgorithm algorithm = new FeedbackEdgeAlgorithm(core, Threshold.CORE, choices, budget);
        Contracts.unchecked(() -> SectionFourNarrator.core(story, core, k));
        if (!algorithm.entersSection4(k)) {
            forced = options.ignoreThreshold() && canBeForced(core);
            belowThreshold(core).mark(Step.Role.CORE, core.S()).say(!forced ? "Algorithm 3 turns to Proposition 2.4."
                    : "It runs all the same. A “no” stands by Lemma 4.17 and a “yes” is checked, but a lemma may give way "
                            + "without the paper being wrong.");
            if (!forced) {
                treeWidth(() -> algorithm.decide(k));
                return;
            }
        }
        Instance instance = new Instance(core, k);
        SectionFourNarrator narrator = Contracts.unchecked(() -> SectionFourNarrator.begin(story, instance));
        Contracts.checked(narrator, () -> {
            Verdict verdict = forced ? algorithm.section4(k) : algorithm.decide(k);
            narrator.sumUpRejections();
            answer(verdict, Algorithm.FEEDBACK_EDGE);
            if (options.allPlans()) {
                Sweep all = new Sweep(story, algorithm, choices, budget);
                sweep = Optional.of(all);
                all.run(instance, verdict.isYes());
            }
            return verdict;
        });
    }

    /** A lemma that is false below the threshold need not ruin the construction. The same choices show whether it does. */
    private Optional<Verdict> repeatUnchecked() {
        Optional<Verdict> verdict =
                FeedbackEdgeAlgorithm.of(g, Threshold.CORE, Choices.seeded(options.seed()), budget).attempt(options.k());
        verdict.ifPresent(found -> answer(found, Algorithm.FEEDBACK_EDGE));
        survivedUnchecked = verdict.isPresent();
        return verdict;
    }

    private boolean canBeForced(FenCore core) {
        return options.k() >= Math.max(core.size(), 2);
    }

    private Step belowThreshold(FenCore core) {
        return story.step("Threshold", "Section 4 does not apply", "FeedbackEdgeAlgorithm.decide")
                .say("k = " + options.k() + " is below the threshold 3|S| + 18 = " + Threshold.CORE.leastK(core)
                        + " of the fen-core, so the proof of Theorem 4.1 in Section 4 does not apply.")
                .sayIf(canBeForced(core) && !forced, "With --ignore-threshold it would run anyway.")
                .sayIf(!canBeForced(core), "It cannot even be tried, which takes k ≥ |S| and k ≥ 2.");
    }

    private void coCluster() {
        CoClusterNarrator narrator = new CoClusterNarrator(story, options.k(), found -> coCluster = Optional.of(found));
        answer(Contracts.checked(narrator, () -> CoClusterAlgorithm.of(g, Choices.seeded(options.seed()), budget)
                .decide(options.k())), Algorithm.CO_CLUSTER);
    }

    private void treeWidth(Supplier<Verdict> algorithm) {
        answer(Contracts.checked(new TreeWidthNarrator(story, g, options.k()), algorithm), Algorithm.TREE_WIDTH);
    }

    private void answer(Verdict verdict, Algorithm algorithm) {
        answer = Optional.of(verdict.isYes() ? new Decision.Yes(verdict.coloring(), algorithm)
                : new Decision.No(verdict.reason(), algorithm));
    }

    /** After the run, since contracts are off while a narrator listens. Once something has gone wrong they stay off. */
    private void evaluateDefinitions() {
        for (Step step : story.steps) {
            if (!isViolated() && !isCutShort()) {
                watch(() -> {
                    step.definitions.forEach(Runnable::run);
                    step.rho.ifPresent(rho -> invariants.computeIfAbsent(rho, Invariants::of));
                });
            }
            step.rho.ifPresent(rho -> Contracts.unchecked(() -> invariants.computeIfAbsent(rho, Invariants::of)));
        }
    }
}
