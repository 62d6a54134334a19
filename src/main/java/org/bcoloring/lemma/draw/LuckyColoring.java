package org.bcoloring.lemma.draw;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;

/** Completes a partial coloring to a b-coloring by luck: it picks b-vertices, colors round each, and then the rest. */
final class LuckyColoring {
    static final Permission ANYWHERE = (v, c) -> true;
    private static final int TRIES = 4;

    /** Which colors an uncolored vertex may get. */
    interface Permission {
        boolean allows(int v, int c);
    }

    private final Graph g;
    private final int k;
    private final PartialColoring psi;
    private final Permission permission;
    private final Choices choices;

    private LuckyColoring(Graph g, int k, PartialColoring start, Permission permission, Choices choices) {
        this.g = g;
        this.k = k;
        this.psi = start.copy();
        this.permission = permission;
        this.choices = choices;
    }

    /** Any b-coloring. */
    static BColoring of(Graph g, int k, Dice dice) {
        return of(g, k, new PartialColoring(g.vertexCount()), IntSet.EMPTY, ANYWHERE, dice);
    }

    /** A b-coloring that extends the start, and in which the given colored vertices are meant to be b-vertices. */
    static BColoring of(Graph g, int k, PartialColoring start, IntSet B, Permission permission, Dice dice) {
        IntSet candidates = Degrees.candidates(g, k);
        NoDraw.unless(candidates.size() >= k);
        Choices choices = Choices.seeded(dice.roll("completion") | 1);
        for (int i = 0; i < TRIES; i++) {
            Optional<BColoring> found = new LuckyColoring(g, k, start, permission, choices).attempt(B, candidates);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new NoDraw();
    }

    private Optional<BColoring> attempt(IntSet B, IntSet candidates) {
        IntSet leaders = B;
        for (int u : shuffled(candidates.minus(B))) {
            IntSet unled = IntSet.range(1, k).minus(psi.colorsOn(leaders));
            IntSet options = unled.intersect(psi.isColored(u) ? IntSet.of(psi.color(u)) : options(u));
            if (!options.isEmpty()) {
                psi.set(u, options.any(choices));
                leaders = leaders.with(u);
            }
        }
        for (int u : shuffled(leaders)) {
            if (leaders.size() < k || !surround(u)) {
                return Optional.empty();
            }
        }
        for (int v : shuffled(IntSet.range(0, g.vertexCount() - 1).minus(psi.domain()))) {
            IntSet options = options(v);
            if (options.isEmpty()) {
                return Optional.empty();
            }
            psi.set(v, options.any(choices));
        }
        return BColoring.check(g, k, psi.toArray());
    }

    /** Puts the colors that u lacks on its neighbors, by a matching. */
    private boolean surround(int u) {
        int[] missing = IntSet.range(1, k).minus(psi.colorsOn(g.closedNeighbors(u))).toArray();
        IntList uncolored = new IntList();
        for (int v : g.neighbors(u)) {
            if (!psi.isColored(v)) {
                uncolored.add(v);
            }
        }
        Matching mu = Matching.maximum(new Matching.Bipartite() {
            @Override
            public int left() {
                return missing.length;
            }

            @Override
            public int right() {
                return uncolored.size();
            }

            @Override
            public boolean hasEdge(int l, int r) {
                return mayTake(uncolored.get(r), missing[l]);
            }
        }, choices);
        for (int l = 0; mu.coversLeft() && l < missing.length; l++) {
            psi.set(uncolored.get(mu.partnerOfLeft(l)), missing[l]);
        }
        return mu.coversLeft();
    }

    private boolean mayTake(int v, int c) {
        for (int i = 0; i < g.degree(v); i++) {
            if (psi.color(g.neighbor(v, i)) == c) {
                return false;
            }
        }
        return permission.allows(v, c);
    }

    private IntSet options(int v) {
        IntList options = new IntList();
        for (int c = 1; c <= k; c++) {
            if (mayTake(v, c)) {
                options.add(c);
            }
        }
        return options.toSet();
    }

    private int[] shuffled(IntSet vertices) {
        int[] order = vertices.toArray();
        choices.shuffle(order, 0, order.length);
        return order;
    }
}
