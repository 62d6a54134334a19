package org.bcoloring.feedbackedge.shortcuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Holds the flow against the count itself, on every choice of hosts and guests. The main host is 0. */
class OverbookingTest {
    private static final IntSet HOSTS = IntSet.range(0, 2);
    private static final IntSet GUESTS = IntSet.range(3, 8);
    private static final IntSet LEADERS = IntSet.range(9, 14);

    private static IntSet where(IntSet set, IntPredicate test) {
        return IntSet.of(IntStream.of(set.toArray()).filter(test).toArray());
    }

    private static boolean isOverbooked(Graph g, IntSet H, IntSet X, Map<Integer, Integer> slack, Map<Integer, IntSet> options) {
        IntSet free = where(LEADERS, t -> IntStream.of(X.toArray())
                .anyMatch(x -> options.get(x).contains(t) && !H.meets(g.neighbors(x).intersect(g.neighbors(t)))));
        return H.contains(0) && free.size() + IntStream.of(H.toArray()).map(slack::get).sum() < X.size();
    }

    @Test
    void isNeverMadeUpAndMissedOnlyIfALeaderHasTwoHosts() {
        Random random = new Random(1);
        int found = 0;
        int withoutSomeHost = 0;
        for (int run = 0; run < 400; run++) {
            boolean twoHosts = run % 4 == 0;
            GraphBuilder builder = new GraphBuilder(15);
            Map<Integer, Integer> slack = new TreeMap<>();
            Map<Integer, IntSet> options = new TreeMap<>();
            HOSTS.forEach(b -> slack.put(b, random.nextInt(4)));
            for (int x : GUESTS) {
                where(HOSTS, b -> b == 0 || random.nextInt(4) > 0).forEach(b -> builder.addEdge(b, x));
                options.put(x, where(LEADERS, t -> random.nextInt(4) > 0));
            }
            for (int t : LEADERS) {
                int host = random.nextInt(4);
                where(HOSTS, b -> b == host || twoHosts && random.nextBoolean()).forEach(b -> builder.addEdge(b, t));
            }
            Graph g = builder.build();
            Optional<Overbooking> count = Overbooking.around(g, IntSet.of(0), slack, options);
            if (count.isPresent()) {
                assertTrue(isOverbooked(g, count.get().hosts(), count.get().guests(), slack, options));
                found++;
                withoutSomeHost += count.get().hosts().size() < HOSTS.size() ? 1 : 0;
            } else if (!twoHosts) {
                assertEquals(0, IntStream.range(0, 1 << 9).filter(bits -> isOverbooked(g, where(HOSTS, v -> (bits >> v & 1) != 0),
                        where(GUESTS, v -> (bits >> v & 1) != 0), slack, options)).count());
            }
        }
        assertTrue(found > 50 && found < 350 && withoutSomeHost > 20, found + " found, " + withoutSomeHost + " without a host");
    }
}
