package org.bcoloring.coloring;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/**
 * One pass over the steps of a refutation, before any leaf is checked: are they one whole tree, and is it within the
 * limits on memory and work? It can only reject, so no answer rests on it.
 */
final class Survey {
    static final int MAX_FACTS = 1 << 22;
    static final long MAX_WORK = 1L << 30;

    private final Graph g;
    private final int[] steps;
    private final int candidates;
    /** For each split that is in its case "yes", the number of facts with which its case "no" starts. */
    private final IntList open = new IntList();
    private int facts;
    private int mostFacts;
    private long work;
    private Optional<String> fault = Optional.empty();

    private Survey(Graph g, int k, int[] steps) {
        this.g = g;
        this.steps = steps;
        this.candidates = RefutationChecker.candidates(g, k).length;
    }

    static Survey of(Graph g, int k, int[] steps) {
        Survey survey = new Survey(g, k, steps);
        survey.fault = survey.walk();
        return survey;
    }

    /** A number for the hash function that the author of a refutation cannot know. */
    static int salt() {
        return ThreadLocalRandom.current().nextInt(1 << 20, 1 << 30);
    }

    /** Room for the facts of the largest case, if there is no fault. */
    int mostFacts() {
        return mostFacts;
    }

    /** How many questions the checker asks at most, if there is no fault. */
    long work() {
        return work;
    }

    /** Whether the pass stopped at a limit. */
    boolean exceedsLimits() {
        return mostFacts > MAX_FACTS || work > MAX_WORK;
    }

    /** The first thing wrong with the shape or the size. */
    Optional<String> fault() {
        return fault;
    }

    private Optional<String> walk() {
        int at = 0;
        int step = 1;
        while (RefutationChecker.isStep(g, steps, at)) {
            boolean last = !Rule.isSplit(steps[at]) && open.isEmpty();
            measure(at);
            at += 2 + steps[at + 1];
            if (exceedsLimits()) {
                return Optional.of(mostFacts > MAX_FACTS
                        ? "it is nested too deeply: step " + step + " needs over " + MAX_FACTS + " facts"
                        : "it is too large: up to step " + step + " it asks over " + MAX_WORK + " questions");
            }
            if (last) {
                return at == steps.length ? Optional.empty() : Optional.of("it goes on after its last step, " + step);
            }
            step++;
        }
        return Optional.of(malformed(step, at));
    }

    /** The words for a leaf that the checker has rejected. */
    String failedLeaf(int position) {
        int step = 1;
        for (int at = 0; at < position; at += 2 + steps[at + 1]) {
            step++;
        }
        return "step " + step + ", a leaf with code " + steps[position] + ", does not hold";
    }

    private String malformed(int step, int at) {
        if (steps.length - at < 2 || steps[at + 1] > steps.length - at - 2) {
            return "it ends before all cases are closed";
        }
        if (!Rule.takes(steps[at], steps[at + 1])) {
            return "step " + step + " has code " + steps[at] + " and " + steps[at + 1] + " arguments, as no rule has";
        }
        int i = at + 2;
        while (0 <= steps[i] && steps[i] < g.vertexCount()) {
            i++;
        }
        return "step " + step + " names vertex " + steps[i] + ", which the graph lacks";
    }

    private void measure(int at) {
        int rule = steps[at];
        int count = steps[at + 1];
        int reach = reach(rule, at + 2);
        if (Rule.isSplit(rule)) {
            open.add(facts + (rule == Rule.NEAR ? reach : 1));
            facts += rule == Rule.NEAR ? 1 : 4 + reach;
            work += 4 + reach;
        } else {
            facts = open.isEmpty() ? 0 : open.removeLast();
            long questions = (count + 1L) * (count + 1L + reach);
            work += rule == Rule.OVERBOOKED && questions <= MAX_WORK ? (count + 1L) * questions : questions;
        }
        mostFacts = Math.max(mostFacts, facts);
    }

    /** How many vertices a step ranges over. Its arguments start at {@code from}. */
    private int reach(int rule, int from) {
        if (rule == Rule.SAME || rule == Rule.NEAR || rule == Rule.UNSEEN || rule == Rule.REPEATS
                || rule == Rule.LEADS && steps[from] != steps[from + 1]) {
            return g.degree(steps[from]);
        }
        return rule == Rule.ALONE || rule == Rule.FEW_CANDIDATES || rule == Rule.FEW_LEADERS || rule == Rule.FEW_ALONE
                || rule == Rule.OVERBOOKED ? candidates : 0;
    }
}
