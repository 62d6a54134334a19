package org.bcoloring.feedbackedge;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.Finish;
import org.bcoloring.feedbackedge.extension.NeighborhoodColoring;
import org.bcoloring.feedbackedge.pivot.PivotElimination;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
//@ model import org.bcoloring.feedbackedge.plan.Completeness;
//@ model import org.bcoloring.feedbackedge.plan.Failing;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.refutation.FailingProfiles;
//@ model import org.bcoloring.preliminaries.Exhaustive;

/**
 * Theorem 4.1 and Algorithm 3: b-coloring is fixed-parameter tractable in the feedback edge number. Above the threshold
 * the time is near-linear in the graph, plus a search for a profile that is exponential in |S| at worst. One object
 * serves any number of values of k, in one thread.
 */
public final class FeedbackEdgeAlgorithm {
    private final FenCore core;
    private final int leastK;
    private final Choices choices;
    private final /*@ spec_public @*/ Budget budget;
    /** Found for the first k below the threshold, and kept for the others. */
    private Optional<TreeDecomposition> decomposition = Optional.empty();

    /** Prepares the algorithm for a fen-core that is already at hand. */
    public FeedbackEdgeAlgorithm(FenCore core, Threshold threshold, Choices choices, Budget budget) {
        this.core = core;
        this.leastK = threshold.leastK(core);
        this.choices = choices;
        this.budget = budget;
    }

    /** The start of Algorithm 3, which does not depend on k: computes a fen-core by Lemma 4.3. */
    //@ ensures \result.core().graph() == g;
    @Statement(value = "Algorithm 3", summary = "Computes a fen-core.")
    public static FeedbackEdgeAlgorithm of(Graph g, Threshold threshold, Choices choices, Budget budget) {
        return new FeedbackEdgeAlgorithm(FenCore.of(g, choices), threshold, choices, budget);
    }

    /** The graph with its core. */
    public /*@ pure @*/ FenCore core() {
        return core;
    }

    /** Whether {@link #decide} answers by Section 4, and not by Proposition 2.4. */
    public /*@ pure @*/ boolean entersSection4(int k) {
        return k >= leastK;
    }

    //@ public model pure boolean isRefuted(Instance fixed) { return FailingProfiles.isRefuted(fixed, budget); }
    //@ public model pure boolean isRefutedAt(int k) { return isRefuted(new Instance(core(), k)); }

    /**
     * Theorem 4.1: whether a graph on n vertices with feedback edge number p_G has a k-b-coloring is decided in time
     * 2^O(p_G²) n^O(1), by Algorithm 3.
     *
     * <p>If k is below a threshold that is linear in p_G, then k and the tree-width are both small, and Proposition 2.4
     * decides. Above it, find a fen-core S (Lemma 4.3). Then there is a k-b-coloring exactly if some profile is not
     * failing. The profiles and their plans number |S|^O(|S|), and each is tested in polynomial time. With
     * Supplement 4 in place of Proposition 2.4, the whole takes time 2^O(p_G log p_G) n^O(1).
     *
     * <p><b>Why a "no" is right.</b> Any k-b-coloring, with its colors renamed, is described by a profile: let χ be
     * what it does on S, and let B hold one b-vertex in S of each color that has one there. That profile passes all
     * three tests of Definition 4.16. The b-vertices are k candidates; where they lie is a valid plan; and a pivot that
     * cannot be avoided would have no color (Lemma 4.17). So if every profile fails, there is no coloring.
     *
     * <p><b>Why a profile that does not fail is enough.</b> A coloring is built from it in five steps, none of which
     * ever has to be undone.
     * <ol>
     * <li><i>Choose</i> a candidate as the b-vertex of each remaining color, as a valid plan says (Algorithm 1).</li>
     * <li><i>Remove the pivot</i>, if that choice leaves some vertex without a color, by moving a few colors (Lemma
     * 4.42).</li>
     * <li><i>Remove the block</i>, if some color cannot be brought next to a chosen vertex, by one swap (Lemma
     * 4.24).</li>
     * <li><i>Color the neighbors</i> of each chosen vertex by a matching, which makes it a b-vertex (Lemma 4.48).</li>
     * <li><i>Color the rest</i> greedily (Lemma 4.49).</li>
     * </ol>
     * <p>In the code, the contract has a refutation written for a "no" of Section 4, so both answers are checked on the
     * input graph. A "no" below the threshold has none; on a small graph it is compared with trying all colorings.
     */
    //@ requires k >= 0;
    //@ ensures \result.isYes() ==> BColoring.check(core().graph(), k, \result.coloring().toArray()).isPresent();
    //@ ensures !\result.isYes() && entersSection4(k) ==> isRefutedAt(k);
    //@ ensures !\result.isYes() && Exhaustive.reaches(core().graph()) ==> !Exhaustive.hasBColoring(core().graph(), k);
    @Statement(value = "Theorem 4.1", summary = "b-coloring is fixed-parameter tractable in the feedback edge number.")
    public Verdict decide(int k) {
        if (!entersSection4(k)) {
            return TreeWidthAlgorithm.decide(core.graph(), k, decomposition(), budget);
        }
        return section4(new Instance(core, k));
    }

