package org.bcoloring.audit.story;

import static org.bcoloring.audit.Words.vertices;

import java.util.List;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.IntSet;

/** The conditions of Definition 4.22 for one realization: a valid plan and the four invariants. */
public record Invariants(List<Invariants.Condition> conditions) {
    /** One condition, in words that say whether it holds. */
    public record Condition(boolean holds, String words) {
    }

    /** Evaluates the definitions, and with contracts on their literal forms too. */
    public static Invariants of(Realization rho) {
        boolean valid = rho.plan().isValid();
        boolean damageFree = rho.isDamageFree();
        int safe = Safety.leastSafe(rho);
        int almostSafe = Safety.leastAlmostSafe(rho);
        IntSet pivots = Feasibility.pivots(rho);
        IntSet blocked = Feasibility.blockedVertices(rho);
        return new Invariants(List.of(
                new Condition(valid, valid ? "valid plan" : "invalid plan"),
                new Condition(damageFree, damageFree ? "damage-free" : "damaged"),
                new Condition(almostSafe <= Feasibility.SAFENESS,
                        (almostSafe < safe ? "almost " + almostSafe + "-safe, " : "") + safe + "-safe"),
                new Condition(pivots.isEmpty(), pivots.isEmpty() ? "pivot-free" : "pivot: " + vertices(pivots)),
                new Condition(blocked.isEmpty(), blocked.isEmpty() ? "block-free" : "blocked: " + vertices(blocked))));
    }
}
