package org.bcoloring.solve;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;

/** One call of a {@link Solver}. This is where running out of time or memory turns into an unknown answer. */
final class Call {
    private final Graph g;
    private final Settings settings;
    private final Deadline deadline;
    private final Bounding bounding;

    Call(Graph g, Settings settings) {
        this.g = g;
        this.settings = settings;
        deadline = new Deadline(settings);
        bounding = new Bounding(g);
        if (settings.algorithm != Algorithm.CARVING_WIDTH && (settings.ordering != null || settings.carving != null)) {
            throw new IllegalArgumentException("an ordering or a carving is for the algorithm carving-width only");
        }
    }

    Decision decide(int k) {
        if (k > g.vertexCount()) {
            return new Decision.No(Bounding.tooFewCandidates(k), Algorithm.BOUND);
        }
        if (k == 0 && g.vertexCount() > 0) {
            return new Decision.No(new Reason("there are vertices, and no colors for them"), Algorithm.BOUND);
        }
        return run(new Findings(Findings.Goal.ONE, k, k, null)).decision(k);
    }

    /** Decides the numbers of colors that the goal needs. */
    Findings survey(Findings.Goal goal) {
        Findings findings = run(new Findings(goal, Math.min(1, g.vertexCount()), g.vertexCount(), settings.progress));
        try {
            if (findings.lower() < 0) {
                findings.record(bounding.greedy());
            }
        } catch (OutOfMemoryError e) {
            findings.stop(Deadline.OUT_OF_MEMORY);
        }
        return findings;
    }

    private Findings run(Findings findings) {
        try {
            if (findings.goal() != Findings.Goal.ONE) {
                findings.ruleOutAbove(bounding.mDegree());
            }
            if (g.vertexCount() == 0) {
                findings.record(new Decision.Yes(BColoring.of(g, 0, new int[0]), Algorithm.BOUND));
            } else if (settings.algorithm == Algorithm.AUTO) {
                new Auto(g, settings, bounding, deadline, findings).run();
            } else {
                runNamed(findings);
            }
        } catch (OutOfBudget e) {
            findings.stop(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            findings.stop(Deadline.OUT_OF_MEMORY);
        }
        return findings;
    }

    /** From the top down. A k that is too much for the memory stays open, and the smaller ones still get their turn. */
    private void runNamed(Findings findings) {
        if (findings.goal() != Findings.Goal.ONE) {
            findings.reserve(bounding.greedy());
        }
        NamedAlgorithm algorithm = NamedAlgorithm.of(g, settings, deadline);
        String cause = null;
        for (int k = findings.largestOpen(); k > 0; k = findings.openBelow(k)) {
            deadline.check();
            try {
                findings.record(k, algorithm.decide(k));
            } catch (OutOfBudget e) {
                cause = String.valueOf(e.getMessage());
            } catch (OutOfMemoryError e) {
                cause = Deadline.OUT_OF_MEMORY;
            }
        }
        if (cause != null) {
            findings.stop(cause);
        }
    }
}
