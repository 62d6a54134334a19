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
 * Lemma 4.17 for a pivot-failing profile: no vertex can be the leader of the pivot u. Each link is a leader, because it
 * is in B or no candidate is spare, and it is tight. So u has none of the colors that a link sees already, and its
 * leader is no neighbor of a link. Every other possible leader, or a vertex of its color, is adjacent to u.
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
        for (int v : showing) {
            if (ledFromB.contains(known.founder(v))) {
                repeats.put(u, v);
                cases = CaseTree.split(Rule.SAME, u, known.founder(v), PartialProfile.tooMany(w, repeats), cases);
            }
        }
        if (around.meets(known.B()) || around.meets(known.instance().K())) {
            repeats.put(u, u);
            cases = CaseTree.split(Rule.NEAR, w, u, PartialProfile.tooMany(w, repeats), cases);
        }
        return cases == rest || known.B().contains(w) ? cases
                : CaseTree.split(Rule.LEADS, w, w, cases, CaseTree.fewCandidates());
    }
}
