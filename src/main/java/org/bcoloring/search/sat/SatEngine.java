package org.bcoloring.search.sat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.bcoloring.search.Reduction;

/** Decides every k with a SAT solver on the reduced graph. */
public final class SatEngine implements Engine {
    private final Graph g;
    private final List<String> command;

    /** Runs the command, or Sat4j if it is empty. */
    public SatEngine(Graph g, List<String> command) {
        this.g = g;
        this.command = command;
    }

    /** Writes a formula for k in DIMACS CNF: the one that is solved, or the plain one that breaks no symmetry. */
    public static void writeCnf(Graph g, int k, boolean plain, Appendable out) throws IOException {
        try {
            DimacsFormula.write(plain ? new PlainModel(g, k) : new SatModel(Reduction.of(g, k)), out, Budget.UNLIMITED);
        } catch (OutOfBudget e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (reduction.candidateCount() < k) {
            return Optional.of(Answer.tooFewCandidates(k));
        }
        SatModel model = new SatModel(reduction);
        Optional<BColoring> coloring = command.isEmpty() ? EmbeddedSat.solve(model, budget)
                : ExternalSat.solve(model, command, budget);
        if (coloring.isPresent()) {
            return Optional.of(Answer.yes(coloring.get(), Origin.SAT));
        }
        return Optional.of(Answer.no("no choice of b-vertices among the " + reduction.candidateCount()
                + " candidates extends to a b-coloring: the SAT model is unsatisfiable", Origin.SAT));
    }
}
