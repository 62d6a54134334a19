package org.bcoloring.cocluster.shortcuts;

import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Literal;
import org.bcoloring.cocluster.Samples;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Count;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.testing.BruteForce;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The cuts lose no yes, let no hopeless signature through, and do cut. */
class SignatureSearchTest {
    private static Optional<Signature> first(CoClusterInstance instance, Choices choices) {
        return SignatureSearch.first(instance, choices, Budget.UNLIMITED);
    }

    @Property(tries = 600, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void findsAPassingSignatureExactlyForTheFeasibleK(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int s) {
        Contracts.unchecked(() -> {
            Modulator modulator = Samples.random(seed, s, 11);
            List<Integer> spectrum = BruteForce.spectrum(modulator.graph());
            for (int k = 1; k <= modulator.setCount() + s; k++) {
                Optional<Signature> sigma = first(new CoClusterInstance(modulator, k), Choices.seeded(seed));
                assertEquals(spectrum.contains(k), sigma.isPresent());
                assertTrue(sigma.isEmpty() || sigma.get().isValid() && Samples.passes(sigma.get()));
            }
            return spectrum;
        });
    }

    @Test
    void thePapersLoopOverAllSignaturesGivesTheSameAnswers() {
        Set<String> cases = Samples.casesOf(() -> {
            for (Modulator modulator : List.of(Samples.of(1, ints(), ints(0, 0), ints(0, 1), ints(1)),
                    Samples.of(2, ints(0, 1), ints(0, 0, 3), ints(1, 2)), Samples.of(2, ints(), ints(3), ints(3)))) {
                List<Integer> spectrum = BruteForce.spectrum(modulator.graph());
                for (int k = 1; k <= modulator.setCount() + modulator.S().size(); k++) {
                    CoClusterInstance instance = new CoClusterInstance(modulator, k);
                    List<Signature> all = Literal.signatures(instance);
                    assertEquals(spectrum.contains(k), all.stream().filter(Samples::passes).count() > 0);
                    assertEquals(spectrum.contains(k), first(instance, Choices.first()).isPresent());
                }
            }
        });
        assertEquals(Set.of("minimal-coloring-improper", "set-neither-flexible-nor-candidate",
                "too-many-inflexible-sets", "too-few-candidate-sets", "more-needy-sets-than-colors",
                "colors-cannot-be-placed"), cases);
    }

    @Test
    @Tag("woven")
    void aNoHasTriedEveryOutline() {
        // S is a triangle, and the one set has no vertex that sees two of its vertices. So k = 4 fails for B = S.
        CoClusterInstance instance = new CoClusterInstance(Samples.of(3, ints(0, 1, 0, 2, 1, 2), ints(1, 2, 4)), 4);
        List<String> tried = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        assertFalse(Contracts.checked(new ContractListener() {
            @Override
            public void entered(Call call) {
                if (call.values().get("outline") instanceof Outline outline) {
                    tried.add(outline.confinedColors().toString());
                }
            }

            @Override
            public void counted(Count count) {
                counts.add(count.value() + " of " + count.bound());
            }
        }, () -> first(instance, Choices.first())).isPresent());
        assertEquals(List.of("{}", "{1}", "{2}", "{1, 2}", "{3}", "{1, 3}", "{2, 3}", "{1, 2, 3}"), tried);
        assertEquals(List.of("8 of " + 27 * 64), counts);
    }

    @Test
    void anOutlinePrintsInThePapersLetters() {
        CoClusterInstance instance = new CoClusterInstance(Samples.of(2, ints(0, 1), ints(0)), 2);
        assertEquals("χ = [1, 2] on {0, 1}, B ∩ S = {1}, λ = 0 on {2}",
                new Outline(instance, ints(1, 2), 0b10, 0b100).toString());
    }

    @Test
    void asManyNeedySetsAsColorsAreNotTooMany() {
        CoClusterInstance instance = new CoClusterInstance(Samples.of(1, ints(), ints(0), ints(1)), 2);
        List<Host> hosts =
                instance.occurringTypes().stream().map(t -> new Host(t, 1, ints(1), Budget.UNLIMITED)).toList();
        assertEquals("χ = [1] on {0}, q = 1, τ = [1×{}], λ = [1], ξ = [[{}]]",
                Placement.complete(instance, new Outline(instance, ints(1), 1, 0), hosts, Budget.UNLIMITED)
                        .get().toString());
    }

    @Test
    void aSetTakesBackAVertexThatHasToStayUncolored() {
        CoClusterInstance instance =
                new CoClusterInstance(Samples.of(5, ints(), ints(0b01100, 0b10101, 0b10110, 0b11010)), 6);
        int[] chi = ints(1, 2, 3, 4, 5);
        Host host = new Host(instance.setType(0), 1, chi, Budget.UNLIMITED);
        assertEquals(List.of(IntSet.of(0b01100, 0b10110)), host.xi(new Outline(instance, chi, 0b11111, 0), 0b10, false));
    }

    @Test
    void aSetCanBeFlexibleExactlyIfSomeColoringOfItServesB() {
        for (long seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int[] types = IntStream.generate(() -> 1 << random.nextInt(4) | random.nextInt(16) & random.nextInt(16))
                    .limit(6).toArray();
            CoClusterInstance instance =
                    Contracts.unchecked(() -> new CoClusterInstance(Samples.of(4, ints(), types), 5));
            int[] chi = ints(1, 2, 3, 4);
            Outline outline = new Outline(instance, chi, 1 + random.nextInt(15), 0);
            Host host = new Host(instance.setType(0), 1, chi, Budget.UNLIMITED);
            assertEquals(canBeFlexible(outline, types, 0, new int[3]), host.canTake(outline, 0b110, true));
        }
    }

    /** Tries all ways to color the set with 1 and 2. Vertex j of S has color j + 1, and S has no edges. */
    private static boolean canBeFlexible(Outline outline, int[] types, int next, int[] reached) {
        int bVertex = 1 << 4;
        if (next == types.length) {
            return IntStream.of(1, 2).allMatch(c -> reached[c] != 0 && (outline.lacking(c) & ~reached[c]) == 0
                    && (outline.bVerticesInS().contains(c - 1) || (reached[c] & bVertex) != 0));
        }
        return IntStream.of(1, 2).filter(c -> (types[next] & c) == 0).anyMatch(c -> {
            int[] more = reached.clone();
            more[c] |= types[next] | ((types[next] & 3 - c) != 0 ? bVertex : 0);
            return canBeFlexible(outline, types, next + 1, more);
        });
    }

    @Test
    void theSeedVariesTheSignature() {
        CoClusterInstance instance = new CoClusterInstance(Samples.of(1, ints(), ints(0), ints(0, 0)), 2);
        assertEquals(2, LongStream.range(0, 20).mapToObj(seed -> first(instance, Choices.seeded(seed)).get().toString())
                .distinct().count());
    }

    /** The counts are those of the present search, so that a lost cut shows, and so does a lost budget check. */
    @Test
    void takesFewSteps() {
        assertEquals(List.of(9838, 12933, 13164, 16406, 10279, 18772), LongStream.range(0, 6)
                .mapToObj(seed -> steps(Contracts.unchecked(() -> Families.coCluster(8, 3, 4, seed)), 8, 9, 10, 11, 12))
                .toList());
    }

    @Test
    void furtherSetsOfOneTypeCostNothing() {
        assertEquals(steps(withCopies(5), 7), steps(withCopies(40), 42));
        assertFalse(CoClusterAlgorithm.of(withCopies(5), Choices.first(), Budget.UNLIMITED).decide(7).isYes());
    }

    private static Graph withCopies(int copies) {
        return Contracts.unchecked(() -> Samples.of(3, ints(0, 1, 0, 2, 1, 2),
                IntStream.range(0, copies).mapToObj(i -> ints(7, 3)).toArray(int[][]::new)).graph());
    }

    private static int steps(Graph g, int... ks) {
        int[] steps = {0};
        return Contracts.unchecked(() -> {
            CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.first(), () -> steps[0]++);
            steps[0] = 0;
            IntStream.of(ks).forEach(algorithm::decide);
            return steps[0];
        });
    }
}
