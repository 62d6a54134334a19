package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Watches an edge list for single rows that are something else: a header, a caption, an end mark. Such a row is unlike
 * the others, and brings vertices that no other row has; only the whole file shows that.
 */
final class StrayRows {
    private static final String ASK = "; remove the line or start it with #, or give --columns if it is data";
    private static final String LISTS = ", so this could be " + AdjacencyReading.WHAT + " or " + EdgeListReading.WHAT;
    /** So many rows of words among numbers are vertices. */
    private static final int MANY = 4;
    /** The letters that name a count, or open a line of DIMACS. */
    private static final Pattern COUNT_LETTER = Pattern.compile("[cnmpNMVE]");
    private static final Set<String> BARE_HEADERS = Set.of("u v", "i j", "x y", "V1 V2", "X1 X2");

    private final Sheet sheet;
    private final Text text;
    private final Columns columns;
    private final List<Row> sample;
    /** There is no header, and the user has not said so. */
    private final boolean doubtful;
    private final boolean watching;
    /** The first rows have two fields and no two start alike, which an adjacency list also does for a while. */
    private final boolean narrow;
    /** How many fields most rows have, and the first rows that have more. */
    private final int width;
    private final List<Row> longer = new ArrayList<>();
    private final List<Row> wordy = new ArrayList<>();
    private final List<Row> captions = new ArrayList<>();
    /** The rows above the header. */
    private final List<Row> titles = new ArrayList<>();
    /** The last column of a narrow table, if it is no endpoint and some of its first cells are zero; else -1. */
    private final int weight;
    private long zeros;
    private boolean nonzero;
    private long rows;
    /** The rows with a word at one end and a number at the other. */
    private long mixed;
    private long lastLine;
    /** The last row so far, if it could be an end mark. */
    private @Nullable Row endMark;

    StrayRows(Sheet sheet, Columns columns, List<Row> sample, boolean doubtful) {
        this.sheet = sheet;
        this.columns = columns;
        this.sample = sample;
        this.doubtful = doubtful;
        text = sheet.text();
        watching = !sheet.options().told() && !sheet.isBracketed();
        narrow = doubtful && sample.stream().allMatch(row -> row.cells().size() <= 2) && Row.startApart(sample);
        width = Math.max(2, sample.get(sample.size() / 2).cells().size());
        int last = sample.get(0).cells().size() - 1;
        weight = last > Math.max(columns.first(), columns.second()) && last <= 3 && sample.stream().anyMatch(row ->
                !row.cell(last).isEmpty() && MatrixLayout.Cell.of(row.cell(last)) == MatrixLayout.Cell.NO_EDGE) ? last : -1;
    }

    /** Sees a row above the header. */
    void seeTitle(Row row) {
        titles.add(row);
    }

    /** Sees a row with its endpoints, before they are added. */
    void see(Row row, String u, String v, GraphDraft draft) throws InputException {
        if (!watching) {
            return;
        }
        rows++;
        if (isEllipsis(u) || isEllipsis(v)) {
            throw text.error(row.line(), "'...' stands for rows that were not printed");
        }
        if (narrow && Fields.count(row.cell(2)) >= 0 && !sheet.isWhole()) {
            throw text.error(row.line(), "the rows grow longer here" + LISTS);
        }
        if (rows > 1 && isSecondHeader(row, u) && !draft.has(u) && !draft.has(v)) {
            throw text.error(row.line(), Columns.listed(row) + " could be the header of another table" + ASK);
        }
        if (doubtful && row.cells().size() > width && longer.size() < MANY) {
            longer.add(row);
        }
        // Rows that might have been counts come last, out of turn.
        if (row.line() >= lastLine) {
            lastLine = row.line();
            endMark = rows > 1 && isEndMark(u, v) && !draft.has(u) ? row : null;
        }
        if (weight >= 0 && !v.isEmpty() && !u.equals(v)) {
            boolean zero = MatrixLayout.Cell.of(row.cell(weight)) == MatrixLayout.Cell.NO_EDGE;
            zeros += zero ? 1 : 0;
            nonzero |= !zero;
        }
        if (wordy.size() < MANY && !u.isEmpty() && !Fields.isWhole(u)) {
            wordy.add(row);
        }
        mixed += !v.isEmpty() && Fields.isWhole(u) != Fields.isWhole(v) ? 1 : 0;
        if (captions.size() < MANY && (v.isEmpty() ? isTitle(u) : isCount(u, v) || rows < MANY && isCount(v, u))) {
            captions.add(row);
        }
    }

