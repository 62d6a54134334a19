package org.bcoloring.audit.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.bcoloring.audit.Words;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.fewcolors.FewColorsAlgorithm;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.solve.Algorithm;

/**
 * Picks a k worth watching, by trial runs from the m-degree down: the first at which Section 4 builds a coloring, or else
 * one for the algorithm that applies. A trial is limited in steps and not in time, so the pick is the same everywhere.
 */
final class KPicker {
    /** A step of Section 4 tests a profile, and costs far more with contracts on than one of the others does. */
    private static final long SECTION_FOUR_STEPS = 20_000;
    private static final long OTHER_STEPS = 100_000;
    private static final long STEPS_PER_VERTEX = 500;
    /** After so many trials in a row, and after one that does not finish, k goes down by a quarter. */
    private static final int IN_A_ROW = 6;

    /** The k, whether Section 4 is to run on it, and the sentences that say why. */
    record Pick(int k, boolean sectionFour, List<String> reasons) {
    }

    private final Graph g;
    private final long seed;
    private final Budget budget;
    private final int m;
    private final List<String> reasons = new ArrayList<>();

    KPicker(Graph g, long seed, Budget budget) {
        this.g = g;
        this.seed = seed;
        this.budget = budget;
        this.m = Degrees.mDegree(g);
        reasons.add("No k was given. The m-degree is " + m + ", so no larger k has enough candidates.");
    }

    /** A k that Section 4 answers, on either side of its threshold. */
    Optional<Pick> forSectionFour() {
        int size = FenCore.of(g, Choices.seeded(seed)).size();
        int least = Math.max(size, 2);
        if (m < least) {
            reasons.add("Section 4 cannot be tried: that takes k ≥ " + (size < 2 ? "2." : "|S| = " + size + "."));
            return Optional.empty();
        }
        return descend("Section 4", least, SECTION_FOUR_STEPS,
                (k, limit) -> SectionFourTrial.of(g, k, Choices.seeded(seed), limit))
                .map(k -> new Pick(k, true, reasons));
    }

    /** A k for co-cluster, few-colors or tree-width. */
    Pick forOther(Algorithm algorithm) {
        Optional<Integer> picked;
        if (algorithm == Algorithm.CO_CLUSTER) {
            picked = descend("Theorem 3.1", Math.min(m, 1), OTHER_STEPS,
                    (k, limit) -> Optional.of(CoClusterAlgorithm.of(g, Choices.seeded(seed), limit).decide(k)));
        } else if (algorithm == Algorithm.FEW_COLORS) {
            picked = descend("Supplement 4", Math.min(m, 1), OTHER_STEPS,
                    (k, limit) -> Optional.of(FewColorsAlgorithm.decide(g, k, limit)));
        } else {
            TreeDecomposition decomposition = Decompositions.byHeuristics(g, budget);
            if (decomposition.width() > Decompositions.WIDEST) {
                reasons.add("The dynamic program cannot run: no tree decomposition of width at most " + Decompositions.WIDEST
                        + " was found. That leaves the first k with too few candidates.");
                return new Pick(m + 1, false, reasons);
            }
            picked = descend("The dynamic program", Math.min(m, 1), OTHER_STEPS,
                    (k, limit) -> Optional.of(TreeWidthAlgorithm.decide(g, k, decomposition, limit)));
        }
        if (picked.isEmpty()) {
            reasons.add("That leaves the first k with too few candidates.");
        }
        return new Pick(picked.orElse(m + 1), false, reasons);
    }

    /** The first k that gets a "yes", or else the largest that gets a "no". */
    private Optional<Integer> descend(String who, int least, long steps, BiFunction<Integer, Budget, Optional<Verdict>> trial) {
        IntList ruledOut = new IntList();
        IntList stuck = new IntList();
        IntList slow = new IntList();
        Optional<Integer> colored = Optional.empty();
        int drop = 1;
        for (int k = m; k >= least && colored.isEmpty(); k -= drop) {
            drop = m - k < IN_A_ROW ? 1 : (k + 3) / 4;
            try {
                Optional<Verdict> verdict = trial.apply(k, budget.limitedTo(steps + STEPS_PER_VERTEX * g.vertexCount()));
                if (verdict.filter(Verdict::isYes).isPresent()) {
                    colored = Optional.of(k);
                } else {
                    (verdict.isPresent() ? ruledOut : stuck).add(k);
                }
            } catch (OutOfBudget e) {
                budget.check();
                slow.add(k);
                drop = (k + 3) / 4;
            }
        }
        note(who + " rules out k = ", ruledOut.toSet());
        note("The construction cannot go on at k = ", stuck.toSet());
        note(who + " does not finish a short trial at k = ", slow.toSet());
        colored.ifPresent(k -> reasons.add(who + " builds a coloring at k = " + k + "."));
        return colored.isPresent() || ruledOut.isEmpty() ? colored : Optional.of(ruledOut.get(0));
    }

    private void note(String start, IntSet numbers) {
        if (!numbers.isEmpty()) {
            reasons.add(start + Words.runs(numbers) + ".");
        }
    }
}
