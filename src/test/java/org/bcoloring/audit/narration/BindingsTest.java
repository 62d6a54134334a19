package org.bcoloring.audit.narration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** The audit knows the paper's methods, their parameters and their cases by strings, which the compiler cannot check. */
class BindingsTest {
    private static final Path SOURCES = Path.of("src/main/java/org/bcoloring");

    private static List<String> matches(String text, String regex) {
        return Pattern.compile(regex).matcher(text).results().map((MatchResult found) -> found.group(1)).toList();
    }

    private static Set<String> inSources(Path directory, String regex) throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
                found.addAll(matches(Files.readString(file), regex));
            }
        }
        assertFalse(found.isEmpty());
        return found;
    }

    private static Set<String> boundMembers() throws IOException {
        return inSources(SOURCES.resolve("audit"), "\"([A-Z]\\w+\\.(?:[a-z]\\w*|<init>))\"");
    }

    @Test
    void everyMemberThatIsNamedCarriesAStatementInItsOwnWords() throws IOException {
        assertEquals(List.of(), boundMembers().stream().filter(member -> !Catalog.isMarked(member)).toList());
        assertEquals(List.of(), boundMembers().stream().flatMap(member -> Catalog.entries(member).stream())
                .filter(marking -> Catalog.claim(marking).isEmpty()).toList());
    }

    @Test
    void everyStatementThatIsCitedExists() throws IOException {
        Set<String> cited = inSources(SOURCES.resolve("audit"),
                "((?:Lemma|Observation|Theorem|Definition|Proposition|Algorithm|Supplement) [\\d.]*\\d)");
        Catalog.markings().forEach(marking -> cited.remove(Catalog.number(marking.mark())));
        assertEquals(Set.of(), cited);
    }

    @Test
    void everyCaseOfAProofHasItsWordsAndNoOtherIsNamed() throws IOException {
        String name = "\"([a-z]+(?:-[a-z]+)+)\"";
        Set<String> cases = new TreeSet<>();
        inSources(SOURCES, "Contracts\\.proofCase\\(([^;]*);").forEach(arguments -> cases.addAll(matches(arguments, name)));
        assertEquals(cases, new TreeSet<>(Cases.names()));
        assertEquals(List.of(), inSources(SOURCES.resolve("audit"), "cases\\(\\)\\.contains\\(" + name).stream()
                .filter(named -> !cases.contains(named)).toList());
    }

    /** A narrator that asks for a parameter by a wrong name throws, so each has to hear all that it listens for. */
    @Test
    void everyMemberThatIsListenedForIsHeard() throws IOException {
        Set<String> listenedFor = inSources(SOURCES.resolve("audit"),
                "(?:case (?:\"[\\w.]+\", )?|equals\\(|String [A-Z]+ = )\"([A-Z]\\w+\\.[a-z]\\w*)\"");
        List<Audit> audits = new ArrayList<>(List.of(Audits.of(Graphs.cycle(5), 3, Algorithm.TREE_WIDTH),
                Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER)));
        Stream.of(Witness.SECOND_PIVOT, Witness.LOOSE_LINK_IN_CORE, Witness.SHIFT_OUT_OF_Q, Witness.SHIFTABLE_LINK,
                Witness.BLOCKED_VERTEX).map(Audits::of).forEach(audits::add);
        assertEquals(List.of(), listenedFor.stream().filter(member -> Catalog.clauses(member).stream()
                .noneMatch(clause -> audits.stream().anyMatch(audit -> audit.story().timesHeld(clause) > 0))).toList());
    }
}
