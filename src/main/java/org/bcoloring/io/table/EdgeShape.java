package org.bcoloring.io.table;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.io.numbered.Graph6Parser;
import org.bcoloring.io.text.Fields;

/** The conditions under which rows have the shape of edges: each is two names and some data about them. */
final class EdgeShape {
    private static final Set<String> ENTRIES = Set.of("", "0", "1", "-1", "true", "false", "x");
    private static final Pattern WRAPPING = Pattern.compile("^[(\\[{<'\"]++|[)\\]}>'\",;:.]++$");
    private static final Pattern EDGE = Pattern.compile(".+(--|->|\u2192).+|\\d++-\\d++,?");
    private static final Pattern HYPHENATED = Pattern.compile("[^-\u2013]++[-\u2013][^-\u2013]++");
    private static final Pattern ANNOTATION = Pattern.compile("[,:;=(][-\\d.]++\\)?$");

    private final Sheet sheet;
    private final List<Row> rows;
    private final Columns columns;
    private final Ends ends;
    private final Set<String> names;
    private final int width;

    EdgeShape(Sheet sheet, List<Row> rows, Columns columns) {
        this.sheet = sheet;
        this.rows = rows;
        this.columns = columns;
        ends = columns.in(rows);
        names = ends.names();
        width = rows.stream().mapToInt(Row::end).max().orElse(0);
    }

    /** Why the endpoints are no names of vertices, if they are not. */
    Optional<String> objectionToNames() {
        if (areFragments()) {
            return Optional.of("brackets or punctuation cling to the names, as in " + example());
        }
        if (!ends.overlap() && (most(ends.left(), this::isGroup) || most(ends.right(), this::isGroup))) {
            return Optional.of("a field in brackets could be an edge, a list or a name, as in " + example());
        }
        return Optional.empty();
    }

    /** Why rows that no header vouches for are no edges, if they are not. */
    Optional<String> objectionToValues() {
        if (areEntries()) {
            return Optional.of("the rows look like those of a matrix, but not of a square adjacency matrix");
        }
        if (ends.size() > 1 && (areMeasurements(ends.left(), ends.right()) || areMeasurements(ends.right(), ends.left()))) {
            return Optional.of("a column holds measurements, not vertices, as in " + example());
        }
        if (ends.size() == 0 || ends.overlap()) {
            return Optional.empty();
        }
        if (most(names, name -> EDGE.matcher(name).matches()) || Ends.kindOf(ends.right()) != Ends.Kind.WORDS
                && ends.left().size() == ends.size() && ends.left().stream().allMatch(HYPHENATED.asMatchPredicate())) {
            return Optional.of("a field looks like a whole edge, as in " + example());
        }
        if (ends.left().stream().allMatch(Graph6Parser::isGraph) != ends.right().stream().allMatch(Graph6Parser::isGraph)) {
            return Optional.of("a column holds graphs in graph6, which is read only with nothing else in the line");
        }
        boolean tags = width > 2 && ends.size() > ends.left().size() && Ends.kindOf(ends.right()) == Ends.Kind.INTEGERS
                && ends.left().stream().allMatch(name -> name.matches("(?i)[acdenptv]|node|edge|arc|vertex"));
        return tags || ends.left().stream().allMatch(name -> name.matches("[-*+>|\u2022]"))
                ? Optional.of("the first column marks kinds of lines, as in " + example()) : Optional.empty();
    }

    /** Names such as 1.2 stand in both columns, and link the rows. */
    private boolean areMeasurements(Set<String> column, Set<String> other) {
        return Ends.kindOf(column) == Ends.Kind.FRACTIONS && (ends.overlap() ? Ends.kindOf(other) == Ends.Kind.INTEGERS
                && column.stream().filter(name -> !Fields.isWhole(name)).count() > 2
                : most(column, name -> !Fields.isWhole(name)));
    }

