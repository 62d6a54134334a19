package org.bcoloring.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.graph.IntList;

/** A refutation as an argument for a person. A case that one leaf closes becomes one sentence. Internal. */
public final class Wording {
    private static final String PREAMBLE = "Pick one b-vertex of each color, and call it the leader of that color.";
    private static final int MOST_STEPS = 41;
    private static final int MOST_INTEGERS = 10_000;
    private static final int MOST_LISTED = 8;

    private final Refutation refutation;
    private final IntFunction<String> name;
    private final Function<List<String>, String> longList;
    private final List<String> lines = new ArrayList<>();
    /** The splits whose case "yes" is being worded. */
    private final IntList supposed = new IntList();

    private Wording(Refutation refutation, IntFunction<String> name, Function<List<String>, String> longList) {
        this.refutation = refutation;
        this.name = name;
        this.longList = longList;
    }

    /**
     * Counts the steps.
     *
     * @param refutation one that the checker has accepted
     * @return its number of splits and leaves
     */
    public static int steps(Refutation refutation) {
        int steps = 0;
        for (int at = 0; at < refutation.length(); at += 2 + refutation.get(at + 1)) {
            steps++;
        }
        return steps;
    }

    /**
     * Words a refutation.
     *
     * @param refutation one that the checker has accepted
     * @param name gives the name of a vertex
     * @return its sentences, one to a line and indented by case; none if it has more than 41 steps
     */
    public static List<String> of(Refutation refutation, IntFunction<String> name) {
        return isShort(refutation) ? opening(refutation, name, Integer.MAX_VALUE) : List.of();
    }

    /**
     * Words the start of a refutation of any length.
     *
     * @param refutation one that the checker has accepted
     * @param name gives the name of a vertex
     * @param mostLines where to stop; the line that says what a leader is does not count
     * @return its first sentences
     */
    public static List<String> opening(Refutation refutation, IntFunction<String> name, int mostLines) {
        return opening(refutation, name, names -> String.join(", ", names.subList(0, MOST_LISTED - 1)) + " and "
                + (names.size() - MOST_LISTED + 1) + " more", mostLines);
    }

    /**
     * Words the start of a refutation, and leaves its long lists to the caller.
     *
     * @param refutation one that the checker has accepted
     * @param name gives the name of a vertex
     * @param longList words more than eight names
     * @param mostLines where to stop; the line that says what a leader is does not count
     * @return its first sentences
     */
    public static List<String> opening(Refutation refutation, IntFunction<String> name,
            Function<List<String>, String> longList, int mostLines) {
        Wording wording = new Wording(refutation, name, longList);
        for (int at = 0; at >= 0 && wording.lines.size() < mostLines;) {
            at = wording.tell(at);
        }
        List<String> lines = new ArrayList<>(wording.lines.subList(0, Math.min(mostLines, wording.lines.size())));
        if (lines.stream().anyMatch(line -> line.contains(" leader"))) {
            lines.add(0, PREAMBLE);
        }
        return List.copyOf(lines);
    }

    static boolean isShort(Refutation refutation) {
        return refutation.length() <= MOST_INTEGERS && steps(refutation) <= MOST_STEPS;
    }

    /** Words the step at a position, and returns the position of the one to word next, or -1. */
    private int tell(int at) {
        if (!isSplit(at)) {
            say((at == 0 ? "Here " : "But then ") + leaf(at) + ".");
            if (supposed.isEmpty()) {
                return -1;
            }
            int split = supposed.removeLast();
            say("So " + fact(split, false) + ".");
            return end(next(split));
        }
        int yes = next(at);
        int no = end(yes);
        if (isSplit(yes) && isSplit(no)) {
            say("Suppose that " + fact(at, true) + ".");
            supposed.add(at);
            return yes;
        }
        boolean holds = isSplit(yes);
        say("If " + fact(at, !holds) + ", then " + leaf(holds ? no : yes) + ". So " + fact(at, holds) + ".");
        return holds ? yes : no;
    }

    private void say(String sentence) {
        lines.add("  ".repeat(supposed.size()) + sentence);
    }

    private String fact(int at, boolean yes) {
        String a = vertex(at, 0);
        String b = vertex(at, count(at) - 1);
        String not = yes ? "" : "not ";
        return switch (refutation.get(at)) {
            case Rule.SAME -> a + " and " + b + (yes ? " have one color" : " have different colors");
            case Rule.LEADS -> a + " is " + not + (refutation.get(at + 2) == refutation.get(at + 3) ? "a leader"
                    : "the leader of the color of " + b);
            case Rule.NEAR -> "the leader of the color of " + b + " is " + not + "next to " + a;
            case Rule.BOTH -> a + " and " + b + " are " + not + "both leaders";
            default -> a + " is " + not + "alone in its color";
        };
    }

    private String leaf(int at) {
        int k = refutation.k();
        int count = count(at);
        return switch (refutation.get(at)) {
            case Rule.CLASH -> list(at, 0, 1) + " have the same color, and different ones";
            case Rule.MANY_COLORS -> count == 1 ? vertex(at, 0) + " needs a color"
                    : list(at, 0, 1) + " need " + count + " different colors";
            case Rule.FEW_CANDIDATES -> at == 0 && count == 0
                    ? "fewer than " + k + " vertices have degree " + (k - 1) + " or more"
                    : "fewer than " + k + " vertices can be leaders" + (count == 0 ? "" : " together");
            case Rule.FEW_LEADERS -> count == 1 ? "no vertex can be the leader of the color of " + vertex(at, 0)
                    : "fewer than " + count + " vertices can be the leaders of the " + count + " colors of " + list(at, 0, 1);
            case Rule.UNSEEN -> vertex(at, 0) + (count == 2 ? " cannot see the color of " : " cannot see all the colors of ")
                    + list(at, 1, 1);
            case Rule.REPEATS -> vertex(at, 0) + (count == 1 ? " has too few neighbors to see " + k + " colors"
                    : " sees the color" + (count == 3 ? "" : "s") + " of " + list(at, 1, 2)
                            + " again, and so not all " + k);
            case Rule.OVERBOOKED -> "the leaders among " + list(at, 0, 1) + " cannot afford so many repeated colors on the"
                    + " others, and too few vertices can lead new ones";
            default -> "too few vertices can be alone in their color for " + k + " colors to fit";
        };
    }

    /** Every so many arguments of a step, from one on. */
    private String list(int at, int first, int stride) {
        int size = (count(at) - first + stride - 1) / stride;
        List<String> names = IntStream.range(0, size).mapToObj(i -> vertex(at, first + i * stride)).toList();
        if (size > MOST_LISTED) {
            return longList.apply(names);
        }
        return size < 2 ? String.join("", names) : String.join(", ", names.subList(0, size - 1)) + " and " + names.get(size - 1);
    }

    private String vertex(int at, int index) {
        return name.apply(refutation.get(at + 2 + index));
    }

    private int count(int at) {
        return refutation.get(at + 1);
    }

    private boolean isSplit(int at) {
        return Rule.isSplit(refutation.get(at));
    }

    private int next(int at) {
        return at + 2 + count(at);
    }

    /** The position behind the tree that starts at one. */
    private int end(int at) {
        int behind = at;
        for (int open = 1; open > 0; behind = next(behind)) {
            open += isSplit(behind) ? 1 : -1;
        }
        return behind;
    }
}
