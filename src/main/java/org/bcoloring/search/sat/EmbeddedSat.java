package org.bcoloring.search.sat;

import java.util.BitSet;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Solves a model with Sat4j, which takes cardinality constraints as they are. */
final class EmbeddedSat implements Formula {
    /** Heap per clause of {@link SatModel#size}, with room for what the solver learns. */
    private static final int BYTES_PER_CLAUSE = 400;
    private static final int STEPS_PER_CHECK = 64;

    private final ISolver solver = SolverFactory.newDefault();
    private final Budget budget;
    private int variables;
    private int reserved;
    private int steps;
    private boolean contradictory;

    private EmbeddedSat(Budget budget) {
        this.budget = budget;
    }

    /** A b-coloring, or nothing if the model is unsatisfiable. */
    static Optional<BColoring> solve(SatModel model, Budget budget) {
        if (model.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_CLAUSE) {
            throw new OutOfBudget("the SAT model does not fit in memory");
        }
        EmbeddedSat sat = new EmbeddedSat(budget);
        model.encode(sat);
        if (!sat.isSatisfiable()) {
            return Optional.empty();
        }
        BitSet truths = new BitSet();
        for (int literal : sat.solver.model()) {
            truths.set(Math.abs(literal), literal > 0);
        }
        return Optional.of(model.reduction().lift(model.decode(truths)));
    }

    private boolean isSatisfiable() {
        // A limit in conflicts keeps Sat4j from starting a timer thread. The listener ends the search by throwing.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new SearchListenerAdapter<ISolverService>() {
            private static final long serialVersionUID = 1L;

            @Override
            public void beginLoop() {
                step();
            }
        });
        try {
            return !contradictory && solver.isSatisfiable();
        } catch (TimeoutException e) {
            throw new OutOfBudget("Sat4j reached its limit of conflicts");
        }
    }

    private void step() {
        if (++steps % STEPS_PER_CHECK == 0) {
            budget.check();
        }
    }

    @Override
    public int variables(int count) {
        variables += count;
        if (variables > reserved) {
            // Sat4j copies its tables each time, and ignores variables that occur nowhere.
            reserved = variables + variables / 2;
            solver.newVar(reserved);
        }
        return variables - count + 1;
    }

    @Override
    public void clause(int... literals) {
        step();
        try {
            solver.addClause(new VecInt(literals));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    @Override
    public void cardinality(int[] literals, int bound) {
        try {
            solver.addAtMost(new VecInt(literals), bound);
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }
}
