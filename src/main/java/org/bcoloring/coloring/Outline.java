package org.bcoloring.coloring;

import java.util.Optional;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/**
 * One pass over the steps of a refutation, before any leaf is checked: are they one whole tree, and is it within the
 * limits on memory and work? It can only reject, so no answer rests on it.
 */
final class Outline {
    static final int MAX_FACTS = 1 << 22;
    static final long MAX_WORK = 1L << 30;

    private final Graph g;
    private final int[] steps;
    private final int candidates;
    /** For each split that is in its case "yes", the number of facts with which its case "no" starts. */
    private final IntList open = new IntList();
    private int facts;
    private int mostFacts = 1;
    private long work;

    Outline(Graph g, int k, int[] steps) {
        this.g = g;
        this.steps = steps;
        int count = 0;
        for (int v = 0; v < g.vertexCount(); v++) {
            count += g.degree(v) + 1 >= k ? 1 : 0;
        }
        candidates = count;
    }

    /** Room for the facts of the largest case, once {@link #fault} has found none. */
    int mostFacts() {
        return mostFacts;
    }

    /** The first thing wrong with the shape or the size. Call it once. */
    Optional<String> fault() {
        int at = 0;
        for (int step = 1; steps.length - at >= 2 && steps[at + 1] <= steps.length - at - 2; step++) {
            int rule = steps[at];
            int count = steps[at + 1];
            if (!takes(rule, count)) {
                return Optional.of("step " + step + " has code " + rule + " and " + count + " arguments, as no rule has");
            }
            int end = at + 2 + count;
            for (int i = at + 2; i < end; i++) {
                if (steps[i] < 0 || steps[i] >= g.vertexCount()) {
                    return Optional.of("step " + step + " names vertex " + steps[i] + ", which the graph lacks");
                }
            }
            boolean last = !Rule.isSplit(rule) && open.isEmpty();
            measure(rule, count, count == 0 ? 0 : steps[at + 2]);
            if (mostFacts > MAX_FACTS) {
                return Optional.of("it is nested too deeply: step " + step + " needs over " + MAX_FACTS + " facts");
            }
            if (work > MAX_WORK) {
                return Optional.of("it is too large: up to step " + step + " it asks over " + MAX_WORK + " questions");
            }
            if (last) {
                return end == steps.length ? Optional.empty() : Optional.of("it goes on after its last step, " + step);
            }
            at = end;
        }
        return Optional.of("it ends before all cases are closed");
    }

    private static boolean takes(int rule, int count) {
        return switch (rule) {
            case Rule.SAME, Rule.LEADS, Rule.NEAR, Rule.CLASH -> count == 2;
            case Rule.FEW_CANDIDATES -> count == 0;
            case Rule.MANY_COLORS, Rule.FEW_LEADERS, Rule.UNSEEN -> count > 0;
            case Rule.REPEATS -> count % 2 == 1;
            default -> false;
        };
    }

    private void measure(int rule, int count, int first) {
        if (Rule.isSplit(rule)) {
            open.add(facts + (rule == Rule.NEAR ? g.degree(first) : 1));
            facts += rule == Rule.NEAR ? 2 : 4 + g.degree(first);
            work += 4 + g.degree(first);
        } else {
            int pool = switch (rule) {
                case Rule.FEW_CANDIDATES, Rule.FEW_LEADERS -> candidates;
                case Rule.UNSEEN -> g.degree(first);
                default -> 0;
            };
            work += (count + 1L) * (count + 1L + pool);
            facts = open.isEmpty() ? 0 : open.removeLast();
        }
        mostFacts = Math.max(mostFacts, facts);
    }
}
