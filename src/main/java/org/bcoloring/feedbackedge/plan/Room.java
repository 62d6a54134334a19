package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Two counting arguments that spare {@link ProfileSearch} from trying every color for every vertex of S. Neither is in
 * the paper. Both start from one question: if an uncolored vertex x of S takes a color that is new on S, which
 * candidates in K could be the b-vertex of that color? Such a candidate is a <em>seat</em> for the color, and a valid
 * plan (Definition 4.12) gives each color of [b + 1, p] a seat of its own. A candidate v may be no seat because
 *
 * <ol>
 * <li>v is adjacent to x, so that the coloring would not be proper (property 3);
 * <li>v is in K* and linked to x, so that the link would see the color twice (property 5); or
 * <li>v and x have a common neighbor u in B, which would see the color twice and may not afford it (property 4).
 * </ol>
 *
 * <p>The third reason needs u to be <em>scarce</em>: its degree exceeds k − 1 by less than it has neighbors in S. Each
 * of those costs u at most one repeated color, so any other vertex of B keeps property 4 whatever is colored.
 */
public final class Room implements Matching.Bipartite {
    private final IntSet K;
    /** The colors used so far are 1..used. */
    private final int used;
    /** For each vertex that needs a color, the used colors and the b-vertices of fresh colors that it cannot have. */
    private final IntSet[] barredColors;
    private final IntSet[] barredCandidates;
    /** The redundancy of their scarce neighbors: so many of them may have a barred color after all. */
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
     * The <em>room</em> of x: the number of candidates in K to which none of the three reasons applies. It depends on B
     * alone. The three kinds are disjoint, since no short cycle leaves S (Observation 4.4).
     *
     * <p>If the room exceeds p − b, then a color of its own is the only one worth trying for x. For take any total
     * profile that is not failing, and move x to a color of its own, in which no later vertex joins it. No redundancy
     * falls, so no link or pivot appears. The other planned colors keep their seats: they are fewer than p − b, and an
     * anchor holds back one more candidate, so a seat is left for x's color. That color is not critical if the seat is
     * in K*, because the seat is not linked to x. So the new profile is not failing either.
     */
    //@ requires zeta.instance().S().minus(zeta.B()).contains(x);
    //@ ensures \result == (\num_of int v; zeta.instance().K().contains(v); !zeta.instance().g().adjacent(x, v)
    //@     && !(\exists int w; zeta.instance().innerNeighbors(v).contains(w) && zeta.instance().g().adjacent(w, x);
    //@         zeta.instance().K().contains(w) ? zeta.instance().g().degree(w) == zeta.instance().k() - 1
    //@             : zeta.B().contains(w) && isScarce(zeta.instance(), w)));
    public static int of(Profile zeta, int x) {
        Instance instance = zeta.instance();
        int room = instance.K().size() - instance.candidatesAt(x).size() - instance.linkedTo(x).size();
        for (int u : scarceNeighbors(zeta, x)) {
            room -= instance.candidatesAt(u).size();
        }
        return room;
    }

    /**
     * Whether no completion of the partial profile has a valid plan, by Hall's condition round a scarce vertex u.
     *
     * <p>Let X be uncolored neighbors of u in S, and take a completion with a valid plan. Say that x in X
     * <em>pays</em> if some scarce neighbor of x sees its color a second time: on a vertex colored before x, or on the
     * seat of that color. Each payment lowers a redundancy by one, so no more vertices pay than the scarce neighbors of
     * X have redundancy left. Those that do not pay have different colors, as u is a neighbor of them all. Each of
     * these colors is in use now, and then neither x nor a scarce neighbor of x sees it yet; or it is new, and has a seat
     * that neither x nor such a neighbor is adjacent to. So the vertices that do not pay are matched to used colors and
     * seats. If even a maximum matching leaves more over than can pay, there is no such completion.
     *
     * <p>Any X will do. Vertices with room for all are left out, since they would only add to those that can pay.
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
