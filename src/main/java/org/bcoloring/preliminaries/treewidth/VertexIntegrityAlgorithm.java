package org.bcoloring.preliminaries.treewidth;

//@ model import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;

/** b-coloring by vertex integrity. */
public final class VertexIntegrityAlgorithm {
    private VertexIntegrityAlgorithm() {
    }

    /**
     * Proposition 2.5: the <i>vertex integrity</i> p is the least sum of |S| and the size of a largest component of G −
     * S, over all vertex sets S. With it as the parameter, b-coloring takes time 2^O(p^2) n.
     *
     * <p>Only the fewer than p vertices of S can have degree p or more, so more than p colors are impossible. Otherwise
     * Proposition 2.4 runs on bags that each lie within S and one component: the bags of the paper's path
     * decomposition, split further.
     */
    //@ requires k >= 0 && integrity.value() == VertexIntegrity.cost(g, integrity.S());
    //@ ensures TreeWidthAlgorithm.isRight(g, k, \result);
    //@ ensures k > integrity.value() ==> !\result.isYes() && Degrees.mDegree(g) < k;
    @Statement(value = "Proposition 2.5",
            summary = "Vertex integrity p bounds both tree-width and the number of colors, so time 2^O(p^2) n is enough.")
    public static Verdict decide(Graph g, int k, VertexIntegrity integrity, Budget budget) {
        int p = integrity.value();
        if (k > p) {
            return Verdict.no(new Reason("too few candidates: vertex integrity " + p
                    + " allows no more colors than that (Proposition 2.5)"));
        }
        TreeDecomposition decomposition = Decompositions.endingWith(g, integrity.S(), new HeapGuard(budget));
        //@ assert decomposition.width() < p;
        return TreeWidthAlgorithm.decide(g, k, decomposition, budget);
    }
}
