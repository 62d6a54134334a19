package org.bcoloring.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/** Turns the rows of a table into vertices and edges, and keeps out the rows that only look like them. */
final class EdgeRows {
    private static final Pattern SNAP = Pattern.compile("# Nodes: \\d+ Edges: (\\d{1,18})");

    private final Sheet sheet;
    private final Text text;
    private final GraphDraft draft;
    private final Columns columns;
    private final Optional<Row> header;
    private final Row first;
    private final int width;
    /** Some vertex has a name that starts with #, so a row that starts so is no comment. */
    private final boolean hashNames;
    /** The first rows call all vertices by whole numbers. */
    private final boolean numbered;
    private final boolean unitsFirst;
    private final Optional<CountRows> counts;
    private final StrayRows strays;
    private boolean belowHeader;
    /** KONECT numbers each side of a bipartite graph from 1. */
    private boolean twoSides;
    private long promised;
    private long rows;
    private long lone;
    private long commented;

    EdgeRows(Sheet sheet, Columns columns, Optional<Row> header, List<Row> sample, boolean hashNames) {
        this.sheet = sheet;
        this.columns = columns;
        this.header = header;
        this.hashNames = hashNames;
        text = sheet.text();
        draft = new GraphDraft(text);
        first = sample.get(0);
        width = header.orElse(sample.get(sample.size() / 2)).cells().size();
        belowHeader = header.isEmpty();
        List<Row> rest = sample.subList(1, sample.size());
        unitsFirst = header.isPresent() && isUnits(first, rest, columns);
        numbered = endpoints(unitsFirst ? rest : sample, columns)
                .allMatch(cell -> Fields.isWhole(cell) || Fields.isMissing(cell))
                && endpoints(sample, columns).anyMatch(Fields::isWhole);
        boolean doubtful = header.isEmpty() && sheet.options().header().isEmpty() && !sheet.isBracketed();
        counts = doubtful ? CountRows.of(sample) : Optional.empty();
        strays = new StrayRows(sheet, columns, sample, doubtful);
    }

    /** The endpoints of the rows that have two. */
    private static Stream<String> endpoints(List<Row> rows, Columns columns) {
        return rows.stream().filter(row -> !row.cell(columns.first()).isEmpty() && !row.cell(columns.second()).isEmpty())
                .flatMap(row -> Stream.of(row.cell(columns.first()), row.cell(columns.second())));
    }

    /** A row without any number above columns of numbers, whose endpoints occur nowhere else. */
    private static boolean isUnits(Row row, List<Row> rest, Columns columns) {
        List<String> ends = List.of(row.cell(columns.first()), row.cell(columns.second()));
        return row.cells().stream().noneMatch(Fields::isNumber) && IntStream.range(0, row.cells().size())
                .anyMatch(column -> TableHeader.isWordAboveNumbers(row, rest, column))
                && endpoints(rest, columns).noneMatch(ends::contains);
    }

    /** Whether the mark of a comment could be the start of a name, since no blank follows it. */
    static boolean isGlued(Row row) {
        String cell = row.cell(0);
        return cell.length() > 1 && "#%;".indexOf(cell.charAt(0)) >= 0 && Character.isLetterOrDigit(cell.charAt(1));
    }

    void add(Row row) throws InputException {
        if (row.end() == 0) {
            return;
        }
        if (row.marked() && !startsWithName(row)) {
            readComment(row);
            belowHeader |= header.isPresent() && row.line() == header.get().line();
        } else if (!belowHeader) {
            belowHeader = row == header.orElseThrow();
            if (!belowHeader) {
                strays.seeTitle(row);
            }
        } else if (header.isPresent() && row.cells().equals(header.get().cells()) && !Fields.isNumber(row.cell(0))) {
            text.note(row.line(), "this row repeats the header, and is ignored");
        } else if (row == first && unitsFirst) {
            text.note(row.line(), "this row is taken to give units, and is ignored");
        } else if (counts.isEmpty() || row.line() > counts.get().rows().get(counts.get().rows().size() - 1).line()) {
            addData(row);
        }
    }

