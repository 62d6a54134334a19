package org.bcoloring.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;

/** Finds the pairs of columns that could be the endpoints of a table. There is an answer if there is just one. */
final class ColumnChoice {
    /** Only so many columns are compared by their values. */
    private static final int WIDEST = 8;
    /** Fewer rows of numbers are regular by chance too often. */
    private static final int FEWEST = 4;
    private static final Pattern NO_ENDPOINT = Pattern.compile(
            "(?i)|unnamed: \\d+|index|weights?|value|length|cost|distance|capacity|count|type|time(stamp)?|date");
    private static final Pattern DATE = Pattern.compile("(1[5-9]|20)\\d\\d|\\d{1,4}([-/.])\\d\\d?\\2\\d{1,4}.*|"
            + "\\d\\d?:\\d\\d(:\\d\\d)?");

    private final List<Row> rows;
    private final boolean whole;
    private final int width;

    /** Takes the first rows of data, and whether they are all. */
    ColumnChoice(List<Row> rows, boolean whole) {
        this.rows = rows;
        this.whole = whole;
        width = rows.stream().mapToInt(Row::end).max().orElse(0);
    }

    /** The pairs that a header points to; none if it is no help. */
    List<Columns> byName(Row header) {
        List<Columns> named = EndpointNames.best(header.cells()).stream().filter(pair -> {
            Ends ends = new Ends(rows, pair.first(), pair.second());
            return pair.rank() <= EndpointNames.BARE || ends.areOfOneSet();
        }).map(pair -> new Columns(pair.first(), pair.second())).toList();
        if (named.size() == 1) {
            return with(named.get(0), beyondNames(named.get(0)));
        }
        if (named.size() > 1) {
            return named;
        }
        if (header.cell(0).isEmpty() && header.cell(1).equals("0")) {
            return List.of(new Columns(1, 2));
        }
        int[] rest = IntStream.range(0, header.cells().size())
                .filter(i -> !NO_ENDPOINT.matcher(header.cell(i)).matches()).toArray();
        return rest.length == 2 ? List.of(new Columns(rest[0], rest[1]))
                : width <= 2 ? List.of(new Columns(0, 1)) : List.of();
    }

    /** Columns named from and to may hold a period of time, while two others hold the graph. */
    private Optional<Columns> beyondNames(Columns named) {
        if (width < 4) {
            return Optional.empty();
        }
        Ends ends = named.in(rows);
        if (!ends.names().stream().allMatch(name -> DATE.matcher(name).matches())
                && (ends.areOfOneSet() || ends.repeats() == 0)) {
            return Optional.empty();
        }
        return pairs().filter(pair -> Collections.disjoint(List.of(pair.first(), pair.second()),
                List.of(named.first(), named.second()))).filter(pair -> {
                    Ends other = pair.in(rows);
                    return other.isSimple() && (other.areOfOneSet() || other.are(Ends.Kind.WORDS) && !ends.isSimple()
                            && ends.are(Ends.Kind.INTEGERS));
                }).findFirst();
    }

    /** The pair that a header names one column too early, if it lacks a name for a first column of row numbers. */
    Optional<Columns> shifted(Row header, Columns named) {
        if (!rows.stream().allMatch(row -> row.end() == header.cells().size() + 1)
                || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
            return Optional.empty();
        }
        Columns shifted = new Columns(named.first() + 1, named.second() + 1);
        Ends ends = shifted.in(rows);
        return Optional.of(shifted).filter(pair -> ends.are(Ends.Kind.WORDS) || ends.are(Ends.Kind.INTEGERS)
                && (ends.areOfOneSet() || ends.loops() == 0 && !named.in(rows).areOfOneSet() || isIndex(0)
                && rows.get(0).cell(0).equals("1")));
    }

    /** The leading pair, and another whose values speak as much for it. */
    List<Columns> byValues() {
        Columns leading = Columns.leading(rows);
        if (width <= 2 || leading.second() > leading.first() + 1) {
            return List.of(leading);
        }
        // A narrower first row is a header or a count, if anything.
        if (rows.size() > 2 && rows.get(0).end() < rows.get(1).end()) {
            return new ColumnChoice(rows.subList(1, rows.size()), whole).byValues();
        }
        Ends ends = leading.in(rows);
        boolean oneSet = ends.areOfOneSet();
        long regularity = oneSet && ends.are(Ends.Kind.INTEGERS) ? ends.regularity(whole) : -1;
        return with(leading, pairs().filter(pair -> !pair.equals(leading)).filter(pair -> {
            Ends other = pair.in(rows);
            if (2 * other.size() <= ends.size()) {
                return false;
            }
            if (oneSet) {
                return other.are(Ends.Kind.WORDS) ? other.overlap() && isIndex(leading.first()) && regularity >= 0
                        && other.isSimple() : regularity >= 0 && isAsRegular(pair, other, leading, regularity);
            }
            return other.are(Ends.Kind.WORDS) ? other.overlap() && pair.first() <= leading.second()
                    || other.isSimple() && (ends.repeats() > 0 || !ends.are(Ends.Kind.WORDS)
                    && !ends.are(Ends.Kind.INTEGERS) && pair.first() <= leading.second())
                    : other.are(Ends.Kind.INTEGERS) && other.areOfOneSet() && 4 * other.loops() <= other.size()
                    && pair.first() <= leading.second() + (ends.repeats() > 0 ? 1 : 0)
                    && (!ends.are(Ends.Kind.INTEGERS) || other.isSimple() && other.right().size() > 1
                    && (isIndex(leading.first()) || ends.repeats() > 0) && rows.size() >= FEWEST);
        }).findFirst());
    }

    /** Between numbers another pair has to be more regular, or just as regular beside a column that counts rows. */
    private boolean isAsRegular(Columns pair, Ends other, Columns leading, long regularity) {
        if (rows.size() < FEWEST || pair.first() > leading.second() || !other.isSimple()
                || !other.are(Ends.Kind.INTEGERS) || other.right().size() == 1) {
            return false;
        }
        if (pair.first() == leading.second() && isIndex(leading.first())) {
            return (whole ? Ends.isRange(other.names()) : other.overlap()) && other.regularity(whole) >= regularity;
        }
        // Times count the rows too, and make any column beside them simple.
        return whole && Ends.isRange(other.names()) && other.regularity(true) > regularity
                && !leading.in(rows).isSimple() && (!isIndex(pair.second()) || leading.in(rows).loops() > 0);
    }

    private boolean isIndex(int column) {
        return IntStream.range(0, rows.size()).allMatch(i -> Fields.count(rows.get(i).cell(column))
                > (i == 0 ? -1 : Fields.count(rows.get(i - 1).cell(column))));
    }

    private Stream<Columns> pairs() {
        int most = Math.min(width, WIDEST);
        return IntStream.range(0, most).boxed().flatMap(i -> IntStream.range(i + 1, most).mapToObj(j -> new Columns(i, j)));
    }

    private static List<Columns> with(Columns first, Optional<Columns> other) {
        return Stream.concat(Stream.of(first), other.stream()).toList();
    }
}
