package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.IntSet;

/** Sorts arguments into coarse kinds. A search keeps inputs of each kind, so that the common ones do not crowd out the rare. */
public final class Traits {
    private Traits() {
    }

    /** The kinds of an argument and of what it is built on. Only their equality means anything. */
    public static List<String> of(Object argument) {
        List<String> traits = new ArrayList<>();
        for (Object part : Arguments.withParts(argument)) {
            if (part instanceof RhoPivot pivot) {
                IntSet range = pivot.rho().range();
                traits.add("pivot " + List.of(upTo(3, pivot.links().size()), upTo(2, pivot.D().intersect(pivot.S()).size()),
                        pivot.isChiPivot(), pivot.K().contains(pivot.u()), pivot.D().containsAll(range),
                        pivot.Q().containsAll(range), pivot.Q().containsAll(pivot.K())));
            } else if (part instanceof Realization rho) {
                traits.add("realization " + List.of(rho.isDamageFree(), rho.plan().isValid(),
                        rho.plan().criticalColors().isEmpty(), upTo(2, Feasibility.pivots(rho).size()),
                        upTo(2, rho.instance().crossings().minus(rho.SRho()).size())));
                traits.add("safeness " + upTo(16, Safety.leastAlmostSafe(rho)));
            } else if (part instanceof ColorPlan pi) {
                traits.add("plan " + List.of(pi.criticalColors().isEmpty(), upTo(2, pi.colorsAt(ColorPlan.STAR).size())));
            } else if (part instanceof ResolveState state) {
                traits.add("state " + List.of(state.exceptional().size(), upTo(3, state.resolved().size())));
            } else if (part instanceof Profile zeta) {
                traits.add("profile " + List.of(upTo(2, zeta.b()), upTo(2, zeta.spareCandidates()),
                        upTo(2, RandomRealizations.possiblePivots(zeta).size())));
            } else if (part instanceof Instance instance) {
                traits.add("instance " + List.of(upTo(7, instance.p()) / 2, upTo(8, instance.k() - instance.p()) / 2));
            } else if (part instanceof Signature sigma) {
                traits.add("signature " + List.of(sigma.p(), sigma.q()));
            } else if (part instanceof CoClusterInstance instance) {
                traits.add("co-cluster " + List.of(instance.S().size(), upTo(3, instance.k() - instance.p()),
                        upTo(2, instance.setCount() - instance.occurringTypes().size())));
            }
        }
        return traits;
    }

    private static int upTo(int most, int count) {
        return Math.min(most, count);
    }
}
