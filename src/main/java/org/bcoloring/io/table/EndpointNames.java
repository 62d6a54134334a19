package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bcoloring.io.text.Fields;

/**
 * The usual names of endpoint columns. Two names are a pair if they differ only in a word for each end, as
 * {@code from_bus} and {@code to_bus} or {@code Node1} and {@code Node2} do.
 */
final class EndpointNames {
    /** The rank of a pair such as u and v. A lower rank is surely a header; a higher one may well be two vertices. */
    static final int BARE = 4;

    private static final List<String> TAILS = List.of("from", "source", "src", "origin", "orig", "sender", "parent",
            "tail", "upstream", "inlet", "init", "sending", "citing", "von");
    private static final List<String> HEADS = List.of("to", "target", "tgt", "trg", "destination", "dest", "dst",
            "receiver", "recipient", "child", "head", "downstream", "outlet", "term", "receiving", "cited", "nach");
    /** Words that also come in other pairs: a start and an end date, the coordinates x1 and x2. */
    private static final List<List<String>> VAGUE = List.of(List.of("start", "end"), List.of("begin", "end"),
            List.of("1", "2"), List.of("0", "1"), List.of("a", "b"), List.of("u", "v"), List.of("i", "j"),
            List.of("f", "t"), List.of("left", "right"), List.of("first", "second"), List.of("us", "ds"));
    private static final String NODE = "(nodes?|vertex|bus|junction|station|endpoint)";
    private static final Pattern BY_ID = Pattern.compile(NODE + "?(id|no|nr|num|number|index|idx)|id" + NODE);
    private static final Pattern BY_NODE = Pattern.compile(NODE);
    private static final Pattern BY_NAME = Pattern.compile(NODE + "?(name|label)");
    private static final Pattern UNITS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|[^\\p{L}\\p{N}]");
    private static final int LONGEST = 60;
    private static final int WIDEST = 300;

    /** Two columns, from 0; the lower the rank, the surer that they are the endpoints. */
    record Pair(int first, int second, int rank) {
    }

    private EndpointNames() {
    }

    /** The pairs of the best rank in a header: none, one, or several that are equally good. */
    static List<Pair> best(List<String> header) {
        List<String> names = header.stream().limit(WIDEST).map(name -> name.length() > LONGEST || Fields.isNumber(name)
                ? "" : UNITS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("")).toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (String tail : TAILS) {
                addPairs(names, i, tail, HEADS, false, pairs);
            }
            for (List<String> words : VAGUE) {
                addPairs(names, i, words.get(0), words.subList(1, 2), true, pairs);
            }
        }
        int rank = pairs.stream().min(Comparator.comparingInt(Pair::rank)).map(Pair::rank).orElse(0);
        return pairs.stream().filter(pair -> pair.rank() == rank).distinct().toList();
    }

    private static void addPairs(List<String> names, int i, String tail, List<String> heads, boolean vague,
            List<Pair> pairs) {
        String name = names.get(i);
        for (int at = name.indexOf(tail); at >= 0; at = name.indexOf(tail, at + 1)) {
            String before = name.substring(0, at);
            String after = name.substring(at + tail.length());
            for (String head : heads) {
                for (int j = 0; j < names.size(); j++) {
                    if (names.get(j).equals(before + head + after)) {
                        pairs.add(new Pair(i, j, rank(before + after, vague)));
                    }
                }
            }
        }
    }

    /** Ranks by what the two names share. Ids come before names, which may repeat. */
    private static int rank(String shared, boolean vague) {
        if (BY_ID.matcher(shared).matches()) {
            return 0;
        }
        if (BY_NODE.matcher(shared).matches() || shared.isEmpty() && !vague) {
            return 1;
        }
        if (BY_NAME.matcher(shared).matches()) {
            return 2;
        }
        return !vague ? 3 : shared.isEmpty() ? BARE : BARE + 1;
    }
}
