package org.bcoloring.feedbackedge.shortcuts;

import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Two counting arguments that spare {@linkplain ProfileSearch the search} from trying every color for every vertex of S.
 * Neither is in the paper.
 *
 * <p><b>Seats.</b> A color on S that no vertex of B has needs its b-vertex in K. Call that candidate the color's
 * <em>seat</em>. A valid plan (Definition 4.12) in effect gives each of the p − b colors of [b + 1, p] a seat of its own.
 * Now let a vertex x of S be the only one there with its color. Three things can keep a candidate v from being the seat:
 *
 * <ol>
 * <li>v is adjacent to x, so that the coloring would not be proper (property 3);
 * <li>v is in K* and linked to x, so that the link would see the color twice (property 5); or
 * <li>v and x have a common neighbor u in B, which would see the color twice and may not afford it (property 4).
 * </ol>
 *
 * <p>The third needs u to be <em>scarce</em>: its degree exceeds k − 1 by less than it has neighbors in S. Each of those
 * neighbors costs u at most one repeated color, so any other vertex of B keeps property 4 whatever is colored. The
 * <em>room</em> of x is the number of candidates in K to which none of the three applies. It depends on B alone.
 *
 * <p><b>With room to spare, one color is enough to try.</b> Suppose that the room of x exceeds p − b, and that some
 * profile in which x shares its color is not failing. Then S leaves a color of [b + 1, p] unused; give it to x instead.
 * No vertex sees fewer colors than before, so B stays a set of candidates, and no new link or pivot appears. The other
 * p − b − 1 colors of the plan keep their seats, and an anchor holds back at most one more candidate. That takes up no
 * more than p − b candidates, so one from the room of x is left to be the seat of its new color. Being in the room, it
 * breaks none of the properties. So the new profile is not failing either: if a color of its own leads nowhere for x,
 * then no color does.
 *
 * <p><b>With too little room, no colors need be tried.</b> Let u be scarce, and X a set of its neighbors in S that have
 * no color yet. Suppose that the profile can be completed so that it has a valid plan, and color X in any order. Say that
 * x in X <em>pays</em> if a scarce neighbor of x sees the color of x elsewhere too: on a vertex colored before x, or on
 * that color's seat. Each payment is a repeat for a scarce vertex, so no more vertices pay than the scarce neighbors of X
 * have redundancy left. Those that do not pay have different colors, as u is next to them all. Each has either a color in
 * use now that neither it nor its scarce neighbors see yet, or a new color with a seat that is adjacent neither to it nor
 * to them. So they can be matched to such colors and seats. If even a maximum matching leaves more of X over than can pay,
 * the profile is <em>overbooked</em>: every completion is plan-failing.
 */
public final class Room implements Matching.Bipartite {
    private final IntSet K;
    /** The colors used so far are 1..used. */
    private final int used;
    /** For each vertex that needs a color, the used colors and the seats that it cannot have without paying. */
    private final IntSet[] barredColors;
    private final IntSet[] barredCandidates;
    /** The redundancy of their scarce neighbors: so many of them can pay. */
    private final int allowance;

    private Room(Profile zeta, IntSet X) {
        Instance instance = zeta.instance();
        SparseColoring chi = zeta.chi();
        K = instance.K();
        used = chi.colorsOn(chi.domain()).size();
        barredColors = new IntSet[X.size()];
        barredCandidates = new IntSet[X.size()];
        IntSet scarce = IntSet.EMPTY;
        for (int i = 0; i < X.size(); i++) {
            barredColors[i] = chi.colorsAround(X.get(i));
            barredCandidates[i] = instance.candidatesAt(X.get(i));
            for (int u : scarceNeighbors(zeta, X.get(i))) {
                barredColors[i] = barredColors[i].union(chi.colorsAround(u));
                barredCandidates[i] = barredCandidates[i].union(instance.candidatesAt(u));
                scarce = scarce.with(u);
            }
        }
        int redundancy = 0;
        for (int u : scarce) {
            redundancy += chi.redundancy(u);
        }
        allowance = redundancy;
    }

    /** Whether a vertex of B may run out of redundancy through its neighbors in S. */
    public static /*@ pure @*/ boolean isScarce(Instance instance, int u) {
        return instance.g().degree(u) + 1 - instance.k() < instance.innerNeighbors(u).intersect(instance.S()).size();
    }

    /** The scarce neighbors of x. */
    private static IntSet scarceNeighbors(Profile zeta, int x) {
        Instance instance = zeta.instance();
        IntList scarce = new IntList();
        for (int u : instance.innerNeighbors(x).intersect(zeta.B())) {
            if (isScarce(instance, u)) {
                scarce.add(u);
            }
        }
        return scarce.toSet();
    }

    /**
     * The room of x. The three kinds of candidates that are no seats are disjoint, since no short cycle leaves S
     * (Observation 4.4), so their numbers can be subtracted.
     */
    //@ requires zeta.instance().S().minus(zeta.B()).contains(x);
    //@ ensures \result == (\num_of int v; zeta.instance().K().contains(v); !zeta.instance().g().adjacent(x, v)
    //@     && !(\exists int w; zeta.instance().innerNeighbors(v).contains(w) && zeta.instance().g().adjacent(w, x);
    //@         zeta.instance().K().contains(w) ? zeta.instance().g().degree(w) == zeta.instance().k() - 1
    //@             : zeta.B().contains(w) && isScarce(zeta.instance(), w)));
    public static int of(Profile zeta, int x) {
        Instance instance = zeta.instance();
        // Without the neighbors of x and the candidates behind its links,
        int room = instance.K().size() - instance.candidatesAt(x).size() - instance.linkedTo(x).size();
        // and without those that a scarce neighbor would see beside x.
        for (int u : scarceNeighbors(zeta, x)) {
            room -= instance.candidatesAt(u).size();
        }
        return room;
    }

    /**
     * Whether the profile is overbooked round some scarce vertex. Any set X of its uncolored neighbors will do. Those
     * with room for all are left out, since they would only add to the vertices that can pay.
     */
    static boolean isOverbooked(Profile zeta) {
        Instance instance = zeta.instance();
        for (int u : zeta.B()) {
            IntSet uncolored = instance.innerNeighbors(u).intersect(instance.S()).minus(zeta.chi().domain());
            IntList cramped = new IntList();
            for (int x : uncolored) {
                if (of(zeta, x) < uncolored.size() && scarceNeighbors(zeta, x).contains(u)) {
                    cramped.add(x);
                }
            }
            if (cramped.size() > 1 && new Room(zeta, cramped.toSet()).isShort()) {
                return true;
            }
        }
        return false;
    }

    /** Matches X, on the left, to the used colors and the seats that it can have without paying. */
    private boolean isShort() {
        return Matching.maximum(this, Choices.first()).size() + allowance < left();
    }

    @Override
    public /*@ pure @*/ int left() {
        return barredColors.length;
    }

    @Override
    public /*@ pure @*/ int right() {
        return used + K.size();
    }

    @Override
    public /*@ pure @*/ boolean hasEdge(int l, int r) {
        return r < used ? !barredColors[l].contains(r + 1) : !barredCandidates[l].contains(K.get(r - used));
    }
}
