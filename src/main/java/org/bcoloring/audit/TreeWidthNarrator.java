package org.bcoloring.audit;

import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertices;

import org.bcoloring.audit.Step.Role;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;

/** Tells Proposition 2.4: the decomposition, and what the dynamic program makes of it. */
final class TreeWidthNarrator implements ContractListener {
    private final Story story;
    private final Graph g;
    private final int k;

    TreeWidthNarrator(Story story, Graph g, int k) {
        this.story = story;
        this.g = g;
        this.k = k;
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        switch (call.member()) {
            case "Decompositions.narrowest" -> decomposed(call, (TreeDecomposition) result);
            case "TreeWidthAlgorithm.decide" -> decided(call, (Verdict) result);
            default -> { }
        }
    }

    private void decomposed(Call call, TreeDecomposition decomposition) {
        IntSet widest = IntSet.EMPTY;
        for (int t = 0; t < decomposition.nodeCount(); t++) {
            widest = decomposition.bag(t).size() > widest.size() ? decomposition.bag(t) : widest;
        }
        story.step("Decomposition", "A tree decomposition", call.member()).mark(Role.FOCUS, widest)
                .say("It has width " + decomposition.width() + " and " + count(decomposition.nodeCount(), "bag")
                        + ". A widest one is " + set(widest) + ".");
    }

    private void decided(Call call, Verdict verdict) {
        IntSet candidates = Degrees.candidates(g, k);
        Step step = story.step("Dynamic program", "The dynamic program", call.member()).mark(Role.CANDIDATE, candidates)
                .sayIf(k > 0, "Candidates, of degree " + (k - 1) + " or more: " + vertices(candidates) + ".");
        if (verdict.isYes()) {
            Scenes.show(step, g, verdict.coloring()).say("At the root, a state has a b-vertex for every color. The "
                    + "coloring is read back from it.");
        } else {
            step.say(candidates.size() < k ? "They are too few, so no table is needed."
                    : "At the root, no state has a b-vertex for every color.");
        }
    }
}
