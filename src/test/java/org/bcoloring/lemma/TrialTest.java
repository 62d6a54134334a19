package org.bcoloring.lemma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.bcoloring.errata.Erratum;
import org.bcoloring.lemma.draw.GraphSupply;
import org.junit.jupiter.api.Test;

class TrialTest {
    private static Part part(String name) {
        return Parts.named(name).get(0);
    }

    private static int numberOf(Part part, String word) {
        return IntStream.rangeClosed(1, part.hypotheses().size())
                .filter(number -> part.hypotheses().get(number - 1).text().contains(word)).findFirst().orElseThrow();
    }

    /** The trial of a contract from which a hypothesis has been deleted, so that the search knows nothing of it. */
    private static TrialResult withDeleted(Part part, String word) {
        Clause deleted = part.hypotheses().get(numberOf(part, word) - 1);
        List<List<Clause>> requires = part.requiresByLastParameter().stream()
                .map(clauses -> clauses.stream().filter(clause -> clause != deleted).toList()).toList();
        Search search = new Search(new Trial(part), new Attempt.Charge(part, Optional.empty(), requires, false),
                GraphSupply.forSection(part.section()));
        return Contracts.checked(new ContractListener() {
            @Override
            public boolean waives(Clause clause) {
                return clause.equals(deleted);
            }
        }, () -> Contracts.unchecked(search::run));
    }

    @Test
    void aStatementIsFoundByAnyOfItsNames() {
        for (String name : List.of("4.43a", "Lemma 4.43(a)", "lemma 4.43 a", "4.43(A)")) {
            assertEquals(List.of("Lemma 4.43(a)"), Parts.named(name).stream().map(Part::statement).toList(), name);
        }
        assertEquals(3, Parts.named("4.43").size());
        assertEquals("Observation 4.4", part("4.4").statement());
        assertEquals(List.of(), Parts.named("2"));
        for (Part part : List.of(part("Supplement 2(b)"), part("Algorithm 1"), part("4.7c"))) {
            assertEquals(part.member(), part(part.command().substring("bcolor lemma ".length())).member());
        }
    }

    @Test
    void aClauseThatOnlyPlacesAParameterIsNoHypothesis() {
        Part part = part("4.25d");
        assertEquals(2, part.ranges().size());
        assertTrue(part.hypotheses().stream().noneMatch(clause -> clause.text().matches(".*(hasVert|profile\\(\\) ==).*")));
    }

    @Test
    void aContractThatLacksAHypothesisIsRefuted() {
        Exhibit found = withDeleted(part("4.15a"), "isValid").counterexample().orElseThrow();
        assertTrue(found.fault().contains("isProperOn") && found.k() <= 5, found.size());
    }

    @Test
    void aDroppedHypothesisGivesASmallCounterexample() {
        Part part = part("4.4");
        Exhibit found = new Trial(part).without(1).run().counterexample().orElseThrow();
        assertEquals("k = 3, 3 vertices, 1 cycle", found.size());
        assertEquals(part.conclusions().get(0), found.clause().orElseThrow());
        assertTrue(found.values().get("core").startsWith("S = {0, 1, 2}"), found.values().toString());
    }

    @Test
    void anExceptionOutsideThePreconditionIsNoCounterexample() {
        Part part = part("4.35");
        TrialResult result = new Trial(part).without(numberOf(part, "isChiPivot")).withEffort(50_000).run();
        assertTrue(result.counterexample().isEmpty());
        assertTrue(result.exception().orElseThrow().fault().startsWith("throws ProofGap"));
    }

    @Test
    void anEarlyReturnDoesNotCount() {
        TrialResult result = new Trial(part("4.24")).withRuns(20).run();
        assertEquals(Map.of("blocked-vertex", 20L), result.cases());
        assertTrue(result.silent > 0);
    }

    @Test
    void aConstantIsShownWithTheWorstValueSeen() {
        Margin margin = new Trial(part("4.5")).withRuns(300).run().margins().get(0);
        assertEquals(List.of(2, 2), List.of(margin.written(), margin.worst().orElseThrow()));
        assertTrue(margin.context().endsWith("<= 2"), margin.context());
        Margin slack = new Margin(margin.clause(), 0, 11);
        assertEquals(Margin.Standing.WORSE, slack.observe(bound -> 4 <= bound));
        assertEquals(Margin.Standing.SLACK, slack.observe(bound -> 3 <= bound));
        assertEquals(Margin.Standing.AS_BAD, slack.observe(bound -> 4 <= bound));
        assertEquals(4, slack.worst().orElseThrow());
    }

    @Test
    void kIsDrawnAtItsBound() {
        assertEquals(18, new Trial(part("4.43a")).withRuns(60).run().colors.getMin());
    }

    @Test
    void theSeedDeterminesTheResult() throws IOException {
        Trial trial = new Trial(part("3.10")).withRuns(40);
        String first = TrialJson.of(trial.run());
        assertEquals(first, TrialJson.of(trial.run()));
        assertNotEquals(first.replace("\"seed\":1", "\"seed\":2"), TrialJson.of(trial.withSeed(2).run()));
    }

    @Test
    void aBudgetEndsItWithWhatItHas() {
        TrialResult result = new Trial(part("4.14")).withBudget(Budget.UNLIMITED.limitedTo(30)).run();
        assertEquals(30, result.drawn);
        assertTrue(String.join("\n", TrialText.findings(result)).contains("stopped early"));
    }

    @Test
    void everyFalseStatementOfTheErrataGivesACommandThatRefutesIt() throws IOException {
        List<Erratum> errata = Erratum.readAll(Path.of("")).stream()
                .filter(erratum -> erratum.text().startsWith("**Statement false")).toList();
        assertFalse(errata.isEmpty());
        errata.parallelStream().forEach(erratum -> {
            Part printed = Parts.printed().stream().filter(part -> erratum.text().contains("`" + part.command() + "`"))
                    .findFirst().orElseThrow(() -> new AssertionError(erratum.heading() + " gives no command"));
            Exhibit found = new Trial(printed).run().counterexample().orElseThrow(() -> new AssertionError(printed));
            boolean bounded = printed.hypotheses().stream().anyMatch(Clause::isBoundOnK);
            assertTrue(!bounded || found.k() >= 96 * found.cycles() + 18, printed + ": " + found.size());
            assertTrue(found.svg().length() < 20_000, "leaves and bunches are folded");
        });
    }
}
