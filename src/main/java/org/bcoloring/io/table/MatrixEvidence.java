package org.bcoloring.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;

/** How much the entries of a square speak for an adjacency matrix: by symmetry, an empty diagonal, zeros and ones. */
final class MatrixEvidence {
    private final MatrixLayout layout;
    private final int n;
    /** The known rows, each cut to the columns of the known rows; no edge is the empty string. */
    private final String[][] square;

    private MatrixEvidence(MatrixLayout layout) {
        this.layout = layout;
        n = layout.n();
        int known = layout.body().size();
        square = new String[known][known];
        List<String> keys = layout.isByName() ? layout.names().stream().map(MatrixLayout::key).toList() : List.of();
        for (int j = 0; j < known; j++) {
            int column = keys.isEmpty() ? j : keys.indexOf(MatrixLayout.key(layout.label(layout.body().get(j))));
            for (int i = 0; i < known; i++) {
                String cell = layout.body().get(i).cell(layout.first() + column);
                square[i][j] = MatrixLayout.Cell.of(cell) == MatrixLayout.Cell.NO_EDGE ? ""
                        : Fields.isNumber(cell) ? Fields.whole(cell) : "1";
            }
        }
    }

    static Fit.Strength of(MatrixLayout layout) {
        return new MatrixEvidence(layout).weigh();
    }

    /** Whether the entries differ and none is zero, so that a large one or -1 may be what stands for no edge. */
    static boolean lacksZeros(MatrixLayout layout) {
        MatrixEvidence matrix = new MatrixEvidence(layout);
        String[][] square = matrix.square;
        return square.length > 2 && matrix.everywhere((i, j) -> i == j || !square[i][j].isEmpty())
                && !matrix.everywhere((i, j) -> i == j || square[i][j].equals(square[0][1]))
                && (square.length > 3 || !matrix.everywhere((i, j) -> i == j || !square[i][j].matches("-1|9{2,}")));
    }

    private interface Test {
        boolean at(int i, int j);
    }

    private boolean everywhere(Test test) {
        return IntStream.range(0, square.length).allMatch(i -> IntStream.range(0, square.length).allMatch(j -> test.at(i, j)));
    }

    private Fit.Strength weigh() {
        boolean byName = layout.isByName();
        boolean words = Stream.concat(layout.names().stream(), layout.labelled() ? layout.labels().stream() : Stream.of())
                .anyMatch(name -> !Fields.isNumber(name));
        boolean symmetric = everywhere((i, j) -> square[i][j].equals(square[j][i]));
        boolean hollow = everywhere((i, j) -> i != j || square[i][j].isEmpty());
        boolean binary = everywhere((i, j) -> square[i][j].isEmpty() || square[i][j].equals("1"));
        boolean full = everywhere((i, j) -> i == j || !square[i][j].isEmpty());
        // A single entry shows a matrix only as pandas writes it: a zero, below an empty corner.
        if (n == 1) {
            return byName && hollow && layout.header().orElseThrow().cell(0).isEmpty()
                    && Fields.isNumber(layout.body().get(0).cell(layout.first())) ? Fit.Strength.PATTERN : Fit.Strength.AGAINST;
        }
        if (byName && words) {
            return Fit.Strength.STATED;
        }
        if (hasEmptyCorner()) {
            return Fit.Strength.AGAINST;
        }
        if (n == 2) {
            // Two bare rows 0 1 and 1 0 are the same graph as an edge list.
            boolean marked = words || byName || everywhere((i, j) -> square[i][j].isEmpty());
            return marked && symmetric && hollow ? Fit.Strength.PATTERN : Fit.Strength.AGAINST;
        }
        // Rows and columns with different names may be two different sets, and ones in pairs may be the ends of edges.
        boolean twoSets = layout.labelled() && layout.header().isPresent() && (symmetric || hollow);
        boolean incidence = binary && isIncidence();
        if (!(symmetric && hollow) && !byName && (twoSets || incidence)) {
            return Fit.Strength.SHAPE;
        }
        // Three rows of three numbers are symmetric by chance too often, unless they have a further pattern.
        if (symmetric && (n > 3 || binary || everywhere((i, j) -> square[i][i].equals(square[j][j])) || isLaplacian())) {
            return byName ? Fit.Strength.STATED : Fit.Strength.PATTERN;
        }
        boolean directed = (binary || n > 3) && !isIncidence();
        if (hollow && (byName || isTriangular() || directed)) {
            return hasNumberedMargin() ? Fit.Strength.SHAPE : Fit.Strength.PATTERN;
        }
        boolean sparse = n > 5 && 3 * Stream.of(square).flatMap(Stream::of).filter(String::isEmpty).count()
                > square.length * square.length;
        boolean partly = hollow || binary || symmetric && !full;
        return partly || sparse || byName && n > 3 ? Fit.Strength.SHAPE : Fit.Strength.AGAINST;
    }

    private boolean isTriangular() {
        return everywhere((i, j) -> i < j || square[i][j].isEmpty()) || everywhere((i, j) -> i > j || square[i][j].isEmpty());
    }

    /** Whether the first entry is the only empty one, as the corner between two rows of names would be. */
    private boolean hasEmptyCorner() {
        return everywhere((i, j) -> layout.body().get(i).cell(layout.first() + j).isEmpty() == (i + j == 0));
    }

    /** Whether what is taken for the first row or column of entries counts the others, and so may name them. */
    private boolean hasNumberedMargin() {
        List<String> row = layout.body().get(0).cells().stream().skip(layout.first() + 1L).toList();
        List<String> column = layout.body().stream().skip(1).map(other -> other.cell(layout.first())).toList();
        return Stream.of(row, column).anyMatch(margin -> margin.size() > 2 && MatrixLayout.isNumbering(margin));
    }

    private boolean isLaplacian() {
        return everywhere((i, j) -> square[i][j].isEmpty() || square[i][j].startsWith("-") == (i != j));
    }

    /** Whether each column, or each row, has the two ends of an edge. */
    private boolean isIncidence() {
        int known = square.length;
        return IntStream.range(0, known).allMatch(i -> Stream.of(square[i]).filter(cell -> !cell.isEmpty()).count() == 2)
                || IntStream.range(0, known).allMatch(j -> Stream.of(square).filter(row -> !row[j].isEmpty()).count() == 2);
    }
}
