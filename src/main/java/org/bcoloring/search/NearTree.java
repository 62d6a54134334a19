package org.bcoloring.search;

import java.util.Optional;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.fewcolors.FewColorsAlgorithm;
import org.bcoloring.feedbackedge.refutation.FailingProfiles;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/**
 * Theorem 4.1 as the solver runs it. From the threshold of the graph's core on, that is Algorithm 3. Below it, all work
 * is done on the {@link RelevantSubgraph}, whose core may be far smaller. Any thread may call it, if the choices allow.
 */
public final class NearTree {
    /** The steps of the first turn of Section 4, beside two for each color. */
    private static final long FIRST_TURN = 1_000;
    /** So many steps of the dynamic program take about as long as one of Section 4, which tests a profile. */
    private static final long TABLE_STEPS = 100;

    private final Graph g;
    private final Choices choices;
    private @MonotonicNonNull FenCore core;

    public NearTree(Graph g, Choices choices) {
        this.g = g;
        this.choices = choices;
    }

    /**
     * Yes or no, within the time of Supplement 4. Below the threshold, Section 4 and Proposition 2.4 take turns, since
     * either can be far faster. If Section 4 cannot answer, Proposition 2.4 goes on for as many steps as Supplement 4
     * could take, and then that decides.
     */
    public Answer decide(int k, Budget budget) {
        if (reachesThreshold(k)) {
            return sectionFour(k, budget).orElseThrow();
        }
        RelevantSubgraph relevant = new RelevantSubgraph(g, k);
        return inTurns(relevant, k, budget)
                .or(() -> tablesWithin(FewColorsAlgorithm.mostSteps(relevant.graph(), k), relevant, k, budget))
                .orElseGet(() -> new Answer(relevant.lift(FewColorsAlgorithm.decide(relevant.graph(), k, budget)),
                        Origin.FEW_COLORS));
    }

    /** The first answer of Section 4 or Proposition 2.4; nothing once Section 4 has ended without one. */
    private Optional<Answer> inTurns(RelevantSubgraph relevant, int k, Budget budget) {
        for (long steps = FIRST_TURN + 2L * k;; steps *= 4) {
            try {
                return sectionFour(relevant, k, budget.limitedTo(steps));
            } catch (OutOfBudget e) {
                budget.check();
            }
            Optional<Answer> answer = tablesWithin(TABLE_STEPS * steps, relevant, k, budget);
            if (answer.isPresent()) {
                return answer;
            }
        }
    }

    /** The answer of Proposition 2.4; nothing if it takes more steps, or more memory than there is. */
    private static Optional<Answer> tablesWithin(long steps, RelevantSubgraph relevant, int k, Budget budget) {
        TreeDecomposition decomposition = Decompositions.byHeuristics(relevant.graph(), budget);
        try {
            return Optional.of(tables(relevant, k, decomposition, budget.limitedTo(steps)));
        } catch (OutOfBudget e) {
            budget.check();
            return Optional.empty();
        }
    }

    /** The answer of Section 4. Below the threshold there is none if k is less than |S|, or a construction gives way. */
    public Optional<Answer> sectionFour(int k, Budget budget) {
        return !reachesThreshold(k) ? sectionFour(new RelevantSubgraph(g, k), k, budget)
                : SectionFourTrial.of(core(), k, choices, budget).map(verdict -> new Answer(verdict, Origin.FEEDBACK_EDGE));
    }

    private Optional<Answer> sectionFour(RelevantSubgraph relevant, int k, Budget budget) {
        return coreOf(relevant, k).flatMap(smaller -> SectionFourTrial.of(smaller, k, choices, budget))
                .map(verdict -> new Answer(relevant.lift(verdict), Origin.FEEDBACK_EDGE));
    }

    /** The refutation, not yet checked, of a k to which {@link #sectionFour} has said no. */
    public Optional<Refutation> refutation(int k, Budget budget) {
        Optional<FenCore> used = reachesThreshold(k) ? Optional.of(core()) : coreOf(new RelevantSubgraph(g, k), k);
        return used.flatMap(present -> FailingProfiles.refute(new Instance(present, k), budget));
    }

    /** The answer of Proposition 2.4, if a decomposition of at most the given width is found. */
    public Optional<Answer> treeWidth(int k, int widest, Budget budget) {
        RelevantSubgraph relevant = new RelevantSubgraph(g, k);
        if (relevant.graph().edgeCount() > (long) widest * g.vertexCount()) {
            return Optional.empty();
        }
        TreeDecomposition narrowest = Decompositions.byHeuristics(relevant.graph(), budget);
        return narrowest.width() > widest ? Optional.empty() : Optional.of(tables(relevant, k, narrowest, budget));
    }

    private static Answer tables(RelevantSubgraph relevant, int k, TreeDecomposition decomposition, Budget budget) {
        return new Answer(relevant.lift(TreeWidthAlgorithm.decide(relevant.graph(), k, decomposition, budget)),
                Origin.TREE_WIDTH);
    }

    private boolean reachesThreshold(int k) {
        return mayHaveSmallCore(g, k) && k >= Threshold.CORE.leastK(core());
    }

    /** The core of the subgraph, if it has at most k vertices. */
    private Optional<FenCore> coreOf(RelevantSubgraph relevant, int k) {
        Graph subgraph = relevant.graph();
        return !mayHaveSmallCore(subgraph, k) ? Optional.empty()
                : Optional.of(subgraph == g ? core() : FenCore.of(subgraph, choices)).filter(found -> found.size() <= k);
    }

    /** A core of at most k vertices has room for few edges, and it has an edge of every cycle. */
    private static boolean mayHaveSmallCore(Graph graph, int k) {
        return 2L * (graph.edgeCount() - graph.vertexCount() + 1) <= (long) k * (k - 1);
    }

    private synchronized FenCore core() {
        if (core == null) {
            core = FenCore.of(g, choices);
        }
        return core;
    }
}
