package org.bcoloring.search.sat;

import java.io.IOException;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.IntList;

/** A formula in plain clauses, for a DIMACS CNF file. */
final class DimacsFormula implements Formula {
    private static final int CHUNK = 1 << 13;

    private final Budget budget;
    /** The literals of all clauses, each clause closed by 0. */
    private final IntList literals = new IntList();
    private int variables;
    private int clauses;

    private DimacsFormula(Budget budget) {
        this.budget = budget;
    }

    static void write(Model model, Appendable out, Budget budget) throws IOException {
        DimacsFormula formula = new DimacsFormula(budget);
        model.encode(formula);
        model.describe(out);
        StringBuilder text = new StringBuilder("p cnf " + formula.variables + " " + formula.clauses + "\n");
        for (int i = 0; i < formula.literals.size(); i++) {
            int literal = formula.literals.get(i);
            text.append(literal).append(literal == 0 ? '\n' : ' ');
            if (text.length() > CHUNK) {
                budget.check();
                out.append(text);
                text.setLength(0);
            }
        }
        out.append(text);
    }

    @Override
    public int variables(int count) {
        variables += count;
        return variables - count + 1;
    }

    @Override
    public void clause(int... clause) {
        if (++clauses % CHUNK == 0) {
            budget.check();
        }
        for (int literal : clause) {
            literals.add(literal);
        }
        literals.add(0);
    }

    /** A sequential counter: variable {@code count + j} holds once more than j of the literals so far do. */
    @Override
    public void cardinality(int[] terms, int bound) {
        int before = variables(bound);
        clause(-terms[0], before);
        for (int i = 1; i < terms.length; i++) {
            clause(-terms[i], -(before + bound - 1));
            if (i + 1 < terms.length) {
                int count = variables(bound);
                clause(-terms[i], count);
                for (int j = 0; j < bound; j++) {
                    clause(-(before + j), count + j);
                    if (j > 0) {
                        clause(-terms[i], -(before + j - 1), count + j);
                    }
                }
                before = count;
            }
        }
    }
}