    private TreeDecomposition decomposition() {
        if (!decomposition.isPresent()) {
            decomposition = Optional.of(Decompositions.narrowest(core.graph(), budget));
        }
        return decomposition.get();
    }

    /**
     * Algorithm 3: if k is below the threshold, use Proposition 2.4. Otherwise:
     * <ol>
     * <li>Find a fen-core S (Lemma 4.3).</li>
     * <li>Go through the S-profiles, and pass over those that are candidate-failing or pivot-failing.</li>
     * <li>Go through the plans of each other profile. From the first valid one, make a feasible realization (Lemma
     * 4.42). Color the neighbors of its chosen vertices (Algorithm 2) and then the rest (Lemma 4.49), and return
     * that.</li>
     * <li>If the loops end without one, answer "no".</li>
     * </ol>
     * <p>Theorem 4.1 says why this is right.
     *
     * @implNote In the code, this method is steps 2 to 4, and neither loop tries all: one search gives the next profile that is
     * not failing, and another a valid plan. The contract does not trust them. For a "no" it has a refutation written,
     * which goes through all profiles by itself, and has it checked on the graph.
     */
    //@ requires instance.core() == core();
    //@ requires instance.hasColors(instance.p() + 17);
    //@ ensures \result.isYes() ==> \result.coloring().colorCount() == instance.k();
    //@ ensures !\result.isYes() ==> isRefuted(instance);
    @Statement(value = "Algorithm 3", summary = "Looks for a profile that is not failing, and says no only if all fail.")
    public Verdict section4(Instance instance) {
        ProfileSearch profiles = new ProfileSearch(instance, false, choices, budget);
        // The outer loop, over the profiles.
        for (Optional<Profile> zeta = profiles.next(); zeta.isPresent(); zeta = profiles.next()) {
            // The inner loop, over their plans, ends at the first valid one.
            Optional<ColorPlan> pi = PlanSearch.find(zeta.get(), choices);
            if (pi.isPresent()) {
                BColoring psi = construct(pi.get());
                //@ set Completeness.profileOf(instance, psi);
                return Verdict.yes(psi);
            }
        }
        return Verdict.no(profiles.reason());
    }

    /**
     * The body of Algorithm 3's inner loop: the b-coloring for a valid plan of a profile that is not failing. It
     * extends χ, and the vertices of B are b-vertices in it.
     */
    //@ requires pi.profile().isTotal();
    //@ requires pi.instance().hasColors(pi.instance().p() + 17);
    //@ requires Failing.of(pi.profile()) == Failing.Kind.NONE;
    //@ requires pi.isValid();
    //@ ensures \result.colorCount() == pi.instance().k();
    //@ ensures (\forall int v; pi.instance().S().contains(v); \result.color(v) == pi.profile().chi().color(v));
    //@ ensures (\forall int u; pi.profile().B().contains(u); pi.profile().isBVertex(\result, u));
    @Statement(value = "Algorithm 3", summary = "Builds a b-coloring that extends the profile from a valid plan.")
    public BColoring construct(ColorPlan pi) {
        Realization rho = PivotElimination.feasibleRealization(pi, choices);
        //@ assert Feasibility.isFeasible(rho);
        ProfiledColoring psi0 = NeighborhoodColoring.of(rho, choices, budget);
        return Finish.of(rho, psi0, choices);
    }
}
