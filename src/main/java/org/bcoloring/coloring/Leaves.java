package org.bcoloring.coloring;

import org.bcoloring.graph.Graph;

/** The counting arguments that close a case. The arguments of a leaf are {@code steps[from..to)}. */
final class Leaves {
    private final Graph g;
    private final int k;
    private final int[] steps;
    /** The vertices of degree k - 1 or more. */
    private final int[] candidates;
    private final Case known;

    Leaves(Graph g, int k, int[] steps, int[] candidates, Case known) {
        this.g = g;
        this.k = k;
        this.steps = steps;
        this.candidates = candidates;
        this.known = known;
    }

    /** Whether a leaf closes the present case. */
    boolean holds(int rule, int from, int to) {
        if (rule == Rule.CLASH) {
            return known.classOf(steps[from]) == known.classOf(steps[from + 1]) && known.differ(steps[from], steps[from + 1]);
        } else if (rule == Rule.MANY_COLORS) {
            return to - from > k && differPairwise(from, to);
        } else if (rule == Rule.FEW_CANDIDATES) {
            return (long) groups(false, from, to) + unlisted(false, from, to) < k;
        } else if (rule == Rule.FEW_ALONE) {
            return (long) groups(true, from, to) + unlisted(true, from, to) < 2L * k - g.vertexCount();
        } else if (rule == Rule.FEW_LEADERS) {
            return differPairwise(from, to) && possibleLeaders(from, to) < to - from;
        } else if (rule == Rule.UNSEEN) {
            return known.isChosen(steps[from]) && differPairwise(from + 1, to)
                    && suppliers(steps[from], from + 1, to) < to - from - 1;
        }
        return known.isChosen(steps[from]) && areRepeats(steps[from], from + 1, to)
                && otherNeighbors(steps[from], from + 1, to) < k - 1L;
    }

    private boolean differPairwise(int from, int to) {
        for (int i = from; i < to; i++) {
            for (int j = from; j < i; j++) {
                if (!known.differ(steps[i], steps[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Cuts the list into groups, each with at most one vertex that is alone, or else at most one leader. */
    private int groups(boolean alone, int from, int to) {
        int count = 0;
        int start = from;
        for (int i = from; i < to; i++) {
            if (i == from || !excludesAll(alone, steps[i], start, i)) {
                count++;
                start = i;
            }
        }
        return count;
    }

    private boolean excludesAll(boolean alone, int v, int from, int to) {
        for (int i = from; i < to; i++) {
            if (alone ? g.adjacent(v, steps[i]) : !known.areRivals(v, steps[i])) {
                return false;
            }
        }
        return true;
    }

    /** How many vertices outside the list may be alone, or else may be leaders. */
    private int unlisted(boolean alone, int from, int to) {
        int count = 0;
        for (int i = 0; i < candidates.length; i++) {
            int t = candidates[i];
            if (!known.isDropped(t) && !(alone && known.isNotAlone(t)) && !isListed(t, from, to)) {
                count++;
            }
        }
        return count;
    }

    private boolean isListed(int v, int from, int to) {
        for (int i = from; i < to; i++) {
            if (steps[i] == v) {
                return true;
            }
        }
        return false;
    }

    /** How many vertices may lead some member of the list. */
    private int possibleLeaders(int from, int to) {
        int count = 0;
        for (int i = 0; i < candidates.length; i++) {
            if (!known.isDropped(candidates[i]) && mayMatch(true, candidates[i], from, to)) {
                count++;
            }
        }
        return count;
    }

    /** How many vertices of N[b] may have the color of some member of the list. */
    private int suppliers(int b, int from, int to) {
        int count = mayMatch(false, b, from, to) ? 1 : 0;
        for (int i = 0; i < g.degree(b); i++) {
            if (mayMatch(false, g.neighbor(b, i), from, to)) {
                count++;
            }
        }
        return count;
    }

    private boolean mayMatch(boolean asLeader, int t, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(asLeader && known.isNotLeader(t, steps[i])) && !known.differ(t, steps[i])) {
                return true;
            }
        }
        return false;
    }

    /** Whether for each pair (w, u), b sees the color of w on a neighbor that is the first of no pair. */
    private boolean areRepeats(int b, int from, int to) {
        for (int i = from; i < to; i += 2) {
            if (!isRepeat(b, steps[i], steps[i + 1], from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean isRepeat(int b, int w, int u, int from, int to) {
        if (u == w) {
            return known.isNear(b, known.classOf(w)) && areFirstsDropped(from, to);
        }
        return g.adjacent(b, u) && known.classOf(u) == known.classOf(w) && !isFirst(u, from, to);
    }

    private boolean areFirstsDropped(int from, int to) {
        for (int i = from; i < to; i += 2) {
            if (!known.isDropped(steps[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean isFirst(int v, int from, int to) {
        for (int i = from; i < to; i += 2) {
            if (steps[i] == v) {
                return true;
            }
        }
        return false;
    }

    /** How many neighbors of b are the first of no pair. */
    private int otherNeighbors(int b, int from, int to) {
        int count = 0;
        for (int i = 0; i < g.degree(b); i++) {
            if (!isFirst(g.neighbor(b, i), from, to)) {
                count++;
            }
        }
        return count;
    }
}
