package org.bcoloring.io.table;

import static org.bcoloring.io.table.EdgeShape.most;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;

/** Tells whether the fields of two columns are names, or pieces of some other syntax that were cut in the wrong places. */
final class NameShape {
    private static final Pattern WRAPPING = Pattern.compile("^[(\\[{<'\"]++|[)\\]}>'\",;:.]++$");
    /** A weight after a name, or a key before it. */
    private static final Pattern ANNOTATION = Pattern.compile("[ ,:;=(][-\\d.]++\\)?$|^\\w++=");
    private static final Pattern BETWEEN = Pattern.compile("\\h*+[,;|]\\h*+");
    private static final Pattern EDGE = Pattern.compile(".+(--|->|\u2192).+|\\d++-\\d++,?");
    private static final Pattern PAIR = Pattern.compile("[^-\u2013, ]++[-\u2013, ][^-\u2013, ]++");

    private final Ends ends;
    private final Sheet sheet;
    private final int width;
    private final Set<String> names;

    /** Takes two columns of rows that have up to {@code width} fields. */
    NameShape(Ends ends, Sheet sheet, int width) {
        this.ends = ends;
        this.sheet = sheet;
        this.width = width;
        names = ends.names();
    }

    /** Why the fields are no names, if they are not. */
    Optional<String> objection() {
        if (ends.are(Ends.Values.INTEGERS)) {
            return Optional.empty();
        }
        List<Set<String>> columns = List.of(ends.left(), ends.right());
        if (!sheet.isBracketed() && columns.stream().anyMatch(column -> most(column, this::isFragment) || isAnnotated(column))) {
            return Optional.of("brackets, punctuation or weights cling to the names");
        }
        if (!ends.overlap() && columns.stream().anyMatch(column -> most(column, this::isGroup))) {
            return Optional.of("a field in brackets could be an edge, a list or a name");
        }
        return ends.right().stream().anyMatch(this::isList) ? Optional.of("a field could hold several names") : Optional.empty();
    }

    /** Whether each field is an edge, or each of the first column, beside a weight. */
    boolean areEdges() {
        return most(names, EDGE.asMatchPredicate()) || Ends.kindOf(ends.right()) != Ends.Values.WORDS
                && ends.left().size() == ends.size() && ends.left().stream().allMatch(PAIR.asMatchPredicate());
    }

    private static String bare(String name) {
        return WRAPPING.matcher(ANNOTATION.matcher(name).replaceFirst("")).replaceAll("");
    }

    /** Most fields have a key before a name, or a weight after one, and so link no rows. */
    private boolean isAnnotated(Set<String> column) {
        return !ends.overlap() && most(column, name -> ANNOTATION.matcher(name).find()) && column.stream()
                .anyMatch(name -> name.contains("=") || wrapsAName(name) || name.contains(" ") && Fields.isWhole(bare(name)));
    }

    private boolean wrapsAName(String field) {
        return !bare(field).equals(field) && names.contains(bare(field));
    }

    /** A bracket or quote that is not closed, an arrow, or punctuation without which it is another name. */
    private boolean isFragment(String name) {
        if (name.chars().allMatch(Character::isLetterOrDigit)) {
            return false;
        }
        boolean unclosed = name.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum() != 0
                || name.startsWith("'") != name.endsWith("'") && !sheet.isSeparated() && width > 2;
        boolean punctuated = ",;:".indexOf(name.charAt(name.length() - 1)) >= 0 || name.startsWith("-") && name.endsWith(">");
        return unclosed || punctuated || wrapsAName(name) && !name.endsWith("'") && !ends.overlap();
    }

    /** Brackets round several things or none, which name a vertex only if they link the rows. */
    private boolean isGroup(String name) {
        boolean several = name.contains(",") || name.contains(" ") || name.length() == 2;
        return name.startsWith("[") || "({".indexOf(name.charAt(0)) >= 0 && (sheet.isBracketed() || several);
    }

    /** Names with separators between them, where no name of the first column has one. */
    private boolean isList(String name) {
        String[] parts = BETWEEN.split(name);
        return parts.length > 1 && ends.left().stream().noneMatch(left -> BETWEEN.matcher(left).find())
                && (Stream.of(parts).anyMatch(names::contains) || Stream.of(parts).allMatch(Fields::isWhole));
    }
}
