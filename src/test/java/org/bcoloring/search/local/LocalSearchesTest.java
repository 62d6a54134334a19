package org.bcoloring.search.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Answer;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Engine;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class LocalSearchesTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(Graphs.upTo(8), Graphs.nearTrees(10, 3));
    }

    private static BColoring persist(Engine engine, int k) {
        Budget budget = Budget.UNLIMITED.limitedTo(200_000);
        Optional<Answer> answer = Optional.empty();
        while (answer.isEmpty()) {
            answer = engine.decide(k, budget);
        }
        return answer.get().coloring();
    }

    @Property(seed = "1", tries = 100)
    void freshStartsFindEveryFeasibleNumber(@ForAll("graphs") Graph g) {
        for (int k : BruteForce.spectrum(g)) {
            if (k > 2) {
                assertEquals(k, persist(new ListSearch(g, 1, Optional::empty), k).colorCount());
                assertEquals(k, persist(new BitSearch(new BitGraph(g), 1, 0, Optional::empty)::restart, k).colorCount());
            }
        }
    }

    @Test
    void bothSearchesClimbFromAColoringThatTheyAreGiven() {
        Graph g = Graphs.random(130, 0.3, 1);
        AtomicReference<BColoring> best = new AtomicReference<>(new Bounding(g).greedy().coloring());
        Supplier<Optional<BColoring>> known = () -> Optional.of(best.get());
        List<Engine> engines = List.of(new ListSearch(g, 1, known), new BitSearch(new BitGraph(g), 1, 0, known));
        for (int k = best.get().colorCount() + 1; k <= 26; k++) {
            best.set(persist(engines.get(k / 2 % 2), k));
            assertEquals(k, best.get().colorCount());
        }
    }

    @Test
    void everyTemperRepairsOnItsOwn() {
        BitGraph g = new BitGraph(Graphs.random(70, 0.5, 1));
        for (Temper temper : Temper.values()) {
            BitRepair repair = new BitRepair(g, new BitColoring(g, 23), new SplittableRandom(1));
            repair.growTo(23);
            assertTrue(repair.run(200_000, temper, Budget.UNLIMITED), temper.name());
            assertEquals(23, repair.coloring().finish().colorCount());
        }
    }

    @Test
    void aBanHoldsForOneColorAndItsSteps() {
        TabuList tabu = new TabuList(2);
        assertFalse(tabu.bans(1, 0));
        tabu.ban(1, 3, 2);
        tabu.tick();
        tabu.tick();
        assertEquals(List.of(true, false, false), List.of(tabu.bans(1, 3), tabu.bans(1, 2), tabu.bans(0, 3)));
        tabu.tick();
        assertFalse(tabu.bans(1, 3));
    }

    @Test
    void theSeedDecidesTheColoring() {
        BitGraph g = new BitGraph(Graphs.random(70, 0.5, 1));
        IntFunction<String> run = seed -> Arrays.toString(persist(new BitSearch(g, seed, 0, Optional::empty), 19).toArray());
        assertEquals(run.apply(1), run.apply(1));
        assertNotEquals(run.apply(1), run.apply(2));
    }

    @Test
    void anEpisodeEndsWhereThereIsNothingToFind() {
        Graph g = Graphs.cube();
        assertEquals(Optional.empty(), ListSearch.attempt(g, 3, 1, Budget.UNLIMITED));
        assertEquals(Optional.empty(), new BitSearch(new BitGraph(g), 1, 0, Optional::empty).decide(3, Budget.UNLIMITED));
    }

    @Property(seed = "1", tries = 10)
    void theLoadsAndMissedColorsStayTrueToTheColoring(@ForAll long seed) {
        Graph g = Graphs.random(70, 0.2 + 0.7 * Math.floorMod(seed, 3) / 2, seed);
        int k = Degrees.mDegree(g);
        BitGraph bits = new BitGraph(g);
        BitColoring coloring = new BitColoring(bits, k);
        BitRepair repair = new BitRepair(bits, coloring, new SplittableRandom(seed));
        repair.growTo(k);
        for (Temper temper : Temper.values()) {
            repair.run(500, temper, Budget.UNLIMITED);
        }
        int[] loads = new int[g.vertexCount()];
        for (int v = 0; v < loads.length; v++) {
            int missed = 0;
            for (int c = 0; c < k; c++) {
                int color = c;
                int[] seen = IntStream.of(g.closedNeighbors(v).toArray()).filter(u -> coloring.color(u) == color).toArray();
                assertTrue(coloring.color(v) != c || seen.length == 1);
                missed += seen.length == 0 ? 1 : 0;
                if (seen.length == 1 && coloring.isChosen(v)) {
                    loads[seen[0]] += coloring.weight(c, v);
                }
            }
            assertEquals(missed, coloring.missedCount(v));
        }
        assertArrayEquals(loads, IntStream.range(0, loads.length).map(coloring::load).toArray());
    }
}
