package org.bcoloring.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.text.Fields;

/**
 * First rows of an edge list that may count its vertices and edges: {@code n m}, {@code n n m}, {@code n} alone, or
 * {@code n} and {@code m} in a row each. They are held back until the end of the file shows what they are.
 */
final class CountRows {
    /** With fewer edges, a first edge is too often their count in some looser sense. */
    private static final int FEWEST = 4;

    private final List<Row> rows;
    private final List<Long> numbers;
    /** The rows are not as wide as those below. */
    private final boolean apart;

    /** What the rows turn out to be. */
    enum RowRole { COUNTS, DATA, EITHER }

    private CountRows(List<Row> rows, boolean apart) {
        this.rows = rows;
        this.apart = apart;
        numbers = rows.stream().flatMap(row -> row.values().stream()).map(Fields::count).toList();
    }

    /** The first rows of a sample, unless the other rows show already that they are no counts. */
    static Optional<CountRows> of(List<Row> sample) {
        int held = sample.size() > 2 && sample.get(0).filled() == 1 && sample.get(1).filled() == 1 ? 2 : 1;
        List<Row> rest = sample.subList(held, sample.size());
        if (rest.isEmpty() || sample.get(0).filled() > 4 || sample.get(0).filled() == 1 && rest.get(0).filled() == 1) {
            return Optional.empty();
        }
        CountRows counts = new CountRows(sample.subList(0, held),
                rest.stream().noneMatch(row -> row.filled() == sample.get(0).filled()));
        long most = Collections.max(counts.numbers);
        boolean plain = !counts.numbers.contains(-1L)
                && sample.get(0).values().stream().noneMatch(cell -> cell.length() > 1 && cell.startsWith("0"));
        boolean edgeWithData = !counts.apart && counts.numbers.size() == 4;
        boolean largeEnough = counts.numbers.size() == 1 || most >= rest.size() / 2;
        return plain && !edgeWithData && largeEnough ? Optional.of(counts) : Optional.empty();
    }

    List<Row> rows() {
        return rows;
    }

    long vertices() {
        return numbers.get(0);
    }

    /** Decides from the graph of all the other rows, of which {@code lone} have one endpoint. */
    RowRole role(GraphDraft rest, long lone) {
        return numbers.size() == 1 ? roleOfOne(rest, lone) : roleOfSeveral(rest);
    }

    /** A lone number is a vertex only if it is none of the counts that the other rows allow. */
    private RowRole roleOfOne(GraphDraft rest, long lone) {
        long n = vertices();
        boolean within = rest.isWithin(n);
        boolean exact = rest.vertexCount() == n;
        if (rest.has(Long.toString(n))) {
            // As a vertex it changes nothing. As a count it may add isolated vertices, or announce further graphs.
            return !exact && (within || lone == 0 && n > 0 && n != rest.listed()) ? RowRole.EITHER : RowRole.DATA;
        }
        boolean fillsGap = n == 0 || n <= rest.vertexCount() && rest.isWithin(rest.vertexCount() + 1L);
        boolean nearCount = lone == 0 && !fillsGap && n <= 2L * rest.vertexCount();
        return within || exact || n == rest.listed() || nearCount ? RowRole.EITHER : RowRole.DATA;
    }

    /** Counts that the rows bear out are used if they cannot be an edge. Counts that nearly fit are asked about. */
    private RowRole roleOfSeveral(GraphDraft rest) {
        long n = vertices();
        long edges = rest.listed();
        boolean within = rest.isWithin(n);
        boolean exact = rest.vertexCount() == n;
        boolean square = numbers.size() == 3 && numbers.get(1) == n && numbers.get(2) == edges;
        long m = square ? edges : numbers.get(1);
        boolean strangers = !rest.has(Long.toString(n)) && !rest.has(Long.toString(m));
        boolean counted = m == edges || edges >= FEWEST && exact && (m == 2 * edges || 2 * m == edges);
        if (counted && (within || exact && strangers)) {
            // As an edge, the row would be a loop, or leave a gap in the numbers of the vertices.
            boolean gap = !within || m > (exact ? n + 1 : n);
            return apart || numbers.get(1) == n || gap ? RowRole.COUNTS : RowRole.EITHER;
        }
        boolean swapped = n == edges && rest.vertexCount() <= m && (strangers || rest.isWithin(m));
        boolean miscounted = exact && within && (apart || m > n + 1 || m == n);
        boolean beyond = strangers && (m == edges && n >= rest.vertexCount() || exact);
        return edges >= FEWEST && (swapped || miscounted || beyond) ? RowRole.EITHER : RowRole.DATA;
    }
}
