package org.bcoloring.feedbackedge.shortcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.CountBounds;

/**
 * Finds a valid color plan without trying all (p + 1)^(p − b) plans. The five properties of Definition 4.12 are
 * capacities, so a valid plan is a matching of the colors to seats: one seat for each candidate of a place. Round a
 * vertex of B, only as many seats as its redundancy are open to the colors that it sees already.
 */
public final class PlanSearch implements Matching.Bipartite {
    private static final int NO_ANCHOR = -2;

    private final Profile zeta;
    /** For each seat, its place and the colors that may not take it. */
    private final IntList places = new IntList();
    private final List<IntSet> barred = new ArrayList<>();

    private PlanSearch(Profile zeta) {
        this.zeta = zeta;
    }

    /** Any valid plan of the profile, if it has one. */
    //@ ensures \result.isPresent() ==> \result.get().profile() == zeta && \result.get().isValid();
    public static Optional<ColorPlan> find(Profile zeta, Choices choices) {
        IntList anchors = new IntList();
        anchors.add(NO_ANCHOR);
        for (int u : zeta.instance().S()) {
            if (zeta.spareCandidates() > 0 && !zeta.instance().linkedTo(u).isEmpty()) {
                anchors.add(u);
            }
        }
        Optional<ColorPlan> plan = Optional.empty();
        int tried = 0;
        while (!plan.isPresent() && tried < anchors.size()) {
            plan = new PlanSearch(zeta).match(anchors.get(tried), choices);
            tried++;
        }
        //@ set CountBounds.plans(zeta, tried);
        return plan;
    }

    /** A plan that is not critical, or else one that may be and keeps a candidate free at the given anchor. */
    private Optional<ColorPlan> match(int anchor, Choices choices) {
        Instance instance = zeta.instance();
        SparseColoring chi = zeta.chi();
        IntList critical = new IntList();
        for (int c = zeta.b() + 1; anchor == NO_ANCHOR && c <= zeta.p(); c++) {
            if (ColorPlan.isLinkedToAllOfKStar(zeta, c)) {
                critical.add(c);
            }
        }
        addSeats(ColorPlan.STAR, instance.KStar().size(), critical.toSet());
        for (int u : instance.S()) {
            int seats = instance.candidatesAt(u).size() - (u == anchor ? 1 : 0);
            int open = zeta.B().contains(u) ? Math.min(seats, chi.redundancy(u)) : seats;
            addSeats(u, open, IntSet.of(chi.color(u)));
            addSeats(u, seats - open, chi.colorsAround(u));
        }
        Matching mu = Matching.maximum(this, choices);
        if (!mu.coversLeft()) {
            return Optional.empty();
        }
        int[] plan = new int[left()];
        for (int l = 0; l < plan.length; l++) {
            plan[l] = places.get(mu.partnerOfLeft(l));
        }
        return Optional.of(new ColorPlan(zeta, plan));
    }

    private void addSeats(int place, int count, IntSet barredColors) {
        for (int i = 0; i < Math.min(count, left()); i++) {
            places.add(place);
            barred.add(barredColors);
        }
    }

    @Override
    public /*@ pure @*/ int left() {
        return zeta.p() - zeta.b();
    }

    @Override
    public /*@ pure @*/ int right() {
        return places.size();
    }

    @Override
    public /*@ pure @*/ boolean hasEdge(int l, int r) {
        return !barred.get(r).contains(zeta.b() + 1 + l);
    }
}
