package org.bcoloring.feedbackedge.shortcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.coloring.Reason;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.CountBounds;

/**
 * The outer loop of Algorithm 3: looks for an S-profile that is not failing, without going through them all.
 *
 * <p>Every k-b-coloring is described by some profile, once its colors are renamed, and by Lemma 4.17 that profile is not
 * failing. So "no" is right if this search overlooks nothing. It first picks B, going through the sets of candidates in S
 * from the largest down, and gives B the colors 1 to b. Then it colors the rest of S vertex by vertex, each with a color
 * used so far or with the least unused one. That reaches each partition of S into colors once, and the names of the
 * colors beyond b do not matter to whether a profile fails. On the way it passes over four things:
 *
 * <ol>
 * <li><b>A small B.</b> If B has fewer than k − |K| vertices, all its profiles are candidate-failing.
 * <li><b>What fails already.</b> Definition 4.16 makes sense when only a part of S has colors, and such a partial profile
 *     is given up if it fails, or if a vertex of B is no candidate any more. Coloring one more vertex cannot mend either.
 *     It raises no redundancy, so as long as B consists of candidates, links stay tight and pivots stay pivots. And
 *     it only adds to the neighbors and links that a plan has to keep a color away from.
 * <li><b>What is overbooked.</b> If some neighbors of a vertex of B outnumber the colors that they can still get,
 * no completion has a valid plan. The count is {@linkplain Room that of seats}.
 * <li><b>Used colors, for a vertex with room.</b> If enough candidates are out of a vertex's reach, only the unused color
 * is tried for it. {@linkplain Room Counting seats} shows that if any color leads to a profile that is not failing, this
 * one does.
 * </ol>
 *
 * <p>The first three lose only failing profiles. The fourth loses others too, but never the last one, and it is left out
 * when all profiles are asked for. The order of the vertices affects only the time: the one that last ran out of colors
 * comes first, and otherwise the one with the least room.
 *
 * <p>This reasoning is ours, and a slip in it would be a wrong "no". So the contract of Algorithm 3 does not take its
 * word. It asks for a refutation, which is written by another search and is checked on the graph.
 */
public final class ProfileSearch {
    private static final int NO_VERTEX = -1;

    private final Instance instance;
    private final boolean everyProfile;
    private final Choices choices;
    private final Budget budget;
    private final Subsets leftOutOfB;
    private final List<Branching> stack = new ArrayList<>();
    private int lastStuck = NO_VERTEX;
    private int pivot = NO_VERTEX;
    /** How many profiles have been tested: those that color all of S, and the others. */
    private long total;
    private long partial;

    /** A partial profile, the vertex to color next, and the colors not yet tried for it. */
    private static final class Branching {
        private final Profile zeta;
        private final int vertex;
        private final IntList colors = new IntList();
        private boolean extended;

        Branching(Profile zeta, int vertex) {
            this.zeta = zeta;
            this.vertex = vertex;
        }
    }

    /**
     * Starts a search.
     *
     * @param everyProfile whether to list them all; otherwise it lists enough of them to find one if there is any
     */
    public ProfileSearch(Instance instance, boolean everyProfile, Choices choices, Budget budget) {
        int[] order = instance.candidatesInCore().toArray();
        choices.shuffle(order, 0, order.length);
        this.instance = instance;
        this.everyProfile = everyProfile;
        this.choices = choices;
        this.budget = budget;
        this.leftOutOfB = new Subsets(order, Math.max(0, instance.K().size() + order.length - instance.k()));
    }

    /** The next profile that is not failing, if there is one more. */
    //@ ensures \result.isPresent() ==> \result.get().isTotal() && Failing.of(\result.get()) == Failing.Kind.NONE;
    public Optional<Profile> next() {
        Optional<Profile> zeta = search();
        //@ set CountBounds.profiles(instance.p(), total, partial);
        return zeta;
    }

    private Optional<Profile> search() {
        while (!stack.isEmpty() || leftOutOfB.hasNext()) {
            budget.check();
            Optional<Profile> zeta = stack.isEmpty() ? nextB() : nextColor();
            if (zeta.isPresent() && zeta.get().isTotal()) {
                return zeta;
            }
            if (zeta.isPresent() && !Room.isOverbooked(zeta.get())) {
                branch(zeta.get());
            }
        }
        return Optional.empty();
    }

    private Optional<Profile> nextB() {
        // No more candidates are left out than are spare, so no B is too small.
        IntSet B = instance.candidatesInCore().minus(leftOutOfB.next());
        return unlessFailing(new SparseColoring(instance, B).with(1, B.toArray()));
    }

    private Optional<Profile> nextColor() {
        Branching top = stack.get(stack.size() - 1);
        if (top.colors.isEmpty()) {
            lastStuck = top.extended ? lastStuck : top.vertex;
            stack.remove(stack.size() - 1);
            return Optional.empty();
        }
        SparseColoring chi = top.zeta.chi().with(top.colors.removeLast(), top.vertex);
        // A vertex of B that sees one color too often can be no b-vertex, and this is no profile.
        for (int u : instance.innerNeighbors(top.vertex).intersect(chi.B())) {
            if (!chi.isCandidate(u)) {
                return Optional.empty();
            }
        }
        Optional<Profile> zeta = unlessFailing(chi);
        top.extended |= zeta.isPresent();
        return zeta;
    }

    private Optional<Profile> unlessFailing(SparseColoring chi) {
        Profile zeta = new Profile(chi);
        if (zeta.isTotal()) {
            total++;
        } else {
            partial++;
        }
        Failing.Kind failure = Failing.of(zeta);
        if (failure == Failing.Kind.PIVOT && pivot == NO_VERTEX) {
            pivot = Failing.unavoidablePivots(zeta).get(0);
        }
        return failure == Failing.Kind.NONE ? Optional.of(zeta) : Optional.empty();
    }

    private void branch(Profile zeta) {
        SparseColoring chi = zeta.chi();
        IntSet uncolored = instance.S().minus(chi.domain());
        int x = uncolored.get(0);
        int least = Integer.MAX_VALUE;
        for (int v : uncolored.contains(lastStuck) ? IntSet.of(lastStuck) : uncolored) {
            int room = Room.of(zeta, v);
            if (room < least) {
                x = v;
                least = room;
            }
        }
        // All unused colors are alike, so the least stands for them. With room to spare it stands for the used ones too.
        int fresh = chi.colorsOn(chi.domain()).size() + 1;
        boolean freshSuffices = !everyProfile && least > zeta.p() - zeta.b();
        int[] colors = IntSet.range(freshSuffices ? fresh : 1, fresh).minus(chi.colorsAround(x)).toArray();
        choices.shuffle(colors, 0, colors.length);
        Branching branching = new Branching(zeta, x);
        for (int c : colors) {
            branching.colors.add(c);
        }
        stack.add(branching);
    }

    /** Why every profile fails, once {@link #next} has found none. */
    public Reason reason() {
        int candidates = instance.K().size() + instance.candidatesInCore().size();
        if (candidates < instance.k()) {
            return new Reason("too few candidates: only " + candidates + " vertices have degree "
                    + (instance.k() - 1) + " or more");
        }
        if (pivot != NO_VERTEX) {
            return new Reason("every S-profile fails (Lemma 4.17): vertex {} is a pivot, which no color is left for", pivot);
        }
        if (lastStuck != NO_VERTEX) {
            return new Reason("every S-profile fails (Lemma 4.17): no color for the core's vertex {} leaves a valid plan",
                    lastStuck);
        }
        return new Reason("every S-profile fails (Lemma 4.17): there is no valid plan");
    }
}
