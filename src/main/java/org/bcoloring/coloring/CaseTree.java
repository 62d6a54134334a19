package org.bcoloring.coloring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A part of a {@link Refutation}, built from the leaves up: a search learns only after closing a case which of the
 * splits above it were needed. Nothing here is trusted, and nothing recurses. Immutable. Internal.
 */
public final class CaseTree {
    /** The most integers in a refutation that is written or read. So many can be checked in a heap of 256 MB. */
    public static final int MOST_INTEGERS = 1 << 23;

    private final int rule;
    private final int[] arguments;
    /** None for a leaf; "yes" and "no" for a split. */
    private final List<CaseTree> cases;
    private final int length;

    /** A tree would take more than {@link #MOST_INTEGERS}. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** Creates the exception. */
        public TooLarge() {
            super("the refutation grew too large");
        }
    }

    private CaseTree(int rule, int[] arguments, List<CaseTree> cases) {
        long total = 2L + arguments.length;
        for (CaseTree below : cases) {
            total += below.length;
        }
        if (total > MOST_INTEGERS) {
            throw new TooLarge();
        }
        this.rule = rule;
        this.arguments = arguments;
        this.cases = cases;
        this.length = (int) total;
    }

    /** A leaf of a {@link Rule}. It keeps the array. */
    public static CaseTree leaf(int rule, int... arguments) {
        return new CaseTree(rule, arguments, List.of());
    }

    /** A split on one vertex. */
    public static CaseTree split(int rule, int v, CaseTree yes, CaseTree no) {
        return new CaseTree(rule, new int[] {v}, List.of(yes, no));
    }

    /** A split on two vertices. */
    public static CaseTree split(int rule, int a, int b, CaseTree yes, CaseTree no) {
        return new CaseTree(rule, new int[] {a, b}, List.of(yes, no));
    }

    /** The leaf for fewer than k candidates. */
    public static CaseTree fewCandidates() {
        return leaf(Rule.FEW_CANDIDATES, new int[0]);
    }

    /** How many integers it takes. */
    public int length() {
        return length;
    }

    /** The arguments of all its steps. */
    public IntSet mentioned() {
        int[] steps = steps();
        IntList all = new IntList();
        for (int at = 0; at < steps.length; at += 2 + steps[at + 1]) {
            for (int i = 0; i < steps[at + 1]; i++) {
                all.add(steps[at + 2 + i]);
            }
        }
        return all.toSet();
    }

    /** The whole refutation of k that has this tree. */
    public Refutation asRefutationOf(int k) {
        return new Refutation(k, steps());
    }

    private int[] steps() {
        int[] steps = new int[length];
        Deque<CaseTree> pending = new ArrayDeque<>();
        pending.push(this);
        for (int at = 0; at < length;) {
            CaseTree step = pending.pop();
            steps[at] = step.rule;
            steps[at + 1] = step.arguments.length;
            System.arraycopy(step.arguments, 0, steps, at + 2, step.arguments.length);
            at += 2 + step.arguments.length;
            for (int i = step.cases.size() - 1; i >= 0; i--) {
                pending.push(step.cases.get(i));
            }
        }
        return steps;
    }
}
