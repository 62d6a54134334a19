package org.bcoloring.feedbackedge.refutation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Lemma 4.17 for a plan-failing profile: the colors on S cannot all have a leader.
 *
 * <p>Each class of S \ B needs a leader of its own, in K or in B, that is adjacent to none of its members. So the classes
 * are matched to the leaders that the case still allows them. If no matching covers them all, then by Hall's theorem
 * some classes outnumber their possible leaders, and naming those classes closes the case. If there is a matching, it
 * amounts to a plan with properties 1 to 3 of Definition 4.12. It can still be at fault in three ways, and each gives a
 * question. Under either answer that matching is gone or more is known, and the classes are matched again.
 *
 * <ul>
 * <li><b>Property 4.</b> A vertex u of B is adjacent both to a class and to its leader, for more classes than u can
 *     afford. Is the leader of one such class a neighbor of u? If so, u has one more repeat for certain, and with too many
 *     the case is closed. If not, the class loses all neighbors of u as possible leaders.
 * <li><b>Property 5.</b> A class is to be led from K*, though all of K* is linked to it. Is each of those links a
 *     leader? If all are, none can see the color twice, so the class loses all of K*. If one is not, it is the candidate
 *     that an anchor holds back: it leads no class, and without a spare candidate fewer than k are left.
 * <li><b>A pivot.</b> The matching gives a class the color of a vertex of B, and with that the profile is pivot-failing.
 * Does this vertex lead the class? If so, the case knows more of the profile, until {@linkplain FailingPivot the argument
 * for a pivot} closes it. If not, the class loses this leader.
 * </ul>
 *
 * <p>A matching with none of these faults shows that the case holds a partial profile that is not failing. Then nothing
 * is written, and more of S has to be colored.
 */
final class FailingPlans implements Matching.Bipartite {
    private final Budget budget;
    private final Instance instance;
    private final PartialProfile known;
    /** The founders of the classes that need a leader, and the vertices that are free to be one. */
    private final IntSet classes;
    private final IntSet leaders;
    /** For a founder, the vertices that are known not to lead its class. */
    private final Map<Integer, IntSet> barred;
    /** For a vertex of B, the founders of the classes whose leader is known to be its neighbor. */
    private final Map<Integer, IntSet> near;
    /** The link that is known to be no leader, if any. It makes its neighbor in S an anchor. */
    private final IntSet spared;

    private FailingPlans(PartialProfile known, Map<Integer, IntSet> barred, Map<Integer, IntSet> near, IntSet spared,
            Budget budget) {
        IntList free = new IntList();
        for (int u : known.B()) {
            if (known.founder(u) == PartialProfile.NONE) {
                free.add(u);
            }
        }
        this.budget = budget;
        this.instance = known.instance();
        this.known = known;
        this.classes = known.leaderless();
        this.leaders = known.instance().K().minus(spared).union(free.toSet());
        this.barred = barred;
        this.near = near;
        this.spared = spared;
    }

    /** The cases that close what is known, if every partial profile that agrees with it is failing. */
    static Optional<CaseTree> close(PartialProfile known, Budget budget) {
        Map<Integer, IntSet> adjacent = new HashMap<>();
        for (int founder : known.founders()) {
            IntList neighbors = new IntList();
            for (int v : known.members(founder)) {
                neighbors.addAll(known.instance().innerNeighbors(v));
            }
            adjacent.put(founder, neighbors.toSet());
        }
        return new FailingPlans(known, adjacent, Map.of(), IntSet.EMPTY, budget).close();
    }

    /** Closes the one case that this object stands for. */
    private Optional<CaseTree> close() {
        budget.check();
        // A vertex of B that cannot be a leader after all: the answers so far describe no profile.
        for (int u : known.B()) {
            Map<Integer, Integer> repeats = known.repeats(u, at(near, u));
            if (repeats.size() > known.slack(u)) {
                return Optional.of(PartialProfile.tooMany(u, repeats));
            }
        }
        // Properties 1 to 3: each class has a leader of its own, and is not adjacent to it.
        Matching mu = Matching.maximum(this, Choices.first());
        if (!mu.coversLeft()) {
            return Optional.of(crowded(mu));
        }
        Optional<CaseTree> pivot = FailingPivot.close(known);
        return pivot.isPresent() ? pivot : splitOnFault(mu);
    }

    private CaseTree crowded(Matching mu) {
        IntList crowded = new IntList();
        for (int l = 0; l < left(); l++) {
            if (mu.isCrowded(l)) {
                crowded.add(classes.get(l));
            }
        }
        return CaseTree.leaf(Rule.FEW_LEADERS, crowded.toArray());
    }

