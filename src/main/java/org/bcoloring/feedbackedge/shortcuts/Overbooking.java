package org.bcoloring.feedbackedge.shortcuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A count that adds up the repeats of several b-vertices. It is not in the paper.
 *
 * <p>Pick one b-vertex of each color as its <em>leader</em>. The <em>slack</em> of a leader is the number of times that it
 * can see a color again. Take a set H of leaders, the <em>hosts</em>, and a set X of vertices that are no leaders, the
 * <em>guests</em>, any two of which have a host in common. Say that a guest <em>pays</em> at an adjacent host if that host
 * also sees its color on an earlier guest or on the color's leader. No host is paid more often than its slack. The guests
 * that do not pay have different colors. So each has a leader of its own, and one with which it has no host in common. If
 * X outnumbers all such leaders and the slack of H together, it is <em>overbooked</em>, and there is no b-coloring.
 *
 * <p>The choice of H matters. A host adds its slack to the count, and takes its neighbors off it. So one with much slack and
 * few neighbors that could lead is better left out. Fix the <em>main</em> hosts, which join the guests pairwise; mostly that
 * is one, next to them all. The best X and the other hosts are then a minimum cut. Let each guest flow to a leader, through
 * a host if they have one in common, or else end at a main host; and let no more flow through a host than its slack.
 *
 * @implNote In the code, the flow is a matching. A host has one <em>ticket</em> for each unit of slack. That of a main host
 * is only taken. Any other stands on both sides, and is matched to itself until a guest takes it; then it needs a leader next
 * to its host. Where a guest and a leader have several hosts in common, the flow takes a main one or else the one with the
 * least slack. That can miss an overbooking, and never makes one up.
 * @param hosts the set H
 * @param guests the set X
 */
public record Overbooking(IntSet hosts, IntSet guests) {
    /**
     * Looks for an overbooking with the given main hosts.
     *
     * @param slack that of each vertex that is known to be a leader, the main hosts among them
     * @param options the vertices that may lead each guest. These are known to be no leaders, and any two of them have a
     *     main host in common.
     */
    public static Optional<Overbooking> around(Graph g, IntSet main, Map<Integer, Integer> slack, Map<Integer, IntSet> options) {
        if (options.size() < 2) {
            return Optional.empty();
        }
        // A leader that all guests could pay is no use as a further host.
        List<Host> hosts = slack.entrySet().stream()
                .map(entry -> new Host(entry.getKey(), Math.min(entry.getValue(), options.size()), main.contains(entry.getKey())))
                .filter(host -> host.isMain || host.slack < options.size())
                .sorted(Comparator.comparingInt(host -> host.isMain ? -1 : host.slack)).toList();
        Flow flow = new Flow(g, hosts);
        options.forEach((x, possible) -> flow.addGuest(x, possible, options.size()));
        flow.addTickets();
        return flow.cut();
    }

    /** The arguments of the leaf {@link Rule#OVERBOOKED} that states it in a refutation. */
    public int[] arguments() {
        IntList arguments = new IntList();
        arguments.addAll(hosts);
        arguments.addAll(guests);
        return arguments.toArray();
    }

    /** On the left the guests and then the tickets; on the right the tickets and then the leaders. */
    private static final class Flow implements Matching.Bipartite {
        private final Graph g;
        /** First the main ones, and then by ascending slack. */
        private final List<Host> hosts;
        private final IntList guests = new IntList();
        /** For each guest, the hosts through which it reaches some leader, and its main hosts. */
        private final List<IntSet> paysAt = new ArrayList<>();
        /** For each vertex on the left, the leaders that it reaches directly. */
        private final List<IntSet> reaches = new ArrayList<>();
        /** The host of each ticket. Those of the main hosts come last, and are not on the left. */
        private final IntList tickets = new IntList();
        private IntSet leaders = IntSet.EMPTY;

        Flow(Graph g, List<Host> hosts) {
            this.g = g;
            this.hosts = hosts;
        }

        /** A guest with as many free leaders as there are guests is left out, since it is never short of one. */
        void addGuest(int x, IntSet possible, int most) {
            List<Host> adjacent = hosts.stream().filter(host -> g.adjacent(host.vertex, x)).toList();
            List<IntSet> through = new ArrayList<>();
            IntSet free = possible;
            for (Host host : adjacent) {
                through.add(free.intersect(g.neighbors(host.vertex)));
                free = free.minus(through.get(through.size() - 1));
            }
            if (free.size() >= most) {
                return;
            }
            IntSet paid = IntSet.EMPTY;
            for (int i = 0; i < adjacent.size(); i++) {
                Host host = adjacent.get(i);
                if (host.isMain || !through.get(i).isEmpty()) {
                    host.behind = host.isMain ? IntSet.EMPTY : host.behind.union(through.get(i));
                    paid = paid.with(host.vertex);
                }
            }
            guests.add(x);
            paysAt.add(paid);
            reaches.add(free);
        }

        /** Ends the set-up, once all guests are there. */
        void addTickets() {
            for (Host host : hosts) {
                for (int i = 0; i < host.slack && !host.behind.isEmpty(); i++) {
                    tickets.add(host.vertex);
                    reaches.add(host.behind);
                }
            }
            for (Host host : hosts) {
                for (int i = 0; i < host.slack && host.isMain; i++) {
                    tickets.add(host.vertex);
                }
            }
            leaders = reaches.stream().reduce(IntSet.EMPTY, IntSet::union);
        }

        /** Hall's obstacle holds X, and the tickets of each host whose leaders are counted in place of its slack. */
        Optional<Overbooking> cut() {
            Matching mu = Matching.maximum(this, Choices.first());
            if (mu.coversLeft()) {
                return Optional.empty();
            }
            IntList X = new IntList();
            IntSet H = IntSet.EMPTY;
            for (int l = 0; l < left(); l++) {
                if (mu.isCrowded(l) && l < guests.size()) {
                    X.add(guests.get(l));
                    H = H.union(paysAt.get(l));
                } else if (mu.isCrowded(l)) {
                    H = H.without(tickets.get(l - guests.size()));
                }
            }
            return Optional.of(new Overbooking(H, X.toSet()));
        }

        @Override
        public int left() {
            return reaches.size();
        }

        @Override
        public int right() {
            return tickets.size() + leaders.size();
        }

        @Override
        public boolean hasEdge(int l, int r) {
            if (r >= tickets.size()) {
                return reaches.get(l).contains(leaders.get(r - tickets.size()));
            }
            return l < guests.size() ? paysAt.get(l).contains(tickets.get(r))
                    : tickets.get(l - guests.size()) == tickets.get(r);
        }
    }

    /** A leader that may become a host. */
    private static final class Host {
        private final int vertex;
        private final int slack;
        private final boolean isMain;
        /** The leaders that some guest reaches through it, unless it is a main host. */
        private IntSet behind = IntSet.EMPTY;

        Host(int vertex, int slack, boolean isMain) {
            this.vertex = vertex;
            this.slack = slack;
            this.isMain = isMain;
        }
    }
}
