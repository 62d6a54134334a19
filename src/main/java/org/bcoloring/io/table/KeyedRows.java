package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/**
 * Lines {@code v: a b c} or {@code v -> a, b}, with the key as the first field. Where the lists end in a semicolon,
 * as those of nauty do, they may go on over several lines.
 */
final class KeyedRows implements Rows {
    private static final int LINES = 200;
    private static final String KEY = "(\"[^\"]*+\"|\\([^()]*+\\)|[^:,;\\t\"{]{1,200}?)\\h*+";
    private static final Pattern SPACED = Pattern.compile(KEY + "(?::(?=[\\h\\[{;]|$)|->|=>|\u2192)");
    /** A colon without a blank after it may be part of a name, as in {@code GO:0008150}. */
    private static final Pattern TIGHT = Pattern.compile("([^:,;\\h\"]++):(?=[^:]*+$)");
    private static final Pattern BETWEEN = Pattern.compile("[\\h,;]++");
    private static final Pattern COUNTS = Pattern.compile("\\d++(\\h++\\d++)?");

    private final Text text;
    private final Pattern key;
    private final boolean terminated;
    /** Some key has a blank in it, so only commas separate names. */
    private final boolean commas;

    private KeyedRows(Text text, Pattern key, List<String> keyed, boolean terminated) {
        this.text = text;
        this.key = key;
        this.terminated = terminated;
        commas = keyed.stream().map(line -> keyOf(key, line)).anyMatch(name -> name.matches("[^\"(].* .*"));
    }

    /** The rows of a text whose first lines have keys. */
    static Optional<Rows> of(Text text, String head) {
        List<String> lines = head.lines().map(Text::trim).filter(line -> !line.isEmpty() && !LineRows.isRemark(line))
                .limit(LINES).toList();
        List<String> keyed = lines.stream().filter(line -> line.contains(":") || line.contains(">")
                || line.contains("\u2192")).filter(line -> SPACED.matcher(line).lookingAt()).toList();
        boolean terminated = !keyed.isEmpty() && keyed.get(0).matches("\\d++ :.*") && lines.indexOf(keyed.get(0)) < 2
                && head.contains(";");
        // Arrows alone leave open whether what follows the first name is a weight; the rows are weighed as any others.
        boolean listed = keyed.stream().anyMatch(line -> !isArrow(line) || line.matches(".*[>\u2192][^\\[{]*,.*")
                || line.matches(".*[>\u2192]\\h*+[\\[{].*"));
        if (terminated || listed && 3 * keyed.size() >= 2 * lines.size()) {
            return Optional.of(new KeyedRows(text, SPACED, keyed, terminated));
        }
        boolean tight = !lines.isEmpty() && lines.stream().allMatch(line -> TIGHT.matcher(line).lookingAt());
        return tight && listsItsKeys(lines) ? Optional.of(new KeyedRows(text, TIGHT, lines, false)) : Optional.empty();
    }

    private static boolean isArrow(String line) {
        Matcher matcher = SPACED.matcher(line);
        return matcher.lookingAt() && !matcher.group().endsWith(":");
    }

    private static boolean listsItsKeys(List<String> lines) {
        Set<String> keys = lines.stream().map(line -> keyOf(TIGHT, line)).collect(Collectors.toSet());
        List<String> values = lines.stream().flatMap(line -> BETWEEN.splitAsStream(line.split(":", 2)[1]))
                .filter(value -> !value.isEmpty()).toList();
        return 2 * values.stream().filter(keys::contains).count() >= values.size()
                || Stream.concat(keys.stream(), values.stream()).allMatch(name -> Fields.count(name) >= 0);
    }

    private static String keyOf(Pattern key, String line) {
        Matcher matcher = key.matcher(line);
        return matcher.lookingAt() ? String.valueOf(matcher.group(1)) : "";
    }

    @Override
    public boolean isKeyed() {
        return true;
    }

    @Override
    public Optional<Row> next() throws IOException {
        long above = text.line();
        text.skipSpace();
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        long number = text.line();
        String line = Text.trim(text.restOfLine());
        Matcher matcher = key.matcher(line);
        boolean keyed = matcher.lookingAt();
        if (LineRows.isRemark(line) || !keyed && COUNTS.matcher(line).matches()) {
            text.next();
            // A line of counts is marked by its empty key.
            List<String> cells = LineRows.split(LineRows.isRemark(line) ? line : "\"\" " + line);
            return Optional.of(new Row(number, cells, LineRows.isRemark(line), number - above));
        }
        if (!keyed) {
            throw text.error("expected a vertex and its neighbors, as in the other lines, but found " + Text.quote(line));
        }
        List<String> cells = new ArrayList<>(List.of(unquoted(String.valueOf(matcher.group(1)))));
        addValues(line.substring(matcher.end()), cells);
        while (terminated && !line.endsWith(";") && !line.endsWith(".")) {
            text.skipSpace();
            line = Text.trim(text.restOfLine());
            if (line.isEmpty() || line.contains(":")) {
                throw text.error(number, "this list does not end in a semicolon: is the file cut short?");
            }
            addValues(line, cells);
        }
        text.next();
        return Optional.of(new Row(number, cells, false, number - above));
    }

    private void addValues(String rest, List<String> cells) {
        String list = Text.trim(rest);
        list = list.endsWith(";") || list.endsWith(",") ? Text.trim(list.substring(0, list.length() - 1)) : list;
        if ((list.startsWith("[") || list.startsWith("{")) && LineRows.closing(list, 0) == list.length() - 1) {
            list = list.substring(1, list.length() - 1);
        }
        if (commas) {
            Stream.of(list.split("[,;\t]")).map(Text::trim).filter(name -> !name.isEmpty())
                    .forEach(name -> cells.add(unquoted(name)));
            return;
        }
        boolean grouped = list.contains("(") || list.contains("\"");
        for (String cell : LineRows.split(grouped ? list : list.replace(',', ' ').replace(';', ' '))) {
            String name = cell.endsWith(",") ? cell.substring(0, cell.length() - 1) : cell;
            if (!name.isEmpty()) {
                cells.add(unquoted(name));
            }
        }
    }

    private static String unquoted(String name) {
        boolean quoted = name.length() > 2 && "\"'".indexOf(name.charAt(0)) >= 0 && name.endsWith(name.substring(0, 1));
        return quoted ? name.substring(1, name.length() - 1) : name;
    }
}
