package org.bcoloring.coloring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;

/** A second checker, written from docs/refutations.md: recursive, slow and plain. It also adds up the page's costs. */
final class PageChecker {
    final boolean isTree;
    boolean leavesHold = true;
    long questions;
    int mostFacts;
    private final Graph g;
    private final int k;
    private final int[] steps;
    private int at;

    PageChecker(Graph g, int k, int[] steps) {
        this.g = g;
        this.k = k;
        this.steps = steps;
        this.isTree = k >= 0 && read(new PageCase(g, k), 0) && at == steps.length;
    }

    boolean accepts() {
        return isTree && leavesHold;
    }

    private boolean read(PageCase known, int facts) {
        if (at + 2 > steps.length || !takes(steps[at], steps[at + 1]) || at + 2L + steps[at + 1] > steps.length) {
            return false;
        }
        int code = steps[at];
        int count = steps[at + 1];
        List<Integer> arguments = Arrays.stream(steps, at + 2, at + 2 + count).boxed().toList();
        at += 2 + count;
        if (arguments.stream().anyMatch(v -> v < 0 || v >= g.vertexCount())) {
            return false;
        }
        mostFacts = Math.max(mostFacts, facts);
        int r = range(code, arguments);
        if (code >= 10) {
            questions += (count + 1L) * (count + 1 + r) * (code == 17 ? count + 1 : 1);
            leavesHold &= known.holds(code, arguments);
            return true;
        }
        questions += 4 + r;
        return read(known.enter(code, arguments, true), facts + (code == 3 ? 1 : 4 + r))
                && read(known.enter(code, arguments, false), facts + (code == 3 ? r : 1));
    }

    private int range(int code, List<Integer> arguments) {
        if (List.of(1, 3, 14, 15).contains(code) || code == 2 && !arguments.get(0).equals(arguments.get(1))) {
            return g.degree(arguments.get(0));
        }
        return List.of(5, 12, 13, 16, 17).contains(code)
                ? (int) IntStream.range(0, g.vertexCount()).filter(v -> g.degree(v) >= k - 1).count() : 0;
    }

    static boolean takes(int code, int count) {
        return switch (code) {
            case 1, 2, 3, 4, 10 -> count == 2;
            case 5 -> count == 1;
            case 11, 13, 14, 17 -> count >= 1;
            case 12, 16 -> count >= 0;
            case 15 -> count >= 1 && count % 2 == 1;
            default -> false;
        };
    }
}
