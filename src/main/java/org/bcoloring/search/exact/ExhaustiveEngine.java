package org.bcoloring.search.exact;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.bcoloring.search.Reduction;
//@ model import org.bcoloring.preliminaries.Exhaustive;

/** Decides each k whose reduced graph has at most 64 vertices. It has no state. */
public final class ExhaustiveEngine implements Engine {
    /** Nearly all searches on tiny graphs end before this node, and counting would only slow them. */
    private static final int PLAIN_NODES = 500;

    private final Graph g;
    private final boolean weakFirst;

    /** A search that tries the b-vertices of large degree first, and so is quick to find a coloring. */
    public ExhaustiveEngine(Graph g) {
        this(g, false);
    }

    private ExhaustiveEngine(Graph g, boolean weakFirst) {
        this.g = g;
        this.weakFirst = weakFirst;
    }

    /** A search that starts with the small degrees. It is slow to find a coloring, and quicker to show there is none. */
    public static ExhaustiveEngine expectingNo(Graph g) {
        return new ExhaustiveEngine(g, true);
    }

    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (reduction.graph().vertexCount() > Long.SIZE) {
            return Optional.empty();
        }
        Optional<BColoring> coloring = search(reduction, k, budget);
        return Optional.of(coloring.isPresent() ? Answer.yes(coloring.get(), Origin.EXHAUSTIVE)
                : Answer.no("no choice of b-vertices among the candidates extends to a b-coloring", Origin.EXHAUSTIVE));
    }

    //@ ensures \result.isPresent() || Exhaustive.allowsNo(g, k);
    private Optional<BColoring> search(Reduction reduction, int k, Budget budget) {
        return new LeaderChoice(reduction, weakFirst, weakFirst ? 0 : PLAIN_NODES, budget).search();
    }
}
