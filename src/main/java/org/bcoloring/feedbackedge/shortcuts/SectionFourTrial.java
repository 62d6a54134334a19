package org.bcoloring.feedbackedge.shortcuts;

import java.util.Optional;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.graph.Graph;

/**
 * Tries Section 4 below its threshold too. Either answer is right there: a "yes" has passed the checker, and a "no"
 * stands by Lemma 4.17. But a construction may give way, so contracts are off. From |S| + 17 on nothing is caught.
 */
public final class SectionFourTrial {
    private SectionFourTrial() {
    }

    /** The verdict, or nothing if k is less than |S| or a construction gave way. */
    public static Optional<Verdict> of(FenCore core, int k, Choices choices, Budget budget) {
        if (k < Math.max(core.size(), 2)) {
            return Optional.empty();
        }
        FeedbackEdgeAlgorithm algorithm = new FeedbackEdgeAlgorithm(core, Threshold.CORE, choices, budget);
        if (algorithm.entersSection4(k)) {
            return Optional.of(algorithm.section4(new Instance(core, k)));
        }
        try {
            return Optional.of(Contracts.unchecked(() -> algorithm.section4(new Instance(core, k))));
        } catch (ProofGap expected) {
            return Optional.empty();
        }
    }

    /** The same on the fen-core of Lemma 4.3, for which the choices serve first. */
    public static Optional<Verdict> of(Graph g, int k, Choices choices, Budget budget) {
        return of(FenCore.of(g, choices), k, choices, budget);
    }
}
