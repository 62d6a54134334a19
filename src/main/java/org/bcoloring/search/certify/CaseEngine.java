package org.bcoloring.search.certify;

import java.util.Optional;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.bcoloring.search.Reduction;

/**
 * {@link CaseSearch} as an engine. It checks its budget about once for each round of propagation. A pivot takes a
 * handful of those, whatever the size of the core. Its "no" carries a refutation that the checker has accepted.
 */
public final class CaseEngine implements Engine {
    private final Graph g;

    /** Sets the engine up for a graph, at no cost. */
    public CaseEngine(Graph g) {
        this.g = g;
    }

    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        return decide(Reduction.of(g, k), budget);
    }

    /** Decides a reduction of this engine's graph that is at hand; nothing if it or its refutation is too large. */
    public Optional<Answer> decide(Reduction reduction, Budget budget) {
        if (!Roster.fits(reduction)) {
            return Optional.empty();
        }
        CaseSearch search = new CaseSearch(reduction, budget);
        Optional<CaseTree> tree;
        try {
            tree = search.run();
        } catch (CaseTree.TooLarge e) {
            return Optional.empty();
        }
        if (tree.isEmpty()) {
            return search.solution().map(colors -> Answer.yes(reduction.lift(colors), Origin.EXHAUSTIVE));
        }
        Reason reason = search.reason();
        return Certifier.checked(tree.get().asRefutationOf(reduction.k()), g)
                .map(refutation -> new Answer(Verdict.no(reason.with(refutation)), Origin.EXHAUSTIVE));
    }
}
