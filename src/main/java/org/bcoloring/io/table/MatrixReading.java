package org.bcoloring.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bcoloring.graph.IntList;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/** Adjacency matrices, bare or with names above, beside or both. A further matrix may follow after a blank line. */
public final class MatrixReading implements Reading {
    private static final String WHAT = "an adjacency matrix (--format matrix)";

    private final Sheet sheet;
    private final Text text;
    private boolean any;

    private record Weighed(MatrixLayout layout, Fit.Strength evidence) {
    }

    public MatrixReading(Sheet sheet) {
        this.sheet = sheet;
        text = sheet.text();
    }

    /** nauty writes a row as one word of zeros and ones. */
    private static Row spread(Row row, int width) {
        String word = row.cell(0);
        boolean bits = row.cells().size() == 1 && word.length() == width && word.chars().allMatch(c -> c == '0' || c == '1');
        return bits ? row.with(word.chars().mapToObj(c -> c == '0' ? "0" : "1").toList()) : row;
    }

    /** The layouts that the next rows allow, the best first. */
    private List<Weighed> layouts() throws IOException {
        List<Row> sample = sheet.sample();
        List<Row> top = sample.stream().filter(row -> !row.marked()).limit(MatrixLayout.TITLES + 2).toList();
        // The first row may be a count, such as 10.
        int bits = top.stream().skip(top.size() > 1 ? 1 : 0).limit(1).filter(row -> row.cells().size() == 1)
                .mapToInt(row -> row.cell(0).length()).sum();
        long most = top.stream().mapToLong(row -> spread(row, bits).cells().size()).max().orElse(0)
                + 2 * MatrixLayout.TITLES;
        List<Row> rows = sample.stream().filter(row -> !row.marked()).limit(most).map(row -> spread(row, bits)).toList();
        Optional<Boolean> header = sheet.options().header();
        return MatrixLayout.all(rows, sheet.isWhole() || rows.size() == most, sheet.isSeparated()).stream()
                .filter(layout -> header.isEmpty()
                        || header.get() == (layout.header().isPresent() || layout.body().get(0).line() > rows.get(0).line()))
                .map(layout -> new Weighed(layout, MatrixEvidence.of(layout)))
                .sorted(Comparator.comparing(Weighed::evidence).reversed()).toList();
    }

    @Override
    public Fit fit() throws IOException {
        List<Weighed> layouts = layouts();
        if (layouts.isEmpty()) {
            return MatrixFault.of(sheet.data()).map(fault -> new Fit(Fit.Strength.SHAPE, false,
                    "an adjacency matrix, except that " + fault)).orElse(Fit.NONE);
        }
        if (isInDoubt(layouts)) {
            return new Fit(Fit.Strength.PATTERN, false, "a matrix whose first row and column are names (--header) or "
                    + "entries (--no-header)");
        }
        Weighed best = best(layouts);
        if (best.evidence() != Fit.Strength.AGAINST && MatrixEvidence.lacksZeros(best.layout())) {
            return new Fit(best.evidence(), false, "a table of distances (which is not read) or, since no entry off its "
                    + "diagonal is zero, a complete graph's adjacency matrix (--format matrix)");
        }
        return Fit.of(best.evidence(), WHAT);
    }

    /** The weights 4, 2, 7 in the first row and column of a bare matrix are no names. */
    private static Weighed best(List<Weighed> layouts) {
        return layouts.stream().filter(other -> !hasNumberInCorner(other.layout())
                && other.evidence() != Fit.Strength.AGAINST).findFirst().orElse(layouts.get(0));
    }

    /** With a number in the corner, numbered rows and columns are also entries of a larger matrix. */
    private boolean isInDoubt(List<Weighed> layouts) {
        MatrixLayout best = layouts.get(0).layout();
        boolean plausible = best.n() > 2 && layouts.get(0).evidence() != Fit.Strength.AGAINST && best.hasEdge();
        if (!plausible || sheet.options().header().isPresent() || !hasNumberInCorner(best)) {
            return false;
        }
        return (isBinary(best) || MatrixLayout.isNumbering(best.names()))
                && layouts.stream().anyMatch(other -> other.layout().n() == best.n() + 1);
    }

    private static boolean hasNumberInCorner(MatrixLayout layout) {
        return layout.labelled() && layout.header().filter(row -> row.end() == layout.first() + layout.n()
                && Fields.isNumber(row.cell(layout.first() - 1))).isPresent();
    }

