package org.bcoloring.feedbackedge.plan;

import java.util.Arrays;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/**
 * Definition 4.13: a color realization ρ picks a different candidate outside S as the b-vertex of each color in
 * [b + 1, k]. Immutable: a swap or a shift gives a new one. Its safeness is in {@link Safety}.
 */
public final class Realization {
    private final Profile zeta;
    /** ρ(c) is at index c − b − 1. */
    private final int[] vertices;
    private final IntSet range;
    private final IntSet BRho;
    private final SparseColoring chiRho;

    //@ public invariant profile().isTotal();
    //@ public invariant (\forall int c; colors().contains(c); range().contains(vertex(c)))
    //@     && (\forall int v; range().contains(v); (\exists int c; colors().contains(c); vertex(c) == v));
    //@ public invariant range().size() == colors().size() && instance().K().containsAll(range());
    //@ public invariant BRho().equals(profile().B().union(range()));
    //@ public invariant SRho().equals(instance().S().union(range()));
    //@ public invariant chiRho().domain().equals(SRho())
    //@     && (\forall int v; instance().S().contains(v); chiRho().color(v) == chi().color(v))
    //@     && (\forall int c; colors().contains(c); chiRho().color(vertex(c)) == c);

    /**
     * Definition 4.13: a color realization ρ chooses a different vertex of K for each of the colors b + 1 to k. With B,
     * these are the k vertices B_ρ that are to become b-vertices. The coloring χ_ρ is χ together with the color c on
     * each ρ(c), and S_ρ = S ∪ B_ρ is what it colors.
     */
    //@ requires zeta.isTotal() && vertices.length == zeta.instance().k() - zeta.b();
    //@ requires IntSet.of(vertices).size() == vertices.length && zeta.instance().K().containsAll(IntSet.of(vertices));
    //@ ensures (\forall int i; 0 <= i && i < vertices.length; vertex(zeta.b() + 1 + i) == vertices[i]);
    @Statement(value = "Definition 4.13",
            summary = "A color realization picks a distinct candidate outside S for each color above b.")
    public Realization(Profile zeta, int... vertices) {
        this.zeta = zeta;
        this.vertices = Arrays.copyOf(vertices, vertices.length);
        this.range = IntSet.of(vertices);
        this.BRho = zeta.B().union(range);
        this.chiRho = zeta.chi().with(zeta.b() + 1, vertices);
    }

    /** The profile that the realization belongs to. */
    public /*@ pure @*/ Profile profile() {
        return zeta;
    }

    /** The fixed G, k and S. */
    public /*@ pure @*/ Instance instance() {
        return zeta.instance();
    }

    /** The graph. */
    public /*@ pure @*/ Graph g() {
        return instance().g();
    }

    /** The profile's χ. */
    public /*@ pure @*/ SparseColoring chi() {
        return zeta.chi();
    }

    /** The domain, [b + 1, k]. */
    public /*@ pure @*/ IntSet colors() {
        return IntSet.range(zeta.b() + 1, instance().k());
    }

    /** [b + 1, p]: the colors that a plan places. */
    public /*@ pure @*/ IntSet plannedColors() {
        return IntSet.range(zeta.b() + 1, zeta.p());
    }

    /** [p + 1, k]: the colors that cannot occur in S. */
    public /*@ pure @*/ IntSet freeColors() {
        return IntSet.range(zeta.p() + 1, instance().k());
    }

    /** ρ(c). */
    public /*@ pure @*/ int vertex(int c) {
        return vertices[index(c)];
    }

    private /*@ pure @*/ int index(int c) {
        if (c <= zeta.b()) {
            throw new ProofGap("color " + c + " has its b-vertex in S, so it cannot be moved");
        }
        return c - zeta.b() - 1;
    }

    /** The range of ρ. */
    public /*@ pure @*/ IntSet range() {
        return range;
    }

    /** K \ range(ρ). */
    public /*@ pure @*/ IntSet unchosen() {
        return instance().K().minus(range);
    }

    /** B_ρ: the k would-be b-vertices. */
    public /*@ pure @*/ IntSet BRho() {
        return BRho;
    }

    /** S_ρ = S ∪ B_ρ. */
    public /*@ pure @*/ IntSet SRho() {
        return chiRho.domain();
    }

    /** χ_ρ: the coloring χ together with the inverse of ρ. */
    public /*@ pure @*/ SparseColoring chiRho() {
        return chiRho;
    }

    /** The colors of [p + 1, k] whose vertex is in the given set. */
    public /*@ pure @*/ IntSet freeColorsOn(IntSet set) {
        return chiRho.colorsOn(set).intersect(freeColors());
    }

