package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** How much freedom a partial profile leaves the uncolored vertices of S. It guides and prunes {@link ProfileSearch}. */
final class Room implements Matching.Bipartite {
    private final IntSet K;
    /** The colors used so far are 1..used. */
    private final int used;
    /** For each vertex that needs a color, the used colors and the b-vertices of fresh colors that it cannot have. */
    private final IntSet[] barredColors;
    private final IntSet[] barredCandidates;
    /** The redundancy of their scarce neighbors: so many of them may have a barred color after all. */
    private final int allowance;

    private Room(Profile zeta, IntSet X) {
        Instance instance = zeta.instance();
        SparseColoring chi = zeta.chi();
        K = instance.K();
        used = chi.colorsOn(chi.domain()).size();
        barredColors = new IntSet[X.size()];
        barredCandidates = new IntSet[X.size()];
        IntSet scarce = IntSet.EMPTY;
        for (int i = 0; i < X.size(); i++) {
            barredColors[i] = chi.colorsAround(X.get(i));
            barredCandidates[i] = instance.candidatesAt(X.get(i));
            for (int u : scarceNeighbors(zeta, X.get(i))) {
                barredColors[i] = barredColors[i].union(chi.colorsAround(u));
                barredCandidates[i] = barredCandidates[i].union(instance.candidatesAt(u));
                scarce = scarce.with(u);
            }
        }
        int redundancy = 0;
        for (int u : scarce) {
            redundancy += chi.redundancy(u);
        }
        allowance = redundancy;
    }

    /** The neighbors of x in B that may run out of redundancy. Each neighbor in S costs a vertex at most 1 of it. */
    private static IntSet scarceNeighbors(Profile zeta, int x) {
        Instance instance = zeta.instance();
        IntList scarce = new IntList();
        for (int u : instance.innerNeighbors(x).intersect(zeta.B())) {
            if (instance.g().degree(u) + 1 - instance.k() < instance.innerNeighbors(u).intersect(instance.S()).size()) {
                scarce.add(u);
            }
        }
        return scarce.toSet();
    }

    /**
     * How many candidates could be the b-vertex of a fresh color on x, whatever else is colored: all but those next to
     * x, linked to it, or next to a scarce neighbor of x. If they outnumber the other
     * planned colors and the spare candidate of an anchor, a plan always has a seat left for that color. A fresh color
     * also lowers no redundancy, so no other color need then be tried for x.
     */
    static int of(Profile zeta, int x) {
        Instance instance = zeta.instance();
        int room = instance.K().size() - instance.candidatesAt(x).size() - instance.linkedTo(x).size();
        for (int u : scarceNeighbors(zeta, x)) {
            room -= instance.candidatesAt(u).size();
        }
        return room;
    }

    /**
     * Whether the uncolored neighbors in S of some vertex of B need more different colors than they can get. Each needs
     * a used color, or a fresh one with a b-vertex of its own, or else it costs a scarce neighbor some redundancy. That
     * is a matching problem, which the search would otherwise refute one permutation at a time.
     */
    static boolean isOverbooked(Profile zeta) {
        Instance instance = zeta.instance();
        for (int u : zeta.B()) {
            IntSet uncolored = instance.innerNeighbors(u).intersect(instance.S()).minus(zeta.chi().domain());
            IntList cramped = new IntList();
            for (int x : uncolored) {
                if (of(zeta, x) < uncolored.size() && scarceNeighbors(zeta, x).contains(u)) {
                    cramped.add(x);
                }
            }
            if (cramped.size() > 1 && new Room(zeta, cramped.toSet()).isShort()) {
                return true;
            }
        }
        return false;
    }

    private boolean isShort() {
        return Matching.maximum(this, Choices.first()).size() + allowance < left();
    }

    @Override
    public /*@ pure @*/ int left() {
        return barredColors.length;
    }

    @Override
    public /*@ pure @*/ int right() {
        return used + K.size();
    }

    @Override
    public /*@ pure @*/ boolean hasEdge(int l, int r) {
        return r < used ? !barredColors[l].contains(r + 1) : !barredCandidates[l].contains(K.get(r - used));
    }
}
