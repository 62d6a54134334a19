package org.bcoloring.feedbackedge.plan;

import java.util.Arrays;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Definition 4.12: a color plan π says, for each color in [b + 1, p], next to which vertex of S its b-vertex is to
 * lie, or with {@link #STAR} that it is to lie in K*. Immutable.
 */
public final class ColorPlan {
    /** The paper's *. */
    public static final int STAR = -1;

    private final Profile zeta;
    /** π(c) is at index c − b − 1. */
    private final int[] places;

    //@ public invariant (\forall int c; colors().contains(c); place(c) == STAR || instance().S().contains(place(c)));

    /** The plan with the given places for the colors b + 1, b + 2 and so on up to p. */
    //@ requires places.length == zeta.p() - zeta.b() && zeta.instance().S().with(STAR).containsAll(IntSet.of(places));
    public /*@ pure @*/ ColorPlan(Profile zeta, int... places) {
        this.zeta = zeta;
        this.places = Arrays.copyOf(places, places.length);
    }

    /** The profile that the plan belongs to. */
    public /*@ pure @*/ Profile profile() {
        return zeta;
    }

    /** The fixed G, k and S. */
    public /*@ pure @*/ Instance instance() {
        return zeta.instance();
    }

    /** The domain, [b + 1, p]. */
    public /*@ pure @*/ IntSet colors() {
        return IntSet.range(zeta.b() + 1, zeta.p());
    }

    /** π(c). */
    public /*@ pure @*/ int place(int c) {
        return places[c - zeta.b() - 1];
    }

    /** The preimage of a vertex of S or of {@link #STAR}. */
    public /*@ pure @*/ IntSet colorsAt(int place) {
        IntList colors = new IntList();
        for (int c : colors()) {
            if (place(c) == place) {
                colors.add(c);
            }
        }
        return colors.toSet();
    }

    /** π[c ↦ place]. */
    //@ requires colors().contains(c) && (place == STAR || instance().S().contains(place));
    //@ ensures \result.profile() == profile()
    //@     && (\forall int d; colors().contains(d); \result.place(d) == (d == c ? place : place(d)));
    public /*@ pure @*/ ColorPlan with(int c, int place) {
        ColorPlan changed = new ColorPlan(zeta, places);
        changed.places[c - zeta.b() - 1] = place;
        return changed;
    }

    /**
     * Definition 4.12: a color plan π sends each planned color, b + 1 to p, to a vertex of S next to which its b-vertex
     * is to lie, or to * for a b-vertex in K*. It is c-critical if it sends c into K*, although each vertex of K* is
     * χ-linked to a vertex of S that has the color c. It is critical if it is so for some c.
     *
     * <p>Whichever vertex c then gets, its link sees c twice, and cannot be a b-vertex.
     */
    //@ requires instance().isColor(c);
    //@ ensures \result <==> colorsAt(STAR).contains(c) && (\forall int v; instance().KStar().contains(v);
    //@     (\exists int u; profile().chi().colorClass(c).contains(u); !profile().chi().links(u, v).isEmpty()));
    @Statement(value = "Definition 4.12",
            summary = "A plan is critical if it sends a color where every candidate is linked to that color.")
    public /*@ pure @*/ boolean isCritical(int c) {
        return zeta.b() < c && c <= zeta.p() && place(c) == STAR && isLinkedToAllOfKStar(zeta, c);
    }

    /** A vertex of K* is linked to at most one vertex of S, so counting is enough. */
    public static /*@ pure @*/ boolean isLinkedToAllOfKStar(Profile zeta, int c) {
        int linked = 0;
        for (int u : zeta.chi().colorClass(c)) {
            linked += zeta.instance().linkedTo(u).size();
        }
        return linked == zeta.instance().KStar().size();
    }

    /** The colors for which π is critical. A valid plan has at most one. */
    //@ ensures colors().containsAll(\result) && (\forall int c; colors().contains(c); \result.contains(c) <==> isCritical(c));
    public /*@ pure @*/ IntSet criticalColors() {
        IntList critical = new IntList();
        for (int c : colors()) {
            if (isCritical(c)) {
                critical.add(c);
            }
        }
        return critical.toSet();
    }

    /**
     * Definition 4.12: a π-anchor is a vertex of S that has more neighbors in K than π sends colors to it, and that is
     * χ-linked to a vertex of K*.
     *
     * <p>So the link at an anchor can stay unchosen, which is what a critical plan needs.
     */
    //@ ensures instance().S().containsAll(\result) && (\forall int u; instance().S().contains(u); \result.contains(u)
    //@     <==> colorsAt(u).size() < instance().g().neighbors(u).intersect(instance().K()).size()
    //@         && (\exists int v; instance().KStar().contains(v); !profile().chi().links(u, v).isEmpty()));
    @Statement(value = "Definition 4.12", summary = "An anchor can spare the link that a critical color needs.")
    public /*@ pure @*/ IntSet anchors() {
        IntList anchors = new IntList();
        for (int u : instance().S()) {
            if (colorsAt(u).size() < instance().candidatesAt(u).size() && !instance().linkedTo(u).isEmpty()) {
                anchors.add(u);
            }
        }
        return anchors.toSet();
    }

    // Properties 1 to 5 of a valid plan.
    //@ public model pure boolean fitsIntoKStar() { return colorsAt(STAR).size() <= instance().KStar().size(); }
    //@ public model pure boolean fitsNextToCore() {
    //@     return (\forall int u; instance().S().contains(u);
    //@         colorsAt(u).size() <= instance().g().neighbors(u).intersect(instance().K()).size());
    //@ }
    //@ public model pure boolean isProper() {
    //@     return (\forall int u; instance().S().contains(u); !colorsAt(u).contains(profile().chi().color(u)));
    //@ }
    //@ public model pure boolean respectsRedundancy() {
    //@     return (\forall int u; profile().B().contains(u);
    //@         colorsAt(u).intersect(profile().chi().colorsOn(instance().g().neighbors(u))).size()
    //@             <= profile().chi().redundancy(u));
    //@ }
    //@ public model pure boolean isAnchoredIfCritical() {
    //@     return !criticalColors().isEmpty() ==> profile().KPlus().size() > instance().k() && !anchors().isEmpty();
    //@ }

    /**
     * Definition 4.12: a plan is valid if it has five properties.
     *
     * <ol>
     * <li>No more colors are sent to * than K* has vertices.</li>
     * <li>No more colors are sent to a vertex of S than it has neighbors in K.</li>
     * <li>No color is sent to a vertex that has this color.</li>
     * <li>Of the colors sent to a vertex u of B, no more are on its neighbors in S already than the redundancy of u
     * allows.</li>
     * <li>If π is critical, then K⁺ has more than k vertices, and π has an anchor.</li>
     * </ol>
     */
    //@ ensures \result <==> fitsIntoKStar() && fitsNextToCore() && isProper() && respectsRedundancy() && isAnchoredIfCritical();
    @Statement(value = "Definition 4.12",
            summary = "A color plan places the b-vertices of the core's other colors; five properties make it valid.")
    public /*@ pure @*/ boolean isValid() {
        for (int u : IntSet.of(places).without(STAR)) {
            IntSet here = colorsAt(u);
            if (here.size() > instance().candidatesAt(u).size() || here.contains(zeta.chi().color(u))
                    || zeta.B().contains(u) && here.intersect(zeta.chi().colorsAround(u)).size() > zeta.chi().redundancy(u)) {
                return false;
            }
        }
        return colorsAt(STAR).size() <= instance().KStar().size()
                && (criticalColors().isEmpty() || zeta.spareCandidates() > 0 && !anchors().isEmpty());
    }

    @Override
    public /*@ pure @*/ String toString() {
        StringBuilder text = new StringBuilder();
        for (int c : colors()) {
            text.append(text.length() == 0 ? "" : ", ").append(c).append("->");
            text.append(place(c) == STAR ? "*" : Integer.toString(place(c)));
        }
        return "[" + text + "]";
    }
}
