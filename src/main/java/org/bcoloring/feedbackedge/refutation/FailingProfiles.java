package org.bcoloring.feedbackedge.refutation;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.shortcuts.Overbooking;
import org.bcoloring.feedbackedge.shortcuts.Room;
import org.bcoloring.graph.IntSet;

/**
 * The cases of a refutation that go through all S-profiles: first B, then the partition of S \ B into colors.
 *
 * <p><b>Which vertices of S are leaders?</b> Each candidate in S is a leader or it is not, and the leaders form B. If B
 * and K together have fewer than k vertices, the case is candidate-failing, and is closed by counting candidates.
 *
 * <p><b>Which vertices of S \ B share a color?</b> They are taken one at a time. Each has the color of one of the classes
 * so far, or differs from them all and founds a class. Before each question, {@linkplain FailingPlans a matching
 * argument} tries to close the case with what is known. It succeeds at the latest when all of S \ B is in classes, if
 * every profile fails. Where it does not, the neighbors of a leader may still be {@linkplain Overbooking overbooked},
 * which closes the case without asking which of them are the repeats.
 *
 * <p>Whether a class has the color of a vertex of B is not asked here. In that matching, a vertex of B is one more
 * possible leader of the class, so one use of Hall's condition replaces all the ways to deal out the colors of B.
 *
 * <p>The number of profiles is exponential in |S|, but a refutation is usually short. The case in which a vertex is a
 * leader, or has a color of its own, is written first. If the argument for that case never names the vertex, it holds
 * whatever the answer is, and the question is not asked. So parts of the core that have nothing to do with the obstacle
 * cost nothing.
 */
public final class FailingProfiles {
    private final Instance instance;
    private final Budget budget;

    private FailingProfiles(Instance instance, Budget budget) {
        this.instance = instance;
        this.budget = budget;
    }

    /** A refutation of the instance's k, or nothing if some profile is not failing. */
    public static Optional<Refutation> refute(Instance instance, Budget budget) {
        return new FailingProfiles(instance, budget).splitOnB(instance.candidatesInCore(), 0)
                .map(tree -> tree.asRefutationOf(instance.k()));
    }

    /** For contracts: whether a refutation can be written, and passes the checker. */
    public static /*@ pure @*/ boolean isRefuted(Instance instance, Budget budget) {
        try {
            Optional<Refutation> refutation = refute(instance, budget);
            return refutation.isPresent() && refutation.get().refutes(instance.g());
        } catch (CaseTree.TooLarge e) {
            throw new OutOfBudget("the refutation grew too large to check");
        }
    }

    /** The cases for the subsets of B that keep its first {@code kept} vertices, which are leaders already. */
    private Optional<CaseTree> splitOnB(IntSet B, int kept) {
        if (instance.K().size() + B.size() < instance.k()) {
            return Optional.of(CaseTree.fewCandidates()); // candidate-failing
        }
        // First the case that all of B are leaders. Above it goes a split for each vertex that it relies on.
        Optional<CaseTree> tree = splitOnColors(new PartialProfile(instance, B));
        if (tree.isEmpty()) {
            return tree;
        }
        IntSet needed = tree.get().mentioned();
        CaseTree cases = tree.get();
        for (int i = B.size() - 1; i >= kept; i--) {
            int u = B.get(i);
            // The checker takes any candidate for a possible leader, so only a vertex that is named needs a split.
            if (needed.contains(u)) {
                Optional<CaseTree> without = splitOnB(B.without(u), i);
                if (without.isEmpty()) {
                    return without;
                }
                cases = CaseTree.split(Rule.LEADS, u, u, cases, without.get());
                needed = needed.union(without.get().mentioned());
            }
        }
        return Optional.of(cases);
    }

    /** Closes the case at once if it can, and else splits on the color of one more vertex of S. */
    private Optional<CaseTree> splitOnColors(PartialProfile known) {
        Optional<CaseTree> closed = FailingPlans.close(known, budget);
        if (closed.isEmpty()) {
            closed = overbooked(known);
        }
        IntSet uncolored = known.uncolored();
        if (closed.isPresent() || uncolored.isEmpty()) {
            return closed;
        }
        int x = leastRoom(known.asProfile(), uncolored);
        // First the case that x founds a class. Above it goes a split for each class that x might join instead.
        Optional<CaseTree> apart = splitOnColors(known.with(x, x));
        if (apart.isEmpty()) {
            return apart;
        }
        // That x differs from a class needs to be shown only if the case speaks of both.
        IntSet needed = apart.get().mentioned();
        CaseTree cases = apart.get();
        for (int founder : needed.contains(x) ? known.founders().intersect(needed) : IntSet.EMPTY) {
            if (!known.touches(x, founder)) {
                Optional<CaseTree> joined = splitOnColors(known.with(x, founder));
                if (joined.isEmpty()) {
                    return joined;
                }
                cases = CaseTree.split(Rule.SAME, x, founder, joined.get(), cases);
            }
        }
        return Optional.of(cases);
    }

    /** The leaf for neighbors in S of a vertex of B that are overbooked, if there are such. */
    private Optional<CaseTree> overbooked(PartialProfile known) {
        Map<Integer, Integer> slack = new TreeMap<>();
        for (int u : known.B()) {
            slack.put(u, known.slack(u));
        }
        for (int u : known.B()) {
            Map<Integer, IntSet> options = new TreeMap<>();
            for (int x : instance.innerNeighbors(u).intersect(instance.S()).minus(known.B())) {
                options.put(x, known.possibleLeaders(x));
            }
            Optional<Overbooking> found = Overbooking.around(instance.g(), IntSet.of(u), slack, options);
            if (found.isPresent()) {
                return Optional.of(CaseTree.leaf(Rule.OVERBOOKED, found.get().arguments()));
            }
        }
        return Optional.empty();
    }

    /** The vertex that is most likely to run out of colors. Any other would only make the tree larger. */
    private static int leastRoom(Profile zeta, IntSet uncolored) {
        int best = uncolored.get(0);
        int least = Integer.MAX_VALUE;
        for (int x : uncolored) {
            int room = Room.of(zeta, x);
            if (room < least) {
                best = x;
                least = room;
            }
        }
        return best;
    }
}
