package org.bcoloring.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.bcoloring.contract.Clause;

/** The statements and contracts of this build, from the tables that the weaver puts into the jar. */
public final class Catalog {
    /** The paper's order: by section and number, with the algorithms last. */
    public static final Comparator<String> PAPER_ORDER = Comparator.comparingInt(Catalog::rank);

    private static final List<Marking> ENTRIES = resource("/org/bcoloring/contract/statements.tsv").lines()
            .map(row -> row.split("\t")).map(cells -> new Marking(cells[0], cells[1], cells[3], cells[5])).toList();
    private static final List<Clause> CLAUSES = resource("/org/bcoloring/contract/clauses.tsv").lines()
            .map(Clause::parse).toList();

    /** One mark on one member. */
    public record Marking(String mark, String member, String file, String summary) {
    }

    private Catalog() {
    }

    /** Every mark of this build. */
    public static List<Marking> markings() {
        return ENTRIES;
    }

    /** The marks of a member such as {@code FenCore.of}, which has to have one. */
    public static List<Marking> entries(String member) {
        List<Marking> found = ENTRIES.stream().filter(entry -> entry.member().equals(member)).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException(member + " carries no statement");
        }
        return found;
    }

    public static boolean isMarked(String member) {
        return ENTRIES.stream().anyMatch(entry -> entry.member().equals(member));
    }

    /** The contract of a member, and the assertions in its body, in source order. */
    public static List<Clause> clauses(String member) {
        return CLAUSES.stream().filter(clause -> clause.member().equals(member))
                .sorted(Comparator.comparingInt(Clause::line)).toList();
    }

    /** The statement as its comment and the book word it, with a tab before each item of a list. */
    public static String claim(Marking marking) {
        String key = marking.mark() + "\t" + marking.member() + "\t";
        return resource("/org/bcoloring/contract/claims.tsv").lines().filter(row -> row.startsWith(key)).findFirst()
                .orElseThrow().substring(key.length());
    }

    /** The glossary. Each term has the section that it is confined to, if any; its forms; and its definition. */
    public static List<List<String>> terms() {
        return resource("/org/bcoloring/contract/terms.tsv").lines().map(row -> List.of(row.split("\t"))).toList();
    }

    /** The summaries of all parts of a statement, a line each. */
    public static String summary(String statement) {
        return ENTRIES.stream().filter(entry -> number(entry.mark()).equals(statement))
                .sorted(Comparator.comparing(Marking::mark)).map(Marking::summary).distinct().collect(Collectors.joining("\n"));
    }

    /** A mark without its letter. */
    public static String number(String mark) {
        int letter = mark.indexOf('(');
        return letter < 0 ? mark : mark.substring(0, letter);
    }

    private static int rank(String statement) {
        String[] number = statement.substring(statement.indexOf(' ') + 1).split("\\.");
        return number.length == 1 ? 10_000 + Integer.parseInt(number[0])
                : 100 * Integer.parseInt(number[0]) + Integer.parseInt(number[1]);
    }

    /** A text file of the jar. */
    public static String resource(String name) {
        try (InputStream in = Catalog.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is missing from the jar");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
