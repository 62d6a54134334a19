package org.bcoloring.preliminaries.treewidth;

//@ model import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;

/** b-coloring by carving-width, and through {@link Ordering} by cut-width and band-width. */
public final class CarvingWidthAlgorithm {
    private CarvingWidthAlgorithm() {
    }

    /**
     * Proposition 2.6: a <i>carving</i> is a tree of degree at most 3 whose leaves are the vertices of G. Each of its
     * edges splits them in two, and its width w is the most edges of G that cross such a split. Given a carving,
     * b-coloring takes time f(w) n.
     *
     * <p>No degree exceeds w, so more than w + 1 colors are impossible. Otherwise Proposition 2.4 runs on a
     * decomposition read off the carving, whose width is at most 2w here and 3w in the paper.
     *
     * @implNote In the code, a decomposition that may be far from the tree-width gives way to that of Proposition 2.4. The
     * tree-width and the degrees are bounded by the true carving-width, so the time is too, whatever carving is given.
     */
    //@ requires k >= 0 && carving.graph() == g;
    //@ ensures TreeWidthAlgorithm.isRight(g, k, \result);
    //@ ensures k > carving.width() + 1 ==> !\result.isYes() && Degrees.candidates(g, k).isEmpty();
    @Statement(value = "Proposition 2.6",
            summary = "Carving-width bounds both tree-width and the degrees, and so do cut-width and band-width.")
    public static Verdict decide(Graph g, int k, Carving carving, Budget budget) {
        int w = carving.width();
        if (k > w + 1) {
            return Verdict.no(new Reason("too few candidates: with a carving of width " + w
                    + ", no vertex has degree " + (k - 1) + " (Proposition 2.6)"));
        }
        TreeDecomposition decomposition = Decompositions.fromOrder(g, carving.eliminationOrder(), new HeapGuard(budget));
        //@ assert decomposition.width() <= 2 * w;
        if (!Decompositions.isClose(g, decomposition)) {
            TreeDecomposition other = Decompositions.narrowest(g, budget);
            decomposition = other.width() < decomposition.width() ? other : decomposition;
        }
        return TreeWidthAlgorithm.decide(g, k, decomposition, budget);
    }
}
