package org.bcoloring.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/** Turns the rows of a table into vertices and edges, and keeps out the rows that only look like them. */
final class EdgeRows {
    private static final String ASK = "; give --header or --no-header";
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum:?");
    private static final Pattern FLOAT = Pattern.compile("-?\\d{1,18}[.,]\\d{1,20}([eE]\\+?\\d\\d?)?");
    private static final Pattern SNAP = Pattern.compile("# Nodes: \\d+ Edges: (\\d{1,18})");

    private final Text text;
    private final GraphDraft draft;
    private final Columns columns;
    private final Optional<Row> header;
    private final Row first;
    /** Commas or semicolons: a header is to be expected, and a name may start with #. */
    private final boolean spreadsheet;
    /** There is no header, and the user has not said so. */
    private final boolean doubtful;
    /** The first rows call all vertices by whole numbers. */
    private final boolean numbered;
    private final boolean unitsFirst;
    /** The first row may count the vertices and edges, which only the end of the file tells. */
    private final boolean countsFirst;
    /** KONECT numbers each side of a bipartite graph from 1. */
    private boolean twoSides;
    private long promised;
    private long rows;
    private long largest;
    private long lone;

    EdgeRows(Text text, Columns columns, Optional<Row> header, List<Row> sample, char separator, boolean undeclared) {
        this.text = text;
        this.columns = columns;
        this.header = header;
        draft = new GraphDraft(text);
        first = sample.get(0);
        spreadsheet = separator == ',' || separator == ';';
        doubtful = undeclared && header.isEmpty();
        List<Row> rest = sample.subList(1, sample.size());
        unitsFirst = header.isPresent() && isUnits(first, rest, columns);
        numbered = endpoints(unitsFirst ? rest : sample, columns).allMatch(cell -> isWhole(cell) || Fields.isMissing(cell))
                && endpoints(sample, columns).anyMatch(EdgeRows::isWhole);
        long n = Fields.count(first.cell(0));
        countsFirst = doubtful && numbered && !rest.isEmpty() && first.filled() <= 2
                && (first.filled() == 2 ? Fields.count(first.cell(1)) >= rest.size()
                        : rest.stream().allMatch(row -> row.filled() > 1))
                && endpoints(rest, columns).allMatch(cell -> Fields.count(cell) <= n);
    }

    /** The endpoints of the rows that have two. */
    private static Stream<String> endpoints(List<Row> rows, Columns columns) {
        return rows.stream().filter(row -> !row.cell(columns.first()).isEmpty() && !row.cell(columns.second()).isEmpty())
                .flatMap(row -> Stream.of(row.cell(columns.first()), row.cell(columns.second())));
    }

    /** A row without any number above columns of numbers, whose endpoints occur nowhere else. */
    private static boolean isUnits(Row row, List<Row> rest, Columns columns) {
        List<String> ends = List.of(row.cell(columns.first()), row.cell(columns.second()));
        return row.cells().stream().noneMatch(Fields::isNumber)
                && IntStream.range(0, row.cells().size()).anyMatch(column -> TableHeader.isWordAboveNumbers(row, rest, column))
                && endpoints(rest, columns).noneMatch(ends::contains);
    }

    private static boolean isWhole(String cell) {
        return whole(cell).matches("-?\\d++");
    }

