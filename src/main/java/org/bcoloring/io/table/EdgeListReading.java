package org.bcoloring.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/** An edge to a row. The rows have to have that shape, and one pair of columns has to stand out as the endpoints. */
public final class EdgeListReading implements Reading {
    /** This reading, for a message. */
    static final String WHAT = "an edge list (--columns 1,2)";
    /** Headers and columns are found from so many rows. */
    private static final int ROWS = 1000;
    private static final String ASK = "; choose the endpoint columns with --columns, by name or number";

    private final Sheet sheet;
    private final Text text;
    private Optional<Row> header = Optional.empty();
    private List<Row> data = List.of();
    private Columns columns = new Columns(0, 1);
    private boolean hashNames;
    private @Nullable Fit fit;
    private boolean done;

    public EdgeListReading(Sheet sheet) {
        this.sheet = sheet;
        text = sheet.text();
    }

    @Override
    public Fit fit() throws IOException {
        if (fit == null) {
            findRows();
            fit = weigh();
        }
        return fit;
    }

    private void findRows() throws IOException {
        List<Row> sample = sheet.sample().stream().filter(row -> row.end() > 0).toList();
        int end = 0;
        for (int plain = 0; end < sample.size() && plain < ROWS; end++) {
            plain += sample.get(end).marked() ? 0 : 1;
        }
        List<Row> top = sample.subList(0, end);
        header = new TableHeader(top, sheet.separator()).find(sheet.options());
        long start = header.map(Row::line).orElse(0L);
        // In brackets, many rows share a line.
        List<Row> below = top.stream().filter(row -> row.line() >= start + (sheet.isBracketed() ? 0 : 1)
                && !header.map(Row::cells).equals(Optional.of(row.cells()))).toList();
        hashNames = below.stream().anyMatch(row -> row.cell(1).matches("#\\p{L}\\S*+")
                && !row.cell(0).equals("#") && (row.cells().size() == 2 || Fields.isNumber(row.cell(2))))
                && below.stream().noneMatch(row -> !row.marked() && Fields.count(row.cell(0)) >= 0);
        // Below a header, every name may start with #.
        data = below.stream().filter(row -> !row.marked() || hashNames && EdgeRows.isGlued(row)).toList();
        data = data.isEmpty() && header.isPresent() ? below : data;
    }

    private Fit weigh() throws IOException {
        TableOptions options = sheet.options();
        if (data.isEmpty()) {
            return Fit.against(header.isPresent() ? "there are no rows below the header" : "there is no graph in this file");
        }
        if (!options.told() && (sheet.isKeyed() || sheet.sample().stream().anyMatch(Row::isHeading))) {
            return Fit.against("this is neither an adjacency list nor a whole adjacency matrix");
        }
        ColumnChoice choice = new ColumnChoice(data, sheet.isWhole() && sheet.data().size() <= ROWS);
        // A header of numbers counts the vertices and edges.
        Optional<Row> names = header.filter(row -> !Fields.isNumber(row.cell(0)));
        List<Columns> pairs = !options.columns().isEmpty() ? List.of(Columns.asked(options.columns(), header, data, text))
                : names.isPresent() ? choice.byName(names.get())
                : options.told() ? List.of(Columns.leading(data)) : choice.byValues();
        if (pairs.isEmpty()) {
            return Fit.against("it is not clear which of " + Columns.listed(header.orElseThrow())
                    + " are the endpoints" + ASK);
        }
        columns = pairs.get(0);
        boolean byNumber = !options.columns().isEmpty() && options.columns().stream().allMatch(c -> Fields.count(c) > 0);
        Optional<Columns> shifted = names.filter(row -> !byNumber).flatMap(row -> choice.shifted(row, columns));
        if (shifted.isPresent()) {
            return Fit.against("the rows have one field more than the header, which could be row numbers ("
                    + shifted.get().option() + ") or data at the end (" + columns.option() + ")");
        }
        boolean stated = names.stream().flatMap(row -> EndpointNames.best(row.cells()).stream())
                .anyMatch(pair -> pair.rank() < EndpointNames.BARE);
        Optional<String> objection = options.told() ? Optional.empty() : objection(stated, names);
        if (objection.isPresent()) {
            return Fit.against(objection.get() + "; if this is an edge list all the same, give --columns, such as "
                    + pairs.get(pairs.size() - 1).option());
        }
        if (pairs.size() > 1) {
            return Fit.against("the endpoints could be " + pairs.stream().limit(5)
                    .map(pair -> pair.describe(header) + " (" + pair.option() + ")").collect(Collectors.joining(" or ")));
        }
        boolean hinted = sheet.hasExtension("el", "edges", "edgelist", "ncol")
                || names.filter(row -> row.cell(0).isEmpty() && row.end() == 3).isPresent();
        return new Fit(stated ? Fit.Strength.STATED : hinted ? Fit.Strength.PATTERN : Fit.Strength.SHAPE, true,
                "an edge list (" + columns.option() + ")");
    }

    private Optional<String> objection(boolean stated, Optional<Row> names) {
        boolean named = names.filter(row -> !TableHeader.isAboveIndex(row)).isPresent();
        EdgeShape shape = new EdgeShape(sheet, data, columns);
        return shape.objectionToRows(names).or(() -> stated ? Optional.empty() : shape.objectionToValues())
                .or(() -> named ? Optional.empty() : shape.objectionToRest());
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        if (done) {
            return Optional.empty();
        }
        done = true;
        Fit found = fit();
        List<Row> sample = sheet.sample();
        if (!found.enough()) {
            throw text.error(header.orElse(data.isEmpty() ? sample.get(0) : data.get(0)).line(), found.what());
        }
        if (header.isPresent() || data.stream().anyMatch(row -> row.filled() > 2)) {
            long start = header.map(Row::line).orElse(0L);
            boolean titled = sample.stream().anyMatch(row -> row.line() < start && !row.marked() && row.end() > 0);
            text.note("the endpoints are " + columns.describe(header)
                    + (header.isPresent() ? "; the header is line " + start : "")
                    + (titled ? ", and what is above it is ignored" : ""));
        }
        EdgeRows edges = new EdgeRows(sheet, columns, header, data, hashNames);
        for (Optional<Row> row = sheet.next(); row.isPresent(); row = sheet.next()) {
            edges.add(row.get());
        }
        return Optional.of(edges.finish());
    }
}
