package org.bcoloring.coloring;

import org.bcoloring.graph.Graph;

/**
 * The case of a refutation that is being checked: what the splits above it recorded, and the questions that a leaf may
 * ask. A true answer is certain, and a false one means "not known". Its contract is in {@code specs/}.
 */
final class Case {
    private final Graph g;
    private final int k;
    /** The vertices of degree k - 1 or more. */
    private final int[] candidates;
    private final FactStack facts;

    Case(Graph g, int k, int[] candidates, FactStack facts) {
        this.g = g;
        this.k = k;
        this.candidates = candidates;
        this.facts = facts;
    }

    /** Enters the case "yes" of a split, and tells whether there was room. Other facts may be lost, but not this one. */
    boolean split(int rule, int a, int b) {
        boolean fits = facts.push(rule, a, b);
        if (fits) {
            affirm(rule, a, b);
        }
        return fits;
    }

    private void affirm(int rule, int a, int b) {
        if (rule == Rule.SAME) {
            join(a, b);
        } else if (rule == Rule.LEADS) {
            lead(a, b);
        } else if (rule == Rule.BOTH) {
            choose(a, b);
        } else if (rule == Rule.ALONE) {
            isolate(a);
        }
    }

    /** Leaves a closed case for the case "no" of the latest split that is in its case "yes", if there is one. */
    boolean next() {
        //+ESC@ loop_invariant ok() && !isReal();
        //+ESC@ loop_writes facts.size, facts.latest[*];
        //+ESC@ decreases facts.size;
        while (!facts.isEmpty() && !Rule.isSplit(facts.topKind())) {
            facts.pop();
        }
        boolean found = !facts.isEmpty();
        if (found) {
            int rule = facts.topKind();
            int a = facts.topFirst();
            int b = facts.topSecond();
            facts.pop();
            deny(rule, a, b);
        }
        return found;
    }

    private void deny(int rule, int a, int b) {
        if (rule == Rule.NEAR) {
            //+ESC@ loop_invariant 0 <= i && i <= g.degree(a) && ok() && (isReal() <==> \old(isReal()));
            //+ESC@ loop_writes i, facts.size, facts.truth, facts.kinds[*], facts.firsts[*], facts.seconds[*],
            //+ESC@     facts.latest[*], facts.earlier[*];
            //+ESC@ decreases g.degree(a) - i;
            for (int i = 0; i < g.degree(a); i++) {
                facts.push(-Rule.LEADS, g.neighbor(a, i), b);
            }
        } else if (rule == Rule.SAME || rule == Rule.BOTH) {
            facts.push(-rule, Math.min(a, b), Math.max(a, b));
        } else {
            facts.push(-rule, a, b);
        }
    }

    private void join(int v, int r) {
        facts.push(FactStack.CLASS, v, r);
        //+ESC@ loop_invariant 0 <= i && i <= g.degree(v) && ok() && (isReal() <==> \old(isReal()));
        //+ESC@ loop_writes i, facts.size, facts.truth, facts.kinds[*], facts.firsts[*], facts.seconds[*],
        //+ESC@     facts.latest[*], facts.earlier[*];
        //+ESC@ decreases g.degree(v) - i;
        for (int i = 0; i < g.degree(v); i++) {
            int w = g.neighbor(v, i);
            facts.push(-Rule.SAME, Math.min(w, r), Math.max(w, r));
        }
    }

    private void choose(int u, int v) {
        facts.push(FactStack.LEADER, u, u);
        facts.push(FactStack.LEADER, v, v);
    }

    private void lead(int t, int x) {
        facts.push(FactStack.LEADER, t, t);
        if (t != x) {
            facts.push(FactStack.LEADER, x, t);
            join(t, x);
        }
    }

    /** Every other leader sees the color of v, and so v itself. */
    private void isolate(int v) {
        lead(v, v);
        //+ESC@ loop_invariant 0 <= i && i <= candidates.length && ok() && (isReal() <==> \old(isReal()));
        //+ESC@ loop_writes i, facts.size, facts.truth, facts.kinds[*], facts.firsts[*], facts.seconds[*],
        //+ESC@     facts.latest[*], facts.earlier[*];
        //+ESC@ decreases candidates.length - i;
        for (int i = 0; i < candidates.length; i++) {
            int t = candidates[i];
            if (t != v && !g.adjacent(t, v)) {
                facts.push(-Rule.LEADS, t, t);
            }
        }
    }

    /** A vertex that has the color of v. */
    int classOf(int v) {
        int r = facts.find(FactStack.CLASS, v, FactStack.NONE);
        return r == FactStack.NONE ? v : r;
    }

    boolean differ(int a, int b) {
        int r = classOf(a);
        int s = classOf(b);
        return apart(r, s) || r != a && apart(a, s) || s != b && (apart(r, b) || r != a && apart(a, b));
    }

    private boolean apart(int a, int b) {
        if (g.adjacent(a, b) || facts.has(-Rule.SAME, Math.min(a, b), Math.max(a, b))) {
            return true;
        }
        int s = facts.find(FactStack.LEADER, a, FactStack.NONE);
        int t = facts.find(FactStack.LEADER, b, FactStack.NONE);
        return s != FactStack.NONE && t != FactStack.NONE && s != t;
    }

    boolean isChosen(int v) {
        return facts.find(FactStack.LEADER, v, FactStack.NONE) == v;
    }

    boolean isDropped(int v) {
        //+ESC@ assert Supposed.leadersAreCandidates();
        return g.degree(v) + 1L < k || isNotLeader(v, v);
    }

    boolean isNotLeader(int t, int x) {
        return facts.has(-Rule.LEADS, t, x);
    }

    boolean isNear(int b, int x) {
        return facts.has(Rule.NEAR, b, x);
    }

    boolean areRivals(int u, int v) {
        return facts.has(-Rule.BOTH, Math.min(u, v), Math.max(u, v));
    }

    boolean isNotAlone(int v) {
        return facts.has(-Rule.ALONE, v, v);
    }
}
