package org.bcoloring.coloring;

import org.bcoloring.graph.Graph;

/** The checker for "no". It follows the steps of a refutation, as docs/refutations.md defines them. Internal. */
public final class RefutationChecker {
    /** What {@link #firstFault} returns for a valid refutation. */
    static final int VALID = -1;

    private final Graph g;
    private final int k;
    private final int[] steps;
    private final int[] candidates;
    private final Facts facts;

    private RefutationChecker(Graph g, int k, int[] steps, Facts facts) {
        this.g = g;
        this.k = k;
        this.steps = steps;
        this.candidates = candidates(g, k);
        this.facts = facts;
    }

    /** Whether fewer than k vertices have degree k - 1 or more, which rules out k and every larger number of colors. */
    public static /*@ pure @*/ boolean refutesAllFrom(Graph g, int k) {
        return k > 0 && candidates(g, k).length < k;
    }

    static int firstFault(Graph g, int k, int[] steps, int capacity, int salt) {
        return new RefutationChecker(g, k, steps, new Facts(capacity, salt)).run();
    }

    private static /*@ pure @*/ int[] candidates(Graph g, int k) {
        org.bcoloring.graph.IntList list = new org.bcoloring.graph.IntList();
        for (int v = 0; v < g.vertexCount(); v++) {
            if (g.degree(v) >= k - 1) {
                list.add(v);
            }
        }
        return list.toArray();
    }

    private int run() {
        int at = 0;
        while (at < steps.length) {
            int end = at + 2 + steps[at + 1];
            if (Rule.isSplit(steps[at])) {
                if (facts.size == facts.kinds.length) {
                    return at;
                }
                facts.push(Facts.OPEN, at, 0);
                assumeYes(steps[at], steps[at + 2], steps[at + 3]);
            } else if (holds(steps[at], at + 2, end)) {
                while (facts.size > 0 && facts.kinds[facts.size - 1] != Facts.OPEN) {
                    facts.pop();
                }
                if (facts.size == 0) {
                    return VALID;
                }
                int split = facts.as[facts.size - 1];
                facts.pop();
                assumeNo(steps[split], steps[split + 2], steps[split + 3]);
            } else {
                return at;
            }
            at = end;
        }
        return at;
    }

    private void assumeYes(int rule, int a, int b) {
        if (rule == Rule.SAME) {
            join(a, b);
        } else if (rule == Rule.LEADS) {
            facts.push(Facts.LEADER, a, a);
            if (a != b) {
                facts.push(Facts.LEADER, b, a);
                join(a, b);
            }
        } else {
            facts.push(Facts.NEAR, a, b);
        }
    }

    private void assumeNo(int rule, int a, int b) {
        if (rule == Rule.SAME) {
            facts.push(Facts.UNLIKE, Math.min(a, b), Math.max(a, b));
        } else if (rule == Rule.LEADS) {
            facts.push(Facts.NOT_LEADER, a, b);
        } else {
            for (int i = 0; i < g.degree(a); i++) {
                facts.push(Facts.NOT_LEADER, g.neighbor(a, i), b);
            }
        }
    }

    private void join(int v, int r) {
        facts.push(Facts.CLASS, v, r);
        for (int i = 0; i < g.degree(v); i++) {
            facts.push(Facts.UNLIKE, Math.min(g.neighbor(v, i), r), Math.max(g.neighbor(v, i), r));
        }
    }

    private boolean holds(int rule, int from, int to) {
        switch (rule) {
            case Rule.CLASH:
                return classOf(steps[from]) == classOf(steps[from + 1]) && differ(steps[from], steps[from + 1]);
            case Rule.MANY_COLORS:
                return to - from > k && differPairwise(from, to);
            case Rule.FEW_CANDIDATES:
                return fewCandidates();
            case Rule.FEW_LEADERS:
                return differPairwise(from, to) && fewLeaders(from, to);
            case Rule.UNSEEN:
                return isChosen(steps[from]) && differPairwise(from + 1, to) && unseen(steps[from], from + 1, to);
            default:
                return isChosen(steps[from]) && repeats(steps[from], from + 1, to);
        }
    }

    private boolean fewCandidates() {
        int count = 0;
        for (int t : candidates) {
            count += isDropped(t) ? 0 : 1;
        }
        return count < k;
    }

    private boolean fewLeaders(int from, int to) {
        int count = 0;
        for (int t : candidates) {
            count += !isDropped(t) && mayMatch(t, from, to, true) ? 1 : 0;
        }
        return count < to - from;
    }

    private boolean unseen(int b, int from, int to) {
        int count = mayMatch(b, from, to, false) ? 1 : 0;
        for (int i = 0; i < g.degree(b); i++) {
            count += mayMatch(g.neighbor(b, i), from, to, false) ? 1 : 0;
        }
        return count < to - from;
    }

    private boolean repeats(int b, int from, int to) {
        for (int i = from; i < to; i += 2) {
            int w = steps[i];
            int u = steps[i + 1];
            if (!g.adjacent(b, w) || i > from && steps[i - 2] >= w
                    || !(u == w ? has(Facts.NEAR, b, classOf(w)) : g.adjacent(b, u) && classOf(u) == classOf(w))) {
                return false;
            }
            for (int j = from; j < to; j += 2) {
                if (u == w ? !isDropped(steps[j]) : steps[j] == u) {
                    return false;
                }
            }
        }
        return (to - from) / 2 > g.degree(b) + 1 - k;
    }

    private boolean mayMatch(int t, int from, int to, boolean asLeader) {
        for (int i = from; i < to; i++) {
            if (!(asLeader && has(Facts.NOT_LEADER, t, steps[i])) && !differ(t, steps[i])) {
                return true;
            }
        }
        return false;
    }

    private boolean differPairwise(int from, int to) {
        for (int i = from; i < to; i++) {
            for (int j = from; j < i; j++) {
                if (!differ(steps[i], steps[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean differ(int a, int b) {
        int r = classOf(a);
        int s = classOf(b);
        return apart(r, s) || apart(a, s) || apart(r, b) || apart(a, b);
    }

    private boolean apart(int a, int b) {
        int s = facts.find(Facts.LEADER, a, Facts.NONE);
        int t = facts.find(Facts.LEADER, b, Facts.NONE);
        return s != Facts.NONE && t != Facts.NONE && s != t || has(Facts.UNLIKE, Math.min(a, b), Math.max(a, b))
                || g.adjacent(a, b);
    }

    private int classOf(int v) {
        int r = facts.find(Facts.CLASS, v, Facts.NONE);
        return r == Facts.NONE ? v : r;
    }

    private boolean isChosen(int v) {
        return facts.find(Facts.LEADER, v, Facts.NONE) == v;
    }

    private boolean isDropped(int v) {
        return g.degree(v) < k - 1 || has(Facts.NOT_LEADER, v, v);
    }

    private boolean has(int kind, int a, int b) {
        return facts.find(kind, a, b) == b;
    }
}
