package org.bcoloring.audit.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.narration.CoClusterNarrator;
import org.bcoloring.audit.narration.Ending;
import org.bcoloring.audit.narration.RefutationNarrator;
import org.bcoloring.audit.narration.SectionFourNarrator;
import org.bcoloring.audit.narration.TableTree;
import org.bcoloring.audit.narration.TreeWidthNarrator;
import org.bcoloring.audit.story.Invariants;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.audit.story.Violation;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.fewcolors.FewColorsAlgorithm;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.search.race.Auto;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;

/** One run of one of the paper's algorithms with every contract on, and what was seen of it. */
public final class Audit {
    /** What can be audited. */
    public static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.AUTO, Algorithm.FEEDBACK_EDGE, Algorithm.CO_CLUSTER, Algorithm.TREE_WIDTH, Algorithm.FEW_COLORS);

    /** What to do about a k below the threshold of Section 4. */
    public enum BelowThreshold {
        /** Decide by another algorithm, as Algorithm 3 does. */
        TURN_AWAY,
        /** Run Section 4 until a statement gives way. */
        TRY,
        /** Run Section 4, and go on past the statements that give way. */
        KEEP_GOING
    }

    /**
     * What to run.
     *
     * @param k the number of colors; without one, the audit picks it and keeps going
     * @param algorithm one of {@link #ALGORITHMS}
     * @param seed for the free choices
     * @param allPlans whether Section 4 goes on to every non-failing profile and valid plan
     */
    public record Options(OptionalInt k, Algorithm algorithm, long seed, boolean allPlans, BelowThreshold below) {
        /** An audit of k colors by the algorithm that applies. */
        public static Options of(int k, long seed, BelowThreshold below) {
            return new Options(OptionalInt.of(k), Algorithm.AUTO, seed, false, below);
        }
    }

    private final Graph g;
    private final Options options;
    private final Story story;
    private final ViolationLog violations;
    private final Map<Realization, Invariants> invariants = new ConcurrentHashMap<>();
    private Optional<CoClusterInstance> coCluster = Optional.empty();
    /** Present if the tree-width algorithm ran. */
    private Optional<TreeWidthNarrator> tables = Optional.empty();
    private Optional<Sweep> sweep = Optional.empty();
    private Optional<String> shortage = Optional.empty();
    private boolean survivedUnchecked;
    private Optional<Characterization> characterization = Optional.empty();
    private final Budget budget;
    /** Until it is picked, the m-degree. */
    private int k;
    private BelowThreshold below;
    private Optional<Decision> answer = Optional.empty();

    private Audit(Graph g, Options options, Budget budget) {
        this.g = g;
        this.options = options;
        this.budget = budget;
        this.story = new Story(g, budget);
        this.violations = new ViolationLog(story, g);
        this.k = options.k().orElseGet(() -> Degrees.mDegree(g));
        this.below = options.below();
    }

    /** Whether this build has its contracts woven in. */
    public static boolean isPossible() {
        Graph empty = Graph.of(0);
        Story story = new Story(empty, Budget.UNLIMITED);
        Contracts.checked(story, () -> FenCore.of(empty, Choices.first()));
        return !story.evaluations().isEmpty();
    }

    /** Runs an audit. Neither a violation nor the end of the budget, which has to be thread-safe, is thrown. */
    public static Audit of(Graph g, Options options, Budget budget) {
        Watchdog watchdog = new Watchdog(budget);
        Audit audit = new Audit(g, options, watchdog);
        watchdog.run(audit::perform).ifPresent(cause -> audit.shortage = Optional.of(cause));
        audit.sweep.ifPresent(Sweep::sumUp);
        audit.tables.ifPresent(TreeWidthNarrator::sumUp);
        return audit;
    }

    public Graph graph() {
        return g;
    }

    public Options options() {
        return options;
    }

    public Story story() {
        return story;
    }

    public ViolationLog violations() {
        return violations;
    }

    /** Those of the realization that a step shows. */
    public Optional<Invariants> invariants(Step step) {
        return step.rho().map(invariants::get);
    }

    /** Present if the co-cluster algorithm ran and found its modulator. */
    public Optional<CoClusterInstance> coCluster() {
        return coCluster;
    }

    /** Present if the dynamic program began its tables. */
    public Optional<TableTree> tableTree() {
        return tables.flatMap(TreeWidthNarrator::tree);
    }

    public Optional<Sweep> sweep() {
        return sweep;
    }

    /** What ran out. The answer may have been found before. */
    public Optional<String> shortage() {
        return shortage;
    }

    /** Whether a statement stopped the run below the threshold, and the same run with contracts off came to an answer. */
    public boolean survivedUnchecked() {
        return survivedUnchecked;
    }

    /** Present if the construction gave way below the threshold. */
    public Optional<Characterization> characterization() {
        return characterization;
    }

    /** The number of colors, given or picked. */
    public int k() {
        return k;
    }

    /** The answer. The refutation of a "no", if it has one, has passed the checker. */
    public Decision decision() {
        return answer.orElseGet(() -> new Decision.Unknown(
                violations.fatal().map(found -> found.statement() + " gave way").orElseGet(shortage::orElseThrow)));
    }

    /** The answer as a step, which is not in the story. */
    public Step ending() {
        return Ending.of(story, story.steps().stream().filter(step -> !step.stage().equals(Sweep.STAGE)).toList(), g, k,
                decision(), violations.fatal());
    }

    /** Whether a statement gave way, and the audit was not to go on past it. */
    public boolean isViolated() {
        return violations.fatal().filter(found -> !found.expected() || below != BelowThreshold.KEEP_GOING).isPresent();
    }

    /** Whether any statement gave way, be it as expected. */
    public boolean hasViolations() {
        return !violations.all().isEmpty();
    }

    /** Whether the audit ended before all was done that the options ask for. */
    public boolean isCutShort() {
        return shortage.isPresent() || violations.fatal().isPresent();
    }

    private void perform() {
        watch(this::run);
        evaluateDefinitions();
        if (violations.belowThreshold && below == BelowThreshold.TRY && isViolated() && answer.isEmpty()) {
            watch(() -> Contracts.unchecked(this::repeatUnchecked));
        }
        if (violations.all().stream().anyMatch(Violation::expected)) {
            characterization = Optional.of(answer.filter(Decision.Yes.class::isInstance).isPresent() ? Characterization.HOLDS
                    : Contracts.unchecked(() -> Characterization.of(g, k, budget)));
        }
    }

    private void watch(Runnable work) {
        try {
            Contracts.checked(story, () -> Contracts.checked(violations.waiver(), () -> {
                work.run();
                return Contracts.NOTHING;
            }));
        } catch (ContractViolation e) {
            violations.endedBy(e);
        } catch (ProofGap e) {
            violations.endedBy(e);
        } catch (RefutationNarrator.WrongNo e) {
            violations.endedByWrongNo(coCluster.isPresent() ? "Theorem 3.1" : tables.isPresent() ? "Proposition 2.4"
                    : options.algorithm() == Algorithm.FEW_COLORS ? "Supplement 4" : "Theorem 4.1",
                    String.valueOf(e.getMessage()));
            answer = Optional.empty();
        } catch (OutOfBudget e) {
            shortage = Optional.of(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            shortage = Optional.of("memory ran out");
        }
    }

    private void run() {
        Algorithm algorithm = Contracts.unchecked(() -> options.k().isPresent() ? choose() : pickK());
        switch (algorithm) {
            case FEEDBACK_EDGE -> sectionFour();
            case CO_CLUSTER -> sectionThree();
            case TREE_WIDTH -> treeWidth(() -> TreeWidthAlgorithm.decide(g, k, Decompositions.narrowest(g, budget), budget));
            case FEW_COLORS -> fewColors();
            default -> throw new IllegalArgumentException(algorithm + " cannot be audited");
        }
    }

    private Algorithm pickK() {
        KPicker picker = new KPicker(g, options.seed(), budget);
        Algorithm asked = options.algorithm();
        KPicker.Pick pick = (asked == Algorithm.AUTO || asked == Algorithm.FEEDBACK_EDGE ? picker.forSectionFour()
                : Optional.<KPicker.Pick>empty()).orElseGet(() -> picker.forOther(
                        asked == Algorithm.AUTO && !options.allPlans() && isNearCoCluster() ? Algorithm.CO_CLUSTER : asked));
        k = pick.k();
        below = pick.sectionFour() ? BelowThreshold.KEEP_GOING : BelowThreshold.TURN_AWAY;
        Step step = story.step("Choice of k", "The audit takes k = " + k).mark(Role.CANDIDATE, Degrees.candidates(g, k));
        pick.reasons().forEach(step::say);
        return choose();
    }

    /** For auto: Section 4 if it applies or is asked for, and otherwise the algorithm with the smaller parameter. */
    private Algorithm choose() {
        if (options.algorithm() != Algorithm.AUTO) {
            return options.algorithm();
        }
        FenCore core = FenCore.of(g, Choices.seeded(options.seed()));
        if (k >= Threshold.CORE.leastK(core) || below != BelowThreshold.TURN_AWAY || options.allPlans() || !isNearCoCluster()) {
            return Algorithm.FEEDBACK_EDGE;
        }
        belowThreshold(core).say("The graph is close to a co-cluster, so Theorem 3.1 decides.");
        return Algorithm.CO_CLUSTER;
    }

    private boolean isNearCoCluster() {
        int width = Decompositions.byHeuristics(g, budget).width();
        return width >= 1
                && CoClusterAlgorithm.within(g, Math.min(width, Auto.LARGEST_MODULATOR), Choices.first(), budget)
                        .isPresent();
    }

    /** The choices feed the core and then the algorithm, and nothing before: each witness's seed counts on that. */
    private void sectionFour() {
        Choices choices = Choices.seeded(options.seed());
        FenCore core = FenCore.of(g, choices);
        FeedbackEdgeAlgorithm algorithm = new FeedbackEdgeAlgorithm(core, Threshold.CORE, choices, budget);
        Contracts.unchecked(() -> SectionFourNarrator.core(story, core, k));
        if (!algorithm.entersSection4(k)) {
            violations.belowThreshold = below != BelowThreshold.TURN_AWAY && canBeTried(core);
            Step step = belowThreshold(core).mark(Role.CORE, core.S());
            if (!violations.belowThreshold) {
                step.say("Algorithm 3 turns to Proposition 2.4.");
                treeWidth(() -> algorithm.decide(k));
                return;
            }
            step.say("It runs all the same. Either answer is checked, but a lemma may give way without the paper being wrong.");
        }
        Instance instance = new Instance(core, k);
        SectionFourNarrator narrator = Contracts.unchecked(() -> SectionFourNarrator.begin(story, instance));
        Supplier<Verdict> work = () -> Contracts.checked(narrator, () -> {
            Verdict verdict = violations.belowThreshold ? algorithm.section4(instance) : algorithm.decide(k);
            narrator.sumUpRejections();
            answer(verdict, Algorithm.FEEDBACK_EDGE);
            if (options.allPlans()) {
                Sweep all = new Sweep(story, algorithm, choices, budget);
                sweep = Optional.of(all);
                all.run(instance, verdict.isYes());
            }
            return verdict;
        });
        Contracts.checked(below == BelowThreshold.KEEP_GOING ? violations : new ContractListener() { }, work);
    }

    /** A lemma that is false below the threshold need not ruin the construction. The same choices show whether it does. */
    private Optional<Verdict> repeatUnchecked() {
        Optional<Verdict> verdict = SectionFourTrial.of(g, k, Choices.seeded(options.seed()), budget).filter(Verdict::isYes);
        verdict.ifPresent(found -> answer(found, Algorithm.FEEDBACK_EDGE));
        survivedUnchecked = verdict.isPresent();
        return verdict;
    }

    private boolean canBeTried(FenCore core) {
        return k >= Math.max(core.size(), 2);
    }

    private Step belowThreshold(FenCore core) {
        return story.step("Threshold", violations.belowThreshold ? "Below the threshold" : "Section 4 does not apply",
                "FeedbackEdgeAlgorithm.decide")
                .say("k = " + k + " is below the threshold " + SectionFourNarrator.threshold(core)
                        + " of the fen-core, so the proof of Theorem 4.1 in Section 4 does not apply.")
                .sayIf(canBeTried(core) && !violations.belowThreshold && options.k().isPresent(),
                        "With --ignore-threshold --keep-going it would run anyway.")
                .sayIf(!canBeTried(core), "It cannot even be tried, which takes k ≥ |S| and k ≥ 2.");
    }

    private void sectionThree() {
        CoClusterNarrator narrator = new CoClusterNarrator(story, k, found -> coCluster = Optional.of(found));
        answer(Contracts.checked(narrator, () -> CoClusterAlgorithm.of(g, Choices.seeded(options.seed()), budget)
                .decide(k)), Algorithm.CO_CLUSTER);
    }

    private void fewColors() {
        long edges = Traversal.feedbackEdgeNumber(g);
        story.step("Few colors", "Guess the colors at the feedback edges", "FewColorsAlgorithm.decide", "ForestProgram.extend")
                .mark(Role.CANDIDATE, Degrees.candidates(g, k))
                .say("A spanning forest leaves out " + Words.count(edges, "edge")
                        + (edges == 0 ? ", so there is nothing to guess. A dynamic program on it decides."
                                : ". For each coloring of their ends, a dynamic program on the forest tries to extend it."));
        answer(FewColorsAlgorithm.decide(g, k, budget), Algorithm.FEW_COLORS);
    }

    private void treeWidth(Supplier<Verdict> algorithm) {
        TreeWidthNarrator narrator = Contracts.unchecked(() -> new TreeWidthNarrator(story, g, k));
        tables = Optional.of(narrator);
        answer(Contracts.checked(narrator, algorithm), Algorithm.TREE_WIDTH);
    }

    /** A "no" stands without its refutation if the budget ends first, and falls if that shows it to be wrong. */
    private void answer(Verdict verdict, Algorithm algorithm) {
        if (verdict.isYes()) {
            answer = Optional.of(new Decision.Yes(verdict.coloring(), algorithm));
            return;
        }
        Decision.No no = new Decision.No(verdict.reason(), algorithm);
        answer = Optional.of(no);
        answer = Optional.of(Contracts.unchecked(() -> RefutationNarrator.tell(story, g, k, no, budget)));
    }

    /** After the run, since contracts are off while a narrator listens. Once something has gone wrong they stay off. */
    private void evaluateDefinitions() {
        for (Step step : story.steps()) {
            if (!hasViolations() && !isCutShort()) {
                watch(() -> {
                    story.evaluateDefinitions(step);
                    step.rho().ifPresent(rho -> invariants.computeIfAbsent(rho, Invariants::of));
                });
            }
            step.rho().ifPresent(rho -> Contracts.unchecked(() -> invariants.computeIfAbsent(rho, Invariants::of)));
        }
    }
}
