package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.graph.IntSet;

/** Algorithm 1, whose contract is Lemma 4.18: the first realization of a valid plan. Near-linear in the size of K. */
public final class DamageFreeRealization {
    private DamageFreeRealization() {
    }

    /**
     * Algorithm 1: takes a valid plan of a profile with |K⁺| ≥ k, and chooses its vertices in four steps. Call a vertex
     * of K* <i>unfit</i> for a color if it is linked to a vertex of S with that color.
     * <ol>
     * <li><i>A critical color</i> finds every vertex of K* unfit. It takes one that is linked to an anchor, and that
     * link is set aside for good.</li>
     * <li><i>The other colors sent into K*</i> get vertices that are fit for them, by a maximum matching. It leaves out
     * the vertex of step 1.</li>
     * <li><i>A color sent next to u</i> takes any candidate there that is left.</li>
     * <li><i>The free colors</i> take the remaining candidates in order of their distance to S⁺.</li>
     * </ol>
     * <p>Lemma 4.18: Algorithm 1 gives a damage-free, almost 0-safe realization of the plan, and a 0-safe one unless
     * the plan is critical.
     *
     * <p><i>Each step can be done.</i> A vertex of K* is linked to one vertex of S at most, or it would lie on a short
     * outer path. So it is unfit for one color at most. In step 2 Hall's condition holds: each color has a fit vertex,
     * any two have all of K* between them, and K* is large enough by Property 1. For step 3, Property 2 gives enough
     * candidates, and an anchor has one more. For step 4, Property 5 gives a spare candidate to make up for a link that
     * was set aside.
     *
     * <p><i>No damage.</i> Damage comes only from a color that is sent into K* and lands on an unfit vertex. That
     * happens in step 1 alone, where the damaged link is not chosen.
     *
     * <p><i>Safeness.</i> By step 4, no free color lies beyond an unchosen candidate, except beyond the link that was
     * set aside. That one is next to a chosen vertex, which is what "almost" allows.
     */
    //@ requires pi.profile().isTotal();
    //@ requires pi.profile().KPlus().size() >= pi.instance().k();
    //@ requires pi.isValid();
    //@ ensures \result.profile() == pi.profile() && \result.realizes(pi) && \result.isDamageFree();
    //@ ensures Safety.isAlmostSafe(\result, 0);
    //@ ensures pi.criticalColors().isEmpty() ==> Safety.isSafe(\result, 0);
    @Statement(value = "Algorithm 1",
            summary = "Realizes a valid plan by a matching, then takes the candidates nearest to the core.")
    @Statement(value = "Lemma 4.18", summary = "Algorithm 1 gives a damage-free, almost 0-safe realization.")
    public static Realization of(ColorPlan pi, Choices choices) {
        Profile zeta = pi.profile();
        Instance instance = zeta.instance();
        int first = zeta.b() + 1;
        int[] rho = new int[instance.k() - zeta.b()];
        IntSet U = instance.K(); // the candidates that may still be chosen
        IntSet critical = pi.criticalColors();
        for (int c : critical) {
            Contracts.proofCase("critical-plan");
            int uC = pi.anchors().any(choices);
            int vC = instance.linkedTo(uC).any(choices);
            int wC = zeta.chi().links(uC, vC).any(choices);
            rho[c - first] = vC;
            U = U.minus(IntSet.of(vC, wC));
        }
        Unlinked H = new Unlinked(zeta, pi.colorsAt(ColorPlan.STAR).minus(critical), instance.KStar().intersect(U));
        Matching mu = Matching.maximum(H, choices);
        if (!mu.coversLeft()) {
            throw new ProofGap("a color that the plan sends into K* is not matched");
        }
        for (int c : pi.colors().minus(critical)) {
            rho[c - first] = pi.place(c) == ColorPlan.STAR
                    ? H.vertices.get(mu.partnerOfLeft(H.colors.indexOf(c)))
                    : instance.candidatesAt(pi.place(c)).intersect(U).any(choices);
            U = U.without(rho[c - first]);
        }
        int[] nearestFirst = FenCore.byDistance(instance.core(), U, choices);
        for (int c = zeta.p() + 1; c <= instance.k(); c++) {
            rho[c - first] = nearestFirst[c - zeta.p() - 1];
        }
        return new Realization(zeta, rho);
    }

    /** The graph H: a color is adjacent to the vertices of K* that are not χ-linked to a vertex of that color. */
    private static final class Unlinked implements Matching.Bipartite {
        private final Profile zeta;
        private final IntSet colors;
        private final IntSet vertices;

        Unlinked(Profile zeta, IntSet colors, IntSet vertices) {
            this.zeta = zeta;
            this.colors = colors;
            this.vertices = vertices;
        }

        @Override
        public /*@ pure @*/ int left() {
            return colors.size();
        }

        @Override
        public /*@ pure @*/ int right() {
            return vertices.size();
        }

        @Override
        public /*@ pure @*/ boolean hasEdge(int l, int r) {
            for (int u : zeta.chi().colorClass(colors.get(l))) {
                if (zeta.instance().linkedTo(u).contains(vertices.get(r))) {
                    return false;
                }
            }
            return true;
        }
    }
}