    /** Where pandas and R print a long table, dots stand for its middle. */
    private static boolean isEllipsis(String cell) {
        return cell.equals("...") || cell.equals("..");
    }

    /** The usual names of endpoint columns, after a blank line or in their plainest form. */
    private static boolean isSecondHeader(Row row, String u) {
        boolean setOff = row.gap() > 0 || u.equalsIgnoreCase("source") || u.equalsIgnoreCase("from");
        return setOff && !Fields.isNumber(row.cell(0))
                && EndpointNames.best(row.cells()).stream().anyMatch(pair -> pair.rank() < EndpointNames.BARE)
                && !TableHeader.shape(row.cell(0)).equals(TableHeader.shape(row.cell(1)));
    }

    /** Programming contests end their input with "0 0", "-1 -1" or "-1". */
    private static boolean isEndMark(String u, String v) {
        return u.equals("0") && v.equals("0") || u.equals("-1") && (v.isEmpty() || v.equals("-1"));
    }

    /** A lone caption, or a lone first field that has several words or is of no family of the names below. */
    private boolean isTitle(String name) {
        if (Fields.isWhole(name)) {
            return false;
        }
        return Fields.isCaption(name) || rows == 1 && doubtful && (name.contains(" ") || isStranger(name));
    }

    private boolean isStranger(String name) {
        return sample.size() > 2 && sample.stream().skip(1).allMatch(row -> row.filled() > 1
                && !TableHeader.shape(row.cell(columns.first())).equals(TableHeader.shape(name)));
    }

    /** A caption with its number, as in "nodes 5", "N 5" or "n=5 m=4". */
    private boolean isCount(String word, String number) {
        return mixed < MANY && !Fields.isWhole(word) && Fields.isWhole(number.substring(number.indexOf('=') + 1))
                && (Fields.isCaption(word) || COUNT_LETTER.matcher(word).matches());
    }

    /** Fails if some row is in doubt. */
    void check(NamedGraph named, boolean counted) throws InputException {
        if (doubtful && !counted) {
            checkFirst(named);
        }
        checkAllPairs(named.graph());
        checkTitles(named);
        checkThirdVertices(named);
        if (endMark != null) {
            throw text.error(endMark.line(), "the last row could be an end mark or a vertex" + ASK);
        }
        checkCaptions(named);
        checkProse(named);
    }

    /** A matrix in long form has a row for every pair, and a zero where there is no edge. */
    private void checkAllPairs(Graph graph) throws InputException {
        long n = graph.vertexCount();
        if (zeros > 1 && nonzero && n > 2 && 2L * graph.edgeCount() == n * (n - 1)) {
            throw text.error(sample.get(0).line(), "every pair of vertices has a row, so a zero in column " + (weight + 1)
                    + " could stand for no edge; remove those rows, or give " + columns.option() + " to keep them");
        }
    }

    /** A table of vertices above the header would lose its isolated ones as a title. */
    private void checkTitles(NamedGraph named) throws InputException {
        List<Row> unknown = titles.stream().skip(1).filter(row -> named.vertex(row.cell(0)) < 0).toList();
        if (watching && !unknown.isEmpty() && titles.size() - unknown.size() > 2) {
            throw text.error(unknown.get(0).line(), "the rows above the header could list the vertices, but no edge has "
                    + Text.quote(unknown.get(0).cell(0)) + "; move it below, or give --columns to ignore those rows");
        }
    }

    /** The extra field of a longer row is a further neighbor if it names a vertex. */
    private void checkThirdVertices(NamedGraph named) throws InputException {
        for (Row row : longer) {
            if (!Fields.isNumber(row.cell(width)) && named.vertex(row.cell(width)) >= 0) {
                throw text.error(row.line(), "this row has a third vertex" + LISTS);
            }
        }
    }

