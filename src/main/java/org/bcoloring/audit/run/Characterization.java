package org.bcoloring.audit.run;

import java.time.Duration;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;

/**
 * Whose fault it is that the construction gave way below the threshold. It ran, so some profile is not failing. Theorem 4.1
 * concludes from that that there is a b-coloring, which for such a k may be true or false.
 */
public enum Characterization {
    HOLDS("Only the construction gave way: the graph has a b-coloring, as its profile promises."),
    FAILS("The characterization is false on this graph: a profile is not failing, yet a checked refutation shows that there "
            + "is no b-coloring."),
    OPEN("Whether the graph has a b-coloring stays open; solve --certify searches for longer.");

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(10);

    private final String sentence;

    Characterization(String sentence) {
        this.sentence = sentence;
    }

    /** Asks the solver, whose answer is not the audit's. */
    static Characterization of(Graph g, int k, Budget budget) {
        Decision decision = new Solver().withThreads(1).withCertificates(true).withTimeout(LONGEST_SEARCH)
                .withCancellation(() -> hasRunOut(budget)).decide(g, k);
        if (decision instanceof Decision.No no) {
            return no.refutation().filter(found -> found.k() == k && found.refutes(g)).isPresent() ? FAILS : OPEN;
        }
        return decision instanceof Decision.Yes ? HOLDS : OPEN;
    }

    private static boolean hasRunOut(Budget budget) {
        try {
            budget.check();
            return false;
        } catch (OutOfBudget e) {
            return true;
        }
    }

    /** Whether it fails, if that is known. */
    public Optional<Boolean> fails() {
        return this == OPEN ? Optional.empty() : Optional.of(this == FAILS);
    }

    public String sentence() {
        return sentence;
    }
}
