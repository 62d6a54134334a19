package org.bcoloring.feedbackedge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.coloring.Reason;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The outer loop of Algorithm 3: the S-profiles that are not failing, up to renaming colors.
 *
 * <p>B is decided first, from all the candidates in S down. Then the rest of S is colored vertex by vertex, each with a
 * color used so far or with the least unused one, which gives each partition of S once. If the search finds nothing,
 * every profile fails, because it passes over only these:
 *
 * <ol>
 * <li>A set B with fewer than k − |K| vertices. All its profiles are candidate-failing.
 * <li>The completions of a partial profile that is failing, or in which a vertex of B is no candidate. Coloring one more
 *     vertex raises no redundancy, so links and pivots stay, and it only adds to what a plan must avoid.
 * <li>The completions of a partial profile that {@link Room#isOverbooked} rejects. None has a valid plan.
 * <li>Unless every profile is asked for: the used colors, for a vertex with enough {@link Room#of room}. If one of
 *     them leads to a profile that is not failing, so does the unused one.
 * </ol>
 *
 * <p>The order affects only the time. The vertex that last ran out of colors comes first, and otherwise the one with
 * the least room. A refutation of the "no" is written by {@code FailingProfiles}, which relies on none of the above.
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