    private static boolean isBinary(MatrixLayout layout) {
        return layout.entries().allMatch(cell -> Fields.count(Fields.whole(cell)) <= 1 && Fields.isWhole(cell));
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        List<Row> ahead = sheet.sample().stream().filter(row -> !row.marked() && row.end() > 0)
                .limit(MatrixLayout.TITLES).toList();
        List<Weighed> layouts = layouts();
        if (any && ahead.stream().allMatch(MatrixLayout::isProse) && ahead.size() < MatrixLayout.TITLES) {
            ahead.stream().findFirst().ifPresent(row -> text.note(row.line(), "what follows the matrix is ignored"));
            return Optional.empty();
        }
        if (layouts.isEmpty()) {
            throw text.error(ahead.isEmpty() ? text.line() : ahead.get(0).line(), "expected a square matrix of numbers "
                    + "here, whose rows and columns have the same names or none"
                    + MatrixFault.of(sheet.data()).map(fault -> ", but " + fault).orElse(""));
        }
        any = true;
        return Optional.of(read(best(layouts).layout()));
    }

    private NamedGraph read(MatrixLayout layout) throws IOException {
        int n = layout.n();
        boolean byName = layout.isByName();
        boolean byHeader = layout.header().isPresent()
                && (byName || !layout.labelled() || !MatrixLayout.isNumbering(layout.names())
                && MatrixLayout.isNumbering(layout.labels()));
        GraphDraft draft = byHeader || layout.labelled() ? new GraphDraft(text) : new GraphDraft(text, n, 0);
        draft.markBothWays();
        for (String name : byHeader ? layout.names() : List.<String>of()) {
            draft.vertex(Fields.whole(name));
        }
        skipTitles(layout);
        // A column may be reached before the row that names it.
        IntList ends = new IntList();
        BitSet seen = new BitSet();
        for (int i = 0; i < n; i++) {
            Row row = nextRow(layout);
            int u = byName || layout.labelled() && !byHeader ? draft.vertex(layout.label(row)) : i;
            if (u >= n || seen.get(u)) {
                throw text.error(row.line(), "the row " + Text.quote(layout.label(row)) + " is repeated, or has no column");
            }
            seen.set(u);
            for (int v = 0; v < n; v++) {
                if (isEdge(row, layout.first() + v)) {
                    draft.expectEdges(ends.size() / 2 + 1L);
                    ends.add(u);
                    ends.add(v);
                }
            }
        }
        skipTotals(layout);
        for (int i = 0; i < ends.size(); i += 2) {
            draft.edge(ends.get(i), ends.get(i + 1));
        }
        return draft.finish();
    }

    private void skipTotals(MatrixLayout layout) throws IOException {
        if (layout.hasTotalColumn()) {
            text.note("the last column is taken for totals, and is ignored");
        }
        Optional<Row> below = sheet.sample().stream().filter(row -> !row.marked() && row.end() > 0).findFirst();
        if (below.isPresent() && layout.isTotalRow(below.get())) {
            text.note(below.get().line(), "this row is taken for totals, and is ignored");
            sheet.skipThrough(below.get());
        }
    }

    /** Consumes what stands above the entries. */
    private void skipTitles(MatrixLayout layout) throws IOException {
        Row first = layout.body().get(0);
        for (Optional<Row> next = sheet.next(); next.isPresent(); next = sheet.next()) {
            Row row = next.get();
            if (row.line() == first.line() && spread(row, layout.n()).equals(first) || row.equals(first)) {
                sheet.unread(row);
                return;
            }
            if (!row.marked() && row.end() > 0 && !layout.header().equals(next)) {
                text.note(row.line(), "this row is taken for a title or a count, and is ignored");
            }
        }
    }

    private Row nextRow(MatrixLayout layout) throws IOException {
        for (Optional<Row> next = sheet.next(); next.isPresent(); next = sheet.next()) {
            Row row = spread(next.get(), layout.n());
            if (!row.marked() && (row.end() > 0 || !layout.labelled())) {
                if (!layout.hasShape(row, sheet.isSeparated())) {
                    throw text.error(row.line(), "this row has not the " + layout.n() + " entries of the others");
                }
                return row;
            }
        }
        throw text.error("the matrix has fewer rows than columns: the file is cut short");
    }

    private boolean isEdge(Row row, int column) throws InputException {
        MatrixLayout.Cell entry = MatrixLayout.Cell.of(row.cell(column));
        if (entry == MatrixLayout.Cell.UNREADABLE) {
            throw text.error(row.line(), "expected a number but found " + Text.quote(row.cell(column)));
        }
        return entry == MatrixLayout.Cell.EDGE;
    }
}