    private Optional<CaseTree> splitOnFault(Matching mu) {
        // Property 4: a vertex of B sees too many colors both on S and on their leaders.
        for (int u : known.B()) {
            IntList again = new IntList();
            for (int founder : known.foundersOf(instance.innerNeighbors(u)).intersect(classes).minus(at(near, u))) {
                if (instance.g().adjacent(u, leaderOf(founder, mu))) {
                    again.add(founder);
                }
            }
            if (!again.isEmpty() && known.repeats(u, at(near, u)).size() + again.size() > known.slack(u)) {
                return splitOnPlace(u, again.get(0));
            }
        }
        // Property 5: a critical color has no anchor yet.
        for (int founder : spared.isEmpty() ? classes : IntSet.EMPTY) {
            if (instance.KStar().contains(leaderOf(founder, mu)) && isLinkedToAllOfKStar(founder)) {
                return splitOnAnchor(founder);
            }
        }
        // The plan is valid. The profile can still fail by a pivot, through the colors that it took from B.
        PartialProfile dealt = known;
        int taker = PartialProfile.NONE;
        for (int founder : classes) {
            if (known.B().contains(leaderOf(founder, mu))) {
                dealt = dealt.with(leaderOf(founder, mu), founder);
                taker = founder;
            }
        }
        return dealt == known || FailingPivot.close(dealt).isEmpty() ? Optional.empty()
                : splitOnLeader(leaderOf(taker, mu), taker);
    }

    /** The leader of a class is a neighbor of u, or it is not. */
    private Optional<CaseTree> splitOnPlace(int u, int founder) {
        return split(Rule.NEAR, u, founder,
                new FailingPlans(known, barred, adding(near, u, IntSet.of(founder)), spared, budget),
                barring(founder, instance.innerNeighbors(u)));
    }

    /** A vertex of B leads a class, or it does not. */
    private Optional<CaseTree> splitOnLeader(int u, int founder) {
        return split(Rule.LEADS, u, founder, new FailingPlans(known.with(u, founder), barred, near, spared, budget),
                barring(founder, IntSet.of(u)));
    }

    /** Some link of the critical class is no leader; or else all are, and none of K* can lead the class. */
    private Optional<CaseTree> splitOnAnchor(int founder) {
        Optional<CaseTree> cases = barring(founder, instance.KStar()).close();
        boolean spare = instance.K().size() + known.B().size() > instance.k();
        for (int s : known.members(founder)) {
            for (int w : instance.candidatesAt(s)) {
                if (cases.isPresent() && known.slack(w) == 0 && instance.innerNeighbors(w).meets(instance.KStar())) {
                    CaseTree chosen = CaseTree.split(Rule.NEAR, w, founder, PartialProfile.tooMany(w, Map.of(s, s)),
                            cases.get());
                    Optional<CaseTree> anchored = !spare ? Optional.of(CaseTree.fewCandidates())
                            : new FailingPlans(known, barred, near, IntSet.of(w), budget).close();
                    cases = anchored.map(dropped -> CaseTree.split(Rule.LEADS, w, w, chosen, dropped));
                }
            }
        }
        return cases;
    }

    private boolean isLinkedToAllOfKStar(int founder) {
        int linked = 0;
        for (int s : known.members(founder)) {
            linked += instance.linkedTo(s).size();
        }
        return linked == instance.KStar().size();
    }

    private static Optional<CaseTree> split(int rule, int a, int b, FailingPlans yes, FailingPlans no) {
        return yes.close().flatMap(first -> no.close().map(second -> CaseTree.split(rule, a, b, first, second)));
    }

    private FailingPlans barring(int founder, IntSet vertices) {
        return new FailingPlans(known, adding(barred, founder, vertices), near, spared, budget);
    }

    private int leaderOf(int founder, Matching mu) {
        return leaders.get(mu.partnerOfLeft(classes.indexOf(founder)));
    }

    private static IntSet at(Map<Integer, IntSet> sets, int key) {
        return sets.getOrDefault(key, IntSet.EMPTY);
    }

    private static Map<Integer, IntSet> adding(Map<Integer, IntSet> sets, int key, IntSet more) {
        Map<Integer, IntSet> larger = new HashMap<>(sets);
        larger.put(key, at(sets, key).union(more));
        return larger;
    }

    @Override
    public /*@ pure @*/ int left() {
        return classes.size();
    }

    @Override
    public /*@ pure @*/ int right() {
        return leaders.size();
    }

    @Override
    public /*@ pure @*/ boolean hasEdge(int l, int r) {
        return !at(barred, classes.get(l)).contains(leaders.get(r));
    }
}