    /** CSV has no comments, so a full row below its header is data, unless vertices are numbers and this is none. */
    private boolean startsWithName(Row row) {
        boolean startsWithNumber = numbered && Math.min(columns.first(), columns.second()) == 0;
        return isLikeData(row) && !startsWithNumber && (hashNames || sheet.isSeparated() && header.isPresent());
    }

    private boolean isLikeData(Row marked) {
        return belowHeader && isGlued(marked) && marked.cells().size() == width;
    }

    private void readComment(Row row) {
        String comment = String.join(" ", row.cells());
        Matcher snap = SNAP.matcher(comment);
        if (snap.lookingAt()) {
            promised = Fields.count(String.valueOf(snap.group(1)));
        } else if (comment.startsWith("% bip ") && rows == 0) {
            twoSides = true;
            text.note("the two sides are numbered separately, so their vertices are named L1, L2, ... and R1, R2, ...");
        } else if (comment.startsWith("% asym ") || comment.startsWith("# Directed graph")) {
            draft.markDirected();
        } else if (isLikeData(row) && (!numbered || Fields.isWhole(row.cell(columns.second()))) && commented++ == 0) {
            text.note(row.line(), "this row and any others that start with " + Text.quote(comment.substring(0, 1))
                    + " are taken for comments; if it starts a name, put the name in double quotes");
        }
    }

    private void addData(Row row) throws InputException {
        String u = name(row.cell(columns.first()));
        String v = name(row.cell(columns.second()));
        rows++;
        strays.see(row, u, v, draft);
        if (!u.isEmpty() && !v.isEmpty()) {
            draft.edge(draft.vertex(twoSides ? "L" + u : u), draft.vertex(twoSides ? "R" + v : v));
        } else if (!u.isEmpty() || !v.isEmpty()) {
            addLone(row, u + v);
        } else {
            text.note(row.line(), "this row has no endpoints, and is ignored");
        }
    }

    private void addLone(Row row, String name) throws InputException {
        boolean stranger = numbered && !Fields.isWhole(name);
        if (stranger && draft.listed() == 0 || row.filled() > 1 && Fields.isTotal(name)) {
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
        return !numbered || Fields.count(cell) >= 0 ? cell : Fields.isMissing(cell) ? "" : Fields.whole(cell);
    }

    NamedGraph finish() throws InputException {
        boolean counted = counts.isPresent() && settle(counts.get());
        if (header.isPresent() && numbered && header.get().values().stream().allMatch(Fields::isWhole)
                && Fields.count(header.get().cell(0)) > 0) {
            draft.completeTo(Fields.count(header.get().cell(0)));
        }
        if (rows < promised && 2 * rows != promised) {
            text.note("a comment declares " + promised + " edges but " + rows + " are listed; is the file cut short?");
        }
        if (draft.listed() == 0 && (lone == 0 || !draft.isWithin(lone) || draft.vertexCount() < lone)) {
            throw text.error(first.line(), "no row has two endpoints; separate them by blanks, commas or semicolons, "
                    + "or give --format");
        }
        NamedGraph named = draft.finish();
        if (!numbered) {
            Spellings.noteLookalikes(named, text);
        }
        strays.check(named, counted);
        return named;
    }

    /** Returns whether the rows that were held back are counts. */
    private boolean settle(CountRows held) throws InputException {
        CountRows.RowRole role = held.role(draft, lone);
        if (role == CountRows.RowRole.EITHER) {
            throw text.error(first.line(), "the first row may count the vertices or edges, or be one of them; give "
                    + "--header or --no-header");
        }
        if (role == CountRows.RowRole.COUNTS) {
            text.note(first.line(), "this row is taken to count the vertices and edges");
            draft.completeTo(held.vertices());
            return true;
        }
        for (Row row : held.rows()) {
            addData(row);
        }
        return false;
    }
}