    //@ public model pure boolean realizes(ColorPlan pi) {
    //@     return (\forall int c; plannedColors().contains(c);
    //@         (pi.place(c) == ColorPlan.STAR <==> instance().KStar().contains(vertex(c)))
    //@         && (\forall int u; instance().S().contains(u); pi.place(c) == u <==> g().adjacent(u, vertex(c))));
    //@ }

    /**
     * Definition 4.13: ρ realizes the plan π if the vertex of each planned color lies where π says. As no vertex
     * outside S has two neighbors in S, it realizes exactly one.
     */
    //@ ensures \result.profile() == profile() && realizes(\result);
    @Statement(value = "Definition 4.13", summary = "It realizes the plan that it follows.")
    public /*@ pure @*/ ColorPlan plan() {
        int[] places = new int[zeta.p() - zeta.b()];
        for (int i = 0; i < places.length; i++) {
            IntSet next = instance().innerNeighbors(vertices[i]).intersect(instance().S());
            places[i] = next.isEmpty() ? ColorPlan.STAR : next.get(0);
        }
        return new ColorPlan(zeta, places);
    }

    //@ public model pure boolean damages(int c, int u) {
    //@     return profile().b() < c && c <= profile().p() && instance().KStar().contains(vertex(c))
    //@         && (\exists int v; chi().colorClass(c).contains(v); chi().isLink(v, vertex(c), u));
    //@ }

    /**
     * Definition 4.13: a vertex is damaged if it χ-links a vertex of S with a planned color c to ρ(c), and ρ(c) is in
     * K*. The realization is damage-free if it chooses no damaged vertex.
     *
     * <p>A damaged vertex is tight and sees c twice, so it can be no b-vertex. We call ρ <i>sound</i> if it is
     * damage-free and its plan is valid.
     */
    //@ ensures \result <==> !(\exists int u; range().contains(u); (\exists int c; plannedColors().contains(c); damages(c, u)));
    @Statement(value = "Definition 4.13", summary = "It is damage-free if no chosen link sees one color twice.")
    public /*@ pure @*/ boolean isDamageFree() {
        for (int v : instance().S()) {
            int c = chi().color(v);
            if (c > zeta.b() && instance().linkedTo(v).contains(vertex(c)) && chi().links(v, vertex(c)).meets(range)) {
                return false;
            }
        }
        return true;
    }

    // What every stage keeps: a damage-free realization of a valid plan.
    //@ public model pure boolean isSound() { return isDamageFree() && plan().isValid(); }

    //@ public model pure long differences(Realization other) {
    //@     return (long) (\num_of int c; colors().contains(c); vertex(c) != other.vertex(c));
    //@ }

    /**
     * Observation 4.21: the swap ρ[c ↦ ρ(d), d ↦ ρ(c)] makes an ℓ-safe realization (ℓ + 2)-safe, and an almost ℓ-safe
     * one almost (ℓ + 2)-safe.
     *
     * <p>The chosen vertices stay the same, and only two colors can have come to lie beyond an unchosen one.
     */
    //@ requires colors().contains(c) && colors().contains(d);
    //@ ensures \result.profile() == profile()
    //@     && (\forall int e; colors().contains(e); \result.vertex(e) == (e == c ? vertex(d) : e == d ? vertex(c) : vertex(e)));
    //@ ensures Safety.isSafe(\result, Safety.leastSafe(this) + 2);
    //@ ensures Safety.isAlmostSafe(\result, Safety.leastAlmostSafe(this) + 2);
    @Statement(value = "Observation 4.21", summary = "Swapping two colors costs at most 2 in safeness.")
    public /*@ pure @*/ Realization swap(int c, int d) {
        int[] swapped = Arrays.copyOf(vertices, vertices.length);
        swapped[index(c)] = vertex(d);
        swapped[index(d)] = vertex(c);
        return new Realization(zeta, swapped);
    }

    /** The shift ρ[c ↦ v] to a candidate that is not chosen. */
    //@ requires colors().contains(c) && unchosen().contains(v);
    //@ ensures \result.profile() == profile()
    //@     && (\forall int e; colors().contains(e); \result.vertex(e) == (e == c ? v : vertex(e)));
    public /*@ pure @*/ Realization shift(int c, int v) {
        int[] shifted = Arrays.copyOf(vertices, vertices.length);
        shifted[index(c)] = v;
        return new Realization(zeta, shifted);
    }

    @Override
    public /*@ pure @*/ String toString() {
        return zeta + ", colors from " + (zeta.b() + 1) + " on " + Arrays.toString(vertices);
    }
}
