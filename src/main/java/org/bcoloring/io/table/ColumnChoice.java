package org.bcoloring.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
            return Stream.concat(named.stream(), beyondNames(named.get(0), header).stream()).toList();
        }
        if (named.size() > 1) {
            return named;
        }
        if (TableHeader.isAboveIndex(header)) {
            return List.of(new Columns(1, 2));
        }
        int[] rest = IntStream.range(0, header.cells().size())
                .filter(i -> !NO_ENDPOINT.matcher(header.cell(i)).matches()).toArray();
        return rest.length == 2 ? List.of(new Columns(rest[0], rest[1]))
                : width <= 2 && header.values().stream().noneMatch(NO_ENDPOINT.asMatchPredicate())
                        ? List.of(new Columns(0, 1)) : List.of();
    }

    /** Columns named from and to, or start and end, may hold a period of time while two others hold the graph. */
    private Optional<Columns> beyondNames(Columns named, Row header) {
        if (width < 4) {
            return Optional.empty();
        }
        Ends ends = named.in(rows);
        boolean dates = ends.names().stream().allMatch(DATE.asMatchPredicate());
        boolean repeating = 4 * ends.repeats() >= ends.size();
        boolean vague = header.cell(named.second()).equalsIgnoreCase("end");
        if (!dates && (ends.areOfOneSet() || ends.repeats() == 0 && !vague)) {
            return Optional.empty();
        }
        return pairs().filter(pair -> Collections.disjoint(List.of(pair.first(), pair.second()),
                List.of(named.first(), named.second()))).filter(pair -> {
                    Ends other = pair.in(rows);
                    return other.isSimple() && (other.areOfOneSet() || other.are(Ends.Values.WORDS)
                            && (repeating || (dates || vague) && !ends.overlap() || !ends.isSimple() && dates));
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
        return Optional.of(shifted).filter(pair -> ends.are(Ends.Values.WORDS) || ends.are(Ends.Values.INTEGERS)
                && (ends.areOfOneSet() || ends.loops() == 0 && !named.in(rows).areOfOneSet() || isIndex(0)
                && rows.get(0).cell(0).equals("1")));
    }

    /** The leading pair, and the others whose values speak as much for them. */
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
        return Stream.concat(Stream.of(leading), pairs().filter(pair -> !pair.equals(leading)).filter(pair -> {
            Ends other = pair.in(rows);
            return 2 * other.size() > ends.size()
                    && (oneSet ? rivalsOneSet(pair, other, leading, ends) : rivalsTwoSets(pair, other, leading, ends));
        })).toList();
    }

    /** Against columns that share their names, a pair has to be more regular, or as regular beside a count of rows. */
    private boolean rivalsOneSet(Columns pair, Ends other, Columns leading, Ends ends) {
        if (!ends.are(Ends.Values.INTEGERS) || !other.isSimple()) {
            return false;
        }
        if (other.are(Ends.Values.WORDS)) {
            return other.overlap() && isIndex(leading.first());
        }
        if (rows.size() < (ends.loops() > 0 ? 2 : FEWEST) || pair.first() > leading.second()
                || !other.are(Ends.Values.INTEGERS) || other.right().size() == 1 && ends.isSimple()) {
            return false;
        }
        if (pair.first() == leading.second() && (isIndex(leading.first()) || ends.left().size() == 1 && !ends.isSimple())) {
            return (whole ? other.areDense() : other.overlap())
                    && (other.regularity(whole) >= ends.regularity(whole) || !ends.isSimple());
        }
        // Times count the rows too, and make any column beside them simple.
        return whole && other.areDense() && other.regularity(true) > ends.regularity(true)
                && !ends.isSimple() && (!isIndex(pair.second()) || ends.loops() > 0);
    }

    /** Columns without a name in common are the two sides of a bipartite graph only if no other pair is like edges. */
    private boolean rivalsTwoSets(Columns pair, Ends other, Columns leading, Ends ends) {
        boolean near = pair.first() <= leading.second();
        boolean mixed = !ends.are(Ends.Values.WORDS) && !ends.are(Ends.Values.INTEGERS);
        if (pair.first() == leading.first() && other.isSimple() && 2 * ends.right().size() <= ends.size()
                && shapes(ends.left()).equals(shapes(other.right())) && shapes(ends.left()).size() == 1
                && Collections.disjoint(shapes(ends.left()), shapes(ends.right()))) {
            // A few relations stand between two columns of one family of names.
            return true;
        }
        if (other.are(Ends.Values.WORDS)) {
            return other.overlap() && near || other.isSimple() && (ends.repeats() > 0 || near && (mixed
                    || ends.left().stream().allMatch(DATE.asMatchPredicate())
                    || pair.first() == leading.second() && other.right().size() > 1 && isIndex(leading.first())
                    && !TableHeader.shape(rows.get(0).cell(leading.first()))
                            .equals(TableHeader.shape(rows.get(0).cell(leading.second())))));
        }
        if (!other.are(Ends.Values.INTEGERS) || pair.first() > leading.second() + (ends.repeats() > 0 ? 1 : 0)) {
            return false;
        }
        if (other.isSimple() && (ends.repeats() > 0 && (mixed || ends.left().size() == 1)
                || near && other.right().size() > 1 && (mixed ? isIndex(leading.first())
                : pair.first() == leading.second() && (isLonger(ends.left(), other.names())
                        || isLonger(other.names(), ends.left()) && isIndex(leading.first())
                        || ends.left().size() == 1 && other.names().size() <= other.size() + 1)))) {
            return true;
        }
        return other.areOfOneSet() && 4 * other.loops() <= other.size() && (!ends.are(Ends.Values.INTEGERS)
                || other.isSimple() && other.right().size() > 1 && (isIndex(leading.first()) || ends.repeats() > 0));
    }

    private static Set<String> shapes(Set<String> names) {
        return names.stream().map(TableHeader::shape).collect(Collectors.toSet());
    }

    /** Whether some numbers have more digits than all others, as times do. */
    private static boolean isLonger(Set<String> numbers, Set<String> others) {
        return numbers.stream().mapToInt(String::length).min().orElse(0)
                > others.stream().mapToInt(String::length).max().orElse(0);
    }

    /** Whether a column rises from row to row, perhaps after a prefix, as e1, e2, e3 does. */
    private boolean isIndex(int column) {
        String prefix = rows.get(0).cell(column).replaceFirst("\\d.*", "");
        long[] numbers = rows.stream().map(row -> Fields.whole(row.cell(column)))
                .mapToLong(cell -> cell.startsWith(prefix) ? Fields.count(cell.substring(prefix.length())) : -1).toArray();
        return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] > (i == 0 ? -1 : numbers[i - 1]));
    }

    private Stream<Columns> pairs() {
        int most = Math.min(width, WIDEST);
        return IntStream.range(0, most).boxed().flatMap(i -> IntStream.range(i + 1, most).mapToObj(j -> new Columns(i, j)));
    }
}
