package org.bcoloring.feedbackedge.shortcuts;

import java.util.Map;
import java.util.TreeMap;
import org.bcoloring.feedbackedge.core.Instance;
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
 * <p><b>With too little room, no colors need be tried.</b> Take the vertices of B and the seats as the leaders, and the
 * redundancy of a vertex of B as its slack. In a profile with a valid plan, no vertex of B sees more repeats than that
 * (property 4), and no vertex of S is adjacent to its leader (property 3). So if some neighbors of a vertex of B are
 * {@linkplain Overbooking overbooked}, every completion is plan-failing.
 */
public final class Room {
    private Room() {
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

    /** Whether some neighbors of a vertex of B are overbooked. */
    static boolean isOverbooked(Profile zeta) {
        Map<Integer, Integer> slack = new TreeMap<>();
        for (int u : zeta.B()) {
            slack.put(u, zeta.chi().redundancy(u));
        }
        for (int u : zeta.B()) {
            if (isScarce(zeta.instance(), u)
                    && Overbooking.around(zeta.instance().g(), IntSet.of(u), slack, optionsAround(zeta, u)).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /**
     * The guests of u, with their possible leaders. They are its uncolored neighbors in S, and one neighbor in each color
     * that needs a seat. The other repeats are in the redundancy already. To take a color of B that u sees is to pay at u.
     */
    private static Map<Integer, IntSet> optionsAround(Profile zeta, int u) {
        Instance instance = zeta.instance();
        SparseColoring chi = zeta.chi();
        IntSet around = instance.innerNeighbors(u).intersect(instance.S()).minus(zeta.B());
        Map<Integer, IntSet> options = new TreeMap<>();
        for (int x : around) {
            if (of(zeta, x) >= around.size()) {
                continue;
            }
            if (!chi.isColored(x)) {
                IntSet barred = chi.colorsAround(x).union(chi.colorsAround(u));
                options.put(x, instance.K().minus(instance.candidatesAt(x)).union(withOtherColors(zeta, barred)));
            } else if (chi.color(x) > zeta.b() && chi.colorClass(chi.color(x)).intersect(around).get(0) == x) {
                IntSet seats = instance.K();
                for (int y : chi.colorClass(chi.color(x))) {
                    seats = seats.minus(instance.candidatesAt(y));
                }
                options.put(x, seats);
            }
        }
        return options;
    }

    /** The vertices of B that have none of the given colors. */
    private static IntSet withOtherColors(Profile zeta, IntSet colors) {
        IntList others = new IntList();
        for (int t : zeta.B()) {
            if (!colors.contains(zeta.chi().color(t))) {
                others.add(t);
            }
        }
        return others.toSet();
    }
}
