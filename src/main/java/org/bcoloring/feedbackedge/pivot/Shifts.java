package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Changes;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/** Removing a pivot when every chosen vertex is in Q, which takes an unchosen candidate: Lemmas 4.40 and 4.41. */
final class Shifts {
    private Shifts() {
    }

    /**
     * Lemma 4.40: let k ≥ p + 6. Let ρ be sound and 0-safe, with a pivot u that is a (χ, D)-pivot for the maximal D, and let
     * K ⊆ Q ∪ {u}. Let u–v⁻–v⁺ be a path with v⁻ and v⁺ in Q \ S, and let w ≠ u be an unchosen candidate. Then there is a
     * sound, almost 11-safe realization without a pivot.
     *
     * <p>No color can be moved out of the pivot's reach. Instead we put a free color c on v⁺ and leave v⁻ unchosen. Then v⁻
     * need not become a b-vertex, so it may see c twice, and u may take c.
     * <ol>
     * <li><i>Get a color that can go anywhere.</i> Lemma 4.36 gives a free color c that may be swapped with any other.
     * <li><i>Put it on v⁺, and uncolor v⁻.</i> If v⁺ is unchosen, swap c onto v⁻, should that be chosen, and then shift c to
     * v⁺. This does no damage, since v⁻ is the only candidate next to v⁺. If v⁺ is chosen, swap c onto it; should v⁻ be
     * chosen too, Lemma 4.39 gives it up for w. The result is almost 7-safe.
     * <li><i>Look for a second pivot.</i> It would be within two steps of v⁺ and of the other free colors, so it can only be
     * v⁻. That vertex has k − 1 neighbors, of which u is uncolored, so at least two colors are not next to it. The
     * vertices that bar these colors lie behind its links, three steps from u. No candidate is that far from u, so they
     * are in S. The chosen vertices of these colors lie beyond u, outside the set Q of v⁻ (Lemma 4.29), and Lemma 4.38
     * removes this pivot for good.
     * </ol>
     *
     * <p>The last step fails if u is χ-tight, because u then links v⁻ to those chosen vertices (see the errata). But a tight
     * u is a candidate outside Q, so Lemma 4.41 applies instead. This is not circular, for the order of proof is: this
     * lemma with v⁻ unchosen in ρ; then Lemma 4.41, which uses only that case; then the rest of this lemma.
     *
     * <p>In that first case there is no second pivot at all. Its two vertices of S would share a link x in B next to v⁻
     * (Lemma 4.7(d)). The color of x occurs in S only, and the only short way from u to S leads through v⁻. With v⁻
     * unchosen, ρ would not have barred that color from u.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 6);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 0);
    //@ requires pivot.isChiPivot();
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires pivot.Q().minus(pivot.S()).contains(vMinus);
    //@ requires pivot.Q().minus(pivot.S()).contains(vPlus);
    //@ requires pivot.g().adjacent(pivot.u(), vMinus);
    //@ requires pivot.g().adjacent(vMinus, vPlus);
    //@ requires pivot.rho().unchosen().contains(w);
    //@ requires w != pivot.u();
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures Swaps.isRidOfPivots(\result, 11);
    @Statement(value = "Lemma 4.40", summary = "If all candidates are round the pivot, sparing one link removes it.")
    static Realization spareLink(RhoPivot pivot, int vMinus, int vPlus, int w, Choices choices) {
        if (pivot.rho().range().contains(vMinus) && pivot.rho().chi().isTight(pivot.u())) {
            // Lemma 4.42 never gets here, as its pivot is no candidate.
            return shiftOutOfQ(pivot, choices);
        }
        return SparedLink.leaveLinkUnchosen(pivot, vMinus, vPlus, w, choices);
    }

    /**
     * Lemma 4.41: let k ≥ p + 6. Let ρ be sound and 0-safe, with a pivot u that is a (χ, D)-pivot for the maximal D. If all
     * chosen vertices are in Q but some candidate is not, then there is a sound, almost 11-safe realization without a pivot.
     *
     * <p>Shift a free color c to a candidate v outside Q. Then u is no pivot (Lemma 4.28): it may take c, or it is v and has
     * c already. Two things could go wrong.
     * <ul>
     * <li><i>The vertex v could be damaged.</i> It would be next to a chosen vertex, and to a vertex s of S with the same
     * color. Being 0-safe, it would force every free color to be next to S too. That makes a short outer path, unless v is u
     * and the free colors hang on s. But then s is a link, so it is in B, and no chosen vertex has its color.
     * <li><i>Another vertex could become a pivot.</i> Let c be a good color (Lemma 4.32). Then a new pivot needs u as its
     * link (Lemma 4.33), so v = u; and it needs a chosen vertex outside D (Lemma 4.34). So we take v ≠ u if we can. If we
     * cannot, then K ⊆ Q ∪ {u}. A chosen vertex v⁺ outside D then lies behind an unchosen link v⁻ of Q, and Lemma 4.40
     * applies to the two, with w = v⁻.
     * </ul>
     *
     * <p>A good color needs k ≥ 3p + 7, which the paper has. For a smaller k, let c be a shiftable color (Supplement 1), of
     * which Supplement 2 says the same two things.
     *
     * <p>The care over v = u is more than is needed. If u became a link, all free colors but c would be on its neighbors. As
     * u is 0-safe, none of those is farther from S⁺ than u, and a vertex outside S has only two such neighbors. So the shift
     * works for every v in K \ Q. The code keeps to the paper's cases.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 6);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 0);
    //@ requires pivot.isChiPivot();
    //@ requires !pivot.Q().containsAll(pivot.K());
    //@ requires pivot.Q().containsAll(pivot.rho().range());
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures Swaps.isRidOfPivots(\result, 11);
    @Statement(value = "Lemma 4.41",
            summary = "If an unchosen candidate is outside Q, shifting a good color there removes the pivot.")
    static Realization shiftOutOfQ(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        int u = pivot.u();
        IntSet far = pivot.K().minus(pivot.Q()).without(u);
        if (far.isEmpty() && !pivot.D().containsAll(rho.range())) {
            // The vertex v is in Q but not in D, so its link x is unchosen. It is the spare candidate as well.
            Contracts.proofCase("chosen-behind-unchosen");
            int v = rho.range().minus(pivot.D()).any(choices);
            int x = rho.chi().links(u, v).any(choices);
            return spareLink(pivot, x, v, x, choices);
        }
        Contracts.proofCase(far.isEmpty() ? "shift-onto-pivot" : "shift-out-of-q");
        return shiftFreeColor(pivot, far.isEmpty() ? u : far.any(choices), choices);
    }

    /** The shift of Lemma 4.41. It goes onto the pivot only if Lemma 4.34 shows that u will be no link. */
    //@ requires pivot.instance().hasColors(pivot.p() + 6);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 0);
    //@ requires pivot.isChiPivot();
    //@ requires pivot.Q().containsAll(pivot.rho().range());
    //@ requires pivot.K().minus(pivot.Q()).contains(v);
    //@ requires v == pivot.u() ==> pivot.D().containsAll(pivot.rho().range());
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures Swaps.isRidOfPivots(\result, 1);
    private static Realization shiftFreeColor(RhoPivot pivot, int v, Choices choices) {
        int c = colorToShift(pivot, v, choices);
        Realization rhoPrime = InitialLemmas.shiftSafely(pivot, c, v);
        //@ set Changes.hold(pivot.rho(), rhoPrime);
        //@ set InitialLemmas.pivotIsFreed(pivot, c, v);
        return rhoPrime;
    }

    /** A color whose shift to v makes no new pivot that does without u as a link: the paper's, wherever it has one. */
    private static int colorToShift(RhoPivot pivot, int v, Choices choices) {
        if (pivot.k() >= 3L * pivot.p() + 7) {
            int good = GoodColor.goodColor(pivot, choices);
            //@ set PivotAfterShift.noneAfterShift(pivot, good, v);
            return good;
        }
        int shiftable = ShiftableColor.shiftableColor(pivot, choices);
        //@ set ShiftableColor.noneAfterShiftable(pivot, shiftable, v);
        return shiftable;
    }
}
