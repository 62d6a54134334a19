package org.bcoloring.coq;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which declaration mentions which, from the {@code .glob} files in which Coq lists every name that it resolved, by
 * byte offset. Coq does not list tactics there, so our own are found by their names. It lists a {@code Let} as
 * a variable of its section, and we follow it like any other declaration.
 */
final class References {
    private static final Set<String> DECLARATIONS = Set.of("def", "prf", "thm", "rec", "ind", "variant", "abbrev", "syndef");
    private static final Set<String> MEMBERS = Set.of("proj", "constr");
    private static final Set<String> SECTION_LINES = Set.of("sec", "var");
    private static final Pattern TACTIC = Pattern.compile("\\bLtac ([\\w']+)");
    private static final Pattern LET = Pattern.compile("\\bLet\\s+");
    private static final Pattern WORD = Pattern.compile("[\\w']+");
    private static final String NOBODY = "";

    private final Map<String, Set<String>> mentions = new HashMap<>();

    /** Adds a module, with its source and its glob file. */
    void add(String module, byte[] source, List<String> glob) {
        String text = CoqStatement.withoutComments(new String(source, StandardCharsets.ISO_8859_1));
        NavigableMap<Integer, String> owners = new TreeMap<>();
        for (Matcher tactic = TACTIC.matcher(text); tactic.find();) {
            owners.put(tactic.start(), "tactic " + tactic.group(1));
        }
        Set<Integer> lets = LET.matcher(text).results().map(MatchResult::end).collect(Collectors.toSet());
        for (String row : glob) {
            String[] cells = row.split(" ");
            if (DECLARATIONS.contains(cells[0])) {
                owners.put(start(cells[1]), module + "." + cells[3]);
            } else if (SECTION_LINES.contains(cells[0])) {
                boolean isLet = lets.contains(start(cells[1]));
                owners.put(start(cells[1]), isLet ? module + "." + cells[2] + "." + cells[3] : NOBODY);
            }
        }
        for (String row : glob) {
            String[] cells = row.split(" ");
            if (MEMBERS.contains(cells[0])) {
                mention(module + "." + cells[3], ownerAt(owners, start(cells[1])));
            } else if (row.matches("R\\d+:\\d+ BColor\\.\\S+ \\S+ \\S+ \\S+")) {
                // A variable keeps the name of its section, since two sections may each have one of that name.
                String name = cells[4].equals("var") ? cells[3] : cells[3].replaceFirst(".*\\.", "");
                mention(ownerAt(owners, start(cells[0].substring(1))), cells[1] + "." + name);
            }
        }
        for (Matcher word = WORD.matcher(text); word.find();) {
            mention(ownerAt(owners, word.start()), "tactic " + word.group());
        }
    }

    private static int start(String range) {
        return Integer.parseInt(range.substring(0, range.indexOf(':')));
    }

    private static String ownerAt(NavigableMap<Integer, String> owners, int offset) {
        Map.Entry<Integer, String> owner = owners.floorEntry(offset);
        return owner == null ? NOBODY : owner.getValue();
    }

    private void mention(String from, String to) {
        if (!from.equals(NOBODY)) {
            mentions.computeIfAbsent(from, key -> new HashSet<>()).add(to);
        }
    }

    /** The targets that a declaration mentions, itself or through declarations that are not targets. */
    Set<String> reached(String start, Set<String> targets) {
        Set<String> seen = new HashSet<>(Set.of(start));
        Deque<String> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            for (String next : mentions.getOrDefault(pending.pop(), Set.of())) {
                if (seen.add(next) && !targets.contains(next)) {
                    pending.push(next);
                }
            }
        }
        seen.remove(start);
        seen.retainAll(targets);
        return seen;
    }
}
