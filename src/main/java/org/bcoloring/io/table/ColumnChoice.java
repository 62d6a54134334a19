package org.bcoloring.io.table;

import static org.bcoloring.io.table.Ends.Values.INTEGERS;
import static org.bcoloring.io.table.Ends.Values.WORDS;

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
        Ends ends = named.in(rows);
        boolean dates = ends.names().stream().allMatch(DATE.asMatchPredicate());
        boolean vague = header.cell(named.second()).equalsIgnoreCase("end");
        if (!dates && (ends.areOfOneSet() || ends.repeats() == 0 && !vague)) {
            return Optional.empty();
        }
        boolean period = (dates || vague) && !ends.overlap() || dates && !ends.isSimple();
        boolean unlikeEdges = period || 4 * ends.repeats() >= ends.size();
        return pairs().filter(pair -> Collections.disjoint(List.of(pair.first(), pair.second()),
                List.of(named.first(), named.second()))).filter(pair -> {
                    Ends other = pair.in(rows);
                    return other.isSimple() && (other.areOfOneSet() || other.are(WORDS) && unlikeEdges);
                }).findFirst();
    }

    /** The pair that a header names one column too early, if it lacks a name for a first column of row numbers. */
    Optional<Columns> shifted(Row header, Columns named) {
        if (!rows.stream().allMatch(row -> row.end() == header.cells().size() + 1) || !Row.startApart(rows)) {
            return Optional.empty();
        }
        Columns shifted = new Columns(named.first() + 1, named.second() + 1);
        Ends ends = shifted.in(rows);
        boolean likelier = ends.areOfOneSet() || ends.loops() == 0 && !named.in(rows).areOfOneSet();
        boolean rowNumbers = isIndex(0) && rows.get(0).cell(0).equals("1");
        return Optional.of(shifted).filter(pair -> ends.are(WORDS) || ends.are(INTEGERS) && (likelier || rowNumbers));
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
        return Stream.concat(Stream.of(leading),
                pairs().filter(pair -> !pair.equals(leading) && new Rival(leading, pair).isAsGood())).toList();
    }

    /** Another pair of columns beside the leading one, with the rules by which it is as likely to hold the edges. */
    private final class Rival {
        private final Ends ends;
        private final Ends other;
        /** How many columns to the right of the leading pair it starts. */
        private final int offset;
        private final boolean leadsWithIndex;
        private final boolean endsWithIndex;
        /** The leading columns are not both words or both whole numbers. */
        private final boolean mixed;

        Rival(Columns leading, Columns pair) {
            ends = leading.in(rows);
            other = pair.in(rows);
            offset = pair.first() - leading.first();
            leadsWithIndex = isIndex(leading.first());
            endsWithIndex = isIndex(pair.second());
            mixed = !ends.are(WORDS) && !ends.are(INTEGERS);
        }

        /** Columns that share their names are hard to rival; those that do not may be two sides, or no edges at all. */
        boolean isAsGood() {
            if (2 * other.size() <= ends.size()) {
                return false;
            }
            if (ends.areOfOneSet()) {
                return ends.are(INTEGERS) && other.isSimple() && (namesFollowAnIndex() || numbersAreMoreRegular());
            }
            return relationStandsBetween() || namesAreLikeEdges() || numbersAreLikeEdges();
        }

        /** Names that link the rows, behind a column that only counts the rows. */
        private boolean namesFollowAnIndex() {
            return other.are(WORDS) && other.overlap() && leadsWithIndex;
        }

        /** Numbers that have more marks of a graph, or as many behind a column that counts the rows or is constant. */
        private boolean numbersAreMoreRegular() {
            boolean constant = other.right().size() == 1 && ends.isSimple();
            if (rows.size() < (ends.loops() > 0 ? 2 : FEWEST) || offset > 1 || !other.are(INTEGERS) || constant) {
                return false;
            }
            if (offset == 1 && (leadsWithIndex || ends.left().size() == 1 && !ends.isSimple())) {
                return (whole ? other.areDense() : other.overlap())
                        && (other.regularity(whole) >= ends.regularity(whole) || !ends.isSimple());
            }
            // Times count the rows too, and make any column beside them simple.
            boolean times = endsWithIndex && ends.loops() == 0;
            return whole && other.areDense() && other.regularity(true) > ends.regularity(true) && !ends.isSimple() && !times;
        }

        /** A few relations, such as "knows", stand between two columns of one family of names. */
        private boolean relationStandsBetween() {
            Set<String> family = shapes(ends.left());
            boolean few = 2 * ends.right().size() <= ends.size() && Collections.disjoint(family, shapes(ends.right()));
            return offset == 0 && few && other.isSimple() && family.size() == 1 && family.equals(shapes(other.right()));
        }

        /** Names that link the rows, or make a simple graph where the leading pair repeats or starts with an id or date. */
        private boolean namesAreLikeEdges() {
            if (!other.are(WORDS)) {
                return false;
            }
            boolean ids = offset == 1 && other.right().size() > 1 && leadsWithIndex
                    && Collections.disjoint(shapes(ends.left()), shapes(ends.right()));
            boolean dataFirst = mixed || ids || ends.left().stream().allMatch(DATE.asMatchPredicate());
            boolean simpler = other.isSimple() && (ends.repeats() > 0 || offset <= 1 && dataFirst);
            return simpler || offset <= 1 && other.overlap();
        }

        /** Numbers that make a simple graph behind other data, or link the rows where the leading pair does not. */
        private boolean numbersAreLikeEdges() {
            if (!other.are(INTEGERS) || offset > (ends.repeats() > 0 ? 2 : 1)) {
                return false;
            }
            boolean repeating = other.isSimple() && ends.repeats() > 0 && (mixed || ends.left().size() == 1);
            boolean graph = other.isSimple() && other.right().size() > 1;
            boolean linked = other.areOfOneSet() && 4 * other.loops() <= other.size();
            boolean likelier = !ends.are(INTEGERS) || graph && (leadsWithIndex || ends.repeats() > 0);
            return repeating || graph && leadsWithData() || linked && likelier;
        }

        /** The first column holds ids, times or one constant, which are unlike the numbers of the other pair. */
        private boolean leadsWithData() {
            if (mixed) {
                return offset <= 1 && leadsWithIndex;
            }
            boolean ids = leadsWithIndex && isLonger(other.names(), ends.left());
            boolean constant = ends.left().size() == 1 && other.names().size() <= other.size() + 1;
            return offset == 1 && (ids || constant || isLonger(ends.left(), other.names()));
        }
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
