package org.bcoloring.preliminaries.treewidth;

//@ model import org.bcoloring.preliminaries.Exhaustive;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;

/** b-coloring by tree-width and the number of colors. */
public final class TreeWidthAlgorithm {
    private TreeWidthAlgorithm() {
    }

    /*@ public model static pure boolean isRight(Graph g, int k, Verdict verdict) {
      @     return (verdict.isYes() ==> BColoring.check(g, k, verdict.coloring().toArray()).isPresent())
      @         && (!verdict.isYes() && Exhaustive.reaches(g) ==> !Exhaustive.hasBColoring(g, k));
      @ }
      @*/

    /**
     * Proposition 2.4: on a tree decomposition of width w, a k-b-coloring is found or ruled out in time 2^O(wk) n.
     * A bag separates the vertices below it from the rest, so all that matters of a color is who in the bag holds it,
     * who sees it, and whether it has a b-vertex. That is O(w) bits for each of k colors, and colors that agree in
     * them need only be counted.
     *
     * @throws OutOfBudget also if the heap fills up, or the width exceeds {@link Decompositions#WIDEST}
     */
    //@ requires k >= 0 && decomposition.decomposes(g);
    //@ ensures isRight(g, k, \result);
    @Statement(value = "Proposition 2.4",
            summary = "A dynamic program over a tree decomposition of width w decides k colors in time 2^O(wk) n.")
    public static Verdict decide(Graph g, int k, TreeDecomposition decomposition, Budget budget) {
        Optional<Verdict> plain = Degrees.decideByCandidates(g, k);
        if (plain.isPresent()) {
            return plain.get();
        }
        int width = decomposition.width();
        if (width > Decompositions.WIDEST) {
            throw new OutOfBudget("found no tree decomposition of width at most " + Decompositions.WIDEST);
        }
        Budget guarded = new HeapGuard(budget);
        Optional<int[]> colors = new DynamicProgram(g, k, NiceDecomposition.of(decomposition, guarded), guarded).run();
        if (colors.isPresent()) {
            return Verdict.yes(BColoring.of(g, k, colors.get()));
        }
        return Verdict.no(new Reason("the dynamic program over a tree decomposition of width " + width
                + " rules out every " + k + "-coloring (Proposition 2.4)"));
    }
}