    /** A few captions whose words occur in no other row, unless the edges join words to numbers anyway. */
    private void checkCaptions(NamedGraph named) throws InputException {
        for (Row row : captions.size() < MANY ? captions : List.<Row>of()) {
            int word = Fields.isWhole(row.cell(columns.first())) ? columns.second() : columns.first();
            // A path may well lead to a vertex called "end".
            boolean count = mixed < MANY && rows > mixed + 1 && !row.cell(word).equals("end");
            if (row.cell(columns.second()).isEmpty() ? degree(named, row, word) == 0 : count && degree(named, row, word) == 1) {
                throw text.error(row.line(), Columns.listed(row) + " could be a caption or data" + ASK);
            }
        }
    }

    /** A few rows of words where all other vertices are numbers. */
    private void checkProse(NamedGraph named) throws InputException {
        for (Row row : wordy.size() < MANY && rows > wordy.size() + 2 ? wordy : List.<Row>of()) {
            boolean prose = !Fields.isWhole(row.cell(columns.second())) && degree(named, row, columns.second()) <= 2;
            if (prose && degree(named, row, columns.first()) == 1 && isNumbered(named)) {
                throw text.error(row.line(), Columns.listed(row) + " could be a caption or an edge" + ASK);
            }
        }
    }

    private boolean isNumbered(NamedGraph named) {
        return IntStream.range(0, named.graph().vertexCount()).filter(v -> !Fields.isWhole(named.name(v)))
                .limit(2 * MANY).count() <= 2L * wordy.size();
    }

    private static int degree(NamedGraph named, Row row, int column) {
        int v = named.vertex(row.cell(column));
        return v < 0 ? -1 : named.graph().degree(v);
    }

    /** A first row may be a header if it is an edge apart from all others, or numbers the columns as pandas does. */
    private void checkFirst(NamedGraph named) throws InputException {
        Row first = sample.get(0);
        List<Row> rest = sample.subList(1, sample.size());
        Graph graph = named.graph();
        boolean apart = degree(named, first, columns.first()) == 1 && degree(named, first, columns.second()) == 1
                && graph.edgeCount() > 1;
        boolean zeroOne = sheet.separator() == ',' && first.cells().equals(List.of("0", "1")) && rest.size() > 1;
        // As an edge apart from the others, 0,1 would be followed by the vertex 2.
        boolean numbering = numbersColumns(first, rest) || zeroOne && apart && named.vertex("2") < 0;
        if (zeroOne && !numbering) {
            text.note(first.line(), "this row is read as an edge; if pandas wrote it as a header, give --header");
        }
        if (!numbering && (!apart || isLikeTheRest(first, rest))) {
            return;
        }
        String doubt = "the first row is unlike the others or apart from them, so it may be a header";
        // Where other edges stand apart too, that says little.
        boolean usual = IntStream.range(0, graph.vertexCount()).filter(v -> graph.degree(v) == 1
                && graph.degree(graph.neighbor(v, 0)) == 1).limit(3).count() > 2;
        if (numbering || !usual || first.end() != rest.get(0).end() || ",;".indexOf(sheet.separator()) >= 0) {
            throw text.error(first.line(), doubt + " or an edge; give --header or --no-header");
        }
        text.note(first.line(), doubt + "; it is read as an edge unless you give --header");
    }

    /** The row is 0, 1, 2 and so on, above some column that holds no whole number. */
    private static boolean numbersColumns(Row first, List<Row> rest) {
        return IntStream.range(0, first.end()).allMatch(i -> Fields.count(first.cell(i)) == i)
                && first.end() > 1 && rest.size() > 1 && IntStream.range(0, first.end()).anyMatch(i -> rest.stream()
                        .allMatch(row -> !row.cell(i).isEmpty() && Fields.count(row.cell(i)) < 0));
    }

    /** Whether both ends are numbers among numbers, or members of a family such as n1, n2, n3 or a, b, c. */
    private boolean isLikeTheRest(Row first, List<Row> rest) {
        List<String> ends = List.of(first.cell(columns.first()), first.cell(columns.second()));
        Set<String> shapes = rest.stream().flatMap(row -> Stream.of(row.cell(columns.first()), row.cell(columns.second())))
                .map(TableHeader::shape).collect(Collectors.toSet());
        boolean weighted = first.cells().stream().skip(columns.second() + 1L).anyMatch(Fields::isNumber)
                && rest.get(0).end() == first.end();
        return weighted || ends.stream().map(TableHeader::shape).allMatch(shapes::contains)
                && !BARE_HEADERS.contains(String.join(" ", ends));
    }
}
