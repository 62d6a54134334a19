package org.bcoloring.feedbackedge.refutation;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * What a case knows of a profile: B, and classes of vertices of S with one color each. A class goes by its first
 * vertex, its <em>founder</em>, which is not in B. Two classes have different colors, but a vertex of B that is in no
 * class may yet turn out to lead one. Immutable.
 */
final class PartialProfile {
    static final int NONE = -1;

    private final Instance instance;
    private final IntSet B;
    /** For each vertex of S, by index, the founder of its class, or {@link #NONE}. */
    private final int[] founders;

    PartialProfile(Instance instance, IntSet B) {
        this(instance, B, new int[instance.p()]);
        Arrays.fill(founders, NONE);
    }

    private PartialProfile(Instance instance, IntSet B, int[] founders) {
        this.instance = instance;
        this.B = B;
        this.founders = founders;
    }

    /** This with one more vertex in a class; a new class if it is the founder. */
    PartialProfile with(int v, int founder) {
        int[] more = founders.clone();
        more[instance.S().indexOf(v)] = founder;
        return new PartialProfile(instance, B, more);
    }

    Instance instance() {
        return instance;
    }

    IntSet B() {
        return B;
    }

    /** The founder of the class of any vertex, or {@link #NONE}. */
    int founder(int v) {
        int index = instance.S().indexOf(v);
        return index < 0 ? NONE : founders[index];
    }

    IntSet founders() {
        return IntSet.of(founders).without(NONE);
    }

    /** The founders of the classes that hold no vertex of B. */
    IntSet leaderless() {
        return founders().minus(foundersOf(B));
    }

    /** The founders of the classes that meet a set. */
    IntSet foundersOf(IntSet vertices) {
        IntList found = new IntList();
        for (int v : vertices) {
            found.add(founder(v));
        }
        return found.toSet().without(NONE);
    }

    IntSet members(int founder) {
        IntList members = new IntList();
        for (int i = 0; i < founders.length; i++) {
            if (founders[i] == founder) {
                members.add(instance.S().get(i));
            }
        }
        return members.toSet();
    }

    /** The vertices of S \ B that are in no class. */
    IntSet uncolored() {
        return members(NONE).minus(B);
    }

    /** Whether a vertex of S has a neighbor in a class. */
    boolean touches(int v, int founder) {
        return foundersOf(instance.innerNeighbors(v)).contains(founder);
    }

    /** The vertices of K and B that are adjacent neither to v nor to another member of its class. */
    IntSet possibleLeaders(int v) {
        IntSet leaders = instance.K().union(B);
        for (int member : founder(v) == NONE ? IntSet.of(v) : members(founder(v))) {
            leaders = leaders.minus(instance.innerNeighbors(member));
        }
        return leaders;
    }

    /** The partial S-profile in which each class without a vertex of B has a color that B has not. */
    Profile asProfile() {
        SparseColoring chi = new SparseColoring(instance, B).with(1, B.toArray());
        int fresh = B.size();
        for (int founder : founders()) {
            IntSet members = members(founder);
            int color = members.meets(B) ? chi.color(members.intersect(B).get(0)) : ++fresh;
            for (int v : members.minus(B)) {
                chi = chi.with(color, v);
            }
        }
        return new Profile(chi);
    }

    /**
     * The neighbors of u that are known to show it no color of their own, each with the neighbor that shows that color,
     * or with itself if the leader does.
     *
     * @param near the founders of the classes whose leader is known to be a neighbor of u
     */
    Map<Integer, Integer> repeats(int u, IntSet near) {
        IntSet around = instance.innerNeighbors(u).intersect(instance.S());
        Map<Integer, Integer> shownBy = new TreeMap<>();
        for (int leader : around.intersect(B)) {
            shownBy.put(founder(leader), leader);
        }
        Map<Integer, Integer> repeats = new TreeMap<>();
        for (int w : around.minus(B)) {
            int founder = founder(w);
            Integer other = shownBy.get(founder);
            if (founder != NONE && (other != null || near.contains(founder))) {
                repeats.put(w, other != null ? other : w);
            } else {
                shownBy.put(founder, w);
            }
        }
        return repeats;
    }

    /** How many repeats a leader can afford: its redundancy while nothing is colored. */
    int slack(int u) {
        return instance.g().degree(u) + 1 - instance.k();
    }

    /** The leaf for a leader with more repeats than {@link #slack}. */
    static CaseTree tooMany(int u, Map<Integer, Integer> repeats) {
        IntList arguments = new IntList();
        arguments.add(u);
        for (Map.Entry<Integer, Integer> pair : new TreeMap<>(repeats).entrySet()) {
            arguments.add(pair.getKey());
            arguments.add(pair.getValue());
        }
        return CaseTree.leaf(Rule.REPEATS, arguments.toArray());
    }
}