    /** pandas and numpy write 12 as 12.0 or 1.2e+01. */
    private static String whole(String cell) {
        if (!FLOAT.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal value = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
        return value.scale() <= 0 ? value.toPlainString() : cell;
    }

    void add(Row row) throws InputException {
        if (row.marked() && !startsWithName(row)) {
            readComment(String.join(" ", row.cells()));
        } else if (header.isPresent() && (row.line() <= header.get().line()
                || row.cells().equals(header.get().cells()) && !Fields.isNumber(row.cell(0)))) {
            return;
        } else if (row == first && unitsFirst) {
            text.note(row.line(), "this row is taken to give units, and is ignored");
        } else if (row != first || !countsFirst) {
            addData(row);
        }
    }

    /** CSV has no comments, so a full row below its header is data, unless vertices are numbers and this is none. */
    private boolean startsWithName(Row row) {
        return spreadsheet && header.isPresent() && row.line() > header.get().line() && !row.cell(0).startsWith("# ")
                && row.cells().size() == header.get().cells().size()
                && !(numbered && Math.min(columns.first(), columns.second()) == 0);
    }

    private void readComment(String comment) {
        Matcher snap = SNAP.matcher(comment);
        if (snap.lookingAt()) {
            promised = Fields.count(String.valueOf(snap.group(1)));
        } else if (comment.startsWith("% bip ") && rows == 0) {
            twoSides = true;
            text.note("the two sides are numbered separately, so their vertices are named L1, L2, ... and R1, R2, ...");
        } else if (comment.startsWith("% asym ") || comment.startsWith("# Directed graph")) {
            draft.markDirected();
        }
    }

    private void addData(Row row) throws InputException {
        String u = name(row.cell(columns.first()));
        String v = name(row.cell(columns.second()));
        rows++;
        if (!u.isEmpty() && !v.isEmpty()) {
            draft.edge(draft.vertex(twoSides ? "L" + u : u), draft.vertex(twoSides ? "R" + v : v));
        } else if (!u.isEmpty() || !v.isEmpty()) {
            addLone(row, u + v);
        } else {
            text.note(row.line(), "this row has no endpoints, and is ignored");
        }
    }

    private void addLone(Row row, String name) throws InputException {
        boolean stranger = numbered && !isWhole(name);
        if (stranger && draft.listed() == 0 || row.filled() > 1 && TOTAL.matcher(name).matches()) {
            text.note(row.line(), Text.quote(name) + " is taken to be a title or a total, and is ignored");
        } else if (stranger) {
            throw text.error(row.line(), Text.quote(name) + " stands alone and is no number as the other vertices are; "
                    + "remove the line, or start it with #");
        } else {
            draft.vertex(name);
            if (lone++ == 0) {
                text.note(row.line(), "a row with one endpoint gives a vertex and no edge");
            }
        }
    }

    private String name(String cell) {
        if (!numbered) {
            return cell;
        }
        long number = Fields.count(cell);
        largest = Math.max(largest, number);
        return number >= 0 ? cell : Fields.isMissing(cell) ? "" : whole(cell);
    }

    NamedGraph finish() throws InputException {
        if (countsFirst) {
            settleCounts();
        } else if (header.isPresent() && numbered && header.get().filled() <= 2) {
            addUnlisted(Fields.count(header.get().cell(0)));
        }
        if (rows < promised && 2 * rows != promised) {
            text.note("a comment declares " + promised + " edges but " + rows + " are listed; is the file cut short?");
        }
        NamedGraph named = draft.finish();
        if (draft.listed() == 0 && (lone == 0 || !isWhole(named.name(0)))) {
            throw text.error(first.line(), "no row has two endpoints; separate them by blanks, commas or semicolons, "
                    + "or give --format");
        }
        if (!numbered) {
            Spellings.noteLookalikes(named, text);
        }
        if (doubtful && standsApart(named)) {
            String doubt = "the names of the first row occur nowhere else, so it may be a header";
            if (spreadsheet) {
                throw text.error(first.line(), doubt + ASK);
            }
            text.note(first.line(), doubt + "; it is read as an edge unless you give --header");
        }
        return named;
    }

    /** A first row "n m" above exactly m rows is a header for sure if m is too large to be a vertex. */
    private void settleCounts() throws InputException {
        long n = Fields.count(first.cell(0));
        boolean alone = first.filled() == 1;
        if (largest > n || (alone ? largest == n : Fields.count(first.cell(1)) != rows)) {
            addData(first);
        } else if (alone || rows <= n) {
            throw text.error(first.line(), "the first row may count the vertices or edges, or be one of them" + ASK);
        } else {
            text.note(first.line(), "this row is taken to count the vertices and edges");
            addUnlisted(n);
        }
    }

    /** The vertices that a count of n implies and no edge names: from 0 if that one occurs, else from 1. */
    private void addUnlisted(long n) throws InputException {
        int least = draft.has("0") ? 0 : 1;
        draft.expectVertices(n);
        for (long v = least; largest < n + least && v < n + least; v++) {
            draft.vertex(Long.toString(v));
        }
    }

    /** Whether the first row is an edge between two words that have no other edge. */
    private boolean standsApart(NamedGraph named) {
        Graph graph = named.graph();
        int u = named.vertex(first.cell(columns.first()));
        int v = named.vertex(first.cell(columns.second()));
        return u >= 0 && v >= 0 && graph.degree(u) == 1 && graph.degree(v) == 1 && graph.edgeCount() > 1
                && first.cells().stream().noneMatch(Fields::isNumber);
    }
}
