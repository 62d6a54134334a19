package org.bcoloring.feedbackedge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.AllPlans;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;
import org.bcoloring.generate.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WitnessTest {
    @ParameterizedTest
    @EnumSource
    void takesItsCaseAndAgreesWithSat(Witness witness) {
        int p = Samples.instance(witness).p();
        assertTrue(witness.isSupplement() ? p + 17 <= witness.k() && witness.k() < 3 * p + 18 : witness.k() == 3 * p + 18);
        boolean[] yes = new boolean[1];
        List<String> cases = Samples.cases(() -> yes[0] = Samples.decide(witness.graph(), witness.k(), witness.seed()).isYes());
        assertTrue(cases.contains(witness.toString()), cases.toString());
        assertEquals(Samples.bySat(witness.graph(), witness.k()).isPresent(), yes[0]);
    }

    @Test
    void everyCaseInTheCodeHasAWitness() throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/bcoloring/feedbackedge"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream().filter(line -> line.contains("Contracts.proofCase("))
                        .flatMap(line -> Pattern.compile("\"([a-z-]+)\"").matcher(line).results())
                        .forEach(name -> named.add(name.group(1)));
            }
        }
        assertEquals(Arrays.stream(Witness.values()).map(Witness::toString).collect(Collectors.toSet()), named);
    }

    @ParameterizedTest
    @EnumSource(names = {"PIVOT_FAILING_B", "CRITICAL_PLAN", "BLOCKED_VERTEX", "LOOSE_LINK_IN_CORE", "LOOSE_LINK_OUTSIDE_CORE",
        "SWAP_OUT_OF_Q", "SPARE_INFLUENCED", "NEITHER_CHOSEN", "SECOND_PIVOT", "CHOSEN_BEHIND_UNCHOSEN", "SHIFT_ONTO_PIVOT",
        "ONLY_LINK_CHOSEN", "SHIFT_OUT_OF_Q", "EXCEPTIONAL_CROWDED", "EXCEPTIONAL_SURROUNDED"})
    void everyProfileAndPlanGivesAColoringUnderManySeeds(Witness witness) {
        Instance instance = Samples.instance(witness);
        ProfileSearch profiles = new ProfileSearch(instance, true, Choices.first(), Budget.UNLIMITED);
        int runs = 0;
        for (Optional<Profile> zeta = profiles.next(); zeta.isPresent(); zeta = profiles.next()) {
            for (ColorPlan pi : AllPlans.of(zeta.get())) {
                for (int i = 0; i < (instance.p() == 0 ? 20 : instance.p() < 5 ? 4 : 1) && pi.isValid(); i++) {
                    FeedbackEdgeAlgorithm algorithm = Samples.algorithm(instance.core(), ++runs);
                    // The checker sees every run, and the contracts one in eight.
                    int colors = runs % 8 == 1 ? algorithm.construct(pi).colorCount()
                            : Contracts.unchecked(() -> algorithm.construct(pi).colorCount());
                    assertEquals(witness.k(), colors);
                }
            }
        }
        assertTrue(runs > 0);
    }
}
