package org.bcoloring.lemma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.bcoloring.audit.Catalog;
import org.junit.jupiter.api.Test;

/** Every statement holds on inputs that are drawn for it, with the contracts inside its proof on as well. */
class StatementsTest {
    private static final int RUNS = 15;

    private static Arbitrary<Part> partsOf(int section) {
        Map<String, Part> byMember = new TreeMap<>();
        Parts.all().stream().filter(part -> part.section() == section).forEach(part -> byMember.put(part.member(), part));
        return Arbitraries.of(byMember.values());
    }

    @Provide
    Arbitrary<Part> sectionTwo() {
        return partsOf(2);
    }

    @Provide
    Arbitrary<Part> sectionThree() {
        return partsOf(3);
    }

    @Provide
    Arbitrary<Part> sectionFour() {
        return partsOf(4);
    }

    /** The trial has its own seed, and shrinks what it finds. */
    private static void holds(Part part) {
        TrialResult result = new Trial(part).withRuns(RUNS).withInnerContracts().run();
        assertTrue(result.counterexample().isEmpty(), () -> part + "\n" + String.join("\n", TrialText.findings(result)));
        assertEquals(RUNS, result.met(), part::toString);
    }

    @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
    void eachStatementOfSectionTwoHolds(@ForAll("sectionTwo") Part part) {
        holds(part);
    }

    @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
    void eachStatementOfSectionThreeHolds(@ForAll("sectionThree") Part part) {
        holds(part);
    }

    @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF, tries = 1000)
    void eachStatementOfSectionFourHolds(@ForAll("sectionFour") Part part) {
        holds(part);
    }

    /** A lemma with a parameter of a new type would otherwise drop out of the properties in silence. */
    @Test
    void everyLemmaCanBeTried() {
        Set<String> tried = Parts.all().stream().map(part -> part.statement() + " " + part.member()).collect(Collectors.toSet());
        assertEquals(List.of(), Catalog.markings().stream()
                .filter(marking -> marking.mark().matches("(Lemma|Observation) .*"))
                .map(marking -> marking.mark() + " " + marking.member()).filter(name -> !tried.contains(name)).toList());
    }
}