    /** Why the fields beside the endpoints are no data about an edge, if they are not. For rows without a header. */
    Optional<String> objectionToRest() {
        List<Row> full = rows.stream().filter(row -> row.filled() > 1).toList();
        if (sheet.isBracketed() && (rows.stream().map(row -> row.cells().size()).distinct().count() > 1 || width < 2)) {
            return Optional.of("the groups in brackets are not all pairs");
        }
        List<String> rest = full.stream().flatMap(row -> row.cells().stream().skip(columns.second() + 1L))
                .filter(cell -> !cell.isEmpty()).toList();
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        // A short first row may hold counts.
        IntSummaryStatistics widths = full.stream().skip(full.size() > 2 && full.get(0).end() <= 4 ? 1 : 0)
                .mapToInt(Row::end).summaryStatistics();
        int spread = widths.getMax() - widths.getMin();
        List<String> words = rest.stream().filter(cell -> !Fields.isNumber(cell) && !Fields.isMissing(cell)).toList();
        if (columns.second() > columns.first() + 1 && words.stream().anyMatch(Columns.ARROWS::contains)) {
            return Optional.of("a row is a chain of several edges");
        }
        if (most(words, names::contains) && 4 * words.size() > rest.size()) {
            return Optional.of("the further columns hold vertices too");
        }
        if (width > Math.max(4, rows.size()) && ends.are(Ends.Kind.INTEGERS) && Ends.kindOf(rest) == Ends.Kind.INTEGERS) {
            return Optional.of("there are more columns of whole numbers than rows");
        }
        boolean numbers = sheet.isSeparated() ? rest.stream().allMatch(Fields::isWhole) : words.isEmpty();
        boolean blanksInNames = !sheet.isSeparated() && !ends.are(Ends.Kind.INTEGERS)
                && words.stream().anyMatch(word -> Character.isLetter(word.charAt(0)) && !word.contains("="))
                && full.stream().noneMatch(row -> row.cells().stream().skip(2).anyMatch(Fields::isMarked));
        return spread > 1 && numbers || spread > 0 && blanksInNames
                ? Optional.of("the rows differ in length" + (numbers ? "" : ", as if names had blanks in them"))
                : Optional.empty();
    }

    /** Nothing but zeros and ones, perhaps beside a column of names; or many rows that are zero in both columns. */
    private boolean areEntries() {
        if (rows.size() < 2) {
            return false;
        }
        if (ends.size() > 0 && names.stream().allMatch(EdgeShape::isEntry)) {
            return ends.loops() > 0 || width > 4 || width > 2 && ends.repeats() > 0;
        }
        // The first row may be a header that was not recognized.
        List<Row> body = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
        long blank = rows.stream().filter(row -> isNothing(row.cell(columns.first()))
                && isNothing(row.cell(columns.second()))).count();
        return width > 2 && (blank > 1 && 4 * blank >= rows.size()
                || body.stream().map(row -> row.cell(0)).distinct().count() == body.size()
                && body.stream().flatMap(row -> row.cells().stream().skip(1)).allMatch(EdgeShape::isEntry)
                && (body.stream().map(row -> row.cell(1)).distinct().count() > 1
                        ? body.stream().map(row -> row.cell(2)).distinct().count() > 1 || !ends.overlap()
                        : width > 3 || !ends.are(Ends.Kind.INTEGERS) && !ends.are(Ends.Kind.WORDS)));
    }

    private static boolean isEntry(String cell) {
        return ENTRIES.contains(Fields.whole(cell).toLowerCase(Locale.ROOT));
    }

    private static boolean isNothing(String cell) {
        return cell.isEmpty() || Fields.isNumber(cell) && Fields.isZero(cell);
    }

    /** Most names of a column have a bracket that is not closed, or punctuation without which they are other names. */
    private boolean areFragments() {
        if (ends.are(Ends.Kind.INTEGERS) || sheet.isBracketed()) {
            return false;
        }
        return Stream.of(ends.left(), ends.right()).anyMatch(column -> most(column, name -> {
            if (name.isEmpty() || name.chars().allMatch(Character::isLetterOrDigit)) {
                return false;
            }
            String bare = WRAPPING.matcher(ANNOTATION.matcher(name).replaceFirst("")).replaceAll("");
            return name.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum() != 0
                    || name.startsWith("'") != name.endsWith("'") && !sheet.isSeparated() && width > 2
                    || ",;:".indexOf(name.charAt(name.length() - 1)) >= 0
                    || !bare.equals(name) && names.contains(bare) && !name.endsWith("'") && !ends.overlap();
        }));
    }

    private boolean isGroup(String name) {
        return "([{".indexOf(name.charAt(0)) >= 0
                && (sheet.isBracketed() || name.contains(",") || name.contains(" ") || name.length() == 2);
    }

    private static boolean most(Collection<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private String example() {
        return Columns.listed(rows.get(rows.size() / 2));
    }
}
