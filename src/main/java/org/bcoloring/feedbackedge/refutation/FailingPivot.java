package org.bcoloring.feedbackedge.refutation;

import java.util.Map;
import java.util.Optional;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.graph.IntSet;

/**
 * Lemma 4.17 for a pivot-failing profile: no vertex can be the leader of the pivot's color.
 *
 * <p>The pivot u is no candidate, so the leader of its color is another vertex of K or B. Each of those is ruled out.
 *
 * <ul>
 * <li><b>Next to u.</b> It is adjacent to u, or is in B and has the color of a neighbor of u. The coloring is proper, so
 *     u has another color.
 * <li><b>Behind a link.</b> It is adjacent to a link w, or is in B and has the color of a neighbor of w. The link is a
 * leader, because it is in B or because fewer than k candidates are left without it. (A link outside S together with a
 * spare candidate is what the last step of Lemma 4.17 excludes.) It is also tight: it cannot see one more color twice.
 * But u is its neighbor too, so it would.
 * </ul>
 *
 * <p>That takes a few questions for each link, however many candidates are behind it and however large the core is.
 */
final class FailingPivot {
    private FailingPivot() {
    }

    /** The case that closes what is known, if that is pivot-failing. It takes a few steps for each link. */
    static Optional<CaseTree> close(PartialProfile known) {
        Instance instance = known.instance();
        Profile zeta = known.asProfile();
        IntSet pivots = Failing.unavoidablePivots(zeta);
        if (pivots.isEmpty()) {
            return Optional.empty();
        }
        int u = pivots.get(0);
        IntSet D = zeta.chi().pivotedWithin(u, instance.colorable());
        // The tree grows from its last case up. There, every link has barred what is behind it, and u has no leader.
        CaseTree cases = CaseTree.leaf(Rule.FEW_LEADERS, u);
        IntSet links = PivotDefinition.links(instance.g(), u, D).intersect(zeta.KPlus());
        for (int w : links) {
            if (zeta.chi().isTight(w)) {
                cases = behindLink(known, u, w, cases);
            }
        }
        return Optional.of(cases);
    }

    /** Rules out the colors that u would repeat round the link w, and goes on with {@code rest}. */
    private static CaseTree behindLink(PartialProfile known, int u, int w, CaseTree rest) {
        IntSet around = known.instance().innerNeighbors(w);
        Map<Integer, Integer> repeats = known.repeats(w, IntSet.EMPTY);
        IntSet showing = around.minus(IntSet.of(repeats.keySet().stream().mapToInt(v -> v).toArray()));
        CaseTree cases = rest;
        IntSet ledFromB = known.foundersOf(known.B()).minus(known.foundersOf(around.intersect(known.B())));
        // A color of B that w sees on S already: if u has it too, w has one repeat too many.
        for (int v : showing) {
            if (ledFromB.contains(known.founder(v))) {
                repeats.put(u, v);
                cases = CaseTree.split(Rule.SAME, u, known.founder(v), PartialProfile.tooMany(w, repeats), cases);
            }
        }
        // The leaders that are neighbors of w themselves, all in one question.
        if (around.meets(known.B()) || around.meets(known.instance().K())) {
            repeats.put(u, u);
            cases = CaseTree.split(Rule.NEAR, w, u, PartialProfile.tooMany(w, repeats), cases);
        }
        // Both need w to be a leader. Outside B it is one because no candidate is spare.
        return cases == rest || known.B().contains(w) ? cases
                : CaseTree.split(Rule.LEADS, w, w, cases, CaseTree.fewCandidates());
    }
}
